"""A PDF page's text, regrouped into runs by where its characters stand."""

import ctypes
import re
from functools import cached_property

import pypdfium2
import pypdfium2.raw as pdfium

from title_blocks.captions import captions_in, is_garbled, ungarbled
from title_blocks.readers.page import Box, Caption, Run
from title_blocks.readers.pdf.paths import MM

_WORD = re.compile(r"[^\s\x00]+")
_LINE = re.compile(r"[^\r\n]+")
_NOT_TEXT = re.compile("[\x01-\x08\ud800-\udfff\ufffe\uffff]")
_WIDEST_SPACE = 1.3  # in capitals' heights; past it words are separate runs
_REACH = 25 / MM  # how far outside a box a word that enters it may begin


class TextLayer:
    def __init__(self, page: pypdfium2.PdfPage) -> None:
        self._kept = page.get_textpage()
        self._layer = self._kept.raw
        text = self._characters()
        self.text = ungarbled(text) if is_garbled(text) else text
        self._x, self._y, *self._sides = (ctypes.c_double() for _ in range(6))
        self._matrix = pdfium.FS_MATRIX()

    def _characters(self) -> str:
        """One character to each of PDFium's indices."""
        count = max(pdfium.FPDFText_CountChars(self._layer), 0)
        buffer = (ctypes.c_ushort * (2 * count + 2))()
        length = pdfium.FPDFText_GetText(self._layer, 0, count, buffer) - 1
        text = ctypes.string_at(buffer, 2 * max(length, 0)).decode("utf-16-le", "surrogatepass")
        if len(text) != count:
            text = "".join(chr(min(pdfium.FPDFText_GetUnicode(self._layer, index), 0xFFFF)) for index in range(count))
        return _NOT_TEXT.sub("-", text)  # in a title block, PDFium's mark for a hyphen at a line's end

    def _direction(self, index: int) -> complex:
        matrix = self._matrix
        pdfium.FPDFText_GetMatrix(self._layer, index, matrix)
        if abs(matrix.a) >= abs(matrix.b):
            return 1 if matrix.a >= 0 else -1
        return 1j if matrix.b > 0 else -1j

    def _origin(self, index: int) -> complex:
        pdfium.FPDFText_GetCharOrigin(self._layer, index, self._x, self._y)
        return complex(self._x.value, self._y.value)

    def _ink(self, index: int, direction: complex) -> tuple[float, float, float, float]:
        """A character's start, end, foot and head, along and across its direction."""
        left, right, bottom, top = self._sides
        pdfium.FPDFText_GetCharBox(self._layer, index, left, right, bottom, top)
        if direction == 1:
            return left.value, right.value, bottom.value, top.value
        if direction == -1:
            return -right.value, -left.value, -top.value, -bottom.value
        if direction == 1j:
            return bottom.value, top.value, -right.value, -left.value
        return -top.value, -bottom.value, left.value, right.value

    def captions(self) -> list[Caption]:
        found = []
        for kind, first, end in captions_in(self.text):
            direction = self._direction(first)
            base = (self._origin(first) / direction).imag
            start, _, _, head = self._ink(first, direction)
            at = complex((start + self._ink(end - 1, direction)[1]) / 2, (base + head) / 2) * direction
            found.append(Caption(kind, at * MM, direction, (head - base) * MM))
        return found

    @cached_property
    def _lines(self) -> list[tuple[int, int, complex, complex]]:
        """PDFium's lines, with where each begins and ends."""
        spans = (line.span() for line in _LINE.finditer(self.text))
        return [(start, end, self._origin(start), self._origin(end - 1)) for start, end in spans]

    def runs(self, box: Box) -> list[Run]:
        left, bottom, right, top = (side / MM for side in box)
        runs: list[_Growing] = []
        for start, end, first, last in self._lines:
            level = abs(first.imag - last.imag) < 0.01 and first.real < last.real
            if level and not bottom <= first.imag <= top:
                continue
            for word in _WORD.finditer(self.text, start, end):
                at = self._origin(word.start())
                if left - _REACH <= at.real <= right + _REACH and bottom - _REACH <= at.imag <= top + _REACH:
                    self._add(runs, word.start(), word.end(), at)
        return [run.finished() for run in runs]

    def _add(self, runs: list["_Growing"], first: int, end: int, origin: complex) -> None:
        direction = self._direction(first)
        base = (origin / direction).imag
        run = runs[-1] if runs and runs[-1].direction == direction else None
        for index in range(first, end):
            start, stop, foot, head = self._ink(index, direction)
            if run:
                size, gap = max(run.height, head - base), start - run.spans[-1][1]
                off_line = abs(base - run.base) > 0.4 * size or foot > base + 1.5 * size or head < base - size
                if off_line or not -0.7 * size <= gap <= _WIDEST_SPACE * size:
                    run = None
                    base = (self._origin(index) / direction).imag
                elif index == first and (self.text[index - 1] not in "\r\n" or gap > 0.4 * size):
                    run.text.append(" ")
                    run.spans.append((start, start))
            if not run:
                runs.append(run := _Growing(direction, base))
            run.text.append(self.text[index])
            run.spans.append((start, stop))
            if head - base > run.height:
                run.height = head - base


class _Growing:
    def __init__(self, direction: complex, base: float) -> None:
        self.direction, self.base, self.height = direction, base, 0.0
        self.text: list[str] = []
        self.spans: list[tuple[float, float]] = []

    def finished(self) -> Run:
        start = self.spans[0][0]
        spans = [((a - start) * MM, (b - start) * MM) for a, b in self.spans]
        origin = complex(start, self.base + self.height / 2) * self.direction * MM
        length = spans[-1][1]
        hold = origin + self.direction * length / 2
        return Run("".join(self.text), origin, self.direction, length, self.height * MM, hold, spans)
