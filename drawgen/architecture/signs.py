"""What is written on a building's view: chains, axis marks, levels, positions, call-outs and cutting planes."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

import shapely

from drawgen.architecture.canvas import Canvas
from drawgen.drafting.dimensions import FIGURE_GAP, OVERSHOOT
from drawgen.graphics.shapes import Align, Circle, Dimension, Line, Pen, Point, Text, arrowhead, bounds, dot, line

BUBBLE = 4.5  # mm of paper, its radius
_LETTERS = "АБВГДЕЖИКЛМНПРСТУФШЮЯ"
_TICK = 1.1


def _point(axis: int, along: float, across: float) -> Point:
    return (across, along) if axis else (along, across)


def chain(
    canvas: Canvas, axis: int, marks: Iterable[float], level: float, origin: float | None = None, height: float = 3.5
) -> None:
    """Dimensions between `marks` of the building along an axis, at `level` on the paper.

    Extension lines come from `origin` on the paper; with none, the chain crosses what it measures.
    """
    sizes = sorted(pairwise(sorted({round(mark) for mark in marks})), key=lambda ends: ends[0] - ends[1])
    for first, last in sizes:
        low, high, text = first * canvas.scale, last * canvas.scale, str(last - first)
        figure = canvas.first_free(_figures(axis, text, low, high, level, height))
        if figure is None:
            continue
        start = level if origin is None else origin
        past = level + (OVERSHOOT if level > start else -OVERSHOOT)
        strokes = [line(Pen.DIMENSION, _point(axis, low - OVERSHOOT, level), _point(axis, high + OVERSHOOT, level))]
        for end in (low, high):
            x, y = _point(axis, end, level)
            strokes.append(line(Pen.OUTLINE, (x - _TICK, y - _TICK), (x + _TICK, y + _TICK)))
            strokes += (
                [] if origin is None else [line(Pen.DIMENSION, _point(axis, end, start), _point(axis, end, past))]
            )
        points = _point(axis, low, start), _point(axis, high, start), _point(axis, low, level)
        kind = "vertical" if axis else "horizontal"
        canvas.shapes.append(Dimension(kind, points, 1 / canvas.scale, "<>", 0, figure, tuple(strokes), _TICK))  # type: ignore[arg-type]


def _figures(axis: int, text: str, low: float, high: float, level: float, height: float) -> Iterator[Text]:
    """Over the middle of its line; or, if the line is short, beside it or under it."""
    lift, middle = (FIGURE_GAP + height / 2) * (-1 if axis else 1), (low + high) / 2
    half = Text(text, (0, 0), height).width / 2
    slack = (high - low) / 2 - half - 0.6
    beside = high + half + 1.4, low - half - 1.4
    places = [(middle + share * slack, 1.0) for share in (0, 0.5, -0.5, 0.9, -0.9)] if slack > 0 else []
    places += [(along, side) for side in (1, -1) for along in beside] + [(middle, side) for side in (-1, 2.7, -2.7)]
    for along, side in places:
        yield Text(text, _point(axis, along, level + side * lift), height, rotation=90 * axis, pen=Pen.DIMENSION)


def axis_name(axis: int, index: int) -> str:
    """Numbers along the building, and letters across it."""
    repeat, letter = divmod(index, len(_LETTERS))
    return _LETTERS[letter] * (repeat + 1) if axis else str(index + 1)


def bubble(canvas: Canvas, at: Point, text: str, radius: float = BUBBLE) -> None:
    canvas.shapes += [Circle(at, radius, Pen.THIN), Text(text, at, 3.5 if len(text) > 1 or radius < 4 else 5)]
    canvas.take((at[0] - radius, at[1] - radius, at[0] + radius, at[1] + radius))


def grid_axes(
    canvas: Canvas, axis: int, named: Sequence[tuple[float, str]], edge: float, level: float, way: int = 0
) -> None:
    """Axes along `axis` of the view, from `edge` of the paper: their chain at `level`, the whole, their marks.

    Axes too close for their marks are thinned out.
    """
    every = 1
    while len(named) > 2 and (named[every][0] - named[0][0]) * canvas.scale < 13 and every < len(named) - 1:
        every += 1
    kept = [*named[: len(named) - every : every], named[-1]] if len(named) > 1 else named
    way = way or (1 if level > edge else -1)
    whole = level + 9 * way * (len(kept) > 2)
    for mark, name in kept:
        along, centre = mark * canvas.scale, whole + way * (BUBBLE + (7 if axis else 5))
        canvas.shapes.append(line(Pen.CENTRE, _point(axis, along, edge), _point(axis, along, centre - way * BUBBLE)))
        bubble(canvas, _point(axis, along, centre), name)
    chain(canvas, axis, (mark for mark, _ in kept), level)
    if len(kept) > 2:
        chain(canvas, axis, (kept[0][0], kept[-1][0]), whole)


def level_mark(canvas: Canvas, x: float, z: float, way: int = 1) -> None:
    """The height `z` of the building, in metres, at `x` of the paper. Its shelf points the `way`."""
    y, words = z * canvas.scale, f"{'+' if z > 0 else '−' if z < 0 else ''}{abs(z) / 1e3:.3f}".replace(".", ",")
    options = (
        Text(words, (x + way * (1.5 + shift), y + 7.5), 3.5, "left" if way > 0 else "right") for shift in (0, 17, 34)
    )
    if text := canvas.first_free(options):
        tip = text.at[0] - 1.5 * way
        canvas.shapes += [
            text,
            line(Pen.THIN, (x - 4 * way, y), (tip + 4 * way, y)),
            line(Pen.OUTLINE, (tip - 2, y + 2), (tip, y), (tip + 2, y + 2)),
            line(Pen.THIN, (tip, y), (tip, y + 4.8), (tip + way * (text.width + 3), y + 4.8)),
        ]


def position(canvas: Canvas, number: int, box: shapely.Polygon, height: float = 5) -> None:
    """On a shelf just clear of an item's outline, and of the walls if it can be, with a dot on the item."""
    free = [
        (text, leader)
        for text, leader in _shelves(str(number), box, canvas.scale, height)
        if canvas.is_free(bounds([text]))
        and not (shapely.distance(shapely.LineString(leader.points), canvas.leaders) < 0.5).any()
    ]
    if free:
        text, leader = min(free, key=lambda pair: bool(shapely.intersects(pair[0].box(1), canvas.solid).any()))
        canvas.letter(text)
        canvas.leaders.append(shapely.LineString(leader.points))
        canvas.shapes += [leader, dot(leader.points[0], 0.5, Pen.LEADER)]


def _shelves(words: str, box: shapely.Polygon, scale: float, height: float) -> Iterator[tuple[Text, Line]]:
    """The nearest first."""
    left, bottom, right, top = (edge * scale for edge in box.bounds)
    start = (left + right) / 2, (bottom + top) / 2
    for reach in (3, 7, 12, 18, 26):
        for dx, dy in ((1, -1), (-1, -1), (1, 1), (-1, 1)):
            x, y = start[0] + dx * reach, (top + reach if dy > 0 else bottom - reach - height)
            align: Align = "left" if dx > 0 else "right"
            text = Text(words, (x + 1.5 * dx, y + 1 + height / 2), height, align, pen=Pen.POSITION)
            yield text, line(Pen.LEADER, start, (x, y), (x + dx * (text.width + 3), y))


def call_out(canvas: Canvas, path: Sequence[Point], layers: Sequence[str], way: int = 1, height: float = 3.5) -> None:
    """A flag that names the layers, the first at the top. `path`, on the paper, runs through them to the flag."""
    (x, y), pitch = path[-1], 1.7 * height
    top = y + pitch * len(layers) if y > path[-2][1] else y
    width = max(Text(name, (0, 0), height).width for name in layers) + 3
    canvas.shapes += [
        line(Pen.THIN, *path, (x, top - pitch if top > y else y - pitch * len(layers))),
        dot(path[0], 0.5, Pen.THIN),
    ]
    for index, name in enumerate(layers, 1):
        shelf, left = top - pitch * index, x if way > 0 else x - width
        canvas.letter(Text(name, (left + 1.5, shelf + 1 + height / 2), height, "left"))
        canvas.shapes.append(line(Pen.THIN, (x, shelf), (x + way * width, shelf)))


def cutting_plane(canvas: Canvas, axis: int, at: float, ends: Point, name: str, look: int) -> None:
    """A plane along `axis`, at `at` of the building, marked beyond `ends` of the paper. It is seen the way `look`."""
    across = at * canvas.scale
    for end, way in zip(ends, (-1, 1), strict=True):
        outer = end + 8 * way
        tip, tail = _point(axis, outer - 2 * way, across), _point(axis, outer - 2 * way, across - 9 * look)
        canvas.shapes += [
            line(Pen.HEAVY, _point(axis, end, across), _point(axis, outer, across)),
            line(Pen.THIN, tip, tail),
            arrowhead(tip, tail, 4, Pen.THIN),
        ]
        canvas.letter(Text(name, _point(axis, outer + 3 * way, across - 6 * look), 5))
