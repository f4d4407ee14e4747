"""The freezer's plant: compressors in one or two stages, and a pump that feeds the cooler from a receiver."""

from calc.conveyor_freezer.sizing import Freezer
from calc.printing import amount, tabulated
from calc.worksheet import Worksheet
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Sheet
from drawgen.schematic import symbols
from drawgen.schematic.plant import DOWN, LEFT, RIGHT, UP, Plant, RefrigerantLines
from drawgen.schematic.scheme import IMPULSE, Element, Port

_SEPARATOR = symbols.Symbol(
    "SEPARATOR",
    {"feed": (-5, 0), "out": (0, -9), "return": (5, 3), "gas_out": (0, 9), "level": (-5, -4)},
    (symbols.INTERCOOLER.strokes[0], ((-5, -2), (5, -2)), ((-2.5, -3), (2.5, -3))),
)


class _Pumped(Plant):
    def __init__(self, freezer: Freezer, sheet: Worksheet) -> None:
        super().__init__(4)
        self.freezer, self.sheet, self.lines = freezer, sheet, RefrigerantLines(freezer.inputs.cycle.refrigerant)

    def compressors(self, suction: Port) -> tuple[Element, Element | None]:
        """The last of them, and the intercooler if there is one."""
        add, pipe, lines, stages = self.scheme.add, self.scheme.pipe, self.lines, self.freezer.cycle.stages
        names = [" нижнього ступеня", " верхнього ступеня"] if len(stages) > 1 else [""]
        first, *second = (
            add(symbols.COMPRESSOR, (x, 86), "КМ", f"Компресор{name}, {amount(stage.displacement)}", mirrored=True)
            for x, name, stage in zip((70, 24), names, stages, strict=False)
        )
        pipe(lines.cold, suction, self.tap((88, 72), ("PI", RIGHT), ("PS", LEFT)), self.valve((88, 79), UP), first)
        if not second:
            return first, None
        vessel = add(symbols.INTERCOOLER, (42, 58), "ПП", "Посудина проміжна")
        pipe(lines.hot, first, self.tap((56, 86), ("PI", UP)), vessel["gas_in"])
        pipe(lines.cold, vessel["gas_out"], second[0])
        return second[0], vessel

    def high_side(self, compressor: Element) -> Element:
        add, pipe, lines = self.scheme.add, self.scheme.pipe, self.lines
        separator = add(symbols.OIL_SEPARATOR, (24, 110), "МВ", "Мастиловіддільник")
        condenser = add(
            symbols.FINNED_EXCHANGER, (64, 122), "КД", f"Конденсатор, {amount(self.sheet['cycle.rejected'])}"
        )
        receiver = add(symbols.RECEIVER, (108, 110), "РЛ", "Ресивер лінійний")
        check = add(symbols.CHECK_VALVE, (10, 104), "КО", "Клапан зворотний", quarters=UP)
        pipe(
            lines.hot,
            compressor,
            self.tap((10, 95), ("PS", RIGHT)),
            check,
            separator,
            self.valve((42, 122), RIGHT),
            condenser,
        )
        pipe(lines.liquid, condenser, self.valve((88, 122), RIGHT), receiver)
        relief = add(symbols.RELIEF_VALVE, (92, 115), "КП", "Клапан запобіжний", mirrored=True)
        pipe(lines.vent, receiver["relief"], relief, add(symbols.TERMINAL, (76, 110), "Назовні"))
        self.gauge("PI", receiver["gauge"], (114, 120), UP)
        self.gauge("LI", receiver["level"], (93, 108), LEFT)
        return receiver

    def feed(self, receiver: Element, vessel: Element | None, separator: Element) -> None:
        add, pipe, lines = self.scheme.add, self.scheme.pipe, self.lines
        liquid = [receiver, self.valve((70, 101), LEFT), add(symbols.FILTER, (0, 70), "Ф", "Фільтр", quarters=DOWN)]
        if vessel:
            branch, valve = self.tap((14, 53)), add(symbols.VALVE, (26, 59), "РВ", "Вентиль регулювальний")
            liquid += [branch, vessel]
            pipe(lines.liquid, branch, valve)
            pipe(lines.mixture, valve, vessel["feed"])
        solenoid, valve = (
            add(symbols.SOLENOID_VALVE, (60, 53), "ВС", "Вентиль соленоїдний"),
            add(symbols.VALVE, (71, 53), "РВ", "Вентиль регулювальний"),
        )
        pipe(lines.liquid, *liquid, solenoid, valve)
        pipe(lines.mixture, valve, separator["feed"])
        relay = add(symbols.INSTRUMENT, (72, 44), "LS", "Реле рівня", quarters=LEFT, inscription="LS")
        pipe(IMPULSE, separator["level"], relay, solenoid["drive"])

    def cooler(self, separator: Element) -> None:
        add, pipe, ring = self.scheme.add, self.scheme.pipe, self.freezer.ring
        pump = add(symbols.PUMP, (60, 34), "Н", "Насос холодильного агента", mirrored=True)
        xs = [22 + 32 * index + 16 * (3 - len(ring.sections)) for index in range(len(ring.sections))]
        coils = [
            add(symbols.FINNED_EXCHANGER, (x, 14), "ПО", f"Секція {one.number}, {amount(one.area)}")
            for x, one in zip(xs, ring.sections, strict=True)
        ]
        fed, drawn = [self.tap((x - 14, 25)) for x in xs[:-1]], [self.tap((x + 14, 2)) for x in xs[1:]]
        pipe(self.lines.liquid, separator, pump, self.valve((30, 34), LEFT), *fed, coils[-1])
        pipe(self.lines.mixture, coils[0], *drawn, self.valve((114, 30), UP), separator["return"])
        for tap, coil in zip(fed, coils, strict=False):
            pipe(self.lines.liquid, tap, coil)
        for coil, tap in zip(coils[1:], drawn, strict=True):
            pipe(self.lines.mixture, coil, tap)
        fans = ring.fans.fans
        add(symbols.FAN, (107, 14), "ВТ", f"Вентилятор, {amount(fans.motor_power)}", count=fans.count)


def schematic_sheet(freezer: Freezer, sheet: Worksheet, register: Register) -> Sheet:
    plant = _Pumped(freezer, sheet)
    separator = plant.scheme.add(_SEPARATOR, (88, 53), "РЦ", "Ресивер циркуляційний")
    compressor, vessel = plant.compressors(separator["gas_out"])
    plant.cooler(separator)
    plant.feed(plant.high_side(compressor), vessel, separator)
    cycle = freezer.inputs.cycle
    rows = (
        ("Холодопродуктивність компресорів", sheet["cycle.capacity"]),
        ("Навантаження конденсатора", sheet["cycle.rejected"]),
        ("Температура кипіння", cycle.evaporating),
        ("Температура конденсації", cycle.condensing),
        ("Тиск кипіння абсолютний", sheet["cycle.evaporating_pressure"]),
        ("Витрата агента, що випаровується", sheet["cycle.mass_flow"]),
        ("Повітря перед охолоджувачем", sheet["air.inlet"]),
        ("Повітря за ним", sheet["air.outlet"]),
    )
    notes = (
        "Реле PS1 і PS2 зупиняють компресори за низького і за високого тиску; реле LS підтримує рівень у РЦ.",
        "Запобіжні клапани решти посудин і конденсатора, регулятор рівня в проміжній посудині, реле аварійного рівня, "
        "обв’язку насоса, відтавання і повернення мастила не показано; їх передбачає проєкт установки.",
    )
    return plant.issued(register, [tabulated(*row) for row in rows], notes)
