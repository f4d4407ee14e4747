"""TEXT, attributes and MTEXT as runs. A DXF only names its fonts, so lengths are estimates."""

import cmath
import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from ezdxf.entities import MText, Text

from title_blocks.fitting import wrap
from title_blocks.readers.estimates import estimated_runs, estimated_width
from title_blocks.readers.page import LINE_PITCH, Run, Source

_SIGN = r"%%\d{3}|%%[%cdpuok]|\^[ IJM]|\\U\+[0-9A-F]{4}"
_TEXT_CODE = re.compile(_SIGN, re.IGNORECASE)
_MTEXT_CODE = re.compile(rf"(?i:{_SIGN})|\\[\\{{}}~PNXLlOoKk]|\\[ACcFfHQSTWp][^;]*;|[{{}}]")
_SIGNS = {"%%%": "%", "%%c": "⌀", "%%d": "°", "%%p": "±", "^ ": "^", "^i": "    ", "^j": " ", "\\~": " "}
_FACTOR = re.compile(r"(\d*\.?\d+)(x?);", re.IGNORECASE)


def _sign(code: str) -> str:
    if code[:3].upper() == "\\U+":
        number = int(code[3:], 16)
        return "" if 0xD800 <= number < 0xE000 else chr(number)
    if code[2:].isdigit():
        return bytes([int(code[2:]) % 256]).decode("cp1251", "replace")
    return code[1] if code in ("\\\\", "\\{", "\\}") else _SIGNS.get(code.lower(), "")


def decoded(text: str) -> str:
    """ezdxf's own `plain_text` misreads "%%%", the code for a per cent sign."""
    return _TEXT_CODE.sub(lambda code: _sign(code[0]), text)


class Lettering(NamedTuple):
    """What TEXT and an attribute state."""

    text: str
    at: complex
    second: complex | None  # the point that it is aligned to
    height: float
    width: float
    rotation: float
    across: int
    up: int

    @staticmethod
    def of(entity: Text) -> "Lettering":
        dxf = entity.dxf
        second = complex(dxf.align_point.x, dxf.align_point.y) if dxf.hasattr("align_point") else None
        rotation = dxf.rotation + 180 * (dxf.text_generation_flag & 6 == 6)  # mirrored twice
        at = complex(dxf.insert.x, dxf.insert.y)
        return Lettering(dxf.text, at, second, dxf.height, dxf.width, rotation, dxf.halign, dxf.valign)


def text_runs(lettering: Lettering, source: Source) -> Iterator[Run]:
    text, at, second, height, width, rotation, across, up = lettering
    text, direction = decoded(text), cmath.rect(1, math.radians(rotation))
    letter, share = height * width, {1: 0.5, 2: 1.0, 4: 0.5}.get(across, 0.0)
    if (across or up) and second is not None:
        if across in (3, 5) and text and second != at:  # stretched between two points
            direction, letter = (second - at) / abs(second - at), abs(second - at) / estimated_width(text)
        else:
            at = second
    lift = 0.0 if across == 4 else {1: 0.8, 2: 0.0, 3: -0.5}.get(up, 0.5)
    start = at + direction * complex(-share * estimated_width(text) * letter, lift * height)
    return estimated_runs(text, start, direction, height, letter, share, source)


def _paragraphs(content: str, height: float) -> list[tuple[str, float, float, float | None]]:
    """Each with the height and width factor of its first letter, and its own alignment."""
    paragraphs = []
    text, position, factor = "", 0, 1.0
    share: float | None = None
    first: tuple[float, float] | None = None
    saved: list[tuple[float, float]] = []
    content += "\\P"
    for found in _MTEXT_CODE.finditer(content):
        code = found[0]
        text += content[position : found.start()]
        position = found.end()
        if text and not first:
            first = height, factor
        if code in ("\\P", "\\N", "\\X", "^J"):
            paragraphs.append((text, *(first or (height, factor)), share))
            text, first = "", None
        elif code == "{":
            saved.append((height, factor))
        elif code == "}":
            height, factor = saved.pop() if saved else (height, factor)
        elif code[:2] in ("\\H", "\\W") and (number := _FACTOR.match(code, 2)):
            if code[1] == "W":
                factor = float(number[1])
            else:
                height = float(number[1]) * (height if number[2] else 1)
        elif code[:2] == "\\p" and (aligned := re.search("q(.)", code)):
            share = {"l": 0.0, "c": 0.5, "r": 1.0}.get(aligned[1])
        elif code[:2] == "\\S":
            text += re.sub(r"\^ ?", "", decoded(code[2:-1])).replace("#", "/")
        else:
            text += _sign(code)
    return paragraphs


def mtext_runs(entity: MText, narrowing: float, source: Source) -> Iterator[Run]:
    dxf = entity.dxf
    direction = cmath.rect(1, math.radians(entity.get_rotation()))
    row, column = divmod(min(max(dxf.attachment_point, 1), 9) - 1, 3)
    width, pitch = dxf.get("width", 0), LINE_PITCH * dxf.line_spacing_factor
    paragraphs = []
    for text, height, factor, share in _paragraphs(entity.text, dxf.char_height):
        letter = height * (narrowing if factor == 1 else factor)
        # The width of a short text is often stored as its own font's, and must not break it.
        wraps = width > 0 and letter > 0 and estimated_width(text) * letter > 1.25 * width and len(text) > 14
        lines = wrap(text, 1.1 * width / letter, estimated_width) if wraps else [text]
        paragraphs.append((text, lines, height, letter, column / 2 if share is None else share))
    depth = sum(len(lines) * height * pitch for _, lines, height, _, _ in paragraphs) - paragraphs[0][2] * (pitch - 1)
    base = depth * row / 2 + paragraphs[0][2] * (pitch - 1)
    for text, lines, height, letter, share in paragraphs:
        length = max(map(estimated_width, lines)) * letter
        if len(lines) > 1 and all(" " in line for line in lines):
            length = min(length, width)
        left = width * (share - column / 2) - length * share
        start = complex(dxf.insert.x, dxf.insert.y) + direction * complex(left, base - height * (pitch - 0.5))
        if len(lines) == 1:
            yield from estimated_runs(text, start, direction, height, letter, share, source)
        else:
            hold = start + direction * complex(length / 2, -(len(lines) - 1) * height * pitch * row / 2)
            yield Run(text.strip(), start, direction, length, height, hold, lines=len(lines), source=source)
        base -= len(lines) * height * pitch
