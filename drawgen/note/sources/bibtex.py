"""BibTeX entries, with their LaTeX turned into plain text."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path

import latexcodec  # noqa: F401  # registers the codec
from pybtex.database import Person, parse_string
from pybtex.exceptions import PybtexError

from calc.messages import refusal
from drawgen.note.sources.dstu import Author, Entry, described

_COMMANDS = {"textnumero": "№", "No": "№", "textquotesingle": "’", "guillemotleft": "«", "guillemotright": "»"}


def entries(text: str, path: Path) -> Iterator[tuple[str, str, int]]:
    """Each key with its description and its line."""
    try:
        read = parse_string(re.sub(r"(?m)^\s*?%.*$", "", text), "bibtex")
    except (PybtexError, RecursionError) as error:
        place = f"{path}:{line}" if (line := getattr(error, "lineno", None)) else str(path)
        raise refusal(place, f"is not valid BibTeX: {error}", f"помилка у BibTeX: {error}") from None
    lines, line, position = {}, 1, 0
    for found in re.finditer(r"@\w+\s*[{(]\s*([^,\s]+)", text):
        line, position = line + text.count("\n", position, found.start()), found.start()
        lines[found[1]] = line
    for key, entry in read.entries.items():
        fields = {
            name.lower(): value if name.lower() in ("url", "doi") else _plain(value)
            for name, value in entry.fields.items()
        }
        if not fields.get("title"):
            raise refusal(f"{path}:{lines.get(key, 1)}", f'"{key}" has no title', f"«{key}» не має поля title")
        people = (tuple(map(_author, entry.persons.get(role, ()))) for role in ("author", "editor"))
        yield key, described(Entry(entry.type, fields, *people)), lines.get(key, 1)


def _plain(text: str) -> str:
    text = re.sub(r"\\([a-zA-Z]+)\b", lambda command: _COMMANDS.get(command[1], command[0]), text)
    text = re.sub(r"(?<!\\)%", r"\\%", re.sub(r"\\(?:text\w\w|emph|url|mbox)(?=\{)", "", text))
    decoded, _ = codecs.getdecoder("ulatex")(text)  # type: ignore[arg-type]  # from text to text
    return " ".join(re.sub("[{}]", "", decoded).split())


def _author(person: Person) -> Author:
    surname = _plain(" ".join(person.prelast_names + person.last_names))
    given = _plain(" ".join(person.first_names + person.middle_names))
    if re.fullmatch(r"(\w\.\s*)+", surname) and given:  # typed "Петренко О. В.", with no comma
        surname, _, more = given.partition(" ")
        given = f"{more} {_plain(' '.join(person.last_names))}"
    names = re.findall(r"[^\s.]+", given)
    return Author(surname, "\u00a0".join("-".join(f"{part[0]}." for part in name.split("-") if part) for name in names))
