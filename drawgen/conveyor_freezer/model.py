"""The freezer put together: an insulated casing round the conveyor's duct and the cooler's."""

from collections.abc import Iterator
from dataclasses import dataclass

import shapely

from calc.conveyor_freezer.conveyor import PIN
from calc.conveyor_freezer.cooler import depth
from calc.conveyor_freezer.ducts import FAN_ROOM, MARGIN, PARTITION
from calc.conveyor_freezer.sizing import Freezer
from calc.printing import decimal
from drawgen.conveyor_freezer.conveyor import STEEL, Track, conveyor_entries, hollow, mould, sprocket, square_tube
from drawgen.conveyor_freezer.cooler import Cooler, build_cooler
from drawgen.model.assembly import Assembly, Entry, Material, Part, bought, entry, sheet_of
from drawgen.model.fan import FanUnit
from drawgen.model.fasteners import M10
from drawgen.model.prism import Prism, brick
from drawgen.model.space import Feature, Placement, X, Y, Z, disc, placed

_BASE, _SKIN, _FOAM = 100.0, 0.5, 40  # mm of the base's tubes and of a panel's skin; kg/m³


@dataclass(frozen=True)
class Model:
    assembly: Assembly
    track: Track
    cooler: Cooler
    frame: Placement  # the cooler's
    mould: Part
    sprocket: Part
    ground: float


def build_model(freezer: Freezer) -> Model:
    ring, ducts, track = freezer.ring, freezer.ring.ducts, Track(freezer)
    cooler, form, wheel, ground = (
        build_cooler(ring, freezer.vapour_main),
        mould(freezer),
        sprocket(freezer),
        -ring.wall - _BASE,
    )
    deep, spare = depth([len(ys) for ys in cooler.rows]), (ducts.channel[0] - ducts.face.length.mm) / 2
    if ducts.lengthwise:
        start = min((track.length + deep + FAN_ROOM) / 2, track.length) // 10 * 10
        frame = placed((start, ducts.inside[1] - spare, 0), (0, -1, 0), (1, 0, 0))
    else:
        frame = Placement((spare - ducts.end, ducts.inside[1] - ducts.plenum.mm, ducts.cargo[2] + PARTITION))
    blowing, axis = _fans(freezer, frame, deep, spare)
    entries = (
        entry(cooler.assembly, [frame]),
        *_casing(freezer, track),
        *conveyor_entries(track, form, wheel, ground),
        *blowing,
    )
    return Model(Assembly("freezer", "Апарат", entries, {"fan": axis}), track, cooler, frame, form, wheel, ground)


def _panel(key: str, name: str, solid: Prism) -> Part:
    thinnest, *sides = sorted(high - low for low, high in zip(*solid.extent, strict=True))
    stock = Material(
        f"Панель тришарова ППУ {decimal(thinnest)}", _FOAM + 2 * _SKIN * STEEL.density / thinnest, "nonmetal"
    )
    return Part(key, name, stock, (solid,), size=f"{sides[0]:.0f}×{sides[1]:.0f} мм")


def _casing(freezer: Freezer, track: Track) -> Iterator[Entry]:
    ducts, wall = freezer.ring.ducts, freezer.ring.wall
    (length, width, height), (front, back, ceiling), left = ducts.inside, ducts.cargo, -ducts.end
    right, high = left + length, freezer.conveyor.mould[2]
    xs, ys = (left - wall, right + wall), (-wall, width + wall)
    yield entry(
        _panel("floor", "Підлога і стеля", brick(xs, ys, (-wall, 0))), [Placement(), Placement((0, 0, height + wall))]
    )
    yield entry(
        _panel("side", "Стінка поздовжня", brick(xs, (-wall, 0), (0, height))),
        [Placement(), Placement((0, width + wall, 0))],
    )
    reach, end = track.chain_offset + 50, shapely.box(0, 0, width, height)
    windows = [
        shapely.box(track.middle - reach, z + PIN - high - 15, track.middle + reach, z + PIN + 20)
        for z in (track.levels[0], track.levels[-1])
    ]
    yield entry(
        _panel("loading_wall", "Стінка з вікнами", Prism(X, end - shapely.union_all(windows), left - wall, left))
    )
    y, tall = width - 750, min(height - 100, 1700)
    doorway = shapely.box(y, 50, y + 700, 50 + tall)
    yield entry(_panel("end", "Стінка торцева", Prism(X, end - doorway, right, right + wall)))
    if ducts.lengthwise:
        yield entry(_panel("partition", "Перегородка", brick((0, track.length), (back, back + PARTITION), (0, height))))
        if height >= ceiling + PARTITION:
            hood = shapely.box(0, ceiling, track.length, height) - shapely.box(2, ceiling + 2, track.length, height)
            yield entry(
                Part(
                    "hood",
                    "Екран",
                    sheet_of(STEEL, 2),
                    (Prism(Y, hood, front, back),),
                    size=f"{back - front:g}×{track.length + height - ceiling:g} мм",
                )
            )
    else:
        yield entry(
            _panel(
                "partition", "Перекриття", brick((left, right), (front, width - front), (ceiling, ceiling + PARTITION))
            )
        )
    yield entry(
        bought(
            "door",
            f"Двері теплоізольовані 700×{tall:g}",
            45,
            Prism(X, doorway, right, right + wall + 40, sectioned=False),
        )
    )
    beam = Part(
        "beam",
        "Балка основи",
        square_tube(_BASE, 4),
        (Prism(Y, hollow(_BASE, 4), *ys),),
        size=f"L = {ys[1] - ys[0]:g} мм",
    )
    count = int(length / 1500) + 1
    yield entry(beam, (Placement((left + length * step / count, 0, -wall - _BASE / 2)) for step in range(count + 1)))


def _fans(freezer: Freezer, frame: Placement, deep: float, spare: float) -> tuple[list[Entry], Feature]:
    """With their wall, the cooler's pan and the screen that keeps air from passing round it; and a fan's axis."""
    wall, face, (width, height) = freezer.ring.fans, freezer.ring.ducts.face, freezer.ring.ducts.channel
    unit, y, duct = (FanUnit(wall.fans, M10), -deep - 0.68 * FAN_ROOM, shapely.box(-spare, 0, width - spare, height))
    axes = [
        (width * (column + 0.5) / wall.columns - spare, height * (row + 0.5) / wall.rows)
        for row in range(wall.rows)
        for column in range(wall.columns)
    ]
    plate = Prism(Y, duct - shapely.MultiPolygon([disc(unit.opening / 2, *at) for at in axes]), y, y + 3)
    screen = Prism(Y, duct - shapely.box(0, MARGIN, face.length.mm, MARGIN + face.height), -deep - 3, -deep - 1)
    rim = shapely.box(40 - spare, -deep, width - spare - 40, 60)
    tray = Prism(Z, rim, 0, 2), Prism(Z, rim - rim.buffer(-2), 2, 60)
    size = f"{width:g}×{height:g} мм"
    parts = (
        Part("fan_wall", "Щит вентиляторів", sheet_of(STEEL, 3), (plate,), size=size),
        Part("screen", "Щит повітроохолоджувача", sheet_of(STEEL, 2), (screen,), size=size),
        Part("pan", "Піддон з підігрівом", sheet_of(STEEL, 2), tray, size=f"{width - 80:g}×{deep + 60:g}×60 мм"),
    )
    fans = entry(unit.fan(), (Placement((x, y, z)).within(frame) for x, z in axes))
    x, z = axes[wall.columns - 1 if freezer.ring.ducts.lengthwise else 0]  # the nearest to a section's eye
    return [*(entry(part, [frame]) for part in parts), fans], Feature(*frame((x, y, z)))
