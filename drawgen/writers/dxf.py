"""A sheet as a DXF file: whole in model space, at paper size, with its corner at the origin."""

import itertools
from collections.abc import Sequence

from drawgen.drafting.sheet import Sheet
from drawgen.graphics.shapes import Block, Dimension, Fill, Plain, exploded
from drawgen.writers import dxf_entities as entities
from drawgen.writers.dxf_entities import Entity
from drawgen.writers.dxf_setup import Blank, blank, style_name
from title_blocks.forms import SCALES

_ANONYMOUS, _HAS_ATTRIBUTES = 1, 2


def sheet_dxf(sheet: Sheet, font: str, *, attributes: bool = True, live_dimensions: bool = True) -> bytes:
    """Without `attributes` the title block is loose lines and text, for programs that hide them.

    Without `live_dimensions` so are the dimensions, for programs that measure them all at one scale.
    """
    drawing = _Drawing(blank(sheet.paper, font), 1 / (sheet.scale or 1.0))
    plain: list[Plain] = []
    for shape in (*(sheet.frames if attributes else exploded(sheet.frames)), *sheet.shapes):
        if isinstance(shape, Dimension) and live_dimensions:
            drawing.dimension(shape)
        elif isinstance(shape, Block):
            drawing.insert(shape)
        else:
            plain += exploded([shape])
    return drawing.with_shapes(plain).encode("utf-8")


def _drawn(shapes: Sequence[Plain]) -> list[Entity]:
    """Hatching goes first, so that lines lie over it."""
    fills = [shape for shape in shapes if isinstance(shape, Fill) and entities.is_hatch(shape)]
    rest = [entities.simple(shape) for shape in shapes if not (isinstance(shape, Fill) and entities.is_hatch(shape))]
    return [hatch for fill in fills for hatch in entities.hatches(fill)] + rest


class _Drawing:
    """What a sheet adds to a blank drawing."""

    def __init__(self, empty: Blank, factor: float) -> None:
        self._blank = empty
        self._handles = (f"{number:X}" for number in itertools.count(empty.free_handle))
        self._dimensions = itertools.count(1)
        self._factor = factor
        self._styles = {factor: next(self._handles)}
        self._records: dict[str, str] = {}  # the blocks' handles, by name
        self._blocks: list[str] = []
        self._model: list[str] = []

    def insert(self, block: Block) -> None:
        if block.name not in self._records:
            definitions = [*map(entities.definition, block.attributes), *itertools.starmap(entities.port, block.ports)]
            self._define(block.name, _HAS_ATTRIBUTES * bool(block.attributes), [*_drawn(block.shapes), *definitions])
        self._model.append(self._written([entities.reference(block)], self._blank.model, handle := next(self._handles)))
        if block.attributes:
            attributes = [entities.attribute(text.moved(*block.at)) for text in block.attributes]
            self._model += self._written(attributes, self._blank.model), self._written([("SEQEND", "0", "")], handle)

    def dimension(self, dimension: Dimension) -> None:
        """A real DIMENSION whose picture is our own, so that it looks as it does in the PDF."""
        picture = f"*D{next(self._dimensions)}"
        self._define(picture, _ANONYMOUS, [*_drawn(dimension.strokes), entities.figure(dimension.figure)])
        # A broken view's factor is no scale's: it overrides the sheet's style for that one dimension.
        factor = next((1 / scale for scale in SCALES if abs(dimension.factor * scale - 1) < 1e-9), None)
        if factor and style_name(factor) not in map(style_name, self._styles):
            self._styles[factor] = next(self._handles)
        entity = entities.dimension(dimension, picture, style_name(factor or self._factor), factor or dimension.factor)
        self._model.append(self._written([entity], self._blank.model))

    def with_shapes(self, shapes: Sequence[Plain]) -> str:
        model = "".join([*self._model, self._written(_drawn(shapes), self._blank.model)])
        return self._blank.filled(self._styles, self._records, "".join(self._blocks), model, next(self._handles))

    def _define(self, name: str, flags: int, contents: list[Entity]) -> None:
        record = self._records[name] = next(self._handles)
        begin, end = entities.block_ends(name, flags)
        self._blocks.append(self._written([begin, *contents, end], record))

    def _written(self, listed: Sequence[Entity], owner: str, handle: str = "") -> str:
        return "".join(
            f"  0\n{kind}\n  5\n{handle or next(self._handles)}\n330\n{owner}\n100\nAcDbEntity\n  8\n{layer}\n{body}"
            for kind, layer, body in listed
        )
