"""The finned coil put together: fins, tubes, tube sheets, bends and headers."""

import math
from dataclasses import dataclass, replace

import shapely

from calc.metals import METALS
from calc.piping import Header
from calc.solve import round_up
from drawgen.coil.bundle import Bundle, Tube
from drawgen.coil.pipework import CLEARANCE, HeaderParts, Pipework
from drawgen.model.assembly import Assembly, Entry, Part, entry
from drawgen.model.fasteners import M6, M8, Thread
from drawgen.model.plates import FAR_FLANGE, WEB, Holes, Plate, Series, SheetPart, channel, sheet_part, spread
from drawgen.model.prism import Prism
from drawgen.model.solids import Pack
from drawgen.model.space import Feature, Placement, X, Y, placed

MARGIN = 20.0  # mm of tube sheet before and behind the fins
_NOZZLE = 70.0  # mm past its header


@dataclass(frozen=True)
class Gauge:
    """The sheet and the bolts of a casing."""

    thickness: float
    flange: float
    thread: Thread

    @property
    def bolt_line(self) -> float:
        """From a web's outer face to the holes in its flange."""
        return self.flange / 2 + self.thickness


def gauge_for(bundle: Bundle) -> Gauge:
    return Gauge(1.5, 25, M6) if bundle.length * bundle.height < 0.6e6 else Gauge(2, 30, M8)


def flange_bolts(bundle: Bundle) -> Series:
    """Up the flange of a tube sheet."""
    return spread(bundle.height, 45, 380)


@dataclass(frozen=True)
class Coil:
    bundle: Bundle
    pipework: Pipework
    assembly: Assembly
    fin: SheetPart
    collar: float
    tube_sheets: tuple[SheetPart, ...]
    bent_tubes: tuple[Part, ...]
    headers: tuple[tuple[HeaderParts, Part], ...]


def build_coil(bundle: Bundle, inlet: Header, outlet: Header) -> Coil:
    pipework, gauge = Pipework(bundle), gauge_for(bundle)
    overhang = gauge.thickness + pipework.straight + 5
    fin, collar, fins = _fins(bundle)
    sheets = _tube_sheets(bundle, gauge)
    tubes = entry(
        pipework.tube(bundle.length + 2 * overhang), (Placement((-overhang, *bundle.centre(t))) for t in bundle.tubes)
    )
    bends = _bends(bundle, pipework, overhang)
    front, rear = (inlet, outlet) if bundle.enters_in_front else (outlet, inlet)
    manifolds = _Manifolds(bundle, pipework, gauge, overhang, front, rear, bends)
    entries = (*(row for _, row in sheets), fins, *bends, manifolds.elbows, *manifolds.entries, tubes)
    features = _features(bundle, fins, overhang) | manifolds.features
    bent = tuple(row.item for row in (*bends, manifolds.elbows) if isinstance(row.item, Part))
    assembly = Assembly("coil", "Батарея оребрена", entries, features)
    return Coil(
        bundle, pipework, assembly, fin, collar, tuple(part for part, _ in sheets), bent, tuple(manifolds.headers)
    )


def _tube_holes(bundle: Bundle, placement: Placement, diameter: float, leg: int = 0, fit: str = "") -> Holes:
    """The tubes' holes in the coordinates of a plate that stands across them."""
    lines: dict[float, list[float]] = {}
    for tube in bundle.tubes:
        along, _, across = placement.local((0, *bundle.centre(tube)))
        lines.setdefault(round(across, 6), []).append(round(along, 6))
    starts = [min(lines[across]) for across in sorted(lines)]
    return Holes(
        Series(starts[0], bundle.coil.transverse_pitch.mm, bundle.levels),
        Series(min(lines), bundle.coil.longitudinal_pitch.mm, bundle.rows),
        diameter,
        starts[1] - starts[0] if bundle.rows > 1 else 0,
        leg,
        fit,
    )


def _fins(bundle: Bundle) -> tuple[SheetPart, float, Entry]:
    coil = bundle.coil
    pitch, thickness, diameter = coil.fin_pitch.mm, coil.fin_thickness.mm, coil.tube_outer_diameter.mm + CLEARANCE
    # A collar is drawn from the metal of its hole, which is enough for a third of the diameter.
    collar = min(pitch, round(thickness + diameter / 3, 1))
    first = (bundle.length - (bundle.fin_count - 1) * pitch - collar) / 2
    places = [placed((first + pitch * index, 0, 0), (0, 0, 1), (1, 0, 0)) for index in range(bundle.fin_count)]
    holes = _tube_holes(bundle, places[0], diameter, fit="H11")
    fin = sheet_part("fin", "Ребро", METALS[coil.fin_material], Plate(bundle.height, bundle.depth, thickness, (holes,)))
    rings = zip(holes.discs(diameter + 2 * thickness), holes.discs(), strict=True)
    collars = shapely.MultiPolygon([shapely.Polygon(outer.exterior, [inner.exterior]) for outer, inner in rings])
    fin = replace(fin, part=replace(fin.part, solids=(*fin.part.solids, Prism(Y, collars, thickness, collar))))
    block = Prism(X, shapely.box(0, 0, bundle.depth, bundle.height), 0, bundle.length)
    front, back = (
        tuple(bundle.centre((row, level))[1] for level in reversed(range(bundle.levels)))
        for row in (0, bundle.rows - 1)
    )
    pack = Pack(block, pitch, (0, coil.longitudinal_pitch.mm / 2, 0.95 * coil.transverse_pitch.mm), (front, back))
    return fin, collar, Entry(fin.part, tuple(places), pack)


def _tube_sheets(bundle: Bundle, gauge: Gauge) -> list[tuple[SheetPart, Entry]]:
    """Staggered holes make the left and right sheets differ."""
    rear = bundle.depth + MARGIN
    left, right = (
        placed((0, rear, 0), (0, 0, 1), (-1, 0, 0)),
        placed((bundle.length, rear, bundle.height), (0, 0, -1), (1, 0, 0)),
    )
    bolts = Holes(flange_bolts(bundle), Series(gauge.bolt_line), gauge.thread.hole, leg=FAR_FLANGE)
    kinds: dict[Holes, list[Placement]] = {}
    for placement in (left, right):
        kinds.setdefault(
            _tube_holes(bundle, placement, bundle.coil.tube_outer_diameter.mm + 0.3, WEB, "H12"), []
        ).append(placement)
    names = [("tube_sheet", "")] if len(kinds) == 1 else [("tube_sheet_left", " ліва"), ("tube_sheet_right", " права")]
    sheets = []
    for (key, hand), (holes, placements) in zip(names, kinds.items(), strict=True):
        form = channel(bundle.height, rear + MARGIN, gauge.flange, gauge.thickness, holes, bolts)
        sheet = sheet_part(key, f"Решітка трубна{hand}", METALS["steel"], form)
        sheets.append((sheet, entry(sheet.part, placements)))
    return sheets


def _bends(bundle: Bundle, pipework: Pipework, overhang: float) -> list[Entry]:
    by_span: dict[float, list[Placement]] = {}
    for before, after, at_right in bundle.bends():
        (ay, az), (by, bz) = sorted((bundle.centre(before), bundle.centre(after)))
        span, out = math.hypot(by - ay, bz - az), 1 if at_right else -1
        middle = (bundle.length + overhang if at_right else -overhang, (ay + by) / 2, (az + bz) / 2)
        normal = (0, round(out * (bz - az) / span, 12), round(-out * (by - ay) / span, 12))
        by_span.setdefault(round(span, 6), []).append(placed(middle, (out, 0, 0), normal))
    keys = ["bend", "bend_2"]
    return [entry(pipework.bend(key, span), by_span[span]) for key, span in zip(keys, sorted(by_span), strict=False)]


class _Manifolds:
    """The two headers. Elbows turn one to the front and the other to the rear, so they never meet."""

    def __init__(
        self,
        bundle: Bundle,
        pipework: Pipework,
        gauge: Gauge,
        overhang: float,
        front: Header,
        rear: Header,
        bends: list[Entry],
    ) -> None:
        self._bundle, self._pipework, self._overhang = bundle, pipework, overhang
        widest = max(front.pipe.outer, rear.pipe.outer)
        reach = max((row.item.features["crown"].x for row in bends), default=0.0)
        clear = max(reach, gauge.flange - overhang) + widest / 2 + 6
        self._out = round_up(max(clear, pipework.elbow_radius + pipework.straight) + overhang, 5) - overhang
        self._aside = round_up(pipework.elbow_radius + pipework.straight + max(front.pipe.wall, rear.pipe.wall), 5)
        self._elbows: list[Placement] = []
        self.entries: list[Entry] = []
        self.features: dict[str, Feature] = {}
        self.headers: list[tuple[HeaderParts, Part]] = []
        circuits = [bundle.circuit(index) for index in reversed(range(bundle.circuits))]
        self._add("front_header", front, [circuit[0] for circuit in circuits], -1, -1)
        self._add("rear_header", rear, [circuit[-1] for circuit in circuits], 1 if bundle.rear_at_right else -1, 1)
        self.elbows = entry(pipework.elbow(self._out, self._aside), self._elbows)

    def _add(self, name: str, sizes: Header, tubes: list[Tube], out: int, aside: int) -> None:
        """`tubes` go from the lowest up; `out` is the way along X and `aside` the way along Y."""
        bundle = self._bundle
        end = bundle.length + self._overhang if out > 0 else -self._overhang
        self._elbows += [placed((end, *bundle.centre(tube)), (out, 0, 0), (0, 0, -out * aside)) for tube in tubes]
        parts = HeaderParts(sizes, self._pipework, -out * aside)
        tube_y, lowest = bundle.centre(tubes[0])
        x, y = end + out * self._out, tube_y + aside * (self._aside + parts.seat(self._pipework.outer))
        foot = lowest - parts.holes.start
        body, seat, z = parts.body(), parts.seat(sizes.nozzle.outer), foot + parts.nozzle_station
        tip = round_up(sizes.pipe.outer / 2 + _NOZZLE, 5)
        caps = [placed((x, y, foot + at), (0, 0, 1), (0, aside, 0)) for at in (0, parts.length - sizes.cap)]
        self._list(body, [placed((x, y, foot), (0, 0, 1), (0, aside, 0))])
        self._list(parts.cap(), caps)
        self._list(parts.nozzle(tip - seat), [placed((x + out * seat, y, z), (out, 0, 0))])
        self.headers.append((parts, body))
        tube = self._pipework.outer
        self.features |= {
            f"{name}.nozzle": Feature(x + out * tip, y, z, sizes.nozzle.outer / 2),
            f"{name}.axis": Feature(x, y, z),
            f"{name}.bottom": Feature(x, y, foot),
            f"{name}.branch": Feature(
                x + out * tube / 2, y - aside * math.sqrt(sizes.pipe.outer**2 - tube**2) / 2, foot + parts.holes.end
            ),
            f"{name}.first_hole": Feature(x, y, lowest),
            f"{name}.last_hole": Feature(x, y, foot + parts.holes.end),
        }

    def _list(self, part: Part, placements: list[Placement]) -> None:
        """Equal caps of the two headers are one row of the specification."""
        for index, row in enumerate(self.entries):
            if (
                isinstance(row.item, Part)
                and part.size
                and (row.item.name, row.item.material, row.item.size) == (part.name, part.material, part.size)
            ):
                self.entries[index] = entry(row.item, (*row.placements, *placements))
                return
        self.entries.append(entry(part, placements))


def _features(bundle: Bundle, fins: Entry, overhang: float) -> dict[str, Feature]:
    coil, length, height = bundle.coil, bundle.length, bundle.height
    outer, pitch = coil.tube_outer_diameter.mm / 2, coil.fin_pitch.mm
    y, z = bundle.centre((0, 0))
    last, previous = (placement.offset[0] for placement in (fins.placements[-2], fins.placements[-3]))
    return {
        "fins.start": Feature(0, bundle.depth + MARGIN, 0),
        "fins.end": Feature(length, bundle.depth + MARGIN, 0),
        "fins.front": Feature(length, 0, 0),
        "fins.back": Feature(length, bundle.depth, 0),
        "fins.top": Feature(length, bundle.depth, height),
        "fins.gap": Feature(last + (pitch + coil.fin_thickness.mm) / 2, 0, 0),
        "fin.near": Feature(last, 0, z),
        "fin.near_back": Feature(last + coil.fin_thickness.mm, 0, z),
        "fin.previous": Feature(previous, 0, z),
        "tube.top": Feature(length, y, z),
        "tube.end": Feature(length + overhang, y, z),
        "tube.joint": Feature(length + overhang, y - outer, z),
    }
