"""Frames and title blocks put over the pages of an existing PDF."""

import io
import logging
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import pypdfium2
from pypdf import PageObject, PdfReader, PdfWriter, Transformation
from pypdf.generic import ArrayObject, FloatObject, NameObject, RectangleObject

from calc.messages import InputError, Message, refusal
from drawgen.access import read_whole
from drawgen.blocks.fields import as_input_error, cells_from, check_form, for_new_block
from drawgen.blocks.ink import Ink, free_area, ink_of, intrusions
from drawgen.drafting.frames import frame_block
from drawgen.saving import save
from drawgen.writers.painter import POINTS_PER_MM, begin_page, new_canvas, paint
from title_blocks import limits
from title_blocks.forms import Paper, format_of
from title_blocks.profiles import load_profile
from title_blocks.reports.common import ranges

logging.getLogger("pypdf").addHandler(logging.NullHandler())  # it reports each flaw that it mends
_SMALLEST_PAGE = 205.0, 100.0


@dataclass(frozen=True)
class Framing:
    first_page: int = 1
    last_page: int | None = None
    offset: int = 0  # a sheet's number less its page's
    form: str = "2"  # of the first framed page
    shrink: bool = False


@dataclass(frozen=True)
class _Leaf:
    number: int
    form: str
    paper: Paper
    to_page: Transformation  # from the upright sheet, in points
    ink: Ink


def write_framed(
    source: Path, output: Path, fields: Mapping[str, object], framing: Framing, *, profile: str, force: bool
) -> list[Message]:
    """Returns warnings."""
    if output.suffix.lower() != ".pdf":
        raise refusal(str(output), "expected a name that ends in .pdf", "очікується назва із закінченням .pdf")
    form, cells = check_form(framing.form), cells_from(fields)
    if "sheet" in cells:
        raise refusal(
            "sheet",
            "sheets are numbered by their pages; use --offset",
            "аркуші нумеруються за сторінками; задайте --offset",
        )
    with as_input_error():
        values = for_new_block(cells, load_profile(profile), form)
    content = read_whole(source, limits.FILE_BYTES)
    try:
        with as_input_error():
            framed, warnings = _framed(source, content, values, framing, form)
    except InputError:
        raise
    except Exception as error:  # both libraries meet a damaged file with errors of many kinds
        raise refusal(
            str(source), f"is damaged, or is not a PDF: {error}", f"пошкоджений або не є PDF: {error}"
        ) from None
    save({output: framed}, force=force, inputs=[source])
    return warnings


def _framed(
    source: Path, content: bytes, values: Mapping[str, str], framing: Framing, form: str
) -> tuple[bytes, list[Message]]:
    reader = PdfReader(io.BytesIO(content))
    if reader.is_encrypted:
        raise refusal(
            str(source), "is encrypted; save a copy with no password", "зашифрований; збережіть копію без пароля"
        )
    count = len(reader.pages)
    numbers = _numbers(framing, count)
    writer = PdfWriter(clone_from=reader)
    with pypdfium2.PdfDocument(content) as document:
        leaves = [_leaf(number, form if number == numbers[0] else "2a", document) for number in numbers]
    buffer = io.BytesIO()
    canvas = new_canvas(buffer, "", "")
    for leaf in leaves:
        lone = count + framing.offset == 1
        cells = {
            "sheets": str(count + framing.offset),
            **values,
            "sheet": "" if lone else str(leaf.number + framing.offset),
        }
        begin_page(canvas, leaf.paper.width, leaf.paper.height)
        paint(canvas, [frame_block(leaf.form, leaf.paper, cells, margin_graphs=False)])
        canvas.showPage()
    canvas.save()
    warnings = list(_shrink(leaves, writer) if framing.shrink else _warnings(leaves))
    for leaf, overlay in zip(leaves, PdfReader(buffer).pages, strict=True):
        page = writer.pages[leaf.number - 1]
        page.merge_transformed_page(overlay, leaf.to_page)
        page.compress_content_streams()
    writer.add_metadata({"/Producer": "drawgen"})
    written = io.BytesIO()
    writer.write(written)
    return written.getvalue(), warnings


def _numbers(framing: Framing, count: int) -> range:
    first, last = framing.first_page, count if framing.last_page is None else framing.last_page
    if count > limits.PAGES:
        raise refusal("pages", f"over the limit of {limits.PAGES}", f"перевищено межу {limits.PAGES}")
    if not 1 <= first <= count:
        raise refusal(
            "from-page",
            f"expected 1 to {count}, the file's last page",
            f"очікується від 1 до {count}, останньої сторінки файлу",
        )
    if not first <= last <= count:
        raise refusal("to-page", f"expected {first} to {count}", f"очікується від {first} до {count}")
    if first + framing.offset < 1:
        raise refusal(
            "offset",
            f"expected at least {1 - first}: sheets are numbered from 1",
            f"очікується не менше {1 - first}: аркуші нумерують з 1",
        )
    return range(first, last + 1)


def _leaf(number: int, form: str, document: pypdfium2.PdfDocument) -> _Leaf:
    """An A4 that lies on its side, as for a wide table, is framed upright, with its head at the binding."""
    shown = document[number - 1]
    left, bottom, right, top = shown.get_bbox()
    width, height = (side / POINTS_PER_MM for side in shown.get_size())
    extra = 270 if width > height and format_of(width, height, 20) == "A4" else 0
    if extra:
        width, height = height, width
    if width < _SMALLEST_PAGE[0] or height < _SMALLEST_PAGE[1] or max(width, height) > 5100:
        raise refusal(
            "PDF",
            f"page {number} is {width:.0f}×{height:.0f} mm; a frame needs a page from A4 to the longest format",
            f"сторінка {number} має {width:.0f}×{height:.0f} мм; для рамки "
            "потрібна сторінка від A4 до найдовшого формату",
        )
    turn = (shown.get_rotation() + extra) % 360
    corner = {0: (left, bottom), 90: (right, bottom), 180: (right, top), 270: (left, top)}[turn]
    sheet = Paper(format_of(width, height, 2), width, height)
    return _Leaf(
        number, form, sheet, Transformation().rotate(turn).translate(*corner), ink_of(shown, extra, sheet, form)
    )


def _warnings(leaves: list[_Leaf]) -> Iterator[Message]:
    places: dict[Message, list[tuple[int, float]]] = {}
    for leaf in leaves:
        for place, depth in intrusions(leaf.ink, leaf.paper):
            places.setdefault(place, []).append((leaf.number, depth))
    for place, found in places.items():
        pages, depth = ranges(number for number, _ in found), max(depth for _, depth in found)
        yield Message(
            f"p. {pages}: text runs into {place.en} by up to {depth:.0f} mm; widen that margin, or use --shrink",
            f"с. {pages}: текст заходить на {place.uk} до {depth:.0f} мм; збільште це поле або додайте --shrink",
        )


def _shrink(leaves: list[_Leaf], writer: PdfWriter) -> Iterator[Message]:
    """Pages of one form and direction shrink alike, so that the type keeps one size."""
    groups: dict[object, list[_Leaf]] = {}
    for leaf in leaves:
        groups.setdefault((leaf.form, leaf.paper, leaf.ink.lying), []).append(leaf)
    for group in groups.values():
        if not any(intrusions(leaf.ink, leaf.paper) for leaf in group):
            continue
        lefts, bottoms, rights, tops = zip(*(leaf.ink.box for leaf in group if leaf.ink.box), strict=True)
        left, bottom, right, top = min(lefts), min(bottoms), max(rights), max(tops)
        x0, y0, x1, y1 = free_area(group[0].paper, group[0].form)
        factor = min(1.0, (x1 - x0) / (right - left), (y1 - y0) / (top - bottom))
        x = min(max(left + (right - left) * (1 - factor) / 2, x0), x1 - (right - left) * factor)
        y = max(min(top, y1), y0 + (top - bottom) * factor)
        move = (
            Transformation()
            .scale(factor)
            .translate((x - left * factor) * POINTS_PER_MM, (y - top * factor) * POINTS_PER_MM)
        )
        for leaf in group:
            _transform(writer.pages[leaf.number - 1], _inverse(leaf.to_page).transform(move).transform(leaf.to_page))
        pages, share = ranges(leaf.number for leaf in group), round(100 * factor)
        if share < 100:
            yield Message(f"p. {pages}: shrunk to {share} %", f"с. {pages}: зменшено до {share} %")
        else:
            yield Message(f"p. {pages}: moved into the frame", f"с. {pages}: посунуто в рамку")


def _inverse(turn: Transformation) -> Transformation:
    a, b, c, d, e, f = turn.ctm
    return Transformation((a, c, b, d, -e * a - f * b, -e * c - f * d))


def _transform(page: PageObject, move: Transformation) -> None:
    """Links and comments go with the text."""
    page.add_transformation(move)
    for annotation in (reference.get_object() for reference in page.annotations or ()):
        for key in ("/Rect", "/QuadPoints"):
            if key in annotation:
                numbers = [float(number) for number in annotation[key]]
                moved = [
                    FloatObject(n)
                    for point in zip(numbers[::2], numbers[1::2], strict=False)
                    for n in move.apply_on(point)
                ]
                annotation[NameObject(key)] = RectangleObject(moved) if key == "/Rect" else ArrayObject(moved)
