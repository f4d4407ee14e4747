"""Each enclosure's layers: the k that it needs, its insulation in whole boards, and its vapour barrier."""

from dataclasses import dataclass, replace
from typing import Any

from calc.cold_store.climate import Climate
from calc.cold_store.goods import Chamber
from calc.cold_store.inputs import BuildingInputs
from calc.cold_store.plan import Plan, Wall
from calc.expression import Expression, Quantity, empirical, exp, least, total
from calc.humid_air import ATMOSPHERE, HumidState, moisture
from calc.printing import decimal, figure
from calc.solve import round_up
from calc.tables import table
from calc.worksheet import Worksheet, chosen, known

KINDS = {
    "outer": ("С", "Зовнішня стіна"),
    "inner": ("В", "Внутрішня стіна"),
    "partition": ("Пг", "Перегородка"),
    "roof": ("П", "Покриття"),
    "floor": ("Пд", "Підлога"),
}
_COEFFICIENT = "Вт/(м²·К)"
OUTDOORS = chosen("α_з", "коефіцієнт тепловіддачі зовнішньої поверхні", 23, _COEFFICIENT)
_INDOORS = chosen("α_з", "коефіцієнт тепловіддачі з боку теплішого приміщення", 8, _COEFFICIENT)
_STILL = chosen("α_min", "найменший коефіцієнт тепловіддачі з теплого боку", 6, _COEFFICIENT)
_BRIDGES = chosen("k_вкл", "коефіцієнт, що враховує теплопровідні включення", 1.1)
_CORRIDOR_SHARE, _CORRIDOR_HUMIDITY = 0.7, 0.9


@dataclass(frozen=True)
class Layer:
    name: str
    thickness: float  # mm
    look: str

    @property
    def depth(self) -> float:
        """What it adds to a dimension: nothing, if it is a film or a skin."""
        return 0 if self.look == "solid" and self.thickness < 5 else round(self.thickness)


@dataclass(frozen=True)
class Construction:
    """Its layers go from the warm side to the cold."""

    mark: str
    kind: str
    warm_side: Quantity
    cold_side: Quantity
    warm: tuple[Layer, ...]
    barrier: Layer | None
    insulation: Layer
    cold: tuple[Layer, ...]
    required: Quantity
    transmittance: Quantity

    @property
    def layers(self) -> tuple[Layer, ...]:
        return *self.warm, *filter(None, [self.barrier]), self.insulation, *self.cold


def bare_layers(walls: str, kind: str, side: str) -> tuple[Layer, ...]:
    data = table("building")
    return tuple(
        Layer(data["materials"][m]["name"], t, data["materials"][m]["look"]) for m, t in data[walls][kind][side]
    )


def barrier_thickness(
    insulation: Quantity, own: Quantity, barrier: Quantity, warm: Quantity, cold: Quantity
) -> Expression:
    """The least that keeps vapour from condensing in insulation whose faces are at `warm` and `cold`.

    Saturation is taken as m·e^(b·t): 630 Pa and 0.0646 above 0 °C, and 640 Pa and 0.093 below.
    """
    (m, b), (n, c) = ((630, 0.0646) if face.value >= 0 else (640, 0.093) for face in (warm, cold))
    growth = chosen("b", "показник кривої насичення для теплої поверхні", b, "1/К")
    fall = chosen("c", "те саме для холодної", c, "1/К")
    ratio = chosen("m", "множник кривої насичення для теплої поверхні", m, "Па") / chosen(
        "n", "те саме для холодної", n, "Па"
    )
    return insulation * (barrier / own) * ((ratio * exp(growth * warm - fall * cold) - 1) / (fall * (warm - cold)) - 1)


def face_temperature(room: Quantity, flux: Expression, resistance: Expression) -> Expression:
    return room + flux * resistance


class Envelope:
    """The first chamber's enclosures are worked in full. Equal enclosures share one mark."""

    def __init__(self, sheet: Worksheet, plan: Plan, building: BuildingInputs, climate: Climate) -> None:
        self._building, self._climate = building, climate
        self._made: dict[tuple[Any, ...], Construction] = {}
        self.walls: dict[Wall, Construction] = {}
        self.roofs: dict[int, Construction] = {}
        self.floors: dict[int, Construction] = {}  # of the chambers whose floors are insulated
        sheet.chapter("envelope", "Розрахунок ізоляції огороджень")
        sheet.text("Розрахунок\u00a0<source:textbook> наводимо для камери 1; решту огороджень розраховано так само.")
        for room in plan.chambers:
            assert room.chamber
            walls = [wall for wall in plan.walls if wall.room is room]
            self._enclose(sheet if room.number == 1 else sheet.quietly(), room.chamber, walls)
        self._tabulate(sheet)

    @property
    def constructions(self) -> list[Construction]:
        return sorted(self._made.values(), key=lambda one: list(KINDS).index(one.kind))

    def _enclose(self, sheet: Worksheet, chamber: Chamber, walls: list[Wall]) -> None:
        climate, inside = self._climate, chamber.temperature
        formula = empirical(0.16 * exp(0.022 * (40 + empirical(inside))), _COEFFICIENT)
        sentence = "Потрібний коефіцієнт теплопередачі зовнішніх стін" + (
            " у південній зоні" if climate.southern else ""
        )
        base = sheet.step(
            f"{chamber.key}.wall_k_required",
            "k_зс",
            sentence,
            0.8 * formula if climate.southern else formula,
            _COEFFICIENT,
        )
        outdoors = climate.summer.value, climate.humidity.value
        for wall in walls:
            other = wall.other
            if other and other.chamber:
                warm = other.chamber.temperature
                norm = empirical(
                    1 / (2 + 0.07 * empirical(known("t_теп", "", warm.value, "°С") - inside)), _COEFFICIENT
                )
                self.walls[wall] = self._make(
                    sheet, "partition", chamber, norm, warm.value, other.chamber.inputs.humidity.value
                )
            elif other and other.kind == "corridor":
                air = round(inside.value + _CORRIDOR_SHARE * (outdoors[0] - inside.value), 6)
                self.walls[wall] = self._make(sheet, "inner", chamber, 1.18 * base, air, _CORRIDOR_HUMIDITY)
            else:  # a heated room is as warm as the summer outside
                self.walls[wall] = self._make(sheet, "inner" if other else "outer", chamber, base, *outdoors)
        self.roofs[chamber.number] = self._make(sheet, "roof", chamber, 0.95 * base, *outdoors)
        if inside.value < 0:
            heated = table("building")["floor"]["heated"].get(self._building.floor_heating, 0)
            self.floors[chamber.number] = self._make(sheet, "floor", chamber, base, heated, 0)

    def _make(
        self, sheet: Worksheet, kind: str, chamber: Chamber, norm: Expression, warm: float, humidity: float
    ) -> Construction:
        inputs = chamber.inputs
        inner = 11 if not inputs.stores else 7 if inputs.cooling == "battery" else 9
        if (key := (kind, chamber.temperature.value, warm, humidity, inner)) not in self._made:
            letters, title = KINDS[kind]
            mark = f"{letters}{1 + sum(one.kind == kind for one in self._made.values())}"
            sheet.section(f"{title} {mark}")
            meaning = "температура шару, що обігрівається" if kind == "floor" else "температура з теплого боку"
            sides = known("t_теп", meaning, warm, "°С"), chamber.temperature
            if kind == "inner" and warm != self._climate.summer.value:
                sheet.text(
                    "Різницю температур з боку коридору приймаємо рівною 70\u00a0% від різниці для зовнішніх стін."
                )
            name = f"enclosure.{len(self._made) + 1}"
            required = _required(sheet, name, norm, sides, humidity)
            alpha = chosen("α_вн", "коефіцієнт тепловіддачі в камері", inner, _COEFFICIENT)
            self._made[key] = self._layered(sheet, name, mark, kind, required, sides, alpha)
        return self._made[key]

    def _layered(
        self,
        sheet: Worksheet,
        name: str,
        mark: str,
        kind: str,
        required: Quantity,
        sides: tuple[Quantity, Quantity],
        inner: Quantity,
    ) -> Construction:
        data, walls = table("building"), self._building.walls
        foam, recipe = data["insulation"][self._building.insulation], data[walls][kind]
        resistances = [
            chosen(f"δ_{index}", f"товщина шару «{entry['name'].lower()}»", thickness, "мм")
            / chosen(f"λ_{index}", "його теплопровідність", entry["conductivity"], "Вт/(м·К)")
            for index, (material, thickness) in enumerate([*recipe["warm"], *recipe["cold"]], 1)
            for entry in [data["materials"][material]]
        ]
        outer = [] if kind == "floor" else [1 / (OUTDOORS if kind in ("outer", "roof") else _INDOORS)]
        sentence = "Термічний опір огородження без ізоляції"
        bare = sheet.step(
            f"{name}.bare_resistance", "R_0", sentence, total([*outer, *resistances, 1 / inner]), "м²·К/Вт"
        )
        conductivity = _BRIDGES * chosen(
            "λ_із", f"теплопровідність ізоляції ({foam['name'].lower()})", foam["conductivity"], "Вт/(м·К)"
        )
        needed = sheet.step(
            f"{name}.insulation_required",
            "δ′_із",
            "Потрібна товщина ізоляції",
            (1 / required - bare) * conductivity,
            "мм",
        )
        extra = self._building.extra_insulation.mm if self._building.extra_insulation else 0
        thickness = sheet.adopt(
            f"{name}.insulation",
            f"Приймаємо{' разом з додатковою' * bool(extra)} товщину, кратну {foam['step']}\u00a0мм: {{}}.",
            chosen("δ_із", "", round_up(max(needed.mm, 50) + extra, foam["step"]), "мм"),
        )
        formula = 1 / (bare + thickness / conductivity)
        real = sheet.step(
            f"{name}.transmittance", f"k_{mark}", "Дійсний коефіцієнт теплопередачі", formula, _COEFFICIENT
        )
        barrier = None
        if (walls == "masonry" or kind == "floor") and sides[0].value - sides[1].value >= 1:
            lining = total([1 / inner, *resistances[len(recipe["warm"]) :]])
            barrier = self._barrier(
                sheet, name, real * (sides[0] - sides[1]), sides[1], lining, thickness, conductivity
            )
        warm, cold = (bare_layers(walls, kind, side) for side in ("warm", "cold"))
        return Construction(
            mark, kind, *sides, warm, barrier, Layer(foam["name"], thickness.mm, "insulation"), cold, required, real
        )

    def _barrier(
        self,
        sheet: Worksheet,
        name: str,
        flux: Expression,
        room: Quantity,
        lining: Expression,
        thickness: Quantity,
        conductivity: Expression,
    ) -> Layer:
        data = table("building")
        film, foam = data["barriers"][self._building.vapour_barrier], data["insulation"][self._building.insulation]
        heat = sheet.step(f"{name}.flux", "q", "Тепловий потік крізь огородження", flux, "Вт/м²")
        cold = sheet.step(
            f"{name}.cold_face",
            "t_х",
            "Температура холодної поверхні ізоляції",
            face_temperature(room, heat, lining),
            "°С",
        )
        formula = face_temperature(cold, heat, thickness / conductivity)
        warm = sheet.step(f"{name}.warm_face", "t_т", "Температура її теплої поверхні", formula, "°С")
        own, tight = (
            known(symbol, f"паропроникність {of}", 1e-12 * entry["permeability"], "кг/(м·с·Па)")
            for symbol, of, entry in (
                ("μ_із", "ізоляції", foam),
                ("μ_п", f"пароізоляції ({film['name'].lower()})", film),
            )
        )
        sentence = "Товщина пароізоляції, за якої пара не конденсується в ізоляції"
        needed = sheet.step(
            f"{name}.barrier_required", "δ′_п", sentence, barrier_thickness(thickness, own, tight, warm, cold), "мм"
        )
        taken = chosen("δ_п", "", round_up(max(needed.mm, film["step"]), film["step"]), "мм")
        sheet.adopt(f"{name}.barrier", f"Приймаємо шарами по {decimal(film['step'])}\u00a0мм: {{}}.", taken)
        return Layer(film["name"], taken.mm, "solid")

    def rows(self) -> list[tuple[str, ...]]:
        """The table of enclosures, under `HEAD`."""
        return [
            (
                one.mark,
                *map(figure, (one.warm_side, one.cold_side, one.required)),
                decimal(one.insulation.thickness),
                figure(one.transmittance),
                decimal(one.barrier.thickness) if one.barrier else "–",
            )
            for one in self.constructions
        ]

    def _tabulate(self, sheet: Worksheet) -> None:
        sheet.section("Усі огородження")
        if self._building.walls == "panels":
            sheet.text("Сталеві обшивки панелей паронепроникні, тому окремої пароізоляції вони не потребують.")
        letters = "; ".join(f"{mark}\u00a0–\u00a0{title.lower()}" for mark, title in KINDS.values())
        sheet.text(f"Результати зведено в таблицю\u00a0<table:enclosures>, де {letters}; $k$ подано у Вт/(м²·К).")
        sheet.table("enclosures", "Ізоляція огороджень", HEAD, self.rows())


HEAD = ("Марка", "$t_теп$, °С", "$t_кам$, °С", "$k′$", "$δ_із$, мм", "$k$", "$δ_п$, мм")


def _required(
    sheet: Worksheet, name: str, norm: Expression, sides: tuple[Quantity, Quantity], humidity: float
) -> Quantity:
    """The norm, lowered if the warm face would sweat."""
    warm, cold = sides
    if not humidity and isinstance(norm, Quantity):
        sentence = "Потрібний коефіцієнт теплопередачі приймаємо таким самим, як для зовнішніх стін: {}."
        return sheet.adopt(f"{name}.required", sentence, replace(norm, symbol="k′"))
    if warm.value <= cold.value:
        return sheet.step(f"{name}.required", "k′", "Потрібний коефіцієнт теплопередачі", norm, _COEFFICIENT)
    air = HumidState(warm, known("d", "", moisture(warm.value, humidity, ATMOSPHERE.value), "г/кг"), ATMOSPHERE)
    dew = known(
        "t_р", f"точка роси з теплого боку за вологості {decimal(100 * humidity)}\u00a0%", air.dew_point, "°С", 1
    )
    sentence = "Найбільший коефіцієнт теплопередачі, за якого на теплій поверхні не випадає волога"
    dry = sheet.step(f"{name}.dry_limit", "k_р", sentence, 0.9 * _STILL * ((warm - dew) / (warm - cold)), _COEFFICIENT)
    return sheet.step(f"{name}.required", "k′", "Потрібний коефіцієнт теплопередачі", least(norm, dry), _COEFFICIENT)
