"""What a drafter asks for in a view. Nothing here has a place on the paper yet."""

from dataclasses import dataclass
from enum import Enum
from typing import Literal

from drawgen.model.assembly import Assembly
from drawgen.model.space import Direction, Feature, Vector

At = str | Feature  # a feature of the view's subject, by name or itself


class Side(Enum):
    """A side of a view: the paper axis that leads away from it, and the way along that axis."""

    LEFT = (0, -1)
    RIGHT = (0, 1)
    BELOW = (1, -1)
    ABOVE = (1, 1)

    def __init__(self, axis: int, sign: int) -> None:
        self.axis = axis
        self.sign = sign
        self.edge = axis + sign + 1  # its index in a box


@dataclass(frozen=True)
class Span:
    """A linear dimension. With no side it lies along the longer run, on the nearer side."""

    start: At
    end: At
    side: Side | None = None
    prefix: str = ""
    suffix: str = ""
    pitches: int = 1  # more than one gives "n×pitch="
    reference: bool = False
    whole: bool = False  # rounded to the millimetre, as an overall size is


def overall(subject: Assembly, axis: int, side: Side) -> Span:
    return Span(subject.extreme(axis, -1), subject.extreme(axis, 1), side, reference=True, whole=True)


@dataclass(frozen=True)
class Round:
    """The diameter of a round feature, or its radius if `towards` says where its arc lies."""

    feature: At
    holes: int = 1  # more than one gives "n отв."
    suffix: str = ""
    reference: bool = False
    towards: Vector | None = None


@dataclass(frozen=True)
class Note:
    """Text on a leader's shelf. A weld has a half arrow, a brazed joint an arc, a surface the roughness sign."""

    feature: At
    text: str
    under: str = ""
    sign: Literal["dot", "arrow", "weld", "braze", "roughness"] = "arrow"
    height: float = 3.5


@dataclass(frozen=True)
class Position:
    """Position numbers, by the keys of the subject's rows. Several share the leader of the first."""

    keys: tuple[str, ...]


def positions(*keys: str) -> tuple[Position, ...]:
    return tuple(Position((key,)) for key in keys)


@dataclass(frozen=True)
class Flow:
    """An arrow beside the view that shows which way air moves."""

    side: Side
    direction: Vector
    text: str


@dataclass(frozen=True)
class Draught:
    """An arrow inside the view, in a duct or a plenum."""

    feature: At
    direction: Vector


@dataclass(frozen=True)
class HoleAxis:
    """The centre line of a hole that the view hides, for a dimension to start from."""

    feature: At
    direction: Vector = (0, 0, 1)


@dataclass(frozen=True)
class Marker:
    """Where another view is taken: its cutting plane, its detail's circle or its arrow."""

    view: "View"


Annotation = Span | Round | Note | Position | Flow | Draught | HoleAxis | Marker


@dataclass(frozen=True)
class Breakout:
    """A local section: the box between two features, cut at the depth of the first."""

    corner: At
    opposite: At


@dataclass(frozen=True)
class Break:
    """A stretch of a long subject, along one of its axes, that the view leaves out."""

    axis: int
    start: float
    end: float


@dataclass(frozen=True, eq=False)
class View:
    subject: Assembly
    direction: Direction
    annotations: tuple[Annotation, ...] = ()
    cut_at: At | None = None  # a section, by a plane through this feature
    around: At | None = None  # a detail: only what lies within this feature's radius
    breakouts: tuple[Breakout, ...] = ()
    breaks: tuple[Break, ...] = ()
    least_scale: float = 0.0  # of a free section; or of a detail, if that leaves it a sensible size
    largest_scale: float = 5.0  # that a free section is enlarged to
    overview: bool = False  # may be drawn smaller than the sheet's scale
    letter: str = ""
    caption: str = ""  # in place of the letter

    def feature(self, at: At) -> Feature:
        return self.subject.features[at] if isinstance(at, str) else at

    @property
    def detailed(self) -> bool:
        """Every piece is drawn, however fine, and nothing stands in for them."""
        return bool(self.around or self.least_scale)

    @property
    def title(self) -> str:
        return self.caption or (
            f"{self.letter}–{self.letter}" if self.letter and self.cut_at and not self.around else self.letter
        )
