"""Lines, circles, lettering and arrows as DXF tags. They are most of a sheet, and ezdxf is five times as slow."""

import re
from collections.abc import Iterable

import shapely
from ezdxf.entities import DXFEntity
from ezdxf.layouts import BaseLayout
from ezdxf.lldxf.tagwriter import AbstractTagWriter
from ezdxf.lldxf.validator import fix_one_line_text

from drawgen.graphics.shapes import SLANT, Circle, Fill, Line, Plain, Point, Text
from drawgen.writers.dxf_setup import TEXT_STYLE

_CLOSED, _DASHES_RUN_ON = 1, 128
_ACROSS, _MIDDLE = {"left": 0, "centre": 1, "right": 2}, 2


def escaped(text: str) -> str:
    """Text in which nothing is a code to a CAD program, apart from the diameter sign."""
    text = re.sub(r"%%+", lambda run: run[0].replace("%", "%%%"), text).replace("^", "^ ")
    return re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text).replace("⌀", "%%c").replace("\u00a0", " ")


def is_simple(shape: Plain) -> bool:
    """Of fills, only a solid triangle is."""
    return not isinstance(shape, Fill) or (shape.pattern is None and shapely.get_num_coordinates(shape.area) == 4)


def add_simple(layout: BaseLayout, shapes: Iterable[Plain]) -> None:
    owner, next_handle = layout.layout_key, layout.doc.entitydb.next_handle
    layout.entity_space.add(
        _Tags(
            f"  0\n{kind}\n  5\n{next_handle()}\n330\n{owner}\n100\nAcDbEntity\n  8\n{shape.pen.layer}\n100\n{body}"
            for shape in shapes
            for kind, body in [_body(shape)]
        )
    )


class _Tags(DXFEntity):
    """Entities that are already written, in their place among a layout's others."""

    def __init__(self, entities: Iterable[str]) -> None:
        super().__init__()
        self._text = "".join(entities)

    def export_dxf(self, tagwriter: AbstractTagWriter) -> None:
        tagwriter.write_str(self._text)


def _flat(point: Point, code: int = 10) -> str:
    return f" {code}\n{point[0]:.6f}\n {code + 10}\n{point[1]:.6f}\n"


def _point(point: Point, code: int = 10) -> str:
    return f"{_flat(point, code)} {code + 20}\n0.0\n"


def _body(shape: Plain) -> tuple[str, str]:
    """The entity's type, and its own tags."""
    if isinstance(shape, Line):
        if len(shape.points) == 2 and not shape.bulges:
            return "LINE", f"AcDbLine\n{_point(shape.points[0])}{_point(shape.points[1], 11)}"
        return "LWPOLYLINE", _polyline(shape)
    if isinstance(shape, Circle):
        return "CIRCLE", f"AcDbCircle\n{_point(shape.centre)} 40\n{shape.radius:.6f}\n"
    if isinstance(shape, Text):
        return "TEXT", _text(shape)
    a, b, c, _ = shapely.get_coordinates(shape.area).tolist()
    return "SOLID", f"AcDbTrace\n{_point(a)}{_point(b, 11)}{_point(c, 12)}{_point(c, 13)}"


def _polyline(line: Line) -> str:
    points = [_flat(point) for point in line.points]
    closed = points[0] == points[-1]
    for index, bulge in enumerate(line.bulges):
        points[index] += f" 42\n{round(bulge, 9)}\n" if bulge else ""
    flags = _CLOSED * closed + _DASHES_RUN_ON * bool(line.pen.dashes)
    return f"AcDbPolyline\n 90\n{len(points) - closed}\n 70\n{flags}\n{''.join(points[:-1] if closed else points)}"


def _text(text: Text) -> str:
    """The first point is what programs use that do not align text themselves."""
    return (
        f"AcDbText\n{_point(text.corners()[0])} 40\n{text.height}\n  1\n{fix_one_line_text(escaped(text.text))}\n"
        f" 50\n{text.rotation}\n 41\n{text.narrowing}\n 51\n{SLANT}\n  7\n{TEXT_STYLE}\n 72\n{_ACROSS[text.align]}\n"
        f"{_point(text.at, 11)}100\nAcDbText\n 73\n{_MIDDLE}\n"
    )
