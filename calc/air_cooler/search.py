"""The search for a cooler's coil, and for the conditions that the file leaves open."""

import math
from dataclasses import dataclass, replace
from functools import cache

from calc.air_cooler import limits
from calc.air_cooler.inputs import CoolerInputs
from calc.air_cooler.process import EXACT, ROUGH, Process, solve_process
from calc.air_cooler.room import Room
from calc.air_cooler.task import Conditions, Task, set_task
from calc.coil.arrangement import Arrangement, best_circuited, built_area, faces, front_length, row_counts
from calc.coil.inputs import MOST_ROWS
from calc.expression import Quantity
from calc.messages import refusal
from calc.solve import crossing, round_up
from calc.worksheet import Scratch, known

_WIDEST_NOZZLE = 2.8e-3  # m² of bore: a wider one would need a header beyond the standard pipes


@dataclass(frozen=True)
class Solution:
    conditions: Conditions
    built: Arrangement
    process: Process
    margin: float
    matched: bool = True  # to the moisture of the room


class Search:
    def __init__(self, inputs: CoolerInputs, room: Room | None) -> None:
        self._inputs, self._room = inputs, room

    def _task(self, conditions: Conditions) -> Task:
        return set_task(Scratch(), self._inputs, self._room, conditions)

    def _at(self, conditions: Conditions, built: Arrangement, tolerance: float) -> Solution:
        task = self._task(conditions)
        process = solve_process(task, built, tolerance)
        area = built_area(Scratch(), built, task.surface).value
        return Solution(conditions, built, process, area / process.required - 1)

    def solve(self) -> Solution:
        """Without frost, and again with it if most of the wet surface turns out below 0 °C."""
        start = limits.starting_conditions(self._inputs, self._room)
        found = self._arranged(start)
        if found.process.frozen_share(even_dry="frost" in self._inputs.coil.model_fields_set) > 0.5:
            limits.refuse_choking_frost(self._inputs.coil)
            found = self._arranged(replace(start, frosted=True))
        limits.refuse_more_units(self._inputs, round(found.built.sections.value))
        return found

    def _arranged(self, conditions: Conditions) -> Solution:
        coil, task = self._inputs.coil, self._task(conditions)
        front = front_length(Scratch(), task.surface, task.volume_flow, self._inputs.air.velocity)
        least, duty = coil.margin.value if coil.margin else 0, self._room.duty if self._room else task.sensible
        for rows in row_counts(coil):
            found = self._matched(conditions, self._circuited(task, front, rows, duty), ROUGH)
            duty, task = duty.at(found.process.duty), self._task(found.conditions)
            built = self._circuited(task, front, rows, duty)
            if (built.circuits.value, built.sections.value) != (found.built.circuits.value, found.built.sections.value):
                found = self._matched(conditions, built, ROUGH)
            if coil.rows or found.margin >= least - 0.02:
                found = self._matched(conditions, built, EXACT)
                if found.matched and math.isfinite(found.process.required) and (coil.rows or found.margin >= least):
                    return found
        floating = getattr(self._inputs.coolant, self._inputs.coolant.coldest_key) is not None
        if self._room and self._room.supply.humidity > 0.97 and not floating:
            raise limits.supply_too_cold()
        if not (floating and found.matched):
            raise limits.moisture_unmatched(self._inputs, floating=floating)
        if math.isinf(found.process.required):
            raise limits.crossed(self._inputs)
        raise refusal(
            "air.velocity" if coil.length else "room.supply_difference" if self._room else "air.outlet",
            f"even {MOST_ROWS} rows do not cool the air so far; take a colder coolant, slower air or closer fins",
            f"навіть {MOST_ROWS} рядів так не охолоджують повітря; "
            "потрібні холодніший холодоносій, менша швидкість повітря або менший крок ребер",
        )

    def _circuited(self, task: Task, front: float, rows: int, duty: Quantity) -> Arrangement:
        def flows_freely(built: Arrangement) -> bool:
            trial = Scratch()
            return task.coolant.flows_freely(trial, task.coolant.inside(trial, duty, built, task.surface))

        key, units = ("room", self._room.units) if self._room else ("air.mass_flow", 1)
        coil = self._inputs.coil
        if not (coil.length or (self._inputs.room and self._inputs.room.units)):
            inside = task.coolant.inside(Scratch(), duty, next(faces(coil, front, rows, key, units)), task.surface)
            ends = task.coolant.ends(inside).items()
            section = max((inside.mass_flow / density).value / end.fastest for end, density in ends)
            units = max(units, math.ceil(section / _WIDEST_NOZZLE))
        return best_circuited(faces(coil, front, rows, key, units), flows_freely)

    def _matched(self, conditions: Conditions, built: Arrangement, tolerance: float) -> Solution:
        if self._inputs.is_rated:
            found = self.rated(conditions, built, tolerance)
            return self._at(replace(conditions, outlet=round_up(found.conditions.outlet, 0.001)), built, tolerance)
        if not self._room:
            return self._at(conditions, built, tolerance)
        # A room that gains no moisture dries until its coil is only just wet, and no further.
        gains = self._room.moisture.value > 0
        wanted = self._room.moisture.value / self._room.air_flow.value if gains else 1e-6
        floating = getattr(self._inputs.coolant, self._inputs.coolant.coldest_key) is not None
        sign = 1 if floating else -1

        @cache
        def at(value: float) -> Solution:
            trial = replace(conditions, humidity=value) if floating else replace(conditions, coldest=value)
            return self._at(trial, built, tolerance)

        if floating:
            low, high = 0.05, 1.0 if gains else conditions.humidity
        else:  # a much colder refrigerant chokes its circuits and dries less, so the warmest crossing is bracketed
            coldest, high = limits.coolant_range(self._inputs)
            while (low := max(high - 4, coldest)) > coldest and at(low).process.drying < wanted:
                high = low
        found = at(crossing(lambda value: sign * (at(value).process.drying - wanted), low, high, 10 * tolerance))
        unmatched = gains and abs(found.process.drying - wanted) > (0.01 + 300 * tolerance) * wanted + 1e-7
        return replace(found, matched=False) if unmatched else found

    def rated(self, conditions: Conditions, built: Arrangement, tolerance: float = EXACT) -> Solution:
        """With the air's outlet at which the stretches fill the built surface."""
        inlet = self._task(conditions).air.temperature.value
        coldest = conditions.coldest - 8 * self._inputs.coolant.boils  # a blend starts to boil below its dew point

        def at(outlet: float) -> Solution:
            return self._at(replace(conditions, outlet=outlet), built, tolerance)

        def spare(outlet: float) -> float:
            ratio = at(outlet).margin + 1
            return (ratio - 1) / (ratio + 1)

        return at(crossing(spare, coldest, inlet - 0.01, 10 * tolerance))


def rate_as_built(inputs: CoolerInputs, task: Task, found: Solution, coolant_flow: Quantity) -> Solution:
    """The same air and the same flow of liquid, through the whole built surface."""
    humidity = known("φ_1", "", found.conditions.humidity, "%")
    air = {"inlet": task.air.temperature, "inlet_humidity": humidity, "mass_flow": task.air_flow}
    liquid = {} if inputs.coolant.boils else {"mass_flow": coolant_flow, "rise": None, "outlet": None}
    fixed = {
        "room": None,
        "air": inputs.air.model_copy(update={**air, "volume_flow": None, "outlet": None}),
        "coolant": inputs.coolant.model_copy(update=liquid),
    }
    return Search(inputs.model_copy(update=fixed), None).rated(found.conditions, found.built, 1e-6)
