"""A source described by DSTU 8302:2015."""

import re
from collections.abc import Mapping
from typing import NamedTuple


class Author(NamedTuple):
    surname: str
    initials: str


class Entry(NamedTuple):
    kind: str
    fields: Mapping[str, str]
    authors: tuple[Author, ...] = ()
    editors: tuple[Author, ...] = ()


class _Words(NamedTuple):
    others: str
    edited: str
    edition: str
    volume: str
    number: str
    pages: str
    total: str
    dissertation: str
    thesis: str


_UKRAINIAN = _Words("та ін.", "за ред.", "{} вид.", "Т.", "№", "С.", "с.", "дис.", "магістерська робота")
_RUSSIAN = _Words("и др.", "под ред.", "{} изд.", "Т.", "№", "С.", "с.", "дис.", "магистерская работа")
_ENGLISH = _Words("et al.", "ed. by", "{} ed.", "Vol.", "No.", "P.", "p.", "PhD thesis", "master’s thesis")


def described(entry: Entry) -> str:
    """The abbreviations are in the source's own language."""
    fields = entry.fields
    text = " ".join(fields.values())
    words = (
        _ENGLISH
        if not re.search("[А-я]", fields["title"])
        else _RUSSIAN
        if re.search("[ыэъё]", text) and not re.search("[іїєґ]", text)
        else _UKRAINIAN
    )
    named = [author for author in entry.authors if author.surname != "others"]
    few = len(named) == len(entry.authors) <= 3
    areas = [
        ", ".join("\u00a0".join(filter(None, author)) for author in named) if few else "",
        _title(entry, words, "" if few or not named else f"{_direct(named[0])} {words.others}"),
        *_published(entry, words),
        fields.get("note", ""),
    ]
    return " ".join([*(area if area[-1] in ".?!" else f"{area}." for area in areas if area), *_address(fields)])


def _direct(author: Author) -> str:
    return "\u00a0".join(filter(None, reversed(author)))


def _title(entry: Entry, words: _Words, authors: str) -> str:
    fields, number = entry.fields, entry.fields.get("number", "")
    usual = {"phdthesis": words.dissertation, "mastersthesis": words.thesis, "patent": f"пат. {number}".strip()}
    title = " : ".join(
        filter(None, (fields["title"], fields.get("subtitle"), fields.get("type") or usual.get(entry.kind)))
    )
    editors = (
        f"{words.edited} {', '.join(map(_direct, entry.editors))}"
        if entry.editors and "booktitle" not in fields
        else ""
    )
    responsible = " ; ".join(filter(None, (authors, editors)))
    code = f"{number}. " if entry.kind == "standard" and number else ""
    return code + (f"{title} / {responsible}" if responsible else title)


def _published(entry: Entry, words: _Words) -> list[str]:
    fields = entry.fields

    def first(*names: str) -> str:
        return next((fields[name] for name in names if fields.get(name)), "")

    def labelled(label: str, name: str) -> str:
        return f"{label}\u00a0{fields[name]}" if fields.get(name) else ""

    year, pages = first("year") or first("date")[:4], re.sub(r"\s*[-–—]+\s*", "–", first("pages"))
    span = f"{words.pages}\u00a0{pages}" if pages else ""
    if journal := first("journal", "journaltitle"):
        return [
            journal,
            year,
            ", ".join(filter(None, (labelled(words.volume, "volume"), labelled(words.number, "number")))),
            span,
        ]
    house = " : ".join(
        filter(None, (first("address", "location"), first("publisher", "school", "institution", "organization")))
    )
    imprint, edition = ", ".join(filter(None, (house, year))), first("edition")
    if edition.isdecimal():
        edition = words.edition.format(edition + _ordinal(int(edition), words))
    if host := first("booktitle"):
        return [host, edition, imprint, labelled(words.volume, "volume"), span]
    total = first("pagetotal") or (pages if pages.isdecimal() else "")
    return [
        first("howpublished"),
        edition,
        imprint,
        labelled(words.volume, "volume"),
        f"{total}\u00a0{words.total}" if total else span,
    ]


def _ordinal(number: int, words: _Words) -> str:
    last = 0 if number % 100 // 10 == 1 else number % 10
    if words is _ENGLISH:
        return {1: "st", 2: "nd", 3: "rd"}.get(last, "th")
    return "-е" if words is _RUSSIAN else {1: "-ше", 2: "-ге", 3: "-тє", 7: "-ме", 8: "-ме"}.get(last, "-те")


def _address(fields: Mapping[str, str]) -> list[str]:
    day = ".".join(reversed(fields.get("urldate", "").split("-")))
    parts = [f"DOI: {fields['doi']}."] if fields.get("doi") else []
    return parts + ([f"URL: {fields['url']}{f' (дата звернення: {day})' if day else ''}."] if fields.get("url") else [])
