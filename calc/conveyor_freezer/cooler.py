"""The air cooler: sections of staggered tubes with wound fins, whose pitch falls along the air, under frost."""

from collections.abc import Sequence
from dataclasses import dataclass

from calc.channel.boiling import pool_coefficient
from calc.channel.two_phase import Saturation
from calc.conveyor_freezer.freezing import Air
from calc.expression import PI, Quantity, ln, root, tanh, total
from calc.metals import METALS
from calc.piping import PipeSize
from calc.printing import figure
from calc.solve import settled
from calc.worksheet import Scratch, Worksheet, chosen, known

TUBE, METAL = PipeSize(25, 2), METALS["steel"]
DIAMETER = chosen("d_з", "зовнішній діаметр труби", TUBE.outer, "мм")
FIN_HEIGHT, FIN = chosen("h", "висота ребра", 22.5, "мм"), chosen("δ_р", "товщина ребра", 0.8, "мм")
ACROSS, ALONG = chosen("S_1", "крок труб за висотою", 80, "мм"), chosen("S_2", "крок рядів", 75, "мм")
BETWEEN = 200.0  # mm between sections, for a hand and for the frost to fall
_FROSTS = (3, 2, 1)  # mm, along the air
_COEFFICIENT = "Вт/(м²·К)"


@dataclass(frozen=True)
class Face:
    tubes: Quantity  # in an upright row
    length: Quantity
    velocity: Quantity

    @property
    def height(self) -> float:
        return (self.tubes.value + 0.5) * ACROSS.mm


@dataclass(frozen=True)
class Section:
    number: int
    pitch: Quantity
    frost: Quantity
    rows: Quantity
    fins: Quantity  # on a metre of tube
    whole: Quantity
    area: Quantity
    reynolds: Quantity
    resistance: Quantity

    @property
    def key(self) -> str:
        return f"section.{self.number}"


def depth(rows: Sequence[int]) -> float:
    """Of all the sections along the air, in mm."""
    return sum(rows) * ALONG.mm + (len(rows) - 1) * BETWEEN


def lay_out_sections(
    sheet: Worksheet, face: Face, pitches: Sequence[Quantity], rows: Sequence[int], air: Air
) -> list[Section]:
    """The first is worked in full."""
    sheet.text(
        f"Секції складено зі сталевих труб {TUBE}\u00a0мм з навивними ребрами, у шаховому порядку. Кількість рядів "
        "дібрано послідовними наближеннями: від неї залежать опір, теплота вентиляторів і навантаження. "
        "Розрахунок наводимо для секції 1."
    )
    return [
        _section(sheet.quietly() if index else sheet, index + 1, face, pitch, count, air)
        for index, (pitch, count) in enumerate(zip(pitches, rows, strict=True))
    ]


def _section(sheet: Worksheet, number: int, face: Face, given: Quantity, count: int, air: Air) -> Section:
    key, pitch = f"section.{number}", chosen("t_р", "крок ребер", given.mm, "мм")
    rows, frost = (
        sheet.keep(f"{key}.rows", chosen("m", "кількість рядів у секції", count)),
        chosen("δ_сх", "товщина інею", _FROSTS[number - 1], "мм"),
    )
    formula = PI * ((DIAMETER + 2 * FIN_HEIGHT) ** 2 - DIAMETER**2) / (2 * pitch)
    fins = sheet.step(f"{key}.fin_area", "f_р", "Поверхня ребер на 1\u00a0м труби", formula, "м²/м")
    whole = sheet.step(
        f"{key}.unit_area", "f", "Уся поверхня 1\u00a0м труби", fins + PI * DIAMETER * (1 - FIN / pitch), "м²/м"
    )
    area = sheet.step(f"{key}.area", f"F_{number}", "Поверхня секції", whole * rows * face.tubes * face.length, "м²")
    gap = sheet.step(f"{key}.gap", "U", "Просвіт між ребрами, вкритими інеєм", pitch - FIN - 2 * frost, "мм")
    blocked = sheet.step(f"{key}.blockage", "σ", "Відношення товщини такого ребра до просвіту", (FIN + 2 * frost) / gap)
    formula = ACROSS * (1 + blocked) / (ACROSS - DIAMETER + (ACROSS - DIAMETER - 2 * FIN_HEIGHT) * blocked)
    narrowing = sheet.step(f"{key}.narrowing", "φ", "Коефіцієнт стиснення потоку", formula)
    velocity = sheet.step(f"{key}.velocity", "w′", "Швидкість у живому перерізі", narrowing * face.velocity, "м/с")
    reynolds = sheet.step(f"{key}.reynolds", "Re", "Число Рейнольдса", velocity * DIAMETER / air.viscosity)
    formula = (
        1.35
        * rows
        * (FIN_HEIGHT / DIAMETER) ** 0.45
        * (gap / DIAMETER) ** -0.72
        * reynolds**-0.24
        * (air.density * velocity**2 / 2)
    )
    resistance = sheet.step(f"{key}.resistance", f"Δp_{number}", "Аеродинамічний опір секції", formula, "Па")
    return Section(number, pitch, frost, rows, fins, whole, area, reynolds, resistance)


def conductance(sheet: Worksheet, sections: Sequence[Section], air: Air, fluid: Saturation, head: Quantity) -> Quantity:
    """The mean coefficient of the whole cooler, on its outer surface."""
    sheet.text(
        "Коефіцієнт теплопередачі наводимо для секції 1. Агент подають насосом, тож труби "
        "змочено; вплив його швидкості не враховуємо, що дає запас."
    )
    deep = sum(one.rows.value for one in sections)
    overall = [_overall(sheet.quietly() if one.number > 1 else sheet, one, air, fluid, head, deep) for one in sections]
    sheet.text("Показники секцій зведено в таблицю\u00a0<table:sections>.")
    sheet.table("sections", "Секції повітроохолоджувача", SECTION_HEAD, section_rows(sheet, sections))
    area = sheet["cooler.area"]
    if len(sections) == 1:
        return sheet.keep("cooler.coefficient", overall[0])
    formula = total(k * one.area for k, one in zip(overall, sections, strict=True)) / area
    return sheet.step("cooler.coefficient", "k_0", "Середній коефіцієнт теплопередачі", formula, _COEFFICIENT)


SECTION_HEAD = ("Секція", "$t_р$, мм", "$δ_сх$, мм", "Рядів", "$F$, м²", "$Δp$, Па", "$k$, Вт/(м²·К)")


def section_rows(sheet: Worksheet, sections: Sequence[Section]) -> list[tuple[str, ...]]:
    return [
        (
            str(one.number),
            *map(figure, (one.pitch, one.frost, one.rows, one.area, one.resistance, sheet[f"{one.key}.overall"])),
        )
        for one in sections
    ]


def _overall(sheet: Worksheet, one: Section, air: Air, fluid: Saturation, head: Quantity, deep: float) -> Quantity:
    key = one.key
    factor = {1: 0.2, 2: 0.33, 3: 0.36}.get(round(deep), 0.38)
    formula = factor * one.reynolds**0.6 * root(air.prandtl, 3) * (one.whole / (PI * DIAMETER)) ** -0.15
    nusselt = sheet.step(f"{key}.nusselt", "Nu", "Число Нуссельта для пучка оребрених труб\u00a0<source:vdi>", formula)
    clean = sheet.step(
        f"{key}.air_coefficient",
        "α_п",
        "Коефіцієнт тепловіддачі повітря",
        nusselt * air.conductivity / DIAMETER,
        _COEFFICIENT,
    )
    formula = 1 / (1 / clean + one.frost / chosen("λ_ін", "теплопровідність інею", 0.12, "Вт/(м·К)"))
    frosted = sheet.step(f"{key}.frosted_coefficient", "α_ін", "Те саме крізь шар інею", formula, _COEFFICIENT)
    steel = known("λ_р", "теплопровідність сталі", METAL.conductivity, "Вт/(м·К)")
    formula = FIN_HEIGHT * (1 + 0.35 * ln(1 + 2 * FIN_HEIGHT / DIAMETER)) * root(2 * frosted / (steel * FIN))
    number = sheet.step(
        f"{key}.fin_number", "mh", "Безрозмірна висота круглого ребра за Шмідтом\u00a0<source:schmidt>", formula
    )
    efficiency = sheet.step(
        f"{key}.efficiency",
        "E",
        "Ефективність оребреної поверхні",
        1 - one.fins / one.whole * (1 - tanh(number) / number),
    )
    ratio = sheet.step(
        f"{key}.finning",
        "ψ",
        "Коефіцієнт оребрення",
        one.whole / (PI * chosen("d_вн", "внутрішній діаметр труби", TUBE.bore, "мм")),
    )

    def overall(sheet: Worksheet, flux: float) -> Quantity:
        guess = sheet.adopt(
            f"{key}.heat_flux",
            "Тепловий потік усередині труби, знайдений послідовними наближеннями, {}.",
            known("q", "", flux, "Вт/м²"),
        )
        formula = 1 / (1 / (frosted * efficiency) + ratio / pool_coefficient(sheet.stream(key), fluid, guess))
        return sheet.step(f"{key}.overall", f"k_{one.number}", "Коефіцієнт теплопередачі", formula, _COEFFICIENT)

    return overall(sheet, settled(lambda flux: overall(Scratch(), flux).value * ratio.value * head.value, 1500, 1e-4))
