"""The plant's schematic: a band for each boiling temperature, between the liquid main and the discharge main."""

from calc.cold_store.equipment import Chosen
from calc.cold_store.plant import Group
from calc.cold_store.sizing import Store
from calc.printing import amount
from calc.worksheet import Worksheet
from drawgen.cold_store import tables
from drawgen.drafting.filling import filled
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Sheet
from drawgen.graphics.shapes import Pen
from drawgen.schematic import symbols
from drawgen.schematic.plant import DOWN, LEFT, RIGHT, UP, Plant, RefrigerantLines, schematic_identity
from drawgen.schematic.scheme import IMPULSE, Element, Medium
from drawgen.schematic.symbols import Node, Symbol
from title_blocks.forms import paper

_RISES = {1: 44, 2: 26, 3: 22}  # a band's height in steps of the grid, by the number of levels


class _Central(Plant):
    def __init__(self, store: Store) -> None:
        count, loop = len(store.plant.groups), 7 * bool(store.inputs.plant.brine)
        self.rise, self.pitch = _RISES[count], _RISES[count] + 15 + loop
        super().__init__(min(round(510 / (count * self.pitch + 28 + 1.5 * loop), 1), 4.2))
        self.store, self.lines = store, RefrigerantLines(store.inputs.plant.refrigerant)

    def _item(self, symbol: Symbol, at: Node, letters: str, chosen: Chosen, *, mirrored: bool = False) -> Element:
        return self.scheme.add(symbol, at, letters, chosen.item.name, count=chosen.count, mirrored=mirrored)

    def _expansion(self, at: Node, count: int = 1) -> Element:
        return self.scheme.add(symbols.EXPANSION_VALVE, at, "РВ", "Вентиль регулювальний", count=count)

    def _evaporators(self, group: Group, y: int) -> tuple[Element, int]:
        """The chambers' coolers, or the evaporator of their brine with its loop."""
        add, level, coolers = self.scheme.add, group.level, self.store.plant.coolers
        count = sum(coolers[chamber.number].count for chamber in level.chambers)
        name = f"Охолоджувальні прилади камер групи {level.number}"
        if not level.chambers:
            return self._item(symbols.EVAPORATOR, (112, y), "АХ", self.store.plant.of_kind("tank")), 1
        if not group.evaporator:
            return add(symbols.FINNED_EXCHANGER, (112, y), "ПО", name, count=count), count
        evaporator = self._item(symbols.REGENERATOR, (104, y), "В", group.evaporator)
        brine = Medium("28", "Холодоносій", liquid=True, pen=Pen.OUTLINE)
        pump = add(symbols.PUMP, (109, y - 12), "Н", "Насос холодоносія")
        cooler = add(symbols.FINNED_EXCHANGER, (128, y - 12), "ПО", name, count=count)
        self.scheme.pipe(brine, evaporator["shell_out"], pump, cooler, evaporator["shell_in"])
        return evaporator, group.evaporator.count

    def band(self, group: Group, y: int) -> tuple[Element, Element]:
        """Returns its junctions with the liquid main and with the discharge main."""
        add, pipe, lines, top = self.scheme.add, self.scheme.pipe, self.lines, y + self.rise
        fed, discharged = self.tap((10, y)), self.tap((2, top))
        liquid = [fed, self.valve((18, y), RIGHT), add(symbols.FILTER, (28, y), "Ф", "Фільтр")]
        cooler, count = self._evaporators(group, y)
        low = self._item(symbols.COMPRESSOR, (88, top), "КМ", group.compressors[0], mirrored=True)
        hot = [low]
        if group.intercooler:
            vessel, branch, feed = (
                self._item(symbols.INTERCOOLER, (60, y + 5), "ПП", group.intercooler),
                self.tap((38, y)),
                self._expansion((46, y + 6)),
            )
            high = self._item(symbols.COMPRESSOR, (44, top), "КМ", group.compressors[1], mirrored=True)
            pipe(lines.liquid, branch, feed)
            pipe(lines.mixture, feed, vessel["feed"])
            pipe(lines.hot, low, self.tap((74, top), ("PI", UP)), vessel["gas_in"])
            pipe(lines.cold, vessel["gas_out"], high)
            liquid, hot = [*liquid, branch, vessel], [high]
        solenoid = add(symbols.SOLENOID_VALVE, (80, y), "ВС", "Вентиль соленоїдний", count=count)
        expansion, bulb, suction = (
            self._expansion((91, y), count),
            self.tap((128, y + 7), ("PI", RIGHT)),
            self.tap((128, top), ("PS", RIGHT)),
        )
        aside = self.tap((71, y)) if group.level.accumulates and group.level.chambers else None
        pipe(lines.liquid, *liquid, *filter(None, [aside]), solenoid, expansion)
        pipe(lines.mixture, expansion, cooler)
        returned = self.tap((128, y + 13)) if aside else None
        pipe(lines.cold, cooler, bulb, *filter(None, [returned]), suction, self.valve((110, top), LEFT), low)
        pipe(IMPULSE, expansion["bulb"], bulb)
        if aside and returned:
            valve, tank = (
                self._expansion((94, y + 13)),
                self._item(symbols.EVAPORATOR, (112, y + 13), "АХ", self.store.plant.of_kind("tank")),
            )
            pipe(lines.liquid, aside, valve)
            pipe(lines.mixture, valve, tank)
            pipe(lines.cold, tank, returned)
        check = add(
            symbols.CHECK_VALVE, (21, top), "КО", "Клапан зворотний", mirrored=True, count=group.compressors[-1].count
        )
        pipe(lines.hot, *hot, self.tap((31, top), ("PS", UP)), check, discharged)
        return fed, discharged

    def high_side(self, y: int, fed: list[Element], discharged: list[Element]) -> None:
        add, pipe, lines, plant = self.scheme.add, self.scheme.pipe, self.lines, self.store.plant
        separator = add(symbols.OIL_SEPARATOR, (20, y + 10), "МВ", "Мастиловіддільник")
        taken = plant.of_kind("condenser", "air-condenser")
        condenser = self._item(
            symbols.EVAPORATOR if taken.item.model.kind == "condenser" else symbols.FINNED_EXCHANGER,
            (66, y + 20),
            "КД",
            taken,
        )
        receiver = self._item(symbols.RECEIVER, (112, y + 8), "РЛ", plant.of_kind("receiver"))
        pipe(
            lines.hot,
            *discharged,
            separator,
            self.tap((34, y + 20), ("PI", DOWN)),
            self.valve((46, y + 20), RIGHT, taken.count),
            condenser,
        )
        pipe(lines.liquid, condenser, self.valve((88, y + 20), RIGHT, taken.count), receiver)
        pipe(lines.liquid, receiver, self.valve((96, y), LEFT), *reversed(fed))
        relief = add(symbols.RELIEF_VALVE, (96, y + 14), "КП", "Клапан запобіжний", mirrored=True)
        pipe(lines.vent, receiver["relief"], relief, add(symbols.TERMINAL, (80, y + 8), "Назовні"))
        self.gauge("PI", receiver["gauge"], (118, y + 17), UP)
        self.gauge("LI", receiver["level"], (97, y + 8), LEFT)


def schematic_sheet(store: Store, sheet: Worksheet, register: Register) -> Sheet:
    central = _Central(store)
    ends = [central.band(group, index * central.pitch) for index, group in enumerate(store.plant.groups)]
    central.high_side(
        len(ends) * central.pitch - (6 if store.inputs.plant.brine else 2),
        [fed for fed, _ in ends],
        [out for _, out in ends],
    )
    scheme, legend = central.panels()
    boiling = "; ".join(f"{group.level.number} – {amount(group.level.evaporating)}" for group in store.plant.groups)
    notes = (
        f"Групи, знизу вгору, і їхні температури кипіння: {boiling}.",
        "Однакові елементи з’єднано паралельно; показано одну гілку. Відтавання і повернення мастила не показано.",
    )
    elements = central.scheme.element_list()
    extras = [
        [tables.level_table(store, sheet, height) for height in (5, 3.5)],
        [tables.mains(store, 5), tables.mains(store)],
        [tables.indicators(sheet, 5)],
    ]
    return filled(
        Sheet(schematic_identity(register), paper("A1"), ()), [(None, [scheme, legend])], extras, elements, notes
    )
