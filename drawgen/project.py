"""Reading a project file, with its overrides, into checked inputs."""

import codecs
import difflib
import re
import tomllib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from calc.keys import Section
from calc.messages import Fault, InputError, Message, refusal
from drawgen.kinds import KINDS
from drawgen.settings import Document, Drawings

FORMAT = 1
_LARGEST_FILE = 1_000_000

Table = dict[str, Any]
S = TypeVar("S", bound=Section)


@dataclass(frozen=True)
class Project:
    folder: Path
    kind: str
    inputs: Section
    document: Document | None  # a calculation alone needs none
    drawings: Drawings


def read_project(path: Path, overrides: Iterable[tuple[str, object]] = (), *, documents: bool = True) -> Project:
    data = _parsed(path)
    for key, value in overrides:
        _override(data, key, value)
    if str(data.pop("format", FORMAT)) != str(FORMAT):
        raise refusal(
            "format",
            f"expected {FORMAT}; a later format needs a later drawgen",
            f"очікується {FORMAT}; новіший формат потребує новішого drawgen",
        )
    kind = data.pop("kind", None)
    if not isinstance(kind, str) or kind not in KINDS:
        known = ", ".join(f'"{name}"' for name in KINDS)
        raise refusal("kind", f"expected one of {known}", f"очікується одне з: {known}")
    faults: list[Fault] = []
    wanted = documents or "document" in data
    document = _checked(Document, data.pop("document", {}), ("document",), faults) if wanted else None
    drawings = _checked(Drawings, data.pop("drawings", {}), ("drawings",), faults)
    inputs = _checked(KINDS[kind].inputs, data, (), faults)
    if faults or inputs is None or drawings is None:
        raise InputError(*faults)
    return Project(path.parent, kind, inputs, document, drawings)


def read_document(path: Path) -> Document:
    """The `[document]` table alone."""
    faults: list[Fault] = []
    document = _checked(Document, _parsed(path).get("document", {}), ("document",), faults)
    if document is None:
        raise InputError(*faults)
    return document


def _parsed(path: Path) -> Table:
    try:
        with path.open("rb") as file:
            raw = file.read(_LARGEST_FILE + 1)
    except OSError as error:
        raise refusal(
            str(path), f"cannot be read: {error.strerror}", f"не вдається прочитати: {error.strerror}"
        ) from None
    if len(raw) > _LARGEST_FILE:
        raise refusal(str(path), "is over 1 MB, too large for a project file", "більший за 1 МБ: це не файл проєкту")
    text = _decoded(raw)
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        place, lines = re.search(r"line (\d+)", str(error)), text.split("\n")
        line = f"\n    {lines[int(place[1]) - 1].strip()[:120]!r}" if place else ""
        raise refusal(
            str(path),
            f"is not TOML: {error}. Text, and a number with a unit or a "
            f'decimal comma, go in straight quotes: "0,8"{line}',
            f'це не TOML: {error}. Текст і число з одиницею чи десятковою комою пишуть у прямих лапках: "0,8"{line}',
        ) from None


def _decoded(raw: bytes) -> str:
    """UTF-8 or UTF-16 as Windows editors save them; what is neither is taken for Windows-1251."""
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return raw.decode("utf-16", "replace")
    try:
        return raw.decode("utf-8-sig")
    except UnicodeDecodeError:
        return raw.decode("cp1251", "replace")


def _override(data: Table, key: str, value: object) -> None:
    """An empty value takes the key out."""
    *tables, last = key.strip().split(".")
    for name in tables:
        data = data.setdefault(name, {})
        if not isinstance(data, dict):
            raise refusal(key, f'"{name}" is a value, not a table', f'"{name}" є значенням, а не таблицею')
    if value != "":
        data[last] = value
    elif data.pop(last, None) is None:
        raise refusal(
            key,
            "an empty value takes a key out, and the file has no such key",
            "порожнє значення вилучає ключ, а такого у файлі немає",
        )


def _checked(model: type[S], data: object, prefix: tuple[str, ...], faults: list[Fault]) -> S | None:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        faults += _faults(model, error, prefix)
        return None


def _faults(model: type[Section], error: ValidationError, prefix: tuple[str, ...]) -> Iterator[Fault]:
    for problem in error.errors():
        place = tuple(map(str, problem["loc"]))
        key, cause = ".".join((*prefix, *place)), problem.get("ctx", {}).get("error")
        table = model
        for name in place[:-1]:
            table = table.tables()[name]
        if isinstance(cause, InputError):
            yield from (Fault(".".join(filter(None, (key, fault.key))), fault.message) for fault in cause.faults)
        elif problem["type"] == "extra_forbidden":
            yield Fault(
                key,
                _unknown(place[-1], [*table.model_fields, *(() if prefix or place[1:] else ("document", "drawings"))]),
            )
        elif problem["type"] == "missing" and (asked := table.keys().get(place[-1])):
            yield Fault(
                key,
                Message(
                    f'is required: {asked.en}, such as "{asked.example}"',
                    f'потрібно задати: {asked.uk}, наприклад "{asked.example}"',
                ),
            )
        else:
            yield Fault(key, Message(f"expected a table, [{key}]", f"очікується таблиця [{key}]"))


def _unknown(name: str, known: list[str]) -> Message:
    if close := difflib.get_close_matches(name, known, 1):
        return Message(f'unknown key; did you mean "{close[0]}"?', f'невідомий ключ; можливо, "{close[0]}"?')
    return Message(
        f"unknown key; expected one of {', '.join(known)}", f"невідомий ключ; очікується один із: {', '.join(known)}"
    )
