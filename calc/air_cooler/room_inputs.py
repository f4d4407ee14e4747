"""The `[room]` table: a conditioned room, with its enclosures and windows."""

from typing import Self

from pydantic import model_validator

from calc.coil.inputs import MOST_SECTIONS
from calc.expression import Quantity
from calc.keys import Amount, Choice, Count
from calc.messages import refusal
from calc.sections import Section, repeated_table

ENCLOSURES = {"wall": ("стіна",), "roof": ("покрівля", "дах")}


class LayerInputs(Section):
    thickness: Quantity = Amount("Thickness", "Товщина шару", "δ", "мм", 0.1, 2000, example="320 mm").field()
    conductivity: Quantity = Amount(
        "Thermal conductivity", "Теплопровідність шару", "λ", "Вт/(м·К)", 0.01, 400, example=0.81, bare=True
    ).field()


class EnclosureInputs(Section):
    kind: str = Choice("What it is", "Вид огородження", ENCLOSURES).field("wall")
    area: Quantity = Amount("Area", "Площа огородження", "F", "м²", 0.1, 1e4, example="24 m2").field()
    sunlit: Quantity = Amount(
        "Equivalent temperature difference in the sun",
        "Еквівалентна різниця температур на сонці",
        "Δt_с",
        "К",
        -10,
        60,
        example="5.6 K",
    ).field()
    shaded: Quantity = Amount(
        "The same in the shade", "Еквівалентна різниця температур у тіні", "Δt_т", "К", -10, 60, example="1.1 K"
    ).field()
    colour: Quantity = Amount("Factor of its colour", "Коефіцієнт кольору", "k_кол", "", 0.1, 1.5).field(1)
    latitude: Quantity = Amount(
        "Sun at this latitude against that of the table", "Поправка на широту", "k_шир", "", 0.1, 2
    ).field(1)
    layers: tuple[LayerInputs, ...] = repeated_table(8)

    @model_validator(mode="after")
    def _layered(self) -> Self:
        if not self.layers:
            sample = '[{ thickness = "320 mm", conductivity = 0.81 }]'
            raise refusal("layers", f"is required, such as {sample}", f"потрібно задати, наприклад {sample}")
        return self


class WindowInputs(Section):
    area: Quantity = Amount("Area", "Площа засклення", "F", "м²", 0.1, 1e4, example="18 m2").field()
    radiation: Quantity = Amount(
        "Sun through single glass", "Сонячна радіація крізь одинарне скло", "q_с", "Вт/м²", 0, 1200, example="58 W/m2"
    ).field()
    frame: Quantity = Amount(
        "Factor of the frame and dirt", "Коефіцієнт рами і забруднення", "k_рам", "", 0.05, 3
    ).field(1)
    glass: Quantity = Amount("Factor of the glazing and blinds", "Коефіцієнт засклення", "k_скл", "", 0.05, 3).field(1)
    transmittance: Quantity = Amount(
        "Overall heat transfer coefficient", "Коефіцієнт теплопередачі засклення", "k", "Вт/(м²·К)", 0.1, 8, bare=True
    ).field(2.8)


class RoomInputs(Section):
    area: Quantity = Amount("Floor area", "Площа підлоги", "F_пр", "м²", 2, 1e4, example="48 m2").field()
    height: Quantity = Amount("Height", "Висота приміщення", "H_пр", "м", 2, 30, example="3 m").field()
    temperature: Quantity = Amount("Temperature", "Температура в приміщенні", "t_в", "°С", 5, 35).field("23 °C")
    humidity: Quantity = Amount("Relative humidity", "Відносна вологість у приміщенні", "φ_в", "%", 10, 95).field(
        "50 %"
    )
    outdoor: Quantity = Amount(
        "Outdoor design temperature", "Температура зовнішнього повітря", "t_з", "°С", 5, 55, example="31.1 °C"
    ).field()
    outdoor_humidity: Quantity = Amount(
        "Outdoor relative humidity", "Відносна вологість зовнішнього повітря", "φ_з", "%", 1, 100, example="40 %"
    ).field()
    daily_swing: Quantity = Amount(
        "Daily swing of the outdoor temperature", "Амплітуда добових коливань температури", "A_t", "К", 0, 30
    ).field("12 K")
    air_changes: Quantity = Amount(
        "Air changes by infiltration", "Кратність інфільтрації", "n_інф", "1/год", 0, 20, bare=True
    ).field(0.5)
    people: int = Count("People", "Кількість людей", 0, 5000).field(0)
    person_heat: Quantity = Amount(
        "Sensible heat of a person", "Явна теплота від однієї людини", "q_л", "Вт", 10, 400
    ).field("67 W")
    person_moisture: Quantity = Amount(
        "Moisture of a person", "Волога від однієї людини", "w_л", "кг/год", 0.01, 0.6
    ).field("0.099 kg/h")
    illuminance: Quantity = Amount("Illuminance", "Освітленість", "E_осв", "лк", 0, 5000, bare=True).field("300 lx")
    lamp_heat: Quantity = Amount(
        "Heat of the lamps", "Питоме тепловиділення світильників", "q_осв", "Вт/(м²·лк)", 0.002, 0.5, bare=True
    ).field(0.067)
    equipment: Quantity = Amount("Heat of equipment", "Теплота від обладнання", "Q_обл", "Вт", 0, 1e6).field("0 W")
    reserve: Quantity = Amount("Reserve on the heat", "Надбавка до теплоприпливів", "k_н", "%", 0, 100).field("15 %")
    supply_difference: Quantity = Amount(
        "How much colder the supply air is", "Робоча різниця температур", "Δt_р", "К", 1, 20
    ).field("8 K")
    units: int | None = Count("Coolers", "Кількість повітроохолоджувачів", 1, MOST_SECTIONS, example=2).field(None)
    largest_unit: Quantity | None = Amount(
        "Largest duty of one cooler; unless their number is given",
        "Найбільша холодопродуктивність одного апарата; якщо не задано їх кількість",
        "Q_max",
        "кВт",
        0.5,
        200,
    ).field("7 kW")
    enclosures: tuple[EnclosureInputs, ...] = repeated_table(20)
    windows: tuple[WindowInputs, ...] = repeated_table(20)

    @model_validator(mode="after")
    def _counted_once(self) -> Self:
        return self.without("largest_unit") if self.units else self
