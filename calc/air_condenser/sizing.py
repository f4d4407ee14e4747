"""The air-cooled condenser, sized in the order of its note."""

from dataclasses import dataclass

from calc import piping, strength
from calc.air_condenser import checks, heat
from calc.air_condenser.arrangement import LOSS_LIMIT, Arrangement, arrange, circuit_loss, real_velocity, surface_margin
from calc.air_condenser.inputs import CondenserInputs
from calc.coil import condensation
from calc.coil.surface import Surface, finned_surface
from calc.cycle import Cycle, single_stage
from calc.expression import Quantity
from calc.fans import Fans, axial_fans
from calc.initial_data import initial_data
from calc.messages import InputError, Message, refusal
from calc.metals import METALS
from calc.piping import Header
from calc.printing import decimal, stated
from calc.solve import round_down
from calc.worksheet import Scratch, Worksheet, chosen, known


@dataclass(frozen=True)
class Condenser:
    inputs: CondenserInputs
    cycle: Cycle
    air: heat.Air
    built: Arrangement
    height: Quantity
    depth: Quantity
    fin_count: int
    wall: heat.Wall
    inner_area: Quantity
    fans: Fans
    vapour: Header
    liquid: Header

    @property
    def fan_total(self) -> int:
        return round(self.built.sections.value) * self.fans.count

    def capacity(self, condensing: float, air_inlet: float) -> float:
        """Watts rejected by the built coil at other temperatures, with the same mass flow of air."""
        fluid = self.cycle.fluid
        pressure = fluid.at_temperature(condensing, 1).pressure
        mean = (condensing + fluid.saturated(pressure, 0).temperature) / 2
        film = condensation.nusselt_film_factor(
            condensation.saturation(fluid, pressure), self.inputs.coil.tube_inner_diameter
        )
        head = self.air.mean_difference.at(mean - air_inlet)
        factor = self.wall.film_factor.at(film.value)
        return heat.rated_duty(Scratch(), self.wall.conductance, factor, self.inner_area, self.air, head).value


def size(sheet: Worksheet, inputs: CondenserInputs) -> Condenser:
    try:
        return _size(sheet, inputs)
    except InputError as error:
        if inputs.air.velocity or error.faults[0].key != "air.velocity":
            raise
        raise refusal(
            "coil.length",
            "the face that this and coil.tubes_per_row fix is too small for "
            "the duty; enlarge it, or leave both keys out",
            "фронт, заданий цим ключем і coil.tubes_per_row, замалий для "
            "навантаження; збільште його або приберіть обидва ключі",
        ) from None


def _size(sheet: Worksheet, inputs: CondenserInputs) -> Condenser:
    initial_data(
        sheet, inputs, "Потрібно розрахувати цикл холодильної машини і спроєктувати її повітряний конденсатор."
    )
    cycle = single_stage(sheet, inputs.cycle)
    fluid = condensation.saturation(cycle.fluid, cycle.points.condensed.state.pressure)

    sheet.chapter("thermal", "Тепловий і конструктивний розрахунок конденсатора")
    sheet.section("Витрата повітря")
    sheet.text(
        "Апарат розраховуємо як одну зону: усю теплоту, разом із теплотою перегріву пари, відведено за температури "
        "конденсації."
    )
    air = heat.cooling_air(sheet, inputs.air, cycle)
    sheet.section("Поверхня теплообміну")
    sheet.text(
        "Поверхню утворюють труби із суцільними пластинчастими ребрами (рисунок\u00a0<figure:coil>). "
        "Площі обчислюємо за зовнішнім діаметром труби, нехтуючи товщиною комірців ребер."
    )
    sheet.figure("coil", "Геометрія оребреної поверхні")
    surface = finned_surface(sheet, inputs.coil)
    sheet.section("Компонування апарата")
    built = _lay_out(sheet, inputs, surface, air, cycle, fluid)
    height, depth, fin_count = _block(sheet, inputs, built)
    wall = heat.wall_flux(sheet, surface, built.rows, air, real_velocity(sheet, built, surface, air), fluid)
    _wall_state(sheet, inputs, cycle, fluid, wall)
    sheet.section("Площа поверхні і перевірний розрахунок")
    area = _rate(sheet, built, surface, cycle, air, wall)
    checks.heat_balance(sheet, inputs, cycle)

    sheet.chapter("resistance", "Аеродинамічний і гідравлічний розрахунки")
    sheet.section("Опір повітряного тракту і вентилятори")
    fans = _fans(sheet, inputs, built, height, cycle, air, wall.air_side.resistance(sheet))
    sheet.section("Опір змійовиків")
    circuit_loss(sheet, built, surface, cycle, fluid)

    sheet.chapter("strength", "Розрахунок на міцність, патрубки і колектори")
    sheet.section("Стінка труби")
    rating = _tube_wall(sheet, inputs, cycle)
    vapour, liquid = _connections(sheet, inputs, built, cycle, fluid, rating)
    checks.common_sense(sheet, inputs, cycle)
    return Condenser(inputs, cycle, air, built, height, depth, fin_count, wall, area, fans, vapour, liquid)


def _lay_out(
    sheet: Worksheet,
    inputs: CondenserInputs,
    surface: Surface,
    air: heat.Air,
    cycle: Cycle,
    fluid: condensation.Saturation,
) -> Arrangement:
    front_length = 0.0
    if inputs.air.velocity:
        free_area = sheet.step(
            "coil.free_area_required",
            "F′_ж",
            "Живий переріз за заданої швидкості повітря",
            air.volume_flow / inputs.air.velocity,
            "м²",
        )
        front_length = sheet.step(
            "coil.front_length", "L_1", "Потрібна довжина труб у першому ряду", free_area / surface.free_area, "м"
        ).mm
    built = arrange(inputs.coil, front_length, surface, air, cycle, fluid)
    circuits = (
        "задано"
        if inputs.coil.circuits
        else (
            "дібрано так, щоб їхній опір знижував температуру конденсації не "
            f"більше ніж на {decimal(LOSS_LIMIT)}\u00a0К"
        )
    )
    sheet.text(
        "Тепловіддача залежить від глибини пучка, тому розрахунок повторено для різної кількості рядів; далі наведено "
        f"варіант з найменшою кількістю, що дає заданий запас поверхні. Кількість змійовиків {circuits}."
    )
    counts = {
        "sections": ("кількість паралельних секцій", built.sections),
        "rows": ("рядів труб за ходом повітря", built.rows),
        "tubes_per_row": ("труб у ряду", built.tubes_per_row),
        "circuits": ("паралельних змійовиків у секції", built.circuits),
        "length": ("довжина оребреної частини труби", built.length),
    }
    for name, (_, quantity) in counts.items():
        sheet.introduce(sheet.keep(f"coil.{name}", quantity))
    sheet.text("Приймаємо: " + "; ".join(f"{words} {stated(quantity)}" for words, quantity in counts.values()) + ".")
    return built


def _block(sheet: Worksheet, inputs: CondenserInputs, built: Arrangement) -> tuple[Quantity, Quantity, int]:
    coil = inputs.coil
    pitches = built.tubes_per_row + 0.5 if coil.staggered else built.tubes_per_row
    height = sheet.step("coil.height", "H", "Висота оребреного пучка", pitches * coil.transverse_pitch, "мм", 1)
    depth = sheet.step("coil.depth", "B_п", "Глибина пучка", built.rows * coil.longitudinal_pitch, "мм", 1)
    fins = chosen("n_р", "", round_down((built.length / coil.fin_pitch).value, 1))
    sheet.adopt("coil.fin_count", "На довжині труби з кроком $u$ вміщуються ребра в кількості {}.", fins)
    return height, depth, round(fins.value)


def _wall_state(
    sheet: Worksheet, inputs: CondenserInputs, cycle: Cycle, fluid: condensation.Saturation, wall: heat.Wall
) -> None:
    heat.flux_graph(sheet, wall)
    sheet.step("coil.wall_temperature", "t_ст", "Температура стінки", cycle.condensing - wall.film_drop, "°С")
    sheet.step(
        "refrigerant.coefficient",
        "α_а",
        "Коефіцієнт тепловіддачі під час конденсації",
        wall.flux / wall.film_drop,
        "Вт/(м²·К)",
    )
    sheet.step(
        "condenser.overall_coefficient",
        "k",
        "Коефіцієнт теплопередачі, віднесений до внутрішньої поверхні",
        wall.flux / wall.mean_difference,
        "Вт/(м²·К)",
    )
    condensation.check_film(sheet, fluid, wall.flux, inputs.coil.tube_inner_diameter)


def _rate(
    sheet: Worksheet, built: Arrangement, surface: Surface, cycle: Cycle, air: heat.Air, wall: heat.Wall
) -> Quantity:
    surface_margin(sheet, built, surface, cycle.condenser_duty, wall.flux)
    area = sheet["coil.inner_area"]
    sheet.step(
        "coil.outer_area_required",
        "F′_з",
        "Потрібній внутрішній поверхні відповідає зовнішня",
        sheet["coil.inner_area_required"] * sheet["coil.finning_ratio"],
        "м²",
    )
    duty = heat.rated_duty(sheet, wall.conductance, wall.film_factor, area, air, cycle.condensing - air.inlet)
    sheet.step("rating.margin", "ψ_Q", "Запас теплової потужності", duty / cycle.condenser_duty - 1, "%")
    return area


def _fans(
    sheet: Worksheet,
    inputs: CondenserInputs,
    built: Arrangement,
    height: Quantity,
    cycle: Cycle,
    air: heat.Air,
    resistance: Quantity,
) -> Fans:
    number = max(round(built.length.mm / height.mm), 1)
    count = sheet.adopt(
        "fan.count",
        "Повітря просмоктується крізь пучок. Кількість осьових вентиляторів у секції {}.",
        chosen("i_в", "", number),
    )
    cell = min(height.mm, built.length.mm / number)
    flow = air.volume_flow / built.sections if built.sections.value > 1 else air.volume_flow
    fans = axial_fans(sheet, count, cell, flow, air.density, resistance, inputs.fan.efficiency)
    power = sheet.step(
        "fan.power",
        "N_Σ",
        "Сумарна потужність на прокачування повітря",
        built.sections * count * sheet["fan.unit_power"],
        "Вт",
    )
    sheet.step("fan.power_share", "ν", "Її частка від теплового навантаження", power / cycle.condenser_duty, "%")
    return fans


def _tube_wall(sheet: Worksheet, inputs: CondenserInputs, cycle: Cycle) -> piping.Rating:
    coil, metal = inputs.coil, METALS[inputs.coil.tube_material]
    pressure = strength.design_pressure(sheet, cycle.fluid, inputs.cycle.condensing)
    rating = piping.Rating(metal, pressure, strength.allowable_stress(sheet, metal))
    required = sheet.step(
        "strength.tube_wall_required",
        "δ′_т",
        "Потрібна товщина стінки труби",
        rating.wall(coil.tube_outer_diameter),
        "мм",
    )
    wall = known("δ_т", "", (coil.tube_outer_diameter.value - coil.tube_inner_diameter.value) / 2, "мм")
    strength.check_wall(sheet, "strength.tube_wall", Message("Tube wall", "Стінка труби"), wall, required)
    return rating


def _connections(
    sheet: Worksheet,
    inputs: CondenserInputs,
    built: Arrangement,
    cycle: Cycle,
    fluid: condensation.Saturation,
    rating: piping.Rating,
) -> tuple[Header, Header]:
    sheet.section("Патрубки")
    flow = cycle.mass_flow
    if built.sections.value > 1:
        flow = sheet.step(
            "refrigerant.section_flow", "m_с", "Витрата агента крізь секцію", flow / built.sections, "кг/с"
        )
    fastest = 18 if cycle.fluid.is_ammonia else 12
    inlet = piping.nozzle(
        sheet, "vapour_nozzle", "парового патрубка", "пар", flow * cycle.points.discharge.volume, fastest, rating
    )
    outlet = piping.nozzle(
        sheet, "liquid_nozzle", "рідинного патрубка", "рід", flow / fluid.liquid_density, 0.6, rating
    )
    sheet.section("Колектори")
    sheet.text("Переріз колектора приймаємо щонайменше вдвічі більшим за переріз його патрубка.")
    tube = inputs.coil.tube_outer_diameter
    pitch = sheet.step(
        "header.pitch",
        "s_кол",
        "Крок отворів у колекторі",
        built.tubes_per_row / built.circuits * inputs.coil.transverse_pitch,
        "мм",
        1,
    )
    weakening = sheet.step(
        "header.weakening", "φ", "Коефіцієнт міцності колектора, ослабленого рядом отворів", (pitch - tube) / pitch
    )
    return (
        piping.header(sheet, "vapour_header", "парового колектора", inlet, tube, weakening, rating),
        piping.header(sheet, "liquid_header", "рідинного колектора", outlet, tube, weakening, rating),
    )
