"""Each chamber's air coolers or batteries, by the book's overall coefficients."""

from collections.abc import Sequence

from calc.cold_store.areas import shown
from calc.cold_store.equipment import Chosen, Schedule
from calc.cold_store.goods import Chamber
from calc.cold_store.inputs import StoreInputs
from calc.cold_store.levels import BRINE_APPROACH, Level
from calc.expression import Expression, Quantity, empirical, exp, root
from calc.messages import Message
from calc.worksheet import Worksheet, chosen, known


def size_coolers(
    sheet: Worksheet, inputs: StoreInputs, levels: Sequence[Level], schedule: Schedule
) -> dict[int, Chosen]:
    """By the chambers' numbers."""
    sheet.section("Охолоджувальні прилади камер")
    served = sorted(
        ((chamber, level) for level in levels for chamber in level.chambers), key=lambda pair: pair[0].number
    )
    seen, rows, coolers = set(), [], {}
    for chamber, level in served:
        kind, key = chamber.inputs.cooling, chamber.key
        own = sheet.quietly() if kind in seen else sheet
        seen.add(kind)
        own.text(f"Розрахунок за методикою\u00a0<source:textbook> наводимо для камери {chamber.number}.")
        coolant = known(
            "t_х", "температура в трубах", level.evaporating.value + (BRINE_APPROACH if inputs.plant.brine else 0), "°С"
        )
        head = own.step(f"{key}.approach", "θ", "Температурний напір", chamber.temperature - coolant, "К")
        _check_cooler(sheet, chamber, head, inputs.plant.approach.value)
        formula = _cooler_coefficient(
            chamber, coolant, head, halocarbon=inputs.plant.refrigerant != "R717" and not inputs.plant.brine
        )
        coefficient = own.step(
            f"{key}.cooler_coefficient",
            "k",
            "Коефіцієнт теплопередачі, віднесений до зовнішньої поверхні",
            formula,
            "Вт/(м²·К)",
        )
        area = own.step(
            f"{key}.cooler_area", "F", "Потрібна поверхня", sheet[f"{key}.load"] / (coefficient * head), "м²"
        )
        coolers[chamber.number] = taken = schedule.take(own, f"{key}.cooler", kind, area, 1 if area.value < 50 else 2)
        numbers = (shown(sheet, f"{key}.{name}") for name in ("approach", "cooler_coefficient", "cooler_area"))
        rows.append((str(chamber.number), *numbers, taken.said))
    sheet.text("Прилади всіх камер наведено в таблиці\u00a0<table:coolers>.")
    sheet.table(
        "coolers", "Охолоджувальні прилади", ("Камера", "$θ$, К", "$k$, Вт/(м²·К)", "$F$, м²", "Прийнято"), rows
    )
    return coolers


def _check_cooler(sheet: Worksheet, chamber: Chamber, head: Quantity, least: float) -> None:
    number = chamber.number
    if head.value > least + 7:
        what = Message(
            f"Chamber {number} shares a cold level; its difference", f"Температурний напір у камері {number}"
        )
        sheet.within(f"{chamber.key}.approach", what, head, None, least + 7)
    if chamber.inputs.cooling == "battery":
        what = Message(
            f"Chamber {number}, for the batteries' formula", f"Температура камери {number} для формули батарей"
        )
        sheet.within(f"{chamber.key}.battery_range", what, chamber.temperature, -25, 0)


def _cooler_coefficient(chamber: Chamber, coolant: Quantity, head: Quantity, *, halocarbon: bool) -> Expression:
    if chamber.inputs.cooling == "battery":
        tubes = chosen("Z", "кількість труб за висотою батареї (прийнято)", 6)
        finned = (5.7 + 0.056 * empirical(chamber.temperature)) * exp(-0.05 * tubes) * (empirical(head) / 10) ** 0.22
        return empirical(finned, "Вт/(м²·К)")
    speed = chosen("w", "швидкість повітря в живому перерізі (прийнято)", 4, "м/с")
    ammonia = 8.5 * root(empirical(speed)) * exp(0.01 * empirical(coolant))
    return empirical(1.25 * ammonia if halocarbon else ammonia, "Вт/(м²·К)")
