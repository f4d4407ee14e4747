"""Checks of a sized condenser against the mistakes that people make."""

from calc.air_condenser.inputs import CondenserInputs
from calc.coil.pressure_parts import no_copper
from calc.condensing import check_saturation_loss
from calc.cycle import Cycle, check_rejection
from calc.fluids import dry_air
from calc.messages import Message
from calc.worksheet import Worksheet, known


def heat_balance(sheet: Worksheet, inputs: CondenserInputs, cycle: Cycle) -> None:
    """The heat that enters the cycle against the heat that the air takes, the latter from its own enthalpy."""
    entering, leaving = (
        dry_air().gas(inputs.air.pressure.value, temperature.value).enthalpy
        for temperature in (inputs.air.inlet, sheet["air.outlet"])
    )
    gain = known("Δh_п", "приріст ентальпії повітря", leaving - entering, "кДж/кг")
    check_rejection(sheet, cycle, sheet["air.mass_flow"] * gain)


def common_sense(sheet: Worksheet, inputs: CondenserInputs, cycle: Cycle) -> None:
    for name, en, uk, low, high in (
        ("air.velocity", "Air velocity in the narrowest section", "Швидкість повітря в живому перерізі", 2, 10),
        ("fan.power_share", "Fan power against the duty", "Потужність вентиляторів щодо навантаження", None, 8),
        ("refrigerant.vapour_velocity", "Vapour velocity in a tube", "Швидкість пари в трубі", None, 25),
    ):
        sheet.within(name, Message(en, uk), sheet[name], low, high)
    check_saturation_loss(sheet)
    if cycle.fluid.is_ammonia:
        no_copper(sheet, inputs.coil)
