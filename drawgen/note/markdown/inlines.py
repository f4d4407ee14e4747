"""A paragraph's tokens as the note's inline pieces. Every fault is kept with its file and line."""

import difflib
import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from markdown_it.token import Token

from calc import notation, printing
from calc.expression import Quantity
from calc.messages import Fault, Message
from calc.notation import Node, Sign
from drawgen.fonts import missing_in_prose
from drawgen.note.markdown import latex
from drawgen.note.markdown.syntax import KEY, LABEL
from drawgen.note.model import Citation, Footnote, Inline, Piece, Reference, Styled
from drawgen.note.worked import marked_up, with_unit

_UNSEEN = dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\ufe0f")) | {
    9: " ",
    0x202F: "\u00a0",
    0x2028: " ",
}
_CITED = re.compile(rf"\s*@({KEY})\s*,?\s*(.*?)\s*", re.DOTALL)
_WAYS = ("", "number", "stated")


def cleaned(text: str) -> str:
    return unicodedata.normalize("NFC", text).translate(_UNSEEN)


@dataclass
class Context:
    """One file being read. `values` is None where there is no calculation."""

    path: Path
    values: Mapping[str, Quantity] | None
    faults: list[Fault]
    footnotes: dict[str, list[Token]] = field(default_factory=dict)

    def place(self, line: int) -> str:
        return f"{self.path}:{line}"

    def fault(self, line: int, en: str, uk: str) -> None:
        self.faults.append(Fault(self.place(line), Message(en, uk)))

    def printable(self, text: str, line: int) -> str:
        text = cleaned(text)
        if absent := missing_in_prose(text):
            named = ", ".join(f"{c!r} (U+{ord(c):04X})" for c in absent[:5])
            self.fault(line, f"the fonts have no {named}", f"у шрифтах немає {named}")
        return text

    def quantity(self, quoted: str, line: int) -> tuple[Quantity, str] | None:
        name, _, way = (part.strip() for part in quoted.partition(":"))
        if self.values is None:
            self.fault(
                line,
                f"{{{{{name}}}}} needs a calculation: list this file in a project, and build it",
                f"{{{{{name}}}}} потребує розрахунку: внесіть цей файл у проєкт і побудуйте його",
            )
        elif name not in self.values:
            close = difflib.get_close_matches(name, list(self.values), 1)
            en, uk = (
                (f"did you mean {close[0]}?", f"можливо, {close[0]}?")
                if close
                else ("see drawgen calc --json", "див. drawgen calc --json")
            )
            self.fault(line, f"unknown value {{{{{name}}}}}; {en}", f"невідома величина {{{{{name}}}}}; {uk}")
        elif way not in _WAYS:
            self.fault(
                line,
                f'expected ":number" or ":stated" after {name}',
                f"після {name} очікується «:number» або «:stated»",
            )
        else:
            return self.values[name], way
        return None

    def formula(self, source: str, line: int) -> latex.Parsed:
        def line_of(position: int) -> int:
            return line + source.count("\n", 0, position)

        def value(quoted: str, position: int) -> Node | None:
            if not re.search("[.:]", quoted) and quoted.strip() not in (self.values or ()):
                return None
            if not (found := self.quantity(quoted, line_of(position))):
                return notation.Row(())
            quantity, way = found
            number = printing.shown(quantity)
            node = number if way == "number" else with_unit(number, quantity.unit)
            return notation.row(notation.name(quantity.symbol), Sign("="), node) if way == "stated" else node

        try:
            parsed = latex.parse(source := cleaned(source), value)
        except latex.LatexError as error:
            self.fault(line_of(error.position), error.message.en, error.message.uk)
            return latex.Parsed(notation.Row(()), (), True)
        self.printable(" ".join(source.split()), line)
        return parsed


def inline(tokens: Sequence[Token], line: int, context: Context, *, footnotes: bool = True) -> Inline:
    pieces: list[Piece] = []
    for piece in _pieces(tokens, line, context, footnotes=footnotes):
        if isinstance(piece, str) and pieces and isinstance(pieces[-1], str):
            pieces[-1] += piece
        elif piece != "":
            pieces.append(piece)
    if pieces and isinstance(pieces[0], str):
        pieces[0] = pieces[0].lstrip(" ")
    if pieces and isinstance(pieces[-1], str):
        pieces[-1] = pieces[-1].rstrip(" ")
    return tuple(piece for piece in pieces if piece != "")


def lines_in(token: Token) -> int:
    own = token.markup.count("\n") if token.type in ("math", "display", "citation") else 0
    return own + (token.type in ("softbreak", "hardbreak")) + sum(map(lines_in, token.children or ()))


def _pieces(tokens: Sequence[Token], line: int, context: Context, *, footnotes: bool) -> Iterator[Piece]:
    bold = italic = 0
    address = ""

    def styled(piece: Piece) -> Piece:
        return Styled(piece, bold > 0, italic > 0) if isinstance(piece, str) and piece and (bold or italic) else piece

    for token in tokens:
        match token.type:
            case "text" | "text_special" | "attributes":
                yield styled(context.printable(token.content.replace("\n", " "), line))
            case "softbreak" | "hardbreak":
                yield " " if token.type == "softbreak" else "\n"
            case "strong_open" | "strong_close":
                bold += token.nesting
            case "em_open" | "em_close":
                italic += token.nesting
            case "code_inline":
                yield Styled(context.printable(token.content, line), code=True)
            case "link_open":
                href = str(token.attrs["href"])
                address = "" if token.markup == "autolink" or not re.match(r"\w\w+:", href) else href
            case "link_close" if address:
                yield f" (URL: {context.printable(address, line)})"
            case "math" | "display":
                yield context.formula(token.content, line).node
            case "value" if found := context.quantity(token.content, line):
                quantity, way = found
                write = {"": printing.amount, "number": printing.figure, "stated": printing.stated}[way]
                yield from map(styled, marked_up(write(quantity)))
            case "reference":
                prefix, colon, name = token.content.partition(":")
                yield Reference(prefix.lower() + colon + name, context.place(line))
            case "cite":
                yield Citation(tuple((key.strip(), "") for key in token.content.split(",")), context.place(line))
            case "command":
                context.fault(
                    line,
                    f"unknown command {token.content} outside a formula",
                    f"невідома команда {token.content} поза формулою",
                )
            case "citation":
                yield from _citation(token.content, line, context)
            case "footnote_ref":
                yield from _footnote(token.meta["label"], line, context, allowed=footnotes)
            case "image":
                context.fault(
                    line,
                    "a picture must stand in a paragraph, not in a heading, a table or a footnote",
                    "рисунок має стояти в абзаці, а не в заголовку, таблиці чи виносці",
                )
        line += lines_in(token)


def _citation(text: str, line: int, context: Context) -> Iterator[Piece]:
    opening, _, text = text.partition("@")
    text, opening = f"@{text}", context.printable(" ".join(opening.rstrip("-").split()), line)
    parts = [_CITED.fullmatch(part) for part in re.split(r"[;,](?=\s*@)", text)]
    cited = tuple(
        (part[1], context.printable(" ".join(part[2].split()), line).replace(". ", ".\u00a0")) for part in parts if part
    )
    if len(cited) < len(parts):
        context.fault(
            line,
            "expected a citation such as [@key, с. 22; @other]",
            "очікується посилання на зразок [@key, с. 22; @other]",
        )
    elif all(re.fullmatch(LABEL, key) for key, _ in cited):
        yield from [piece for key, _ in cited for piece in (", ", Reference(key, context.place(line)))][1:]
    else:
        yield Citation(cited, context.place(line), opening)


def _as_text(block: Token) -> Sequence[Token]:
    """A footnote's formula or code stands in its line."""
    if block.type == "inline":
        return block.children or ()
    return [Token("math" if block.type == "display" else "code_inline", "", 0, content=" ".join(block.content.split()))]


def _footnote(label: str, line: int, context: Context, *, allowed: bool) -> Iterator[Piece]:
    if not allowed:
        context.fault(
            line, "a heading or a footnote cannot have a footnote", "заголовок чи виноска не можуть мати виноски"
        )
    elif label not in context.footnotes:
        context.fault(line, f"unknown footnote [^{label}]", f"невідома виноска [^{label}]")
    else:
        paragraphs = [
            inline(_as_text(token), (token.map or [line - 1])[0] + 1, context, footnotes=False)
            for token in context.footnotes[label]
        ]
        yield Footnote(tuple(piece for paragraph in paragraphs for piece in ("\n", *paragraph))[1:])
