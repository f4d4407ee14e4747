"""The plan of the mounting drawing: the outline on its base, anchors, clearances and loads."""

from collections.abc import Sequence
from dataclasses import replace

import shapely

from calc.fluids import Refrigerant
from calc.printing import tabulated
from calc.solve import round_up
from calc.worksheet import Worksheet
from drawgen.drafting.annotations import Marker, Note, Side, Span, View, overall
from drawgen.drafting.layout import Plan
from drawgen.drafting.register import Register
from drawgen.exchanger.nozzles import nozzle_letters, nozzle_table
from drawgen.exchanger.site import Site
from drawgen.graphics.lettering import characteristic
from drawgen.graphics.shapes import Panel, Pen
from drawgen.model.assembly import Assembly, Material, Part, entry
from drawgen.model.fasteners import STEEL, Joint, nuts_and_washers, shank
from drawgen.model.prism import Prism
from drawgen.model.solids import Wire
from drawgen.model.space import BOTTOM, FRONT, LEFT, TOP, Feature, Placement, X, Y, Z, disc

_CONCRETE = Material("Бетон", 2400, "concrete")
_SERVICE = 600.0  # mm beside each end


def mounting_plan(unit: Site, sheet: Worksheet, register: Register, requirements: Sequence[str]) -> Plan:
    depth = 8 * unit.straps.anchor.diameter
    subject = _installed(unit, depth)
    from_above, foundation = unit.assembly if unit.hung else subject, replace(subject, entries=subject.entries[1:2])
    anchor = _anchor(unit, subject, depth)
    front, side = _elevations(unit, subject, anchor)
    others = [_clearances(unit, from_above, sheet), _holes(unit, foundation), anchor]
    if unit.sections > 1 and not unit.hung:
        others.append(_row_of_sections(unit, foundation, unit.sections))
    plan = Plan(
        register.document("mounting", "МК", "Монтажне креслення", unit.assembly.mass),
        ("A1", "A0"),
        front,
        (side,),
        None,
        tuple(others),
        panels=(nozzle_table(unit.nozzles),),
        characteristic=_loads(sheet),
        requirements=(
            *requirements,
            "Трубопроводи закріпити на власних опорах, не навантажуючи патрубків.",
            "Тип анкерів і діаметр отворів під них – за проєктом будівлі.",
            "Навантаження статичні; вітрові та сейсмічні визначає проєкт будівлі.",
        ),
        largest_scale=0.4,
    )
    return replace(plan, fuller=replace(plan, below=View(from_above, TOP)))


def _anchor(unit: Site, subject: Assembly, depth: float) -> View:
    first, sunk = unit.assembly.features["anchor.first"], unit.sign * depth
    thread, count = unit.straps.anchor, unit.straps.places.count
    bottom = Feature(first.x, first.y, first.z - sunk)
    return View(
        subject,
        LEFT,
        (
            Span(first, bottom, Side.RIGHT),
            Note(Feature(first.x, first.y, first.z - sunk / 2), f"Анкер {thread}", f"{2 * count} шт.", "dot"),
            Note(Feature(first.x, first.y + 0.4 * depth, first.z - 0.6 * sunk), "Бетон", sign="dot"),
        ),
        first,
        Feature(first.x, first.y, first.z - 0.35 * sunk, 0.85 * depth),
        letter=next(letter for letter in "ВГДЕ" if all(nozzle.letter != letter for nozzle in unit.nozzles)),
    )


def _elevations(unit: Site, subject: Assembly, anchor: View) -> tuple[View, View]:
    first, last, rear = unit.anchors
    near, far = (Side.ABOVE, Side.BELOW) if unit.hung else (Side.BELOW, Side.ABOVE)  # to the concrete
    front = View(
        subject,
        FRONT,
        (
            overall(unit.assembly, Z, Side.RIGHT),
            overall(unit.assembly, X, far),
            Span(first, last, near, suffix="±2", pitches=unit.straps.places.count - 1),
            *unit.in_front,
            *nozzle_letters(unit.nozzles),
        ),
    )
    side = View(
        subject,
        LEFT,
        (
            Marker(anchor),
            Span(subject.extreme(Z, -unit.sign), first, Side.LEFT, suffix=" min"),
            overall(unit.assembly, Y, far),
            Span(first, rear, near, suffix="±2"),
            *unit.at_side,
        ),
    )
    return front, side


def _clearances(unit: Site, from_above: Assembly, sheet: Worksheet) -> View:
    at, (low, high) = unit.assembly.features, unit.assembly.extent
    inlet, outlet = sheet["mounting.inlet_clearance"].mm, sheet["mounting.outlet_clearance"].mm
    left, right = low[X] - _SERVICE, high[X] + _SERVICE
    zone = [
        (x, y, low[Z])
        for x, y in (
            (left, low[Y] - outlet),
            (right, low[Y] - outlet),
            (right, high[Y] + inlet),
            (left, high[Y] + inlet),
        )
    ]
    cleared = Assembly(
        "site", "", (entry(from_above), entry(Part("zone", "", STEEL, (Wire((*zone, zone[0]), Pen.PHANTOM),)))), at
    )
    ends = [unit.assembly.extreme(axis, sign) for axis in (X, Y) for sign in (-1, 1)]
    return View(
        cleared,
        TOP,
        (
            Span(Feature(*zone[0]), ends[0], Side.BELOW, suffix=" min"),
            Span(ends[1], Feature(*zone[1]), Side.BELOW, suffix=" min"),
            Span(Feature(*zone[0]), ends[2], Side.LEFT, suffix=" min"),
            Span(ends[3], Feature(*zone[3]), Side.LEFT, suffix=" min"),
            Note(Feature(high[X], high[Y] + inlet, 0), "Межа вільної зони"),
        ),
        caption="Вільна зона навколо апарата",
        overview=True,
    )


def _holes(unit: Site, foundation: Assembly) -> View:
    (first, last, rear), thread, count = unit.anchors, unit.straps.anchor, unit.straps.places.count
    slab = [Feature(x, y, first.z) for x, y, _ in foundation.extent]
    return View(
        foundation,
        BOTTOM if unit.hung else TOP,
        (
            Span(first, last, Side.BELOW, suffix="±2", pitches=count - 1),
            Span(first, rear, Side.LEFT, suffix="±2"),
            Span(slab[0], first, Side.BELOW),
            Span(slab[0], first, Side.LEFT),
            Span(slab[0], replace(slab[0], x=slab[1].x), Side.BELOW),
            Span(slab[0], replace(slab[0], y=slab[1].y), Side.LEFT),
            Note(last, f"{2 * count} отв. під анкери {thread}"),
        ),
        caption="Отвори в перекритті (вигляд знизу)" if unit.hung else "План фундаменту",
        overview=True,
    )


def _installed(unit: Site, depth: float) -> Assembly:
    at, (first, last, rear) = unit.assembly.features, unit.anchors
    places = [(x, y) for x in unit.straps.places for y in (first.y, rear.y)]
    edge, floor, sign, thread = round_up(1.5 * depth, 50), first.z, unit.sign, unit.straps.anchor
    start, end = sorted((floor - sign * depth, floor + sign))
    bores = Prism(Z, shapely.MultiPolygon([disc(thread.diameter / 2, *place) for place in places]), start, end)
    outline = shapely.box(first.x - edge, first.y - edge, last.x + edge, rear.y + edge)
    bottom, top = sorted((floor - sign * (edge + 50), floor))
    slab = Part("slab", "Основа", _CONCRETE, (Prism(Z, outline, bottom, top, (bores,), pen=Pen.THIN),))
    joints = [Joint((x, y, floor), (0, 0, sign), unit.straps.thickness) for x, y in places]
    stud = Part("stud", "Анкер", STEEL, shank(thread, -depth, unit.straps.thickness + 1.7 * thread.diameter))
    entries = (
        entry(unit.assembly),
        entry(slab),
        entry(stud, (joint.at(0) for joint in joints)),
        *nuts_and_washers(thread, joints),
    )
    return Assembly("installed", "", entries, at)


def _row_of_sections(unit: Site, foundation: Assembly, count: int) -> View:
    """The foundations of all the sections."""
    (low, high), first = unit.assembly.extent, unit.assembly.features["anchor.first"]
    pitch = round_up(high[X] - low[X] + _SERVICE, 100)
    row = Assembly("row", "", (entry(foundation, (Placement((pitch * index, 0, 0)) for index in range(count))),))
    span = Span(first, replace(first, x=first.x + pitch * (count - 1)), Side.BELOW, pitches=count - 1)
    return View(row, TOP, (span,), caption="Розташування фундаментів секцій", overview=True)


def _loads(sheet: Worksheet) -> Panel:
    rows = [
        tabulated(name, sheet[key])
        for name, key in (
            ("Маса", "mass"),
            ("Маса з рідиною", "mounting.flooded_mass"),
            ("Вертикальне навантаження на основу", "mounting.load"),
            ("Те саме на передній анкер, у середньому", "mounting.front_load"),
            ("Те саме на задній анкер, у середньому", "mounting.rear_load"),
        )
    ]
    return characteristic("Навантаження", rows)


def condenser_requirements(fluid: Refrigerant, sections: int) -> list[str]:
    return [
        "Установити на рівному бетонному фундаменті; відхил від горизонталі не більше 1\u00a0мм на 1\u00a0м.",
        "Рідинну лінію вести з ухилом від апарата.",
        *(["Секції приєднати паралельно, кожну через свої запірні вентилі."] if sections > 1 else []),
        *flammable(fluid),
    ]


def flammable(fluid: Refrigerant) -> list[str]:
    return [f"{fluid.name} горючий: електроустаткування має бути придатним для нього."] if fluid.is_flammable else []
