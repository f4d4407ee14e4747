"""A cold store's `[[chamber]]` tables."""

from typing import Any, Self

from pydantic import model_validator

from calc.expression import Quantity
from calc.keys import Amount, Choice, Count, Line, Several, Switch
from calc.messages import refusal
from calc.products import PACKED, STOWAGE
from calc.sections import Section

USES = {"storage": ("зберігання",), "chilling": ("охолодження",), "freezing": ("заморожування",)}


def bays(en: str, uk: str) -> Any:
    return Several(
        f"{en} on the grid: first bay along and across, from 1, then how many each way",
        f"{uk}: перша чарунка вздовж і впоперек, кількість чарунок",
        Count("", "", 1, 60),
        4,
        4,
        example=[1, 1, 4, 1],
    ).field(None)


class ChamberInputs(Section):
    name: str | None = Line(
        "Name; left out, the product's", "Найменування; типово – за продуктом", False, example="М’ясо заморожене"
    ).field(None)
    product: str = Line(
        "Product, in English or Ukrainian", "Продукт", False, example="beef", among=("products", "products")
    ).field()
    temperature: Quantity = Amount(
        "Air temperature", "Температура камери", "t_кам", "°С", -40, 14, example="-20 °C"
    ).field()
    humidity: Quantity = Amount("Relative humidity", "Відносна вологість у камері", "φ_кам", "%", 40, 98).field("90 %")
    use: str = Choice("What it is for", "Призначення", USES).field("storage")
    mass: Quantity | None = Amount(
        "Goods in store", "Маса вантажу", "G", "т", 0.1, 20000, example="450 t", usual=True
    ).field(None)
    daily_intake: Quantity | None = Amount(
        "Goods that come in a day; left out, 8 % of up to 200 t and 6 % of more",
        "Добове надходження; типово – 8 % місткості до 200 т і 6 % більшої",
        "G_доб",
        "т",
        0,
        2000,
        example="45 t",
    ).field(None)
    arrival: Quantity | None = Amount(
        "Their temperature; left out, as usual for the chamber",
        "Температура вантажу на вході; типово – звичайна для такої камери",
        "t_поч",
        "°С",
        -40,
        45,
        example="-10 °C",
    ).field(None)
    final: Quantity | None = Amount(
        "Goods after chilling or freezing; left out, 4 °C or −18 °C",
        "Кінцева температура вантажу; типово – 4 °С після охолодження, −18 °С після заморожування",
        "t_кін",
        "°С",
        -35,
        20,
        example="-18 °C",
    ).field(None)
    cycle: Quantity | None = Amount(
        "A batch of chilling or freezing, with loading",
        "Тривалість циклу обробки; разом із завантаженням",
        "τ_ц",
        "год",
        1,
        120,
    ).field("24 h")
    handling: Quantity | None = Amount(
        "Loading and unloading within it", "Тривалість завантаження і вивантаження", "τ_зав", "год", 0, 24
    ).field("3 h")
    hanging: bool | None = Switch(
        "Goods hang on rails; left out, only in chilling and freezing",
        "Підвісні шляхи; типово – лише в камерах охолодження й заморожування",
        example=True,
    ).field(None)
    floor_load: Quantity | None = Amount(
        "Goods to a square metre where they hang or are processed",
        "Норма навантаження на підлогу",
        "g_F",
        "кг/м²",
        20,
        1500,
    ).field("225 kg/m2")
    stowage: Quantity | None = STOWAGE.field(None)
    packaging: str | None = PACKED.field(None)
    air_changes: Quantity | None = Amount(
        "Ventilation; left out, 3 a day for goods that breathe",
        "Кратність вентиляції; типово – 3 на добу для плодів і овочів",
        "a",
        "1/добу",
        0,
        20,
        example=4,
        bare=True,
    ).field(None)
    cooling: str = Choice(
        "What cools it", "Охолодження", {"air-cooler": ("повітряне",), "battery": ("батарейне",)}
    ).field("air-cooler")
    bays: tuple[int, int, int, int] | None = bays("Its place", "Місце камери")

    @property
    def stores(self) -> bool:
        return self.use == "storage"

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        needed, foreign = ("mass", ("final", "cycle", "handling")) if self.stores else ("daily_intake", ("mass",))
        if not (amount := getattr(self, needed)) or not amount.value:
            raise refusal(needed, f'is required for {self.use}, such as "45 t"', 'потрібно задати, наприклад "45 т"')
        for key in (key for key in foreign if key in self.model_fields_set):
            raise refusal(key, f"does not apply to {self.use}", f"не стосується призначення «{USES[self.use][0]}»")
        if self.mass and self.daily_intake and self.daily_intake.value > self.mass.value:
            raise refusal("daily_intake", "expected no more than mass", "очікується не більше за mass")
        assert self.cycle and self.handling
        if not self.stores and self.handling.value > self.cycle.value / 2:
            hours = f"{self.handling.to('год'):g}"
            raise refusal("handling", f"{hours} h is more than half of cycle", f"{hours} год – це понад половину cycle")
        if self.use == "freezing" and self.final and self.final.value > -5:
            raise refusal("final", "frozen goods are at −5 °C or colder", "заморожений вантаж має −5 °С або менше")
        stacked = self.stores and not self.hanging
        if (key := "floor_load" if stacked else "stowage") in self.model_fields_set:
            raise refusal(
                key,
                "does not apply: stacks are sized by stowage, and goods that hang or are processed by floor_load",
                "не застосовується: штабелі рахують за stowage, а підвішений чи оброблюваний вантаж – за floor_load",
            )
        return self.assuming(hanging=not self.stores)
