"""The refrigerant's circuit."""

from calc.household.sizing import Appliance
from calc.printing import amount, decimal, figure, tabulated
from calc.worksheet import Worksheet
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Sheet
from drawgen.schematic import symbols
from drawgen.schematic.plant import DOWN, UP, Plant, RefrigerantLines


def schematic_sheet(appliance: Appliance, sheet: Worksheet, register: Register) -> Sheet:
    plant, lines = Plant(2.7), RefrigerantLines(appliance.cycle.fluid.name)
    add, pipe, capillary = plant.scheme.add, plant.scheme.pipe, appliance.capillary
    compressor = add(symbols.COMPRESSOR, (8, 80), "КМ", appliance.compressor.title, quarters=UP)
    condenser = add(symbols.FINNED_EXCHANGER, (52, 118), "КД", f"Конденсатор, {amount(sheet['condenser.outer_area'])}")
    drier = add(symbols.FILTER, (100, 104), "ФО", "Фільтр-осушувач цеолітовий", quarters=DOWN)
    first = add(symbols.CAPILLARY, (100, 82), "КТ", "Трубка капілярна, ділянка 1", quarters=DOWN)
    exchanger = add(
        symbols.REGENERATOR, (100, 55), "РТ", f"Теплообмінник, {amount(capillary.exchanger)}", quarters=DOWN
    )
    last = add(symbols.CAPILLARY, (100, 26), "КТ", "Трубка капілярна, ділянка 3", quarters=DOWN)
    pipe(lines.hot, compressor, condenser)
    pipe(lines.liquid, condenser, drier, first, exchanger, last)
    coils = []
    for index, one in enumerate(appliance.evaporators):
        x, number = 72 - 40 * index - 16 * (len(appliance.evaporators) == 1), one.compartment.number
        name = f"Випарник камери {number}, {amount(sheet[f'{one.key}.outer_area'])}"
        coils.append(
            add(
                symbols.EVAPORATOR if one.grid.finning == "sheet" else symbols.FINNED_EXCHANGER,
                (x, 4),
                "В",
                name,
                mirrored=True,
            )
        )
        if one.fan:
            add(symbols.FAN, (x, 18), "ВТ", f"Вентилятор, {amount(sheet[f'{one.key}.fan_power'])}")
    pipe(lines.mixture, last, *coils)
    pipe(lines.cold, coils[-1], exchanger["shell_in"])
    pipe(lines.cold, exchanger["shell_out"], compressor)
    pipe(lines.cold, add(symbols.TERMINAL, (32, 80), "Заправлення"), compressor["oil"])
    points = appliance.cycle.points
    regime = [
        tabulated("Холодопродуктивність", sheet["cycle.capacity"]),
        tabulated("Тиск кипіння абсолютний", sheet["cycle.evaporating_pressure"]),
        tabulated("Тиск конденсації абсолютний", sheet["cycle.condensing_pressure"]),
        tabulated("Тиск у кінці капілярної трубки", sheet["capillary.outlet_pressure"]),
        ("Температура всмоктування, °С", decimal(round(points.suction.state.temperature, 1))),
        ("Температура рідини після РТ, °С", decimal(round(points.before_valve.state.temperature, 1))),
        tabulated("Масова витрата агента", sheet["cycle.mass_flow"]),
    ]
    notes = [
        f"Капілярна трубка ⌀{figure(capillary.bore)}, "
        f"{amount(capillary.length)}, суцільна; її ділянка 2 проходить у РТ.",
        "Заправний патрубок після заправлення герметизувати.",
    ]
    return plant.issued(register, regime, notes, "A2")
