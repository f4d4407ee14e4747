"""The air cooler as a kind of equipment: its calculation, its model and its documents."""

from calc.air_cooler.coolant import LiquidCoolant
from calc.air_cooler.inputs import CoolerInputs
from calc.air_cooler.sizing import size
from calc.channel.single_phase import Flow
from calc.printing import amount, tabulated
from calc.worksheet import Worksheet, chosen
from drawgen.air_cooler.diagrams import cooler_profile, diagram_sheet
from drawgen.air_cooler.humid_chart import humid_chart
from drawgen.air_cooler.schematic import schematic_sheet
from drawgen.coil.figure import surface_figure
from drawgen.drafting.layout import Deferred, Plan
from drawgen.drafting.register import Register
from drawgen.exchanger import closing
from drawgen.exchanger.mounting_sheet import flammable, mounting_plan
from drawgen.fan_unit import documents
from drawgen.fan_unit.assembly_sheet import assembly_plan
from drawgen.fan_unit.closing import air_clearances, fan_conclusion, weigh
from drawgen.fan_unit.model import build_unit
from drawgen.fan_unit.site import site_of
from drawgen.graphics.shapes import Panel

_REQUIREMENTS = (
    "Піддон перевірити наливом води; протікання не допускається.",
    "Корпус і піддон покрити водостійкою емаллю по ґрунтовці.",
    "Стропувати за верхні кронштейни. Перевозити із заглушками.",
)
_FROST_DENSITY = chosen("ρ_ін", "густина інею (прийнято)", 250, "кг/м³")


class CoolerDesign:
    def __init__(self, sheet: Worksheet, inputs: CoolerInputs) -> None:
        self._sheet = sheet
        self.cooler = size(sheet, inputs)
        self.unit = build_unit(self.cooler.coil, "Повітроохолоджувач", sheet["strength.design_pressure"], hung=True)
        self.assembly = self.unit.assembly
        self._weigh()
        closing.checks_and_cost(sheet, self.assembly, inputs.cost)
        closing.conclusions(sheet, self._findings(), self.cooler.coil.sections, "апаратів")

    def _weigh(self) -> None:
        sheet, sized, frost, flow = (
            self._sheet,
            self.cooler.coil,
            self.cooler.task.frost,
            self.cooler.worked.inside.flow,
        )
        description = (
            "Апарат підвісний; він складається з оребреної батареї, звареного корпусу, вентиляторів і піддона."
        )
        volume = weigh(sheet, sized, self.unit, description)
        contents = (flow.fluid.density if isinstance(flow, Flow) else flow.fluid.liquid_density) * volume
        if frost:
            contents += _FROST_DENSITY * frost * sheet["coil.outer_area"] / sized.block.built.sections
        what = "з рідиною та інеєм" if frost else "з рідиною"
        closing.loads(sheet, self.assembly, self.unit.straps.places.count, contents, what)
        air_clearances(sheet, sized)

    def _findings(self) -> list[str]:
        def said(name: str) -> str:
            return amount(self._sheet[name])

        cooler = self.cooler
        state = "вкривається інеєм" if cooler.task.frost else "волога" if cooler.process.drying else "суха"
        findings = [
            f"Охолодження повітря від {amount(cooler.task.air.temperature)} до {said('air.outlet')} потребує "
            f"{said('cooler.duty')}, з яких явна теплота – {said('cooler.sensible_duty')}. Поверхня {state}"
            + (f"; випадає {said('cooler.condensate')} вологи." if cooler.process.drying else "."),
            f"Потрібно {said('coil.outer_area_required')} зовнішньої "
            f"поверхні. Прийнято {said('coil.outer_area')}; така "
            f"поверхня дає {said('rating.duty')}. Витрата в трубах становить "
            f"{said('coolant.mass_flow')}, опір змійовика – "
            f"{said('coolant.pressure_drop')}.",
            fan_conclusion(self._sheet, cooler.coil),
        ]
        if cooler.room:
            findings.insert(
                0,
                f"Повний теплоприплив у приміщення становить {said('room.duty')}, з них явний – "
                f"{said('room.sensible_duty')}. Відносна вологість у ньому "
                f"встановлюється на рівні {said('room.settled_humidity')}.",
            )
        return findings

    def figures(self) -> dict[str, Panel]:
        return {
            "coil": surface_figure(self.unit.coil),
            "humid.chart": humid_chart(self.cooler, 145, 110),
            "profile": cooler_profile(self.cooler, (140, 75)),
        }

    def drawings(self, register: Register) -> list[Plan | Deferred]:
        cooler, unit, sheet = self.cooler, self.unit, self._sheet
        technical = documents.technical_data(sheet, cooler.coil, self._own_data(), "апаратів")
        return [
            assembly_plan(unit, register, technical, [*self._left_out(), *_REQUIREMENTS]),
            *documents.coil_and_parts(unit, sheet, register),
            mounting_plan(site_of(unit), sheet, register, self._mounting_requirements()),
            lambda: schematic_sheet(cooler, sheet, register),
            lambda: diagram_sheet(cooler, sheet, register),
        ]

    def _left_out(self) -> list[str]:
        shared = self.cooler.inputs.coolant.boils and self.unit.coil.bundle.circuits > 1
        return [
            *(
                ["Рівномірну подачу агента у змійовики забезпечити розподільником; його тут не показано."]
                if shared
                else []
            ),
            *(["Нагрівачі для відтавання батареї і піддона – за окремим проєктом."] if self.cooler.task.frost else []),
        ]

    def _own_data(self) -> list[tuple[str, str]]:
        task, coolant = self.cooler.task, self.cooler.task.coolant
        if isinstance(coolant, LiquidCoolant):
            strength = coolant.inputs.concentration
            medium = "Холодоносій", coolant.fluid.name + (f", {amount(strength)}" if strength else "")
            coldest = "Температура холодоносія на вході"
        else:
            medium, coldest = ("Холодильний агент", coolant.fluid.name), "Температура кипіння"
        return [
            medium,
            tabulated("Холодопродуктивність", self.cooler.worked.duty),
            tabulated(coldest, coolant.coldest),
            tabulated("Температура повітря на вході", task.air.temperature),
            tabulated("Гідравлічний опір", self._sheet["coolant.pressure_drop"]),
        ]

    def _mounting_requirements(self) -> list[str]:
        task = self.cooler.task
        own = ["Труби холодоносія теплоізолювати."]
        if not isinstance(task.coolant, LiquidCoolant):
            own = ["Всмоктувальну лінію теплоізолювати і вести з ухилом до компресора.", *flammable(task.coolant.fluid)]
        return [
            "Підвісити з ухилом 5\u00a0мм на 1\u00a0м у бік зливного патрубка. Воду відводити через гідрозатвор.",
            "У вільній зоні не повинно бути стін, вантажу та устаткування.",
            *own,
            *([f"Відтавати, коли іній сягає {amount(task.frost)}; піддон і злив обігрівати."] if task.frost else []),
            "Корпус і електродвигуни заземлити.",
        ]
