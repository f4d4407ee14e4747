"""One brazed element of a core: layers of fins and bars between plates.

It fills 0 ≤ x ≤ length and 0 ≤ y ≤ width from z = 0 up. Water runs from end to end; the refrigerant
enters and leaves by ports in the front, y = 0, and is turned by mitred pieces of fin.
"""

from dataclasses import dataclass, replace

import shapely

from calc.metals import METALS, Metal
from calc.plate_fin_condenser.core import COVER, END_BAR, Core
from calc.printing import decimal
from calc.solve import round_up
from drawgen.graphics.shapes import Pen
from drawgen.model.assembly import Assembly, Entry, Part, sheet_of
from drawgen.model.plates import Plate, SheetPart, sheet_part
from drawgen.model.prism import Prism
from drawgen.model.solids import Solid, StandIn, Wire
from drawgen.model.space import Placement, X, Z, placed

_LEGIBLE = 4  # plates to the finest pitch that is drawn
_SHOWN_FINS = 9


@dataclass(frozen=True)
class Corrugation:
    """A square wave across Y, of `walls` upright fins."""

    walls: int
    pitch: float
    height: float
    thickness: float

    @property
    def width(self) -> float:
        return self.walls * self.pitch

    def wall(self, index: int) -> float:
        """The y of its middle."""
        return (index + 0.5) * self.pitch

    @property
    def profile(self) -> shapely.Polygon:
        levels = self.thickness / 2, self.height - self.thickness / 2
        points = [(self.wall(i), levels[(i + step) % 2]) for i in range(self.walls) for step in (0, 1)]
        middle = shapely.LineString([(0, levels[0]), *points, (self.width, points[-1][1])])
        return middle.buffer(self.thickness / 2, cap_style="flat", join_style="mitre")


@dataclass(frozen=True)
class Element:
    core: Core
    assembly: Assembly
    plates: tuple[SheetPart, ...]
    bars: tuple[Part, ...]
    fins: tuple[tuple[Part, Corrugation], ...]
    layers: tuple[Assembly, Assembly]  # one of the refrigerant's and one of the water's, with the fins by convention


def water_floor(core: Core, layer: int) -> float:
    """The z at which a water layer of the whole core starts, counted from 0."""
    element, within = divmod(layer, core.layers // core.elements)
    return element * core.element_height + COVER + within * core.pair


def refrigerant_floor(core: Core, layer: int) -> float:
    return water_floor(core, layer) + core.inputs.water_fin_height.mm + core.inputs.plate_thickness.mm


def _flat(x: float, y: float, z: float) -> Placement:
    """Lays a part that is drawn upright, in XZ, on its face. `y` is that of its far edge."""
    return placed((x, y, z), (1, 0, 0), (0, 0, 1))


class _Builder:
    def __init__(self, core: Core) -> None:
        self.core, inputs = core, core.inputs
        self.metal: Metal = METALS[inputs.material].stressed
        self.bar, self.count = inputs.bar_width.mm, core.layers // core.elements
        self.hot, self.cold = inputs.refrigerant_fin_height.mm, inputs.water_fin_height.mm
        self.water = [water_floor(core, layer) for layer in range(self.count)]
        self.refrigerant = [refrigerant_floor(core, layer) for layer in range(self.count)]
        self.hidden = StandIn(_LEGIBLE * inputs.plate_thickness.mm)
        self.fins: list[tuple[Part, Corrugation]] = []
        self.conventional: dict[str, tuple[Solid, ...]] = {}

    def plates(self) -> list[tuple[SheetPart, Entry]]:
        core, thickness = self.core, self.core.inputs.plate_thickness.mm
        cover = sheet_part("cover_plate", "Лист покривний", self.metal, Plate(core.length, core.width, COVER))
        plate = sheet_part("parting_plate", "Лист проставний", self.metal, Plate(core.length, core.width, thickness))
        levels = sorted(z - thickness for z in (*self.water[1:], *self.refrigerant))
        covers = tuple(_flat(0, core.width, z) for z in (0, core.element_height - COVER))
        stack = replace(self.hidden, solids=self._stack(levels))
        return [
            (cover, Entry(cover.part, covers)),
            (plate, Entry(plate.part, tuple(_flat(0, core.width, z) for z in levels), stack)),
        ]

    def _stack(self, levels: list[float]) -> tuple[Solid, ...]:
        """At a small scale the layers are one block, never cut, with a line for each plate or for each second."""
        core = self.core
        outline = shapely.box(0, 0, core.length, core.width)
        block = Prism(Z, outline, COVER, core.element_height - COVER, sectioned=False)
        lines = [
            Wire(tuple((x, y, z) for x, y in outline.exterior.coords), least_scale=1.2 / core.pair * (2 - index % 2))
            for index, z in enumerate(levels)
        ]
        ports = [
            Wire(((x, 0, z), (x, 0, z + self.hot)), Pen.OUTLINE, 1.2 / core.pair)
            for z in self.refrigerant
            for x in (END_BAR, END_BAR + core.port, core.length - END_BAR - core.port, core.length - END_BAR)
        ]
        return block, *lines, *ports

    def _bar(self, key: str, name: str, sizes: tuple[float, float, float], places: list[Placement]) -> Entry:
        length, width, height = sizes
        solid = Prism(X, shapely.box(0, 0, width, height), 0, length)
        return Entry(
            Part(key, name, sheet_of(self.metal, round_up(height + 0.1, 1)), (solid,)), tuple(places), self.hidden
        )

    def bars(self) -> list[Entry]:
        core, bar = self.core, self.bar
        length, far, inset = core.length, core.width - bar, END_BAR + core.port
        ends = [placed((x, 0, z), (0, 1, 0), (-1, 0, 0)) for z in self.refrigerant for x in (END_BAR, length)]
        return [
            self._bar(
                "water_bar",
                "Брусок шару води",
                (length, bar, self.cold),
                [Placement((0, y, z)) for z in self.water for y in (0, far)],
            ),
            self._bar(
                "rear_bar",
                "Брусок задній",
                (length - 2 * END_BAR, bar, self.hot),
                [Placement((END_BAR, far, z)) for z in self.refrigerant],
            ),
            self._bar(
                "front_bar",
                "Брусок передній",
                (length - 2 * inset, bar, self.hot),
                [Placement((inset, 0, z)) for z in self.refrigerant],
            ),
            self._bar("end_bar", "Брусок торцевий", (core.width, END_BAR, self.hot), ends),
        ]

    def _wave(self, height: float) -> Corrugation:
        inputs = self.core.inputs
        return Corrugation(self.core.channels, inputs.fin_pitch.mm, height, inputs.fin_thickness.mm)

    def _fin(self, key: str, name: str, start: float, height: float, levels: list[float]) -> Entry:
        wave, length = self._wave(height), self.core.length - 2 * start
        part = Part(key, name, sheet_of(self.metal, wave.thickness), (Prism(X, wave.profile, 0, length),))
        self.fins.append((part, wave))
        self.conventional[key] = _grained(shapely.box(0, 0, length, wave.width), height, along_x=True)
        y = (self.core.width - wave.width) / 2
        return Entry(part, tuple(Placement((start, y, z)) for z in levels), self.hidden)

    def corrugations(self) -> list[Entry]:
        return [
            self._fin("water_fin", "Ребро шару води", 0, self.cold, self.water),
            self._fin("refrigerant_fin", "Ребро шару агента", END_BAR + self.core.port, self.hot, self.refrigerant),
        ]

    def distributors(self) -> list[Entry]:
        """Two triangles of fin at each port. They are modelled by their outline, and weighed as fin."""
        core, wave = self.core, self._wave(self.hot)
        port, near, far = core.port, self.bar, core.width - self.bar
        outlines = (
            ("cross_distributor", "Розподільник поперечний", [(0, 0), (port, 0), (port, near), (0, far)], False),
            ("long_distributor", "Розподільник поздовжній", [(port, near), (port, far), (0, far)], True),
        )
        left = [Placement((END_BAR, 0, z)) for z in self.refrigerant]
        right = [placed((core.length - END_BAR, 0, z + self.hot), (-1, 0, 0)) for z in self.refrigerant]
        rows = []
        for key, name, corners, along_x in outlines:
            outline = shapely.Polygon(corners)
            mass = outline.area * wave.profile.area / wave.width * self.metal.density * 1e-9
            size = f"трикутник {decimal(port)}×{decimal(far - outline.bounds[1])} мм"
            solids = _grained(outline, self.hot, along_x=along_x)
            part = Part(key, name, sheet_of(self.metal, wave.thickness), solids, size=size, estimated_mass=mass)
            rows.append(Entry(part, (*left, *right), self.hidden))
        return rows


def _grained(outline: shapely.Polygon, height: float, *, along_x: bool) -> tuple[Solid, ...]:
    """A piece of fin by its outline, with a few lines on both faces that show which way it runs."""
    left, near, right, far = outline.bounds
    shares = [step / (_SHOWN_FINS + 1) for step in range(1, _SHOWN_FINS + 1)][:: 1 if along_x else 2]
    ys, xs = ([low + share * (high - low) for share in shares] for low, high in ((near, far), (left, right)))
    lines = [[(left, y), (right, y)] for y in ys] if along_x else [[(x, near), (x, far)] for x in xs]
    runs = [shapely.get_coordinates(shapely.LineString(line).intersection(outline)).tolist() for line in lines]
    wires = [Wire(tuple((x, y, z) for x, y in run), Pen.THIN) for run in runs for z in (0, height)]
    return Prism(Z, outline, 0, height), *wires


def _layer(element: Assembly, builder: _Builder, floor: float, height: float) -> Assembly:
    """The same rows, so the same position numbers, with only the pieces that lie in one layer."""
    rows = []
    for row in element.entries:
        assert isinstance(row.item, Part)
        part = replace(row.item, solids=builder.conventional.get(row.item.key, row.item.solids))
        middle = (0, 0, (part.solids[0].extent[0][Z] + part.solids[0].extent[1][Z]) / 2)
        inside = [at for at in row.placements if floor < at(middle)[Z] < floor + height and "plate" not in part.key]
        rows.append(Entry(part, tuple(inside)))
    return replace(element, entries=tuple(rows))


def build_element(core: Core) -> Element:
    builder = _Builder(core)
    plates, bars = builder.plates(), builder.bars()
    entries = (*(row for _, row in plates), *bars, *builder.corrugations(), *builder.distributors())
    assembly = Assembly("element", "Пакет паяний", entries)
    layers = (
        _layer(assembly, builder, builder.refrigerant[0], builder.hot),
        _layer(assembly, builder, builder.water[0], builder.cold),
    )
    parts = tuple(row.item for row in bars if isinstance(row.item, Part))
    return Element(core, assembly, tuple(plate for plate, _ in plates), parts, tuple(builder.fins), layers)
