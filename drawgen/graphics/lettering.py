"""Labels with subscripts, paragraphs and ruled tables, in drawing lettering."""

import cmath
import math
import re
from collections.abc import Sequence
from itertools import accumulate

from calc.worksheet import Verbatim
from drawgen.fonts import lettering_width
from drawgen.graphics.shapes import Align, Panel, Pen, Point, Shape, Text, line, rectangle
from title_blocks.fitting import SLACK, fit, wrap

_SUBSCRIPT = 0.7


def label(text: str, at: Point, height: float = 3.5, align: Align = "centre", rotation: float = 0.0) -> list[Text]:
    """The program's own text, in which `$t_к$` is a symbol with a subscript."""
    runs = re.sub(r"\$([^$_]*)\$", r"\1", re.sub(r"\$([^$_ ]*)_([^$ ]*)\$", "\\1\0\\2\0", text)).split("\0")
    if len(runs) == 1:
        return [Text(runs[0], at, height, align, rotation)]
    heights = [height * (_SUBSCRIPT if index % 2 else 1) for index in range(len(runs))]
    starts = [0.0, *accumulate(lettering_width(run) * size + 0.1 for run, size in zip(runs, heights, strict=True))]
    left = -starts[-1] * {"left": 0, "centre": 0.5, "right": 1}[align]
    turn, pieces = cmath.rect(1, math.radians(rotation)), []
    for run, size, start in zip(runs, heights, starts, strict=False):
        place = complex(*at) + complex(left + start, 0 if size == height else -0.4 * height) * turn
        pieces += [Text(run, (place.real, place.imag), size, "left", rotation)] if run else []
    return pieces


def numbered_list(heading: str, items: Sequence[str], width: float, height: float = 3.5) -> Panel:
    """Technical requirements and the like. A lone item takes no number."""
    shapes: list[Shape] = []
    y, pitch, indent = 0.0, 1.75 * height, 2.2 * height if len(items) > 1 else 0.0
    if heading:
        shapes.append(Text(heading, (width / 2, y), 5))
        y -= pitch + 3
    for number, item in enumerate(items, 1):
        if indent:
            shapes.append(Text(f"{number}.", (indent - 1, y), height, "right"))
        for text in wrap(item, (width - indent - 3) / height / SLACK, lettering_width):
            shapes.append(Text(text, (indent + 1, y), height, "left"))
            y -= pitch
    return Panel(tuple(shapes), (0, y + pitch / 2, width, 3))


def characteristic(heading: str, rows: Sequence[tuple[str, str]], width: float = 178, height: float = 3.5) -> Panel:
    """Numbered names, each with dots that lead to its value."""
    listed = numbered_list(heading, [name for name, _ in rows], width, height)
    names = [text for text in listed.shapes if isinstance(text, Text) and text.align == "left"]
    shapes = list(listed.shapes)
    for name, (_, value) in zip(names, rows, strict=True):
        figure = Text(value, (width - 3, name.at[1]), height, "right")
        start, end, y = name.at[0] + 1.1 * name.width + 3, width - 7 - SLACK * figure.width, name.at[1] - height / 2
        shapes += [figure, *([line(Pen.DOTTED, (end, y), (start, y))] if start < end else [])]
    return Panel(tuple(shapes), listed.box)


def table(
    heading: str,
    head: Sequence[str],
    rows: Sequence[Sequence[str]],
    widths: Sequence[float],
    *,
    ragged: Sequence[int] = (0,),
    height: float = 3.5,
) -> Panel:
    """A ruled table. The columns in `ragged` are set flush left, the rest are centred."""
    edges = [0.0, *accumulate(widths)]
    pitch = 8 * height / 3.5
    levels = [0.0, *(-(15 * height / 3.5) - pitch * index for index in range(len(rows) + 1))]
    shapes: list[Shape] = [rectangle(Pen.OUTLINE, 0, levels[-1], edges[-1], 0)]
    shapes += [line(Pen.OUTLINE, (x, 0), (x, levels[-1])) for x in edges[1:-1]]
    shapes += [line(Pen.THIN if i else Pen.OUTLINE, (0, y), (edges[-1], y)) for i, y in enumerate(levels[1:-1])]
    for index, row in enumerate([head, *rows]):
        for column, text in enumerate(row):
            box = edges[column], levels[index + 1], edges[column + 1], levels[index]
            centred = not index or column not in ragged
            if "$" in text and not isinstance(text, Verbatim):
                at = ((box[0] + box[2]) / 2 if centred else box[0] + 1.5, (box[1] + box[3]) / 2)
                shapes += label(text, at, height, "centre" if centred else "left")
            else:
                shapes += cell(text, box, height, centred=centred)
    if heading:
        shapes.append(Text(heading, (edges[-1] / 2, 1.4 * height + 2), 5 if height < 5 else 7))
    return Panel.of(shapes)


def cell(text: str, box: tuple[float, float, float, float], height: float = 3.5, *, centred: bool = True) -> list[Text]:
    left, bottom, right, top = box
    x, middle = (left + right) / 2 if centred else left + 1.5, (bottom + top) / 2
    align: Align = "centre" if centred else "left"
    fitted = fit(text, text, right - left - (1.6 if centred else 2.5), top - bottom - 2.5, (height,), lettering_width)
    first = middle + 0.75 * height * (len(fitted.lines) - 1)
    return [
        Text(words, (x, first - 1.5 * height * index), height, align, narrowing=fitted.narrowing)
        for index, words in enumerate(fitted.lines)
        if words
    ]
