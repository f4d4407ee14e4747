"""What holds a coil's pressure: the tubes, their brazed joints, the nozzles and the headers."""

from collections.abc import Mapping
from dataclasses import dataclass

from calc import piping, strength
from calc.coil.arrangement import Block
from calc.coil.inputs import CoilInputs
from calc.expression import Expression, Quantity, greatest
from calc.fans import Fans
from calc.messages import Message
from calc.metals import METALS
from calc.piping import End, Header
from calc.solve import round_up
from calc.worksheet import Worksheet, chosen, known


@dataclass(frozen=True)
class SizedCoil:
    """All that the model of a section needs. `path` is "draining", "counter" or "parallel"."""

    block: Block
    path: str
    inlet: Header
    outlet: Header
    fans: Fans

    @property
    def sections(self) -> int:
        return round(self.block.built.sections.value)

    @property
    def fan_total(self) -> int:
        return self.sections * self.fans.count


def is_brazed(coil: CoilInputs) -> bool:
    """Steel is butt welded; softer metals are brazed into a socket on the tube's end."""
    return coil.tube_material != "steel"


def socket_depth(coil: CoilInputs) -> float:
    return round_up(max(0.8 * coil.tube_outer_diameter.mm, 10), 1) - 4


def tube_strength(sheet: Worksheet, coil: CoilInputs, pressure: Quantity) -> piping.Rating:
    metal, outer = METALS[coil.tube_material], coil.tube_outer_diameter
    rating = piping.Rating(metal, pressure, strength.allowable_stress(sheet, metal), "coil.tube_material")
    sentence = "Потрібна товщина стінки труби"
    required = sheet.step("strength.tube_wall_required", "δ′_т", sentence, rating.wall(outer), "мм")
    wall = known("δ_т", "товщина стінки труби", (outer.value - coil.tube_inner_diameter.value) / 2, "мм")
    strength.check_wall(sheet, "strength.tube_wall", Message("Tube wall", "Стінка труби"), wall, required)
    if not is_brazed(coil):
        sheet.text("Сталеві труби зварюють устик, тому паяних з’єднань у батареї немає.")
        return rating
    sheet.section("Паяні з’єднання")
    shear = strength.joint_stress(sheet, metal)
    sentence = "Довжина напустки, що витримує осьову силу від розрахункового тиску"
    held = sheet.step("strength.lap_for_pressure", "l_р", sentence, pressure * outer / (4 * shear), "мм")
    sentence = "Довжина напустки, за якої шов рівноміцний трубі"
    equal = sheet.step(
        "strength.lap_for_tube", "l_т", sentence, rating.stress * wall * (outer - wall) / (shear * outer), "мм"
    )
    lap = sheet.step("strength.lap_required", "l′_н", "Потрібна довжина напустки", greatest(held, equal), "мм")
    depth = sheet.keep("strength.lap", chosen("l_н", "", socket_depth(coil), "мм"))
    strength.check_wall(sheet, "strength.lap", Message("Brazed lap", "Напустка шва"), depth, lap, "глибина розтруба")
    return rating


def section_flow(sheet: Worksheet, block: Block, name: str, flow: Quantity) -> Quantity:
    if block.built.sections.value == 1:
        return flow
    return sheet.step(f"{name}.section_flow", "m_с", "Витрата крізь одну батарею", flow / block.built.sections, "кг/с")


def connections(sheet: Worksheet, block: Block, flows: Mapping[End, Expression], rating: piping.Rating) -> list[Header]:
    """A nozzle and a header for each end, by its volume flow."""
    nozzles = {end: piping.nozzle(sheet, end, flow, rating) for end, flow in flows.items()}
    sheet.section("Колектори")
    sheet.text("Переріз колектора приймаємо щонайменше вдвічі більшим за переріз його патрубка.")
    tube, built = block.coil.tube_outer_diameter, block.built
    pitch = sheet.step(
        "header.pitch",
        "s_кол",
        "Крок отворів у колекторі",
        built.tubes_per_row / built.circuits * block.coil.transverse_pitch,
        "мм",
        1,
    )
    weakening = sheet.step(
        "header.weakening", "φ", "Коефіцієнт міцності колектора, ослабленого рядом отворів", (pitch - tube) / pitch
    )
    return [piping.header(sheet, end, nozzle, tube, weakening, rating) for end, nozzle in nozzles.items()]


def no_copper(sheet: Worksheet, coil: CoilInputs) -> None:
    """For a coil with ammonia in it."""
    sheet.check(
        "coil.copper_with_ammonia",
        "error",
        coil.tube_material != "copper",
        "Ammonia attacks copper: its tubes must be of steel or aluminium",
        "Аміак руйнує мідь: труби для нього мають бути сталеві або алюмінієві",
    )
    if coil.fin_material == "copper":
        sheet.check(
            "coil.copper_fins_with_ammonia",
            "warning",
            False,
            "Any leak of ammonia will corrode copper fins",
            "Будь-який витік аміаку роз’їдатиме мідні ребра",
        )
