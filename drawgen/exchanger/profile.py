"""The temperatures of an exchanger's two streams along its surface."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calc.zones import SizedZone
from drawgen.graphics.chart import Chart, linear_axis
from drawgen.graphics.shapes import Panel, Pen, Point


@dataclass(frozen=True)
class Reach:
    """A zone or a stretch, with each stream's temperature at its two ends."""

    name: str
    area: float
    hot: tuple[float, float]
    cold: tuple[float, float]

    def progress(self, share: float) -> float:
        """How much of its heat has passed on this share of its area, the difference falling exponentially."""
        ratio = (self.hot[1] - self.cold[1]) / (self.hot[0] - self.cold[0])
        return share if abs(ratio - 1) < 1e-6 else float((1 - ratio**share) / (1 - ratio))


def temperature_profile(
    reaches: Sequence[Reach], names: tuple[str, str], size: tuple[float, float], heading: str = ""
) -> Panel:
    """`names` are those of the hot stream and of the cold one."""
    large, whole = size[1] > 150, sum(reach.area for reach in reaches)
    lettering = 5 if large else 3
    low, high = min(min(reach.cold) for reach in reaches), max(max(reach.hot) for reach in reaches)
    temperatures = linear_axis("Температура $t$, °С", low - 0.12 * (high - low), high + 0.04 * (high - low), 10)
    chart = Chart(*size, linear_axis("Частка поверхні, %", 0, 100, 10), temperatures, lettering)
    hot: list[Point] = []
    cold: list[Point] = []
    edges = [100 * float(edge) / whole for edge in np.cumsum([0, *(reach.area for reach in reaches)])]
    for reach, start, end in zip(reaches, edges, edges[1:], strict=False):
        for share in np.linspace(0, 1, 13).tolist():
            for curve, (first, last) in ((hot, reach.hot), (cold, reach.cold)):
                curve.append((start + share * (end - start), first + (last - first) * reach.progress(share)))
    floor = temperatures.ticks[0]
    for reach, start, end in zip(reaches, edges, edges[1:], strict=False):
        if start:
            chart.curve([(start, floor), (start, temperatures.ticks[-1])], Pen.DASHED)
        chart.letter((start + end) / 2, floor + 0.05 * (temperatures.ticks[-1] - floor), reach.name, 1.2 * lettering)
    for curve, name in zip((hot, cold), names, strict=True):
        chart.curve(curve, Pen.OUTLINE, name, 0.6, 1.2 * lettering)
    return chart.panel(heading)


def zone_reaches(zones: Sequence[SizedZone], *, crossflow: bool) -> list[Reach]:
    """In cross flow every zone meets fresh air, so the cold line is the air that leaves each."""
    return [
        Reach(
            sized.zone.numeral,
            sized.area.value,
            (sized.zone.entering.value, sized.zone.leaving.value),
            _leaving_air(sized) if crossflow else (sized.coolant[0].value, sized.coolant[1].value),
        )
        for sized in zones
    ]


def _leaving_air(sized: SizedZone) -> tuple[float, float]:
    """Along a strip the air warms by one share of the local difference from the entering air."""
    inlet, outlet = (temperature.value for temperature in sized.coolant)
    first, last = sized.zone.entering.value - inlet, sized.zone.leaving.value - inlet
    share = (outlet - inlet) / (first if abs(first - last) < 1e-9 else (first - last) / float(np.log(first / last)))
    return inlet + share * first, inlet + share * last
