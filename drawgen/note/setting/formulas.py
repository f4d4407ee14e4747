"""Setting formulas: fractions, roots and scripts as boxes of real text."""

import re
from functools import lru_cache
from itertools import accumulate
from typing import Literal

from calc.notation import (
    RELATIONS,
    Accent,
    Call,
    Fenced,
    Fraction,
    Grid,
    Name,
    Node,
    Numeral,
    Operator,
    Power,
    Root,
    Row,
    Scripted,
    Sign,
    Space,
    Words,
    row,
)
from drawgen.fonts import Face
from drawgen.note.setting.boxes import ASCENT, BODY, DESCENT, Box, beside, glyphs, overlaid, stroked
from drawgen.note.setting.signs import RULE, accented, fenced, radical

Setting = Literal["display", "text", "script"]

INTEGRALS = "∫∬∭∮"
_SCRIPT = 0.7
_AXIS = 0.27  # of the size: the height of a fraction's bar and of the minus sign
_GLYPHS = {"*": "·", "-": "−"}
_FUNCTIONS = {"log": "ln", "tanh": "th"}
_SHORT_LETTERS = frozenset("acegmnopqrsuvwxyzαγεηικμνπρστυχω")
_SINGLE_LATIN = re.compile(r"((?<![A-Za-z])[A-Za-z](?![A-Za-z]))")
_FACES = Face.ROMAN, Face.BOLD, Face.ITALIC, Face.BOLD_ITALIC


def face_of(*, bold: bool, italic: bool) -> Face:
    return _FACES[bold + 2 * italic]


def sign_glyph(sign: Sign) -> str:
    return _GLYPHS.get(sign.text, sign.text)


def letter_runs(text: str) -> list[tuple[str, bool]]:
    """A single Latin letter slopes; names such as Re or min, and Greek and Cyrillic, stand upright."""
    return [(piece, index % 2 == 1) for index, piece in enumerate(_SINGLE_LATIN.split(text)) if piece]


def spelt_out(node: Node, setting: Setting) -> Node:
    """What every writer sets in place of a number with an exponent, a function, or a fraction in a script."""
    match node:
        case Numeral(mantissa, exponent) if exponent:
            return Row((Numeral(mantissa), Sign("*"), Power(Numeral("10"), Numeral(str(exponent)))))
        case Call(function, arguments):
            name = Words(_FUNCTIONS.get(function, function))
            if function == "log" and isinstance(arguments[0], Fraction | Name):
                return Row((name, Space(0.12), arguments[0]))
            return Row((name, Fenced(row(*[item for argument in arguments for item in (Words("; "), argument)][1:]))))
        case Fraction(above, below) if setting == "script":
            sum_above = isinstance(above, Row) and any(item in (Sign("+"), Sign("-")) for item in above.items)
            several_below = isinstance(below, Row) and len(below.items) > 1
            return Row((Fenced(above) if sum_above else above, Words("/"), Fenced(below) if several_below else below))
    return node


@lru_cache(maxsize=4096)
def set_math(node: Node, size: float = BODY, setting: Setting = "display") -> Box:
    def inner(child: Node) -> Box:
        return set_math(child, size, setting)

    def small(child: Node | None) -> Box | None:
        return None if child is None else set_math(child, size * (0.85 if setting == "script" else _SCRIPT), "script")

    match spelt_out(node, setting):
        case Name(base, subscript):
            return _scripted(
                Name(base), _letters(base, size), _letters(subscript, size * _SCRIPT) if subscript else None, None, size
            )
        case Numeral() as number:
            return glyphs(number.digits, size)
        case Words(text, bold, italic):
            return glyphs(text, size, face_of(bold=bold, italic=italic))
        case Space(ems):
            return Box(ems * size)
        case Sign(text) as sign:
            space = 0.28 if text in RELATIONS else 0.1 if text == "*" else 0.22
            return beside(
                [gap := Box(space * size * (0.3 if setting == "script" else 1)), glyphs(sign_glyph(sign), size), gap]
            )
        case Row(items):
            negated = items[:1] == (Sign("-"),)
            return beside([*([glyphs("−", size)] if negated else []), *map(inner, items[negated:])])
        case Fenced(inside, left, right):
            return fenced(inner(inside), left, right, size)
        case Fraction(above, below):
            own = size * (0.8 if setting == "text" else 1)
            return _fraction(set_math(above, own, setting), set_math(below, own, setting), size)
        case Power(Name(base, subscript), exponent):
            return _scripted(
                Name(base),
                _letters(base, size),
                _letters(subscript, size * _SCRIPT) if subscript else None,
                small(exponent),
                size,
            )
        case Power(base, exponent):
            return _scripted(base, inner(base), None, small(exponent), size)
        case Scripted(base, below, above, stacked):
            if stacked and setting == "display":
                return _stacked(inner(base), small(below), small(above), size)
            return _scripted(base, inner(base), small(below), small(above), size)
        case Root(inside, degree):
            index = Numeral(str(degree)) if isinstance(degree, int) else degree
            return radical(inner(inside), None if degree == 2 else set_math(index, 0.55 * size, "script"), size)
        case Operator(symbol, below, above, body):
            return beside([_operator(symbol, small(below), small(above), size, setting), Box(0.15 * size), inner(body)])
        case Accent(base, mark):
            short = isinstance(base, Name) and set(base.base) <= _SHORT_LETTERS
            return accented(box := inner(base), mark, 0.46 * size if short else box.ascent, size)
        case Grid() as grid:
            return _grid([[inner(cell) for cell in cells] for cells in grid.rows], grid, size)
    raise TypeError(node)


def _letters(text: str, size: float) -> Box:
    boxes = []
    for piece, slopes in letter_runs(text):
        box = glyphs(piece, size, Face.ITALIC if slopes else Face.ROMAN)
        boxes.append(box._replace(width=box.width + (0.13 if piece == "f" else 0.04) * size) if slopes else box)
    return beside(boxes)


def _scripted(node: Node, base: Box, below: Box | None, above: Box | None, size: float) -> Box:
    if not (below or above):
        return base
    scripts = []
    if above:
        lift = max(0.42 * size, base.ascent - 0.29 * size, above.descent + 0.25 * size)
        scripts.append((base.width + (0 if isinstance(node, Name) else 0.03 * size), lift, above))
    if below:
        tucked = isinstance(node, Name) and (node.base.endswith(("′", "″")) or node.base == "f")
        drop = max(0.24 * size, base.descent + 0.03 * size, below.ascent - 0.27 * size)
        scripts.append((base.width - 0.2 * size * tucked, -drop, below))
    return overlaid(max([base.width, *(x + box.width + 0.03 * size for x, _, box in scripts)]), (0, 0, base), *scripts)


def _stacked(base: Box, below: Box | None, above: Box | None, size: float) -> Box:
    placed = [(0.0, base)]
    placed += [(-base.descent - below.ascent - 0.08 * size, below)] if below else []
    placed += [(base.ascent + above.descent + 0.06 * size, above)] if above else []
    total = max(box.width for _, box in placed)
    return overlaid(total, *(((total - box.width) / 2, y, box) for y, box in placed))


def _operator(symbol: str, below: Box | None, above: Box | None, size: float, setting: Setting) -> Box:
    large = size * (1.0 if setting != "display" else 1.75 if symbol in INTEGRALS else 1.3)
    sign = glyphs(symbol, large, Face.SYMBOLS)._replace(ascent=0.76 * large, descent=0.24 * large)
    centred = overlaid(sign.width, (0, _AXIS * size - 0.26 * large, sign))
    if symbol in INTEGRALS:
        limits = [
            (x * large, y, box)
            for x, y, box in ((-0.2, -centred.descent - 0.04 * size, below), (0.04, centred.ascent - 0.3 * size, above))
            if box
        ]
        placed = [(sign.width + x, y, box) for x, y, box in limits]
        return overlaid(max([sign.width, *(x + box.width for x, _, box in placed)]), (0, 0, centred), *placed)
    if setting == "display":
        return _stacked(centred, below, above, size)
    return _scripted(Words(symbol), centred._replace(ascent=ASCENT * size, descent=DESCENT * size), below, above, size)


def _fraction(above: Box, below: Box, size: float) -> Box:
    total, axis, gap = max(above.width, below.width) + 0.4 * size, _AXIS * size, 0.14 * size
    bar = stroked([(0.08 * size, axis), (total - 0.08 * size, axis)], RULE * size)
    return overlaid(
        total,
        ((total - above.width) / 2, axis + gap + above.descent, above),
        (0, 0, bar),
        ((total - below.width) / 2, axis - gap - below.ascent - 0.04 * size, below),
    )


def _grid(rows: list[list[Box]], grid: Grid, size: float) -> Box:
    widths = [max(box.width for box in column) for column in zip(*rows, strict=True)]
    gaps = [0 if grid.joined and index % 2 == 0 else 0.9 * size for index in range(len(widths) - 1)]
    edges = list(accumulate((width + gap for width, gap in zip(widths, [*gaps, 0], strict=True)), initial=0.1 * size))
    placed, y = [], 0.0
    for cells in rows:
        y -= max(ASCENT * size, *(box.ascent for box in cells))
        for box, left, width, side in zip(cells, edges, widths, grid.columns, strict=False):
            placed.append((left + (width - box.width) * "lcr".index(side) / 2, y, box))
        y -= max(DESCENT * size, *(box.descent for box in cells)) + 0.45 * size
    lift = _AXIS * size - (y + 0.45 * size) / 2
    return overlaid(edges[-1] + 0.1 * size, *((x, level + lift, box) for x, level, box in placed))
