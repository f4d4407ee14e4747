"""What the front of a note says of the work: the fields of its forms, and the abstract's counts."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from calc.messages import refusal
from drawgen.drafting.sheet import Sheet
from drawgen.fonts import missing_in_prose
from drawgen.note.model import Block, Figure, Heading, Inline, PageCount, Paragraph, Piece, Table, plain
from drawgen.settings import Thesis
from drawgen.stamping import Stamp
from title_blocks.profiles import ROLES

_FULL_ROLES = {
    "Розроб.": "Розробив",
    "Перев.": "Перевірив",
    "Т. контр.": "Техконтроль",
    "Реценз.": "Рецензент",
    "Н. контр.": "Нормоконтроль",
    "Затв.": "Затвердив",
}


def counted(count: int, one: str, few: str, many: str) -> str:
    """The number with its noun in the form that Ukrainian asks for."""
    last = 0 if count % 100 // 10 == 1 else count % 10
    return f"{count}\u00a0{one if last == 1 else few if 2 <= last <= 4 else many}"


def _sheets(count: int) -> str:
    return counted(count, "аркуш", "аркуші", "аркушів")


def lowered(text: str) -> str:
    """To stand inside a sentence. An abbreviation keeps its capitals."""
    return text[:1].lower() + text[1:] if text[1:2].islower() else text


def _joined(items: Iterable[Inline], between: str) -> Inline:
    pieces = [piece for item in items for piece in (between, *item)][1:]
    return (*pieces, ".") if pieces else ()


def _chapters(blocks: Iterable[Block]) -> list[Inline]:
    return [b.title for b in blocks if isinstance(b, Heading) and b.level == 1 and b.kind in ("numbered", "unnumbered")]


def fields_of(stamp: Stamp, thesis: Thesis, blocks: Sequence[Block], sheets: Sequence[Sheet]) -> dict[str, Inline]:
    document = stamp.document
    for name, value in vars(thesis).items():
        if absent := missing_in_prose(plain((value or "",))):
            raise refusal(f"thesis.{name}", f"the fonts have no {absent!r}", f"у шрифтах немає {absent!r}")
    year = str(document.date.year) if document.date else ""
    usual = {
        "university": document.organisation,
        "topic": document.title,
        "student": document.developed,
        "supervisor": document.checked,
        "reviewer": document.extra,
        "head": document.approved,
    }
    texts = {
        name: value or usual.get(name, "")
        for name, value in vars(thesis).items()
        if name not in ("keywords", "consultants", "calendar")
    }
    texts |= {
        "designation": stamp.note.designation,
        "title": document.title,
        "organisation": document.organisation,
        "year": year,
        "city_and_year": " – ".join(filter(None, (thesis.city, year))),
    }
    fields: dict[str, Inline] = {name: (text,) if text else () for name, text in texts.items()}
    return fields | {
        "data": fields["data"] or _joined(_given(blocks), "; "),
        "chapters": _joined(_chapters(blocks), ". "),
        "drawings": _joined(_drawings(sheets), "; "),
    }


def _given(blocks: Iterable[Block]) -> Iterator[Inline]:
    for table in (block for block in blocks if isinstance(block, Table) and block.label == "tbl:given"):
        for name, _, value, unit in table.rows:
            yield (
                lowered(plain(name)),
                " – ",
                plain(value).replace("−", "мінус\u00a0"),
                *(() if unit == ("–",) else ("\u00a0", *unit)),
            )


def _drawings(sheets: Sequence[Sheet]) -> Iterator[Inline]:
    def name(sheet: Sheet) -> str:
        own = sheet.identity
        if own.role == "part":
            return "креслення деталей"
        return lowered(own.document_name or own.title) + (f" «{own.title}»" if own.role == "subassembly" else "")

    drawn = [sheet for sheet in sheets if sheet.identity.role != "specification"]
    for title in dict.fromkeys(map(name, drawn)):
        sizes = Counter(sheet.paper.name for sheet in drawn if name(sheet) == title)
        yield (f"{title} – " + ", ".join(f"{_sheets(count)}\u00a0{size}" for size, count in sorted(sizes.items())),)


def tables_of(stamp: Stamp, thesis: Thesis, blocks: Sequence[Block]) -> dict[str, Table]:
    def cells(*texts: str) -> tuple[Inline, ...]:
        return tuple((text,) for text in texts)

    signed = [(stamp.caption(role), name) for role in ROLES if (name := getattr(stamp.document, role))]
    signatures = tuple(cells("", _FULL_ROLES.get(role, role), "_" * 12, name) for role, name in signed)
    stages = [cells(*row) for row in thesis.calendar or ()] or [(title, (), ()) for title in _chapters(blocks)]
    consultants = tuple(cells(*row, "", "") for row in thesis.consultants or [("", "")] * 2)
    return {
        "signatures": Table((), (), signatures, ("left",) * 4, (36, 44, 36, 59), ruled=False, points=14),
        "consultants": Table(
            (),
            cells(
                "Розділ",
                "Прізвище, ініціали та посада консультанта",
                "Завдання видав (підпис, дата)",
                "Завдання прийняв (підпис, дата)",
            ),
            consultants,
            ("left",) * 4,
            (45, 56, 36, 38),
        ),
        "calendar": Table(
            (),
            cells("№ з/п", "Назва етапу", "Строк виконання", "Примітка"),
            tuple(((str(number),), *stage) for number, stage in enumerate(stages, 1)),
            ("centre", "left", "centre", "left"),
            (12, 95, 43, 25),
        ),
    }


def volume(blocks: Sequence[Block], sources: int, sheets: Sequence[Sheet]) -> list[Paragraph]:
    """The abstract's opening: how much the note and the drawings hold, appendices included."""
    figures, tables = (
        sum(isinstance(block, kind) and bool(block.number) for block in blocks) for kind in (Figure, Table)
    )
    appendices = sum(isinstance(block, Heading) and (block.kind, block.level) == ("appendix", 1) for block in blocks)
    counts = (
        (figures, "рисунок", "рисунки", "рисунків"),
        (tables, "таблиця", "таблиці", "таблиць"),
        (appendices, "додаток", "додатки", "додатків"),
        (sources, "джерело", "джерела", "джерел"),
    )
    listed = "".join(f", {counted(*count)}" for count in counts if count[0])
    opening: tuple[Piece, ...] = ("Пояснювальна записка: ", PageCount(), f"\u00a0с.{listed}{'.' * bool(listed)}")
    if not sheets:
        return [Paragraph(opening)]
    sizes = Counter(sheet.paper.name for sheet in sheets if sheet.identity.role != "specification")
    kinds = [f"{_sheets(count)} формату\u00a0{size}" for size, count in sorted(sizes.items())]
    kinds += [f"{_sheets(count)} специфікацій"] if (count := len(sheets) - sizes.total()) else []
    together = f"{_sheets(len(sheets))}: " * (len(kinds) > 1)
    return [Paragraph(opening), Paragraph((f"Графічна частина – {together}{', '.join(kinds)}.",))]
