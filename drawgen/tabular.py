"""A user's table, as CSV or XLSX. Rows above its head and empty rows are passed over."""

import csv
import io
import zipfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from calc.keys import Key, folded
from calc.messages import Fault, InputError, refusal
from drawgen.access import read_text, read_whole

_LARGEST, _UNPACKED, _MOST_ROWS, _MOST_COLUMNS, _ABOVE_HEAD = 2 * 10**6, 30 * 10**6, 5000, 100, 50

T = TypeVar("T")
Row = tuple[int, list[str]]  # with its number in the file


@dataclass(frozen=True)
class Table:
    head: list[str]
    rows: list[Row]


def _readings(path: Path) -> list[list[list[str]]]:
    """A CSV file is read with each separator that people use. A comma comes last, as it may be a decimal one."""
    if path.suffix.lower() != ".xlsx":
        text = read_text(path, _LARGEST)
        try:
            return [list(csv.reader(io.StringIO(text, newline=None), delimiter=mark)) for mark in ";\t,"]
        except csv.Error as error:
            raise refusal(str(path), f"is not CSV: {error}", f"це не CSV: {error}") from None
    import openpyxl

    data = io.BytesIO(read_whole(path, _LARGEST))
    try:
        if sum(entry.file_size for entry in zipfile.ZipFile(data).infolist()) <= _UNPACKED:
            page = openpyxl.load_workbook(data, read_only=True, data_only=True).worksheets[0]
            cells = page.iter_rows(max_row=2 * _MOST_ROWS, max_col=_MOST_COLUMNS)
            return [[[_shown(cell) for cell in row] for row in cells]]
    except Exception:  # a damaged workbook raises whatever its parser met
        raise refusal(str(path), "is not a workbook that can be read", "цю книгу не вдається прочитати") from None
    raise refusal(str(path), "unpacks to more than 30 MB", "після розпакування перевищує 30 МБ")


def _shown(cell: Any) -> str:
    """As its user sees it: a spreadsheet keeps 15 % as 0.15, and a date with a time."""
    if isinstance(cell.value, int | float) and "%" in cell.number_format:
        return f"{100 * cell.value:.10g} %"
    return "" if cell.value is None else str(cell.value).removesuffix(" 00:00:00")


def read_table(path: Path, is_column: Callable[[str], bool]) -> Table:
    """The head is the first row with the most cells that `is_column` knows. With none, the table is empty."""
    best, table = 0, Table([], [])
    for reading in _readings(path):
        stripped = ([" ".join(cell.split()) for cell in row] for row in reading)
        rows = [(number, row) for number, row in enumerate(stripped, 1) if any(row)]
        for index, (_, row) in enumerate(rows[:_ABOVE_HEAD]):
            if (known := sum(map(is_column, row[:_MOST_COLUMNS]))) > best:
                best, table = known, Table(row, rows[index + 1 :])
    if len(table.rows) > _MOST_ROWS:
        raise refusal(str(path), f"expected at most {_MOST_ROWS} rows", f"очікується щонайбільше {_MOST_ROWS} рядків")
    return table


class Record(dict[str, str]):
    """One row of a catalogue, by its columns."""

    def read(self, column: str, key: Key, default: object = "") -> Any:
        try:
            return key.read(self.get(column) or default)
        except InputError as error:
            raise InputError(Fault(column, error.faults[0].message)) from None


def read_records(
    path: Path, columns: Mapping[str, Sequence[str]], required: Sequence[str], convert: Callable[[Record], T]
) -> list[T]:
    """`columns` gives each one's other spellings; a unit after a comma is ignored. Faulty rows are named at once."""
    names = {folded(spelling): column for column, others in columns.items() for spelling in (column, *others)}

    def column_of(cell: str) -> str:
        return names.get(folded(cell.partition(",")[0]), "")

    table = read_table(path, lambda cell: bool(column_of(cell)))
    head, records, faults = list(map(column_of, table.head)), [], []
    if not (set(required) <= set(head) and table.rows):
        wanted = ", ".join(required)
        raise refusal(
            str(path),
            f"expected a head with {wanted}, and rows under it",
            f"очікується шапка з {wanted} і рядки під нею",
        )
    for number, row in table.rows:
        try:
            records.append(convert(Record(zip(head, row, strict=False))))
        except InputError as error:
            faults.append(Fault(f"{path.name}:{number}: {error.faults[0].key}", error.faults[0].message))
    if faults:
        raise InputError(*faults[:20])
    return records
