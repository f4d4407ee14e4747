"""The plans of the air cooler, the mould and the sprocket."""

from dataclasses import replace

from calc.conveyor_freezer.conveyor import LINK, PIN, PIN_LENGTH
from calc.conveyor_freezer.cooler import ACROSS, FIN, SECTION_HEAD, TUBE, Section, section_rows
from calc.conveyor_freezer.freezing import MOULD_WALL
from calc.conveyor_freezer.sizing import Freezer
from calc.printing import amount, decimal
from calc.worksheet import Worksheet
from drawgen.conveyor_freezer.conveyor import BORE, HUB, HUB_LENGTH, KEYWAY, ROLLER, TEETH_WIDTH, tip_diameter
from drawgen.conveyor_freezer.cooler import FIN_DIAMETER, LIQUID, Cooler, finned_piece
from drawgen.drafting.annotations import Annotation, Flow, Marker, Note, Round, Side, Span, View, overall, positions
from drawgen.drafting.layout import Plan
from drawgen.drafting.part_plans import GENERAL_TOLERANCES, break_between, part_plan
from drawgen.drafting.register import Register
from drawgen.graphics.lettering import table
from drawgen.graphics.shapes import Panel
from drawgen.model.assembly import Part
from drawgen.model.space import FRONT, LEFT, TOP, Feature, X, Y, Z


def section_table(freezer: Freezer, sheet: Worksheet, height: float) -> Panel:
    widths = [height * width for width in (6, 6.5, 7, 6, 6.5, 6.5, 11)]
    return table("Секції", SECTION_HEAD, section_rows(sheet, freezer.ring.sections), widths, ragged=(), height=height)


def _fins(section: Section) -> View:
    pitch, radius = section.pitch.mm, FIN_DIAMETER / 2
    spans = (
        Span(Feature(2 * pitch, 0, radius), Feature(3 * pitch, 0, radius), Side.ABOVE),
        Span(Feature(2 * pitch, 0, -radius), Feature(2 * pitch + FIN.mm, 0, -radius), Side.BELOW, reference=True),
        Span(Feature(3 * pitch, 0, -radius), Feature(3 * pitch, 0, radius), Side.RIGHT, "⌀"),
        Span(Feature(pitch, 0, -TUBE.outer / 2), Feature(pitch, 0, TUBE.outer / 2), Side.LEFT, "⌀", reference=True),
    )
    return View(
        finned_piece(section),
        FRONT,
        spans,
        Feature(0, 0, 0),
        Feature(2.5 * pitch, 0, 0, 48),
        least_scale=1,
        caption=f"Оребрення секції {section.number}",
    )


def cooler_plan(freezer: Freezer, cooler: Cooler, sheet: Worksheet, register: Register) -> Plan:
    subject, face, (low, high) = cooler.assembly, freezer.ring.ducts.face, cooler.levels
    length, first, inlet, outlet = (
        face.length.mm,
        cooler.rows[0][0],
        subject.features["inlet"],
        subject.features["outlet"],
    )
    breaks = break_between(900, length - 900) if length > 3000 else ()
    pitches = [
        Span(Feature(0, ys[0], high), Feature(0, ys[-1], high), Side.ABOVE, pitches=len(ys) - 1) for ys in cooler.rows
    ]
    pitches += [
        Span(Feature(0, before[-1], high), Feature(0, after[0], high), Side.ABOVE)
        for before, after in zip(cooler.rows, cooler.rows[1:], strict=False)
    ]
    inside: tuple[Annotation, ...] = (
        *pitches,
        Span(Feature(0, first, low), Feature(0, first, high), Side.LEFT, pitches=round(face.tubes.value) - 1),
        overall(subject, Y, Side.BELOW),
        Flow(Side.LEFT, (0, -1, 0), "Повітря"),
        Note(outlet, "Б", height=7),
        *positions(*(f"tube_{section.number}" for section in freezer.ring.sections)),
    )
    section = View(subject, LEFT, inside, Feature(min(length / 2 - 20, 500), 0, 0), letter="В")
    front = View(
        subject,
        FRONT,
        (
            Marker(section),
            overall(subject, X, Side.BELOW),
            overall(subject, Z, Side.LEFT),
            Span(Feature(0, 0, high), Feature(length, 0, high), Side.ABOVE, reference=True),
            Span("inlet", "outlet", Side.ABOVE),
            Span(Feature(inlet.x, 0, 2), "inlet", Side.LEFT),
            Span(Feature(outlet.x, 0, 2), "outlet", Side.RIGHT),
            Note(inlet, "А", height=7),
            Note(Feature(length + 31.5, 0, low + ACROSS.mm), "п. 2", sign="weld"),
            *positions("liquid_header", "vapour_header", "liquid_main", "vapour_main", "support", "tall_support"),
        ),
        breaks=breaks,
    )
    ports = [("А", "Вхід рідини від насоса", str(LIQUID)), ("Б", "Вихід парорідинної суміші", str(freezer.vapour_main))]
    requirements = (
        "Труби вварити в стояки, а стояки – в колектори суцільним швом з повним проваром.",
        "Між трубами через 1,5\u00a0м установити дистанційні гребінки.",
        "Ребра навити з натягом; секції оцинкувати гарячим способом. На видах ребра показано умовно, обрисом.",
        f"Випробувати на міцність тиском {amount(sheet['strength.test_pressure'])}, осушити, патрубки заглушити.",
        GENERAL_TOLERANCES,
    )
    panels = (
        table("Патрубки", ("Позн.", "Призначення", "Труба, мм"), ports, (20, 85, 35), ragged=(1,)),
        section_table(freezer, sheet, 3.5),
    )
    details = tuple(map(_fins, freezer.ring.sections))
    plan = Plan(
        register.drawing(subject),
        ("A2", "A1"),
        front,
        (section,),
        None,
        details,
        panels,
        requirements=requirements,
        smallest_scale=0.066,
        largest_scale=0.25,
    )
    return replace(plan, fuller=replace(plan, below=View(subject, TOP, breaks=breaks)))


def mould_plan(freezer: Freezer, mould: Part, register: Register) -> Plan:
    subject, wall, conveyor = mould.alone(), MOULD_WALL.mm, freezer.conveyor
    (length, width, height), cell = conveyor.mould, conveyor.block.length.mm
    left, right, floor = -length / 2, length / 2, PIN - height
    breaks = break_between(left + 140, left + cell - 140) if conveyor.cells == 1 else ()
    cross = View(
        subject,
        LEFT,
        (
            Span(Feature(0, -width / 2, floor), Feature(0, width / 2, floor), Side.BELOW, reference=True),
            Span(Feature(0, wall - width / 2, PIN), Feature(0, width / 2 - wall, PIN), Side.ABOVE),
            Span(Feature(0, -width / 2, floor + wall), Feature(0, -width / 2, PIN), Side.RIGHT),
            Note(Feature(0, width / 4, floor), f"s{decimal(wall)}*"),
        ),
        Feature(left + min(70, cell / 2), 0, 0),
        letter="А",
    )
    pin = (Feature(right + PIN_LENGTH, 0, z) for z in (-PIN / 2, PIN / 2))
    spans: list[Annotation] = [
        Marker(cross),
        overall(subject, X, Side.BELOW),
        Span(Feature(left, 0, floor), Feature(right, 0, floor), Side.BELOW, reference=conveyor.cells == 1),
        Span(Feature(left + wall, 0, PIN), Feature(left + wall + cell, 0, PIN), Side.ABOVE),
        Span(Feature(right, 0, PIN), Feature(right + PIN_LENGTH, 0, PIN / 2), Side.ABOVE),
        Span(next(pin), next(pin), Side.RIGHT, "⌀", "d11"),
        Span(Feature(left, 0, 0), Feature(left, 0, PIN), Side.LEFT),
    ]
    requirements = (
        *([f"Кількість однакових гнізд – {conveyor.cells}."] if conveyor.cells > 1 else []),
        "Кути зварити, шви всередині зачистити врівень. Цапфи з прутка тієї самої марки приварити співвісно.",
    )
    plan = part_plan(
        register.drawing(mould), View(subject, FRONT, tuple(spans), Feature(0, 0, 0), breaks=breaks), requirements, 0.25
    )
    return replace(plan, formats=("A3", "A2"), beside=(cross,), below=View(subject, TOP, breaks=breaks))


def sprocket_plan(freezer: Freezer, sprocket: Part, register: Register) -> Plan:
    subject, tip, face, conveyor = sprocket.alone(), tip_diameter(freezer) / 2, -TEETH_WIDTH / 2, freezer.conveyor
    end, key = face + HUB_LENGTH, BORE / 2 + KEYWAY[1]
    spans = (
        Span(Feature(0, face, tip), Feature(0, -face, tip), Side.ABOVE),
        Span(Feature(0, face, -tip), Feature(0, end, -HUB / 2), Side.BELOW),
        Span(Feature(0, end, -HUB / 2), Feature(0, end, HUB / 2), Side.LEFT, "⌀"),
        Span(Feature(0, end, -BORE / 2), Feature(0, end, BORE / 2), Side.LEFT, "⌀", "H7"),
        Note(Feature(0, 10, -BORE / 2), "Ra 1,6", sign="roughness"),
        Note(Feature(0, face, 0.8 * tip), "Ra 6,3", "вінець", "roughness"),
    )
    section = View(subject, LEFT, spans, Feature(0, 0, 0), letter="А")
    front = View(
        subject,
        FRONT,
        (
            Marker(section),
            Round(Feature(0, 0, 0, tip)),
            Span(Feature(-KEYWAY[0] / 2, 0, key), Feature(KEYWAY[0] / 2, 0, key), Side.ABOVE, suffix="Js9"),
            Span(Feature(0, 0, -BORE / 2), Feature(KEYWAY[0] / 2, 0, key), Side.RIGHT),
        ),
    )
    rows = [
        ("Крок ланцюга", decimal(LINK)),
        ("Діаметр ролика", decimal(ROLLER)),
        ("Кількість зубів", str(conveyor.teeth)),
        ("Ділильний діаметр", decimal(conveyor.rise)),
    ]
    plan = part_plan(register.drawing(sprocket), front, ("Профіль западин узгодити з придбаним ланцюгом.",), 0.25)
    return replace(
        plan, formats=("A3", "A2"), beside=(section,), panels=(table("", ("Параметр", "Значення"), rows, (55, 25)),)
    )
