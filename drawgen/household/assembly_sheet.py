"""The plan of the appliance's assembly drawing."""

from collections.abc import Iterator
from dataclasses import replace

from calc.household.cabinet import BOX_DEPTH, FEET, Cabinet
from calc.household.sizing import Appliance
from calc.printing import amount, tabulated
from calc.worksheet import Worksheet
from drawgen.drafting.annotations import Annotation, Breakout, Marker, Note, Side, Span, View, overall, positions
from drawgen.drafting.layout import Plan
from drawgen.drafting.register import Register
from drawgen.graphics.lettering import characteristic
from drawgen.graphics.shapes import Panel
from drawgen.household.cabinet_views import level_sections, middle, upright_section
from drawgen.household.model import Model
from drawgen.household.shell import seal_box
from drawgen.model.assembly import Assembly
from drawgen.model.space import FRONT, LEFT, REAR, Feature, X, Y, Z


def _seal_detail(subject: Assembly, cabinet: Cabinet, letter: str, *more: Annotation) -> View:
    one, x = cabinet.compartments[0], cabinet.width / 2
    z = seal_box(cabinet, one)[3]
    gap = Span(Feature(x, cabinet.door, z), Feature(x, cabinet.front, z), Side.ABOVE, reference=True)
    return View(
        subject,
        LEFT,
        (gap, *more),
        middle(cabinet),
        Feature(x, cabinet.front, z - 12, 38),
        letter=letter,
        least_scale=1,
    )


def _openings(cabinet: Cabinet, model: Model) -> Iterator[Breakout]:
    """Through each door, to the side of the evaporator where its pipes are."""
    for own in model.interiors:
        one, (low, high) = own.evaporator.compartment, sorted(port[2] for port in own.ports)
        y = cabinet.front + (one.depth.mm - BOX_DEPTH.mm + 2.5 if one.box else 4)
        yield Breakout(
            Feature(-30, y, max(low - 70, one.floor + 10)),
            Feature(0.45 * cabinet.width, y, min(high + 60, one.ceiling + 20)),
        )


def assembly_plan(appliance: Appliance, model: Model, sheet: Worksheet, register: Register) -> Plan:
    """A low cabinet leaves room for one view more, and a wide one may leave none for a section across."""
    extras = 0 if appliance.cabinet.width + appliance.cabinet.back > 1300 else 1
    plan = _plan(appliance, model, sheet, register, extras)
    if extras and appliance.cabinet.top > 1600:
        return plan
    return replace(plan, fuller=_plan(appliance, model, sheet, register, extras + 1))


def _plan(appliance: Appliance, model: Model, sheet: Worksheet, register: Register, extras: int) -> Plan:
    """The extras are the compartments cut across, then the niche enlarged."""
    subject, cabinet, x = model.assembly, appliance.cabinet, appliance.cabinet.width / 2

    def having(*stems: str) -> tuple[Annotation, ...]:
        return positions(*(key for key in subject.positions if key.startswith(stems)))

    levels = level_sections(subject, cabinet, "БВ"[:extras], reference=True)
    full = extras > len(levels)
    seal = _seal_detail(subject, cabinet, "БВГ"[len(levels)])
    in_niche = (*having("beam", "drier", "capillary", "compressor", "tray"),)
    niche = View(
        subject,
        REAR,
        in_niche,
        around=Feature(x, cabinet.rear, FEET + 130, 0.55 * cabinet.width + 20),
        letter="ВГД"[len(levels)],
    )
    section = upright_section(
        subject,
        cabinet,
        Marker(seal),
        overall(subject, Y, Side.BELOW),
        Span(Feature(x, 0, cabinet.top), Feature(x, cabinet.rear, cabinet.top), Side.ABOVE, reference=True),
        *having("body", "evaporator", "shelf", "cover", "gutter", "fan", "heater", "lamp", "sensor"),
        letter="А",
    )
    outside = (
        overall(subject, X, Side.BELOW),
        overall(subject, Z, Side.LEFT),
        *having("door", "controller", "foot", "hinge", "link", "crossover"),
    )
    front = View(
        subject, FRONT, (Marker(section), *map(Marker, levels), *outside), breakouts=tuple(_openings(cabinet, model))
    )
    rear = View(
        subject,
        REAR,
        (
            *([Marker(niche)] if full else in_niche),
            Span(Feature(0, 0, 0), "condenser.foot", Side.RIGHT),
            Span("condenser.foot", "condenser.head", Side.RIGHT, reference=True),
            Span(
                Feature(cabinet.width - 35, cabinet.rear - 40, 0),
                Feature(35, cabinet.rear - 40, 0),
                Side.BELOW,
                reference=True,
            ),
            Note("exchanger", "п. 3", sign="braze"),
            Note("capillary.coil", "п. 4"),
            *having("condenser", "spacer", "discharge", "suction"),
        ),
    )
    return Plan(
        register.drawing(subject),
        ("A1", "A0"),
        front,
        (section, rear),
        others=(*levels, seal, *([niche] if full else [])),
        characteristic=_characteristic(appliance, sheet),
        requirements=_requirements(appliance, sheet),
        largest_scale=0.4,
    )


def _characteristic(appliance: Appliance, sheet: Worksheet) -> Panel:
    values = [
        row
        for one in appliance.cabinet.compartments
        for row in (
            (f"Об’єм камери {one.number}", sheet[f"{one.key}.volume"]),
            (f"Температура в камері {one.number}", one.inputs.temperature),
        )
    ]
    values += [
        ("Температура в приміщенні", appliance.inputs.ambient.temperature),
        ("Холодопродуктивність компресора", sheet["compressor.capacity"]),
        ("Потужність компресора", sheet["compressor.power"]),
        ("Добове споживання під час зберігання", sheet["energy.storage"]),
    ]
    rows = [
        *(tabulated(*value) for value in values),
        ("Холодильний агент", appliance.cycle.fluid.name),
        ("Живлення", "230 В, 50 Гц"),
    ]
    return characteristic("Технічна характеристика", rows)


def _requirements(appliance: Appliance, sheet: Worksheet) -> tuple[str, ...]:
    flammable = " Агент горючий: на заправленому агрегаті не паяти." * appliance.cycle.fluid.is_flammable
    return (
        "Стики трубок паяти твердим припоєм; з алюмінієвими з’єднувати через "
        "перехідники. Трубки, що йдуть в ізоляції, не показано.",
        f"Капілярну трубку припаяти до всмоктувальної на довжині {appliance.capillary.exchanger.mm:g}\u00a0мм, "
        f"почавши за {1e3 * appliance.capillary.joints[0]:g}\u00a0мм від фільтра.",
        "Решту капілярної трубки згорнути в кільця без заломів.",
        "Отвори для трубок, злив із жолоба в лоток і кріплення випарника, нагрівача та траверси виконати за місцем.",
        f"Агрегат випробувати тиском {amount(sheet['strength.test_pressure'])}, вакуумувати і "
        f"заправити. Дозу агента встановити на дослідному зразку.{flammable}",
        "Ущільнювач має прилягати до шафи по всьому периметру.",
    )
