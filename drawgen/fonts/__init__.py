"""The fonts that ship with drawgen, so that no output depends on the machine's own."""

from enum import Enum
from functools import cache, lru_cache
from pathlib import Path

from calc.messages import refusal

CAPITAL = 0.7  # the drawing font's capitals, in ems


class Face(Enum):
    DRAWING = "DrawgenGostB"
    ROMAN = "LiberationSerif-Regular"
    ITALIC = "LiberationSerif-Italic"
    BOLD = "LiberationSerif-Bold"
    BOLD_ITALIC = "LiberationSerif-BoldItalic"
    CODE = "LiberationMono-Regular"
    SYMBOLS = "STIXTwoMath-Regular"  # for what the others lack

    __hash__ = object.__hash__  # Enum's own is written in Python, and faces key the caches of every word


_OF_BLOCKS = Face.DRAWING, Face.ROMAN, Face.ITALIC, Face.BOLD


@cache
def _advances(face: Face) -> dict[int, float]:
    from reportlab.pdfbase import pdfmetrics  # a calculation alone measures no text
    from reportlab.pdfbase.ttfonts import TTFont

    font = TTFont(face.value, str(Path(__file__).with_name(f"{face.value}.ttf")))
    pdfmetrics.registerFont(font)
    return dict(font.face.charWidths)


def registered(face: Face) -> str:
    """The name under which ReportLab knows the font."""
    _advances(face)
    return face.value


@lru_cache(maxsize=65536)
def width(text: str, face: Face) -> float:
    """In ems. A character that the font lacks raises KeyError, so no black square is ever printed."""
    advances = _advances(face)
    return sum(map(advances.__getitem__, map(ord, text))) / 1000


@lru_cache(maxsize=4096)
def lettering_width(text: str) -> float:
    """The width of drawing lettering whose capitals are 1 high."""
    return width(text, Face.DRAWING) / CAPITAL


def missing(text: str) -> str:
    """The characters of a user's text that a title block or a title page could not print."""
    return "".join(c for c in dict.fromkeys(text) if any(ord(c) not in _advances(face) for face in _OF_BLOCKS))


@cache
def _characters(face: Face) -> frozenset[str]:
    return frozenset(map(chr, _advances(face)))


def has(text: str, face: Face) -> bool:
    return _characters(face).issuperset(text)


def missing_in_prose(text: str) -> str:
    """The characters that the note could not print, even from the font of symbols."""
    return "".join(c for c in sorted(set(text) - _characters(Face.ROMAN)) if not has(c, Face.SYMBOLS))


def refuse_missing(key: str, text: str) -> None:
    if absent := missing(text):
        raise refusal(key, f"the fonts have no {absent!r}", f"у шрифтах немає {absent!r}")
