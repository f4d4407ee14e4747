"""What stands round a block: its frame, the size of the sheet's millimetre, and the turned designation."""

import math
from collections.abc import Sequence
from functools import lru_cache

from title_blocks.forms import BLOCK_WIDTH, SCALES, TURNED_BOX, format_of_frame
from title_blocks.locating.cells import text_of
from title_blocks.locating.view import View, Wall, grown, holds, joined, turned_box
from title_blocks.readers.page import Box, Run

# A drawing in true size has its frame enlarged by the scale, and may be in metres or inches.
_USUAL_UNITS = (*(1 / scale for scale in SCALES), *(0.001 / scale for scale in SCALES), 1 / 25.4)


def frame_round(block: Box, level: Sequence[Wall], plumb: Sequence[Wall]) -> Box | None:
    left, bottom, right, _ = block
    unit = (right - left) / BLOCK_WIDTH
    y, x = bottom + 3 * unit, right - 12 * unit
    sides = {
        round(wall.at / unit)
        for wall in plumb
        if wall.start <= y <= wall.end and not left + unit < wall.at < right - unit
    }
    uprights = tuple(wall for wall in plumb if round(wall.at / unit) in sides)
    return _frame(block, unit, tuple(wall for wall in level if wall.start <= x <= wall.end), uprights)


@lru_cache(maxsize=16)
def _frame(block: Box, unit: float, level: tuple[Wall, ...], plumb: tuple[Wall, ...]) -> Box | None:
    y = block[1] + 3 * unit
    tall = [wall for wall in joined(plumb, unit) if wall.start <= y and wall.end > y + 120 * unit]
    right = next((wall for wall in tall if -unit < wall.at - block[2] < 4 * unit), None)
    if not right:
        return None
    frames = []
    for left in reversed([wall for wall in tall if wall.at < block[0] + 2 * unit]):
        low, high = max(left.start, right.start) - 2 * unit, min(left.end, right.end) + 2 * unit
        ys = [wall.at for wall in level if low <= wall.at <= high and wall.end >= right.at - 12 * unit]
        if ys and min(ys) < y and max(ys) > high - 5 * unit:
            bottom = min(at for at in ys if at > block[1] - 15 * unit or at == max(ys))
            # Two sheets may stand in one frame, with a line between them.
            tops = [w.at for w in level if y + 120 * unit < w.at < max(ys) and w.start <= left.at + unit]
            frames += [(left.at, bottom, right.at, top) for top in (max(ys), *tops)]
    standard = (f for f in frames if format_of_frame((f[2] - f[0]) / unit, (f[3] - f[1]) / unit, 3))
    return next(standard, frames[0] if frames else None)


def millimetre(block: Box, frame: Box | None, *, true_size: bool) -> float:
    """How long the sheet's millimetre is on the page. The block's own width says so only if the frame agrees."""
    own = (block[2] - block[0]) / BLOCK_WIDTH
    usual = 1.0 if true_size else min(_USUAL_UNITS, key=lambda unit: abs(math.log(unit / own)))
    if frame is None:
        return usual if true_size or abs(own / usual - 1) < 0.07 else own
    width, height = frame[2] - frame[0], frame[3] - frame[1]
    if format_of_frame(width / usual, height / usual, 1.5):
        return usual
    if abs(own / usual - 1) > 0.015 and format_of_frame(width / own, height / own, 1 + width / own / 100):
        return own
    return usual if true_size or abs(own / usual - 1) < 0.07 else own


def turned_designation(
    view: View, frame: Box, unit: float, level: Sequence[Wall], plumb: Sequence[Wall]
) -> tuple[complex, Box, list[Run]] | None:
    """Graph 26: how it is turned from the block, its box in that turned view, and its text."""
    left, _, right, top = frame
    long, short = (side * unit for side in TURNED_BOX)
    lying, standing = (left, top - short, left + long, top), (right - short, top - long, right, top)
    for turn, box in ((-1, lying), (1j, standing), (-1j, standing)):
        seen = turned_box(box, 1 / turn)
        runs = [run for run in view.turned(turn).runs(grown(seen, unit)) if holds(seen, run.hold)]
        if text_of(runs):
            return turn, seen, runs
    sides = Wall(lying[1], lying[0], lying[2]), Wall(standing[0], standing[1], standing[3])
    for turn, box, side, walls in zip((-1, 1j), (lying, standing), sides, (level, plumb), strict=True):
        if any(all(abs(a - b) < 2 * unit for a, b in zip(wall, side, strict=True)) for wall in walls):
            seen = turned_box(box, 1 / turn)
            return turn, seen, [run for run in view.turned(turn).runs(seen) if holds(seen, run.hold)]
    return None
