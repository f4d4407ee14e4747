"""The keys of a project file: what each means, and how its typed value is read."""

import datetime
import difflib
import json
import math
import re
import unicodedata
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from pydantic import Field

from calc.expression import Quantity
from calc.messages import InputError, refusal
from calc.units import PURE, ZERO_CELSIUS, Unit, UnitError, unit

REQUIRED: Any = ...
_AMOUNT = re.compile(r"([+-]?(?:\d{1,3}(?: \d{3})+|\d+)(?:[.,]\d+)?(?:[eE][+-]?\d{1,3})?)\s*(.*)")


@dataclass(frozen=True)
class Key:
    """A key's meaning in both languages, with any advice after a semicolon.

    `example` is what `drawgen new` writes if there is no default.
    """

    en: str
    uk: str
    example: object = field(default=None, kw_only=True)
    usual: bool = field(default=False, kw_only=True)  # `drawgen new` sets it, though it is optional

    @property
    def caption(self) -> str:
        """What the note calls it."""
        return self.uk.partition("; ")[0]

    def read(self, typed: object) -> object:
        raise NotImplementedError

    def field(self, default: object = REQUIRED) -> Any:
        info: Any = Field(default, validate_default=True)
        info.metadata.append(self)
        return info


def _expected(typed: object, en: str, uk: str) -> InputError:
    got = str(typed).lower() if isinstance(typed, bool) else f'"{typed}"' if isinstance(typed, str) else str(typed)
    got = got if len(got) <= 60 else got[:57] + "..."
    return refusal("", f"expected {en}; got {got}", f"очікується {uk}; задано {got}")


@dataclass(frozen=True)
class Amount(Key):
    """A quantity between `low` and `high`, which are in the unit `label`."""

    symbol: str
    label: str
    low: float
    high: float
    bare: bool = field(default=False, kw_only=True)  # a number with no unit is in the unit `label`

    def read(self, typed: object) -> Quantity:
        own = unit(self.label)
        value = self._in_si(typed)
        if not self.low <= round(value / own.factor, 9) <= self.high:
            uk_low, uk_high = (f"{limit:g}".replace(".", ",") for limit in (self.low, self.high))
            raise _expected(
                typed,
                f"{self.low:g} to {self.high:g} {own.english}".strip(),
                f"від {uk_low} до {uk_high} {own.label}".strip(),
            )
        return Quantity(self.symbol, value, own, self.caption[0].lower() + self.caption[1:], digits=8)

    def _in_si(self, typed: object) -> float:
        own = unit(self.label)
        text = re.sub("[−–—‒‑]", "-", " ".join(str(typed).split()))
        match = _AMOUNT.fullmatch(re.sub(r"^- ", "-", text))
        if match and not isinstance(typed, bool):
            number, label = _number(match[1]), match[2]
            if not label and self.bare:
                return number * own.factor
            if not label and self.label == "%" and 1 < number <= self.high and number * 100 > self.high:
                raise _expected(typed, f'a share with its sign, "{match[1]} %"', f'частка зі знаком, "{match[1]} %"')
            if not label and own.dimension in (PURE, unit("K").dimension):
                return number
            try:
                given = unit(label)
            except UnitError:
                given = None
            if label and given and given.dimension == own.dimension and math.isfinite(number):
                absolute = self.label == "°С" and label in ("K", "К")
                return number - ZERO_CELSIUS if absolute else number * given.factor
        sample, hint = self._hint(match[1] if match else "")
        if not own.label:
            raise _expected(typed, "a number with no unit", "число без одиниці")
        raise _expected(
            typed,
            f'a number with its unit, such as "{sample} {hint.english}"',
            f'число з одиницею, наприклад "{sample} {hint.label}"',
        )

    def _hint(self, typed: str) -> tuple[str, Unit]:
        """The user's own number in a unit that makes it allowed, or else an allowed number."""
        own = unit(self.label)
        for other in map(unit, (self.label, "м", "Вт", "Па")):
            if (
                typed
                and other.dimension == own.dimension
                and self.low <= _number(typed) * other.factor / own.factor <= self.high
            ):
                return typed, other
        return f"{float(f'{math.sqrt(max(self.low, 1) * self.high):.2g}'):g}", own


def _number(typed: str) -> float:
    return float(typed.replace(" ", "").replace(",", "."))


@dataclass(frozen=True)
class Count(Key):
    low: int
    high: int

    def read(self, typed: object) -> int:
        text = str(typed).strip()
        if re.fullmatch(r"[0-9]{1,9}", text) and self.low <= int(text) <= self.high:
            return int(text)
        raise _expected(
            typed, f"a whole number, {self.low} to {self.high}", f"ціле число від {self.low} до {self.high}"
        )


@dataclass(frozen=True)
class Several(Key):
    """A list of `low` to `high` values, each read by the key `item`."""

    item: Key
    low: int
    high: int

    def read(self, typed: object) -> tuple[object, ...]:
        if isinstance(typed, str) and typed.lstrip().startswith("["):  # as the command line gives it
            with suppress(ValueError):
                typed = json.loads(typed)
        if not isinstance(typed, list | tuple) or not self.low <= len(typed) <= self.high:
            count = str(self.low) if self.low == self.high else f"{self.low}…{self.high}"
            shape = json.dumps(self.example, ensure_ascii=False)
            raise _expected(
                typed, f"a list of {count} values, such as {shape}", f"список із {count} значень, як-от {shape}"
            )
        return tuple(map(self.item.read, typed))


def folded(text: object) -> str:
    """A name without its case, spaces, dashes and apostrophes."""
    return re.sub(r"[\s\-–‑'’ʼ`]", "", str(text)).casefold()


def named(typed: str, spellings: Mapping[str, Sequence[str]], key: str) -> str:
    """The entry that goes by this name. An unknown one is refused with the nearest names."""
    known = {folded(spelling): (name, spelling) for name, others in spellings.items() for spelling in (name, *others)}
    if folded(typed) in known:
        return known[folded(typed)][0]
    nearest = ", ".join(f'"{known[close][1]}"' for close in difflib.get_close_matches(folded(typed), known, 3, 0))
    raise refusal(
        key, f'"{typed[:60]}" is not known; the nearest are {nearest}', f'"{typed[:60]}" немає; найближчі: {nearest}'
    )


@dataclass(frozen=True)
class Choice(Key):
    """One of `options`: each name with its Ukrainian wording first, then other spellings."""

    options: Mapping[str, tuple[str, ...]] = field(hash=False)

    def read(self, typed: object) -> str:
        for name, spellings in self.options.items():
            if folded(typed) in map(folded, (name, *spellings)):
                return name
        listed = ", ".join(self.options)
        raise _expected(typed, f"one of {listed}", f"одне з: {listed}")


@dataclass(frozen=True)
class Line(Key):
    """One line of the user's own text."""

    may_be_empty: bool = True
    among: tuple[str, str] | None = field(default=None, kw_only=True)  # a data file and its table of usual answers

    def read(self, typed: object) -> str:
        if not isinstance(typed, str) or len(typed) > 500:
            raise _expected(typed, "text in quotes, up to 500 characters", "текст у лапках, до 500 знаків")
        text = " ".join(unicodedata.normalize("NFC", typed).split())
        if not (text or self.may_be_empty):
            raise _expected(typed, "text that is not empty", "непорожній текст")
        return text


@dataclass(frozen=True)
class Lines(Key):
    """A list of texts. One text alone is a list of one."""

    def read(self, typed: object) -> tuple[str, ...]:
        listed = [typed] if isinstance(typed, str) else typed
        if not isinstance(listed, list | tuple) or len(listed) > 500:
            raise _expected(
                typed, 'a list of up to 500 texts, such as ["a", "b"]', 'список до 500 текстів, як-от ["а", "б"]'
            )
        return tuple(Line("", "", may_be_empty=False).read(item) for item in listed)


@dataclass(frozen=True)
class Rows(Key):
    """A list of rows, each of up to `columns` texts."""

    columns: int

    def read(self, typed: object) -> tuple[tuple[str, ...], ...]:
        listed: Any = typed if isinstance(typed, list | tuple) and len(typed) <= 500 else [None]
        if not all(isinstance(row, list | tuple) and 0 < len(row) <= self.columns for row in listed):
            shape = json.dumps(self.example, ensure_ascii=False)
            raise _expected(
                typed,
                f"rows of up to {self.columns} texts, such as {shape}",
                f"рядки до {self.columns} текстів, як-от {shape}",
            )
        return tuple(
            tuple(Line("", "").read(cell) for cell in (*row, *[""] * self.columns)[: self.columns]) for row in listed
        )


@dataclass(frozen=True)
class LinesByName(Key):
    def read(self, typed: object) -> dict[str, tuple[str, ...]]:
        if not isinstance(typed, dict):
            raise _expected(typed, 'a table such as { name = ["a", "b"] }', 'таблиця, як-от { name = ["а", "б"] }')
        return {name: Lines("", "").read(texts) for name, texts in typed.items()}


@dataclass(frozen=True)
class Day(Key):
    def read(self, typed: object) -> datetime.date:
        if isinstance(typed, datetime.date):
            return datetime.date(typed.year, typed.month, typed.day)
        for pattern in ("%Y-%m-%d", "%d.%m.%Y"):
            try:
                return datetime.datetime.strptime(str(typed).strip(), pattern).date()
            except ValueError:
                continue
        raise _expected(typed, 'a date such as 2026-06-15 or "15.06.2026"', 'дата, як-от 2026-06-15 або "15.06.2026"')


@dataclass(frozen=True)
class Switch(Key):
    def read(self, typed: object) -> bool:
        if str(typed).lower() not in ("true", "false"):
            raise _expected(typed, "true or false", "true або false")
        return str(typed).lower() == "true"
