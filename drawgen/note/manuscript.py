"""The user's own text: Markdown files, their front matter, and the sources that they cite."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from calc import worksheet
from calc.messages import Fault, InputError, Message, refusal
from drawgen.access import read_text
from drawgen.note.markdown.chapters import read_chapters
from drawgen.note.model import Block
from drawgen.note.sources import read_sources
from drawgen.reading import Table
from drawgen.settings import NoteSettings

LARGEST_FILE = 10 * 10**6
_FRONT_MATTER = re.compile(
    r"\A\s*---[ \t]*\n((?:[ \t]*(?:#.*)?\n)*[\w.]+[ \t]*:(?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|\Z)"
)


@dataclass(frozen=True)
class Manuscript:
    before: list[Block] = field(default_factory=list)
    between: dict[str, list[Block]] = field(default_factory=dict)  # by the calculated chapter that they follow
    after: list[Block] = field(default_factory=list)
    sources: dict[str, str | Fault] = field(default_factory=dict)


def split_front_matter(text: str) -> tuple[str, str]:
    """The YAML and the Markdown, each with its lines where they stood."""
    if not (found := _FRONT_MATTER.match(text)):
        return "", text
    return "\n" * text.count("\n", 0, found.start(1)) + found[1], "\n" * found[0].count("\n") + text[found.end() :]


def front_matter(source: str, path: Path) -> Table:
    """Every value stays text, so that "001.000" and "no" are what was typed."""
    if not source:
        return {}
    import yaml

    try:
        keys = yaml.load(source, yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError) as error:
        mark, problem = getattr(error, "problem_mark", None), getattr(error, "problem", "")
        raise refusal(
            f"{path}:{mark.line + 1 if mark else 1}",
            f"the front matter is not YAML: {problem}. Put text with a colon in quotes",
            f"вступний блок не є YAML: {problem}. Текст із двокрапкою беріть у лапки",
        ) from None
    return keys if isinstance(keys, dict) else {}


def read_manuscript(
    settings: NoteSettings, folder: Path, sheet: worksheet.Worksheet | None, body: tuple[str, Path] | None = None
) -> Manuscript:
    """`body` is the text and the path of a Markdown file that takes the calculation's place."""
    faults: list[Fault] = []

    def paths(names: Iterable[str] | None) -> list[Path]:
        return [folder / name.replace("\\", "/").replace("\0", "") for name in names or ()]

    def chapters(names: Iterable[str] | None) -> list[Block]:
        blocks = []
        for path in paths(names):
            try:
                _, text = split_front_matter(read_text(path, LARGEST_FILE))
            except InputError as error:
                faults.extend(error.faults)
            else:
                blocks += read_chapters(text, path, sheet.given | sheet.values if sheet else None, faults)
        return blocks

    entries = sheet.entries if sheet else []
    keys = [entry.key for entry in entries if isinstance(entry, worksheet.Heading) and entry.key and entry.numbered]
    for key in (settings.between or {}).keys() - keys:
        known = ", ".join(keys) or "–"
        faults.append(
            Fault(
                f"note.between.{key}",
                Message(f"expected a calculated chapter: {known}", f"очікується розрахунковий розділ: {known}"),
            )
        )
    manuscript = Manuscript(
        chapters(settings.before) + (read_chapters(*body, None, faults, alone=True) if body else []),
        {key: chapters(names) for key, names in (settings.between or {}).items()},
        chapters(settings.after),
        read_sources(paths(settings.sources), faults),
    )
    if faults:
        raise InputError(*faults)
    return manuscript
