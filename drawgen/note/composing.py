"""The whole note in its order: forms, abstract, contents, chapters, conclusions, sources and appendices."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from calc.messages import InputError, Message
from drawgen.drafting.sheet import Sheet
from drawgen.note import front
from drawgen.note.forms import filled_form
from drawgen.note.manuscript import Manuscript
from drawgen.note.model import Block, Contents, Heading, Inline, Item, Note, Paragraph, Reference, Styled, Table, plain
from drawgen.note.numbering import Resolver, numbered
from drawgen.settings import NoteSettings, Thesis
from drawgen.stamping import Stamp
from title_blocks.forms import TABLES
from title_blocks.profiles import load_profile

_SOURCES = re.compile(r"(список|перелік) .*(джерел|літератури|посилан).*|література")
_SPECIFICATION_WIDTHS = (17, 12, 11, 46, 52, 16, 21)


@dataclass(frozen=True)
class Worked:
    """What a calculation gives the note."""

    chapters: dict[str, list[Block]] = field(default_factory=dict)
    sheets: Sequence[Sheet] = ()


@dataclass(frozen=True)
class Composed:
    note: Note
    fields: dict[str, Inline]  # those of its forms
    abstract: list[Block]
    conclusions: list[Block]
    warnings: list[Message]


@dataclass
class _Parts:
    abstract: list[Block] = field(default_factory=list)
    body: list[Block] = field(default_factory=list)
    conclusions: list[Block] = field(default_factory=list)
    sources: list[Block] = field(default_factory=list)
    appendices: list[Block] = field(default_factory=list)
    contents: list[Block] = field(default_factory=list)

    def take(self, blocks: Iterable[Block]) -> None:
        """Each chapter goes to its own place, whichever file it was typed in."""
        part = self.body
        for block in blocks:
            if isinstance(block, Heading) and block.level == 1:
                part = self._part(block)
            part.append(block)

    def _part(self, heading: Heading) -> list[Block]:
        words = plain(heading.title).lower().rstrip(".")
        if heading.kind == "front":
            return self.contents if words == "зміст" else self.abstract
        if heading.kind == "unnumbered" and words in ("висновки", "загальні висновки"):
            return self.conclusions
        if heading.kind == "unnumbered" and _SOURCES.fullmatch(words):
            return self.sources
        return self.appendices if heading.kind == "appendix" else self.body


def compose(manuscript: Manuscript, stamp: Stamp, thesis: Thesis, settings: NoteSettings, worked: Worked) -> Composed:
    parts, profile = _arranged(manuscript, worked, settings), stamp.profile
    if worked.chapters and not parts.abstract:
        subject = f"Об’єкт проєктування – {front.lowered(stamp.document.title)}."
        parts.abstract = [Heading(("Реферат",), 1, "front"), Paragraph((subject,))]
    listed = settings.contents and any(
        isinstance(b, Heading) for b in (*parts.body, *parts.conclusions, *parts.appendices)
    )
    contents: list[Block] = [Heading(("Зміст",), 1, "front"), Contents()] if listed else []
    order = parts.abstract, contents, parts.body, parts.conclusions, parts.sources, parts.appendices
    blocks = numbered((block for part in order for block in part), stop="." * profile.heading_stop)
    resolver = Resolver(blocks, manuscript.sources)
    resolved = map(resolver.block, blocks)
    abstract, contents, body, conclusions, typed, appendices = ([next(resolved) for _ in part] for part in order)
    if resolver.faults:
        raise InputError(*resolver.faults)
    warnings = list(_warnings(parts, cited=bool(resolver.cited)))
    sources = _sources([(key, str(manuscript.sources[key])) for key in resolver.cited], typed)
    rest = [*body, *conclusions, *sources, *appendices]
    if abstract:
        counts = front.volume([*abstract, *rest], sum(isinstance(block, Item) for block in sources), worked.sheets)
        keywords = [Paragraph((", ".join(thesis.keywords).upper(),))] if thesis.keywords else []
        end = next(
            (i for i, block in enumerate(abstract) if i and isinstance(block, Heading) and block.level == 1),
            len(abstract),
        )
        abstract = [abstract[0], *counts, *abstract[1:end], *keywords, *abstract[end:]]
    fields = front.fields_of(stamp, thesis, rest, worked.sheets)
    forms = _forms(stamp, settings, fields, front.tables_of(stamp, thesis, rest))
    note = Note(tuple(forms), (*abstract, *contents, *rest), profile.chapter_blocks)
    return Composed(note, fields, abstract[1:], conclusions[1:], warnings)


def _arranged(manuscript: Manuscript, worked: Worked, settings: NoteSettings) -> _Parts:
    parts, chapters = _Parts(), dict(worked.chapters)
    calculated = chapters.pop("conclusions", [])
    specifications = list(_specifications(worked.sheets)) if settings.specifications else []
    own = [
        *manuscript.before,
        *(block for blocks in manuscript.between.values() for block in blocks),
        *manuscript.after,
    ]
    mine = _Parts()
    mine.take(own)
    if chapters:
        key, blocks = chapters.popitem()
        last = chapters[key] = list(blocks)
        if calculated and mine.conclusions:  # the user's own conclusions close the work
            last += [Heading(("Підсумки розрахунку",), 2, label="sec:conclusions"), *calculated[1:]]
        if specifications:
            last.append(Paragraph(("Специфікації наведено в додатку\u00a0", Reference("sec:specifications"), ".")))
    parts.take(manuscript.before)
    for key, blocks in chapters.items():
        parts.take([*blocks, *manuscript.between.get(key, ())])
    parts.take(manuscript.after)
    parts.take([*([] if mine.conclusions else calculated), *specifications])
    return parts


def _specifications(sheets: Sequence[Sheet]) -> Iterator[Block]:
    listed = [sheet for sheet in sheets if sheet.listing]
    columns = TABLES["specification"]
    yield from [Heading(("Специфікації",), 1, "appendix", label="sec:specifications")] if listed else []
    for sheet in listed:
        rows: list[tuple[Inline, ...]] = []
        for section, records in sheet.listing.items():
            rows.append(tuple((Styled(section, bold=True),) if column.name == "name" else () for column in columns))
            rows += [tuple((record.get(column.name, ""),) for column in columns) for record in records]
        yield Table(
            (f"{sheet.identity.title}, {sheet.identity.designation}",),
            tuple((column.caption,) for column in columns),
            tuple(rows),
            tuple("left" if column.name in ("designation", "name") else "centre" for column in columns),
            _SPECIFICATION_WIDTHS,
            points=11,
        )


def _sources(cited: list[tuple[str, str]], typed: list[Block]) -> list[Block]:
    """Those that are cited come first, and then any that the user has typed under the heading."""
    if not cited:
        return typed
    heading = typed[0] if typed else Heading(("Список використаних джерел",), 1, "unnumbered", label="heading:sources")
    items = [
        Item((re.sub(r"\b(P|С|Vol|No|Т)\. (?=\d)", "\\1.\u00a0", text),), label=f"source:{key}") for key, text in cited
    ]
    items += [Item(block.content) for block in typed if isinstance(block, Item | Paragraph)]
    others = [block for block in typed[1:] if not isinstance(block, Item | Paragraph)]
    return [heading, *(replace(item, ordinal=number, stop=".") for number, item in enumerate(items, 1)), *others]


def _warnings(parts: _Parts, *, cited: bool) -> Iterator[Message]:
    def place(part: list[Block]) -> str:
        return part[0].place if isinstance(part[0], Heading) else ""

    if parts.contents[1:]:
        at = place(parts.contents)
        yield Message(
            f"{at}: the typed contents are left out; they are made from the headings",
            f"{at}: набраний зміст пропущено; його складено за заголовками",
        )
    if cited and parts.sources[1:]:
        at = place(parts.sources)
        yield Message(
            f"{at}: these sources are numbered after the cited ones; cite them as [@key] to keep the numbers true",
            f"{at}: ці джерела пронумеровано після цитованих; посилайтеся на них як [@ключ], щоб номери були правильні",
        )


def _forms(
    stamp: Stamp, settings: NoteSettings, fields: dict[str, Inline], tables: dict[str, Table]
) -> Iterator[Block]:
    profile = stamp.profile
    if settings.title_page and fields["topic"]:
        yield from filled_form("title_page", profile.title_page or load_profile("eskd").title_page, fields, tables)
    if bool(profile.assignment and fields["topic"]) if settings.assignment is None else settings.assignment:
        yield from filled_form("assignment", profile.assignment or load_profile("textbook").assignment, fields, tables)
