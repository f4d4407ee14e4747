"""The search for the smallest core that can be brazed and that both streams pass freely."""

import math
from collections.abc import Iterator
from dataclasses import replace

from calc.condensing import LOSS_LIMIT
from calc.messages import InputError, refusal
from calc.piping import LIQUID_OUTLET, Rating, vapour_inlet, widest_bore
from calc.plate_fin_condenser.core import LONGEST, Core, adopt_core
from calc.plate_fin_condenser.heat import Task, Transfer, built_area
from calc.plate_fin_condenser.inputs import MOST_PASSES, MOST_SECTIONS
from calc.plate_fin_condenser.pressure_parts import WATER, Nozzles, ratings, size_nozzles
from calc.solve import round_up
from calc.worksheet import Scratch

FASTEST_WATER = 2.0  # m/s
TALLEST = 1500.0  # mm
_WIDTHS = (60.0, 100.0, 150.0, 250.0)


def _takes(core: Core, nozzles: Nozzles) -> bool:
    refrigerant, water = core.widest_nozzles
    return nozzles.refrigerant.outer <= refrigerant and nozzles.water.outer <= water


def fixed_core(task: Task) -> Core:
    inputs = task.inputs.core
    assert inputs.width and inputs.length and inputs.layers and inputs.passes
    core = Core(inputs, inputs.sections or 1, inputs.width.mm, inputs.length.mm, inputs.layers, inputs.passes)
    if not core.elements or core.height > 2 * TALLEST:
        raise refusal(
            "core.layers",
            "they do not split into equal elements that a furnace takes, 160 × 600 × 1200 mm, within a stack of 3 m",
            "вони не діляться на однакові пакети для печі, 160 × 600 × 1200 мм, у блоці заввишки до 3 м",
        )
    if core.length < core.shortest:
        raise refusal(
            "core.length",
            f"expected at least {core.shortest:g} mm, to leave room for the refrigerant's ports",
            f"очікується щонайменше {core.shortest:g} мм, щоб умістилися вікна для агента",
        )
    if min(core.widest_nozzles) < 10:
        raise refusal(
            "core.passes",
            "a pass is too low for any nozzle; take fewer passes or more layers",
            "хід занизький для будь-якого патрубка; потрібно менше ходів або більше шарів",
        )
    return core


def smallest_core(task: Task) -> Core:
    hot, cold = ratings(Scratch(), task)
    for sections in range(_fewest_sections(task, hot), MOST_SECTIONS + 1):
        nozzles = size_nozzles(Scratch(), task, sections, hot, cold)
        candidates = sorted(
            _candidates(task, sections, nozzles), key=lambda core: core.width * core.height * core.length
        )
        if core := next(filter(None, (_verified(task, candidate) for candidate in candidates)), None):
            return core
    raise _impossible(task)


def _fewest_sections(task: Task, rating: Rating) -> int:
    """So that the widest standard pipe will do for a nozzle."""
    cycle, section = task.cycle, math.pi / 4 * (widest_bore(rating.metal) / 1e3) ** 2
    vapour = (cycle.mass_flow * cycle.points.discharge.volume).value / vapour_inlet(cycle.fluid).fastest
    liquid = (cycle.mass_flow / task.fluid.liquid_density).value / LIQUID_OUTLET.fastest
    return math.ceil(max(vapour, liquid, (task.water_flow / task.water.density).value / WATER.fastest) / section)


def _needed_length(task: Task, core: Core, required: float) -> float:
    assert task.inputs.core.margin
    per_millimetre = (
        core.sections * (core.layers - core.elements / 2) * core.channels * task.fins[0].perimeter.value / 1e3
    )
    active = required * (1 + task.inputs.core.margin.value) / per_millimetre
    return round_up(max(active + core.idle_length, core.shortest), 10)


def _candidates(task: Task, sections: int, nozzles: Nozzles) -> Iterator[Core]:
    """The coefficients depend on the layers of one pass, and hardly on the rest."""
    inputs = task.inputs.core
    for width in [inputs.width.mm] if inputs.width else _WIDTHS:
        blank, each, tried = Core(inputs, sections, width, 1000.0, 1, 1), 0, 0
        while (each := each + 1 + each // 12) * blank.pair <= TALLEST and tried < 16:
            one = replace(blank, layers=each)
            speed = task.water_flow.value / (sections * each * one.channels * task.fins[1].section.value * 1e3)
            if speed > FASTEST_WATER or not _takes(one, nozzles):
                continue
            tried, required = tried + 1, 0.0
            for passes in [inputs.passes] if inputs.passes else range(1, MOST_PASSES + 1):
                core = replace(one, layers=each * passes, passes=passes)
                if core.elements and core.height <= TALLEST:
                    required = required or Transfer(Scratch(), task, adopt_core(Scratch(), core)).required.value
                    if (length := _needed_length(task, core, required)) <= LONGEST:
                        yield replace(core, length=length)


def _verified(task: Task, core: Core) -> Core | None:
    """With its length mended for the boundary layers, if both pressure drops allow it."""
    assert task.inputs.core.margin
    while core.length <= LONGEST:
        trial = Scratch()
        sizes = adopt_core(trial, core)
        transfer = Transfer(trial, task, sizes)
        if transfer.water_drop(trial).value > task.inputs.water.largest_drop.value:
            return None
        if transfer.refrigerant_loss(trial).value > LOSS_LIMIT:
            return None
        if (built_area(trial, task, sizes) / transfer.required).value - 1 >= task.inputs.core.margin.value:
            return core
        core = replace(core, length=max(_needed_length(task, core, transfer.required.value), core.length + 10))
    return None


def _impossible(task: Task) -> InputError:
    return refusal(
        "core.passes" if task.inputs.core.passes else "water.largest_drop",
        f"no core of up to {MOST_SECTIONS} sections rejects the heat within both pressure drops; allow a larger drop, "
        "raise the condensing temperature, or take taller or plain fins",
        f"жоден пакет, до {MOST_SECTIONS} секцій, не відводить теплоту за допустимих опорів; дозвольте більший опір, "
        "підвищте температуру конденсації або візьміть вищі чи гладкі ребра",
    )
