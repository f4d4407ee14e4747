"""Tubes along bent paths."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from drawgen.graphics.shapes import Pen
from drawgen.model.facets import CROWDED, ROUND_DEPTH, TOUCH, Extent, Facet, Sight, extent_of, outlined, uncrowded_from
from drawgen.model.space import Vector, apply, chords, disc


@dataclass(frozen=True, eq=False)
class Pipe:
    """A tube along a bent path. A section cuts all of it, or a straight end, where that lies in the plane."""

    path: tuple[Vector, ...]
    outer: float
    inner: float

    @property
    def length(self) -> float:
        return sum(map(math.dist, self.path, self.path[1:]))

    @property
    def volume(self) -> float:
        return math.pi / 4 * (self.outer**2 - self.inner**2) * self.length

    @cached_property
    def extent(self) -> Extent:
        return extent_of(self.path, self.outer / 2)

    def vertices(self) -> list[Vector]:
        return list(self.path)

    def like_scale(self, scale: float) -> float:
        return uncrowded_from(self.outer, scale)

    def facets(self, sight: Sight) -> list[Facet]:
        points = np.array([apply(sight.matrix, point) for point in self.path]).round(9)
        depths, radius = points[:, 2], self.outer / 2
        pen = Pen.FINE if self.outer * sight.scale < CROWDED else Pen.OUTLINE
        outside = _swept(points, radius)
        axis = shapely.LineString(points[:, :2]) if np.ptp(depths) < TOUCH and pen is Pen.OUTLINE else None
        in_plane = np.abs(depths - sight.plane) < TOUCH
        if in_plane.all():
            return [self._wall(points, pen, axis), outlined(outside, sight.plane + radius / 2, pen)]
        facets = []
        for leg in (leg for leg, cut in ((points[:2], in_plane[:2]), (points[-2:], in_plane[-2:])) if cut.all()):
            facets += [self._wall(leg, pen, None), Facet(_swept(leg, self.inner / 2), None, sight.plane + 2 * TOUCH)]
        if depths.mean() < sight.plane - TOUCH:
            return facets
        depth = max(depths.min() - ROUND_DEPTH * radius, sight.plane + 5 * TOUCH)
        if math.dist(points[-1, :2], points[-2, :2]) < TOUCH and sight.plane < depths[-1] < depths[0]:
            # An elbow that turns towards us: its mouth is open, and its first leg lies far behind.
            far = shapely.LineString(points[:2, :2]).buffer(1.01 * radius, cap_style="square") - _swept(
                points[1:], 1.02 * radius
            )
            mouth = [disc(size / 2, *points[-1, :2]).exterior for size in (self.outer, self.inner)]
            return [
                Facet(outside & far, outside.boundary & far, depths[0] - ROUND_DEPTH * radius, pen),
                Facet(outside - far, outside.boundary - far, depth, pen),
                Facet(None, shapely.MultiLineString(mouth), depth - 2 * TOUCH, pen),
            ]
        return [*facets, outlined(outside, depth, pen, axis=axis)]

    def _wall(self, points: np.ndarray, pen: Pen, axis: BaseGeometry | None) -> Facet:
        wall = _swept(points, self.outer / 2).difference(_swept(points, self.inner / 2, overrun=TOUCH))
        return outlined(wall, points[0, 2], pen, cut=True, axis=axis)


def rounded(corners: Sequence[Vector], radius: float) -> tuple[Vector, ...]:
    """A path of square corners with each of them bent, to `radius` or as near it as the legs allow."""
    points = [np.array(corner, float) for corner in dict.fromkeys(corners)]
    path = [points[0]]
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        legs = float(np.linalg.norm(corner - before)), float(np.linalg.norm(after - corner))
        coming, going, bend = (corner - before) / legs[0], (after - corner) / legs[1], min(radius, min(legs) / 2)
        if abs(coming @ going) < 0.5:
            angles = np.linspace(0, math.pi / 2, 13)
            path += [corner + bend * (coming * (math.sin(a) - 1) + going * (1 - math.cos(a))) for a in angles]
    rows = np.array([*path, points[-1]]).round(9).tolist()
    return tuple(dict.fromkeys((x, y, z) for x, y, z in rows))


def _swept(points: np.ndarray, radius: float, overrun: float = 0.0) -> BaseGeometry:
    """The silhouette of a tube, square at each end that lies across the line of sight."""
    flat = points[:, :2]
    if np.linalg.matrix_rank(flat - flat[0], tol=TOUCH) < 2:  # seen edge on: buffer its span, not its doubling back
        order = np.lexsort(flat.round(6).T)
        flat = flat[[order[0], order[-1]]]
    shape: BaseGeometry = shapely.LineString(flat).buffer(radius, quad_segs=chords(radius))
    for end, before in ((points[0, :2], points[1, :2]), (points[-1, :2], points[-2, :2])):
        if (length := math.dist(end, before)) > TOUCH:
            along = (end - before) / length
            beyond = shapely.LineString([end + along * overrun, end + along * radius * 1.01])
            shape = shape.difference(beyond.buffer(radius * 1.01, cap_style="flat"))
    return shape
