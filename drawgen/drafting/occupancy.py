"""What a view's paper already holds, so that the next annotation can keep clear of it."""

import numpy as np
import shapely

from drawgen.graphics.footprints import footprints
from drawgen.graphics.shapes import Box, Pen, Plain, Shape, Text, bounds, exploded

_NOTHING = shapely.STRtree([])


def hits(tree: shapely.STRtree, geometries: np.ndarray) -> np.ndarray:
    """How many of the tree's members each geometry meets."""
    return np.bincount(tree.query(geometries, "intersects")[0], minlength=len(geometries))


class _Layer:
    """Shapes that are indexed only when they are asked about."""

    def __init__(self) -> None:
        self.waiting: list[Plain] = []
        self._tree = _NOTHING

    def hits(self, geometries: np.ndarray) -> np.ndarray:
        if self.waiting:
            self._tree = shapely.STRtree(np.concatenate([self._tree.geometries, footprints(self.waiting)]))
            self.waiting = []
        return hits(self._tree, geometries)


class Occupancy:
    def __init__(self, ink: shapely.STRtree, box: Box) -> None:
        self.view_box = self.box = box
        self.ink = ink
        self.shapes: list[Shape] = []
        self._barriers, self._lines = _Layer(), _Layer()  # texts and leaders; all else

    def add(self, *shapes: Shape) -> None:
        self.shapes += shapes
        self.reserve(*shapes)

    def reserve(self, *shapes: Shape) -> None:
        """Keep the place of shapes that are added later, as part of something else."""
        for shape in exploded(shapes):
            layer = self._barriers if isinstance(shape, Text) or shape.pen is Pen.LEADER else self._lines
            layer.waiting.append(shape)
        left, bottom, right, top = bounds(shapes)
        self.box = min(left, self.box[0]), min(bottom, self.box[1]), max(right, self.box[2]), max(top, self.box[3])

    def clashes(self, areas: np.ndarray) -> np.ndarray:
        """For each area that lettering might take, how many things are in it."""
        clashes: np.ndarray = hits(self.ink, areas) + self._barriers.hits(areas) + self._lines.hits(areas)
        return clashes

    def freest(self, box: Box, shifts: np.ndarray) -> int:
        """The first shift that puts the box on the fewest things."""
        boxes = np.tile(shifts, 2) + box
        if not self.clashes(shapely.box(*boxes[:1].T))[0]:  # as is usual
            return 0
        return int(np.argmin(self.clashes(shapely.box(*boxes.T))))

    def blocked(self, leaders: np.ndarray) -> np.ndarray:
        """For each leader, how many texts and other leaders it would cross."""
        return self._barriers.hits(leaders)

    def crossings(self, leaders: np.ndarray) -> np.ndarray:
        """For each leader, how many dimension lines it would cross."""
        return self._lines.hits(leaders)
