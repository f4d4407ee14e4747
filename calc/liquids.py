"""Water, glycols and brines, from CoolProp. Temperatures are in °C, all else in SI."""

from functools import cache
from typing import Any

from calc.fluids import PropertyError, Transport, coolprop
from calc.tables import table
from calc.units import ZERO_CELSIUS

LIQUIDS = {name: tuple(entry["spellings"]) for name, entry in table("coolants").items()}
_PRESSURE = 1e6  # Pa: a liquid's properties hardly depend on it


class Liquid:
    def __init__(self, name: str, concentration: float) -> None:
        entry = table("coolants")[name]
        self.name: str = entry["spellings"][0]
        self.genitive: str = entry["genitive"]
        self.is_brine: bool = entry.get("brine", False)
        self._state: Any = coolprop().AbstractState("INCOMP" if "strongest" in entry else "HEOS", entry["coolprop"])
        self.freezing = 0.0
        if "strongest" in entry:
            self._state.set_mass_fractions([concentration])
            self.freezing = self._state.keyed_output(coolprop().iT_freeze) - ZERO_CELSIUS
        self.warmest: float = min(self._state.Tmax() - ZERO_CELSIUS, 95)

    def _at(self, temperature: float) -> Any:
        """A solver's trial may pass the range; it gets the properties at the range's end."""
        within = min(max(temperature, self.freezing + 0.02), self.warmest - 0.01)
        try:
            self._state.update(coolprop().PT_INPUTS, _PRESSURE, within + ZERO_CELSIUS)
        except ValueError as error:
            raise PropertyError(f"{self.name}: {error}") from error
        return self._state

    def transport(self, temperature: float) -> Transport:
        state = self._at(temperature)
        return Transport(state.rhomass(), state.cpmass(), state.viscosity(), state.conductivity())

    def enthalpy(self, temperature: float) -> float:
        return float(self._at(temperature).hmass())


@cache
def liquid(name: str, concentration: float = 0.0) -> Liquid:
    return Liquid(name, concentration)
