"""The user's catalogue of hermetic compressors."""

from pathlib import Path

from calc.household.compressor import Compressor
from calc.keys import Amount, Line
from drawgen.tabular import Record, read_records

_COLUMNS = {
    "model": ("марка", "модель"),
    "displacement": ("об’єм", "робочий об’єм"),
    "capacity": ("холодопродуктивність",),
    "power": ("потужність",),
    "mass": ("маса",),
}


def _compressor(row: Record) -> Compressor:
    def number(column: str, label: str, low: float, high: float) -> float:
        return float(row.read(column, Amount("-", "-", "", label, low, high, bare=True)).value)

    optional = (("capacity", "Вт", 5, 3000), ("power", "Вт", 5, 3000), ("mass", "кг", 0.5, 40))
    capacity, power, mass = (number(*column) if row.get(column[0]) else None for column in optional)
    name = row.read("model", Line("", "", may_be_empty=False))
    return Compressor(name, number("displacement", "см³", 0.5, 60), capacity, power, mass)


def read_compressors(path: Path) -> list[Compressor]:
    return read_records(path, _COLUMNS, ("model", "displacement"), _compressor)
