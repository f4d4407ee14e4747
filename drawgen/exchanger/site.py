"""What the mounting drawing needs to know of an apparatus."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from calc.expression import Quantity
from calc.piping import PipeSize
from drawgen.exchanger.supports import Straps
from drawgen.model.assembly import Assembly
from drawgen.model.space import Feature

if TYPE_CHECKING:
    from drawgen.drafting.annotations import Annotation


@dataclass(frozen=True)
class Nozzle:
    letter: str
    purpose: str
    feature: str
    pipe: PipeSize
    pressure: Quantity | None


@dataclass(frozen=True)
class Site:
    """An apparatus on its straps. It stands on a foundation, or hangs from a ceiling."""

    assembly: Assembly
    straps: Straps
    hung: bool
    sections: int
    nozzles: Sequence[Nozzle]
    in_front: "tuple[Annotation, ...]"  # what ties the nozzles to the anchors
    at_side: "tuple[Annotation, ...]"

    @property
    def sign(self) -> int:
        """The way along Z from the concrete to the apparatus."""
        return -1 if self.hung else 1

    @property
    def anchors(self) -> tuple[Feature, Feature, Feature]:
        """The first and the last in front, and the first behind."""
        at = self.assembly.features
        return at["anchor.first"], at["anchor.last"], at["anchor.rear"]
