"""The note as a plain tree. It knows no file format.

Chapters are first written with labels, `Reference`s and `Citation`s; `numbering` then puts numbers in their place.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from calc.notation import Fenced, Fraction, Node
from drawgen.graphics.shapes import Panel

Alignment = Literal["left", "centre", "right", "justify"]
HeadingKind = Literal["numbered", "unnumbered", "appendix", "front"]  # the front is not in the contents


@dataclass(frozen=True)
class Styled:
    text: str
    bold: bool = False
    italic: bool = False
    code: bool = False
    target: str = ""  # the label of what it refers to


@dataclass(frozen=True)
class Footnote:
    content: Inline
    number: int = 0


@dataclass(frozen=True)
class PageCount:
    """The note's own length, which only a writer knows."""


@dataclass(frozen=True)
class Reference:
    label: str
    place: str = ""  # the user's file and line


@dataclass(frozen=True)
class Citation:
    sources: tuple[tuple[str, str], ...]  # each key, with its pages
    place: str = ""
    opening: str = ""  # such as "див."


Piece = str | Styled | Node | Footnote | PageCount | Reference | Citation
Inline = tuple[Piece, ...]  # text is only ever text; a newline in it ends the line


@dataclass(frozen=True, kw_only=True)
class Numbered:
    number: str = ""
    label: str = ""
    place: str = ""


@dataclass(frozen=True)
class Heading(Numbered):
    title: Inline
    level: int
    kind: HeadingKind = "numbered"

    @property
    def text(self) -> Inline:
        """As the contents give it."""
        if self.kind == "appendix" and self.level == 1:
            return f"Додаток {self.number}{'. ' * bool(self.title)}", *self.title
        return (f"{self.number} ", *self.title) if self.number else self.title


@dataclass(frozen=True)
class Paragraph:
    content: Inline
    leads_on: bool = False  # to a formula or a list, on whose page it must stay
    style: Literal["body", "continued", "legend", "quote"] = "body"  # a sentence is continued after a formula


@dataclass(frozen=True)
class Item:
    """One of a list. Those of one list are adjacent, with deeper lists and further paragraphs between them."""

    content: Inline
    depth: int = 0
    ordinal: int | None = None  # None for a dash
    stop: str = ")"
    label: str = ""
    letter: str = ""  # in place of a number

    @property
    def marker(self) -> str:
        return f"{self.letter or self.ordinal}{self.stop}" if self.letter or self.ordinal is not None else "–"


@dataclass(frozen=True)
class Code:
    lines: tuple[str, ...]


@dataclass(frozen=True)
class Formula(Numbered):
    """`legend` holds the "де …" lines that explain its new symbols."""

    body: Node
    legend: tuple[Inline, ...] = ()
    counted: bool = True
    leads_on: bool = False  # to a legend, on whose page it must stay
    aliases: tuple[str, ...] = ()  # the labels of its other lines


@dataclass(frozen=True)
class Table(Numbered):
    """One with no title has no number. One that is not `ruled` only lays out a form."""

    title: Inline
    head: tuple[Inline, ...]
    rows: tuple[tuple[Inline, ...], ...]
    alignments: tuple[Alignment | None, ...] = ()
    widths: tuple[float, ...] = ()  # mm; by default from the text
    ruled: bool = True
    points: float = 12  # with given widths


@dataclass(frozen=True)
class Picture:
    """A PNG or a JPEG, with its size on the page in millimetres."""

    content: bytes
    width: float
    height: float


@dataclass(frozen=True)
class Figure(Numbered):
    title: Inline
    picture: Panel | Picture
    legend: Inline = ()


@dataclass(frozen=True)
class FormLine:
    """A line of the title page or of the assignment. Lengths are millimetres, and `size` is points."""

    content: Inline
    alignment: Alignment = "left"
    size: float = 14
    left: float = 0.0
    before: float = 0.0
    opens_page: bool = False
    leads_on: bool = False


@dataclass(frozen=True)
class Contents:
    """Where the table of contents stands."""


Block = Heading | Paragraph | Item | Code | Formula | Table | Figure | FormLine | Contents


@dataclass(frozen=True)
class Note:
    """`forms` are the pages with no title block. With `chapter_blocks`, every chapter opens on form 2."""

    forms: tuple[Block, ...]
    blocks: tuple[Block, ...]
    chapter_blocks: bool = False


def plain(content: Inline) -> str:
    """For places that hold text alone, such as a bookmark."""
    return "".join(map(_plain, content))


def _plain(piece: object) -> str:
    if isinstance(piece, str):
        return piece
    if isinstance(piece, tuple):
        return "".join(map(_plain, piece))
    if isinstance(piece, Styled):
        return piece.text
    if isinstance(piece, Fenced):
        return piece.left + _plain(piece.inside) + piece.right
    if isinstance(piece, Fraction):
        return f"{_plain(piece.above)}/{_plain(piece.below)}"
    return _plain(tuple(vars(piece).values())) if isinstance(piece, Node) else ""
