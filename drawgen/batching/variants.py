"""A table of variants: a project's keys across the head, and a variant in each row."""

import difflib
import json
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from calc.keys import Key, Lines, Several, folded
from calc.messages import Fault, InputError, Message, refusal
from calc.units import UnitError, unit
from drawgen.saving import not_a_device
from drawgen.tabular import read_table
from drawgen.template import all_keys

_NAMES = {
    folded(name)
    for name in ("variant", "name", "no", "no.", "#", "№", "№ з/п", "варіант", "№ варіанта", "номер", "назва")
}
_BARE = re.compile(r"[-+−–—]?[\d\s]*\d([.,]\d+)?([eE][-+]?\d+)?")


@dataclass(frozen=True)
class Variant:
    row: int
    folder: str
    overrides: dict[str, object]
    fault: Fault | None = None


def _column(cell: str) -> tuple[str, str]:
    """ "cycle.capacity, kW" gives the key and the unit of bare numbers under it."""
    match = re.fullmatch(r"([\w.]+)\s*(?:,\s*(.*)|\((.*)\)|\[(.*)\])?", cell)
    with suppress(UnitError):
        if match and unit(label := match[2] or match[3] or match[4] or ""):
            return match[1].lower(), label
    return cell, ""


def _general(key: str) -> str:
    return re.sub(r"\.\d+\.", ".1.", key)


def _value(key: Key, cell: str, label: str) -> object:
    if isinstance(key, Several | Lines):
        with suppress(ValueError):
            if isinstance(listed := json.loads(cell), list):
                return listed
        parts = re.split(r"\s*;\s*" if isinstance(key, Lines) else r"\s*[;×xх]\s*", cell)
        return [f"{part} {label}" if label and _BARE.fullmatch(part) else part for part in parts]
    return f"{cell} {label}" if label and _BARE.fullmatch(cell) else cell


def _folder(name: str) -> str:
    safe = re.sub(r"[^\w .,+()№’'-]", "_", name)[:60].strip(". ") or "_"
    return f"_{safe}" if safe.lower().partition(".")[0] == "summary" else not_a_device(safe)


def read_variants(path: Path, kind: str) -> list[Variant]:
    """An empty cell leaves the project's value. A fault of the head stops all; a row keeps its own."""
    keys = all_keys(kind)
    table = read_table(path, lambda cell: folded(cell) in _NAMES or _general(_column(cell)[0]) in keys)
    if not table.rows:
        example = next(key for key in keys if not key.startswith("document"))
        raise refusal(
            str(path),
            f"expected a head of the project's keys, such as {example}, and a row for each variant",
            f"очікується шапка з ключів проєкту, як-от {example}, і рядок на кожен варіант",
        )
    columns = {index: _column(cell) for index, cell in enumerate(table.head) if cell and folded(cell) not in _NAMES}
    _refuse_head(path, [key for key, _ in columns.values()], list(keys))
    naming = [index for index, cell in enumerate(table.head) if folded(cell) in _NAMES]
    taken: dict[str, int] = {}
    variants, width = [], max(len(str(len(table.rows))), 2)
    for count, (number, row) in enumerate(table.rows, 1):
        cells, fault = {index: cell for index, cell in enumerate(row) if cell}, None
        folder = _folder(" ".join(cells[index] for index in naming if index in cells) or f"{count:0{width}d}")
        if stray := [cell for index, cell in cells.items() if index not in columns and index not in naming]:
            fault = Fault(
                stray[0][:60],
                Message(
                    "stands under no head; is a decimal comma unquoted?",
                    "стоїть поза шапкою; можливо, це десяткова кома без лапок?",
                ),
            )
        elif (first := taken.setdefault(folder.casefold(), number)) != number:
            fault = Fault(folder, Message(f"is the name of row {first} too", f"так само названо рядок {first}"))
        overrides = {
            key: _value(keys[_general(key)], cells[index], label)
            for index, (key, label) in columns.items()
            if index in cells
        }
        variants.append(Variant(number, folder, overrides, fault))
    return variants


def _refuse_head(path: Path, named: list[str], keys: list[str]) -> None:
    faults = []
    for index, key in enumerate(named):
        if key in named[:index]:
            faults.append(Fault(f"{path.name}: {key}", Message("heads two columns", "очолює два стовпці")))
        elif _general(key) not in keys:
            close = next(
                (known for known in keys if known.endswith(f".{key}")), difflib.get_close_matches(key, keys, 1, 0)[0]
            )
            faults.append(
                Fault(
                    f"{path.name}: {key[:60]}",
                    Message(
                        f'is no key of the project; did you mean "{close}"?',
                        f'такого ключа в проєкті немає; можливо, "{close}"?',
                    ),
                )
            )
    if faults:
        raise InputError(*faults)
