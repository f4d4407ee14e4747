"""One view of a building at one scale. Lettering takes the first free place, and lines give way to it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import shapely
from shapely.geometry.base import BaseGeometry

from drawgen.graphics.footprints import text_boxes
from drawgen.graphics.shapes import Box, Dimension, Fill, Line, Panel, Pattern, Pen, Point, Shape, Text, bounds
from drawgen.graphics.tracing import polygons, runs
from title_blocks.forms import scale_name

_PATTERNS = {
    "masonry": Pattern("metal", 45, 1.0),
    "insulation": Pattern("nonmetal", 45, 1.0),
    "concrete": Pattern("concrete", 45, 1.0),
    "soil": Pattern("metal", 135, 2.5),
}
_THINNEST = 0.6  # mm of paper: a thinner layer is not hatched


class Canvas:
    """Geometry is given in the building's millimetres; lettering and signs in the paper's."""

    def __init__(self, scale: float, window: BaseGeometry | None = None) -> None:
        self.scale, self.window = scale, window
        self.shapes: list[Shape] = []
        self.leaders: list[shapely.LineString] = []
        self.solid: list[shapely.Polygon] = []  # what the view cuts through
        self._taken: list[Box] = []

    def at(self, x: float, y: float) -> Point:
        return x * self.scale, y * self.scale

    def _on_paper(self, geometry: BaseGeometry) -> BaseGeometry:
        seen = geometry if self.window is None else geometry.intersection(self.window)
        return shapely.transform(seen, lambda points: points * self.scale)

    def draw(self, geometry: BaseGeometry, pen: Pen) -> None:
        """Lines, or the edges of areas. Where a window cuts an area, it stays open."""
        if not geometry.is_empty:
            edges = shapely.MultiLineString([ring for area in polygons(geometry) for ring in shapely.get_rings(area)])
            self.shapes += [
                Line(tuple(run), pen) for run in runs(self._on_paper(geometry if edges.is_empty else edges))
            ]

    def cut(self, geometry: BaseGeometry, look: str, pen: Pen | None) -> None:
        """An area that the view cuts through, hatched by its `look`: one of the patterns, "solid" or "plain"."""
        pattern, coarser = _PATTERNS.get(look), 2.5 if self.scale >= 1 / 25 else 1
        for area in polygons(self._on_paper(geometry)):
            self.solid.append(area)
            if look == "solid":
                self.shapes.append(Fill(area))
            elif pattern and area.length and 2 * area.area / area.length >= _THINNEST:
                self.shapes.append(Fill(area, replace(pattern, spacing=pattern.spacing * coarser)))
        if pen:
            self.draw(geometry, pen)

    def is_free(self, box: Box) -> bool:
        left, bottom, right, top = box
        return not any(
            left < c + 0.5 and a < right + 0.5 and bottom < d + 0.5 and b < top + 0.5 for a, b, c, d in self._taken
        )

    def take(self, box: Box) -> None:
        self._taken.append(box)

    def first_free(self, options: Iterable[Text]) -> Text | None:
        """Its place is taken, and the caller adds it."""
        text = next((text for text in options if self.is_free(bounds([text]))), None)
        if text:
            self.take(bounds([text]))
        return text

    def letter(self, *texts: Text) -> None:
        """Where they are, free or not."""
        self.shapes += texts
        self._taken += [bounds([text]) for text in texts]

    @property
    def box(self) -> Box:
        return bounds(self.shapes)

    def panel(self, title: str = "", *, scaled: bool = True) -> Panel:
        left, _, right, top = self.box
        if title:
            self.letter(
                Text(f"{title} ({scale_name(self.scale)})" if scaled else title, ((left + right) / 2, top + 8), 5)
            )
        texts = [s.figure if isinstance(s, Dimension) else s for s in self.shapes if isinstance(s, Text | Dimension)]
        tree = shapely.STRtree(text_boxes(texts, 0.5))
        shapes: list[Shape] = []
        for shape in self.shapes:
            if isinstance(shape, Dimension):
                shapes.append(replace(shape, strokes=tuple(_broken(shape.strokes, tree))))
            else:
                shapes += _broken([shape], tree) if isinstance(shape, Line | Fill) else [shape]
        left, bottom, right, top = bounds(shapes)
        return Panel(tuple(shapes), (left - 2, bottom - 2, right + 2, top + 2))


def _broken(shapes: Sequence[Line | Fill], lettering: shapely.STRtree) -> Iterator[Line | Fill]:
    for shape in shapes:
        whole = shape.area if isinstance(shape, Fill) else shapely.LineString(shape.flattened())
        if not len(met := lettering.query(whole, "intersects")):
            yield shape
            continue
        rest = whole.difference(shapely.union_all(lettering.geometries[met]))
        if isinstance(shape, Fill):
            yield from (replace(shape, area=area) for area in polygons(rest))
        else:
            yield from (Line(tuple(run), shape.pen) for run in runs(rest))
