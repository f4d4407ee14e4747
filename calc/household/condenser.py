"""The wire-on-tube condenser behind the cabinet, zone by zone."""

from dataclasses import dataclass

from calc.channel.condensation import condensation
from calc.channel.passages import Duct
from calc.channel.single_phase import BEND, Flow
from calc.channel.two_phase import Mixture, mixture, saturation
from calc.cycle import Cycle
from calc.expression import Quantity, total
from calc.household.cabinet import FEET, NICHE_HEIGHT, Cabinet
from calc.household.grids import Grid, Surface, mass_flux, overall, still_air, surface
from calc.messages import Message, refusal
from calc.piping import PipeSize
from calc.solve import round_up, settled
from calc.worksheet import Scratch, Worksheet, chosen, known
from calc.zones import SizedZone, Zone, log_mean, one_phase, split_duty, zone_area, zone_table, zoned_pressure_drop

FOOT = FEET + NICHE_HEIGHT.mm + 30  # the height of its lowest run
_FASTEST = 6.0  # m/s of saturated vapour, past which the tube is wider


@dataclass(frozen=True)
class Condenser:
    grid: Grid
    zones: list[SizedZone]
    margin: float


def size_condenser(sheet: Worksheet, cycle: Cycle, cabinet: Cabinet, room: Quantity) -> Condenser:
    sheet.chapter("condenser", "Розрахунок конденсатора")
    sheet.section("Навантаження зон і поверхня")
    zones = split_duty(sheet, cycle)
    if zones[-1].leaving.value < room.value + 1:
        raise refusal(
            "cycle.condensing",
            "a temperature cross: the liquid would leave colder than the room",
            "перетин температур: рідина виходила б холоднішою за повітря",
        )
    grid = _choose(cycle, cabinet, zones, room)
    sheet.text(
        f"Конденсатор дротяно-трубний, зі сталевої труби {grid.tube}\u00a0мм; "
        "його розміри дібрано послідовними наближеннями."
    )
    condenser = _rate(sheet, cycle, zones, grid, room)
    zone_table(sheet, condenser.zones)
    sheet.section("Гідравлічний опір")
    loss = zoned_pressure_drop(
        sheet, cycle, condenser.zones, sheet["condenser.tube_length"], (sheet["condenser.runs"] - 1) * BEND
    )
    what = Message("Loss of condensing temperature", "Зниження температури конденсації")
    sheet.within("refrigerant.saturation_loss", what, loss, None, 3)
    return condenser


def _choose(cycle: Cycle, cabinet: Cabinet, zones: list[Zone], room: Quantity) -> Grid:
    """The widest pitch whose serpentine fits between the niche and the top."""
    vapour = cycle.mass_flow.value / cycle.fluid.saturated(cycle.points.condensed.state.pressure, 1).density
    tube = PipeSize(4.76, 0.7) if vapour / (0.785 * 3.36e-3**2) <= _FASTEST else PipeSize(6, 0.7)
    for pitch, spacing in ((50, 7), (40, 6), (30, 5)):
        runs = 4
        while (grid := Grid("wires", tube, runs, pitch, cabinet.width - 70, spacing)).height <= cabinet.top - FOOT - 30:
            if (margin := _rate(Scratch(), cycle, zones, grid, room).margin) >= 0:
                return grid
            runs = max(runs + 2, int(round_up(0.9 * runs / (1 + margin), 2)))
    raise refusal(
        "cycle.condensing",
        "no condenser that fits behind the cabinet sheds the heat; raise this temperature, or lower the load",
        "жоден конденсатор, що вміщується за шафою, не відведе теплоти; "
        "підвищте цю температуру або зменште навантаження",
    )


def _rate(sheet: Worksheet, cycle: Cycle, zones: list[Zone], grid: Grid, room: Quantity) -> Condenser:
    made = surface(sheet, "condenser", grid)
    flux = mass_flux(sheet, "condenser", cycle.mass_flow, made.bore)
    sized = [_zone(sheet, cycle, zone, made, flux, room) for zone in zones]
    sheet.section("Поверхня конденсатора")
    required = sheet.step(
        "condenser.area_required", "F′_вн", "Потрібна внутрішня поверхня", total(one.area for one in sized), "м²"
    )
    margin = sheet.step("rating.margin", "ΔF", "Запас поверхні", made.inner / required - 1, "%")
    sheet.step(
        "rating.duty", "Q_д", "Теплота, яку здатен відвести конденсатор", cycle.condenser_duty * (1 + margin), "Вт"
    )
    sheet.within(
        "rating.margin", Message("Reserve of the condenser", "Запас поверхні конденсатора"), margin, 0, None, "error"
    )
    return Condenser(grid, sized, margin.value)


def _zone(sheet: Worksheet, cycle: Cycle, zone: Zone, made: Surface, flux: Quantity, room: Quantity) -> SizedZone:
    sheet.section(zone.title if not zone.phase else f"Зона {zone.numeral}: {zone.genitive}")
    formula = (
        log_mean(zone.entering - room, zone.leaving - room)
        if zone.entering is not zone.leaving
        else zone.entering - room
    )
    head = sheet.step(f"{zone.name}.difference", f"θ_{zone.numeral}", "Середній температурний напір", formula, "К")
    passage = Duct(made.bore, chosen("l", "", made.grid.straight, "мм"))
    flow: Flow | Mixture
    if zone.phase:
        flow = one_phase(sheet, zone, passage, flux)
    else:
        flow = mixture(sheet, saturation(cycle.fluid, cycle.points.condensed.state.pressure), passage, flux)
        film = condensation(sheet, flow)

    def coefficients(sheet: Worksheet, drop: float) -> tuple[Quantity, Quantity]:
        """With this drop of temperature from the refrigerant to the wall."""
        inside = flow.coefficient if isinstance(flow, Flow) else film.coefficient(sheet, drop)
        wall = known(
            "t_ст",
            "середня температура стінки, знайдена послідовними наближеннями",
            room.value + head.value - drop,
            "°С",
            1,
        )
        return inside, overall(
            sheet, zone.name, made, inside, still_air(sheet, zone.name, made, room, wall), zone.numeral
        )

    def following(drop: float) -> float:
        inside, whole = coefficients(Scratch(), drop)
        return head.value * whole.value / inside.value

    inside, whole = coefficients(sheet, settled(following, 0.1 * head.value, 1e-4))
    return SizedZone(zone, flow, inside, whole, (room, room), head, zone_area(sheet, zone, whole, head))
