"""A core in whole numbers, and what a brazing furnace can take."""

import math
from dataclasses import dataclass

from calc.expression import Quantity
from calc.plate_fin_condenser.inputs import CoreInputs
from calc.printing import stated
from calc.solve import round_up
from calc.worksheet import Worksheet, chosen

LONGEST, SHORTEST = 1200.0, 300.0  # mm
_THIN, _BROAD = 160.0, 600.0  # mm: an element is no thicker than the one, and no broader than the other
_MOST_ELEMENTS = 12
_SEAT = 12.0  # mm that a header needs beside a nozzle
END_BAR = 20.0  # mm wide: it closes a refrigerant layer, and the side header is welded to it
COVER = 5.0  # mm: the plate that closes an element on each side


@dataclass(frozen=True)
class Core:
    """One of `sections` equal condensers. Its layers lie flat, water lowest, and both streams pass them in groups."""

    inputs: CoreInputs
    sections: int
    width: float
    length: float
    layers: int  # of each stream
    passes: int

    @property
    def port(self) -> float:
        """The gap in the front bar through which the refrigerant enters a layer."""
        return min(round_up(0.55 * self.width, 10), 150)

    @property
    def widest_nozzles(self) -> tuple[float, float]:
        """The refrigerant's and the water's that their headers can take, within one pass."""
        tall = self.layers / self.passes * self.pair
        return min(self.port, tall) - _SEAT, min(self.width - 2 * self.inputs.bar_width.mm, tall) - _SEAT

    @property
    def pair(self) -> float:
        """From one water layer to the next."""
        inputs = self.inputs
        return inputs.water_fin_height.mm + inputs.refrigerant_fin_height.mm + 2 * inputs.plate_thickness.mm

    def height_of(self, layers: int) -> float:
        return round(layers * self.pair - self.inputs.plate_thickness.mm + 2 * COVER, 6)

    @property
    def elements(self) -> int:
        """The fewest equal ones that can be brazed, or 0."""
        tallest = _BROAD if self.width <= _THIN else _THIN
        counts = range(1, _MOST_ELEMENTS + 1)
        return next((n for n in counts if self.layers % n == 0 and self.height_of(self.layers // n) <= tallest), 0)

    @property
    def element_height(self) -> float:
        return self.height_of(self.layers // self.elements)

    @property
    def height(self) -> float:
        return self.elements * self.element_height

    @property
    def channels(self) -> int:
        return math.floor((self.width - 2 * self.inputs.bar_width.mm) / self.inputs.fin_pitch.mm + 1e-9)

    @property
    def idle_length(self) -> float:
        """The end bars, and half of each distributor."""
        return 2 * END_BAR + self.port

    @property
    def shortest(self) -> float:
        return max(SHORTEST, 2 * (END_BAR + self.port) + 100)


@dataclass(frozen=True)
class Sizes:
    """A core's numbers as they stand in formulas."""

    sections: Quantity
    length: Quantity
    layers: Quantity
    passes: Quantity
    elements: Quantity
    channels: Quantity
    port: Quantity


def adopt_core(sheet: Worksheet, core: Core) -> Sizes:
    counts = {
        "sections": ("кількість паралельних секцій", chosen("a", "", core.sections)),
        "elements": ("паяних пакетів у секції", chosen("e", "", core.elements)),
        "layers": ("шарів кожного середовища в секції", chosen("N", "", core.layers)),
        "passes": ("ходів", chosen("z", "", core.passes)),
        "channels": ("каналів у шарі", chosen("n", "", core.channels)),
        "width": ("ширина пакета", chosen("B", "", core.width, "мм")),
        "length": ("його довжина", chosen("L", "", core.length, "мм")),
        "port": ("ширина вікна для агента", chosen("b_вік", "", core.port, "мм")),
    }
    for name, (_, quantity) in counts.items():
        sheet.introduce(sheet.keep(f"core.{name}", quantity))
    sheet.text("Приймаємо: " + "; ".join(f"{words} {stated(quantity)}" for words, quantity in counts.values()) + ".")
    sizes = Sizes(*(sheet[f"core.{name}"] for name in Sizes.__annotations__))
    inputs, cover = core.inputs, chosen("δ_кр", "товщина покривного листа (прийнято)", COVER, "мм")
    pair = inputs.refrigerant_fin_height + inputs.water_fin_height + 2 * inputs.plate_thickness
    formula = sizes.layers * pair + sizes.elements * (2 * cover - inputs.plate_thickness)
    sheet.step("core.height", "H", "Висота блока", formula, "мм", 2)
    return sizes
