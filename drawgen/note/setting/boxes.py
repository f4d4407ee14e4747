"""Boxes of set type, in millimetres from the left end of their baseline."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from drawgen.fonts import Face, has, width
from drawgen.graphics.shapes import Panel, Point
from drawgen.note.model import Picture

POINT = 25.4 / 72
BODY = 14 * POINT
WIDTH = 175.0
INDENT = 12.5
SINGLE = 1.15  # a line of Times, in its size
LEADING = 1.5 * SINGLE * BODY
ASCENT, DESCENT = 0.69, 0.21


class Glyphs(NamedTuple):
    text: str
    face: Face
    size: float
    stretch: float = 0.0  # added to each space


class Stroke(NamedTuple):
    """A rule or a radical. With no width it is a filled outline."""

    points: tuple[Point, ...]
    width: float = 0.0


class Link(NamedTuple):
    target: str
    width: float


Mark = Glyphs | Stroke | Link | Panel | Picture


class Box(NamedTuple):
    width: float
    ascent: float = 0.0
    descent: float = 0.0
    contents: tuple[tuple[float, float, Mark | Box], ...] = ()

    def marks(self, x: float, y: float) -> list[tuple[float, float, Mark]]:
        found: list[tuple[float, float, Mark]] = []
        self._collect(x, y, found)
        return found

    def _collect(self, x: float, y: float, found: list[tuple[float, float, Mark]]) -> None:
        for dx, dy, item in self.contents:
            if isinstance(item, Box):
                item._collect(x + dx, y + dy, found)
            else:
                found.append((x + dx, y + dy, item))


def glyphs(text: str, size: float = BODY, face: Face = Face.ROMAN) -> Box:
    """What the face lacks is taken from the roman one, or else from the font of symbols."""
    try:
        return Box(width(text, face) * size, ASCENT * size, DESCENT * size, ((0, 0, Glyphs(text, face, size)),))
    except KeyError:
        if face is Face.SYMBOLS:
            raise
    other = Face.SYMBOLS if face is Face.ROMAN else Face.ROMAN
    runs = groupby(text, key=lambda character: has(character, face))
    return beside(glyphs("".join(run), size, face if own else other) for own, run in runs)


def overlaid(total: float, *placed: tuple[float, float, Box]) -> Box:
    ascent = max([box.ascent + y for _, y, box in placed], default=0)
    return Box(total, ascent, max([box.descent - y for _, y, box in placed], default=0), placed)


def beside(boxes: Iterable[Box]) -> Box:
    x, placed = 0.0, []
    for box in boxes:
        placed.append((x, 0.0, box))
        x += box.width
    return placed[0][2] if len(placed) == 1 else overlaid(x, *placed)


def stroked(points: Iterable[Point], thickness: float = 0.0) -> Box:
    listed = tuple(points)
    xs, ys = zip(*listed, strict=True)
    return Box(max(xs), max(ys), -min(ys), ((0, 0, Stroke(listed, thickness)),))
