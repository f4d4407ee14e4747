"""Where blocks may be: at the row of change captions that every form has, or at its pattern of columns."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from title_blocks.locating.view import Wall, joined, touching
from title_blocks.readers.page import Caption

_CENTRES = {"change": 3.5, "sheet": 12.0, "document": 28.5, "signature": 47.5, "date": 60.0}
_BUILDING_CENTRES = {"change": 5.0, "count": 15.0, "sheet": 25.0, "document": 35.0, "signature": 47.5, "date": 60.0}
_COLUMNS, _BUILDING_COLUMNS = (7, 17, 40, 55, 65), (10, 20, 30, 40, 55, 65)


class Seed(NamedTuple):
    """The row of change captions, in an upright view."""

    left: float
    y: float
    unit: float
    building: bool  # it has the columns of form 3
    row: tuple[tuple[str, float], ...] = ()  # the captions in it, each with its x

    @property
    def surroundings(self) -> tuple[float, float, float, float]:
        unit = self.unit
        return self.left - 20 * unit, self.y - 55 * unit, self.left + 250 * unit, self.y + 45 * unit


def by_captions(captions: Sequence[Caption]) -> Iterator[Seed]:
    """`captions` are upright, and sorted by height."""
    heights = [caption.at.imag for caption in captions]
    used: set[Caption] = set()
    for kind in ("change", "sheet", "document"):
        for first in captions:
            if first.kind != kind or first in used or first.height <= 0:
                continue
            x, y, reach = first.at.real, first.at.imag, 1.2 * first.height
            level = captions[bisect_left(heights, y - reach) : bisect_right(heights, y + reach)]
            after = sorted((c for c in level if 0 < c.at.real - x < 60 * first.height), key=lambda c: c.at.real)
            row = _in_order(first, after)
            if len(row) >= (2 if kind == "change" else 3):
                used.update(row)
                yield _seed(row)


def _in_order(first: Caption, after: list[Caption]) -> list[Caption]:
    order = list(_BUILDING_CENTRES)
    row = [first]
    for caption in after:
        if caption.kind in order and order.index(caption.kind) > order.index(row[-1].kind):
            row.append(caption)
        elif caption.kind == "change" and caption.at.real - first.at.real > 3 * first.height:
            break
    return row


def _seed(row: list[Caption]) -> Seed:
    building = any(caption.kind == "count" for caption in row)
    centres = _BUILDING_CENTRES if building else _CENTRES
    first, last = row[0], row[-1]
    unit = (last.at.real - first.at.real) / (centres[last.kind] - centres[first.kind])
    y = sum(caption.at.imag for caption in row) / len(row)
    placed = tuple((caption.kind, caption.at.real) for caption in row)
    return Seed(first.at.real - centres[first.kind] * unit, y, unit, building, placed)


def by_columns(plumb: Sequence[Wall]) -> Iterator[Seed]:
    """For blocks whose captions are not text: the walls of the change table all end at the block's top."""
    groups: list[list[Wall]] = []
    for wall in sorted(plumb, key=lambda wall: wall.end):
        if not groups or wall.end - groups[-1][-1].end > 0.02 * (wall.end - wall.start):
            groups.append([])
        groups[-1].append(wall)
    for group in groups:
        if len(group) >= len(_COLUMNS):
            yield from _in_group(sorted(group), plumb)


def _in_group(group: list[Wall], plumb: Sequence[Wall]) -> Iterator[Seed]:
    walls = group[:1] + [b for a, b in pairwise(group) if b.at - a.at > 0.02 * (b.end - b.start)]
    for columns in (_COLUMNS, _BUILDING_COLUMNS):
        for index in range(len(walls) - len(columns) + 1):
            window = walls[index : index + len(columns)]
            first = window[0]
            unit = (window[-1].at - first.at) / (65 - columns[0])
            left = first.at - columns[0] * unit
            if first.end - first.start > 4 * unit and all(
                abs(wall.at - left - column * unit) < 1.2 * unit for wall, column in zip(window, columns, strict=True)
            ):
                # The first of them stops under the row of captions.
                pieces = touching(plumb, first.at - unit, first.at + unit, first.end - 40 * unit, first.end)
                foot = min((w.start for w in joined(pieces, unit) if w.end >= first.end), default=first.start)
                yield Seed(left, foot + 2.5 * unit, unit, columns is _BUILDING_COLUMNS)
