"""The catalogue of products, and the `[[product]]` tables that add to it."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Self

from pydantic import model_validator

from calc.expression import Quantity
from calc.keys import Amount, Choice, Line, Several, folded, named
from calc.messages import refusal
from calc.printing import decimal
from calc.sections import Section
from calc.tables import table
from calc.worksheet import known

_PACKAGING = {name: (entry["name"],) for name, entry in table("products")["packaging"].items()}
STOWAGE = Amount(
    "Stowage; left out, the catalogue's",
    "Норма завантаження; типово – за каталогом",
    "g_v",
    "кг/м³",
    50,
    1500,
    example="400 kg/m3",
)
PACKED = Choice("Packaging; left out, the catalogue's", "Тара; типово – за каталогом", _PACKAGING, example="cardboard")


class ProductInputs(Section):
    name: str = Line("Its name", "Назва продукту", False, example="Хурма").field()
    like: str | None = Line(
        "A product that gives what is not set here",
        "Подібний продукт",
        False,
        example="apples",
        among=("products", "products"),
    ).field(None)
    stowage: Quantity | None = STOWAGE.field(None)
    packaging: str | None = PACKED.field(None)
    temperatures: tuple[Quantity, ...] | None = Several(
        "Rising temperatures of its enthalpies",
        "Температури",
        Amount("t", "t", "t", "°С", -60, 60),
        2,
        40,
        example=[-20, -2, 0, 20],
    ).field(None)
    enthalpies: tuple[Quantity, ...] | None = Several(
        "Its enthalpies",
        "Ентальпії",
        Amount("i", "i", "i", "кДж/кг", -200, 800, bare=True),
        2,
        40,
        example=[0, 210, 270, 345],
    ).field(None)
    respiration: Quantity | None = Amount(
        "Heat of respiration at 0 °C", "Теплота дихання за 0 °С", "q_0", "Вт/т", 0, 500, example=12.1, bare=True
    ).field(None)
    respiration_growth: Quantity | None = Amount(
        "Its growth with temperature",
        "Температурний коефіцієнт дихання",
        "b_д",
        "1/К",
        0,
        0.3,
        example=0.093,
        bare=True,
    ).field(None)
    freezing: Quantity | None = Amount(
        "Freezing point", "Кріоскопічна температура", "t_кр", "°С", -30, 0, example="-1.5 °C"
    ).field(None)

    @model_validator(mode="after")
    def _has_enthalpy(self) -> Self:
        rows = [[quantity.value for quantity in row or ()] for row in (self.temperatures, self.enthalpies)]
        rising = all(row == sorted(set(row)) for row in rows)
        if len(rows[0]) != len(rows[1]) or not rising or not (rows[0] or self.like):
            raise refusal(
                "enthalpies",
                "expected as many as temperatures, both rising; or neither, and like",
                "очікується стільки ж, скільки temperatures, і обидва ряди зростають; або жодного, але like",
            )
        return self


@dataclass(frozen=True)
class Product:
    """In SI. `respiration` is the heat at 0 °C and its growth."""

    names: tuple[str, ...]
    temperatures: tuple[float, ...] = ()
    enthalpies: tuple[float, ...] = ()
    packaging: str = "none"
    stowage: float | None = None
    freezing: float | None = None
    respiration: tuple[float, float] = (0.0, 0.0)

    def enthalpy(self, temperature: float) -> float:
        """Past the table's ends it keeps their slopes."""
        upper = min(max(bisect_left(self.temperatures, temperature), 1), len(self.temperatures) - 1)
        (cold, warm), (low, high) = self.temperatures[upper - 1 : upper + 1], self.enthalpies[upper - 1 : upper + 1]
        return low + (high - low) * (temperature - cold) / (warm - cold)

    def known_at(self, temperature: float) -> bool:
        """A table that stops short of the frozen state lacks the latent heat."""
        return self.temperatures[0] <= max(temperature + 2, -20)

    def ends(self, first: Quantity, last: Quantity) -> tuple[Quantity, Quantity]:
        """Its enthalpies before and after it is cooled."""
        start, end = (
            known(
                f"i_{index}", f"ентальпія продукту за {decimal(t.value)}\u00a0°С", self.enthalpy(t.value), "кДж/кг", 1
            )
            for index, t in (("поч", first), ("кін", last))
        )
        return start, end


@cache
def _shipped() -> dict[str, Product]:
    data, products = table("products"), {}
    for key, entry in data["products"].items():
        enthalpies = tuple(1e3 * value for value in data["enthalpy"][entry["enthalpy"]])
        heat, growth = entry.get("respiration", (0, 0))
        temperatures = tuple(data["enthalpy"]["temperatures"][-len(enthalpies) :])
        rest = entry["packaging"], entry.get("stowage"), entry.get("freezing"), (heat / 1e3, growth)
        products[key] = Product(tuple(entry["names"]), temperatures, enthalpies, *rest)
    return products


def find_product(products: dict[str, Product], typed: str, key: str) -> Product:
    return products[named(typed, {name: product.names for name, product in products.items()}, key)]


def catalogue(own: Sequence[ProductInputs]) -> dict[str, Product]:
    """A product of the user's takes the place of ours that goes by its name, in either language."""
    products, taken = dict(_shipped()), set()
    for number, one in enumerate(own, 1):
        spelt = folded(one.name)
        key = next((key for key, old in products.items() if spelt in map(folded, (key, *old.names))), one.name)
        if key in taken:
            raise refusal(f"product.{number}.name", "is described twice", "цей продукт описано двічі")
        taken.add(key)
        base = find_product(products, one.like, f"product.{number}.like") if one.like else Product(())
        heat, growth = base.respiration
        products[key] = Product(
            products[key].names if key in products else (one.name,),
            tuple(t.value for t in one.temperatures) if one.temperatures else base.temperatures,
            tuple(h.value for h in one.enthalpies) if one.enthalpies else base.enthalpies,
            one.packaging or base.packaging,
            one.stowage.value if one.stowage else base.stowage,
            one.freezing.value if one.freezing else base.freezing,
            (
                one.respiration.value if one.respiration else heat,
                one.respiration_growth.value if one.respiration_growth else growth,
            ),
        )
    return products
