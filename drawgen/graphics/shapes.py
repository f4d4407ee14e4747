"""The shapes that every writer can draw."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import Enum
from itertools import pairwise
from typing import Literal

from drawgen.fonts import lettering_width
from drawgen.lazy import np, shapely

Point = tuple[float, float]
Box = tuple[float, float, float, float]  # left, bottom, right, top
Align = Literal["left", "centre", "right"]

SLANT = 15.0  # degrees: type B lettering sloped to 75°
_BEFORE = {"left": 0, "centre": 0.5, "right": 1}  # the share of a text that lies before its point


class Pen(Enum):
    """A kind of line: its DXF layer, its width and its dashes, in paper millimetres."""

    OUTLINE = ("OUTLINE", 0.5, ())
    FINE = ("OUTLINE_FINE", 0.25, ())  # outlines so close together that the main line would blot them
    THIN = ("THIN", 0.25, ())
    CENTRE = ("CENTRE", 0.18, (10.0, 1.5, 1.0, 1.5))
    CENTRE_MARK = ("CENTRE_MARKS", 0.18, ())
    DASHED = ("DASHED", 0.25, (3.0, 1.2))
    PHANTOM = ("PHANTOM", 0.25, (10.0, 1.2, 0.8, 1.2, 0.8, 1.2))
    DOTTED = ("DOTTED", 0.35, (0.0, 2.0))
    HEAVY = ("HEAVY", 0.8, ())
    HATCH = ("HATCH", 0.18, ())
    GRID = ("GRID", 0.13, ())
    DIMENSION = ("DIMENSIONS", 0.25, ())
    LEADER = ("LEADERS", 0.25, ())
    TEXT = ("TEXT", 0.25, ())
    POSITION = ("POSITIONS", 0.35, ())
    FRAME = ("FRAME", 0.5, ())
    FRAME_THIN = ("FRAME_THIN", 0.25, ())

    __hash__ = object.__hash__  # Enum's own is written in Python

    def __init__(self, layer: str, width: float, dashes: tuple[float, ...]) -> None:
        self.layer = layer
        self.width = width
        self.dashes = dashes


def _shifted(points: Iterable[Point], x: float, y: float) -> tuple[Point, ...]:
    return tuple([(a + x, b + y) for a, b in points])


def arc_of(start: Point, end: Point, bulge: float) -> tuple[complex, complex, float]:
    """A bulged segment's centre, the arm from there to its start, and the angle that it sweeps."""
    sweep = 4 * math.atan(bulge)
    arm = (complex(*start) - complex(*end)) * complex(0.5, 0.5 / math.tan(sweep / 2))
    return complex(*start) - arm, arm, sweep


@dataclass(frozen=True)
class Line:
    """A polyline. A segment's bulge is the tangent of a quarter of its arc, as in DXF."""

    points: tuple[Point, ...]
    pen: Pen
    bulges: tuple[float, ...] = ()

    def moved(self, x: float, y: float) -> Line:
        return Line(_shifted(self.points, x, y), self.pen, self.bulges)

    def flattened(self) -> tuple[Point, ...]:
        if not self.bulges:
            return self.points
        points = [self.points[0]]
        for (start, end), bulge in zip(pairwise(self.points), self.bulges, strict=True):
            if bulge:
                centre, arm, sweep = arc_of(start, end, bulge)
                steps = math.ceil(abs(sweep) * math.sqrt(abs(arm)) * 2) + 1
                arc = (centre + arm * cmath.rect(1, sweep * i / steps) for i in range(1, steps))
                points += [(point.real, point.imag) for point in arc]
            points.append(end)
        return tuple(points)


@dataclass(frozen=True)
class Circle:
    centre: Point
    radius: float
    pen: Pen

    def moved(self, x: float, y: float) -> Circle:
        return Circle((self.centre[0] + x, self.centre[1] + y), self.radius, self.pen)

    def halves(self) -> Line:
        x, y = self.centre
        right, left = (x + self.radius, y), (x - self.radius, y)
        return Line((right, left, right), self.pen, (1, 1))

    def flattened(self) -> tuple[Point, ...]:
        return self.halves().flattened()


@dataclass(frozen=True)
class Text:
    """One line of lettering. `at` is level with the middle of the capitals, whose height is `height`."""

    text: str
    at: Point
    height: float = 3.5
    align: Align = "centre"
    rotation: float = 0.0
    narrowing: float = 1.0
    pen: Pen = Pen.TEXT
    tag: str = ""  # the attribute's name, if it fills a cell of a block

    def moved(self, x: float, y: float) -> Text:
        at = self.at[0] + x, self.at[1] + y
        return Text(self.text, at, self.height, self.align, self.rotation, self.narrowing, self.pen, self.tag)

    @property
    def width(self) -> float:
        return lettering_width(self.text) * self.height * self.narrowing

    @property
    def start(self) -> float:
        """Where the text begins along its own line, from `at`."""
        return -self.width * _BEFORE[self.align]

    def corners(self, margin: float = 0.0) -> list[Point]:
        left, half = self.start - margin, self.height / 2 + margin
        right = left + self.width + 2 * margin
        if not self.rotation:
            x, y = self.at
            return [(x + left, y - half), (x + right, y - half), (x + right, y + half), (x + left, y + half)]
        turn, at = cmath.rect(1, math.radians(self.rotation)), complex(*self.at)
        corners = (complex(left, -half), complex(right, -half), complex(right, half), complex(left, half))
        return [((point := at + corner * turn).real, point.imag) for corner in corners]

    def box(self, margin: float = 0.0) -> shapely.Polygon:
        polygon: shapely.Polygon = shapely.polygons(self.corners(margin))
        return polygon


@dataclass(frozen=True)
class Pattern:
    material: Literal["metal", "nonmetal", "concrete"]
    angle: float = 45.0
    spacing: float = 2.5

    @property
    def angles(self) -> tuple[float, ...]:
        """A non-metal's lines cross."""
        return (self.angle, self.angle + 90) if self.material == "nonmetal" else (self.angle,)


@dataclass(frozen=True)
class Fill:
    """An area that is hatched, or solid if it has no pattern."""

    area: shapely.Polygon
    pattern: Pattern | None = None
    pen: Pen = Pen.HATCH

    def moved(self, x: float, y: float) -> Fill:
        return Fill(shapely.transform(self.area, np.array([x, y]).__add__), self.pattern, self.pen)


@dataclass(frozen=True)
class Dimension:
    """A dimension as CAD programs store it, with the shapes that show it.

    `points` are the two measured points, then for a linear one a point of its line. Their distance
    times `factor` is the true size, which takes the place of "<>" in `template`.
    """

    kind: Literal["horizontal", "vertical", "diameter", "radius"]
    points: tuple[Point, ...]
    factor: float
    template: str
    decimals: int
    figure: Text
    strokes: tuple[Line | Fill, ...]
    tick: float = 0.0  # the size of its oblique strokes, if it has those and no arrows

    def moved(self, x: float, y: float) -> Dimension:
        strokes = tuple(stroke.moved(x, y) for stroke in self.strokes)
        return replace(self, points=_shifted(self.points, x, y), figure=self.figure.moved(x, y), strokes=strokes)


@dataclass(frozen=True)
class Block:
    """A named drawing placed at a point. Its shapes and its attributes are relative to that point."""

    name: str
    shapes: tuple[Plain, ...]
    at: Point = (0.0, 0.0)
    attributes: tuple[Text, ...] = ()
    ports: tuple[tuple[str, Point], ...] = ()

    def moved(self, x: float, y: float) -> Block:
        return replace(self, at=(self.at[0] + x, self.at[1] + y))


Plain = Line | Circle | Text | Fill
Shape = Plain | Dimension | Block


def exploded(shapes: Iterable[Shape]) -> Iterator[Plain]:
    for shape in shapes:
        if isinstance(shape, Dimension):
            yield from (*shape.strokes, shape.figure)
        elif isinstance(shape, Block):
            yield from (part.moved(*shape.at) for part in (*shape.shapes, *shape.attributes))
        else:
            yield shape


def bounds(shapes: Iterable[Shape]) -> Box:
    points: list[Point] = []
    for shape in exploded(shapes):
        if isinstance(shape, Text):
            points += shape.corners()
        elif isinstance(shape, Fill):
            left, bottom, right, top = shape.area.bounds
            points += [(left, bottom), (right, top)]
        elif isinstance(shape, Circle):
            points += _shifted([(-shape.radius, -shape.radius), (shape.radius, shape.radius)], *shape.centre)
        else:
            points += shape.flattened()
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


@dataclass(frozen=True)
class Panel:
    """Shapes that move as one: a view with its annotations, a table, a chart."""

    shapes: tuple[Shape, ...]
    box: Box

    @staticmethod
    def of(shapes: Iterable[Shape]) -> Panel:
        listed = tuple(shapes)
        return Panel(listed, bounds(listed))

    @property
    def width(self) -> float:
        return self.box[2] - self.box[0]

    @property
    def height(self) -> float:
        return self.box[3] - self.box[1]

    def at(self, left: float, bottom: float) -> list[Shape]:
        return [shape.moved(left - self.box[0], bottom - self.box[1]) for shape in self.shapes]


def line(pen: Pen, *points: Point) -> Line:
    return Line(points, pen)


def rectangle(pen: Pen, left: float, bottom: float, right: float, top: float) -> Line:
    return line(pen, (left, bottom), (right, bottom), (right, top), (left, top), (left, bottom))


def arrowhead(tip: Point, tail: Point, length: float = 3.5, pen: Pen = Pen.DIMENSION, spread: float = 0.17) -> Fill:
    """A filled arrow that comes from the side of `tail`."""
    back = complex(*tail) - complex(*tip)
    back *= length / abs(back)
    wings = (complex(*tip) + back * complex(1, side * spread) for side in (1, -1))
    return Fill(shapely.polygons([tip, *((wing.real, wing.imag) for wing in wings)]), None, pen)


def dot(at: Point, radius: float, pen: Pen) -> Fill:
    return Fill(shapely.Point(at).buffer(radius, quad_segs=4), None, pen)
