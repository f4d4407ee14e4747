"""What holds a core's pressure: plates, fins, bars, headers and nozzles."""

import math
from dataclasses import dataclass

from calc import piping, strength
from calc.expression import greatest, least, root
from calc.messages import Message
from calc.metals import METALS
from calc.piping import LIQUID_OUTLET, End, PipeSize, Rating, vapour_inlet
from calc.plate_fin_condenser.core import Core
from calc.plate_fin_condenser.heat import Task
from calc.solve import round_up
from calc.worksheet import Worksheet, chosen

WATER = End("water", "водяний", "Вода", "в", 2, low=True)
_THINNEST = 3.0  # mm: what can be welded to a brazed core


@dataclass(frozen=True)
class Nozzles:
    vapour: PipeSize
    liquid: PipeSize
    water: PipeSize

    @property
    def refrigerant(self) -> PipeSize:
        """The wider of its two. A dense vapour needs less than its slow liquid does."""
        return max(self.vapour, self.liquid, key=lambda pipe: pipe.outer)


@dataclass(frozen=True)
class Shell:
    """A header: half a cylinder, closed by flat caps. All in mm."""

    bore: float
    wall: float
    cap: float

    @property
    def outer(self) -> float:
        return self.bore + 2 * self.wall


def ratings(sheet: Worksheet, task: Task) -> tuple[Rating, Rating]:
    """The refrigerant's and the water's."""
    inputs, metal = task.inputs, METALS[task.inputs.core.material]
    sheet.chapter("strength", "Розрахунок на міцність, патрубки і колектори")
    sheet.section("Тиски і допустимі напруження")
    pressure = strength.design_pressure(sheet, task.cycle.fluid, inputs.cycle.condensing)
    sheet.text("Порожнину води випробовують окремо.")
    water = sheet.keep("water.design_pressure", inputs.water.design_pressure)
    strength.trial_pressure(sheet, water, "water", "p_пр.в")
    stress = strength.allowable_stress(sheet, metal)
    return Rating(metal, pressure, stress, "core.material"), Rating(metal, water, stress, "core.material")


def layer_strength(sheet: Worksheet, task: Task, hot: Rating, cold: Rating) -> None:
    core, gap = task.inputs.core, sheet["core.fin_gap"]
    sheet.section("Лист, ребро і брусок")
    sentence = "Одна з порожнин може бути без тиску, тому беремо більший з тисків"
    pressure = sheet.step("strength.layer_pressure", "p", sentence, greatest(hot.pressure, cold.pressure), "МПа")
    for name, en, uk, symbol, sentence, formula in (
        (
            "plate",
            "Bending stress in a plate",
            "Напруження згину в листі",
            "σ_л",
            "Лист між сусідніми ребрами працює як защемлена балка; напруження згину в ньому",
            pressure / 2 * (core.fin_pitch / core.plate_thickness) ** 2,
        ),
        (
            "fin",
            "Tensile stress in a fin",
            "Напруження розтягу в ребрі",
            "σ_р",
            "Ребра стягують сусідні листи; напруження розтягу в ребрі",
            pressure * gap / core.fin_thickness,
        ),
    ):
        stress = sheet.step(f"strength.{name}_stress", symbol, sentence, formula, "МПа")
        sheet.within(f"strength.{name}", Message(en, uk), stress, None, float(f"{hot.stress.to('МПа'):.4g}"), "error")
        holds = sheet.checks[-1].passed
        sheet.text("Воно не перевищує допустимого." if holds else "Воно перевищує допустиме: міцність недостатня.")
    shear, height = (
        strength.joint_stress(sheet, hot.metal),
        greatest(core.refrigerant_fin_height, core.water_fin_height),
    )
    sentence = "Брусок утримують два паяні шви; потрібна довжина їхньої напустки"
    lap = sheet.step("strength.lap_required", "l′_н", sentence, pressure * height / (2 * shear), "мм")
    what = Message("Brazed lap of a bar", "Напустка шва бруска")
    strength.check_wall(sheet, "strength.lap", what, sheet.keep("strength.lap", core.bar_width), lap, "ширина бруска")


def size_nozzles(
    sheet: Worksheet,
    task: Task,
    sections: int,
    hot: Rating,
    cold: Rating,
    widest: tuple[float, float] = (math.inf, math.inf),
) -> Nozzles:
    sheet.section("Патрубки")
    cycle, count = task.cycle, chosen("a", "", sections)
    flow, water = (whole / count if sections > 1 else whole for whole in (cycle.mass_flow, task.water_flow))
    return Nozzles(
        piping.nozzle(sheet, vapour_inlet(cycle.fluid), flow * cycle.points.discharge.volume, hot, widest[0]),
        piping.nozzle(sheet, LIQUID_OUTLET, flow / task.fluid.liquid_density, hot, widest[0]),
        piping.nozzle(sheet, WATER, water / task.water.density, cold, widest[1]),
    )


def size_headers(sheet: Worksheet, core: Core, nozzles: Nozzles, hot: Rating, cold: Rating) -> tuple[Shell, Shell]:
    """The refrigerant's covers its ports, and the water's the whole end of the core."""
    sheet.section("Колектори")
    sheet.text("Колектори є половинами циліндра, привареними до пакета і закритими плоскими денцями.")
    side = _shell(sheet, "refrigerant_header", "колектора агента", core.port, nozzles.refrigerant, hot)
    inside = core.width - 2 * core.inputs.bar_width.mm
    return side, _shell(sheet, "water_header", "водяного колектора", inside, nozzles.water, cold)


def _shell(sheet: Worksheet, name: str, what: str, inside: float, nozzle: PipeSize, rating: Rating) -> Shell:
    bore = sheet.keep(f"{name}.bore", chosen("D_вн", f"внутрішній діаметр {what}", inside, "мм"))
    hole = chosen("d_отв", "діаметр отвору під патрубок", nozzle.outer, "мм")
    sentence = f"Коефіцієнт міцності {what}, ослабленого отвором, за його тонкої стінки"
    thin = chosen("δ_min", "найменша товщина стінки (прийнято)", _THINNEST, "мм")
    weakening = sheet.step(f"{name}.weakening", "φ", sentence, 2 / (1.75 + hole / root(bore * thin)))
    formula = rating.pressure * bore / (2 * least(weakening, 1) * rating.stress - rating.pressure)
    formula += strength.allowance(rating.metal)
    required = sheet.step(f"{name}.wall_required", "δ′_кол", "Потрібна товщина його стінки", formula, "мм")
    wall = chosen("δ_кол", "", max(round_up(required.mm, 1), _THINNEST), "мм")
    sheet.adopt(f"{name}.wall", "Приймаємо {}.", wall)
    return Shell(inside, wall.mm, piping.flat_cap(sheet, name, bore, rating))
