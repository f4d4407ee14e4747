"""The code at the end of a designation, and what kind of document it names."""

import re
import tomllib
from functools import lru_cache
from importlib.resources import files
from typing import NamedTuple

from title_blocks.captions import cyrillic


class Document(NamedTuple):
    name: str
    pattern: str
    codes: list[str]
    scaled: bool


_DATA = tomllib.loads(files("title_blocks").joinpath("data/codes.toml").read_text("utf-8"))
DOCUMENTS = [Document(*entry) for entry in _DATA["documents"]]
DIAGRAM_KINDS: dict[str, str] = _DATA["diagram_kinds"]
DIAGRAM_TYPES: dict[str, str] = _DATA["diagram_types"]
_BY_CODE = {code: document for document in DOCUMENTS for code in document.codes}
_CODE = re.compile(r"(?<=\d)[\s.\-–—]*([А-ЯІЇЄ]{1,3}\d{0,2}(?:(?<=\d)\.\d)?)$")
_DIAGRAM = re.compile(f"(П?)([{''.join(DIAGRAM_KINDS)}])([{''.join(DIAGRAM_TYPES)}])(?:\\.\\d)?")
_NUMBERED = re.compile(r"(ТБ|РР|Д|І|И)\d{0,2}")  # tables, calculations, other documents and instructions


@lru_cache(maxsize=1024)
def split(designation: str) -> tuple[str, str]:
    """The product's designation and the document's code, with Latin look-alikes read as Cyrillic."""
    text = cyrillic(designation)
    found = _CODE.search(text)
    return (text[: found.start()], found[1]) if found else (text, "")


def diagram(code: str) -> tuple[str, str] | None:
    """Its kind and its type."""
    found = _DIAGRAM.fullmatch(code)
    return (found[2], found[3]) if found else None


def is_known(code: str) -> bool:
    return code in _BY_CODE or bool(diagram(code) or _NUMBERED.fullmatch(code))


def is_scaled(code: str) -> bool:
    """An unknown code, or none, is taken for a drawing's."""
    return _BY_CODE[code].scaled if code in _BY_CODE else not is_known(code)


def is_assembly(code: str) -> bool:
    return code in DOCUMENTS[0].codes


@lru_cache(maxsize=256)
def named_in(title: str) -> Document | None:
    words = cyrillic(title).lower()
    return next((document for document in DOCUMENTS if document.pattern and re.search(document.pattern, words)), None)
