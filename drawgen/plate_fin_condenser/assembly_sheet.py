"""The plans of the plate-fin condenser's assembly drawing, and of its place on site."""

from dataclasses import replace

from calc.plate_fin_condenser.sizing import PlateFinCondenser
from calc.printing import amount, tabulated
from calc.worksheet import Worksheet
from drawgen.drafting.annotations import HoleAxis, Marker, Note, Round, Side, Span, View, overall, positions
from drawgen.drafting.layout import Plan
from drawgen.drafting.part_plans import GENERAL_TOLERANCES
from drawgen.drafting.register import Register
from drawgen.exchanger.nozzles import nozzle_letters, nozzle_table, one_of
from drawgen.exchanger.site import Site
from drawgen.graphics.lettering import characteristic
from drawgen.graphics.shapes import Panel
from drawgen.model.assembly import Assembly
from drawgen.model.space import FRONT, LEFT, TOP, Feature, X, Y, Z
from drawgen.plate_fin_condenser.details import corrugation, stack_corner, stack_section
from drawgen.plate_fin_condenser.model import Apparatus
from drawgen.plate_fin_condenser.passes import pass_scheme


def _water_heights(apparatus: Apparatus) -> tuple[Span, Span]:
    return (
        Span("anchor.first", "water_in.nozzle", Side.RIGHT if apparatus.ends_at_right else Side.LEFT, reference=True),
        Span("anchor.first", "water_out.nozzle", Side.LEFT, reference=True),
    )


_REFRIGERANT_HEIGHTS = (
    Span("anchor.first", "liquid.nozzle", Side.RIGHT, reference=True),
    Span("anchor.first", "vapour.nozzle", Side.RIGHT, reference=True),
)


def site(apparatus: Apparatus) -> Site:
    in_front = (
        *_water_heights(apparatus),
        Span("water_out.nozzle", "anchor.first", Side.BELOW, reference=True),
        Span("water_out.nozzle", "vapour.nozzle", Side.ABOVE, reference=True),
    )
    at_side = (*_REFRIGERANT_HEIGHTS, Span("anchor.first", "liquid.nozzle", Side.BELOW, reference=True))
    return Site(
        apparatus.assembly, apparatus.straps, False, apparatus.core.sections, apparatus.nozzles, in_front, at_side
    )


def _stack(apparatus: Apparatus) -> Assembly:
    """The elements alone, so that a section shows nothing that lies behind it."""
    return Assembly("stack", "", apparatus.assembly.entries[:1])


def _partition_heights(apparatus: Apparatus, kind: str) -> list[Span]:
    """From the foot of the core to the middle of each; the right refrigerant header's lie behind the left one's."""
    spans = []
    for header in (header for header in apparatus.headers if header.kind == kind):
        side = Side.LEFT if header.key in ("water_header_left", "refrigerant_header_right") else Side.RIGHT
        for station in header.partitions:
            x, y, z = header.placement((station, 0, 0))
            spans.append(Span(Feature(x, y, 0), Feature(x, y, z), side))
    return spans


def _sections(apparatus: Apparatus) -> tuple[View, View, View, View]:
    """Along the water's headers, across the left header of the refrigerant, and the two details of the layers."""
    subject, core = apparatus.assembly, apparatus.core
    keys, at = subject.positions, subject.features
    inner: list[str] = [key for key in ("water_partition", "water_cap") if key in keys]
    along = View(
        subject,
        FRONT,
        (*_partition_heights(apparatus, "water"), *positions(*inner)),
        Feature(0, core.width / 2, 0),
        letter="Д",
    )
    inner = [key for key in ("refrigerant_partition", "refrigerant_cap", "vapour_nozzle") if key in keys]
    across = View(
        subject,
        LEFT,
        (*_partition_heights(apparatus, "refrigerant"), *positions(*inner)),
        at["vapour.nozzle"],
        letter="Е",
    )
    seam = Feature(core.length / 2, core.width - core.inputs.bar_width.mm / 2, 5)
    return (
        along,
        across,
        stack_corner(_stack(apparatus), core, "И", Note(seam, "ГОСТ 19249-73", sign="braze")),
        corrugation(_stack(apparatus), core, "К"),
    )


def assembly_plan(condenser: PlateFinCondenser, apparatus: Apparatus, sheet: Worksheet, register: Register) -> Plan:
    subject, core, feet = apparatus.assembly, apparatus.core, apparatus.straps.places
    at, (along, across, corner, fins) = subject.features, _sections(apparatus)
    stack = stack_section(_stack(apparatus), core, core.height, "Ж", Marker(corner), Marker(fins))
    side_header = Feature(at["vapour.nozzle"].x + condenser.side_header.outer / 2, 0, 0.45 * core.height)
    joint = [Note(Feature(0.62 * core.length, 0, core.element_height), "С2", sign="weld")] if core.elements > 1 else []
    front = View(
        subject,
        FRONT,
        (
            Marker(across),
            Marker(stack),
            overall(subject, X, Side.BELOW),
            overall(subject, Z, Side.RIGHT),
            Span("core.start", "core.end", Side.ABOVE, reference=True),
            Span(Feature(core.length, 0, 0), "core.end", Side.RIGHT, reference=True),
            Span("anchor.first", "anchor.last", Side.BELOW, suffix="±2", pitches=feet.count - 1),
            Span(Feature(0, 0, 0), "anchor.first", Side.BELOW),
            Span("core.start", "vapour.nozzle", Side.ABOVE),
            *(HoleAxis(replace(at["anchor.first"], x=x)) for x in feet),
            *_water_heights(apparatus),
            *nozzle_letters(apparatus.nozzles),
            Note(side_header, "Т1", sign="weld"),
            *joint,
            *positions("element", "foot", "water_nozzle", *(header.key for header in apparatus.headers)),
        ),
    )
    side = View(
        subject,
        LEFT,
        (
            overall(subject, Y, Side.BELOW),
            Span("anchor.first", "anchor.rear", Side.BELOW, suffix="±2"),
            HoleAxis("anchor.first"),
            HoleAxis("anchor.rear"),
            *_REFRIGERANT_HEIGHTS,
            Span("water_out.nozzle", "vapour.nozzle", Side.ABOVE, reference=True),
            *positions("liquid_nozzle"),
        ),
    )
    width = Span(
        Feature(core.length, 0, core.height), Feature(core.length, core.width, core.height), Side.RIGHT, reference=True
    )
    top = View(subject, TOP, (Marker(along), width, Round("anchor.rear", 2 * feet.count, reference=True)))
    return Plan(
        register.drawing(subject),
        ("A1", "A0"),
        front,
        (side,),
        top,
        (along, across, stack, corner, fins),
        panels=(nozzle_table(apparatus.nozzles), pass_scheme(core)),
        characteristic=_characteristic(condenser, sheet),
        requirements=_requirements(apparatus, sheet),
        largest_scale=0.5,
    )


def _characteristic(condenser: PlateFinCondenser, sheet: Worksheet) -> Panel:
    values = (
        ("Теплове навантаження", condenser.cycle.condenser_duty),
        ("Температура конденсації", condenser.inputs.cycle.condensing),
        ("Температура води на вході", condenser.inputs.water.inlet),
        ("Витрата води", sheet["water.mass_flow"]),
        ("Поверхня теплообміну з боку агента", sheet["core.refrigerant_area"]),
        ("Гідравлічний опір з боку води", sheet["water.pressure_drop"]),
        ("Тиск розрахунковий агента", sheet["strength.design_pressure"]),
        ("Тиск розрахунковий води", sheet["water.design_pressure"]),
    )
    rows = [("Холодильний агент", condenser.cycle.fluid.name), *(tabulated(*value) for value in values)]
    if condenser.core.sections > 1:
        rows.insert(1, ("Кількість секцій (показники наведено для всіх разом)", str(condenser.core.sections)))
    return characteristic("Технічна характеристика", rows)


def _requirements(apparatus: Apparatus, sheet: Worksheet) -> tuple[str, ...]:
    core = apparatus.core
    standard = {"aluminium": "; шви за ГОСТ\u00a014806-80", "steel": "; шви за ГОСТ\u00a014771-76"}.get(
        core.inputs.material, ""
    )
    return (
        *one_of(core.sections, "однієї секції"),
        *(["Пакети зварити між собою по периметру покривних листів."] if core.elements > 1 else []),
        f"Колектори, денця, патрубки та опори приварити в захисному газі, не перегріваючи паяних швів{standard}. "
        "Шви колекторів, "
        "денець і патрубків – з повним проваром; катет решти – за меншою товщиною.",
        *(
            [
                "Перегородки виставити за місцем, посередині брусків, і приварити до пакета й колектора "
                "суцільним швом. На Е–Е ліворуч – розміри для правого колектора."
            ]
            if core.passes > 1
            else []
        ),
        f"Порожнини випробувати на міцність по черзі: агента – тиском {amount(sheet['strength.test_pressure'])}, "
        f"води – {amount(sheet['water.test_pressure'])}. Течі й перетікання не допускаються.",
        "Порожнину агента осушити, патрубки заглушити. Стропувати м’якими стропами під пакет.",
        GENERAL_TOLERANCES,
    )
