"""A plant's schematic sheet: a scheme with valves and instruments, its legend and its regime."""

from collections.abc import Sequence

from drawgen.drafting.layout import arranged
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Identity, Sheet
from drawgen.graphics.lettering import table
from drawgen.graphics.shapes import Panel, Pen
from drawgen.schematic import symbols
from drawgen.schematic.scheme import IMPULSE, Element, Medium, Port, Scheme
from drawgen.schematic.symbols import Node

RIGHT, UP, LEFT, DOWN = range(4)
_INSTRUMENTS = {"PI": "Манометр", "TI": "Термометр", "PS": "Реле тиску", "LI": "Покажчик рівня"}


class RefrigerantLines:
    """The media of a refrigerant's pipes."""

    def __init__(self, name: str) -> None:
        code = "11" if name == "R717" else "18"
        self.hot = Medium(f"{code}г", f"{name}, гаряча пара")
        self.liquid = Medium(f"{code}р", f"{name}, рідина", liquid=True)
        self.mixture = Medium(f"{code}с", f"{name}, парорідинна суміш", liquid=True)
        self.cold = Medium(f"{code}п", f"{name}, пара низького тиску")
        self.vent = Medium(f"{code}а", f"{name}, аварійний викид", pen=Pen.OUTLINE)


class Plant:
    def __init__(self, step: float = 5) -> None:
        self.scheme = Scheme(step, 7 if step >= 5 else 5)
        self.taps: list[tuple[Port, Element]] = []  # joined last, so that pipes get the straight ways

    def valve(self, at: Node, quarters: int, count: int = 1) -> Element:
        return self.scheme.add(symbols.VALVE, at, "ВН", "Вентиль запірний", quarters=quarters, count=count)

    def gauge(self, letters: str, tap: Port, at: Node, quarters: int) -> None:
        gauge = self.scheme.add(
            symbols.INSTRUMENT, at, letters, _INSTRUMENTS[letters], quarters=quarters, inscription=letters
        )
        self.taps.append((tap, gauge))

    def controller(self, at: Node, quarters: int, count: int) -> Element:
        name = "Регулятор температури"
        return self.scheme.add(symbols.INSTRUMENT, at, "TC", name, quarters=quarters, count=count, inscription="TC")

    def tap(self, at: Node, *gauges: tuple[str, int]) -> Element:
        junction = self.scheme.add(symbols.JUNCTION, at)
        for letters, way in gauges:
            dx, dy = ((1, 0), (0, 1), (-1, 0), (0, -1))[way]
            self.gauge(letters, junction["out"], (at[0] + 7 * dx, at[1] + 7 * dy), way)
        return junction

    def panels(self) -> tuple[Panel, Panel]:
        """The finished scheme, and its legend."""
        scheme = self.scheme
        for tap, gauge in self.taps:
            scheme.pipe(IMPULSE, tap, gauge)
        media = [(medium.code, medium.meaning) for medium in scheme.media()]
        legend = table(
            "Позначення трубопроводів", ("Позначення", "Середовище"), media, (45, 175), ragged=(1,), height=5
        )
        return scheme.panel(), legend

    def issued(
        self, register: Register, regime: Sequence[tuple[str, str]], notes: Sequence[str], size: str = "A1"
    ) -> Sheet:
        panels = (*self.panels(), table("Робочий режим", ("Параметр", "Значення"), regime, (175, 45), height=5))
        return arranged(schematic_identity(register), panels, notes, self.scheme.element_list(), size)


def schematic_identity(register: Register) -> Identity:
    return register.document("schematic", "Г3", "Схема гідравлічна принципова")
