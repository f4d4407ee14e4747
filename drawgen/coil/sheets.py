"""The plans of a coil's sheets: the subassembly and its parts."""

from collections.abc import Iterator
from dataclasses import replace

from calc.printing import amount, decimal
from calc.worksheet import Worksheet
from drawgen.coil.circuiting import circuiting_scheme
from drawgen.coil.details import joint_mark, tube_and_fins, tube_pitches
from drawgen.coil.model import Coil
from drawgen.coil.pipework import CLEARANCE, HeaderParts, Pipework
from drawgen.drafting.annotations import (
    Annotation,
    Break,
    Breakout,
    Marker,
    Note,
    Round,
    Side,
    Span,
    View,
    overall,
    positions,
)
from drawgen.drafting.layout import Plan
from drawgen.drafting.part_plans import GENERAL_TOLERANCES, break_between, part_plan, sheet_plan
from drawgen.drafting.register import Register
from drawgen.model.assembly import Part
from drawgen.model.pipe import Pipe
from drawgen.model.plates import Plate
from drawgen.model.space import FRONT, LEFT, RIGHT, TOP, Feature, X, Y


def subassembly_plan(coil: Coil, sheet: Worksheet, register: Register) -> Plan:
    subject, bundle = coil.assembly, coil.bundle
    at, keys = subject.features, list(subject.positions)
    kept = max(0.42 * bundle.height, 200)
    breaks = (Break(X, kept, bundle.length - kept),) if bundle.length > 2.6 * kept else ()
    fins = tube_and_fins(
        subject, coil, "А", Span("tube.top", "tube.end", Side.ABOVE), joint_mark(coil, "tube.joint", "С2")
    )
    axis, tube = at["front_header.axis"], at["tube.top"]
    size = max(tube.y - axis.y + coil.headers[0][0].sizes.pipe.outer, -axis.x + 20)
    header = View(
        subject,
        TOP,
        (
            Span("front_header.axis", Feature(0, tube.y, tube.z), Side.ABOVE),
            Span("front_header.axis", Feature(axis.x / 2, tube.y, tube.z), Side.LEFT),
            joint_mark(coil, "front_header.branch", "У17"),
            *positions("elbow"),
        ),
        "tube.top",
        Feature(0.75 * axis.x, (axis.y + tube.y) / 2, tube.z, 0.8 * size),
        letter="Б",
    )
    pitches = tube_pitches(subject, bundle, "Г", *positions("fin"))
    across = View(subject, LEFT, (Marker(pitches),), Feature(min(kept, bundle.length / 2) * 0.7, 0, 0), letter="В")
    caps = [key for key in keys if key.endswith(".cap")]
    headers = [] if bundle.rear_at_right else [body.key for _, body in coil.headers]  # one hides the other in front
    on_front = [key for key in keys if key not in ("fin", "elbow", *caps, *headers)]
    front = View(
        subject,
        FRONT,
        (
            Span("fins.start", "fins.end", Side.BELOW, suffix="±1"),
            overall(subject, X, Side.BELOW),
            Span("fins.end", "fins.top", Side.RIGHT, reference=True),
            Span("rear_header.nozzle", "front_header.nozzle", Side.LEFT, suffix="±2"),
            Span("front_header.nozzle", "front_header.axis", Side.ABOVE),
            Marker(across),
            *positions(*on_front),
        ),
        breaks=breaks,
    )
    side = View(
        subject,
        LEFT,
        (
            Span(
                "front_header.first_hole",
                "front_header.last_hole",
                Side.RIGHT,
                pitches=bundle.circuits - 1,
                reference=True,
            ),
            Span("front_header.bottom", "rear_header.bottom", Side.BELOW, suffix="±2"),
            overall(subject, Y, Side.BELOW),
            *positions(*headers),
        ),
    )
    top = View(
        subject,
        TOP,
        (Marker(fins), Marker(header), Span("fins.front", "fins.back", Side.RIGHT, reference=True), *positions(*caps)),
        breakouts=(end_breakout(coil),),
        breaks=breaks,
    )
    plan = Plan(
        register.drawing(subject),
        ("A1", "A0"),
        front,
        (side,),
        top,
        (across, fins, header, pitches),
        panels=(circuiting_scheme(bundle, *(parts.sizes.end for parts, _ in coil.headers)),),
        requirements=_requirements(coil, sheet),
        largest_scale=0.5,
    )
    far_end = View(subject, RIGHT, letter="Д")
    pointing = replace(front, annotations=(*front.annotations, Marker(far_end)))
    return replace(plan, fuller=replace(plan, main=pointing, others=(*plan.others, far_end)))


def end_breakout(coil: Coil, front: float = -70.0) -> Breakout:
    """Seen from above, it opens the right end of the top tubes, as far forward as `front`."""
    bundle, z = coil.bundle, coil.assembly.features["tube.top"].z
    return Breakout(
        Feature(bundle.length - min(0.3 * bundle.length, 220), front, z),
        Feature(bundle.length + 220, bundle.depth + 90, z),
    )


def _requirements(coil: Coil, sheet: Worksheet) -> tuple[str, ...]:
    inputs = coil.bundle.coil
    steel = inputs.tube_material == inputs.fin_material == "steel"
    pipework = coil.pipework
    joints = "Калачі, відводи, патрубки та денця приварити; зварні шви за ГОСТ\u00a016037-80."
    if pipework.brazed:
        filler = "мідно-фосфорним" if inputs.tube_material == "copper" else "алюмінієво-кремнієвим"
        joints = (
            f"На кінцях труб зробити розтруби ⌀{decimal(pipework.outer + CLEARANCE)} завглибшки "
            f"{decimal(pipework.socket)}\u00a0мм. Усі з’єднання паяти {filler} припоєм; шви за ГОСТ\u00a019249-73."
        )
    return (
        f"Ребра ({coil.bundle.fin_count}\u00a0шт.) насадити з кроком "
        f"{amount(inputs.fin_pitch)}; труби роздати до щільного прилягання комірців.",
        joints,
        f"Випробувати на міцність тиском {amount(sheet['strength.test_pressure'])} і на щільність тиском "
        f"{amount(sheet['strength.design_pressure'])}. Падіння тиску не допускається.",
        *(["Після випробувань оцинкувати зовні гарячим способом."] if steel else []),
        "Порожнину продути сухим азотом, патрубки заглушити.",
        GENERAL_TOLERANCES,
    )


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
        smallest_scale=0.4,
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
