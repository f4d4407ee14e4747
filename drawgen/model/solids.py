"""All that a part may be made of, with the two conventional stand-ins for real bodies."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from drawgen.graphics.shapes import Pen
from drawgen.model.facets import TOUCH, Extent, Facet, Sight, extent_of, outlined
from drawgen.model.pipe import Pipe
from drawgen.model.prism import Prism
from drawgen.model.space import Vector, X, Y, Z, apply

_TUBES_DRAWN = 3


@dataclass(frozen=True, eq=False)
class Wire:
    """A line with no body: a guard's wire, a thread, the edge of a clearance."""

    path: tuple[Vector, ...]
    pen: Pen = Pen.THIN
    least_scale: float = 0.0
    volume = 0.0

    @cached_property
    def extent(self) -> Extent:
        return extent_of(self.path, 0)

    def vertices(self) -> list[Vector]:
        return list(self.path)

    def like_scale(self, scale: float) -> float:
        return self.least_scale if scale >= self.least_scale else 0.0

    def facets(self, sight: Sight) -> list[Facet]:
        points = np.array([apply(sight.matrix, point) for point in self.path])
        edges = shapely.LineString(points[:, :2])
        if sight.scale < self.least_scale or edges.length < TOUCH:
            return []
        if min(np.ptp(points[:, 0]), np.ptp(points[:, 1])) < TOUCH:
            edges = shapely.LineString([edges.bounds[:2], edges.bounds[2:]])
        return [Facet(None, edges, points[:, 2].min(), self.pen)]


@dataclass(frozen=True, eq=False)
class Pack:
    """Many thin plates along X, drawn by convention: a few lines at each end stand for all.

    From the side, what lies within `open_depth` of the pack's face shows between the plates. From the
    front and the back, all but the outermost tubes are drawn as their centre lines, at the heights in `tubes`.
    """

    block: Prism
    pitch: float
    open_depth: Vector
    tubes: tuple[tuple[float, ...], tuple[float, ...]]  # of the front row and of the back row, rising
    volume = 0.0

    @property
    def extent(self) -> Extent:
        return self.block.extent

    def vertices(self) -> list[Vector]:
        return self.block.vertices()

    def like_scale(self, scale: float) -> float:
        return scale

    def facets(self, sight: Sight) -> list[Facet]:
        seen = self.block.turned(sight.matrix)
        (left, bottom, near), (right, top, far) = seen.extent
        if far <= sight.plane:
            return []
        face = max(near, sight.plane + 3 * TOUCH)
        if seen.axis == Z:
            return [outlined(seen.profile, face, Pen.OUTLINE)]
        back = face + abs(apply(sight.matrix, self.open_depth)[2])
        spacing = max(self.pitch, 1.5 / sight.scale)
        steps = [spacing * (i + 0.5) for i in range(min(8, int((seen.end - seen.start) / spacing / 4)))]
        places = [seen.start + step for step in steps] + [seen.end - step for step in steps]
        plates = [[(p, bottom), (p, top)] if seen.axis == X else [(left, p), (right, p)] for p in places]
        marks = Facet(None, shapely.MultiLineString(plates), back - 3 * TOUCH if near < sight.plane else face, Pen.THIN)
        return [
            outlined(shapely.box(left, bottom, right, top), back, Pen.THIN),
            marks,
            *self._middle(sight, face + 3 * TOUCH),
        ]

    def _middle(self, sight: Sight, depth: float) -> list[Facet]:
        facing = sight.matrix[2][Y]
        levels = self.tubes[facing < 0]
        if not facing or len(levels) <= 3 * _TUBES_DRAWN:
            return []
        ends = self.block.start, self.block.end

        def across(z: float) -> list[tuple[float, float]]:
            return [apply(sight.matrix, (x, 0, z))[:2] for x in ends]

        half, between = (levels[1] - levels[0]) / 2, levels[_TUBES_DRAWN:-_TUBES_DRAWN]
        screen = shapely.Polygon(across(between[0] - half) + across(between[-1] + half)[::-1])
        axes = shapely.MultiLineString([across(z) for z in between])
        return [Facet(screen.buffer(-0.01, join_style="mitre"), None, depth), Facet(None, axes, depth, Pen.CENTRE)]


Solid = Prism | Pipe | Wire | Pack


@dataclass(frozen=True, eq=False)
class StandIn:
    """What is drawn for a row of parts whose `pitch` is too fine for the scale. With no solids, they are left out."""

    pitch: float
    solids: tuple[Solid, ...] = ()
