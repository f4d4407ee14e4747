"""What stands inside a compartment: its evaporator, shelves and electrical items."""

from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from calc.household.cabinet import BOX_DEPTH, Cabinet
from calc.household.evaporators import FAN_ROOM, HEATER_ROOM, Evaporator
from calc.household.gains import DEFROST_HEATER
from calc.household.grids import WIRE
from calc.printing import amount
from drawgen.household.grids import GridModel, grid_model
from drawgen.household.shell import PLASTIC, size_of
from drawgen.model.assembly import Entry, Material, Part, bought, entry, tube_of
from drawgen.model.pipe import Pipe, rounded
from drawgen.model.prism import Prism, brick, rod
from drawgen.model.space import Placement, Vector, X, Y, Z, disc, placed

_GLASS = Material("Скло загартоване", 2500, "nonmetal")
_SHELF, _SHELF_PITCH = 4.0, 270.0


@dataclass(frozen=True)
class Interior:
    evaporator: Evaporator
    model: GridModel
    entries: list[Entry]
    ports: tuple[Vector, Vector]  # where the refrigerant enters and leaves
    rails: tuple[list[float], float]


def interior(cabinet: Cabinet, evaporator: Evaporator, fan: float) -> Interior:
    one, grid = evaporator.compartment, evaporator.grid
    of = f" камери {one.number}" * (len(cabinet.compartments) > 1)
    left, back = (cabinet.width - grid.width) / 2, cabinet.front + one.depth.mm
    model = grid_model(
        grid, f"evaporator_{one.number}", f"Полиця випарника{of}" if grid.finning == "wires" else f"Випарник{of}"
    )
    if grid.finning == "wires":
        return _shelves(cabinet, evaporator, model, of)
    blown = grid.finning == "fins"
    y = back - (BOX_DEPTH.mm / 2 - 1 if blown else 15 + grid.tube.outer / 2)
    z = one.ceiling - (FAN_ROOM if blown else 20) - model.overhang - grid.height
    count = max(round(one.free_height / _SHELF_PITCH), 1)
    levels = [round(one.ceiling - one.free_height * step / count, 0) for step in range(1, count)]
    entries = [entry(model.assembly, [Placement((left, y, z))])]
    if levels:
        xs, ys = (
            (one.wall.thickness + 2, cabinet.width - one.wall.thickness - 2),
            (cabinet.front + 20, back - (BOX_DEPTH.mm + 8 if blown else 35)),
        )
        levels = [level + 8 for level in levels]
        shelf = Part(
            f"shelf_{one.number}",
            f"Полиця{of}",
            _GLASS,
            (brick(xs, ys, (0, _SHELF)),),
            size=size_of(xs[1] - xs[0], ys[1] - ys[0], _SHELF),
        )
        entries.append(entry(shelf, (Placement((0, 0, level)) for level in levels)))
    foot = one.ceiling - evaporator.box if blown else z - model.overhang - 18
    trough: BaseGeometry = shapely.box(back - (BOX_DEPTH.mm - 12 if blown else 30), foot, back, foot + 12)
    trough -= shapely.box(trough.bounds[0] + 2, foot + 2, back - 2, foot + 12)
    entries.append(
        entry(
            Part(
                f"gutter_{one.number}",
                f"Жолоб{of}",
                PLASTIC,
                (Prism(X, trough, left, left + grid.width),),
                size=f"L = {grid.width:g} мм",
            )
        )
    )
    entries += _no_frost(cabinet, evaporator, fan, of) if blown else []
    return Interior(evaporator, model, entries, ((left, y, z), (left, y, z + grid.height)), (levels, 12))


def _shelves(cabinet: Cabinet, evaporator: Evaporator, model: GridModel, of: str) -> Interior:
    """The refrigerant falls from shelf to shelf, through links at the front and at the rear by turns."""
    one, grid = evaporator.compartment, evaporator.grid
    left, front = (cabinet.width - grid.width) / 2, cabinet.front + (one.depth.mm - grid.height) / 2
    pitch = (one.free_height - 45) // max(grid.count - 1, 1)
    levels, ys = [one.ceiling - 20 - pitch * step for step in range(grid.count)], (front + grid.height, front)
    entries = [entry(model.assembly, (placed((left, front, z), y=(0, 0, -1)) for z in levels))]
    if grid.count > 1:
        pipe = Pipe(
            rounded([(0, 0, 0), (-22, 0, 0), (-22, 0, -pitch), (0, 0, -pitch)], 16), grid.tube.outer, grid.tube.bore
        )
        stock = tube_of(grid.metal, grid.tube.outer, grid.tube.wall)
        link = Part(f"link_{one.number}", f"Калач{of}", stock, (pipe,), size=f"L = {pipe.length:.0f} мм")
        entries.append(entry(link, (Placement((left, ys[step % 2 == 0], z)) for step, z in enumerate(levels[:-1]))))
    ports = (left, ys[0], levels[0]), (left, ys[grid.count % 2], levels[-1])
    return Interior(evaporator, model, entries, ports, ([z - grid.tube.outer / 2 - WIRE for z in levels], 45))


def _no_frost(cabinet: Cabinet, evaporator: Evaporator, watts: float, of: str) -> list[Entry]:
    """Air is drawn in under the cover, rises through the coil, and is blown out at the top."""
    one, middle = evaporator.compartment, cabinet.width / 2
    xs, back = (one.wall.thickness, cabinet.width - one.wall.thickness), cabinet.front + one.depth.mm
    face, foot, axis = back - BOX_DEPTH.mm, one.ceiling - one.box, one.ceiling - FAN_ROOM / 2
    plate = shapely.box(xs[0], foot, xs[1], one.ceiling) - disc(58, middle, axis)
    cover = Part(
        f"cover_{one.number}",
        f"Кожух випарника{of}",
        PLASTIC,
        (Prism(Y, plate, face, face + 2),),
        size=size_of(one.width.mm, one.box, 2),
    )
    fan = bought(
        f"fan_{one.number}", f"Вентилятор випарника{of}, {watts:g}\u00a0Вт", 0.3,
        rod(Y, (middle, axis), 110, (face + 3, face + 20)), rod(Y, (middle, axis), 36, (face + 1, face + 55)),
    )  # fmt: skip
    parts = [cover, fan]
    if one.freezes:
        level = one.ceiling - evaporator.box + HEATER_ROOM / 2
        heater = rod(X, (back - BOX_DEPTH.mm / 2, level), 10, (xs[0] + 25, xs[1] - 25))
        parts.append(bought(f"heater_{one.number}", f"Нагрівач відтавання{of}, {amount(DEFROST_HEATER)}", 0.2, heater))
    return list(map(entry, parts))


def electrics(cabinet: Cabinet) -> list[Entry]:
    """The control block on the upper door, a sensor in the coldest compartment, and a lamp in a warm one."""
    top, middle = cabinet.top, cabinet.width / 2
    coldest = min(cabinet.compartments, key=lambda one: one.inputs.temperature.value)
    wall = cabinet.width - coldest.wall.thickness
    sensor = Prism(
        Z, disc(5, wall - 5, cabinet.front + 15), coldest.ceiling - 110, coldest.ceiling - 60, sectioned=False
    )
    panel = brick((middle - 70, middle + 70), (-6, 0), (top - 75, top - 35), sectioned=False)
    display = brick((middle - 25, middle + 25), (-7, -6), (top - 67, top - 43), sectioned=False)
    buttons = [rod(Y, (middle + x, top - 55), 12, (-8, -6)) for x in (-48, 48)]
    items = [
        bought("controller", "Блок керування з індикатором", 0.25, panel, display, *buttons),
        bought("sensor", "Датчик температури", 0.02, sensor),
    ]
    for one in (one for one in cabinet.compartments if not one.freezes):
        lamp = brick(
            (middle - 50, middle + 50),
            (cabinet.front + 40, cabinet.front + 80),
            (one.ceiling - 12, one.ceiling),
            sectioned=False,
        )
        items.append(bought(f"lamp_{one.number}", f"Світильник камери {one.number}", 0.05, lamp))
    return list(map(entry, items))
