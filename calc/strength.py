"""Walls, caps and brazed joints under inner pressure."""

from calc.expression import Expression, Quantity, root
from calc.fluids import Refrigerant
from calc.messages import Message
from calc.metals import Metal
from calc.printing import amount, amount_in_english, decimal
from calc.solve import round_up
from calc.worksheet import Worksheet, chosen

_STANDSTILL = 55.0  # °C: an idle high side in the summer sun
_LOW_STANDSTILL = 43.0  # °C: an idle low side in a hot room
_JOINT_STRENGTH = 110  # MPa
_RESERVE = 10.0  # K above the condensing temperature


def design_pressure(sheet: Worksheet, fluid: Refrigerant, condensing: Quantity | None) -> Quantity:
    """Of the high side, or of the low side if no condensing temperature is given."""
    warmest = max(_STANDSTILL, condensing.value + _RESERVE) if condensing else _LOW_STANDSTILL
    temperature = min(warmest, int(fluid.critical_temperature) - 2)
    saturated = fluid.at_temperature(temperature, 0).pressure / 1e6
    pressure = sheet.adopt(
        "strength.design_pressure",
        f"Найвищу температуру насичення {fluid.name} в апараті прийнято рівною {decimal(temperature)}\u00a0°С, їй "
        f"відповідає тиск {decimal(saturated)}\u00a0МПа. Розрахунковий надлишковий тиск приймаємо {{}}.",
        chosen("p_р", "розрахунковий тиск", round_up(saturated, 0.1), "МПа"),
    )
    trial_pressure(sheet, pressure)
    return pressure


def trial_pressure(sheet: Worksheet, pressure: Quantity, name: str = "strength", symbol: str = "p_пр") -> None:
    sheet.step(f"{name}.test_pressure", symbol, "Пробний тиск", 1.25 * pressure, "МПа")


def allowable_stress(sheet: Worksheet, metal: Metal, name: str = "strength.allowable_stress") -> Quantity:
    strength = chosen(
        "σ_в", f"границя міцності матеріалу ({metal.grade[0].lower() + metal.grade[1:]})", metal.tensile_strength, "МПа"
    )
    factor = chosen("n_м", "коефіцієнт запасу міцності (прийнято)", metal.safety_factor)
    return sheet.step(name, "[σ]", "Допустиме напруження", strength / factor, "МПа")


def least_wall(pressure: Quantity, diameter: Quantity, stress: Expression, metal: Metal) -> Expression:
    """δ = p·d / (2·[σ] + p) + c, for a seamless tube of outer diameter d."""
    return pressure * diameter / (2 * stress + pressure) + allowance(metal)


def least_cap(pressure: Quantity, bore: Quantity, stress: Quantity, metal: Metal) -> Expression:
    """δ = 0.556·D·√(p/[σ]) + c: a round plate, simply supported, whose stress is 3·(3 + ν)·p·D²/(32·δ²) at ν = 0.3."""
    return 0.556 * bore * root(pressure / stress) + allowance(metal)


def joint_stress(sheet: Worksheet, metal: Metal) -> Quantity:
    strength = chosen("τ_в", "міцність паяного шва на зріз (прийнято)", _JOINT_STRENGTH, "МПа")
    factor = chosen("n_м", "коефіцієнт запасу міцності (прийнято)", metal.safety_factor)
    return sheet.step("strength.joint_stress", "[τ]", "Допустиме напруження в паяному шві", strength / factor, "МПа")


def allowance(metal: Metal) -> Quantity:
    return chosen("c_к", "прибавка на корозію і допуск стінки (прийнято)", metal.allowance, "мм")


def check_wall(
    sheet: Worksheet, name: str, what: Message, wall: Quantity, required: Quantity, size: str = "товщина стінки"
) -> None:
    holds = wall.value >= required.value
    verdict = "не менша за потрібну: умову міцності виконано" if holds else "менша за потрібну: міцність недостатня"
    sheet.text(f"Прийнята {size} {amount(wall)} {verdict}.")
    sheet.check(
        name,
        "error",
        holds,
        f"{what.en}: {amount_in_english(wall)} (should be at least {amount_in_english(required)})",
        f"{what.uk}: {amount(wall)} (має бути не менше {amount(required)})",
    )
