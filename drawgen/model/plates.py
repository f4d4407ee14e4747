"""Parts made of sheet: flat plates, and bent ones that know their flat pattern.

Each lies with its length along X. A flat plate's face is the XZ plane.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

import numpy as np
import shapely

from calc.metals import Metal
from drawgen.graphics.shapes import Pen, Point
from drawgen.model.assembly import Part, sheet_of
from drawgen.model.prism import Prism
from drawgen.model.solids import Solid, Wire
from drawgen.model.space import X, Y, Z, disc

_NEUTRAL = 0.42  # of the thickness from the inside: the layer that keeps its length in a bend of radius s


@dataclass(frozen=True)
class Series:
    start: float
    pitch: float = 0.0
    count: int = 1

    def __iter__(self) -> Iterator[float]:
        return (self.start + self.pitch * index for index in range(self.count))

    @property
    def end(self) -> float:
        return self.start + self.pitch * (self.count - 1)


def centred(middle: float, pitch: float, count: int) -> Series:
    return Series(middle - pitch * (count - 1) / 2, pitch, count)


def spread(length: float, margin: float, widest: float) -> Series:
    """At least two places, at a pitch of whole 5 mm no wider than `widest`, and `margin` or more from the ends."""
    gaps = max(math.ceil((length - 2 * margin) / widest), 1)
    return centred(length / 2, (length - 2 * margin) / gaps // 5 * 5, gaps + 1)


@dataclass(frozen=True)
class Holes:
    """A grid of equal holes. Every second line of it is shifted along by `stagger`."""

    along: Series
    across: Series
    diameter: float
    stagger: float = 0.0
    leg: int = 0  # of a bent sheet
    fit: str = ""  # a tolerance closer than the general one

    def centres(self) -> list[Point]:
        return [(x + self.stagger * (i % 2), across) for i, across in enumerate(self.across) for x in self.along]

    def discs(self, diameter: float | None = None) -> list[shapely.Polygon]:
        one = shapely.get_coordinates(disc((diameter or self.diameter) / 2))
        return list(np.asarray(shapely.polygons(one + np.reshape(self.centres(), (-1, 1, 2)))))


def perforated(outline: shapely.Polygon, holes: tuple[Holes, ...]) -> shapely.Polygon:
    return shapely.Polygon(outline.exterior, [hole.exterior for grid in holes for hole in grid.discs()])


@dataclass(frozen=True)
class Plate:
    """A rectangle from the origin, with holes."""

    length: float
    width: float
    thickness: float
    holes: tuple[Holes, ...] = ()

    @cached_property
    def solid(self) -> Prism:
        return Prism(Y, perforated(shapely.box(0, 0, self.length, self.width), self.holes), 0, self.thickness)


@dataclass(frozen=True)
class BentSheet:
    """A strip bent at right angles, with an inner radius equal to its thickness.

    `corners` trace the middle of the metal in (y, z). A hole's `across` is its y or z, whichever its leg runs along.
    """

    corners: tuple[Point, ...]
    length: float
    thickness: float
    holes: tuple[Holes, ...] = ()

    @property
    def legs(self) -> list[tuple[Point, Point]]:
        return list(pairwise(self.corners))

    def runs_along_y(self, leg: int) -> bool:
        start, end = self.legs[leg]
        return start[1] == end[1]

    def hole_centre(self, holes: Holes, x: float, across: float) -> tuple[float, float, float]:
        y, z = self.corners[holes.leg]
        return (x, across, z) if self.runs_along_y(holes.leg) else (x, y, across)

    @cached_property
    def solid(self) -> Prism:
        middle, radius = [complex(*self.corners[0])], 1.5 * self.thickness
        for before, corner, after in zip(self.corners, self.corners[1:], self.corners[2:], strict=False):
            coming, going = (complex(*b) - complex(*a) for a, b in ((before, corner), (corner, after)))
            coming, going = coming / abs(coming), going / abs(going)
            centre = complex(*corner) + radius * (going - coming)
            angles = (math.pi / 2 * step / 8 for step in range(9))
            middle += [centre + radius * (coming * math.sin(angle) - going * math.cos(angle)) for angle in angles]
        middle.append(complex(*self.corners[-1]))
        strip = shapely.LineString([(point.real, point.imag) for point in middle])
        profile = strip.buffer(self.thickness / 2, cap_style="flat", join_style="mitre")
        bores = []
        for holes in self.holes:
            axis = Z if self.runs_along_y(holes.leg) else Y
            level = self.hole_centre(holes, 0, 0)[axis]
            bores.append(
                Prism(axis, shapely.MultiPolygon(holes.discs()), level - self.thickness, level + self.thickness)
            )
        lost = sum(bore.profile.area for bore in bores) * self.thickness
        return Prism(X, profile, 0, self.length, tuple(bores), hole_volume=lost)

    @cached_property
    def _developed(self) -> list[float]:
        """Where each corner falls on the flat pattern, from its first edge to its last."""
        saved = 3 * self.thickness - math.pi / 2 * self.thickness * (1 + _NEUTRAL)
        last = len(self.legs) - 1
        lengths = (math.dist(*leg) - saved / 2 * ((i > 0) + (i < last)) for i, leg in enumerate(self.legs))
        return [0.0, *accumulate(lengths)]

    @property
    def bend_lines(self) -> list[float]:
        return self._developed[1:-1]

    @property
    def flat_width(self) -> float:
        return self._developed[-1]

    def flat_solids(self) -> tuple[Solid, ...]:
        """The flat pattern, with its bend lines."""
        bores = []
        for holes in self.holes:
            start, end = (corner[0 if self.runs_along_y(holes.leg) else 1] for corner in self.legs[holes.leg])
            near, far = self._developed[holes.leg : holes.leg + 2]
            lost = abs(end - start) - (far - near)
            origin = near - (0 if holes.leg == 0 else lost if holes.leg == len(self.legs) - 1 else lost / 2)
            bores += [
                disc(holes.diameter / 2, x, origin + abs(across - start)).exterior for x, across in holes.centres()
            ]
        blank = Prism(
            Y, shapely.Polygon(shapely.box(0, 0, self.length, self.flat_width).exterior, bores), 0, self.thickness
        )
        return blank, *(Wire(((0, -1, z), (self.length, -1, z)), Pen.PHANTOM) for z in self.bend_lines)


NEAR_FLANGE, WEB, FAR_FLANGE = 0, 1, 2


def channel(length: float, width: float, flange: float, thickness: float, *holes: Holes) -> BentSheet:
    """A channel by its outer sizes. The web's back is y = 0; the flanges, at z = 0 and `width`, point along Y."""
    half = thickness / 2
    corners = ((flange, half), (half, half), (half, width - half), (flange, width - half))
    return BentSheet(corners, length, thickness, holes)


@dataclass(frozen=True)
class SheetPart:
    """A part with the form that its drawing is dimensioned from."""

    part: Part
    form: Plate | BentSheet


def sheet_part(key: str, name: str, metal: Metal, form: Plate | BentSheet) -> SheetPart:
    return SheetPart(Part(key, name, sheet_of(metal, form.thickness), (form.solid,)), form)
