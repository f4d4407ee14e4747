"""Slides as plain data, and the room that they have. Lengths are millimetres, and sizes are points."""

from collections.abc import Sequence
from dataclasses import dataclass

from drawgen.drafting.sheet import Sheet
from drawgen.fonts import Face
from drawgen.graphics.shapes import Panel
from drawgen.note.model import Inline, Picture
from drawgen.note.setting.boxes import POINT
from drawgen.note.setting.paragraphs import set_lines

WIDTH, HEIGHT, MARGIN = 338.67, 190.5, 10.0
ROOM = WIDTH - 2 * MARGIN
TEXT_POINTS, HEADING_POINTS = 28, 36  # the least that the textbook allows
PITCH, GAP = 1.2, 3.0  # of a line, in its size; between paragraphs
HEADING_TOP, HEADING_HEIGHT, FOOT = 4.0, 19.0, 177.0
TABLE_WIDTHS, CELL_PADDING, CELL_MARGIN = (0.71 * ROOM, 0.29 * ROOM), 3.0, 0.9


def lines_of(content: Inline, room: float, points: float, *, bold: bool = False) -> int:
    """With some slack, since PowerPoint breaks lines by itself."""
    return max(
        len(set_lines(content, 0.97 * room, "left", size=points * POINT, face=Face.BOLD if bold else Face.ROMAN)), 1
    )


def text_height(
    paragraphs: Sequence[Inline], room: float = ROOM, points: float = TEXT_POINTS, *, bold: bool = False
) -> float:
    lines = sum(lines_of(paragraph, room, points, bold=bold) for paragraph in paragraphs)
    return lines * PITCH * points * POINT + GAP * max(len(paragraphs) - 1, 0)


def row_height(cells: Sequence[Inline]) -> float:
    return 2 * CELL_MARGIN + max(
        text_height([cell], width - 2 * CELL_PADDING) for cell, width in zip(cells, TABLE_WIDTHS, strict=True)
    )


def heading_height(heading: Inline) -> float:
    return max(text_height([heading], points=HEADING_POINTS, bold=True) + 2, HEADING_HEIGHT)


def body_height(heading: Inline) -> float:
    return FOOT - HEADING_TOP - heading_height(heading) - 2


@dataclass(frozen=True)
class Cover:
    above: tuple[Inline, ...]
    topic: Inline
    below: tuple[Inline, ...]


@dataclass(frozen=True)
class Slide:
    """It has paragraphs, or a table's rows with the head first, or a picture with its legend as a paragraph."""

    heading: Inline
    paragraphs: tuple[Inline, ...] = ()
    rows: tuple[tuple[Inline, Inline], ...] = ()
    picture: Panel | Picture | Sheet | None = None
