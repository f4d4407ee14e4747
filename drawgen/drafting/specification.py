"""The specification of an assembly (GOST 2.106, forms 1 and 1a), on as many A4 sheets as it takes."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, groupby

from calc.printing import written_mass
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Identity, Sheet
from drawgen.fonts import lettering_width
from drawgen.graphics.lettering import cell
from drawgen.graphics.shapes import Pen, Shape, Text, line
from drawgen.model.assembly import Assembly, Category, Entry, Part
from title_blocks.fitting import SLACK, wrap
from title_blocks.forms import FORMS, TABLES, paper

_HEAD, _ROW, _HEIGHT = 15.0, 8.0, 3.5
_NARROWING = 0.85  # a name is narrowed this far before it wraps
_COLUMNS = TABLES["specification"]
_PAPER = paper("A4")

Row = dict[str, str]  # by column; a section's head is under "heading"


def specification(
    assembly: Assembly, register: Register, drawn: Sequence[Sheet], documents: Sequence[tuple[str, str, str]]
) -> list[Sheet]:
    """`documents` are the format, designation and name of each; `drawn` gives the formats of the parts' drawings."""
    formats = {sheet.identity.designation: sheet.paper.name for sheet in drawn}
    sections = {"Документація": [{"format": size, "designation": code, "name": name} for size, code, name in documents]}
    for category, rows in groupby(assembly.listed, key=lambda row: row.item.category):
        sections[category.value] = [_item(row, assembly.positions[row.item.key], register, formats) for row in rows]
    stem = "specification" if assembly is register.product else f"{assembly.key}-specification".replace("_", "-")
    identity = Identity("specification", stem, register.designation_of(assembly), register.title_of(assembly))
    return [
        Sheet(identity, _PAPER, tuple(_ruled(rows, form)), form=form, listing={} if number else sections)
        for number, rows in enumerate(_pages(sections))
        for form in ["2a" if number else "2"]
    ]


def _wrapped(record: Row) -> list[Row]:
    width = next(column.width for column in _COLUMNS if column.name == "name") - 2.5
    head, *rest = wrap(record["name"], width / (_HEIGHT * _NARROWING * SLACK), lettering_width)
    return [{**record, "name": head}, *({"name": text} for text in rest)]


def _item(row: Entry, position: int, register: Register, formats: dict[str, str]) -> Row:
    item, designation = row.item, register.designation_of(row.item)
    cells = {"position": str(position), "designation": designation, "quantity": str(row.quantity)}
    mass = f"{written_mass(item.mass)} кг"
    if not isinstance(item, Part):
        return dict(name=item.name, format=_PAPER.name, **cells)
    if item.category is not Category.PART:
        return dict(name=item.name, note=mass if item.estimated_mass else "", **cells)
    if designation in formats:
        return dict(name=item.name, format=formats[designation], **cells)
    return dict(name=f"{item.name}\n{item.material.name}\n{item.size}", format="БК", note=mass, **cells)


def _capacity(form: str) -> int:
    _, bottom, _, top = _PAPER.frame
    return int((top - bottom - _HEAD - FORMS[form].height) // _ROW)


def _pages(sections: dict[str, list[Row]]) -> list[list[Row]]:
    """A record is never split, and a head never stands without its first record."""
    pages: list[list[Row]] = [[]]
    for heading, (first, *rest) in sections.items():
        for record in ([{}, {"heading": heading}, {}, *_wrapped(first)], *map(_wrapped, rest)):
            if len(pages[-1]) + len(record) > _capacity("2a" if len(pages) > 1 else "2"):
                pages.append([])
            pages[-1] += record
    return pages


def _ruled(rows: list[Row], form: str) -> Iterator[Shape]:
    left, bottom, right, top = _PAPER.frame
    edges, floor = (
        [left + x for x in (0, *accumulate(column.width for column in _COLUMNS))],
        bottom + FORMS[form].height,
    )
    yield line(Pen.FRAME, (left, top - _HEAD), (right, top - _HEAD))
    yield from (line(Pen.FRAME, (x, top), (x, floor)) for x in edges[1:-1])
    yield from (
        line(Pen.FRAME_THIN, (left, y := top - _HEAD - _ROW * i), (right, y)) for i in range(1, _capacity(form))
    )
    for column, x in zip(_COLUMNS, edges, strict=False):
        if column.width <= 10:
            yield Text(column.caption, (x + column.width / 2, top - _HEAD / 2), 2.5, rotation=90)
        else:
            yield from cell(column.caption, (x, top - _HEAD, x + column.width, top))
        for index, row in enumerate(rows):
            box = x, top - _HEAD - _ROW * (index + 1), x + column.width, top - _HEAD - _ROW * index
            yield from cell(row.get(column.name, ""), box, centred=column.name not in ("designation", "name"))
            if column.name == "name" and "heading" in row:
                (head,) = cell(row["heading"], box)
                (x0, y0), (x1, _), *_ = head.corners(1)
                yield from (head, line(Pen.THIN, (x0, y0 - 0.3), (x1, y0 - 0.3)))
