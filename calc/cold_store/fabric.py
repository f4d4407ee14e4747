"""The plan with thickness, in mm: masonry, insulation, columns, openings, and what floor is left for stacks."""

from dataclasses import dataclass
from functools import cached_property

import shapely
from shapely.geometry.base import BaseGeometry

from calc.cold_store.envelope import Envelope, Layer, bare_layers
from calc.cold_store.inputs import BuildingInputs
from calc.cold_store.plan import FRONT, LEFT, REAR, RIGHT, Door, Plan, Room, Wall
from calc.solve import round_up

COLUMN = 400.0
AISLE = 2200.0  # for a stacker
GAP = 300.0  # from a stack to a wall or a column
PLATFORM = 6000.0
_REACH = 6000.0  # of the stack that lies past the end of an aisle
_PLAIN_PANEL = Layer("Панель", 100, "insulation")


@dataclass(frozen=True)
class Band:
    """One layer of a wall, from `near` to `far` of its axis into its room."""

    wall: Wall
    layer: Layer
    near: float
    far: float
    lining: bool  # the barrier, the insulation and what covers it


class Fabric:
    def __init__(self, plan: Plan, envelope: Envelope, building: BuildingInputs) -> None:
        self.plan, self.envelope, self.building = plan, envelope, building
        self.bands = {wall: self._bands(wall) for wall in plan.walls}
        self.height = building.height.mm
        self.beam = round_up(plan.grid[1] / 14, 100)
        self.roof_top = (
            self.height + self.beam + max(sum(one.depth for one in roof.layers) for roof in envelope.roofs.values())
        )
        self.outer = max(-bands[0].near for wall, bands in self.bands.items() if not wall.other)

    def _bands(self, wall: Wall) -> list[Band]:
        """An outer wall's masonry stands outside its axis, and an inner one's astride it."""
        construction = self.envelope.walls.get(wall)
        if construction:
            body, lining = construction.warm, construction.layers[len(construction.warm) :]
        else:
            plain = bare_layers("masonry", "inner" if wall.other else "outer", "warm")
            body, lining = plain if self.building.walls == "masonry" else (_PLAIN_PANEL,), ()
        thick = sum(layer.depth for layer in body)
        at = -thick / 2 if wall.other else -thick if self.building.walls == "masonry" or construction else 0
        bands = []
        for index, layer in enumerate((*body, *lining)):
            bands.append(Band(wall, layer, at, at + layer.depth, index >= len(body)))
            at += layer.depth
        return bands

    def solid(self, wall: Wall, *, lining: bool) -> BaseGeometry:
        """The masonry of a wall, or its lining. Masonry runs on to close a corner."""
        bands = [band for band in self.bands[wall] if band.lining == lining]
        if not bands or bands[0].near == bands[-1].far:
            return shapely.Polygon()
        return wall.strip(bands[0].near, bands[-1].far, 0 if lining or wall.other else -bands[0].near)

    @property
    def insulation_volume(self) -> float:
        """In m³. A partition belongs to both its chambers, and counts once."""
        envelope, areas = self.envelope, {room.number: room.area for room in self.plan.chambers}
        walls = sum(
            wall.line.length * made.insulation.thickness / (2 if wall.other and wall.other.chamber else 1)
            for wall, made in envelope.walls.items()
        )
        level = sum(
            areas[number] * made.insulation.thickness
            for kind in (envelope.roofs, envelope.floors)
            for number, made in kind.items()
        )
        return float(walls * self.height / 1e9 + level / 1e3)

    def clear(self, room: Room) -> shapely.Polygon:
        """The largest rectangle between a room's finished walls."""
        insets = [0.0] * 4
        for wall in self.plan.walls_of(room):
            bands = self.bands[wall]
            side, depth = (wall.side, bands[-1].far) if wall.room is room else ((wall.side + 2) % 4, -bands[0].near)
            insets[side] = max(insets[side], round(depth))
        left, front, right, rear = room.box.bounds
        return shapely.box(left + insets[LEFT], front + insets[FRONT], right - insets[RIGHT], rear - insets[REAR])

    def column_lines(self, axis: int) -> list[float]:
        """The outermost columns stand inside the insulation, so that it is not broken."""
        inset = round_up(
            max(bands[-1].far for wall, bands in self.bands.items() if not wall.other) + COLUMN / 2 + 50, 50
        )
        first, *middle, last = self.plan.axes(axis)
        return [first + inset, *middle, last - inset]

    @cached_property
    def columns(self) -> BaseGeometry:
        half, ys = COLUMN / 2, self.column_lines(1)
        return shapely.MultiPolygon(
            [shapely.box(x - half, y - half, x + half, y + half) for x in self.column_lines(0) for y in ys]
        )

    def opening(self, door: Door) -> shapely.Polygon:
        bands = self.bands[door.wall]
        return door.wall.strip(bands[0].near - 1, bands[-1].far + 1, within=door.ends)

    def aisle(self, room: Room) -> shapely.Polygon:
        """Straight in from the door."""
        door = next(door for door in self.plan.doors if door.room is room)
        bounds, across = room.box.bounds, 1 - door.wall.along
        depth = bounds[across + 2] - bounds[across]
        return door.wall.strip(
            0, max(depth - _REACH, min(2800, depth / 2)), within=(door.middle - AISLE / 2, door.middle + AISLE / 2)
        )

    def stacks(self, room: Room) -> BaseGeometry:
        free = self.clear(room).buffer(-GAP, join_style="mitre").difference(self.aisle(room))
        return free.difference(self.columns.intersection(room.box).buffer(GAP, join_style="mitre"))

    def platforms(self) -> dict[int, shapely.Polygon]:
        """By their sides. Each runs the length of the chambers and corridors."""
        cold = [room.box for room in self.plan.rooms if room.kind in ("chamber", "corridor")]
        left, _, right, _ = shapely.total_bounds(cold)
        rear = self.plan.width + self.outer
        platforms = {FRONT: shapely.box(left, -PLATFORM, right, -self.outer)}
        return platforms | (
            {REAR: shapely.box(left, rear, right, self.plan.width + PLATFORM)} if self.building.rail_platform else {}
        )
