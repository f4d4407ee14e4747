"""Pictures of PDF pages and of our own figures, for the formats that cannot hold them as they are."""

import io
from functools import lru_cache

import pypdfium2

from drawgen.graphics.shapes import Panel
from drawgen.writers.painter import POINTS_PER_MM, begin_page, new_canvas, paint

_MARGIN = 0.5  # for the width of the outermost lines


def page_png(
    pdf: bytes, index: int, pixels: int, *, grey: bool = False, heavy: bool = False
) -> tuple[bytes, float, float]:
    """With `pixels` along its longer side. Returns the page's size in millimetres too.

    `heavy` darkens the thin lines of a large sheet, which a projector would lose.
    """
    with pypdfium2.PdfDocument(pdf) as document:
        page = document[index]
        width, height = page.get_size()
        picture = page.render((pixels - 1e-6) / max(width, height), grayscale=grey).to_pil()
    if heavy:
        picture = picture.point(lambda level: round(255 * (level / 255) ** 3))
    if grey:  # with a palette Pillow tries no filters, which gain nothing on line art
        picture = picture.convert("P")
    buffer = io.BytesIO()
    picture.save(buffer, "PNG", compress_level=1)
    return buffer.getvalue(), width / POINTS_PER_MM, height / POINTS_PER_MM


def panel_png(panel: Panel, pixels: int = 1800) -> tuple[bytes, float, float]:
    buffer = io.BytesIO()
    canvas = new_canvas(buffer, "", "")
    begin_page(canvas, panel.width + 2 * _MARGIN, panel.height + 2 * _MARGIN)
    paint(canvas, panel.at(_MARGIN, _MARGIN))
    canvas.save()
    return _figure_png(buffer.getvalue(), pixels)


@lru_cache(maxsize=8)  # the variants of a batch repeat some figures
def _figure_png(pdf: bytes, pixels: int) -> tuple[bytes, float, float]:
    return page_png(pdf, 0, pixels, grey=True)
