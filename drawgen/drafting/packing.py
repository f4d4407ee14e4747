"""Places for panels on a sheet: projected views stay in line, the rest fill what is left."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from drawgen.graphics.shapes import Box, Point

Size = tuple[float, float]

_GAPS = (6, 9, 12, 16, 20, 25, 30, 36, 43, 50, 60, 70, 85, 100, 120, 150)
_ORDERS: tuple[Callable[[Size], float], ...] = (
    lambda size: size[1],
    math.prod,
    lambda size: size[0],
)  # what goes first


@dataclass(frozen=True)
class Contents:
    """`main`, `beside` and `below` share their subject's origin. `free` panels may stand anywhere."""

    main: Box
    beside: Sequence[Box]
    below: Box | None
    free: Sequence[Size]
    levels: Mapping[int, float] = field(default_factory=dict)  # free panels best drawn this far above the main one


def pack(contents: Contents, frame: Box, taken: Sequence[Box], *, spread: bool = True) -> list[Point] | None:
    """Lower left corners for main, beside, below and free in that order, or None if they do not fit.

    The gaps are then widened as far as they go, so that the panels share the sheet evenly.
    """
    best = _attempt(contents, frame, taken, _GAPS[0], _GAPS[0])
    if best is None or not spread:
        return None if best is None else [box[:2] for box in best]
    across = down = 0
    for step_across, step_down in ((1, 1), (0, 1), (1, 0)):
        while max(across + step_across, down + step_down) < len(_GAPS) and (
            wider := _attempt(contents, frame, taken, _GAPS[across + step_across], _GAPS[down + step_down])
        ):
            best, across, down = wider, across + step_across, down + step_down
    for _ in range(3):
        for index in range(len(best) - len(contents.free), len(best)):
            for axis in (0, 1):
                best[index] = _centred(best[index], axis, frame, [*taken, *best[:index], *best[index + 1 :]])
    for number, level in contents.levels.items():
        index = len(best) - len(contents.free) + number
        box = _moved(best[index], 0, best[0][1] + level - best[index][1])
        if (
            frame[1] + 3 < box[1]
            and box[3] < frame[3] - 3
            and _clear(box, [*taken, *best[:index], *best[index + 1 :]], 3, 3)
        ):
            best[index] = box
    return [box[:2] for box in best]


def _moved(box: Box, x: float, y: float) -> Box:
    return box[0] + x, box[1] + y, box[2] + x, box[3] + y


def _clear(box: Box, others: Sequence[Box], across: float, down: float) -> bool:
    left, right = box[0] - across + 1e-6, box[2] + across - 1e-6
    bottom, top = box[1] - down + 1e-6, box[3] + down - 1e-6
    for other_left, other_bottom, other_right, other_top in others:
        if left < other_right and other_left < right and bottom < other_top and other_bottom < top:
            return False
    return True


def _attempt(contents: Contents, frame: Box, taken: Sequence[Box], across: float, down: float) -> list[Box] | None:
    left, bottom, right, top = frame[0] + across, frame[1] + down, frame[2] - across, frame[3] - down

    def fits(box: Box, others: Sequence[Box]) -> bool:
        inside = box[0] >= left - 1e-6 and box[1] >= bottom - 1e-6 and box[2] <= right + 1e-6 and box[3] <= top + 1e-6
        return inside and _clear(box, others, across, down) and _clear(box, taken, min(across, 15), min(down, 15))

    main, below = contents.main, contents.below
    highest = max(box[3] for box in (main, *contents.beside))
    corner = [box for box in taken if box[3] > top - 15]  # the main view goes under these, or to their right
    starts = [
        (left, top),
        *((left, min(box[1] - min(down, 15), top)) for box in corner),
        *((box[2] + min(across, 15), top) for box in corner),
    ]
    for start_x, start_y in starts:
        x, y = start_x - min(main[0], below[0] if below else main[0]), start_y - highest
        placed = [_moved(main, x, y)]
        for box in contents.beside:
            placed.append(_moved(box, placed[-1][2] + across - box[0], y))
        if below:
            floor = min(box[1] for box in placed if box[0] < below[2] + x + min(across, 15) - 1e-6)
            placed.append(_moved(below, x, floor - down - below[3]))
        if all(fits(box, ()) for box in placed):
            break
    else:
        return None
    # With nothing else to place, the views keep their gap to the title block too, and so stand in the middle.
    if not contents.free and not all(
        _clear(box, [other for other in taken if other not in corner], 0, down) for box in placed
    ):
        return None
    for measure in _ORDERS:
        spots: dict[int, Box] = {}
        for index, (width, height) in sorted(enumerate(contents.free), key=lambda pair: -measure(pair[1])):
            others = [*placed, *spots.values()]
            xs = sorted({left, *(box[2] + across for box in others), *(box[2] + min(across, 15) for box in taken)})
            ys = sorted({top, *(box[1] - down for box in others), *(box[1] - min(down, 15) for box in taken)})[::-1]
            xs, ys = [x for x in xs if x + width <= right + 1e-6], [y for y in ys if y - height >= bottom - 1e-6]
            spot = next((box for y in ys for x in xs if fits(box := (x, y - height, x + width, y), others)), None)
            if spot is None:
                break
            spots[index] = spot
        else:
            return placed + [spots[index] for index in range(len(spots))]
    return None


def _centred(box: Box, axis: int, frame: Box, others: Sequence[Box]) -> Box:
    """The box midway between its neighbours along one axis."""
    cross = 1 - axis
    beside = [other for other in others if other[cross] < box[cross + 2] + 5 and box[cross] - 5 < other[cross + 2]]
    before = max([frame[axis], *(other[axis + 2] for other in beside if other[axis + 2] <= box[axis])])
    after = min([frame[axis + 2], *(other[axis] for other in beside if other[axis] >= box[axis + 2])])
    shift = (before + after - box[axis] - box[axis + 2]) / 2
    return _moved(box, shift * cross, shift * axis)
