"""The plans of a coil's parts: the fin, the bends and the headers."""

from collections.abc import Iterator
from dataclasses import replace

from calc.printing import decimal
from drawgen.coil.model import Coil
from drawgen.coil.pipework import HeaderParts, Pipework
from drawgen.drafting.annotations import Annotation, Marker, Note, Round, Side, Span, View
from drawgen.drafting.layout import Plan
from drawgen.drafting.part_plans import break_between, part_plan, sheet_plan
from drawgen.drafting.register import Register
from drawgen.model.assembly import Part
from drawgen.model.pipe import Pipe
from drawgen.model.plates import Plate
from drawgen.model.space import FRONT, LEFT, TOP, Feature


def part_plans(coil: Coil, register: Register) -> Iterator[Plan]:
    yield from (sheet_plan(sheet, register) for sheet in coil.tube_sheets)
    yield _fin_plan(coil, register)
    yield from (_bent_tube_plan(part, coil.pipework, register) for part in coil.bent_tubes)
    yield from (_header_plan(parts, body, register) for parts, body in coil.headers)


def _fin_plan(coil: Coil, register: Register) -> Plan:
    plan, form = sheet_plan(coil.fin, register), coil.fin.form
    assert isinstance(form, Plate)
    holes = form.holes[0]
    x, z, radius = holes.along.start, holes.across.start, holes.diameter / 2
    collar = View(
        plan.main.subject,
        TOP,
        (
            Span(Feature(x + radius, 0, z), Feature(x + radius, coil.collar, z), Side.RIGHT, suffix="±0,1"),
            Span(
                Feature(x - radius - form.thickness, coil.collar, z),
                Feature(x + radius + form.thickness, coil.collar, z),
                Side.ABOVE,
                "⌀",
                reference=True,
            ),
        ),
        Feature(x, 0, z),
        Feature(x, coil.collar / 2, z, 1.6 * radius + 2),
        letter="А",
    )
    below = View(plan.main.subject, TOP, (Marker(collar),), breaks=plan.main.breaks)
    return replace(
        plan,
        smallest_scale=0.41,  # over 1:2,5, where its figures crowd; a gathered one may still be 1:4
        below=below,
        others=(collar,),
        requirements=("Комірці витягнути без тріщин.", *plan.requirements),
    )


def _bent_tube_plan(part: Part, pipework: Pipework, register: Register) -> Plan:
    start, centre, half = part.features["start"], part.features["centre"], pipework.outer / 2
    bore = pipework.inner / 2
    annotations: list[Annotation] = [
        Span(Feature(0, 0, start.z - half), Feature(0, 0, start.z + half), Side.LEFT, "⌀", reference=True),
        Span(Feature(0, 0, start.z - bore), Feature(0, 0, start.z + bore), Side.LEFT, "⌀", reference=True),
        Span("start", Feature(centre.x, 0, start.z), Side.BELOW, reference=True),
        Note(Feature(0, 0, start.z - (half + bore) / 2), "Ra 6,3", "торці", "roughness"),
    ]
    if "crown" in part.features:
        annotations += [
            Span("start", "end", Side.RIGHT, suffix="±0,2"),
            Span("start", "crown", Side.BELOW),
            Round("centre", towards=(1, 0, 0.6)),
        ]
    else:
        annotations += [
            Span("start", "end", Side.RIGHT, suffix="±0,5"),
            Span("start", "end", Side.BELOW, suffix="±0,5"),
            Round("centre", towards=(1, 0, -1)),
        ]
    pipe = part.solids[0]
    assert isinstance(pipe, Pipe)
    view = View(part.alone(), FRONT, tuple(annotations), "start")
    notes = (f"Довжина заготовки {decimal(round(pipe.length))}\u00a0мм.", "Гофри і тріщини на згині не допускаються.")
    return part_plan(register.drawing(part), view, requirements=notes)


def _header_plan(parts: HeaderParts, body: Part, register: Register) -> Plan:
    pipe, holes, subject = parts.sizes.pipe, parts.holes, body.alone()
    outer, station, nozzle = pipe.outer / 2, parts.nozzle_station, parts.nozzle_hole / 2
    first, last, mouth = (
        Feature(holes.start, 0, 0, parts.hole / 2),
        Feature(holes.end, 0, 0),
        parts.nozzle_side * (outer**2 - nozzle**2) ** 0.5,
    )
    section = View(
        subject,
        LEFT,
        (
            Span(Feature(station, 0, -outer), Feature(station, 0, outer), Side.LEFT, "⌀", reference=True),
            Span(
                Feature(station, -nozzle, mouth),
                Feature(station, nozzle, mouth),
                Side.ABOVE if mouth > 0 else Side.BELOW,
                "⌀",
                "H12",
            ),
            Span(
                Feature(station, -pipe.bore / 2, 0),
                Feature(station, pipe.bore / 2, 0),
                Side.BELOW if mouth > 0 else Side.ABOVE,
                "⌀",
                reference=True,
            ),
        ),
        Feature(station, 0, 0),
        letter="А",
    )
    start, end = Feature(0, 0, -outer), Feature(parts.length, 0, -outer)
    annotations = (
        Span(start, first, Side.BELOW),
        Span(first, last, Side.BELOW, suffix="±0,5", pitches=holes.count - 1),
        Span(start, end, Side.BELOW),
        Span(Feature(0 if parts.nozzle_at_start else parts.length, 0, 0), Feature(station, 0, 0), Side.ABOVE),
        Round(first, holes.count, "H12"),
        Note(Feature(parts.length, 0, outer / 2), "Ra 6,3", "торці й отвори", "roughness"),
        Marker(section),
    )
    view = View(subject, FRONT, annotations, breaks=break_between(holes.start + 2 * outer, holes.end - 2 * outer))
    return replace(
        part_plan(register.drawing(body), view, requirements=("Задирки і стружку видалити.",)), others=(section,)
    )
