"""One candidate, calculated as a build would calculate it, and what it weighs and costs."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from calc.cost import CostInputs, priced_materials
from calc.messages import InputError, Message
from calc.worksheet import Scratch
from drawgen.calculation import Calculation, calculate
from drawgen.exchanger.closing import stock_masses
from drawgen.optimizing.spaces import Changes
from drawgen.project import project_from

Objective = Literal["mass", "price", "yearly"]
_DRIVE, _PUMP = 0.8, 0.6  # the efficiencies of a motor, and of a water pump
_FOAM_DENSITY = {"mineral-wool": 150, "foam-glass": 170, "pvc-foam": 90}  # kg/m³; other foams have 35
_KEPT = ("coil.rows", "coil.circuits", "coil.sections", "coil.margin", "core.layers", "core.passes", "core.sections")


@dataclass(frozen=True)
class Economy:
    tariff: float = 6.0  # UAH a kWh
    hours: float = 4000.0  # a year, at the design load
    years: float = 10.0
    insulation_price: float = 4000.0  # UAH a m³

    def yearly(self, price: Any, power: Any) -> Any:
        return price / self.years + power / 1e3 * self.hours * self.tariff

    def score(self, objective: Objective, mass: Any, price: Any, power: Any) -> Any:
        """Of numbers or of arrays."""
        return mass if objective == "mass" else price if objective == "price" else self.yearly(price, power)


@dataclass(frozen=True)
class Trial:
    changes: Changes
    faults: dict[str, Message]  # the checks that it fails, or its refusal
    mass: float = math.inf
    price: float = math.inf
    power: float = math.inf  # electric, W
    values: dict[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Bench:
    data: dict[str, Any]
    folder: Path
    economy: Economy
    objective: Objective
    excused: frozenset[str] = frozenset()  # warnings that the search cannot mend

    def calculated(self, changes: Changes) -> Calculation:
        return calculate(project_from(self.data, self.folder, changes.items(), documents=False))

    def tried(self, changes: Changes) -> Trial:
        try:
            return self.measured(changes, self.calculated(changes))
        except InputError as error:
            return Trial(changes, {error.faults[0].key: error.faults[0].message})

    def measured(self, changes: Changes, done: Calculation) -> Trial:
        values = {name: quantity.value for name, quantity in done.sheet.values.items()}
        faults = {
            check.name: check.message
            for check in done.sheet.checks
            if not check.passed and check.name not in self.excused
        }
        measures = self._store(done, values) if "plant.power" in values else _exchanger(done, values)
        return Trial(changes, faults, *measures, {name: values[name] for name in _KEPT if name in values})

    def score(self, trial: Trial) -> float:
        return float(self.economy.score(self.objective, trial.mass, trial.price, trial.power))

    def _store(self, done: Calculation, values: Mapping[str, float]) -> tuple[float, float, float]:
        """Its insulation alone, and its compressors."""
        fabric = done.design.store.fabric  # type: ignore[attr-defined]
        volume = fabric.insulation_volume
        return (
            volume * _FOAM_DENSITY.get(fabric.building.insulation, 35),
            volume * self.economy.insulation_price,
            values["plant.power"],
        )


def default_prices() -> CostInputs:
    return CostInputs.model_validate({"labour": "1 h", "hourly_rate": 1})


def _exchanger(done: Calculation, values: Mapping[str, float]) -> tuple[float, float, float]:
    """With no `[cost]`, the price is that of the materials and bought items."""
    count = values.get("coil.sections") or values["core.sections"]
    price = (
        values.get("cost.selling_price")
        or priced_materials(Scratch(), default_prices(), stock_masses(done.design.assembly)).value
    )
    shaft = (
        values["fan.power"]
        if "fan.power" in values
        else values["water.pressure_drop"] * values["water.mass_flow"] / 1e3 / _PUMP
    )
    return count * values["mass"], count * price, shaft / _DRIVE
