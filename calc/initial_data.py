"""The note's first chapter: what was given, and which defaults were used."""

from calc.expression import Quantity
from calc.keys import Choice, Key, Several
from calc.printing import figure
from calc.sections import Section
from calc.worksheet import Verbatim, Worksheet

_HEAD = ("Величина", "Позначення", "Значення", "Одиниця")


def initial_data(sheet: Worksheet, inputs: Section, task: str) -> None:
    used = list(inputs.used())
    sheet.given.update(inputs.quantities())
    sheet.chapter("data", "Вихідні дані")
    sheet.text(f"{task} Задані величини наведено в таблиці\u00a0<table:given>.")
    sheet.table("given", "Задані величини", _HEAD, [_row(key, value) for key, value, default in used if not default])
    if defaults := [_row(key, value) for key, value, default in used if default]:
        sheet.text("Величини, яких завдання не встановлює, прийнято за таблицею\u00a0<table:defaults>.")
        sheet.table("defaults", "Прийняті величини", _HEAD, defaults)
    sheet.introduce(*(value for _, value, _ in used if isinstance(value, Quantity)))


def _row(key: Key, value: object) -> tuple[str, str, str, str]:
    if isinstance(value, Quantity):
        return key.caption, f"${value.symbol}$", figure(value), value.unit.label or "–"
    if isinstance(key, Several) and isinstance(value, tuple):
        rows = [_row(key.item, item) for item in value]
        return key.caption, "–", "; ".join(row[2] for row in rows), rows[0][3]
    if isinstance(value, bool):
        return key.caption, "–", "так" if value else "ні", "–"
    return key.caption, "–", key.options[str(value)][0] if isinstance(key, Choice) else Verbatim(value), "–"
