"""Where a coil's tubes lie, and how they are joined into circuits.

The fins fill 0 ≤ x ≤ length, 0 ≤ y ≤ depth and 0 ≤ z ≤ height. Air leaves past row 0, at y = 0.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from calc.coil.inputs import CoilInputs

Tube = tuple[int, int]  # its row, and its level from the top


@dataclass(frozen=True)
class Bundle:
    coil: CoilInputs
    rows: int
    levels: int
    circuits: int
    length: float
    height: float
    depth: float
    fin_count: int
    path: str = "draining"  # or "counter" or "parallel", to the air

    @property
    def levels_per_circuit(self) -> int:
        return self.levels // self.circuits

    @property
    def circuit_pitch(self) -> float:
        return self.levels_per_circuit * self.coil.transverse_pitch.mm

    @property
    def tubes(self) -> list[Tube]:
        return [(row, level) for row in range(self.rows) for level in range(self.levels)]

    def centre(self, tube: Tube) -> tuple[float, float]:
        """A tube's y and z."""
        row, level = tube
        drop = level + 0.5 + (0.5 if self.coil.staggered and row % 2 else 0)
        return (row + 0.5) * self.coil.longitudinal_pitch.mm, self.height - drop * self.coil.transverse_pitch.mm

    def circuit(self, index: int) -> list[Tube]:
        """From the front header to the rear one. Parallel flow is counterflow's circuit, run backwards.

        A draining circuit crosses all the rows at one level before it steps down. The others finish a row first.
        """
        first = index * self.levels_per_circuit
        if self.path != "draining":
            levels = range(first, first + self.levels_per_circuit)
            return [(row, level) for row in range(self.rows) for level in levels[:: -1 if row % 2 else 1]]
        return [
            (self.rows - 1 - row if step % 2 else row, first + step)
            for step in range(self.levels_per_circuit)
            for row in range(self.rows)
        ]

    def bends(self, circuits: int | None = None) -> Iterator[tuple[Tube, Tube, bool]]:
        """Each pair of joined tubes, and whether the bend is at the right end. Circuits start at the left."""
        for index in range(circuits or self.circuits):
            for number, (before, after) in enumerate(pairwise(self.circuit(index))):
                yield before, after, number % 2 == 0

    @property
    def enters_in_front(self) -> bool:
        return self.path != "parallel"

    @property
    def rear_at_right(self) -> bool:
        return len(self.circuit(0)) % 2 == 1
