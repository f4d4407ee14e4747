"""The plan on its axes, in mm: rooms, the walls between them, and doors. Gains and drawings both come from it.

X runs along the building and Y across it, from the road platform. Sides count from the right, counter-clockwise.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import shapely

from calc.cold_store.goods import Chamber
from calc.cold_store.layout import NAMES, Place
from calc.messages import InputError, refusal

RIGHT, REAR, LEFT, FRONT = range(4)
Point = tuple[float, float]
_DOORS = {"chamber": 2000.0, "corridor": 2400.0, "machine": 1800.0, "service": 1000.0}


@dataclass(frozen=True, eq=False)
class Room:
    number: int
    kind: str
    name: str
    box: shapely.Polygon
    chamber: Chamber | None

    @property
    def area(self) -> float:
        """Between the axes, in m²."""
        return float(self.box.area / 1e6)


@dataclass(frozen=True, eq=False)
class Wall:
    """On an axis, on `side` of `room`, which is the colder. An outer one has no `other` room."""

    room: Room
    other: Room | None
    side: int
    line: shapely.LineString

    @property
    def along(self) -> int:
        """The axis that it runs along."""
        return 1 - self.side % 2

    def strip(self, near: float, far: float, overrun: float = 0.0, within: Point | None = None) -> shapely.Polygon:
        """The band from `near` to `far` into its room, over its whole length or the stretch `within`."""
        bounds, inward = self.line.bounds, -1 if self.side in (RIGHT, REAR) else 1
        start, end = within or (bounds[self.along] - overrun, bounds[self.along + 2] + overrun)
        low, high = sorted(bounds[1 - self.along] + inward * depth for depth in (near, far))
        return shapely.box(low, start, high, end) if self.along else shapely.box(start, low, end, high)


@dataclass(frozen=True)
class Door:
    wall: Wall
    room: Room  # the one that it serves
    middle: float  # along the wall
    width: float

    @property
    def ends(self) -> Point:
        return self.middle - self.width / 2, self.middle + self.width / 2


class Plan:
    def __init__(self, places: Sequence[Place], grid: Point) -> None:
        self.grid = grid
        ordered = sorted(
            places, key=lambda place: (place.chamber.number if place.chamber else 1e3, place.kind, place.cells)
        )
        self.rooms = [self._room(number, place) for number, place in enumerate(ordered, 1)]
        self.outline = shapely.box(*shapely.total_bounds([room.box for room in self.rooms]))
        self.length, self.width = self.outline.bounds[2:]
        self.walls = [*self._outer_walls(), *self._inner_walls()]
        self.doors = self._doors()

    def _room(self, number: int, place: Place) -> Room:
        (column, row, columns, rows), (pitch, span) = place.cells, self.grid
        box = shapely.box(column * pitch, row * span, (column + columns) * pitch, (row + rows) * span)
        return Room(number, place.kind, place.chamber.name if place.chamber else NAMES[place.kind], box, place.chamber)

    def axes(self, axis: int) -> list[float]:
        size = (self.length, self.width)[axis]
        return [index * self.grid[axis] for index in range(round(size / self.grid[axis]) + 1)]

    @cached_property
    def machine_room(self) -> Room:
        return next(room for room in self.rooms if room.kind == "machine")

    @property
    def chambers(self) -> list[Room]:
        return [room for room in self.rooms if room.chamber]

    def walls_of(self, room: Room) -> list[Wall]:
        return [wall for wall in self.walls if room in (wall.room, wall.other)]

    def _outer_walls(self) -> list[Wall]:
        walls = []
        for room in self.rooms:
            left, front, right, rear = room.box.bounds
            corners = (right, front), (right, rear), (left, rear), (left, front), (right, front)
            for side, outer in enumerate((right == self.length, rear == self.width, left == 0, front == 0)):
                walls += [Wall(room, None, side, shapely.LineString(corners[side : side + 2]))] if outer else []
        return walls

    def _inner_walls(self) -> list[Wall]:
        def warmth(room: Room) -> float:
            return room.chamber.temperature.value if room.chamber else 100

        walls = []
        for pair in combinations(self.rooms, 2):
            room, other = sorted(pair, key=warmth)
            if room.kind == other.kind == "corridor" or not room.box.intersects(other.box):
                continue
            if isinstance(line := room.box.intersection(other.box), shapely.LineString):
                (x, y, end, _), (left, front, _, _) = line.bounds, room.box.bounds
                side = (LEFT if x == left else RIGHT) if x == end else FRONT if y == front else REAR
                walls.append(Wall(room, other, side, line))
        return walls

    def _door(self, wall: Wall, room: Room) -> Door:
        """In the middle of a bay, between two columns."""
        step, start = self.grid[wall.along], wall.line.bounds[wall.along]
        middle = start + (round(wall.line.length / step) - 1) // 2 * step + step / 2
        return Door(wall, room, middle, min(_DOORS[room.kind], step - 1600))

    def _doors(self) -> list[Door]:
        """A corridor opens at the front and the rear; failing that at an end, or into a corridor that opens."""
        doors, corridors = [], [room for room in self.rooms if room.kind == "corridor"]
        for corridor in corridors:
            outer = [wall for wall in self.walls_of(corridor) if not wall.other]
            doors += [self._door(wall, corridor) for wall in [w for w in outer if w.side in (FRONT, REAR)] or outer[:1]]
        reached = [door.room for door in doors]
        for corridor in reached:
            reached += [one for one in corridors if one not in reached and one.box.intersection(corridor.box).length]
        for room in (room for room in self.rooms if room.kind != "corridor"):
            walls = sorted(self.walls_of(room), key=lambda wall: -wall.line.length)
            to_corridor = [wall for wall in walls if wall.room in reached or wall.other in reached]
            outer = sorted((wall for wall in walls if not wall.other), key=lambda wall: -wall.side)
            if room.kind == "machine":
                ways = outer[:2] if any(wall.side in (LEFT, RIGHT) for wall in outer) else []
            else:
                ways = (to_corridor if room.chamber else outer or to_corridor)[:1]
            if not ways:
                raise _unreachable(room)
            doors += [self._door(wall, room) for wall in ways]
        return doors


def _unreachable(room: Room) -> InputError:
    if room.kind == "machine":
        return refusal(
            "building.machine_room",
            "must lie at an end of the building, for its exits and its condensers",
            "має стояти в торці будівлі, щоб мати виходи і місце для конденсаторів",
        )
    return refusal(
        f"{room.chamber.key}.bays" if room.chamber else "building.service_rooms",
        "no corridor leads here from outside; leave bays free for one",
        "сюди не веде жоден коридор від входу; залиште для нього вільні чарунки",
    )
