"""The project file of an air-cooled condenser, apart from its documents."""

from typing import Self

from pydantic import model_validator

from calc.coil.inputs import ATMOSPHERE, CoilInputs, air_velocity, velocity_or_face
from calc.condensing import WarmedStream
from calc.cost import CostInputs
from calc.cycle_inputs import CycleInputs, one_duty
from calc.expression import Quantity
from calc.fans import FanInputs
from calc.keys import Amount, Count
from calc.messages import refusal
from calc.sections import Section, optional_table


class AirInputs(WarmedStream):
    inlet: Quantity = Amount(
        "Air temperature at the inlet", "Температура повітря на вході", "t_п1", "°С", -40, 60, example="29 °C"
    ).field()
    rise: Quantity | None = Amount("Warming of the air", "Нагрівання повітря в апараті", "Δt_п", "К", 1, 30).field(
        "5 K"
    )
    mass_flow: Quantity | None = Amount(
        "Air flow; in place of its warming",
        "Масова витрата повітря; замість його підігріву",
        "m_п",
        "кг/с",
        0.005,
        2000,
        example="4 kg/s",
    ).field(None)
    velocity: Quantity | None = air_velocity("5 m/s")
    pressure: Quantity = ATMOSPHERE.field("101.325 kPa")


class CondenserCoilInputs(CoilInputs):
    zones: int = Count(
        "Zones; with 2 a separate apparatus subcools, and with 1 all heat leaves at the condensing temperature",
        "Кількість розрахункових зон; за двох переохолоджує окремий апарат, за однієї "
        "все тепло відводиться за температури конденсації",
        1,
        3,
        usual=True,
    ).field(3)


class CondenserInputs(Section):
    cycle: CycleInputs
    air: AirInputs
    coil: CondenserCoilInputs = optional_table()
    fan: FanInputs = optional_table()
    cost: CostInputs | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if not self.cycle.has_duty:
            if not self.coil.rows:
                raise one_duty("cycle.capacity")
            self.coil.check_fixed()
            if not self.air.mass_flow:
                raise refusal(
                    "air.mass_flow", "is required to rate a coil", "потрібно задати для перевірного розрахунку"
                )
        return self.model_copy(update={"air": velocity_or_face(self.air, self.coil)})
