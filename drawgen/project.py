"""Reading a project file, with its overrides, into checked inputs."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from calc.keys import Section
from calc.messages import Fault, InputError, refusal
from drawgen.kinds import KINDS
from drawgen.reading import checked, override, read_toml
from drawgen.settings import Document, Drawings, NoteSettings, Thesis

FORMAT = 1


@dataclass(frozen=True)
class Project:
    folder: Path
    kind: str
    inputs: Section
    document: Document | None  # a calculation alone needs none
    drawings: Drawings
    thesis: Thesis
    note: NoteSettings


def read_project(path: Path, overrides: Iterable[tuple[str, object]] = (), *, documents: bool = True) -> Project:
    data = read_toml(path)
    for key, value in overrides:
        override(data, key, value)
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
    document = checked(Document, data.pop("document", {}), ("document",), faults) if wanted else None
    drawings = checked(Drawings, data.pop("drawings", {}), ("drawings",), faults)
    thesis = checked(Thesis, data.pop("thesis", {}), ("thesis",), faults)
    note = checked(NoteSettings, data.pop("note", {}), ("note",), faults)
    inputs = checked(KINDS[kind].inputs, data, (), faults)
    if faults or inputs is None or drawings is None or thesis is None or note is None:
        raise InputError(*faults)
    return Project(path.parent, kind, inputs, document, drawings, thesis, note)


def read_document(path: Path) -> Document:
    """The `[document]` table alone."""
    faults: list[Fault] = []
    document = checked(Document, read_toml(path).get("document", {}), ("document",), faults)
    if document is None:
        raise InputError(*faults)
    return document
