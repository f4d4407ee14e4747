"""How an expression is printed: in symbols, and with its numbers put in."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from calc import notation
from calc.expression import Expression, Number, Operation, Quantity
from calc.notation import Call, Fenced, Fraction, Node, Numeral, Power, Root, Row, Sign, row
from calc.units import Unit

# Printed operands gain digits until keying them in gives the printed result this closely.
KEYING_TOLERANCE = 1e-3
_CALCULATOR = {"__builtins__": {}, "min": min, "max": max, **vars(math)}


def numeral(value: float, digits: int = 4, decimals: int | None = None) -> Numeral:
    if decimals is None:
        if value == 0:
            return Numeral("0")
        order = math.floor(math.log10(abs(float(f"{value:.{digits - 1}e}"))))
        if not -4 <= order < 6:
            return Numeral(numeral(value / 10.0**order, digits).mantissa, order)
        decimals = max(digits - 1 - order, 0)
    # A half rounds up, as people and CAD programs round it.
    text = f"{Decimal(f'{value:.13g}').quantize(Decimal(10) ** -decimals, ROUND_HALF_UP):f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return Numeral("0" if text == "-0" else text)


def shown(quantity: Quantity, extra: int = 0) -> Numeral:
    """The quantity's number in its own unit, with `extra` more digits than usual."""
    decimals = None if quantity.decimals is None else quantity.decimals + extra
    return numeral(quantity.value / quantity.unit.factor, quantity.digits + extra, decimals)


def shown_in_si(quantity: Quantity, extra: int = 0) -> Numeral:
    """The same digits in the SI unit: 19,58·10³ for kilowatts, 0,012 for millimetres."""
    own, factor = shown(quantity, extra), quantity.unit.factor
    if factor == 1:
        return own
    order = math.log10(factor)
    if not math.isclose(order, round(order)):
        whole = numeral(quantity.value, quantity.digits + extra)  # 24 h is 86 400 s, but 20 t a day never ends in kg/s
        return whole if math.isclose(whole.value, quantity.value, rel_tol=1e-12) else numeral(quantity.value, 4 + extra)
    if factor > 1 and not own.exponent and abs(own.value) >= 1:
        return Numeral(own.mantissa, round(order))
    return numeral(own.value * factor, 12)


def decimal(value: float, digits: int = 4) -> str:
    """A number for running text, a table or a sheet, with a decimal comma."""
    return plain(numeral(value, digits))


def plain(number: Numeral) -> str:
    if not number.exponent:
        return number.digits
    return number.digits + "·10" + str(number.exponent).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))


def figure(quantity: Quantity) -> str:
    """The quantity's number as text, the same wherever it stands."""
    return plain(shown(quantity))


def written_mass(mass: float) -> str:
    """Kilograms, the same in a title block, a specification and the note."""
    return decimal(mass, 4 if mass >= 10 else 3 if mass >= 0.01 else 2)


def amount(quantity: Quantity) -> str:
    """The number with its unit."""
    return f"{figure(quantity)}\u00a0{quantity.unit.label}".strip()


def tabulated(name: str, quantity: Quantity) -> tuple[str, str]:
    """A table's row: the name with its unit, and the number."""
    return f"{name}, {quantity.unit.label}" if quantity.unit.label else name, figure(quantity)


def amount_in_english(quantity: Quantity) -> str:
    return f"{notation.arithmetic(shown(quantity))} {quantity.unit.english}".strip()


def stated(quantity: Quantity) -> str:
    """ "$Q_0$ = 15 кВт", for the worksheet's prose."""
    return f"${quantity.symbol}$\u00a0=\u00a0{amount(quantity)}"


@dataclass(frozen=True)
class Working:
    """symbols = numbers = result unit."""

    symbols: Node
    numbers: Node
    result: Numeral
    unit: Unit


def working(expression: Expression, result: Quantity) -> Working:
    """Put the numbers in: in their own units where those agree with the result's, else all in SI."""
    scale = _scale(expression)
    agree = scale is not None and math.isclose(scale, result.unit.factor)
    show, unit = (shown, result.unit) if agree else (shown_in_si, result.unit.coherent)
    answer = numeral(result.value, result.digits) if unit.factor < result.unit.factor else show(result, 0)
    for extra in range(8):
        numbers = _notation(expression, lambda quantity, extra=extra: show(quantity, extra))  # type: ignore[misc]
        if _keys_in(numbers, result.value / unit.factor):
            break
    return Working(_notation(expression, lambda quantity: notation.name(quantity.symbol)), numbers, answer, unit)


def _keys_in(numbers: Node, value: float) -> bool:
    # The line holds only numerals, signs and function names made in this module.
    try:
        return math.isclose(eval(notation.arithmetic(numbers), _CALCULATOR), value, rel_tol=KEYING_TOLERANCE)
    except (ArithmeticError, ValueError, TypeError):
        return False


def _scale(expression: Expression) -> float | None:
    """SI value over the value from printed numbers; None if the printed units do not agree."""
    if isinstance(expression, Quantity):
        return expression.unit.factor
    if not isinstance(expression, Operation):
        return 1.0
    scales = [scale for operand in expression.operands if (scale := _scale(operand)) is not None]
    if len(scales) < len(expression.operands):
        return None
    first, last = scales[0], scales[-1]
    match expression.name:
        case "*":
            return first * last
        case "/":
            return first / last
        case "**" | "root" if isinstance(expression.operands[1], Number):
            power = expression.operands[1].value
            return math.pow(first, power if expression.name == "**" else 1 / power)
        case "+" | "-" | "neg" | "min" | "max":
            return first if math.isclose(first, last) else None
    return 1.0 if all(math.isclose(scale, 1) for scale in scales) else None


def _notation(expression: Expression, leaf: Callable[[Quantity], Node]) -> Node:
    if isinstance(expression, Quantity):
        return leaf(expression)
    if not isinstance(expression, Operation):
        return numeral(expression.value, 12)
    nodes = [_notation(operand, leaf) for operand in expression.operands]
    first, last = nodes[0], nodes[-1]
    match expression.name:
        case "+":
            return row(first, Sign("+"), _fence(last, _negative(last)))
        case "-":
            return row(first, Sign("-"), _fence(last, _negative(last) or _sum(last)))
        case "neg":
            return row(Sign("-"), _fence(last, _negative(last) or _sum(last)))
        case "*":
            return row(_fence(first, _sum(first)), Sign("*"), _fence(last, _negative(last) or _sum(last)))
        case "/" if isinstance(first, Fraction):  # three storeys would not show which bar is the main one
            below = _fence(first.below, _sum(first.below))
            return Fraction(first.above, row(below, Sign("*"), _fence(last, _negative(last) or _sum(last))))
        case "/":
            return Fraction(first, last)
        case "**":
            simple = isinstance(first, notation.Name) or (isinstance(first, Numeral) and not first.exponent)
            return Power(_fence(first, not simple or _negative(first)), last)
        case "root":
            return Root(first, round(expression.operands[1].value))
        case "empirical":
            return first
    return Call(expression.name, tuple(nodes))


def _fence(node: Node, needed: bool) -> Node:
    return Fenced(node) if needed else node


def _sum(node: Node) -> bool:
    return isinstance(node, Row) and any(item in (Sign("+"), Sign("-")) for item in node.items)


def _negative(node: Node) -> bool:
    first = node.items[0] if isinstance(node, Row) else node
    return first == Sign("-") or (isinstance(first, Numeral) and first.mantissa.startswith("-"))
