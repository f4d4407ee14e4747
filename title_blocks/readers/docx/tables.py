"""A Word table's grid, and its cells with those that are merged made one."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from title_blocks.readers.docx.package import TWIP, Element, child, children, number, text

_SIDES = ("top", "right", "bottom", "left")
_MOST_COLUMNS = 64  # as in Word


@dataclass
class TableCell:
    element: Element
    start: int  # column
    end: int
    row: int
    end_row: int
    ruled_sides: list[int]  # clockwise from the top


def cells_of(table: Element, rows: Sequence[Element], room: float) -> tuple[list[float], list[TableCell]]:
    """The edges of the columns, and the cells."""
    cells: list[TableCell] = []
    above: dict[int, TableCell] = {}
    stated: dict[int, float] = {}
    inner = [text(child(table, "tblPr", "tblBorders", name)) for name in ("insideH", "insideV")]
    for index, row in enumerate(rows):
        column = _count(child(row, "trPr", "gridBefore"), 0)
        for element in (item for name, item in children(row) if name == "tc"):
            properties = child(element, "tcPr")
            end, merge = column + max(_count(child(properties, "gridSpan"), 1), 1), child(properties, "vMerge")
            if merge is not None and text(merge) != "restart" and column in above and above[column].end_row == index:
                above[column].end_row += 1
                above[column].ruled_sides = sorted({*above[column].ruled_sides, *_ruled(inner, properties)})
            else:
                cells.append(TableCell(element, column, end, index, index + 1, _ruled(inner, properties)))
                above[column] = cells[-1]
            if end == column + 1 and text(width := child(properties, "tcW"), "type") == "dxa":
                stated[column] = max(stated.get(column, 0), number(width, "w") * TWIP)
            column = end
    grid = child(table, "tblGrid")
    widths = [] if grid is None else [number(item, "w") * TWIP for name, item in children(grid) if name == "gridCol"]
    count = max((cell.end for cell in cells), default=0)
    if len(widths) < count or len(set(widths)) == 1:  # programs other than Word leave the grid unset
        widths = [stated.get(column) or (widths[column:] or [room / count])[0] for column in range(count)]
    return [0, *accumulate(widths)], cells


def _count(element: Element | None, default: int) -> int:
    return min(max(int(number(element, default=default)), 0), _MOST_COLUMNS)


def _ruled(inner: list[str], properties: Element | None) -> list[int]:
    """A side that no setting speaks of counts as ruled, since a table's style may rule it."""
    borders = child(properties, "tcBorders")
    return [
        index
        for index, side in enumerate(_SIDES)
        if (inner[index % 2] if (border := child(borders, side)) is None else text(border)) not in ("nil", "none")
    ]
