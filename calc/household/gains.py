"""Each compartment's heat gains, and the capacity that the unit needs."""

from collections.abc import Iterator, Sequence

from calc.expression import Expression, Quantity, total
from calc.household.cabinet import FEET, NICHE_DEPTH, NICHE_HEIGHT, Cabinet, Compartment
from calc.household.inputs import ApplianceInputs
from calc.messages import refusal
from calc.products import Product
from calc.worksheet import DAY, Worksheet, chosen, known

PARTS = {
    "wall_gain": "Крізь стінки",
    "air_gain": "Повітрообмін",
    "product_gain": "Продукти",
    "extra_gain": "Нагрівачі, вентилятор",
}
DEFROST_HEATER = chosen("N_від", "потужність нагрівача відтавання (прийнято)", 150, "Вт")
DEFROST_TIME = chosen("γ_від", "частка доби, протягом якої він працює", 0.02)
LOSSES = chosen("ε_в", "коефіцієнт втрат холоду в агрегаті", 1.2)


def heat_gains(
    sheet: Worksheet, inputs: ApplianceInputs, cabinet: Cabinet, products: Sequence[Product], fans: Sequence[float]
) -> Quantity:
    """Returns the compressor's capacity. `fans` are the watts of each compartment's fan, or 0."""
    sheet.chapter("gains", "Розрахунок теплоприпливів")
    sheet.text(
        "Теплоприпливи визначаємо за методикою\u00a0<source:textbook>, за зовнішніми розмірами шафи. Повітря біля "
        "конденсатора і під дном тепліше за кімнатне на 2\u00a0К, а в ніші компресора – на 3\u00a0К."
    )
    loads = []
    for one, product, fan in zip(cabinet.compartments, products, fans, strict=True):
        sheet.section(f"Камера {one.number}, {one.title}")
        walls = _through_walls(sheet, inputs, cabinet, one)
        loads.append(_load(sheet, inputs, one, walls, product, fan))
    sheet.section("Холодопродуктивність агрегату")
    if len(loads) > 1:
        load = sheet.step("cabinet.load", "Q", "Навантаження обох камер", total(loads), "Вт")
    else:
        load = sheet.keep("cabinet.load", loads[0])
    for name in PARTS:
        sheet.keep(
            f"cabinet.{name}",
            known("", "", sum(sheet[f"{one.key}.{name}"].value for one in cabinet.compartments), "Вт"),
        )
    sheet.text("Складові навантаження показано на рисунку\u00a0<figure:gains>.")
    sheet.figure("gains", "Теплоприпливи")
    sentence = "Агрегат працює циклічно, тому його холодопродуктивність"
    running = sheet.step("unit.capacity", "Q_ха", sentence, load / inputs.cycle.running_time, "Вт")
    return sheet.step(
        "compressor.capacity_required", "Q′_0", "Потрібна холодопродуктивність компресора", LOSSES * running, "Вт"
    )


def _surfaces(
    inputs: ApplianceInputs, cabinet: Cabinet, one: Compartment
) -> Iterator[tuple[str, str, Expression, float]]:
    """Each with its name, its words, its area and how much warmer than the room its air is."""
    low, high = cabinet.storey(one)
    width, height = inputs.cabinet.width, chosen("H_к", "висота цієї частини шафи", high - low, "мм")
    depth = chosen("D_ш", "глибина шафи з дверима", cabinet.rear, "мм")
    side = depth * height - NICHE_DEPTH * NICHE_HEIGHT if low == FEET else depth * height
    yield "sides", "бічні стінки", 2 * side, 0
    yield "door", "двері", width * height, 0
    yield "rear", "задню стінку", width * (height - NICHE_HEIGHT if one.lowest else height), 2
    if one.number == 1:
        yield "top", "верх", width * depth, 0
    if one.lowest:
        yield "bottom", "дно", width * (depth - NICHE_DEPTH), 2
        yield "niche", "стінки ніші", width * (NICHE_DEPTH + NICHE_HEIGHT), 3


def _through_walls(sheet: Worksheet, inputs: ApplianceInputs, cabinet: Cabinet, one: Compartment) -> Quantity:
    inside, room, parts = one.inputs.temperature, inputs.ambient.temperature, []
    for index, (name, words, area, warmer) in enumerate(_surfaces(inputs, cabinet, one), 1):
        outside = known("t_з", "температура повітря біля цієї поверхні", room.value + warmer, "°С") if warmer else room
        wall = (
            max((other.wall for other in cabinet.compartments), key=lambda wall: wall.thickness)
            if name == "door"
            else one.wall
        )
        formula = wall.transmittance * area * (outside - inside)
        parts.append(sheet.step(f"{one.key}.{name}_gain", f"Q_ос{index}", f"Теплоприплив крізь {words}", formula, "Вт"))
    return sheet.step(f"{one.key}.wall_gain", "Q_ос", "Увесь теплоприплив із приміщення", total(parts), "Вт")


def _load(
    sheet: Worksheet, inputs: ApplianceInputs, one: Compartment, walls: Quantity, product: Product, fan: float
) -> Quantity:
    key, own = one.key, one.inputs
    assert own.daily_intake
    air = sheet.step(
        f"{key}.air_gain", "Q_пов", "Теплоприплив від повітрообміну, за дослідними даними", 0.2 * walls, "Вт"
    )
    start, end = product.ends(own.arrival, own.temperature)
    formula = own.daily_intake * (start - end) / DAY
    terms: list[Expression] = [
        walls,
        air,
        sheet.step(f"{key}.product_gain", "Q_пр", "Теплоприплив від продуктів", formula, "Вт"),
    ]
    share = chosen("z", "частка їхньої потужності, що стає навантаженням камери", 0.5)
    extras: list[Expression] = [own.door_heater] if own.door_heater.value else []
    extras += [DEFROST_HEATER * DEFROST_TIME] if fan and one.freezes else []
    blown = (
        [chosen("N_в", "потужність вентилятора, уся в камері", fan, "Вт") * inputs.cycle.running_time] if fan else []
    )
    if sources := [*([share * total(extras)] if extras else []), *blown]:
        terms.append(
            sheet.step(
                f"{key}.extra_gain", "Q_д", "Додатковий теплоприплив від електричних приладів", total(sources), "Вт"
            )
        )
    else:
        sheet.keep(f"{key}.extra_gain", known("Q_д", "", 0, "Вт"))
    load = _with_neighbour(sheet, inputs, one, total(terms))
    if load.value < 1:
        raise refusal(
            f"{key}.temperature",
            "its neighbour alone would cool it further; lower it, or make the compartment larger",
            "сама сусідня камера охолоджувала б її ще більше; знизьте цю температуру або збільште камеру",
        )
    return sheet.step(
        f"{key}.load", "Q" if len(inputs.compartment) == 1 else f"Q_{one.number}", "Навантаження камери", load, "Вт"
    )


def _with_neighbour(sheet: Worksheet, inputs: ApplianceInputs, one: Compartment, own: Expression) -> Expression:
    """What the colder compartment gains through the partition, the warmer loses."""
    first, last = (other.temperature.value for other in (inputs.compartment[0], inputs.compartment[-1]))
    if first == last:
        return own
    if one.number == 1:
        warm, cold = (
            known("t_тепл", "температура теплішої камери", max(first, last), "°С"),
            known("t_хол", "температура холоднішої", min(first, last), "°С"),
        )
        area = known(
            "F_п",
            "площа перегородки",
            min(sheet[f"compartment.{n}.width"].value * sheet[f"compartment.{n}.depth"].value for n in (1, 2)),
            "м²",
        )
        sheet.step(
            "partition.gain",
            "Q_п",
            "Теплота, що переходить крізь перегородку",
            sheet["partition.transmittance"] * area * (warm - cold),
            "Вт",
        )
    return (
        own + sheet["partition.gain"]
        if one.inputs.temperature.value == min(first, last)
        else own - sheet["partition.gain"]
    )
