"""The worksheet: a calculation's steps, prose, tables and checks, in the order of the note.

Prose is the program's own, never the user's. In it `$t_к$` is a symbol, and `<table:key>`,
`<figure:key>`, `<step:name>` and `<source:key>` stand for numbers that the note gives.
"""

from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import dataclass
from typing import Literal, Self

from calc import printing
from calc.expression import Expression, Quantity
from calc.messages import Message
from calc.units import UnitError, unit

Level = Literal["error", "warning"]


class Verbatim(str):
    """The user's own text in a table's cell, in which nothing is markup."""

    __slots__ = ()


@dataclass(frozen=True)
class Heading:
    title: str
    level: int
    numbered: bool = True
    key: str = ""  # a chapter's stable name, by which users place and cite it


@dataclass(frozen=True)
class Prose:
    text: str


@dataclass(frozen=True)
class Step:
    name: str
    sentence: str
    result: Quantity
    working: printing.Working
    new_symbols: tuple[Quantity, ...]


@dataclass(frozen=True)
class Table:
    key: str
    title: str
    head: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


@dataclass(frozen=True)
class Figure:
    """The place of a figure, which the kind's documents draw under this key."""

    key: str
    title: str
    legend: str = ""  # what its letters stand for


@dataclass(frozen=True)
class Check:
    name: str
    level: Level
    passed: bool
    message: Message


Entry = Heading | Prose | Step | Table | Figure


class Worksheet:
    """Records a calculation. A solver's trial passes run on a `Scratch` instead."""

    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self.checks: list[Check] = []
        self.values: dict[str, Quantity] = {}
        self.given: dict[str, Quantity] = {}
        self._introduced: set[tuple[str, float]] = set()
        self._stream = "refrigerant"

    def __getitem__(self, name: str) -> Quantity:
        return self.values[name]

    @property
    def steps(self) -> list[Step]:
        return [entry for entry in self.entries if isinstance(entry, Step)]

    def chapter(self, key: str, title: str, *, numbered: bool = True) -> None:
        self.entries.append(Heading(title, 1, numbered, key))

    def section(self, title: str) -> None:
        self.entries.append(Heading(title, 2))

    def text(self, text: str) -> None:
        self.entries.append(Prose(text))

    def table(self, key: str, title: str, head: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
        self.entries.append(Table(key, title, tuple(head), tuple(map(tuple, rows))))

    def figure(self, key: str, title: str, legend: str = "") -> None:
        self.entries.append(Figure(key, title, legend))

    def quietly(self) -> "Worksheet":
        """For a calculation that the note has shown once already: its values are kept, and nothing is printed."""
        quiet = Scratch()
        quiet.values = self.values
        return quiet

    def stream(self, name: str) -> Self:
        """The same worksheet for one of several streams: what a shared method names `refrigerant.…` is `name.…`."""
        view = copy(self)
        view._stream = name
        return view

    def _named(self, name: str) -> str:
        return self._stream + name.removeprefix("refrigerant") if name.startswith("refrigerant.") else name

    def introduce(self, *quantities: Quantity) -> None:
        """The reader has met these symbols, so no formula explains them again."""
        self._introduced.update((quantity.symbol, quantity.value) for quantity in quantities)

    def keep(self, name: str, quantity: Quantity) -> Quantity:
        """Publish a value under a name of `results.json`."""
        if (name := self._named(name)) in self.values:
            raise KeyError(f"{name} is computed twice")
        self.values[name] = quantity
        return quantity

    def adopt(self, name: str, sentence: str, quantity: Quantity) -> Quantity:
        """A value that is chosen or solved for. It takes the place of `{}` in the sentence."""
        self.text(sentence.replace("{}", printing.stated(quantity)))
        self.introduce(quantity)
        return self.keep(name, quantity)

    def step(
        self, name: str, symbol: str, sentence: str, formula: Expression, label: str = "", decimals: int | None = None
    ) -> Quantity:
        """Work one formula. Its result is printed in the unit `label`, which the formula must yield."""
        if unit(label).dimension != formula.dimension:
            raise UnitError(f"{name} has the dimension {formula.dimension}, which is not that of '{label}'")
        result = Quantity(symbol, formula.value, unit(label), decimals=decimals)
        self._record(name, sentence, formula, result)
        return result

    def _record(self, name: str, sentence: str, formula: Expression, result: Quantity) -> None:
        new = []
        for quantity in formula.quantities():
            if quantity.meaning and (quantity.symbol, quantity.value) not in self._introduced:
                new.append(quantity)
                self.introduce(quantity)
        self.entries.append(Step(self._named(name), sentence, result, printing.working(formula, result), tuple(new)))
        self.keep(name, result)

    def check(self, name: str, level: Level, passed: bool, en: str, uk: str) -> None:
        self.checks.append(Check(self._named(name), level, bool(passed), Message(en, uk)))

    def within(
        self,
        name: str,
        what: Message,
        quantity: Quantity,
        low: float | None,
        high: float | None,
        level: Level = "warning",
    ) -> None:
        """Check a quantity against limits given in its printed unit."""
        value = round(quantity.value / quantity.unit.factor, 9)
        if low is None:
            limits = Message(f"at most {high:g}", f"не більше {high:g}")
        elif high is None:
            limits = Message(f"at least {low:g}", f"не менше {low:g}")
        else:
            limits = Message(f"{low:g} to {high:g}", f"від {low:g} до {high:g}")
        en = f"{limits.en} {quantity.unit.english}".strip()
        uk = f"{limits.uk.replace('.', ',').replace('-', '−')}\u00a0{quantity.unit.label}".strip()
        self.check(
            name,
            level,
            (low is None or value >= low) and (high is None or value <= high),
            f"{what.en}: {printing.amount_in_english(quantity)} (should be {en})",
            f"{what.uk}: {printing.amount(quantity)} (має бути {uk})",
        )


class Scratch(Worksheet):
    """Works the same formulas, on floats or arrays, and prints and checks nothing."""

    def adopt(self, name: str, sentence: str, quantity: Quantity) -> Quantity:
        return self.keep(name, quantity)

    def keep(self, name: str, quantity: Quantity) -> Quantity:
        self.values[self._named(name)] = quantity
        return quantity

    def _record(self, name: str, sentence: str, formula: Expression, result: Quantity) -> None:
        self.keep(name, result)

    def within(self, *arguments: object, **keywords: object) -> None:
        """A trial pass is not judged."""


def known(symbol: str, meaning: str, value: float, label: str = "", decimals: int | None = None) -> Quantity:
    """A property or an assumed value, in SI. The first formula that uses it explains it under "де"."""
    return Quantity(symbol, value, unit(label), meaning, decimals=decimals)


def chosen(symbol: str, meaning: str, value: float, label: str = "") -> Quantity:
    """An exact size or count, given in the unit `label` and printed in full."""
    return Quantity(symbol, value * unit(label).factor, unit(label), meaning, digits=8)


DAY = chosen("τ_доб", "тривалість доби", 24, "год")
