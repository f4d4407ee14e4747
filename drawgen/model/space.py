"""Points, placements and directions of sight.

X runs along a product, Y from its front to its back, and Z up.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np
import shapely

X, Y, Z = 0, 1, 2
Vector = tuple[float, float, float]
Matrix = tuple[Vector, Vector, Vector]  # by rows
IDENTITY: Matrix = ((1, 0, 0), (0, 1, 0), (0, 0, 1))


def apply(matrix: Matrix, vector: Vector) -> Vector:
    x, y, z = vector
    (a, b, c), (d, e, f), (g, h, i) = matrix
    return a * x + b * y + c * z, d * x + e * y + f * z, g * x + h * y + i * z


def transposed(matrix: Matrix) -> Matrix:
    (a, b, c), (d, e, f), (g, h, i) = matrix
    return (a, d, g), (b, e, h), (c, f, i)


def product(first: Matrix, second: Matrix) -> Matrix:
    columns = transposed(second)
    return apply(columns, first[0]), apply(columns, first[1]), apply(columns, first[2])


def _opposite(vector: Vector) -> Vector:
    return -vector[0], -vector[1], -vector[2]


@dataclass(frozen=True)
class Placement:
    """Where a part stands: turned, then moved. A prism may be turned by right angles only."""

    offset: Vector = (0, 0, 0)
    turn: Matrix = IDENTITY

    def __call__(self, point: Vector) -> Vector:
        x, y, z = apply(self.turn, point)
        return x + self.offset[0], y + self.offset[1], z + self.offset[2]

    def local(self, point: Vector) -> Vector:
        """A point of the assembly in the part's own coordinates."""
        moved = (point[0] - self.offset[0], point[1] - self.offset[1], point[2] - self.offset[2])
        return apply(transposed(self.turn), moved)

    def within(self, outer: Placement) -> Placement:
        if outer == _UNMOVED:
            return self
        return Placement(outer(self.offset), product(outer.turn, self.turn))


_UNMOVED = Placement()


def placed(offset: Vector, x: Vector = (1, 0, 0), y: Vector = (0, 1, 0)) -> Placement:
    """The part's own X and Y axes point along `x` and `y`. Z follows, so nothing is ever mirrored."""
    z = (x[1] * y[2] - x[2] * y[1], x[2] * y[0] - x[0] * y[2], x[0] * y[1] - x[1] * y[0])
    return Placement(offset, transposed((x, y, z)))


@dataclass(frozen=True)
class Feature:
    """A point that annotations attach to. A hole, an arc or a detail's circle has a radius too."""

    x: float
    y: float
    z: float
    radius: float = 0.0

    @property
    def point(self) -> Vector:
        return self.x, self.y, self.z


@dataclass(frozen=True)
class Direction:
    """A way of looking: what points right and up on the paper, and away from the eye."""

    right: Vector
    up: Vector
    away: Vector

    @property
    def matrix(self) -> Matrix:
        return self.right, self.up, self.away

    @property
    def from_left(self) -> Direction:
        """First-angle projection draws this view to the right of ours."""
        return Direction(_opposite(self.away), self.up, self.right)

    @property
    def from_above(self) -> Direction:
        return Direction(self.right, self.away, _opposite(self.up))


FRONT = Direction((1, 0, 0), (0, 0, 1), (0, 1, 0))
LEFT, TOP = FRONT.from_left, FRONT.from_above
REAR = LEFT.from_left
RIGHT = REAR.from_left
BOTTOM = Direction((1, 0, 0), (0, -1, 0), (0, 0, 1))


def chords(radius: float) -> int:
    """To a quarter of a circle."""
    return 8 if radius < 10 else 16 if radius < 100 else 32


def disc(radius: float, x: float = 0.0, y: float = 0.0) -> shapely.Polygon:
    unit = _unit_circle(chords(radius))
    polygon: shapely.Polygon = shapely.polygons(unit * radius + (x, y)) if radius > 0 else shapely.Polygon()
    return polygon


@cache
def _unit_circle(to_a_quarter: int) -> np.ndarray:
    return shapely.get_coordinates(shapely.Point(0, 0).buffer(1, quad_segs=to_a_quarter))


def ring(outer: float, inner: float, x: float = 0.0, y: float = 0.0) -> shapely.Polygon:
    """An annulus, by its diameters."""
    return shapely.Polygon(disc(outer / 2, x, y).exterior, [disc(inner / 2, x, y).exterior])
