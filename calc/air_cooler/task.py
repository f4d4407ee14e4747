"""What a cooler's coil is sized for: the air, the coolant and the surface, with the unknowns at trial values."""

from dataclasses import dataclass

from calc.air_cooler.coolant import Coolant, coolant_at
from calc.air_cooler.inputs import CoolerInputs
from calc.air_cooler.room import Room
from calc.coil.airflow import Airflow
from calc.coil.surface import Surface, finned_surface
from calc.expression import Quantity
from calc.fluids import dry_air
from calc.humid_air import FUSION, VAPORISATION, VAPOUR_HEAT, HumidState, humid_state
from calc.printing import decimal
from calc.worksheet import Worksheet, known


@dataclass(frozen=True)
class Conditions:
    """Each is given by the file or solved for."""

    humidity: float  # of the entering air
    outlet: float
    coldest: float  # the liquid at the inlet, or the boiling temperature
    frosted: bool = False


@dataclass(frozen=True)
class Task:
    inputs: CoolerInputs
    air: HumidState  # entering
    outlet: Quantity
    air_flow: Quantity
    volume_flow: Quantity
    density: Quantity
    heat_capacity: Quantity
    latent_heat: Quantity
    sensible: Quantity
    coolant: Coolant
    surface: Surface
    frost: Quantity | None

    def airflow(self, velocity: Quantity) -> Airflow:
        temperature = (self.air.temperature.value + self.outlet.value) / 2
        mean = dry_air().gas_transport(self.air.pressure.value, temperature)
        at_mean = f"повітря за середньої температури {decimal(round(temperature, 1))}\u00a0°С"
        viscosity = known("μ_п", f"динамічна в’язкість {at_mean}", mean.viscosity, "Па·с")
        conductivity = known("λ_п", f"теплопровідність {at_mean}", mean.conductivity, "Вт/(м·К)")
        return Airflow(velocity, self.density, self.heat_capacity, viscosity, conductivity)


def set_task(sheet: Worksheet, inputs: CoolerInputs, room: Room | None, conditions: Conditions) -> Task:
    sheet.chapter("thermal", "Тепловий і конструктивний розрахунок повітроохолоджувача")
    sheet.section("Стан і витрата повітря")
    if conditions.outlet < 0:
        sheet.text("Нижче за 0\u00a0°С відносну вологість і насичення відлічено над льодом.")
    coldest = _coldest(sheet, inputs, conditions)
    air = _room_air(sheet, inputs, room, conditions) if room else _given_air(sheet, inputs)
    outlet = room.supply.temperature if room else inputs.air.outlet
    if outlet:
        sheet.keep("air.outlet", outlet)
    else:
        outlet = sheet.adopt(
            "air.outlet",
            "Розміри батареї задано, тому температуру повітря на виході знайдено послідовними наближеннями: {}. Далі "
            "показано, що для такого охолодження дійсної поверхні досить.",
            known("t_2", "", conditions.outlet, "°С"),
        )
    sheet.step("air.inlet_enthalpy", "i_1", "Ентальпія повітря на вході", air.enthalpy, "кДж/кг")
    density = sheet.step("air.density", "ρ_п", "Маса сухого повітря в 1\u00a0м³", air.density, "кг/м³")
    flow, volume = _flows(sheet, inputs, room, density)
    heat_capacity = (
        room.heat_capacity
        if room
        else sheet.step("air.heat_capacity", "c_п", "Теплоємність повітря", air.heat_capacity, "кДж/(кг·К)")
    )
    formula = flow * heat_capacity * (air.temperature - outlet)
    sensible = sheet.step("cooler.sensible_duty", "Q_я", "Явна холодопродуктивність", formula, "кВт")
    formula = VAPORISATION + VAPOUR_HEAT * outlet
    frost = inputs.coil.frost if conditions.frosted else None
    sentence = "Теплота, яку віддає 1\u00a0кг вологи" + (", що осідає інеєм" if frost else ", що випадає")
    latent = sheet.step("air.latent_heat", "r_в", sentence, formula + FUSION if frost else formula, "кДж/кг")
    surface = finned_surface(sheet, inputs.coil, frost)
    coolant = coolant_at(inputs.coolant, coldest)
    return Task(inputs, air, outlet, flow, volume, density, heat_capacity, latent, sensible, coolant, surface, frost)


def _coldest(sheet: Worksheet, inputs: CoolerInputs, conditions: Conditions) -> Quantity:
    key = inputs.coolant.coldest_key
    if given := getattr(inputs.coolant, key):
        return sheet.keep(f"coolant.{key}", given)
    what, symbol = ("кипіння", "t_0") if inputs.coolant.boils else ("холодоносія на вході", "t_х1")
    return sheet.adopt(
        f"coolant.{key}",
        f"Температуру {what} дібрано так, щоб апарат відводив саме ту вологу, яка надходить у приміщення: {{}}.",
        known(symbol, "", conditions.coldest, "°С"),
    )


def _given_air(sheet: Worksheet, inputs: CoolerInputs) -> HumidState:
    air = inputs.air
    assert air.inlet and air.inlet_humidity
    return humid_state(
        sheet, "air.inlet_moisture", "1", "повітря на вході", air.inlet, air.inlet_humidity, air.pressure
    )


def _room_air(sheet: Worksheet, inputs: CoolerInputs, room: Room, conditions: Conditions) -> HumidState:
    assert inputs.room
    sheet.text("Апарати працюють на рециркуляції: на вхід надходить повітря приміщення.")
    humidity = inputs.room.humidity
    if conditions.humidity == humidity.value:
        sheet.keep("room.settled_humidity", humidity)
    else:
        humidity = sheet.adopt(
            "room.settled_humidity",
            "Температуру холодоносія задано, тому вологість у приміщенні встановлюється такою, за якої апарат "
            "відводить саме ту вологу, що надходить. Отже, і припливне повітря відрізняється від знайденого вище. "
            "Послідовні наближення дають {}.",
            known("φ_1", "", conditions.humidity, "%"),
        )
    state = room.state
    return humid_state(
        sheet, "air.inlet_moisture", "1", "повітря на вході", state.temperature, humidity, state.pressure
    )


def _flows(sheet: Worksheet, inputs: CoolerInputs, room: Room | None, density: Quantity) -> tuple[Quantity, Quantity]:
    if volume := inputs.air.volume_flow:
        sheet.keep("air.volume_flow", volume)
        return sheet.step("air.mass_flow", "m_п", "Масова витрата сухого повітря", volume * density, "кг/с"), volume
    flow = room.air_flow if room else inputs.air.mass_flow
    assert flow
    if not room:
        sheet.keep("air.mass_flow", flow)
    return flow, sheet.step("air.volume_flow", "V_п", "Об’ємна витрата повітря", flow / density, "м³/с")
