"""The project file of a conveyor freezer, apart from its documents."""

from typing import Self

from pydantic import model_validator

from calc.cycle_inputs import CycleInputs
from calc.expression import Quantity
from calc.fans import FanInputs
from calc.keys import Amount, Choice, Line, Several
from calc.messages import refusal
from calc.products import catalogue, find_product
from calc.sections import Section, optional_table

_CYCLE = CycleInputs.keys()
_DIRECTIONS = {"lengthwise": ("уздовж конвеєра", "поздовжній"), "crosswise": ("упоперек конвеєра", "поперечний")}


class GoodsInputs(Section):
    name: str = Line(
        "Product, in English or Ukrainian", "Продукт", False, example="lean-fish", among=("products", "products")
    ).field()
    throughput: Quantity = Amount("Throughput", "Продуктивність", "G′", "т/добу", 0.5, 150, example="20 t/day").field()
    initial: Quantity = Amount("Its temperature before", "Початкова температура продукту", "t_поч", "°С", 0, 45).field(
        "10 °C"
    )
    final: Quantity = Amount(
        "Its mean temperature after", "Кінцева температура продукту", "t_кін", "°С", -35, -8
    ).field("-18 °C")
    cryoscopic: Quantity | None = Amount(
        "Freezing point; left out, the catalogue's or −1 °C",
        "Кріоскопічна температура; типово – за каталогом або −1 °С",
        "t_кр",
        "°С",
        -10,
        0,
        example="-1 °C",
    ).field(None)
    heat: Quantity | None = Amount(
        "Heat to take from it; left out, by the catalogue's enthalpies",
        "Питома теплота заморожування; типово – за ентальпіями з каталогу",
        "q_з",
        "кДж/кг",
        20,
        600,
        example="300 kJ/kg",
    ).field(None)
    density: Quantity = Amount(
        "Density when frozen", "Густина замороженого продукту", "ρ_пр", "кг/м³", 300, 1300
    ).field("1000 kg/m3")
    frozen_conductivity: Quantity = Amount(
        "Conductivity when frozen", "Теплопровідність замороженого продукту", "λ_з", "Вт/(м·К)", 0.2, 2.5
    ).field("1.4 W/(m K)")
    block: tuple[Quantity, Quantity, Quantity] = Several(
        "A block across the conveyor, along it, and its thickness",
        "Довжина, ширина і товщина блока",
        Amount("Size", "Розмір", "l", "мм", 20, 1200),
        3,
        3,
        example=["800 mm", "250 mm", "60 mm"],
    ).field(["800 mm", "250 mm", "60 mm"])
    wrapping: Quantity = Amount(
        "Resistance of the wrapping", "Термічний опір упаковки", "R_уп", "м²·К/Вт", 0, 0.1
    ).field("0.001 m2 K/W")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        across, along, thickness = (size.mm for size in self.block)
        if thickness > min(across, along, 200) or min(across, along) < 100 or along > 600:
            raise refusal(
                "block",
                "expected sides of at least 100 mm, the second at most 600 mm, and "
                "the thickness last: the least, and at most 200 mm",
                "очікуються сторони від 100 мм, друга – до 600 мм, а останньою – товщина: найменша і до 200 мм",
            )
        if self.heat:
            return self.assuming(cryoscopic=self.keys()["cryoscopic"].read(-1))
        product = find_product(catalogue(()), self.name, "name")
        if not product.known_at(self.final.value):
            raise refusal(
                "heat",
                "is required: the catalogue does not know this product frozen",
                "потрібно задати: каталог не має цього продукту замороженим",
            )
        point = self.keys()["cryoscopic"].read(-1 if product.freezing is None else product.freezing)
        return self.model_copy(update={"name": product.names[0]}).assuming(cryoscopic=point)


class AirInputs(Section):
    temperature: Quantity = Amount(
        "Its mean temperature", "Середня температура повітря", "t_пов", "°С", -45, -15
    ).field("-30 °C")
    velocity: Quantity = Amount(
        "Its speed over the moulds", "Швидкість повітря біля блок-форм", "w", "м/с", 1, 12
    ).field("6 m/s")
    direction: str = Choice(
        "Its way, against the conveyor", "Напрям руху повітря; відносно конвеєра", _DIRECTIONS
    ).field("lengthwise")


class CasingInputs(Section):
    ambient: Quantity = Amount("The shop's temperature", "Температура в цеху", "t_ц", "°С", 0, 40).field("18 °C")
    insulation_conductivity: Quantity = Amount(
        "Conductivity of the foam", "Теплопровідність ізоляції", "λ_із", "Вт/(м·К)", 0.015, 0.06
    ).field("0.025 W/(m K)")
    heat_flux: Quantity = Amount(
        "Most heat through a wall", "Допустимий тепловий потік крізь стінку", "[q]", "Вт/м²", 6, 25
    ).field("10 W/m2")
    gap: Quantity = Amount(
        "Least gap between runs of moulds", "Найменший проміжок між гілками", "l′_1", "мм", 40, 300
    ).field("120 mm")


class CoolerInputs(Section):
    fin_pitches: tuple[Quantity, ...] = Several(
        "Its sections' fin pitches, falling along the air",
        "Крок ребер у секціях; зменшується за ходом повітря",
        Amount("Pitch", "Крок", "t_р", "мм", 6, 40),
        1,
        3,
        example=["16 mm", "12 mm", "8 mm"],
    ).field(["16 mm", "12 mm", "8 mm"])
    face_velocity: Quantity = Amount(
        "Air's speed before it", "Швидкість набігання повітря", "w′_н", "м/с", 1.5, 5
    ).field("2.75 m/s")

    @model_validator(mode="after")
    def _falling(self) -> Self:
        pitches = [pitch.mm for pitch in self.fin_pitches]
        if pitches != sorted(set(pitches), reverse=True) or pitches[0] < 10:
            raise refusal(
                "fin_pitches",
                "expected each less than the one before, and the first at least 10 mm: it takes 3 mm of frost",
                "очікується, що кожен менший за попередній, а перший – щонайменше 10 мм: на ньому 3 мм інею",
            )
        return self


class PlantInputs(Section):
    refrigerant: str = _CYCLE["refrigerant"].field()
    evaporating: Quantity = Amount(
        "Evaporating temperature", "Температура кипіння", "t_0", "°С", -58, -20, example="-40 °C"
    ).field()
    condensing: Quantity = Amount(
        "Condensing temperature", "Температура конденсації", "t_к", "°С", 15, 60, example="35 °C"
    ).field()
    superheat: Quantity = Amount(
        "Superheat at the compressors", "Перегрів пари на всмоктуванні", "Δt_пг", "К", 0, 40
    ).field("5 K")
    isentropic_efficiency: Quantity = _CYCLE["isentropic_efficiency"].field(0.8)
    clearance: Quantity = _CYCLE["clearance"].field(0.03)


class FreezerInputs(Section):
    product: GoodsInputs
    air: AirInputs = optional_table()
    casing: CasingInputs = optional_table()
    cooler: CoolerInputs = optional_table()
    fan: FanInputs = optional_table()
    cycle: PlantInputs

    @model_validator(mode="after")
    def _no_cross(self) -> Self:
        air = self.air.temperature.value
        if self.product.final.value < air + 3:
            raise refusal(
                "product.final",
                f"a temperature cross: air at {air:g} °C freezes goods to {air + 3:g} °C at best",
                f"перетин температур: повітря за {air:g} °С заморожує продукт щонайбільше до {air + 3:g} °С",
            )
        if self.cycle.evaporating.value > air - 3:
            raise refusal(
                "cycle.evaporating",
                f"a temperature cross: expected at most {air - 3:g} °C, which is 3 K below the air",
                f"перетин температур: очікується щонайбільше {air - 3:g} °С, на 3 К нижче за повітря",
            )
        return self
