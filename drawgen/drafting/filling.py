"""A sheet of panels that may be drawn at several scales, filled up with further panels while there is room."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from drawgen.drafting.layout import Margins, too_large
from drawgen.drafting.lint import filled_share
from drawgen.drafting.packing import Contents, pack
from drawgen.drafting.sheet import Sheet
from drawgen.graphics.lettering import numbered_list
from drawgen.graphics.shapes import Panel, Pen, Point, Text
from title_blocks.forms import BLOCK_WIDTH

_WELL_FILLED = 0.72


def filled(
    blank: Sheet,
    required: Iterable[tuple[float | None, Sequence[Panel]]],
    extras: Iterable[Iterable[Panel]] = (),
    over_block: Panel | None = None,
    notes: Sequence[str] = (),
) -> Sheet:
    """The first set of `required` panels that fits, at its scale; then the first that fits of each of `extras`."""
    margins = Margins(blank.paper, blank.form)
    margins.stack(over_block, 12)
    margins.stack(numbered_list("", notes, BLOCK_WIDTH - 4) if notes else None, 8)

    def corners(panels: Sequence[Panel], *, spread: bool = False) -> list[Point] | None:
        contents = Contents(panels[0].box, (), None, [(panel.width, panel.height) for panel in panels[1:]])
        return pack(contents, blank.paper.frame, margins.taken, spread=spread)

    def sheet(panels: Sequence[Panel], *, spread: bool) -> Sheet:
        places = corners(panels, spread=spread) or ()
        shapes = [shape for panel, at in zip(panels, places, strict=True) for shape in panel.at(*at)]
        return replace(blank, shapes=(*shapes, *margins.shapes))

    scale, panels = next(((scale, list(panels)) for scale, panels in required if corners(panels)), (None, []))
    if not panels:
        raise too_large(blank.identity, blank.paper.name)
    for options in extras:
        if filled_share(sheet(panels, spread=False)) >= _WELL_FILLED:
            break
        panels += next(([panel] for panel in options if corners([*panels, panel])), [])
    done = sheet(panels, spread=True)
    shown = frozenset(int(shape.text) for shape in done.shapes if isinstance(shape, Text) and shape.pen is Pen.POSITION)
    return replace(done, scale=scale, positions=shown)
