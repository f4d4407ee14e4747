"""Mathematical notation as a plain tree, which a writer lays out and a calculator can key in."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Name:
    base: str
    subscript: str = ""


@dataclass(frozen=True)
class Numeral:
    """A number as printed: `mantissa`, in Python's spelling, times ten to `exponent`."""

    mantissa: str
    exponent: int = 0

    @property
    def value(self) -> float:
        return float(arithmetic(self))

    @property
    def digits(self) -> str:
        """The mantissa as documents print it."""
        return self.mantissa.replace(".", ",").replace("-", "−")


@dataclass(frozen=True)
class Sign:
    """An operator or a relation: + - * =, or any other as its own character."""

    text: str


@dataclass(frozen=True)
class Words:
    """Text that is no product of symbols, such as a unit."""

    text: str
    bold: bool = False
    italic: bool = False


@dataclass(frozen=True)
class Space:
    ems: float


@dataclass(frozen=True)
class Row:
    items: tuple[Node, ...]


@dataclass(frozen=True)
class Fenced:
    inside: Node
    left: str = "("
    right: str = ")"


@dataclass(frozen=True)
class Fraction:
    above: Node
    below: Node


@dataclass(frozen=True)
class Power:
    base: Node
    exponent: Node


@dataclass(frozen=True)
class Root:
    inside: Node
    degree: int | Node


@dataclass(frozen=True)
class Call:
    """A function under its name in Python."""

    function: str
    arguments: tuple[Node, ...]


@dataclass(frozen=True)
class Scripted:
    """With `stacked` the scripts stand under and over the base, as the limit of "lim" does."""

    base: Node
    below: Node | None
    above: Node | None
    stacked: bool = False


@dataclass(frozen=True)
class Operator:
    """A sum, a product or an integral, with its limits and what it acts on."""

    symbol: str
    below: Node | None
    above: Node | None
    body: Node


@dataclass(frozen=True)
class Accent:
    base: Node
    mark: str  # a combining character


@dataclass(frozen=True)
class Grid:
    """A matrix, or lines of equations. `columns` has l, c or r for each; `joined` ones have no gap in each pair."""

    rows: tuple[tuple[Node, ...], ...]
    columns: str
    joined: bool = False


Node = (
    Name
    | Numeral
    | Sign
    | Words
    | Space
    | Row
    | Fenced
    | Fraction
    | Power
    | Root
    | Call
    | Scripted
    | Operator
    | Accent
    | Grid
)
RELATIONS = frozenset("=<>≤≥≠≈≡∼≃≅∝≪≫→←↔⇒⇐⇔↦∈∉⊂⊃⊆⊇⊥∥⩽⩾≲≳⟶⟹⟺")


def row(*nodes: Node) -> Row:
    return Row(tuple(item for node in nodes for item in (node.items if isinstance(node, Row) else (node,))))


def name(symbol: str) -> Name:
    base, _, subscript = symbol.partition("_")
    return Name(base, subscript)


def arithmetic(node: Node) -> str:
    """A substituted formula in Python's syntax, with the names of `math`."""
    match node:
        case Numeral(mantissa, exponent):
            return f"{mantissa}e{exponent}" if exponent else mantissa
        case Sign(text):
            return text
        case Row(items):
            return "".join(map(arithmetic, items))
        case Fenced(inside):
            return f"({arithmetic(inside)})"
        case Fraction(above, below):
            return f"{_grouped(above)}/{_grouped(below)}"
        case Power(base, exponent):
            return f"{arithmetic(base)}**{_grouped(exponent)}"
        case Root(inside, degree):
            return f"sqrt({arithmetic(inside)})" if degree == 2 else f"({arithmetic(inside)})**(1/{degree})"
        case Call(function, arguments):
            return f"{function}({', '.join(map(arithmetic, arguments))})"
    raise TypeError(f"{node} has no numerical value")


def _grouped(node: Node) -> str:
    return f"({arithmetic(node)})" if isinstance(node, Row | Fraction) else arithmetic(node)
