"""From a drafter's plan to a sheet: the format, the scale and every panel's place."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from calc.messages import InputError, refusal
from drawgen.drafting.annotations import Note, Round, Span, View
from drawgen.drafting.foresight import Foresight
from drawgen.drafting.lint import LARGE_FORMATS, LEAST_FILL, filled_share
from drawgen.drafting.mapping import Mapping
from drawgen.drafting.packing import Contents, pack
from drawgen.drafting.sheet import Identity, Sheet
from drawgen.drafting.signs import as_delivered_sign
from drawgen.graphics.lettering import numbered_list
from drawgen.graphics.shapes import Box, Panel, Point, Shape
from title_blocks.forms import BLOCK_WIDTH, SCALES, Paper, paper
from title_blocks.framing import reserved

_DETAIL_SIZES = (55.0, 185.0)  # mm of paper across a detail's circle
_AIR = 6.0  # mm that an enlarged view must leave around itself

Deferred = Callable[[], Sheet]  # a sheet that lays itself out, when a worker is free for it


@dataclass(frozen=True, eq=False)
class Plan:
    """`beside` and `below` are in projection with `main`. `others` stand free and may take their own scale."""

    identity: Identity
    formats: tuple[str, ...]  # in the order of preference
    main: View
    beside: tuple[View, ...] = ()
    below: View | None = None
    others: tuple[View, ...] = ()
    panels: tuple[Panel, ...] = ()
    characteristic: Panel | None = None
    requirements: tuple[str, ...] = ()
    as_delivered: bool = False  # a part whose unmarked surfaces are not machined
    smallest_scale: float = 0.0  # below it a larger format is taken, if there is one
    largest_scale: float = 1.0
    fuller: "Plan | None" = None  # the same with more views, taken if it fits at the same scale

    @property
    def projected(self) -> list[View]:
        return [self.main, *self.beside, *([self.below] if self.below else [])]


def lay_out(plan: Plan) -> Sheet:
    """The first format that holds the plan at a readable scale and, if it is a large one, is well filled."""
    views, sheets = Foresight(), []
    for name in plan.formats:
        if layout := _settled(plan, name, views):
            sheets.append(layout.sheet())
            if name not in LARGE_FORMATS or filled_share(sheets[-1]) >= LEAST_FILL:
                return sheets[-1]
    if not sheets:
        raise too_large(plan.identity, plan.formats[-1])
    return max(sheets, key=filled_share)


def _settled(plan: Plan, name: str, views: Foresight) -> "_Layout | None":
    """The best layout on a format, with all its views drawn."""
    smallest = 0.0 if name == plan.formats[-1] else plan.smallest_scale
    scales = [scale for scale in SCALES if smallest - 1e-9 <= scale <= plan.largest_scale]
    while layout := _first_to_fit(plan, paper(name), scales, views):
        if plan.fuller and name in LARGE_FORMATS:
            layout = _first_to_fit(plan.fuller, layout.paper, [layout.scale], views) or layout
        layout.enlarge()
        if not layout.draw_more():
            return layout
    return None


def _first_to_fit(plan: Plan, sheet: Paper, scales: Sequence[float], views: Foresight) -> "_Layout | None":
    """The characteristic stands on the requirements, unless that costs a step of scale."""
    layouts = (
        _Layout(plan, sheet, scale, views, stacked=stacked)
        for scale in scales
        for stacked in (True, False)[: 1 + bool(plan.characteristic)]
    )
    return next((layout for layout in layouts if layout.fits()), None)


class Margins:
    """What has a fixed place: the column over the title block, and the sign in the top right corner."""

    def __init__(self, sheet: Paper, form: str = "1") -> None:
        self.paper = sheet
        self.shapes: list[Shape] = []
        self.taken: list[Box] = reserved(form, sheet)
        self._level = self.taken[0][3]

    def stack(self, panel: Panel | None, gap: float = 5.0) -> None:
        if panel:
            self._fix(panel, self.paper.block_origin[0] + (BLOCK_WIDTH - panel.width) / 2, self._level + gap)
            self._level += gap + panel.height

    def corner(self, panel: Panel) -> None:
        self._fix(panel, self.paper.frame[2] - 6 - panel.width, self.paper.frame[3] - 6 - panel.height)

    def _fix(self, panel: Panel, left: float, bottom: float) -> None:
        self.shapes += panel.at(left, bottom)
        self.taken.append((left, bottom, left + panel.width, bottom + panel.height))


@lru_cache(maxsize=8)
def _margins(plan: Plan, sheet: Paper, *, stacked: bool) -> Margins:
    margins = Margins(sheet)
    asked = [annotation for view in (*plan.projected, *plan.others) for annotation in view.annotations]
    notes = [note for note in asked if isinstance(note, Note)]
    starred = any(isinstance(a, Span | Round) and a.reference for a in asked) or any("*" in n.text for n in notes)
    if items := ["*Розміри для довідок."] * starred + list(plan.requirements):
        margins.stack(numbered_list("Технічні вимоги" if plan.characteristic else "", items, BLOCK_WIDTH - 4))
    margins.stack(plan.characteristic if stacked else None, 10)
    if plan.as_delivered:
        margins.corner(as_delivered_sign(others=any(note.sign == "roughness" for note in notes)))
    return margins


class _Layout:
    """A plan on one format at one scale."""

    def __init__(self, plan: Plan, sheet: Paper, scale: float, views: Foresight, *, stacked: bool) -> None:
        self.plan, self.paper, self.scale, self.views = plan, sheet, scale, views
        self.free = {view: next(_scales(view, scale)) for view in plan.others}
        self.panels = [*plan.panels, *([plan.characteristic] if plan.characteristic and not stacked else [])]
        self.margins = _margins(plan, sheet, stacked=stacked)
        self._air = 0.0

    def fits(self, air: float = 0.0) -> bool:
        return bool(self._pack([self.views.box(*each, self.scale) for each in self._views()], air, spread=False))

    def enlarge(self) -> None:
        """The room that is left goes to small details first, then to other free views, then to details again."""
        self._enlarge([view for view in self.free if view.around], up_to=135)
        self._enlarge([view for view in self.free if not view.around])
        self._enlarge([view for view in self.free if view.around])

    def draw_more(self) -> bool:
        """Draws its views for as long as they fit as foreseen. False if all were drawn already."""
        waiting = [each for each in self._views() if not self.views.is_drawn(*each, self.scale)]
        # The scales of free views hang on the room that the projected ones leave.
        for view, scale in [each for each in waiting if each[0] not in self.free] or waiting:
            self.views.panel(view, scale, self.scale)
            if not self.fits(self._air):
                break
        return bool(waiting)

    def sheet(self) -> Sheet:
        panels = [self.views.panel(view, scale, self.scale) for view, scale in self._views()]
        boxes = [panel.box for panel in panels]
        corners = self._pack(boxes, spread=True) or self._pack(boxes, _AIR, spread=True)
        assert corners
        placed = [shape for panel, at in zip([*panels, *self.panels], corners, strict=True) for shape in panel.at(*at)]
        listed = self.plan.identity.role in ("assembly", "subassembly")
        positions = frozenset(self.plan.main.subject.positions.values() if listed else ())
        return Sheet(self.plan.identity, self.paper, (*placed, *self.margins.shapes), self.scale, positions=positions)

    def _enlarge(self, views: Iterable[View], up_to: float = math.inf) -> None:
        """Each takes the largest of its scales that fits, and that keeps it within `up_to` mm."""
        for view in views:
            before, (left, _, right, _) = self.free[view], Mapping(view, 1.0).box
            for scale in reversed([s for s in _scales(view, self.scale) if s > before and (right - left) * s <= up_to]):
                self.free[view] = scale
                if self.fits(_AIR):
                    self._air = _AIR
                    break
                self.free[view] = before

    def _views(self) -> list[tuple[View, float]]:
        return [*((view, self.scale) for view in self.plan.projected), *self.free.items()]

    def _pack(self, boxes: Sequence[Box], air: float = 0.0, *, spread: bool) -> list[Point] | None:
        plan, count = self.plan, len(self.plan.projected)
        loose = (*boxes[count:], *(panel.box for panel in self.panels))
        free = [(right - left + air, top - bottom + air) for left, bottom, right, top in loose]
        levels = {
            index: loose[index][1] - boxes[0][1]
            for index, (view, scale) in enumerate(self.free.items())
            if scale == self.scale and not view.around and view.direction.up == plan.main.direction.up
        }
        contents = Contents(
            boxes[0], boxes[1 : 1 + len(plan.beside)], boxes[count - 1] if plan.below else None, free, levels
        )
        return pack(contents, self.paper.frame, self.margins.taken, spread=spread)


def _scales(view: View, sheet_scale: float) -> Iterator[float]:
    """The scales that a free view may take, from the smallest up."""
    rising = SCALES[::-1]
    if view.around:
        across = 2 * view.feature(view.around).radius
        larger = [scale for scale in rising if scale > sheet_scale]
        allowed = [scale for scale in larger if across * scale <= _DETAIL_SIZES[1]] or larger[:1]
        return iter([s for s in allowed if across * s >= _DETAIL_SIZES[0] and s >= view.least_scale] or allowed[-1:])
    if view.overview:
        left, bottom, right, top = Mapping(view, 1.0).box
        first = max(scale for scale in rising if (right - left) * scale <= 420 and (top - bottom) * scale <= 125)
        return (scale for scale in rising if min(first, sheet_scale) <= scale <= sheet_scale)
    if view.least_scale > sheet_scale:
        return (scale for scale in rising if view.least_scale <= scale <= 5)
    return (
        scale
        for scale in rising
        if scale == sheet_scale or (scale > sheet_scale and view.cut_at and scale <= view.largest_scale)
    )


def arranged(
    identity: Identity,
    panels: Sequence[Panel],
    notes: Sequence[str] = (),
    over_block: Panel | None = None,
    size: str = "A1",
) -> Sheet:
    """A sheet of ready panels, such as charts or a schematic. The first takes the top left corner."""
    sheet = paper(size)
    margins = Margins(sheet)
    margins.stack(over_block, 12)
    margins.stack(numbered_list("", notes, BLOCK_WIDTH - 4) if notes else None)
    corners = pack(
        Contents(panels[0].box, (), None, [(p.width, p.height) for p in panels[1:]]), sheet.frame, margins.taken
    )
    if corners is None:
        raise too_large(identity, sheet.name)
    placed = [shape for panel, corner in zip(panels, corners, strict=True) for shape in panel.at(*corner)]
    return Sheet(identity, sheet, (*placed, *margins.shapes))


def too_large(identity: Identity, name: str) -> InputError:
    return refusal(
        identity.designation,
        f"the {identity.role} sheet does not fit {name} at any scale",
        f"аркуш не вміщується на {name} в жодному масштабі",
    )
