"""The finned layer of one stream: its channels, their hydraulic diameter, and how well the fins work."""

from dataclasses import dataclass

from calc.channel.passages import Duct, OffsetStrips, Passage
from calc.expression import Expression, Quantity, greatest, least, root, tanh
from calc.metals import METALS
from calc.plate_fin_condenser.inputs import CoreInputs
from calc.worksheet import Worksheet, known


@dataclass(frozen=True)
class Fins:
    """`section` and `perimeter` are those of one channel."""

    core: CoreInputs
    clear_height: Quantity
    section: Quantity
    perimeter: Quantity
    share: Quantity  # of the fins in the surface
    diameter: Quantity
    shape: tuple[Quantity, ...]  # what its passage is made from

    def passage(self, length: Quantity) -> Passage:
        if self.core.is_offset:
            return OffsetStrips(self.diameter, *self.shape)
        return Duct(self.diameter, length, *self.shape)

    def efficiency(self, sheet: Worksheet, name: str, index: str, coefficient: Quantity) -> Quantity:
        """Of the whole surface. A fin takes heat from both its plates, so half its height counts."""
        core = self.core
        formula = root(2 * coefficient / (core.fin_thickness * conductivity(core)))
        reach = (
            sheet.step(f"{name}.fin_parameter", f"m_р.{index}", "Параметр ребра", formula, "1/м")
            * self.clear_height
            / 2
        )
        fin = sheet.step(f"{name}.fin_efficiency", f"E_{index}", "Коефіцієнт ефективності ребра", tanh(reach) / reach)
        sentence = "Коефіцієнт ефективності всієї оребреної поверхні"
        return sheet.step(f"{name}.surface_efficiency", f"η_{index}", sentence, 1 - self.share * (1 - fin))


def conductivity(core: CoreInputs) -> Quantity:
    return known("λ_м", "теплопровідність металу", METALS[core.material].conductivity, "Вт/(м·К)")


def finned_layers(sheet: Worksheet, core: CoreInputs) -> tuple[Fins, Fins]:
    """The refrigerant's and the water's."""
    sheet.section("Поверхня теплообміну")
    sheet.text(
        "Шари агента і води чергуються; їх розділяють проставні листи, до яких припаяно гофровані ребра "
        "(рисунок\u00a0<figure:layers>). Визначальним розміром каналу є його гідравлічний діаметр."
    )
    sheet.figure("layers", "Переріз шарів пакета", "Нижній шар – вода, наступний – агент; праворуч – ребра шару агента")
    gap = sheet.step("core.fin_gap", "s", "Просвіт між ребрами", core.fin_pitch - core.fin_thickness, "мм")
    return (
        _layer(sheet, core, gap, "refrigerant", "а", "агента", core.refrigerant_fin_height),
        _layer(sheet, core, gap, "water", "в", "води", core.water_fin_height),
    )


def _layer(sheet: Worksheet, core: CoreInputs, gap: Quantity, name: str, index: str, of: str, height: Quantity) -> Fins:
    def step(key: str, symbol: str, sentence: str, formula: Expression, label: str = "") -> Quantity:
        return sheet.step(f"{name}.{key}", f"{symbol}_{index}", sentence, formula, label)

    thickness, strip = core.fin_thickness, core.strip_length
    clear = step("clear_height", "h′", f"Висота каналу {of} у просвіті", height - thickness, "мм")
    section = step("channel_section", "s′", f"Переріз каналу {of}", gap * clear, "мм²")
    perimeter = step("channel_perimeter", "П", "Його периметр", 2 * (gap + clear), "мм")
    share = step("fin_share", "ω", "Частка ребер у поверхні", clear / (gap + clear))
    wetted = perimeter + thickness * (2 * clear + gap) / strip if strip else perimeter
    diameter = step("hydraulic_diameter", "d", "Гідравлічний діаметр", 4 * section / wetted, "мм")
    if strip:
        shape: tuple[Quantity, ...] = (
            step("aspect", "κ", "Відношення просвіту до висоти", gap / clear),
            step("slenderness", "ε", "Відношення товщини ребра до довжини його ділянки", thickness / strip),
            step("blockage", "γ", "Відношення товщини ребра до просвіту", thickness / gap),
        )
    else:
        a = step("aspect", "κ", "Відношення сторін каналу", least(gap, clear) / greatest(gap, clear))
        # Shah and London's fits for a rectangle whose wall is at one temperature.
        nusselt = 7.541 * (1 - 2.61 * a + 4.97 * a**2 - 5.119 * a**3 + 2.702 * a**4 - 0.548 * a**5)
        friction = 96 * (1 - 1.3553 * a + 1.9467 * a**2 - 1.7012 * a**3 + 0.9564 * a**4 - 0.2537 * a**5)
        of_shape = "усталеної ламінарної течії в каналі з таким відношенням сторін"
        shape = (
            known("Nu_∞", f"число Нуссельта {of_shape}", nusselt.value),
            known("A_л", f"добуток коефіцієнта тертя і числа Рейнольдса {of_shape}", friction.value),
        )
    return Fins(core, clear, section, perimeter, share, diameter, shape)
