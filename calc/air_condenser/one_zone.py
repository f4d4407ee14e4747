"""The condenser as one zone: all its heat passes a laminar film at the condensing temperature."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from calc.air_condenser.air import Air
from calc.air_condenser.task import Task
from calc.channel import condensation
from calc.channel.condensation import FILM_DROP
from calc.channel.single_phase import BEND
from calc.channel.two_phase import Mixture, Saturation, saturation
from calc.coil.arrangement import Circuit
from calc.expression import Expression, Quantity, exp
from calc.printing import decimal
from calc.solve import bisect
from calc.worksheet import Scratch, Worksheet, known
from calc.zones import saturation_loss


@dataclass(frozen=True)
class Wall:
    """The two sides of the tube's inner wall, and the flux at which they agree."""

    conductance: Quantity
    film_factor: Quantity
    mean_difference: Quantity
    film_drop: Quantity
    flux: Quantity

    def fluxes(self, drop: float) -> tuple[float, float]:
        """Through the film and on to the air, in W/m², at a trial drop across the film."""
        trial = FILM_DROP.at(drop)
        film = condensation.film_flux(self.film_factor, trial)
        return film.value, _air_flux(self.conductance, self.mean_difference, trial).value

    @property
    def graph_limit(self) -> float:
        return min(max(2 * self.film_drop.value, 0.5), self.mean_difference.value)


class OneZone:
    def __init__(self, sheet: Worksheet, task: Task, conductance: Quantity, circuit: Circuit, flow: Mixture) -> None:
        self._task, self._circuit, self._flow = task, circuit, flow
        self.wall = wall = wall_flux(sheet, conductance, task.air, task.fluid, circuit.tube.diameter)
        flux_graph(sheet, wall)
        sheet.step("coil.wall_temperature", "t_ст", "Температура стінки", task.cycle.condensing - wall.film_drop, "°С")
        sentence = "Коефіцієнт тепловіддачі під час конденсації"
        sheet.step("refrigerant.coefficient", "α_а", sentence, wall.flux / wall.film_drop, "Вт/(м²·К)")
        sentence = "Коефіцієнт теплопередачі, віднесений до внутрішньої поверхні"
        sheet.step("condenser.overall_coefficient", "k", sentence, wall.flux / wall.mean_difference, "Вт/(м²·К)")
        condensation.check_film(sheet, task.fluid, wall.flux, circuit.tube.diameter)
        sheet.section("Площа поверхні і перевірний розрахунок")
        sentence = "Потрібна внутрішня поверхня"
        formula = task.cycle.condenser_duty / wall.flux
        self.required = sheet.step("coil.inner_area_required", "F′_вн", sentence, formula, "м²")

    def rate(self, sheet: Worksheet, area: Quantity) -> Quantity:
        air = self._task.air
        head = self._task.cycle.condensing - air.inlet
        return rated_duty(sheet, self.wall.conductance, self.wall.film_factor, area, air, head)

    def capacity(self, area: Quantity, condensing: float, air_inlet: np.ndarray) -> np.ndarray:
        """Watts rejected by the built coil at other temperatures, with the same mass flow of air."""
        fluid, air = self._task.cycle.fluid, self._task.air
        pressure = fluid.at_temperature(condensing, 1).pressure
        mean = (condensing + fluid.saturated(pressure, 0).temperature) / 2
        film = condensation.film_factor(saturation(fluid, pressure), self._circuit.tube.diameter)
        heads: Any = mean - air_inlet  # quantities take arrays as they do floats
        factor, head = self.wall.film_factor.at(film.value), air.mean_difference.at(heads)
        return np.asarray(rated_duty(Scratch(), self.wall.conductance, factor, area, air, head).value)

    def pressure_drop(self, sheet: Worksheet) -> Quantity:
        return condensing_loss(sheet, self._circuit, self._flow)


def condensing_loss(sheet: Worksheet, circuit: Circuit, flow: Mixture) -> Quantity:
    """The whole circuit holds two phases. The pressure that the slowing vapour gives back is left out."""
    drop = flow.friction_drop(sheet, circuit.length) + flow.turn_drop(sheet, BEND * circuit.bends)
    whole = sheet.step("refrigerant.pressure_drop", "Δp_а", "Гідравлічний опір змійовика", drop, "кПа")
    return saturation_loss(sheet, whole, flow)


def _air_flux(conductance: Quantity, difference: Quantity, drop: Quantity) -> Expression:
    return conductance * (difference - drop)


def wall_flux(sheet: Worksheet, conductance: Quantity, air: Air, fluid: Saturation, bore: Quantity) -> Wall:
    sheet.text(
        "Тепловий потік крізь ламінарну плівку конденсату пропорційний перепаду температур у ній $θ_а$ в степені 0,75. "
        "Впливу руху пари і струмка конденсату на дні труби не враховуємо."
    )
    factor = sheet.step(
        "refrigerant.film_factor",
        "C",
        "Множник у формулі Нуссельта для горизонтальної труби",
        condensation.film_factor(fluid, bore),
        condensation.FILM_UNIT,
    )

    def excess(trial: float) -> float:
        drop = FILM_DROP.at(trial)
        return (condensation.film_flux(factor, drop) - _air_flux(conductance, air.mean_difference, drop)).value

    drop = sheet.adopt(
        "refrigerant.film_drop",
        "Потік від холодильного агента до стінки $q_а$ дорівнює потоку від стінки до повітря $q_п$. Розв’язок цього "
        "рівняння (таблиця\u00a0<table:flux>, рисунок\u00a0<figure:flux>) дає {}.",
        FILM_DROP.at(bisect(excess, 0, air.mean_difference.value)),
    )
    flux = sheet.step(
        "condenser.heat_flux",
        "q_а",
        "Тепловий потік з боку холодильного агента",
        condensation.film_flux(factor, drop),
        "Вт/м²",
    )
    sheet.step(
        "condenser.air_heat_flux",
        "q_п",
        "Тепловий потік з боку повітря",
        _air_flux(conductance, air.mean_difference, drop),
        "Вт/м²",
    )
    return Wall(conductance, factor, air.mean_difference, drop, flux)


def flux_graph(sheet: Worksheet, wall: Wall) -> None:
    drops = [float(f"{drop:.2g}") for drop in np.linspace(0.15, 0.9, 5) * wall.graph_limit]
    film, air = zip(*map(wall.fluxes, drops), strict=True)
    sheet.table(
        "flux",
        "Тепловий потік за різних перепадів температур у плівці",
        ["$θ_а$, К", *map(decimal, drops)],
        [["$q_а$, Вт/м²", *map(decimal, film)], ["$q_п$, Вт/м²", *map(decimal, air)]],
    )
    sheet.figure("flux", "Графічне визначення теплового потоку")


def rated_duty(
    sheet: Worksheet, conductance: Quantity, film_factor: Quantity, area: Quantity, air: Air, head: Expression
) -> Quantity:
    """The heat that a built coil rejects when the refrigerant is `head` warmer than the entering air."""

    def overall(drop: Quantity) -> Expression:
        return 1 / (1 / conductance + drop**0.25 / film_factor)

    def transfer_units(coefficient: Expression) -> Expression:
        return coefficient * area / (air.mass_flow * air.heat_capacity)

    def duty(units: Expression) -> Expression:
        return air.mass_flow * air.heat_capacity * head * (1 - exp(-units))

    def excess(trial: float) -> float:
        drop = FILM_DROP.at(trial)
        return (condensation.film_flux(film_factor, drop) * area - duty(transfer_units(overall(drop)))).value

    drop = sheet.adopt(
        "rating.film_drop",
        "Для прийнятої поверхні за тих самих витрати повітря і температури конденсації перепад температур у плівці, "
        "знайдений послідовними наближеннями, становить {}.",
        known("θ_д", "", bisect(excess, 0, head.value), "К"),
    )
    coefficient = sheet.step(
        "rating.overall_coefficient", "k_д", "Коефіцієнт теплопередачі", overall(drop), "Вт/(м²·К)"
    )
    units = sheet.step("rating.transfer_units", "NTU", "Число одиниць перенесення теплоти", transfer_units(coefficient))
    return sheet.step("rating.duty", "Q_д", "Теплота, яку здатен відвести апарат", duty(units), "кВт")
