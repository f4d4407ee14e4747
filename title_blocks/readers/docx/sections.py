"""A section's paper, and the places on it that floating objects are measured from."""

from dataclasses import dataclass

from title_blocks.readers.docx.package import TWIP, Element, child, number, text
from title_blocks.readers.docx.sketch import Sketch

_POINT = 25.4 / 72


@dataclass(frozen=True)
class Section:
    """The page's upper left corner is the origin."""

    properties: Element | None
    width: float
    height: float
    left: float
    right: float
    top: float
    bottom: float
    header: float
    footer: float

    @staticmethod
    def of(properties: Element | None) -> "Section":
        size, margins = child(properties, "pgSz"), child(properties, "pgMar")
        sides = (abs(number(margins, side, 1134)) * TWIP for side in ("left", "right", "top", "bottom"))
        edges = (number(margins, side, 709) * TWIP for side in ("header", "footer"))
        return Section(properties, number(size, "w", 11906) * TWIP, number(size, "h", 16838) * TWIP, *sides, *edges)

    @property
    def text_width(self) -> float:
        return max(self.width - self.left - self.right, 10)

    @property
    def text_height(self) -> float:
        return max(self.height - self.top - self.bottom, 10)

    def across(self, origin: str, align: str, offset: float, size: float, anchor: complex) -> float:
        """An object's left edge."""
        start, room = {
            "page": (0, self.width),
            "margin": (self.left, self.text_width),
            "leftMargin": (0, self.left),
            "rightMargin": (self.width - self.right, self.right),
        }.get(origin, (anchor.real, self.text_width))
        return start + {"center": (room - size) / 2, "right": room - size}.get(align, offset)

    def down(self, origin: str, align: str, offset: float, size: float, anchor: complex) -> float:
        """An object's upper edge."""
        start, room = {
            "page": (0, self.height),
            "margin": (self.top, self.text_height),
            "topMargin": (0, self.top),
            "bottomMargin": (self.height - self.bottom, self.bottom),
        }.get(origin, (-anchor.imag, size))
        return -start - {"center": (room - size) / 2, "bottom": room - size}.get(align, offset)

    def border(self) -> Sketch:
        sketch, borders = Sketch(), child(self.properties, "pgBorders")
        if borders is not None and len(borders) == 4:
            gaps = [number(child(borders, side), "space") * _POINT for side in ("left", "right", "top", "bottom")]
            if text(borders, "offsetFrom") != "page":
                gaps = [
                    margin - gap
                    for margin, gap in zip((self.left, self.right, self.top, self.bottom), gaps, strict=True)
                ]
            sketch.box(complex(gaps[0], -gaps[2]), complex(self.width - gaps[1], gaps[3] - self.height))
        return sketch
