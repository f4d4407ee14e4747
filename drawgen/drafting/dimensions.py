"""Linear dimensions: tiers with the small inside the large, and figures that stand clear."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calc.printing import numeral
from drawgen.drafting.annotations import Side, Span
from drawgen.drafting.mapping import Mapping
from drawgen.drafting.occupancy import Occupancy
from drawgen.graphics.footprints import CLEARANCE
from drawgen.graphics.shapes import Box, Dimension, Fill, Line, Pen, Point, Text, arrowhead, line

FIGURE_HEIGHT = 3.5
ARROW = 3.5
OVERSHOOT = 2.0
FIGURE_GAP = 1.0
_FIRST_TIER, _TIER = 11.0, 9.0


def places(size: float) -> int:
    """Decimal places: hundredths matter only on small sizes."""
    return 2 if size < 20 else 1


def written(size: float, decimals: int) -> str:
    return numeral(size, decimals=decimals).digits


@dataclass
class _Measure:
    side: Side
    start: Point
    end: Point  # further along than `start`
    size: float
    template: str
    decimals: int
    level: float = 0.0

    @property
    def along(self) -> int:
        return 1 - self.side.axis

    @property
    def low(self) -> float:
        return self.start[self.along]

    @property
    def high(self) -> float:
        return self.end[self.along]

    @property
    def cramped(self) -> bool:
        """The arrows must stand outside."""
        return self.high - self.low < 2 * ARROW + 1.5

    def point(self, along: float, across: float) -> Point:
        return (along, across) if self.along == 0 else (across, along)

    @cached_property
    def text(self) -> str:
        return self.template.replace("<>", written(self.size, self.decimals))

    def figure(self, along: float) -> Text:
        # A vertical figure reads from below, so "above its line" is to the left.
        lift = (FIGURE_GAP + FIGURE_HEIGHT / 2) * (1 if self.along == 0 else -1)
        return Text(
            self.text, self.point(along, self.level + lift), FIGURE_HEIGHT, rotation=90 * self.along, pen=Pen.DIMENSION
        )

    @cached_property
    def room(self) -> tuple[float, float]:
        """The stretch of its tier that it needs."""
        width = self.figure(0).width
        beyond = width + ARROW + 4 if width + 3 > self.high - self.low else ARROW + 2 if self.cramped else 0
        return self.low - beyond, self.high + beyond

    def lines(self, low: float, high: float) -> list[Line]:
        """Extension lines, and a dimension line that covers at least `low` to `high`."""
        top = self.level + OVERSHOOT * self.side.sign
        tail = ARROW + 2 if self.cramped else 0
        return [
            *(line(Pen.DIMENSION, end, self.point(end[self.along], top)) for end in (self.start, self.end)),
            line(
                Pen.DIMENSION,
                self.point(min(low, self.low - tail), self.level),
                self.point(max(high, self.high + tail), self.level),
            ),
        ]

    @cached_property
    def arrows(self) -> list[Fill]:
        inward = -1 if self.cramped else 1
        return [
            arrowhead(self.point(self.low, self.level), self.point(self.low + inward, self.level), ARROW),
            arrowhead(self.point(self.high, self.level), self.point(self.high - inward, self.level), ARROW),
        ]


def place_spans(spans: Sequence[Span], mapping: Mapping, paper: Occupancy) -> None:
    measures = _stacked(spans, mapping, paper.view_box)
    for measure in measures:
        paper.reserve(*measure.lines(measure.low, measure.high), *measure.arrows)
    for measure in measures:
        paper.add(_finished(measure, paper))


def with_tiers(spans: Sequence[Span], mapping: Mapping, box: Box) -> Box:
    """A view's box grown to its outermost dimension lines."""
    sides = list(box)
    for measure in _stacked(spans, mapping, box):
        side = measure.side
        sides[side.edge] = (max if side.sign > 0 else min)(sides[side.edge], measure.level + OVERSHOOT * side.sign)
    return sides[0], sides[1], sides[2], sides[3]


def _stacked(spans: Sequence[Span], mapping: Mapping, box: Box) -> list[_Measure]:
    measures = _distinct([measure for span in spans if (measure := _measure(span, mapping, box))])
    for side in Side:
        _stack([measure for measure in measures if measure.side is side], box[side.edge])
    return measures


def _measure(span: Span, mapping: Mapping, box: Box) -> _Measure | None:
    first, second = mapping.true(span.start), mapping.true(span.end)
    ends = mapping.point(span.start), mapping.point(span.end)
    side = span.side
    if side is None:
        away = int(abs(second[0] - first[0]) > abs(second[1] - first[1]))
        beyond = ends[0][away] + ends[1][away] > box[away] + box[away + 2] + 1e-6
        side = ((Side.LEFT, Side.RIGHT), (Side.BELOW, Side.ABOVE))[away][int(beyond)]
    along = 1 - side.axis
    size = abs(second[along] - first[along])
    if size < 0.005:
        return None
    pitches = f"{span.pitches}×{numeral(size / span.pitches, decimals=2).digits}=" if span.pitches > 1 else ""
    template = f"{span.prefix}{pitches}<>{span.suffix}{'*' * span.reference}"
    start, end = sorted(ends, key=lambda point: point[along])
    return _Measure(side, start, end, size, template, 0 if span.whole else places(size))


def _distinct(measures: list[_Measure]) -> list[_Measure]:
    """A size is given once: the first asking wins. Shortest first."""
    once: dict[tuple[int, float, float], _Measure] = {}
    for measure in measures:
        once.setdefault((measure.along, round(measure.low, 3), round(measure.high, 3)), measure)
    return sorted(once.values(), key=lambda measure: measure.high - measure.low)


def _stack(measures: list[_Measure], edge: float) -> None:
    """Put each, shortest first, outside all that it overlaps, in the first tier with room."""
    tiers: list[tuple[_Measure, int]] = []
    for measure in measures:
        inside = [t for other, t in tiers if _overlap((other.low, other.high), (measure.low, measure.high))]
        tier = max(inside, default=-1) + 1
        while any(t == tier and _overlap(other.room, measure.room) for other, t in tiers):
            tier += 1
        tiers.append((measure, tier))
        measure.level = edge + measure.side.sign * (_FIRST_TIER + _TIER * tier)


def _overlap(first: tuple[float, float], second: tuple[float, float]) -> bool:
    return min(first[1], second[1]) - max(first[0], second[0]) > 1e-3


def _finished(measure: _Measure, paper: Occupancy) -> Dimension:
    half, middle = measure.figure(0).width / 2, (measure.low + measure.high) / 2
    slack = (measure.high - measure.low) / 2 - half - 1
    within = middle + np.outer(np.arange(0, slack, 2.0)[:30], (1, -1))
    shifts = np.arange(half + (ARROW + 0.5 if measure.cramped else 2), half + 60, 2.0)
    options = np.concatenate([within, np.outer(shifts, (1, -1)) + np.array([measure.high, measure.low])]).ravel()
    corners = np.array(measure.figure(0).corners(CLEARANCE))
    way = np.eye(2)[measure.along]
    place = float(options[paper.freest((*corners.min(axis=0), *corners.max(axis=0)), np.outer(options, way))])
    return Dimension(
        "vertical" if measure.along else "horizontal",
        (measure.start, measure.end, measure.point(measure.low, measure.level)),
        measure.size / (measure.high - measure.low),
        measure.template,
        measure.decimals,
        measure.figure(place),
        (*measure.lines(place - half, place + half), *measure.arrows),
    )
