"""The room that views take. Drawing is slow, so a size is foreseen until its view has to be drawn."""

from functools import cache

from drawgen.drafting.annotations import View
from drawgen.drafting.mapping import Mapping
from drawgen.drafting.picture import picture_of
from drawgen.drafting.views import draw, least_box
from drawgen.graphics.shapes import Box, Panel

_OUTWARD = (-1, -1, 1, 1)
_DOUBT = 0.5  # the share of their room that annotations may do without at another scale


class Foresight:
    """The views of one sheet. Until one is drawn at a scale, its size there is the least that can be expected."""

    def __init__(self) -> None:
        self._least = cache(least_box)
        self._panels: dict[tuple[View, float, bool], Panel] = {}
        self._known: dict[View, dict[float, tuple[list[float], list[float]]]] = {}

    def is_drawn(self, view: View, scale: float, sheet_scale: float) -> bool:
        return _key(view, scale, sheet_scale) in self._panels

    def panel(self, view: View, scale: float, sheet_scale: float) -> Panel:
        key = _key(view, scale, sheet_scale)
        if key not in self._panels:
            panel = self._panels[key] = draw(view, scale, sheet_scale)
            unfilled = [a - b for a, b in zip(picture_of(view, scale).box, Mapping(view, scale).box, strict=True)]
            added = [a - b - c for a, b, c in zip(panel.box, self._least(view, scale), unfilled, strict=True)]
            self._known.setdefault(view, {})[scale] = unfilled, added
        return self._panels[key]

    def box(self, view: View, scale: float, sheet_scale: float) -> Box:
        if self.is_drawn(view, scale, sheet_scale):
            return self.panel(view, scale, sheet_scale).box
        left, bottom, right, top = (
            a + b for a, b in zip(self._least(view, scale), self._beyond_least(view, scale), strict=True)
        )
        return left, bottom, right, top

    def _beyond_least(self, view: View, scale: float) -> list[float]:
        """What the picture leaves unfilled grows with the scale. What annotations add stays much the same."""
        if view not in self._known:
            return [0, 0, 0, 0]
        nearest = min(self._known[view], key=lambda known: max(known / scale, scale / known))
        return [
            unfilled * scale / nearest + added - _DOUBT * max(added * way, 0) * way
            for unfilled, added, way in zip(*self._known[view][nearest], _OUTWARD, strict=True)
        ]


def _key(view: View, scale: float, sheet_scale: float) -> tuple[View, float, bool]:
    """A title names its scale only where that is not the sheet's."""
    return view, scale, bool(view.title) and scale != sheet_scale
