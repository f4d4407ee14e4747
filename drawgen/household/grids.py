"""A serpentine with its wires, sheet or fins, in its own frame: runs along X, one over another, on the plane y = 0."""

import math
from dataclasses import dataclass

import shapely
from shapely import affinity

from calc.household.grids import FIN, FIN_DEPTH, SHEET, WIRE, Grid
from calc.printing import decimal
from drawgen.model.assembly import Assembly, Entry, Material, Part, entry, sheet_of, tube_of
from drawgen.model.pipe import Pipe, rounded
from drawgen.model.plates import Holes, Plate, Series, SheetPart, centred, sheet_part
from drawgen.model.prism import Prism
from drawgen.model.solids import Solid, StandIn, Wire
from drawgen.model.space import Placement, Vector, X, Y, Z, disc, placed, ring

_DRAWN = 5  # wires or fins at each end, where they are too close to draw all


@dataclass(frozen=True)
class GridModel:
    grid: Grid
    assembly: Assembly
    serpentine: Part
    plate: SheetPart | None  # a fin, or the sheet
    ribs: Series

    @property
    def overhang(self) -> float:
        return (self.grid.reach - self.grid.height) / 2


def _serpentine(grid: Grid, key: str) -> Part:
    corners: list[Vector] = []
    for run in range(grid.runs):
        corners += [(x, 0, run * grid.pitch) for x in ((0, grid.width), (grid.width, 0))[run % 2]]
    tube = grid.tube
    pipe = Pipe(rounded(corners, grid.pitch / 2), tube.outer, tube.bore)
    # A pipe is cut only in its own plane, so these weightless twins show the runs in a section across them.
    walls = shapely.union_all([ring(tube.outer, tube.bore, 0, run * grid.pitch) for run in range(grid.runs)])
    twins = Prism(
        X, walls, grid.pitch / 2, grid.width - grid.pitch / 2, seen_along=(X,), hole_volume=walls.area * grid.straight
    )
    return Part(f"{key}_serpentine", "Змійовик", tube_of(grid.metal, tube.outer, tube.wall), (pipe, twins))


def _few(places: Series) -> list[float]:
    every = list(places)
    return every if len(every) <= 3 * _DRAWN else every[:_DRAWN] + every[-_DRAWN:]


def _edges(places: Series, ys: tuple[float, ...], zs: tuple[float, float]) -> list[Solid]:
    """Thin lines along the ends of the ribs that are left out."""
    return [Wire(((places.start, y, z), (places.end, y, z))) for y in ys for z in zs]


def grid_model(grid: Grid, key: str, name: str) -> GridModel:
    tube, ribs = _serpentine(grid, key), centred(grid.width / 2, grid.spacing, grid.ribs)
    zs = ((grid.height - grid.reach) / 2, (grid.height + grid.reach) / 2)
    plate = None
    if grid.finning == "wires":
        row = _wires(grid, key, ribs, zs)
    elif grid.finning == "sheet":
        plate = sheet_part(f"{key}_sheet", "Лист", grid.metal, Plate(grid.straight, grid.reach, SHEET))
        row = entry(plate.part, [Placement((grid.pitch / 2, grid.tube.outer / 2, zs[0]))])
    else:
        holes = Holes(Series(grid.pitch / 2, grid.pitch, grid.runs), Series(FIN_DEPTH / 2), grid.tube.outer, fit="H11")
        form = Plate(grid.reach, FIN_DEPTH, FIN, (holes,))
        middle, half = FIN_DEPTH / 2, grid.tube.outer / 4
        slots = [shapely.box(x, middle - half, x + grid.pitch, middle + half) for x in list(holes.along)[::2]]
        blank = form.solid.profile - shapely.union_all(slots)
        plate = SheetPart(Part(f"{key}_fin", "Ребро", sheet_of(grid.metal, FIN), (Prism(Y, blank, 0, FIN),)), form)
        face = affinity.affine_transform(blank, [0, 1, 1, 0, -middle, zs[0]])
        few = [Prism(X, face, x - FIN / 2, x + FIN / 2) for x in _few(ribs)]
        places = (placed((x - FIN / 2, -FIN_DEPTH / 2, zs[0]), (0, 0, 1), (1, 0, 0)) for x in ribs)
        row = Entry(
            plate.part, tuple(places), StandIn(grid.spacing, (*few, *_edges(ribs, (-FIN_DEPTH / 2, FIN_DEPTH / 2), zs)))
        )
    return GridModel(grid, Assembly(key, name, (entry(tube), row)), tube, plate, ribs)


def _wires(grid: Grid, key: str, ribs: Series, zs: tuple[float, float]) -> Entry:
    ys = (-(grid.tube.outer + WIRE) / 2, (grid.tube.outer + WIRE) / 2)
    stock = Material(f"Дріт {decimal(WIRE)} ГОСТ 3282-74", grid.metal.density)
    section = disc(WIRE / 2)
    true_volume = (section.area - math.pi * WIRE**2 / 4) * grid.reach
    wire = Part(
        f"{key}_wire",
        "Дротина",
        stock,
        (Prism(Z, section, *zs, hole_volume=true_volume),),
        size=f"L = {grid.reach:g} мм",
    )
    few = [Prism(Z, disc(WIRE / 2, x, y), *zs) for x in _few(ribs) for y in ys]
    return Entry(
        wire,
        tuple(Placement((x, y, 0)) for x in ribs for y in ys),
        StandIn(grid.spacing, (*few, *_edges(ribs, ys, zs))),
    )
