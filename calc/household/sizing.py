"""The appliance, worked in the order of its note. No-frost boxes and fans change the load, so they are iterated."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calc import strength
from calc.cycle import Cycle, single_stage
from calc.household import evaporators
from calc.household.cabinet import Cabinet, list_compartments, size_cabinet
from calc.household.capillary import Capillary, size_capillary
from calc.household.compressor import Compressor, choose_compressor, daily_energy, describe_compressor
from calc.household.condenser import Condenser, size_condenser
from calc.household.evaporators import Evaporator, Task
from calc.household.gains import heat_gains
from calc.household.grids import Grid
from calc.household.inputs import ApplianceInputs
from calc.initial_data import initial_data
from calc.messages import Message, refusal
from calc.products import Product, catalogue, find_product
from calc.worksheet import Scratch, Worksheet, chosen


@dataclass(frozen=True)
class Appliance:
    inputs: ApplianceInputs
    cabinet: Cabinet
    cycle: Cycle
    compressor: Compressor
    evaporators: list[Evaporator]  # along the refrigerant's way: the coldest is last
    fans: Sequence[float]  # W, by compartments
    condenser: Condenser
    capillary: Capillary


def size(sheet: Worksheet, inputs: ApplianceInputs, compressors: Sequence[Compressor] = ()) -> Appliance:
    products = _products(inputs)
    boxes, fans = _settle(inputs, products, compressors)
    what = "морозильник" if all(one.temperature.value < -2 for one in inputs.compartment) else "холодильник"
    initial_data(sheet, inputs, f"Потрібно спроєктувати побутовий компресійний {what}.")
    list_compartments(sheet, inputs.compartment, [product.names[0] for product in products])
    cabinet, cycle, compressor = _demand(sheet, inputs, products, compressors, boxes, fans)
    sheet.chapter("evaporators", "Розрахунок випарників" if len(products) > 1 else "Розрахунок випарника")
    if len(products) > 1:
        sheet.text(
            "Випарники з’єднано послідовно; розрахунок починаємо з холоднішої камери, останньої за ходом агента."
        )
    made = _evaporators(sheet, inputs, cabinet, cycle)
    _adopt_fans(sheet, fans)
    condenser = size_condenser(sheet, cycle, cabinet, inputs.ambient.temperature)
    capillary = size_capillary(sheet, cycle, cabinet.width, inputs.cycle.capillary_bore)
    _strength(sheet, cycle, condenser.grid, [one.grid for one in sorted(made, key=lambda one: one.key)])
    defrosters = sum(bool(one.fan) and one.compartment.freezes for one in made)
    daily_energy(sheet, sum(fans), defrosters, sum(one.door_heater.value for one in inputs.compartment))
    return Appliance(inputs, cabinet, cycle, compressor, made, fans, condenser, capillary)


def _products(inputs: ApplianceInputs) -> list[Product]:
    known, products = catalogue(inputs.product), []
    for number, one in enumerate(inputs.compartment, 1):
        products.append(find_product(known, one.product, key := f"compartment.{number}.product"))
        if not products[-1].known_at(one.temperature.value):
            raise refusal(key, "the catalogue does not know it frozen", "каталог не має його замороженим")
    return products


def _adopt_fans(sheet: Worksheet, fans: Sequence[float]) -> None:
    for number, watts in ((number, watts) for number, watts in enumerate(fans, 1) if watts):
        sentence = f"Для камери {number} приймаємо вентилятор потужністю {{}}; його враховано в теплоприпливах."
        fan = sheet.adopt(name := f"evaporator.{number}.fan_power", sentence, chosen("N_в", "", watts, "Вт"))
        what = Message(f"The fan of compartment {number}", f"Потужність вентилятора камери {number}")
        sheet.within(name, what, fan, None, 12)


def _demand(
    sheet: Worksheet,
    inputs: ApplianceInputs,
    products: Sequence[Product],
    compressors: Sequence[Compressor],
    boxes: Sequence[float],
    fans: Sequence[float],
) -> tuple[Cabinet, Cycle, Compressor]:
    cabinet = size_cabinet(sheet, inputs, boxes)
    need, trial = heat_gains(sheet, inputs, cabinet, products, fans), Scratch()
    single_stage(trial, inputs.cycle.at(need), subcools=True, hermetic=True)
    compressor, watts = choose_compressor(need.value, trial["cycle.displacement"].value, compressors)
    sentence = "Найближчий більший компресор дає {}; на цю холодопродуктивність розраховуємо цикл і апарати."
    capacity = sheet.adopt("compressor.capacity", sentence, replace(need, symbol="Q_0", value=watts))
    cycle = single_stage(sheet, inputs.cycle.at(capacity), subcools=True, hermetic=True)
    describe_compressor(sheet, compressor)
    return cabinet, cycle, compressor


def _evaporators(sheet: Worksheet, inputs: ApplianceInputs, cabinet: Cabinet, cycle: Cycle) -> list[Evaporator]:
    made: list[Evaporator] = []
    for one in sorted(cabinet.compartments, key=lambda one: one.inputs.temperature.value):
        downstream = sheet[f"{made[0].key}.saturation_loss"].value if made else 0
        load, whole = sheet[f"{one.key}.load"], sheet["cabinet.load"].value
        shares = (0, load.value / whole) if made else (1 - load.value / whole, 1)
        task = Task(one, load, sheet["compressor.running_time"], inputs.cycle, cycle, shares, downstream)
        grid = evaporators.choose(task, blown=bool(one.box) or one.inputs.evaporator == "no-frost").grid
        made.insert(0, evaporators.rate(sheet, task, grid))
    return made


def _settle(
    inputs: ApplianceInputs, products: Sequence[Product], compressors: Sequence[Compressor]
) -> tuple[list[float], list[float]]:
    """The boxes and the fans only grow, until they hold what the evaporators ask."""
    boxes, fans = [0.0] * len(products), [0.0] * len(products)
    for _ in range(20):
        before, sheet = (list(boxes), list(fans)), Scratch()
        for one in _evaporators(sheet, inputs, *_demand(sheet, inputs, products, compressors, boxes, fans)[:2]):
            index = one.compartment.number - 1
            boxes[index], fans[index] = max(boxes[index], one.box), max(fans[index], one.fan)
        if (boxes, fans) == before:
            return boxes, fans
        if max(fans) > 40:
            break
    raise refusal(
        "cycle.evaporating",
        "the evaporator's fan would give more heat than it is worth; lower this temperature",
        "вентилятор випарника давав би забагато теплоти; знизьте цю температуру",
    )


def _strength(sheet: Worksheet, cycle: Cycle, condenser: Grid, low: Sequence[Grid]) -> None:
    """At rest the pressures even out through the capillary, so the whole unit is tested at one."""
    sheet.chapter("strength", "Розрахунок трубок на міцність")
    pressure = strength.design_pressure(sheet, cycle.fluid, cycle.condensing)
    tubes = [("condenser", Message("Condenser's tube", "Труба конденсатора"), condenser)]
    tubes += [
        (f"evaporator_{n}", Message(f"Tube of evaporator {n}", f"Труба випарника {n}"), grid)
        for n, grid in enumerate(low, 1)
    ]
    stresses = {}
    for name, what, grid in tubes:
        metal = grid.metal
        if metal.name not in stresses:
            stresses[metal.name] = strength.allowable_stress(sheet, metal, f"strength.{metal.name}_stress")
        outer = chosen("d_з", "", grid.tube.outer, "мм")
        formula = strength.least_wall(pressure, outer, stresses[metal.name], replace(metal, allowance=0.1))
        required = sheet.step(
            f"strength.{name}_wall", "δ′", f"{what.uk} {grid.tube}\u00a0мм потребує стінки", formula, "мм"
        )
        strength.check_wall(sheet, f"strength.{name}_wall", what, chosen("δ", "", grid.tube.wall, "мм"), required)
