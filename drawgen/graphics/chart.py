"""Charts with a grid, curves and labels. Lines are broken where lettering stands on them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from calc.printing import decimal
from drawgen.graphics.footprints import text_boxes
from drawgen.graphics.lettering import label
from drawgen.graphics.shapes import Line, Panel, Pen, Point, Shape, Text, dot, rectangle
from drawgen.graphics.tracing import unbroken, vertices

_SHARES = (0.0, 0.06, -0.06, 0.12, -0.12, 0.2, -0.2, 0.3, -0.3)


def round_step(span: float, most: float) -> float:
    """The least of 1, 2 or 5 times a power of ten that cuts `span` into at most `most` steps."""
    decade = 10.0 ** math.floor(math.log10(span / most))
    return next(decade * factor for factor in (1, 2, 5, 10) if span / (decade * factor) <= most + 1e-9)


def multiples(low: float, high: float, step: float) -> list[float]:
    return [
        round(step * index, 10) for index in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    ]


@dataclass(frozen=True)
class Axis:
    title: str
    ticks: Sequence[float]  # the first and last are its ends
    logarithmic: bool = False

    def share(self, value: float) -> float:
        low, high = self.ticks[0], self.ticks[-1]
        return math.log(value / low) / math.log(high / low) if self.logarithmic else (value - low) / (high - low)


def linear_axis(title: str, low: float, high: float, most: float) -> Axis:
    step = round_step(high - low, most)
    return Axis(title, multiples(math.floor(low / step + 1e-9) * step, math.ceil(high / step - 1e-9) * step, step))


class Chart:
    def __init__(self, width: float, height: float, x: Axis, y: Axis, lettering: float = 3.5) -> None:
        self.width, self.height, self.x, self.y, self.lettering = width, height, x, y, lettering
        self._field = shapely.box(0, 0, width, height)
        self._lines: list[tuple[shapely.LineString, Pen]] = []
        self._texts: list[Text] = []
        self._dots: list[Shape] = []
        self._marks: list[Point] = []
        self._kept_clear: list[shapely.Geometry] = []

    def at(self, x: float, y: float) -> Point:
        return self.x.share(x) * self.width, self.y.share(y) * self.height

    def curve(
        self, points: Sequence[Point], pen: Pen, text: str = "", share: float = 0.5, height: float | None = None
    ) -> None:
        """`text` is set along the curve, about `share` of the way along it, or dropped if there is no room."""
        if len(points) < 2:
            return
        whole = np.array([shapely.linestrings([self.at(*point) for point in points])], object)
        pieces = list(unbroken(whole if self._field.covers(whole[0]) else shapely.intersection(whole, self._field))[0])
        self._lines += [(piece, pen) for piece in pieces]
        if pen is Pen.HEAVY:
            self._kept_clear += pieces
        if text and pieces:
            longest = max(pieces, key=lambda piece: piece.length)
            options = (self._along(longest, share + shift, text, height or self.lettering) for shift in _SHARES)
            self._letter(next((option for option in options if self._free(option)), []))

    def _along(self, curve: shapely.LineString, share: float, text: str, height: float) -> list[Text]:
        middle = min(max(share, 0.03), 0.97) * curve.length
        points = shapely.line_interpolate_point(curve, [max(middle + step, 0) for step in (-3, 0, 3)])
        before, (x, y), after = shapely.get_coordinates(points).tolist()
        angle = (math.degrees(math.atan2(after[1] - before[1], after[0] - before[0])) + 70) % 180 - 70
        return label(text, (x, y), height, rotation=round(angle))

    def letter(self, x: float, y: float, text: str, size: float) -> None:
        """Text at a place, dropped if there is no room."""
        if self._free(texts := label(text, self.at(x, y), size)):
            self._letter(texts)

    def mark(self, x: float, y: float, size: float) -> None:
        at = self.at(x, y)
        self._marks.append(at)
        self._dots.append(dot(at, 0.18 * size + 0.2, Pen.OUTLINE))
        self._kept_clear.append(shapely.Point(at).buffer(0.3 * size))

    def name(self, x: float, y: float, text: str, size: float) -> None:
        """Letter a marked point. Mark all the points first, so that no name covers one."""
        at = self.at(x, y)
        options = [
            label(
                text,
                (at[0] + dx * size * reach, at[1] + dy * size * reach),
                size,
                "left" if dx > 0 else "right" if dx else "centre",
            )
            for reach in (1, 1.6, 2.2)
            for dx, dy in ((0.5, 1.1), (-0.5, 1.1), (0.5, -1.1), (-0.5, -1.1), (0, 1.3), (0, -1.3), (0.9, 0), (-0.9, 0))
        ]
        bold = np.array([line for line, pen in self._lines if pen is Pen.OUTLINE], object)

        def flaws(option: list[Text]) -> tuple[bool, bool, bool]:
            area = option[0].box(0.5)
            middle = area.centroid.coords[0]
            nearest = min(self._marks, key=lambda mark: math.dist(mark, middle))
            return not self._free(option), math.dist(nearest, at) > 0.1, bool(shapely.intersects(area, bold).any())

        flawless = next((option for option in options if not any(flaws(option))), None)
        self._letter(flawless or min(options, key=flaws))

    def _free(self, texts: list[Text]) -> bool:
        areas, taken = text_boxes(texts, 0.9), np.array(self._kept_clear, object)
        return bool(shapely.contains(self._field, areas).all() and not shapely.intersects(areas[:, None], taken).any())

    def _letter(self, texts: list[Text]) -> None:
        self._texts += texts
        self._kept_clear += list(text_boxes(texts, 0.7))

    def panel(self, heading: str = "", *, level_grid: bool = True) -> Panel:
        width, height, size = self.width, self.height, self.lettering
        xs, ys = (
            [axis.share(tick) * side for tick in axis.ticks] for axis, side in ((self.x, width), (self.y, height))
        )
        grid = [[(x, 0), (x, height)] for x in xs[1:-1]] + [[(0, y), (width, y)] for y in ys[1:-1] if level_grid]
        lettered = text_boxes(self._texts, 0.6)
        curves, pens = zip(*((shapely.LineString(ends), Pen.GRID) for ends in grid), *self._lines, strict=True)
        lines, owners = unbroken(_clear_of(np.array(curves, object), lettered))
        shapes: list[Shape] = [Line(tuple(run), pens[own]) for run, own in zip(vertices(lines), owners, strict=True)]
        shapes += [rectangle(Pen.OUTLINE, 0, 0, width, height), *self._dots, *self._texts]
        shapes += [Text(decimal(tick, 6), (x, -1.1 * size - 1), size) for tick, x in zip(self.x.ticks, xs, strict=True)]
        figures = [Text(decimal(tick, 6), (-2, y), size, "right") for tick, y in zip(self.y.ticks, ys, strict=True)]
        shapes += [*figures, *label(self.x.title, (width / 2, -3.1 * size - 1), size)]
        shapes += label(
            self.y.title, (-max(text.width for text in figures) - 3 - 1.2 * size, height / 2), size, rotation=90
        )
        return Panel.of([*shapes, *([Text(heading, (width / 2, height + 10), 7)] if heading else [])])


def _clear_of(curves: np.ndarray, areas: np.ndarray) -> np.ndarray:
    for curve, area in shapely.STRtree(areas).query(curves, "intersects").T:
        curves[curve] = curves[curve].difference(areas[area])
    return curves
