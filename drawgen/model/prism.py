"""A profile drawn along an axis: plates, channels, tubes and most else."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from drawgen.graphics.shapes import Pen
from drawgen.graphics.tracing import parts_of, polygons
from drawgen.model.facets import CROWDED, TOUCH, WHOLE, Extent, Facet, Sight, outlined, uncrowded_from
from drawgen.model.space import Matrix, Vector, X, Y, Z, disc

_FAR = 1e6
_CORNER = math.cos(math.radians(25))  # a sharper turn of a profile is drawn as an edge


def _others(axis: int) -> tuple[int, int]:
    return ((Y, Z), (X, Z), (X, Y))[axis]


@dataclass(frozen=True, eq=False)
class Prism:
    """A profile drawn along an axis. The profile's coordinates are the other two axes, in order."""

    axis: int
    profile: BaseGeometry
    start: float
    end: float
    holes: tuple[Prism, ...] = ()  # each passes right through a wall
    is_round: bool = False  # has a centre line
    sectioned: bool = True  # shafts, bolts and purchased units are drawn whole in a section
    seen_along: tuple[int, ...] = (X, Y, Z)  # fewer, for a silhouette that holds from some sides only
    pen: Pen | None = Pen.OUTLINE  # None hides what is behind and draws nothing
    hole_volume: float = 0.0

    @property
    def volume(self) -> float:
        return float(self.profile.area * (self.end - self.start) - self.hole_volume)

    @cached_property
    def extent(self) -> Extent:
        a, b, c, d = self.profile.bounds
        low, high = [a, b], [c, d]
        low.insert(self.axis, self.start)
        high.insert(self.axis, self.end)
        return (low[0], low[1], low[2]), (high[0], high[1], high[2])

    def vertices(self) -> list[Vector]:
        outline = shapely.get_coordinates(self.profile.convex_hull)[:-1]
        return [
            tuple(point)
            for end in (self.start, self.end)
            for point in np.insert(outline, self.axis, end, axis=1).tolist()
        ]

    def turned(self, matrix: Matrix) -> Prism:
        axis = next(row for row in (X, Y, Z) if matrix[row][self.axis])
        factors = np.array([[matrix[row][column] for row in _others(axis)] for column in _others(self.axis)], float)
        start, end = sorted(matrix[axis][self.axis] * bound for bound in (self.start, self.end))
        profile = shapely.transform(self.profile, lambda points: points @ factors)
        holes = tuple(hole.turned(matrix) for hole in self.holes)
        return replace(self, axis=axis, profile=profile, start=start, end=end, holes=holes)

    def like_scale(self, scale: float) -> float:
        return uncrowded_from(self._girth, scale)

    @cached_property
    def _girth(self) -> float:
        left, bottom, right, top = self.profile.bounds
        return float(max(right - left, top - bottom))

    def facets(self, sight: Sight) -> list[Facet]:
        if not any(sight.matrix[2][axis] for axis in self.seen_along):
            return []
        seen = self.turned(sight.matrix)
        near, far = seen.extent[0][2], seen.extent[1][2]
        if (far if self.sectioned else (near + far) / 2 + 2 * TOUCH) <= sight.plane + TOUCH:
            return []
        plane = sight.plane if self.sectioned and near < sight.plane - TOUCH else WHOLE
        pen = Pen.FINE if self._girth * sight.scale < CROWDED and self.pen is Pen.OUTLINE else self.pen
        facets = seen._outside(plane, pen or Pen.THIN) + (seen._cut(plane, pen or Pen.THIN) if plane > WHOLE else [])
        return facets if pen else [replace(facet, edges=None) for facet in facets]

    def _slice(self, depth: float) -> BaseGeometry:
        if self.axis == Z:
            return self.profile if self.start - TOUCH <= depth <= self.end + TOUCH else shapely.Polygon()
        knife = shapely.LineString([(-_FAR, depth), (_FAR, depth)])
        islands = np.array(polygons(self.profile), object)
        met = shapely.intersection(islands[shapely.intersects(islands, knife)], knife)
        chords = [chord for cut in met for chord in parts_of(cut)]
        return shapely.union_all([self._strip(chord.bounds[0], chord.bounds[2]) for chord in chords if chord.length])

    def _strip(self, low: float, high: float) -> shapely.Polygon:
        if self.axis == X:
            return shapely.box(self.start, low, self.end, high)
        return shapely.box(low, self.start, high, self.end)

    def _pierced(self, face: BaseGeometry, depth: float) -> BaseGeometry:
        for hole in self.holes:
            if hole.axis == Z:
                face = face.difference(hole._slice(depth))
        return face

    def _outside(self, plane: float, pen: Pen) -> list[Facet]:
        if self.axis == Z:
            return [] if plane > WHOLE else [outlined(self._pierced(self.profile, self.start), self.start, pen)]
        profile = self.profile if plane == WHOLE else shapely.clip_by_rect(self.profile, -_FAR, plane, _FAR, _FAR)
        return [
            outlined(self._notched(self._pierced(self._strip(low, high), depth)), depth, pen, axis=self._centre_line())
            for polygon in _foremost(profile)
            for low, high, depth in _facing_runs(polygon)
            if depth > plane + TOUCH
        ]

    def _notched(self, face: BaseGeometry) -> BaseGeometry:
        """A hole drilled across the line of sight bites into a round body's silhouette."""
        low, _, high, _ = self.profile.bounds
        middle, radius = (low + high) / 2, (high - low) / 2
        for hole in (hole for hole in self.holes if self.is_round and hole.axis != Z):
            side = 1 if hole.start + hole.end > 2 * middle else -1
            for island in polygons(hole.profile):
                start, _, end, _ = island.bounds
                turns = np.linspace(0, math.pi, 12)
                along, width = (start + end) / 2 + (end - start) / 2 * np.cos(turns), (end - start) / 2 * np.sin(turns)
                bite = np.c_[
                    [*along, start, end], middle + side * np.r_[np.sqrt(radius**2 - width**2), radius + 1, radius + 1]
                ]
                face = face.difference(shapely.Polygon(bite if self.axis == X else bite[:, ::-1]))
        return face

    def _centre_line(self) -> BaseGeometry | None:
        if not self.is_round:
            return None
        if self.axis == Z:
            left, bottom, right, top = self.profile.bounds
            x, y = (left + right) / 2, (bottom + top) / 2
            return shapely.MultiLineString([[(left, y), (right, y)], [(x, bottom), (x, top)]])
        across = (self.profile.bounds[0] + self.profile.bounds[2]) / 2
        ends = [(self.start, across), (self.end, across)]
        return shapely.LineString(ends if self.axis == X else [end[::-1] for end in ends])

    def _cut(self, plane: float, pen: Pen) -> list[Facet]:
        face = whole = self._pierced(self._slice(plane), plane)
        for hole in self.holes:
            face = face.difference(hole._slice(plane))
        facets = [] if face.is_empty else [outlined(face, plane, pen, cut=True, axis=self._centre_line())]
        if face.area < whole.area - TOUCH:  # the far walls of the holes
            radius = max(math.sqrt(polygons(hole.profile)[0].area / math.pi) for hole in self.holes)
            facets.append(outlined(whole.difference(face), plane + radius, pen))
        return facets


def brick(
    xs: tuple[float, float], ys: tuple[float, float], zs: tuple[float, float], *, sectioned: bool = True
) -> Prism:
    return Prism(Z, shapely.box(xs[0], ys[0], xs[1], ys[1]), *zs, sectioned=sectioned)


def rod(axis: int, at: tuple[float, float], diameter: float, ends: tuple[float, float]) -> Prism:
    """A round body that is drawn whole in a section. `at` is its axis, in the other two coordinates."""
    return Prism(axis, disc(diameter / 2, *at), *ends, is_round=True, sectioned=False)


def _foremost(profile: BaseGeometry) -> list[shapely.Polygon]:
    """Of a profile's islands that stand exactly one behind another, only the nearest can be seen."""
    islands = polygons(profile)
    boxes = shapely.bounds(np.array(islands, object)).reshape(-1, 4).round(6).tolist()
    farthest_first = sorted(zip(boxes, islands, strict=True), key=lambda pair: -pair[0][1])
    return list({(box[0], box[2]): island for box, island in farthest_first}.values())


def _facing_runs(polygon: shapely.Polygon) -> Iterator[tuple[float, float, float]]:
    """The smooth stretches of a profile (across, depth) that face the eye: from, to and mean depth."""
    ring = polygon.exterior
    listed = shapely.get_coordinates(ring).view(complex).ravel().tolist()[:: 1 if ring.is_ccw else -1]
    sides = [(start, end - start) for start, end in pairwise(listed) if abs(end - start) > 1e-9]
    units = [chord / abs(chord) for _, chord in sides]
    facing = [unit.real > 1e-6 for unit in units]
    joined = [facing[i - 1] and (unit * units[i - 1].conjugate()).real > _CORNER for i, unit in enumerate(units)]
    for first in (index for index in range(len(sides)) if facing[index] and not joined[index]):
        run = [sides[last := first]]
        while facing[last := (last + 1) % len(sides)] and joined[last]:
            run.append(sides[last])
        low, width = run[0][0].real, sum(chord.real for _, chord in run)
        yield low, low + width, sum((start + chord / 2).imag * chord.real for start, chord in run) / width
