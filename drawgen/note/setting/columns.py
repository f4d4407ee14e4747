"""Fitting a table to the page's width, alike for every writer."""

from dataclasses import dataclass

from drawgen.note.model import Alignment, Inline, Table
from drawgen.note.setting.boxes import POINT, WIDTH
from drawgen.note.setting.paragraphs import natural_widths

PADDING = 1.6
_POINTS = (12, 11, 10)
_LONGEST_WORD = 45.0  # a longer one is broken rather than given its width


@dataclass(frozen=True)
class Part:
    """A table too wide at the smallest size is cut into parts, one under another, each with the first column."""

    head: tuple[Inline, ...]
    rows: tuple[tuple[Inline, ...], ...]
    widths: list[float]
    alignments: list[Alignment]
    points: float


def parts_of(table: Table) -> list[Part]:
    if table.widths:
        return [_part(table, list(range(len(table.widths))), list(table.widths), table.points)]
    cells = [[natural_widths(cell, POINT) for cell in column] for column in zip(table.head, *table.rows, strict=True)]
    words, lines = ([max(cell[which] for cell in column) for column in cells] for which in (0, 1))
    for points in _POINTS:
        least = [min(word * points, _LONGEST_WORD) + 2 * PADDING + 0.2 for word in words]
        most = [line * points + 2 * PADDING + 0.2 for line in lines]
        # A column of prose needs more than its longest word.
        least = [max(low, min(high, 25)) for low, high in zip(least, most, strict=True)]
        if sum(least) <= WIDTH:
            break
    groups = [[0]]
    for column in range(1, len(least)):
        if sum(least[index] for index in (*groups[-1], column)) > WIDTH:
            groups.append([0])
        groups[-1].append(column)
    step = -(-(len(least) - 1) // len(groups)) or 1
    even = [[0, *range(start, min(start + step, len(least)))] for start in range(1, max(len(least), 2), step)]
    if all(sum(least[index] for index in group) <= WIDTH for group in even):
        groups = even
    return [_part(table, g, _widths([least[i] for i in g], [most[i] for i in g]), points) for g in groups]


def _widths(least: list[float], most: list[float]) -> list[float]:
    """Each column gets its longest word. The rest goes to those whose text would wrap, then to all."""
    if sum(most) <= WIDTH:
        return [width + (WIDTH - sum(most)) / len(most) for width in most]
    narrow = [high if high < WIDTH / len(most) else low for low, high in zip(least, most, strict=True)]
    if sum(narrow) > WIDTH:
        narrow = least
    wants = [(high - low) ** 0.75 for low, high in zip(narrow, most, strict=True)]
    return [low + want * (WIDTH - sum(narrow)) / sum(wants) for low, want in zip(narrow, wants, strict=True)]


def _part(table: Table, columns: list[int], widths: list[float], points: float) -> Part:
    def usual(place: int, column: int) -> Alignment:
        wraps = (natural_widths(row[column], points * POINT)[1] > 1.5 * widths[place] for row in table.rows)
        return "left" if (place == 0 and widths[0] > WIDTH / 4) or any(wraps) else "centre"

    alignments = [
        (table.alignments[column] if table.alignments else None) or usual(place, column)
        for place, column in enumerate(columns)
    ]
    head = tuple(table.head[column] for column in columns) if table.head else ()
    return Part(head, tuple(tuple(row[column] for column in columns) for row in table.rows), widths, alignments, points)
