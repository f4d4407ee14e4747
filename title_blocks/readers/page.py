"""What every reader returns. Points are complex numbers, with y upward."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from title_blocks.captions import captions_in
from title_blocks.forms import Segment
from title_blocks.wording import Wording

Box = tuple[float, float, float, float]  # left, bottom, right, top

EVERYWHERE: Box = (-1e18, -1e18, 1e18, 1e18)
LINE_PITCH = 5 / 3  # of wrapped text, in capitals' heights


class Source(NamedTuple):
    """Where a DXF file keeps a text."""

    handle: str  # empty if the text is drawn by an object that cannot be edited
    holder: str  # the entity of the layout that shows it
    nested: bool = False


class Run(NamedTuple):
    """Text in one line, or a paragraph that wraps to several `lines`."""

    text: str
    origin: complex  # the left end of the first line, level with the middle of its capitals
    direction: complex
    length: float
    height: float  # of the capitals
    hold: complex  # the point that tells which cell it is in
    spans: Sequence[tuple[float, float]] = ()  # each character's ink from the origin, where the file fixes it
    lines: int = 1
    source: Source | None = None


class Caption(NamedTuple):
    kind: str
    at: complex
    direction: complex
    height: float


class Measurement(NamedTuple):
    """A dimension: how long it is on the page, and what its figure says."""

    at: complex
    length: float
    figure: float


@dataclass
class Page:
    """A page that holds all its text and lines. A reader may override the methods to fetch them on demand."""

    number: int = 1
    name: str = ""  # a DXF layout's
    paper: Box | None = None  # with it the unit is the millimetre
    placed_exactly: bool = True  # false where heights and places are estimates
    counted: bool = True  # false where the division into pages is an estimate
    all_runs: list[Run] = field(default_factory=list)
    all_lines: list[Segment] = field(default_factory=list)
    all_pictures: list[Box] = field(default_factory=list)

    def captions(self) -> list[Caption]:
        found = []
        for run in self.all_runs:
            inside = list(captions_in(run.text))
            for kind, start, end in inside:
                along = run.length * (start + end) / 2 / len(run.text)
                at = (
                    run.hold
                    if len(inside) == 1 and end - start > len(run.text) - 3
                    else run.origin + run.direction * along
                )
                found.append(Caption(kind, at, run.direction, run.height))
        return found

    def runs(self, box: Box) -> list[Run]:
        """At least those that are held in the box."""
        left, bottom, right, top = box
        return [run for run in self.all_runs if left <= run.hold.real <= right and bottom <= run.hold.imag <= top]

    def lines(self, box: Box) -> Sequence[Segment]:
        """At least those that touch the box, and those of the frame round it."""
        return self.all_lines

    def measurements(self) -> list[Measurement]:
        return []

    def has_text(self) -> bool:
        return any(run.text.strip() for run in self.all_runs)

    def pictures(self) -> list[Box]:
        return self.all_pictures

    def is_drawn_in(self, box: Box) -> bool:
        """Whether the box holds a logo, or lettering that is not text."""
        return False

    def photograph(self, box: Box, turn: complex) -> bytes:
        """A PNG of the box, turned upright; empty if the reader cannot render."""
        return b""


class UnreadableError(Exception):
    """The file cannot be read, for the reason given."""

    def __init__(self, en: str, uk: str) -> None:
        super().__init__(en, uk)
        self.wording = Wording(en, uk)


def over_limit(limit: int, en: str, uk: str) -> UnreadableError:
    figure = f"{limit:,}".replace(",", " ")
    return UnreadableError(f"over the limit of {figure} {en}", f"перевищено межу: {figure} {uk}")


def damaged(error: Exception) -> UnreadableError:
    cause = (str(error) or type(error).__name__)[:200]
    return UnreadableError(f"damaged, or not what its name says: {cause}", f"пошкоджений або іншого типу: {cause}")
