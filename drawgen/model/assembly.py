"""Parts and assemblies. Mass, position numbers, specifications and views all come from this one list."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from typing import Literal

import numpy as np

from calc.metals import Metal
from calc.printing import decimal
from drawgen.model.facets import Extent
from drawgen.model.solids import Pack, Solid, StandIn
from drawgen.model.space import Feature, Matrix, Placement, Vector


class Category(Enum):
    """The sections of a specification, in their order."""

    ASSEMBLY = "Складальні одиниці"
    PART = "Деталі"
    STANDARD = "Стандартні вироби"
    OTHER = "Інші вироби"


@dataclass(frozen=True)
class Material:
    """`name` is what the title block says, one line to the stock and one to the grade."""

    name: str
    density: float  # kg/m³
    hatching: Literal["metal", "nonmetal", "concrete"] = "metal"
    metal: str = "steel"  # by whose price it is costed


def sheet_of(metal: Metal, thickness: float) -> Material:
    standard = metal.plate_standard if thickness > 3 else metal.sheet_standard
    stock, standard = (metal.thin_stock, metal.thin_standard) if thickness < 0.3 else ("Лист", standard)
    return Material(f"{stock} {decimal(thickness)} {standard}\n{metal.sheet_grade}", metal.density, metal=metal.name)


def tube_of(metal: Metal, outer: float, wall: float) -> Material:
    name = f"Труба {decimal(outer)}×{decimal(wall)} {metal.tube_standard}\n{metal.grade}"
    return Material(name, metal.density, metal=metal.name)


@dataclass(frozen=True, eq=False)
class Part:
    key: str
    name: str
    material: Material
    solids: tuple[Solid, ...]
    category: Category = Category.PART
    features: Mapping[str, Feature] = field(default_factory=dict)
    size: str = ""  # what the specification says of a part that has no drawing
    estimated_mass: float | None = None  # of a purchased unit, whose solids are only its outline

    @cached_property
    def mass(self) -> float:
        if self.estimated_mass is not None:
            return self.estimated_mass
        return sum(solid.volume for solid in self.solids) * self.material.density * 1e-9

    def alone(self) -> Assembly:
        """The part as the subject of its own drawing."""
        return Assembly(self.key, self.name, (Entry(self, (Placement(),)),), self.features)


@dataclass(frozen=True, eq=False)
class Entry:
    """One row of a specification. A `pack` stands in for the pieces where they would be too close to draw."""

    item: Part | Assembly
    placements: tuple[Placement, ...]
    pack: Pack | StandIn | None = None

    @property
    def quantity(self) -> int:
        return len(self.placements)

    @property
    def mass(self) -> float:
        return self.quantity * self.item.mass


def bought(key: str, name: str, mass: float, *solids: Solid) -> Part:
    """A purchased unit, by its outline and its estimated mass."""
    return Part(key, name, Material("", 0), solids, Category.OTHER, estimated_mass=mass)


def entry(item: Part | Assembly, placements: Iterable[Placement] = (Placement(),)) -> Entry:
    return Entry(item, tuple(placements))


@dataclass(frozen=True)
class Batch:
    """Like pieces anywhere in an assembly. `owner` is the key of the top row that they belong to."""

    owner: str
    part: Part
    solids: tuple[Solid, ...]
    placements: tuple[Placement, ...]

    @cached_property
    def offsets(self) -> dict[Matrix, np.ndarray]:
        """Where the pieces stand, by how they are turned."""
        turned: dict[Matrix, list[Vector]] = {}
        for placement in self.placements:
            turned.setdefault(placement.turn, []).append(placement.offset)
        return {turn: np.array(offsets, float) for turn, offsets in turned.items()}


@dataclass(frozen=True, eq=False)
class Assembly:
    key: str
    name: str
    entries: tuple[Entry, ...]
    features: Mapping[str, Feature] = field(default_factory=dict)
    category = Category.ASSEMBLY

    @cached_property
    def mass(self) -> float:
        return sum(row.mass for row in self.entries)

    @cached_property
    def listed(self) -> list[Entry]:
        """The rows in the specification's order. Bought items go by the alphabet."""

        def order(row: Entry) -> tuple[int, str]:
            bought = row.item.category in (Category.STANDARD, Category.OTHER)
            return list(Category).index(row.item.category), row.item.name if bought else ""

        return sorted(self.entries, key=order)

    @cached_property
    def positions(self) -> dict[str, int]:
        return {row.item.key: number for number, row in enumerate(self.listed, 1)}

    def without(self, *keys: str) -> Assembly:
        """For a view that leaves some rows out. The rest keep their position numbers."""
        entries = (Entry(row.item, ()) if row.item.key in keys else row for row in self.entries)
        return Assembly(self.key, self.name, tuple(entries), self.features)

    def batches(self, finest_pitch: float = 0.0) -> Iterator[Batch]:
        """All the pieces, with a pack in place of those that repeat closer than `finest_pitch`."""
        for row in self.entries:
            item = row.item
            if isinstance(item, Assembly):
                for inner in item.batches(finest_pitch):
                    placements = tuple(own.within(outer) for outer in row.placements for own in inner.placements)
                    yield Batch(item.key, inner.part, inner.solids, placements)
            elif row.pack and row.pack.pitch < finest_pitch:
                if solids := row.pack.solids if isinstance(row.pack, StandIn) else (row.pack,):
                    yield Batch(item.key, item, solids, (Placement(),))
            else:
                yield Batch(item.key, item, item.solids, row.placements)

    @cached_property
    def _pieces(self) -> list[tuple[Solid, Placement]]:
        return [
            (solid, place)
            for batch in self.batches(float("inf"))
            for solid in batch.solids
            for place in batch.placements
        ]

    @cached_property
    def _boxes(self) -> np.ndarray:
        """Two opposite corners of each piece, as [piece, corner, axis]."""
        return np.array([[place(corner) for corner in solid.extent] for solid, place in self._pieces])

    @cached_property
    def extent(self) -> Extent:
        return tuple(self._boxes.min(axis=(0, 1)).tolist()), tuple(self._boxes.max(axis=(0, 1)).tolist())

    def extreme(self, axis: int, sign: int) -> Feature:
        """Where an overall dimension starts: on the piece that reaches furthest that way."""
        reach = (sign * self._boxes[:, :, axis]).max(axis=1)
        furthest = np.flatnonzero(reach > reach.max() - 1e-6)
        solid, place = self._pieces[furthest[self._boxes[furthest].sum(axis=(1, 2)).argmin()]]
        points = np.array([place(point) for point in solid.vertices()])
        middle = points[sign * points[:, axis] > (sign * points[:, axis]).max() - 1e-6].mean(axis=0)
        middle[axis] = sign * reach.max()
        return Feature(*middle.tolist())

    @cached_property
    def centre_of_mass(self) -> Vector:
        """Each piece counts at the middle of its heaviest solid."""
        moments = [0.0, 0.0, 0.0]
        for batch in self.batches():
            low, high = max(batch.solids, key=lambda solid: solid.volume).extent
            middle = ((low[0] + high[0]) / 2, (low[1] + high[1]) / 2, (low[2] + high[2]) / 2)
            for placement in batch.placements:
                moments = [total + batch.part.mass * at for total, at in zip(moments, placement(middle), strict=True)]
        return moments[0] / self.mass, moments[1] / self.mass, moments[2] / self.mass
