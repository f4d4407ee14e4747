"""Symbols of refrigeration schematics, in steps of the schematic's grid. Flow runs from left to right."""

import math
from dataclasses import dataclass, field

Node = tuple[int, int]
Stroke = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Symbol:
    """`ports` lie on the grid, on the edge of the symbol's box."""

    name: str
    ports: dict[str, Node] = field(hash=False)
    strokes: tuple[Stroke, ...] = ()
    circles: tuple[tuple[float, float, float], ...] = ()
    fills: tuple[Stroke, ...] = ()


def box(left: float, bottom: float, right: float, top: float) -> Stroke:
    return (left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)


def through(half: int) -> dict[str, Node]:
    return {"in": (-half, 0), "out": (half, 0)}


def _zigzag(half: float, reach: float, peaks: int, lead: float) -> Stroke:
    step = 2 * (half - lead) / peaks
    inside = ((-half + lead + step * (i + 0.5), reach * (-1) ** i) for i in range(peaks))
    return (-half, 0), (-half + lead, 0), *inside, (half - lead, 0), (half, 0)


def _vessel(half: float, radius: float) -> Stroke:
    """A horizontal shell with dished ends."""
    right = [
        (half - radius / 2 * (1 - math.cos(a * math.pi / 12)), radius * math.sin(a * math.pi / 12))
        for a in range(-6, 7)
    ]
    return (*right, *((-x, -y) for x, y in right), right[0])


def _fins(half: int, height: float) -> list[Stroke]:
    return [((x, side * height), (x, side * (height + 1))) for x in range(-half + 1, half) for side in (1, -1)]


_BOW_TIE: Stroke = ((-2, -1), (-2, 1), (2, -1), (2, 1), (-2, -1))

COMPRESSOR = Symbol(
    "COMPRESSOR", {**through(5), "oil": (0, -5)}, (((-3, 4), (4.77, 1.5)), ((-3, -4), (4.77, -1.5))), ((0, 0, 5),)
)
FINNED_EXCHANGER = Symbol("FINNED_EXCHANGER", through(10), (box(-10, -4, 10, 4), _zigzag(10, 2.6, 6, 2), *_fins(10, 4)))
EVAPORATOR = Symbol("EVAPORATOR", through(10), (box(-10, -4, 10, 4), _zigzag(10, 2.6, 6, 2)))
EXCHANGER = Symbol(
    "EXCHANGER", {**through(6), "shell_in": (3, -3), "shell_out": (-3, 3)}, (box(-6, -3, 6, 3), _zigzag(6, 1.8, 4, 1.5))
)
REGENERATOR = Symbol("REGENERATOR", {**through(6), "shell_in": (3, -3), "shell_out": (-3, -3)}, EXCHANGER.strokes)
WATER_COOLED = Symbol("WATER_COOLED", {**through(10), "shell_in": (5, -4), "shell_out": (-9, -4)}, EVAPORATOR.strokes)
AIR_COOLER = Symbol("AIR_COOLER", {**through(10), "air_in": (4, 5), "air_out": (4, -5)}, FINNED_EXCHANGER.strokes)
PAN = Symbol("PAN", {"out": (0, -1)}, (((-7, 1), (-6, -1), (6, -1), (7, 1)),))
_U_BEND: Stroke = ((0, 3), (0, 2.5), (-2, 2.5), (-2, -1.5), (0, -1.5), (0, 1), (2, 1), (2, -2.5), (0, -2.5), (0, -3))
TRAP = Symbol("TRAP", {"in": (0, 3), "out": (0, -3)}, (_U_BEND,))
PUMP = Symbol("PUMP", through(4), circles=((0, 0, 4),), fills=(((4, 0), (1.4, 1.5), (1.4, -1.5)),))
EXPANSION_TANK = Symbol(
    "EXPANSION_TANK", {"in": (0, -6)}, (tuple((y, x) for x, y in _vessel(6, 4)), ((-4, 0), (-2, -1), (2, -1), (4, 0)))
)
MIXING_VALVE = Symbol(
    "MIXING_VALVE",
    {**through(2), "bypass": (0, 2), "drive": (0, -3)},
    (_BOW_TIE, ((0, 0), (-1, 2), (1, 2), (0, 0)), ((0, 0), (0, -1.6))),
    ((0, -2.3, 0.7),),
)
INTERCOOLER = Symbol(
    "INTERCOOLER",
    {"in": (-5, -5), "out": (5, -5), "feed": (-5, 1), "gas_in": (5, 4), "gas_out": (0, 9)},
    (
        tuple((y, x) for x, y in _vessel(9, 5)),
        tuple((x, y - 5) for x, y in _zigzag(5, 1.4, 4, 1.5)),
        ((5, 4), (2, 4), (2, -2.5)),
        ((-5, -1), (5, -1)),
    ),
)
RECEIVER = Symbol(
    "RECEIVER",
    {"in": (0, 3), "out": (0, -3), "relief": (-6, 3), "gauge": (6, 3), "level": (-9, 0)},
    (_vessel(9, 3), ((-7, -0.6), (7, -0.6)), ((-4, -1.3), (4, -1.3)), ((-1.5, -2), (1.5, -2))),
)
OIL_SEPARATOR = Symbol(
    "OIL_SEPARATOR",
    {"in": (-3, 2), "out": (0, 6), "oil": (0, -6)},
    (tuple((y, x) for x, y in _vessel(6, 3)), ((-3, 2), (0, 2), (0, -1.5)), ((-3, 3.6), (1.5, 3.6))),
)
FAN = Symbol("FAN", {}, (((0, 0), (-2.6, 0.9), (-2.6, -0.9), (2.6, 0.9), (2.6, -0.9), (0, 0)),), ((0, 0, 3.2),))
DUCTED_FAN = Symbol(
    "DUCTED_FAN", through(4), tuple(tuple((y, x) for x, y in stroke) for stroke in FAN.strokes), ((0, 0, 4),)
)
VALVE = Symbol("VALVE", through(2), (_BOW_TIE,))
CHECK_VALVE = Symbol("CHECK_VALVE", through(2), (_BOW_TIE,), fills=(((0, 0), (2, 1), (2, -1)),))
SOLENOID_VALVE = Symbol(
    "SOLENOID_VALVE",
    {**through(2), "drive": (0, 3)},
    (_BOW_TIE, ((0, 0), (0, 1.6)), box(-0.8, 1.6, 0.8, 3), ((-0.8, 1.6), (0.8, 3))),
)
EXPANSION_VALVE = Symbol(
    "EXPANSION_VALVE", {**through(2), "bulb": (0, 3)}, (_BOW_TIE, ((0, 0), (0, 1.6))), ((0, 2.3, 0.7),)
)
RELIEF_VALVE = Symbol(
    "RELIEF_VALVE", through(2), (_BOW_TIE, ((0, 0), (0, 1), (0.6, 1.3), (-0.6, 1.8), (0.6, 2.3), (-0.6, 2.8), (0, 3)))
)
FILTER = Symbol(
    "FILTER",
    through(2),
    (((-2, 0), (0, 2), (2, 0), (0, -2), (-2, 0)), ((0, 2), (0, 1.2)), ((0, 0.5), (0, -0.5)), ((0, -1.2), (0, -2))),
)
_LOOPS = tuple(
    (-3.6 + 0.1 * a - 0.9 * math.sin(a * math.pi / 9), 1.2 - 1.2 * math.cos(a * math.pi / 9)) for a in range(73)
)
CAPILLARY = Symbol("CAPILLARY", through(5), (((-5, 0), *_LOOPS, (5, 0)),))
SIGHT_GLASS = Symbol("SIGHT_GLASS", through(2), (box(-2, -1.2, 2, 1.2),), ((0, 0, 0.8),))
INSTRUMENT = Symbol("INSTRUMENT", through(2), circles=((0, 0, 2),))
_DOT = tuple((0.22 * math.cos(a * math.pi / 6), 0.22 * math.sin(a * math.pi / 6)) for a in range(12))
BOLD_JUNCTION = Symbol(
    "BOLD_JUNCTION", {"in": (0, 0), "out": (0, 0)}, fills=(tuple((1.8 * x, 1.8 * y) for x, y in _DOT),)
)
JUNCTION = Symbol("JUNCTION", {"in": (0, 0), "out": (0, 0)}, fills=(_DOT,))
TERMINAL = Symbol("TERMINAL", {"in": (0, 0), "out": (0, 0)}, circles=((0, 0, 0.2),))
