"""Properties of refrigerants and dry air, from CoolProp.

Temperatures are in °C, all else in SI. Enthalpy and entropy are on the IIR reference, as on
users' charts: 200 kJ/kg and 1 kJ/(kg·K) for saturated liquid at 0 °C.
"""

from dataclasses import dataclass, replace
from functools import cache, lru_cache
from types import ModuleType
from typing import Any

from calc.tables import table
from calc.units import ZERO_CELSIUS

REFRIGERANTS = {name: (name, *entry.get("spellings", ())) for name, entry in table("refrigerants").items()}


class PropertyError(ValueError):
    """A state lies outside what CoolProp can give."""


@dataclass(frozen=True)
class State:
    temperature: float
    pressure: float
    enthalpy: float
    entropy: float
    density: float
    quality: float | None  # None outside the dome


@dataclass(frozen=True)
class Transport:
    density: float
    heat_capacity: float
    viscosity: float
    conductivity: float


@cache
def coolprop() -> ModuleType:
    """Imported at first use: it takes longer than all the rest, and reading a project does not need it."""
    import CoolProp.CoolProp as library

    module: ModuleType = library
    return module


class Fluid:
    """One reused CoolProp state, which is far quicker than `PropsSI`. Not for several threads."""

    def __init__(self, name: str) -> None:
        self.name = name
        self._state: Any = coolprop().AbstractState("HEOS", name)
        self._enthalpy_shift = self._entropy_shift = 0.0

    def _update(self, inputs: str, first: float, second: float, phase: str = "not_imposed") -> State:
        state = self._state
        try:
            state.specify_phase(getattr(coolprop(), f"iphase_{phase}"))
            state.update(getattr(coolprop(), f"{inputs}_INPUTS"), first, second)
            return State(
                state.T() - ZERO_CELSIUS,
                state.p(),
                state.hmass() + self._enthalpy_shift,
                state.smass() + self._entropy_shift,
                state.rhomass(),
                state.Q() if 0 <= state.Q() <= 1 else None,
            )
        except ValueError as error:
            raise PropertyError(f"{self.name}: {error}") from error

    def _transport(self) -> Transport:
        state = self._state
        try:
            return Transport(state.rhomass(), state.cpmass(), state.viscosity(), state.conductivity())
        except ValueError as error:
            raise PropertyError(f"{self.name}: {error}") from error

    def gas(self, pressure: float, temperature: float) -> State:
        return self._update("PT", pressure, temperature + ZERO_CELSIUS, "gas")

    def gas_transport(self, pressure: float, temperature: float) -> Transport:
        self.gas(pressure, temperature)
        return self._transport()


class Refrigerant(Fluid):
    """Blends refuse (T, quality) inside the dome, so saturated states are found from pressure."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        entry = table("refrigerants")[name]
        self.is_ammonia = name == "R717"
        self.is_blend: bool = entry.get("blend", False)
        self.is_flammable: bool = entry.get("flammable", False)
        self.discharge_limit: float = entry["discharge_limit"]
        self.critical_temperature: float = self._state.T_critical() - ZERO_CELSIUS
        self.critical_pressure: float = self._state.p_critical()
        self.molar_mass: float = self._state.molar_mass()
        reference = self._update("QT", 0, ZERO_CELSIUS)
        self._enthalpy_shift, self._entropy_shift = 200e3 - reference.enthalpy, 1e3 - reference.entropy
        # Saturation is solved by iteration, and asked for again and again. A known state leaves CoolProp's unchanged.
        self._known_saturated = lru_cache(maxsize=256)(self._update)
        self.saturated_transport = lru_cache(maxsize=64)(self._saturated_transport)

    def at_temperature(self, temperature: float, quality: int) -> State:
        """The bubble point (quality 0) or the dew point (quality 1)."""
        return self._known_saturated("QT", quality, temperature + ZERO_CELSIUS)

    def saturated(self, pressure: float, quality: float) -> State:
        return self._known_saturated("PQ", pressure, quality)

    def _saturated_transport(self, pressure: float, quality: int) -> Transport:
        state = self._update("PQ", pressure, quality)
        return self._vapour_transport(pressure, state.temperature) if quality else self._transport()

    def vapour(self, pressure: float, temperature: float) -> State:
        dew = self.saturated(pressure, 1)
        return dew if temperature < dew.temperature + 1e-3 else self.gas(pressure, temperature)

    def liquid(self, pressure: float, temperature: float) -> State:
        bubble = self.saturated(pressure, 0)
        if temperature > bubble.temperature - 1e-3:
            return bubble
        return self._update("PT", pressure, temperature + ZERO_CELSIUS, "liquid")

    def transport(self, pressure: float, temperature: float, *, liquid: bool) -> Transport:
        """Of one phase, at saturation if the temperature is not past it."""
        state = (self.liquid if liquid else self.vapour)(pressure, temperature)
        if state.quality is not None:  # a saturated state may come from memory, with CoolProp's left elsewhere
            self._update("PQ", pressure, state.quality)
        return self._transport() if liquid else self._vapour_transport(pressure, temperature)

    def _vapour_transport(self, pressure: float, temperature: float) -> Transport:
        """CoolProp fails on the conductivity of some cold vapours; a somewhat warmer one then gives it."""
        density = self._state.rhomass()
        for warmer in range(5, 45, 5):
            try:
                return replace(self._transport(), density=density)
            except PropertyError:
                self.gas(pressure, temperature + warmer)
        return replace(self._transport(), density=density)

    def at_enthalpy(self, pressure: float, enthalpy: float) -> State:
        return self._update("HmassP", enthalpy - self._enthalpy_shift, pressure)

    def at_entropy(self, pressure: float, entropy: float) -> State:
        return self._update("PSmass", pressure, entropy - self._entropy_shift)


@cache
def refrigerant(name: str) -> Refrigerant:
    return Refrigerant(name)


@cache
def dry_air() -> Fluid:
    return Fluid("Air")
