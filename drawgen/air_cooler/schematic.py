"""The cooler's schematic: in a loop of liquid with its pump, or on the lines of a refrigerant."""

from calc.air_cooler.coolant import LiquidCoolant
from calc.air_cooler.sizing import Cooler
from calc.printing import amount, tabulated
from calc.worksheet import Worksheet
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Sheet
from drawgen.fan_unit.documents import fan_name
from drawgen.graphics.shapes import Pen
from drawgen.schematic import symbols
from drawgen.schematic.plant import DOWN, LEFT, RIGHT, UP, Plant, RefrigerantLines
from drawgen.schematic.scheme import IMPULSE, Element, Medium

_AIR = Medium("3", "Повітря", pen=Pen.OUTLINE)
_WATER = Medium("1", "Вода з піддона", liquid=True, pen=Pen.OUTLINE)
_REGIME = (
    ("Холодопродуктивність", "cooler.duty"),
    ("Температура кипіння", "coolant.evaporating"),
    ("Тиск кипіння абсолютний", "refrigerant.evaporating_pressure"),
    ("Температура холодоносія на вході", "coolant.inlet"),
    ("Температура холодоносія на виході", "coolant.outlet"),
    ("Витрата в трубах", "coolant.mass_flow"),
    ("Опір змійовика", "coolant.pressure_drop"),
    ("Витрата повітря", "air.volume_flow"),
    ("Температура повітря на виході", "air.outlet"),
    ("Волога, що випадає", "cooler.condensate"),
)


class _Circuit(Plant):
    """The cooler stands at the right, with the air crossing it from left to right."""

    def __init__(self, cooler: Cooler, sheet: Worksheet) -> None:
        super().__init__()
        self.cooler, self.sheet, self.count = cooler, sheet, cooler.coil.sections
        add = self.scheme.add
        self.coil = add(symbols.AIR_COOLER, (82, 62), "ПО", "Повітроохолоджувач", quarters=UP, count=self.count)
        fan = add(symbols.DUCTED_FAN, (98, 66), "ВТ", fan_name(cooler.coil), count=cooler.coil.fan_total)
        self.sensor = self.tap((70, 66))
        self.scheme.pipe(_AIR, add(symbols.TERMINAL, (60, 66)), self.sensor, self.coil["air_in"])
        self.scheme.pipe(_AIR, self.coil["air_out"], fan, add(symbols.TERMINAL, (112, 66)))
        pan = add(symbols.PAN, (94, 48), "ПД", "Піддон (у складі ПО)", count=self.count)
        trap = add(symbols.TRAP, (94, 32), "ГЗ", "Гідрозатвор", count=self.count)
        self.scheme.pipe(_WATER, pan, trap, add(symbols.TERMINAL, (108, 8), "У каналізацію"))

    def controls(self, drive: Element, port: str) -> None:
        controller = self.controller((70, 56), DOWN, self.count)
        self.taps += [(self.sensor["out"], controller)]
        self.scheme.pipe(IMPULSE, controller["out"], drive[port])

    def liquid_loop(self, coolant: LiquidCoolant) -> list[str]:
        add, pipe, sheet, count = self.scheme.add, self.scheme.pipe, self.sheet, self.count
        name = coolant.fluid.name.capitalize()
        cold, warm = (
            Medium(f"28{code}", f"{name}, {way}", liquid=True) for code, way in (("п", "подача"), ("з", "повернення"))
        )
        chiller = add(
            symbols.EVAPORATOR, (10, 42), "ОР", f"Охолоджувач рідини, {amount(sheet['cooler.duty'])}", quarters=DOWN
        )
        split = self.tap((54, 14))
        mixer = add(symbols.MIXING_VALVE, (54, 92), "КР", "Клапан регулювальний триходовий", quarters=2, count=count)
        pipe(
            cold,
            chiller,
            self.tap((10, 24), ("TI", RIGHT)),
            self.valve((20, 14), RIGHT),
            self.valve((33, 14), RIGHT, count),
            low := self.tap((44, 14)),
            split,
            add(symbols.FILTER, (68, 14), "Ф", "Фільтр сітчастий", count=count),
            self.tap((82, 24), ("PI", LEFT)),
            self.tap((82, 36), ("TI", LEFT)),
            self.coil,
        )
        pipe(cold, split, self.valve((54, 40), UP, count), mixer["bypass"])
        pipe(warm, self.coil, self.tap((82, 80), ("TI", RIGHT)), high := self.tap((82, 92)), mixer)
        pump = add(symbols.PUMP, (10, 78), "Н", f"Насос, {amount(sheet['coolant.mass_flow'])}", quarters=DOWN)
        check = add(symbols.CHECK_VALVE, (10, 68), "КО", "Клапан зворотний", quarters=DOWN)
        vessel, guarded = self.tap((32, 92)), self.tap((20, 92))
        pipe(
            warm,
            mixer,
            self.valve((43, 92), LEFT, count),
            vessel,
            guarded,
            pump,
            check,
            self.tap((10, 60), ("PI", RIGHT)),
            chiller,
        )
        spare = Medium("28д", f"{name}, допоміжні лінії", liquid=True, pen=Pen.OUTLINE)
        pipe(spare, vessel, add(symbols.EXPANSION_TANK, (36, 70), "БР", "Бак розширювальний", quarters=2))
        setting = f"Клапан запобіжний, {amount(sheet['strength.design_pressure'])}"
        relief = add(symbols.RELIEF_VALVE, (24, 80), "КП", setting, quarters=DOWN)
        pipe(spare, guarded, relief, add(symbols.TERMINAL, (34, 44), "У бак"))
        pipe(spare, low, self.valve((44, 7), DOWN, count), add(symbols.TERMINAL, (60, 2), "Злив"))
        pipe(
            spare,
            high,
            add(symbols.VALVE, (94, 92), "ПВ", "Повітровідвідник", count=count),
            add(symbols.TERMINAL, (106, 92)),
        )
        self.controls(mixer, "drive")
        return ["Регулятор TC підтримує температуру повітря, перепускаючи холодоносій повз апарат."]

    def refrigerant_lines(self) -> list[str]:
        add, pipe, sheet, count = self.scheme.add, self.scheme.pipe, self.sheet, self.count
        name, lines = self.cooler.inputs.coolant.fluid, RefrigerantLines(self.cooler.inputs.coolant.fluid)
        compressor = add(
            symbols.COMPRESSOR, (10, 72), "КМ", f"Компресор, {amount(sheet['cooler.duty'])}", quarters=DOWN
        )
        condenser = add(symbols.FINNED_EXCHANGER, (10, 42), "КД", "Конденсатор", quarters=DOWN)
        receiver = add(symbols.RECEIVER, (10, 22), "РЛ", "Ресивер лінійний")
        pipe(
            lines.hot,
            compressor,
            self.tap((10, 62), ("PI", RIGHT), ("PS", LEFT)),
            self.valve((10, 57), DOWN),
            condenser,
        )
        pipe(lines.liquid, condenser, receiver)
        setting = add(symbols.RELIEF_VALVE, (28, 32), "КП", "Клапан запобіжний")
        pipe(lines.vent, receiver["gauge"], setting, add(symbols.TERMINAL, (42, 48), "Назовні"))
        solenoid = add(symbols.SOLENOID_VALVE, (66, 8), "ВС", "Вентиль соленоїдний", count=count)
        expansion = add(symbols.EXPANSION_VALVE, (82, 30), "РВ", "Вентиль терморегулювальний", quarters=UP, count=count)
        strainer = add(symbols.FILTER, (34, 8), "Ф", "Фільтр" if name == "R717" else "Фільтр-осушувач")
        pipe(
            lines.liquid,
            receiver,
            self.valve((22, 8), RIGHT),
            strainer,
            self.valve((50, 8), RIGHT, count),
            solenoid,
            expansion,
        )
        pipe(lines.mixture, expansion, self.coil)
        bulb = self.tap((82, 78))
        suction = self.tap((82, 92), ("TI", RIGHT)), self.valve((50, 92), LEFT, count)
        pipe(lines.cold, self.coil, bulb, *suction, self.tap((10, 84), ("PI", RIGHT), ("PS", LEFT)), compressor)
        self.controls(solenoid, "drive")
        pipe(IMPULSE, expansion["bulb"], bulb)
        return ["Регулятор TC підтримує температуру повітря, закриваючи соленоїдний вентиль."]


def schematic_sheet(cooler: Cooler, sheet: Worksheet, register: Register) -> Sheet:
    circuit, coolant = _Circuit(cooler, sheet), cooler.task.coolant
    notes = circuit.liquid_loop(coolant) if isinstance(coolant, LiquidCoolant) else circuit.refrigerant_lines()
    if circuit.count > 1:
        notes.append("Апарати з їхньою арматурою з’єднано паралельно; показано одну гілку.")
    if cooler.task.frost:
        notes.append("Засоби відтавання та обігріву зливу на схемі не показано.")
    return circuit.issued(
        register, [tabulated(name, sheet[key]) for name, key in _REGIME if key in sheet.values], notes
    )
