"""The calculated chapters: a worksheet's entries as blocks of the note."""

import re
from collections.abc import Iterator, Mapping

from calc import notation, printing, worksheet
from calc.notation import Name, Node, Numeral, Power, Sign, Words
from calc.units import Unit
from calc.worksheet import Verbatim, Worksheet
from drawgen.graphics.shapes import Panel
from drawgen.note.model import Block, Citation, Figure, Formula, Heading, Inline, Paragraph, Piece, Reference, Table

_MARKUP = re.compile(r"(\$[^$]+\$|⁻[⁰¹²³⁴-⁹]+|\^\d+,\d+|<(?:table|figure|step|source):[\w.-]+>)")
_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹,", "-0123456789.", "^")
_PREFIXES = {"table": "tbl", "figure": "fig", "step": "eq"}


def worked_chapters(sheet: Worksheet, figures: Mapping[str, Panel]) -> dict[str, list[Block]]:
    """By their keys, in order."""
    chapters: dict[str, list[Block]] = {}
    blocks: list[Block] = []
    for entry in sheet.entries:
        if isinstance(entry, worksheet.Heading) and entry.key:
            blocks = chapters[entry.key] = []
        blocks += _blocks(entry, figures)
    return chapters


def _blocks(entry: worksheet.Entry, figures: Mapping[str, Panel]) -> Iterator[Block]:
    match entry:
        case worksheet.Heading(title, level, numbered, key):
            yield Heading((title,), level, "numbered" if numbered else "unnumbered", label=key and f"sec:{key}")
        case worksheet.Prose(text):
            yield Paragraph(marked_up(text))
        case worksheet.Step():
            yield Paragraph(marked_up(entry.sentence), leads_on=True)
            legend = tuple(marked_up(f"{printing.stated(symbol)} – {symbol.meaning}") for symbol in entry.new_symbols)
            yield Formula(
                notation.row(_chain(entry), Words("," if legend else ".")),
                legend,
                leads_on=bool(legend),
                label=f"eq:{entry.name}",
            )
        case worksheet.Table(key, title, head, rows):
            cells = tuple(tuple(map(marked_up, row)) for row in rows)
            yield Table(marked_up(title), tuple(map(marked_up, head)), cells, label=f"tbl:{key}")
        case worksheet.Figure(key, title, letters):
            yield Figure(marked_up(title), figures[key], marked_up(letters), label=f"fig:{key}")


def marked_up(text: str) -> Inline:
    """The worksheet's own prose."""
    if isinstance(text, Verbatim):
        return (str(text),)
    return tuple(_piece(piece) if index % 2 else piece for index, piece in enumerate(_MARKUP.split(text)) if piece)


def _piece(markup: str) -> Piece:
    if markup[0] == "<":
        kind, _, key = markup[1:-1].partition(":")
        return Citation(((key, ""),)) if kind == "source" else Reference(f"{_PREFIXES[kind]}:{key}")
    return notation.name(markup[1:-1]) if markup[0] == "$" else Power(Name(""), Numeral(markup.translate(_RAISED)))


def with_unit(number: Numeral, unit: Unit) -> Node:
    pieces = marked_up(f"\u00a0{unit.label}") if unit.label else ()
    return notation.row(number, *(piece if isinstance(piece, Node) else Words(str(piece)) for piece in pieces))


def _chain(step: worksheet.Step) -> Node:
    """symbol = formula = numbers = result, and then the result again if the numbers had to be in SI."""
    working, result = step.working, step.result
    converted = [with_unit(printing.shown(result), result.unit)] if working.unit != result.unit else []
    members = working.symbols, working.numbers, with_unit(working.result, working.unit), *converted
    return notation.row(
        notation.name(result.symbol), *(item for member in members for item in (Sign("="), _signed(member)))
    )


def _signed(member: Node) -> Node:
    """A minus that opens a member is no subtraction."""
    first, *rest = notation.row(member).items
    return notation.row(Words("−"), *rest) if first == Sign("-") else member
