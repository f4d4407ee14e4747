"""The slides as a PowerPoint file: real placeholders, text and tables, with pictures of the drawings."""

import datetime
import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from typing import Any

from lxml import etree
from pptx import Presentation
from pptx.dml.color import RGBColor
from pptx.enum.text import MSO_ANCHOR, MSO_AUTO_SIZE, PP_ALIGN
from pptx.oxml.ns import qn
from pptx.util import Mm, Pt

from calc.notation import Fenced, Grid, Name, Node, Numeral, Operator, Power, Root, Row, Scripted, Sign
from drawgen.drafting.sheet import Sheet
from drawgen.graphics.shapes import Panel
from drawgen.note.model import Inline, Picture, Styled, plain
from drawgen.note.setting.formulas import letter_runs, sign_glyph, spelt_out
from drawgen.slides import model
from drawgen.slides.model import (
    FOOT,
    GAP,
    HEADING_POINTS,
    HEADING_TOP,
    HEIGHT,
    MARGIN,
    ROOM,
    TEXT_POINTS,
    WIDTH,
    Cover,
    Slide,
)
from drawgen.writers.office import zipped
from drawgen.writers.raster import page_png, panel_png
from drawgen.writers.sheets_pdf import sheets_pdf

_FONT, _NAVY = "Times New Roman", RGBColor(0x14, 0x2B, 0x52)
_COVER, _TEXT, _BARE = 0, 1, 5  # the layouts that are kept
_PLAIN_GRID = "{5940675A-B579-460E-94D1-54222C63F5DA}"
_NUMBER = WIDTH - MARGIN - 20, FOOT, 20.0, HEIGHT - FOOT - 1
_RAISED, _LOWERED = 30000, -25000

Place = tuple[float, float, float, float]  # left, top, width, height


def slides_pptx(deck: Sequence[Cover | Slide], title: str, author: str) -> bytes:
    show: Any = Presentation()
    layouts = _widened(show)
    for number, own in enumerate(deck, 1):
        if isinstance(own, Cover):
            _cover(show.slides.add_slide(layouts[_COVER]), own)
        else:
            _slide(show.slides.add_slide(layouts[_TEXT if own.paragraphs else _BARE]), own, number)
    core = show.core_properties
    core.title, core.author, core.last_modified_by, core.comments = title[:255], author[:255], "", ""
    core.created = core.modified = datetime.datetime(2000, 1, 1)
    buffer = io.BytesIO()
    show.save(buffer)
    with zipfile.ZipFile(buffer) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    theme = "ppt/theme/theme1.xml"
    parts[theme] = parts[theme].replace(b'<a:latin typeface="Calibri"', f'<a:latin typeface="{_FONT}"'.encode())
    return zipped(parts)


def _widened(show: Any) -> dict[int, Any]:
    """python-pptx's template is 4:3. Slides that the user adds then look like ours."""
    stretch = Mm(WIDTH) / show.slide_width
    show.slide_width, show.slide_height = Mm(WIDTH), Mm(HEIGHT)
    show.element.find(qn("p:sldSz")).attrib.pop("type", None)
    layouts = dict(enumerate(show.slide_layouts))
    for index in layouts.keys() - {_COVER, _TEXT, _BARE}:
        show.slide_layouts.remove(layouts[index])
    for holder in (show.slide_master, layouts[_COVER]):
        for shape in holder.placeholders:
            if shape.element.spPr.xfrm is not None:
                shape.left, shape.width = round(shape.left * stretch), round(shape.width * stretch)
    for style, points in (("title", HEADING_POINTS), ("body", TEXT_POINTS)):
        for look in show.slide_master.element.xpath(f"//p:{style}Style/a:lvl1pPr/a:defRPr"):
            look.set("sz", str(100 * points))
    for key, relation in list(show.part.package._rels.items()):
        if relation.reltype.endswith("/thumbnail"):
            show.part.package.drop_rel(key)
    return layouts


def _put(shape: Any, place: Place) -> Any:
    shape.left, shape.top, shape.width, shape.height = map(Mm, place)
    frame = shape.text_frame
    frame.margin_left = frame.margin_right = frame.margin_top = frame.margin_bottom = 0
    frame.word_wrap, frame.auto_size = True, MSO_AUTO_SIZE.NONE
    return frame


def _cover(slide: Any, cover: Cover) -> None:
    above, below = model.text_height(cover.above) + 1, model.text_height(cover.below) + 1
    middle = HEIGHT - 2 * MARGIN - above - below
    _write(_put(slide.shapes.add_textbox(0, 0, 1, 1), (MARGIN, MARGIN, ROOM, above)), cover.above, PP_ALIGN.CENTER)
    _heading(slide, cover.topic, (MARGIN, MARGIN + above, ROOM, middle))
    _write(_put(slide.placeholders[1], (MARGIN, HEIGHT - MARGIN - below, ROOM, below)), cover.below, PP_ALIGN.CENTER)


def _heading(slide: Any, heading: Inline, place: Place) -> None:
    frame = _put(slide.shapes.title, place)
    frame.vertical_anchor = MSO_ANCHOR.MIDDLE
    _write(frame, [heading], PP_ALIGN.CENTER, HEADING_POINTS, bold=True)


def _slide(slide: Any, own: Slide, number: int) -> None:
    head, height = model.heading_height(own.heading), model.body_height(own.heading)
    _heading(slide, own.heading, (MARGIN, HEADING_TOP, ROOM, head))
    top = FOOT - height
    if own.picture is not None:
        legend = model.text_height(own.paragraphs) + GAP if own.paragraphs else 0
        _picture(
            slide,
            own.picture,
            plain(own.heading),
            (MARGIN + 22, top, ROOM - 44, height - legend if legend else HEIGHT - 4 - top),
        )
        if legend:
            _write(
                _put(slide.placeholders[1], (MARGIN, FOOT - legend + GAP / 2, ROOM, legend - GAP / 2)),
                own.paragraphs,
                PP_ALIGN.CENTER,
            )
    elif own.paragraphs:
        _write(_put(slide.placeholders[1], (MARGIN, top, ROOM, height)), own.paragraphs, PP_ALIGN.LEFT)
    else:
        _table(slide, own.rows, top)
    frame = _put(slide.shapes.add_textbox(0, 0, 1, 1), _NUMBER)
    _write(frame, [(str(number),)], PP_ALIGN.RIGHT)
    field = frame.paragraphs[0].runs[0]._r
    field.tag = qn("a:fld")
    field.attrib.update({"id": "{B6F15528-21DE-4FAA-801E-634DDDAF4B2B}", "type": "slidenum"})


def _picture(slide: Any, picture: Panel | Picture | Sheet, name: str, place: Place) -> None:
    if isinstance(picture, Sheet):
        content, width, height = page_png(sheets_pdf([picture], "", ""), 0, 2400, grey=True, heavy=True)
    else:
        content, width, height = (
            panel_png(picture) if isinstance(picture, Panel) else (picture.content, picture.width, picture.height)
        )
    scale = min(place[2] / width, place[3] / height)
    left, top = place[0] + (place[2] - width * scale) / 2, place[1] + (place[3] - height * scale) / 2
    shape = slide.shapes.add_picture(io.BytesIO(content), *map(Mm, (left, top, width * scale, height * scale)))
    shape.element.nvPicPr.cNvPr.set("descr", name)


def _table(slide: Any, rows: Sequence[Sequence[Inline]], top: float) -> None:
    heights = [model.row_height(row) for row in rows]
    table = slide.shapes.add_table(len(rows), 2, *map(Mm, (MARGIN, top, ROOM, sum(heights)))).table
    table._tbl.tblPr[0].text = _PLAIN_GRID
    for column, width in zip(table.columns, model.TABLE_WIDTHS, strict=True):
        column.width = Mm(width)
    for index, (row, cells) in enumerate(zip(table.rows, rows, strict=True)):
        row.height = Mm(heights[index])
        for side, cell, content in zip((PP_ALIGN.LEFT, PP_ALIGN.CENTER), row.cells, cells, strict=True):
            cell.margin_left = cell.margin_right = Mm(model.CELL_PADDING)
            cell.margin_top = cell.margin_bottom = Mm(model.CELL_MARGIN)
            cell.vertical_anchor = MSO_ANCHOR.MIDDLE
            _write(cell.text_frame, [content], side, bold=not index)


def _write(
    frame: Any, paragraphs: Sequence[Inline], alignment: Any, points: int = TEXT_POINTS, *, bold: bool = False
) -> None:
    for index, content in enumerate(paragraphs):
        paragraph = frame.add_paragraph() if index else frame.paragraphs[0]
        paragraph.alignment, paragraph.space_before = alignment, Mm(GAP if index else 0)
        look = paragraph._p.get_or_add_pPr()
        look.attrib.update({"marL": "0", "indent": "0"})
        etree.SubElement(look, qn("a:buNone"))
        for piece, shift in (own for item in content for own in _runs(item, 0)):
            run = paragraph.add_run()
            run.text, font = re.sub(r"\n", " ", piece.text), run.font
            font.name, font.size, font.bold, font.italic = _FONT, Pt(points), bold or piece.bold, piece.italic
            font.color.rgb = _NAVY if bold else RGBColor(0, 0, 0)
            font._rPr.attrib.update({"lang": "uk-UA", "baseline": str(shift)})


def _runs(piece: object, shift: int) -> Iterator[tuple[Styled, int]]:
    """Formulas are written in a line, with raised and lowered text."""

    def each(*pieces: object, own: int = shift) -> Iterator[tuple[Styled, int]]:
        return (run for item in pieces if item is not None for run in _runs(item, own))

    match spelt_out(piece, "script") if isinstance(piece, Node) else piece:
        case str(text):
            yield from [(Styled(text), shift)] if text else []
        case Styled() as styled:
            yield styled, shift
        case Name(base, subscript):
            for text, own in ((base, shift), (subscript, _LOWERED)):
                yield from ((Styled(letters, italic=slopes), own) for letters, slopes in letter_runs(text))
        case Numeral() as number:
            yield from each(number.digits)
        case Sign() as sign:
            yield from each(sign_glyph(sign) if shift else f"\u2009{sign_glyph(sign)}\u2009")
        case Row(items):
            yield from each(*items)
        case Fenced(inside, left, right):
            yield from each(left, inside, right)
        case Root(inside, degree):
            yield from (
                *each(None if degree == 2 else str(degree) if isinstance(degree, int) else degree, own=_RAISED),
                *each("√", Fenced(inside)),
            )
        case Power(base, above):
            yield from (*each(base), *each(above, own=_RAISED))
        case Scripted(base, below, above):
            yield from (*each(base), *each(below, own=_LOWERED), *each(above, own=_RAISED))
        case Operator(symbol, below, above, body):
            yield from each(Scripted(Name(symbol), below, above), " ", body)
        case Grid(rows):
            yield from each(*[piece for cells in rows for piece in ("; ", *cells)][1:])
        case other if isinstance(other, Node):
            yield from each(plain((other,)) or " ")
