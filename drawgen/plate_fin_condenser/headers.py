"""A core's four headers: half cylinders with flat caps, partitions between passes, and nozzles.

In its own coordinates a header runs along X, lies on the plane y = 0 and bulges towards −Y.
"""

import math
from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from calc.metals import Metal
from calc.piping import PipeSize
from calc.plate_fin_condenser.pressure_parts import Shell
from calc.printing import decimal
from calc.solve import round_up
from drawgen.model.assembly import Part, sheet_of, tube_of
from drawgen.model.prism import Prism
from drawgen.model.space import Feature, Placement, X, Y, disc, ring

PARTITION = 3.0  # mm thick: it holds only the difference of pressure between two passes
_STICK_OUT = 70.0
_CLEARANCE = 0.5


@dataclass(frozen=True)
class Branch:
    name: str
    title: str
    pipe: PipeSize
    station: float  # along the header


@dataclass(frozen=True)
class HeaderModel:
    key: str
    name: str
    kind: str  # the two headers of one stream have the same caps and partitions
    sizes: Shell
    metal: Metal
    length: float
    branches: tuple[Branch, ...]
    partitions: tuple[float, ...]
    placement: Placement

    def _half(self, whole: shapely.Polygon) -> BaseGeometry:
        reach = self.sizes.outer
        return whole.intersection(shapely.box(-reach, -reach, 0, reach))

    @property
    def holes(self) -> list[float]:
        return [branch.pipe.outer + _CLEARANCE for branch in self.branches]

    def shell(self) -> Part:
        sizes = self.sizes
        holes = tuple(
            Prism(Y, disc(hole / 2, one.station), -sizes.outer, 0)
            for one, hole in zip(self.branches, self.holes, strict=True)
        )
        lost = sum(hole.profile.area for hole in holes) * sizes.wall
        solid = Prism(X, self._half(ring(sizes.outer, sizes.bore)), 0, self.length, holes, hole_volume=lost)
        return Part(self.key, self.name, sheet_of(self.metal, sizes.wall), (solid,))

    def _plug(self, key: str, name: str, thickness: float) -> Part:
        solid = Prism(X, self._half(disc(self.sizes.bore / 2)), 0, thickness)
        size = f"півкруг R{decimal(self.sizes.bore / 2)} мм"
        return Part(f"{self.kind}_{key}", name, sheet_of(self.metal, thickness), (solid,), size=size)

    def _tip(self) -> float:
        return round_up(self.sizes.outer / 2 + _STICK_OUT, 5)

    def pieces(self) -> list[tuple[Part, Placement]]:
        """All its parts, in the coordinates of the core."""
        cap, partition = self._plug("cap", "Денце", self.sizes.cap), self._plug("partition", "Перегородка", PARTITION)
        own = [
            (self.shell(), Placement()),
            *((cap, Placement((x, 0, 0))) for x in (0, self.length - self.sizes.cap)),
            *((partition, Placement((x - PARTITION / 2, 0, 0))) for x in self.partitions),
        ]
        for one in self.branches:
            seat = math.floor(math.sqrt(self.sizes.bore**2 - one.pipe.outer**2) / 2)
            tube = Prism(Y, ring(one.pipe.outer, one.pipe.bore), -self._tip(), -seat, is_round=True)
            material, size = tube_of(self.metal, one.pipe.outer, one.pipe.wall), f"L = {decimal(self._tip() - seat)} мм"
            key = "water_nozzle" if self.kind == "water" else f"{one.name}_nozzle"
            own.append((Part(key, one.title, material, (tube,), size=size), Placement((one.station, 0, 0))))
        return [(part, placement.within(self.placement)) for part, placement in own]

    def features(self) -> dict[str, Feature]:
        return {
            f"{one.name}.nozzle": Feature(*self.placement((one.station, -self._tip(), 0)), one.pipe.outer / 2)
            for one in self.branches
        }
