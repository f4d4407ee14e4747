"""Expressions over quantities: each knows its value, its dimension and how it was made.

Values are typed as floats, and numpy arrays pass through every operation as well.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import reduce
from importlib import import_module
from typing import Any

from calc.units import PURE, Dimension, Unit, UnitError, combined, unit


class Expression:
    value: float
    dimension: Dimension

    def quantities(self) -> Iterator[Quantity]:
        """The named quantities in it, from left to right."""
        return iter(())

    def __add__(self, other: Operand) -> Expression:
        return _alike("+", operator.add, self, other)

    def __radd__(self, other: float) -> Expression:
        return _alike("+", operator.add, other, self)

    def __sub__(self, other: Operand) -> Expression:
        return _alike("-", operator.sub, self, other)

    def __rsub__(self, other: float) -> Expression:
        return _alike("-", operator.sub, other, self)

    def __neg__(self) -> Expression:
        return Operation("neg", (self,), -self.value, self.dimension)

    def __mul__(self, other: Operand) -> Expression:
        right = _wrap(other)
        return Operation("*", (self, right), self.value * right.value, combined(self.dimension, right.dimension, 1))

    def __rmul__(self, other: float) -> Expression:
        return Number(other) * self

    def __truediv__(self, other: Operand) -> Expression:
        right = _wrap(other)
        return Operation("/", (self, right), self.value / right.value, combined(self.dimension, right.dimension, -1))

    def __rtruediv__(self, other: float) -> Expression:
        return Number(other) / self

    def __pow__(self, other: Operand) -> Expression:
        power = _pure("a power", other)
        if self.dimension != PURE and not isinstance(power, Number):
            raise UnitError("only a pure number may be raised to a computed power")
        value = _either(math.pow, "power")(self.value, power.value)
        dimension = PURE if self.dimension == PURE else combined(PURE, self.dimension, power.value)
        return Operation("**", (self, power), value, dimension)


Operand = Expression | float


class Number(Expression):
    """A constant of a formula, printed as written. `Number(273.15, "К")` has a dimension."""

    def __init__(self, value: float, label: str = "") -> None:
        self.value = value
        self.dimension = unit(label).dimension


@dataclass(frozen=True, eq=False)
class Quantity(Expression):
    """A named value, held in SI and printed in `unit`.

    In `symbol`, what follows an underscore is the subscript. The value is printed to
    `decimals` places if they are given, and otherwise to `digits` significant digits.
    """

    symbol: str
    value: float
    unit: Unit
    meaning: str = ""
    digits: int = 4
    decimals: int | None = None

    @property
    def dimension(self) -> Dimension:  # type: ignore[override]
        return self.unit.dimension

    @property
    def mm(self) -> float:
        return round(self.to("мм"), 6)

    def to(self, label: str) -> float:
        if unit(label).dimension != self.dimension:
            raise UnitError(f"{self.symbol} is not measured in {label}")
        return self.value / unit(label).factor

    def at(self, value: float) -> Quantity:
        """The same quantity with a trial value."""
        return replace(self, value=value)

    def quantities(self) -> Iterator[Quantity]:
        yield self


class Operation(Expression):
    def __init__(self, name: str, operands: tuple[Expression, ...], value: float, dimension: Dimension) -> None:
        self.name = name
        self.operands = operands
        self.value = value
        self.dimension = dimension

    def quantities(self) -> Iterator[Quantity]:
        for operand in self.operands:
            yield from operand.quantities()


PI = Quantity("π", math.pi, unit(""), digits=5)
GRAVITY = Quantity("g", 9.81, unit("м/с²"), "прискорення вільного падіння")


def _wrap(operand: Operand) -> Expression:
    return operand if isinstance(operand, Expression) else Number(operand)


def _either(scalar: Callable[..., Any], array: str) -> Callable[..., Any]:
    """`math` raises outside a function's domain where numpy only warns, so floats go to `math`."""

    def either(*values: float) -> float:
        if isinstance(values[0], int | float) and isinstance(values[-1], int | float):
            return float(scalar(*values))
        result: float = getattr(import_module("numpy"), array)(*values)
        return result

    return either


def _pure(where: str, operand: Operand) -> Expression:
    expression = _wrap(operand)
    if expression.dimension != PURE:
        raise UnitError(f"{where} needs a pure number, not the dimension {expression.dimension}")
    return expression


def _alike(name: str, function: Callable[..., Any], first: Operand, second: Operand) -> Expression:
    left, right = _wrap(first), _wrap(second)
    if left.dimension != right.dimension:
        raise UnitError(f"'{name}' joins the dimensions {left.dimension} and {right.dimension}")
    return Operation(name, (left, right), function(left.value, right.value), left.dimension)


def _function(name: str, scalar: Callable[..., Any], array: str) -> Callable[[Operand], Expression]:
    def apply(operand: Operand) -> Expression:
        argument = _pure(name, operand)
        return Operation(name, (argument,), _either(scalar, array)(argument.value), PURE)

    return apply


ln = _function("log", math.log, "log")
exp = _function("exp", math.exp, "exp")
tanh = _function("tanh", math.tanh, "tanh")


def root(radicand: Expression, degree: int = 2) -> Expression:
    value = _either(math.pow, "power")(radicand.value, 1 / degree)
    return Operation("root", (radicand, Number(degree)), value, combined(PURE, radicand.dimension, 1 / degree))


def least(first: Operand, second: Operand) -> Expression:
    return _alike("min", _either(min, "minimum"), first, second)


def greatest(first: Operand, second: Operand) -> Expression:
    return _alike("max", _either(max, "maximum"), first, second)


def total(terms: Iterable[Expression]) -> Expression:
    return reduce(operator.add, terms)


def empirical(expression: Expression, label: str = "") -> Expression:
    """Declare the unit of a fitted formula that holds for SI numbers only."""
    return Operation("empirical", (expression,), expression.value, unit(label).dimension)


def is_array(expression: Expression) -> bool:
    return not isinstance(expression.value, int | float)


def ordered(first: Quantity, second: Quantity) -> tuple[Expression, Expression]:
    """The lesser and the greater. Single values keep their own symbols, so that the note shows which is which."""
    if is_array(first) or is_array(second):
        return least(first, second), greatest(first, second)
    return (first, second) if first.value <= second.value else (second, first)
