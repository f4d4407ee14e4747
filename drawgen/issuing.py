"""Issuing a set of documents: specifications are added, sheets gathered and numbered, title blocks filled."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from drawgen.drafting.gathering import gathered
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Sheet
from drawgen.drafting.specification import specification
from drawgen.graphics.shapes import Block, Pen, rectangle
from drawgen.model.assembly import Assembly
from drawgen.stamping import NOTE_NAME, Stamp
from title_blocks.forms import scale_name


def issue(drawings: Sequence[Sheet], register: Register, stamp: Stamp, *, gather: bool) -> list[Sheet]:
    """The whole set in order, framed. Each specification follows its assembly's drawing."""
    sheets = []
    for sheet in drawings:
        sheets.append(sheet)
        for assembly in _assemblies(register.product):
            if sheet.identity == register.drawing(assembly):
                sheets += specification(assembly, register, drawings, _documents(assembly, register, drawings, stamp))
    return list(_framed(gathered(sheets) if gather else sheets, stamp))


def _assemblies(assembly: Assembly) -> Iterator[Assembly]:
    yield assembly
    for row in assembly.listed:
        if isinstance(row.item, Assembly):
            yield from _assemblies(row.item)


def _documents(
    assembly: Assembly, register: Register, drawings: Sequence[Sheet], stamp: Stamp
) -> list[tuple[str, str, str]]:
    own = f"{register.designation_of(assembly)} "
    listed = [
        (s.paper.name, s.identity.designation, s.identity.document_name)
        for s in drawings
        if s.identity.designation.startswith(own)
    ]
    if assembly is not register.product:
        return listed
    calculations = [row for row in listed if row[1].endswith(" РР")]
    return [
        *(row for row in listed if row not in calculations),
        ("A4", stamp.note.designation, NOTE_NAME),
        *calculations,
    ]


def _framed(sheets: Sequence[Sheet], stamp: Stamp) -> Iterator[Sheet]:
    def counted_with(sheet: Sheet) -> str:
        across = stamp.profile.sheet_numbering == "set" and sheet.form in ("1", "3")
        return "" if across else sheet.identity.designation

    for sheet in sheets:
        fellows = [other for other in sheets if counted_with(other) == counted_with(sheet)]
        number = next(index for index, other in enumerate(fellows, 1) if other is sheet)
        cells = {"sheet": str(number) if len(fellows) > 1 else "", "sheets": str(len(fellows)), **sheet.cells}
        cells |= {"stage": stamp.profile.litera} if sheet.form == "3" else {}
        frames = [
            stamp.frame(
                own.form, own.paper, own.identity, {**cells, "scale": scale_name(own.scale) if own.scale else ""}
            ).moved(*at)
            for own, at in sheet.insets or ((sheet, (0.0, 0.0)),)
        ]
        if sheet.insets:
            cuts = [
                rectangle(Pen.FRAME_THIN, x, y, x + own.paper.width, y + own.paper.height)
                for own, (x, y) in sheet.insets
            ]
            frames.append(Block("GATHERED", (rectangle(Pen.FRAME, *sheet.paper.frame), *cuts)))
        yield replace(sheet, frames=tuple(frames))
