"""The condenser by zones.

A circuit crosses all the rows before it steps down, so each zone is a strip of the face with fresh
air of its own, in proportion to its surface. The flow is cross: the refrigerant mixed, the air not.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calc.air_condenser.task import Task
from calc.channel.condensation import FILM_DROP, Condensation, check_film, condensation
from calc.channel.single_phase import BEND, Flow
from calc.channel.two_phase import Mixture, mixture
from calc.coil.arrangement import Circuit
from calc.expression import Expression, Quantity, exp, total
from calc.messages import refusal
from calc.solve import crossing, settled
from calc.worksheet import Scratch, Worksheet, known
from calc.zones import SizedZone, Zone, log_mean, one_phase, scaled, zone_area, zone_table, zoned_pressure_drop

_AREA = known("F′_вн", "", 1.0, "м²")


@dataclass(frozen=True)
class _Strip:
    zone: Zone
    flow: Flow | Mixture
    coefficient: Quantity
    overall: Quantity
    head: Expression  # over the entering air


class ThreeZones:
    def __init__(self, sheet: Worksheet, task: Task, conductance: Quantity, circuit: Circuit, flow: Mixture) -> None:
        self._task, self._conductance, self._circuit = task, conductance, circuit
        self._rate = task.air.mass_flow * task.air.heat_capacity
        area, drop = self._solve(flow)
        strips = [self._strip(sheet, zone, flow, drop) for zone in task.zones]
        sheet.section("Площа поверхні і перевірний розрахунок")
        sheet.text(
            "Змійовик перетинає всі ряди, перш ніж опуститися нижче, тому зони є смугами фронту. Кожна отримує свіже "
            "повітря пропорційно своїй поверхні; течія перехресна."
        )
        whole = sheet.adopt(
            "coil.inner_area_assumed",
            "Задаємося потрібною внутрішньою поверхнею; послідовні наближення дають {}.",
            _AREA.at(area),
        )
        self.zones = [self._sized(sheet, strip, whole) for strip in strips]
        self.required = sheet.step(
            "coil.inner_area_required",
            "F′_вн",
            "Сума поверхонь зон збігається з прийнятою",
            total(sized.area for sized in self.zones),
            "м²",
        )
        self._condensing_wall(sheet, next(sized for sized in self.zones if not sized.zone.phase))
        zone_table(sheet, self.zones)
        self._flow = flow

    def _overall(self, coefficient: Quantity) -> Expression:
        return 1 / (1 / self._conductance + 1 / coefficient)

    def _strip(self, sheet: Worksheet, zone: Zone, mixed: Mixture, drop: float) -> _Strip:
        sheet.section(zone.title)
        inlet, numeral = self._task.air.inlet, zone.numeral
        flow = one_phase(sheet, zone, mixed.passage, mixed.flux) if zone.phase else mixed
        coefficient = flow.coefficient if isinstance(flow, Flow) else condensation(sheet, flow).coefficient(sheet, drop)
        sentence = "Коефіцієнт теплопередачі, віднесений до внутрішньої поверхні"
        overall = sheet.step(
            f"{zone.name}.overall_coefficient", f"k_{numeral}", sentence, self._overall(coefficient), "Вт/(м²·К)"
        )
        head = sheet.step(
            f"{zone.name}.inlet_difference",
            f"ϑ_{numeral}",
            "Середня різниця температур агента і повітря на вході",
            zone.entering - inlet
            if zone.entering is zone.leaving
            else log_mean(zone.entering - inlet, zone.leaving - inlet),
            "К",
        )
        return _Strip(zone, flow, coefficient, overall, head)

    def _warming(self, strip: _Strip, area: Quantity) -> Expression:
        return strip.head * (1 - exp(-(strip.overall * area / self._rate)))

    def _sized(self, sheet: Worksheet, strip: _Strip, whole: Quantity) -> SizedZone:
        zone, inlet = strip.zone, self._task.air.inlet
        sentence = f"Нагрівання повітря в зоні {zone.genitive}"
        rise = sheet.step(f"{zone.name}.air_rise", f"Δt_{zone.numeral}", sentence, self._warming(strip, whole), "К")
        difference = sheet.step(
            f"{zone.name}.mean_temperature_difference",
            f"θ_{zone.numeral}",
            "Середня різниця температур у ній",
            rise * self._rate / (strip.overall * whole),
            "К",
        )
        area = zone_area(sheet, zone, strip.overall, difference)
        outlet = inlet.at(inlet.value + rise.value)
        return SizedZone(zone, strip.flow, strip.coefficient, strip.overall, (inlet, outlet), difference, area)

    def _state(self, zones: Sequence[Zone], flow: Mixture) -> tuple[list[_Strip], Condensation]:
        trial = Scratch()
        return [self._strip(trial, zone, flow, 1.0) for zone in zones], condensation(trial, flow)

    def _air_needed(self, strips: list[_Strip], film: Condensation, area: float) -> tuple[float, _Strip, float]:
        """The share of the air that the zones would take in this area; the condensing strip; its film drop."""
        whole, index = _AREA.at(area), next(i for i, strip in enumerate(strips) if not strip.zone.phase)
        strips = list(strips)

        def following(drop: float) -> float:
            coefficient = film.coefficient(Scratch(), drop)
            overall = strips[index].overall.at(self._overall(coefficient).value)
            strips[index] = replace(strips[index], overall=overall)
            return (self._warming(strips[index], whole) * self._rate / whole / coefficient).value

        drop = settled(following, 1.0)
        share = sum((strip.zone.duty / (self._rate * self._warming(strip, whole))).value for strip in strips)
        return share, strips[index], drop

    def _solve(self, flow: Mixture) -> tuple[float, float]:
        strips, film = self._state(self._task.zones, flow)
        if sum((strip.zone.duty / (self._rate * strip.head)).value for strip in strips) > 0.999:
            raise refusal(
                "air.mass_flow" if self._task.inputs.air.mass_flow else "air.rise",
                "in some zone the air would have to leave as warm as the refrigerant; pass more air or subcool less",
                "в одній із зон повітря мусило б нагрітися до температури агента; "
                "збільште витрату повітря або зменште переохолодження",
            )
        unit = (self._rate / self._conductance).value  # the area of one transfer unit
        area = crossing(lambda area: 1 / self._air_needed(strips, film, area)[0] - 1, 1e-3 * unit, 8 * unit, 1e-9)
        while self._air_needed(strips, film, area)[0] > 1 + 1e-5:  # a zone with a poor inner coefficient
            area = crossing(lambda area: 1 / self._air_needed(strips, film, area)[0] - 1, area, 4 * area, 1e-9)
        return area, self._air_needed(strips, film, area)[2]

    def _condensing_wall(self, sheet: Worksheet, sized: SizedZone) -> None:
        drop, cycle = sheet["refrigerant.film_drop"], self._task.cycle
        sheet.keep("condenser.overall_coefficient", sized.overall)
        sentence = "Перепад у плівці перевіряємо: тепловий потік крізь неї в зоні конденсації"
        flux = sheet.step("condenser.heat_flux", "q_а", sentence, sized.coefficient * drop, "Вт/м²")
        formula = self._conductance * (sized.difference - drop)
        sheet.step("condenser.air_heat_flux", "q_п", "Такий самий потік іде від стінки до повітря", formula, "Вт/м²")
        sheet.step("coil.wall_temperature", "t_ст", "Температура стінки в цій зоні", cycle.condensing - drop, "°С")
        check_film(sheet, self._task.fluid, flux, self._circuit.tube.diameter)

    def rate(self, sheet: Worksheet, area: Quantity) -> Quantity:
        """The duty at which the zones fill this area, with the same air and the same states of the refrigerant."""
        task = self._task

        def at(factor: float) -> tuple[float, _Strip, float]:
            flux = self._flow.flux.at(self._flow.flux.value * factor)
            flow = mixture(Scratch(), task.fluid, self._flow.passage, flux)
            return self._air_needed(*self._state(scaled(task.zones, factor), flow), area.value)

        ratio = area.value / self.required.value
        factor = crossing(lambda factor: at(factor)[0] - 1, min(ratio, 1) / 50, max(ratio, 1) * 4)
        _, strip, drop = at(factor)
        sheet.keep("rating.film_drop", FILM_DROP.at(drop))
        sheet.keep("rating.overall_coefficient", strip.overall)
        sheet.keep("rating.transfer_units", known("NTU", "", (strip.overall * area / self._rate).value))
        return sheet.adopt(
            "rating.duty",
            "Розрахунок зон повторено для інших витрат агента за тих самих його температур і тієї самої витрати "
            "повітря. Зони заповнюють усю дійсну поверхню, коли апарат відводить {}.",
            known("Q_д", "", factor * task.cycle.condenser_duty.value, "кВт"),
        )

    def pressure_drop(self, sheet: Worksheet) -> Quantity:
        circuit = self._circuit
        return zoned_pressure_drop(sheet, self._task.cycle, self.zones, circuit.length, BEND * circuit.bends)
