"""The sheet lint: what a norm controller would mark before reading a single figure."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from calc.messages import Message
from drawgen.drafting.occupancy import hits
from drawgen.drafting.sheet import Sheet
from drawgen.graphics.footprints import footprints, text_boxes
from drawgen.graphics.shapes import Line, Pen, Text, exploded
from title_blocks.framing import reserved

LARGE_FORMATS, LEAST_FILL = ("A1", "A0"), 0.6
_SQUARE = 40.0  # mm: the sheet's fill is the share of such squares that hold any ink
_GRAZE = 0.2  # mm: an overlap no deeper than this is not seen
_FILLED_ROLES = ("assembly", "subassembly", "mounting", "schematic", "diagram", "plan")


@dataclass(frozen=True)
class Blemish:
    rule: str
    message: Message


def filled_share(sheet: Sheet) -> float:
    return _share(sheet, footprints(exploded(sheet.shapes)))


def _share(sheet: Sheet, taken: np.ndarray) -> float:
    left, bottom, right, top = sheet.paper.frame
    xs, ys = np.meshgrid(np.arange(left + 2, right - 2, _SQUARE), np.arange(bottom + 2, top - 2, _SQUARE))
    squares = shapely.box(xs.ravel(), ys.ravel(), xs.ravel() + _SQUARE, ys.ravel() + _SQUARE)
    ink = np.concatenate([taken, [shapely.box(*box) for box in reserved(sheet.form, sheet.paper)]])
    # Most squares hold a vertex; only the rest need the exact test.
    columns, rows = ((shapely.get_coordinates(ink) - (left + 2, bottom + 2)) // _SQUARE).astype(int).T
    inside = (columns >= 0) & (columns < xs.shape[1]) & (rows >= 0) & (rows < xs.shape[0])
    inked = np.zeros(len(squares), bool)
    inked[(rows * xs.shape[1] + columns)[inside]] = True
    return float((inked.sum() + np.count_nonzero(hits(shapely.STRtree(ink), squares[~inked]))) / len(squares))


def lint(sheet: Sheet) -> Iterator[Blemish]:
    shapes = list(exploded(sheet.shapes))
    texts = [shape for shape in shapes if isinstance(shape, Text)]
    boxes = text_boxes(texts, -_GRAZE)
    ink = footprints(shape for shape in shapes if not isinstance(shape, Text))
    tree = shapely.STRtree(boxes)
    for first, second in tree.query(boxes, "intersects").T:
        if first < second:
            a, b = texts[first].text, texts[second].text
            yield Blemish("text-over-text", Message(f'"{a}" is printed over "{b}"', f'"{a}" накладається на "{b}"'))
    for index in sorted(set(tree.query(ink, "intersects")[1])):
        words = texts[index].text
        yield Blemish("text-over-line", Message(f'a line runs through "{words}"', f'лінія перетинає "{words}"'))
    yield from _strays(sheet, np.concatenate([boxes, ink]))
    yield from _crossed_leaders([shape for shape in shapes if isinstance(shape, Line) and shape.pen is Pen.LEADER])
    yield from _positions(sheet, {int(text.text) for text in texts if text.pen is Pen.POSITION})
    # The format search aims at LEAST_FILL; a sheet is marked only when it falls well short.
    large = sheet.paper.name in LARGE_FORMATS and sheet.identity.role in _FILLED_ROLES
    if large and (share := _share(sheet, np.concatenate([footprints(texts), ink]))) < LEAST_FILL - 0.05:
        yield Blemish("poorly-filled", Message(f"only {share:.0%} of it is filled", f"заповнено лише {share:.0%}"))


def _where(geometry: shapely.Geometry) -> str:
    x, y = shapely.get_coordinates(geometry)[0]
    return f"({math.floor(x)}; {math.floor(y)})"


def _strays(sheet: Sheet, everything: np.ndarray) -> Iterator[Blemish]:
    boxes, field = shapely.bounds(everything), np.array(sheet.paper.frame)
    beyond = (boxes[:, :2] < field[:2] - _GRAZE) | (boxes[:, 2:] > field[2:] + _GRAZE)
    for stray in everything[beyond.any(axis=1)][:1]:
        at = _where(stray)
        yield Blemish(
            "outside-frame", Message(f"something at {at} leaves the frame", f"елемент у точці {at} виходить за рамку")
        )
    for left, bottom, right, top in reserved(sheet.form, sheet.paper):
        block = shapely.box(left + _GRAZE, bottom + _GRAZE, right - _GRAZE, top - _GRAZE)
        for stray in everything[shapely.intersects(block, everything)][:1]:
            at = _where(stray)
            yield Blemish(
                "in-title-block",
                Message(
                    f"something at {at} enters the title block", f"елемент у точці {at} заходить на основний напис"
                ),
            )


def _crossed_leaders(leaders: list[Line]) -> Iterator[Blemish]:
    lines = footprints(leaders)
    for first, second in shapely.STRtree(lines).query(lines, "intersects").T:
        if first < second:
            at = _where(lines[first].intersection(lines[second]))
            yield Blemish(
                "crossed-leaders", Message(f"leaders cross at {at}", f"лінії-виноски перетинаються в точці {at}")
            )


def _positions(sheet: Sheet, shown: set[int]) -> Iterator[Blemish]:
    for number in sorted(sheet.positions - shown):
        yield Blemish(
            "position-missing",
            Message(f"position {number} is not on the drawing", f"позиції {number} немає на кресленні"),
        )
    for number in sorted(shown - sheet.positions):
        yield Blemish(
            "position-unlisted",
            Message(f"position {number} is not in the specification", f"позиції {number} немає у специфікації"),
        )
