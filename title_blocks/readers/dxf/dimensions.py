"""A DXF's dimensions: the length that each spans on the sheet, against the figure that it shows."""

import cmath
import math
import re
from collections.abc import Iterable, Iterator
from typing import Any

from ezdxf.layouts import Layout
from ezdxf.tools.text import fast_plain_mtext

from title_blocks.readers.dxf.flattening import Placing
from title_blocks.readers.dxf.lettering import decoded
from title_blocks.readers.page import Measurement

_LINEAR, _ALIGNED, _DIAMETER, _RADIUS = 0, 1, 3, 4
_TYPED = re.compile(r"[⌀Ø∅RMМ□]?\s*(\d+(?:[.,]\d+)?)\s*\*?")


def measured(dimensions: Iterable[tuple[Any, Placing]]) -> list[Measurement]:
    found = []
    for dimension, placing in dimensions:
        span = _span(dimension)
        if span and (figure := _figure(dimension, abs(span))) and math.isfinite(figure * abs(span)):
            found.append(Measurement(placing.point(_point(dimension, "defpoint")), abs(placing.vector(span)), figure))
    return found


def _point(dimension: Any, name: str) -> complex:
    point = dimension.dxf.get(name)
    return complex(point.x, point.y) if point else 0j


def _span(dimension: Any) -> complex:
    if dimension.dimtype in (_DIAMETER, _RADIUS):
        return _point(dimension, "defpoint4") - _point(dimension, "defpoint")
    span = _point(dimension, "defpoint3") - _point(dimension, "defpoint2")
    if dimension.dimtype == _LINEAR:
        along = cmath.rect(1, math.radians(dimension.dxf.get("angle", 0)))
        return (span / along).real * along
    return span if dimension.dimtype == _ALIGNED else 0


def _figure(dimension: Any, length: float) -> float:
    text = dimension.dxf.get("text", "")
    if not text or "<>" in text:
        return length * abs(float(dimension.override().get("dimlfac", 1) or 1))
    typed = _TYPED.fullmatch(decoded(str(fast_plain_mtext(text))).strip())
    return float(typed[1].replace(",", ".")) if typed else 0


def through_viewports(layout: Layout, model: list[Measurement]) -> Iterator[Measurement]:
    for viewport in layout.query("VIEWPORT"):
        dxf = viewport.dxf
        if dxf.id == 1 or dxf.view_height <= 0:  # the first is the paper itself
            continue
        scale, centre = dxf.height / dxf.view_height, complex(dxf.center.x, dxf.center.y)
        turn = cmath.rect(1, math.radians(dxf.view_twist_angle))
        target, middle = (complex(point.x, point.y) for point in (dxf.view_target_point, dxf.view_center_point))
        for at, length, figure in model:
            offset = ((at - target) * turn - middle) * scale
            if abs(offset.real) <= dxf.width / 2 and abs(offset.imag) <= dxf.height / 2:
                yield Measurement(centre + offset, length * scale, figure)
