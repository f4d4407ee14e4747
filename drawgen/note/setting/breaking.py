"""Breaking a long formula into lines: at relations first, then at + and −, then at ×."""

from calc.notation import RELATIONS, Fenced, Node, Row, Sign, Words, row
from drawgen.note.setting.boxes import BODY, WIDTH, glyphs
from drawgen.note.setting.formulas import set_math

_BREAKS = (RELATIONS, frozenset("+-±∓"), frozenset("*×"))

Piece = tuple[str, Row]  # with the sign before it


def room_beside(number: str) -> float:
    return WIDTH - (glyphs(f"({number})").width + 3 if number else 0)


def broken(formula: Node, room: float) -> tuple[list[Row], float]:
    """The lines and their size. The sign ends one line and opens the next; what cannot be broken is set smaller."""
    size = BODY
    while True:
        lines = _lines(row(formula), room, size)
        if (widest := max(set_math(line, size).width for line in lines)) <= room:
            return lines, size
        size *= 0.94 if widest < 1.5 * room else 1.2 * room / widest


def _lines(formula: Row, room: float, size: float) -> list[Row]:
    def width(node: Node) -> float:
        return set_math(node, size).width

    if width(formula) <= room:
        return [formula]
    (_, first), *pieces = _pieces("", formula, room - 2 * width(Sign("=")), size, 0)
    lines, used = [first], width(first)
    for index, (sign, piece) in enumerate(pieces, 1):
        joint: list[Node] = [Sign(sign)] if sign else []
        grows = width(row(*joint, piece))
        closing = width(Sign("=")) if index < len(pieces) else 0
        if used + grows + closing <= room or (index == 1 and used < 0.1 * room):
            lines[-1], used = row(lines[-1], *joint, piece), used + grows
        else:
            repeated = Sign("×" if sign in ("*", "") else "−" if sign == "-" else sign)
            lines[-1] = row(lines[-1], repeated)
            lines.append(row(repeated, piece))
            used = width(lines[-1])
    return lines


def _pieces(sign: str, node: Row, room: float, size: float, level: int) -> list[Piece]:
    if level and set_math(node, size).width <= room:
        return [(sign, node)]
    if level == len(_BREAKS):
        return _opened(sign, node, room, size)
    groups: list[tuple[str, list[Node]]] = [(sign, [])]
    for item in node.items:
        if isinstance(item, Sign) and item.text in _BREAKS[level] and groups[-1][1]:
            groups.append((item.text, []))
        else:
            groups[-1][1].append(item)
    return [piece for before, items in groups for piece in _pieces(before, Row(tuple(items)), room, size, level + 1)]


def _opened(sign: str, node: Row, room: float, size: float) -> list[Piece]:
    """As a last resort a line ends inside brackets, if they are of the usual height."""
    for index, item in enumerate(node.items):
        if (
            isinstance(item, Fenced)
            and (box := set_math(item, size)).width > room / 2
            and box.ascent + box.descent < 1.6 * size
        ):
            inside = (Words(item.left), item.inside, Words(item.right))
            return _pieces(sign, row(*node.items[:index], *inside, *node.items[index + 1 :]), room, size, 1)
    return [(sign, node)]
