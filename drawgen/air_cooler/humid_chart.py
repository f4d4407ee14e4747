"""Mollier's i-d chart of humid air, with a cooler's process on it.

Its axes are oblique: the height of a state is (i − r₀·d)/c, which is its temperature where the air is dry.
"""

from collections.abc import Sequence

import numpy as np

from calc.air_cooler.sizing import Cooler
from calc.humid_air import DRY_HEAT, VAPORISATION, VAPOUR_HEAT, HumidState, enthalpy, moisture
from calc.printing import decimal
from calc.solve import crossing
from drawgen.graphics.chart import Chart, linear_axis, multiples, round_step
from drawgen.graphics.shapes import Panel, Pen, Point


def _at(temperature: float, content: float) -> Point:
    return 1e3 * content, temperature * (1 + content * VAPOUR_HEAT.value / DRY_HEAT.value)


def _of(state: HumidState) -> Point:
    return _at(state.temperature.value, state.moisture.value)


def named_states(cooler: Cooler) -> dict[str, HumidState]:
    """The air, and saturated air at the surface of the last stretch, if that is wet."""
    air, last = cooler.task.air, cooler.process.stretches[-1]
    states = {"1": air, "2": cooler.worked.leaving}
    if last.factor > 1:
        content = moisture(last.surface_temperature, 1, air.pressure.value)
        states["П"] = HumidState(air.temperature.at(last.surface_temperature), air.moisture.at(content), air.pressure)
    if room := cooler.room:
        states["Н"] = room.outdoor
        states["В"] = room.state
    return states


def humid_chart(cooler: Cooler, width: float, height: float, heading: str = "") -> Panel:
    states, large = named_states(cooler), width > 200
    pressure, small = cooler.task.air.pressure.value, 3.5 if large else 2.5
    xs, ys = zip(*map(_of, states.values()), strict=True)
    spare = max(0.2 * (max(ys) - min(ys)), 2)
    saturated = 1e3 * moisture(min(ys), 1, pressure)
    contents = linear_axis("Вологовміст $d$, г/кг", 0, 1.3 * max(*xs, saturated), 20 if large else 10)
    temperatures = linear_axis("Температура $t$, °С", min(ys) - 2 * spare, max(ys) + spare, 22 if large else 10)
    chart = Chart(width, height, contents, temperatures, 5 if large else 3)
    size = 7 if large else 3.5
    chart.curve([_of(cooler.task.air), *(_of(one.leaving) for one in cooler.process.stretches)], Pen.HEAVY)
    if "П" in states:
        chart.curve([_of(states["2"]), _of(states["П"])], Pen.DASHED)
    for state in states.values():
        chart.mark(*_of(state), size)
    span = np.linspace(temperatures.ticks[0] - 2, temperatures.ticks[-1] + 2, 60).tolist()
    chart.curve([_at(t, moisture(t, 1, pressure)) for t in span], Pen.OUTLINE, "$φ$ = 100 %", 0.75, small)
    for name, state in states.items():
        chart.name(*_of(state), name, size)
    for humidity in multiples(0.1, 0.9, 0.1) if large else (0.2, 0.4, 0.6, 0.8):
        curve = [_at(t, moisture(t, humidity, pressure)) for t in span]
        chart.curve(curve, Pen.THIN, f"{decimal(100 * humidity)} %", 0.88, small)
    for temperature in temperatures.ticks:
        chart.curve([_at(temperature, 0), _at(temperature, moisture(temperature, 1, pressure))], Pen.GRID)
    _enthalpies(chart, pressure, temperatures.ticks, 24 if large else 10, small)
    return chart.panel(heading, level_grid=False)


def _enthalpies(chart: Chart, pressure: float, temperatures: Sequence[float], most: int, height: float) -> None:
    low, high = enthalpy(temperatures[0], 0), enthalpy(temperatures[-1], chart.x.ticks[-1] / 1e3)
    for level in multiples(low, high, round_step(high - low, most)):

        def excess(temperature: float, level: float = level) -> float:
            return enthalpy(temperature, moisture(temperature, 1, pressure)) - level

        wet = 1e3 * moisture(crossing(excess, -80, 75, 1e-5), 1, pressure)
        ends = [(d, (level - VAPORISATION.value * d / 1e3) / DRY_HEAT.value) for d in (0, wet)]
        chart.curve(ends, Pen.DASHED, f"$i$ = {decimal(level / 1e3)}", 0.22, height)
