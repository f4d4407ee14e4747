"""Reading what users save: TOML, and tables of keys checked against their models."""

import difflib
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from calc.messages import Fault, InputError, Message, refusal
from calc.sections import Section
from drawgen.access import read_text
from drawgen.mending import mended
from drawgen.settings import SHARED_TABLES

LARGEST_TOML = 10**6

Table = dict[str, Any]
S = TypeVar("S", bound=Section)


def read_toml(path: Path) -> Table:
    faults: list[Fault] = []
    _, data = mended(read_text(path, LARGEST_TOML), str(path), faults)
    if faults:
        raise InputError(*faults)
    return data


def override(data: Table, key: str, value: object) -> None:
    """An empty value takes the key out. A number in the key picks one of a repeated table, from 1."""
    *tables, last = key.strip().split(".")
    while tables:
        name = tables.pop(0)
        inner = data.setdefault(name, {})
        if isinstance(inner, list) and tables[:1] in ([str(number + 1)] for number in range(len(inner))):
            inner = inner[int(tables.pop(0)) - 1]
        data = inner
        if not isinstance(data, dict):
            raise refusal(key, f'"{name}" is a value, not a table', f'"{name}" є значенням, а не таблицею')
    if value != "":
        data[last] = value
    elif data.pop(last, None) is None:
        raise refusal(
            key,
            "an empty value takes a key out, and the file has no such key",
            "порожнє значення вилучає ключ, а такого у файлі немає",
        )


def checked(model: type[S], data: object, prefix: tuple[str, ...], faults: list[Fault]) -> S | None:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        faults += _faults(model, error, prefix)
        return None


def _faults(model: type[Section], error: ValidationError, prefix: tuple[str, ...]) -> Iterator[Fault]:
    for problem in error.errors():
        place = tuple(str(name + 1) if isinstance(name, int) else name for name in problem["loc"])
        key, cause = ".".join((*prefix, *place)), problem.get("ctx", {}).get("error")
        table = model
        for name in place[:-1]:
            table = table.tables().get(name, table)  # a number picks one of a repeated table
        if isinstance(cause, InputError):
            yield from (Fault(".".join(filter(None, (key, fault.key))), fault.message) for fault in cause.faults)
        elif problem["type"] == "extra_forbidden":
            yield Fault(
                key, _unknown(place[-1], [*table.model_fields, *(() if prefix or place[1:] else SHARED_TABLES)])
            )
        elif problem["type"] == "missing" and (asked := table.keys().get(place[-1])):
            yield Fault(
                key,
                Message(
                    f'is required: {asked.en}, such as "{asked.example}"',
                    f'потрібно задати: {asked.uk}, наприклад "{asked.example}"',
                ),
            )
        elif problem["type"] == "too_long":
            most = problem["ctx"]["max_length"]
            yield Fault(key, Message(f"expected at most {most} of them", f"очікується щонайбільше {most}"))
        elif place and table.tables().get(place[-1]) and table.repeats(place[-1]):
            if problem["type"] == "too_short" and problem["input"]:  # its tables have faults of their own
                continue
            yield Fault(key, Message(f"expected tables headed [[{key}]]", f"очікуються таблиці [[{key}]]"))
        else:
            yield Fault(key, Message(f"expected a table, [{key}]", f"очікується таблиця [{key}]"))


def _unknown(name: str, known: list[str]) -> Message:
    if close := difflib.get_close_matches(name, known, 1):
        return Message(f'unknown key; did you mean "{close[0]}"?', f'невідомий ключ; можливо, "{close[0]}"?')
    return Message(
        f"unknown key; expected one of {', '.join(known)}", f"невідомий ключ; очікується один із: {', '.join(known)}"
    )
