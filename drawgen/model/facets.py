"""What a solid shows to the eye.

A solid is asked for its facets in the coordinates of a view: right, up and away. A facet is a flat
outline at one depth; a curved surface stands at its mean depth. That is exact for faces square to
the eye, and orders the rest rightly as long as solids do not pass through each other.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

from shapely.geometry.base import BaseGeometry

from drawgen.graphics.shapes import Pen
from drawgen.model.space import Matrix, Vector

TOUCH = 1e-4  # mm: depths closer than this are one
WHOLE = -math.inf  # the cutting depth of a view that is not a section
ROUND_DEPTH = math.pi / 4  # a cylinder's mean depth before its axis, in radii
CROWDED = 4.5  # mm of paper: a smaller round thing takes the fine pen

Extent = tuple[Vector, Vector]


@dataclass(frozen=True)
class Sight:
    """A view in a solid's own frame. All that is nearer than `plane` is cut away."""

    matrix: Matrix
    plane: float
    scale: float


@dataclass(frozen=True)
class Facet:
    face: BaseGeometry | None  # what it hides
    edges: BaseGeometry | None
    depth: float
    pen: Pen = Pen.OUTLINE
    cut: bool = False
    axis: BaseGeometry | None = None


def outlined(
    face: BaseGeometry, depth: float, pen: Pen, *, cut: bool = False, axis: BaseGeometry | None = None
) -> Facet:
    return Facet(face, face.boundary, depth, pen, cut, axis)


def uncrowded_from(size: float, scale: float) -> float:
    """The least scale at which a thing of this size takes the same pen as at `scale`."""
    return 0.0 if size * scale < CROWDED else min(scale, CROWDED / size * (1 + 1e-12))


def extent_of(points: tuple[Vector, ...], margin: float) -> Extent:
    xs, ys, zs = zip(*points, strict=True)
    return (min(xs) - margin, min(ys) - margin, min(zs) - margin), (
        max(xs) + margin,
        max(ys) + margin,
        max(zs) + margin,
    )
