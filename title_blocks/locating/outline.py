"""Tracing a block's cells from its row of change captions.

Each wall is looked for where the form and the walls already found would put it. So a block that is off the
standard's size is read by its own lines, and one with no lines by the form's.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from title_blocks.forms import FORMS
from title_blocks.locating.seeds import Seed
from title_blocks.locating.view import Grid, Wall
from title_blocks.readers.page import Box

Placed = tuple[tuple[str, complex], ...]  # captions by kind

_HEADS = {"1": ("litera", "mass", "scale"), "2": ("litera", "sheet", "sheets"), "3": ("stage", "sheet", "sheets")}


@dataclass(frozen=True)
class Outline:
    form: str
    box: Box
    cells: dict[str, Box]  # rows of signatures are "1_role", "1_name", … from the top
    ruled: bool  # its own lines were found
    missing_walls: int


@lru_cache(maxsize=16)  # the pages of a note repeat one block
def traced(seed: Seed, captions: Placed, level: tuple[Wall, ...], plumb: tuple[Wall, ...]) -> Outline | None:
    """None if what stands round the seed is no title block."""
    return _Tracing(seed, captions, Grid(level, plumb, seed.unit)).outline()


class _Tracing:
    def __init__(self, seed: Seed, captions: Placed, grid: Grid) -> None:
        self.seed, self.captions, self.grid, self.unit = seed, captions, grid, seed.unit
        self.found = self.missed = self.agreeing = 0
        self.cells: dict[str, Box] = {}

    def snap(self, walls: Sequence[float], expected: float, reach: float) -> float:
        nearest = min(walls, key=lambda wall: abs(wall - expected), default=None)
        if nearest is None or abs(nearest - expected) > reach * self.unit:
            self.missed += 1
            return expected
        self.found += 1
        return nearest

    def step(self, walls: Sequence[float], start: float, length: float) -> float:
        """The wall that the form has `length` millimetres on from `start`."""
        ahead = [wall for wall in walls if (wall - start) / length > 0.3 * self.unit]
        return self.snap(ahead, start + length * self.unit, 0.7 * abs(length))

    def climb(self, walls: Sequence[float], start: float, height: float) -> float:
        return self.step(walls, start, height * self.rise / self.unit)

    def beside(self, walls: Sequence[float], caption: float, half: float) -> float:
        """The wall of a caption's cell, which the form has `half` millimetres from its middle."""
        ahead = [wall for wall in walls if 0 < (wall - caption) / half < 2.6 * self.unit]
        return self.snap(sorted(ahead, key=lambda wall: abs(wall - caption))[:1], caption + half * self.unit, 99)

    def caption(self, kind: str, x: float, y: float) -> complex | None:
        """The caption nearest to a point given in millimetres from the left end of the row."""
        expected = complex(self.left + x * self.unit, self.seed.y + y * self.rise)
        near = [
            at
            for own, at in self.captions
            if own == kind
            and abs(at.real - expected.real) < 32 * self.unit
            and abs(at.imag - expected.imag) < 9 * self.unit
        ]
        return min(near, key=lambda at: abs(at - expected), default=None)

    def outline(self) -> Outline | None:
        self._change_row()
        form = self._form()
        box = self._short_form() if form == "2a" else self._long_form(form)
        ruled = self.found >= 3 * self.missed and self.found >= 6
        if self.seed.row:
            convincing = ruled or (len(self.seed.row) >= 4 and self.agreeing >= 1)
        else:
            convincing = ruled and self.missed <= 1 and 0.85 < (box[3] - box[1]) / self.unit / FORMS[form].height < 1.15
        if not (convincing and 2.3 < (box[2] - box[0]) / (self.middle - self.left) < 3.6):
            return None
        return Outline(form, box, self.cells, ruled, self.missed)

    def _change_row(self) -> None:
        seed, row = self.seed, dict(self.seed.row)
        xs = self.grid.xs(seed.y)
        self.left = self.beside(xs, row["change"], -4) if "change" in row else self.snap(xs, seed.left, 5)
        if "date" in row:
            self.middle = self.beside(xs, row["date"], 5)
        else:
            inner = [x for x in xs if x > self.left + self.unit]
            count = 6 if seed.building else 5
            self.middle = self.snap(inner[count - 1 : count], self.left + 65 * self.unit, 25)
        self.unit = max((self.middle - self.left) / 65, seed.unit / 2)
        ys = self.grid.ys(self.left + 33 * self.unit)
        self.row_foot = self.beside(ys, seed.y, -2.5)
        # A block may be stretched one way only. Its rows tell by how much.
        near = [y for y in ys if abs(y - seed.y) < 14 * self.unit]
        rows = sorted(upper - lower for lower, upper in pairwise(near))
        if len(rows) >= 2 and 0.65 < rows[len(rows) // 2] / 5 / self.unit < 1.5:
            self.rise = rows[len(rows) // 2] / 5
        else:
            self.rise = self.unit
        self.found += any(0 < y - seed.y < 7 * self.unit for y in ys)

    def _form(self) -> str:
        wall = self.grid.upright(self.middle, self.seed.y)
        depth = (self.row_foot - wall.start) / self.rise if wall else None
        if depth is not None and depth < 8:
            return "2a"
        if self.caption("stage", 142, -5) and self.caption("scale", 176, 5) is None:
            return "3"
        if self.caption("mass", 158, 5) or self.caption("scale", 176, 5):
            return "1"
        if self.seed.building:
            return "3"
        if self.caption("litera", 142, -5) or self.caption("sheets", 175, -5):
            return "2"
        if depth is None or self.caption("sheet", 180, 9):
            return "2a"
        return "1" if depth > 27.5 else "2"

    def _short_form(self) -> Box:
        grid, unit = self.grid, self.unit
        bottom = self.row_foot
        top = self.climb(grid.ys(self.middle + 2 * unit), bottom, 15)
        if caption := self.caption("sheet", 180, 9):
            self.agreeing += 1
            xs = grid.xs(caption.imag)
            divider, right = self.beside(xs, caption.real, -5), self.beside(xs, caption.real, 5)
        else:
            xs = grid.xs(self.seed.y)
            right = self.snap(xs, self.left + 185 * unit, 12)
            divider = self.step(xs, right, -10)
        self.cells |= {"designation": (self.middle, bottom, divider, top), "sheet": (divider, bottom, right, top)}
        return self.left, bottom, right, top

    def _long_form(self, form: str) -> Box:
        columns, head, foot = self._heads(form)
        divider, right = columns[0], columns[-1]
        wall = self.grid.upright(self.middle, self.seed.y)
        expected = wall.start if wall else self.row_foot - (25 if form == "2" else 30) * self.rise
        bottom = self.snap(self.grid.ys((divider + right) / 2), expected, 2)
        if abs(bottom - (self.row_foot - 28 * self.unit)) > 22 * self.unit:  # the wall runs on past the block
            bottom = self.climb(self.grid.ys((divider + right) / 2), self.row_foot, -25 if form == "2" else -30)
        edge, inner = self.grid.ys(right - 1.5 * self.unit), self.grid.ys(self.middle + 1.5 * self.unit)
        floor = self.climb(edge, foot, {"1": -15, "2": -5, "3": -10}[form])
        for name, (start, end) in zip(_HEADS[form], pairwise(columns), strict=True):
            self.cells[name] = start, floor, end, foot
        top = self.climb(inner, head, 15)
        if form == "1":
            floor = self._sheet_row(divider, right, self.climb(edge, floor, -5), floor)
        split = bottom if form == "2" else self.snap(inner, floor, 7)
        lower, upper = (self.middle, bottom, divider, split), (self.middle, split, divider, head)
        if form == "3":
            self.cells |= {"title": lower, "building_name": upper, "site_name": (self.middle, head, right, top)}
            head, top = top, self.climb(inner, top, 10)
        else:
            self.cells |= {"title": upper, "material": lower} if form == "1" else {"title": upper}
        self.cells["designation"] = self.middle, head, right, top
        self.cells["organisation"] = divider, bottom, right, floor
        self._signatures(form, bottom)
        return self.left, bottom, right, top

    def _heads(self, form: str) -> tuple[list[float], float, float]:
        """The walls of the three captioned columns on the right, and the head and foot of their captions."""
        cells = [FORMS[form].cells[f"{kind}_label"] for kind in _HEADS[form]]
        rise = cells[0].y - FORMS[form].cells["change_date_label"].y
        found = [self.caption(kind, c.x + c.width / 2, rise) for kind, c in zip(_HEADS[form], cells, strict=True)]
        levels = [at.imag for at in found if at]
        self.agreeing += len(levels)
        y = sorted(levels)[len(levels) // 2] if levels else self.seed.y + rise * self.rise
        xs = self.grid.xs(y)
        if found[0]:
            columns = [self.beside(xs, found[0].real, -7.5)]
        else:
            columns = [self.snap(xs, self.left + 135 * self.unit, 8)]
        for cell, at in zip(cells, found, strict=True):
            columns.append(self.beside(xs, at.real, cell.width / 2) if at else self.step(xs, columns[-1], cell.width))
        ys = self.grid.ys(columns[-1] - 1.5 * self.unit)
        return columns, self.beside(ys, y, 2.5), self.beside(ys, y, -2.5)

    def _sheet_row(self, left: float, right: float, foot: float, head: float) -> float:
        divider = self.step(self.grid.xs((foot + head) / 2), left, 20)
        self.cells |= {"sheet": (left, foot, divider, head), "sheets": (divider, foot, right, head)}
        return foot

    def _signatures(self, form: str, bottom: float) -> None:
        unit = self.unit
        ys = [y for y in self.grid.ys(self.left + 33 * unit) if bottom + 2 * unit < y < self.row_foot - 2 * unit]
        count = 5 if form == "2" else 6
        if len(ys) < 3:
            self.missed += 1
            ys = [bottom + (self.row_foot - bottom) * index / count for index in range(1, count)]
        xs = self.grid.xs((ys[-1] + self.row_foot) / 2)
        columns = [self.middle]
        for width in (10, 15, 20 if form == "3" else 23):
            columns.insert(0, self.step(xs, columns[0], -width))
        columns.insert(0, self.left)
        for number, (head, foot) in enumerate(pairwise([self.row_foot, *reversed(ys), bottom]), 1):
            for part, (start, end) in zip(("role", "name", "signature", "date"), pairwise(columns), strict=True):
                self.cells[f"{number}_{part}"] = start, foot, end, head
