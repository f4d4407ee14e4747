"""The cold store, worked in the order of its note. The plan grows until the stacks and the machines fit in it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calc.cold_store import layout, placing
from calc.cold_store.areas import floor_areas, list_chambers, shown
from calc.cold_store.climate import Climate, site_climate
from calc.cold_store.envelope import Envelope
from calc.cold_store.equipment import Model
from calc.cold_store.fabric import AISLE, GAP, Fabric
from calc.cold_store.gains import heat_gains
from calc.cold_store.goods import Chamber, chambers_of
from calc.cold_store.inputs import StoreInputs
from calc.cold_store.placing import Placed
from calc.cold_store.plan import Plan, Room
from calc.cold_store.plant import Plant, size_plant
from calc.initial_data import initial_data
from calc.messages import Message, refusal
from calc.printing import decimal, stated
from calc.worksheet import Scratch, Verbatim, Worksheet, chosen, known

GROUND = -1200.0  # mm: the floor is level with a lorry's
_MACHINE_SHARE = 0.05  # of the chambers' floor, to start from


@dataclass(frozen=True)
class Store:
    inputs: StoreInputs
    climate: Climate
    fabric: Fabric
    plant: Plant
    placed: list[Placed]
    short: list[Room]  # too small for what they must hold

    @property
    def plan(self) -> Plan:
        return self.fabric.plan


def size(sheet: Worksheet, inputs: StoreInputs, catalogue: Sequence[Model] = ()) -> Store:
    chambers, (pitch, span) = chambers_of(inputs), inputs.building.column_grid
    if inputs.building.machine_room:
        places = layout.as_placed(chambers, inputs.building)
        store = _work(sheet, inputs, chambers, places, catalogue)
        for room in (room for room in store.short if all(one.room is not room for one in store.placed)):
            key = f"{room.chamber.key}.bays" if room.chamber else "building.machine_room"
            raise refusal(key, "is too small for its equipment", "приміщення замале для свого устаткування")
        return store
    assert inputs.building.stack_height
    bay = pitch.value * span.value
    areas = floor_areas(Scratch(), chambers, inputs.building.stack_height)
    bays, machine = [math.ceil(area / bay - 1e-9) for area in areas], math.ceil(_MACHINE_SHARE * sum(areas) / bay)
    for _ in range(60):
        places = layout.automatic(chambers, bays, machine, (pitch.value, span.value))
        short = (
            _plan(Scratch(), inputs, chambers, places)[2] or _work(Scratch(), inputs, chambers, places, catalogue).short
        )
        if not short:
            return _work(sheet, inputs, chambers, places, catalogue)
        for room in short:
            if room.chamber:
                bays[room.number - 1] = round(room.area / bay) + 1
            else:
                machine = round(room.area / bay) + 1
    raise refusal(
        "building.column_grid",
        "no plan on this grid holds the equipment; widen it",
        "на цій сітці устаткування не вміщується; збільште її",
    )


def _plan(
    sheet: Worksheet, inputs: StoreInputs, chambers: Sequence[Chamber], places: list[layout.Place]
) -> tuple[Climate, Fabric, list[Room]]:
    """With the chambers that are too small for their goods."""
    building = inputs.building
    assert building.stack_height
    initial_data(sheet, inputs, "Потрібно спроєктувати одноповерховий холодильник і його холодильну установку.")
    list_chambers(sheet, chambers)
    climate = site_climate(sheet, inputs.site)
    floor_areas(sheet, chambers, building.stack_height)
    plan = Plan(places, (building.column_grid[0].mm, building.column_grid[1].mm))
    fabric = Fabric(plan, Envelope(Scratch(), plan, building, climate), building)
    return climate, fabric, _describe_plan(sheet, fabric)


def _work(
    sheet: Worksheet,
    inputs: StoreInputs,
    chambers: Sequence[Chamber],
    places: list[layout.Place],
    catalogue: Sequence[Model],
) -> Store:
    climate, fabric, short = _plan(sheet, inputs, chambers, places)
    plan = fabric.plan
    Envelope(sheet, plan, inputs.building, climate)
    heat_gains(sheet, fabric, climate)
    plant = size_plant(sheet, inputs, climate, chambers, catalogue)
    machines = placing.machines(fabric, plant)
    placed = [one for room in plan.chambers for one in placing.coolers(fabric, room, plant.coolers[room.number])]
    short += [room for room in plan.chambers if room not in short and all(one.room is not room for one in placed)]
    placed += [*(machines or ()), *placing.outdoors(fabric, plant, GROUND)]
    _check(sheet, inputs, chambers)
    _refuse_tall(inputs, placed)
    return Store(inputs, climate, fabric, plant, placed, short + ([] if machines else [plan.machine_room]))


def _describe_plan(sheet: Worksheet, fabric: Fabric) -> list[Room]:
    """Returns the chambers that are too small."""
    plan, building = fabric.plan, fabric.building
    sheet.section("Планування")
    length = sheet.keep("building.length", chosen("L", "", plan.length / 1e3, "м"))
    width = sheet.keep("building.width", chosen("B", "", plan.width / 1e3, "м"))
    how = (
        "Розташування приміщень задано."
        if building.machine_room
        else "Камери згруповано за температурою, від найхолодніших."
    )
    sheet.text(
        f"Кожне приміщення займає цілу кількість чарунок сітки колон (рисунок\u00a0<figure:plan>). {how} Усі камери "
        f"мають двері в коридор. Розміри будівлі в осях: {stated(length)}, {stated(width)}."
    )
    sheet.figure("plan", "Схема планування")
    sheet.step("building.area", "F", "Площа будівлі", length * width, "м²")
    cold, chambers = (
        sum(room.area for room in plan.rooms if room.kind in kinds) for kinds in (("chamber", "corridor"), ("chamber",))
    )
    contour = sheet.keep("building.cold_area", known("F_хол", "площа камер разом з коридорами", cold, "м²"))
    own = sheet.keep("building.chamber_area", known("ΣF_буд", "площа самих камер", chambers, "м²"))
    use = sheet.step("building.area_use", "η_х", "Коефіцієнт використання холодного контуру", own / contour)
    if building.machine_room:
        sheet.within(
            "building.area_use",
            Message("Chambers' share of the cold floor", "Частка камер у холодному контурі"),
            use,
            0.4,
            None,
        )
    sheet.text(
        f"Штабелі відступають на {decimal(GAP / 1e3)}\u00a0м від стін і колон; від дверей веде проїзд завширшки "
        f"{decimal(AISLE / 1e3)}\u00a0м. Площу штабелів $F_шт$ виміряно на плані."
    )
    short, stacked = [], False
    for room in plan.chambers:
        assert room.chamber and building.stack_height
        key, stowage = room.chamber.key, room.chamber.stowage
        sheet.keep(f"{key}.floor_area", known("F_буд", "", room.area, "м²"))
        enough = room.area >= sheet[f"{key}.floor_area_required"].value - 1e-6
        if stowage:
            area = sheet.keep(f"{key}.stack_area", known("F_шт", "", fabric.stacks(room).area / 1e6, "м²"))
            formula, sentence = area * building.stack_height * stowage, f"Дійсна місткість камери {room.number}"
            (sheet.quietly() if stacked else sheet).step(f"{key}.capacity", "G_д", sentence, formula, "т")
            enough, stacked = enough and area.value >= sheet[f"{key}.cargo_area"].value, True
        short += [] if enough else [room]
    numbers = ", ".join(str(room.number) for room in short)
    en, uk = (f"Chambers too small for their goods: {numbers}", f"Камери, замалі для свого вантажу: {numbers}")
    sheet.check(
        "building.areas",
        "error",
        not short,
        *((en, uk) if short else ("Every chamber holds its goods", "Усі камери вміщують свій вантаж")),
    )
    rows = [
        (
            str(room.number),
            Verbatim(room.name),
            decimal(room.area, 6),
            *(
                shown(sheet, f"chamber.{room.number}.{name}")
                for name in ("floor_area_required", "stack_area", "capacity")
            ),
        )
        for room in plan.rooms
    ]
    sheet.text("Приміщення наведено в таблиці\u00a0<table:rooms>.")
    sheet.table(
        "rooms", "Приміщення", ("№", "Найменування", "$F_буд$, м²", "$F′_буд$, м²", "$F_шт$, м²", "$G_д$, т"), rows
    )
    return short


def _refuse_tall(inputs: StoreInputs, placed: Sequence[Placed]) -> None:
    for model in (one.item.model for one in placed if one.room):
        if model.name and model.size[2] > inputs.building.height.mm:
            raise refusal(
                "plant.catalogue",
                f"{model.name} is {model.size[2]:g} mm high, which is more than the building",
                f"{model.name} має висоту {model.size[2]:g} мм, тобто вищий за приміщення",
            )


def _check(sheet: Worksheet, inputs: StoreInputs, chambers: Sequence[Chamber]) -> None:
    building = inputs.building
    assert building.stack_height
    if any(one.inputs.cooling == "air-cooler" and one.stowage for one in chambers):
        gap = known("", "", building.height.value - building.stack_height.value, "м")
        sheet.within(
            "building.headroom",
            Message("Room for air over the stacks", "Простір для повітря над штабелем"),
            gap,
            1,
            None,
        )
    if building.floor_heating == "none" and any(one.temperature.value < -3 for one in chambers):
        en = "Unheated ground under frozen chambers will freeze and heave"
        uk = "Ґрунт без обігріву під морозними камерами промерзне і здметься"
        sheet.check("building.floor_heating", "warning", False, en, uk)
    for one in chambers:
        point, last = one.product.freezing, one.product.temperatures[0]
        if one.inputs.stores and point is not None and one.temperature.value < point < one.arrival.value:
            en = f"Chamber {one.number} would freeze goods that come fresh: they freeze at {point:g} °C"
            uk = f"Камера {one.number} заморозить свіжий вантаж: він замерзає за {decimal(point)}\u00a0°С"
            sheet.check(f"{one.key}.freezing", "warning", False, en, uk)
        if one.final.value < last - 10:
            en = f"Chamber {one.number} is far colder than its product's enthalpies go, {last:g} °C"
            uk = f"Камера {one.number} набагато холодніша за межу таблиці ентальпій продукту, {decimal(last)}\u00a0°С"
            sheet.check(f"{one.key}.enthalpy_range", "warning", False, en, uk)
