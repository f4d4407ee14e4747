"""A sheet's contents and what its title block says about them."""

from dataclasses import dataclass, field
from typing import Literal

from drawgen.graphics.shapes import Block, Shape
from title_blocks.forms import Paper

Role = Literal[
    "assembly", "subassembly", "mounting", "part", "specification", "schematic", "diagram", "plan", "section", "note"
]


@dataclass(frozen=True)
class Identity:
    """Which document a sheet belongs to. `stem` names its file."""

    role: Role
    stem: str
    designation: str
    title: str
    document_name: str = ""
    mass: float | None = None
    material: str = ""


@dataclass(frozen=True)
class Sheet:
    identity: Identity
    paper: Paper
    shapes: tuple[Shape, ...]
    scale: float | None = None
    form: str = "1"
    positions: frozenset[int] = frozenset()  # those of its specification, which it must show
    frames: tuple[Block, ...] = ()  # put on last, when the set is numbered
    insets: tuple[tuple["Sheet", tuple[float, float]], ...] = ()  # smaller sheets gathered on this one
    listing: dict[str, list[dict[str, str]]] = field(default_factory=dict)  # a specification's records by section
    cells: dict[str, str] = field(default_factory=dict)  # of its title block, beyond those that every sheet fills
