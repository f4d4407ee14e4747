"""The lg p-h chart of a refrigerant, with a cycle on it."""

import math
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from calc.cycle import Cycle
from calc.cycle_points import Point as StatePoint
from calc.fluids import PropertyError, Refrigerant, State
from calc.printing import decimal
from calc.stages import StagedCycle
from drawgen.graphics.chart import Axis, Chart, linear_axis, multiples, round_step
from drawgen.graphics.shapes import Panel, Pen, Point

_COLDEST = -70.0  # °C: above the triple point of every refrigerant listed


def _at(state: State) -> Point:
    return state.enthalpy / 1e3, state.pressure / 1e6


@dataclass(frozen=True)
class _Isobar:
    bubble: State
    vapour: list[State]  # from the dew point up


def _isobars(fluid: Refrigerant, low: float, high: float, hottest: float) -> list[_Isobar]:
    isobars = []
    for pressure in low * (high / low) ** np.sin(np.linspace(0, math.pi / 2, 34)):  # closer near the top of the dome
        with suppress(PropertyError):  # a blend may fail close to its critical point
            dew = fluid.saturated(pressure, 1)
            temperatures = (
                dew.temperature
                + (max(hottest, dew.temperature + 30) - dew.temperature) * np.linspace(0, 1, 13)[1:] ** 1.7
            )
            isobars.append(
                _Isobar(fluid.saturated(pressure, 0), [dew, *(fluid.gas(pressure, t) for t in temperatures)])
            )
    return isobars


def _isoline(isobars: list[_Isobar], name: str, value: float) -> list[Point]:
    """Where a property of the vapour has this value, from the dew line or the chart's edge."""

    def of(state: State) -> float:
        return -math.log(state.density) if name == "volume" else getattr(state, name)

    value = math.log(value) if name == "volume" else value
    points: list[Point] = []
    for index, isobar in enumerate(isobars):
        dew, before = isobar.vapour[0], isobars[max(index - 1, 0)].vapour[0]
        if (of(before) - value) * (of(dew) - value) < 0:
            share, (h0, p0), (h1, p1) = (value - of(before)) / (of(dew) - of(before)), _at(before), _at(dew)
            points.append((h0 + share * (h1 - h0), p0 * (p1 / p0) ** share))
        values = [of(state) for state in isobar.vapour]
        if values[0] <= value <= values[-1]:
            points.append(
                (float(np.interp(value, values, [state.enthalpy for state in isobar.vapour])) / 1e3, dew.pressure / 1e6)
            )
    return points


def _pressure_axis(low: float, high: float, *, close: bool) -> Axis:
    steps = (1, 1.5, 2, 3, 4, 5, 6, 8) if close else (1, 2, 3, 5)
    series = [round(step * 10.0**power, 6) for power in range(-3, 2) for step in steps]
    start, end = max(p for p in series if p <= low / 1e6), min(p for p in series if p >= high / 1e6)
    return Axis("Тиск $p$, МПа", [p for p in series if start <= p <= end], logarithmic=True)


@dataclass(frozen=True)
class Trace:
    """A cycle's lines: its compressions, from the lowest, and its straight `paths`."""

    fluid: Refrigerant
    compressions: tuple[tuple[StatePoint, StatePoint], ...]
    paths: tuple[tuple[StatePoint, ...], ...]
    points: tuple[StatePoint, ...]
    isentropes: bool = False


def pressure_enthalpy_chart(cycle: Cycle, width: float, height: float, heading: str = "") -> Panel:
    points = cycle.points
    path = points.discharge, points.before_valve, points.after_valve, points.suction
    compression = points.suction, points.discharge
    trace = Trace(cycle.fluid, (compression,), (path,), tuple(points.distinct()), isentropes=True)
    return _traced_chart(trace, width, height, heading)


def staged_chart(cycle: StagedCycle, width: float, height: float, heading: str = "") -> Panel:
    compressions = tuple((stage.suction, stage.discharge) for stage in cycle.stages)
    trace = Trace(cycle.regime.fluid, compressions, tuple(map(tuple, cycle.paths)), tuple(cycle.points))
    return _traced_chart(trace, width, height, heading)


@lru_cache(maxsize=8)  # variants of a batch may share a cycle
def _traced_chart(trace: Trace, width: float, height: float, heading: str = "") -> Panel:
    """A large chart gets closer isolines, and isochores too."""
    fluid, large = trace.fluid, width > 300
    suction, discharge = trace.compressions[0][0].state, trace.compressions[-1][1].state
    pressures = _pressure_axis(suction.pressure / 1.6, discharge.pressure * (2.2 if large else 1.5), close=large)
    low = max(pressures.ticks[0] * 1e6, fluid.at_temperature(_COLDEST, 0).pressure)
    isobars = _isobars(
        fluid, low, min(pressures.ticks[-1] * 1e6, 0.985 * fluid.critical_pressure), 1.25 * discharge.temperature + 90
    )
    left, right = (
        isobars[0].bubble.enthalpy / 1e3,
        max(discharge.enthalpy, *(i.vapour[0].enthalpy for i in isobars)) / 1e3,
    )
    enthalpies = linear_axis(
        "Питома ентальпія $h$, кДж/кг", left - 0.02 * (right - left), right + 0.1 * (right - left), 22 if large else 11
    )
    chart = Chart(width, height, enthalpies, pressures, 5 if large else 3)
    small = 3.5 if large else 2.5
    for quality in (0, 1):
        dome = [_at(isobar.vapour[0] if quality else isobar.bubble) for isobar in isobars]
        chart.curve(dome, Pen.OUTLINE, f"$x$ = {quality}", 0.06, small)
    _draw_cycle(chart, trace, isobars, 7 if large else 3.5)
    for share in multiples(0.1, 0.9, 0.1) if large else (0.2, 0.4, 0.6, 0.8):
        wet = [((1 - share) * _at(i.bubble)[0] + share * _at(i.vapour[0])[0], _at(i.bubble)[1]) for i in isobars]
        chart.curve(wet, Pen.THIN, decimal(share), 0.07, small)
    _draw_isotherms(chart, fluid, isobars, 22 if large else 9, small)
    entropies = [
        state.entropy for isobar in isobars for state in isobar.vapour if state.enthalpy <= enthalpies.ticks[-1] * 1e3
    ]
    for entropy in multiples(
        min(entropies), max(entropies), round_step(max(entropies) - min(entropies), 14 if large else 6)
    ):
        chart.curve(_isoline(isobars, "entropy", entropy), Pen.DASHED, f"$s$ = {decimal(entropy / 1e3)}", 0.72, small)
    for volume in (step * 10.0**power for power in range(-3, 1) for step in (1, 2, 5)) if large else ():
        chart.curve(_isoline(isobars, "volume", volume), Pen.PHANTOM, f"$v$ = {decimal(volume)}", 0.8, small)
    return chart.panel(heading)


def _draw_cycle(chart: Chart, trace: Trace, isobars: list[_Isobar], height: float) -> None:
    for first, second in trace.compressions:
        suction, discharge = first.state, second.state
        ideal = trace.fluid.at_entropy(discharge.pressure, suction.entropy)
        between = [p for p in _isoline(isobars, "entropy", suction.entropy) if _at(suction)[1] < p[1] < _at(ideal)[1]]
        isentrope = [_at(suction), *between, _at(ideal)]
        stretch, start = (discharge.enthalpy - suction.enthalpy) / (ideal.enthalpy - suction.enthalpy), _at(suction)[0]
        chart.curve([(start + (h - start) * stretch, p) for h, p in isentrope], Pen.HEAVY)
        chart.curve(isentrope if trace.isentropes else [], Pen.OUTLINE)
    for path in trace.paths:
        chart.curve([_at(point.state) for point in path], Pen.HEAVY)
    for point in trace.points:
        chart.mark(*_at(point.state), height)
    for point in trace.points:
        chart.name(*_at(point.state), point.label, height)


def _draw_isotherms(chart: Chart, fluid: Refrigerant, isobars: list[_Isobar], most: int, height: float) -> None:
    coldest, warmest = isobars[0].vapour[0].temperature, isobars[-1].bubble.temperature
    hottest = max(s.temperature for i in isobars for s in i.vapour if s.enthalpy <= chart.x.ticks[-1] * 1e3)
    for temperature in multiples(coldest + 1, hottest, round_step(hottest - coldest, most)):
        text, vapour = f"{decimal(temperature)} °С", _isoline(isobars, "temperature", temperature)
        chart.curve(vapour, Pen.THIN, text if temperature >= warmest else "", 0.1, height)
        if temperature < warmest:
            with suppress(PropertyError):
                bubble, dew = (fluid.at_temperature(temperature, quality) for quality in (0, 1))
                chart.curve([_at(bubble), _at(dew)], Pen.THIN, text, 0.55, height)
                chart.curve([_at(bubble), _at(fluid.liquid(isobars[-1].bubble.pressure, temperature))], Pen.THIN)
