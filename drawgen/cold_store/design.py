"""The cold store as a kind: its calculation, its schedule of equipment and its documents."""

from pathlib import Path

from calc.cold_store.inputs import StoreInputs
from calc.cold_store.sizing import Store, size
from calc.printing import amount, decimal
from calc.worksheet import Worksheet
from drawgen import fonts
from drawgen.cold_store.catalogue import read_catalogue
from drawgen.cold_store.diagrams import daily_chart, diagram_sheet, gains_chart
from drawgen.cold_store.schematic import schematic_sheet
from drawgen.cold_store.sheets import BuildingSheets
from drawgen.cycle.chart import staged_chart
from drawgen.drafting.layout import Deferred
from drawgen.drafting.register import Register
from drawgen.graphics.shapes import Panel
from drawgen.model.assembly import Assembly, Material, Part, entry
from drawgen.model.space import Placement
from drawgen.verdicts import checks_table, numbered_conclusions


class StoreDesign:
    def __init__(self, sheet: Worksheet, inputs: StoreInputs, folder: Path) -> None:
        self._sheet = sheet
        catalogue = read_catalogue(folder / inputs.plant.catalogue) if inputs.plant.catalogue else []
        self.store = store = size(sheet, inputs, catalogue)
        _refuse_missing_letters(store)
        parts = (
            entry(
                Part(str(item.position), str(item.name), Material("", 0), (), estimated_mass=item.model.mass),
                [Placement()] * item.count,
            )
            for item in store.plant.schedule.items
        )
        self.assembly = Assembly("store", "Холодильник", tuple(parts))
        self._building = BuildingSheets(store, sheet)
        checks_table(sheet)
        numbered_conclusions(sheet, self._findings())

    def _findings(self) -> list[str]:
        def said(name: str) -> str:
            return amount(self._sheet[name])

        store = self.store
        thicknesses = sorted({one.insulation.thickness for one in store.fabric.envelope.constructions})
        insulation = (
            f"від {decimal(thicknesses[0])} до {decimal(thicknesses[-1])}"
            if thicknesses[1:]
            else decimal(thicknesses[0])
        )
        levels = ", ".join(amount(group.level.evaporating) for group in store.plant.groups)
        compressors = sum(one.count for group in store.plant.groups for one in group.compressors)
        daily = decimal(sum(room.chamber.intake.to("т") for room in store.plan.chambers if room.chamber))
        stores = self._sheet["building.capacity"].value
        what = f"умовною місткістю {said('building.capacity')}" if stores else f"продуктивністю {daily}\u00a0т на добу"
        return [
            f"Холодильник {what} має "
            f"розміри в осях {said('building.length')} на "
            f"{said('building.width')}. Кількість камер – {len(store.plan.chambers)}; разом з коридорами вони займають "
            f"{said('building.cold_area')}.",
            f"Товщина теплоізоляції становить {insulation}\u00a0мм. Навантаження на охолоджувальні прилади – "
            f"{said('building.load')}.",
            f"Установка на {store.inputs.plant.refrigerant} працює з кипінням за {levels}. Кількість компресорів – "
            f"{compressors}; їхня розрахункова холодопродуктивність {said('plant.duty')}, електрична потужність "
            f"{said('plant.power')}. Конденсатори відводять {said('condenser.duty')}.",
        ]

    def figures(self) -> dict[str, Panel]:
        store, sheet = self.store, self._sheet
        figures = {group.level.key: staged_chart(group.cycle, 150, 90) for group in store.plant.groups}
        if store.inputs.accumulator:
            figures["daily"] = daily_chart(store.inputs.accumulator, sheet, 140, 60)
        return figures | {"plan": self._building.plans.outline(145, 105), "gains": gains_chart(store, sheet, 145, 70)}

    def drawings(self, register: Register) -> list[Deferred]:
        store, sheet, building = self.store, self._sheet, self._building
        return [
            lambda: building.plan(register),
            lambda: building.sections(register),
            lambda: building.machine_room(register),
            lambda: schematic_sheet(store, sheet, register),
            lambda: diagram_sheet(store, sheet, register),
        ]


def _refuse_missing_letters(store: Store) -> None:
    texts = {f"chamber.{room.number}.name": room.name for room in store.plan.chambers}
    texts["plant.catalogue"] = "".join(item.model.name for item in store.plant.schedule.items)
    for key, text in texts.items():
        fonts.refuse_missing(key, text)
