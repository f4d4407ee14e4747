"""The kinds of equipment. A new kind is one line of `KINDS`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Protocol

from calc.keys import Section
from calc.messages import Message
from calc.worksheet import Worksheet

if TYPE_CHECKING:
    from drawgen.drafting.layout import Deferred, Plan
    from drawgen.drafting.register import Register
    from drawgen.graphics.shapes import Panel
    from drawgen.model.assembly import Assembly


class Design(Protocol):
    """A sized product. Making it has filled the worksheet."""

    assembly: "Assembly"

    def figures(self) -> "dict[str, Panel]":
        """The note's figures, under the keys that the worksheet uses."""

    def drawings(self, register: "Register") -> "Sequence[Plan | Deferred]":
        """Plans to lay out, and sheets that lay themselves out. Specifications are made from the assembly."""


@dataclass(frozen=True)
class Kind:
    title: str
    reader: str  # its inputs' model, and
    designer: str  # its Design: named, not imported, so that a run loads only what it needs
    headlines: dict[str, Message]  # the values that the terminal shows
    reads_files: bool = False  # its designer takes the project's folder too

    @property
    def inputs(self) -> type[Section]:
        model: type[Section] = resolve_name(self.reader)
        return model

    def design(self, sheet: Worksheet, inputs: Section, folder: Path) -> Design:
        designer: Callable[..., Design] = resolve_name(self.designer)
        return designer(sheet, inputs, folder) if self.reads_files else designer(sheet, inputs)


_COIL_HEADLINES = {
    "coil.rows": Message("Rows", "Рядів труб"),
    "coil.tubes_per_row": Message("Tubes in a row", "Труб у ряду"),
    "coil.length": Message("Finned length", "Довжина оребрення"),
    "coil.outer_area": Message("Outer surface", "Зовнішня поверхня"),
    "rating.margin": Message("Reserve of duty", "Запас потужності"),
    "air.pressure_drop": Message("Air pressure drop", "Опір повітрю"),
    "fan.power": Message("Fan shaft power", "Потужність вентиляторів"),
}

_CYCLE_HEADLINES = {
    "cycle.capacity": Message("Refrigerating capacity", "Холодопродуктивність"),
    "cycle.cop": Message("COP", "Холодильний коефіцієнт"),
    "condenser.duty": Message("Condenser duty", "Навантаження конденсатора"),
}

_CONDENSER_HEADLINES = {
    **_CYCLE_HEADLINES,
    "coil.sections": Message("Sections", "Секцій"),
    **_COIL_HEADLINES,
    "mass": Message("Mass of a section", "Маса секції"),
}

_COOLER_HEADLINES = {
    "cooler.duty": Message("Duty", "Холодопродуктивність"),
    "cooler.sensible_duty": Message("Sensible duty", "Явна холодопродуктивність"),
    "air.outlet": Message("Air at the outlet", "Повітря на виході"),
    "coil.sections": Message("Units", "Апаратів"),
    **_COIL_HEADLINES,
    "coolant.pressure_drop": Message("Coolant pressure drop", "Опір змійовика"),
    "mass": Message("Mass of a unit", "Маса апарата"),
}

_PLATE_FIN_HEADLINES = {
    **_CYCLE_HEADLINES,
    "water.mass_flow": Message("Water flow", "Витрата води"),
    "core.sections": Message("Sections", "Секцій"),
    "core.layers": Message("Refrigerant layers", "Шарів агента"),
    "core.passes": Message("Passes", "Ходів"),
    "core.length": Message("Length of the core", "Довжина пакета"),
    "core.height": Message("Height of the core", "Висота пакета"),
    "rating.margin": Message("Reserve of duty", "Запас потужності"),
    "water.pressure_drop": Message("Water pressure drop", "Опір воді"),
    "mass": Message("Mass of a section", "Маса секції"),
}

_STORE_HEADLINES = {
    "building.capacity": Message("Conventional capacity", "Умовна місткість"),
    "building.length": Message("Length", "Довжина будівлі"),
    "building.width": Message("Width", "Ширина будівлі"),
    "building.cold_area": Message("Chambers and corridors", "Площа холодного контуру"),
    "building.load": Message("Load on the coolers", "Навантаження приладів"),
    "plant.duty": Message("Compressors' duty", "Холодопродуктивність компресорів"),
    "plant.power": Message("Their electric power", "Їхня електрична потужність"),
    "condenser.duty": Message("Condensers' duty", "Навантаження конденсаторів"),
}

_APPLIANCE_HEADLINES = {
    "overall.height": Message("Height", "Висота"),
    "compartment.1.insulation": Message("Foam of compartment 1", "Ізоляція камери 1"),
    "cabinet.load": Message("Heat gains", "Теплоприпливи"),
    "compressor.displacement": Message("Compressor", "Робочий об’єм компресора"),
    "compressor.running_time": Message("Running time", "Коефіцієнт робочого часу"),
    "condenser.tube_length": Message("Condenser's tube", "Труба конденсатора"),
    "capillary.bore": Message("Capillary's bore", "Діаметр капілярної трубки"),
    "capillary.length": Message("Capillary's length", "Довжина капілярної трубки"),
    "energy.daily": Message("Energy in a day", "Добове споживання"),
    "mass": Message("Mass", "Маса"),
}

_FREEZER_HEADLINES = {
    "block.freezing_time": Message("Freezing time", "Тривалість заморожування"),
    "conveyor.blocks": Message("Blocks in the cold", "Блоків в апараті"),
    "conveyor.runs": Message("Runs", "Гілок конвеєра"),
    "conveyor.run_length": Message("Length of a run", "Довжина гілки"),
    "freezer.load": Message("Load", "Теплове навантаження"),
    "cooler.area": Message("Cooler's surface", "Поверхня охолоджувача"),
    "fan.power": Message("Fan shaft power", "Потужність вентиляторів"),
    "overall.length": Message("Length", "Довжина"),
    "mass": Message("Mass", "Маса"),
}

KINDS = {
    "air-condenser": Kind(
        "Конденсатор повітряний",
        "calc.air_condenser.inputs:CondenserInputs",
        "drawgen.air_condenser.design:CondenserDesign",
        _CONDENSER_HEADLINES,
    ),
    "air-cooler": Kind(
        "Повітроохолоджувач",
        "calc.air_cooler.inputs:CoolerInputs",
        "drawgen.air_cooler.design:CoolerDesign",
        _COOLER_HEADLINES,
    ),
    "plate-fin-condenser": Kind(
        "Конденсатор пластинчасто-ребристий",
        "calc.plate_fin_condenser.inputs:PlateFinInputs",
        "drawgen.plate_fin_condenser.design:PlateFinDesign",
        _PLATE_FIN_HEADLINES,
    ),
    "cold-store": Kind(
        "Холодильник",
        "calc.cold_store.inputs:StoreInputs",
        "drawgen.cold_store.design:StoreDesign",
        _STORE_HEADLINES,
        reads_files=True,
    ),
    "household-refrigerator": Kind(
        "Холодильник побутовий",
        "calc.household.inputs:ApplianceInputs",
        "drawgen.household.design:ApplianceDesign",
        _APPLIANCE_HEADLINES,
        reads_files=True,
    ),
    "conveyor-freezer": Kind(
        "Апарат морозильний конвеєрний",
        "calc.conveyor_freezer.inputs:FreezerInputs",
        "drawgen.conveyor_freezer.design:FreezerDesign",
        _FREEZER_HEADLINES,
    ),
}
