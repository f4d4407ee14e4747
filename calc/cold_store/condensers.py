"""The condensers' surface, from what the site's summer leaves of the condensing temperature."""

from calc.cold_store.climate import Climate
from calc.cold_store.inputs import PlantInputs
from calc.expression import Quantity
from calc.messages import Message, refusal
from calc.printing import decimal
from calc.worksheet import Worksheet, chosen, known

# k, within the textbook's ranges; the share of the lift that is the mean difference; the least usual lift
_KINDS = {"evaporative": (350, 1, 8), "air": (30, 0.8, 10), "water": (700, 0.4, 10)}


def condenser_area(sheet: Worksheet, plant: PlantInputs, climate: Climate, duty: Quantity) -> Quantity:
    """Air condensers stand on the summer air. Others are wetted or fed by a tower, and stand on its wet bulb."""
    assert plant.condenser
    coefficient, share, usual = _KINDS[plant.condenser]
    sink, en, uk = climate.summer, "summer air", "літньою температурою повітря"
    if plant.condenser != "air":
        sink = known("t_м", "температура мокрого термометра влітку", climate.air.wet_bulb, "°С", 1)
        en, uk = "summer's wet bulb", "температурою мокрого термометра"
    lift = plant.condensing - sink
    if lift.value < 2:
        raise refusal(
            "plant.condensing",
            f"a temperature cross: expected at least 2 K over the {en}, {sink.value:.1f} °C",
            f"перетин температур: очікується щонайменше 2 К над {uk}, {decimal(round(sink.value, 1))} °С",
        )
    what = Message(f"Condensing over the {en}", f"Перевищення температури конденсації над {uk}")
    sheet.within("plant.condensing", what, known("", "", lift.value, "К", 1), usual, None)
    mean = chosen("β_к", "частка цієї різниці, що припадає на середній напір (прийнято)", share) * lift
    head = sheet.step("condenser.difference", "θ_к", "Напір у конденсаторах", lift if share == 1 else mean, "К")
    formula = duty / (chosen("k_к", "їхній коефіцієнт теплопередачі", coefficient, "Вт/(м²·К)") * head)
    return sheet.step("condenser.area", "F_к", "Потрібна поверхня", formula, "м²")
