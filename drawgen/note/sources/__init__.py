"""The sources that a note may cite: those of the methods, and the user's from BibTeX or plain entries."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from calc.messages import Fault, InputError, Message
from calc.tables import table
from drawgen.fonts import missing_in_prose
from drawgen.note.markdown.inlines import cleaned
from drawgen.note.markdown.syntax import KEY
from drawgen.reading import read_text

_LARGEST_FILE = 5 * 10**6
_PLAIN = re.compile(rf"\s*\[@?({KEY})\]:?\s+(\S.*)")


def read_sources(paths: Iterable[Path], faults: list[Fault]) -> dict[str, str]:
    """Each description by its key. A user's entry takes the place of a method's with the same key."""
    own: dict[str, str] = {}
    for path in paths:
        try:
            text = read_text(path, _LARGEST_FILE)
            for key, entry, line in _bibtex(text, path) if path.suffix.lower() == ".bib" else _plain(text, path):
                entry, place = cleaned(entry), f"{path}:{line}"
                if own.setdefault(key, entry) != entry:
                    faults.append(Fault(place, Message(f'the key "{key}" is used twice', f"ключ «{key}» вжито двічі")))
                if absent := missing_in_prose(entry):
                    faults.append(Fault(place, Message(f"the fonts have no {absent!r}", f"у шрифтах немає {absent!r}")))
        except InputError as error:
            faults += error.faults
    return {**table("sources"), **own}


def _bibtex(text: str, path: Path) -> Iterator[tuple[str, str, int]]:
    from drawgen.note.sources.bibtex import entries

    return entries(text, path)


def _plain(text: str, path: Path) -> Iterator[tuple[str, str, int]]:
    for number, line in enumerate(text.split("\n"), 1):
        if found := _PLAIN.fullmatch(line):
            yield found[1], " ".join(found[2].split()), number
        elif line.strip() and not line.startswith("#"):
            raise InputError(
                Fault(
                    f"{path}:{number}",
                    Message(
                        'expected one source to a line, as "[key] Description"',
                        "очікується одне джерело в рядку: «[ключ] Опис»",
                    ),
                )
            )
