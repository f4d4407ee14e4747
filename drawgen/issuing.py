"""Issuing a set of documents: specifications are added, sheets gathered and numbered, title blocks filled."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calc.messages import Fault, InputError, Message, refusal
from drawgen import fonts
from drawgen.drafting.frames import frame_block
from drawgen.drafting.gathering import gathered
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Identity, Sheet, written_mass
from drawgen.drafting.specification import specification
from drawgen.graphics.shapes import Block, Pen, rectangle
from drawgen.model.assembly import Assembly
from drawgen.project import Project
from drawgen.settings import Document
from title_blocks.forms import FORMS, Paper, paper, scale_name
from title_blocks.profiles import ROLES, Profile, load_profile
from title_blocks.wording import BlockError

NOTE_NAME = "Пояснювальна записка"


@dataclass(frozen=True)
class Stamp:
    """What every title block of a project says."""

    document: Document
    profile: Profile

    @property
    def note(self) -> Identity:
        return Identity("note", "note", f"{self.document.designation} ПЗ", self.document.title, NOTE_NAME)

    def caption(self, role: str) -> str:
        own = getattr(self.document.captions, role) or self.profile.roles.get(role)
        return own or FORMS["1"].cells[f"{role}_role"].caption

    def frame(
        self, form: str, sheet: Paper, identity: Identity, cells: dict[str, str], *, margin_graphs: bool = True
    ) -> Block:
        document = self.document
        values = {
            "designation": identity.designation,
            "title": identity.title,
            "document_name": identity.document_name,
            "material": identity.material,
            "mass": written_mass(identity.mass) if identity.mass else "",
            "organisation": document.organisation,
            "litera_2": self.profile.litera,
            **cells,
        }
        for role in ROLES:
            name = getattr(document, role)
            date = document.date.strftime("%d.%m.%y") if name and document.date else ""
            values |= {f"{role}_role": self.caption(role), f"{role}_name": name, f"{role}_date": date}
        return frame_block(form, sheet, values, margin_graphs=margin_graphs)


def stamp_for(project: Project) -> Stamp:
    """Refuses, before any work is done, text that no font has or no cell holds."""
    assert project.document
    document = project.document
    try:
        profile = load_profile(document.profile, project.folder)
    except BlockError as error:
        raise InputError(
            Fault(f"document.profile: {error.subject}", Message(error.wording.en, error.wording.uk))
        ) from None
    stamp = Stamp(document, profile if document.litera is None else replace(profile, litera=document.litera))
    if code := re.search(r"(?<=\d) ?(СК|СБ|ПЗ|МК|ВЗ|ЗВ|РР|Г3)$", document.designation):
        raise refusal(
            "document.designation",
            f'expected no document code: each document gets its own, so leave out "{code[1]}"',
            f'очікується без коду документа: кожен документ дістає свій, тож приберіть "{code[1]}"',
        )
    texts = {name: value for name, value in vars(document).items() if isinstance(value, str) and name != "profile"}
    texts |= {f"captions.{role}": stamp.caption(role) for role in ROLES} | {"litera": stamp.profile.litera}
    for name, text in texts.items():
        if absent := fonts.missing(text):
            raise refusal(f"document.{name}", f"the fonts have no {absent!r}", f"у шрифтах немає {absent!r}")
    try:
        for form in ("1", "2", "2a"):
            stamp.frame(form, paper("A4"), replace(stamp.note, designation=f"{document.designation}.000 СК"), {})
    except BlockError as error:
        role, _, part = error.subject.rpartition("_")
        key = {"name": role, "role": f"captions.{role}", "2": "litera"}.get(part, error.subject)
        if (key == "litera" and document.litera is None) or (part == "role" and not getattr(document.captions, role)):
            key = "profile"
        raise refusal(
            f"document.{key}", error.wording.en.replace(".000 СК", ""), error.wording.uk.replace(".000 СК", "")
        ) from None
    return stamp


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
        across = stamp.profile.sheet_numbering == "set" and sheet.form == "1"
        return "" if across else sheet.identity.designation

    for sheet in sheets:
        fellows = [other for other in sheets if counted_with(other) == counted_with(sheet)]
        number = next(index for index, other in enumerate(fellows, 1) if other is sheet)
        cells = {"sheet": str(number) if len(fellows) > 1 else "", "sheets": str(len(fellows))}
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
