"""The trade-off: what the candidates that pass weigh or cost, against the power that they need."""

from collections.abc import Sequence

from calc.messages import Language, Message
from drawgen.graphics.chart import Axis, Chart, linear_axis
from drawgen.graphics.shapes import Panel, Pen
from drawgen.optimizing.trials import Objective, Trial

_TITLES = {"mass": Message("Mass, kg", "Маса, кг"), "price": Message("Price, thousand UAH", "Ціна, тис. грн")}
_POWER = Message("Electric power, kW", "Електрична потужність, кВт")
_START, _BEST = Message("start", "вихідний"), Message("best", "найкращий")


def _axis(title: str, values: Sequence[float]) -> Axis:
    margin = max(0.12 * (max(values) - min(values)), 0.01 * max(values))
    return linear_axis(title, max(min(values) - margin, 0), max(values) + margin, 8)


def trade_off(ranked: Sequence[Trial], start: Trial, objective: Objective, language: Language) -> Panel:
    """A line joins those that no other beats on both counts."""
    measure = "mass" if objective == "mass" else "price"

    def at(trial: Trial) -> tuple[float, float]:
        return trial.mass if measure == "mass" else trial.price / 1e3, trial.power / 1e3

    points = sorted(map(at, ranked))
    xs, ys = zip(*points, at(start), strict=True)
    chart = Chart(160, 100, _axis(_TITLES[measure].text(language), xs), _axis(_POWER.text(language), ys), 3.5)
    chart.curve(
        [point for index, point in enumerate(points) if all(point[1] < other[1] for other in points[:index])],
        Pen.OUTLINE,
    )
    for point in points:
        chart.mark(*point, 2)
    for trial, name in ((ranked[0], _BEST), (start, _START))[: 1 + (ranked[0] is not start)]:
        chart.mark(*at(trial), 6)
        chart.name(*at(trial), name.text(language), 3.5)
    panel = chart.panel()
    left, bottom, right, top = panel.box
    return Panel(panel.shapes, (left - 4, bottom - 4, right + 4, top + 4))
