"""Symbols of electrical schematics, in steps of the grid. A two-ended one lies from left to right."""

import math

from drawgen.graphics.shapes import Pen
from drawgen.schematic.scheme import Medium
from drawgen.schematic.symbols import Stroke, Symbol, box, through

WIRE = Medium("", pen=Pen.OUTLINE, flows=False)


def _leads(half: int, inner: float) -> tuple[Stroke, Stroke]:
    return ((-half, 0), (-inner, 0)), ((inner, 0), (half, 0))


def _coil(x: float, side: int) -> Stroke:
    """Four half turns down a vertical line."""
    turns = [
        (x + side * 0.75 * math.sin(math.pi * step / 8), 3 - 1.5 * turn - 0.75 * (1 - math.cos(math.pi * step / 8)))
        for turn in range(4)
        for step in range(9)
    ]
    return ((x - 2 * side, 3), *turns, (x - 2 * side, -3))


def _arrow(start: tuple[float, float], tip: tuple[float, float]) -> Stroke:
    back = complex(*start) - complex(*tip)
    wings = (complex(*tip) + 0.6 * back / abs(back) * complex(1, side) for side in (0.35, -0.35))
    first, second = ((wing.real, wing.imag) for wing in wings)
    return start, tip, first, tip, second


_BODY = (box(-2, -0.8, 2, 0.8), *_leads(3, 2))
_OPEN = (*_leads(3, 1.3), ((-1.3, 0), (1.4, 1.3)))
_SHUT = (*_leads(3, 1.3), ((-1.3, 0), (1.8, -0.9)), ((1.3, 0), (1.3, -1.1)))
_DIODE = (((-1, 0.9), (-1, -0.9), (1, 0), (-1, 0.9)), ((1, 0.9), (1, -0.9)))

RESISTOR = Symbol("RESISTOR", through(3), _BODY)
THERMISTOR = Symbol("THERMISTOR", through(3), (*_BODY, ((-2.4, -1.5), (-1.4, -1.5), (1.5, 1.5))))
HEATER = Symbol("HEATER", through(3), (*_BODY, *(((x, -0.8), (x, 0.8)) for x in (-1, 0, 1))))
FUSE = Symbol("FUSE", through(3), (_BODY[0], ((-3, 0), (3, 0))))
CAPACITOR = Symbol("CAPACITOR", through(2), (*_leads(2, 0.3), *(((x, -1.6), (x, 1.6)) for x in (-0.3, 0.3))))
POLAR_CAPACITOR = Symbol(
    "POLAR_CAPACITOR", through(2), (*CAPACITOR.strokes, ((-1.5, 1), (-0.7, 1)), ((-1.1, 0.6), (-1.1, 1.4)))
)
DIODE = Symbol("DIODE", through(2), (*_DIODE, ((-2, 0), (2, 0))))
LAMP = Symbol(
    "LAMP",
    through(3),
    (*_leads(3, 1.6), ((-1.13, -1.13), (1.13, 1.13)), ((-1.13, 1.13), (1.13, -1.13))),
    ((0, 0, 1.6),),
)
CONTACT = Symbol("CONTACT", through(3), _OPEN)
DOOR_SWITCH = Symbol("DOOR_SWITCH", through(3), (*_SHUT, ((-0.2, -0.32), (-0.4, -1.1), (0.7, -0.58))))
BUTTON = Symbol("BUTTON", through(3), (*_OPEN, ((0, 0.63), (0, 2)), ((-0.7, 1.6), (-0.7, 2), (0.7, 2), (0.7, 1.6))))
_HOT_BEND: Stroke = ((0, -0.38), (0, -1.2), (-0.6, -1.2), (-0.6, -1.7), (0, -1.7), (0, -2.3))
OVERLOAD = Symbol("OVERLOAD", through(3), (*_SHUT, _HOT_BEND))
RELAY = Symbol("RELAY", through(3), (box(-1.2, -2.4, 1.2, 2.4), *_leads(3, 1.2)))
PLUG = Symbol("PLUG", {"out": (2, 0)}, (((2, 0), (-1, 0)), ((0, 1), (-1, 0), (0, -1))))
EARTH = Symbol(
    "EARTH", {"in": (0, 2)}, (((0, 2), (0, 0)), *(((-w, -y), (w, -y)) for w, y in ((1.5, 0), (1, 0.5), (0.5, 1))))
)
_LETTER_M: Stroke = ((-0.8, -0.9), (-0.8, 0.9), (0, -0.3), (0.8, 0.9), (0.8, -0.9))
MOTOR = Symbol(
    "MOTOR", {"in": (0, 3), "out": (0, -3)}, (((0, 3), (0, 2.2)), ((0, -2.2), (0, -3)), _LETTER_M), ((0, 0, 2.2),)
)
SPLIT_PHASE_MOTOR = Symbol(
    "SPLIT_PHASE_MOTOR",
    {"common": (0, 6), "run": (-3, -6), "start": (3, -6)},
    (((0, 6), (0, 4)), ((-3, -6), (-3, -2.65)), ((3, -6), (3, -2.65)), tuple((1.4 * x, 1.4 * y) for x, y in _LETTER_M)),
    ((0, 0, 4),),
)
TRANSFORMER = Symbol(
    "TRANSFORMER",
    {"a": (-4, 3), "b": (-4, -3), "c": (4, 3), "d": (4, -3)},
    (_coil(-2, 1), _coil(2, -1), ((0, -3), (0, 3))),
)
BRIDGE = Symbol(
    "BRIDGE",
    {"a": (0, 4), "b": (0, -4), "plus": (4, 0), "minus": (-4, 0)},
    (((0, 4), (4, 0), (0, -4), (-4, 0), (0, 4)), *_DIODE, ((-1.8, 0), (1.8, 0))),
)
TRANSISTOR = Symbol(
    "TRANSISTOR",
    {"base": (-3, 0), "collector": (1, 3), "emitter": (1, -3)},
    (
        ((-3, 0), (-0.8, 0)),
        ((-0.8, -1.1), (-0.8, 1.1)),
        ((-0.8, 0.5), (1, 1.5), (1, 3)),
        _arrow((-0.8, -0.5), (1, -1.5)),
        ((1, -1.5), (1, -3)),
    ),
    ((0, 0, 2.2),),
)


def chip(name: str, half: int, height: int, ports: dict[str, tuple[int, int]]) -> Symbol:
    return Symbol(name, ports, (box(-half, -height, half, height),))
