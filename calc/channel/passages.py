"""The shapes of a passage, and what a fluid of one phase does in each: its Nusselt number and its friction."""

from dataclasses import dataclass
from typing import Protocol

from calc.expression import Expression, Number, Quantity, ln, root
from calc.messages import Message
from calc.worksheet import Worksheet, chosen

LAMINAR, TURBULENT = 2300, 4000


@dataclass(frozen=True)
class Naming:
    """One stream's values are named `name`.…, and its symbols carry the subscript `index`."""

    name: str
    index: str
    what: Message  # in the checks


class Passage(Protocol):
    @property
    def diameter(self) -> Quantity:
        """The hydraulic one."""

    def nusselt(self, sheet: Worksheet, of: Naming, reynolds: Quantity, prandtl: Quantity) -> Quantity: ...

    def friction(self, reynolds: Quantity, *, mixed: bool = False) -> Expression:
        """Darcy's factor. `mixed` is for one phase of two, whose laminar law holds only until it meets the other."""


@dataclass(frozen=True)
class Duct:
    """A smooth tube, or a plain rectangular channel. A boundary layer starts anew after each `length`.

    Laminar flow follows Hausen, with the developed Nusselt number of the shape, and turbulent flow
    Gnielinski (1976), for Re up to 5·10⁶ and Pr 0.5 to 2000. Between Re 2300 and 4000 the two are
    joined by a straight line. Friction is laminar or Blasius's.
    """

    diameter: Quantity
    length: Quantity
    developed: Quantity | float = 3.66
    laminar_friction: Quantity | float = 64

    def nusselt(self, sheet: Worksheet, of: Naming, reynolds: Quantity, prandtl: Quantity) -> Quantity:
        name, symbol = f"{of.name}.nusselt", f"Nu_{of.index}"
        if reynolds.value <= LAMINAR:
            formula = self._laminar(sheet, of, reynolds, prandtl)
            return sheet.step(name, symbol, "Течія ламінарна; число Нуссельта за рівнянням Гаузена", formula)
        cited = "за рівнянням Гнелінського\u00a0<source:gnielinski>"
        if reynolds.value >= TURBULENT:
            formula = _turbulent(sheet, of, reynolds, prandtl)
            return sheet.step(name, symbol, f"Течія турбулентна; число Нуссельта {cited}", formula)
        sheet.text("Течія перехідна, тому число Нуссельта інтерполюємо між межами ламінарної і турбулентної течій.")
        last = chosen("Re_л", "межа ламінарної течії", LAMINAR)
        formula = self._laminar(sheet, of, last, prandtl)
        low = sheet.step(f"{name}_laminar", "Nu_л", "На межі ламінарної течії за рівнянням Гаузена", formula)
        first = chosen("Re_т", "межа турбулентної течії", TURBULENT)
        formula = _turbulent(sheet, of, first, prandtl)
        high = sheet.step(f"{name}_turbulent", "Nu_т", f"На межі турбулентної течії {cited}", formula)
        return sheet.step(name, symbol, "Число Нуссельта", low + (high - low) * ((reynolds - last) / (first - last)))

    def _laminar(self, sheet: Worksheet, of: Naming, reynolds: Quantity, prandtl: Quantity) -> Expression:
        graetz = sheet.step(
            f"{of.name}.graetz", f"Gz_{of.index}", "Число Гретца", reynolds * prandtl * self.diameter / self.length
        )
        return self.developed + 0.0668 * graetz / (1 + 0.04 * graetz ** (Number(2) / 3))

    def friction(self, reynolds: Quantity, *, mixed: bool = False) -> Expression:
        laminar, blasius = self.laminar_friction / reynolds, 0.3164 / reynolds**0.25
        return laminar if (laminar.value > blasius.value if mixed else reynolds.value <= LAMINAR) else blasius


def _turbulent(sheet: Worksheet, of: Naming, reynolds: Quantity, prandtl: Quantity) -> Expression:
    friction = sheet.step(
        f"{of.name}.smooth_friction",
        f"f_{of.index}",
        "Коефіцієнт тертя за Філоненком, що входить до рівняння тепловіддачі",
        1 / (0.79 * ln(reynolds) - 1.64) ** 2,
    )
    return (
        friction / 8 * (reynolds - 1000) * prandtl / (1 + 12.7 * root(friction / 8) * (prandtl ** (Number(2) / 3) - 1))
    )


@dataclass(frozen=True)
class OffsetStrips:
    """Rectangular offset strip fins, after Manglik and Bergles (1995), for Re 120 to 10 000."""

    diameter: Quantity
    aspect: Quantity  # the gap over the clear height
    slenderness: Quantity  # the thickness over a strip's length
    blockage: Quantity  # the thickness over the gap

    def _product(self, factor: float | Expression, reynolds: Quantity, *powers: float) -> Expression:
        a, b, c, d = powers
        return factor * reynolds**a * self.aspect**b * self.slenderness**c * self.blockage**d

    def nusselt(self, sheet: Worksheet, of: Naming, reynolds: Quantity, prandtl: Quantity) -> Quantity:
        turbulence = sheet.step(
            f"{of.name}.strip_correction",
            f"K_{of.index}",
            "Поправка на турбулізацію потоку в рівнянні Мангліка і Берглса\u00a0<source:manglik-bergles>",
            (1 + self._product(5.269e-5, reynolds, 1.34, 0.504, 0.456, -1.055)) ** 0.1,
        )
        colburn = sheet.step(
            f"{of.name}.colburn",
            f"j_{of.index}",
            "Фактор Колборна",
            self._product(0.6522, reynolds, -0.5403, -0.1541, 0.1499, -0.0678) * turbulence,
        )
        what = Message(f"Manglik and Bergles's correlation, {of.what.en}, Re", f"Розсічені ребра, {of.what.uk}, Re")
        sheet.within(f"{of.name}.reynolds_range", what, reynolds, 120, 10000)
        formula = colburn * reynolds * root(prandtl, 3)
        return sheet.step(f"{of.name}.nusselt", f"Nu_{of.index}", "Число Нуссельта", formula)

    def friction(self, reynolds: Quantity, *, mixed: bool = False) -> Expression:
        turbulence = (1 + self._product(7.669e-8, reynolds, 4.429, 0.92, 3.767, 0.236)) ** 0.1
        return self._product(4 * Number(9.6243), reynolds, -0.7422, -0.1856, 0.3053, -0.2659) * turbulence
