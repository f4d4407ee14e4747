"""A serpentine of tube with wires, a sheet or plate fins on it, and the air that moves freely round it."""

import math
from dataclasses import dataclass
from typing import Literal

from calc.expression import GRAVITY, PI, Expression, Number, Quantity, ln, root, tanh
from calc.fluids import dry_air
from calc.humid_air import ATMOSPHERE
from calc.metals import METALS, Metal
from calc.piping import PipeSize
from calc.units import ZERO_CELSIUS
from calc.worksheet import Worksheet, chosen, known

COEFFICIENT = "Вт/(м²·К)"
WIRE, SHEET, FIN, FIN_DEPTH = 1.4, 0.6, 0.2, 60.0  # mm
_ZERO = Number(ZERO_CELSIUS, "К")
_STEFAN = known("σ", "стала Стефана – Больцмана", 5.67e-8, "Вт/(м²·К⁴)")
_EMISSIVITY = (
    1 / chosen("ε_с", "ступінь чорноти поверхні", 0.9) + 1 / chosen("ε_п", "те саме для оточення, умовний", 0.3) - 1
)


@dataclass(frozen=True)
class Grid:
    """In mm. An even number of runs lies along X, `width` from bend to bend; both ends are at x = 0.

    Wires lie on both sides. Fins and wires cover the straight part, `spacing` apart.
    """

    finning: Literal["wires", "sheet", "fins"]
    tube: PipeSize
    runs: int
    pitch: float
    width: float
    spacing: float = 0.0
    count: int = 1  # of such grids in series

    @property
    def metal(self) -> Metal:
        return METALS["steel" if self.finning == "wires" else "aluminium"]

    @property
    def straight(self) -> float:
        return self.width - self.pitch

    @property
    def height(self) -> float:
        """Between the outer runs' axes."""
        return (self.runs - 1) * self.pitch

    @property
    def reach(self) -> float:
        """Of a wire, a fin or the sheet, across the runs."""
        return self.height + (20 if self.finning == "wires" else self.pitch)

    @property
    def ribs(self) -> int:
        return math.floor(self.straight / self.spacing) if self.spacing else 1


@dataclass(frozen=True)
class Surface:
    grid: Grid
    outer_diameter: Quantity
    bore: Quantity
    length: Quantity
    inner: Quantity
    finned: Quantity
    outer: Quantity
    ratio: Quantity


def surface(sheet: Worksheet, name: str, grid: Grid) -> Surface:
    outer, bore = (
        chosen("d_з", "зовнішній діаметр труби", grid.tube.outer, "мм"),
        chosen("d_вн", "її внутрішній діаметр", grid.tube.bore, "мм"),
    )
    runs = sheet.keep(f"{name}.runs", chosen("n", "кількість прямих ділянок змійовика", grid.runs))
    pitch, straight = chosen("S", "їхній крок", grid.pitch, "мм"), chosen("l", "їхня довжина", grid.straight, "мм")
    one: Expression = runs * straight + (runs - 1) * PI * pitch / 2 + pitch
    ribs, reach = chosen("n_р", "кількість ребер", grid.ribs), chosen("l_р", "їхня довжина", grid.reach, "мм")
    if grid.finning == "wires":
        area = (
            2
            * chosen("n_р", "кількість дротин з одного боку", grid.ribs)
            * PI
            * chosen("d_р", "їхній діаметр", WIRE, "мм")
            * reach
        )
    elif grid.finning == "sheet":
        area = 2 * straight * chosen("l_р", "висота листа", grid.reach, "мм")
    else:  # a slot half as wide as the tube joins each pair of holes
        area = (
            2
            * ribs
            * (
                reach * chosen("b_р", "їхня ширина", FIN_DEPTH, "мм")
                - runs * (PI * outer**2 / 4 + outer * (pitch - outer) / 4)
            )
        )
    if grid.count > 1:
        count = sheet.keep(f"{name}.shelves", chosen("n_пол", "кількість полиць", grid.count))
        one, area = count * one, count * area
    length = sheet.step(f"{name}.tube_length", "L", "Довжина труби", one, "м")
    inner = sheet.step(f"{name}.inner_area", "F_вн", "Внутрішня поверхня", PI * bore * length, "м²")
    finned = sheet.step(f"{name}.fin_area", "F_р", "Поверхня оребрення", area, "м²")
    whole = sheet.step(f"{name}.outer_area", "F_з", "Уся зовнішня поверхня", PI * outer * length + finned, "м²")
    ratio = sheet.step(f"{name}.finning", "ψ", "Коефіцієнт оребрення", whole / inner)
    return Surface(grid, outer, bore, length, inner, finned, whole, ratio)


def overall(
    sheet: Worksheet, name: str, made: Surface, inside: Quantity, outside: Quantity, index: str = ""
) -> Quantity:
    """For the inner surface. The tube's wall resists next to nothing."""
    grid, pitch = made.grid, chosen("S", "", made.grid.pitch, "мм")
    metal = known("λ_р", "теплопровідність оребрення", grid.metal.conductivity, "Вт/(м·К)")
    height: Expression = pitch / 2
    if grid.finning == "wires":
        square = 4 * outside / (metal * chosen("d_р", "", WIRE, "мм"))
    else:
        square = 2 * outside / (metal * chosen("δ_р", "його товщина", FIN if grid.finning == "fins" else SHEET, "мм"))
    if grid.finning == "fins":
        formula = 2 * root(pitch * chosen("b_р", "", FIN_DEPTH, "мм") / PI) / made.outer_diameter
        wide = sheet.step(
            f"{name}.fin_ratio", "ρ_р", "Діаметр круглого ребра тієї самої площі щодо діаметра труби", formula
        )
        height = made.outer_diameter / 2 * (wide - 1) * (1 + 0.35 * ln(wide))
    number = sheet.step(f"{name}.fin_number", "mh", "Безрозмірна висота ребра", height * root(square))
    formula = 1 - made.finned / made.outer * (1 - tanh(number) / number)
    efficiency = sheet.step(f"{name}.efficiency", "E", "Ефективність оребреної поверхні", formula)
    formula = 1 / (1 / inside + 1 / (outside * made.ratio * efficiency))
    sentence = "Коефіцієнт теплопередачі, віднесений до внутрішньої поверхні"
    return sheet.step(f"{name}.overall", f"k_{index}".rstrip("_"), sentence, formula, COEFFICIENT)


def still_air(sheet: Worksheet, name: str, made: Surface, air: Quantity, wall: Quantity) -> Quantity:
    """Free convection with radiation: on the tube's diameter, or on the height of a sheet."""
    mean, upright = (air.value + wall.value) / 2, made.grid.finning == "sheet"
    state = dry_air().gas_transport(ATMOSPHERE.value, mean)
    viscosity = known("ν", "кінематична в’язкість повітря біля поверхні", state.viscosity / state.density, "м²/с")
    prandtl = known("Pr", "його число Прандтля", state.viscosity * state.heat_capacity / state.conductivity)
    size = chosen("l_р", "", made.grid.reach, "мм") if upright else made.outer_diameter
    warm, cold = (wall, air) if wall.value > air.value else (air, wall)
    formula = GRAVITY * size**3 * (warm - cold) / ((air + _ZERO) * viscosity**2)
    grashof = sheet.step(f"{name}.grashof", "Gr", "Число Грасгофа", formula)
    if upright:
        sentence, formula = (
            "вертикальної стінки",
            0.8 * (grashof * prandtl) ** 0.25 * (1 + (1 + 1 / root(prandtl)) ** 2) ** -0.25,
        )
    else:
        sentence, formula = "тонкої горизонтальної труби", 1.18 * (grashof * prandtl) ** 0.125
    nusselt = sheet.step(f"{name}.air_nusselt", "Nu", f"Число Нуссельта для {sentence}", formula)
    formula = nusselt * known("λ_п", "теплопровідність повітря", state.conductivity, "Вт/(м·К)") / size
    convection = sheet.step(
        f"{name}.convection", "α_к", "Коефіцієнт тепловіддачі вільною конвекцією", formula, COEFFICIENT
    )
    formula = _STEFAN * ((warm + _ZERO) ** 4 - (cold + _ZERO) ** 4) / (_EMISSIVITY * (warm - cold))
    radiation = sheet.step(f"{name}.radiation", "α_пр", "Коефіцієнт тепловіддачі випромінюванням", formula, COEFFICIENT)
    return sheet.step(f"{name}.air_coefficient", "α_п", "Разом", convection + radiation, COEFFICIENT)


def mass_flux(sheet: Worksheet, name: str, flow: Quantity, bore: Quantity) -> Quantity:
    return sheet.step(f"{name}.mass_flux", "G", "Масова швидкість агента", 4 * flow / (PI * bore**2), "кг/(м²·с)")
