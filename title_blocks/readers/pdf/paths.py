"""A PDF page's straight lines: strokes, thin filled strips, and thin pictures that stand for lines."""

import ctypes
import struct
from collections.abc import Iterator
from itertools import pairwise, repeat
from typing import Any

import pypdfium2.raw as pdfium

from title_blocks import limits
from title_blocks.forms import Segment
from title_blocks.readers.page import Box, over_limit
from title_blocks.readers.pdf import quick

MM = 25.4 / 72

_THICKEST, _SHORTEST = 1.7, 1.0  # a line's bounds, mm
_FRAME = 60.0  # a path this long may be a part of the frame

_TEXT, _PATH, _FORM = pdfium.FPDF_PAGEOBJ_TEXT, pdfium.FPDF_PAGEOBJ_PATH, pdfium.FPDF_PAGEOBJ_FORM

Matrix = tuple[float, float, float, float, float, float]


def _strip(left: float, bottom: float, right: float, top: float) -> Segment | None:
    width, height = right - left, top - bottom
    if height < _THICKEST and width > 1.5 * height:
        return left, (bottom + top) / 2, right, (bottom + top) / 2
    if width < _THICKEST and height > 1.5 * width:
        return (left + right) / 2, bottom, (left + right) / 2, top
    return None


def _moved(box: Box, matrix: Matrix) -> Box:
    a, b, c, d, e, f = matrix
    x0, x1 = a * box[0] + c * box[1] + e, a * box[2] + c * box[3] + e
    y0, y1 = b * box[0] + d * box[1] + f, b * box[2] + d * box[3] + f
    return min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)


def _within(item: Any, outer: Matrix) -> Matrix:
    own = pdfium.FS_MATRIX()
    pdfium.FPDFPageObj_GetMatrix(item, own)
    a, b, c, d, e, f = outer
    return (
        own.a * a + own.b * c,
        own.a * b + own.b * d,
        own.c * a + own.d * c,
        own.c * b + own.d * d,
        own.e * a + own.f * c + e,
        own.e * b + own.f * d + f,
    )


class Paths:
    """Most lines are known from their bounds alone. Other paths are opened only where they matter."""

    def __init__(self, page: Any) -> None:
        self.pictures: list[Box] = []
        self._lines: list[Segment] = []
        self._figures: list[tuple[Box, Any]] = []
        self._closed: list[tuple[Box, Any, Matrix]] = []
        objects = map(quick.page_object, repeat(page), range(pdfium.FPDFPage_CountObjects(page)))
        self._collect(objects, (MM, 0, 0, MM, 0, 0), 0)

    def _collect(self, objects: Iterator[Any], matrix: Matrix, depth: int) -> None:
        """This loop is most of the audit's time on a PDF."""
        if depth > limits.NESTING:
            raise over_limit(limits.NESTING, "nested forms", "вкладених форм")
        sides, unpack = (ctypes.c_float * 4)(), struct.Struct("4f").unpack
        places = [ctypes.byref(sides, 4 * side) for side in range(4)]
        kind_of, bounds_of = quick.object_type, quick.object_bounds
        for item in objects:
            if (kind := kind_of(item)) == _TEXT:
                continue
            if kind == _FORM:
                inner = map(pdfium.FPDFFormObj_GetObject, repeat(item), range(pdfium.FPDFFormObj_CountObjects(item)))
                self._collect(inner, _within(item, matrix), depth + 1)
                continue
            bounds_of(item, *places)
            left, bottom, right, top = unpack(bytes(sides))
            box = (
                _moved((left, bottom, right, top), matrix) if depth else (left * MM, bottom * MM, right * MM, top * MM)
            )
            if box[2] - box[0] < _SHORTEST and box[3] - box[1] < _SHORTEST:
                continue
            if line := _strip(*box):
                self._lines.append(line)
            elif kind == _PATH:
                self._closed.append((box, item, matrix))
                self._figures.append((box, item))
            elif kind == pdfium.FPDF_PAGEOBJ_IMAGE:
                self.pictures.append(box)

    def any_inside(self, box: Box) -> bool:
        def inside(bounds: Box) -> bool:
            return box[0] < bounds[0] and box[1] < bounds[1] and bounds[2] < box[2] and bounds[3] < box[3]

        strokes = sum(pdfium.FPDFPath_CountSegments(path) for bounds, path in self._figures if inside(bounds))
        return strokes + sum(map(inside, self._lines)) >= 12 or any(map(inside, self.pictures))

    def lines(self, box: Box) -> list[Segment]:
        closed = []
        for entry in self._closed:
            (left, bottom, right, top), item, matrix = entry
            size = max(right - left, top - bottom)
            near = left <= box[2] and right >= box[0] and bottom <= box[3] and top >= box[1]
            if size > _FRAME or (near and size > 4):
                self._lines += _segments(item, _within(item, matrix))
            else:
                closed.append(entry)
        self._closed = closed
        return self._lines


def _segments(path: Any, matrix: Matrix) -> Iterator[Segment]:
    filled, stroked = ctypes.c_int(), ctypes.c_int()
    pdfium.FPDFPath_GetDrawMode(path, filled, stroked)
    colour = [ctypes.c_uint() for _ in range(4)]
    (pdfium.FPDFPageObj_GetStrokeColor if stroked.value else pdfium.FPDFPageObj_GetFillColor)(path, *colour)
    if min(part.value for part in colour[:3]) > 240:
        return
    for figure in _figures(path, matrix):
        if stroked.value:
            yield from ((x0, y0, x1, y1) for (x0, y0, _), (x1, y1, straight) in pairwise(figure) if straight)
        else:
            xs, ys, _ = zip(*figure, strict=True)
            if line := _strip(min(xs), min(ys), max(xs), max(ys)):
                yield line


def _figures(path: Any, matrix: Matrix) -> list[list[tuple[float, float, bool]]]:
    """Each point with whether a straight line leads to it."""
    a, b, c, d, e, f = matrix
    x, y = ctypes.c_float(), ctypes.c_float()
    figures: list[list[tuple[float, float, bool]]] = []
    for index in range(pdfium.FPDFPath_CountSegments(path)):
        segment = pdfium.FPDFPath_GetPathSegment(path, index)
        pdfium.FPDFPathSegment_GetPoint(segment, x, y)
        kind = pdfium.FPDFPathSegment_GetType(segment)
        if kind == pdfium.FPDF_SEGMENT_MOVETO or not figures:
            figures.append([])
        figures[-1].append(
            (a * x.value + c * y.value + e, b * x.value + d * y.value + f, kind == pdfium.FPDF_SEGMENT_LINETO)
        )
    return figures
