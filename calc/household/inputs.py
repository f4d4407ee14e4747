"""The project file of a household refrigerator or freezer, apart from its documents."""

from typing import Any, Self

from pydantic import Field, model_validator

from calc.cycle_inputs import CycleInputs
from calc.expression import Quantity
from calc.keys import Amount, Choice, Line
from calc.messages import refusal
from calc.products import ProductInputs
from calc.sections import Section, optional_table, repeated_table

EVAPORATORS = {"static": ("з вільною конвекцією", "статичний"), "no-frost": ("з вентилятором", "nofrost")}
_CYCLE = CycleInputs.keys()


class AmbientInputs(Section):
    temperature: Quantity = Amount("Room temperature", "Температура повітря в приміщенні", "t_ос", "°С", 16, 43).field(
        "32 °C"
    )
    humidity: Quantity = Amount("Its relative humidity", "Відносна вологість у приміщенні", "φ_ос", "%", 20, 92).field(
        "75 %"
    )


class CabinetInputs(Section):
    width: Quantity = Amount("Width", "Ширина шафи", "B", "мм", 420, 1000).field("600 mm")
    depth: Quantity = Amount(
        "Depth with the door and the clearance", "Глибина з дверима і зазором", "D", "мм", 450, 900
    ).field("600 mm")
    rear_clearance: Quantity = Amount(
        "Room for the condenser behind", "Зазор для конденсатора", "e", "мм", 30, 100
    ).field("50 mm")
    insulation_conductivity: Quantity = Amount(
        "Conductivity of the foam", "Теплопровідність ізоляції", "λ_із", "Вт/(м·К)", 0.004, 0.06
    ).field("0.025 W/(m K)")
    heat_flux: Quantity = Amount(
        "Most heat through a wall", "Допустимий тепловий потік крізь стінку", "[q]", "Вт/м²", 4, 40
    ).field("15 W/m2")


class CompartmentInputs(Section):
    volume: Quantity = Amount("Its volume", "Об’єм камери", "V′", "л", 15, 800, example="240 L").field()
    temperature: Quantity = Amount("Its air", "Температура в камері", "t_кам", "°С", -30, 12, example="-18 °C").field()
    product: str = Line("Product, in English or Ukrainian", "Продукт", False, among=("products", "products")).field(
        "beef"
    )
    daily_intake: Quantity | None = Amount(
        "Goods put in each day; left out, 1 kg to 40 L",
        "Добове завантаження; типово – 1 кг на 40 л",
        "m_пр",
        "кг",
        0,
        60,
        example="6 kg",
    ).field(None)
    arrival: Quantity = Amount("Their temperature", "Температура продуктів", "t_поч", "°С", -30, 45).field("20 °C")
    evaporator: str | None = Choice(
        "Its evaporator; left out, static if one fits",
        "Випарник; типово – статичний, якщо вміщується",
        EVAPORATORS,
        example="no-frost",
    ).field(None)
    door_heater: Quantity = Amount(
        "Heater of the door's opening", "Потужність нагрівача дверного прорізу", "N_дв", "Вт", 0, 40
    ).field("0 W")
    insulation: Quantity | None = Amount(
        "Its foam; left out, as computed",
        "Товщина ізоляції; типово – за розрахунком",
        "δ_із",
        "мм",
        20,
        150,
        example="70 mm",
    ).field(None)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.arrival.value < (least := self.temperature.value):
            raise refusal(
                "arrival",
                f"expected at least {least:g} °C, the compartment's",
                f"очікується щонайменше {least:g} °С, як у камері",
            )
        return self.assuming(daily_intake=self.keys()["daily_intake"].read(f"{round(self.volume.to('л') / 40, 1)} kg"))


class UnitInputs(Section):
    refrigerant: str = _CYCLE["refrigerant"].field("R600a")
    evaporating: Quantity = Amount(
        "Evaporating temperature", "Температура кипіння", "t_0", "°С", -42, 5, example="-30 °C"
    ).field()
    condensing: Quantity = Amount("Condensing temperature", "Температура конденсації", "t_к", "°С", 30, 70).field(
        "55 °C"
    )
    superheat: Quantity = Amount("Superheat in the evaporator", "Перегрів пари у випарнику", "Δt_пг", "К", 0, 10).field(
        "0 K"
    )
    subcooling: Quantity = _CYCLE["subcooling"].field("3 K")
    regenerator_outlet: Quantity | None = Amount(
        "Vapour after the suction-line exchanger; left out, the room's",
        "Температура пари після регенератора; типово – як у приміщенні",
        "t_1",
        "°С",
        -30,
        50,
        example="25 °C",
    ).field(None)
    isentropic_efficiency: Quantity = _CYCLE["isentropic_efficiency"].field(0.7)
    clearance: Quantity = _CYCLE["clearance"].field(0.015)
    running_time: Quantity = Amount(
        "Share of the time that it may run", "Коефіцієнт робочого часу", "Ω", "", 0.3, 1
    ).field(0.7)
    catalogue: str | None = Line(
        "A CSV or XLSX file of compressors to choose from",
        "Файл каталогу компресорів",
        False,
        example="compressors.csv",
    ).field(None)
    capillary_bore: Quantity | None = Amount(
        "Bore of the capillary; left out, as chosen",
        "Внутрішній діаметр капілярної трубки; типово – за розрахунком",
        "d_кт",
        "мм",
        0.4,
        1.6,
        example="0.71 mm",
    ).field(None)

    def at(self, capacity: Quantity) -> CycleInputs:
        shared: dict[str, Any] = {name: value for name, value in self if name in _CYCLE}
        return CycleInputs.model_construct(capacity=capacity, **shared)


def _one_or_two() -> Any:
    return Field(min_length=1, max_length=2)


class ApplianceInputs(Section):
    ambient: AmbientInputs = optional_table()
    cabinet: CabinetInputs = optional_table()
    compartment: tuple[CompartmentInputs, ...] = _one_or_two()
    cycle: UnitInputs
    product: tuple[ProductInputs, ...] = repeated_table(100)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        cycle, room = self.cycle, self.ambient.temperature.value
        if cycle.refrigerant == "R717":
            raise refusal(
                "cycle.refrigerant",
                "ammonia eats the copper of a hermetic unit",
                "аміак роз’їдає мідь герметичного агрегату",
            )
        if cycle.evaporating.value > (most := min(one.temperature.value for one in self.compartment) - 3):
            raise refusal(
                "cycle.evaporating",
                f"a temperature cross: expected at most {most:g} °C, which is 3 K below the coldest compartment",
                f"перетин температур: очікується щонайбільше {most:g} °С, на 3 К нижче за найхолоднішу камеру",
            )
        if cycle.superheat.value > (room_for := most + 2 - cycle.evaporating.value):
            raise refusal(
                "cycle.superheat",
                f"a temperature cross: the coldest compartment superheats the vapour by {room_for:g} K at most",
                f"перетин температур: найхолодніша камера перегріває пару щонайбільше на {room_for:g} К",
            )
        if cycle.condensing.value < (least := room + cycle.subcooling.value + 5):
            raise refusal(
                "cycle.condensing",
                f"a temperature cross: expected at least {least:g} °C, for the liquid to leave 5 K over the room",
                f"перетин температур: очікується щонайменше {least:g} °С, щоб рідина була на 5 К тепліша за повітря",
            )
        return self.model_copy(
            update={"cycle": cycle.assuming(regenerator_outlet=cycle.keys()["regenerator_outlet"].read(room))}
        )
