"""The drain pan under an air cooler. It reaches past the bends and the headers, which drip too."""

from dataclasses import dataclass

import shapely

from calc.metals import METALS
from calc.piping import PipeSize
from calc.printing import decimal
from calc.solve import round_down, round_up
from drawgen.coil.model import Coil
from drawgen.exchanger.supports import Straps
from drawgen.model.assembly import Entry, Part, entry, sheet_of, tube_of
from drawgen.model.plates import WEB, Holes, Series, SheetPart, channel, sheet_part
from drawgen.model.prism import Prism
from drawgen.model.space import Feature, Placement, X, Y, Z, placed, ring

DEPTH = 40.0
_STEEL = METALS["steel"]
_DRAIN_LENGTH = 50.0


@dataclass(frozen=True)
class Pan:
    tray: SheetPart
    entries: list[Entry]
    features: dict[str, Feature]
    drain: PipeSize


def build_pan(coil: Coil, straps: Straps, top: float, thickness: float) -> Pan:
    """`top` is the height of the floor's upper face, on which the straps' toes are welded."""
    at, (_, high) = coil.assembly.features, coil.assembly.extent
    reach = max(parts.sizes.pipe.outer for parts, _ in coil.headers) / 2 + 10
    axes = [at[f"{name}_header.axis"].x for name in ("front", "rear")]
    start = round_down(min(axes) - reach, 10)
    end = round_up(max(axes) + reach if coil.bundle.rear_at_right else high[X] + 15, 10)
    front = straps.start - 10
    width = round_up(max(straps.start + straps.span, high[Y]) + 10 - front, 10)
    drain = PipeSize(38, 2.5) if straps.heavy else PipeSize(25, 2)
    length, floor, rear = end - start, top - thickness, front + width
    hole = Holes(Series(length - 50), Series(width / 2), drain.outer + 0.5, leg=WEB)
    tray = sheet_part("pan", "Піддон", _STEEL, channel(length, width, DEPTH, thickness, hole))
    wall = Prism(X, shapely.box(front, floor, rear, floor + DEPTH), -thickness, 0)
    size = f"{decimal(width)}×{decimal(DEPTH)} мм"
    ends = Part("pan_end", "Стінка піддона", sheet_of(_STEEL, thickness), (wall,), size=size)
    pipe = Prism(Z, ring(drain.outer, drain.bore), -_DRAIN_LENGTH, 0, is_round=True)
    material = tube_of(_STEEL, drain.outer, drain.wall)
    spout = Part("drain", "Патрубок зливний", material, (pipe,), size=f"L = {decimal(_DRAIN_LENGTH)} мм")
    entries = [
        entry(tray.part, [placed((start, rear, floor), (1, 0, 0), (0, 0, 1))]),
        entry(ends, [Placement((x, 0, 0)) for x in (start, end + thickness)]),
        entry(spout, [Placement((end - 50, front + width / 2, top))]),
    ]
    features = {
        "pan.start": Feature(start, front, floor),
        "pan.end": Feature(end, front, floor),
        "pan.rear": Feature(start, rear, floor),
        "pan.drain": Feature(end - 50, front + width / 2, top - _DRAIN_LENGTH, drain.outer / 2),
    }
    return Pan(tray, entries, features, drain)
