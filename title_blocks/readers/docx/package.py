"""The XML parts of a Word file, and small helpers for reading them."""

import io
import posixpath
import re
import zipfile
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any

from lxml import etree

from title_blocks import limits
from title_blocks.readers.page import UnreadableError, over_limit
from title_blocks.sources import member

Element = etree._Element

TWIP, EMU = 25.4 / 1440, 1 / 36000  # in millimetres
_OLE = b"\xd0\xcf\x11\xe0"
_UNSEEN = {"Fallback", "del", "moveFrom"}
_WRAPPERS = {"sdt", "sdtContent", "customXml", "ins", "moveTo", "smartTag", "hyperlink", "AlternateContent", "Choice"}


class Package:
    def __init__(self, content: bytes) -> None:
        if content.startswith(_OLE):
            raise UnreadableError(
                "encrypted, or in Word's old format; save a copy as .docx with no password",
                "зашифрований або у старому форматі Word; збережіть копію як .docx без пароля",
            )
        self._archive = zipfile.ZipFile(io.BytesIO(content))
        self._expanded = 0
        main = next(
            (name for kind, name in self._related("").values() if kind == "officeDocument"), "word/document.xml"
        )
        self._relations = self._related(main)
        document = self.part(main)
        if document is None or (body := child(document, "body")) is None:
            raise UnreadableError("not a Word document", "це не документ Word")
        self.body = body

    def part(self, name: str) -> Element | None:
        if name not in self._archive.NameToInfo:
            return None
        self._expanded += self._archive.getinfo(name).file_size
        if self._expanded > limits.FILE_BYTES:
            raise over_limit(limits.FILE_BYTES // 10**6, "MB of expanded text", "МБ розпакованого тексту")
        parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
        return etree.fromstring(member(self._archive, self._archive.getinfo(name)), parser)

    def _related(self, name: str) -> dict[str, tuple[str, str]]:
        folder, file = posixpath.split(name)
        relations = self.part(posixpath.join(folder, "_rels", f"{file}.rels"))
        return {
            relation.get("Id", ""): (
                relation.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, relation.get("Target", ""))).lstrip("/"),
            )
            for relation in (() if relations is None else relations)
        }

    def by_id(self, identifier: str) -> Element | None:
        return self.part(self._relations[identifier][1]) if identifier in self._relations else None

    def by_kind(self, kind: str) -> Element | None:
        return next((self.part(name) for own, name in self._relations.values() if own == kind), None)


def name_of(element: Element) -> str:
    """Without its namespace, which differs between Word's strict and transitional files."""
    return _local(element.tag)


_local: Callable[[Any], str] = lru_cache(maxsize=1024)(lambda name: str(name).rpartition("}")[2])


def children(element: Element) -> Iterator[tuple[str, Element]]:
    """Those that print, with content controls and tracked changes unwrapped."""
    for item in element:
        if (name := _local(item.tag)) in _WRAPPERS:
            yield from children(item)
        elif name not in _UNSEEN:
            yield name, item


def child(element: Element | None, *names: str) -> Element | None:
    for name in names:
        for item in () if element is None else element:
            if _local(item.tag) == name:
                element = item
                break
        else:
            return None
    return element


def text(element: Element | None, attribute: str = "val") -> str:
    for key, value in () if element is None else element.items():
        if _local(key) == attribute:
            return str(value)
    return ""


def number(element: Element | None, attribute: str = "val", default: float = 0.0) -> float:
    found = re.fullmatch(r"-?\d{1,12}(\.\d*)?", text(element, attribute))
    return float(found[0]) if found else default


def is_on(element: Element | None) -> bool:
    return element is not None and text(element) not in ("0", "false", "off")
