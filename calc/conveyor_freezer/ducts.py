"""The ring that the air runs in: the conveyor's duct, the cooler's duct, and a plenum at each end of both.

Air that runs along the conveyor comes back behind it; air that runs across comes back over it. In mm, x = 0 is at the
sprockets nearest the loading end, y = 0 inside the front wall, and z = 0 on the floor.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calc.conveyor_freezer import cooler
from calc.conveyor_freezer.conveyor import Conveyor
from calc.conveyor_freezer.cooler import ACROSS, Face
from calc.conveyor_freezer.inputs import FreezerInputs
from calc.expression import Expression, Quantity
from calc.messages import refusal
from calc.solve import round_down, round_up
from calc.worksheet import Worksheet, chosen

SIDE = chosen("e_2", "проміжок між блок-формою і стінкою", 150, "мм")
PARTITION, MARGIN, FAN_ROOM = 40.0, 200.0, 1100.0  # the margin round the cooler's face holds its headers
_TURNING = 5.5  # m/s in a plenum
_LOWEST, _HIGHEST = 1400.0, 7000.0


@dataclass(frozen=True)
class Ducts:
    lengthwise: bool
    flow: Quantity
    face: Face
    cargo: tuple[float, float, float]  # its front, its back and its ceiling
    channel: tuple[float, float]  # the cooler's duct across the air, and its height
    plenum: Quantity
    turn_area: Expression
    end: float  # from the sprockets to an end wall
    inside: tuple[float, float, float]


def size_ducts(sheet: Worksheet, inputs: FreezerInputs, conveyor: Conveyor, rows: Sequence[int]) -> Ducts:
    lengthwise, (across, along, _) = inputs.air.direction == "lengthwise", conveyor.mould
    sheet.chapter("air", "Циркуляційне кільце повітря")
    sheet.section("Витрата повітря і розміри каналів")
    sheet.text(
        "Повітря проходить між гілками і повертається крізь повітроохолоджувач "
        f"{'позаду конвеєра' if lengthwise else 'над конвеєром'} (рисунок\u00a0<figure:ring>)."
    )
    sheet.figure("ring", "Циркуляційне кільце апарата")
    end = round_up((conveyor.rise + along) / 2 + 100, 50)
    swept = (
        chosen("l_ф", "", across, "мм") + 2 * SIDE
        if lengthwise
        else conveyor.run_length + 2 * chosen("e_1", "проміжок між зірочкою і торцевою стінкою", end, "мм")
    )
    free = sheet.step(
        "air.free_area", "F_жс", "Живий переріз вантажного відсіку", swept * conveyor.gap * (conveyor.runs + 1), "м²"
    )
    flow = sheet.step("air.volume_flow", "V", "Витрата повітря", free * inputs.air.velocity, "м³/с")
    area = sheet.step(
        "cooler.face_required",
        "F′_к",
        "Потрібний переріз каналу повітроохолоджувача",
        flow / inputs.cooler.face_velocity,
        "м²",
    )
    ceiling, width, length = (
        round_up(conveyor.runs.value * conveyor.rise + conveyor.gap.mm, 5),
        across + 2 * SIDE.mm,
        conveyor.run_length.mm,
    )
    if lengthwise:
        height = max(ceiling, _LOWEST, round_up(0.8e3 * math.sqrt(area.value), 50))
        tubes = int((height - 2 * MARGIN) / ACROSS.mm - 0.5)
        tube = max(round_up(1e6 * area.value / (tubes * ACROSS.mm), 50), 500)
    else:
        tube = round_down(length + 2 * end - 2 * MARGIN, 50)
        tubes = max(math.ceil(1e6 * area.value / (tube * ACROSS.mm)), 4)
        height = round_up((tubes + 0.5) * ACROSS.mm + 2 * MARGIN, 5)
    face = _face(sheet, flow, tubes, tube)
    open_side = chosen("H_п", "її розмір упоперек повороту", height if lengthwise else length + 2 * end, "мм")
    plenum = chosen(
        "L_п",
        "ширина поворотної камери",
        max(round_up(1e3 * flow.value / (_TURNING * open_side.value), 50), end if lengthwise else 300),
        "мм",
    )
    needed = cooler.depth(rows) + FAN_ROOM
    if lengthwise:
        channel, inside = tube + 2 * MARGIN, (length + 2 * plenum.mm, width + PARTITION + tube + 2 * MARGIN, height)
        cargo, end = (0.0, width, ceiling), plenum.mm
    else:
        deck = round_up(max(width, needed), 50)
        channel, inside = length + 2 * end, (length + 2 * end, deck + 2 * plenum.mm, ceiling + PARTITION + height)
        cargo = (plenum.mm, plenum.mm + width, ceiling)
    _refuse_unwieldy(
        needed > (length if lengthwise else 5000), inside[2], "product.throughput" if lengthwise else "air.direction"
    )
    return Ducts(lengthwise, flow, face, cargo, (channel, height), plenum, plenum * open_side, end, inside)


def _face(sheet: Worksheet, flow: Quantity, tubes: int, length: float) -> Face:
    count = sheet.adopt(
        "cooler.tubes_per_row",
        "За розмірами відсіку приймаємо кількість труб у вертикальному ряді {}.",
        chosen("n_1", "", tubes),
    )
    tube = sheet.adopt("cooler.tube_length", "Довжина оребреної труби {}.", chosen("l_тр", "", length, "мм"))
    return Face(
        count,
        tube,
        sheet.step("cooler.face_velocity", "w_н", "Дійсна швидкість набігання", flow / (count * ACROSS * tube), "м/с"),
    )


def _refuse_unwieldy(too_deep: bool, height: float, key: str) -> None:
    if too_deep:
        raise refusal(
            "cycle.evaporating",
            "no cooler that fits the freezer takes its load; lower this temperature, or widen casing.gap for more air",
            "жоден повітроохолоджувач, що вміщується в апарат, не впорається; "
            "знизьте цю температуру або збільште casing.gap",
        )
    if height > _HIGHEST:
        raise refusal(
            key,
            f"the freezer would be {height / 1e3:.1f} m high inside; share the goods "
            "between freezers, lower casing.gap or air.velocity, or raise cooler.face_velocity",
            f"апарат мав би всередині висоту {height / 1e3:.1f} м; поділіть продукт "
            "між апаратами, зменште casing.gap чи air.velocity або збільште cooler.face_velocity",
        )
