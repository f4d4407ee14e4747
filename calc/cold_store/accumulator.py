"""A store of cold, as ice or as cold water, that evens out a process's daily load."""

from calc.cold_store.equipment import Chosen, Schedule
from calc.cold_store.inputs import AccumulatorInputs
from calc.humid_air import FUSION
from calc.worksheet import DAY, Worksheet, chosen, known

BOILING = {"ice": -8.0, "water": -3.0}  # °C
_ICE_SHARE = chosen("φ_л", "частка бака, яку займає лід (прийнято)", 0.4)


def size_accumulator(sheet: Worksheet, inputs: AccumulatorInputs, schedule: Schedule) -> Chosen:
    sheet.section("Акумулятор холоду")
    sheet.text(
        "Компресори працюють із середнім навантаженням, а піки (рисунок\u00a0<figure:daily>) покриває акумулятор."
    )
    sheet.figure("daily", "Добовий графік технологічного навантаження")
    loads, parts = [load.value for load in inputs.load], chosen("n_ч", "кількість рівних частин доби", len(inputs.load))
    formula = known("ΣQ_i", "сума навантажень за ці частини", sum(loads), "кВт") / parts
    mean = sheet.step("accumulator.mean_load", "Q_сер", "Середнє за добу навантаження", formula, "кВт")
    excess = known(
        "ΣΔQ_i", "сума перевищень середнього навантаження", sum(max(load - mean.value, 0) for load in loads), "кВт"
    )
    stored = sheet.step("accumulator.energy", "Q_ак", "Холод, який треба накопичити", excess * DAY / parts, "кДж")
    if inputs.cooling and inputs.kind == "water":
        water = chosen("ρ_в", "густина води", 1000, "кг/м³") * chosen("c_в", "її теплоємність", 4.2, "кДж/(кг·К)")
        volume = sheet.step("accumulator.volume", "V_ак", "Місткість бака", stored / (water * inputs.cooling), "м³")
    else:
        formula = stored / (chosen("ρ_л", "густина льоду", 920, "кг/м³") * FUSION)
        ice = sheet.step("accumulator.ice", "V_л", "Об’єм льоду", formula, "м³")
        volume = sheet.step("accumulator.volume", "V_ак", "Місткість бака", ice / _ICE_SHARE, "м³")
    return schedule.take(sheet, "accumulator", "tank", volume, 1)
