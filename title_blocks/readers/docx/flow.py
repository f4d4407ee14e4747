"""Paragraphs and tables laid out one under another. Widths are the file's own; heights are mostly estimates."""

from collections.abc import Sequence
from itertools import accumulate, groupby

from title_blocks import limits
from title_blocks.fitting import wrap
from title_blocks.readers.docx.drawings import drawn
from title_blocks.readers.docx.package import TWIP, Element, child, children, number, text
from title_blocks.readers.docx.paragraphs import LIVE, Paragraph, Styles
from title_blocks.readers.docx.sections import Section
from title_blocks.readers.docx.sketch import Sketch
from title_blocks.readers.docx.tables import cells_of
from title_blocks.readers.estimates import estimated_runs, estimated_width
from title_blocks.readers.page import over_limit

_CAPITAL = 0.66  # of the type's size
_PADDING = 1.0
_TURNS = {"btLr": 1j, "tbRl": -1j}


def _width(line: str) -> float:
    return estimated_width(LIVE.sub("0", line))


class Flow:
    def __init__(self, styles: Styles, section: Section, depth: int = 0) -> None:
        if depth > limits.NESTING:
            raise over_limit(limits.NESTING, "nested tables and text boxes", "вкладених таблиць і написів")
        self.styles, self.section, self.depth = styles, section, depth

    def inner(self, holder: Element, width: float) -> Sketch:
        """The contents of a header, a cell or a text box."""
        flow, sketch = Flow(self.styles, self.section, self.depth + 1), Sketch()
        for _, group in groupby(children(holder), key=lambda item: _frame_key(item[1])):
            items, part = list(group), Sketch()
            frame = child(items[0][1], "pPr", "framePr")
            room = number(frame, "w") * TWIP or width
            for name, item in items:
                if name == "p":
                    part.below(flow.paragraph(self.styles.paragraph(item), room))
                elif name == "tbl":
                    part.below(flow.table(item, rows_of(item), room))
            sketch.below(part if frame is None else self.floated(part, room, frame, ("hAnchor", "vAnchor", "x", "y")))
        return sketch

    def paragraph(self, paragraph: Paragraph, width: float) -> Sketch:
        sketch, letter = Sketch(paragraph.before), paragraph.size * _CAPITAL
        indent = min(max(paragraph.indent, 0), width / 2)
        room = max(width - indent, letter)
        lines = wrap(paragraph.text, 1.1 * room / letter, _width)
        for line in lines:
            length = _width(line) * letter
            if line.strip():
                start = complex(indent + max(room - length, 0) * paragraph.share, -sketch.height - 0.6 * paragraph.size)
                narrowed = min(length, room) / estimated_width(line)
                sketch.runs += estimated_runs(line, start, 1, letter, narrowed, paragraph.share)
            sketch.height += paragraph.pitch
        for drawing in paragraph.drawings:
            picture = drawn(drawing, self.section, self.inner)
            sketch.add(picture)
            sketch.height += max(picture.height - paragraph.pitch, 0)
        sketch.height += paragraph.after
        return sketch

    def table(self, table: Element, rows: Sequence[Element], room: float) -> Sketch:
        xs, cells = cells_of(table, rows, room)
        heights, exact = [], []
        for row in rows:
            stated = child(row, "trPr", "trHeight")
            heights.append(max(number(stated) * TWIP, 0))
            exact.append(text(stated, "hRule") == "exact")
        contents = []
        for cell in sorted(cells, key=lambda cell: cell.end_row - cell.row):
            turn = _TURNS.get(text(child(cell.element, "tcPr", "textDirection")), 1)
            length = xs[cell.end] - xs[cell.start] if turn == 1 else max(sum(heights[cell.row : cell.end_row]), 10)
            content = self.inner(cell.element, max(length - 2 * _PADDING, 1))
            if turn == 1 and not exact[cell.end_row - 1]:
                heights[cell.end_row - 1] += max(content.height - sum(heights[cell.row : cell.end_row]), 0)
            contents.append((cell, content, turn))
        ys = [0, *accumulate(-height for height in heights)]
        sketch = Sketch(-ys[-1])
        for cell, content, turn in contents:
            left, right, top, bottom = xs[cell.start], xs[cell.end], ys[cell.row], ys[cell.end_row]
            corners = complex(left, top), complex(right, top), complex(right, bottom), complex(left, bottom)
            sketch.lines += [(corners[index], corners[(index + 1) % 4]) for index in cell.ruled_sides]
            depth = top - bottom if turn == 1 else right - left
            content = content.squeezed(depth)
            share = {"center": 0.5, "bottom": 1}.get(text(child(cell.element, "tcPr", "vAlign")), 0)
            inset = complex(_PADDING, -max(depth - content.height, 0) * share)
            sketch.add(content, corners[{1: 0, -1j: 1, 1j: 3}[turn]] + inset * turn, turn)
        return self._placed(sketch, child(table, "tblPr"), xs[-1], room)

    def _placed(self, table: Sketch, properties: Element | None, width: float, room: float) -> Sketch:
        if (floating := child(properties, "tblpPr")) is not None:
            return self.floated(table, width, floating, ("horzAnchor", "vertAnchor", "tblpX", "tblpY"))
        indent = number(child(properties, "tblInd"), "w") * TWIP
        placed = Sketch(table.height)
        placed.add(
            table, {"center": (room - width) / 2, "right": room - width}.get(text(child(properties, "jc")), indent)
        )
        return placed

    def floated(self, content: Sketch, width: float, place: Element, names: tuple[str, str, str, str]) -> Sketch:
        """`names` are the attributes of `place` that give its two origins and its two offsets."""
        across, down, x, y = names

        def draw(anchor: complex) -> Sketch:
            left_align, top_align = (text(place, f"{axis}Spec") or text(place, f"{axis}Align") for axis in (x, y))
            left = self.section.across(text(place, across), left_align, number(place, x) * TWIP, width, anchor)
            top = self.section.down(
                text(place, down) or "margin", top_align, number(place, y) * TWIP, content.height, anchor
            )
            sketch = Sketch()
            sketch.add(content, complex(left, top))
            return sketch

        return Sketch(floating=[(0, draw)])


def rows_of(table: Element) -> list[Element]:
    return [row for name, row in children(table) if name == "tr" and child(row, "trPr", "del") is None]


def _frame_key(item: Element) -> object:
    frame = child(item, "pPr", "framePr")
    return None if frame is None else frame.items()
