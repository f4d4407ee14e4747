"""Hat-shaped straps with anchor holes in their toes, on which an apparatus stands or by which it hangs."""

from dataclasses import dataclass
from functools import cached_property

from calc.metals import Metal
from calc.solve import round_up
from drawgen.model.fasteners import M10, M12, Thread
from drawgen.model.plates import BentSheet, Holes, Series, SheetPart, sheet_part
from drawgen.model.space import Feature, Placement, placed


@dataclass(frozen=True)
class Straps:
    key: str
    name: str
    metal: Metal
    places: Series  # along X
    middle: float  # along Y
    crown: float  # its width along Y
    height: float
    heavy: bool

    @property
    def anchor(self) -> Thread:
        return M12 if self.heavy else M10

    @property
    def thickness(self) -> float:
        return 6.0 if self.heavy else 4.0

    @property
    def _toe(self) -> float:
        return 80 if self.heavy else 55

    @property
    def _width(self) -> float:
        return 80 if self.heavy else 50

    @property
    def span(self) -> float:
        return 2 * (self._toe - self.thickness) + self.crown

    @property
    def start(self) -> float:
        return self.middle - self.span / 2

    @property
    def _edge(self) -> float:
        return round_up(0.3 * self._toe, 5)

    @cached_property
    def made(self) -> SheetPart:
        half, span = self.thickness / 2, self.span
        near, far, top = self._toe - half, span - self._toe + half, self.height - half
        corners = ((0, half), (near, half), (near, top), (far, top), (far, half), (span, half))
        holes = [
            Holes(Series(self._width / 2), Series(y), self.anchor.hole, leg=leg)
            for y, leg in ((self._edge, 0), (span - self._edge, 4))
        ]
        return sheet_part(
            self.key, self.name, self.metal, BentSheet(corners, self._width, self.thickness, tuple(holes))
        )

    def under(self, z: float) -> list[Placement]:
        return [Placement((x - self._width / 2, self.start, z - self.height)) for x in self.places]

    def over(self, z: float) -> list[Placement]:
        rear = self.start + self.span
        return [placed((x - self._width / 2, rear, z + self.height), y=(0, -1, 0)) for x in self.places]

    def features(self, z: float, *, hung: bool = False) -> dict[str, Feature]:
        """Of straps whose crowns are welded at the height `z`."""
        base, radius = z + (self.height if hung else -self.height), self.anchor.hole / 2
        first, front = self.places.start, self.start + self._edge
        return {
            "anchor.first": Feature(first, front, base, radius),
            "anchor.last": Feature(self.places.end, front, base, radius),
            "anchor.rear": Feature(first, self.start + self.span - self._edge, base, radius),
            "strap.weld": Feature(first, self.middle + 0.25 * self.crown, z),
        }
