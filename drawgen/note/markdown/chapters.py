"""A Markdown file as blocks of the note."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from pathlib import Path
from typing import Literal

from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode

from calc.expression import Quantity
from calc.messages import Fault, InputError, Message
from drawgen.note.markdown.inlines import Context, inline, lines_in
from drawgen.note.markdown.pictures import load_picture
from drawgen.note.markdown.syntax import parser, prepared
from drawgen.note.markdown.titles import FIGURE_CAPTION, TABLE_CAPTION, heading_of, unstyled, without
from drawgen.note.model import Alignment, Block, Code, Figure, Formula, Heading, Inline, Item, Paragraph, Table, plain
from drawgen.note.setting.strips import opens_legend

_TYPED_ITEM = re.compile(r"(?:([а-яіїє])\)|[–—])\s+")
_ALIGNMENTS: dict[object, Alignment] = {
    "text-align:left": "left",
    "text-align:center": "centre",
    "text-align:right": "right",
}
_DEEPEST_LIST, _DEEPEST_HEADING, _MOST_COLUMNS = 8, 4, 60


def read_chapters(
    text: str, path: Path, values: Mapping[str, Quantity] | None, faults: list[Fault], *, alone: bool = False
) -> list[Block]:
    """Faults are added to `faults`, so that all of a project's are listed at once.

    A text that stands `alone` has its chapters at its highest heading, even if that is "##".
    """
    context = Context(path, values, faults)
    tokens = parser().parse(text := prepared(text))
    if deep := next((token for token in tokens if token.level > 2 * _DEEPEST_LIST + 2 and token.map), None):
        context.fault(
            _line(deep),
            f"lists and quotations are limited to {_DEEPEST_LIST} levels",
            f"списки й цитати обмежено {_DEEPEST_LIST} рівнями",
        )
        return []
    tree = SyntaxTreeNode(tokens)
    for node in (node for node in tree.walk() if node.type == "footnote_reference"):
        if (label := node.meta["label"]) in context.footnotes:
            context.fault(_line(node), f"the footnote [^{label}] is defined twice", f"виноску [^{label}] задано двічі")
        context.footnotes[label] = [token for token in node.to_tokens() if token.content]
    top = min((int(token.tag[1]) for token in tokens if token.type == "heading_open"), default=1) if alone else 1
    return _Reader(context, text.split("\n"), top).blocks(tree.children, 0)


def _line(node: SyntaxTreeNode | Token) -> int:
    return (node.map or (0,))[0] + 1


def _tokens(node: SyntaxTreeNode) -> list[Token]:
    """Of a paragraph, a heading or a cell."""
    token = node.children[0].token if node.children else None
    return [own for own in (token.children or []) if own.type != "text" or own.content] if token else []


class _Reader:
    def __init__(self, context: Context, lines: list[str], top: int) -> None:
        self.context, self.lines, self.top = context, lines, top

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
                    if (
                        isinstance(block, Paragraph)
                        and block.style == "legend"
                        and blocks
                        and isinstance(blocks[-1], Formula)
                    ):
                        blocks[-1] = replace(blocks[-1], leads_on=True)
                    if (
                        isinstance(block, Paragraph)
                        and blocks
                        and isinstance(last := blocks[-1], Figure)
                        and FIGURE_CAPTION.match(plain(block.content))
                    ):
                        blocks[-1] = replace(last, title=without(FIGURE_CAPTION, unstyled(block.content)))
                    elif not (
                        isinstance(block, Heading) and plain(block.title).lower() == "додатки"
                    ):  # each has its own heading
                        blocks.append(block)
        return blocks

    def _blocks(self, node: SyntaxTreeNode, depth: int, *, after_formula: bool) -> Iterator[Block]:
        line = _line(node)
        match node.type:
            case "heading":
                yield self._heading(node)
            case "paragraph" if re.search(r"\{#tbl:", node.children[0].content):
                self.context.fault(line, "this caption has no table next to it", "поряд із цією назвою немає таблиці")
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
        line, level = _line(node), int(node.tag[1]) - self.top + 1
        title, attributes = self._titled(_tokens(node), line, "sec", ("-", ".unnumbered", ".appendix"))
        title, kind = heading_of(title, level, attributes.keys())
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
                    if len(waiting) > 1 and waiting[-2].type == "attributes" and not waiting[-1].content.strip():
                        line += lines_in(waiting.pop())
                    marked = bool(waiting) and waiting[-1].type == "attributes"
                    yield from self._figure(token, waiting.pop().content if marked else "", line)
                line += lines_in(token)

    def _text(self, tokens: list[Token], line: int, *, after_formula: bool) -> Iterator[Paragraph | Item]:
        """After a formula, each line of a paragraph that begins with "де" explains one symbol."""
        first = next((token.content.lstrip() for token in tokens if token.type != "softbreak"), "")
        starts = (
            after for before, after in pairwise([Token("softbreak", "", 0), *tokens]) if before.type == "softbreak"
        )
        if not (after_formula and opens_legend((first,))) and any(_starts_item(token, first) for token in starts):
            yield from self._typed_list(tokens, line)
            return
        if not (after_formula and opens_legend((first,))):
            style: Literal["body", "continued"] = "continued" if after_formula and first[:1].islower() else "body"
            yield from [Paragraph(content, style=style)] if (content := inline(tokens, line, self.context)) else []
            return
        for breaks, group in groupby(tokens, key=lambda token: token.type in ("softbreak", "hardbreak")):
            own = list(group)
            yield from [] if breaks else [Paragraph(inline(own, line, self.context), style="legend")]
            line += sum(map(lines_in, own))

    def _typed_list(self, tokens: list[Token], line: int) -> Iterator[Paragraph | Item]:
        """Lines that begin with "а)" or a dash, which Markdown does not know for a list."""
        groups: list[tuple[int, list[Token]]] = [(line, [])]
        for before, token in pairwise([tokens[0], *tokens]):
            groups += [(line, [])] if before.type == "softbreak" and _TYPED_ITEM.match(token.content) else []
            groups[-1][1].append(token)
            line += lines_in(token)
        lettered = False
        for start, group in groups:
            content = inline(group, start, self.context)
            if marker := _TYPED_ITEM.match(plain(content)):
                lettered = lettered or bool(marker[1])
                yield Item(without(_TYPED_ITEM, content), int(lettered and not marker[1]), letter=marker[1] or "")
            elif content:
                yield Paragraph(content, leads_on=True)

    def _formula(self, source: str, marks: str, line: int) -> Formula:
        parsed, attributes = self.context.formula(source, line), self._attributes(marks, line, "eq", ("-",))
        labels = [
            *filter(None, [attributes.get("label")]),
            *(f"eq:{name.removeprefix('eq:')}" for name in parsed.labels),
        ]
        counted = parsed.counted and "-" not in attributes
        return Formula(
            parsed.node,
            counted=counted,
            aliases=tuple(labels[1:]),
            label=next(iter(labels), ""),
            place=self.context.place(line),
        )

    def _figure(self, token: Token, marks: str, line: int) -> Iterator[Figure]:
        attributes, place = self._attributes(marks, line, "fig", ("width", "height")), self.context.place(line)
        title = without(FIGURE_CAPTION, inline(token.children or (), line, self.context))
        try:
            picture = load_picture(
                str(token.attrs["src"]),
                self.context.path.parent,
                attributes.get("width", ""),
                attributes.get("height", ""),
            )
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
        if len(rows) > 1 and not caption and TABLE_CAPTION.match(self.lines[_line(rows[-1]) - 1]):
            caption = rows.pop().children[0]  # typed right under the table, which took it for a row
        for row in rows[1:]:
            if len(re.split(r"(?<!\\)\|", self.lines[_line(row) - 1].strip("> \t").strip("|"))) > len(row.children):
                self.context.fault(
                    _line(row),
                    "this row has more cells than the head; type a bar in text as \\|",
                    "у рядку більше клітинок, ніж у головці; риску в тексті набирайте як \\|",
                )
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
            without(TABLE_CAPTION, unstyled(title)),
            head,
            tuple(body),
            alignments,
            label=attributes.get("label", ""),
            place=place,
        )


def _captions(nodes: Sequence[SyntaxTreeNode]) -> dict[int, int]:
    """Each table's caption is the paragraph before it, or else the one after."""
    found: dict[int, int] = {}
    for index in (index for index, node in enumerate(nodes) if node.type == "table"):
        for near in (index - 1, index + 1):
            is_text = 0 <= near < len(nodes) and nodes[near].type == "paragraph" and near not in found.values()
            if is_text and TABLE_CAPTION.match(nodes[near].children[0].content.lstrip("*_")):
                found.setdefault(index, near)
    return found


def _starts_item(token: Token, first: str) -> bool:
    """A dash may also open a line of prose, so it counts only in a list that begins as one, or after a colon."""
    marker = _TYPED_ITEM.match(token.content)
    return bool(marker and (marker[1] or first.rstrip().endswith(":") or _TYPED_ITEM.match(first)))
