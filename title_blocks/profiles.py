"""Profiles: a department's rules for title blocks, in TOML."""

import re
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from importlib.resources import files
from pathlib import Path
from typing import Any

from title_blocks.decoding import decoded
from title_blocks.rules.catalogue import RULES
from title_blocks.wording import BlockError

BUILT_IN = ("eskd", "textbook")
ROLES = ("developed", "checked", "tech_control", "extra", "norm_control", "approved")
REQUIRABLE = ("mass", "litera", "stage", *(f"{role}_{part}" for role in ROLES for part in ("name", "date")))
_FORMAT = 1
_LARGEST_FILE = 100_000


@dataclass(frozen=True)
class Profile:
    litera: str = ""
    sheet_numbering: str = "document"  # or "set": drawings are counted across the whole graphic part
    gather_parts: bool = False
    designation_pattern: str = ""  # a regular expression for the designation without its document code
    designation_example: str = ""
    roles: Mapping[str, str] = field(default_factory=dict)  # captions in place of the form's own
    chapter_blocks: bool = False  # form 2 on the first page of each chapter of a note
    heading_stop: bool = False  # "2.3." for "2.3"
    title_page: Sequence[Mapping[str, Any]] = field(default_factory=list)  # lines, which the note checks
    assignment: Sequence[Mapping[str, Any]] = field(default_factory=list)
    required: Sequence[str] = field(default_factory=list)  # cells that must be filled besides the usual
    document_codes: Sequence[str] = field(default_factory=list)  # a department's own, besides the standards'
    rules: Mapping[str, str] = field(default_factory=dict)  # "off", "warning" or "error" by the rule's name

    def allows(self, designation: str) -> bool:
        pattern = rf"(?:{self.designation_pattern})(?: ?[А-ЯІЇЄ]{{1,2}}\d{{0,2}})?"
        return not self.designation_pattern or re.fullmatch(pattern, designation) is not None


def load_profile(name: str, folder: Path = Path()) -> Profile:
    """A built-in profile by name, or a user's file by its path from `folder`."""
    if name in BUILT_IN:
        return _profile(
            name, tomllib.loads(files("title_blocks").joinpath(f"data/profiles/{name}.toml").read_text("utf-8"))
        )
    try:
        with (folder / name).open("rb") as file:
            return _profile(name, tomllib.loads(decoded(file.read(_LARGEST_FILE))))
    except OSError:
        known = ", ".join(BUILT_IN)
        raise BlockError(
            name, f"expected a profile's file, or one of {known}", f"очікується файл профілю або одне з: {known}"
        ) from None
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise BlockError(name, f"not TOML: {error}", f"це не TOML: {error}") from None


def _profile(name: str, data: dict[str, Any]) -> Profile:
    def refuse(key: str, en: str, uk: str) -> BlockError:
        return BlockError(f"{name}: {key}", f"expected {en}", f"очікується {uk}")

    if data.pop("format", _FORMAT) != _FORMAT:
        raise refuse(
            "format",
            f"{_FORMAT}; a later format needs a later drawgen",
            f"{_FORMAT}; новіший потребує новішого drawgen",
        )
    defaults = vars(Profile())
    for key, value in data.items():
        if key not in defaults:
            raise refuse(key, f"one of the keys {', '.join(defaults)}", f"один із ключів {', '.join(defaults)}")
        if type(value) is not type(defaults[key]):
            en, uk = {
                str: ("text", "текст"),
                bool: ("true or false", "true або false"),
                list: ("a list", "список"),
            }.get(type(defaults[key]), ("a table", "таблиця"))
            raise refuse(key, en, uk)
    profile = Profile(**data)
    if profile.sheet_numbering not in ("document", "set"):
        raise refuse("sheet_numbering", '"document" or "set"', '"document" або "set"')
    for role, caption in profile.roles.items():
        if role not in ROLES or not isinstance(caption, str):
            raise refuse(
                f"roles.{role}", f"a caption for one of {', '.join(ROLES)}", f"напис для одного з: {', '.join(ROLES)}"
            )
    for rule, level in profile.rules.items():
        if rule not in RULES:
            raise refuse(f"rules.{rule}", f"one of the rules {', '.join(RULES)}", f"одне з правил {', '.join(RULES)}")
        if level not in ("off", "warning", "error"):
            raise refuse(f"rules.{rule}", '"off", "warning" or "error"', '"off", "warning" або "error"')
    if not all(isinstance(cell, str) and cell in REQUIRABLE for cell in profile.required):
        raise refuse("required", f"some of {', '.join(REQUIRABLE)}", f"щось із: {', '.join(REQUIRABLE)}")
    if not all(isinstance(code, str) for code in profile.document_codes):
        raise refuse("document_codes", 'texts, such as "СП"', 'тексти, як-от "СП"')
    try:
        profile.allows("")
    except re.error as error:
        raise refuse("designation_pattern", f"a regular expression ({error})", f"регулярний вираз ({error})") from None
    return profile
