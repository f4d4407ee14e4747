"""Thousands of coils at once: the note's formulas for one zone, on arrays, with the face not yet in whole tubes."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from calc.air_condenser.one_zone import wall_flux
from calc.air_condenser.task import Task
from calc.coil.air_side import air_side
from calc.coil.inputs import MOST_ROWS
from calc.coil.surface import finned_surface, reduced_conductance
from calc.expression import Quantity
from calc.metals import METALS
from calc.worksheet import Scratch, chosen, known

SIZES = (
    "tube_outer_diameter",
    "tube_inner_diameter",
    "transverse_pitch",
    "longitudinal_pitch",
    "fin_thickness",
    "fin_pitch",
)


class _Sieve(Scratch):
    """Keeps, for each candidate, whether it is inside every range."""

    passed: Any = True

    def within(self, *arguments: Any, **keywords: object) -> None:
        _, _, quantity, low, high = arguments[:5]
        value = np.round(quantity.value / quantity.unit.factor, 9)
        self.passed = self.passed & (value >= low) & (value <= high)


@dataclass(frozen=True)
class Screened:
    """Each is indexed by [candidate, rows − 1], in SI."""

    in_range: np.ndarray
    surface: np.ndarray  # built over required
    resistance: np.ndarray
    face: np.ndarray
    tube_mass: np.ndarray
    fin_mass: np.ndarray


def screen(task: Task, sizes: Mapping[str, np.ndarray], staggered: np.ndarray, velocity: np.ndarray) -> Screened:
    """`sizes` are the candidates' values of `SIZES`, in metres."""
    columns = np.zeros((6, len(velocity), MOST_ROWS))
    for arrangement, own in (("inline", ~staggered), ("staggered", staggered)):
        if own.any():
            with np.errstate(all="ignore"):  # far out of range, a correlation gives nonsense that its range then drops
                columns[:, own] = _arranged(
                    task, arrangement, {name: size[own] for name, size in sizes.items()}, velocity[own]
                )
    return Screened(np.isfinite(columns).all(axis=0) & (columns[0] > 0), *columns[1:])


def _arranged(task: Task, arrangement: str, sizes: Mapping[str, Any], speeds: Any) -> np.ndarray:
    given: dict[str, Quantity] = {name: getattr(task.inputs.coil, name).at(size) for name, size in sizes.items()}
    coil, velocity = (
        task.inputs.coil.model_copy(update={**given, "arrangement": arrangement}),
        known("w", "", speeds, "м/с"),
    )
    surface = finned_surface(Scratch(), coil)
    front = task.air.volume_flow / velocity / surface.free_area
    tube = (
        np.pi
        / 4
        * (sizes["tube_outer_diameter"] ** 2 - sizes["tube_inner_diameter"] ** 2)
        * METALS[coil.tube_material].density
    )
    fins = (surface.fin_area * coil.fin_thickness / 2).value * METALS[coil.fin_material].density
    by_rows = []
    for rows in range(1, MOST_ROWS + 1):
        sieve, length = _Sieve(), front * rows
        outside = air_side(sieve, surface, chosen("z", "", rows), task.air.at(velocity))
        conductance = reduced_conductance(sieve, surface, outside.coefficient)
        flux = wall_flux(sieve, conductance, task.air, task.fluid, coil.tube_inner_diameter).flux
        ratio = length * surface.inner_area * flux / task.cycle.condenser_duty
        drop, face = outside.resistance(sieve, "air.pressure_drop"), front * coil.transverse_pitch
        by_rows.append((sieve.passed, ratio.value, drop.value, face.value, length.value * tube, length.value * fins))
    return np.moveaxis(np.array(by_rows, float), 0, -1)
