"""A conditioned room's gains of heat and moisture, and the air that takes them away."""

import math
from dataclasses import dataclass, replace

from calc.air_cooler.room_inputs import ENCLOSURES, EnclosureInputs, RoomInputs, WindowInputs
from calc.expression import Expression, Quantity, total
from calc.humid_air import VAPORISATION, VAPOUR_HEAT, HumidState, humid_state
from calc.messages import refusal
from calc.printing import figure
from calc.worksheet import Worksheet, chosen

_INSIDE = chosen("α_вн", "коефіцієнт тепловіддачі внутрішньої поверхні (прийнято)", 8.7, "Вт/(м²·К)")
_OUTSIDE = chosen("α_з", "коефіцієнт тепловіддачі зовнішньої поверхні (прийнято)", 26.4, "Вт/(м²·К)")
_SWING_SHARE = chosen("A", "частка амплітуди для масивних огороджень (прийнято)", 0.5)
_SHIFT = chosen("Б", "поправка для масивних огороджень (прийнято)", 2.75, "К")

Gains = list[tuple[str, Quantity]]


@dataclass(frozen=True)
class Room:
    state: HumidState
    outdoor: HumidState
    supply: HumidState
    heat_capacity: Quantity
    air_flow: Quantity
    moisture: Quantity  # that the room gains
    duty: Quantity
    units: int
    gains: Gains


def room_gains(sheet: Worksheet, room: RoomInputs, pressure: Quantity) -> Room:
    sheet.chapter("room", "Тепловологісний баланс приміщення")
    gains = [*_enclosures(sheet, room), *_windows(sheet, room)]
    sheet.section("Інфільтрація")
    inside = humid_state(sheet, "room.moisture", "в", "повітря в приміщенні", room.temperature, room.humidity, pressure)
    outside = humid_state(
        sheet, "room.outdoor_moisture", "з", "зовнішнього повітря", room.outdoor, room.outdoor_humidity, pressure
    )
    heat_capacity = sheet.step("room.heat_capacity", "c_п", "Теплоємність повітря", inside.heat_capacity, "кДж/(кг·К)")
    density = sheet.step("room.air_density", "ρ_в", "Маса сухого повітря в 1\u00a0м³", inside.density, "кг/м³")
    formula = room.air_changes * room.area * room.height * density
    leak = sheet.step("room.infiltration", "m_інф", "Витрата повітря, що проникає в приміщення", formula, "кг/с")
    formula = leak * heat_capacity * (room.outdoor - room.temperature)
    gains.append(
        ("Інфільтрація", sheet.step("room.infiltration_gain", "Q_інф", "Явна теплота від нього", formula, "Вт"))
    )
    wet = []
    if outside.moisture.value > inside.moisture.value:
        formula = leak * (outside.moisture - inside.moisture)
        wet.append(sheet.step("room.infiltration_moisture", "W_інф", "Волога від нього", formula, "кг/год"))
    else:
        sheet.text("Зовнішнє повітря сухіше за внутрішнє; осушення ним не враховуємо.")
    _internal(sheet, room, gains, wet)
    return _supply(sheet, room, (inside, outside), heat_capacity, gains, wet)


def _numbered(quantity: Quantity, index: str) -> Quantity:
    return replace(quantity, symbol=quantity.symbol + ("" if "_" in quantity.symbol else f"_{index}"))


def _enclosures(sheet: Worksheet, room: RoomInputs) -> Gains:
    if not room.enclosures:
        return []
    sheet.section("Теплоприпливи крізь непрозорі огородження")
    sheet.text("Нагрівання сонцем і запізнення теплової хвилі враховуємо еквівалентною різницею температур.")
    local = sheet.step(
        "room.local_difference",
        "Δt_м",
        "Еквівалентна різниця температур для місцевості",
        room.outdoor - room.temperature - _SWING_SHARE * room.daily_swing - _SHIFT,
        "К",
    )
    return [_enclosure(sheet, one, number, local) for number, one in enumerate(room.enclosures, 1)]


def _enclosure(sheet: Worksheet, one: EnclosureInputs, number: int, local: Quantity) -> tuple[str, Quantity]:
    name, title = f"room.enclosure_{number}", f"Огородження {number} ({ENCLOSURES[one.kind][0]})"
    layers = [
        _numbered(layer.thickness, f"{number}.{index}") / _numbered(layer.conductivity, f"{number}.{index}")
        for index, layer in enumerate(one.layers, 1)
    ]
    formula = 1 / total([1 / _INSIDE, *layers, 1 / _OUTSIDE])
    sentence = f"{title} має коефіцієнт теплопередачі"
    transmittance = sheet.step(f"{name}.transmittance", f"k_{number}", sentence, formula, "Вт/(м²·К)")
    formula = one.shaded + one.colour * one.latitude * (one.sunlit - one.shaded)
    own = sheet.step(f"{name}.difference", f"Δt_{number}", "Його еквівалентна різниця температур", formula, "К")
    formula = transmittance * _numbered(one.area, str(number)) * (local + own)
    return title, sheet.step(f"{name}.gain", f"Q_ог{number}", "Теплоприплив крізь нього", formula, "Вт")


def _windows(sheet: Worksheet, room: RoomInputs) -> Gains:
    def gain(one: WindowInputs, number: int) -> Quantity:
        index = f"ск{number}"
        through = _numbered(one.transmittance, index) * (room.outdoor - room.temperature)
        formula = (one.frame * one.glass * one.radiation + through) * _numbered(one.area, index)
        sentence = f"Теплоприплив від сонця і теплопередачі крізь засклення {number}"
        return sheet.step(f"room.window_{number}.gain", f"Q_{index}", sentence, formula, "Вт")

    if room.windows:
        sheet.section("Теплоприпливи крізь засклення")
    return [(f"Засклення {number}", gain(one, number)) for number, one in enumerate(room.windows, 1)]


def _internal(sheet: Worksheet, room: RoomInputs, gains: Gains, wet: list[Quantity]) -> None:
    sheet.section("Люди, освітлення та обладнання")
    if room.people:
        people = chosen("n_л", "кількість людей", room.people)
        heat = sheet.step("room.people_gain", "Q_л", "Явна теплота від людей", people * room.person_heat, "Вт")
        gains.append(("Люди", heat))
        wet.append(sheet.step("room.people_moisture", "W_л", "Волога від них", people * room.person_moisture, "кг/год"))
    formula = room.illuminance * room.lamp_heat * room.area
    gains.append(("Освітлення", sheet.step("room.lighting_gain", "Q_осв", "Теплота від освітлення", formula, "Вт")))
    if room.equipment.value:
        gains.append(("Обладнання", sheet.keep("room.equipment_gain", room.equipment)))


def _supply(
    sheet: Worksheet,
    room: RoomInputs,
    states: tuple[HumidState, HumidState],
    heat_capacity: Quantity,
    gains: Gains,
    wet: list[Quantity],
) -> Room:
    inside, outside = states
    sheet.section("Сумарні припливи і припливне повітря")
    sheet.text("Явні теплоприпливи зведено в таблицю\u00a0<table:gains>.")
    sheet.table("gains", "Явні теплоприпливи", ("Джерело", "Теплоприплив, Вт"), [(n, figure(q)) for n, q in gains])
    summed = sheet.step("room.gains", "ΣQ", "Їхня сума", total(gain for _, gain in gains), "Вт")
    if summed.value < 50:
        raise refusal(
            "room",
            f"it gains {summed.value:.0f} W, and needs no cooling",
            f"теплоприплив становить {summed.value:.0f} Вт, тож охолодження не потрібне",
        )
    sensible = sheet.step("room.sensible_duty", "Q_я.пр", "Те саме з надбавкою", (1 + room.reserve) * summed, "кВт")
    formula: Expression = room.temperature - room.supply_difference
    temperature = sheet.step("room.supply_temperature", "t_2", "Температура припливного повітря", formula, "°С")
    formula = sensible / (heat_capacity * room.supply_difference)
    flow = sheet.step("air.mass_flow", "m_п", "Його масова витрата", formula, "кг/с")
    gained, duty, content = chosen("W", "", 0, "кг/год"), sensible, inside.moisture
    if any(part.value for part in wet):
        gained = sheet.step("room.moisture_gain", "W_пр", "Сумарний приплив вологи", total(wet), "кг/год")
        formula = sensible + gained * (VAPORISATION + VAPOUR_HEAT * temperature)
        duty = sheet.step("room.duty", "Q_пр", "Повний теплоприплив", formula, "кВт")
        sheet.step("room.process_line", "ε_пр", "Кутовий коефіцієнт променя процесу", duty / gained, "кДж/кг")
        formula = inside.moisture - gained / flow
        content = sheet.step("room.supply_moisture", "d_пп", "Вологовміст припливного повітря", formula, "г/кг")
    else:
        sheet.text("Припливів вологи немає, тому весь теплоприплив явний.")
        sheet.keep("room.duty", duty)
    supply = HumidState(temperature, content, inside.pressure)
    return Room(inside, outside, supply, heat_capacity, flow, gained, duty, _units(sheet, room, duty), gains)


def _units(sheet: Worksheet, room: RoomInputs, duty: Quantity) -> int:
    if room.units:
        return room.units
    assert room.largest_unit
    needed = sheet.step("room.units_required", "a′", "Потрібна кількість апаратів", duty / room.largest_unit)
    return math.ceil(needed.value - 1e-9)
