"""Drawing shapes on a ReportLab canvas whose unit is the millimetre. Text stays real text."""

import cmath
import io
import math
import zlib
from collections.abc import Iterable, Sequence
from itertools import chain, pairwise
from typing import Any

from reportlab import rl_config
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfgen.canvas import Canvas

from drawgen.fonts import CAPITAL, Face, registered
from drawgen.graphics.shapes import SLANT, Circle, Fill, Line, Pattern, Pen, Point, Shape, Text, arc_of, exploded
from drawgen.lazy import np, shapely

POINTS_PER_MM = 72 / 25.4
_CONCRETE_DASHES = (2.5, 0.5, 0.0, 0.5)  # in hatch spacings


class _Deflate:
    """ReportLab's own filter takes twice as long, for a file a tenth smaller."""

    pdfname = "FlateDecode"

    @staticmethod
    def encode(content: str | bytes) -> bytes:
        return zlib.compress(content.encode() if isinstance(content, str) else content, 3)


def new_canvas(buffer: io.BytesIO, title: str, author: str) -> Canvas:
    """A canvas that gives the same bytes for the same drawing."""
    rl_config.useA85 = 0  # it makes a PDF larger, and is slow
    font: Any = registered(Face.DRAWING)  # the stubs take this name for a number
    canvas = Canvas(buffer, invariant=True, pageCompression=0, initialFontName=font, lang="uk")
    canvas._doc.defaultStreamFilters = [_Deflate]  # type: ignore[attr-defined]
    canvas.setTitle(title)
    canvas.setAuthor(author)
    canvas.setSubject("")
    canvas.setCreator("drawgen")
    canvas.setViewerPreference("PrintScaling", "None")
    return canvas


def begin_page(canvas: Canvas, width: float, height: float) -> None:
    canvas.setPageSize((width * POINTS_PER_MM, height * POINTS_PER_MM))
    canvas.scale(POINTS_PER_MM, POINTS_PER_MM)


def paint(canvas: Canvas, shapes: Iterable[Shape]) -> None:
    canvas.saveState()
    canvas.setLineCap(1)
    canvas.setLineJoin(1)
    strokes: dict[Pen, list[str]] = {}
    for shape in exploded(shapes):
        if isinstance(shape, Text):
            _letter(canvas, shape)
        elif isinstance(shape, Fill):
            _fill(canvas, shape)
        else:
            line = shape.halves() if isinstance(shape, Circle) else shape
            strokes.setdefault(shape.pen, []).append(_curved(line) if line.bulges else _path(line.points))
    for pen, paths in strokes.items():
        canvas.setLineWidth(pen.width)
        canvas.setDash(list(pen.dashes))
        canvas.addLiteral("\n".join(f"{path} S" for path in paths))
    canvas.restoreState()


def recorded(canvas: Canvas, shapes: Iterable[Shape]) -> str:
    """The operators that paint them, for what stands on many pages."""
    operators = canvas._code  # type: ignore[attr-defined]
    start = len(operators)
    paint(canvas, shapes)
    painted = "\n".join(operators[start:])
    del operators[start:]
    return painted


def _path(points: Sequence[Point]) -> str:
    return ("%.3f %.3f m" + " %.3f %.3f l" * (len(points) - 1)) % tuple(chain.from_iterable(points))


def _curved(line: Line) -> str:
    """An arc is a Bézier curve to each quarter turn."""
    form, numbers = "%.3f %.3f m", list(line.points[0])
    for (start, end), bulge in zip(pairwise(line.points), line.bulges, strict=True):
        if not bulge:
            form += " %.3f %.3f l"
            numbers += end
            continue
        centre, arm, sweep = arc_of(start, end, bulge)
        count = math.ceil(abs(sweep) / (math.pi / 2 + 1e-3))
        turn, handle = cmath.rect(1, sweep / count), complex(1, 4 / 3 * math.tan(sweep / count / 4))
        form += " %.3f %.3f %.3f %.3f %.3f %.3f c" * count
        for _ in range(count):
            first, arm = centre + arm * handle, arm * turn
            second, last = centre + arm * handle.conjugate(), centre + arm
            numbers += first.real, first.imag, second.real, second.imag, last.real, last.imag
    return form % tuple(numbers)


def _fill(canvas: Canvas, fill: Fill) -> None:
    holed = shapely.get_num_interior_rings(fill.area)
    rings = shapely.get_rings(fill.area) if holed else [fill.area]
    outline = " ".join(f"{_path(shapely.get_coordinates(ring).tolist())} h" for ring in rings)
    if fill.pattern is None:
        canvas.addLiteral(f"{outline} f*")
        return
    pattern = fill.pattern
    canvas.saveState()
    canvas.addLiteral(f"{outline} W* n")
    canvas.setLineWidth(fill.pen.width)
    if pattern.material == "concrete":
        canvas.setDash([dash * pattern.spacing for dash in _CONCRETE_DASHES])
    canvas.addLiteral(" ".join(_hatch_lines(fill.area, pattern, angle) for angle in pattern.angles) + " S")
    canvas.restoreState()


def _hatch_lines(area: "shapely.Polygon", pattern: Pattern, angle: float) -> str:
    turn = complex(math.cos(math.radians(angle)), math.sin(math.radians(angle)))
    turned = (shapely.get_coordinates(area.exterior) @ np.array([1, 1j])) / turn
    levels = (
        np.arange(math.floor(turned.imag.min() / pattern.spacing), turned.imag.max() / pattern.spacing)
        * pattern.spacing
    )
    ends = ((complex(x, level) * turn for x in (turned.real.min(), turned.real.max())) for level in levels)
    return " ".join(_path([(point.real, point.imag) for point in pair]) for pair in ends)


def _letter(canvas: Canvas, text: Text) -> None:
    cos, sin = math.cos(math.radians(text.rotation)), math.sin(math.radians(text.rotation))
    slope = math.tan(math.radians(SLANT))
    along, up = text.start - slope * text.height / 2, -text.height / 2
    x, y = text.at[0] + along * cos - up * sin, text.at[1] + along * sin + up * cos
    matrix = cos * text.narrowing, sin * text.narrowing, cos * slope - sin, sin * slope + cos, x, y
    canvas.addLiteral(f"BT {'%.5f ' * 6 % matrix}Tm {shown(canvas, text.text, Face.DRAWING, text.height / CAPITAL)} ET")


def shown(canvas: Canvas, text: str, face: Face, size: float) -> str:
    """The operators that choose the font and show the text. ReportLab's own text object is several times slower."""
    font: Any = pdfmetrics.getFont(registered(face))
    document = canvas._doc  # type: ignore[attr-defined]
    return " ".join(
        f"{font.getSubsetInternalName(subset, document)} {size:.5f} Tf <{codes.hex()}> Tj"
        for subset, codes in font.splitString(text.replace("\u00a0", " "), document)
    )
