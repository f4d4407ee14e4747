"""From shapely's polylines back to true circles and arcs, which CAD users can snap to."""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry, BaseMultipartGeometry

from drawgen.graphics.shapes import Circle, Line, Pen, Point

_GENTLEST, _SHARPEST = math.radians(0.5), math.radians(13)
_SHORTEST = 0.15  # mm
_LINES = shapely.GeometryType.LINESTRING, shapely.GeometryType.LINEARRING


def parts_of(geometry: BaseGeometry) -> list[BaseGeometry]:
    """The simple members of a geometry, however it is nested."""
    if isinstance(geometry, BaseMultipartGeometry):
        return [part for member in shapely.get_parts(geometry) for part in parts_of(member)]
    return [] if geometry.is_empty else [geometry]


def polygons(geometry: BaseGeometry) -> list[shapely.Polygon]:
    return [part for part in parts_of(geometry) if isinstance(part, shapely.Polygon)]


def runs(geometry: BaseGeometry) -> list[list[Point]]:
    """The vertices of each unbroken line in a geometry."""
    return [run for _, run in runs_of_each(np.array([geometry], object))]


def runs_of_each(geometries: np.ndarray) -> Iterator[tuple[int, list[Point]]]:
    """The same for many geometries at once, each run with the index of its own."""
    parts, owners = geometries, np.arange(len(geometries))
    while (shapely.get_type_id(parts) >= shapely.GeometryType.MULTIPOINT).any():
        parts, within = shapely.get_parts(parts, return_index=True)
        owners = owners[within]
    lines = np.isin(shapely.get_type_id(parts), _LINES) & ~shapely.is_empty(parts)
    if not lines.any():
        return
    owners, firsts, groups, counts = np.unique(
        owners[lines], return_index=True, return_inverse=True, return_counts=True
    )
    joined = np.asarray(shapely.line_merge(shapely.multilinestrings(parts[lines], indices=groups)))
    pieces, within = shapely.get_parts(np.where(counts > 1, joined, parts[lines][firsts]), return_index=True)
    long = shapely.length(pieces) > _SHORTEST
    points = list(map(tuple, shapely.get_coordinates(pieces[long]).tolist()))
    ends = [0, *np.cumsum(shapely.get_num_coordinates(pieces[long])).tolist()]
    for owner, (start, end) in zip(owners[within[long]].tolist(), pairwise(ends), strict=True):
        yield owner, points[start:end]


def traced(points: list[Point], pen: Pen) -> Line | Circle:
    """A run of equal chords that turn by equal small angles becomes one arc."""
    if len(points) < 6:
        return Line(tuple(points), pen)
    chords = [complex(bx - ax, by - ay) for (ax, ay), (bx, by) in pairwise(points)]
    turns = [_turn(before, after) for before, after in pairwise(chords)]
    if points[0] == points[-1] and turns[0] and max(turns) - min(turns) < 1e-4:
        xs, ys = zip(*points[1:], strict=True)
        centre = sum(xs) / len(xs), sum(ys) / len(ys)
        return Circle(centre, math.dist(centre, points[0]), pen)
    kept, bulges, start = [points[0]], [], 0
    while start < len(chords):
        end = start
        while end < len(turns) and turns[end] and abs(turns[end] - turns[start]) < 1e-4:
            end += 1
            if abs(turns[start]) * (end - start + 1) > math.pi - 1e-4:
                break
        kept.append(points[end + 1])
        bulges.append(math.tan(turns[start] * (end - start + 1) / 4) if end > start else 0.0)
        start = end + 1
    return Line(tuple(kept), pen, tuple(bulges) if any(bulges) else ())


def _turn(before: complex, after: complex) -> float:
    """The angle between two chords of one arc, or 0 if they are not such."""
    if not before or abs(abs(ratio := after / before) - 1) > 1e-3:
        return 0.0
    angle = math.atan2(ratio.imag, ratio.real)
    return angle if _GENTLEST < abs(angle) < _SHARPEST else 0.0
