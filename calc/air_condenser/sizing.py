"""The air-cooled condenser, sized in the order of its note."""

from dataclasses import dataclass

from calc import strength
from calc.air_condenser import checks
from calc.air_condenser.arrangement import arrange, heat_transfer, refuse_choked
from calc.air_condenser.inputs import CondenserInputs
from calc.air_condenser.one_zone import OneZone
from calc.air_condenser.task import Task, set_task
from calc.air_condenser.three_zones import ThreeZones
from calc.coil.arrangement import Block, adopt_block, blaming_the_face, built_area, front_length, surface_margin
from calc.coil.pressure_parts import SizedCoil, connections, section_flow, tube_strength
from calc.condensing import LOSS_LIMIT
from calc.cycle import Cycle
from calc.fans import Draught, row_of_fans
from calc.initial_data import initial_data
from calc.piping import LIQUID_OUTLET, Header, vapour_inlet
from calc.printing import decimal
from calc.solve import settled
from calc.worksheet import Scratch, Worksheet


@dataclass(frozen=True)
class Condenser:
    inputs: CondenserInputs
    cycle: Cycle
    task: Task
    transfer: OneZone | ThreeZones
    coil: SizedCoil


def size(sheet: Worksheet, inputs: CondenserInputs) -> Condenser:
    with blaming_the_face(inputs.coil):
        return _size(sheet, inputs)


def _size(sheet: Worksheet, inputs: CondenserInputs) -> Condenser:
    aim = "спроєктувати її повітряний конденсатор"
    if not inputs.cycle.has_duty:
        aim = "знайти теплову потужність її повітряного конденсатора заданих розмірів"
    initial_data(sheet, inputs, f"Потрібно розрахувати цикл холодильної машини і {aim}.")
    task = set_task(sheet, inputs, None if inputs.cycle.has_duty else _rated_duty(inputs))
    cycle, air = task.cycle, task.air

    sheet.section("Компонування апарата")
    built = arrange(task, front_length(sheet, task.surface, air.volume_flow, inputs.air.velocity))
    limit = f"їхній опір знижував температуру конденсації не більше ніж на {decimal(LOSS_LIMIT)}\u00a0К"
    block = adopt_block(sheet, inputs.coil, built, limit)
    outside, transfer = heat_transfer(sheet, task, built)
    area = built_area(sheet, built, task.surface)
    surface_margin(sheet, inputs.coil, transfer.required)
    duty = transfer.rate(sheet, area)
    sheet.step("rating.margin", "ψ_Q", "Запас теплової потужності", duty / cycle.condenser_duty - 1, "%")
    checks.heat_balance(sheet, inputs, cycle)

    sheet.chapter("resistance", "Аеродинамічний і гідравлічний розрахунки")
    sheet.section("Опір повітряного тракту і вентилятори")
    draught = Draught(air.volume_flow, air.density, outside.resistance(sheet, "air.pressure_drop"))
    face = built.length.mm, block.height.mm
    fans = row_of_fans(sheet, inputs.fan, face, built.sections, draught, cycle.condenser_duty)
    sheet.section("Опір змійовиків")
    refuse_choked(task, transfer.pressure_drop(sheet).value)

    vapour, liquid = _pressure_parts(sheet, task, block)
    checks.common_sense(sheet, inputs, cycle)
    return Condenser(inputs, cycle, task, transfer, SizedCoil(block, "draining", vapour, liquid, fans))


def _rated_duty(inputs: CondenserInputs) -> float:
    """Of a coil that the file fixes whole. Only the air's properties tie the answer to the trial duty."""

    def following(duty: float) -> float:
        trial = Scratch()
        task = set_task(trial, inputs, duty)
        built = arrange(task, 0.0)
        return heat_transfer(trial, task, built)[1].rate(trial, built_area(trial, built, task.surface)).value

    assert inputs.air.mass_flow
    return settled(following, 1e3 * inputs.air.mass_flow.value) * (1 - 1e-5)  # from a kelvin of warming


def _pressure_parts(sheet: Worksheet, task: Task, block: Block) -> list[Header]:
    cycle = task.cycle
    sheet.chapter("strength", "Розрахунок на міцність, патрубки і колектори")
    sheet.section("Стінка труби")
    rating = tube_strength(
        sheet, block.coil, strength.design_pressure(sheet, cycle.fluid, task.inputs.cycle.condensing)
    )
    sheet.section("Патрубки")
    flow = section_flow(sheet, block, "refrigerant", cycle.mass_flow)
    flows = {
        vapour_inlet(cycle.fluid): flow * cycle.points.discharge.volume,
        LIQUID_OUTLET: flow / task.fluid.liquid_density,
    }
    return connections(sheet, block, flows, rating)
