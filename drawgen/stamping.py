"""What every title block of a project says."""

import re
from dataclasses import dataclass, replace
from pathlib import Path

from calc.messages import Fault, InputError, Message, refusal
from calc.printing import written_mass
from drawgen import fonts
from drawgen.access import admit, read_whole
from drawgen.drafting.frames import frame_block
from drawgen.drafting.sheet import Identity
from drawgen.graphics.shapes import Block
from drawgen.settings import Document
from title_blocks.forms import FORMS, Paper, paper
from title_blocks.profiles import BUILT_IN, ROLES, Profile, load_profile
from title_blocks.wording import BlockError

NOTE_NAME = "Пояснювальна записка"


@dataclass(frozen=True)
class Stamp:
    document: Document
    profile: Profile

    @property
    def note(self) -> Identity:
        own = self.document.designation
        return Identity(
            "note", "note", own if not own or own.endswith("ПЗ") else f"{own} ПЗ", self.document.title, NOTE_NAME
        )

    def caption(self, role: str) -> str:
        own = getattr(self.document.captions, role) or self.profile.roles.get(role)
        return own or FORMS["1"].cells[f"{role}_role"].caption

    def values(self, identity: Identity) -> dict[str, str]:
        document = self.document
        values = {
            "designation": identity.designation,
            "title": identity.title,
            "document_name": identity.document_name,
            "material": identity.material,
            "mass": written_mass(identity.mass) if identity.mass else "",
            "organisation": document.organisation,
            "litera_2": self.profile.litera,
        }
        for role in ROLES:
            name = getattr(document, role)
            date = document.date.strftime("%d.%m.%y") if name and document.date else ""
            values |= {f"{role}_role": self.caption(role), f"{role}_name": name, f"{role}_date": date}
        return values

    def frame(self, form: str, sheet: Paper, identity: Identity, cells: dict[str, str]) -> Block:
        return frame_block(form, sheet, self.values(identity) | cells)


def stamp_for(document: Document, folder: Path, *, coded: bool = False) -> Stamp:
    """Refuses, before any work is done, text that no font has or no cell holds.

    A `coded` designation is one document's own, and may end in its code.
    """
    if document.profile not in BUILT_IN and admit(folder / document.profile).is_file():
        read_whole(folder / document.profile, 10**6)  # so that it is watched like any other input
    try:
        profile = load_profile(document.profile, folder)
    except BlockError as error:
        raise InputError(
            Fault(f"document.profile: {error.subject}", Message(error.wording.en, error.wording.uk))
        ) from None
    stamp = Stamp(document, profile if document.litera is None else replace(profile, litera=document.litera))
    if not coded and (code := re.search(r"(?<=\d) ?(СК|СБ|ПЗ|МК|ВЗ|ЗВ|РР|Г3)$", document.designation)):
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
