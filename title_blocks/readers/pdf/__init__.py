"""PDF pages, in millimetres of their own unrotated space. Only what is asked for is fetched."""

import io
from collections.abc import Iterator, Sequence
from functools import cached_property

import pypdfium2
import pypdfium2.raw as pdfium

from title_blocks import limits
from title_blocks.forms import Segment
from title_blocks.readers.page import Box, Caption, Page, Run, UnreadableError, over_limit
from title_blocks.readers.pdf.paths import MM, Paths
from title_blocks.readers.pdf.text import KnownWords, TextLayer

_PHOTOGRAPH_PIXELS = 1100


def read(content: bytes) -> Iterator[Page]:
    """A page is closed when the next is asked for."""
    try:
        document = pypdfium2.PdfDocument(content)
    except pypdfium2.PdfiumError as error:
        if error.err_code in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY):
            raise UnreadableError(
                "encrypted; save a copy with no password", "зашифрований; збережіть копію без пароля"
            ) from None
        raise
    with document:
        if len(document) > limits.PAGES:
            raise over_limit(limits.PAGES, "pages", "сторінок")
        known: KnownWords = {}
        for index in range(len(document)):
            page = document[index]
            yield _PdfPage(page, index + 1, known)
            page.close()


class _PdfPage(Page):
    def __init__(self, page: pypdfium2.PdfPage, number: int, known: KnownWords) -> None:
        left, bottom, right, top = page.get_bbox()
        super().__init__(number, paper=(left * MM, bottom * MM, right * MM, top * MM))
        self._page = page
        self._text = TextLayer(page, known)

    @cached_property
    def _paths(self) -> Paths:
        return Paths(self._page.raw)

    def captions(self) -> list[Caption]:
        return self._text.captions()

    def runs(self, box: Box) -> list[Run]:
        return self._text.runs(box)

    def lines(self, box: Box) -> Sequence[Segment]:
        return self._paths.lines(box)

    def has_text(self) -> bool:
        return bool(self._text.text.strip())

    def pictures(self) -> list[Box]:
        return self._paths.pictures

    def is_drawn_in(self, box: Box) -> bool:
        return self._paths.any_inside(box)

    def photograph(self, box: Box, turn: complex) -> bytes:
        assert self.paper
        scale = _PHOTOGRAPH_PIXELS / max(box[2] - box[0], box[3] - box[1]) * MM
        crop = box[0] - self.paper[0], box[1] - self.paper[1], self.paper[2] - box[2], self.paper[3] - box[3]
        rotation = self._page.get_rotation()
        self._page.set_rotation(0)
        picture = self._page.render(scale, crop=[side / MM for side in crop], grayscale=True).to_pil()
        self._page.set_rotation(rotation)
        buffer = io.BytesIO()
        upright = picture.rotate({1: 0, 1j: -90, -1: 180, -1j: 90}[turn], expand=True)
        upright.point(lambda grey: grey // 32 * 255 // 7).save(buffer, "PNG")  # eight greys pack well
        return buffer.getvalue()
