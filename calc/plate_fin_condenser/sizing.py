"""The plate-fin condenser, sized in the order of its note."""

from dataclasses import dataclass

from calc.condensing import LOSS_LIMIT, check_saturation_loss
from calc.cycle import Cycle, check_rejection
from calc.initial_data import initial_data
from calc.liquids import liquid
from calc.messages import Message
from calc.plate_fin_condenser import pressure_parts
from calc.plate_fin_condenser.core import Core, adopt_core
from calc.plate_fin_condenser.heat import Task, Transfer, built_area, rate, set_task
from calc.plate_fin_condenser.inputs import PlateFinInputs
from calc.plate_fin_condenser.pressure_parts import Nozzles, Shell
from calc.plate_fin_condenser.search import FASTEST_WATER, fixed_core, smallest_core
from calc.printing import amount, decimal
from calc.solve import settled
from calc.worksheet import Scratch, Worksheet, known
from calc.zones import SizedZone, zone_table


@dataclass(frozen=True)
class PlateFinCondenser:
    inputs: PlateFinInputs
    cycle: Cycle
    core: Core
    zones: list[SizedZone]
    nozzles: Nozzles
    side_header: Shell
    end_header: Shell


def size(sheet: Worksheet, inputs: PlateFinInputs) -> PlateFinCondenser:
    aim = "спроєктувати її пластинчасто-ребристий конденсатор з водяним охолодженням"
    if not inputs.cycle.has_duty:
        aim = "знайти теплову потужність її пластинчасто-ребристого конденсатора заданих розмірів"
    initial_data(sheet, inputs, f"Потрібно розрахувати цикл холодильної машини і {aim}.")
    task = set_task(sheet, inputs, None if inputs.cycle.has_duty else _rated_duty(inputs))

    sheet.section("Компонування апарата")
    sheet.text(
        "Піч для паяння вміщує пакет розмірами до 160×600×1200\u00a0мм; більший блок зварюють з кількох пакетів. "
        "Шари горизонтальні: агент проходить ходи згори вниз, а вода – знизу вгору."
    )
    core = fixed_core(task) if inputs.core.length else smallest_core(task)
    if not inputs.core.length:
        sheet.text(
            "Розрахунок повторено для різної кількості шарів і ходів. Далі наведено найменший за об’ємом блок, що має "
            f"заданий запас поверхні, опір з боку води до {amount(inputs.water.largest_drop)} і зниження температури "
            f"конденсації до {decimal(LOSS_LIMIT)}\u00a0К."
        )
    sizes = adopt_core(sheet, core)
    transfer = Transfer(sheet, task, sizes)
    zone_table(sheet, transfer.zones)
    area = built_area(sheet, task, sizes)
    sheet.step("core.margin", "ψ", "Запас поверхні", area / transfer.required - 1, "%")
    duty = rate(sheet, task, sizes, area)
    sheet.step("rating.margin", "ψ_Q", "Запас теплової потужності", duty / task.cycle.condenser_duty - 1, "%")
    warm, cold = (liquid("water").enthalpy(t.value) for t in (sheet["water.outlet"], inputs.water.inlet))
    check_rejection(sheet, task.cycle, task.water_flow * known("Δh_в", "приріст ентальпії води", warm - cold, "кДж/кг"))

    sheet.chapter("resistance", "Гідравлічний розрахунок")
    sheet.section("Опір з боку води")
    transfer.water_drop(sheet)
    sheet.section("Опір з боку холодильного агента")
    transfer.refrigerant_loss(sheet)

    hot, water = pressure_parts.ratings(sheet, task)
    pressure_parts.layer_strength(sheet, task, hot, water)
    nozzles = pressure_parts.size_nozzles(sheet, task, core.sections, hot, water, core.widest_nozzles)
    headers = pressure_parts.size_headers(sheet, core, nozzles, hot, water)
    _check(sheet, task)
    return PlateFinCondenser(inputs, task.cycle, core, transfer.zones, nozzles, *headers)


def _rated_duty(inputs: PlateFinInputs) -> float:
    """Only the water's properties tie the answer to the trial duty."""

    def following(duty: float) -> float:
        trial = Scratch()
        task = set_task(trial, inputs, duty)
        sizes = adopt_core(trial, fixed_core(task))
        return rate(trial, task, sizes, built_area(trial, task, sizes)).value

    assert inputs.water.mass_flow
    return settled(following, 4 * inputs.water.mass_flow.value) * (1 - 1e-5)  # from next to no warming


def _check(sheet: Worksheet, task: Task) -> None:
    inputs = task.inputs
    for name, en, uk, low, high in (
        ("water.velocity", "Water velocity in the channels", "Швидкість води в каналах", 0.2, FASTEST_WATER),
        ("water.pressure_drop", "Water pressure drop", "Опір з боку води", None, inputs.water.largest_drop.to("кПа")),
    ):
        sheet.within(name, Message(en, uk), sheet[name], low, high)
    check_saturation_loss(sheet)
    if inputs.core.length:
        least = inputs.core.margin.to("%") if inputs.core.margin else 0
        sheet.within(
            "core.margin", Message("Reserve of surface", "Запас поверхні"), sheet["core.margin"], least, None, "error"
        )
    if task.cycle.fluid.is_ammonia:
        sheet.check(
            "core.copper_with_ammonia",
            "error",
            inputs.core.material != "copper",
            "Ammonia attacks copper: the core must be of steel or aluminium",
            "Аміак руйнує мідь: пакет для нього має бути сталевий або алюмінієвий",
        )
