"""Rooms on the column grid, in whole bays: laid out automatically, or as the user places them.

The automatic plan is strips side by side, from the coldest to the warmest. A corridor runs across the
building between each two strips, and the machine room and the service rooms close its warm end.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import groupby

from calc.cold_store.goods import Chamber
from calc.cold_store.inputs import BuildingInputs
from calc.messages import refusal

Cells = tuple[int, int, int, int]  # the first column and row, from 0, and the numbers of each
NAMES = {"corridor": "Коридор", "machine": "Машинне відділення", "service": "Службові приміщення"}
_WIDEST, _LONGEST = 150.0, 400.0  # m
_MACHINE_ROOM = (12.0, 36.0)  # m: one of several bays is no narrower, and no longer
_LONGEST_SHAPE = 1.8  # the building's length over its width, past which it counts as larger
_WALL_COST = 4.0  # m² of floor that a metre of outer wall is worth
_SLENDEREST = 3.5  # a chamber's length over its width, past which it counts as larger


@dataclass(frozen=True)
class Place:
    kind: str  # "chamber", or a key of NAMES
    cells: Cells
    chamber: Chamber | None = None


def automatic(chambers: Sequence[Chamber], bays: Sequence[int], machine: int, grid: tuple[float, float]) -> list[Place]:
    """`bays` are the least for each chamber, and `machine` the least for the machine room."""
    order = sorted(zip(chambers, bays, strict=True), key=lambda pair: pair[0].temperature.value)
    needs, (pitch, span) = tuple(need for _, need in order), grid
    options = []
    for rows in range(1, max(int(_WIDEST / span), 1) + 1):
        cost, strips = _best_strips(needs, rows, span / pitch)
        length = sum(depth for _, depth in strips) + math.ceil(len(strips) / 2) + _annex(machine, rows, grid)[0]
        spent = (cost + rows * _annex(machine, rows, grid)[0]) * pitch * span
        spent += _WALL_COST * (2 * length * pitch + 2.5 * rows * span)
        spent *= 1 + 0.12 * max(length * pitch / (rows * span) - _LONGEST_SHAPE, 0)
        options.append((spent, rows, length, strips))
    _, rows, length, strips = min(options)
    if length * pitch > _LONGEST:
        raise refusal(
            "chamber",
            f"the building would be {length * pitch:.0f} m long, and "
            f"{_LONGEST:.0f} m is the limit; stack higher or split it",
            f"будівля мала б {length * pitch:.0f} м завдовжки за межі "
            f"{_LONGEST:.0f} м; збільште висоту або поділіть її",
        )
    places, column = [], 0
    for index, (count, depth) in enumerate(strips):
        own, order, row = order[:count], order[count:], 0
        for (chamber, _), tall in zip(own, _shared([need for _, need in own], depth, rows), strict=True):
            places.append(Place("chamber", (column, row, depth, tall), chamber))
            row += tall
        column += depth
        if index % 2 == 0:
            places.append(Place("corridor", (column, 0, 1, rows)))
            column += 1
    depth, tall = _annex(machine, rows, grid)
    if tall < rows:
        return [
            *places,
            Place("machine", (column, rows - tall, depth, tall)),
            Place("service", (column, 0, depth, rows - tall)),
        ]
    return [*places, Place("machine", (column + 1, 0, depth - 1, rows)), Place("service", (column, 0, 1, rows))]


def _annex(machine: int, rows: int, grid: tuple[float, float]) -> tuple[int, int]:
    """Its columns, and the machine room's rows. With one row, the service rooms take a column of their own."""
    if rows == 1:
        return machine + 1, 1
    most = min(rows - 1, max(int(_MACHINE_ROOM[1] / grid[1]), 1))
    depth = max(math.ceil(machine / most), min(math.ceil(_MACHINE_ROOM[0] / grid[0]), machine))
    return depth, max(math.ceil(machine / depth), min(rows // 2, most))


def _shared(needs: Sequence[int], depth: int, rows: int) -> list[int]:
    """The rows of each chamber in a strip. Spare ones go to the tightest."""
    shares = [math.ceil(need / depth) for need in needs]
    for _ in range(rows - sum(shares)):
        shares[min(range(len(needs)), key=lambda index: shares[index] / needs[index])] += 1
    return shares


def _best_strips(needs: tuple[int, ...], rows: int, aspect: float) -> tuple[float, tuple[tuple[int, int], ...]]:
    """The cost in bays, and each strip's number of chambers and depth. Every second strip needs a new corridor."""

    @cache
    def strip(start: int, end: int) -> tuple[float, int]:
        own = needs[start:end]
        depth = math.ceil(sum(own) / rows)
        while sum(math.ceil(need / depth) for need in own) > rows:
            depth += 1
        shapes = [depth / (tall * aspect) for tall in _shared(own, depth, rows)]
        slender = sum(max(max(shape, 1 / shape) - _SLENDEREST, 0) for shape in shapes)
        return depth * rows * (1 + 0.25 * slender / len(own)), depth

    @cache
    def rest(start: int, opens: bool) -> tuple[float, tuple[tuple[int, int], ...]]:
        if start == len(needs):
            return 0.0, ()
        options = []
        for end in range(start + 1, min(start + rows, len(needs)) + 1):
            (cost, depth), (after, strips) = strip(start, end), rest(end, not opens)
            options.append((cost + after + rows * opens, ((end - start, depth), *strips)))
        return min(options)

    return rest(0, True)


def as_placed(chambers: Sequence[Chamber], building: BuildingInputs) -> list[Place]:
    """Bays of the enclosing rectangle that no room takes are corridors."""
    asked = [(f"{one.key}.bays", "chamber", one.inputs.bays, one) for one in chambers]
    others = (("machine_room", "machine"), ("service_rooms", "service"))
    taken: dict[tuple[int, int], str] = {}
    places = []
    for key, kind, bays, chamber in [*asked, *((f"building.{n}", k, getattr(building, n), None) for n, k in others)]:
        if bays:
            column, row, columns, rows = bays[0] - 1, bays[1] - 1, bays[2], bays[3]
            for cell in ((x, y) for x in range(column, column + columns) for y in range(row, row + rows)):
                if cell in taken:
                    raise refusal(key, f"overlaps {taken[cell]}", f"перекриває {taken[cell]}")
                taken[cell] = key
            places.append(Place(kind, (column, row, columns, rows), chamber))
    return [*places, *_corridors(taken)]


def _corridors(taken: dict[tuple[int, int], str]) -> Iterator[Place]:
    """Runs of free bays up each column; equal runs side by side are one."""
    columns, rows = (max(cell[axis] for cell in taken) + 1 for axis in (0, 1))
    runs: dict[tuple[int, int], list[int]] = {}
    for column in range(columns):
        for free, group in groupby(range(rows), lambda row, column=column: (column, row) not in taken):  # type: ignore[misc]
            if free:
                own = list(group)
                runs.setdefault((own[0], len(own)), []).append(column)
    for (row, tall), found in runs.items():
        for _, pairs in groupby(enumerate(found), lambda pair: pair[1] - pair[0]):
            together = [column for _, column in pairs]
            yield Place("corridor", (together[0], row, len(together), tall))
