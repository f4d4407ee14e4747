"""The tables of the store's sheets."""

from collections.abc import Iterable

from calc.cold_store.envelope import HEAD, KINDS
from calc.cold_store.equipment import Item
from calc.cold_store.plant import PIPE_HEAD
from calc.cold_store.sizing import Store
from calc.printing import decimal, figure, tabulated
from calc.worksheet import Verbatim, Worksheet
from drawgen.graphics.lettering import table
from drawgen.graphics.shapes import Panel

_INDICATORS = (
    ("Умовна місткість", "building.capacity"),
    ("Площа будівлі в осях", "building.area"),
    ("Площа камер і коридорів", "building.cold_area"),
    ("Коефіцієнт використання холодного контуру", "building.area_use"),
    ("Навантаження на охолоджувальні прилади", "building.load"),
    ("Холодопродуктивність компресорів", "plant.duty"),
    ("Електрична потужність компресорів", "plant.power"),
    ("Навантаження конденсаторів", "condenser.duty"),
)


def room_schedule(store: Store) -> Panel:
    rows = [
        (
            str(room.number),
            Verbatim(room.name),
            f"{store.fabric.clear(room).area / 1e6:.1f}".replace(".", ","),
            figure(room.chamber.temperature) if room.chamber else "–",
        )
        for room in store.plan.rooms
    ]
    return table(
        "Експлікація приміщень", ("Номер", "Найменування", "Площа, м²", "$t$, °С"), rows, (17, 90, 22, 18), ragged=(1,)
    )


def equipment_schedule(items: Iterable[Item]) -> Panel:
    rows = [(str(item.position), item.name, str(item.count), decimal(item.model.mass)) for item in items]
    return table(
        "Специфікація устаткування",
        ("Поз.", "Найменування", "Кільк.", "Маса од., кг"),
        rows,
        (15, 130, 17, 23),
        ragged=(1,),
    )


def enclosures(store: Store) -> Panel:
    envelope = store.fabric.envelope
    rows = [
        (row[0], KINDS[one.kind][1], *row[1:]) for one, row in zip(envelope.constructions, envelope.rows(), strict=True)
    ]
    return table(
        "Ізоляція огороджень; k у Вт/(м²·К)",
        (HEAD[0], "Огородження", *HEAD[1:]),
        rows,
        (17, 44, 21, 21, 19, 21, 19, 21),
        ragged=(1,),
    )


def indicators(sheet: Worksheet, height: float = 3.5) -> Panel:
    rows = [tabulated(name, sheet[key]) for name, key in _INDICATORS]
    return table("Основні показники", ("Показник", "Значення"), rows, (35 * height, 8 * height), height=height)


def level_table(store: Store, sheet: Worksheet, height: float = 3.5) -> Panel:
    groups = store.plant.groups
    rows = [
        (name, *(figure(sheet[f"{group.level.key}.{key}"]) for group in groups))
        for name, key in (
            ("Температура кипіння, °С", "evaporating"),
            ("Тиск кипіння абсолютний, МПа", "evaporating_pressure"),
            ("Відношення тисків", "pressure_ratio"),
            ("Холодопродуктивність, кВт", "duty"),
            ("Витрата агента, кг/с", "mass_flow"),
            ("Холодильний коефіцієнт", "cop"),
        )
    ]
    rows.append(("Кількість камер", *(str(len(group.level.chambers)) for group in groups)))
    head = ("Параметр", *(f"Група {group.level.number}" for group in groups))
    return table("Робочі режими", head, rows, (24 * height, *[7 * height] * len(groups)), height=height)


def mains(store: Store, height: float = 3.5) -> Panel:
    widths = [height * width for width in (20, 10, 8, 8)]
    return table("Магістральні трубопроводи", PIPE_HEAD, store.plant.pipes, widths, height=height)
