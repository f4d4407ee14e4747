"""A Word file's body divided into pages: by typed breaks, by the marks that Word leaves, or else by estimate."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from title_blocks import limits
from title_blocks.readers.docx.flow import Flow, rows_of
from title_blocks.readers.docx.package import Element, child, children, text
from title_blocks.readers.docx.paragraphs import Styles
from title_blocks.readers.docx.sections import Section
from title_blocks.readers.docx.sketch import Sketch
from title_blocks.readers.page import over_limit

_SLACK = 1.15  # a page that only seems to be this full is taken for one page


@dataclass
class Leaf:
    section: Section
    body: Sketch = field(default_factory=Sketch)
    blank: bool = True


def sections_of(body: Element) -> Iterator[tuple[Section, list[tuple[str, Element]]]]:
    items = []
    for name, item in children(body):
        items.append((name, item))
        if (properties := item if name == "sectPr" else child(item, "pPr", "sectPr")) is not None:
            yield Section.of(properties), items
            items = []
    if items:
        yield Section.of(None), items


class Pagination:
    def __init__(self, body: Element, styles: Styles) -> None:
        self.leaves: list[Leaf] = []
        self.marked = next(body.iter("{*}lastRenderedPageBreak"), None) is not None
        self.estimated = False
        for section, items in sections_of(body):
            self._flow = Flow(styles, section)
            if not self.leaves or text(child(section.properties, "type")) != "continuous":
                self._turn()
            for name, item in items:
                if name == "p":
                    self._paragraph(item)
                elif name == "tbl":
                    self._table(item)

    def _turn(self) -> None:
        if len(self.leaves) >= limits.PAGES:
            raise over_limit(limits.PAGES, "pages", "сторінок")
        self.leaves.append(Leaf(self._flow.section))

    def _put(self, sketch: Sketch, *, whole: bool = False) -> None:
        """What is `whole` moves to the next page if it does not fit; other matter runs on."""
        room = self._flow.section.text_height
        leaf = self.leaves[-1]
        if whole and not leaf.blank and leaf.body.height + sketch.height > 1.5 * room:
            self.estimated = True
            self._turn()
        self.leaves[-1].body.below(sketch)
        while not self.marked and (height := self.leaves[-1].body.height) > _SLACK * room * (1.3 if whole else 1):
            self.estimated = True
            self._turn()
            self.leaves[-1].body.height, self.leaves[-1].blank = height - room, False

    def _paragraph(self, element: Element) -> None:
        paragraph = self._flow.styles.paragraph(element)
        sketch = self._flow.paragraph(paragraph, self._flow.section.text_width)
        length, placed = len(paragraph.text.rstrip()), False
        for position, typed in paragraph.breaks:
            if not placed and (position > 0 or (typed and position == 0 and not length)):
                self._put(sketch)
                placed = True
            if position > 0 or not self.leaves[-1].blank or (typed and position == 0):
                self._turn()
        if not placed:
            self._put(sketch)
        last_break = max((position for position, _ in paragraph.breaks), default=-1)
        if (length and length > last_break) or (paragraph.drawings and not placed):
            self.leaves[-1].blank = False

    def _table(self, table: Element) -> None:
        for rows in _between_marks(rows_of(table)):
            if _opens_page(rows[0]) and not self.leaves[-1].blank:
                self._turn()
            sketch = self._flow.table(table, rows, self._flow.section.text_width)
            self._put(sketch, whole=True)
            self.leaves[-1].blank = False


def _opens_page(row: Element) -> bool:
    return any(text(mark) not in ("0", "false") for mark in row.iter("{*}lastRenderedPageBreak", "{*}pageBreakBefore"))


def _between_marks(rows: Sequence[Element]) -> list[list[Element]]:
    groups: list[list[Element]] = []
    for row in rows:
        if not groups or _opens_page(row):
            groups.append([])
        groups[-1].append(row)
    return groups
