"""Choosing twelve to fifteen slides from the note, the calculation and the sheets."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from calc.messages import Message, refusal
from calc.printing import amount
from calc.worksheet import Worksheet
from drawgen.drafting.sheet import Sheet
from drawgen.graphics.shapes import Panel
from drawgen.note.composing import Composed
from drawgen.note.model import Block, Figure, Footnote, Formula, Inline, Item, PageCount, Paragraph, Table, plain
from drawgen.note.worked import marked_up
from drawgen.slides.model import (
    GAP,
    HEADING_POINTS,
    HEIGHT,
    MARGIN,
    Cover,
    Slide,
    body_height,
    heading_height,
    row_height,
    text_height,
)

MOST = 15
_HEAD = (("Величина",), ("Значення",))
_MOST_CONCLUSIONS = 3
_MAIN_ROLES = ("assembly", "plan", "section", "subassembly", "schematic", "mounting", "part")

Row = tuple[Inline, Inline]


def deck_of(
    composed: Composed, sheet: Worksheet, headlines: Mapping[str, Message], sheets: Sequence[Sheet], pages: int
) -> tuple[list[Cover | Slide], list[Message]]:
    """Returns warnings too. Each topic gets its first slides, and what room is left goes round them in turn."""
    blocks = composed.note.blocks
    figures = [b for b in blocks if isinstance(b, Figure) and heading_height(b.title) < 50 and b.title]
    conclusions = list(_text("Висновки", _paragraphs(composed.conclusions, pages)))
    results = [((label.uk,), marked_up(amount(sheet[name]))) for name, label in headlines.items()]
    ordered = sorted(
        (own for own in sheets if own.identity.role in _MAIN_ROLES),
        key=lambda own: _MAIN_ROLES.index(own.identity.role),
    )
    # Each topic with the slides that it must have.
    topics = [
        (list(_text("Основні положення", _paragraphs(composed.abstract, pages)))[:2], 1),
        (list(_table("Вихідні дані", _given(blocks)))[:2], 1),
        (
            [
                Slide(f.title, (f.legend,) if f.legend else (), picture=f.picture)
                for f in sorted(figures, key=lambda f: not isinstance(f.picture, Panel))
            ],
            2,
        ),
        (list(_table("Результати розрахунку", results)), 2),
        ([Slide((_sheet_name(own),), picture=own) for own in ordered], 3),
        (conclusions[:_MOST_CONCLUSIONS], _MOST_CONCLUSIONS),
    ]
    counts = [min(len(slides), least) for slides, least in topics]
    for _ in range(MOST):
        for index in (1, 4, 2, 0):
            counts[index] += sum(counts) < MOST - 2 and counts[index] < len(topics[index][0])
    cover = _cover(composed.fields)
    deck: list[Cover | Slide] = [
        cover,
        *(slide for (slides, _), count in zip(topics, counts, strict=True) for slide in slides[:count]),
        cover,
    ]
    cut = Message(
        f"the conclusions take {len(conclusions)} slides; only the first {_MOST_CONCLUSIONS} are kept",
        f"висновки займають слайдів: {len(conclusions)}; залишено перші {_MOST_CONCLUSIONS}",
    )
    return deck, [cut] if len(conclusions) > _MOST_CONCLUSIONS else []


def _sheet_name(sheet: Sheet) -> str:
    own = sheet.identity
    if own.role == "part":
        return "Креслення деталей" if sheet.insets else f"Креслення деталі: {own.title}"
    return f"{own.document_name}: {own.title}" if own.role == "subassembly" else own.document_name or own.title


def _cover(fields: Mapping[str, Inline]) -> Cover:
    """What matters least is left out until the rest fits."""
    above = dict.fromkeys(("university", "faculty", "department"), "")
    below = {
        "speciality": "Спеціальність ",
        "student": "Виконавець: ",
        "supervisor": "Керівник: ",
        "reviewer": "Рецензент: ",
        "city_and_year": "",
    }
    dropped: set[str] = set()
    for spare in ("", "reviewer", "faculty", "department"):
        dropped.add(spare)
        top, foot = (
            tuple((label, *fields[key]) for key, label in part.items() if fields[key] and key not in dropped)
            for part in (above, below)
        )
        topic = text_height([fields["topic"]], points=HEADING_POINTS, bold=True)
        if text_height(top) + topic + text_height(foot) + 4 * GAP <= HEIGHT - 2 * MARGIN:
            return Cover(top, fields["topic"], foot)
    raise refusal(
        "thesis",
        "the topic and the names do not fit the first slide; shorten them",
        "тема та імена не вміщуються на першому слайді; скоротіть їх",
    )


def _paragraphs(blocks: Iterable[Block], pages: int) -> Iterator[Inline]:
    for block in blocks:
        if isinstance(block, Formula):
            yield (block.body,)
        elif isinstance(block, Table):
            yield from (tuple(piece for cell in row for piece in (" – ", *cell))[1:] for row in block.rows)
        elif isinstance(block, Paragraph | Item):
            marker = (f"{block.marker}\u00a0",) if isinstance(block, Item) else ()
            yield (
                *marker,
                *(str(pages) if p == PageCount() else p for p in block.content if not isinstance(p, Footnote)),
            )


def _text(heading: str, paragraphs: Iterable[Inline]) -> Iterator[Slide]:
    room, page = body_height((heading,)), list[Inline]()
    for paragraph in (piece for whole in paragraphs for piece in _fitting(whole, room)):
        if page and text_height([*page, paragraph]) > room:
            yield Slide((heading,), tuple(page))
            page = []
        page.append(paragraph)
    yield from [Slide((heading,), tuple(page))] if page else []


def _fitting(paragraph: Inline, room: float) -> Iterator[Inline]:
    """One too long for a slide is cut between its words."""
    if text_height([paragraph]) <= room:
        yield paragraph
        return
    part: Inline = ()
    for word in re.findall(r"\S{1,60}\s*", plain(paragraph)):
        if text_height([(*part, word)]) > room:
            yield part
            part = ()
        part = (*part, word)
    yield part


def _given(blocks: Iterable[Block]) -> list[Row]:
    rows = (row for block in blocks if isinstance(block, Table) and block.label == "tbl:given" for row in block.rows)
    return [(name, (*value, *(() if unit == ("–",) else ("\u00a0", *unit)))) for name, _, value, unit in rows]


def _table(heading: str, rows: Sequence[Row]) -> Iterator[Slide]:
    """In parts of about equal length."""
    room = body_height((heading,)) - row_height(_HEAD)
    for count in range(1, len(rows) + 1):
        step = -(-len(rows) // count)
        parts = [rows[start : start + step] for start in range(0, len(rows), step)]
        if all(sum(map(row_height, part)) <= room for part in parts):
            yield from (Slide((heading,), rows=(_HEAD, *part)) for part in parts)
            return
