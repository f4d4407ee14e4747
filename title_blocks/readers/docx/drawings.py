"""Shapes and text boxes, in DrawingML and in the older VML."""

import cmath
import math
import re
from collections.abc import Callable
from typing import NamedTuple

from title_blocks import limits
from title_blocks.readers.docx.package import EMU, Element, child, children, name_of, number, text
from title_blocks.readers.docx.sections import Section
from title_blocks.readers.docx.sketch import Sketch
from title_blocks.readers.page import over_limit

Setter = Callable[[Element, float], Sketch]  # lays out a text box's contents to a width

_LENGTHS = {"pt": 25.4 / 72, "in": 25.4, "cm": 10.0, "mm": 1.0, "px": 25.4 / 96, "pc": 25.4 / 6}
_VML_SHAPES = ("group", "rect", "roundrect", "line", "shape")


class Space(NamedTuple):
    """How a group's own coordinates, with y downward, lie in the sketch."""

    x: float = 1.0
    y: float = 1.0
    shift: complex = 0
    depth: int = 0

    def point(self, point: complex) -> complex:
        return complex(point.real * self.x, -point.imag * self.y) + self.shift

    def inside(self, corner: complex, size: complex, own_corner: complex, own_size: complex) -> "Space":
        if self.depth >= limits.NESTING:
            raise over_limit(limits.NESTING, "nested groups", "вкладених груп")
        x = self.x * (size.real / own_size.real if own_size.real else 1)
        y = self.y * (size.imag / own_size.imag if own_size.imag else 1)
        return Space(x, y, self.point(corner) - Space(x, y).point(own_corner), self.depth + 1)


def drawn(holder: Element, section: Section, setter: Setter) -> Sketch:
    sketch = Sketch()
    for name, item in children(holder):
        if name in ("anchor", "inline"):
            _drawing(sketch, item, section, setter)
        elif name in _VML_SHAPES:
            _picture(sketch, item, section, setter)
    return sketch


def _float(sketch: Sketch, content: Sketch, place: Callable[[complex], complex]) -> None:
    def draw(anchor: complex) -> Sketch:
        placed = Sketch()
        placed.add(content, place(anchor))
        return placed

    sketch.floating.append((0, draw))


def _boxed(
    sketch: Sketch,
    holder: Element | None,
    corner: complex,
    opposite: complex,
    turn: complex,
    share: float,
    setter: Setter,
) -> None:
    """`share` of the spare height lies above the text."""
    if holder is None or (content := next(holder.iter("{*}txbxContent"), None)) is None:
        return
    size = (opposite - corner) / turn
    width, height = abs(size.real), abs(size.imag)
    set_text = setter(content, max(width - 1, 1)).squeezed(height)
    inset = complex(0.5 - width / 2, height / 2 - max(height - set_text.height, 0) * share)
    sketch.add(set_text, (corner + opposite) / 2 + inset * turn, turn)


def _pair(element: Element | None, prefix: str = "") -> complex:
    return complex(number(element, f"{prefix}x"), number(element, f"{prefix}y"))


def _drawing(sketch: Sketch, drawing: Element, section: Section, setter: Setter) -> None:
    size, content = _pair(child(drawing, "extent"), "c") * EMU, Sketch()
    data = child(drawing, "graphic", "graphicData")
    if data is None or text(child(drawing, "docPr"), "hidden") in ("1", "true"):
        return
    for _, shape in children(data):
        own = child(shape, "grpSpPr" if name_of(shape) == "wgp" else "spPr", "xfrm")
        _shape(content, shape, Space(EMU, EMU, -Space(EMU, EMU).point(_pair(child(own, "off")))), size / EMU, setter)
    if name_of(drawing) == "inline":
        sketch.add(content)
        sketch.height = size.imag
        return

    def place(axis: str) -> tuple[str, str, float]:
        position = child(drawing, axis)
        align, offset = (
            "" if (item := child(position, name)) is None else item.text or "" for name in ("align", "posOffset")
        )
        return text(position, "relativeFrom"), align, float(offset or 0) * EMU

    across, down = place("positionH"), place("positionV")
    _float(
        sketch, content, lambda at: complex(section.across(*across, size.real, at), section.down(*down, size.imag, at))
    )


def _shape(sketch: Sketch, shape: Element, space: Space, whole: complex, setter: Setter) -> None:
    name = name_of(shape)
    properties = child(shape, "grpSpPr" if name in ("wgp", "grpSp") else "spPr")
    transform = child(properties, "xfrm")
    corner, size = _pair(child(transform, "off")), _pair(child(transform, "ext"), "c") or whole
    if name in ("wgp", "grpSp", "wpc"):
        inner = space.inside(corner, size, _pair(child(transform, "chOff")), _pair(child(transform, "chExt"), "c"))
        for _, item in children(shape):
            _shape(sketch, item, inner, 0, setter)
    elif name == "pic":
        sketch.pictures.append((space.point(corner), space.point(corner + size)))
    elif name == "wsp":
        own, half = Sketch(), (space.point(size) - space.point(0)) / 2
        geometry, body = text(child(properties, "prstGeom"), "prst"), child(shape, "bodyPr")
        if child(properties, "ln", "noFill") is None:
            if geometry in ("line", "straightConnector1") or min(abs(half.real), abs(half.imag)) < 0.3:
                own.lines.append((-half, half))
            elif geometry == "rect":
                own.box(-half, half)
        turn = {"vert270": 1j, "vert": -1j}.get(text(body, "vert"), 1)
        _boxed(own, child(shape, "txbx"), -half, half, turn, {"ctr": 0.5, "b": 1}.get(text(body, "anchor"), 0), setter)
        sketch.add(own, space.point(corner + size / 2), cmath.rect(1, -math.radians(number(transform, "rot") / 60000)))


def _style(shape: Element | None) -> dict[str, str]:
    return dict(re.findall(r"([\w-]+)\s*:\s*([^;]*)", text(shape, "style")))


def _length(value: str, bare: float) -> float:
    found = re.fullmatch(r"\s*(-?\d*\.?\d+)([a-z]*)\s*", value)
    return float(found[1]) * _LENGTHS.get(found[2], bare) if found else 0.0


def _point(value: str, bare: float = 1.0) -> complex:
    x, _, y = value.partition(",")
    return complex(_length(x, bare), _length(y, bare))


def _picture(sketch: Sketch, shape: Element, section: Section, setter: Setter) -> None:
    style, content = _style(shape), Sketch()
    size = _vml(content, shape, Space(), setter)
    if style.get("position") != "absolute":
        sketch.add(content)
        sketch.height = size.imag
        return
    across, down = (
        (style.get(f"mso-position-{axis}-relative", ""), style.get(f"mso-position-{axis}", ""), 0.0)
        for axis in ("horizontal", "vertical")
    )
    _float(
        sketch, content, lambda at: complex(section.across(*across, size.real, at), section.down(*down, size.imag, at))
    )


def _vml(sketch: Sketch, shape: Element, space: Space, setter: Setter) -> complex:
    """Returns the shape's size."""
    name, style = name_of(shape), _style(shape)
    bare = 1.0 if space.depth else _LENGTHS["px"]
    left, top, margin_left, margin_top, width, height = (
        _length(style.get(key, ""), bare) for key in ("left", "top", "margin-left", "margin-top", "width", "height")
    )
    corner, size = complex(left + margin_left, top + margin_top), complex(width, height)
    ends = space.point(corner), space.point(corner + size)
    if style.get("visibility") == "hidden":
        return 0
    if name == "group":
        inner = space.inside(
            corner, size, _point(text(shape, "coordorigin")), _point(text(shape, "coordsize") or "1000,1000")
        )
        for kind, item in children(shape):
            if kind in _VML_SHAPES:
                _vml(sketch, item, inner, setter)
    elif name == "line":
        start, end = (space.point(_point(text(shape, end), bare)) for end in ("from", "to"))
        sketch.lines.append((start, end))
    elif child(shape, "imagedata") is not None:
        sketch.pictures.append(ends)
    else:
        if text(shape, "stroked") not in ("f", "false"):
            sketch.box(*ends)
        box = child(shape, "textbox")
        flow = _style(box)
        turn = 1j if flow.get("mso-layout-flow-alt") == "bottom-to-top" else -1j if "layout-flow" in flow else 1
        _boxed(sketch, box, *ends, turn, {"middle": 0.5, "bottom": 1}.get(style.get("v-text-anchor", ""), 0), setter)
    return size
