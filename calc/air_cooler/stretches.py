"""The cooling of humid air, stretch by stretch of its temperature.

On a stretch the air moves straight towards saturation at the surface's mean temperature, and the
moisture that falls out multiplies its coefficient by ξ. A surface above the dew point stays dry, so a
coil may be dry at one end and wet at the other.
"""

import math
from dataclasses import dataclass

from calc.coil.surface import Surface, reduced_coefficient
from calc.expression import Expression, Quantity, exp
from calc.humid_air import HumidState, moisture
from calc.solve import crossing
from calc.worksheet import Scratch, Worksheet, chosen, known
from calc.zones import log_mean

STRETCHES = 4
_FROST_CONDUCTIVITY = chosen("λ_ін", "теплопровідність інею (прийнято)", 0.15, "Вт/(м·К)")
_SURFACE = known("t_пов", "", 0.0, "°С")
_SATURATED = known("d″_пов", "вологовміст насиченого повітря за температури поверхні", 0.0, "г/кг")
_FOG = known("d″", "вологовміст насиченого повітря за температури на виході з ділянки", 0.0, "г/кг")


@dataclass(frozen=True)
class Exchange:
    """What all the stretches have in common."""

    surface: Surface
    air_flow: Quantity
    heat_capacity: Quantity
    latent_heat: Quantity
    cooling: Quantity  # of the air on one stretch
    coefficient: Quantity  # the dry air's
    frost: Quantity | None
    inner_resistance: Quantity  # of the wall and the coolant

    def overall(self, sheet: Worksheet, factor: Expression | None) -> Quantity:
        """For the inner surface. `factor` is ξ, if any moisture falls out."""
        outer = self.coefficient
        if factor or self.frost:
            wet = factor * outer if factor else outer
            formula = 1 / (1 / wet + self.frost / _FROST_CONDUCTIVITY) if self.frost else wet
            sentence = "Коефіцієнт тепловіддачі з урахуванням " + ("шару інею" if self.frost else "випадання вологи")
            outer = sheet.step("stretch.outer_coefficient", "α_у", sentence, formula, "Вт/(м²·К)")
        formula = 1 / (1 / reduced_coefficient(sheet, self.surface, outer) + self.inner_resistance)
        sentence = "Коефіцієнт теплопередачі, віднесений до внутрішньої поверхні"
        return sheet.step("stretch.overall_coefficient", "k", sentence, formula, "Вт/(м²·К)")


@dataclass(frozen=True)
class Stretch:
    """Where the coolant is as warm as the air, `area` is infinite."""

    entering: HumidState
    leaving: HumidState
    coolant: tuple[Quantity, Quantity]  # where the air enters, and where it leaves
    factor: float
    duty: float
    surface_temperature: float
    overall: float = math.nan
    difference: float = math.nan
    area: float = math.inf


def work_stretch(
    sheet: Worksheet, common: Exchange, air: HumidState, coolant: tuple[Quantity, Quantity], surface: float
) -> Stretch:
    """From a trial mean temperature of the surface to the one that follows from it."""
    trial = sheet.adopt(
        "stretch.surface_assumed",
        "Середня температура зовнішньої поверхні, знайдена послідовними наближеннями, {}.",
        _SURFACE.at(surface),
    )
    formula = air.temperature - common.cooling
    cooled = sheet.step("stretch.outlet", "t_кін", "Температура повітря в кінці ділянки", formula, "°С")
    content = _leaving_moisture(sheet, common, air, cooled, trial)
    leaving, factor = HumidState(cooled, content, air.pressure), None
    sensible = common.air_flow * common.heat_capacity * common.cooling
    if content is not air.moisture:
        formula = 1 + common.latent_heat * (air.moisture - content) / (common.heat_capacity * common.cooling)
        factor = sheet.step("stretch.moisture_factor", "ξ", "Коефіцієнт вологовипадання", formula)
    duty = sheet.step(
        "stretch.duty", "Q_діл", "Теплове навантаження ділянки", sensible * factor if factor else sensible, "кВт"
    )
    so_far = air, leaving, coolant, factor.value if factor else 1.0, duty.value
    first, last = air.temperature - coolant[0], cooled - coolant[1]
    if min(first.value, last.value) <= 1e-9:
        return Stretch(*so_far, cooled.value)
    overall = common.overall(sheet, factor)
    difference = sheet.step("stretch.difference", "θ", "Середня різниця температур", log_mean(first, last), "К")
    area = sheet.step("stretch.area", "F_діл", "Внутрішня поверхня ділянки", duty / (overall * difference), "м²")
    finning = common.surface.outer_area / common.surface.inner_area
    formula = common.coefficient * area * finning / (common.air_flow * common.heat_capacity)
    units = sheet.step("stretch.transfer_units", "N_п", "Число одиниць перенесення з боку повітря", formula)
    formula = air.temperature - common.cooling / (1 - exp(-units))
    found = sheet.step("stretch.surface", "t_пов", "Температура поверхні збігається з прийнятою", formula, "°С")
    return Stretch(*so_far, found.value, overall.value, difference.value, area.value)


def _leaving_moisture(
    sheet: Worksheet, common: Exchange, air: HumidState, cooled: Quantity, surface: Quantity
) -> Quantity:
    pressure = air.pressure.value
    saturated = _SATURATED.at(moisture(surface.value, 1, pressure))
    if saturated.value >= air.moisture.value:
        sheet.text("Поверхня тепліша за точку роси, тому волога не випадає.")
        return air.moisture
    line = air.moisture - (air.moisture - saturated) * (common.cooling / (air.temperature - surface))
    if line.value > (most := moisture(cooled.value, 1, pressure)):
        return sheet.adopt("stretch.outlet_moisture", "Повітря виходить з ділянки насиченим: {}.", _FOG.at(most))
    return sheet.step("stretch.outlet_moisture", "d_кін", "Вологовміст повітря в кінці ділянки", line, "г/кг")


def solve_stretch(common: Exchange, air: HumidState, coolant: tuple[Quantity, Quantity], tolerance: float) -> Stretch:
    warmest = air.temperature.value - common.cooling.value
    last = work_stretch(Scratch(), common, air, coolant, warmest)
    if math.isinf(last.area) or moisture(last.surface_temperature, 1, air.pressure.value) >= air.moisture.value:
        return last
    at_warmest = warmest - last.surface_temperature

    def excess(trial: float) -> float:
        nonlocal last
        if trial == warmest:
            return at_warmest
        last = work_stretch(Scratch(), common, air, coolant, trial)
        return trial - last.surface_temperature

    crossing(excess, min(coolant[0].value, coolant[1].value) - 1, warmest, tolerance)
    return last
