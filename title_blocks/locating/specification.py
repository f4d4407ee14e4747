"""The rows of a specification that stands above a block."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise

from title_blocks.blocks import Listed
from title_blocks.locating.cells import shared, text_of
from title_blocks.locating.view import Grid, View, Wall, touching
from title_blocks.readers.page import Box, Caption


def listed_above(
    view: View, block: Box, captions: Sequence[Caption], level: Sequence[Wall], plumb: Sequence[Wall]
) -> tuple[Listed, ...]:
    left, _, right, floor = block
    unit = (right - left) / 185

    def head(kind: str, start: float, end: float) -> Caption | None:
        near = (c for c in captions if c.kind == kind and start < (c.at.real - left) / unit < end)
        return min((c for c in near if 0 < c.at.imag - floor < 300 * unit), key=lambda c: c.at.imag, default=None)

    designation, name = head("designation", 25, 85), head("name", 95, 150)
    if not (designation and name and abs(designation.at.imag - name.at.imag) < 5 * unit):
        return ()
    ceiling = designation.at.imag
    grid = Grid(
        touching(level, floor - unit, ceiling, left, right), touching(plumb, left - unit, right, floor, ceiling), unit
    )
    xs = grid.xs(ceiling)
    before = [x for x in xs if x < designation.at.real]
    after = [x for x in xs if x > designation.at.real]
    if len(before) < 4 or len(after) < 2:  # a list of elements or a schedule has other columns
        return ()
    columns = {
        "format": before[-4:-2],
        "position": before[-2:],
        "designation": (before[-1], after[0]),
        "name": after[:2],
    }
    runs = sorted(view.runs((left, floor, right, ceiling)), key=lambda run: run.hold.imag)
    heights = [run.hold.imag for run in runs]
    records: list[dict[str, str]] = []
    open_record = False
    for top, bottom in pairwise(sorted({floor, *grid.ys(designation.at.real)}, reverse=True)):
        held = shared(
            runs[bisect_left(heights, bottom) : bisect_left(heights, top)],
            {key: (start, bottom, end, top) for key, (start, end) in columns.items()},
            unit,
        )
        row = {key: text_of(held.get(key, ())) for key in columns}
        if not any(map(str.isdigit, row["designation"])):  # the head of a second table
            row["designation"] = ""
        if row["designation"]:
            records.append(row)
        elif open_record and row["name"] and not row["position"]:
            records[-1]["name"] += " " + row["name"]
            continue
        open_record = bool(row["designation"])
    return tuple(Listed(**record) for record in records)
