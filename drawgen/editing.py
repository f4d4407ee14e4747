"""Changing keys in a project file's text, with the user's comments and order kept."""

from collections.abc import Mapping
from typing import Any

import tomlkit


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
