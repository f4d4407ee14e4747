"""A table as strips. Its head is repeated on each page, and a very tall row may run on to the next."""

from collections.abc import Iterable, Iterator
from itertools import accumulate

from drawgen.note.model import Inline, Table
from drawgen.note.setting.boxes import INDENT, LEADING, POINT, WIDTH, Box, Stroke, stroked
from drawgen.note.setting.columns import PADDING, Part, parts_of
from drawgen.note.setting.paragraphs import Line, set_lines
from drawgen.note.setting.strip import Going, Strip, gap, line_strip, together

LOWEST_ROW, LOWEST_HEAD = 8.0, 10.0
TALLEST_WHOLE_ROW = 55.0
_RULE, _MARGIN = 0.2, 1.3
_TALLEST_REPEATED_HEAD = 80.0


def caption(table: Table, word: str = "") -> Inline:
    """With "Продовження" or "Кінець", that of a later part."""
    if word:
        return (f"{word} таблиці {table.number}".strip(),)
    return (f"Таблиця {table.number} – ", *table.title) if table.number else ()


def table_strips(table: Table) -> Iterator[Strip]:
    parts = parts_of(table)
    for index, part in enumerate(parts):
        last = index == len(parts) - 1
        opening = caption(table, "" if not index else "Кінець" if last else "Продовження")
        strips = _part(table, part, opening, "Кінець" if last else "Продовження")
        yield strips[0]._replace(label="" if index else table.label)
        yield from strips[1:]
        yield gap(0.6 * LEADING if table.ruled else 0)


def _part(table: Table, part: Part, opening: Inline, last_word: str) -> list[Strip]:
    top = stroked([(0, 0), (sum(part.widths), 0)], _RULE) if table.ruled else Box(0)
    head = [Strip(top, 0.001), *(_row(part.head, part, table.ruled, head=True) if part.head else ())]
    repeated = head if sum(strip.height for strip in head) < _TALLEST_REPEATED_HEAD else head[:1]

    def captioned(text: Inline, head: list[Strip]) -> list[Strip]:
        return together([*map(line_strip, set_lines(text, WIDTH, "left", first=INDENT)), *head], 0.3 * LEADING)

    bare = [strip._replace(notes=()) for strip in repeated]
    continued, ended = (captioned(caption(table, word), bare) for word in ("Продовження", last_word))
    rows = [_row(cells, part, table.ruled) for cells in part.rows]
    for index in {0, len(rows) - 2} if len(rows) > 1 else ():  # no row stands alone on a page
        rows[index][-1] = rows[index][-1]._replace(keeps_next=True)
    body = [strip for row in rows for strip in row]
    rests = reversed(list(accumulate(strip.height for strip in reversed(body))))
    going = [strip._replace(going=Going(rest, top, continued, ended)) for strip, rest in zip(body, rests, strict=True)]
    start = captioned(opening, head)
    return [*start, *going] if going else together(start, start[0].before, keeps_next=False)


def _row(cells: tuple[Inline, ...], part: Part, ruled: bool, *, head: bool = False) -> list[Strip]:
    edges, size = [0.0, *accumulate(part.widths)], part.points * POINT
    columns = [
        set_lines(cell, width - 2 * PADDING, "centre" if head else alignment, size=size)
        for cell, width, alignment in zip(cells, part.widths, part.alignments, strict=True)
    ]
    lines = [line for column in columns for line in column]
    count = max(map(len, columns))

    def extent(own: Iterable[Line]) -> tuple[float, float]:
        """The ascent and the pitch that these lines need."""
        boxes = [line.box for line in own]
        ascent = max([0.9 * size, *(box.ascent + 0.1 * size for box in boxes)])
        return ascent, ascent + max([0.3 * size, *(box.descent for box in boxes)])

    def strip(height: float, placed: list[tuple[float, float, Box]], *, closed: bool) -> Box:
        rules = [((x, 0.0), (x, -height)) for x in edges] + [((0.0, -height), (edges[-1], -height))] * closed
        return Box(WIDTH, contents=(*placed, *((0, 0, Stroke(rule, _RULE)) for rule in rules if ruled)))

    extents = [[extent([line]) for line in column] for column in columns]
    depths = [list(accumulate((pitch for _, pitch in own), initial=0.0)) for own in extents]
    height = max(max(own[-1] for own in depths) + 2 * _MARGIN, LOWEST_HEAD if head else LOWEST_ROW)
    if height <= TALLEST_WHOLE_ROW:
        placed = [
            (x + PADDING, (own[-1] - height) / 2 - depth - ascent, line.box)
            for x, column, sizes, own in zip(edges, columns, extents, depths, strict=False)
            for line, (ascent, _), depth in zip(column, sizes, own, strict=False)
        ]
        return [Strip(strip(height, placed, closed=True), height, notes=tuple(n for line in lines for n in line.notes))]
    slices = []
    for index in range(count):
        own = [(x, column[index]) for x, column in zip(edges, columns, strict=False) if index < len(column)]
        ascent, pitch = extent(line for _, line in own)
        above, last = _MARGIN * (index == 0), index == count - 1
        height = above + pitch + _MARGIN * last
        box = strip(height, [(x + PADDING, -above - ascent, line.box) for x, line in own], closed=last)
        notes = tuple(note for _, line in own for note in line.notes)
        slices.append(Strip(box, height, keeps_next=index in (0, count - 2), notes=notes))
    return slices
