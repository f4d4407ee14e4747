"""Leaders and their shelves. Many places are tried for each, and the cheapest free one is taken."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
import shapely

from drawgen.drafting.annotations import Note, Round
from drawgen.drafting.dimensions import ARROW, FIGURE_GAP, FIGURE_HEIGHT, places, written
from drawgen.drafting.mapping import Mapping
from drawgen.drafting.occupancy import Occupancy, hits
from drawgen.drafting.signs import braze_sign, half_arrow, roughness_sign
from drawgen.fonts import lettering_width
from drawgen.graphics.shapes import Box, Dimension, Fill, Pen, Point, Shape, Text, arrowhead, dot, line
from drawgen.model.space import apply

POSITION_HEIGHT = 7.0
_ANGLES = np.radians([quarter + angle for quarter in (0, 90, 180, 270) for angle in (55, 35, 70, 20)])
_TAKEN = 1e4  # the cost of a place that is not free, in millimetres of leader
_CROSSING = 22.0
_FIRST_TRIED = 12
_OVER_INK, _MOST_INK = 1.5, 20  # for each line of the picture that a leader passes over, up to so many


@dataclass(frozen=True)
class _Shelf:
    tip: Point
    knee: Point
    way: int  # 1 if the shelf runs right from the knee
    width: float

    @property
    def middle(self) -> float:
        return self.knee[0] + self.way * self.width / 2

    def lines(self) -> list[Point]:
        return [self.tip, self.knee, (self.knee[0] + self.way * self.width, self.knee[1])]

    def text(self, text: str, height: float, pen: Pen = Pen.TEXT, lift: float = 0.0) -> Text:
        return Text(text, (self.middle, self.knee[1] + FIGURE_GAP + height / 2 + lift), height, pen=pen)


def _cheapest(
    paper: Occupancy,
    tips: np.ndarray,
    knees: np.ndarray,
    costs: np.ndarray,
    width: float,
    above: float,
    below: float = 0.0,
    girth: float = 0.0,
) -> _Shelf:
    """The best of the leaders from `tips` to `knees`, for lettering of this size over and under the shelf.

    `girth` is the room that a sign on the leader needs to either side.
    """
    ways = np.where(knees[:, 0] >= tips[:, 0], 1, -1)
    ends = knees[:, 0] + ways * width
    costs = costs + np.hypot(*(knees - tips).T)
    best, lowest, view = 0, math.inf, shapely.box(*paper.view_box)
    order = np.argsort(costs, kind="stable")
    for batch in np.array_split(order, math.ceil(len(order) / 150)):
        if costs[batch[0]] >= lowest:
            break
        low, high = np.minimum(knees[batch, 0], ends[batch]), np.maximum(knees[batch, 0], ends[batch])
        areas = shapely.box(low - 1.2, knees[batch, 1] - below - 1.5, high + 1.2, knees[batch, 1] + above + 2.2)
        totals = costs[batch] + _TAKEN * (paper.clashes(areas) > 0) + 25 * shapely.intersects(areas, view)
        # The leaders are dearer to test, so only those are that may yet win, and the likeliest first.
        likeliest = np.argsort(totals, kind="stable")
        for some in (likeliest[:_FIRST_TRIED], likeliest[_FIRST_TRIED:]):
            if len(some := some[totals[some] < lowest]):
                leaders = np.asarray(shapely.linestrings(np.stack([tips[batch[some]], knees[batch[some]]], axis=1)))
                own = _with_crossings(totals[some], leaders, paper, girth, lowest)
                if own.min() < lowest:
                    best, lowest = batch[some[np.argmin(own)]], own.min()
    return _Shelf(tuple(tips[best].tolist()), tuple(knees[best].tolist()), int(ways[best]), width)


def _with_crossings(
    costs: np.ndarray, leaders: np.ndarray, paper: Occupancy, girth: float, enough: float
) -> np.ndarray:
    """A cost that has reached `enough` is counted no further."""
    totals: np.ndarray = costs + _TAKEN * paper.blocked(shapely.buffer(leaders, girth) if girth else leaders)
    hopeful = totals < enough
    totals[hopeful] += _CROSSING * paper.crossings(leaders[hopeful])
    hopeful = totals <= min(enough, totals.min() + _OVER_INK * _MOST_INK)
    totals[hopeful] += _OVER_INK * np.minimum(hits(paper.ink, leaders[hopeful]), _MOST_INK)
    return totals


def _radiating(
    paper: Occupancy,
    centre: Point,
    radius: float,
    angles: np.ndarray,
    width: float,
    above: float,
    below: float = 0.0,
    girth: float = 0.0,
) -> _Shelf:
    left, bottom, right, top = paper.box
    lengths = np.arange(9, min(max(right - left, top - bottom), 260) + 30, 4.0)
    rays = np.repeat(np.c_[np.cos(angles), np.sin(angles)], len(lengths), axis=0)
    tips = centre + rays * radius
    knees = tips + rays * np.tile(lengths, len(angles))[:, None]
    return _cheapest(paper, tips, knees, np.zeros(len(tips)), width, above, below, girth)


def place_round(asked: Round, mapping: Mapping, paper: Occupancy) -> None:
    centre, true_radius = mapping.point(asked.feature), mapping.view.feature(asked.feature).radius
    size, sign, angles = 2 * true_radius, "⌀", _ANGLES
    if asked.towards:
        x, y, _ = apply(mapping.view.direction.matrix, asked.towards)
        size, sign, angles = true_radius, "R", _ANGLES[np.cos(_ANGLES - math.atan2(y, x)) > 0.75]
    template = f"{f'{asked.holes} отв. ' if asked.holes > 1 else ''}<>{asked.suffix}{'*' * asked.reference}"
    text = template.replace("<>", sign + written(size, places(size)))
    width = lettering_width(text) * FIGURE_HEIGHT + 2
    shelf = _radiating(paper, centre, true_radius * mapping.scale, angles, width, FIGURE_HEIGHT)
    other = centre if asked.towards else (2 * centre[0] - shelf.tip[0], 2 * centre[1] - shelf.tip[1])
    strokes = line(Pen.LEADER, *shelf.lines()), arrowhead(shelf.tip, shelf.knee, ARROW)
    figure = shelf.text(text, FIGURE_HEIGHT, Pen.DIMENSION)
    kind: Literal["radius", "diameter"] = "radius" if asked.towards else "diameter"
    paper.add(Dimension(kind, (shelf.tip, other), 1 / mapping.scale, template, places(size), figure, strokes))


def place_note(note: Note, mapping: Mapping, paper: Occupancy, radius: float = 0.0) -> None:
    """With a `radius`, the leader starts on that circle about the feature, and has no tip."""
    rough = note.sign == "roughness"
    width = max(lettering_width(note.text) * note.height, lettering_width(note.under) * 3.5) + 3 + 9 * rough
    above = 10 if rough else note.height
    shelf = _radiating(
        paper,
        mapping.point(note.feature),
        radius,
        _ANGLES,
        width,
        above,
        5 * bool(note.under),
        2.5 * (note.sign == "braze"),
    )
    shapes: list[Shape] = [line(Pen.LEADER, *shelf.lines())]
    if rough:
        shapes += roughness_sign((shelf.middle - width / 2 + 3.5, shelf.knee[1]), note.text)
    else:
        shapes.append(shelf.text(note.text, note.height))
    if note.under:
        shapes.append(shelf.text(note.under, 3.5, lift=-6))
    if note.sign == "weld":
        shapes.append(half_arrow(shelf.tip, shelf.knee))
    elif note.sign == "dot":
        shapes += [] if radius else [dot(shelf.tip, 0.6, Pen.THIN)]
    else:
        shapes.append(arrowhead(shelf.tip, shelf.knee, ARROW, Pen.THIN))
    if note.sign == "braze":
        shapes.append(braze_sign(shelf.tip, shelf.knee))
    paper.add(*shapes)


def place_position(
    numbers: Sequence[int],
    anchors: Sequence[tuple[Point, float]],
    hatching: Sequence[Fill],
    rail: Box,
    paper: Occupancy,
) -> None:
    """Shelves stand on `rail`, a box around the view and its dimensions, so they line up in rows and columns."""
    left, bottom, right, top = rail
    xs, ys = np.arange(left + 6, right - 5, 4.0), np.arange(bottom + 6, top - 5, 4.0)
    pitch = POSITION_HEIGHT + 3.5
    stack = pitch * (len(numbers) - 1)
    slots = [(x, y) for y in (top, bottom - POSITION_HEIGHT - stack) for x in xs] + [
        (x, y) for x in (left, right) for y in ys
    ]
    knees = np.tile(np.array(slots), (len(anchors), 1))
    tips = np.repeat(np.array([point for point, _ in anchors]), len(slots), axis=0)
    hatched = [
        any(fill.pattern and fill.area.contains(shapely.Point(point)) for fill in hatching) for point, _ in anchors
    ]
    slopes = np.degrees(np.arctan2(*np.abs(knees - tips).T[::-1]))
    costs = (
        np.repeat([40 * max(1.2 - clear, 0) for _, clear in anchors], len(slots))
        + 30 * ((knees[:, 1] >= top) | (knees[:, 1] < bottom))  # a sheet is shorter than it is wide
        + 300 * ((slopes < 12) | (slopes > 75))  # it would pass for an edge or a dimension line
        + 60 * (np.repeat(hatched, len(slots)) & (abs(slopes - 45) < 8))
    )
    shelf = _cheapest(paper, tips, knees, costs, 12, POSITION_HEIGHT + stack + 2, 3)
    _, knee, end = shelf.lines()
    shapes: list[Shape] = [line(Pen.LEADER, *shelf.lines()), dot(shelf.tip, 0.6, Pen.THIN)]
    for level, number in enumerate(sorted(numbers, reverse=True)):
        shapes.append(shelf.text(str(number), POSITION_HEIGHT, Pen.POSITION, pitch * level))
        if level:
            y = knee[1] + pitch * level
            shapes.append(line(Pen.THIN, (knee[0], y - pitch), (knee[0], y), (end[0], y)))
    paper.add(*shapes)
