"""A Markdown file as blocks of the note."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path
from typing import Literal

from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode

from calc.expression import Quantity
from calc.messages import Fault, InputError, Message
from drawgen.note.markdown.inlines import Context, inline, lines_in
from drawgen.note.markdown.pictures import load_picture
from drawgen.note.markdown.syntax import parser
from drawgen.note.model import (
    Alignment,
    Block,
    Code,
    Figure,
    Formula,
    Heading,
    HeadingKind,
    Inline,
    Item,
    Paragraph,
    Table,
    plain,
)
from drawgen.note.setting.strips import opens_legend

_UNNUMBERED = re.compile(
    r"вступ|(загальні )?висновки|передмова|(перелік|список) (умовних )?(скорочень|позначень).*"
    r"|скорочення та умовні познаки"
    r"|(список|перелік) (використан\w+ )?(джерел|літератури|посилань)( посилання)?|література"
)
_APPENDIX = re.compile(r"(?i:додаток)(?: (?:[А-ЯІЇЄA-Z]|\d{1,2})\b)?(?:\s*[.:–—-]\s*|$|(?<= .)\s+)")
_CAPTION = re.compile(r"(?:Таблиця|Table)?:\s+|Таблиця [\dА-Я.]+ [–—-] ")
_ALIGNMENTS: dict[object, Alignment] = {
    "text-align:left": "left",
    "text-align:center": "centre",
    "text-align:right": "right",
}
_DEEPEST_LIST, _DEEPEST_HEADING, _MOST_COLUMNS = 8, 4, 60


def read_chapters(text: str, path: Path, values: Mapping[str, Quantity] | None, faults: list[Fault]) -> list[Block]:
    """Faults are added to `faults`, so that all of a project's are listed at once."""
    context = Context(path, values, faults)
    tokens = parser().parse(text)
    if deep := next((token for token in tokens if token.level > 2 * _DEEPEST_LIST + 2 and token.map), None):
        context.fault(
            _line(deep),
            f"lists and quotations are limited to {_DEEPEST_LIST} levels",
            f"списки й цитати обмежено {_DEEPEST_LIST} рівнями",
        )
        return []
    tree = SyntaxTreeNode(tokens)
    for node in tree.walk():
        if node.type == "footnote_reference":
            context.footnotes[node.meta["label"]] = [token for token in node.to_tokens() if token.type == "inline"]
    return _Reader(context).blocks(tree.children, 0)


def _line(node: SyntaxTreeNode | Token) -> int:
    return (node.map or (0,))[0] + 1


def _tokens(node: SyntaxTreeNode) -> list[Token]:
    """Of a paragraph, a heading or a cell."""
    token = node.children[0].token if node.children else None
    return [own for own in (token.children or []) if own.type != "text" or own.content] if token else []


class _Reader:
    def __init__(self, context: Context) -> None:
        self.context = context

    def blocks(self, nodes: Sequence[SyntaxTreeNode], depth: int) -> list[Block]:
        blocks: list[Block] = []
        captions = _captions(nodes)
        for index, node in enumerate(nodes):
            if node.type == "table":
                blocks.append(self._table(node, nodes[captions[index]] if index in captions else None))
            elif index not in captions.values():
                for block in self._blocks(node, depth, after_formula=bool(blocks) and isinstance(blocks[-1], Formula)):
                    leads = isinstance(block, Formula | Code) or (
                        isinstance(block, Item) and block.ordinal in (None, 1)
                    )
                    if leads and blocks and isinstance(blocks[-1], Paragraph):
                        blocks[-1] = replace(blocks[-1], leads_on=True)
                    blocks.append(block)
        return blocks

    def _blocks(self, node: SyntaxTreeNode, depth: int, *, after_formula: bool) -> Iterator[Block]:
        line = _line(node)
        match node.type:
            case "heading":
                yield self._heading(node)
            case "paragraph":
                yield from self._paragraph(_tokens(node), line, after_formula=after_formula)
            case "bullet_list" | "ordered_list":
                yield from self._list(node, depth)
            case "blockquote":
                inner = self.blocks(node.children, depth)
                yield from (replace(b, style="quote") if isinstance(b, Paragraph) else b for b in inner)
            case "fence" | "code_block":
                lines = enumerate(node.content.rstrip("\n").expandtabs(4).split("\n"), line + (node.type == "fence"))
                yield Code(tuple(self.context.printable(text, number) for number, text in lines))
            case "display":
                yield self._formula(node.content, node.info, line)
            case "unclosed":
                self.context.fault(
                    line,
                    "this formula is not closed before the next empty line",
                    "цю формулу не закрито до наступного порожнього рядка",
                )

    def _attributes(self, text: str, line: int, prefix: str, allowed: Sequence[str] = ()) -> dict[str, str]:
        found = {}
        for word in text.strip("{} ").split():
            key, _, value = word.replace('"', "").partition("=")
            if word.startswith("#"):
                found["label"] = word[1:] if word.startswith(f"#{prefix}:") else f"{prefix}:{word[1:]}"
            elif key in allowed:
                found[key] = value
            else:
                known = ", ".join((f"#{prefix}:name", *allowed))
                self.context.fault(
                    line,
                    f'unknown attribute "{word}"; expected {known}',
                    f"невідомий атрибут «{word}»; очікується {known}",
                )
        return found

    def _titled(
        self, tokens: list[Token], line: int, prefix: str, allowed: Sequence[str] = ()
    ) -> tuple[Inline, dict[str, str]]:
        marked = bool(tokens) and tokens[-1].type == "attributes"
        attributes = self._attributes(tokens[-1].content, line, prefix, allowed) if marked else {}
        return inline(tokens[: len(tokens) - marked], line, self.context, footnotes=prefix != "sec"), attributes

    def _heading(self, node: SyntaxTreeNode) -> Heading:
        line, level = _line(node), int(node.tag[1])
        title, attributes = self._titled(_tokens(node), line, "sec", ("-", ".unnumbered", ".appendix"))
        words = plain(title).lower().rstrip(".")
        kind: HeadingKind = "unnumbered" if attributes.keys() & {"-", ".unnumbered"} else "numbered"
        if level == 1 and (".appendix" in attributes or _APPENDIX.match(plain(title))):
            kind, title = "appendix", _without(_APPENDIX, title)
        elif level == 1 and words in ("реферат", "анотація", "зміст"):
            kind = "front"
        elif level == 1 and _UNNUMBERED.fullmatch(words):
            kind = "unnumbered"
        elif kind == "numbered":  # a typed number would stand beside ours
            number = r"(?i:розділ )?\d{1,2}" if level == 1 else r"(?:\d{1,2}|[А-Я])(?:\.\d{1,2})+"
            title = _without(re.compile(rf"{number}\.?\s+(?![a-zа-яіїєґ])"), title)
        if not title and kind != "appendix":
            self.context.fault(line, "the heading is empty", "заголовок порожній")
        return Heading(
            title, min(level, _DEEPEST_HEADING), kind, label=attributes.get("label", ""), place=self.context.place(line)
        )

    def _paragraph(self, tokens: list[Token], line: int, *, after_formula: bool) -> Iterator[Block]:
        """Pictures and displayed formulas end the text before them."""
        waiting = tokens[::-1]
        while waiting:
            start, text = line, []
            while waiting and waiting[-1].type not in ("image", "display"):
                text.append(waiting.pop())
                line += lines_in(text[-1])
            yield from self._text(text, start, after_formula=after_formula)
            if waiting:
                token = waiting.pop()
                if after_formula := token.type == "display":
                    yield self._formula(token.content, token.info, line)
                else:
                    marked = bool(waiting) and waiting[-1].type == "attributes"
                    yield from self._figure(token, waiting.pop().content if marked else "", line)
                line += lines_in(token)

    def _text(self, tokens: list[Token], line: int, *, after_formula: bool) -> Iterator[Paragraph]:
        """After a formula, each line of a paragraph that begins with "де" explains one symbol."""
        first = next((token.content.lstrip() for token in tokens if token.type != "softbreak"), "")
        if not (after_formula and opens_legend((first,))):
            style: Literal["body", "continued"] = "continued" if after_formula and first[:1].islower() else "body"
            yield from [Paragraph(content, style=style)] if (content := inline(tokens, line, self.context)) else []
            return
        for breaks, group in groupby(tokens, key=lambda token: token.type in ("softbreak", "hardbreak")):
            own = list(group)
            yield from [] if breaks else [Paragraph(inline(own, line, self.context), style="legend")]
            line += sum(map(lines_in, own))

    def _formula(self, source: str, marks: str, line: int) -> Formula:
        parsed, attributes = self.context.formula(source, line), self._attributes(marks, line, "eq", ("-",))
        own = parsed.label and f"eq:{parsed.label.removeprefix('eq:')}"
        counted = parsed.counted and "-" not in attributes
        return Formula(parsed.node, counted=counted, label=attributes.get("label", own), place=self.context.place(line))

    def _figure(self, token: Token, marks: str, line: int) -> Iterator[Figure]:
        attributes, place = self._attributes(marks, line, "fig", ("width",)), self.context.place(line)
        title = _without(
            re.compile(r"Рис(?:унок|\.) [\dА-Я.]+ [–—-] "), inline(token.children or (), line, self.context)
        )
        try:
            picture = load_picture(str(token.attrs["src"]), self.context.path.parent, attributes.get("width", ""))
        except InputError as error:
            for fault in error.faults:
                self.context.faults.append(
                    Fault(place, Message(*(f"{fault.key}: {text}" for text in (fault.message.en, fault.message.uk))))
                )
        else:
            yield Figure(title, picture, label=attributes.get("label", ""), place=place)

    def _list(self, node: SyntaxTreeNode, depth: int) -> Iterator[Block]:
        ordered = node.type == "ordered_list"
        for ordinal, item in enumerate(node.children, int(node.attrs.get("start", 1))):
            blocks = self.blocks(item.children, depth + 1)
            first = blocks.pop(0) if blocks and isinstance(blocks[0], Paragraph) else None
            content = first.content if isinstance(first, Paragraph) else ()
            yield Item(content, depth, ordinal if ordered else None, node.markup if ordered else "")
            yield from blocks

    def _table(self, node: SyntaxTreeNode, caption: SyntaxTreeNode | None) -> Table:
        rows = [row for part in node.children for row in part.children]
        head, *body = (tuple(inline(_tokens(cell), _line(row), self.context) for cell in row.children) for row in rows)
        if len(head) > _MOST_COLUMNS:
            self.context.fault(
                _line(node),
                f"a table is limited to {_MOST_COLUMNS} columns",
                f"таблицю обмежено {_MOST_COLUMNS} стовпцями",
            )
        title, attributes = self._titled(_tokens(caption), _line(caption), "tbl") if caption else ((), {})
        alignments = tuple(_ALIGNMENTS.get(cell.attrs.get("style")) for cell in rows[0].children)
        place = self.context.place(_line(caption or node))
        return Table(
            _without(_CAPTION, title), head, tuple(body), alignments, label=attributes.get("label", ""), place=place
        )


def _captions(nodes: Sequence[SyntaxTreeNode]) -> dict[int, int]:
    """Each table's caption is the paragraph before it, or else the one after."""
    found: dict[int, int] = {}
    for index in (index for index, node in enumerate(nodes) if node.type == "table"):
        for near in (index - 1, index + 1):
            is_text = 0 <= near < len(nodes) and nodes[near].type == "paragraph" and near not in found.values()
            if is_text and _CAPTION.match(nodes[near].children[0].content):
                found.setdefault(index, near)
    return found


def _without(opening: re.Pattern[str], content: Inline) -> Inline:
    if content and isinstance(content[0], str) and (found := opening.match(content[0])):
        return tuple(piece for piece in (content[0][found.end() :], *content[1:]) if piece != "")
    return content
