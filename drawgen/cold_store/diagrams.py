"""The store's charts: its cycles, its chambers' gains and a process's daily load, and the sheet that shows them."""

from collections.abc import Iterator

import shapely

from calc.cold_store.gains import HEAD, PARTS, gain_rows
from calc.cold_store.inputs import AccumulatorInputs
from calc.cold_store.sizing import Store
from calc.printing import amount, decimal
from calc.worksheet import Worksheet
from drawgen.cold_store import tables
from drawgen.cycle.chart import staged_chart
from drawgen.drafting.filling import filled
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Sheet
from drawgen.graphics.chart import Axis, Chart, linear_axis
from drawgen.graphics.lettering import label, table
from drawgen.graphics.shapes import Fill, Panel, Pattern, Pen, Shape, Text, line, rectangle
from title_blocks.forms import paper

_GAINS = (
    ("огородження", Pattern("metal", 45, 2)),
    ("вантаж", None),
    ("вентиляція", Pattern("nonmetal", 45, 2.5)),
    ("експлуатація", Pattern("metal", 135, 1.2)),
    ("дихання", Pattern("metal", 90, 2)),
)
_CHARTS = {1: (440.0, 290.0), 2: (355.0, 240.0), 3: (232.0, 230.0)}


def _bar(box: tuple[float, float, float, float], pattern: Pattern | None) -> Iterator[Shape]:
    yield from [Fill(shapely.box(*box), pattern)] if pattern else []
    yield rectangle(Pen.THIN, *box)


def gains_chart(store: Store, sheet: Worksheet, width: float, height: float, heading: str = "") -> Panel:
    rooms, size = store.plan.chambers, 5 if heading else 3
    gains = [[sheet[f"chamber.{room.number}.{part}"].value / 1e3 for part in PARTS] for room in rooms]
    axis, step = linear_axis("", 0, max(map(sum, gains)), 8), width / len(rooms)
    shapes: list[Shape] = [line(Pen.OUTLINE, (0, height), (0, 0), (width, 0))]
    for tick in axis.ticks:
        y = axis.share(tick) * height
        shapes += [line(Pen.THIN, (-1.5, y), (0, y)), Text(decimal(tick), (-2.5, y), size, "right")]
    for index, (room, own) in enumerate(zip(rooms, gains, strict=True)):
        middle, half, level = step * (index + 0.5), min(0.35 * step, 12), 0.0
        for gain, (_, pattern) in zip(own, _GAINS, strict=True):
            top = level + axis.share(gain) * height
            shapes += _bar((middle - half, level, middle + half, top), pattern) if top - level > 0.05 else []
            level = top
        shapes += [Text(str(room.number), (middle, -size - 1), size)] if step > 2 * size or index % 5 == 4 else []
    shapes += [
        Text("Камера", (width / 2, -3 * size - 1), size),
        Text("Теплоприплив, кВт", (-5.5 * size, height / 2), size, rotation=90),
    ]
    for index, (name, pattern) in enumerate(_GAINS):
        x, y = index % 3 * 15.5 * size, -(5.5 + 2.2 * (index // 3)) * size
        shapes += [
            *_bar((x, y - 0.7 * size, x + 2.5 * size, y + 0.7 * size), pattern),
            *label(f"$Q_{index + 1}$ – {name}", (x + 3.2 * size, y), size, "left"),
        ]
    return Panel.of([*shapes, *([Text(heading, (width / 2, height + 10), 7)] if heading else [])])


def daily_chart(inputs: AccumulatorInputs, sheet: Worksheet, width: float, height: float, heading: str = "") -> Panel:
    loads, mean = [load.to("кВт") for load in inputs.load], sheet["accumulator.mean_load"]
    hours = Axis("Час доби, год", range(0, 25, 4))
    chart = Chart(width, height, hours, linear_axis("Навантаження, кВт", 0, 1.1 * max(loads), 8), 5 if heading else 3)
    chart.curve(
        [(24 * (index + end) / len(loads), load) for index, load in enumerate(loads) for end in (0, 1)], Pen.HEAVY
    )
    chart.curve([(0, mean.to("кВт")), (24, mean.to("кВт"))], Pen.DASHED, "$Q_сер$", 0.15)
    return chart.panel(heading)


def diagram_sheet(store: Store, sheet: Worksheet, register: Register) -> Sheet:
    groups, accumulator = store.plant.groups, store.inputs.accumulator
    charts = [
        staged_chart(
            group.cycle,
            *_CHARTS[len(groups)],
            f"Цикл групи {group.level.number}, кипіння за {amount(group.level.evaporating)}",
        )
        for group in groups
    ]
    gains = gains_chart(store, sheet, 250, 170, "Теплоприпливи камер")
    rows = gain_rows(sheet, store.plan.chambers)
    extras = [
        [daily_chart(accumulator, sheet, 200, 110, "Добовий графік навантаження")] if accumulator else [],
        [
            table("Теплоприпливи, кВт", HEAD, rows, [7 * height] * len(HEAD), ragged=(), height=height)
            for height in (5, 3.5)
        ],
        [tables.level_table(store, sheet, height) for height in (5, 3.5)],
        [tables.indicators(sheet, height) for height in (5, 3.5)],
    ]
    notes = (
        f"Холодильний агент – {store.inputs.plant.refrigerant}; x – паровміст; s – ентропія, кДж/(кг·К).",
        "Ентальпія та ентропія насиченої рідини за 0\u00a0°С – 200\u00a0кДж/кг і 1\u00a0кДж/(кг·К).",
    )
    blank = Sheet(register.document("diagram", "РР", "Діаграми"), paper("A1"), ())
    return filled(blank, [(None, [*charts, gains])], extras, None, notes)
