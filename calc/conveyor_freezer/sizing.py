"""The freezer, worked in the order of its note. Its cooler gains rows until it takes the load, fans and all."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calc import strength
from calc.channel.two_phase import saturation
from calc.conveyor_freezer import cooler
from calc.conveyor_freezer.conveyor import Conveyor, size_conveyor
from calc.conveyor_freezer.draught import FanWall, size_fans
from calc.conveyor_freezer.ducts import Ducts, size_ducts
from calc.conveyor_freezer.freezing import Air, air_at
from calc.conveyor_freezer.gains import heat_gains, mean_difference
from calc.conveyor_freezer.inputs import FreezerInputs
from calc.cycle import refuse_near_critical
from calc.expression import PI, total
from calc.fluids import refrigerant
from calc.initial_data import initial_data
from calc.messages import Message
from calc.piping import PipeSize
from calc.stages import Regime, StagedCycle, staged_cycle
from calc.worksheet import Scratch, Worksheet, chosen

_MAINS = (PipeSize(76, 3), PipeSize(108, 4), PipeSize(133, 4), PipeSize(159, 4.5), PipeSize(194, 6))


@dataclass(frozen=True)
class Ring:
    ducts: Ducts
    sections: list[cooler.Section]
    fans: FanWall
    wall: float  # mm
    margin: float


@dataclass(frozen=True)
class Freezer:
    inputs: FreezerInputs
    conveyor: Conveyor
    ring: Ring
    cycle: StagedCycle
    vapour_main: PipeSize


def size(sheet: Worksheet, inputs: FreezerInputs) -> Freezer:
    refuse_near_critical(refrigerant(inputs.cycle.refrigerant), inputs.cycle.condensing, "cycle.condensing")
    initial_data(sheet, inputs, "Потрібно спроєктувати конвеєрний повітряний морозильний апарат.")
    air, parts = air_at(inputs.air.temperature), len(inputs.cooler.fin_pitches)
    conveyor, rows = size_conveyor(sheet, inputs, air), parts
    while (margin := _ring(Scratch(), inputs, conveyor, air, _shared(rows, parts)).margin) < 0:
        rows = max(rows + 1, int(0.8 * rows / (1 + margin)) if rows > 3 else 0)
    ring = _ring(sheet, inputs, conveyor, air, _shared(rows, parts))
    _tube_wall(sheet, inputs)
    cycle = _plant(sheet, inputs)
    return Freezer(inputs, conveyor, ring, cycle, _vapour_main(sheet, cycle))


def _vapour_main(sheet: Worksheet, cycle: StagedCycle) -> PipeSize:
    flow = cycle.stages[0].mass_flow * cycle.stages[0].suction.volume
    size = next((size for size in _MAINS if flow.value / (math.pi / 4 * (size.bore / 1e3) ** 2) <= 15), _MAINS[-1])
    formula = 4 * flow / (PI * chosen("D_кол", "його внутрішній діаметр", size.bore, "мм") ** 2)
    speed = sheet.step(
        "cooler.vapour_velocity", "w_кол", f"Швидкість пари в колекторі з труби {size}\u00a0мм", formula, "м/с"
    )
    sheet.within(
        "cooler.vapour_velocity", Message("Vapour in the cooler's main", "Швидкість пари в колекторі"), speed, None, 30
    )
    return size


def _shared(rows: int, sections: int) -> list[int]:
    """What does not divide goes to the last sections, whose rows do most."""
    return [(rows + index) // sections for index in range(sections)]


def _ring(sheet: Worksheet, inputs: FreezerInputs, conveyor: Conveyor, air: Air, rows: Sequence[int]) -> Ring:
    ducts = size_ducts(sheet, inputs, conveyor, rows)
    sheet.section("Секції повітроохолоджувача")
    sections = cooler.lay_out_sections(sheet, ducts.face, inputs.cooler.fin_pitches, rows, air)
    if len(sections) > 1:
        area = sheet.step("cooler.area", "F_по", "Поверхня всіх секцій", total(one.area for one in sections), "м²")
    else:
        area = sheet.keep("cooler.area", sections[0].area)
    fans = size_fans(sheet, inputs, conveyor, ducts, sections, air)
    load = heat_gains(sheet, inputs, conveyor, ducts)
    sheet.chapter("cooler", "Перевірка повітроохолоджувача")
    sheet.section("Теплопередача")
    head, fluid = mean_difference(sheet, inputs, ducts, air, load), refrigerant(inputs.cycle.refrigerant)
    boiling = saturation(fluid, fluid.at_temperature(inputs.cycle.evaporating.value, 1).pressure)
    overall = cooler.conductance(sheet, sections, air, boiling, head)
    required = sheet.step("cooler.area_required", "F′_по", "Потрібна поверхня", load / (overall * head), "м²")
    margin = sheet.step("rating.margin", "ΔF", "Запас поверхні", area / required - 1, "%")
    sheet.within(
        "rating.margin",
        Message("Reserve of the cooler", "Запас поверхні повітроохолоджувача"),
        margin,
        0,
        None,
        "error",
    )
    return Ring(ducts, sections, fans, sheet["casing.insulation"].mm, margin.value)


def _tube_wall(sheet: Worksheet, inputs: FreezerInputs) -> None:
    sheet.section("Міцність труб")
    pressure = strength.design_pressure(sheet, refrigerant(inputs.cycle.refrigerant), None)
    formula = strength.least_wall(
        pressure, cooler.DIAMETER, strength.allowable_stress(sheet, cooler.METAL), cooler.METAL
    )
    required = sheet.step("strength.tube_wall_required", "δ′", "Потрібна товщина стінки", formula, "мм")
    strength.check_wall(
        sheet,
        "strength.tube_wall",
        Message("Tube wall", "Стінка труби"),
        chosen("δ", "", cooler.TUBE.wall, "мм"),
        required,
    )


def _plant(sheet: Worksheet, inputs: FreezerInputs) -> StagedCycle:
    given, fluid = inputs.cycle, refrigerant(inputs.cycle.refrigerant)
    sheet.chapter("cycle", "Цикл холодильної машини")
    losses = chosen("ε_п", "коефіцієнт втрат у трубопроводах і насосі (прийнято)", 1.06)
    duty = sheet.step(
        "cycle.capacity", "Q_0км", "Холодопродуктивність компресорів", losses * sheet["freezer.load"], "кВт"
    )
    regime = Regime(
        fluid,
        given.evaporating,
        given.condensing,
        given.superheat,
        given.isentropic_efficiency,
        given.clearance,
        "cycle.condensing",
    )
    cycle = staged_cycle(sheet, "cycle", regime, duty)
    hottest = sheet[f"cycle.stage_{len(cycle.stages)}.discharge_temperature"]
    sheet.within(
        "cycle.stage_discharge",
        Message("Discharge temperature", "Температура нагнітання"),
        hottest,
        None,
        fluid.discharge_limit,
    )
    power = total([*(stage.power for stage in cycle.stages), sheet["freezer.fan_gain"]])
    sheet.step(
        "freezer.energy",
        "w_ел",
        "Витрата електроенергії компресорами і вентиляторами на тонну продукту",
        power / inputs.product.throughput,
        "кВт·год/т",
    )
    return cycle
