"""The note's blocks as Word's paragraphs and tables."""

from collections.abc import Iterator, Sequence

from drawgen.graphics.shapes import Panel
from drawgen.note.model import (
    Block,
    Code,
    Contents,
    Figure,
    FormLine,
    Formula,
    Heading,
    Inline,
    Item,
    Numbered,
    Paragraph,
    Table,
    plain,
)
from drawgen.note.setting.boxes import BODY, INDENT, LEADING, POINT, WIDTH
from drawgen.note.setting.breaking import broken, room_beside
from drawgen.note.setting.columns import PADDING, Part, parts_of
from drawgen.note.setting.pages import CONTENTS_DEPTH
from drawgen.note.setting.paragraphs import set_lines
from drawgen.note.setting.strips import legend_lines, opens_legend
from drawgen.note.setting.tables import LOWEST_HEAD, LOWEST_ROW, TALLEST_WHOLE_ROW, caption
from drawgen.writers.raster import panel_png
from drawgen.writers.word import markup, styles
from drawgen.writers.word.equations import equation
from drawgen.writers.word.markup import (
    JUSTIFICATIONS,
    Para,
    cell,
    emus,
    escaped,
    field_end,
    field_start,
    live,
    run,
    tag,
    twips,
    wrapped,
)
from drawgen.writers.word.package import Package
from drawgen.writers.word.text import Text

_KEEP = tag("keepNext")
_WIDER = 1.12  # Word sets equations in Cambria Math, which is wider than Times

Element = Para | str


def _gap(height: float) -> Para:
    return Para("Spacer", "", [tag("spacing", line=max(twips(height), 20), lineRule="exact")])


class Body:
    def __init__(self, package: Package, pages: int, contents: Sequence[tuple[Heading, int]]) -> None:
        self.text, self.lists = Text(pages), list[tuple[str, int, int]]()
        self._package, self._contents = package, contents
        self._going: dict[int, tuple[int, str, int]] = {}  # at each depth: the next number, its stop, and the list
        self._pictures = 0

    def elements(self, block: Block) -> Iterator[Element]:
        runs = self.text.runs
        match block:
            case Heading():
                yield self._heading(block)
            case Paragraph(content, leads_on, style):
                hang = twips(styles.LEGEND_HANG)
                opens = tag("ind", left=hang, hanging=hang) * (style == "legend" and opens_legend(content))
                yield Para("" if style == "body" else style.capitalize(), runs(content), [_KEEP * leads_on, opens])
            case Item() if block.letter:  # Word counts in the Russian alphabet
                yield Para("ListParagraph", runs((f"{block.marker} ", *block.content)))
            case Item():
                numbering = wrapped("w:numPr", tag("ilvl", min(block.depth, 8)), tag("numId", self._list(block)))
                yield Para("ListParagraph", self.text.marked(block.label, runs(block.content)), [numbering])
            case Code(lines):
                yield from (_gap(0.3 * LEADING), *(Para("Code", run(line)) for line in lines), _gap(0.3 * LEADING))
            case Formula():
                yield self._formula(block)
                yield from (element for line in legend_lines(block) for element in self.elements(line))
            case Table():
                yield from self._table(block)
            case Figure():
                yield from self._figure(block)
            case FormLine():
                yield self._form_line(block)
            case Contents():
                yield self._table_of_contents()

    def _heading(self, heading: Heading) -> Para:
        counted = heading.kind == "numbered" and bool(heading.number)
        content = heading.title if counted else heading.text
        if heading.kind == "appendix" and heading.level == 1:
            content = (f"Додаток {heading.number}" + " \n" * bool(heading.title), *heading.title)
        style = "TOCHeading" if heading.kind == "front" and heading.level == 1 else f"Heading{heading.level}"
        unnumbered = "" if counted else wrapped("w:numPr", tag("ilvl", 0), tag("numId", 0))
        indent = tag("ind", firstLine=twips(INDENT)) if unnumbered and heading.level > 1 else ""
        return Para(style, self.text.marked(heading.label, self.text.runs(content)), [unnumbered, indent])

    def _list(self, item: Item) -> int:
        if item.ordinal is None:
            return styles.DASHES
        ordinal, stop, key = self._going.get(item.depth, (-1, "", 0))
        if (ordinal, stop) != (item.ordinal, item.stop):
            self.lists.append((item.stop, min(item.depth, 8), item.ordinal))
            key = styles.DASHES + len(self.lists)
        self._going[item.depth] = item.ordinal + 1, item.stop, key
        return key

    def _number(self, block: Numbered, name: str) -> str:
        """Each chapter has a sequence of its own, which Word and LibreOffice both count rightly."""
        chapter, stop, own = block.number.rpartition(".")
        return self.text.marked(block.label, run(chapter + stop) + live(f"SEQ {name}{chapter} \\* ARABIC", own))

    def _formula(self, formula: Formula) -> str:
        """A table of two cells: beside a tab, Word would set the equation small, as in a line of text."""
        room = min(room_beside(formula.number), WIDTH - 1)
        rows, size = broken(formula.body, room / _WIDER)
        points = None if size == BODY else max(size / POINT, 1)
        keep = [_KEEP * formula.leads_on]
        lines = "".join(
            str(Para("Formula", f"<m:oMathPara>{equation(row, points)}</m:oMathPara>", keep)) for row in rows
        )
        number = run("(") + self._number(formula, "Формула") + run(")") if formula.number else ""
        beside = str(Para("Formula", number, [*keep, tag("jc", "right")]))
        cells = cell(room, lines), cell(WIDTH - room, beside, tag("vAlign", "bottom" if len(rows) > 1 else "center"))
        return markup.table(
            [room, WIDTH - room], [wrapped("w:tr", wrapped("w:trPr", tag("cantSplit")), *cells)], "TableNormal", 0
        )

    def _table(self, table: Table) -> Iterator[Element]:
        parts = parts_of(table)
        for index, part in enumerate(parts):
            if index:
                yield Para(
                    "TableCaption", self.text.runs(caption(table, "Кінець" if part is parts[-1] else "Продовження"))
                )
            elif table.number:
                yield Para(
                    "TableCaption",
                    run("Таблиця ") + self._number(table, "Таблиця") + self.text.runs((" – ", *table.title)),
                )
            last = len(part.rows) - 1
            rows = [self._row(part.head, part, head=True, keeps=last >= 0)] if part.head else []
            rows += [
                self._row(row, part, head=False, keeps=index in (0, last - 1) and index < last)
                for index, row in enumerate(part.rows)
            ]
            if rows:
                yield markup.table(part.widths, rows, "TableGrid" if table.ruled else "TableNormal", PADDING)
                yield _gap(0.6 * LEADING * table.ruled)

    def _row(self, cells: Sequence[Inline], part: Part, *, head: bool, keeps: bool) -> str:
        size = part.points * POINT
        count = max(
            len(set_lines(own, width - 2 * PADDING, "left", size=size))
            for own, width in zip(cells, part.widths, strict=True)
        )
        whole = count * 1.2 * size < TALLEST_WHOLE_ROW
        properties = (
            tag("cantSplit") * whole,
            tag("trHeight", twips((LOWEST_HEAD if head else LOWEST_ROW) - 0.2)),
            tag("tblHeader") * (head and whole),
        )
        written = []
        for content, width, alignment in zip(cells, part.widths, part.alignments, strict=True):
            look = [_KEEP * (keeps and whole), tag("jc", JUSTIFICATIONS["centre" if head else alignment])]
            text = Para("TableText", self.text.runs(content, part.points), look)
            written.append(cell(width, str(text), tag("vAlign", "center" if whole else "top")))
        return wrapped("w:tr", wrapped("w:trPr", *properties), *written)

    def _figure(self, figure: Figure) -> Iterator[Element]:
        picture = figure.picture
        content, width, height = (
            panel_png(picture) if isinstance(picture, Panel) else (picture.content, picture.width, picture.height)
        )
        self._pictures += 1
        size, named = f'cx="{emus(width)}" cy="{emus(height)}"', f'id="{self._pictures}" name="Рисунок {figure.number}"'
        yield Para(
            "Figure",
            f"<w:r><w:drawing><wp:inline><wp:extent {size}/>"
            f'<wp:docPr {named} descr="{escaped(plain(figure.title))}"/><a:graphic>'
            '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>'
            f"<pic:nvPicPr><pic:cNvPr {named}/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill>"
            f'<a:blip r:embed="{self._package.add("image", content)}"/>'
            "<a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
            f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>'
            "</pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>",
        )
        if figure.legend:
            yield Para("Figure", self.text.runs(figure.legend, 12), [tag("spacing", before=0, after=0)])
        title = self.text.runs((" – ", *figure.title)) if figure.title else ""
        yield Para("Caption", run("Рисунок ") + self._number(figure, "Рисунок") + title)

    def _form_line(self, line: FormLine) -> Para:
        spacing = tag(
            "spacing", before=twips(line.before), **({} if line.content else {"line": 20, "lineRule": "exact"})
        )
        look = [
            _KEEP * line.leads_on,
            tag("pageBreakBefore") * line.opens_page,
            spacing,
            tag("ind", left=twips(line.left)),
        ]
        return Para("Form", self.text.runs(line.content, line.size), [*look, tag("jc", JUSTIFICATIONS[line.alignment])])

    def _table_of_contents(self) -> str:
        entries = []
        for heading, page in self._contents:
            number = live(f"PAGEREF {self.text.anchor(heading.label)} \\h", str(page))
            entries.append(
                Para(
                    f"TOC{heading.level}",
                    self.text.linked(heading.label, self.text.runs((*heading.text, "\t")) + number),
                )
            )
        if not entries:
            return str(Para("Spacer"))
        entries[0].content = field_start(f'TOC \\o "1-{CONTENTS_DEPTH}" \\h \\z') + entries[0].content
        entries[-1].content += field_end()
        kind = wrapped("w:docPartObj", tag("docPartGallery", "Table of Contents"), tag("docPartUnique"))
        return wrapped("w:sdt", wrapped("w:sdtPr", kind), wrapped("w:sdtContent", *map(str, entries)))
