"""A coil's tubes, return bends, elbows and headers, each in its own coordinates with its length along X."""

import math
from dataclasses import dataclass

import shapely

from calc.coil.pressure_parts import is_brazed, socket_depth
from calc.metals import METALS, Metal
from calc.piping import Header
from calc.printing import decimal
from calc.solve import round_up
from drawgen.coil.bundle import Bundle
from drawgen.model.assembly import Part, sheet_of, tube_of
from drawgen.model.pipe import Pipe
from drawgen.model.plates import Series
from drawgen.model.prism import Prism
from drawgen.model.space import Feature, Vector, X, Y, Z, disc, ring

CLEARANCE = 0.2  # mm between a tube and a hole that it is pushed into
_CHORDS = 16  # to a quarter turn


def _arc(centre: tuple[float, float], radius: float, quarters: int) -> list[Vector]:
    """In the XZ plane, from the bottom of the circle, counter-clockwise."""
    angles = (math.pi / 2 * step / _CHORDS for step in range(quarters * _CHORDS + 1))
    return [(centre[0] + radius * math.sin(angle), 0, centre[1] - radius * math.cos(angle)) for angle in angles]


@dataclass(frozen=True)
class Pipework:
    bundle: Bundle

    @property
    def metal(self) -> Metal:
        return METALS[self.bundle.coil.tube_material]

    @property
    def outer(self) -> float:
        return self.bundle.coil.tube_outer_diameter.mm

    @property
    def inner(self) -> float:
        return self.bundle.coil.tube_inner_diameter.mm

    @property
    def wall(self) -> float:
        return (self.outer - self.inner) / 2

    @property
    def brazed(self) -> bool:
        return is_brazed(self.bundle.coil)

    @property
    def straight(self) -> float:
        """The straight end of a bend or an elbow, and the free end of a tube beyond its tube sheet."""
        return self.socket + 4

    @property
    def socket(self) -> float:
        """The depth of a brazed joint."""
        return socket_depth(self.bundle.coil)

    def _bent(self, key: str, name: str, path: list[Vector], features: dict[str, Feature]) -> Part:
        material = tube_of(self.metal, self.outer, self.wall)
        return Part(key, name, material, (Pipe(tuple(path), self.outer, self.inner),), features=features)

    def tube(self, length: float) -> Part:
        solids = [Prism(X, ring(self.outer, self.inner), 0, length, is_round=True)]
        if self.brazed:
            socket, depth = ring(self.outer + 2 * self.wall, self.outer), self.socket
            solids += [Prism(X, socket, -depth, 2), Prism(X, socket, length - 2, length + depth)]
            length += 2 * depth
        material = tube_of(self.metal, self.outer, self.wall)
        return Part("tube", "Труба", material, tuple(solids), size=f"L = {decimal(length, 6)} мм")

    def bend(self, key: str, span: float) -> Part:
        radius, straight, half = span / 2, self.straight, self.outer / 2
        path = [(0, 0, -radius), *_arc((straight, 0), radius, 2), (0, 0, radius)]
        features = {
            "start": Feature(0, 0, -radius),
            "end": Feature(0, 0, radius),
            "centre": Feature(straight, 0, 0, radius),
            "crown": Feature(straight + radius + half, 0, 0),
        }
        return self._bent(key, "Калач", path, features)

    @property
    def elbow_radius(self) -> float:
        return round_up(1.5 * self.outer, 1)

    def elbow(self, out: float, aside: float) -> Part:
        """From a tube's end `out` along X, then `aside` along Z into its header."""
        radius = self.elbow_radius
        path = [(0, 0, 0), *_arc((out - radius, radius), radius, 1), (out, 0, aside)]
        features = {
            "start": Feature(0, 0, 0),
            "end": Feature(out, 0, aside),
            "centre": Feature(out - radius, 0, radius, radius),
        }
        return self._bent("elbow", "Відвід", path, features)


@dataclass(frozen=True)
class HeaderParts:
    """A header along X, with its elbows' holes facing −Y and its nozzle's facing `nozzle_side` along Z."""

    sizes: Header
    pipework: Pipework
    nozzle_side: int

    @property
    def key(self) -> str:
        return f"{self.sizes.end.name}_header"

    @property
    def nozzle_at_start(self) -> bool:
        return self.sizes.end.low

    @property
    def _ends(self) -> tuple[float, float, float]:
        """From the plain end to an elbow, from the other end to the nozzle, and from the nozzle to its elbow."""
        cap, nozzle, tube = self.sizes.cap, self.sizes.nozzle.outer, self.pipework.outer
        return round_up(cap + tube / 2 + 10, 5), round_up(cap + nozzle / 2 + 8, 5), round_up((nozzle + tube) / 2 + 6, 5)

    @property
    def holes(self) -> Series:
        plain, to_nozzle, past_nozzle = self._ends
        bundle = self.pipework.bundle
        return Series(to_nozzle + past_nozzle if self.nozzle_at_start else plain, bundle.circuit_pitch, bundle.circuits)

    @property
    def length(self) -> float:
        return sum(self._ends) + self.holes.end - self.holes.start

    @property
    def nozzle_station(self) -> float:
        """Beyond the last elbow, so that the two never meet in the bore."""
        return self._ends[1] if self.nozzle_at_start else self.length - self._ends[1]

    @property
    def nozzle_hole(self) -> float:
        return self.sizes.nozzle.outer + CLEARANCE

    @property
    def hole(self) -> float:
        return self.pipework.outer + CLEARANCE

    def seat(self, branch: float) -> float:
        """How far from the axis a branch of this diameter ends, just through the wall."""
        return math.floor(math.sqrt(self.sizes.pipe.bore**2 - branch**2) / 2)

    def body(self) -> Part:
        pipe, metal = self.sizes.pipe, self.pipework.metal
        elbows = Prism(Y, shapely.MultiPolygon([disc(self.hole / 2, x) for x in self.holes]), -pipe.outer, 0)
        reach = self.nozzle_side * pipe.outer
        outlet = Prism(Z, disc(self.nozzle_hole / 2, self.nozzle_station), min(reach, 0), max(reach, 0))
        lost = (elbows.profile.area + outlet.profile.area) * pipe.wall
        solid = Prism(X, ring(pipe.outer, pipe.bore), 0, self.length, (elbows, outlet), is_round=True, hole_volume=lost)
        return Part(self.key, f"Колектор {self.sizes.end.adjective}", tube_of(metal, pipe.outer, pipe.wall), (solid,))

    def cap(self) -> Part:
        bore = self.sizes.pipe.bore
        solid = Prism(X, disc(bore / 2), 0, self.sizes.cap)
        return Part(
            f"{self.key}.cap",
            "Денце",
            sheet_of(self.pipework.metal.stressed, self.sizes.cap),
            (solid,),
            size=f"⌀{decimal(bore)} мм",
        )

    def nozzle(self, length: float) -> Part:
        pipe = self.sizes.nozzle
        solid = Prism(X, ring(pipe.outer, pipe.bore), 0, length, is_round=True)
        material = tube_of(self.pipework.metal, pipe.outer, pipe.wall)
        return Part(
            f"{self.key}.nozzle",
            f"Патрубок {self.sizes.end.adjective}",
            material,
            (solid,),
            size=f"L = {decimal(length)} мм",
        )
