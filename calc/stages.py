"""The cycle of one boiling temperature in a plant: one stage, or two with an intercooler where one will not do.

That is past a pressure ratio of 8, or past the refrigerant's discharge limit. The intercooler cools the low
stage's vapour to saturation, and subcools the liquid in a coil.
"""

from dataclasses import dataclass

from calc.cycle import delivery
from calc.cycle_points import STATE_HEAD, Point, state_row
from calc.expression import Expression, Quantity, root
from calc.fluids import Refrigerant
from calc.messages import refusal
from calc.worksheet import Worksheet, chosen, known

MOST_RATIO = 8
_COIL_APPROACH = 4.0  # K over the intercooler's temperature
_DRIVE = chosen("η_пр", "механічний ККД разом з ККД електродвигуна (прийнято)", 0.8)


@dataclass(frozen=True)
class Regime:
    fluid: Refrigerant
    evaporating: Quantity
    condensing: Quantity
    superheat: Quantity
    efficiency: Quantity
    clearance: Quantity
    key: str = "plant.condensing"  # the one that a refusal names


@dataclass(frozen=True)
class Stage:
    suction: Point
    discharge: Point
    mass_flow: Quantity
    displacement: Quantity
    power: Quantity  # electric


@dataclass(frozen=True)
class StagedCycle:
    regime: Regime
    stages: tuple[Stage, ...]
    points: tuple[Point, ...]
    paths: tuple[tuple[Point, ...], ...]  # straight lines of the chart, apart from the compressions
    condensed: Point
    rejected: Quantity


def staged_cycle(sheet: Worksheet, name: str, regime: Regime, duty: Quantity) -> StagedCycle:
    fluid, evaporating = regime.fluid, regime.evaporating
    low, high = (fluid.at_temperature(t.value, 1).pressure for t in (evaporating, regime.condensing))
    suction = sheet.keep(f"{name}.evaporating_pressure", known("p_0", "тиск кипіння", low, "МПа"))
    discharge = known("p_к", "тиск конденсації", high, "МПа")
    ratio = sheet.step(f"{name}.pressure_ratio", "π", "Відношення тисків", discharge / suction)
    first = Point("1", fluid.vapour(low, evaporating.value + regime.superheat.value))
    hot = _compressed(regime, first, high, "").state.temperature
    if ratio.value <= MOST_RATIO and hot <= fluid.discharge_limit:
        sheet.text(f"Воно не перевищує {MOST_RATIO}, тому стиснення одноступеневе.")
        return _one_stage(sheet, name, regime, duty, first, high)
    why = (
        f"Воно більше за {MOST_RATIO}"
        if ratio.value > MOST_RATIO
        else f"В одному ступені пара нагрілася б до {hot:.0f}\u00a0°С"
    )
    sheet.text(f"{why}, тому стиснення двоступеневе, з повним проміжним охолодженням.")
    middle = sheet.step(f"{name}.intermediate_pressure", "p_пс", "Проміжний тиск", root(suction * discharge), "МПа")
    return _two_stages(sheet, name, regime, duty, first, middle.value, high)


def _compressed(regime: Regime, suction: Point, pressure: float, label: str) -> Point:
    ideal = regime.fluid.at_entropy(pressure, suction.state.entropy).enthalpy
    enthalpy = suction.state.enthalpy + (ideal - suction.state.enthalpy) / regime.efficiency.value
    return Point(label, regime.fluid.at_enthalpy(pressure, enthalpy))


def _states(sheet: Worksheet, name: str, regime: Regime, points: tuple[Point, ...]) -> None:
    sheet.text(
        f"Параметри вузлових точок\u00a0<source:coolprop> наведено в таблиці\u00a0<table:{name}>, цикл – на "
        f"рисунку\u00a0<figure:{name}>. Кінець стиснення знайдено з адіабатним ККД $η_s$."
    )
    sheet.table(name, f"Параметри {regime.fluid.name} у вузлових точках", STATE_HEAD, map(state_row, points))
    sheet.figure(name, "Цикл у діаграмі lg\u00a0$p$–$h$")


def _flow(sheet: Worksheet, name: str, regime: Regime, duty: Quantity, vapour: Point, wet: Point) -> Quantity:
    if wet.state.quality is None or wet.state.quality > 0.8:
        raise refusal(
            regime.key,
            "next to no liquid is left after the valve; lower the condensing temperature",
            "після дроселювання майже не залишається рідини; знизьте температуру конденсації",
        )
    formula = duty / (vapour.enthalpy - wet.enthalpy)
    return sheet.step(f"{name}.mass_flow", "m_0", "Масова витрата агента крізь охолоджувачі", formula, "кг/с")


def _one_stage(sheet: Worksheet, name: str, regime: Regime, duty: Quantity, first: Point, high: float) -> StagedCycle:
    fluid, second = regime.fluid, _compressed(regime, first, high, "2")
    liquid = Point("3", fluid.saturated(high, 0))
    wet = Point("4", fluid.at_enthalpy(first.state.pressure, liquid.state.enthalpy))
    _states(sheet, name, regime, points := (first, second, liquid, wet))
    stage = _stage(sheet, f"{name}.stage_1", "", regime, first, second, _flow(sheet, name, regime, duty, first, wet))
    return _closed(sheet, name, regime, duty, (stage,), points, ((second, liquid, wet, first),), liquid)


def _two_stages(
    sheet: Worksheet, name: str, regime: Regime, duty: Quantity, first: Point, middle: float, high: float
) -> StagedCycle:
    fluid, second = regime.fluid, _compressed(regime, first, middle, "2")
    cooled = Point("3", fluid.saturated(middle, 1))
    hot, liquid = _compressed(regime, cooled, high, "4"), Point("5", fluid.saturated(high, 0))
    fed = Point("6", fluid.at_enthalpy(middle, liquid.state.enthalpy))
    cold = Point("7", fluid.liquid(high, cooled.state.temperature + _COIL_APPROACH))
    wet = Point("8", fluid.at_enthalpy(first.state.pressure, cold.state.enthalpy))
    _states(sheet, name, regime, points := (first, second, cooled, hot, liquid, fed, cold, wet))
    flow = _flow(sheet, name, regime, duty, first, wet)
    low = _stage(sheet, f"{name}.stage_1", " нижнього ступеня", regime, first, second, flow)
    formula = flow * ((second.enthalpy - cold.enthalpy) / (cooled.enthalpy - fed.enthalpy))
    sentence = "Витрата крізь верхній ступінь з теплового балансу проміжної посудини"
    upper = sheet.step(f"{name}.upper_flow", "m_в", sentence, formula, "кг/с")
    top = _stage(sheet, f"{name}.stage_2", " верхнього ступеня", regime, cooled, hot, upper)
    paths = (hot, cold, wet, first), (liquid, fed, second)
    return _closed(sheet, name, regime, duty, (low, top), points, paths, liquid)


def _stage(
    sheet: Worksheet, name: str, of: str, regime: Regime, suction: Point, discharge: Point, flow: Quantity
) -> Stage:
    low, high = (regime.fluid.saturated(point.state.pressure, 1) for point in (suction, discharge))
    ratio = known("π_ст", "відношення тисків у ступені", high.pressure / low.pressure)
    boiling = known("t_вс", "температура насичення за тиску всмоктування", low.temperature, "°С", 1)
    condensing = known("t_наг", "температура насичення за тиску нагнітання", high.temperature, "°С", 1)
    share = delivery(sheet, name, ratio, regime.clearance, boiling, condensing)
    if share.value < 0.1:
        raise refusal(
            regime.key,
            f"a stage delivers next to nothing at a pressure ratio of {ratio.value:.0f}; lower this temperature",
            f"за відношення тисків {ratio.value:.0f} ступінь майже нічого не подає; знизьте цю температуру",
        )
    sentence = f"Потрібна об’ємна продуктивність компресорів{of}"
    swept = sheet.step(f"{name}.displacement", "V_т", sentence, flow * suction.volume / share, "м³/год")
    formula = flow * (discharge.enthalpy - suction.enthalpy) / _DRIVE
    power = sheet.step(f"{name}.power", f"N_е{name[-1]}", "Їхня електрична потужність", formula, "кВт")
    sheet.keep(f"{name}.discharge_temperature", known("t_2", "", discharge.state.temperature, "°С", 1))
    return Stage(suction, discharge, flow, swept, power)


def _closed(
    sheet: Worksheet,
    name: str,
    regime: Regime,
    duty: Quantity,
    stages: tuple[Stage, ...],
    points: tuple[Point, ...],
    paths: tuple[tuple[Point, ...], ...],
    liquid: Point,
) -> StagedCycle:
    formula = stages[-1].mass_flow * (stages[-1].discharge.enthalpy - liquid.enthalpy)
    rejected = sheet.step(f"{name}.rejected", "Q_к", "Теплота, що надходить у конденсатори", formula, "кВт")
    power: Expression = stages[0].power if len(stages) == 1 else stages[0].power + stages[1].power
    sheet.step(f"{name}.cop", "ε", "Електричний холодильний коефіцієнт", duty / power)
    return StagedCycle(regime, stages, points, paths, liquid, rejected)
