"""What `drawgen new` writes: a commented project file made from the input models, or a sample."""

import datetime
import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from calc.keys import Amount, Choice, Count, Key, Several
from calc.messages import Language, refusal
from calc.sections import Section
from calc.units import unit
from drawgen.kinds import KINDS
from drawgen.project import FORMAT
from drawgen.settings import SHARED_TABLES, Document

_OPENING = {
    "en": "A key that is commented out shows its default, or an example if it has none.",
    "uk": "Закоментований ключ показує типове значення або, якщо такого немає, приклад.",
}


def samples() -> dict[str, Path]:
    """Project files, and folders with one. They lie inside an installed package, and beside it in a checkout."""
    folders = (Path(__file__).with_name("samples"), Path(__file__).parent.with_name("samples"))
    return {path.stem: path for path in sorted(next(filter(Path.is_dir, folders), folders[0]).glob("[a-z]*"))}


def sample_folder(name: str) -> dict[str, bytes]:
    """The files of a sample that has several, by their names; empty for any other name."""
    folder = samples().get(name)
    return (
        {path.name: path.read_bytes() for path in sorted(folder.iterdir()) if path.is_file()}
        if folder and folder.is_dir()
        else {}
    )


@dataclass(frozen=True)
class Table:
    head: str  # with its brackets
    section: type[Section]
    absent: bool  # unless the user writes it

    @property
    def name(self) -> str:
        return self.head.strip("[]")

    @property
    def repeats(self) -> bool:
        return self.head.startswith("[[")


def inner_tables(section: type[Section], prefix: str = "", absent: bool = False) -> Iterator[Table]:
    for name, inner in section.tables().items():
        head = f"[[{prefix}{name}]]" if section.repeats(name) else f"[{prefix}{name}]"
        left_out = absent or section.model_fields[name].default in (None, ())
        yield Table(head, inner, left_out)
        yield from inner_tables(inner, f"{prefix}{name}.", left_out)


def shared_tables() -> Iterator[Table]:
    """The tables that every kind's project file has."""
    sections: dict[str, type[Section]] = {"document": Document, **SHARED_TABLES}
    for name, section in sections.items():
        yield Table(f"[{name}]", section, absent=False)
        yield from inner_tables(section, f"{name}.")


def kind_tables(kind: str) -> list[Table]:
    """All the tables of a project file, in their order."""
    shared = list(shared_tables())
    own = sum(table.head.startswith("[document") for table in shared)
    return [*shared[:own], *inner_tables(KINDS[kind].inputs), *shared[own:]]


def all_keys(kind: str) -> dict[str, Key]:
    """Dotted, as in `--set`; a repeated table is named by its first."""
    return {
        f"{table.name}{'.1' * table.repeats}.{name}": key
        for table in kind_tables(kind)
        for name, key in table.section.keys().items()
    }


def template(name: str, language: Language) -> str:
    if name in KINDS:
        examples = {"title": KINDS[name].title}
        body = [line for table in kind_tables(name) for line in _table(table, language, examples)]
        return "\n".join([f"# {_OPENING[language]}", f"format = {FORMAT}", f'kind = "{name}"', *body, ""])
    if name in samples():
        return samples()[name].read_text("utf-8")
    known = ", ".join([*KINDS, *samples()])
    raise refusal(name, f"expected a kind or a sample: {known}", f"очікується вид устаткування або зразок: {known}")


def _table(table: Table, language: Language, examples: dict[str, str]) -> Iterator[str]:
    yield f"\n{'# ' * table.absent}{table.head}"
    for name, key in table.section.keys().items():
        field = table.section.model_fields[name]
        value = examples.get(name, key.example) if field.is_required() or field.default is None else field.default
        allowed = limits(key, language)
        yield f"# {key.uk if language == 'uk' else key.en}" + (f": {allowed}" if allowed else "")
        yield f"{'' if (field.is_required() or key.usual) and not table.absent else '# '}{name} = {_typed(value)}"


def _typed(value: object) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{name} = {_typed(inner)}" for name, inner in value.items()) + " }"
    return value.isoformat() if isinstance(value, datetime.date) else json.dumps(value, ensure_ascii=False)


def limits(key: Key, language: Language) -> str:
    if isinstance(key, Amount):
        return f"{key.low:g}…{key.high:g} {key.label if language == 'uk' else unit(key.label).english}".rstrip()
    if isinstance(key, Several):
        return limits(key.item, language)
    if isinstance(key, Count):
        return f"{key.low}…{key.high}"
    return ", ".join(key.options) if isinstance(key, Choice) else ""
