"""The air cooler, sized in the order of its note."""

from dataclasses import dataclass

from calc import strength
from calc.air_cooler import checks, limits
from calc.air_cooler.coolant import BOILING_LOSS, LiquidCoolant
from calc.air_cooler.inputs import CoolerInputs
from calc.air_cooler.process import Process, Worked, work_process
from calc.air_cooler.room import Room, room_gains
from calc.air_cooler.search import Search, Solution, rate_as_built
from calc.air_cooler.task import Task, set_task
from calc.coil.arrangement import Block, adopt_block, blaming_the_face, built_area, front_length, surface_margin
from calc.coil.pressure_parts import SizedCoil, connections, section_flow, tube_strength
from calc.expression import Quantity
from calc.fans import Draught, row_of_fans
from calc.initial_data import initial_data
from calc.piping import Header
from calc.printing import amount, decimal, stated
from calc.worksheet import Scratch, Worksheet, chosen, known


@dataclass(frozen=True)
class Cooler:
    inputs: CoolerInputs
    room: Room | None
    task: Task
    process: Process
    worked: Worked
    coil: SizedCoil


def size(sheet: Worksheet, inputs: CoolerInputs) -> Cooler:
    with blaming_the_face(inputs.coil):
        return _size(sheet, inputs)


def _size(sheet: Worksheet, inputs: CoolerInputs) -> Cooler:
    def room_on(sheet: Worksheet) -> Room | None:
        return room_gains(sheet, inputs.room, inputs.air.pressure) if inputs.room else None

    found = Search(inputs, room_on(Scratch())).solve()
    if not found.conditions.frosted:
        inputs = inputs.model_copy(update={"coil": inputs.coil.without("frost")})
    initial_data(sheet, inputs, _aim(inputs))
    room = room_on(sheet)
    task, built = set_task(sheet, inputs, room, found.conditions), found.built

    sheet.section("Компонування апарата")
    front_length(sheet, task.surface, task.volume_flow, inputs.air.velocity)
    drop = inputs.coolant.largest_drop
    limit = (
        f"перевищував {amount(drop)}"
        if drop
        else f"змінював температури кипіння більше ніж на {decimal(BOILING_LOSS)}\u00a0К"
    )
    block = adopt_block(sheet, inputs.coil, built, f"їхній опір не {limit}", "апаратів")
    worked = work_process(sheet, task, built, found.process)
    if inputs.coolant.boils:
        head = (task.air.temperature - task.coolant.coldest).value
        limits.refuse_choked(inputs, sheet["refrigerant.saturation_loss"].value, head)
    sheet.section("Запас поверхні і перевірний розрахунок")
    built_area(sheet, built, task.surface)
    surface_margin(sheet, inputs.coil, worked.required)
    _rate(sheet, task, found, worked)
    checks.heat_balance(sheet, task, worked, room)

    sheet.chapter("resistance", "Аеродинамічний і гідравлічний розрахунки")
    sheet.section("Опір повітряного тракту і вентилятори")
    wet = found.process.drying > 0
    draught = Draught(task.volume_flow, task.density, _air_resistance(sheet, task, worked, wet=wet))
    fans = row_of_fans(sheet, inputs.fan, (built.length.mm, block.height.mm), built.sections, draught, worked.duty)
    sheet.section("Опір змійовиків")
    if isinstance(task.coolant, LiquidCoolant):
        sheet.text("Опір визначаємо на всій довжині змійовика, від вхідного колектора до вихідного.")
        task.coolant.pressure_drop(sheet, worked.inside)
    else:
        sheet.text("Опір змійовика знайдено за формулою\u00a0<step:coolant.pressure_drop>.")
    checks.frost(sheet, task, found.process)
    checks.common_sense(sheet, task, wet=wet)

    inlet, outlet = _pressure_parts(sheet, task, block, worked)
    return Cooler(inputs, room, task, found.process, worked, SizedCoil(block, inputs.coil.flow, inlet, outlet, fans))


def _aim(inputs: CoolerInputs) -> str:
    if inputs.room:
        return "Потрібно визначити припливи теплоти й вологи в приміщення і спроєктувати його повітроохолоджувачі."
    if inputs.is_rated:
        return "Потрібно знайти холодопродуктивність повітроохолоджувача заданих розмірів."
    return "Потрібно спроєктувати повітроохолоджувач, який охолоджує задану витрату повітря."


def _rate(sheet: Worksheet, task: Task, found: Solution, worked: Worked) -> None:
    rated = found if task.inputs.is_rated else rate_as_built(task.inputs, task, found, worked.inside.mass_flow)
    outlet = sheet.keep("rating.outlet", known("t_2д", "", rated.conditions.outlet, "°С"))
    duty = sheet.adopt(
        "rating.duty",
        "За тих самих потоків на вході ділянки заповнюють усю дійсну поверхню, коли повітря охолоджується до "
        f"{stated(outlet)}, а холодопродуктивність становить {{}}.",
        known("Q_д", "", rated.process.duty, "кВт"),
    )
    if task.inputs.is_rated:
        sheet.keep("rating.margin", known("ψ_Q", "", 0, "%"))
    else:
        sheet.step("rating.margin", "ψ_Q", "Запас холодопродуктивності", duty / worked.duty - 1, "%")


def _air_resistance(sheet: Worksheet, task: Task, worked: Worked, *, wet: bool) -> Quantity:
    if not wet:
        return worked.outside.resistance(sheet, "air.pressure_drop")
    dry = worked.outside.resistance(sheet, "air.dry_pressure_drop")
    cover = "шорсткість інею" if task.frost else "воду на ребрах"
    factor = chosen("k_вол", f"коефіцієнт, що враховує {cover} (прийнято)", 1.3)
    return sheet.step("air.pressure_drop", "Δp_р", "Опір пучка в роботі", factor * dry, "Па")


def _pressure_parts(sheet: Worksheet, task: Task, block: Block, worked: Worked) -> list[Header]:
    coolant = task.coolant
    sheet.chapter("strength", "Розрахунок на міцність, патрубки і колектори")
    sheet.section("Стінка труби")
    if isinstance(coolant, LiquidCoolant):
        assert coolant.inputs.design_pressure
        pressure = sheet.keep("strength.design_pressure", coolant.inputs.design_pressure)
        strength.trial_pressure(sheet, pressure)
    else:
        pressure = strength.design_pressure(sheet, coolant.fluid, None)
    rating = tube_strength(sheet, block.coil, pressure)
    sheet.section("Патрубки")
    flow = section_flow(sheet, block, "coolant", worked.inside.mass_flow)
    return connections(
        sheet, block, {end: flow / density for end, density in coolant.ends(worked.inside).items()}, rating
    )
