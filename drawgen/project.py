"""Reading a project file, with its overrides, into checked inputs."""

from collections.abc import Iterable
from copy import deepcopy
from dataclasses import dataclass
from pathlib import Path

from calc.messages import Fault, InputError, refusal
from calc.sections import Section
from drawgen.access import read_text
from drawgen.kinds import KINDS
from drawgen.mending import mended
from drawgen.reading import LARGEST_TOML, Table, checked, override, read_toml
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
    """Slips of typing and faults of the keys are listed together."""
    slips: list[Fault] = []
    _, data = mended(read_text(path, LARGEST_TOML), str(path), slips)
    try:
        project = project_from(data, path.parent, overrides, documents=documents)
    except InputError as error:
        raise InputError(*slips, *error.faults) from None
    if slips:
        raise InputError(*slips)
    return project


def kind_of(data: Table) -> str:
    if str(data.get("format", FORMAT)) != str(FORMAT):
        raise refusal(
            "format",
            f"expected {FORMAT}; a later format needs a later drawgen",
            f"очікується {FORMAT}; новіший формат потребує новішого drawgen",
        )
    if not isinstance(kind := data.get("kind"), str) or kind.strip().lower() not in KINDS:
        known = ", ".join(f'"{name}"' for name in KINDS)
        raise refusal("kind", f"expected one of {known}", f"очікується одне з: {known}")
    return kind.strip().lower()


def project_from(
    given: Table, folder: Path, overrides: Iterable[tuple[str, object]] = (), *, documents: bool = True
) -> Project:
    """From a file's data. `folder` is where the files that it names are sought."""
    data = deepcopy(given)
    for key, value in overrides:
        override(data, key, value)
    kind = kind_of(data)
    data = {name: table for name, table in data.items() if name not in ("format", "kind")}
    faults: list[Fault] = []
    wanted = documents or "document" in data
    document = checked(Document, data.pop("document", {}), ("document",), faults) if wanted else None
    drawings = checked(Drawings, data.pop("drawings", {}), ("drawings",), faults)
    thesis = checked(Thesis, data.pop("thesis", {}), ("thesis",), faults)
    note = checked(NoteSettings, data.pop("note", {}), ("note",), faults)
    inputs = checked(KINDS[kind].inputs, data, (), faults)
    if faults or inputs is None or drawings is None or thesis is None or note is None:
        raise InputError(*faults)
    return Project(folder, kind, inputs, document, drawings, thesis, note)


def read_document(path: Path) -> Document:
    """The `[document]` table alone."""
    faults: list[Fault] = []
    document = checked(Document, read_toml(path).get("document", {}), ("document",), faults)
    if document is None:
        raise InputError(*faults)
    return document
