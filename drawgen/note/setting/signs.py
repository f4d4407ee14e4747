"""The signs of a formula that grow with what they hold: brackets, radicals and accents."""

from drawgen.graphics.shapes import Point
from drawgen.note.setting.boxes import Box, beside, glyphs, overlaid, stroked

RULE = 0.045  # of the size

_STEPS = [step / 8 for step in range(-8, 9)]
_BRACE = [(0.9, 1), (0.68, 0.97), (0.56, 0.88), (0.54, 0.2), (0.44, 0.07), (0.18, 0)]
# Opening brackets, across their own width and from −1 to 1 up their height.
_SHAPES: dict[str, list[list[Point]]] = {
    "[": [[(0.85, 1), (0.35, 1), (0.35, -1), (0.85, -1)]],
    "{": [_BRACE + [(x, -y) for x, y in reversed(_BRACE)]],
    "|": [[(0.5, 1), (0.5, -1)]],
    "‖": [[(0.32, 1), (0.32, -1)], [(0.68, 1), (0.68, -1)]],
    "⟨": [[(0.85, 1), (0.2, 0), (0.85, -1)]],
    "⌊": [[(0.35, 1), (0.35, -1), (0.85, -1)]],
    "⌈": [[(0.85, 1), (0.35, 1), (0.35, -1)]],
}
_MIRRORED = dict(zip(")]}⟩⌋⌉", "([{⟨⌊⌈", strict=True))


def fenced(inside: Box, left: str, right: str, size: float) -> Box:
    if inside.ascent + inside.descent < 1.4 * size:
        return beside([glyphs(left, size), inside, glyphs(right, size)])
    return beside([_bracket(left, inside, size), inside, _bracket(right, inside, size)])


def _bracket(sign: str, inside: Box, size: float) -> Box:
    if not sign:
        return Box(0.1 * size)
    middle, half = (inside.ascent - inside.descent) / 2, (inside.ascent + inside.descent) / 2 + 0.05 * size
    shape = _MIRRORED.get(sign, sign)
    span = (0.6 if shape == "{" else 0.44) * size

    def placed(points: list[Point]) -> list[Point]:
        return [(span * (1 - x if sign in _MIRRORED else x), middle + half * y) for x, y in points]

    if shape == "(":
        crescent = [(0.2 + 0.68 * t * t, t) for t in _STEPS] + [(0.38 + 0.54 * t * t, t) for t in reversed(_STEPS)]
        return overlaid(span, (0, 0, stroked(placed(crescent))))
    return overlaid(span, *((0, 0, stroked(placed(line), 1.15 * RULE * size)) for line in _SHAPES[shape]))


def radical(inside: Box, index: Box | None, size: float) -> Box:
    top, bottom, hook = inside.ascent + 0.16 * size, -inside.descent, 0.68 * size
    knee, total = bottom + min(0.5 * (top - bottom), 0.9 * size), hook + inside.width + 0.12 * size
    sign = [
        (0.06 * size, knee - 0.08 * size),
        (0.18 * size, knee),
        (0.38 * size, bottom),
        (hook - 0.06 * size, top),
        (total, top),
    ]
    root = overlaid(total + 0.05 * size, (0, 0, stroked(sign, RULE * size)), (hook, 0, inside))
    if not index:
        return root
    shift = max(index.width - 0.3 * size, 0)
    return overlaid(root.width + shift, (0.06 * size, knee + 0.14 * size, index), (shift, 0, root))


def accented(base: Box, mark: str, top: float, size: float) -> Box:
    """`top` is the height of the base's ink. The mark stands a little to the right, as letters slope."""
    middle, y, rule = base.width / 2 + 0.04 * size, top + 0.14 * size, RULE * size
    half, rise = max(base.width / 2 - 0.06 * size, 0.16 * size), 0.07 * size
    lines = {
        "\u0302": [[(middle - half, y - rise / 2), (middle, y + 1.5 * rise), (middle + half, y - rise / 2)]],
        "\u0303": [[(middle + half * t, y + rise / 2 + 1.6 * rise * t * (t * t - 1)) for t in _STEPS]],
        "\u0305": [[(middle - half, y), (middle + half, y)]],
        "\u0332": [[(0, -base.descent), (base.width, -base.descent)]],
        "\u20d7": [
            [(middle - half, y + rise), (middle + half, y + rise)],
            [(middle + half - 1.6 * rise, y + 2 * rise), (middle + half, y + rise), (middle + half - 1.6 * rise, y)],
        ],
    }
    if mark in lines:
        return overlaid(base.width, (0, 0, base), *((0, 0, stroked(line, rule)) for line in lines[mark]))
    dots = glyphs("." if mark == "\u0307" else "..", 0.9 * size)._replace(ascent=0.12 * size, descent=0)
    return overlaid(base.width, (0, 0, base), (middle - dots.width / 2, y - 0.02 * size, dots))
