"""Flow along a capillary, in small steps of pressure, with both phases moving as one and in equilibrium."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calc.fluids import Refrigerant

ROUGHNESS = 1.5e-6  # m, of drawn copper
ENTRY = 1.5  # velocity heads lost at the mouth
_STEPS = 120


@dataclass(frozen=True)
class Station:
    length: float
    pressure: float
    temperature: float
    quality: float
    volume: float
    viscosity: float
    friction: float


@dataclass(frozen=True)
class Dome:
    """The saturation line between two pressures, as a table."""

    fluid: Refrigerant
    low: float
    high: float

    @cached_property
    def _columns(self) -> np.ndarray:
        rows = []
        for pressure in np.geomspace(self.low, self.high, 40).tolist():
            liquid, vapour = (self.fluid.saturated(pressure, quality) for quality in (0, 1))
            viscosities = (self.fluid.saturated_transport(pressure, quality).viscosity for quality in (0, 1))
            ends = liquid.temperature, vapour.temperature, liquid.enthalpy, vapour.enthalpy
            rows.append((math.log(pressure), *ends, 1 / liquid.density, math.log(vapour.density), *viscosities))
        return np.array(rows).T

    def _where(self, column: int, value: float) -> list[float]:
        places = self._columns[column]
        upper = min(max(int(places.searchsorted(value)), 1), len(places) - 1)
        share = (value - places[upper - 1]) / (places[upper] - places[upper - 1])
        row: list[float] = ((1 - share) * self._columns[:, upper - 1] + share * self._columns[:, upper]).tolist()
        return row

    def station(self, pressure: float, stagnation: float, flux: float, bore: float, length: float) -> Station:
        """`stagnation` is the enthalpy with the kinetic energy. A subcooled liquid is like a saturated one as cold."""
        _, bubble, dew, liquid, vapour, small, density, thick, thin = self._where(0, math.log(pressure))
        swell, spare = math.exp(-density) - small, stagnation - liquid - (flux * small) ** 2 / 2
        if spare <= 0:
            _, temperature, _, _, _, volume, _, viscosity, _ = self._where(3, stagnation)
            quality = 0.0
        else:
            square, linear = (flux * swell) ** 2 / 2, vapour - liquid + flux**2 * small * swell
            quality = 2 * spare / (linear + math.sqrt(linear**2 + 4 * square * spare))
            temperature, volume = bubble + quality * (dew - bubble), small + quality * swell
            viscosity = 1 / (quality / thin + (1 - quality) / thick)
        reynolds = flux * bore / viscosity
        friction = max(64 / reynolds, 0.11 * (ROUGHNESS / bore + 68 / reynolds) ** 0.25)
        return Station(length, pressure, temperature, quality, volume, viscosity, friction)


def stride(start: Station, end: Station, flux: float, bore: float) -> float:
    """The length in which friction takes what acceleration leaves of a step's pressure."""
    left = start.pressure - end.pressure - flux**2 * (end.volume - start.volume)
    return 8 * bore * left / ((start.friction + end.friction) * (start.volume + end.volume) * flux**2)


def march(dome: Dome, flow: float, bore: float, enthalpy_at: Callable[[float], float]) -> list[Station]:
    """From the mouth to the dome's low pressure, or to where the flow chokes: no further length lowers the pressure."""
    flux = 4 * flow / (math.pi * bore**2)
    inlet = dome.high - ENTRY * flux**2 * dome.station(dome.high, enthalpy_at(0), flux, bore, 0).volume / 2
    stations = [dome.station(max(inlet, dome.low), enthalpy_at(0), flux, bore, 0)]
    for pressure in np.linspace(stations[0].pressure ** 0.5, dome.low**0.5, _STEPS + 1)[1:].tolist():
        last = stations[-1]
        length = last.length
        for _ in range(3):  # the heat that is lost on a step depends on its length
            station = dome.station(pressure**2, enthalpy_at(length), flux, bore, 0)
            length = last.length + max(stride(last, station, flux, bore), 0)
        if length == last.length:
            break
        stations.append(Station(length, *list(vars(station).values())[1:]))
    return stations
