"""The sources that a note may cite: those of the methods, and the user's from BibTeX or plain entries."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from calc.messages import Fault, InputError, Message
from calc.tables import table
from drawgen.access import read_text
from drawgen.fonts import missing_in_prose
from drawgen.note.markdown.inlines import cleaned
from drawgen.note.markdown.syntax import KEY

_LARGEST_FILE = 5 * 10**6
_PLAIN = re.compile(rf"\s*\[@?({KEY})\]:?\s+(\S.*)")


def read_sources(paths: Iterable[Path], faults: list[Fault]) -> dict[str, str | Fault]:
    """Each description by its key. A user's entry takes the place of a method's with the same key.

    A faulty entry matters only if it is cited, since people export whole libraries.
    """
    own: dict[str, str | Fault] = {}
    for path in paths:
        try:
            text = read_text(path, _LARGEST_FILE)
            for key, entry, line in _bibtex(text) if path.suffix.lower() == ".bib" else _plain(text):
                read: str | Message = cleaned(entry) if isinstance(entry, str) else entry
                if not key:
                    assert isinstance(read, Message)
                    faults.append(Fault(f"{path}:{line}", read))
                elif isinstance(read, str) and (absent := missing_in_prose(read)):
                    read = Message(f"the fonts have no {absent!r}", f"у шрифтах немає {absent!r}")
                elif own.get(key, read) != read:
                    read = Message(f'the key "{key}" is used twice', f"ключ «{key}» вжито двічі")
                own[key] = read if isinstance(read, str) else Fault(f"{path}:{line}", read)
        except InputError as error:
            faults += error.faults
    return {**table("sources"), **own}


def _bibtex(text: str) -> Iterator[tuple[str, str | Message, int]]:
    from drawgen.note.sources.bibtex import entries

    return entries(text)


def _plain(text: str) -> Iterator[tuple[str, str | Message, int]]:
    for number, line in enumerate(text.split("\n"), 1):
        if found := _PLAIN.fullmatch(line):
            yield found[1], " ".join(found[2].split()), number
        elif line.strip() and not line.startswith("#"):
            yield (
                "",
                Message(
                    'expected one source to a line, as "[key] Description"',
                    "очікується одне джерело в рядку: «[ключ] Опис»",
                ),
                number,
            )
