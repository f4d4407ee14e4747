"""Centre lines for the circles and round bodies of a picture, joined where they fall in line."""

from collections.abc import Iterator
from itertools import repeat

import numpy as np
import shapely

from drawgen.graphics.shapes import Circle, Line, Pen, line
from drawgen.graphics.tracing import traced, unbroken

_OVERRUN = 2.5  # mm past the outline
_SMALLEST_RADIUS = 0.35
_SHORTEST_CHAIN = 17.0  # a shorter line is drawn solid


def centre_lines(circles: list[Circle], axes: np.ndarray) -> Iterator[Line | Circle]:
    stretches: dict[tuple[int, float], list[tuple[float, float]]] = {}

    def add(axis: int, level: float, low: float, high: float) -> None:
        stretches.setdefault((axis, round(level, 3)), []).append((low, high))

    for circle in circles:
        if circle.radius >= _SMALLEST_RADIUS:
            reach = circle.radius + min(_OVERRUN, 0.8 + 0.7 * circle.radius)
            for axis in (0, 1):
                add(axis, circle.centre[1 - axis], circle.centre[axis] - reach, circle.centre[axis] + reach)
    lines, _ = unbroken(axes)
    slanting = []
    for index, (left, bottom, right, top) in enumerate(shapely.bounds(lines).tolist()):
        if top - bottom < 1e-6:
            add(0, bottom, left - _OVERRUN, right + _OVERRUN)
        elif right - left < 1e-6:
            add(1, left, bottom - _OVERRUN, top + _OVERRUN)
        else:
            slanting.append(index)
    yield from traced(lines[slanting], repeat(Pen.CENTRE))
    for (axis, level), spans in stretches.items():
        for low, high in _merged(spans):
            pen = Pen.CENTRE if high - low >= _SHORTEST_CHAIN else Pen.CENTRE_MARK
            yield line(pen, (low, level), (high, level)) if axis == 0 else line(pen, (level, low), (level, high))


def _merged(spans: list[tuple[float, float]]) -> list[tuple[float, float]]:
    merged: list[tuple[float, float]] = []
    for low, high in sorted(spans):
        if merged and low <= merged[-1][1] + 2:
            merged[-1] = merged[-1][0], max(high, merged[-1][1])
        else:
            merged.append((low, high))
    return merged
