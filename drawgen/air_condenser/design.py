"""The air-cooled condenser as a kind of equipment: its calculation, its model and its documents."""

from calc.air_condenser.inputs import CondenserInputs
from calc.air_condenser.one_zone import OneZone
from calc.air_condenser.sizing import size
from calc.printing import amount, tabulated
from calc.worksheet import Worksheet, known
from calc.zones import SizedZone, legend
from drawgen.air_condenser.diagrams import capacity_curves, flux_graph
from drawgen.coil.figure import surface_figure
from drawgen.cycle.chart import pressure_enthalpy_chart
from drawgen.cycle.diagram import BESIDE, diagram_sheet
from drawgen.cycle.schematic import CondenserDuty, outline_figure, schematic_sheet
from drawgen.drafting.layout import Deferred, Plan
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Sheet
from drawgen.exchanger import closing
from drawgen.exchanger.mounting_sheet import condenser_requirements, mounting_plan
from drawgen.exchanger.profile import temperature_profile, zone_reaches
from drawgen.fan_unit import documents
from drawgen.fan_unit.assembly_sheet import assembly_plan
from drawgen.fan_unit.model import build_unit
from drawgen.graphics.shapes import Panel

_REQUIREMENTS = (
    "Корпус покрити атмосферостійкою емаллю по ґрунтовці.",
    "Стропувати за вушка, траверсою. Перевозити із заглушками.",
)


def _profile(zones: list[SizedZone], size: tuple[float, float], heading: str = "") -> Panel:
    return temperature_profile(zone_reaches(zones, crossflow=True), ("Агент", "Повітря на виході"), size, heading)


class CondenserDesign:
    def __init__(self, sheet: Worksheet, inputs: CondenserInputs) -> None:
        self._sheet = sheet
        self.condenser = size(sheet, inputs)
        self.unit = build_unit(self.condenser.coil, "Конденсатор", sheet["strength.design_pressure"], hung=False)
        self.assembly = self.unit.assembly
        self._close()

    def _close(self) -> None:
        sheet, condenser, sized = self._sheet, self.condenser, self.condenser.coil
        description = "Апарат складається з оребреної батареї, звареного корпусу на опорах і вентиляторної панелі."
        volume = documents.weigh(sheet, sized, self.unit, description)
        density = known("ρ_рід", "", condenser.cycle.points.condensed.state.density, "кг/м³")
        closing.loads(sheet, self.assembly, self.unit.straps.places.count, density * volume, "з рідким агентом")
        documents.air_clearances(sheet, sized)
        closing.checks_and_cost(sheet, self.assembly, condenser.inputs.cost)

        def said(name: str) -> str:
            return amount(sheet[name])

        where = "" if isinstance(condenser.transfer, OneZone) else " в зоні конденсації"
        surface = (
            f"Для відведення {said('condenser.duty')} потрібно {said('coil.inner_area_required')} внутрішньої поверхні "
            f"за коефіцієнта теплопередачі{where} {said('condenser.overall_coefficient')}. Прийнятий апарат має "
            f"{said('coil.inner_area')} (зовнішньої – {said('coil.outer_area')}) і здатен відвести "
            f"{said('rating.duty')}, тобто запас теплової потужності становить {said('rating.margin')}."
        )
        machine = closing.machine_conclusion(sheet, condenser.inputs.cycle)
        closing.conclusions(sheet, [machine, surface, documents.fan_conclusion(sheet, sized)], sized.sections)

    def figures(self) -> dict[str, Panel]:
        cycle, transfer = self.condenser.cycle, self.condenser.transfer
        return {
            "cycle.scheme": outline_figure(cycle, air_cooled=True),
            "cycle.chart": pressure_enthalpy_chart(cycle, 150, 95),
            "coil": surface_figure(self.unit.coil),
            **(
                {"flux": flux_graph(transfer.wall)}
                if isinstance(transfer, OneZone)
                else {"profile": _profile(transfer.zones, (140, 75))}
            ),
        }

    def drawings(self, register: Register) -> list[Plan | Deferred]:
        condenser, unit, sheet, sized = self.condenser, self.unit, self._sheet, self.condenser.coil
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
            mounting_plan(unit.site(), sheet, register, self._mounting_requirements()),
            lambda: schematic_sheet(condenser.cycle, sheet, duty, register),
            lambda: self._diagram(register),
        ]

    def _diagram(self, register: Register) -> Sheet:
        sheet, transfer = self._sheet, self.condenser.transfer
        if isinstance(transfer, OneZone):
            beside = capacity_curves(self.condenser, transfer, sheet)
            flow = amount(sheet["air.mass_flow"])
            note = f"Характеристику побудовано для витрати повітря {flow}; Р – розрахунковий режим."
        else:
            beside, note = _profile(transfer.zones, BESIDE, "Температури в конденсаторі"), f"{legend(transfer.zones)}."
        return diagram_sheet(self.condenser.cycle, sheet, register, beside, [note])

    def _mounting_requirements(self) -> list[str]:
        return [
            "У вільній зоні не повинно бути стін і устаткування. Повернення нагрітого повітря на вхід не допускається.",
            *condenser_requirements(self.condenser.cycle.fluid, self.condenser.coil.sections),
            "Корпус і електродвигуни заземлити.",
        ]
