"""The refrigerating unit behind the cabinet: the compressor on its beam, the condenser, and the pipes between."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from calc.household.cabinet import FEET, NICHE_HEIGHT, SHELL
from calc.household.condenser import FOOT
from calc.household.regenerator import SUCTION_PIPE
from calc.household.sizing import Appliance
from calc.metals import METALS
from calc.piping import PipeSize
from calc.printing import decimal
from drawgen.household.compressor import MOUNTS, Outline
from drawgen.household.grids import GridModel, grid_model
from drawgen.household.interior import Interior
from drawgen.household.shell import PLASTIC, size_of
from drawgen.model.assembly import Entry, Material, Part, bought, entry, tube_of
from drawgen.model.pipe import Pipe, rounded
from drawgen.model.plates import WEB, Holes, Series, SheetPart, centred, channel, sheet_part
from drawgen.model.prism import Prism, brick, rod
from drawgen.model.space import Feature, Placement, Vector, Z, placed

_BEAM, _BEAM_WIDTH = 14.0, 120.0
_COPPER = METALS["copper"]


@dataclass(frozen=True)
class Unit:
    outline: Outline
    beam: SheetPart
    condenser: GridModel
    entries: list[Entry]
    features: dict[str, Feature]


def _pipe(
    key: str, name: str, size: PipeSize, pieces: Sequence[Sequence[Vector]], hidden: float = 0, length: float = 0
) -> Part:
    """Each piece lies in a plane. `hidden` is the length that runs in the foam, unless the whole `length` is given."""
    solids = tuple(Pipe(rounded(piece, 18), size.outer, size.bore) for piece in pieces)
    length = length or round(sum(solid.length for solid in solids) + hidden, -1)
    stock = tube_of(_COPPER, size.outer, size.wall)
    if size.outer < 3:
        stock = Material(
            f"Діаметр {decimal(size.outer)}, прохід {decimal(size.bore)}\n{_COPPER.grade}",
            _COPPER.density,
            metal="copper",
        )
    mass = math.pi / 4 * (size.outer**2 - size.bore**2) * length * _COPPER.density * 1e-9
    return Part(key, name, stock, solids, size=f"L = {length:.0f} мм", estimated_mass=mass)


def build_unit(appliance: Appliance, interiors: Sequence[Interior]) -> Unit:
    """`interiors` follow the refrigerant."""
    cabinet, grid, outline = appliance.cabinet, appliance.condenser.grid, Outline(appliance.compressor)
    stand = Placement((cabinet.width / 2, cabinet.rear - 88, FEET + _BEAM))
    holes = Holes(
        centred(cabinet.width / 2 - SHELL, 2 * MOUNTS[-1][0], 2),
        Series(_BEAM_WIDTH / 2 - MOUNTS[-1][1], 2 * MOUNTS[-1][1], 2),
        9,
        leg=WEB,
    )
    beam = sheet_part(
        "beam", "Траверса", METALS["steel"], channel(cabinet.width - 2 * SHELL, _BEAM_WIDTH, _BEAM, 1.5, holes)
    )
    condenser = grid_model(grid, "condenser", "Конденсатор")
    left, plane = (cabinet.width - grid.width) / 2, cabinet.back - grid.tube.outer / 2 - 4
    outlet, inlet = (left, plane, FOOT), (left, plane, FOOT + grid.height)
    x, y, z = stand(outline.stub("discharge").point)
    aside = left - 24
    discharge = [
        [(x, y, z), (aside, y, z), (aside, plane - 18, z)],
        [(aside, plane - 18, z), (aside, plane, z), (aside, plane, z + 40)],
        [(aside, plane, z + 40), (aside, plane, inlet[2]), inlet],
    ]
    drier, elbow = (
        (left - 8, plane - 8, FOOT - 130),
        rounded([outlet, (left - 8, plane, FOOT), (left - 8, plane, FOOT - 45)], 8),
    )
    cartridge = (
        rod(Z, (drier[0] + 4, drier[1]), 16, (drier[2], FOOT - 45)),
        Pipe(elbow, grid.tube.outer, grid.tube.bore),
    )
    pipes, features = _low_side(appliance, interiors, stand(outline.stub("suction").point), (drier[0] + 4, *drier[1:]))
    spacer = Part(
        "spacer",
        "Кронштейн",
        PLASTIC,
        (brick((-8, 8), (cabinet.rear, plane - grid.tube.outer / 2), (-10, 10)),),
        size=size_of(16, 20, plane - grid.tube.outer / 2 - cabinet.rear),
    )
    bends = [FOOT + grid.pitch * (run + 0.5) for run in range(0, grid.runs, 2)]
    clear = [z for z in bends if z > features["loops.top"].z and abs(z - features["capillary.coil"].z + 15) > 36]
    ends = {(left + 12, FOOT), (left + 12, inlet[2]), *((left + grid.width - 3, z) for z in clear[:1] + clear[-1:])}
    rim, level = shapely.box(-80, -55, 80, 55), outline.height + 3
    basin = Prism(Z, rim, level, level + 2), Prism(Z, rim - rim.buffer(-2), level + 2, level + 18)
    tray = Part("tray", "Лоток для талої води", PLASTIC, basin, size=size_of(160, 110, 18))
    entries = [
        entry(condenser.assembly, [Placement(outlet)]),
        entry(beam.part, [placed((SHELL, stand.offset[1] - _BEAM_WIDTH / 2, FEET + _BEAM), y=(0, 0, -1))]),
        entry(spacer, (Placement((x, 0, z)) for x, z in sorted(ends))),
        entry(tray, [stand]),
        entry(_pipe("discharge", "Трубка нагнітальна", PipeSize(6, 0.8), discharge)),
        *map(entry, pipes),
        entry(outline.part(), [stand]),
        entry(bought("drier", "Фільтр-осушувач цеолітовий", 0.04, *cartridge)),
    ]
    features |= {
        "condenser.foot": Feature(*outlet),
        "condenser.head": Feature(*inlet),
        "compressor": Feature(*stand((0, 0, 0))),
    }
    return Unit(outline, beam, condenser, entries, features)


def _into_foam(appliance: Appliance, own: Interior, port: Vector) -> list[Vector]:
    """From an evaporator's end to the rear wall."""
    x, y, z = port
    return [port, (x - 12, y, z), (x - 12, appliance.cabinet.front + own.evaporator.compartment.depth.mm, z)]


def _low_side(
    appliance: Appliance, interiors: Sequence[Interior], mouth: Vector, drier: Vector
) -> tuple[list[Part], dict[str, Feature]]:
    """The suction pipe rises on the rear wall with the capillary on it, in as many loops as the exchanger needs."""
    cabinet, capillary, first, last = appliance.cabinet, appliance.capillary, interiors[0], interiors[-1]
    x, plane, start = cabinet.width - 22, cabinet.rear + 9, FEET + NICHE_HEIGHT.mm + 25
    top, reach = last.evaporator.compartment.ceiling - 20, cabinet.width - 110
    spare = capillary.exchanger.mm + 120 - (top - start)
    loops = min(max(math.ceil(spare / (2 * reach)), 0), int((top - start - 20) / 72))
    depth = min(max(round(spare / (2 * loops), -1), 60), reach) if loops else 0

    def route(shift: float, foot: float) -> list[Vector]:
        corners = [(x - shift, plane, foot)]
        for z in (start + 72 * loop for loop in range(loops)):
            corners += [
                (x - shift, plane, z - shift),
                (x - depth - shift, plane, z - shift),
                (x - depth - shift, plane, z + 36 + shift),
                (x - shift, plane, z + 36 + shift),
            ]
        return [*corners, (x - shift, plane, top - 18)]

    y, z = mouth[1:]
    inside = _into_foam(appliance, last, last.ports[1])
    pieces = [
        [mouth, (x, y, z), (x, plane - 18, z)],
        [(x, plane - 18, z), (x, plane, z), (x, plane, z + 30)],
        route(0, z + 30),
        [(x, plane, top - 18), (x, plane, top), (x, cabinet.rear, top)],
        inside,
    ]
    parts = [
        _pipe("suction", "Трубка всмоктувальна", SUCTION_PIPE, pieces, x - inside[-1][0] + abs(top - inside[-1][2]))
    ]
    shift, level = (SUCTION_PIPE.outer + capillary.outer) / 2, FEET + NICHE_HEIGHT.mm - 12
    centre, hook = (x - 34, top + 4), drier[2] - 16
    feed = [
        drier,
        (*drier[:2], hook),
        (drier[0] + 24, drier[1], hook),
        (drier[0] + 24, drier[1], level),
        (x - shift, drier[1], level),
    ]
    size = PipeSize(capillary.outer, round((capillary.outer - capillary.bore.mm) / 2, 3))
    tube = _pipe(
        "capillary",
        "Трубка капілярна",
        size,
        [feed, route(shift, level), _into_foam(appliance, first, first.ports[0])],
        length=capillary.length.mm,
    )
    turn = tuple(
        (centre[0] + 22 * math.cos(a), plane, centre[1] + 22 * math.sin(a))
        for a in np.linspace(0, 1.97 * math.pi, 49).tolist()
    )
    parts.append(replace(tube, solids=(*tube.solids, Pipe(turn, size.outer, size.bore))))
    if first is not last:
        ends = _into_foam(appliance, first, first.ports[1]), _into_foam(appliance, last, last.ports[0])
        parts.append(
            _pipe("crossover", "Трубка з’єднувальна", SUCTION_PIPE, ends, abs(ends[0][-1][2] - ends[1][-1][2]) + 80)
        )
    return parts, {
        "exchanger": Feature(x - shift, plane, top - 45),
        "capillary.coil": Feature(centre[0] - 15.5, plane, centre[1] + 15.5),
        "loops.top": Feature(x, plane, start + 72 * loops),
    }
