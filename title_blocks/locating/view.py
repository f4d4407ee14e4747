"""A page turned so that a block stands upright, and the level and plumb lines in it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from title_blocks.forms import Segment
from title_blocks.readers.page import EVERYWHERE, Box, Page, Run


def turned_box(box: Box, turn: complex) -> Box:
    if turn == 1 or box == EVERYWHERE:
        return box
    corners = [complex(x, y) * turn for x in box[::2] for y in box[1::2]]
    xs, ys = [corner.real for corner in corners], [corner.imag for corner in corners]
    return min(xs), min(ys), max(xs), max(ys)


def grown(box: Box, by: float) -> Box:
    return box[0] - by, box[1] - by, box[2] + by, box[3] + by


def holds(box: Box, point: complex) -> bool:
    return box[0] <= point.real < box[2] and box[1] <= point.imag < box[3]


@dataclass(frozen=True)
class View:
    page: Page
    turn: complex  # the direction in which the block's text runs on the page

    @property
    def paper(self) -> Box | None:
        return self.page.paper and turned_box(self.page.paper, 1 / self.turn)

    def turned(self, by: complex) -> "View":
        return View(self.page, self.turn * by)

    def runs(self, box: Box) -> list[Run]:
        """Those that read left to right in this view."""
        turn = self.turn
        runs = [run for run in self.page.runs(turned_box(box, turn)) if abs(run.direction - turn) < 0.05]
        if turn == 1:
            return runs
        return [run._replace(origin=run.origin / turn, hold=run.hold / turn, direction=1) for run in runs]

    def lines(self, box: Box) -> Sequence[Segment]:
        lines = self.page.lines(turned_box(box, self.turn))
        if self.turn == 1:
            return lines
        cos, sin = self.turn.real, self.turn.imag
        return [(a * cos + b * sin, b * cos - a * sin, c * cos + d * sin, d * cos - c * sin) for a, b, c, d in lines]


class Wall(NamedTuple):
    """A level line at the height `at`, or a plumb line at that distance from the left."""

    at: float
    start: float
    end: float


_new = tuple.__new__  # several times quicker than calling `Wall`


@lru_cache(maxsize=2)  # the pages of a note repeat one frame
def level_and_plumb(lines: tuple[Segment, ...]) -> tuple[Sequence[Wall], Sequence[Wall]]:
    level, plumb = [], []
    for x0, y0, x1, y1 in lines:
        width, height = abs(x1 - x0), abs(y1 - y0)
        if height < 0.02 * width:
            level.append(_new(Wall, ((y0 + y1) / 2, x0, x1) if x0 < x1 else ((y0 + y1) / 2, x1, x0)))
        elif width < 0.02 * height:
            plumb.append(_new(Wall, ((x0 + x1) / 2, y0, y1) if y0 < y1 else ((x0 + x1) / 2, y1, y0)))
    return level, plumb


def quarter_turned(level: Sequence[Wall], plumb: Sequence[Wall]) -> tuple[list[Wall], list[Wall]]:
    return [_new(Wall, (-x, a, b)) for x, a, b in plumb], [_new(Wall, (y, -b, -a)) for y, a, b in level]


def joined(pieces: Iterable[Wall], unit: float) -> list[Wall]:
    """Pieces that lie in one line become one wall. What is shorter than a row is lettering, and is dropped."""
    rows: list[list[Wall]] = []
    for piece in sorted(pieces):
        if not rows or piece.at - rows[-1][-1].at > 0.45 * unit or piece.at - rows[-1][0].at > 1.2 * unit:
            rows.append([])
        rows[-1].append(piece)
    walls = []
    for row in rows:
        row.sort(key=lambda piece: piece.start)
        longest, start, end = row[0], row[0].start, row[0].end
        for piece in row[1:]:
            if piece.start > end + 0.9 * unit:
                walls.append(Wall(longest.at, start, end))
                longest, start, end = piece, piece.start, piece.end
            else:
                end = max(end, piece.end)
                if piece.end - piece.start > longest.end - longest.start:
                    longest = piece
        walls.append(Wall(longest.at, start, end))
    return [wall for wall in walls if wall.end - wall.start > 3 * unit]


class Grid:
    """The walls in and round a box. `unit` is about a millimetre of the form."""

    def __init__(self, level: Iterable[Wall], plumb: Iterable[Wall], unit: float) -> None:
        self.level, self.plumb = joined(level, unit), joined(plumb, unit)

    def ys(self, x: float) -> list[float]:
        """The heights of the walls that cross the upright through x, from below."""
        return [wall.at for wall in self.level if wall.start <= x <= wall.end]

    def xs(self, y: float) -> list[float]:
        return [wall.at for wall in self.plumb if wall.start <= y <= wall.end]

    def upright(self, x: float, y: float) -> Wall | None:
        return next((wall for wall in self.plumb if wall.at == x and wall.start <= y <= wall.end), None)


def touching(walls: Iterable[Wall], low: float, high: float, start: float, end: float) -> tuple[Wall, ...]:
    return tuple(wall for wall in walls if low <= wall.at <= high and wall.start <= end and wall.end >= start)
