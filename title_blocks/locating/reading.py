"""A located block as plain data, measured in the sheet's own millimetres."""

import re

from title_blocks.blocks import TURNED, Block, Drawn, Likeness, Shape
from title_blocks.locating.cells import is_overprinted, overflow, text_of, value_of
from title_blocks.locating.search import Located
from title_blocks.locating.specification import listed_above
from title_blocks.locating.view import grown, holds, touching, turned_box
from title_blocks.readers.page import Box

_MAY_BE_DRAWN = ("designation", "title", "organisation", "developed_name", "material", "mass", "scale")
_VIEW_SCALE = re.compile(r"(?<![\d,.])\d+(?:[.,]5)? ?: ?\d+(?:[.,]5)?")


def read_block(found: Located, *, likeness: bool) -> Block:
    view, outline, unit = found.view, found.outline, found.unit
    page = view.page
    cells = {name: value_of(name, runs) for name, runs in found.held.items()}
    if found.turned:
        cells[TURNED] = text_of(found.turned[2])
    _, _, width, height = _local(found, outline.box)
    shape = Shape(
        width,
        height,
        {name: _local(found, box) for name, box in found.cells.items()},
        outline.ruled,
        outline.missing_walls,
        page.placed_exactly,
        found.frame and _local(found, found.frame),
        (paper := view.paper) and _local(found, paper),
        unit if paper else 1.0,
    )
    judged = page.placed_exactly and outline.ruled
    overflows = {name: overflow(runs, found.cells[name]) / unit for name, runs in found.held.items() if judged}
    drawing = outline.form in ("1", "3")
    dimensions, scales = _dimensions(found) if drawing else ((), ())
    return Block(
        page.number,
        outline.form,
        cells,
        shape,
        page.name,
        {name: past for name, past in overflows.items() if past > 0},
        dimensions,
        scales,
        () if drawing else listed_above(view, outline.box, found.captions, found.level, found.plumb),
        frozenset(name for name, box in _unfilled(found, cells) if page.is_drawn_in(turned_box(box, view.turn))),
        tuple(name for name, runs in found.held.items() if len(runs) > 1 and is_overprinted(runs)),
        _likeness(found) if likeness else None,
    )


def _unfilled(found: Located, values: dict[str, str]) -> list[tuple[str, Box]]:
    return [
        (name, grown(box, -0.3 * found.unit))
        for name, box in found.cells.items()
        if name in _MAY_BE_DRAWN and not values.get(name)
    ]


def _local(found: Located, box: Box) -> Box:
    x, y, unit = *found.outline.box[:2], found.unit
    return (box[0] - x) / unit, (box[1] - y) / unit, (box[2] - x) / unit, (box[3] - y) / unit


def _dimensions(found: Located) -> tuple[tuple[Drawn, ...], tuple[str, ...]]:
    if not (frame := found.frame):
        return (), ()
    view = found.view
    inside = tuple(
        Drawn(length / found.unit, figure)
        for at, length, figure in view.page.measurements()
        if holds(frame, at / view.turn)
    )
    labels = [run.text for run in view.runs(frame) if not holds(found.outline.box, run.hold)] if inside else []
    return inside, tuple(scale for label in labels for scale in _VIEW_SCALE.findall(label))


def _likeness(found: Located) -> Likeness:
    view, unit = found.view, found.unit
    left, bottom, right, top = box = grown(found.outline.box, 3 * unit)
    if png := view.page.photograph(turned_box(box, view.turn), view.turn):
        return Likeness(_local(found, box), png)
    lines = [
        *((max(a, left), y, min(b, right), y) for y, a, b in touching(found.level, bottom, top, left, right)),
        *((x, max(a, bottom), x, min(b, top)) for x, a, b in touching(found.plumb, left, right, bottom, top)),
    ]
    corner = complex(*found.outline.box[:2])
    runs = tuple(
        run._replace(
            origin=(run.origin - corner) / unit, length=run.length / unit, height=run.height / unit, source=None
        )
        for run in found.runs
        if run.text
    )
    return Likeness(_local(found, box), lines=tuple(_local(found, line) for line in lines), runs=runs)
