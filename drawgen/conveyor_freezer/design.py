"""The conveyor freezer as a kind: its calculation, its model and its documents."""

from calc.conveyor_freezer.draught import RESISTANCES
from calc.conveyor_freezer.gains import PARTS
from calc.conveyor_freezer.inputs import FreezerInputs
from calc.conveyor_freezer.sizing import size
from calc.printing import amount
from calc.worksheet import Worksheet, chosen
from drawgen import fonts
from drawgen.conveyor_freezer.assembly_sheet import assembly_plan, ring_view
from drawgen.conveyor_freezer.model import build_model
from drawgen.conveyor_freezer.part_sheets import cooler_plan, mould_plan, section_table, sprocket_plan
from drawgen.conveyor_freezer.schematic import schematic_sheet
from drawgen.cycle.chart import staged_chart
from drawgen.cycle.diagram import CHART_NOTES, state_table
from drawgen.drafting.layout import Deferred, Plan, arranged
from drawgen.drafting.mapping import Mapping
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Sheet
from drawgen.drafting.views import draw
from drawgen.graphics.bars import bar_chart
from drawgen.graphics.shapes import Panel
from drawgen.verdicts import checks_table, numbered_conclusions
from drawgen.weighing import describe_build


class FreezerDesign:
    def __init__(self, sheet: Worksheet, inputs: FreezerInputs) -> None:
        self._sheet = sheet
        fonts.refuse_missing("product.name", inputs.product.name)
        self.freezer = size(sheet, inputs)
        self.model = build_model(self.freezer)
        self.assembly = self.model.assembly
        sizes = {"length": "довжина", "width": "ширина", "height": "висота"}
        describe_build(sheet, self.assembly, sizes, "Маса складових частин апарата", "Маса апарата без продукту {}.")
        sheet.adopt(
            "conveyor.moulds",
            "Разом з поворотами і зовнішньою станцією замкнений ланцюг несе блок-форм {}.",
            chosen("Z_ф", "", self.model.track.moulds),
        )
        checks_table(sheet)
        numbered_conclusions(sheet, self._findings())

    def _findings(self) -> list[str]:
        def said(name: str) -> str:
            return amount(self._sheet[name])

        stages = "Двоступенева" if len(self.freezer.cycle.stages) > 1 else "Одноступенева"
        return [
            f"Блок масою {said('block.mass')} заморожується за "
            f"{said('block.freezing_time')}. Кількість гілок конвеєра – "
            f"{said('conveyor.runs')}, по {said('conveyor.run_length')}; його швидкість {said('conveyor.speed')}.",
            f"Теплове навантаження становить {said('freezer.load')}, з них "
            f"{said('freezer.fan_gain')} дають вентилятори. "
            f"Повітроохолоджувач має поверхню {said('cooler.area')} із запасом "
            f"{said('rating.margin')}; опір кільця – {said('air.pressure_drop')}.",
            f"{stages} машина на {self.freezer.inputs.cycle.refrigerant} має "
            f"холодильний коефіцієнт {said('cycle.cop')}. "
            f"Витрата електроенергії – {said('freezer.energy')}.",
            f"Апарат має довжину {said('overall.length')}, ширину {said('overall.width')}, "
            f"висоту {said('overall.height')} і масу {said('mass')}.",
        ]

    def _gains(self, width: float, size: float, heading: str = "") -> Panel:
        return bar_chart(
            [(words, self._sheet[f"freezer.{name}"]) for name, words in PARTS.items()], width, size, heading
        )

    def figures(self) -> dict[str, Panel]:
        ring = ring_view(self.freezer, self.model)
        left, bottom, right, top = Mapping(ring, 1).box
        scale = min(150 / (right - left), 110 / (top - bottom))
        return {
            "ring": draw(ring, scale, scale),
            "gains": self._gains(80, 3),
            "cycle": staged_chart(self.freezer.cycle, 150, 90),
        }

    def _diagrams(self, register: Register) -> Sheet:
        cycle, sheet = self.freezer.cycle, self._sheet
        losses = [(words, sheet[f"air.{name}_resistance"]) for name, words in RESISTANCES.items()]
        panels = (
            staged_chart(cycle, 480, 320, f"Цикл холодильної машини в діаграмі lg p–h для {cycle.regime.fluid.name}"),
            self._gains(130, 5, "Теплоприпливи"),
            bar_chart(losses, 110, 5, "Опори циркуляційного кільця"),
            state_table(cycle.points),
            section_table(self.freezer, sheet, 5),
        )
        return arranged(register.document("diagram", "РР", "Діаграми"), panels, CHART_NOTES)

    def drawings(self, register: Register) -> list[Plan | Deferred]:
        freezer, model, sheet = self.freezer, self.model, self._sheet
        return [
            assembly_plan(freezer, model, sheet, register),
            cooler_plan(freezer, model.cooler, sheet, register),
            mould_plan(freezer, model.mould, register),
            sprocket_plan(freezer, model.sprocket, register),
            lambda: schematic_sheet(freezer, sheet, register),
            lambda: self._diagrams(register),
        ]
