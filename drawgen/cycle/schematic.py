"""The schematics of a single-stage machine: the note's outline, and the sheet with valves and instruments."""

from dataclasses import dataclass

from calc.cycle import Cycle
from calc.printing import amount, decimal, figure
from calc.worksheet import Worksheet
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Sheet
from drawgen.graphics.shapes import Panel, Pen
from drawgen.schematic import symbols
from drawgen.schematic.plant import DOWN, LEFT, RIGHT, UP, Plant, RefrigerantLines
from drawgen.schematic.scheme import IMPULSE, Element, Medium, Port, Scheme

_WATER = Medium("1", "Охолоджувальна вода", liquid=True, pen=Pen.OUTLINE)


def outline_figure(cycle: Cycle, *, air_cooled: bool, capillary: bool = False) -> Panel:
    """The apparatus alone, with the numbers of the state points on its pipes."""
    points, scheme = cycle.points, Scheme(1.7, 3.5)

    def through(label: str, *stops: Element | Port) -> None:
        scheme.pipe(Medium(label, liquid=True, pen=Pen.OUTLINE), *stops)

    top = 34 + 20 * points.has_regenerator
    compressor = scheme.add(symbols.COMPRESSOR, (0, top - 16), "КМ", quarters=UP)
    liquid = scheme.add(symbols.FINNED_EXCHANGER if air_cooled else symbols.EVAPORATOR, (28, top), "КД")
    valve = scheme.add(
        symbols.CAPILLARY if capillary else symbols.VALVE, (56, 0), "КТ" if capillary else "РВ", mirrored=True
    )
    evaporator = scheme.add(symbols.EVAPORATOR, (28, 0), "В", mirrored=True)
    through(points.discharge.label, compressor, liquid)
    if points.has_subcooler:
        through(
            points.condensed.label, liquid, liquid := scheme.add(symbols.EXCHANGER, (68, top - 14), "ПО", quarters=DOWN)
        )
    if points.has_regenerator:
        regenerator = scheme.add(symbols.REGENERATOR, (68, 16), "РТ", quarters=DOWN)
        through(points.subcooled.label, liquid, regenerator)
        through(points.evaporated.label, evaporator, regenerator["shell_in"])
        liquid, suction = regenerator, regenerator["shell_out"]
    else:
        suction = evaporator["out"]
    through(points.before_valve.label, liquid, valve)
    through(points.after_valve.label, valve, evaporator)
    through(points.suction.label, suction, compressor)
    return scheme.panel()


@dataclass(frozen=True)
class CondenserDuty:
    """What the schematic says of the condenser."""

    name: str
    sections: int
    fan: str = ""
    fans: int = 0  # none, if water cools it


class _Machine(Plant):
    def __init__(self, cycle: Cycle, sheet: Worksheet) -> None:
        super().__init__()
        self.cycle, self.sheet, self.lines = cycle, sheet, RefrigerantLines(cycle.fluid.name)

    def high_side(self, compressor: Element, condenser: CondenserDuty) -> Element:
        """From the compressor to the receiver, or to the end of the condenser if there is none."""
        add, count = self.scheme.add, condenser.sections
        stops = [
            compressor,
            self.tap((10, 58), ("PI", LEFT), ("PS", RIGHT)),
            self.tap((10, 66), ("TI", LEFT)),
            self.valve((10, 72), UP),
        ]
        if self.cycle.fluid.is_ammonia:  # its oil does not dissolve, and would foul the condenser
            separator = add(symbols.OIL_SEPARATOR, (30, 76), "МВ", "Мастиловіддільник")
            oil = Medium("14", "Мастило", liquid=True, pen=Pen.OUTLINE)
            self.scheme.pipe(oil, separator["oil"], self.valve((30, 58), DOWN), compressor["oil"])
            stops.append(separator)
        stops += [add(symbols.CHECK_VALVE, (38, 94), "КО", "Клапан зворотний"), self.valve((49, 94), RIGHT, count)]
        coil = self._condenser(condenser)
        self.scheme.pipe(self.lines.hot, *stops, coil)
        guarded, outlet = self.tap((82, 94)), self.tap((100, 94), ("TI", RIGHT))
        self.scheme.pipe(self.lines.liquid, coil, guarded, self.valve((91, 94), RIGHT, count), outlet)
        name, vents = f"Клапан запобіжний, {amount(self.sheet['strength.design_pressure'])}", self.tap((82, 79))
        # The condenser can be shut in between its valves, so it has a relief of its own.
        self.scheme.pipe(
            self.lines.vent, guarded, add(symbols.RELIEF_VALVE, (82, 87), "КП", name, quarters=DOWN, count=count), vents
        )
        self.scheme.pipe(self.lines.vent, vents, add(symbols.TERMINAL, (77, 70), "Назовні"))
        if self.cycle.points.rejected is not self.cycle.points.condensed:  # a receiver would undo the subcooling
            return outlet
        receiver = add(symbols.RECEIVER, (100, 72), "РЛ", "Ресивер лінійний")
        self.scheme.pipe(self.lines.liquid, outlet, receiver)
        self.scheme.pipe(
            self.lines.vent, receiver["relief"], add(symbols.RELIEF_VALVE, (89, 79), "КП", name, mirrored=True), vents
        )
        self.gauge("PI", receiver["gauge"], (106, 81), UP)
        self.gauge("LI", receiver["level"], (85, 72), LEFT)
        return receiver

    def _condenser(self, condenser: CondenserDuty) -> Element:
        add, count = self.scheme.add, condenser.sections
        if condenser.fans:
            coil = add(symbols.FINNED_EXCHANGER, (68, 94), "КД", condenser.name, count=count)
            add(symbols.FAN, (64, 84), "ВТ", condenser.fan, count=condenser.fans)
            return coil
        core = add(symbols.WATER_COOLED, (66, 94), "КД", condenser.name, count=count)
        strainer = add(symbols.FILTER, (71, 66), "Ф", "Фільтр водяний", quarters=UP)
        supply = [add(symbols.TERMINAL, (45, 57)), self.valve((58, 57), RIGHT), strainer]
        self.scheme.pipe(_WATER, *supply, self.tap((71, 80), ("TI", LEFT)), core["shell_in"])
        back = self.tap((57, 74), ("TI", LEFT)), self.valve((57, 68), DOWN), add(symbols.TERMINAL, (45, 63))
        self.scheme.pipe(_WATER, core["shell_out"], *back)
        return core

    def liquid_line(self, receiver: Element) -> list[Element]:
        add = self.scheme.add
        stops = [receiver, self.valve((100, 63), DOWN)]
        if receiver.symbol is not symbols.RECEIVER:  # with none, the charge is weighed in through the liquid line
            stops[1:] = [self.tap((100, 72), ("PI", RIGHT)), branch := self.tap((100, 50))]
            charging = self.valve((66, 50), RIGHT)
            self.scheme.pipe(self.lines.liquid, add(symbols.TERMINAL, (44, 44), "Заправлення"), charging, branch)
        if self.cycle.points.has_subcooler:
            name = f"Переохолоджувач, {amount(self.sheet['cycle.subcooler_duty'])}"
            subcooler = add(symbols.EXCHANGER, (100, 50), "ПО", name, quarters=DOWN)
            self.scheme.pipe(
                _WATER, add(symbols.TERMINAL, (72, 47)), self.valve((84, 47), RIGHT), subcooler["shell_in"]
            )
            self.scheme.pipe(_WATER, subcooler["shell_out"], add(symbols.TERMINAL, (113, 53)))
            stops.append(subcooler)
        stops.append(
            add(
                symbols.FILTER,
                (100, 37),
                "Ф",
                "Фільтр" if self.cycle.fluid.is_ammonia else "Фільтр-осушувач",
                quarters=DOWN,
            )
        )
        if not self.cycle.fluid.is_ammonia:
            stops.append(add(symbols.SIGHT_GLASS, (88, 31), "СО", "Скло оглядове", mirrored=True))
        return stops

    def low_side(self, liquid: list[Element], compressor: Element) -> None:
        add, sheet = self.scheme.add, self.sheet
        evaporator = add(
            symbols.EVAPORATOR, (58, 0), "В", f"Випарник, {amount(sheet['cycle.capacity'])}", mirrored=True
        )
        bulb = self.tap((40, 0))
        vapour: list[Element | Port] = [evaporator, bulb, self.tap((32, 0), ("TI", DOWN))]
        if self.cycle.points.has_regenerator:
            name = f"Теплообмінник регенеративний, {amount(sheet['cycle.regenerator_duty'])}"
            liquid.append(regenerator := add(symbols.EXCHANGER, (58, 21), "РТ", name))
            self.scheme.pipe(self.lines.cold, *vapour, regenerator["shell_in"])
            vapour = [regenerator["shell_out"]]
        expansion = add(symbols.EXPANSION_VALVE, (82, 0), "РВ", "Вентиль терморегулювальний", mirrored=True)
        solenoid = add(symbols.SOLENOID_VALVE, (100, 10), "ВС", "Вентиль соленоїдний", quarters=DOWN)
        self.scheme.pipe(self.lines.liquid, *liquid, solenoid, expansion)
        self.scheme.pipe(self.lines.mixture, expansion, evaporator)
        self.scheme.pipe(
            self.lines.cold,
            *vapour,
            self.valve((10, 30), UP),
            self.tap((10, 36), ("PI", LEFT), ("PS", RIGHT)),
            compressor,
        )
        self.scheme.pipe(IMPULSE, expansion["bulb"], bulb)


def schematic_sheet(cycle: Cycle, sheet: Worksheet, condenser: CondenserDuty, register: Register) -> Sheet:
    plant = _Machine(cycle, sheet)
    scheme = plant.scheme
    compressor = scheme.add(
        symbols.COMPRESSOR, (10, 47), "КМ", f"Компресор, {amount(sheet['cycle.displacement'])}", quarters=UP
    )
    plant.low_side(plant.liquid_line(plant.high_side(compressor, condenser)), compressor)
    points = cycle.points
    regime = [
        ("Холодопродуктивність, кВт", figure(sheet["cycle.capacity"])),
        ("Навантаження конденсатора, кВт", figure(cycle.condenser_duty)),
        ("Тиск кипіння абсолютний, МПа", figure(sheet["cycle.evaporating_pressure"])),
        ("Тиск конденсації абсолютний, МПа", figure(sheet["cycle.condensing_pressure"])),
        ("Температура всмоктування, °С", decimal(round(points.suction.state.temperature, 1))),
        ("Температура нагнітання, °С", figure(sheet["cycle.discharge_temperature"])),
        ("Температура рідини перед РВ, °С", decimal(round(points.before_valve.state.temperature, 1))),
        ("Масова витрата агента, кг/с", figure(sheet["cycle.mass_flow"])),
    ]
    notes = [
        "Реле PS1 і PS2 зупиняють компресор за високого і за низького тиску.",
        "Викид із запобіжних клапанів вивести назовні, у безпечне місце.",
    ]
    if condenser.sections > 1:
        notes.append("Секції конденсатора з їхніми вентилями з’єднано паралельно; показано одну гілку.")
    return plant.issued(register, regime, notes)
