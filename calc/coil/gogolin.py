"""Plain plate fins on in-line tubes, after Gogolin.

Nu = A·B·Reⁿ·(L/d)ᵐ for Re 500 to 2500, L/d 4 to 50, u/d 0.18 to 0.35 and s/d 2 to 5.
Δp = 0.07·(L/d)·(ρw)^1.7, in pascals.
"""

import numpy as np

from calc.coil.airflow import Airflow, AirSide
from calc.coil.surface import Surface
from calc.expression import Expression, Quantity, empirical, is_array, ordered
from calc.messages import Message, refusal
from calc.units import unit
from calc.worksheet import Worksheet, chosen, known

_DEPTHS = (5, 10, 20, 30, 40, 50)
_FACTORS = (0.412, 0.326, 0.201, 0.125, 0.080, 0.0475)
_REFUSED_REYNOLDS = 4000  # beyond it B falls so fast that more air gives less heat


def gogolin(sheet: Worksheet, surface: Surface, rows: Quantity, air: Airflow) -> AirSide:
    coil = surface.coil
    gap, spacing = coil.transverse_pitch - coil.tube_outer_diameter, coil.fin_pitch - coil.fin_thickness
    sheet.text("Тепловіддачу коридорного пучка з пластинчастими ребрами визначаємо за рівнянням Гоголіна.")
    diameter = sheet.step(
        "air.equivalent_diameter", "d_е", "Еквівалентний діаметр каналу", 2 * gap * spacing / (gap + spacing), "мм"
    )
    reynolds = sheet.step(
        "air.reynolds", "Re", "Число Рейнольдса", air.density * air.velocity * diameter / air.viscosity
    )
    if not is_array(reynolds) and reynolds.value > _REFUSED_REYNOLDS:
        most = air.velocity.value * 2500 / reynolds.value
        raise refusal(
            "air.velocity",
            f"Re = {reynolds.value:.0f} is far past the in-line correlation's 2500; "
            f"expected about {most:.1f} m/s or less, a closer fin pitch, or staggered tubes",
            f"Re = {reynolds.value:.0f} далеко за межею 2500 для коридорного пучка; "
            f"очікується близько {most:.1f} м/с або менше, менший крок ребер чи шахове розташування",
        )
    depth = sheet.step(
        "air.relative_depth", "Λ", "Відносна довжина ребра за ходом повітря", rows * coil.longitudinal_pitch / diameter
    )
    nusselt = _nusselt(sheet, reynolds, depth)
    coefficient = sheet.step(
        "air.coefficient",
        "α_п",
        "Коефіцієнт тепловіддачі до повітря",
        nusselt * air.conductivity / diameter,
        "Вт/(м²·К)",
    )
    _check_range(sheet, surface, reynolds, depth)

    def resistance(sheet: Worksheet, name: str) -> Quantity:
        return sheet.step(
            name,
            "Δp_п",
            "Аеродинамічний опір коридорного пучка з гладкими ребрами за формулою Гоголіна",
            empirical(0.07 * depth * (air.density * air.velocity) ** 1.7, "Па"),
            "Па",
        )

    return AirSide(coefficient, resistance)


def _nusselt(sheet: Worksheet, reynolds: Quantity, real: Quantity) -> Quantity:
    depth, _ = ordered(real, chosen("Λ_max", "верхня межа рівняння, за якою тепловіддачу вважаємо сталою", _DEPTHS[-1]))
    n = sheet.step("air.reynolds_exponent", "n_1", "Показник степеня при числі Рейнольдса", 0.45 + 0.0066 * depth)
    m = sheet.step(
        "air.depth_exponent", "n_2", "Показник степеня при відносній довжині", -0.28 + 0.08 * (reynolds / 1000)
    )
    a = sheet.step(
        "air.depth_factor", "A", "Множник, інтерпольований за таблицею значень $A$($Λ$)", _interpolated(depth)
    )
    b = sheet.step("air.reynolds_factor", "B", "Поправка на число Рейнольдса", 1.36 - 0.24 * (reynolds / 1000))
    return sheet.step("air.nusselt", "Nu", "Число Нуссельта", a * b * reynolds**n * depth**m)


def _interpolated(depth: Expression) -> Expression:
    upper = np.clip(np.searchsorted(_DEPTHS, depth.value), 1, len(_DEPTHS) - 1)
    near, far, *factors = (np.take(column, at).tolist() for column in (_DEPTHS, _FACTORS) for at in (upper - 1, upper))
    if is_array(depth):
        near, far, first, second = (known("", "", np.array(column)) for column in (near, far, *factors))  # type: ignore[arg-type]
    else:
        first, second = (
            chosen(f"A_{at}", f"значення за $Λ$\u00a0=\u00a0{at}", factor)
            for at, factor in zip((near, far), factors, strict=True)
        )
    share: Expression = (depth - near) / (far - near)
    return first - (first - second) * share


def _check_range(sheet: Worksheet, surface: Surface, reynolds: Quantity, depth: Quantity) -> None:
    coil = surface.coil

    def over_diameter(length: Quantity) -> Quantity:
        return Quantity("", (length / coil.tube_outer_diameter).value, unit(""), digits=3)

    for name, en, uk, quantity, low, high in (
        ("reynolds", "Re", "Re", reynolds, 500, 2500),
        ("depth", "relative depth", "відносна довжина ребра", depth, 4, 50),
        (
            "fin_pitch",
            "fin pitch / tube diameter",
            "крок ребер / діаметр труби",
            over_diameter(coil.fin_pitch),
            0.18,
            0.35,
        ),
        ("tube_pitch", "tube pitch / diameter", "крок / діаметр труб", over_diameter(coil.transverse_pitch), 2, 5),
    ):
        what = Message(f"Gogolin's correlation, {en}", f"Рівняння Гоголіна, {uk}")
        sheet.within(f"air.{name}_range", what, quantity, low, high)
