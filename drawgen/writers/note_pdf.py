"""The note's pages as a PDF with bookmarks and links."""

import io
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, lru_cache, partial

from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from drawgen.fonts import Face
from drawgen.graphics.shapes import Block, Pen, Text, rectangle
from drawgen.note.model import Heading, Picture, plain
from drawgen.note.setting.boxes import BODY, Glyphs, Link, Stroke
from drawgen.note.setting.pager import PAPER, Page
from drawgen.writers.painter import POINTS_PER_MM, begin_page, new_canvas, paint, recorded, shown


def note_pdf(pages: Sequence[Page], frame: Callable[[str, Heading | None], Block], title: str, author: str) -> bytes:
    """`frame` gives a form's frame and title block for a chapter. Its attribute SHEET takes each page's number."""
    buffer = io.BytesIO()
    canvas = new_canvas(buffer, title, author)
    show, depth = lru_cache(maxsize=4096)(partial(shown, canvas)), -1

    @cache
    def framed(form: str, chapter: Heading | None) -> tuple[str, list[Text]]:
        block = frame(form, chapter)
        constant = (*block.shapes, *(text for text in block.attributes if text.tag != "SHEET"))
        return recorded(canvas, constant), [text for text in block.attributes if text.tag == "SHEET"]

    for number, page in enumerate(pages, 1):
        for label, level in page.labels:
            canvas.bookmarkPage(label, fit="XYZ", left=0, top=(level + 5) * POINTS_PER_MM)
        for heading, _ in page.headings:
            depth = min(heading.level - 1, depth + 1)
            canvas.addOutlineEntry(plain(heading.text), heading.label, depth)
        begin_page(canvas, PAPER.width, PAPER.height)
        _body(canvas, page, show)
        if page.form:
            operators, numbers = framed(page.form, page.chapter)
            canvas.addLiteral(operators)
            paint(canvas, (replace(text, text=str(number)) for text in numbers if len(pages) > 1))
        else:
            paint(canvas, [rectangle(Pen.FRAME, *PAPER.frame)])
        canvas.showPage()
    canvas.showOutline()
    canvas.save()
    return buffer.getvalue()


def _body(canvas: Canvas, page: Page, show: Callable[[str, Face, float], str]) -> None:
    text, stretch = [], 0.0
    for left, level, box in page.boxes:
        for x, y, mark in box.marks(left, level):
            if isinstance(mark, Glyphs):
                if stretch != (stretch := mark.stretch):
                    text.append(f"{stretch:.4f} Tw")
                text.append(f"1 0 0 1 {x:.3f} {y:.3f} Tm {show(mark.text, mark.face, mark.size)}")
            elif isinstance(mark, Stroke):
                path = " ".join(
                    f"{x + dx:.3f} {y + dy:.3f} {'l' if i else 'm'}" for i, (dx, dy) in enumerate(mark.points)
                )
                canvas.addLiteral(f"1 j {mark.width:.3f} w {path} S" if mark.width else f"{path} f")
            elif isinstance(mark, Link):
                canvas.linkRect("", mark.target, (x, y - 0.25 * BODY, x + mark.width, y + 0.75 * BODY), relative=1)
            elif isinstance(mark, Picture):
                canvas.drawImage(ImageReader(io.BytesIO(mark.content)), x, y, mark.width, mark.height)
            else:
                paint(canvas, (shape.moved(x, y) for shape in mark.shapes))
    canvas.addLiteral("\n".join(["BT", *text, "0 Tw ET"]))
