"""Plain plate fins on staggered tubes, after Gray and Webb (1986).

Colburn's j and the fins' friction factor for Re 500 to 24 700 on the tube's diameter d, pitches of
1.97 to 2.55 d across and 1.7 to 2.58 d along, and fin gaps of 0.08 to 0.64 d. The tubes' own drag
is that of a bare bank, by Jakob, over the length that the fins leave bare.
"""

from calc.coil.airflow import Airflow, AirSide
from calc.coil.surface import Surface
from calc.expression import Number, Quantity
from calc.messages import Message
from calc.worksheet import Worksheet


def gray_webb(sheet: Worksheet, surface: Surface, rows: Quantity, air: Airflow) -> AirSide:
    coil, diameter = surface.coil, surface.coil.tube_outer_diameter
    sheet.text(
        "Тепловіддачу шахового пучка з пластинчастими ребрами визначаємо за рівнянням Грея і "
        "Вебба\u00a0<source:gray-webb>."
    )
    flux = sheet.step("air.mass_velocity", "G_п", "Масова швидкість повітря", air.density * air.velocity, "кг/(м²·с)")
    reynolds = sheet.step("air.reynolds", "Re", "Число Рейнольдса", flux * diameter / air.viscosity)
    prandtl = sheet.step("air.prandtl", "Pr", "Число Прандтля", air.viscosity * air.heat_capacity / air.conductivity)
    across = sheet.step("air.relative_pitch", "σ_1", "Відносний крок труб по фронту", coil.transverse_pitch / diameter)
    along = sheet.step("air.relative_row_pitch", "σ_2", "Відносний крок у глибину", coil.longitudinal_pitch / diameter)
    gap = sheet.step(
        "air.relative_gap", "σ_р", "Відносний просвіт між ребрами", (coil.fin_pitch - coil.fin_thickness) / diameter
    )
    colburn = sheet.step(
        "air.deep_colburn",
        "j_4",
        "Фактор Колборна для чотирьох і більше рядів",
        0.14 * reynolds**-0.328 * (across / along) ** -0.502 * gap**0.0312,
    )
    if rows.value < 4:
        colburn = sheet.step(
            "air.colburn",
            "j",
            "Те саме з поправкою на меншу кількість рядів",
            0.991 * colburn * (2.24 * reynolds**-0.092 * (rows / 4) ** -0.031) ** (0.607 * (4 - rows)),
        )
    coefficient = sheet.step(
        "air.coefficient",
        "α_п",
        "Коефіцієнт тепловіддачі до повітря",
        colburn * flux * air.heat_capacity / prandtl ** (Number(2) / 3),
        "Вт/(м²·К)",
    )
    for name, en, uk, quantity, low, high in (
        ("reynolds", "Re", "Re", reynolds, 500, 24700),
        ("tube_pitch", "transverse pitch / diameter", "відносний крок по фронту", across, 1.97, 2.55),
        ("row_pitch", "longitudinal pitch / diameter", "відносний крок у глибину", along, 1.7, 2.58),
        ("fin_pitch", "fin gap / diameter", "відносний просвіт між ребрами", gap, 0.08, 0.64),
    ):
        what = Message(f"Gray and Webb's correlation, {en}", f"Рівняння Грея і Вебба, {uk}")
        sheet.within(f"air.{name}_range", what, quantity, low, high)

    def resistance(sheet: Worksheet, name: str) -> Quantity:
        fins = sheet.step(
            "air.fin_friction",
            "ξ_р",
            "Коефіцієнт опору ребер одного ряду\u00a0<source:gray-webb>",
            0.508 * reynolds**-0.521 * across**1.318 * (surface.fin_area / surface.free_area),
        )
        tubes = sheet.step(
            "air.tube_friction",
            "ξ_тр",
            "Коефіцієнт опору труб одного ряду за формулою Якоба",
            4 * (0.25 + 0.118 / (across - 1) ** 1.08) * reynolds**-0.16 * (1 - coil.fin_thickness / coil.fin_pitch),
        )
        return sheet.step(
            name, "Δp_п", "Аеродинамічний опір пучка", rows * (fins + tubes) * (flux**2 / (2 * air.density)), "Па"
        )

    return AirSide(coefficient, resistance)
