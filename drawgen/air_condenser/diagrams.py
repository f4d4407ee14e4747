"""The graphs of a condenser that is taken as one zone."""

import numpy as np

from calc.air_condenser.one_zone import OneZone, Wall
from calc.air_condenser.sizing import Condenser
from calc.printing import amount, decimal
from calc.worksheet import Worksheet
from drawgen.cycle.diagram import BESIDE
from drawgen.graphics.chart import Chart, linear_axis
from drawgen.graphics.shapes import Panel, Pen


def flux_graph(wall: Wall) -> Panel:
    drops = linear_axis("Перепад температур у плівці $θ_а$, К", 0, wall.graph_limit, 7)
    fluxes = linear_axis("Тепловий потік $q$, Вт/м²", 0, 1.6 * wall.fluxes(0)[1], 8)
    chart = Chart(130, 75, drops, fluxes, 3)
    drop, flux = wall.film_drop.value, wall.flux.value
    chart.mark(drop, flux, 4)
    trials = np.linspace(0, 1, 40) ** 2 * drops.ticks[-1]
    for side, text, share in ((0, "$q_а$", 0.85), (1, "$q_п$", 0.85)):
        chart.curve([(trial, wall.fluxes(trial)[side]) for trial in trials], Pen.OUTLINE, text, share, 3.5)
    chart.curve([(drop, 0), (drop, flux), (0, flux)], Pen.DASHED)
    chart.name(drop, flux * 0.9, f"{amount(wall.film_drop)}; {amount(wall.flux)}", 3)
    return chart.panel()


def capacity_curves(condenser: Condenser, zone: OneZone, sheet: Worksheet) -> Panel:
    area, rated = sheet["coil.inner_area"], sheet["rating.duty"].to("кВт")
    design, air = condenser.inputs.cycle.condensing.value, condenser.inputs.air.inlet.value
    temperatures = [
        t for t in (design - 5, design, design + 5, design + 10) if t <= condenser.cycle.fluid.critical_temperature - 4
    ]
    glide = design - condenser.cycle.points.condensed.state.temperature
    airs = linear_axis("Температура повітря на вході $t_п1$, °С", air - 12, air + 12, 7)
    curves = {
        t: list(zip(inlets, zone.capacity(area, t, inlets) / 1e3, strict=True))
        for t in temperatures
        if (warmest := min(airs.ticks[-1], t - glide - 1)) > airs.ticks[0]
        for inlets in [np.linspace(airs.ticks[0], warmest, 5)]
    }
    chart = Chart(
        *BESIDE, airs, linear_axis("Теплова потужність $Q_д$, кВт", 0, max(c[0][1] for c in curves.values()), 12), 5
    )
    chart.mark(air, rated, 7)
    chart.name(air, rated, "Р", 7)
    for temperature, points in curves.items():
        chart.curve(points, Pen.OUTLINE, f"$t_к$ = {decimal(temperature)} °С", 0.22)
    return chart.panel("Характеристика конденсатора")
