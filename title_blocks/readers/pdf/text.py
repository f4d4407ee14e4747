"""A PDF page's text, regrouped into runs by where its characters stand."""

import ctypes
import re
from dataclasses import dataclass
from functools import cached_property, lru_cache

import pypdfium2
import pypdfium2.raw as pdfium

from title_blocks.captions import captions_in, is_garbled, ungarbled
from title_blocks.readers.page import Box, Caption, Run
from title_blocks.readers.pdf import quick
from title_blocks.readers.pdf.paths import MM

_WORD = re.compile(r"[^\s\x00]+")
_LINE = re.compile(r"[^\r\n]+")
_NOT_TEXT = re.compile("[\x01-\x08\ud800-\udfff\ufffe\uffff]")
_WIDEST_SPACE = 1.3  # in capitals' heights; past it words are separate runs
_REACH = 25 / MM  # how far outside a box a word that enters it may begin


@dataclass(frozen=True, eq=False)
class _Piece:
    """Characters that stand together, in points along and across their direction."""

    text: str
    direction: complex
    base: float
    height: float
    spans: list[tuple[float, float]]
    owner: complex | None  # the middle of the cell whose edge cuts it off


KnownWords = dict[tuple[str, complex], list[_Piece]]  # by text and origin: pages repeat most of their blocks


class TextLayer:
    def __init__(self, page: pypdfium2.PdfPage, known: KnownWords) -> None:
        self._known = known
        self._kept = page.get_textpage()
        self._layer = self._kept.raw
        text = self._characters()
        self.text = ungarbled(text) if is_garbled(text) else text
        self._x, self._y, *self._sides = (ctypes.c_double() for _ in range(6))
        self._x_at, self._y_at = ctypes.byref(self._x), ctypes.byref(self._y)
        self._colour = [ctypes.c_uint() for _ in range(4)]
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
        quick.character_origin(self._layer, index, self._x_at, self._y_at)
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
        strings: list[list[tuple[str, _Piece]]] = []  # each piece with the space before it
        for start, end, first, last in self._lines:
            level = abs(first.imag - last.imag) < 0.01 and first.real < last.real
            if level and not bottom <= first.imag <= top:
                continue
            for word in _WORD.finditer(self.text, start, end):
                at = first if word.start() == start else self._origin(word.start())
                across = left - _REACH <= at.real <= right + _REACH
                beyond = not bottom <= at.imag <= top  # only text that runs up or down can enter from there
                if across and (
                    not beyond or (bottom - _REACH <= at.imag <= top + _REACH and self._direction(word.start()).imag)
                ):
                    for piece in self._pieces(word, at):
                        _append(strings, piece, spaced=word.start() > start)
        return [_run(tuple(string)) for string in strings]

    def _is_white(self, index: int) -> bool:
        red, green, blue, alpha = self._colour
        known = pdfium.FPDFText_GetFillColor(self._layer, index, red, green, blue, alpha)
        return bool(known) and min(red.value, green.value, blue.value) > 245

    def _cut_off_from(self, index: int, origin: complex) -> complex | None:
        """Word processors print a line that overflows its row into the next, and clip it away."""
        item = pdfium.FPDFText_GetTextObject(self._layer, index)
        clip = pdfium.FPDFPageObj_GetClipPath(item) if item else None
        for path in range(pdfium.FPDFClipPath_CountPaths(clip) if clip else 0):
            x, y, corners = ctypes.c_float(), ctypes.c_float(), []
            for segment in range(min(pdfium.FPDFClipPath_CountPathSegments(clip, path), 8)):
                pdfium.FPDFPathSegment_GetPoint(pdfium.FPDFClipPath_GetPathSegment(clip, path, segment), x, y)
                corners.append((x.value, y.value))
            xs, ys = zip(*corners or [(0.0, 0.0)], strict=True)
            if (
                min(xs) <= origin.real <= max(xs)
                and 0.8 < (min(ys) - origin.imag) * MM < 15
                and (max(ys) - min(ys)) * MM < 30
            ):
                return complex(min(xs) + max(xs), min(ys) + max(ys)) / 2
        return None

    def _pieces(self, word: re.Match[str], origin: complex) -> list[_Piece]:
        """PDFium's word may join texts that stand apart."""
        if (known := self._known.get((word[0], origin))) is None:
            direction, unseen = self._direction(word.start()), self._is_white(word.start())
            owner = self._cut_off_from(word.start(), origin)
            groups: list[tuple[float, int, list[tuple[float, float]], list[float]]] = []
            base = size = 0.0
            for index in range(*word.span()):
                start, stop, foot, head = self._ink(index, direction)
                size = max(size, head - base)
                if not (
                    groups
                    and _follows(groups[-1][2][-1], start, size)
                    and foot <= base + 1.5 * size
                    and head >= base - size
                ):
                    base = ((self._origin(index) if groups else origin) / direction).imag
                    groups.append((base, index, [], []))
                    size = head - base
                groups[-1][2].append((start, stop))
                groups[-1][3].append(head)
            known = self._known[word[0], origin] = [
                _Piece(self.text[first : first + len(spans)], direction, base, max(heads) - base, spans, owner)
                for base, first, spans, heads in groups
                if not unseen
            ]
        return known


def _follows(before: tuple[float, float], start: float, size: float) -> bool:
    """PDFium gives text that is upside down in reverse order."""
    return start > before[0] - 0.05 * size and -0.7 * size <= start - before[1] <= _WIDEST_SPACE * size


def _append(strings: list[list[tuple[str, _Piece]]], piece: _Piece, *, spaced: bool) -> None:
    if strings and (before := strings[-1][-1][1]).direction == piece.direction:
        size = max(strings[-1][0][1].height, before.height, piece.height)
        gap = piece.spans[0][0] - before.spans[-1][1]
        if _follows(before.spans[-1], piece.spans[0][0], size) and abs(piece.base - before.base) <= 0.4 * size:
            strings[-1].append((" " if spaced or gap > 0.4 * size else "", piece))
            return
    strings.append([("", piece)])


@lru_cache(maxsize=256)
def _run(string: tuple[tuple[str, _Piece], ...]) -> Run:
    first = string[0][1]
    start, height = first.spans[0][0], max(piece.height for _, piece in string)
    spans = [
        ((a - start) * MM, (b - start) * MM)
        for space, piece in string
        for a, b in [(piece.spans[0][0], piece.spans[0][0])] * len(space) + piece.spans
    ]
    origin, length = complex(start, first.base + height / 2) * first.direction * MM, spans[-1][1]
    text = "".join(space + piece.text for space, piece in string)
    hold = origin + first.direction * length / 2
    if first.owner and first.direction == 1:
        hold = complex(hold.real, first.owner.imag * MM)
    return Run(text, origin, first.direction, length, height * MM, hold, spans)
