"""The household appliance as a kind: its calculation, its model and its documents."""

from itertools import pairwise
from pathlib import Path

from calc.household.gains import PARTS
from calc.household.inputs import ApplianceInputs
from calc.household.sizing import size
from calc.printing import amount
from calc.worksheet import Worksheet
from drawgen import fonts
from drawgen.cycle.chart import pressure_enthalpy_chart
from drawgen.cycle.diagram import diagram_sheet
from drawgen.cycle.schematic import outline_figure
from drawgen.drafting.annotations import Side, overall
from drawgen.drafting.layout import Deferred, Plan
from drawgen.drafting.part_plans import sheet_plan
from drawgen.drafting.register import Register
from drawgen.drafting.views import draw
from drawgen.exchanger.profile import temperature_profile, zone_reaches
from drawgen.graphics.bars import bar_chart
from drawgen.graphics.chart import Chart, linear_axis
from drawgen.graphics.shapes import Panel, Pen
from drawgen.household.assembly_sheet import assembly_plan
from drawgen.household.cabinet_views import upright_section
from drawgen.household.catalogue import read_compressors
from drawgen.household.model import build_model
from drawgen.household.schematic import schematic_sheet
from drawgen.household.shell_sheets import body_plan, door_plan
from drawgen.household.unit_sheets import compressor_plan, grid_plans
from drawgen.household.wiring import wiring_sheet
from drawgen.model.space import Z
from drawgen.verdicts import checks_table, numbered_conclusions
from drawgen.weighing import describe_build


class ApplianceDesign:
    def __init__(self, sheet: Worksheet, inputs: ApplianceInputs, folder: Path) -> None:
        self._sheet = sheet
        self.appliance = size(
            sheet, inputs, read_compressors(folder / inputs.cycle.catalogue) if inputs.cycle.catalogue else ()
        )
        fonts.refuse_missing("cycle.catalogue", self.appliance.compressor.name)
        self.model = build_model(self.appliance)
        self.assembly = self.model.assembly
        sizes = {"width": "ширина", "depth": "глибина з ручкою", "height": "висота"}
        describe_build(sheet, self.assembly, sizes, "Маса складових частин", "Маса приладу {}.")
        checks_table(sheet)
        numbered_conclusions(sheet, self._findings())

    def _findings(self) -> list[str]:
        def said(name: str) -> str:
            return amount(self._sheet[name])

        rooms = [
            f"Камера {one.compartment.number}, {one.compartment.title}, має об’єм "
            f"{said(f'{one.compartment.key}.volume')} та ізоляцію "
            f"завтовшки {said(f'{one.compartment.key}.insulation')}. Її випарник – "
            f"{one.kind}, з поверхнею {said(f'{one.key}.outer_area')}."
            for one in sorted(self.appliance.evaporators, key=lambda one: one.compartment.number)
        ]
        return [
            *rooms,
            f"Теплоприпливи становлять {said('cabinet.load')}. Компресор на "
            f"{self.appliance.cycle.fluid.name} з робочим об’ємом "
            f"{said('compressor.displacement')} працює з коефіцієнтом робочого часу {said('compressor.running_time')}.",
            f"Труба конденсатора має довжину {said('condenser.tube_length')}. "
            f"Капілярна трубка діаметром {said('capillary.bore')} "
            f"має довжину {said('capillary.length')}, з них {said('regenerator.length')} припадає на теплообмінник.",
            f"Прилад має висоту {said('overall.height')} і масу {said('mass')}; під час "
            f"зберігання він споживає {said('energy.storage')} за добу.",
        ]

    def _gains(self, width: float, size: float, heading: str = "") -> Panel:
        bars = [(words, self._sheet[f"cabinet.{name}"]) for name, words in PARTS.items()]
        return bar_chart([bar for bar in bars if bar[1].value], width, size, heading)

    def _pressures(self, width: float, height: float, heading: str = "") -> Panel:
        capillary, size = self.appliance.capillary, 5 if heading else 3
        pressures = linear_axis("Тиск $p$, МПа", 0, 1.05 * capillary.stations[0].pressure / 1e6, 10)
        chart = Chart(width, height, linear_axis("Довжина $L$, м", 0, capillary.length.value, 10), pressures, size)
        chart.curve([(one.length, one.pressure / 1e6) for one in capillary.stations], Pen.HEAVY)
        edges = (0, *capillary.joints, capillary.length.value)
        for number, (start, end) in enumerate(pairwise(edges), 1):
            chart.curve([(end, 0), (end, pressures.ticks[-1])], Pen.DASHED)
            chart.letter((start + end) / 2, 0.05 * pressures.ticks[-1], str(number), 1.2 * size)
        return chart.panel(heading)

    def figures(self) -> dict[str, Panel]:
        cycle, cabinet = self.appliance.cycle, self.appliance.cabinet
        section = upright_section(self.assembly, cabinet, overall(self.assembly, Z, Side.LEFT))
        scale = min(105 / cabinet.top, 0.125)
        return {
            "cabinet": draw(section, scale, scale),
            "gains": self._gains(75, 3),
            "cycle.scheme": outline_figure(cycle, air_cooled=True, capillary=True),
            "cycle.chart": pressure_enthalpy_chart(cycle, 150, 95),
            "profile": temperature_profile(
                zone_reaches(self.appliance.condenser.zones, crossflow=False), ("Агент", "Повітря"), (140, 75)
            ),
            "capillary": self._pressures(140, 70),
        }

    def drawings(self, register: Register) -> list[Plan | Deferred]:
        appliance, model, sheet = self.appliance, self.model, self._sheet
        return [
            assembly_plan(appliance, model, sheet, register),
            body_plan(appliance.cabinet, model.body, register),
            *(door_plan(appliance.cabinet, number, door, register) for number, door in enumerate(model.doors, 1)),
            *(
                plan
                for own in model.interiors
                for plan in grid_plans(own.model, f"{own.evaporator.key}.outer_area", sheet, register)
            ),
            *grid_plans(model.unit.condenser, "condenser.outer_area", sheet, register),
            sheet_plan(model.unit.beam, register),
            compressor_plan(model.unit.outline, sheet, register),
            lambda: schematic_sheet(appliance, sheet, register),
            lambda: wiring_sheet(appliance, sheet, register),
            lambda: diagram_sheet(
                appliance.cycle,
                sheet,
                register,
                self._pressures(200, 235, "Тиск у капілярній трубці"),
                ["Ділянки капілярної трубки: 1 – до теплообмінника; 2 – у ньому; 3 – адіабатна."],
                self._gains(90, 5, "Теплоприпливи"),
            ),
        ]
