"""The plans of the body's and the doors' drawings."""

from calc.household.cabinet import LINER, SHELL, Cabinet
from drawgen.drafting.annotations import Annotation, Break, Marker, Side, Span, View, overall, positions
from drawgen.drafting.layout import Plan
from drawgen.drafting.part_plans import GENERAL_TOLERANCES
from drawgen.drafting.register import Register
from drawgen.household.cabinet_views import level_sections, middle, room_sizes
from drawgen.household.shell import door_span, seal_box
from drawgen.model.assembly import Assembly
from drawgen.model.space import FRONT, LEFT, REAR, Feature, X, Y, Z


def body_plan(cabinet: Cabinet, body: Assembly, register: Register) -> Plan:
    levels = level_sections(body, cabinet, "БВ", reference=False)
    top, x = cabinet.compartments[0], cabinet.width / 2
    corner = Feature(
        x, cabinet.rear - top.wall.thickness / 2, cabinet.top - top.wall.thickness / 2, 0.9 * top.wall.thickness + 10
    )
    foam = Span(
        Feature(x, corner.y - 0.6 * corner.radius, top.ceiling + LINER),
        Feature(x, corner.y - 0.6 * corner.radius, cabinet.top - SHELL),
        Side.RIGHT,
    )
    layers = View(body, LEFT, (foam, *positions("shell", "foam", "liner_1")), middle(cabinet), corner, letter="Г")
    rooms: tuple[Annotation, ...] = (
        *room_sizes(cabinet, reference=False),
        overall(body, Y, Side.BELOW),
        Marker(layers),
    )
    section = View(
        body,
        LEFT,
        (*rooms, *positions(*(f"liner_{one.number}" for one in cabinet.compartments[1:]))),
        middle(cabinet),
        letter="А",
    )
    front = View(
        body,
        FRONT,
        (
            Marker(section),
            *map(Marker, levels),
            overall(body, X, Side.BELOW),
            overall(body, Z, Side.LEFT),
            *positions("face"),
        ),
    )
    requirements = (
        "Стики перед заливанням ущільнити. Пінополіуретан заливати у формі; порожнини в ньому не допускаються.",
        GENERAL_TOLERANCES,
    )
    return Plan(
        register.drawing(body),
        ("A3", "A2", "A1"),
        front,
        (section,),
        others=(*levels, layers),
        requirements=requirements,
        smallest_scale=0.1,
        largest_scale=0.25,
    )


def door_plan(cabinet: Cabinet, number: int, door: Assembly, register: Register) -> Plan:
    one, x = cabinet.compartments[number - 1], cabinet.width / 2
    (low, high), (left, bottom, right, top) = door_span(cabinet, one), seal_box(cabinet, one)
    breaks = (Break(Z, low + 200, 850), Break(Z, 1250, high - 200)) if high - low > 1500 else ()
    edge = Feature(x, cabinet.door - 12, top - 5, 42)
    seal = Span(Feature(x, cabinet.door, top), Feature(x, cabinet.front, top), Side.ABOVE, reference=True)
    detail = View(
        door, LEFT, (seal, *positions("lining", "seal", "magnet")), middle(cabinet), edge, letter="Б", least_scale=1
    )
    thickness = Span(Feature(x, 0, low), Feature(x, cabinet.door, low), Side.BELOW)
    section = View(
        door, LEFT, (Marker(detail), thickness, *positions("door_foam")), middle(cabinet), breaks=breaks, letter="А"
    )
    front = View(
        door,
        FRONT,
        (Marker(section), overall(door, X, Side.BELOW), overall(door, Z, Side.LEFT), *positions("panel", "handle")),
        breaks=breaks,
    )
    y = cabinet.front
    spans = (
        Span(Feature(left, y, bottom), Feature(right, y, bottom), Side.BELOW),
        Span(Feature(left, y, bottom), Feature(left, y, top), Side.RIGHT),
        Span(Feature(left, y, low), Feature(left, y, bottom), Side.RIGHT),
    )
    requirements = ("Кути ущільнювача зварити. Порожнини в ізоляції не допускаються.", GENERAL_TOLERANCES)
    return Plan(
        register.drawing(door),
        ("A3", "A2"),
        front,
        (section, View(door, REAR, spans, breaks=breaks)),
        others=(detail,),
        requirements=requirements,
        smallest_scale=0.1,
        largest_scale=0.25,
    )
