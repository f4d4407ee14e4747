"""Heat transfer in a core, zone by zone, with the water in counterflow."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calc.channel.condensation import condensation
from calc.channel.passages import Naming
from calc.channel.single_phase import Flow, Phase, flowing, phase
from calc.channel.two_phase import Mixture, Saturation, mixture, saturation
from calc.cycle import Cycle, single_stage
from calc.expression import Expression, Quantity, total
from calc.liquids import liquid
from calc.messages import Message, refusal
from calc.plate_fin_condenser.core import END_BAR, Sizes
from calc.plate_fin_condenser.fins import Fins, conductivity, finned_layers
from calc.plate_fin_condenser.inputs import PlateFinInputs
from calc.solve import bisect, crossing, settled
from calc.worksheet import Scratch, Worksheet, chosen, known
from calc.zones import SizedZone, Zone, log_mean, one_phase, scaled, split_duty, zone_area, zoned_pressure_drop

_APPROACH = 0.2  # K, the least at any end of a zone
_TURN = chosen("ζ", "коефіцієнт опору входу в шар, виходу з нього і повороту в колекторі (прийнято)", 4)


@dataclass(frozen=True)
class Task:
    inputs: PlateFinInputs
    cycle: Cycle
    fluid: Saturation
    zones: list[Zone]
    water: Phase
    water_flow: Quantity
    fins: tuple[Fins, Fins]  # the refrigerant's and the water's


def set_task(sheet: Worksheet, inputs: PlateFinInputs, rated: float | None = None) -> Task:
    cycle = single_stage(sheet, inputs.cycle, subcools=True, rated=rated)
    sheet.chapter("thermal", "Тепловий і конструктивний розрахунок конденсатора")
    sheet.section("Навантаження зон і витрата води")
    sheet.text("Вода рухається назустріч агенту. Поверхню поділяємо на зони за станом агента.")
    zones = split_duty(sheet, cycle)
    water, flow = _water(sheet, inputs, cycle.condenser_duty)
    fluid = saturation(cycle.fluid, cycle.points.condensed.state.pressure)
    task = Task(inputs, cycle, fluid, zones, water, flow, finned_layers(sheet, inputs.core))
    _refuse_cross(task, _APPROACH if inputs.cycle.has_duty else 0)
    return task


def _water(sheet: Worksheet, inputs: PlateFinInputs, duty: Quantity) -> tuple[Phase, Quantity]:
    given, flow, rise = inputs.water, inputs.water.mass_flow, inputs.water.rise
    warming = rise.value if rise else duty.value / 4180 / flow.value if flow else 0
    mean = given.inlet.value + warming / 2
    water = phase(Naming("water", "в", Message("water", "вода")), liquid("water").transport(mean), "води", mean)
    if flow:
        sheet.keep("water.mass_flow", flow)
        rise = sheet.step("water.rise", "Δt_в", "Нагрівання води", duty / (water.heat_capacity * flow), "К")
    else:
        assert rise
        flow = sheet.step("water.mass_flow", "m_в", "Масова витрата води", duty / (water.heat_capacity * rise), "кг/с")
    sheet.step("water.outlet", "t_в2", "Температура води на виході", given.inlet + rise, "°С")
    return water, flow


def _water_ends(sheet: Worksheet, task: Task, zones: Sequence[Zone]) -> list[tuple[Quantity, Quantity]]:
    """For each zone: the water where the refrigerant enters it, and where it leaves."""
    ends, cold = [], task.inputs.water.inlet
    for zone in reversed(zones):
        formula = cold + zone.duty / (task.water_flow * task.water.heat_capacity)
        sentence = f"Температура води після зони {zone.genitive}"
        warm = sheet.step(f"{zone.name}.water_outlet", f"t_в.{zone.numeral}", sentence, formula, "°С")
        ends.append((warm, cold))
        cold = warm
    return ends[::-1]


def _closest(task: Task, zones: Sequence[Zone]) -> tuple[float, Zone, bool]:
    """The least difference of temperatures, its zone, and whether it is at the water's inlet."""
    ends = _water_ends(Scratch(), task, zones)
    gaps = [(zone.entering.value - warm.value, zone, False) for zone, (warm, _) in zip(zones, ends, strict=True)]
    at_inlet = zones[-1].leaving.value - task.inputs.water.inlet.value
    return min([*gaps, (at_inlet, zones[-1], True)], key=lambda gap: gap[0])


def _refuse_cross(task: Task, least: float) -> None:
    gap, zone, at_inlet = _closest(task, task.zones)
    if gap > least:
        return
    if at_inlet or task.zones[-1].leaving.value - task.inputs.water.inlet.value < _APPROACH:
        zone = task.zones[-1]
        key = (
            "cycle.subcooling"
            if zone.phase and task.inputs.water.inlet.value < zone.entering.value - 1
            else "water.inlet"
        )
        raise refusal(
            key,
            f"a temperature cross: the water must enter colder than the liquid leaves, {zone.leaving.value:.1f} °C",
            f"перетин температур: вода має входити холоднішою, ніж виходить рідина, {zone.leaving.value:.1f} °С",
        )
    raise refusal(
        "water.mass_flow" if task.inputs.water.mass_flow else "water.rise",
        f"a temperature cross: the water would reach {zone.entering.value - gap:.1f} °C where the refrigerant is at "
        f"{zone.entering.value:.1f} °C; pass more water",
        f"перетин температур: вода нагрілася б до {zone.entering.value - gap:.1f} °С там, де агент має "
        f"{zone.entering.value:.1f} °С; збільште витрату води",
    )


class Transfer:
    """`factor` multiplies the flow of refrigerant, for a rating."""

    def __init__(self, sheet: Worksheet, task: Task, sizes: Sizes, factor: float = 1.0) -> None:
        self._task, self._sizes = task, sizes
        zones = scaled(task.zones, factor) if factor != 1 else task.zones
        sheet.section("Тепловіддача з боку води")
        self._water = self._water_side(sheet)
        self._outer = self._outer_resistance(sheet)
        ends = _water_ends(sheet, task, zones)
        sheet.section("Потік холодильного агента")
        flux = self._flux(sheet, "refrigerant", "а", task.cycle.mass_flow.at(factor * task.cycle.mass_flow.value), 0)
        mixed = mixture(sheet, task.fluid, task.fins[0].passage(sizes.length), flux)
        self.zones = [self._zone(sheet, zone, mixed, water) for zone, water in zip(zones, ends, strict=True)]
        sheet.section("Площа поверхні і перевірний розрахунок")
        formula = total(sized.area for sized in self.zones)
        sentence = "Потрібна поверхня з боку агента"
        self.required = sheet.step("core.refrigerant_area_required", "F′_а", sentence, formula, "м²")

    def _flux(self, sheet: Worksheet, name: str, index: str, flow: Quantity, side: int) -> Quantity:
        sizes = self._sizes
        formula = sizes.sections * sizes.layers * sizes.channels * self._task.fins[side].section / sizes.passes
        section = sheet.step(f"{name}.flow_area", f"S_{index}", "Живий переріз одного ходу", formula, "м²")
        return sheet.step(f"{name}.mass_velocity", f"G_{index}", "Масова швидкість", flow / section, "кг/(м²·с)")

    def _water_side(self, sheet: Worksheet) -> Flow:
        task = self._task
        flux = self._flux(sheet, "water", "в", task.water_flow, 1)
        sheet.step("water.velocity", "w_в", "Швидкість води в каналах", flux / task.water.density, "м/с")
        return flowing(sheet, task.water, task.fins[1].passage(self._sizes.length), flux)

    def _outer_resistance(self, sheet: Worksheet) -> Quantity:
        """From the refrigerant's side of a plate to the water, for a square metre of the refrigerant's surface."""
        (hot, cold), inputs = self._task.fins, self._task.inputs
        formula = 1 / (1 / self._water.coefficient + inputs.water.fouling)
        sentence = "Коефіцієнт тепловіддачі з урахуванням забруднення"
        fouled = sheet.step("water.fouled_coefficient", "α_в.з", sentence, formula, "Вт/(м²·К)")
        efficiency = cold.efficiency(sheet, "water", "в", fouled)
        plate = inputs.core.plate_thickness / (2 * inputs.core.fin_pitch * conductivity(inputs.core))
        return sheet.step(
            "core.outer_resistance",
            "R_в",
            "Термічний опір листа і води, віднесений до поверхні з боку агента",
            hot.perimeter * (plate + 1 / (fouled * efficiency * cold.perimeter)),
            "м²·К/Вт",
        )

    def _overall(self, sheet: Worksheet, zone: Zone, coefficient: Quantity) -> tuple[Quantity, Expression]:
        inner = coefficient * self._task.fins[0].efficiency(sheet, zone.name, zone.numeral, coefficient)
        sentence = "Коефіцієнт теплопередачі, віднесений до поверхні з боку агента"
        formula = 1 / (1 / inner + self._outer)
        return sheet.step(
            f"{zone.name}.overall_coefficient", f"k_{zone.numeral}", sentence, formula, "Вт/(м²·К)"
        ), inner

    def _zone(self, sheet: Worksheet, zone: Zone, mixed: Mixture, water: tuple[Quantity, Quantity]) -> SizedZone:
        sheet.section(zone.title)
        difference = sheet.step(
            f"{zone.name}.mean_temperature_difference",
            f"θ_{zone.numeral}",
            "Середня різниця температур",
            log_mean(zone.entering - water[0], zone.leaving - water[1]),
            "К",
        )
        flow = one_phase(sheet, zone, mixed.passage, mixed.flux) if zone.phase else mixed
        if isinstance(flow, Flow):
            coefficient = flow.coefficient
        else:
            film = condensation(sheet, flow)

            def following(drop: float) -> float:
                overall, inner = self._overall(Scratch(), zone, film.coefficient(Scratch(), drop))
                return (overall * difference / inner).value

            coefficient = film.coefficient(sheet, settled(following, difference.value / 2))
        overall, _ = self._overall(sheet, zone, coefficient)
        return SizedZone(
            zone, flow, coefficient, overall, water, difference, zone_area(sheet, zone, overall, difference)
        )

    def water_drop(self, sheet: Worksheet) -> Quantity:
        sizes = self._sizes
        drop = self._water.pressure_drop(sheet, sizes.passes * sizes.length, sizes.passes * _TURN)
        return sheet.keep("water.pressure_drop", drop)

    def refrigerant_loss(self, sheet: Worksheet) -> Quantity:
        sizes = self._sizes
        path = sheet.step("refrigerant.path", "L_а", "Довжина шляху агента", sizes.passes * sizes.length, "м")
        return zoned_pressure_drop(sheet, self._task.cycle, self.zones, path, sizes.passes * _TURN)


def built_area(sheet: Worksheet, task: Task, sizes: Sizes) -> Quantity:
    formula = sizes.length - 2 * chosen("b_т", "ширина торцевого бруска (прийнято)", END_BAR, "мм") - sizes.port
    sentence = "Робоча довжина шару, без торцевих брусків і половини кожного розподільника"
    active = sheet.step("core.active_length", "l", sentence, formula, "мм")
    formula = sizes.sections * (sizes.layers - sizes.elements / 2) * sizes.channels * task.fins[0].perimeter * active
    sentence = "Дійсна поверхня з боку агента; у верхнього шару кожного пакета працює лише один бік"
    return sheet.step("core.refrigerant_area", "F_а", sentence, formula, "м²")


def rate(sheet: Worksheet, task: Task, sizes: Sizes, area: Quantity) -> Quantity:
    """The duty at which the zones fill this area, with the same water and the same states of the refrigerant."""
    most = 10 ** bisect(lambda power: -_closest(task, scaled(task.zones, 10**power))[0], -6, 6)

    def shortage(factor: float) -> float:
        required = Transfer(Scratch(), task, sizes, factor).required.value
        return math.log(required / area.value)

    factor = crossing(shortage, 1e-4 * most, (1 - 1e-3) * most, 1e-8)
    return sheet.adopt(
        "rating.duty",
        "Розрахунок зон повторено для інших витрат агента за тих самих його температур і тієї самої витрати води. "
        "Зони заповнюють усю дійсну поверхню, коли апарат відводить {}.",
        known("Q_д", "", factor * task.cycle.condenser_duty.value, "кВт"),
    )
