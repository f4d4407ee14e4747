"""Sheet formats, scales and the forms of title blocks, as data in millimetres."""

import tomllib
from dataclasses import dataclass
from functools import lru_cache
from importlib.resources import files
from typing import Literal

Segment = tuple[float, float, float, float]

BINDING_MARGIN, MARGIN = 20.0, 5.0
BLOCK_WIDTH = 185.0
TURNED_BOX = 70.0, 14.0  # graph 26
SIDES = {"A4": (210, 297), "A3": (297, 420), "A2": (420, 594), "A1": (594, 841), "A0": (841, 1189)}
# GOST 2.301: an elongated format is several of a main one, laid long side to long side.
_ELONGATED = {
    "A4": (630, 841, 1051, 1261, 1471, 1682, 1892),
    "A3": (891, 1189, 1486, 1783, 2080),
    "A2": (1261, 1682, 2102),
    "A1": (1783, 2378),
    "A0": (1682, 2523),
}
FORMATS = SIDES | {
    f"{name}x{round(length / SIDES[name][0])}": (SIDES[name][1], length)
    for name, lengths in _ELONGATED.items()
    for length in lengths
}

# GOST 2.302: paper length over true length, from the largest down.
_ENLARGEMENTS = (100, 50, 40, 20, 10, 5, 4, 2.5, 2)
_REDUCTIONS = (1, 2, 2.5, 4, 5, 10, 15, 20, 25, 40, 50, 75, 100, 200, 400, 500, 800, 1000)
SCALES = (*map(float, _ENLARGEMENTS), *(1 / reduction for reduction in _REDUCTIONS))


def scale_name(scale: float) -> str:
    return (f"{scale:g}:1" if scale > 1 else f"1:{1 / scale:g}").replace(".", ",")


@dataclass(frozen=True)
class Paper:
    name: str
    width: float
    height: float

    @property
    def frame(self) -> Segment:
        return BINDING_MARGIN, MARGIN, self.width - MARGIN, self.height - MARGIN

    @property
    def block_origin(self) -> tuple[float, float]:
        return self.width - MARGIN - BLOCK_WIDTH, MARGIN


def paper(name: str, *, portrait: bool = False) -> Paper:
    """A4 always stands upright; the others lie on their long side unless told."""
    short, long = FORMATS[name]
    return Paper(name, short, long) if portrait or name == "A4" else Paper(name, long, short)


@lru_cache(maxsize=64)
def format_of(width: float, height: float, tolerance: float) -> str:
    """Empty if no format has this size."""
    short, long = sorted((width, height))
    return next((name for name, (a, b) in FORMATS.items() if max(abs(a - short), abs(b - long)) <= tolerance), "")


def format_of_frame(width: float, height: float, tolerance: float) -> str:
    return format_of(width + BINDING_MARGIN + MARGIN, height + 2 * MARGIN, tolerance)


@dataclass(frozen=True)
class Cell:
    name: str
    x: float
    y: float
    width: float
    height: float
    caption: str
    kind: Literal["label", "value", "label_and_value"]

    def holds(self, x: float, y: float) -> bool:
        return self.x <= x < self.x + self.width and self.y <= y < self.y + self.height


@dataclass(frozen=True)
class Form:
    name: str
    height: float
    cells: dict[str, Cell]
    thick: tuple[Segment, ...]
    thin: tuple[Segment, ...]


@dataclass(frozen=True)
class Column:
    name: str
    width: float
    caption: str


_DATA = tomllib.loads(files("title_blocks").joinpath("data/forms.toml").read_text("utf-8"))
FORMS = {
    name: Form(
        name,
        form["height"],
        {cell[0]: Cell(*cell) for cell in form["cells"]},
        tuple(map(tuple, form["thick"])),
        tuple(map(tuple, form["thin"])),
    )
    for name, form in _DATA["forms"].items()
}
MARGIN_CELLS = tuple(Cell(*cell) for cell in _DATA["margin"])
TABLES = {name: tuple(Column(*column) for column in table["columns"]) for name, table in _DATA["tables"].items()}
