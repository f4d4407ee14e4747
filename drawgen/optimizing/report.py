"""A search's best candidates beside the starting design, as data and as a table."""

from pathlib import Path
from typing import Any

from calc.messages import Language, Message
from drawgen.optimizing.optimum import Optimum
from drawgen.optimizing.trials import Trial

_MEASURES = {
    "mass": Message("Mass, kg", "Маса, кг"),
    "price": Message("Price, UAH", "Ціна, грн"),
    "power": Message("Electric power, W", "Електрична потужність, Вт"),
    "yearly": Message("Yearly cost, UAH", "Річні витрати, грн"),
}


def as_data(optimum: Optimum, files: list[Path], top: int, language: Language) -> dict[str, Any]:
    def described(trial: Trial) -> dict[str, Any]:
        measures = trial.mass, trial.price, trial.power, optimum.bench.economy.yearly(trial.price, trial.power)
        return {
            "keys": trial.changes,
            "values": trial.values,
            **{name: float(f"{value:.9g}") for name, value in zip(_MEASURES, measures, strict=True)},
            "failed": [message.text(language) for message in trial.faults.values()],
        }

    return {
        "format": 1,
        "objective": optimum.bench.objective,
        "candidates": optimum.candidates,
        "calculated": optimum.calculated,
        "excused": optimum.excused,
        "start": described(optimum.start),
        "best": [described(trial) for trial in optimum.ranked[:top]],
        "files": list(map(str, files)),
    }


def _given(data: dict[str, Any], key: str) -> str:
    found: Any = data
    for name in key.split("."):
        found = found[int(name) - 1] if name.isdigit() else found.get(name, {})
    return "–" if found == {} else str(found)


def as_table(found: dict[str, Any], data: dict[str, Any], language: Language) -> str:
    """`data` is the project file's. A dash is a key that is left to its default."""
    designs = [found["start"], *found["best"]]
    keys = dict.fromkeys(key for design in designs for key, value in design["keys"].items() if value != "")
    rows = [["", Message("start", "вихідний").text(language), *map(str, range(1, len(designs)))]]
    rows += [[key, *(str(design["keys"].get(key, _given(data, key))) for design in designs)] for key in keys]
    rows += [
        [name, *(f"{design['values'][name]:.3g}" for design in designs)]
        for name in found["start"]["values"]
        if name not in keys
    ]
    rows += [
        [words.text(language), *(f"{design[name]:.{1 if design[name] < 1000 else 0}f}" for design in designs)]
        for name, words in _MEASURES.items()
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = [
        "  ".join(
            [row[0].ljust(widths[0]), *(cell.rjust(width) for cell, width in zip(row[1:], widths[1:], strict=True))]
        )
        for row in rows
    ]
    counts = Message(
        "Candidates: {candidates}; calculated whole: {calculated}.",
        "Варіантів: {candidates}; розраховано повністю: {calculated}.",
    )
    return "\n".join([*lines, "", counts.text(language).format(**found)])
