"""The note as horizontal strips, between which a page may or may not break."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from drawgen.note.model import Footnote, Heading
from drawgen.note.setting.boxes import LEADING, WIDTH, Box
from drawgen.note.setting.paragraphs import Line


class Going(NamedTuple):
    """How a table goes on if a page ends above one of its strips."""

    rest: float  # the height from that strip to the table's end
    closing: Box
    continued: Sequence["Strip"]
    ended: Sequence["Strip"]


class Strip(NamedTuple):
    """`box` hangs from the strip's top. `before` is space that a page's top swallows."""

    box: Box
    height: float
    before: float = 0.0
    keeps_next: bool = False
    heading: Heading | None = None
    label: str = ""
    notes: tuple[Footnote, ...] = ()
    floats: bool = False  # a figure: text may run on ahead of it
    opens_page: bool = False
    going: Going | None = None


def line_strip(line: Line, leading: float = LEADING) -> Strip:
    box, clear = line.box, 0.5 * (leading >= LEADING)
    ascent = max(0.62 * leading, box.ascent + clear)
    height = ascent + max(0.38 * leading, box.descent + clear)
    return Strip(Box(WIDTH, contents=((0, -ascent, box),)), height, notes=line.notes)


def gap(height: float) -> Strip:
    return Strip(Box(0), 0, height)


def together(strips: Iterable[Strip], before: float = 0.0, *, keeps_next: bool = True) -> list[Strip]:
    listed = list(strips)
    return [
        strip._replace(before=strip.before if index else before, keeps_next=keeps_next or index < len(listed) - 1)
        for index, strip in enumerate(listed)
    ]


def paragraph(strips: Iterable[Strip], *, leads_on: bool = False) -> list[Strip]:
    """No line of it stands alone on a page."""
    listed = list(strips)
    last = len(listed) - 1
    return [
        strip._replace(keeps_next=True) if (leads_on if index == last else index in (0, last - 1)) else strip
        for index, strip in enumerate(listed)
    ]
