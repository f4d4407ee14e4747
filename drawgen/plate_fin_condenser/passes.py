"""The scheme of the passes: how both streams wind through the stack."""

from itertools import pairwise

from calc.plate_fin_condenser.core import Core
from drawgen.graphics.shapes import Panel, Pen, Point, Shape, Text, arrowhead, line, rectangle

_WIDTH = 110.0


def pass_scheme(core: Core) -> Panel:
    step = min(max(110 / core.passes, 16), 30)
    shapes: list[Shape] = [
        rectangle(Pen.THIN, 0, -step * (index + 1), _WIDTH, -step * index) for index in range(core.passes)
    ]
    for pen, water, ends in ((Pen.OUTLINE, False, "АБ"), (Pen.DASHED, True, "ГВ")):
        path = _winding(core.passes, step, water=water)
        shapes.append(line(pen, *path))
        for (x, y), letter in zip((path[0], path[-1]), ends, strict=True):
            shapes.append(Text(letter, (x - 2 if x < 0 else x + 2, y), 3.5, "right" if x < 0 else "left"))
        for start, end in pairwise(path[::-1] if water else path):
            if start[1] == end[1]:
                tip = _WIDTH / 2 + (3 if end[0] > start[0] else -3), start[1]
                shapes.append(arrowhead(tip, start, 6, Pen.OUTLINE))
    bottom = -step * core.passes
    shapes.append(Text("Схема руху потоків", (_WIDTH / 2, 10), 5))
    for index, (pen, words) in enumerate(((Pen.OUTLINE, "холодильний агент"), (Pen.DASHED, "вода"))):
        y = bottom - 10 - 7 * index
        shapes += [line(pen, (0, y), (15, y)), Text(f"– {words}", (17, y), align="left")]
    each = core.layers // core.passes
    return Panel.of([*shapes, Text(f"Шарів кожного середовища в ході: {each}", (0, bottom - 24), align="left")])


def _winding(passes: int, step: float, *, water: bool) -> list[Point]:
    """From the top left down. The water's way lies beside the refrigerant's, and never crosses it."""
    path: list[Point] = []
    for index in range(passes):
        inner = water == (index % 2 == 0)
        y = -step * (index + (0.68 if inner else 0.32))
        left, right = -(12 if water else 6), _WIDTH + (6 if water else 12)
        path += [(left, y), (right, y)][:: -1 if index % 2 else 1]
    path[0] = -24, path[0][1]
    path[-1] = -24 if passes % 2 == 0 else _WIDTH + 24, path[-1][1]
    return path
