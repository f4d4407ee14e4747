"""The air cooler in its own frame: tubes along X from x = 0, air from y = 0 towards −Y, and its duct's floor at z = 0.

Each upright row has a header at both ends. The liquid's main lies under the left ones, the vapour's over the right.
"""

import math
from dataclasses import dataclass

import shapely

from calc.conveyor_freezer.cooler import ACROSS, ALONG, BETWEEN, FIN, FIN_HEIGHT, METAL, TUBE, Section, depth
from calc.conveyor_freezer.ducts import MARGIN
from calc.conveyor_freezer.sizing import Ring
from calc.piping import PipeSize
from calc.printing import decimal
from drawgen.graphics.shapes import Pen
from drawgen.model.assembly import Assembly, Entry, Part, entry, sheet_of, tube_of
from drawgen.model.prism import Prism
from drawgen.model.space import Feature, Placement, X, Y, Z, disc, ring

FIN_DIAMETER = TUBE.outer + 2 * FIN_HEIGHT.mm
HEADER, LIQUID = PipeSize(57, 3), PipeSize(76, 3)
_BARE = 60.0  # from the fins to a header's axis


@dataclass(frozen=True)
class Cooler:
    assembly: Assembly
    rows: list[list[float]]  # the y of each section's rows
    levels: tuple[float, float]  # of the first row's lowest and highest tubes


def _tube(section: Section, length: float) -> Part:
    """Its fins are drawn as their envelope."""
    fins = math.floor(length / section.pitch.mm) * math.pi / 4 * (FIN_DIAMETER**2 - TUBE.outer**2) * FIN.mm
    envelope = ring(FIN_DIAMETER, TUBE.outer)
    reach = _BARE - HEADER.outer / 2
    solids = (
        Prism(X, ring(TUBE.outer, TUBE.bore), -reach, length + reach, sectioned=False),
        Prism(X, envelope, 0, length, sectioned=False, pen=Pen.THIN, hole_volume=envelope.area * length - fins),
    )
    ribs = f"ребра ⌀{decimal(FIN_DIAMETER)}×{decimal(FIN.mm)}, крок {decimal(section.pitch.mm)}"
    size = f"L = {length + 2 * reach:g} мм; {ribs}"
    return Part(
        f"tube_{section.number}",
        f"Труба оребрена секції {section.number}",
        tube_of(METAL, TUBE.outer, TUBE.wall),
        solids,
        size=size,
    )


def finned_piece(section: Section) -> Assembly:
    """A short length with every fin, for a detail."""
    pitch, fin = section.pitch.mm, ring(FIN_DIAMETER, TUBE.outer)
    tube = Part(
        "tube",
        "",
        tube_of(METAL, TUBE.outer, TUBE.wall),
        (Prism(X, ring(TUBE.outer, TUBE.bore), -50, 130, is_round=True),),
    )
    rib = Part("fin", "", sheet_of(METAL, FIN.mm), (Prism(X, fin, 0, FIN.mm),))
    return Assembly(
        "piece",
        "",
        (
            entry(tube),
            entry(rib, (Placement((pitch * step, 0, 0)) for step in range(-3, 14) if -45 < pitch * step < 125)),
        ),
    )


def _pipe(key: str, name: str, size: PipeSize, axis: int, ends: tuple[float, float], capped: tuple[bool, bool]) -> Part:
    caps = [
        Prism(axis, disc(size.bore / 2), at - 6 * index, at + 6 - 6 * index)
        for index, at in enumerate(ends)
        if capped[index]
    ]
    body = Prism(axis, ring(size.outer, size.bore), *ends, is_round=True)
    return Part(
        key, name, tube_of(METAL, size.outer, size.wall), (body, *caps), size=f"L = {ends[1] - ends[0]:g} мм, із денцем"
    )


def build_cooler(own: Ring, vapour: PipeSize) -> Cooler:
    face, rows, y = own.ducts.face, [], 0.0
    length, tubes, pitch = face.length.mm, round(face.tubes.value), ACROSS.mm
    for section in own.sections:
        rows.append([y - ALONG.mm * (row + 0.5) for row in range(round(section.rows.value))])
        y -= ALONG.mm * section.rows.value + BETWEEN
    every, low, top = [y for own_rows in rows for y in own_rows], MARGIN + pitch / 2, MARGIN + face.height
    entries = [
        entry(
            _tube(section, length),
            (
                Placement((0, y, low + pitch * (tube + row % 2 / 2)))
                for row, y in enumerate(ys)
                for tube in range(tubes)
            ),
        )
        for section, ys in zip(own.sections, rows, strict=True)
    ]
    deep = depth([len(ys) for ys in rows])
    inlet, outlet = (
        Feature(-_BARE, 120, MARGIN - 70, LIQUID.outer / 2),
        Feature(length + _BARE, 120, top + 100, vapour.outer / 2),
    )
    headers = (
        ("liquid", "рідинний", LIQUID, inlet, (inlet.z + LIQUID.outer / 2, top), (False, True)),
        ("vapour", "паровий", vapour, outlet, (MARGIN, outlet.z - vapour.outer / 2), (True, False)),
    )
    for key, words, size, mouth, ends, capped in headers:
        entries += [
            entry(
                _pipe(f"{key}_header", f"Стояк {words}", HEADER, Z, ends, capped),
                (Placement((mouth.x, y, 0)) for y in every),
            ),
            entry(
                _pipe(f"{key}_main", f"Колектор {words}", size, Y, (-deep, mouth.y), (True, False)),
                [Placement((mouth.x, 0, mouth.z))],
            ),
        ]
    entries += [
        _support("support", "Опора колектора", inlet.x, inlet.z - LIQUID.outer / 2, deep),
        _support("tall_support", "Опора стояків", outlet.x, MARGIN, deep),
    ]
    assembly = Assembly("cooler", "Повітроохолоджувач", tuple(entries), {"inlet": inlet, "outlet": outlet})
    return Cooler(assembly, rows, (low, low + pitch * (tubes - 1)))


def _support(key: str, name: str, x: float, height: float, deep: float) -> Entry:
    """A channel that stands in the pan."""
    profile = shapely.box(-30, 2, 30, height) - shapely.box(-26, 6, 31, height - 4)
    size = f"швелер {height - 2:g}×60, L = {deep:g} мм"
    return entry(Part(key, name, sheet_of(METAL, 4), (Prism(Y, profile, -deep, 0),), size=size), [Placement((x, 0, 0))])
