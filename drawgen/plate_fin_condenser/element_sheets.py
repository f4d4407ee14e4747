"""The plans of the brazed element's drawing, and of the parts of a plate-fin condenser."""

import math
from collections.abc import Iterator
from dataclasses import replace

from calc.plate_fin_condenser.core import END_BAR, Core
from calc.printing import decimal
from drawgen.drafting.annotations import Annotation, Marker, Note, Round, Side, Span, View, positions
from drawgen.drafting.layout import Plan
from drawgen.drafting.part_plans import GENERAL_TOLERANCES, break_between, part_plan, sheet_plan
from drawgen.drafting.register import Register
from drawgen.model.assembly import Part
from drawgen.model.plates import SheetPart
from drawgen.model.space import FRONT, LEFT, TOP, Feature
from drawgen.plate_fin_condenser.details import corrugation, stack_corner, stack_section
from drawgen.plate_fin_condenser.element import Corrugation, Element, refrigerant_floor
from drawgen.plate_fin_condenser.headers import HeaderModel
from drawgen.plate_fin_condenser.model import Apparatus

_FILLERS = {"aluminium": "алюмінієво-кремнієвим", "copper": "мідно-фосфорним", "steel": "мідним"}


def element_plan(element: Element, register: Register) -> Plan:
    subject, core = element.assembly, element.core
    length, width, height, count = core.length, core.width, core.element_height, core.layers // core.elements
    seam = Feature(length / 2, width / 2, refrigerant_floor(core, 0))
    corner = stack_corner(subject, core, "Б", *positions("cover_plate", "water_bar", "rear_bar"))
    fins = corrugation(subject, core, "В", Note(seam, "ГОСТ 19249-73", sign="braze"), *positions("parting_plate"))
    lowest, highest = (Feature(length / 2, width, refrigerant_floor(core, layer)) for layer in (0, count - 1))
    pitch = [Span(lowest, highest, Side.LEFT, pitches=count - 1, reference=True)] if count > 1 else []
    stack = stack_section(subject, core, height, "А", Marker(corner), Marker(fins), *pitch)
    front = View(
        subject,
        FRONT,
        (
            Marker(stack),
            Span(Feature(0, 0, 0), Feature(length, 0, 0), Side.BELOW, suffix="±1"),
            Span(Feature(0, 0, 0), Feature(0, 0, height), Side.LEFT, reference=True),
        ),
    )
    side = View(subject, LEFT, (Span(Feature(0, 0, 0), Feature(0, width, 0), Side.BELOW, suffix="±0,5"),))
    ports = [
        Feature(x, 0, 0) for x in (0, END_BAR, END_BAR + core.port, length - END_BAR - core.port, length - END_BAR)
    ]
    hot = View(
        element.layers[0],
        TOP,
        (
            Span(ports[0], ports[1], Side.BELOW, reference=True),
            Span(ports[1], ports[2], Side.BELOW, suffix="±0,5"),
            Span(ports[3], ports[4], Side.BELOW, suffix="±0,5"),
            *positions("front_bar", "end_bar", "refrigerant_fin", "cross_distributor", "long_distributor"),
        ),
        caption="Шар холодильного агента",
    )
    cold = View(element.layers[1], TOP, positions("water_fin"), caption="Шар води")
    requirements = (
        f"Пакет скласти, починаючи з шару води; шарів кожного середовища – {count}.",
        "Розподільники вирізати з гофра шару агента; тонкі лінії показують напрям каналів.",
        f"Паяти в печі {_FILLERS[core.inputs.material]} припоєм, нанесеним на обидва боки "
        "листів, під притиском; шви за ГОСТ\u00a019249-73.",
        "Непропаї і заливання каналів припоєм не допускаються. Кожен шар перевірити на прохідність.",
        GENERAL_TOLERANCES,
    )
    others = (stack, hot, cold, corner, fins)
    return Plan(
        register.drawing(subject),
        ("A1", "A0"),
        front,
        (side,),
        None,
        others,
        requirements=requirements,
        largest_scale=1,
    )


def part_plans(apparatus: Apparatus, register: Register) -> Iterator[Plan]:
    element, parts = apparatus.element, {row.item.key: row.item for row in apparatus.assembly.entries}
    yield from (_plate_plan(plate, register) for plate in element.plates)
    yield from (_bar_plan(bar, register) for bar in element.bars)
    yield from (_fin_plan(part, wave, element.core, register) for part, wave in element.fins)
    for header in apparatus.headers:
        shell = parts[header.key]
        assert isinstance(shell, Part)
        yield _shell_plan(shell, header, register)
    yield sheet_plan(apparatus.straps.made, register)


def _plate_plan(plate: SheetPart, register: Register) -> Plan:
    subject, (_, (length, thickness, width)) = plate.part.alone(), plate.form.solid.extent
    origin, edge = Feature(0, 0, 0), Note(Feature(length, 0, 0.8 * width), "Ra 12,5", "крайки", "roughness")
    sizes = (
        Span(origin, Feature(length, 0, 0), Side.BELOW, suffix="±0,5"),
        Span(origin, Feature(0, 0, width), Side.LEFT, suffix="±0,3"),
    )
    main = View(subject, FRONT, (*sizes, edge), breaks=break_between(60, length - 60))
    end = View(subject, LEFT, (Span(origin, Feature(0, thickness, 0), Side.BELOW, reference=True),))
    notes = ("Вм’ятини і задирки не допускаються. Перед паянням знежирити.",)
    return replace(part_plan(register.drawing(plate.part), main, notes), beside=(end,))


def _bar_plan(bar: Part, register: Register) -> Plan:
    subject, (_, (length, width, height)) = bar.alone(), bar.solids[0].extent
    origin = Feature(0, 0, 0)
    rough = Note(Feature(length, 0, height / 2), "Ra 6,3", "усі грані", "roughness")
    main = View(
        subject, FRONT, (Span(origin, Feature(length, 0, 0), Side.BELOW), rough), breaks=break_between(15, length - 15)
    )
    sizes = (
        Span(origin, Feature(0, width, 0), Side.BELOW),
        Span(origin, Feature(0, 0, height), Side.RIGHT, suffix="±0,03"),
    )
    plan = part_plan(register.drawing(bar), main, ("Задирки не допускаються. Перед паянням знежирити.",), 1)
    return replace(plan, beside=(View(subject, LEFT, sizes),), largest_scale=2)


def _fin_plan(part: Part, wave: Corrugation, core: Core, register: Register) -> Plan:
    subject, length, half = part.alone(), part.solids[0].extent[1][0], wave.thickness / 2
    first, second, middle = wave.wall(2), wave.wall(3), wave.height / 2
    sizes = (
        Span(Feature(0, first - half, middle), Feature(0, second - half, middle), Side.ABOVE, suffix="±0,05"),
        Span(Feature(0, second, 0), Feature(0, second, wave.height), Side.LEFT, suffix="±0,03"),
        Span(Feature(0, first - half, middle), Feature(0, first + half, middle), Side.BELOW, reference=True),
    )
    centre = Feature(0, (first + second) / 2, middle, max(1.4 * wave.pitch, 0.9 * wave.height))
    detail = View(subject, LEFT, sizes, Feature(length / 2, 0, 0), centre, letter="А", least_scale=10)
    across = Span(Feature(0, 0, 0), Feature(0, wave.width, 0), Side.BELOW, pitches=wave.walls, reference=True)
    along = Span(Feature(0, 0, 0), Feature(length, 0, 0), Side.BELOW, suffix="±0,5")
    main = View(subject, FRONT, (along,), breaks=break_between(25, length - 25))
    strip = core.inputs.strip_length
    requirements = (
        *(
            [
                f"Гофри розсікти через кожні {decimal(strip.mm)}\u00a0мм; сусідні "
                f"ділянки зсунути на {decimal(wave.pitch / 2)}\u00a0мм."
            ]
            if strip
            else []
        ),
        f"Ширина розгортки {decimal(round(wave.profile.area / wave.thickness))}\u00a0мм.",
        "Тріщини і зім’яті гофри не допускаються. Перед паянням знежирити.",
    )
    plan = part_plan(register.drawing(part), main, requirements, 1)
    return replace(plan, beside=(View(subject, LEFT, (across, Marker(detail))),), others=(detail,), largest_scale=1)


def _shell_plan(shell: Part, header: HeaderModel, register: Register) -> Plan:
    subject, sizes, outer = shell.alone(), header.sizes, header.sizes.outer / 2
    start, end = Feature(0, 0, -outer), Feature(header.length, 0, -outer)
    annotations: list[Annotation] = [Span(start, end, Side.BELOW)]
    for branch, hole in zip(header.branches, header.holes, strict=True):
        centre = Feature(branch.station, -outer, 0, hole / 2)
        annotations += [Span(start, centre, Side.BELOW), Round(centre)]

    annotations.append(Note(Feature(header.length, 0, outer / 2), "Ra 12,5", "крайки", "roughness"))
    bore = sizes.bore / 2
    profile = (
        Span(Feature(0, 0, -bore), Feature(0, 0, bore), Side.LEFT, "⌀"),
        Span(Feature(0, 0, -outer), Feature(0, -outer, 0), Side.BELOW),
        Note(Feature(0, -0.707 * outer, 0.707 * outer), f"s{decimal(sizes.wall)}*"),
    )
    notes = (f"Ширина розгортки {decimal(round(math.pi * (sizes.bore + sizes.wall) / 2))}\u00a0мм.",)
    plan = part_plan(
        register.drawing(shell), View(subject, FRONT, tuple(annotations)), (*notes, "Гострі крайки притупити."), 0.25
    )
    return replace(plan, beside=(View(subject, LEFT, profile),), largest_scale=1)
