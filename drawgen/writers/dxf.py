"""A sheet as a DXF file: whole in model space, at paper size, with its corner at the origin."""

import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import ezdxf
import shapely
from ezdxf.enums import TextEntityAlignment
from ezdxf.layouts import BaseLayout

from drawgen.drafting.dimensions import OVERSHOOT
from drawgen.drafting.sheet import Sheet
from drawgen.graphics.shapes import SLANT, Block, Circle, Dimension, Fill, Line, Pen, Plain, Point, Text, exploded
from drawgen.graphics.tracing import traced
from drawgen.writers.dxf_setup import TEXT_STYLE, dimension_style, new_drawing
from drawgen.writers.dxf_simple import add_simple, escaped, is_simple
from title_blocks.forms import SCALES

_ALIGNMENTS = {
    "left": TextEntityAlignment.MIDDLE_LEFT,
    "centre": TextEntityAlignment.MIDDLE_CENTER,
    "right": TextEntityAlignment.MIDDLE_RIGHT,
}
# LibreCAD has no standard crossed pattern, so a non-metal takes the plain one twice.
_PATTERNS = {"metal": "ANSI31", "nonmetal": "ANSI31", "concrete": "ANSI36"}  # at 45°, 3.175 mm apart
_DIMENSION_TYPES = {"horizontal": 0, "vertical": 0, "diameter": 3, "radius": 4}
_OWN_BLOCK_AND_TEXT_PLACE = 32 | 128


def sheet_dxf(sheet: Sheet, font: str, *, attributes: bool = True, live_dimensions: bool = True) -> bytes:
    """Without `attributes` the title block is loose lines and text, for programs that hide them.

    Without `live_dimensions` so are the dimensions, for programs that measure them all at one scale.
    """
    with _no_timestamps():
        drawing = new_drawing(sheet.paper, sheet.scale or 1.0, font)
        model = drawing.modelspace()
        shapes = (*(sheet.frames if attributes else exploded(sheet.frames)), *sheet.shapes)
        plain: list[Plain] = []
        for shape in shapes:
            if isinstance(shape, Dimension) and live_dimensions:
                _dimension(model, shape, 1 / (sheet.scale or 1.0))
            elif isinstance(shape, Block):
                _insert(model, shape)
            else:
                plain += exploded([shape])
        _add(model, plain)
        # ezdxf would list these in the order of a set, which changes from run to run.
        for name in sorted(drawing.entitydb.dxf_types_in_use()):
            drawing.classes.add_class(name)
        stream = io.StringIO()
        drawing.write(stream)
    return stream.getvalue().encode("utf-8")


@contextmanager
def _no_timestamps() -> Iterator[None]:
    before, ezdxf.options.write_fixed_meta_data_for_testing = ezdxf.options.write_fixed_meta_data_for_testing, True
    try:
        yield
    finally:
        ezdxf.options.write_fixed_meta_data_for_testing = before


def _near(point: Point) -> Point:
    return round(point[0], 6), round(point[1], 6)


def _text_attributes(text: Text) -> dict[str, Any]:
    return {
        "layer": text.pen.layer,
        "style": TEXT_STYLE,
        "height": text.height,
        "rotation": text.rotation,
        "width": text.narrowing,
        "oblique": SLANT,
    }


def _align(entity: Any, text: Text) -> None:
    entity.set_placement(_near(text.at), align=_ALIGNMENTS[text.align])
    entity.dxf.insert = _near(text.corners()[0])  # what programs use that do not align text themselves


def _vertices(shape: Line) -> list[tuple[float, float, float]]:
    bulges = (*shape.bulges, 0.0) if shape.bulges else (0.0,) * len(shape.points)
    return [(*_near(point), round(bulge, 9)) for point, bulge in zip(shape.points, bulges, strict=True)]


def _add(layout: BaseLayout, shapes: Sequence[Plain]) -> None:
    """Hatching goes first, so that lines lie over it."""
    for shape in shapes:
        if isinstance(shape, Fill) and not is_simple(shape):
            for angle in shape.pattern.angles if shape.pattern else (0.0,):
                _hatch(layout, shape, angle)
    add_simple(layout, filter(is_simple, shapes))


def _hatch(layout: BaseLayout, fill: Fill, angle: float) -> None:
    rings = [
        list(map(tuple, shapely.get_coordinates(ring).tolist())) for ring in (fill.area.exterior, *fill.area.interiors)
    ]
    hatch = layout.add_hatch(
        color=256, dxfattribs={"layer": (fill.pen if fill.pattern or fill.pen is not Pen.HATCH else Pen.OUTLINE).layer}
    )
    if pattern := fill.pattern:
        hatch.set_pattern_fill(_PATTERNS[pattern.material], 256, angle - 45, pattern.spacing / 3.175, style=0)
    for index, ring in enumerate(rings):
        edge = traced(ring, fill.pen)
        if isinstance(edge, Circle):
            x, y = edge.centre
            edge = Line(((x + edge.radius, y), (x - edge.radius, y), (x + edge.radius, y)), fill.pen, (1, 1))
        hatch.paths.add_polyline_path(_vertices(edge)[:-1], flags=0 if index else 1)


def _insert(layout: BaseLayout, block: Block) -> None:
    blocks = layout.doc.blocks
    if block.name not in blocks:
        definition = blocks.new(block.name)
        _add(definition, block.shapes)
        for text in block.attributes:
            _align(definition.add_attdef(text.tag, dxfattribs=_text_attributes(text)), text)
        for name, point in block.ports:
            definition.add_attdef(
                f"PORT_{name.upper()}", point, name, dxfattribs={"flags": 3, "style": TEXT_STYLE}
            )  # invisible, constant
    reference = layout.add_blockref(block.name, _near(block.at))
    for text in block.attributes:
        attribute = reference.add_attrib(text.tag, escaped(text.text), dxfattribs=_text_attributes(text))
        _align(attribute, text.moved(*block.at))


def _dimension(layout: BaseLayout, dimension: Dimension, sheet_factor: float) -> None:
    """A real DIMENSION whose picture is our own, so that it looks as it does in the PDF."""
    drawing, figure, points = layout.doc, dimension.figure, list(map(_near, dimension.points))
    picture = drawing.blocks.new_anonymous_block("D")
    _add(picture, dimension.strokes)
    picture.add_mtext(
        escaped(figure.text),
        {
            "layer": figure.pen.layer,
            "style": TEXT_STYLE,
            "char_height": figure.height,
            "rotation": figure.rotation,
            "attachment_point": 5,
            "insert": _near(figure.at),
        },
    )
    # A broken view's factor is no scale's: it overrides the sheet's style for that one dimension.
    factor = next((1 / scale for scale in SCALES if abs(dimension.factor * scale - 1) < 1e-9), None)
    overrides: dict[str, float] = {"dimdec": dimension.decimals, "dimlfac": factor or dimension.factor}
    if dimension.tick:
        overrides |= {"dimtsz": dimension.tick, "dimdle": OVERSHOOT, "dimtxt": figure.height}
    attributes: dict[str, Any] = {
        "layer": Pen.DIMENSION.layer,
        "geometry": picture.name,
        "dimstyle": dimension_style(drawing, factor or sheet_factor),
        "dimtype": _DIMENSION_TYPES[dimension.kind] | _OWN_BLOCK_AND_TEXT_PLACE,
        "attachment_point": 5,
        "text": escaped(dimension.template),
        "text_midpoint": _near(figure.at),
    }
    if len(points) == 3:
        angle = 90 if dimension.kind == "vertical" else 0
        attributes |= {"defpoint": points[2], "defpoint2": points[0], "defpoint3": points[1], "angle": angle}
    else:
        attributes |= {"defpoint": points[1], "defpoint4": points[0]}
        overrides |= {"dimtoh": 1, "dimtofl": 0}
    entity: Any = layout.new_entity("DIMENSION", attributes)
    style = entity.override()
    style.update(overrides)
    style.commit()
