"""Axial fans and their motors, named by duty and taken from series of standard sizes."""

import math
from dataclasses import dataclass

from calc.expression import PI, Expression, Quantity
from calc.keys import Amount
from calc.messages import Message, refusal
from calc.sections import Section
from calc.tables import table
from calc.worksheet import Worksheet, chosen, known

_AXIAL_VELOCITY = 7.0  # m/s: a larger fan than this needs saves little power
_FLOW_COEFFICIENT = 0.25  # axial over tip velocity, and
_PRESSURE_COEFFICIENT = 0.2  # pressure over the tip's velocity head: what a plain axial wheel reaches
_FACE_SHARE = 0.78  # of the smaller side of a fan's cell, which leaves room for its flange


class FanInputs(Section):
    efficiency: Quantity = Amount("Total efficiency of a fan", "Повний ККД вентилятора", "η_в", "", 0.1, 0.9).field(0.6)


@dataclass(frozen=True)
class Draught:
    """What the fans must overcome."""

    volume_flow: Quantity
    density: Quantity
    resistance: Quantity


@dataclass(frozen=True)
class Fans:
    count: int  # in one section
    diameter: Quantity
    speed: Quantity
    motor_power: Quantity


@dataclass(frozen=True)
class Wheel:
    count: int
    diameter: Quantity
    flow: Quantity
    velocity: Quantity


def row_of_fans(
    sheet: Worksheet, inputs: FanInputs, face: tuple[float, float], sections: Quantity, air: Draught, duty: Quantity
) -> Fans:
    """One fan to each square of a section's face, which is its length and height in mm."""
    length, height = face
    number = max(round(length / height), 1)
    count = sheet.adopt(
        "fan.count",
        "Повітря просмоктується крізь пучок. Кількість осьових вентиляторів на одну батарею {}.",
        chosen("i_в", "", number),
    )
    flow = air.volume_flow / sections if sections.value > 1 else air.volume_flow
    wheel = choose_wheel(sheet, count, min(height, length / number), flow)
    losses = chosen("k_оп", "коефіцієнт, що враховує опір камери та огорожі (прийнято)", 1.2)
    formula = losses * air.resistance + air.density * wheel.velocity**2 / 2
    pressure = sheet.step("fan.pressure", "p_в", "Повний тиск вентилятора", formula, "Па")
    fans = drive(sheet, wheel, air.density, pressure, inputs.efficiency)
    power = sheet.step(
        "fan.power",
        "N_Σ",
        "Сумарна потужність на прокачування повітря",
        sections * count * sheet["fan.unit_power"],
        "Вт",
    )
    sheet.step("fan.power_share", "ν", "Її частка від теплового навантаження", power / duty, "%")
    return fans


def choose_wheel(sheet: Worksheet, count: Quantity, cell: float, air_flow: Expression) -> Wheel:
    """For fans that share `air_flow`, each in a square cell `cell` mm wide."""
    flow = sheet.step("fan.volume_flow", "V_в", "Подача одного вентилятора", air_flow / count, "м³/с")
    series = table("sizes")["fans"]["diameters"]
    fitting = [size for size in series if size <= max(min(_FACE_SHARE * cell, cell - 85), series[0])]
    enough = (size for size in fitting if flow.value / (math.pi / 4 * (size / 1e3) ** 2) <= _AXIAL_VELOCITY)
    diameter = sheet.adopt(
        "fan.diameter",
        "За подачею і розмірами фронту приймаємо діаметр робочого колеса {}.",
        chosen("D_в", "", next(enough, fitting[-1]), "мм"),
    )
    velocity = sheet.step(
        "fan.velocity", "w_в", "Швидкість повітря в перерізі вентилятора", 4 * flow / (PI * diameter**2), "м/с"
    )
    return Wheel(round(count.value), diameter, flow, velocity)


def drive(
    sheet: Worksheet, wheel: Wheel, density: Quantity, pressure: Quantity, efficiency: Quantity, *, vaned: bool = False
) -> Fans:
    """The motor and the speed. Vanes that straighten the flow give a wheel twice the pressure."""
    diameter, flow, velocity = wheel.diameter, wheel.flow, wheel.velocity
    power = sheet.step("fan.unit_power", "N_в", "Потужність на валу вентилятора", flow * pressure / efficiency, "Вт")
    motor = _motor(sheet, power)
    tip = max(
        velocity.value / _FLOW_COEFFICIENT,
        math.sqrt(2 * pressure.value / density.value / _PRESSURE_COEFFICIENT / (1 + vaned)),
    )
    speeds = table("sizes")["fans"]["speeds"]
    fast_enough = (speed for speed in speeds if math.pi * diameter.value * speed / 60 >= tip)
    speed = sheet.adopt(
        "fan.speed",
        "Синхронна частота обертання, за якої осьове колесо дає ці подачу і тиск, {}.",
        chosen("n_в", "", next(fast_enough, speeds[-1]), "об/хв"),
    )
    per_second = known("n_с", "та сама частота в обертах за секунду", speed.value, "об/с")
    tip_speed = sheet.step("fan.tip_speed", "u_в", "Колова швидкість колеса", PI * diameter * per_second, "м/с")
    sheet.within("fan.tip_speed", Message("Tip speed of the fan", "Колова швидкість вентилятора"), tip_speed, None, 80)
    sheet.within(
        "fan.pressure",
        Message("Pressure of an axial fan", "Тиск осьового вентилятора"),
        pressure,
        None,
        400 * (1 + vaned),
    )
    return Fans(wheel.count, diameter, speed, motor)


def _motor(sheet: Worksheet, power: Quantity) -> Quantity:
    reserve = chosen("k_дв", "коефіцієнт запасу потужності (прийнято)", 1.25)
    required = sheet.step("fan.motor_required", "N′_дв", "Потрібна потужність електродвигуна", reserve * power, "Вт")
    for rating in table("sizes")["motors"]["powers"]:
        if rating >= required.to("кВт"):
            motor = chosen("N_дв", "", rating, "кВт")
            return sheet.adopt("fan.motor_power", "Приймаємо електродвигун стандартної потужності {}.", motor)
    raise refusal(
        "air.velocity",
        f"each fan would need {required.to('кВт'):.0f} kW; lower the air's velocity or widen the fin pitch",
        f"кожен вентилятор потребував би {required.to('кВт'):.0f} кВт; "
        "зменште швидкість повітря або збільште крок ребер",
    )
