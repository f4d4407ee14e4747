"""Each block of the note as strips."""

from collections.abc import Iterator
from dataclasses import replace

from drawgen.fonts import Face
from drawgen.graphics.shapes import Panel
from drawgen.note.model import (
    Block,
    Code,
    Figure,
    Footnote,
    FormLine,
    Formula,
    Heading,
    Inline,
    Item,
    Paragraph,
    Styled,
    Table,
)
from drawgen.note.setting.boxes import BODY, INDENT, LEADING, POINT, SINGLE, WIDTH, Box, glyphs, overlaid
from drawgen.note.setting.breaking import broken, room_beside
from drawgen.note.setting.formulas import set_math
from drawgen.note.setting.paragraphs import Line, set_lines
from drawgen.note.setting.strip import Strip, gap, line_strip, paragraph, together
from drawgen.note.setting.tables import table_strips

CODE_POINTS, FOOTNOTE_POINTS = 11, 12
CODE_COLUMNS = int(WIDTH / (0.6 * CODE_POINTS * POINT))
LIST_STEP = 7.5
AROUND_FORMULA = 4.2  # with the text's own leading, a free line


def strips(block: Block) -> list[Strip]:
    match block:
        case Heading():
            return _heading(block)
        case Paragraph(content, leads_on, "quote"):
            return paragraph(
                map(line_strip, set_lines(content, WIDTH - INDENT, first=2 * INDENT, rest=2 * INDENT)),
                leads_on=leads_on,
            )
        case Paragraph(content, leads_on, style):
            hang = glyphs("де ").width if style == "legend" else 0
            first = INDENT if style == "body" else 0 if opens_legend(content) else hang
            return paragraph(map(line_strip, set_lines(content, WIDTH, first=first, rest=hang)), leads_on=leads_on)
        case Item():
            return _item(block)
        case Code(lines):
            return _code(lines)
        case Formula():
            return list(_formula(block))
        case Table():
            return list(table_strips(block))
        case Figure():
            return [_figure(block)]
        case FormLine():
            return _form_line(block)
    raise TypeError(block)


def opens_legend(content: Inline) -> bool:
    return bool(content) and isinstance(content[0], str) and content[0].startswith(("де ", "де\u00a0", "де:"))


def _capitals(content: Inline) -> Inline:
    return tuple(
        p.upper() if isinstance(p, str) else replace(p, text=p.text.upper()) if isinstance(p, Styled) else p
        for p in content
    )


def _heading(heading: Heading) -> list[Strip]:
    if heading.level > 1:
        lines = set_lines(heading.text, WIDTH, "left", first=INDENT, face=Face.BOLD)
        before, after = 0.6 * LEADING, 0.3 * LEADING
    else:
        text = (f"Додаток {heading.number}\n", *heading.title) if heading.kind == "appendix" else heading.text
        lines, before, after = set_lines(_capitals(text), WIDTH, "centre", face=Face.BOLD), 0.0, 0.7 * LEADING
    first, *rest = together([*map(line_strip, lines), Strip(Box(0), after)], before)
    return [first._replace(heading=heading, label=heading.label, opens_page=heading.level == 1), *rest]


def _item(item: Item) -> list[Strip]:
    marker, step = glyphs(item.marker), LIST_STEP * item.depth
    lines = set_lines(item.content, WIDTH, first=INDENT + step + marker.width + 0.3 * BODY, rest=step) or [
        Line(Box(0), ())
    ]
    marked = lines[0]._replace(box=overlaid(WIDTH, (INDENT + step, 0, marker), (0, 0, lines[0].box)))
    return paragraph([line_strip(marked)._replace(label=item.label), *map(line_strip, lines[1:])])


def _code(lines: tuple[str, ...]) -> list[Strip]:
    size = CODE_POINTS * POINT
    pieces = (line[start : start + CODE_COLUMNS] for line in lines for start in range(0, len(line) or 1, CODE_COLUMNS))
    first, *rest = paragraph(line_strip(Line(glyphs(piece, size, Face.CODE), ()), SINGLE * size) for piece in pieces)
    return [first._replace(before=0.3 * LEADING), *rest, gap(0.3 * LEADING)]


def legend_lines(formula: Formula) -> Iterator[Paragraph]:
    for index, entry in enumerate(formula.legend, 1):
        content = (*(["де\u00a0"] if index == 1 else []), *entry, "." if index == len(formula.legend) else ";")
        yield Paragraph(content, style="legend")


def _formula(formula: Formula) -> Iterator[Strip]:
    number, room = glyphs(f"({formula.number})"), room_beside(formula.number)
    rows, size = broken(formula.body, room)
    for index, line in enumerate((set_math(row, size) for row in rows), 1):
        last = index == len(rows)
        placed = [(min((WIDTH - line.width) / 2, room - line.width), 0.0, line)]
        placed += [(WIDTH - number.width, 0.0, number)] if last and formula.number else []
        ascent = max(line.ascent, 0.8 * BODY) + (AROUND_FORMULA if index == 1 else 1.2)
        descent = max(line.descent, 0.3 * BODY) + (AROUND_FORMULA if last else 1.2)
        box = overlaid(WIDTH, (0, -ascent, overlaid(WIDTH, *placed)))
        yield Strip(
            box, ascent + descent, keeps_next=not last or formula.leads_on, label=formula.label if index == 1 else ""
        )
    for entry in legend_lines(formula):
        yield from strips(entry)


def figure_caption(figure: Figure) -> Inline:
    return (f"Рисунок {figure.number}", *((" – ", *figure.title) if figure.title else ()))


def _figure(figure: Figure) -> Strip:
    picture = figure.picture
    left, bottom = picture.box[:2] if isinstance(picture, Panel) else (0, 0)
    drawn = Box(picture.width, contents=((-left, -bottom, picture),))
    placed = [((WIDTH - picture.width) / 2, -picture.height, drawn)]
    height, notes = picture.height + 3, list[Footnote]()
    small = FOOTNOTE_POINTS * POINT
    legend = (line_strip(line, SINGLE * small) for line in set_lines(figure.legend, WIDTH, "centre", size=small))
    for strip in (*legend, *map(line_strip, set_lines(figure_caption(figure), WIDTH, "centre"))):
        placed.append((0, -height, strip.box))
        height += strip.height
        notes += strip.notes
    return Strip(
        overlaid(WIDTH, *placed),
        height + 0.5 * LEADING,
        0.5 * LEADING,
        label=figure.label,
        notes=tuple(notes),
        floats=True,
    )


def _form_line(line: FormLine) -> list[Strip]:
    size = line.size * POINT
    lines = set_lines(line.content, WIDTH, line.alignment, first=line.left, rest=line.left, size=size)
    space = Strip(Box(0), line.before + 0.001, keeps_next=True, opens_page=line.opens_page)
    return [space, *paragraph((line_strip(own, SINGLE * size) for own in lines), leads_on=line.leads_on)]


def footnote_strips(note: Footnote) -> list[Strip]:
    size = FOOTNOTE_POINTS * POINT
    lines = set_lines((note, " ", *note.content), WIDTH, first=INDENT, size=size)
    return [line_strip(line, SINGLE * size)._replace(notes=()) for line in lines]
