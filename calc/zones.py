"""The zones of any condenser: the vapour is cooled, condensed, and its liquid subcooled."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from calc.channel.passages import Naming, Passage
from calc.channel.single_phase import Flow, Phase, flowing, phase
from calc.channel.two_phase import Mixture
from calc.cycle import Cycle
from calc.expression import Expression, Quantity, ln, total
from calc.messages import Message
from calc.printing import figure
from calc.worksheet import Worksheet, known

_SLIGHT = 0.05  # K: less superheat than this is no zone


@dataclass(frozen=True)
class Zone:
    """In the condensing zone there is no single `phase`, and the two temperatures differ only by a blend's glide."""

    name: str
    numeral: str
    genitive: str  # "конденсації"
    duty: Quantity
    entering: Quantity
    leaving: Quantity
    phase: Phase | None

    @property
    def title(self) -> str:
        return f"Зона {self.numeral}: {self.genitive.replace('конденсації', 'конденсація')}"


@dataclass(frozen=True)
class SizedZone:
    zone: Zone
    flow: Flow | Mixture
    coefficient: Quantity  # the refrigerant's
    overall: Quantity
    coolant: tuple[Quantity, Quantity]  # where the refrigerant enters, and where it leaves
    difference: Quantity
    area: Quantity


def legend(zones: Sequence[SizedZone]) -> str:
    return "; ".join(f"{sized.zone.numeral}\u00a0–\u00a0зона {sized.zone.genitive}" for sized in zones)


def log_mean(first: Expression, second: Expression) -> Expression:
    if abs(first.value - second.value) < 1e-3 * abs(first.value):
        return (first + second) / 2
    return (first - second) / ln(first / second)


def split_duty(sheet: Worksheet, cycle: Cycle) -> list[Zone]:
    points, fluid = cycle.points, cycle.fluid
    pressure, hot = points.condensed.state.pressure, points.discharge.state
    dew = fluid.saturated(pressure, 1)
    saturated = known("h″", "ентальпія насиченої пари за тиску конденсації", dew.enthalpy, "кДж/кг", 1)
    zones: list[Zone] = []

    def add(name: str, genitive: str, drop: Expression, ends: tuple[Quantity, Quantity], medium: str = "") -> None:
        numeral = "I" * (len(zones) + 1)
        sentence = f"Теплове навантаження зони {genitive}"
        duty = sheet.step(f"condenser.{name}_duty", f"Q_{numeral}", sentence, cycle.mass_flow * drop, "кВт")
        mean, single = (ends[0].value + ends[1].value) / 2, None
        if medium:
            state = fluid.transport(pressure, mean, liquid=medium == "рідини")
            single = phase(Naming(name, numeral, Message(f"{name} zone", f"зона {genitive}")), state, medium, mean)
        zones.append(Zone(name, numeral, genitive, duty, *ends, single))

    def saturation(symbol: str, meaning: str, value: float) -> Quantity:
        return known(symbol, meaning, value, "°С", 2) if fluid.is_blend else cycle.condensing

    first = saturation("t″", "температура точки роси", dew.temperature)
    last = saturation("t_3", "температура насиченої рідини", points.condensed.state.temperature)
    if superheated := hot.temperature > dew.temperature + _SLIGHT:
        sheet.text("Стінку в зоні охолодження пари вважаємо сухою, що дає запас поверхні.")
        ends = sheet["cycle.discharge_temperature"], first
        add("desuperheating", "охолодження пари", points.discharge.enthalpy - saturated, ends, "пари")
    start = saturated if superheated else points.discharge.enthalpy
    add("condensing", "конденсації", start - points.condensed.enthalpy, (first, last))
    if points.rejected is not points.condensed:
        drop = points.condensed.enthalpy - points.rejected.enthalpy
        add("subcooling", "переохолодження рідини", drop, (last, sheet["cycle.subcooled_temperature"]), "рідини")
    for name in ("desuperheating", "subcooling"):
        if all(zone.name != name for zone in zones):
            sheet.keep(f"condenser.{name}_duty", known("", "", 0, "кВт"))
    return zones


def scaled(zones: Sequence[Zone], factor: float) -> list[Zone]:
    """With more or less refrigerant between the same states."""
    return [replace(zone, duty=zone.duty.at(zone.duty.value * factor)) for zone in zones]


def one_phase(sheet: Worksheet, zone: Zone, passage: Passage, flux: Quantity) -> Flow:
    assert zone.phase
    return flowing(sheet, zone.phase, passage, flux)


def zone_area(sheet: Worksheet, zone: Zone, overall: Quantity, difference: Quantity) -> Quantity:
    formula = zone.duty / (overall * difference)
    return sheet.step(f"{zone.name}.area", f"F_{zone.numeral}", f"Поверхня зони {zone.numeral}", formula, "м²")


def zone_table(sheet: Worksheet, zones: Sequence[SizedZone]) -> None:
    rows: Mapping[str, list[Quantity]] = {
        "Теплове навантаження $Q$": [sized.zone.duty for sized in zones],
        "Коефіцієнт тепловіддачі агента $α$": [sized.coefficient for sized in zones],
        "Коефіцієнт теплопередачі $k$": [sized.overall for sized in zones],
        "Середня різниця температур $θ$": [sized.difference for sized in zones],
        "Поверхня з боку агента $F$": [sized.area for sized in zones],
    }
    sheet.text(
        "Результати зведено в таблицю\u00a0<table:zones>, а зміну температур показано на рисунку\u00a0<figure:profile>."
    )
    sheet.table(
        "zones",
        "Показники зон конденсатора",
        ["Величина", *(f"Зона {sized.zone.numeral}" for sized in zones)],
        [[f"{name}, {row[0].unit.label}", *map(figure, row)] for name, row in rows.items()],
    )
    sheet.figure("profile", "Зміна температур уздовж поверхні конденсатора", legend(zones))


def zoned_pressure_drop(
    sheet: Worksheet, cycle: Cycle, zones: Sequence[SizedZone], length: Quantity, turns: Expression
) -> Quantity:
    """Along a path that the zones share as they share the surface. Returns the loss of condensing temperature."""
    whole, drops, loss = total(sized.area for sized in zones), [], []
    for sized in zones:
        zone, flow = sized.zone, sized.flow
        sentence = f"Частка довжини, що припадає на зону {zone.genitive}"
        share = sheet.step(f"{zone.name}.share", f"φ_{zone.numeral}", sentence, sized.area / whole)
        if isinstance(flow, Flow):
            drops.append(flow.pressure_drop(sheet, share * length, share * turns))
        else:
            loss = [flow.friction_drop(sheet, share * length), flow.turn_drop(sheet, share * turns)]
            drops, mixed = drops + loss, flow
    acceleration = sheet.step(
        "refrigerant.acceleration_drop",
        "Δp_пр",
        "Потік сповільнюється, і частина тиску відновлюється",
        mixed.flux**2 * (cycle.points.rejected.volume - cycle.points.discharge.volume),
        "кПа",
    )
    sheet.step(
        "refrigerant.pressure_drop", "Δp_а", "Гідравлічний опір з боку агента", total(drops) + acceleration, "кПа"
    )
    return saturation_loss(sheet, total(loss), mixed)


def saturation_loss(sheet: Worksheet, drop: Expression, flow: Mixture) -> Quantity:
    return sheet.step(
        "refrigerant.saturation_loss",
        "Δt_г",
        "Зміна температури насичення через опір двофазного потоку",
        drop / flow.fluid.slope,
        "К",
    )
