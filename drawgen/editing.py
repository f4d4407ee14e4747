"""Changing keys in a project file's text, with the user's comments and order kept."""

import json
from collections.abc import Mapping
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT, Item

from calc.messages import refusal


def edited(text: str, changes: Mapping[str, object]) -> str:
    """Keys are dotted, as in `--set`. An empty value takes a key out."""
    document = tomlkit.parse(text)
    for key, value in changes.items():
        *names, last = key.split(".")
        table: Any = document
        for name in names:
            table = table[int(name) - 1] if name.isdigit() else table.setdefault(name, tomlkit.table())
        if value == "":
            table.pop(last, None)
        else:
            table[last] = value
    return document.as_string()


def rewritten(text: str, data: Mapping[str, Any]) -> str:
    """The text, changed no more than it takes to hold this data. A date may be given as its ISO text."""
    try:
        document = tomlkit.parse(text)
        _follow(document, data)
        written = document.as_string()
        # tomlkit can misplace a table among ones that were written out of order; the data matter more than comments.
        return written if _same(tomlkit.parse(written).unwrap(), data) else tomlkit.dumps(data)
    except (TOMLKitError, TypeError, ValueError, RecursionError) as error:
        raise refusal("", f"cannot be written as TOML: {error}", f"не вдається записати як TOML: {error}") from None


def _same(old: object, new: object) -> bool:
    return json.dumps(old, default=str, sort_keys=True) == json.dumps(new, sort_keys=True)


def _follow(table: Any, data: Mapping[str, Any]) -> None:
    for name in [name for name in table if name not in data]:
        del table[name]
    for name, value in data.items():
        old = table.get(name)
        if isinstance(old, Mapping) and isinstance(value, Mapping):
            _follow(old, value)
        elif isinstance(old, AoT) and value and isinstance(value, list) and all(isinstance(v, dict) for v in value):
            _follow_rows(old, value)
        elif not _same(old.unwrap() if isinstance(old, Item) else old, value):
            table[name] = value


def _follow_rows(rows: AoT, wanted: list[dict[str, Any]]) -> None:
    """A row that was taken out takes its own comments with it, not those of the last."""
    while len(rows) > len(wanted):
        pairs = enumerate(zip(rows, wanted, strict=False))
        del rows[next((index for index, (old, new) in pairs if not _same(old.unwrap(), new)), len(rows) - 1)]
    for row, new in zip(rows, wanted, strict=False):
        _follow(row, new)
    for new in wanted[len(rows) :]:
        rows.append(new)
