"""The finned surface: its areas for a metre of tube, and how well the fins work."""

from dataclasses import dataclass

from calc.coil.inputs import CoilInputs
from calc.expression import PI, Quantity, least, ln, ordered, root, tanh
from calc.metals import METALS
from calc.worksheet import Worksheet, known


@dataclass(frozen=True)
class Surface:
    """Areas are for one metre of finned tube."""

    coil: CoilInputs
    fin_area: Quantity
    bare_area: Quantity
    outer_area: Quantity
    inner_area: Quantity
    free_area: Quantity  # the narrowest section for the air, for a metre of tube in the front row
    fin_height: Quantity  # of the equivalent straight fin


def finned_surface(sheet: Worksheet, coil: CoilInputs, frost: Quantity | None = None) -> Surface:
    """Frost narrows the way for the air. The areas that pass heat stay those of the metal."""
    sheet.section("Поверхня теплообміну")
    sheet.text(
        "Поверхню утворюють труби із суцільними пластинчастими ребрами (рисунок\u00a0<figure:coil>). "
        "Площі обчислюємо за зовнішнім діаметром труби, нехтуючи товщиною комірців ребер."
    )
    sheet.figure("coil", "Геометрія оребреної поверхні")
    across, along, pitch, fin = coil.transverse_pitch, coil.longitudinal_pitch, coil.fin_pitch, coil.fin_thickness
    diameter, diagonal = coil.tube_outer_diameter, None
    if coil.staggered:
        diagonal = sheet.step(
            "coil.diagonal_pitch", "s_д", "Діагональний крок труб", root((across / 2) ** 2 + along**2), "мм"
        )
    fin_area = sheet.step(
        "coil.fin_area",
        "f_р",
        "Площа ребер на 1\u00a0м труби",
        2 * (across * along - PI * diameter**2 / 4) / pitch,
        "м²/м",
    )
    bare_area = sheet.step(
        "coil.bare_area", "f_тр", "Площа труби між ребрами", PI * diameter * (1 - fin / pitch), "м²/м"
    )
    outer_area = sheet.step("coil.outer_area_per_metre", "f_з", "Уся зовнішня площа", fin_area + bare_area, "м²/м")
    inner_area = sheet.step(
        "coil.inner_area_per_metre", "f_вн", "Внутрішня площа", PI * coil.tube_inner_diameter, "м²/м"
    )
    sheet.step("coil.finning_ratio", "β", "Коефіцієнт оребрення", outer_area / inner_area)
    tube, plate = (diameter + 2 * frost, fin + 2 * frost) if frost else (diameter, fin)
    gap = least(across - tube, 2 * (diagonal - tube)) if diagonal else across - tube
    free_area = sheet.step(
        "coil.free_area_per_metre",
        "f_ж",
        "Живий переріз на 1\u00a0м труби першого ряду" + (" з урахуванням інею" if frost else ""),
        gap * (1 - plate / pitch),
        "м²/м",
    )
    height = _schmidt_fin_height(sheet, coil, diameter, diagonal)
    return Surface(coil, fin_area, bare_area, outer_area, inner_area, free_area, height)


def _schmidt_fin_height(sheet: Worksheet, coil: CoilInputs, diameter: Quantity, diagonal: Quantity | None) -> Quantity:
    """Schmidt (1949): the circular fin that works like one tube's rectangle or hexagon of the plate."""
    short, long = ordered(coil.transverse_pitch, diagonal or coil.longitudinal_pitch)
    factor, shift = (1.27, 0.3) if diagonal else (1.28, 0.2)
    ratio = sheet.step(
        "coil.fin_radius_ratio",
        "ρ′",
        "Відносний радіус круглого ребра, рівноцінного пластинчастому, за Шмідтом\u00a0<source:schmidt>",
        factor * (short / diameter) * root(long / short - shift),
    )
    return sheet.step(
        "coil.fin_height", "h′", "Умовна висота ребра", diameter / 2 * (ratio - 1) * (1 + 0.35 * ln(ratio)), "мм"
    )


def wall_resistance(sheet: Worksheet, coil: CoilInputs) -> Quantity:
    """For a square metre of inner surface."""
    tubes = known("λ_т", "теплопровідність матеріалу труб", METALS[coil.tube_material].conductivity, "Вт/(м·К)")
    inner, outer = coil.tube_inner_diameter, coil.tube_outer_diameter
    formula = inner / (2 * tubes) * ln(outer / inner)
    return sheet.step("coil.wall_resistance", "R_ст", "Термічний опір стінки труби", formula, "м²·К/Вт")


def reduced_coefficient(sheet: Worksheet, surface: Surface, coefficient: Quantity) -> Quantity:
    """The air's coefficient with the fins' efficiency, for a square metre of inner surface."""
    coil = surface.coil
    fins = known("λ_р", "теплопровідність матеріалу ребер", METALS[coil.fin_material].conductivity, "Вт/(м·К)")
    parameter = sheet.step(
        "coil.fin_parameter", "m_р", "Параметр ребра", root(2 * coefficient / (coil.fin_thickness * fins)), "1/м"
    )
    reach = parameter * surface.fin_height
    efficiency = sheet.step("coil.fin_efficiency", "E", "Коефіцієнт ефективності ребра", tanh(reach) / reach)
    return sheet.step(
        "air.reduced_coefficient",
        "α_зв",
        "Коефіцієнт тепловіддачі з боку повітря, зведений до внутрішньої поверхні труби",
        coefficient * (surface.fin_area * efficiency + surface.bare_area) / surface.inner_area,
        "Вт/(м²·К)",
    )


def reduced_conductance(sheet: Worksheet, surface: Surface, coefficient: Quantity) -> Quantity:
    """From the tube's inner wall to dry air, for a square metre of inner surface."""
    reduced = reduced_coefficient(sheet, surface, coefficient)
    return sheet.step(
        "coil.air_side_conductance",
        "k_п",
        "Коефіцієнт теплопередачі від внутрішньої стінки до повітря, без опору контакту ребер із трубою",
        1 / (1 / reduced + wall_resistance(sheet, surface.coil)),
        "Вт/(м²·К)",
    )
