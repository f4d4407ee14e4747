"""From shapely's polylines back to true circles and arcs, which CAD users can snap to."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry, BaseMultipartGeometry

from drawgen.graphics.shapes import Circle, Line, Pen, Point

_GENTLEST, _SHARPEST = math.radians(0.5), math.radians(13)
_SHORTEST = 0.15  # mm


def parts_of(geometry: BaseGeometry) -> list[BaseGeometry]:
    """The simple members of a geometry, however it is nested."""
    if isinstance(geometry, BaseMultipartGeometry):
        return [part for member in shapely.get_parts(geometry) for part in parts_of(member)]
    return [] if geometry.is_empty else [geometry]


def polygons(geometry: BaseGeometry) -> list[shapely.Polygon]:
    return [part for part in parts_of(geometry) if isinstance(part, shapely.Polygon)]


def runs(geometry: BaseGeometry) -> list[list[Point]]:
    """The vertices of each unbroken line in a geometry."""
    return vertices(unbroken(np.array([geometry], object))[0])


def vertices(lines: np.ndarray) -> list[list[Point]]:
    points = list(zip(*shapely.get_coordinates(lines).T.tolist(), strict=True))
    return [points[start:end] for start, end in _stretches(lines)]


def _stretches(lines: np.ndarray) -> Iterator[tuple[int, int]]:
    return pairwise([0, *np.cumsum(shapely.get_num_coordinates(lines)).tolist()])


def simple_parts(geometries: np.ndarray, dimensions: int) -> tuple[np.ndarray, np.ndarray]:
    """The lines (1) or the polygons (2) in many geometries, and for each the index of its own."""
    parts, owners = geometries, np.arange(len(geometries))
    while (shapely.get_type_id(parts) >= shapely.GeometryType.MULTIPOINT).any():
        parts, within = shapely.get_parts(parts, return_index=True)
        owners = owners[within]
    wanted = (shapely.get_dimensions(parts) == dimensions) & ~shapely.is_empty(parts)
    return parts[wanted], owners[wanted]


def unbroken(geometries: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The unbroken lines in many geometries, and for each the index of its own."""
    parts, owners = simple_parts(geometries, 1)
    if (several := np.bincount(owners)[owners] > 1).any():
        joint, groups = np.unique(owners[several], return_inverse=True)
        joined = shapely.line_merge(shapely.multilinestrings(parts[several], indices=groups))
        pieces, within = shapely.get_parts(joined, return_index=True)
        order = np.argsort(owners := np.concatenate([owners[~several], joint[within]]), kind="stable")
        parts, owners = np.concatenate([parts[~several], pieces])[order], owners[order]
    long = shapely.length(parts) > _SHORTEST
    return parts[long], owners[long]


def traced(lines: np.ndarray, pens: Iterable[Pen]) -> Iterator[Line | Circle]:
    """A run of equal chords that turn by equal small angles becomes one arc."""
    points = shapely.get_coordinates(lines)
    chords = np.diff(points.view(complex).ravel())
    with np.errstate(all="ignore"):
        ratios = chords[1:] / chords[:-1]
    angles = np.angle(ratios)
    of_arcs = (abs(abs(ratios) - 1) <= 1e-3) & (abs(angles) > _GENTLEST) & (abs(angles) < _SHARPEST)
    turns, (xs, ys) = np.where(of_arcs, angles, 0).tolist(), points.T.tolist()
    for (start, end), pen in zip(_stretches(lines), pens, strict=False):
        yield _with_arcs(xs[start:end], ys[start:end], turns[start : end - 2], pen)


def _with_arcs(xs: list[float], ys: list[float], turns: list[float], pen: Pen) -> Line | Circle:
    if len(xs) < 6:
        return Line(tuple(zip(xs, ys, strict=True)), pen)
    first, chords = (xs[0], ys[0]), len(xs) - 1
    if first == (xs[-1], ys[-1]) and turns[0] and max(turns) - min(turns) < 1e-4:
        centre = sum(xs[1:]) / chords, sum(ys[1:]) / chords
        return Circle(centre, math.dist(centre, first), pen)
    kept, bulges, start = [first], [], 0
    while start < chords:
        end = start
        while end < len(turns) and turns[end] and abs(turns[end] - turns[start]) < 1e-4:
            end += 1
            if abs(turns[start]) * (end - start + 1) > math.pi - 1e-4:
                break
        kept.append((xs[end + 1], ys[end + 1]))
        bulges.append(math.tan(turns[start] * (end - start + 1) / 4) if end > start else 0.0)
        start = end + 1
    return Line(tuple(kept), pen, tuple(bulges) if any(bulges) else ())
