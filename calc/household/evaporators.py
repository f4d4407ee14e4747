"""A compartment's evaporator: wire shelves, a panel on the rear wall, or a finned coil with a fan."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from calc.channel.boiling import boiling_coefficient
from calc.channel.passages import Duct, Naming
from calc.channel.single_phase import Flow, flowing, phase
from calc.channel.two_phase import mixture, saturation
from calc.cycle import Cycle
from calc.expression import Expression, Quantity
from calc.fluids import dry_air
from calc.household.cabinet import Compartment
from calc.household.grids import COEFFICIENT, FIN, FIN_DEPTH, Grid, Surface, mass_flux, overall, still_air, surface
from calc.household.inputs import UnitInputs
from calc.humid_air import ATMOSPHERE
from calc.messages import InputError, Message, refusal
from calc.piping import PipeSize
from calc.solve import round_up
from calc.worksheet import Scratch, Worksheet, chosen, known
from calc.zones import log_mean, saturation_loss

FAN_ROOM, HEATER_ROOM = 150.0, 40.0  # mm over and under a finned coil
_TUBES = (PipeSize(8, 0.7), PipeSize(10, 0.7), PipeSize(12, 0.8))
_CLOSEST_SHELVES, _WIDEST_SHELVES = 105, 330
_MOST_LOSS = 0.4  # of the temperature difference
_FROST = chosen("λ_ін", "теплопровідність інею", 0.12, "Вт/(м·К)")
_CONTACT = chosen("R_кн", "опір контакту оребрення з трубою", 0.0045, "м²·К/Вт")
_KINDS = {
    "wires": "дротяно-трубний, у вигляді полиць",
    "sheet": "листотрубний, на задній стінці",
    "fins": "ребристотрубний, з вентилятором",
}


@dataclass(frozen=True)
class Evaporator:
    compartment: Compartment
    grid: Grid
    margin: float
    loss: float  # K of boiling temperature, as a share of the temperature difference
    fan: float  # W, or 0

    @property
    def key(self) -> str:
        return f"evaporator.{self.compartment.number}"

    @property
    def kind(self) -> str:
        return _KINDS[self.grid.finning]

    @property
    def box(self) -> float:
        return self.grid.reach + FAN_ROOM + HEATER_ROOM if self.fan else 0


@dataclass(frozen=True)
class Task:
    compartment: Compartment
    load: Quantity
    running_time: Quantity
    unit: UnitInputs
    cycle: Cycle
    shares: tuple[float, float]  # of all the liquid, boiled away where it enters and where it leaves
    downstream: float  # K that the next evaporator's resistance adds to this one's boiling


def _static(one: Compartment, tube: PipeSize) -> Iterator[Grid]:
    """Shelves of the usual pitch are tried before close ones."""
    width, most = one.width.mm - 70, int((one.free_height - 45) / _CLOSEST_SHELVES) + 1
    if not one.freezes:
        yield from (Grid("sheet", tube, runs, 60, width) for runs in range(2, int((one.free_height - 70) / 60) + 1, 2))
        return
    for pitch, spacing, fewest in (
        (40, 7, max(round(one.free_height / _WIDEST_SHELVES), 1)),
        (28, 5, max(most - 1, 1)),
    ):
        runs = int((one.depth.mm - 50) / pitch + 1) // 2 * 2
        yield from (Grid("wires", tube, runs, pitch, width, spacing, count) for count in range(fewest, most + 1))


def _blown(one: Compartment, tube: PipeSize) -> Iterator[Grid]:
    most = int((one.free_height - FAN_ROOM - HEATER_ROOM) / 30)
    return (Grid("fins", tube, runs, 30, one.width.mm - 40, 6) for runs in range(2, most + 1, 2))


def choose(task: Task, *, blown: bool) -> Evaporator:
    """The thinnest tube that does not waste the temperature difference, and the least of it."""
    one = task.compartment
    kinds = (_blown,) if blown else (_static,) if one.inputs.evaporator else (_static, _blown)
    for grids in kinds:
        for tube in _TUBES:
            for grid in grids(one, tube):
                if (trial := rate(Scratch(), task, grid)).loss > _MOST_LOSS:
                    break
                if trial.margin >= 0:
                    return _narrowed(task, trial) if task.downstream else trial
    raise _no_room(one, any(next(grids(one, _TUBES[0]), None) for grids in kinds))


def _narrowed(task: Task, found: Evaporator) -> Evaporator:
    """The thermostat is in the other compartment, so spare surface here would overcool this one."""
    while (
        found.grid.width >= 170
        and (trial := rate(Scratch(), task, replace(found.grid, width=found.grid.width - 20))).margin >= 0
    ):
        found = trial
    return found


def _no_room(one: Compartment, any_fits: bool) -> InputError:
    if not any_fits:
        en, uk = (
            "is too low for its evaporator; raise it, or make the cabinet narrower",
            "камера занизька для свого випарника; збільште об’єм або звузьте шафу",
        )
        return refusal(f"{one.key}.volume", en, uk)
    en, uk = ("no static", "статичний ") if one.inputs.evaporator == "static" else ("no", "")
    return refusal(
        "cycle.evaporating",
        f"{en} evaporator that fits compartment {one.number} takes its load; lower this "
        "temperature or the load, or make the compartment taller",
        f"жоден {uk}випарник, що вміщується в камеру {one.number}, не впорається; знизьте цю "
        "температуру чи навантаження або зробіть камеру вищою",
    )


def rate(sheet: Worksheet, task: Task, grid: Grid) -> Evaporator:
    one = task.compartment
    name = f"evaporator.{one.number}"
    sheet = sheet.stream(name)
    sheet.section(f"Випарник камери {one.number}")
    sheet.text(
        f"Випарник {_KINDS[grid.finning]}, з труби {grid.tube}\u00a0мм. Його розміри дібрано послідовними наближеннями."
    )
    duty = sheet.step(
        f"{name}.duty", "Q_в", "Навантаження випарника під час роботи агрегату", task.load / task.running_time, "Вт"
    )
    made = surface(sheet, name, grid)
    inside, loss = _boiling(sheet, name, task, made, duty)
    air, nominal = one.inputs.temperature, one.inputs.temperature.value - task.unit.evaporating.value
    if (share := loss.value / nominal) > _MOST_LOSS or loss.value / 2 + task.downstream > 0.8 * nominal:
        return Evaporator(one, grid, -1, math.inf, 0)
    formula = task.unit.evaporating + loss / 2
    if task.downstream:
        formula = formula + known("Δt_г2", "те саме в наступному випарнику", task.downstream, "К")
    boiling = sheet.step(f"{name}.boiling", "t_0.сер", "Середня температура кипіння", formula, "°С")
    fan = 0.0
    if grid.finning == "fins":
        outside, head, fan = _fan_side(sheet, name, made, duty, air, boiling)
    else:
        head = sheet.step(f"{name}.difference", "θ", "Температурний напір", air - boiling, "К")
        wall = known(
            "t_ст",
            "температура поверхні, вища за кипіння на чверть напору (прийнято)",
            boiling.value + head.value / 4,
            "°С",
            1,
        )
        outside = still_air(sheet, name, made, air, wall)
    coefficient = overall(sheet, name, made, inside, _frosted(sheet, name, outside, one, blown=bool(fan)))
    required = sheet.step(
        f"{name}.area_required", "F′_вн", "Потрібна внутрішня поверхня", duty / (coefficient * head), "м²"
    )
    margin = sheet.step(f"{name}.margin", "ΔF", "Запас поверхні", made.inner / required - 1, "%")
    what = Message(f"Reserve of evaporator {one.number}", f"Запас поверхні випарника {one.number}")
    sheet.within(f"{name}.margin", what, margin, 0, None, "error")
    if task.downstream and margin.value > 0.6:
        what = Message(
            f"Evaporator {one.number} would overcool; its reserve",
            f"Випарник {one.number} переохолоджуватиме; його запас",
        )
        sheet.within(f"{name}.overcooling", what, margin, None, 60)
    return Evaporator(one, grid, margin.value, share, fan)


def _boiling(sheet: Worksheet, name: str, task: Task, made: Surface, duty: Quantity) -> tuple[Quantity, Quantity]:
    """The coefficient, and the loss of boiling temperature. Friction is taken as if all the liquid boiled here."""
    entering = task.cycle.points.after_valve.state
    flux = mass_flux(sheet, name, task.cycle.mass_flow, made.bore)
    flow = mixture(sheet, saturation(task.cycle.fluid, entering.pressure), Duct(made.bore, made.length), flux)
    first, last = (1 - (1 - (entering.quality or 0)) * (1 - share) for share in task.shares)
    wettest, driest = (
        known("x_вх", "паровміст на вході у випарник", first),
        known("x_вих", "паровміст на виході з нього", last),
    )
    quality = sheet.step(f"{name}.quality", "x", "Середній паровміст", (wettest + driest) / 2)
    heat_flux = sheet.step(f"{name}.heat_flux", "q", "Густина теплового потоку", duty / made.inner, "Вт/м²")
    coefficient = boiling_coefficient(sheet, flow, quality, heat_flux)
    return coefficient, saturation_loss(sheet, flow.friction_drop(sheet, made.length, wettest), flow)


def _frosted(sheet: Worksheet, name: str, outside: Quantity, one: Compartment, *, blown: bool) -> Quantity:
    if one.freezes or blown:
        layer, words = chosen("δ_ін", "товщина інею", 1 if blown else 2, "мм") / _FROST, "інею"
    else:
        layer, words = (
            chosen("δ_в", "товщина плівки води", 1, "мм") / chosen("λ_в", "її теплопровідність", 0.56, "Вт/(м·К)"),
            "води",
        )
    formula = 1 / (1 / outside + layer + _CONTACT)
    return sheet.step(
        f"{name}.outer_coefficient",
        "α_з.в",
        f"Коефіцієнт тепловіддачі з урахуванням шару {words}",
        formula,
        COEFFICIENT,
    )


def _fan_side(
    sheet: Worksheet, name: str, made: Surface, duty: Quantity, air: Quantity, boiling: Quantity
) -> tuple[Quantity, Quantity, float]:
    """The air's coefficient, the mean difference, and the fan's watts. Radiation between fins cancels."""
    grid, head = made.grid, air - boiling
    drop = sheet.adopt(
        f"{name}.air_cooling",
        "Приймаємо охолодження повітря {}.",
        chosen("Δt_п", "", round(min(head.value, 8), 1), "К"),
    )
    mean = sheet.step(
        f"{name}.difference", "θ", "Середній температурний напір", log_mean(head + drop / 2, head - drop / 2), "К"
    )
    naming = Naming(f"{name}.air", "п", Message("air", "повітря"))
    fluid = phase(naming, dry_air().gas_transport(ATMOSPHERE.value, air.value), "повітря", air.value)
    flow = sheet.step(f"{name}.air_flow", "m_п", "Витрата повітря", duty / (fluid.heat_capacity * drop), "кг/с")
    gap = chosen("u", "просвіт між ребрами, вкритими інеєм", round(grid.spacing - FIN - 2, 3), "мм")
    section: Expression = (
        chosen("n_р", "", grid.ribs) * gap * (chosen("b_р", "", FIN_DEPTH, "мм") - made.outer_diameter)
    )
    flux = sheet.step(f"{name}.air_flux", "G_п", "Масова швидкість між ребрами", flow / section, "кг/(м²·с)")
    slot = sheet.step(f"{name}.slot", "d_е", "Еквівалентний діаметр щілини", 2 * gap, "мм")
    moving = flowing(sheet, fluid, Duct(slot, chosen("l_р", "", grid.reach, "мм"), 7.54, 96), flux)
    return moving.coefficient, mean, _fan(sheet, name, made, moving, flow)


def _fan(sheet: Worksheet, name: str, made: Surface, moving: Flow, flow: Quantity) -> float:
    local = chosen("Σζ", "сума місцевих опорів труб і каналів (прийнято)", 2 + 0.1 * made.grid.runs)
    resistance = moving.pressure_drop(sheet, chosen("l_р", "", made.grid.reach, "мм"), local)
    formula = flow * resistance / (moving.fluid.density * chosen("η_в", "ККД вентилятора з двигуном (прийнято)", 0.25))
    power = sheet.step(f"{name}.fan_required", "N′_в", "Потужність вентилятора", formula, "Вт")
    return max(round_up(power.value, 1), 2)
