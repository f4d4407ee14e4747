"""The conveyor: moulds that hang level between two chains, in an even number of runs one over another."""

import math
from dataclasses import dataclass

from calc.conveyor_freezer.freezing import MOULD_METAL, MOULD_WALL, Air, Block, freeze
from calc.conveyor_freezer.inputs import FreezerInputs
from calc.expression import PI, Quantity
from calc.messages import refusal
from calc.printing import stated
from calc.solve import round_up
from calc.worksheet import Scratch, Worksheet, chosen, known

LINK, PIN, PIN_LENGTH = 50.0, 12.0, 55.0  # mm: the chain's pitch, and a mould's trunnion
SHORTEST, LONGEST = 5.0, 8.0  # m of a run
_NARROWEST, _WIDEST = 500, 2600  # mm across a mould
_USUAL_RUNS, _MOST_RUNS = 12, 24


@dataclass(frozen=True)
class Conveyor:
    """Plain sizes are in mm."""

    block: Block
    cells: int
    mould: tuple[float, float, float]  # across, along and high
    mould_mass: Quantity
    teeth: int
    rise: float  # from run to run: the sprockets' pitch diameter
    gap: Quantity
    pitch: Quantity
    runs: Quantity
    run_length: Quantity
    speed: Quantity


def size_conveyor(sheet: Worksheet, inputs: FreezerInputs, air: Air) -> Conveyor:
    """A mould holds more blocks, end to end, until the runs are few."""
    length = inputs.product.block[0].mm
    fewest = math.ceil(_NARROWEST / length)
    for cells in range(fewest, max(int(_WIDEST / length), fewest) + 1):
        if (runs := _work(Scratch(), inputs, air, cells).runs.value) <= _USUAL_RUNS:
            break
    if runs > _MOST_RUNS:
        raise refusal(
            "product.throughput",
            f"it takes {runs:g} runs, and {_MOST_RUNS} is the most; share it between freezers, or take thinner blocks",
            f"потрібно {runs:g} гілок, а найбільше – {_MOST_RUNS}; поділіть її між апаратами або візьміть тонші блоки",
        )
    return _work(sheet, inputs, air, cells)


def _clear(pitch: float, radius: float, along: float, high: float) -> bool:
    """Whether neighbours miss each other as they go round a sprocket."""

    def place(way: float) -> tuple[float, float]:
        angle = min(max(way / radius, 0), math.pi)
        return radius * math.sin(angle) + min(way, 0) - max(way - math.pi * radius, 0), -radius * math.cos(angle)

    pairs = ((place(way), place(way + pitch)) for way in range(-int(pitch), int(math.pi * radius), 5))
    return all(abs(a[0] - b[0]) > along + 10 or abs(a[1] - b[1]) > high + 10 for a, b in pairs)


def _work(sheet: Worksheet, inputs: FreezerInputs, air: Air, cells: int) -> Conveyor:
    block, wall = freeze(sheet, inputs, air, cells), MOULD_WALL.mm
    mould = cells * (block.length.mm + wall) + wall, block.width.mm + 2 * wall, block.thickness.mm + wall
    sheet.chapter("conveyor", "Розрахунок конвеєра")
    load = sheet.step("conveyor.capacity", "G", "Ємність апарата", inputs.product.throughput * block.time, "кг")
    exact = sheet.step("conveyor.blocks_required", "Z′_б", "Потрібна кількість блоків в апараті", load / block.mass)
    blocks = sheet.adopt("conveyor.blocks", "Приймаємо {}.", chosen("Z_б", "", round_up(exact.value, cells)))
    count = sheet.adopt("mould.cells", "Кількість блоків у одній блок-формі {}.", chosen("n_б", "", cells))
    mass = _mould_mass(sheet, block, count, mould)
    teeth = next(z for z in range(8, 99) if LINK / math.sin(math.pi / z) >= mould[2] + inputs.casing.gap.mm)
    rise = chosen("D_з", "", round(LINK / math.sin(math.pi / teeth), 1), "мм")
    sheet.keep("sprocket.teeth", chosen("z", "", teeth))
    sentence = (
        f"Ланцюги мають крок {LINK:g}\u00a0мм. Відстань між гілками – це ділильний "
        f"діаметр зірочки з кількістю зубів {teeth}: {{}}."
    )
    sheet.adopt("conveyor.rise", sentence, rise)
    gap = sheet.step(
        "conveyor.gap", "l_1", "Проміжок для повітря між гілками", rise - chosen("h_ф", "", mould[2], "мм"), "мм"
    )
    step = next(
        e for e in range(int(round_up(mould[1] + 30, LINK)), 3000, int(LINK)) if _clear(e, rise.mm / 2, *mould[1:])
    )
    pitch = sheet.adopt(
        "conveyor.pitch",
        "Найменший крок блок-форм, за якого вони розминаються на зірочках, {}.",
        chosen("e_ф", "", step, "мм"),
    )
    chain = sheet.step("conveyor.chain_length", "L_л", "Робоча довжина ланцюга", pitch * blocks / count, "м")
    speed = sheet.step("conveyor.speed", "w_к", "Швидкість конвеєра", chain / block.time, "мм/с")
    sentence = (
        "Апарат завантажують і розвантажують з одного торця, тому кількість гілок парна. За "
        f"довжини гілки від {SHORTEST:g} до {LONGEST:g}\u00a0м {{}}."
    )
    runs = sheet.adopt("conveyor.runs", sentence, chosen("Z_г", "", round_up(chain.value / LONGEST, 2)))
    required = sheet.step("conveyor.run_required", "L′_к", "Потрібна довжина гілки", chain / runs, "м")
    length = sheet.adopt(
        "conveyor.run_length", "Приймаємо {}.", chosen("L_к", "", max(round_up(required.value, 0.1), SHORTEST), "м")
    )
    sheet.step("conveyor.residence", "τ_д", "Дійсний час, який блок проводить на гілках", runs * length / speed, "с")
    return Conveyor(block, cells, mould, mass, teeth, rise.mm, gap, pitch, runs, length, speed)


def _mould_mass(sheet: Worksheet, block: Block, cells: Quantity, mould: tuple[float, float, float]) -> Quantity:
    length, width, height = (chosen(f"{symbol}_ф", "", size, "мм") for symbol, size in zip("lbh", mould, strict=True))
    sheet.text(f"Її зовнішні розміри: {stated(length)}, {stated(width)}, {stated(height)}.")
    pins = PI * chosen("d_ц", "діаметр цапфи", PIN, "мм") ** 2 * chosen("l_ц", "її довжина", PIN_LENGTH, "мм") / 2
    metal = length * width * height - cells * block.length * block.width * block.thickness + pins
    return sheet.step(
        "mould.mass",
        "m_ф",
        "Маса блок-форми",
        known("ρ_ф", "густина алюмінію", MOULD_METAL.density, "кг/м³") * metal,
        "кг",
    )
