"""Humid air. Moisture and enthalpy are for a kilogram of dry air; below 0 °C, saturation is over ice."""

import math
from dataclasses import dataclass
from functools import cache

from calc.expression import Expression, Number, Quantity
from calc.fluids import coolprop
from calc.printing import decimal
from calc.solve import crossing
from calc.units import ZERO_CELSIUS
from calc.worksheet import Worksheet, chosen, known

ATMOSPHERE = chosen("p_б", "атмосферний тиск", 101.325, "кПа")
DRY_HEAT = known("c_с", "теплоємність сухого повітря", 1006, "кДж/(кг·К)")
VAPOUR_HEAT = known("c_пар", "теплоємність водяної пари", 1860, "кДж/(кг·К)")
VAPORISATION = known("r_0", "теплота пароутворення води за 0\u00a0°С", 2501e3, "кДж/кг")
FUSION = known("r_л", "теплота замерзання води", 334e3, "кДж/кг")
_GAS_CONSTANT = known("R_с", "газова стала сухого повітря", 287.05, "Дж/(кг·К)", 2)
_RATIO = 0.622  # of the molar masses of water and air


@cache
def _log_saturation(degrees: int, pressure: float) -> float:
    return math.log(coolprop().HAPropsSI("P_w", "T", degrees + ZERO_CELSIUS, "P", pressure, "R", 1))


def saturation_pressure(temperature: float, pressure: float) -> float:
    """CoolProp's is slow, so it is taken at whole degrees and joined in its logarithm, within 0.01 %."""
    below = math.floor(temperature)
    low, high = _log_saturation(below, pressure), _log_saturation(below + 1, pressure)
    return math.exp(low + (high - low) * (temperature - below))


def moisture(temperature: float, humidity: float, pressure: float) -> float:
    vapour = humidity * saturation_pressure(temperature, pressure)
    return _RATIO * vapour / (pressure - vapour)


def enthalpy(temperature: float, content: float) -> float:
    return DRY_HEAT.value * temperature + content * (VAPORISATION.value + VAPOUR_HEAT.value * temperature)


def real_enthalpy(temperature: float, content: float, pressure: float) -> float:
    """CoolProp's own, against which a balance is checked."""
    return float(coolprop().HAPropsSI("H", "T", temperature + ZERO_CELSIUS, "P", pressure, "W", content))


@dataclass(frozen=True)
class HumidState:
    temperature: Quantity
    moisture: Quantity
    pressure: Quantity

    @property
    def enthalpy(self) -> Expression:
        return DRY_HEAT * self.temperature + self.moisture * (VAPORISATION + VAPOUR_HEAT * self.temperature)

    @property
    def heat_capacity(self) -> Expression:
        return DRY_HEAT + VAPOUR_HEAT * self.moisture

    @property
    def density(self) -> Expression:
        """Of the dry air in it."""
        absolute = self.temperature + Number(ZERO_CELSIUS, "К")
        return self.pressure / (_GAS_CONSTANT * absolute * (1 + self.moisture / _RATIO))

    @property
    def humidity(self) -> float:
        pressure, content = self.pressure.value, self.moisture.value
        return pressure * content / (_RATIO + content) / saturation_pressure(self.temperature.value, pressure)

    @property
    def wet_bulb(self) -> float:
        """Taken on the line of equal enthalpy, which puts it within 0.3 K."""
        pressure, own = self.pressure.value, self.enthalpy.value
        return crossing(lambda t: enthalpy(t, moisture(t, 1, pressure)) - own, -90, self.temperature.value)

    @property
    def dew_point(self) -> float:
        pressure, content = self.pressure.value, self.moisture.value
        return crossing(lambda t: math.log(moisture(t, 1, pressure) / content), -90, self.temperature.value)


def humid_state(
    sheet: Worksheet, name: str, index: str, of: str, temperature: Quantity, humidity: Quantity, pressure: Quantity
) -> HumidState:
    """`of` says which air it is: "повітря на вході"."""
    meaning = f"тиск насиченої водяної пари за {decimal(temperature.value)}\u00a0°С\u00a0<source:coolprop>"
    saturated = known(f"p″_{index}", meaning, saturation_pressure(temperature.value, pressure.value), "кПа")
    formula = _RATIO * humidity * saturated / (pressure - humidity * saturated)
    return HumidState(temperature, sheet.step(name, f"d_{index}", f"Вологовміст {of}", formula, "г/кг"), pressure)
