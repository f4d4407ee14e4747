"""The air that carries a condenser's heat away."""

from dataclasses import dataclass

from calc.air_condenser.inputs import AirInputs
from calc.coil.airflow import Airflow
from calc.cycle import Cycle
from calc.expression import Quantity, ln
from calc.fluids import Transport, dry_air
from calc.messages import refusal
from calc.printing import decimal
from calc.solve import settled
from calc.worksheet import Worksheet, known

LEAST_APPROACH = 1.0  # K between the leaving air and the refrigerant


@dataclass(frozen=True)
class Air:
    inlet: Quantity
    mass_flow: Quantity
    volume_flow: Quantity
    mean_difference: Quantity
    density: Quantity
    heat_capacity: Quantity
    viscosity: Quantity
    conductivity: Quantity

    def at(self, velocity: Quantity) -> Airflow:
        return Airflow(velocity, self.density, self.heat_capacity, self.viscosity, self.conductivity)


def cooling_air(sheet: Worksheet, air: AirInputs, cycle: Cycle) -> Air:
    """Its warming gives its flow, or its flow its warming."""
    duty, condensing, pressure = cycle.condenser_duty, cycle.condensing, air.pressure.value

    def mean_state(rise: float) -> Transport:
        return dry_air().gas_transport(pressure, air.inlet.value + min(rise, 100) / 2)

    flow = air.mass_flow
    warming = air.rise.value if air.rise else 0.0
    if flow:
        gain = duty.value / flow.value
        warming = settled(lambda rise: gain / mean_state(rise).heat_capacity, 5)
    _refuse_warm_air(air, warming, cycle.points.condensed.state.temperature)
    mean = mean_state(warming)
    at_mean = f"повітря за середньої температури {decimal(air.inlet.value + warming / 2)}\u00a0°С"
    heat_capacity = known("c_п", f"теплоємність {at_mean}", mean.heat_capacity, "кДж/(кг·К)")
    if flow:
        sheet.keep("air.mass_flow", flow)
        rise = sheet.step("air.rise", "Δt_п", "Нагрівання повітря", duty / (heat_capacity * flow), "К")
    else:
        assert air.rise
        rise = air.rise
        flow = sheet.step("air.mass_flow", "m_п", "Масова витрата повітря", duty / (heat_capacity * rise), "кг/с")
    outlet = sheet.step("air.outlet", "t_п2", "Температура повітря на виході з апарата", air.inlet + rise, "°С")
    difference = sheet.step(
        "condenser.mean_temperature_difference",
        "θ_m",
        "Середня логарифмічна різниця температур конденсації і повітря",
        rise / ln((condensing - air.inlet) / (condensing - outlet)),
        "К",
    )
    density = known("ρ_п", "густина повітря на вході", dry_air().gas(pressure, air.inlet.value).density, "кг/м³")
    volume_flow = sheet.step("air.volume_flow", "V_п", "Об’ємна витрата повітря", flow / density, "м³/с")
    viscosity = known("μ_п", f"динамічна в’язкість {at_mean}", mean.viscosity, "Па·с")
    conductivity = known("λ_п", f"теплопровідність {at_mean}", mean.conductivity, "Вт/(м·К)")
    return Air(air.inlet, flow, volume_flow, difference, density, heat_capacity, viscosity, conductivity)


def _refuse_warm_air(air: AirInputs, rise: float, liquid: float) -> None:
    warmest = liquid - LEAST_APPROACH
    if air.inlet.value + 1 > warmest + 1e-6:
        raise refusal(
            "air.inlet",
            f"expected at most {warmest - 1:.1f} °C: the air must be colder than "
            f"the condensing refrigerant, {liquid:.1f} °C",
            f"очікується щонайбільше {warmest - 1:.1f} °С: повітря має бути "
            f"холоднішим за агент, що конденсується за {liquid:.1f} °С",
        )
    if air.mass_flow and rise > liquid - air.inlet.value - 0.01:
        raise refusal(
            "air.mass_flow",
            f"this little air would have to leave as warm as the condensing refrigerant, {liquid:.1f} °C",
            f"так мало повітря мусило б нагрітися до температури конденсації агента, {liquid:.1f} °С",
        )
    if air.rise and rise > (most := warmest - air.inlet.value) + 1e-6:
        raise refusal(
            "air.rise",
            f"expected at most {most:.1f} K: the air must leave colder than "
            f"the condensing refrigerant, {liquid:.1f} °C",
            f"очікується щонайбільше {most:.1f} К: повітря має виходити холоднішим "
            f"за агент, що конденсується за {liquid:.1f} °С",
        )
