"""The plate-fin condenser as a kind of equipment: its calculation, its model and its documents."""

from calc.plate_fin_condenser.inputs import PlateFinInputs
from calc.plate_fin_condenser.sizing import size
from calc.printing import amount
from calc.worksheet import Worksheet, known
from calc.zones import legend
from drawgen.cycle.chart import pressure_enthalpy_chart
from drawgen.cycle.diagram import BESIDE, diagram_sheet
from drawgen.cycle.schematic import CondenserDuty, outline_figure, schematic_sheet
from drawgen.drafting.layout import Deferred, Plan
from drawgen.drafting.register import Register
from drawgen.exchanger import closing
from drawgen.exchanger.mounting_sheet import condenser_requirements, mounting_plan
from drawgen.exchanger.profile import temperature_profile, zone_reaches
from drawgen.graphics.shapes import Panel
from drawgen.plate_fin_condenser.assembly_sheet import assembly_plan, site
from drawgen.plate_fin_condenser.details import layers_figure
from drawgen.plate_fin_condenser.element_sheets import element_plan, part_plans
from drawgen.plate_fin_condenser.model import build_apparatus

_SERVICE = 600.0  # mm


class PlateFinDesign:
    def __init__(self, sheet: Worksheet, inputs: PlateFinInputs) -> None:
        self._sheet = sheet
        self.condenser = size(sheet, inputs)
        self.apparatus = build_apparatus(self.condenser, sheet)
        self.assembly = self.apparatus.assembly
        self._weigh()
        closing.checks_and_cost(sheet, self.assembly, inputs.cost)
        closing.conclusions(sheet, self._findings(), self.condenser.core.sections)

    def _weigh(self) -> None:
        sheet = self._sheet
        description = (
            "Апарат складається з паяного блока, чотирьох приварених до нього колекторів з патрубками та опор."
        )
        closing.sizes_and_mass(sheet, self.assembly, self.condenser.core.sections, description)
        sheet.section("Навантаження на фундамент")
        sections = sheet["refrigerant.channel_section"] + sheet["water.channel_section"]
        formula = sheet["core.layers"] * sheet["core.channels"] * sections * sheet["core.length"]
        volume = sheet.step("core.volume", "V_кан", "Місткість каналів обох середовищ", formula, "л")
        water = known("ρ_в", "", 1000, "кг/м³")
        closing.loads(
            sheet, self.assembly, self.apparatus.straps.places.count, water * volume, "з водою в усіх каналах"
        )
        sentence = "Для огляду і приєднання труб приймаємо відстань до перешкод позаду {}, попереду {}."
        closing.clearances(sheet, _SERVICE / 2, _SERVICE, sentence)

    def _findings(self) -> list[str]:
        def said(name: str) -> str:
            return amount(self._sheet[name])

        core = self.condenser.core
        return [
            closing.machine_conclusion(self._sheet, self.condenser.inputs.cycle),
            f"Для відведення {said('condenser.duty')} потрібно "
            f"{said('core.refrigerant_area_required')} поверхні з боку "
            f"агента. Прийнятий апарат має {said('core.refrigerant_area')} і здатен відвести {said('rating.duty')}, "
            f"тобто запас теплової потужності становить {said('rating.margin')}.",
            f"Блок завдовжки {said('core.length')} і заввишки {said('core.height')} складено з шарів, по "
            f"{core.layers} на кожне середовище; кількість ходів – {core.passes}. Витрата "
            f"води становить {said('water.mass_flow')}; опір з боку "
            f"води – {said('water.pressure_drop')}, з боку агента – {said('refrigerant.pressure_drop')}.",
        ]

    def _profile(self, size: tuple[float, float], heading: str = "") -> Panel:
        return temperature_profile(
            zone_reaches(self.condenser.zones, crossflow=False), ("Агент", "Вода"), size, heading
        )

    def figures(self) -> dict[str, Panel]:
        return {
            "cycle.scheme": outline_figure(self.condenser.cycle, air_cooled=False),
            "cycle.chart": pressure_enthalpy_chart(self.condenser.cycle, 150, 95),
            "layers": layers_figure(self.apparatus.element),
            "profile": self._profile((140, 75)),
        }

    def drawings(self, register: Register) -> list[Plan | Deferred]:
        condenser, apparatus, sheet, sections = (
            self.condenser,
            self.apparatus,
            self._sheet,
            self.condenser.core.sections,
        )
        mounting = [
            *condenser_requirements(condenser.cycle.fluid, sections),
            "Воду подавати через сітчастий фільтр: канали не можна очистити "
            "механічно. Вода не повинна спричиняти корозію.",
        ]
        profile = self._profile(BESIDE, "Температури в конденсаторі")
        return [
            assembly_plan(condenser, apparatus, sheet, register),
            element_plan(apparatus.element, register),
            *part_plans(apparatus, register),
            mounting_plan(site(apparatus), sheet, register, mounting),
            lambda: schematic_sheet(condenser.cycle, sheet, CondenserDuty("Конденсатор водяний", sections), register),
            lambda: diagram_sheet(condenser.cycle, sheet, register, profile, [f"{legend(condenser.zones)}."]),
        ]
