"""Shapes as the tags of DXF entities. Making and exporting ezdxf's own entities takes several times as long."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain, repeat
from typing import Any

import numpy as np
import shapely
from ezdxf.lldxf.validator import fix_one_line_text
from ezdxf.tools.pattern import ISO_PATTERN, scale_pattern

from drawgen.drafting.dimensions import OVERSHOOT
from drawgen.graphics.shapes import SLANT, Block, Circle, Dimension, Fill, Line, Pattern, Pen, Plain, Point, Text
from drawgen.graphics.tracing import traced
from drawgen.writers.dxf_setup import TEXT_STYLE

Entity = tuple[str, str, str]  # its type, its layer and its own tags

_VERTEX = " 10\n%.6f\n 20\n%.6f\n"
_CLOSED, _DASHES_RUN_ON = 1, 128
_ACROSS, _MIDDLE = {"left": 0, "centre": 1, "right": 2}, 2
_INVISIBLE_CONSTANT = 3
_OUTER_POLYLINE, _POLYLINE = 3, 2
# LibreCAD has no standard crossed pattern, so a non-metal takes the plain one twice.
_PATTERNS = {"metal": "ANSI31", "nonmetal": "ANSI31", "concrete": "ANSI36"}  # at 45°, 3.175 mm apart
_DIMENSION_TYPES = {"horizontal": 0, "vertical": 0, "diameter": 3, "radius": 4}
_OWN_BLOCK_AND_TEXT_PLACE = 32 | 128
_DIMDEC, _DIMLFAC, _DIMTSZ, _DIMDLE, _DIMTXT, _DIMTOH, _DIMTOFL = 271, 144, 142, 46, 140, 74, 172


def escaped(text: str) -> str:
    """Text in which nothing is a code to a CAD program, apart from the diameter sign."""
    text = re.sub(r"%%+", lambda run: run[0].replace("%", "%%%"), text).replace("^", "^ ")
    return re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text).replace("⌀", "%%c").replace("\u00a0", " ")


@lru_cache(maxsize=1024)
def _one_line(text: str) -> str:
    return fix_one_line_text(escaped(text))


def _point(point: Point, last_digit: str = "0") -> str:
    return f" 1{last_digit}\n{point[0]:.6f}\n 2{last_digit}\n{point[1]:.6f}\n 3{last_digit}\n0.0\n"


def is_hatch(fill: Fill) -> bool:
    """All but a solid triangle are."""
    return fill.pattern is not None or shapely.get_num_coordinates(fill.area) != 4


def simple(shape: Plain) -> Entity:
    """Any plain shape but a hatch."""
    layer = shape.pen.layer
    if isinstance(shape, Line):
        if len(shape.points) == 2 and not shape.bulges:
            return "LINE", layer, f"100\nAcDbLine\n{_point(shape.points[0])}{_point(shape.points[1], '1')}"
        return "LWPOLYLINE", layer, _polyline(shape)
    if isinstance(shape, Circle):
        return "CIRCLE", layer, f"100\nAcDbCircle\n{_point(shape.centre)} 40\n{shape.radius:.6f}\n"
    if isinstance(shape, Text):
        return "TEXT", layer, f"{_text(shape, shape.text)}100\nAcDbText\n 73\n{_MIDDLE}\n"
    a, b, c, _ = shapely.get_coordinates(shape.area).tolist()
    return "SOLID", layer, f"100\nAcDbTrace\n{_point(a)}{_point(b, '1')}{_point(c, '2')}{_point(c, '3')}"


def _polyline(line: Line) -> str:
    closed = math.dist(line.points[0], line.points[-1]) < 1e-6
    points = line.points[:-1] if closed else line.points
    flags = _CLOSED * closed + _DASHES_RUN_ON * bool(line.pen.dashes)
    return f"100\nAcDbPolyline\n 90\n{len(points)}\n 70\n{flags}\n{_vertices(points, line.bulges)}"


def _vertices(points: Sequence[Point], bulges: Sequence[float]) -> str:
    forms = [_VERTEX] * len(points)
    forms[: len(bulges)] = [f"{_VERTEX} 42\n{round(bulge, 9)}\n" if bulge else _VERTEX for bulge in bulges]
    return "".join(forms) % tuple(chain.from_iterable(points))


def _text(text: Text, shown: str) -> str:
    """The first point is what programs use that do not align text themselves."""
    return (
        f"100\nAcDbText\n{_point(text.corners()[0])} 40\n{text.height}\n  1\n{_one_line(shown)}\n"
        f" 50\n{text.rotation}\n 41\n{text.narrowing}\n 51\n{SLANT}\n  7\n{TEXT_STYLE}\n 72\n{_ACROSS[text.align]}\n"
        f"{_point(text.at, '1')}"
    )


def hatches(fill: Fill) -> Iterator[Entity]:
    rings = (fill.area.exterior, *fill.area.interiors)
    edges = traced(np.array(rings, object), repeat(Pen.HATCH))
    paths = "".join(_boundary(edge, _POLYLINE if index else _OUTER_POLYLINE) for index, edge in enumerate(edges))
    layer = (fill.pen if fill.pattern or fill.pen is not Pen.HATCH else Pen.OUTLINE).layer
    name = _PATTERNS[fill.pattern.material] if fill.pattern else "SOLID"
    head = (
        f"100\nAcDbHatch\n{_point((0, 0))}210\n0.0\n220\n0.0\n230\n1.0\n  2\n{name}\n 70\n{int(not fill.pattern)}\n"
        f" 71\n0\n 91\n{len(rings)}\n{paths} 75\n0\n 76\n1\n"
    )
    for lines in [_pattern(fill.pattern, angle) for angle in fill.pattern.angles] if fill.pattern else [""]:
        yield "HATCH", layer, f"{head}{lines} 98\n0\n"


def _boundary(ring: Line | Circle, flags: int) -> str:
    edge = ring.halves() if isinstance(ring, Circle) else ring
    bulges = [f" 42\n{round(bulge, 9)}\n" for bulge in edge.bulges] or [""] * (len(edge.points) - 1)
    vertices = "".join(_VERTEX % point + bulge for point, bulge in zip(edge.points[:-1], bulges, strict=True))
    return f" 92\n{flags}\n 72\n{int(bool(edge.bulges))}\n 73\n1\n 93\n{len(bulges)}\n{vertices} 97\n0\n"


def _pattern(pattern: Pattern, angle: float) -> str:
    turn, scale = angle - 45, pattern.spacing / 3.175
    unit: Any = ISO_PATTERN[_PATTERNS[pattern.material]]
    lines = scale_pattern(unit, scale, turn)
    return f" 52\n{turn}\n 41\n{scale}\n 77\n0\n 78\n{len(lines)}\n" + "".join(
        f" 53\n{slope}\n 43\n{base[0]}\n 44\n{base[1]}\n 45\n{step[0]}\n 46\n{step[1]}\n 79\n{len(dashes)}\n"
        + "".join(f" 49\n{dash}\n" for dash in dashes)
        for slope, base, step, dashes in lines
    )


def block_ends(name: str, flags: int) -> tuple[Entity, Entity]:
    begin = f"100\nAcDbBlockBegin\n  2\n{name}\n 70\n{flags}\n{_point((0, 0))}  3\n{name}\n  1\n\n"
    return ("BLOCK", "0", begin), ("ENDBLK", "0", "100\nAcDbBlockEnd\n")


def reference(block: Block) -> Entity:
    followed = " 66\n1\n" * bool(block.attributes)
    return "INSERT", "0", f"100\nAcDbBlockReference\n{followed}  2\n{block.name}\n{_point(block.at)}"


def definition(text: Text) -> Entity:
    own = f"100\nAcDbAttributeDefinition\n  3\n\n  2\n{text.tag}\n 70\n0\n 74\n{_MIDDLE}\n"
    return "ATTDEF", text.pen.layer, _text(text, "") + own


def attribute(text: Text) -> Entity:
    own = f"100\nAcDbAttribute\n  2\n{text.tag}\n 70\n0\n 74\n{_MIDDLE}\n"
    return "ATTRIB", text.pen.layer, _text(text, text.text) + own


def port(name: str, at: Point) -> Entity:
    own = f"100\nAcDbAttributeDefinition\n  3\n\n  2\nPORT_{name.upper()}\n 70\n{_INVISIBLE_CONSTANT}\n"
    return "ATTDEF", "0", f"100\nAcDbText\n{_point(at)} 40\n2.5\n  1\n{name}\n  7\n{TEXT_STYLE}\n{own}"


def figure(text: Text) -> Entity:
    """A dimension's, which CAD programs expect as MTEXT."""
    own = f" 40\n{text.height}\n 71\n5\n  1\n{_one_line(text.text)}\n  7\n{TEXT_STYLE}\n 50\n{text.rotation}\n"
    return "MTEXT", text.pen.layer, f"100\nAcDbMText\n{_point(text.at)}{own}"


def dimension(shape: Dimension, picture: str, style: str, factor: float) -> Entity:
    whole, real = {_DIMDEC: shape.decimals}, {_DIMLFAC: factor}
    if shape.tick:
        real |= {_DIMTSZ: shape.tick, _DIMDLE: OVERSHOOT, _DIMTXT: shape.figure.height}
    first, second, *_ = shape.points
    if len(shape.points) == 3:
        angle = 90.0 if shape.kind == "vertical" else 0.0
        own = f"AcDbAlignedDimension\n{_point(first, '3')}{_point(second, '4')} 50\n{angle}\n"
        own += "100\nAcDbRotatedDimension\n"
    else:
        own = f"AcDb{'Radial' if shape.kind == 'radius' else 'Diametric'}Dimension\n{_point(first, '5')}"
        whole |= {_DIMTOH: 1, _DIMTOFL: 0}
    overrides = "".join(
        f"1070\n{variable}\n{code}\n{value}\n"
        for code, values in ((1070, whole), (1040, real))
        for variable, value in values.items()
    )
    tags = (
        f"100\nAcDbDimension\n280\n0\n  2\n{picture}\n  3\n{style}\n{_point(shape.points[-1])}"
        f"{_point(shape.figure.at, '1')} 70\n{_DIMENSION_TYPES[shape.kind] | _OWN_BLOCK_AND_TEXT_PLACE}\n 71\n5\n"
        f"  1\n{_one_line(shape.template)}\n100\n{own}1001\nACAD\n1000\nDSTYLE\n1002\n{{\n{overrides}1002\n}}\n"
    )
    return "DIMENSION", Pen.DIMENSION.layer, tags
