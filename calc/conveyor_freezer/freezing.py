"""A block: its mass, and its time of freezing after Plank."""

from dataclasses import dataclass, replace

import numpy as np

from calc.conveyor_freezer.inputs import FreezerInputs
from calc.expression import Quantity
from calc.fluids import dry_air
from calc.humid_air import ATMOSPHERE
from calc.messages import Message
from calc.metals import METALS
from calc.printing import decimal
from calc.products import catalogue, find_product
from calc.worksheet import Worksheet, chosen, known

MOULD_WALL = chosen("δ_ф", "товщина стінки блок-форми", 3, "мм")
MOULD_METAL = METALS["aluminium"]


@dataclass(frozen=True)
class Air:
    density: Quantity
    heat_capacity: Quantity
    conductivity: Quantity
    viscosity: Quantity  # kinematic
    prandtl: Quantity


def air_at(temperature: Quantity) -> Air:
    state = dry_air().gas_transport(ATMOSPHERE.value, temperature.value)
    return Air(
        known("ρ_пов", "густина повітря", state.density, "кг/м³"),
        known("c_пов", "теплоємність повітря", state.heat_capacity, "кДж/(кг·К)"),
        known("λ_пов", "теплопровідність повітря", state.conductivity, "Вт/(м·К)"),
        known("ν_пов", "кінематична в’язкість повітря", state.viscosity / state.density, "м²/с"),
        known("Pr", "число Прандтля повітря", state.viscosity * state.heat_capacity / state.conductivity),
    )


@dataclass(frozen=True)
class Block:
    length: Quantity  # across the conveyor
    width: Quantity
    thickness: Quantity
    mass: Quantity
    heat: Quantity
    time: Quantity


def plank_r(first: float, second: float) -> float:
    """For a brick whose sides are these multiples of its thickness.

    It is the integral of the unfrozen core's volume over its surface, as the front moves to the middle. The
    closed form is singular where two sides are equal; Gauss's rule is not.
    """
    nodes, weights = np.polynomial.legendre.leggauss(48)
    core = (nodes + 1) / 2  # its thickness
    return float(weights @ (1 / (1 / core + 1 / (first - 1 + core) + 1 / (second - 1 + core))) / 8)


def _heat(sheet: Worksheet, inputs: FreezerInputs) -> Quantity:
    goods = inputs.product
    if goods.heat:
        return sheet.keep("block.heat", goods.heat)
    product = find_product(catalogue(()), goods.name, "product.name")
    start, end = product.ends(goods.initial, goods.final)
    return sheet.step("block.heat", "q_з", "Питома теплота, яку треба відвести від продукту", start - end, "кДж/кг")


def freeze(sheet: Worksheet, inputs: FreezerInputs, air: Air, cells: int) -> Block:
    """A mould holds `cells` blocks end to end."""
    goods = inputs.product
    assert goods.cryoscopic
    names = ("l_бл", "довжина блока"), ("b_бл", "його ширина"), ("δ_бл", "його товщина")
    length, width, thickness = (
        replace(size, symbol=symbol, meaning=meaning)
        for size, (symbol, meaning) in zip(goods.block, names, strict=True)
    )
    sheet.chapter("freezing", "Тривалість заморожування")
    sheet.text(
        "Апарат розраховуємо за методикою\u00a0<source:textbook>. Блоки заморожуються в алюмінієвих блок-формах."
    )
    volume = sheet.step("block.volume", "V_бл", "Об’єм блока", length * width * thickness, "м³")
    mass = sheet.step("block.mass", "g_бл", "Маса блока", volume * goods.density, "кг")
    heat = _heat(sheet, inputs)
    swept = chosen(
        "l_x",
        "розмір блок-форми в напрямку руху повітря",
        width.mm if inputs.air.direction == "lengthwise" else cells * length.mm,
        "мм",
    )
    formula = 0.032 * (inputs.air.velocity * swept / air.viscosity) ** 0.8 * air.conductivity / swept
    coefficient = sheet.step(
        "block.heat_transfer_coefficient", "α", "Коефіцієнт тепловіддачі від блок-форми", formula, "Вт/(м²·К)"
    )
    first = sheet.step("block.length_ratio", "β_1", "Відношення довжини блока до товщини", length / thickness)
    second = sheet.step("block.width_ratio", "β_2", "Те саме для ширини", width / thickness)
    surface = sheet.step(
        "block.plank_p",
        "P",
        "Коефіцієнт форми для зовнішнього опору",
        first * second / (2 * (first * second + first + second)),
    )
    sentence = (
        "Коефіцієнт форми для внутрішнього опору знайдено числовим інтегруванням відношення об’єму "
        "незамерзлого ядра до його поверхні за глибиною промерзання: {}."
    )
    body = sheet.adopt("block.plank_r", sentence, known("R", "", plank_r(first.value, second.value)))
    skin = MOULD_WALL / known("λ_ф", "її теплопровідність", MOULD_METAL.conductivity, "Вт/(м·К)")
    outer = sheet.step(
        "block.outer_resistance",
        "R_з",
        "Термічний опір від повітря до продукту",
        1 / coefficient + skin + goods.wrapping,
        "м²·К/Вт",
    )
    formula = (
        heat
        * goods.density
        * thickness
        / (goods.cryoscopic - inputs.air.temperature)
        * (body * thickness / goods.frozen_conductivity + surface * outer)
    )
    time = sheet.step("block.freezing_time", "τ", "Тривалість заморожування за формулою Планка", formula, "с")
    sheet.text(
        f"Це {decimal(time.to('год'), 3)}\u00a0год. Формула Планка не враховує, що наприкінці напір меншає, тож час "
        "дещо занижує; привід конвеєра слід узяти з регульованою швидкістю."
    )
    what = Message(
        "The goods' final temperature over the air", "Перевищення кінцевої температури продукту над повітрям"
    )
    sheet.within(
        "block.final_approach", what, known("", "", goods.final.value - inputs.air.temperature.value, "К"), 8, None
    )
    return Block(length, width, thickness, mass, heat, time)
