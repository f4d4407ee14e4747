"""The plan of a coil's subassembly drawing."""

from dataclasses import replace

from calc.printing import amount, decimal
from calc.worksheet import Worksheet
from drawgen.coil.circuiting import circuiting_scheme
from drawgen.coil.details import joint_mark, tube_and_fins, tube_pitches
from drawgen.coil.model import Coil
from drawgen.coil.pipework import CLEARANCE
from drawgen.drafting.annotations import Break, Breakout, Marker, Side, Span, View, overall, positions
from drawgen.drafting.layout import Plan
from drawgen.drafting.part_plans import GENERAL_TOLERANCES
from drawgen.drafting.register import Register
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
