"""The diagram sheet of a condenser: the cycle, its points and its results, beside a chart of the condenser's own."""

from collections.abc import Sequence

from calc.cycle import Cycle
from calc.cycle_points import STATE_HEAD, Point, state_row
from calc.printing import tabulated
from calc.worksheet import Worksheet
from drawgen.cycle.chart import pressure_enthalpy_chart
from drawgen.drafting.layout import arranged
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Sheet
from drawgen.graphics.lettering import table
from drawgen.graphics.shapes import Panel

BESIDE = (205.0, 235.0)  # mm: the room for the condenser's chart
CHART_NOTES = (
    "На діаграмі: x – паровміст; s – ентропія, кДж/(кг·К); v – питомий об’єм, м³/кг.",
    "Ентальпія та ентропія насиченої рідини за 0\u00a0°С – 200\u00a0кДж/кг і 1\u00a0кДж/(кг·К).",
)
_RESULTS = (
    ("Холодопродуктивність", "cycle.capacity"),
    ("Масова витрата агента", "cycle.mass_flow"),
    ("Внутрішня потужність компресора", "cycle.compressor_power"),
    ("Холодильний коефіцієнт", "cycle.cop"),
    ("Навантаження конденсатора", "condenser.duty"),
    ("Теплова потужність прийнятого конденсатора", "rating.duty"),
)


def state_table(points: Sequence[Point]) -> Panel:
    rows, widths = [state_row(point) for point in points], (26, 34, 36, 46, 58, 42, 28)
    return table("Параметри вузлових точок", STATE_HEAD, rows, widths, ragged=(), height=5)


def diagram_sheet(
    cycle: Cycle, sheet: Worksheet, register: Register, beside: Panel, notes: Sequence[str], *more: Panel
) -> Sheet:
    heading = f"Цикл холодильної машини в діаграмі lg p–h для {cycle.fluid.name}"
    results = [tabulated(name, sheet[key]) for name, key in _RESULTS]
    panels = (
        pressure_enthalpy_chart(cycle, 495, 335, heading),
        beside,
        state_table(cycle.points.distinct()),
        table("Показники машини", ("Показник", "Значення"), results, (160, 45), height=5),
        *more,
    )
    return arranged(register.document("diagram", "РР", "Діаграми"), panels, (*CHART_NOTES, *notes))
