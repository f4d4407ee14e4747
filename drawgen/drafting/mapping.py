"""From a view's true millimetres to the paper: its scale, and the stretches broken out of it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from drawgen.drafting.annotations import At, View
from drawgen.graphics.shapes import Box, Point
from drawgen.model.space import Vector, apply

_Geometry = TypeVar("_Geometry", BaseGeometry, np.ndarray)

_GAP = 5.0  # mm of paper between the two edges of a break
_WAVE, _WAVELENGTH = 0.6, 14.0
_WORTH_BREAKING = 25.0  # mm of paper saved


@dataclass(frozen=True)
class Gap:
    axis: int
    start: float
    end: float


class Mapping:
    def __init__(self, view: View, scale: float) -> None:
        self.view, self.scale = view, scale
        self.gaps = []
        for broken in view.breaks:
            for axis in (0, 1):
                if (sign := view.direction.matrix[axis][broken.axis]) and (
                    broken.end - broken.start
                ) * scale > _WORTH_BREAKING:
                    self.gaps.append(Gap(axis, *sorted((sign * broken.start, sign * broken.end))))

    def true(self, at: At) -> Vector:
        """Right, up and away, in true millimetres."""
        return apply(self.view.direction.matrix, self.view.feature(at).point)

    def point(self, at: At) -> Point:
        x, y, _ = self.true(at)
        return self._along(0, x), self._along(1, y)

    def _along(self, axis: int, value: float) -> float:
        passed = [gap for gap in self.gaps if gap.axis == axis and value > gap.start]
        return value * self.scale - sum(
            self._saved(gap) * min((value - gap.start) / (gap.end - gap.start), 1) for gap in passed
        )

    def _saved(self, gap: Gap) -> float:
        return (gap.end - gap.start) * self.scale - _GAP

    @property
    def true_box(self) -> Box:
        if self.view.around:
            (x, y, _), radius = self.true(self.view.around), self.view.feature(self.view.around).radius
            return x - radius, y - radius, x + radius, y + radius
        (ax, ay, _), (bx, by, _) = (apply(self.view.direction.matrix, corner) for corner in self.view.subject.extent)
        return min(ax, bx), min(ay, by), max(ax, bx), max(ay, by)

    @property
    def box(self) -> Box:
        """The paper that the bare view takes, known without projecting it."""
        left, bottom, right, top = self.true_box
        return self._along(0, left), self._along(1, bottom), self._along(0, right), self._along(1, top)

    def _edge(self, gap: Gap, level: float) -> list[Point]:
        across = 1 - gap.axis
        low, high = self.true_box[across] - 10, self.true_box[across + 2] + 10
        steps = np.linspace(low, high, max(math.ceil((high - low) * self.scale), 8))
        waves = level + _WAVE / self.scale * np.sin(2 * math.pi * steps * self.scale / _WAVELENGTH)
        return list(zip(waves, steps, strict=True) if gap.axis == 0 else zip(steps, waves, strict=True))

    def break_edges(self) -> Iterator[shapely.LineString]:
        return (shapely.LineString(self._edge(gap, level)) for gap in self.gaps for level in (gap.start, gap.end))

    def broken_out(self) -> BaseGeometry:
        bands = [shapely.Polygon(self._edge(gap, gap.start) + self._edge(gap, gap.end)[::-1]) for gap in self.gaps]
        return shapely.union_all(bands) if bands else shapely.Polygon()

    def onto_paper(self, geometry: _Geometry) -> _Geometry:
        """Geometry that has no point inside a break."""

        def mapped(points: np.ndarray) -> np.ndarray:
            paper: np.ndarray = points * self.scale
            for gap in self.gaps:
                paper[:, gap.axis] -= self._saved(gap) * (points[:, gap.axis] > (gap.start + gap.end) / 2)
            return paper

        return shapely.transform(geometry, mapped)


def freehand(outline: shapely.Polygon, scale: float) -> shapely.Polygon:
    """A convex outline made wavy, as the edge of a local section or a detail is drawn."""
    waves = max(round(outline.length * scale / (1.6 * _WAVELENGTH)), 5)
    shares = np.linspace(0, 1, 12 * waves, endpoint=False)
    points = shapely.get_coordinates(shapely.line_interpolate_point(outline.exterior, shares, normalized=True))
    outward = points - shapely.get_coordinates(outline.centroid)
    swing = _WAVE / scale * np.sin(2 * math.pi * waves * shares) / np.hypot(*outward.T)
    return shapely.Polygon(points + outward * swing[:, None])
