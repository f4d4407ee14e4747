"""The paper that shapes take, worked out for many at once."""

from collections.abc import Iterable, Sequence
from itertools import chain

import numpy as np
import shapely

from drawgen.graphics.shapes import Circle, Line, Plain, Text

CLEARANCE = 0.7  # mm around lettering


def footprints(shapes: Iterable[Plain]) -> np.ndarray:
    """One geometry for each shape, in no particular order."""
    lines, texts, areas = [], [], []
    for shape in shapes:
        if isinstance(shape, Line | Circle):
            lines.append(shape)
        elif isinstance(shape, Text):
            texts.append(shape)
        else:
            areas.append(shape.area)
    return np.concatenate([np.array(areas, object), text_boxes(texts, CLEARANCE), polylines(lines)])


def text_boxes(texts: Sequence[Text], margin: float) -> np.ndarray:
    return np.asarray(shapely.polygons([text.corners(margin) for text in texts]) if texts else [], object)


def polylines(shapes: Sequence[Line | Circle]) -> np.ndarray:
    """With their arcs as chords."""
    if not shapes:
        return np.empty(0, object)
    lines = [shape.halves() if isinstance(shape, Circle) else shape for shape in shapes]
    counts = [len(line.points) for line in lines]
    points = np.fromiter(chain.from_iterable(chain.from_iterable(line.points for line in lines)), float).view(complex)
    owners = np.repeat(np.arange(len(lines)), counts)
    if any(line.bulges for line in lines):
        bulges = ((*line.bulges, 0) if line.bulges else (0,) * count for line, count in zip(lines, counts, strict=True))
        points, steps = _along_arcs(points, np.fromiter(chain.from_iterable(bulges), float))
        owners = np.repeat(owners, steps)
    return np.asarray(shapely.linestrings(points.view(float).reshape(-1, 2), indices=owners))


def _along_arcs(points: np.ndarray, bulges: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The points with more between them, and how many stand for each."""
    arcs, sweeps = np.flatnonzero(bulges), 4 * np.arctan(bulges)
    arms, steps = np.zeros_like(points), np.ones(len(points), int)
    arms[arcs] = (points[arcs] - points[arcs + 1]) * (0.5 + 0.5j / np.tan(sweeps[arcs] / 2))
    steps[arcs] += np.ceil(abs(sweeps[arcs]) * np.sqrt(abs(arms[arcs])) * 2).astype(int)
    turns = (np.arange(steps.sum()) - np.repeat(np.cumsum(steps) - steps, steps)) * np.repeat(sweeps / steps, steps)
    return np.repeat(points, steps) + np.repeat(arms, steps) * (np.exp(1j * turns) - 1), steps
