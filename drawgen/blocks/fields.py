"""The fields that a user sets in a title block, checked and turned into its cells."""

import difflib
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from calc.keys import Day, Line
from calc.messages import Fault, InputError, Message, refusal
from drawgen import fonts
from title_blocks.forms import FORMS
from title_blocks.profiles import ROLES, Profile
from title_blocks.wording import BlockError

_CELLS = {
    **{
        name: name
        for name in (
            *("designation", "title", "document_name", "organisation", "sheet", "sheets"),
            *("material", "mass", "scale", "litera", "stage", "site_name", "building_name"),
        )
    },
    **{role: f"{role}_name" for role in ROLES},
    **{f"{role}_name": f"{role}_name" for role in ROLES},  # as an audit calls it
    **{f"{role}_date": f"{role}_date" for role in ROLES},
    **{f"{role}_caption": f"{role}_role" for role in ROLES},
}
FIELDS = (*_CELLS, "date")


def cells_from(fields: Mapping[str, object]) -> dict[str, str]:
    """By the forms' names for them. "date" stands beside each name that is given and has no date of its own."""
    cells, faults = {}, []
    for key, typed in fields.items():
        try:
            cells[_CELLS.get(key, key)] = _value(key, typed)
        except InputError as error:
            faults += [Fault(key, fault.message) for fault in error.faults]
    if faults:
        raise InputError(*faults)
    return cells


def _value(key: str, typed: object) -> str:
    if key not in FIELDS:
        close = difflib.get_close_matches(key, FIELDS, 1)
        en, uk = (
            (f'did you mean "{close[0]}"?', f'можливо, "{close[0]}"?')
            if close
            else (f"expected one of {', '.join(FIELDS)}", f"очікується одне з: {', '.join(FIELDS)}")
        )
        raise refusal(key, f"unknown field; {en}", f"невідоме поле; {uk}")
    if key.endswith("date") and typed != "":
        return Day("", "").read(typed).strftime("%d.%m.%y")
    number = isinstance(typed, int | float) and not isinstance(typed, bool)
    if isinstance(typed, str) and len(typed) > 500:
        raise refusal(key, "is over 500 characters", "довше за 500 знаків")
    text = Line("", "").read(f"{typed:g}".replace(".", ",") if number else typed)
    text = re.sub("[⌀∅]", "Ø", text)
    if absent := fonts.missing(text):
        raise refusal(key, f"the fonts have no {absent!r}", f"у шрифтах немає {absent!r}")
    return text


def dated(cells: Mapping[str, str], signed: Mapping[str, str]) -> dict[str, str]:
    """With the common date beside each name of `signed`."""
    roles = [role for role in ROLES if "date" in cells and signed.get(f"{role}_name")]
    return {f"{role}_date": cells["date"] for role in roles} | {
        cell: text for cell, text in cells.items() if cell != "date"
    }


def for_new_block(cells: Mapping[str, str], profile: Profile, form: str) -> dict[str, str]:
    """The profile's litera and captions stand where the user has set none."""
    values = {
        "litera": profile.litera,
        **{f"{role}_role": text for role, text in profile.roles.items()},
        **dated(cells, cells),
    }
    litera = values.pop("litera")
    return values | ({"litera_2": litera} if "litera_2" in FORMS[form].cells else {})


def project_fields(path: Path, *, note: bool) -> dict[str, object]:
    """Those of a project file's `[document]`."""
    from drawgen.project import read_document
    from drawgen.stamping import NOTE_NAME

    document = read_document(path)
    fields: dict[str, object] = {key: value for key, value in vars(document).items() if key in FIELDS and value}
    fields |= {f"{role}_caption": caption for role, caption in vars(document.captions).items() if caption}
    return fields | ({"designation": f"{document.designation} ПЗ", "document_name": NOTE_NAME} if note else {})


@contextmanager
def as_input_error() -> Iterator[None]:
    """For text that does not fit its cell, a bad profile, or a path that is not there."""
    try:
        yield
    except BlockError as error:
        key = next((key for key, cell in _CELLS.items() if cell == error.subject.removesuffix("_2")), error.subject)
        raise InputError(Fault(key, Message(error.wording.en, error.wording.uk))) from None


def check_form(form: str) -> str:
    if (name := str(form).lower().replace("а", "a")) not in FORMS:
        raise refusal("form", f"expected one of {', '.join(FORMS)}", f"очікується одне з: {', '.join(FORMS)}")
    return name
