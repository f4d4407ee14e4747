"""The project file of a plate-fin condenser, apart from its documents."""

from typing import Self

from pydantic import model_validator

from calc.condensing import WarmedStream
from calc.cost import CostInputs
from calc.cycle_inputs import CycleInputs, one_duty
from calc.expression import Quantity
from calc.keys import Amount, Choice, Count
from calc.messages import refusal
from calc.metals import METAL_NAMES
from calc.sections import Section, optional_table

_FIN_TYPES = {"plain": ("гладкі",), "offset-strip": ("розсічені", "offset", "serrated")}
_FIXING = ("length", "layers", "passes", "width")
MOST_PASSES = 8
MOST_SECTIONS = 24


class WaterInputs(WarmedStream):
    inlet: Quantity = Amount(
        "Water temperature at the inlet", "Температура води на вході", "t_в1", "°С", 1, 70, example="20 °C"
    ).field()
    rise: Quantity | None = Amount("Warming of the water", "Нагрівання води", "Δt_в", "К", 1, 40).field("5 K")
    mass_flow: Quantity | None = Amount(
        "Water flow; in place of its warming",
        "Масова витрата води; замість її підігріву",
        "m_в",
        "кг/с",
        0.002,
        500,
        example="4 kg/s",
    ).field(None)
    fouling: Quantity = Amount(
        "Fouling resistance", "Термічний опір забруднення", "R_з", "м²·К/Вт", 0, 0.002, bare=True
    ).field(0.0001)
    largest_drop: Quantity = Amount(
        "Pressure drop that the core is chosen for", "Допустимий опір з боку води", "[Δp]", "кПа", 2, 500
    ).field("60 kPa")
    design_pressure: Quantity = Amount(
        "Design gauge pressure of the water", "Розрахунковий надлишковий тиск води", "p_р.в", "МПа", 0.1, 4
    ).field("0.6 MPa")


class CoreInputs(Section):
    material: str = Choice("Metal", "Матеріал", METAL_NAMES).field("aluminium")
    fin_type: str = Choice("Kind of fins", "Тип ребер", _FIN_TYPES).field("plain")
    strip_length: Quantity | None = Amount(
        "Length of an offset strip", "Довжина ділянки розсіченого ребра", "l_с", "мм", 1.5, 25
    ).field("6 mm")
    plate_thickness: Quantity = Amount("Parting plate", "Товщина проставного листа", "δ_л", "мм", 0.4, 3).field("1 mm")
    fin_thickness: Quantity = Amount("Fin thickness", "Товщина ребра", "δ_р", "мм", 0.1, 1).field("0.3 mm")
    fin_pitch: Quantity = Amount("From one fin to the next", "Крок ребер", "u", "мм", 1, 8).field("3 mm")
    refrigerant_fin_height: Quantity = Amount(
        "Between the plates of a refrigerant layer", "Висота ребер у шарі агента", "h_а", "мм", 3, 14
    ).field("5 mm")
    water_fin_height: Quantity = Amount(
        "Between the plates of a water layer", "Висота ребер у шарі води", "h_в", "мм", 3, 14
    ).field("4 mm")
    bar_width: Quantity = Amount("Width of a side bar", "Ширина бруска", "b_бр", "мм", 3, 15).field("6 mm")
    width: Quantity | None = Amount("Width of the core", "Ширина пакета", "B", "мм", 60, 600, example="150 mm").field(
        None
    )
    length: Quantity | None = Amount(
        "Its length; with width, layers and passes, it fixes the core",
        "Довжина пакета; разом із шириною, шарами й ходами задає пакет",
        "L",
        "мм",
        300,
        1200,
        example="1 m",
    ).field(None)
    layers: int | None = Count(
        "Refrigerant layers in a section; water has as many",
        "Кількість шарів агента; шарів води стільки само",
        1,
        200,
        example=24,
    ).field(None)
    passes: int | None = Count("Passes of each stream", "Кількість ходів", 1, MOST_PASSES, example=3).field(None)
    sections: int | None = Count(
        "Equal condensers in parallel; if the core is fixed",
        "Кількість паралельних секцій; якщо пакет задано",
        1,
        MOST_SECTIONS,
        example=2,
    ).field(None)
    margin: Quantity | None = Amount(
        "Least reserve of surface", "Найменший запас поверхні", "ψ_min", "%", 0, 100
    ).field("10 %")

    @property
    def is_offset(self) -> bool:
        return self.fin_type == "offset-strip"

    @model_validator(mode="after")
    def _buildable(self) -> Self:
        if self.fin_thickness.mm > (most := self.fin_pitch.mm / 3):
            raise refusal(
                "fin_thickness",
                f"expected at most {most:.3g} mm, a third of core.fin_pitch, for the sheet to be folded",
                f"очікується щонайбільше {most:.3g} мм, третина core.fin_pitch, щоб стрічку можна було згофрувати",
            )
        if not self.is_offset and "strip_length" in self.model_fields_set:
            raise refusal("strip_length", "applies to offset-strip fins only", "стосується лише розсічених ребер")
        unused = [] if self.is_offset else ["strip_length"]
        if not (self.length or self.layers or self.sections):
            return self.without(*unused)
        for key in _FIXING:
            if getattr(self, key) is None:
                raise refusal(
                    key,
                    f"is required: {', '.join(_FIXING)} fix the core together",
                    f"потрібно задати: {', '.join(_FIXING)} задають пакет разом",
                )
        if self.layers and self.passes and self.layers % self.passes:
            raise refusal(
                "passes",
                f"expected a divisor of layers, {self.layers}, so that the passes are equal",
                f"очікується дільник layers, {self.layers}, щоб ходи були однакові",
            )
        return self.without(*unused, "margin")


class PlateFinInputs(Section):
    cycle: CycleInputs
    water: WaterInputs
    core: CoreInputs = optional_table()
    cost: CostInputs | None = None

    @model_validator(mode="after")
    def _sized_or_rated(self) -> Self:
        if not self.cycle.has_duty:
            if not self.core.length:
                raise one_duty("cycle.capacity")
            if not self.water.mass_flow:
                raise refusal(
                    "water.mass_flow", "is required to rate a core", "потрібно задати для перевірного розрахунку"
                )
        return self
