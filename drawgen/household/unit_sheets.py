"""The plans of the condenser, the evaporators, their parts, and the compressor's outline."""

import math
from collections.abc import Iterator
from dataclasses import replace

from calc.household.grids import FIN_DEPTH, Grid
from calc.printing import amount, decimal, tabulated
from calc.worksheet import Worksheet
from drawgen.drafting.annotations import Annotation, Break, Marker, Note, Round, Side, Span, View, overall, positions
from drawgen.drafting.layout import Plan
from drawgen.drafting.part_plans import GENERAL_TOLERANCES, part_plan, sheet_plan
from drawgen.drafting.register import Register
from drawgen.graphics.lettering import characteristic, table
from drawgen.household.compressor import MOUNT_HOLE, MOUNTS, STRAP, STUBS, Outline
from drawgen.household.grids import GridModel
from drawgen.model.space import BOTTOM, FRONT, LEFT, Feature, X, Y, Z


def _breaks(grid: Grid) -> tuple[Break, ...]:
    """A long serpentine keeps four runs at each end."""
    return (Break(Z, 3.5 * grid.pitch, grid.height - 3.5 * grid.pitch),) if grid.runs > 12 else ()


def _runs(grid: Grid, *, reference: bool) -> Span:
    return Span(Feature(0, 0, 0), Feature(0, 0, grid.height), Side.LEFT, pitches=grid.runs - 1, reference=reference)


def grid_plans(model: GridModel, area: str, sheet: Worksheet, register: Register) -> Iterator[Plan]:
    """`area` is the name of its outer surface's value."""
    yield _grid_plan(model, area, sheet, register)
    yield _serpentine_plan(model, register)
    if model.plate:
        plan, grid = sheet_plan(model.plate, register), model.grid
        slot = Span(*(Feature(grid.pitch, 0, FIN_DEPTH / 2 + side * grid.tube.outer / 4) for side in (-1, 1)))  # type: ignore[arg-type]
        slotted = replace(
            plan, main=replace(plan.main, annotations=(*plan.main.annotations, replace(slot, side=Side.LEFT)))
        )
        yield slotted if grid.finning == "fins" else plan


def _grid_plan(model: GridModel, area: str, sheet: Worksheet, register: Register) -> Plan:
    grid, subject, ribs = model.grid, model.assembly, model.ribs
    tube, rib = (row.item.key for row in subject.entries)
    top, foot = grid.height + model.overhang, -model.overhang
    first = grid.pitch / 2 if grid.finning == "sheet" else ribs.start
    radius = 0.75 * FIN_DEPTH if grid.finning == "fins" else 2.2 * grid.tube.outer
    joint = {
        "wires": Note(Feature(0, grid.tube.outer / 2, 0), "п. 2"),
        "sheet": Note(Feature(0, grid.tube.outer / 2, 0), "п. 2", sign="braze"),
    }.get(grid.finning)
    cut = (
        Feature(ribs.start + ribs.pitch * (ribs.count // 2 - 0.5), 0, 0)
        if ribs.pitch
        else Feature(grid.width / 2 - 1, 0, 0)
    )
    inner: list[Annotation] = [Round(Feature(cut.x, 0, 0, grid.tube.outer / 2), reference=True), *filter(None, [joint])]
    detail = View(subject, LEFT, tuple(inner), cut, Feature(cut.x, 0, 0.2 * radius, radius), letter="Б")
    section = View(
        subject, LEFT, (Marker(detail), overall(subject, Y, Side.ABOVE)), cut, breaks=_breaks(grid), letter="А"
    )
    spans: list[Annotation] = [
        Marker(section),
        _runs(grid, reference=True),
        overall(subject, X, Side.BELOW),
        Span(Feature(grid.width - first, 0, foot), Feature(grid.width - first, 0, top), Side.RIGHT, reference=True),
        Span(Feature(first, 0, foot), Feature(0, 0, 0), Side.LEFT),
        Span(Feature(0, 0, grid.height), Feature(first, 0, top), Side.ABOVE),
        *positions(tube, rib),
    ]
    if ribs.count > 1:
        spans.append(Span(Feature(ribs.start, 0, top), Feature(ribs.end, 0, top), Side.ABOVE, pitches=ribs.count - 1))
    fixing = {
        "wires": "Дротини приварити з обох боків контактним зварюванням у кожному перехресті. Покриття – полімерне.",
        "sheet": "Змійовик припаяти до листа по всій довжині прямих ділянок.",
        "fins": "Згини з боку насадки сплющити до ширини пазів, ребра насадити крізь пази; трубу роздати тиском.",
    }[grid.finning]
    whole = "усіх полиць разом " * (grid.count > 1)
    requirements = (
        fixing,
        f"Випробувати на герметичність тиском {amount(sheet['strength.test_pressure'])}, осушити, кінці заглушити.",
        f"Зовнішня поверхня {whole}– {amount(sheet[area])}.",
        GENERAL_TOLERANCES,
    )
    front = View(subject, FRONT, tuple(spans), breaks=_breaks(grid))
    return Plan(
        register.drawing(subject),
        ("A3", "A2"),
        front,
        (section,),
        others=(detail,),
        requirements=requirements,
        smallest_scale=0.2,
        largest_scale=0.5,
    )


def _serpentine_plan(model: GridModel, register: Register) -> Plan:
    grid, half = model.grid, model.grid.pitch / 2
    bend = Feature(grid.width - half, 0, half, half)
    annotations = (
        _runs(grid, reference=False),
        Span(Feature(0, 0, 0), Feature(grid.width, 0, half), Side.BELOW),
        Span(Feature(0, 0, grid.height), Feature(grid.width - half, 0, grid.height), Side.ABOVE, reference=True),
        Round(bend, towards=(1, 0, -1)),
        Note(Feature(0.3 * grid.width, 0, grid.tube.outer / 2), f"⌀{grid.tube}*"),
    )
    length = grid.runs * grid.straight + (grid.runs - 1) * math.pi * half + grid.pitch
    requirements = (
        f"Розміри наведено по осі труби. Довжина розгортки {decimal(round(length), 6)}\u00a0мм.",
        "Овальність у згинах – не більше 15\u00a0%; гофри не допускаються.",
    )
    view = View(model.serpentine.alone(), FRONT, annotations, breaks=_breaks(grid))
    return part_plan(register.drawing(model.serpentine), view, requirements, 0.25)


def compressor_plan(outline: Outline, sheet: Worksheet, register: Register) -> Plan:
    part = outline.part()
    subject, stubs = part.alone(), {name: outline.stub(name) for name in STUBS}
    sole, (x, y) = Feature(0, 0, 0), MOUNTS[-1]
    letters = dict(zip(STUBS, "АБВ", strict=True))
    front = View(
        subject,
        FRONT,
        (
            overall(subject, X, Side.ABOVE),
            overall(subject, Z, Side.RIGHT),
            Span(Feature(x, 0, 0), stubs["suction"], Side.RIGHT),
            Span(Feature(-x, 0, 0), stubs["discharge"], Side.LEFT),
            Span(Feature(-x, 0, 0), stubs["process"], Side.LEFT),
            *(Note(stubs[name], letter, height=7) for name, letter in letters.items()),
        ),
    )
    side = View(
        subject,
        LEFT,
        (
            overall(subject, Y, Side.ABOVE),
            Span(Feature(0, -y, 0), Feature(0, -y, STRAP[1]), Side.RIGHT),
            Span(sole, stubs["discharge"], Side.BELOW),
            Span(sole, stubs["process"], Side.BELOW),
        ),
    )
    mounts = (
        Span(Feature(-x, -y, 0), Feature(x, -y, 0), Side.ABOVE),
        Span(Feature(x, -y, 0), Feature(x, y, 0), Side.RIGHT),
    )
    under = View(subject, BOTTOM, (*mounts, Round(Feature(-x, -y, 0, MOUNT_HOLE / 2), 4)), letter="Г")
    front = replace(front, annotations=(*front.annotations, Marker(under)))
    rows = [(letters[name], purpose, decimal(diameter)) for name, (purpose, diameter) in STUBS.items()]
    values = (
        ("Робочий об’єм", "displacement"),
        ("Холодопродуктивність", "capacity"),
        ("Споживана потужність", "power"),
    )
    identity = replace(
        register.document("mounting", "ГК", "Габаритне креслення компресора", part.mass), stem="compressor"
    )
    return Plan(
        identity,
        ("A3", "A2"),
        front,
        (side,),
        others=(under,),
        panels=(table("Патрубки", ("Позн.", "Призначення", "Діаметр, мм"), rows, (20, 60, 35), ragged=(1,)),),
        characteristic=characteristic(
            "Технічна характеристика", [tabulated(name, sheet[f"compressor.{key}"]) for name, key in values]
        ),
        requirements=(
            "Розміри оцінено за робочим об’ємом; уточнити за паспортом придбаного компресора.",
            "Установити на чотири гумові опори.",
        ),
    )
