"""The kinds of equipment. A new kind is one line of `KINDS`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Protocol

from calc.messages import Message
from calc.sections import Section
from calc.worksheet import Worksheet
from drawgen.headlines import (
    APPLIANCE_HEADLINES,
    CONDENSER_HEADLINES,
    COOLER_HEADLINES,
    FREEZER_HEADLINES,
    PLATE_FIN_HEADLINES,
    STORE_HEADLINES,
)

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


KINDS = {
    "air-condenser": Kind(
        "Конденсатор повітряний",
        "calc.air_condenser.inputs:CondenserInputs",
        "drawgen.air_condenser.design:CondenserDesign",
        CONDENSER_HEADLINES,
    ),
    "air-cooler": Kind(
        "Повітроохолоджувач",
        "calc.air_cooler.inputs:CoolerInputs",
        "drawgen.air_cooler.design:CoolerDesign",
        COOLER_HEADLINES,
    ),
    "plate-fin-condenser": Kind(
        "Конденсатор пластинчасто-ребристий",
        "calc.plate_fin_condenser.inputs:PlateFinInputs",
        "drawgen.plate_fin_condenser.design:PlateFinDesign",
        PLATE_FIN_HEADLINES,
    ),
    "cold-store": Kind(
        "Холодильник",
        "calc.cold_store.inputs:StoreInputs",
        "drawgen.cold_store.design:StoreDesign",
        STORE_HEADLINES,
        reads_files=True,
    ),
    "household-refrigerator": Kind(
        "Холодильник побутовий",
        "calc.household.inputs:ApplianceInputs",
        "drawgen.household.design:ApplianceDesign",
        APPLIANCE_HEADLINES,
        reads_files=True,
    ),
    "conveyor-freezer": Kind(
        "Апарат морозильний конвеєрний",
        "calc.conveyor_freezer.inputs:FreezerInputs",
        "drawgen.conveyor_freezer.design:FreezerDesign",
        FREEZER_HEADLINES,
    ),
}
