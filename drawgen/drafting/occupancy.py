"""What a view's paper already holds, so that the next annotation can keep clear of it."""

from collections.abc import Iterable
from itertools import chain

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from drawgen.graphics.shapes import Box, Circle, Line, Pen, Plain, Shape, Text, bounds, exploded

CLEARANCE = 0.7  # mm around lettering


def footprints(shapes: Iterable[Plain]) -> np.ndarray:
    """The paper that each shape takes, in no particular order."""
    areas, lines = [], []
    for shape in shapes:
        if isinstance(shape, Line | Circle):
            lines.append(shape.flattened())
        else:
            areas.append(shape.box(CLEARANCE) if isinstance(shape, Text) else shape.area)
    owners = np.repeat(np.arange(len(lines)), [len(points) for points in lines])
    points = np.fromiter(chain.from_iterable(chain.from_iterable(lines)), float).reshape(-1, 2)
    drawn: object = shapely.linestrings(points, indices=owners) if lines else []
    return np.concatenate([np.array(areas, object), np.array(drawn, object)])


def hits(tree: shapely.STRtree, geometries: np.ndarray) -> np.ndarray:
    """How many of the tree's members each geometry meets."""
    return np.bincount(tree.query(geometries, "intersects")[0], minlength=len(geometries))


class Occupancy:
    def __init__(self, picture: Iterable[Plain], box: Box) -> None:
        self.view_box = self.box = box
        self.ink = shapely.STRtree(footprints(picture))
        self.shapes: list[Shape] = []
        self._texts: list[BaseGeometry] = []
        self._leaders: list[BaseGeometry] = []
        self._lines: list[BaseGeometry] = []

    def add(self, *shapes: Shape) -> None:
        self.shapes += shapes
        self.reserve(*shapes)

    def reserve(self, *shapes: Shape) -> None:
        """Keep the place of shapes that are added later, as part of something else."""
        for shape in exploded(shapes):
            group = (
                self._texts if isinstance(shape, Text) else self._leaders if shape.pen is Pen.LEADER else self._lines
            )
            group.extend(footprints([shape]))
        left, bottom, right, top = bounds(shapes)
        self.box = min(left, self.box[0]), min(bottom, self.box[1]), max(right, self.box[2]), max(top, self.box[3])

    def clashes(self, areas: np.ndarray) -> np.ndarray:
        """For each area that lettering might take, how many things are in it."""
        clashes: np.ndarray = hits(self.ink, areas) + hits(
            shapely.STRtree(self._texts + self._leaders + self._lines), areas
        )
        return clashes

    def blocked(self, leaders: np.ndarray) -> np.ndarray:
        """For each leader, how many texts and other leaders it would cross."""
        return hits(shapely.STRtree(self._texts + self._leaders), leaders)

    def crossings(self, leaders: np.ndarray) -> np.ndarray:
        """For each leader, how many dimension lines it would cross."""
        return hits(shapely.STRtree(self._lines), leaders)
