"""The freezer's five heat gains, and how the air warms under them."""

from calc.conveyor_freezer.conveyor import Conveyor
from calc.conveyor_freezer.ducts import Ducts
from calc.conveyor_freezer.freezing import Air
from calc.conveyor_freezer.inputs import FreezerInputs
from calc.expression import Quantity, total
from calc.messages import Message, refusal
from calc.solve import round_up
from calc.worksheet import Worksheet, chosen, known
from calc.zones import log_mean

PARTS = {
    "wall_gain": "Огородження",
    "product_gain": "Продукт",
    "chain_gain": "Ланцюги",
    "mould_gain": "Блок-форми",
    "fan_gain": "Вентилятори",
}
CHAIN_MASS = chosen("m_ст", "маса 1\u00a0м обох ланцюгів з роликами (прийнято)", 10, "кг/м")


def heat_gains(sheet: Worksheet, inputs: FreezerInputs, conveyor: Conveyor, ducts: Ducts) -> Quantity:
    casing = inputs.casing
    sheet.chapter("gains", "Теплове навантаження")
    head = casing.ambient - inputs.air.temperature
    films = 1 / chosen("α_ц", "коефіцієнт тепловіддачі з боку цеху (прийнято)", 8, "Вт/(м²·К)") + 1 / chosen(
        "α_а", "те саме всередині апарата", 23, "Вт/(м²·К)"
    )
    formula = casing.insulation_conductivity * (head / casing.heat_flux - films)
    required = sheet.step("casing.insulation_required", "δ′_із", "Потрібна товщина ізоляції", formula, "мм")
    wall = sheet.adopt(
        "casing.insulation",
        "Приймаємо тришарові панелі завтовшки {}.",
        chosen("δ_із", "", max(round_up(required.mm, 10), 60), "мм"),
    )
    overall = sheet.step(
        "casing.transmittance",
        "k_ог",
        "Їхній коефіцієнт теплопередачі",
        1 / (films + wall / casing.insulation_conductivity),
        "Вт/(м²·К)",
    )
    names = ("L_а", "зовнішня довжина кожуха"), ("B_а", "його ширина"), ("H_а", "його висота")
    length, width, height = (
        chosen(*name, round(size + 2 * wall.mm, 3), "мм") for name, size in zip(names, ducts.inside, strict=True)
    )
    area = sheet.step(
        "casing.area", "F_ог", "Поверхня огородження", 2 * (length * width + length * height + width * height), "м²"
    )
    sheet.text("За межами апарата ланцюги і блок-форми нагріваються до температури цеху.")
    steel, aluminium = (
        chosen("c_ст", "теплоємність сталі", 0.46, "кДж/(кг·К)"),
        chosen("c_ф", "теплоємність алюмінію", 0.88, "кДж/(кг·К)"),
    )
    motors = chosen("η_дв", "ККД електродвигунів, що стоять у холодному повітрі (прийнято)", 0.85)
    gains = (
        ("Q_1", "крізь огородження", overall * area * head),
        ("Q_2", "від продукту", inputs.product.throughput * conveyor.block.heat),
        ("Q_ст", "від ланцюгів", CHAIN_MASS * steel * conveyor.speed * head),
        ("Q_ф", "від блок-форм", conveyor.mould_mass / conveyor.pitch * aluminium * conveyor.speed * head),
        ("Q_в", "від вентиляторів", sheet["fan.power"] / motors),
    )
    parts = [
        sheet.step(f"freezer.{name}", symbol, f"Теплоприплив {words}", formula, "кВт")
        for name, (symbol, words, formula) in zip(PARTS, gains, strict=True)
    ]
    load = sheet.step("freezer.load", "Q_0", "Теплове навантаження (рисунок\u00a0<figure:gains>)", total(parts), "кВт")
    sheet.figure("gains", "Теплоприпливи апарата")
    what = Message("The fans' heat against the product's", "Теплота вентиляторів щодо теплоти продукту")
    sheet.within("freezer.fan_share", what, known("", "", parts[4].value / parts[1].value, "%"), None, 30)
    return load


def mean_difference(sheet: Worksheet, inputs: FreezerInputs, ducts: Ducts, air: Air, load: Quantity) -> Quantity:
    mean, boiling = inputs.air.temperature, inputs.cycle.evaporating
    change = sheet.step(
        "air.warming", "θ", "Нагрівання повітря в апараті", load / (ducts.flow * air.density * air.heat_capacity), "К"
    )
    warm = sheet.step("air.inlet", "t′_пов", "Температура перед повітроохолоджувачем", mean + change / 2, "°С")
    cold = sheet.step("air.outlet", "t″_пов", "Температура за ним", mean - change / 2, "°С")
    if cold.value < boiling.value + 1:
        raise refusal(
            "cycle.evaporating",
            f"a temperature cross: the air would leave the cooler at {cold.value:.1f} °C; lower "
            "this temperature, or raise air.velocity or casing.gap",
            f"перетин температур: повітря виходило б з охолоджувача за {cold.value:.1f} °С; "
            "знизьте цю температуру або збільште air.velocity чи casing.gap",
        )
    return sheet.step(
        "cooler.difference",
        "Δt_m",
        "Середня логарифмічна різниця температур",
        log_mean(warm - boiling, cold - boiling),
        "К",
    )
