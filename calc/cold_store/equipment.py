"""Items of equipment: named by their duty, or chosen from the user's catalogue."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from calc.expression import Quantity
from calc.printing import decimal
from calc.solve import round_up
from calc.tables import table
from calc.worksheet import Verbatim, Worksheet, known


@dataclass(frozen=True)
class Model:
    """`kind` is a table of `data/equipment.toml`, and `rating` is in its unit. Sizes are in mm."""

    kind: str
    name: str  # empty if it is named by its duty
    rating: float
    size: tuple[float, float, float]
    mass: float


def estimated(kind: str, rating: float) -> Model:
    """Scaled from the kind's reference item. An intercooler's rating is its diameter, and the rest go as volumes."""
    reference, length, width, height, mass = table("equipment")[kind]["reference"]
    share = rating / reference
    factors = (share, share, share**0.3) if kind == "intercooler" else (share ** (1 / 3),) * 3
    sizes = [round_up(size * factor, 50) for size, factor in zip((length, width, height), factors, strict=True)]
    return Model(kind, "", rating, (sizes[0], sizes[1], sizes[2]), float(f"{mass * math.prod(factors) ** 0.85:.2g}"))


@dataclass(eq=False)
class Item:
    """One row of the schedule."""

    position: int
    model: Model
    title: str
    count: int = 0

    @property
    def rating(self) -> str:
        unit = table("equipment")[self.model.kind]["unit"]
        return f"{'Ø' * (unit == 'мм')}{decimal(self.model.rating)}\u00a0{unit}"

    @property
    def name(self) -> str:
        return Verbatim(f"{self.title} {self.model.name}".strip() + f", {self.rating}")


@dataclass(frozen=True)
class Chosen:
    item: Item
    count: int

    @property
    def said(self) -> str:
        """For the note's prose, which holds none of the user's text."""
        each = " по" if self.count > 1 else ","
        return f"{self.count}\u00a0шт.{each} {self.item.rating} (поз.\u00a0{self.item.position})"


@dataclass
class Schedule:
    catalogue: Sequence[Model]
    items: list[Item] = field(default_factory=list)

    def choose(self, kind: str, need: float, least: int, title: str = "", *, power: float = 1) -> Chosen:
        """The fewest equal items, `least` or more, and the smallest of them that together meet the need.

        Their ratings add up in this `power`: diameters add as their squares.
        """
        entry = table("equipment")[kind]
        models = [model for model in self.catalogue if model.kind == kind]
        models = sorted(
            models or [estimated(kind, rating) for rating in entry["series"]], key=lambda model: model.rating
        )
        count = max(least, math.ceil((need / models[-1].rating) ** power - 1e-9))
        model = next(model for model in models if count * model.rating**power >= need**power * (1 - 1e-9))
        title = title or entry["name"]
        item = next((item for item in self.items if (item.model, item.title) == (model, title)), None)
        if item is None:
            self.items.append(item := Item(len(self.items) + 1, model, title))
        item.count += count
        return Chosen(item, count)

    def take(self, sheet: Worksheet, name: str, kind: str, need: Quantity, least: int, title: str = "") -> Chosen:
        chosen = self.choose(kind, need.value / need.unit.factor, least, title, power=2 if kind == "intercooler" else 1)
        sheet.keep(f"{name}.count", known("n", "", chosen.count))
        sheet.text(f"Приймаємо: {chosen.item.title.lower()} – {chosen.said}.")
        return chosen
