"""BibTeX entries, with their LaTeX turned into plain text."""

import calendar
import codecs
import re
from collections.abc import Iterator

import latexcodec  # noqa: F401  # registers the codec
from pybtex.database import Person
from pybtex.database.input.bibtex import Parser, month_names
from pybtex.exceptions import PybtexError

from calc.messages import Message
from drawgen.note.sources.dstu import Author, Entry, described

_SIGNS = {
    "textnumero": "№",
    "No": "№",
    "textquotesingle": "’",
    "guillemotleft": "«",
    "guillemotright": "»",
    "textless": "<",
    "textgreater": ">",
}
_UNPRINTED = ("file", "abstract", "keywords", "annote", "shorttitle")
_SCRIPTS = {"_": str.maketrans("0123456789+-x", "₀₁₂₃₄₅₆₇₈₉₊₋ₓ"), "^": str.maketrans("0123456789+-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻")}
_START = re.compile(r"(?m)^\s*?@(\w+)\s*[{(]\s*([^,\s=]*)")
_INITIALS = r"(?:\w\.\s*)+"


def entries(text: str) -> Iterator[tuple[str, str | Message, int]]:
    """Each key with its description or its fault, and its line. Entries are read apart, so that one spoils no other."""
    text = re.sub(r"(?m)^[ \t]*%.*$", "", text)
    starts = list(_START.finditer(text))
    macros = {**month_names, **{name.lower(): name for name in calendar.month_name}}
    line, position = 1, 0
    for start, end in zip(starts, [*(later.start() for later in starts[1:]), len(text)], strict=False):
        line, position = line + text.count("\n", position, start.start(1)), start.start(1)
        parser = Parser(macros=macros, person_fields=[])
        try:
            read = parser.parse_string(text[start.start() : end])
            macros = dict(parser.macros)
            for key, entry in read.entries.items():
                yield key, _described(entry.type, {name.lower(): value for name, value in entry.fields.items()}), line
        except (PybtexError, RecursionError, UnicodeError) as error:
            yield (
                start[2],
                Message(f'"{start[2]}" is not valid BibTeX: {error}', f"помилка в записі BibTeX «{start[2]}»: {error}"),
                line,
            )


def _described(kind: str, raw: dict[str, str]) -> str | Message:
    if address := re.search(r"\\url\{([^}]*)\}", raw.get("howpublished", "")):
        raw |= {"url": raw.get("url", address[1]), "howpublished": raw["howpublished"].replace(address[0], "")}
    fields = {
        name: re.sub(r"\\(?=[_%&#~])", "", value) if name in ("url", "doi") else _plain(value)
        for name, value in raw.items()
        if name not in _UNPRINTED and not (name == "note" and re.match(r"[A-Za-z_ ]+: ", value))  # Zotero's own remarks
    }
    if not fields.get("title"):
        return Message("this entry has no title", "у цьому записі немає поля title")
    return described(Entry(kind, fields, *(tuple(_people(raw.get(role, ""))) for role in ("author", "editor"))))


def _plain(text: str) -> str:
    text = re.sub(r"\\textsu(b|per)script", lambda script: "$_" if script[1] == "b" else "$^", text)
    text = re.sub(r"\$([_^])\{?([\dx+-]+)\}?\$?", lambda script: script[2].translate(_SCRIPTS[script[1]]), text)
    text = re.sub(r"\\([a-zA-Z]+)\b", lambda command: _SIGNS.get(command[1], command[0]), text)
    text = re.sub(r"(?<!\\)%", r"\\%", re.sub(r"\\(?:text\w\w|emph|url|mbox)(?=\{)", "", text))
    decoded, _ = codecs.getdecoder("ulatex")(text)  # type: ignore[arg-type]  # from text to text
    return " ".join(re.sub("[{}]", "", decoded).split())


def _people(text: str) -> Iterator[Author]:
    for name in re.split(r"\s+and\s+(?![^{]*\})", text.strip()) if text.strip() else ():
        # As they are typed in Ukrainian: "Петренко О. В., Потапов В. О."
        typed = [re.fullmatch(rf"\s*([^\s,.]+)\s+({_INITIALS})", part) for part in name.split(",")]
        if all(typed):
            yield from (Author(_plain(part[1]), _initials(part[2])) for part in typed if part)
        else:
            person = Person(name)
            given = _plain(" ".join(person.first_names + person.middle_names))
            yield Author(_plain(" ".join(person.prelast_names + person.last_names)), _initials(given))


def _initials(given: str) -> str:
    """Google Scholar runs them together, as "ОВ"."""
    names = list(given) if given.isalpha() and given.isupper() and len(given) <= 3 else re.findall(r"[^\s.]+", given)
    return "\u00a0".join("-".join(f"{part[0]}." for part in name.split("-") if part) for name in names)
