"""A title block as it was read: all that the rules and the reports need, and nothing of its file."""

from dataclasses import dataclass, field
from typing import NamedTuple

from title_blocks.forms import Segment
from title_blocks.readers.page import Box, Run

REPORTED_FIELDS = ("designation", "title", "scale", "mass", "material", "sheet", "sheets", "organisation")
TURNED = "designation_turned"


class Listed(NamedTuple):
    """A row of a specification that has a designation."""

    format: str
    position: str
    designation: str
    name: str


class Drawn(NamedTuple):
    """A dimension's length on the sheet and its figure, both in millimetres."""

    length: float
    figure: float


@dataclass(frozen=True)
class Likeness:
    """How the block looks: a PNG of `box`, or else its lines and text."""

    box: Box
    png: bytes = b""
    lines: tuple[Segment, ...] = ()
    runs: tuple[Run, ...] = ()


@dataclass(frozen=True)
class Shape:
    """In the sheet's millimetres, from the block's lower left corner."""

    width: float
    height: float
    cells: dict[str, Box]
    ruled: bool = True
    missing_walls: int = 0
    placed_exactly: bool = True  # false where heights and places are estimates
    frame: Box | None = None
    paper: Box | None = None
    printed_at: float = 1.0  # a page's size over the sheet's


@dataclass(frozen=True)
class Block:
    page: int
    form: str
    cells: dict[str, str]
    shape: Shape
    layout: str = ""
    overflows: dict[str, float] = field(default_factory=dict)  # millimetres past the cell's wall
    dimensions: tuple[Drawn, ...] = ()
    view_scales: tuple[str, ...] = ()  # those written over views, as in "А (2:1)"
    listed: tuple[Listed, ...] = ()
    drawn: frozenset[str] = frozenset()  # cells with no text that hold a logo, or lettering made of lines
    overprinted: tuple[str, ...] = ()  # cells with one text over another
    likeness: Likeness | None = None

    def __getitem__(self, cell: str) -> str:
        return self.cells.get(cell, "")

    @property
    def number(self) -> int:
        """The sheet's, or 0."""
        return int(self["sheet"]) if self["sheet"].isdecimal() and len(self["sheet"]) < 7 else 0
