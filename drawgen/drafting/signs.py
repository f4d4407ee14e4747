"""Conventional signs of drawings: welds, brazed joints, roughness, cutting planes and flows."""

import math

import numpy as np
import shapely

from drawgen.drafting.annotations import Draught, Flow, Side, View
from drawgen.drafting.mapping import Mapping
from drawgen.drafting.occupancy import Occupancy
from drawgen.graphics.shapes import Circle, Fill, Line, Panel, Pen, Plain, Point, Text, arrowhead, bounds, line
from drawgen.model.space import apply

LETTER_HEIGHT = 7.0


def _point(number: complex) -> Point:
    return number.real, number.imag


def _unit(tip: Point, knee: Point) -> complex:
    return (complex(*knee) - complex(*tip)) / math.dist(tip, knee)


def half_arrow(tip: Point, knee: Point) -> Fill:
    back = 4 * _unit(tip, knee)
    return Fill(
        shapely.Polygon([tip, _point(complex(*tip) + back), _point(complex(*tip) + back * (1 + 0.3j))]), None, Pen.THIN
    )


def braze_sign(tip: Point, knee: Point) -> Line:
    """The half circle on the leader of a brazed joint."""
    along = _unit(tip, knee)
    centre = complex(*knee) - 3 * along
    return Line((_point(centre + 2j * along), _point(centre - 2j * along)), Pen.OUTLINE, (1.0,))


def roughness_sign(point: Point, text: str, height: float = 3.5) -> list[Plain]:
    """The tick with its point at `point`, and the parameter under its bar."""
    x, y = point
    short, tall, slope = height, 2.3 * height, math.tan(math.radians(30))
    label = Text(text, (x + tall * slope + 0.5, y + tall - 1 - height / 2), height, "left")
    bar = [(label.at[0] + label.width + 1, y + tall)] if text else []
    return [
        line(Pen.THIN, (x - short * slope, y + short), point, (x + tall * slope, y + tall), *bar),
        *([label] if text else []),
    ]


def as_delivered_sign(*, others: bool) -> Panel:
    """For a sheet's top right corner: no metal is removed. `others` adds the bracketed tick for marked surfaces."""
    shapes: list[Plain] = [*roughness_sign((0, 0), "", 5), Circle((0, 3.4), 1.7, Pen.THIN)]
    if others:
        x = Panel.of(shapes).box[2] + 3
        shapes += [Text("(", (x, 4), 7), *roughness_sign((x + 4.5, 0), ""), Text(")", (x + 12, 4), 7)]
    return Panel.of(shapes)


def place_cutting_plane(section: View, mapping: Mapping, paper: Occupancy) -> None:
    """Two heavy strokes outside the view, with arrows that look the section's way."""
    assert section.cut_at
    at = mapping.point(section.feature(section.cut_at))
    sight = complex(*apply(mapping.view.direction.matrix, section.direction.away)[:2])
    axis = 1 if sight.real else 0
    for side in (Side.ABOVE, Side.BELOW) if axis else (Side.RIGHT, Side.LEFT):
        outward = side.sign * (1j if axis else 1)
        edge = paper.view_box[side.edge]
        origin = complex(at[0], edge) if axis else complex(edge, at[1])
        _place(_stroke(origin, outward, sight, section.letter), [outward * gap for gap in range(4, 90, 2)], paper)


def _stroke(start: complex, outward: complex, sight: complex, letter: str) -> list[Plain]:
    tip = start + outward * 8
    tail = tip - sight * 13
    return [
        line(Pen.HEAVY, _point(start), _point(start + outward * 11)),
        line(Pen.THIN, _point(tip), _point(tail)),
        arrowhead(_point(tip), _point(tail), 5.5, Pen.THIN),
        Text(letter, _point(tip - sight * 8 + outward * 6), LETTER_HEIGHT),
    ]


def place_view_arrow(other: View, mapping: Mapping, paper: Occupancy) -> None:
    """The lettered arrow of a view that is not in projection."""
    sight = complex(*apply(mapping.view.direction.matrix, other.direction.away)[:2])
    left, bottom, right, top = paper.view_box
    edge = complex(left + right - sight.real * (right - left), bottom + top - sight.imag * (top - bottom)) / 2
    tip, tail = _point(edge), _point(edge - sight * 16)
    letter = Text(other.letter, _point(edge - sight * 10 + (6j if sight.real else 6)), LETTER_HEIGHT)
    arrow: list[Plain] = [line(Pen.THIN, tip, tail), arrowhead(tip, tail, 5.5, Pen.THIN), letter]
    _place(arrow, [-sight * gap for gap in range(6, 120, 3)], paper)


def _air_arrow(centre: complex, along: complex) -> Line:
    outline = [-9 + 1.5j, 2 + 1.5j, 2 + 3.5j, 9, 2 - 3.5j, 2 - 1.5j, -9 - 1.5j, -9 + 1.5j]
    return line(Pen.THIN, *(_point(centre + along * corner) for corner in outline))


def place_draught(draught: Draught, mapping: Mapping, paper: Occupancy) -> None:
    along = complex(*apply(mapping.view.direction.matrix, draught.direction)[:2])
    paper.add(_air_arrow(complex(*mapping.point(draught.feature)), along))


def place_flow(flow: Flow, mapping: Mapping, paper: Occupancy) -> None:
    along = complex(*apply(mapping.view.direction.matrix, flow.direction)[:2])
    left, bottom, right, top = paper.view_box
    outward = flow.side.sign * (1j if flow.side.axis else 1)
    middles = {Side.LEFT: (left, (bottom + top) / 2), Side.RIGHT: (right, (bottom + top) / 2)}
    edge = complex(*middles.get(flow.side, ((left + right) / 2, top if flow.side is Side.ABOVE else bottom)))
    words = Text(flow.text, _point(edge + (7j if along.real else 5.5)), align="centre" if along.real else "left")
    shifts = [outward * (gap + shift * 1j) for gap in range(14, 120, 3) for shift in (0, 20, -20)]
    _place([_air_arrow(edge, along), words], shifts, paper)


def _place(sign: list[Plain], shifts: list[complex], paper: Occupancy) -> None:
    left, bottom, right, top = bounds(sign)
    moves = list(map(_point, shifts))
    move = moves[paper.freest((left - 1.5, bottom - 1.5, right + 1.5, top + 1.5), np.array(moves))]
    paper.add(*(shape.moved(*move) for shape in sign))
