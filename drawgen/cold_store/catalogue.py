"""The user's catalogue of equipment: a CSV or XLSX table with a row for each model."""

import csv
import io
import zipfile
from dataclasses import replace
from pathlib import Path

from calc.cold_store.equipment import Model, estimated
from calc.keys import Amount, Choice, Line, folded
from calc.messages import Fault, InputError, refusal
from calc.tables import table
from drawgen.reading import read_text
from drawgen.saving import read_whole

_LARGEST, _UNPACKED, _MOST_ROWS = 2 * 10**6, 30 * 10**6, 5000
_COLUMNS = {
    "kind": ("вид",),
    "model": ("марка", "модель"),
    "rating": ("показник",),
    "length": ("довжина",),
    "width": ("ширина",),
    "height": ("висота",),
    "mass": ("маса",),
}
_REQUIRED = ("kind", "model", "rating")


def _rows(path: Path) -> list[list[str]]:
    if path.suffix.lower() != ".xlsx":
        text = read_text(path, _LARGEST)
        try:
            return list(
                csv.reader(
                    io.StringIO(text),
                    delimiter=max(";\t,", key=lambda mark: text.count(mark) + 10**6 * (mark != "," and mark in text)),
                )
            )
        except csv.Error as error:
            raise refusal(str(path), f"is not CSV: {error}", f"це не CSV: {error}") from None
    import openpyxl

    data = io.BytesIO(read_whole(path, _LARGEST))
    try:
        if sum(entry.file_size for entry in zipfile.ZipFile(data).infolist()) <= _UNPACKED:
            page = openpyxl.load_workbook(data, read_only=True, data_only=True).worksheets[0]
            cells = page.iter_rows(max_row=_MOST_ROWS + 1, max_col=30, values_only=True)
            return [["" if cell is None else str(cell) for cell in row] for row in cells]
    except Exception:  # a damaged workbook raises whatever its parser met
        raise refusal(str(path), "is not a workbook that can be read", "цю книгу не вдається прочитати") from None
    raise refusal(str(path), "unpacks to more than 30 MB", "після розпакування перевищує 30 МБ")


def _model(cells: dict[str, str]) -> Model:
    """Sizes and a mass that are left out are estimated."""
    kinds = Choice("", "", {kind: (entry["name"],) for kind, entry in table("equipment").items()})
    column = "kind"
    try:
        kind = kinds.read(cells[column])
        name = Line("", "", may_be_empty=False).read(cells[column := "model"])
        unit = table("equipment")[kind]["unit"]
        rating = Amount("-", "-", "", unit, 0.001, 1e5, bare=True).read(cells[column := "rating"]).to(unit)
        guess = estimated(kind, rating)
        sizes = []
        for column, size in zip(("length", "width", "height"), guess.size, strict=True):
            sizes.append(Amount("-", "-", "", "мм", 50, 15000, bare=True).read(cells.get(column) or size).mm)
        mass = Amount("-", "-", "", "кг", 0.1, 1e5, bare=True).read(cells.get(column := "mass") or guess.mass).value
    except InputError as error:
        raise InputError(Fault(column, error.faults[0].message)) from None
    return replace(guess, name=name, size=(sizes[0], sizes[1], sizes[2]), mass=mass)


def read_catalogue(path: Path) -> list[Model]:
    """Rows above the head, and empty ones, are passed over. All faulty rows are named at once."""
    names = {folded(spelling): column for column, others in _COLUMNS.items() for spelling in (column, *others)}
    head: list[str | None] = []
    models, faults = [], []
    rows = [(number, row) for number, row in enumerate(_rows(path), 1) if any(cell.strip() for cell in row)]
    if len(rows) > _MOST_ROWS:
        raise refusal(str(path), f"expected at most {_MOST_ROWS} rows", f"очікується щонайбільше {_MOST_ROWS} рядків")
    for number, row in rows:
        if not set(_REQUIRED) <= set(head):
            head = [names.get(folded(cell.partition(",")[0])) for cell in row]
            continue
        try:
            models.append(
                _model(
                    {
                        column: cell.strip()
                        for column, cell in zip(head, [*row, *[""] * len(head)], strict=False)
                        if column
                    }
                )
            )
        except InputError as error:
            faults.append(Fault(f"{path.name}:{number}: {error.faults[0].key}", error.faults[0].message))
    if faults:
        raise InputError(*faults[:20])
    if not models:
        wanted = ", ".join(_REQUIRED)
        raise refusal(
            str(path),
            f"expected a head with {wanted}, and rows under it",
            f"очікується шапка з {wanted} і рядки під нею",
        )
    return models
