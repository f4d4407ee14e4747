"""The `[cycle]` table of a project file."""

from typing import Any, Self

from pydantic import model_validator

from calc.expression import Quantity
from calc.fluids import REFRIGERANTS
from calc.keys import Amount, Choice
from calc.messages import InputError, refusal
from calc.sections import Section


def one_duty(key: str) -> InputError:
    return refusal(
        key,
        'give either capacity or condenser_duty, such as capacity = "15 kW"; or neither, with all the sizes fixed',
        'задайте або capacity, або condenser_duty, наприклад capacity = "15 кВт"; або жодного, але всі розміри',
    )


class CycleInputs(Section):
    refrigerant: str = Choice("Refrigerant", "Холодильний агент", REFRIGERANTS, example="R717").field()
    capacity: Quantity | None = Amount(
        "Refrigerating capacity", "Холодопродуктивність", "Q_0", "кВт", 0.05, 2000, example="15 kW", usual=True
    ).field(None)
    condenser_duty: Quantity | None = Amount(
        "Condenser duty; in place of the capacity",
        "Теплове навантаження конденсатора; замість холодопродуктивності",
        "Q_к",
        "кВт",
        0.05,
        3000,
        example="20 kW",
    ).field(None)
    evaporating: Quantity = Amount(
        "Evaporating temperature (dew point)", "Температура кипіння", "t_0", "°С", -60, 30, example="-12 °C"
    ).field()
    condensing: Quantity = Amount(
        "Condensing temperature (dew point)", "Температура конденсації", "t_к", "°С", 0, 80, example="43 °C"
    ).field()
    superheat: Quantity = Amount("Superheat in the evaporator", "Перегрів пари у випарнику", "Δt_пг", "К", 0, 50).field(
        "5 K"
    )
    subcooling: Quantity = Amount("Subcooling of the liquid", "Переохолодження рідини", "Δt_по", "К", 0, 40).field(
        "0 K"
    )
    regenerator_outlet: Quantity | None = Amount(
        "Vapour after the suction-line exchanger; if there is one",
        "Температура пари після регенератора; якщо він є",
        "t_1",
        "°С",
        -60,
        70,
        example="10 °C",
    ).field(None)
    isentropic_efficiency: Quantity | None = Amount(
        "Isentropic efficiency of the compressor", "Адіабатний ККД компресора", "η_s", "", 0.2, 1
    ).field(0.75)
    discharge: Quantity | None = Amount(
        "Discharge temperature; in place of the isentropic efficiency",
        "Температура нагнітання; замість ізоентропного ККД",
        "t_2",
        "°С",
        0,
        300,
        example="140 °C",
    ).field(None)
    clearance: Quantity = Amount(
        "Relative clearance volume of the compressor", "Відносний мертвий об’єм компресора", "c", "", 0, 0.15
    ).field(0.03)

    @property
    def has_duty(self) -> bool:
        """With none, a condenser of fixed sizes is rated."""
        return bool(self.capacity or self.condenser_duty)

    @model_validator(mode="before")
    @classmethod
    def _discharge_replaces_the_default_efficiency(cls, typed: Any) -> Any:
        return {"isentropic_efficiency": None, **typed} if isinstance(typed, dict) and "discharge" in typed else typed

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.capacity and self.condenser_duty:
            raise one_duty("capacity")
        if self.discharge and self.isentropic_efficiency:
            raise refusal(
                "discharge",
                "give either discharge or isentropic_efficiency, not both",
                "задайте або discharge, або isentropic_efficiency, але не обидва",
            )
        if self.condensing.value < (least := self.evaporating.value + 5):
            raise refusal(
                "condensing",
                f"expected at least {least:g} °C, which is 5 K above cycle.evaporating",
                f"очікується щонайменше {least:g} °С, тобто на 5 К вище за cycle.evaporating",
            )
        return self
