"""The user's catalogue of equipment: a CSV or XLSX table with a row for each model."""

from dataclasses import replace
from pathlib import Path

from calc.cold_store.equipment import Model, estimated
from calc.keys import Amount, Choice, Line
from calc.tables import table
from drawgen.tabular import Record, read_records

_COLUMNS = {
    "kind": ("вид",),
    "model": ("марка", "модель"),
    "rating": ("показник",),
    "length": ("довжина",),
    "width": ("ширина",),
    "height": ("висота",),
    "mass": ("маса",),
}


def _model(row: Record) -> Model:
    """Sizes and a mass that are left out are estimated."""
    kind = row.read("kind", Choice("", "", {kind: (entry["name"],) for kind, entry in table("equipment").items()}))
    name, unit = row.read("model", Line("", "", may_be_empty=False)), table("equipment")[kind]["unit"]
    guess = estimated(kind, row.read("rating", Amount("-", "-", "", unit, 0.001, 1e5, bare=True)).to(unit))
    length, width, height = (
        row.read(column, Amount("-", "-", "", "мм", 50, 15000, bare=True), size).mm
        for column, size in zip(("length", "width", "height"), guess.size, strict=True)
    )
    mass = row.read("mass", Amount("-", "-", "", "кг", 0.1, 1e5, bare=True), guess.mass).value
    return replace(guess, name=name, size=(length, width, height), mass=mass)


def read_catalogue(path: Path) -> list[Model]:
    return read_records(path, _COLUMNS, ("kind", "model", "rating"), _model)
