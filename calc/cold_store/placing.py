"""Where each item stands on the plan, in mm: coolers along the chambers' walls, machines in rows."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

import shapely

from calc.cold_store.equipment import Chosen, Item
from calc.cold_store.fabric import COLUMN, Fabric
from calc.cold_store.plan import Room
from calc.cold_store.plant import Plant
from calc.solve import round_down, round_up

_FROM_WALL, _BETWEEN, _MAIN_AISLE = 1300.0, 1000.0, 1500.0
_SHIFTS = [(aside, along) for aside in (0, 500, -500) for along in (0, 600, -600, 1200, -1200, 1800, -1800)]


@dataclass(frozen=True)
class Placed:
    item: Item
    box: shapely.Polygon
    floor: float  # the height of its underside
    room: Room | None  # none out of doors


def _each(chosen: Sequence[Chosen]) -> list[Item]:
    return [one.item for one in chosen for _ in range(one.count)]


def _box(x: float, y: float, item: Item, *, turned: bool) -> shapely.Polygon:
    """About its middle. A turned item has its length along Y."""
    length, width, _ = item.model.size
    across, deep = (width, length) if turned else (length, width)
    return shapely.box(x - across / 2, y - deep / 2, x + across / 2, y + deep / 2)


def coolers(fabric: Fabric, room: Room, chosen: Chosen) -> list[Placed]:
    """Evenly along a long wall, then along the opposite one, then in rows between; or none if they do not fit."""
    clear, (_, width, height) = fabric.clear(room), chosen.item.model.size
    left, front, right, rear = clear.bounds
    turned, inset = rear - front > right - left, COLUMN + 300 + width / 2
    near, far = (left + inset, right - inset) if turned else (front + inset, rear - inset)
    start, end = room.box.bounds[turned] + 1000, room.box.bounds[turned + 2] - 1000
    columns = fabric.columns.intersection(room.box)
    fewest = math.ceil(chosen.count / max(int((end - start + 600) / (chosen.item.model.size[0] + 200)), 1))
    for rows in range(fewest, min(int((far - near) / (width + 600)) + 1, chosen.count) + 1):
        boxes: list[shapely.Polygon] = []
        for row in range(rows):
            count, across = (chosen.count + rows - 1 - row) // rows, far - (far - near) * row / max(rows - 1, 1)
            for along in (start + (end - start) * (index + 0.5) / count for index in range(count)):
                places = (
                    (round(across + aside, -2), round(along + shift, -2))[:: 1 if turned else -1]
                    for aside, shift in _SHIFTS
                )
                taken = shapely.GeometryCollection([columns, *boxes])
                options = (_box(x, y, chosen.item, turned=turned) for x, y in places)
                boxes += islice((box for box in options if clear.contains(box) and taken.distance(box) >= 200), 1)
        if len(boxes) == chosen.count:
            return [Placed(chosen.item, box, fabric.height - height, room) for box in boxes]
    return []


def machines(fabric: Fabric, plant: Plant) -> list[Placed] | None:
    """Side by side in rows along the room, clear of the columns; or None if they do not fit."""
    room = fabric.plan.machine_room
    left, front, right, rear = fabric.clear(room).bounds
    along_x = right - left >= rear - front
    (start, end), (line, far) = ((left, right), (front, rear)) if along_x else ((front, rear), (left, right))
    columns, items = fabric.columns.intersection(room.box).buffer(400, join_style="mitre"), _each(plant.indoors)
    placed: list[Placed]
    line += _FROM_WALL
    for turned in (along_x, not along_x):  # across the row first; a narrow room takes them along it
        placed, waiting, edge = [], list(items), line
        while waiting:
            deep = max(item.model.size[0 if turned == along_x else 1] for item in waiting[:6])
            middle, at, before = round_up(edge + deep / 2, 100), start + _FROM_WALL, len(waiting)
            while waiting and middle + deep / 2 <= far - _FROM_WALL:
                wide, own = waiting[0].model.size[1::-1] if turned == along_x else waiting[0].model.size[:2]
                centre = round_up(at + wide / 2, 100)
                if centre + wide / 2 > end - _FROM_WALL or own > deep:
                    break
                box = _box(*((centre, middle) if along_x else (middle, centre)), waiting[0], turned=turned)
                at = at + 200 if box.intersects(columns) else centre + wide / 2 + _BETWEEN
                placed += [] if box.intersects(columns) else [Placed(waiting.pop(0), box, 0, room)]
            if len(waiting) == before:
                break
            edge = middle + deep / 2 + _MAIN_AISLE
        if not waiting:
            return placed
    return None


def outdoors(fabric: Fabric, plant: Plant, ground: float) -> list[Placed]:
    """In files beyond the end of the building where the machine room is, from its rear."""
    plan, items = fabric.plan, _each(plant.outdoors)
    _, front, right, rear = plan.machine_room.box.bounds
    sign, placed = 1 if right == plan.length else -1, []
    wide = max((item.model.size[1] for item in items), default=0)
    x, y = (plan.length if sign > 0 else 0) + sign * round_up(fabric.outer + 2500 + wide / 2, 100), rear
    for item in items:
        if y - item.model.size[0] < front and y < rear:
            x, y = x + sign * round_up(wide + _MAIN_AISLE, 100), rear
        middle = round_down(y - 500 - item.model.size[0] / 2, 100)
        placed.append(Placed(item, _box(x, middle, item, turned=True), ground, None))
        y = middle - item.model.size[0] / 2 - 500
    return placed
