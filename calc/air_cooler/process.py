"""One coil at one set of conditions: its stretches solved together with the coolant, and the surface they need."""

import math
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

import numpy as np

from calc.air_cooler.coolant import BoilingCoolant, Inside
from calc.air_cooler.stretches import STRETCHES, Exchange, Stretch, solve_stretch, work_stretch
from calc.air_cooler.task import Task
from calc.coil.air_side import air_side
from calc.coil.airflow import AirSide
from calc.coil.arrangement import Arrangement, real_velocity
from calc.coil.surface import wall_resistance
from calc.expression import Expression, Quantity, total
from calc.humid_air import HumidState
from calc.printing import decimal
from calc.worksheet import Scratch, Worksheet, chosen, known
from calc.zones import log_mean

EXACT, ROUGH = 1e-7, 1e-3


@dataclass(frozen=True)
class Process:
    stretches: list[Stretch]
    required: float  # m² of inner surface

    @property
    def duty(self) -> float:
        return sum(stretch.duty for stretch in self.stretches)

    @property
    def drying(self) -> float:
        return self.stretches[0].entering.moisture.value - self.stretches[-1].leaving.moisture.value

    def frozen_share(self, *, even_dry: bool = False) -> float:
        """Of the stretches on which moisture falls out, or of all: those whose surface is below 0 °C."""
        wet = [stretch for stretch in self.stretches if even_dry or stretch.factor > 1]
        return sum(stretch.surface_temperature < 0 for stretch in wet) / len(wet) if wet else 0


def _outside(sheet: Worksheet, task: Task, built: Arrangement) -> AirSide:
    velocity = real_velocity(sheet, built, task.surface, task.volume_flow)
    return air_side(sheet, task.surface, built.rows, task.airflow(velocity))


def _exchange(sheet: Worksheet, task: Task, outside: AirSide, inside: Inside) -> Exchange:
    formula = wall_resistance(sheet, task.surface.coil) + 1 / inside.coefficient
    inner = sheet.step("coil.inner_resistance", "R_вн", "Термічний опір стінки і холодоносія разом", formula, "м²·К/Вт")
    formula = (task.air.temperature - task.outlet) / chosen("n_діл", "кількість ділянок", STRETCHES)
    cooling = sheet.step("stretch.cooling", "Δt", "Охолодження повітря на одній ділянці", formula, "К")
    air = task.air_flow, task.heat_capacity, task.latent_heat
    return Exchange(task.surface, *air, cooling, outside.coefficient, task.frost, inner)


def _coolant_temperatures(task: Task, inside: Inside, duties: list[float]) -> list[tuple[Quantity, Quantity]]:
    first, last = inside.entering.value, inside.leaving.value
    if task.inputs.coil.flow == "counter":
        first, last = last, first
    ends = [first + (last - first) * passed / sum(duties) for passed in accumulate(duties, initial=0.0)]
    return [(known("t_х.поч", "", a, "°С"), known("t_х.кін", "", b, "°С")) for a, b in pairwise(ends)]


def solve_process(task: Task, built: Arrangement, tolerance: float = EXACT) -> Process:
    """The stretches' duties set the coolant's temperatures, which set the duties. Aitken's rule damps the swing."""
    outside = _outside(Scratch(), task, built)
    duties, relaxation, before = np.full(STRETCHES, task.sensible.value / STRETCHES), 1.0, None
    for _ in range(80):
        inside = task.coolant.inside(Scratch(), task.sensible.at(float(duties.sum())), built, task.surface)
        common, air = _exchange(Scratch(), task, outside, inside), task.air
        stretches = []
        for coolant in _coolant_temperatures(task, inside, duties.tolist()):
            stretches.append(solve_stretch(common, air, coolant, tolerance / 10))
            air = stretches[-1].leaving
        change = np.array([stretch.duty for stretch in stretches]) - duties
        if np.abs(change).sum() <= 10 * tolerance * duties.sum():
            break
        if before is not None and (turn := change - before).any():
            relaxation = float(np.clip(-relaxation * (before @ turn) / (turn @ turn), 0.05, 1.5))
        duties, before = np.maximum(duties + relaxation * change, task.sensible.value / STRETCHES), change
    if any(math.isinf(stretch.area) for stretch in stretches):
        return Process(stretches, math.inf)
    duty = task.sensible.at(sum(stretch.duty for stretch in stretches))
    return Process(stretches, _required(Scratch(), task, common, inside, stretches, duty).value)


def _required(
    sheet: Worksheet, task: Task, common: Exchange, inside: Inside, stretches: list[Stretch], duty: Quantity
) -> Quantity:
    formula: Expression = total(known(f"F_{n}", "", one.area, "м²") for n, one in enumerate(stretches, 1))
    coolant = task.coolant
    if isinstance(coolant, BoilingCoolant) and coolant.superheat.value:
        sheet.section("Зона перегріву")
        sheet.text("Кінець змійовика, де пара перегрівається, сухий; його обдуває повітря, що входить в апарат.")
        heat, vapour = coolant.superheating(sheet, inside)
        dry = replace(common, inner_resistance=common.inner_resistance.at(0)).overall(Scratch(), None)
        outer = known(
            "α_зв.с",
            "зведений коефіцієнт тепловіддачі без випадання вологи, знайдений так само, як $α_зв$",
            dry.value,
            "Вт/(м²·К)",
        )
        head = task.air.temperature - coolant.coldest
        mean = log_mean(head, head - coolant.superheat)
        difference = sheet.step("superheating.difference", "θ_пг", "Середня різниця температур", mean, "К")
        zone = heat / difference * (1 / outer + 1 / vapour.coefficient)
        area = sheet.step("superheating.area", "F_пг", "Поверхня зони перегріву", zone, "м²")
        formula = formula * (1 - heat / duty) + area
    return sheet.step("coil.inner_area_required", "F′_вн", "Потрібна внутрішня поверхня", formula, "м²")


@dataclass(frozen=True)
class Worked:
    outside: AirSide
    inside: Inside
    leaving: HumidState
    duty: Quantity
    required: Quantity


def work_process(sheet: Worksheet, task: Task, built: Arrangement, process: Process) -> Worked:
    """Print a solved process: one stretch in full, and all of them in a table."""
    outside = _outside(sheet, task, built)
    leaving, duty = _duties(sheet, task, process)
    sheet.section("Тепловіддача з боку " + ("холодильного агента" if task.inputs.coolant.boils else "холодоносія"))
    inside = task.coolant.inside(sheet, duty, built, task.surface)
    sheet.section("Теплообмін на ділянках")
    sheet.text(
        "Температура поверхні і випадання вологи змінюються вздовж апарата, тому процес поділяємо на ділянки з "
        "однаковим охолодженням повітря. На кожній стан повітря змінюється по "
        "прямій у напрямку до насиченого повітря за середньої "
        "температури поверхні."
    )
    common = _exchange(sheet, task, outside, inside)
    _work_one(sheet, common, process.stretches)
    _tabulate(sheet, process.stretches)
    return Worked(outside, inside, leaving, duty, _required(sheet, task, common, inside, process.stretches, duty))


def _duties(sheet: Worksheet, task: Task, process: Process) -> tuple[HumidState, Quantity]:
    sheet.section("Холодопродуктивність")
    air = task.air
    content = sheet.adopt(
        "air.outlet_moisture",
        "Вологовміст повітря на виході залежить від температури поверхні. Послідовні наближення, результат яких "
        "підтверджує таблиця\u00a0<table:stretches>, дають {}.",
        known("d_2", "", process.stretches[-1].leaving.moisture.value, "г/кг"),
    )
    leaving = HumidState(task.outlet, content, air.pressure)
    sheet.step("air.outlet_enthalpy", "i_2", "Ентальпія повітря на виході", leaving.enthalpy, "кДж/кг")
    sheet.adopt("air.outlet_humidity", "Його відносна вологість {}.", known("φ_2", "", leaving.humidity, "%", 1))
    formula = task.air_flow * (air.moisture - content)
    water = sheet.step("cooler.condensate", "W", "Волога, що випадає з повітря", formula, "кг/год")
    latent = sheet.step("cooler.latent_duty", "Q_пх", "Прихована холодопродуктивність", water * task.latent_heat, "кВт")
    duty = sheet.step("cooler.duty", "Q_0", "Повна холодопродуктивність", task.sensible + latent, "кВт")
    sheet.step("cooler.sensible_share", "ν_я", "Частка явної теплоти", task.sensible / duty)
    sheet.text("Процес показано на рисунку\u00a0<figure:humid.chart>.")
    points = ["1 – вхід", "2 – вихід", *(["П – поверхня"] if process.stretches[-1].factor > 1 else [])]
    points += ["В – приміщення за завданням", "Н – зовнішнє повітря"] if task.inputs.room else []
    legend = "; ".join(point.replace(" – ", "\u00a0–\u00a0") for point in points)
    sheet.figure("humid.chart", "Охолодження повітря в діаграмі $i$–$d$", legend)
    return leaving, duty


def _work_one(sheet: Worksheet, common: Exchange, stretches: list[Stretch]) -> None:
    number, shown = max(enumerate(stretches, 1), key=lambda pair: pair[1].factor)
    air = HumidState(
        known("t_поч", "температура повітря на початку ділянки", shown.entering.temperature.value, "°С"),
        known("d_поч", "вологовміст повітря на початку ділянки", shown.entering.moisture.value, "г/кг"),
        shown.entering.pressure,
    )
    start, end = (
        replace(temperature, meaning=f"температура холодоносія {where} ділянки за ходом повітря")
        for temperature, where in zip(shown.coolant, ("на початку", "в кінці"), strict=True)
    )
    sheet.text(f"Докладно наводимо розрахунок ділянки {number}.")
    work_stretch(sheet, common, air, (start, end), shown.surface_temperature)


def _tabulate(sheet: Worksheet, stretches: list[Stretch]) -> None:
    rows = {
        "Повітря в кінці $t_кін$, °С": [round(one.leaving.temperature.value, 2) for one in stretches],
        "Його вологовміст $d_кін$, г/кг": [one.leaving.moisture.to("г/кг") for one in stretches],
        "Холодоносій у кінці $t_х.кін$, °С": [round(one.coolant[1].value, 2) for one in stretches],
        "Поверхня $t_пов$, °С": [round(one.surface_temperature, 2) for one in stretches],
        "Коефіцієнт вологовипадання $ξ$": [one.factor for one in stretches],
        "Навантаження $Q_діл$, кВт": [one.duty / 1e3 for one in stretches],
        "Коефіцієнт теплопередачі $k$, Вт/(м²·К)": [one.overall for one in stretches],
        "Різниця температур $θ$, К": [one.difference for one in stretches],
        "Внутрішня поверхня $F_діл$, м²": [one.area for one in stretches],
    }
    sheet.text(
        "Решту ділянок розраховано так само (таблиця\u00a0<table:stretches>); зміну температур показано на "
        "рисунку\u00a0<figure:profile>."
    )
    head = ["Величина", *(f"Ділянка {number}" for number in range(1, len(stretches) + 1))]
    sheet.table("stretches", "Теплообмін на ділянках", head, [[n, *map(decimal, row)] for n, row in rows.items()])
    sheet.figure("profile", "Зміна температур уздовж поверхні повітроохолоджувача")
