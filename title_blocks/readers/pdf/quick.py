"""What PDFium is asked of every object or line on a page, without ctypes' checks, which double a call's time.

So the caller must pass exactly what C expects: a handle, `byref` of a number, or an index.
"""

import ctypes
from typing import Any

import pypdfium2.raw as pdfium


def _unchecked(function: Any) -> Any:
    unchecked: Any = ctypes.cast(function, ctypes.PYFUNCTYPE(function.restype))
    unchecked.argtypes = None
    return unchecked


page_object = _unchecked(pdfium.FPDFPage_GetObject)
object_type = _unchecked(pdfium.FPDFPageObj_GetType)
object_bounds = _unchecked(pdfium.FPDFPageObj_GetBounds)
character_origin = _unchecked(pdfium.FPDFText_GetCharOrigin)
