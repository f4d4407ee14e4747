"""The condenser's sheets, and the figures of its note."""

from calc.air_condenser.one_zone import OneZone
from calc.air_condenser.sizing import Condenser
from calc.printing import amount, tabulated
from calc.worksheet import Worksheet
from calc.zones import SizedZone, legend
from drawgen.air_condenser.diagrams import capacity_curves, flux_graph
from drawgen.coil.figure import surface_figure
from drawgen.cycle.chart import pressure_enthalpy_chart
from drawgen.cycle.diagram import BESIDE, diagram_sheet
from drawgen.cycle.schematic import CondenserDuty, outline_figure, schematic_sheet
from drawgen.drafting.layout import Deferred, Plan
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Sheet
from drawgen.exchanger.mounting_sheet import condenser_requirements, mounting_plan
from drawgen.exchanger.profile import temperature_profile, zone_reaches
from drawgen.fan_unit import documents
from drawgen.fan_unit.assembly_sheet import assembly_plan
from drawgen.fan_unit.model import Unit
from drawgen.fan_unit.site import site_of
from drawgen.graphics.shapes import Panel

_REQUIREMENTS = (
    "Корпус покрити атмосферостійкою емаллю по ґрунтовці.",
    "Стропувати за вушка, траверсою. Перевозити із заглушками.",
)


def _profile(zones: list[SizedZone], size: tuple[float, float], heading: str = "") -> Panel:
    return temperature_profile(zone_reaches(zones, crossflow=True), ("Агент", "Повітря на виході"), size, heading)


def figures(condenser: Condenser, unit: Unit) -> dict[str, Panel]:
    cycle, transfer = condenser.cycle, condenser.transfer
    return {
        "cycle.scheme": outline_figure(cycle, air_cooled=True),
        "cycle.chart": pressure_enthalpy_chart(cycle, 150, 95),
        "coil": surface_figure(unit.coil),
        **(
            {"flux": flux_graph(transfer.wall)}
            if isinstance(transfer, OneZone)
            else {"profile": _profile(transfer.zones, (140, 75))}
        ),
    }


def drawings(condenser: Condenser, unit: Unit, sheet: Worksheet, register: Register) -> list[Plan | Deferred]:
    sized = condenser.coil
    name = "Секція конденсатора" if sized.sections > 1 else "Конденсатор повітряний"
    duty = CondenserDuty(name, sized.sections, documents.fan_name(sized), sized.fan_total)
    own = [
        ("Холодильний агент", condenser.cycle.fluid.name),
        tabulated("Теплове навантаження", condenser.cycle.condenser_duty),
        tabulated("Температура конденсації", condenser.inputs.cycle.condensing),
        tabulated("Температура повітря на вході", condenser.inputs.air.inlet),
    ]
    return [
        assembly_plan(unit, register, documents.technical_data(sheet, sized, own, "секцій"), _REQUIREMENTS),
        *documents.coil_and_parts(unit, sheet, register),
        mounting_plan(site_of(unit), sheet, register, _mounting_requirements(condenser)),
        lambda: schematic_sheet(condenser.cycle, sheet, duty, register),
        lambda: _diagram(condenser, sheet, register),
    ]


def _diagram(condenser: Condenser, sheet: Worksheet, register: Register) -> Sheet:
    transfer = condenser.transfer
    if isinstance(transfer, OneZone):
        beside = capacity_curves(condenser, transfer, sheet)
        flow = amount(sheet["air.mass_flow"])
        note = f"Характеристику побудовано для витрати повітря {flow}; Р – розрахунковий режим."
    else:
        beside, note = _profile(transfer.zones, BESIDE, "Температури в конденсаторі"), f"{legend(transfer.zones)}."
    return diagram_sheet(condenser.cycle, sheet, register, beside, [note])


def _mounting_requirements(condenser: Condenser) -> list[str]:
    return [
        "У вільній зоні не повинно бути стін і устаткування. Повернення нагрітого повітря на вхід не допускається.",
        *condenser_requirements(condenser.cycle.fluid, condenser.coil.sections),
        "Корпус і електродвигуни заземлити.",
    ]
