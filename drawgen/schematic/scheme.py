"""A schematic: elements set on a grid and joined by pipes. Routes, references and labels are automatic."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from drawgen.drafting.occupancy import Occupancy
from drawgen.graphics.footprints import footprints, text_boxes
from drawgen.graphics.lettering import table
from drawgen.graphics.shapes import Block, Circle, Fill, Line, Panel, Pen, Plain, Point, Shape, Text, bounds, exploded
from drawgen.schematic.routing import routed
from drawgen.schematic.symbols import Node, Symbol
from title_blocks.forms import TABLES


@dataclass(frozen=True)
class Medium:
    """What a pipe carries. The arrow of a liquid is filled, that of a gas is open."""

    code: str
    meaning: str = ""
    liquid: bool = False
    pen: Pen = Pen.HEAVY
    flows: bool = True  # and so has an arrow


IMPULSE = Medium("", pen=Pen.THIN, flows=False)


@dataclass(frozen=True)
class Element:
    symbol: Symbol
    at: Node
    quarters: int  # turned counter-clockwise
    mirrored: bool  # left for right, before turning
    letters: str
    name: str
    first: int
    count: int
    inscription: str

    def turned(self, x: float, y: float) -> Point:
        point = complex(-x if self.mirrored else x, y) * (1, 1j, -1, -1j)[self.quarters]
        return point.real, point.imag

    def __getitem__(self, port: str) -> "Port":
        x, y = self.turned(*self.symbol.ports[port])
        left, bottom, right, top = self.box
        sides = ((x >= right, (1, 0)), (x <= left, (-1, 0)), (y >= top, (0, 1)), (y <= bottom, (0, -1)))
        ways = [way for on, way in sides if on and (x or y)]
        outward = max(ways, key=lambda way: way[0] * x + way[1] * y, default=None)
        return Port((self.at[0] + round(x), self.at[1] + round(y)), outward)

    @property
    def box(self) -> tuple[int, int, int, int]:
        """The grid nodes that it covers, about its own origin."""
        points = [p for stroke in (*self.symbol.strokes, *self.symbol.fills) for p in stroke]
        points += [(x + side * r, y + side * r) for x, y, r in self.symbol.circles for side in (1, -1)]
        xs, ys = zip(*(self.turned(*point) for point in points), strict=True)
        return (
            math.ceil(min(xs) - 1e-6),
            math.ceil(min(ys) - 1e-6),
            math.floor(max(xs) + 1e-6),
            math.floor(max(ys) + 1e-6),
        )


@dataclass(frozen=True)
class Port:
    node: Node
    outward: Node | None


class Scheme:
    def __init__(self, step: float, lettering: float, *, numbered: bool = False) -> None:
        """In a `numbered` scheme even the only element of its kind has a number, as electrical ones do."""
        self.step, self.lettering, self._numbered = step, lettering, numbered
        self.elements: list[Element] = []
        self.pipes: list[tuple[Port, Port, Medium]] = []

    def add(
        self,
        symbol: Symbol,
        at: Node,
        letters: str = "",
        name: str = "",
        *,
        quarters: int = 0,
        mirrored: bool = False,
        count: int = 1,
        inscription: str = "",
    ) -> Element:
        """`count` equal elements that work in parallel are drawn once. An inscription stands inside the symbol."""
        first = 1 + sum(element.count for element in self.elements if element.letters == letters)
        self.elements.append(Element(symbol, at, quarters, mirrored, letters, name, first, count, inscription))
        return self.elements[-1]

    def pipe(self, medium: Medium, *stops: Element | Port) -> None:
        """Join each stop to the next, through the ports "out" and "in" of an element."""
        for before, after in pairwise(stops):
            start = before if isinstance(before, Port) else before["out"]
            self.pipes.append((start, after if isinstance(after, Port) else after["in"], medium))

    def _reference(self, letters: str, first: int, count: int) -> str:
        like = [element for element in self.elements if element.letters == letters]
        if sum(element.count for element in like) == 1 and not (self._numbered and like[0].name):
            return letters
        return f"{letters}{first}" + (f"{', ' if count == 2 else '…'}{letters}{first + count - 1}" if count > 1 else "")

    def element_list(self) -> Panel:
        """The list of elements (GOST 2.701), by the alphabet, with equal neighbours in one row."""
        groups: list[list[Element]] = []
        for element in sorted(
            (e for e in self.elements if e.name), key=lambda e: (e.letters.isascii(), e.letters, e.first)
        ):
            if groups and (groups[-1][0].letters, groups[-1][0].name) == (element.letters, element.name):
                groups[-1].append(element)
            else:
                groups.append([element])
        counts = [sum(element.count for element in group) for group in groups]
        rows = [
            (self._reference(g[0].letters, g[0].first, n), g[0].name, str(n), "")
            for g, n in zip(groups, counts, strict=True)
        ]
        columns = TABLES["element_list"]
        return table(
            "", [column.caption for column in columns], rows, [column.width for column in columns], ragged=(1,)
        )

    def media(self) -> list[Medium]:
        return sorted({medium for _, _, medium in self.pipes if medium.meaning}, key=lambda medium: medium.code)

    def panel(self) -> Panel:
        blocks = [self._block(element) for element in self.elements]
        routes = list(self._routes())
        shapes: list[Shape] = [*blocks, *(Line(points, medium.pen) for points, medium in routes)]
        runs = [
            (a, b, medium)
            for points, medium in routes
            for a, b in [max(pairwise(points), key=lambda ends: math.dist(*ends))]
        ]
        marked = [(a, b, medium) for a, b, medium in runs if medium.flows and math.dist(a, b) >= 5 * self.step]
        shapes += [self._arrow(*run) for run in marked]
        shapes += [Text(e.inscription, self._point(e.at), self.lettering * 0.7) for e in self.elements if e.inscription]
        paper = Occupancy(shapely.STRtree(footprints(exploded(shapes))), bounds(shapes))
        for element, block in zip(self.elements, blocks, strict=True):
            if element.letters:
                self._name(element, block, paper)
        for start, end, medium in marked:
            self._designate(start, end, medium, paper)
        return Panel.of([*shapes, *paper.shapes])

    def _point(self, node: tuple[float, float]) -> Point:
        return node[0] * self.step, node[1] * self.step

    def _block(self, element: Element) -> Block:
        def at(x: float, y: float) -> Point:
            return self._point(element.turned(x, y))

        symbol, pen = element.symbol, Pen.THIN if element.inscription else Pen.OUTLINE
        shapes: list[Plain] = [Line(tuple(at(*point) for point in stroke), pen) for stroke in symbol.strokes]
        shapes += [Circle(at(x, y), radius * self.step, pen) for x, y, radius in symbol.circles]
        shapes += [Fill(shapely.Polygon([at(*point) for point in fill]), None, pen) for fill in symbol.fills]
        name = f"{symbol.name}_{90 * element.quarters}{'M' * element.mirrored}"
        return Block(
            name,
            tuple(shapes),
            self._point(element.at),
            ports=tuple((port, at(*node)) for port, node in symbol.ports.items()),
        )

    def _routes(self) -> Iterator[tuple[tuple[Point, ...], Medium]]:
        boxes = tuple((e.at, e.box) for e in self.elements)
        ends = tuple(
            (start.node, start.outward, end.node, (-end.outward[0], -end.outward[1]) if end.outward else None)
            for start, end, _ in self.pipes
        )
        for corners, (_, _, medium) in zip(routed(boxes, ends), self.pipes, strict=True):
            yield tuple(map(self._point, corners)), medium

    def _arrow(self, start: Point, end: Point, medium: Medium) -> Shape:
        along = (complex(*end) - complex(*start)) / math.dist(start, end) * self.lettering * 0.9
        tip = complex(*start) + 0.7 * (complex(*end) - complex(*start)) + along / 2
        corners = [(p.real, p.imag) for p in (tip, tip - along * (1 + 0.45j), tip - along * (1 - 0.45j), tip)]
        return Fill(shapely.Polygon(corners), None, Pen.OUTLINE) if medium.liquid else Line(tuple(corners), Pen.OUTLINE)

    def _name(self, element: Element, block: Block, paper: Occupancy) -> None:
        text, height = self._reference(element.letters, element.first, element.count), self.lettering
        if element.inscription:
            height *= 0.7
        left, bottom, right, top = bounds([block])
        x, y = (left + right) / 2, (bottom + top) / 2
        options = [
            option
            for gap in (2.5, 5, 9)
            for option in (
                Text(text, (x, top + gap + height / 2), height),
                Text(text, (right + gap, y), height, "left"),
                Text(text, (left - gap, y), height, "right"),
                Text(text, (x, bottom - gap - height / 2), height),
                Text(text, (right + gap, top + height / 2), height, "left"),
                Text(text, (left - gap, top + height / 2), height, "right"),
                Text(text, (right + gap, bottom - height / 2), height, "left"),
            )
        ]
        paper.add(options[int(np.argmin(paper.clashes(text_boxes(options, 1))))])

    def _designate(self, start: Point, end: Point, medium: Medium, paper: Occupancy) -> None:
        height = self.lettering * (0.7 if medium.meaning else 1)
        options = []
        for share in (0.35, 0.5, 0.2):
            x, y = (a + share * (b - a) for a, b in zip(start, end, strict=True))
            for side in (1, -1):
                beside = Text(medium.code, (x + side * 2.5, y), height, "left" if side > 0 else "right")
                options.append(
                    beside if start[0] == end[0] else Text(medium.code, (x, y + side * (2 + height / 2)), height)
                )
        clashes = paper.clashes(text_boxes(options, 1))
        if medium.code and not clashes.min():
            paper.add(options[int(np.argmin(clashes))])
