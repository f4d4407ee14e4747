"""Each chamber's goods with their defaults filled in."""

from dataclasses import dataclass, replace

from calc.cold_store.chamber_inputs import ChamberInputs
from calc.cold_store.climate import site_climate
from calc.cold_store.inputs import StoreInputs
from calc.expression import Quantity
from calc.messages import refusal
from calc.products import Product, catalogue, find_product
from calc.worksheet import Scratch


@dataclass(frozen=True)
class Chamber:
    number: int
    name: str
    inputs: ChamberInputs
    product: Product
    stowage: Quantity | None  # none where the goods do not stand in stacks
    intake: Quantity
    arrival: Quantity
    final: Quantity

    @property
    def key(self) -> str:
        return f"chamber.{self.number}"

    @property
    def temperature(self) -> Quantity:
        return self.inputs.temperature

    @property
    def frozen(self) -> bool:
        return self.final.value < min(self.product.freezing or -2, -2) - 2

    @property
    def breathes(self) -> bool:
        return bool(self.product.respiration[0]) and not self.frozen

    @property
    def use(self) -> str:
        """Its row of the tables of doors and of aggregate loads."""
        return self.inputs.use if not self.inputs.stores else "frozen" if self.temperature.value < -5 else "chilled"


def _usual_arrival(inputs: ChamberInputs, product: Product, summer: float) -> float:
    """Goods come frozen, chilled, from the field or from slaughter; and always warmer than their store."""
    air, fresh = inputs.temperature.value, summer - 6
    if inputs.stores:
        return max(-8 if air < -5 else 8 if air < 8 else fresh, air + 4)
    return 4 if inputs.use == "freezing" else fresh if product.respiration[0] else 35


def _chamber(number: int, inputs: ChamberInputs, products: dict[str, Product], summer: float) -> Chamber:
    def given(name: str, default: object) -> Quantity:
        value = getattr(inputs, name) or inputs.keys()[name].read(default)
        assert isinstance(value, Quantity)
        return value

    key, air = f"chamber.{number}", inputs.temperature.value
    product, stacked = find_product(products, inputs.product, f"{key}.product"), inputs.stores and not inputs.hanging
    if stacked and not (inputs.stowage or product.stowage):
        raise refusal(
            f"{key}.stowage",
            'is required: the catalogue has none for this product; such as "350 kg/m3"',
            'потрібно задати: каталог її для цього продукту не має; наприклад "350 кг/м³"',
        )
    tonnes = inputs.mass.to("т") if inputs.mass else 0
    intake = given("daily_intake", f"{(0.08 if tonnes <= 200 else 0.06) * tonnes:.4g} t")
    final = (
        replace(inputs.temperature, symbol="t_кін", meaning="")
        if inputs.stores
        else given("final", 4 if inputs.use == "chilling" else -18)
    )
    if final.value < air + 1 and not inputs.stores:
        raise refusal(
            f"{key}.final",
            f"a temperature cross: air at {air:g} °C cools goods to {air + 1:g} °C at best",
            f"перетин температур: повітря за {air:g} °С охолоджує вантаж щонайбільше до {air + 1:g} °С",
        )
    arrival = given("arrival", _usual_arrival(inputs, product, summer))
    if arrival.value < final.value:
        raise refusal(
            f"{key}.arrival",
            f"goods that come at {arrival.value:g} °C would be warmed to {final.value:g} °C, not cooled",
            f"вантаж, що надходить за {arrival.value:g} °С, нагрівався б до {final.value:g} °С, а не охолоджувався",
        )
    if product.freezing is not None and final.value < product.freezing < min(product.temperatures[0], arrival.value):
        raise refusal(
            f"{key}.product",
            f"its enthalpies stop above its freezing point, {product.freezing:g} °C, so they lack the latent heat",
            f"його ентальпії закінчуються вище за кріоскопічну температуру, {product.freezing:g} °С, "
            "тож не містять теплоти замерзання",
        )
    stowage = given("stowage", f"{product.stowage} kg/m3") if stacked else None
    return Chamber(number, inputs.name or product.names[0], inputs, product, stowage, intake, arrival, final)


def chambers_of(inputs: StoreInputs) -> list[Chamber]:
    products, summer = catalogue(inputs.product), site_climate(Scratch(), inputs.site).summer.value
    return [_chamber(number, one, products, summer) for number, one in enumerate(inputs.chamber, 1)]
