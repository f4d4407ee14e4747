"""The conveyor's parts: moulds, chains, sprockets, guides, posts and the drive outside the loading wall."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import shapely
from shapely import affinity

from calc.conveyor_freezer.conveyor import LINK, PIN, PIN_LENGTH
from calc.conveyor_freezer.freezing import MOULD_METAL, MOULD_WALL
from calc.conveyor_freezer.gains import CHAIN_MASS
from calc.conveyor_freezer.sizing import Freezer
from calc.metals import METALS
from calc.printing import decimal
from calc.solve import round_up
from drawgen.model.assembly import Entry, Material, Part, bought, entry, sheet_of
from drawgen.model.pipe import rounded
from drawgen.model.prism import Prism, brick, rod
from drawgen.model.space import Placement, X, Y, Z, disc, placed, ring

ROLLER, BORE, HUB, TEETH_WIDTH, HUB_LENGTH = 16.0, 30.0, 60.0, 10.0, 35.0
KEYWAY = (8.0, 3.3)  # wide and deep
_CHAIN, _POST = 45.0, 60.0  # from a mould's end to a chain's middle, and the side of a post
STEEL = METALS["steel"]
_STATION = 800.0  # of a run outside the wall, at least


def square_tube(side: float, wall: float) -> Material:
    return Material(f"Труба {side:g}×{side:g}×{wall:g} ГОСТ 8639-82\n{STEEL.grade}", STEEL.density)


def hollow(side: float, wall: float) -> shapely.Polygon:
    outer = shapely.box(-side / 2, -side / 2, side / 2, side / 2)
    return shapely.Polygon(outer.exterior, [outer.buffer(-wall).exterior])


@dataclass(frozen=True)
class Track:
    freezer: Freezer

    @property
    def radius(self) -> float:
        return self.freezer.conveyor.rise / 2

    @property
    def length(self) -> float:
        return self.freezer.conveyor.run_length.mm

    @property
    def middle(self) -> float:
        return sum(self.freezer.ring.ducts.cargo[:2]) / 2

    @property
    def chain_offset(self) -> float:
        return self.freezer.conveyor.mould[0] / 2 + _CHAIN

    @cached_property
    def levels(self) -> list[float]:
        """Of the runs' chains, from the lowest. A mould's rim is a trunnion's width over them."""
        conveyor = self.freezer.conveyor
        return [conveyor.rise - PIN + conveyor.rise * run for run in range(round(conveyor.runs.value))]

    @cached_property
    def _loop(self) -> tuple[float, int]:
        """The outer sprockets' x, which makes the chain a whole number of moulds, and that number."""
        runs, pitch, ring = len(self.levels), self.freezer.conveyor.pitch.mm, self.freezer.ring
        fixed = runs * (self.length + math.pi * self.radius) + (runs - 2) * 2 * self.radius
        whole = round_up(fixed + 2 * (ring.ducts.end + ring.wall + _STATION), pitch)
        return -round((whole - fixed) / 2), round(whole / pitch)

    @property
    def station(self) -> float:
        return self._loop[0]

    @property
    def moulds(self) -> int:
        return self._loop[1]

    @cached_property
    def path(self) -> shapely.LineString:
        """Closed, in (x, z)."""
        left, right, outer, last = (
            -self.radius,
            self.length + self.radius,
            self.station - self.radius,
            len(self.levels) - 1,
        )
        corners = [(self.length / 2, 0.0, self.levels[0])]
        for run, z in enumerate(self.levels):
            corners += [
                (x, 0.0, z)
                for x in (
                    [right] if not run else (left, right) if run % 2 == 0 else (right, outer if run == last else left)
                )
            ]
        points = rounded([*corners, (outer, 0, self.levels[0]), (0, 0, self.levels[0])], self.radius)
        return shapely.LineString([(x, z) for x, _, z in (*points, points[0])])

    @cached_property
    def axles(self) -> list[tuple[float, float]]:
        inner = [(0.0 if run % 2 else self.length, z + self.radius) for run, z in enumerate(self.levels[:-1])]
        return inner + [(self.station, z) for z in sorted({inner[0][1], inner[-1][1]})]


def mould(freezer: Freezer) -> Part:
    """It lies along X about the origin, with its trunnions on that axis."""
    conveyor, wall = freezer.conveyor, MOULD_WALL.mm
    (length, width, height), cell = conveyor.mould, conveyor.block.length.mm
    outline = shapely.box(-length / 2, -width / 2, length / 2, width / 2)
    starts = (wall - length / 2 + (cell + wall) * index for index in range(conveyor.cells))
    cells = [shapely.box(x, wall - width / 2, x + cell, width / 2 - wall).exterior for x in starts]
    pins = [
        rod(X, (0, 0), PIN, ends)
        for ends in ((-length / 2 - PIN_LENGTH, -length / 2), (length / 2, length / 2 + PIN_LENGTH))
    ]
    floor = PIN - height
    solids = (
        Prism(Z, outline, floor, floor + wall),
        Prism(Z, shapely.Polygon(outline.exterior, cells), floor + wall, PIN),
        *pins,
    )
    return Part("mould", "Блок-форма", sheet_of(MOULD_METAL, wall), solids)


def tip_diameter(freezer: Freezer) -> float:
    return round(freezer.conveyor.rise + ROLLER)


def sprocket(freezer: Freezer) -> Part:
    """Its axis is Y, its teeth straddle y = 0, and its hub points to +Y."""
    radius, teeth = freezer.conveyor.rise / 2, freezer.conveyor.teeth
    flare = shapely.box(radius + ROLLER, -ROLLER, radius + ROLLER + 1, ROLLER)
    seat = shapely.union(disc(ROLLER / 2, radius, 0), flare).convex_hull
    seats = shapely.union_all(
        [affinity.rotate(seat, 360 * tooth / teeth + 180 / teeth, (0, 0)) for tooth in range(teeth)]
    )
    keyway = shapely.box(-KEYWAY[0] / 2, 0, KEYWAY[0] / 2, BORE / 2 + KEYWAY[1])
    wheel = Prism(Y, ring(tip_diameter(freezer), BORE) - seats - keyway, -TEETH_WIDTH / 2, TEETH_WIDTH / 2)
    hub = Prism(Y, ring(HUB, BORE) - keyway, TEETH_WIDTH / 2, HUB_LENGTH - TEETH_WIDTH / 2, is_round=True)
    return Part("sprocket", "Зірочка", Material("Сталь 45 ГОСТ 1050-2013", STEEL.density), (wheel, hub))


def conveyor_entries(track: Track, form: Part, wheel: Part, ground: float) -> list[Entry]:
    path, sides = track.path, [(track.middle + side * track.chain_offset, side) for side in (-1, 1)]
    points = (path.interpolate(index / track.moulds, normalized=True) for index in range(track.moulds))
    length = track.moulds * track.freezer.conveyor.pitch.value
    name = f"Ланцюг тяговий роликовий, крок {LINK:g}\u00a0мм, L\u00a0=\u00a0{decimal(length)}\u00a0м"
    chain = bought("chain", name, round(length * CHAIN_MASS.value / 2), Prism(Y, path.buffer(ROLLER / 2 + 3), -10, 10))
    bearing = bought(
        "bearing",
        "Опора підшипникова з консольною віссю",
        2.5,
        rod(Y, (0, 0), BORE, (-TEETH_WIDTH / 2, 32)),
        rod(Y, (0, 0), 90, (32, 45)),
    )
    axles = [placed((x, y, z), (side, 0, 0), (0, side, 0)) for x, z in track.axles for y, side in sides]
    return [
        entry(
            form,
            (placed((round(point.x, 3), track.middle, round(point.y, 3)), (0, 1, 0), (-1, 0, 0)) for point in points),
        ),
        entry(wheel, axles),
        entry(chain, (Placement((0, y, 0)) for y, _ in sides)),
        entry(bearing, axles),
        *_frame(track, ground),
        entry(_drive(track)),
    ]


def _frame(track: Track, ground: float) -> Iterator[Entry]:
    """Posts carry the sprockets, and guides between them carry the chains."""
    ceiling, reach = track.freezer.ring.ducts.cargo[2], track.chain_offset + 45 + _POST / 2
    tube, ys = square_tube(_POST, 4), (track.middle - reach, track.middle + reach)
    spans = math.ceil(track.length / 2200)
    post = Part("post", "Стояк", tube, (Prism(Z, hollow(_POST, 4), 0, ceiling),), size=f"L = {ceiling:g} мм")
    ducts = track.freezer.ring.ducts
    edge = ducts.inside[1] - ducts.cargo[0] - _POST / 2  # of a deck that carries the cooler over the conveyor
    rows = (*ys, edge) if not ducts.lengthwise and edge > ys[1] + 100 else ys
    yield entry(post, (Placement((track.length * step / spans, y, 0)) for step in range(spans + 1) for y in rows))
    top = round(track.levels[-1] + 150)
    leg = Part(
        "leg", "Стояк станції", tube, (Prism(Z, hollow(_POST, 4), ground, top),), size=f"L = {top - ground:g} мм"
    )
    yield entry(leg, (Placement((track.station, y, 0)) for y in ys))
    span = -track.station - _POST / 2 - track.freezer.ring.ducts.end - track.freezer.ring.wall
    tie = Part("tie", "Розпірка станції", tube, (Prism(X, hollow(_POST, 4), 0, span),), size=f"L = {span:g} мм")
    yield entry(
        tie,
        (Placement((track.station + _POST / 2, y, z)) for y in ys for z in (ground + _POST / 2 + 110, top - _POST / 2)),
    )
    yield _guides(track, "guide", "Напрямна", (0, track.length), track.levels)
    yield _guides(track, "outer_guide", "Напрямна станції", (track.station, 0), [track.levels[0], track.levels[-1]])


def _guides(track: Track, key: str, name: str, axles: tuple[float, float], levels: list[float]) -> Entry:
    start, end = axles[0] + track.radius + 30, axles[1] - track.radius - 30
    guide = Part(
        key,
        name,
        sheet_of(STEEL, 6),
        (Prism(X, shapely.box(-10, -6, 45, 0), 0, end - start),),
        size=f"55×{end - start:.0f} мм",
    )
    places = (
        placed(
            (start if side > 0 else end, track.middle + side * track.chain_offset, z - ROLLER / 2 - 3),
            (side, 0, 0),
            (0, side, 0),
        )
        for z in levels
        for side in (-1, 1)
    )
    return entry(guide, places)


def _drive(track: Track) -> Part:
    """A shaft over the moulds turns both upper sprockets, since none may pass between them."""
    x, top, reach = track.station, round(track.levels[-1] + 150), track.chain_offset + 45 + _POST
    solids: tuple[Prism, ...] = (
        brick((x - 110, x + 110), (track.middle - reach, track.middle + reach), (top, top + 12), sectioned=False),
        rod(Y, (x, top + 90), 40, (track.middle - reach - 20, track.middle + reach + 20)),
        brick((x - 100, x + 100), (track.middle + 60, track.middle + 240), (top + 12, top + 220), sectioned=False),
        rod(X, (track.middle + 150, top + 150), 130, (x + 100, x + 340)),
    )
    loop = shapely.union(disc(45, x, top + 90), disc(70, *track.axles[-1])).convex_hull
    sides = (track.middle - reach - 20, track.middle + reach)
    solids += tuple(Prism(Y, loop - loop.buffer(-12), y, y + 20) for y in sides)
    speed = decimal(track.freezer.conveyor.speed.to("мм/с"), 3)
    return bought("drive", f"Привід регульований із синхронізувальним валом, {speed}\u00a0мм/с", 70, *solids)
