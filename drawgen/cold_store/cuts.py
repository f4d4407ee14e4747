"""The building cut by an upright plane, layer by layer: u runs along the plane and z up, in mm."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import shapely
from shapely.geometry.base import BaseGeometry

from calc.cold_store.envelope import Layer
from calc.cold_store.fabric import COLUMN
from calc.cold_store.plan import Room, Wall
from calc.cold_store.sizing import GROUND, Store
from calc.solve import round_up
from drawgen.graphics.tracing import parts_of

PLAIN_FLOOR = (Layer("Пісок", 100, "plain"), Layer("Бетон", 140, "concrete"))
CANOPY = 4500.0
_FILM = 2.0  # half of what is drawn for a layer that has no depth
_BEAM_WIDTH, _PLINTH, _SOIL = 250.0, 300.0, 400.0
Piece = tuple[BaseGeometry, str]  # with its look


def _insulation_reach(layers: Sequence[Layer]) -> float:
    """From the cold face to the far side of the insulation."""
    index = next((i for i, layer in enumerate(layers) if layer.look == "insulation"), len(layers))
    return sum(layer.depth for layer in layers[index:])


class Cut:
    """A long cut (`axis` 0) looks to the rear, and a cross cut to the left."""

    def __init__(self, store: Store, axis: int, at: float) -> None:
        self.store, self.fabric, self.axis, self.at = store, store.fabric, axis, at
        self.rooms = sorted((r for r in store.plan.rooms if self._meets(r.box)), key=lambda room: room.box.bounds[axis])
        self.walls = [wall for wall in store.plan.walls if wall.along != axis and self._meets(wall.line)]
        self.size = (store.plan.length, store.plan.width)[axis]
        self.ceiling = self.fabric.height + self.fabric.beam
        self.parapet = (
            round_up(self.fabric.roof_top + 450, 100)
            if self.fabric.building.walls == "masonry"
            else self.fabric.roof_top
        )

    def _meets(self, geometry: BaseGeometry) -> bool:
        return bool(geometry.bounds[1 - self.axis] < self.at < geometry.bounds[3 - self.axis])

    def span(self, geometry: BaseGeometry) -> tuple[float, float]:
        return geometry.bounds[self.axis], geometry.bounds[self.axis + 2]

    def upright(self, geometry: BaseGeometry, bottom: float, top: float) -> shapely.Polygon:
        start, end = self.span(geometry)
        (start, end), (bottom, top) = (
            (a - _FILM, b + _FILM) if a == b else (a, b) for a, b in ((start, end), (bottom, top))
        )
        return shapely.box(start, bottom, end, top)

    def roof(self, room: Room) -> Sequence[Layer]:
        """Rooms that are not cooled carry on the thinnest of the chambers' roofs."""
        roofs = self.fabric.envelope.roofs
        return (roofs.get(room.number) or min(roofs.values(), key=lambda roof: roof.insulation.thickness)).layers

    def floor(self, room: Room) -> Sequence[Layer]:
        made = self.fabric.envelope.floors.get(room.number)
        return made.layers if made else PLAIN_FLOOR

    def _wall(self, wall: Wall) -> Iterator[Piece]:
        """An outer wall's insulation runs on past the slabs to meet the roof's and the floor's."""
        bands, panels = self.fabric.bands[wall], self.fabric.building.walls == "panels"
        sunk, raised = -_insulation_reach(self.floor(wall.room)), self.ceiling + _insulation_reach(self.roof(wall.room))
        for band in bands:
            finish = band is bands[-1] and band.lining
            if band.lining:
                bottom, top = (0, self.ceiling) if finish else (sunk, self.ceiling if wall.other else raised)
            else:
                bottom, top = (
                    (sunk if band.layer.look == "masonry" else 0, self.ceiling) if wall.other else (0, self.parapet)
                )
                top = raised if panels and not wall.other else top
            yield self.upright(wall.strip(band.near, band.far), bottom, top), band.layer.look
        if not wall.other:
            yield self.upright(wall.strip(min(bands[0].near, -_PLINTH), 0), GROUND - 2 * _SOIL, 0), "concrete"

    def _slabs(self, room: Room) -> Iterator[Piece]:
        for layers, z, way in ((self.roof(room), self.ceiling, 1), (self.floor(room), 0.0, -1)):
            for layer in reversed(layers):
                yield self.upright(room.box, *sorted((z, z + way * layer.depth))), layer.look
                z += way * layer.depth

    @cached_property
    def platforms(self) -> list[shapely.Polygon]:
        return [one for one in self.fabric.platforms().values() if self.axis and self._meets(one)]

    def _rest(self) -> Iterator[Piece]:
        for x in self.fabric.column_lines(0) if self.axis == 0 else ():
            yield shapely.box(x - _BEAM_WIDTH / 2, self.fabric.height, x + _BEAM_WIDTH / 2, self.ceiling), "concrete"
        for platform in self.platforms:
            start, end = self.span(platform)
            edge = start if start < 0 else end - _PLINTH
            slab = self.upright(platform, -200, 0).union(shapely.box(edge, GROUND - _SOIL, edge + _PLINTH, 0))
            canopy = min(CANOPY, self.ceiling - 200)
            yield from ((slab, "concrete"), (self.upright(platform, canopy, canopy + 120), "solid"))

    @cached_property
    def pieces(self) -> list[Piece]:
        """What comes first keeps its place."""
        walls = [piece for wall in self.walls for piece in self._wall(wall)]
        taken = shapely.union_all([area for area, _ in walls])
        others = [*(piece for room in self.rooms for piece in self._slabs(room)), *self._rest()]
        return [*walls, *((area.difference(taken), look) for area, look in others)]

    @cached_property
    def reach(self) -> tuple[float, float]:
        """Of the building and its platforms."""
        left, _, right, _ = shapely.total_bounds([area for area, _ in self.pieces if not area.is_empty])
        return float(left), float(right)

    def soil(self) -> BaseGeometry:
        left, right = self.reach
        ground = shapely.box(left - 1500, GROUND - _SOIL, right + 1500, GROUND).union(
            shapely.box(left, GROUND, right, -100)
        )
        return ground.difference(shapely.union_all([area for area, _ in self.pieces]))

    def stacks(self) -> list[shapely.Polygon]:
        height, ends = self.fabric.building.stack_height, [(0, self.at), (self.size, self.at)]
        knife = shapely.LineString([end[::-1] for end in ends] if self.axis else ends)
        stacked = [self.fabric.stacks(room) for room in self.rooms if room.chamber and room.chamber.stowage]
        assert height
        return [
            self.upright(run, 0, height.mm)
            for area in stacked
            for run in parts_of(area.intersection(knife))
            if run.length
        ]

    def equipment(self) -> list[shapely.Polygon]:
        """What the plane cuts or looks at, in the rooms that it passes and out of doors."""
        seen = []
        for one in self.store.placed:
            low, high = one.box.bounds[1 - self.axis], one.box.bounds[3 - self.axis]
            if one.room in self.rooms and (low < self.at if self.axis else high > self.at):
                seen.append(self.upright(one.box, one.floor, one.floor + one.item.model.size[2]))
        return seen

    def frame(self) -> list[shapely.Polygon]:
        """The columns beyond the plane, and in a cross cut the beam that they carry."""
        lines, half = self.fabric.column_lines(self.axis), COLUMN / 2
        beam = [shapely.box(lines[0] - half, self.fabric.height, lines[-1] + half, self.ceiling)] if self.axis else []
        return [*(shapely.box(at - half, 0, at + half, self.fabric.height) for at in lines), *beam]


@dataclass(frozen=True)
class Cuts:
    """Both pass through `showcase`: the coldest chamber at an outer wall."""

    showcase: Room
    along: Cut
    across: Cut


def through(store: Store, room: Room, axis: int) -> Cut:
    """A quarter into the room's middle bay, where there is neither a column nor a door."""
    step, low, high = store.plan.grid[1 - axis], room.box.bounds[1 - axis], room.box.bounds[3 - axis]
    return Cut(store, axis, low + (round((high - low) / step) // 2 + (0.76 if axis else 0.24)) * step)


def cuts_of(store: Store) -> Cuts:
    def rank(room: Room) -> tuple[bool, float]:
        assert room.chamber
        return all(wall.other for wall in store.plan.walls_of(room)), room.chamber.temperature.value

    room = min(store.plan.chambers, key=rank)
    return Cuts(room, through(store, room, 0), through(store, room, 1))
