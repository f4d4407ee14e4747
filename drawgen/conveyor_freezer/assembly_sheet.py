"""The plan of the freezer's assembly drawing: its long, level and cross sections, with the air's way."""

from collections.abc import Iterator
from dataclasses import replace

from calc.conveyor_freezer.ducts import PARTITION
from calc.conveyor_freezer.sizing import Freezer
from calc.printing import amount, tabulated
from calc.worksheet import Worksheet
from drawgen.conveyor_freezer.model import Model
from drawgen.drafting.annotations import Annotation, Draught, Marker, Note, Side, Span, View, overall, positions
from drawgen.drafting.layout import Plan
from drawgen.drafting.register import Register
from drawgen.graphics.lettering import characteristic
from drawgen.model.space import FRONT, LEFT, TOP, Feature, X, Y, Z


def _air_path(freezer: Freezer, model: Model) -> Iterator[Draught]:
    """In the section that shows the whole ring."""
    ducts, length = freezer.ring.ducts, model.track.length
    (_, width, height), (_, back, ceiling), half = ducts.inside, ducts.cargo, ducts.plenum.mm / 2
    if ducts.lengthwise:
        lane = (back + PARTITION + width) / 2
        yield from (
            Draught(Feature(-half, back + 0.3 * (width - back), 0), (0, -1, 0)),
            Draught(Feature(length + half, back + 0.3 * (width - back), 0), (0, 1, 0)),
        )
        yield from (Draught(Feature(x, lane, 0), (-1, 0, 0)) for x in (length - 100, 100))
    else:
        yield from (
            Draught(Feature(0, half, ceiling), (0, 0, -1)),
            Draught(Feature(0, width - half, ceiling), (0, 0, 1)),
        )
        for y in (half, width - half):
            yield from (
                Draught(Feature(0, y, ceiling / 3), (0, 1, 0)),
                Draught(Feature(0, y, (ceiling + 2 * height) / 3), (0, -1, 0)),
            )


def ring_view(freezer: Freezer, model: Model, *more: Annotation, letter: str = "") -> View:
    fan = model.assembly.features["fan"]
    direction, at = (
        (TOP, Feature(0, 0, fan.z + 1)) if freezer.ring.ducts.lengthwise else (LEFT, Feature(fan.x - 1, 0, 0))
    )
    return View(model.assembly, direction, (*_air_path(freezer, model), *more), at, letter=letter)


def assembly_plan(freezer: Freezer, model: Model, sheet: Worksheet, register: Register) -> Plan:
    subject, track, ducts, wall = model.assembly, model.track, freezer.ring.ducts, freezer.ring.wall
    (length, width, height), left, y, fan = ducts.inside, -ducts.end, track.middle, subject.features["fan"]
    first, last, top = track.levels[0], track.levels[-1], height + wall
    in_ring = positions("cooler", "fan", "fan_wall", "screen", "partition", "side")
    across: tuple[Annotation, ...] = (
        overall(subject, Y, Side.BELOW),
        Span(Feature(0, ducts.cargo[0], height), Feature(0, ducts.cargo[1], height), Side.ABOVE, reference=True),
        Span(Feature(0, y - track.chain_offset, last), Feature(0, y + track.chain_offset, last), Side.ABOVE),
        Span(Feature(0, 0, 0), Feature(0, 0, height), Side.RIGHT, reference=True),
        Span(Feature(0, width, model.ground), fan, Side.LEFT, reference=True),
        *positions("guide", "post", "bearing"),
    )
    along: tuple[Annotation, ...] = (
        Span(Feature(left, width, 0), Feature(left + length, width, 0), Side.ABOVE, reference=True),
        *positions("outer_guide"),
    )
    if ducts.lengthwise:
        level = ring_view(
            freezer,
            model,
            *along,
            *in_ring,
            *positions("pan", "door"),
            Span(Feature(left, width, 0), fan, Side.ABOVE),
            letter="Б",
        )
        cross = View(subject, LEFT, across, Feature(max(fan.x - 600, 150), 0, 0), letter="В")
    else:
        level = View(subject, TOP, along, Feature(0, 0, last + 40), letter="Б")
        cross = ring_view(freezer, model, *across, *in_ring, *positions("pan"), letter="В")
    cut = Feature(0, y - freezer.conveyor.mould[0] / 2 + freezer.conveyor.block.length.mm / 2, 0)
    turn = _turn(freezer, model, cut)
    long = View(
        subject,
        FRONT,
        (
            *map(Marker, (level, cross, turn)),
            overall(subject, X, Side.BELOW),
            overall(subject, Z, Side.LEFT),
            Span(Feature(left - wall, y, top), Feature(left + length + wall, y, top), Side.ABOVE, reference=True),
            Span(Feature(0, y, last), Feature(track.length, y, last), Side.ABOVE),
            Span(Feature(track.station, y, first), Feature(0, y, first), Side.BELOW),
            Span(
                Feature(track.length, y, first),
                Feature(track.length, y, last),
                Side.RIGHT,
                pitches=len(track.levels) - 1,
                reference=True,
            ),
            Span(Feature(track.length, y, 0), Feature(track.length, y, first), Side.RIGHT),
            Span(Feature(left, y, height), Feature(left, y, top), Side.RIGHT, reference=True),
            Note(Feature((track.station + left - wall) / 2, y, last + 12), "Завантаження"),
            Note(Feature((track.station + left - wall) / 2, y, first + 12), "Вивантаження"),
            *positions(
                "floor",
                "loading_wall",
                "end",
                "beam",
                "leg",
                "tie",
                *([] if ducts.lengthwise else ["door"]),
                "drive",
                *(["hood"] if "hood" in subject.positions else []),
            ),
        ),
        cut,
        letter="А",
    )
    level = replace(level, annotations=(*level.annotations, Marker(long)))
    plan = Plan(
        register.drawing(subject),
        ("A1", "A0"),
        long,
        (cross,),
        level,
        (turn,),
        characteristic=characteristic("Технічна характеристика", _characteristic(freezer, sheet)),
        requirements=(
            "Стики панелей ущільнити і захистити від пари з теплого боку. Вікна закрити гнучкими шторами.",
            "Зірочки обох ланцюгів виставити в одній фазі; ланцюги натягнути зсувом зірочок станції.",
            "Патрубки повітроохолоджувача і злив піддона вивести крізь стінку за місцем.",
            f"Повітроохолоджувач після монтажу випробувати тиском {amount(sheet['strength.test_pressure'])}.",
        ),
        largest_scale=0.1,
    )
    return replace(plan, fuller=_with_cooler_section(plan, freezer, model))


def _with_cooler_section(plan: Plan, freezer: Freezer, model: Model) -> Plan:
    """Along the cooler's duct, or across the cooler over the conveyor."""
    fan, lengthwise = model.assembly.features["fan"], freezer.ring.ducts.lengthwise
    ends = [
        Feature(*model.frame((0, y, model.cooler.levels[1])))
        for y in (model.cooler.rows[0][0], model.cooler.rows[-1][-1])
    ]
    if lengthwise:
        arrows = (Draught(Feature(x, 0, fan.z), (-1, 0, 0)) for x in (100, model.track.length - 100))
        spans = Span(ends[0], ends[1], Side.ABOVE, reference=True), Span(ends[1], fan, Side.ABOVE)
        view = View(model.assembly, FRONT, (*spans, *arrows), Feature(0, fan.y - 1, 0), letter="Д", largest_scale=0.05)
    else:
        view = View(model.assembly, FRONT, (), Feature(0, fan.y - 350, 0), letter="Д", largest_scale=0.05)
    (cross,) = plan.beside
    return replace(
        plan, beside=(replace(cross, annotations=(*cross.annotations, Marker(view))),), others=(view, *plan.others)
    )


def _turn(freezer: Freezer, model: Model, cut: Feature) -> View:
    """Moulds going round the lowest sprocket at the far end."""
    track, pitch = model.track, freezer.conveyor.pitch.mm
    x, z = track.length, track.levels[0]
    annotations: tuple[Annotation, ...] = (
        Span(Feature(x, cut.y, z), Feature(x, cut.y, z + 2 * track.radius), Side.RIGHT, reference=True),
        *positions("mould", "sprocket", "chain"),
    )
    return View(
        model.assembly,
        FRONT,
        annotations,
        cut,
        Feature(x - 0.3 * pitch, cut.y, z + track.radius, track.radius + 0.9 * pitch),
        letter="Г",
    )


def _characteristic(freezer: Freezer, sheet: Worksheet) -> list[tuple[str, str]]:
    inputs = freezer.inputs
    values = (
        ("Продуктивність", inputs.product.throughput),
        ("Маса блока", sheet["block.mass"]),
        ("Тривалість заморожування", sheet["block.freezing_time"]),
        ("Час перебування блока в апараті", sheet["conveyor.residence"]),
        ("Крок блок-форм", sheet["conveyor.pitch"]),
        ("Швидкість конвеєра", sheet["conveyor.speed"]),
        ("Температура повітря", inputs.air.temperature),
        ("Витрата повітря", sheet["air.volume_flow"]),
        ("Теплове навантаження", sheet["freezer.load"]),
        ("Поверхня повітроохолоджувача", sheet["cooler.area"]),
        ("Температура кипіння", inputs.cycle.evaporating),
    )
    return [*(tabulated(*value) for value in values), ("Холодильний агент", inputs.cycle.refrigerant)]
