"""The electrical schematic: the mains' branches above, and the electronic thermostat below."""

from dataclasses import replace

from calc.household.gains import DEFROST_HEATER
from calc.household.sizing import Appliance
from calc.printing import amount, tabulated
from calc.worksheet import Worksheet
from drawgen.drafting.layout import arranged
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Sheet
from drawgen.graphics.lettering import table
from drawgen.schematic import electrical as sign
from drawgen.schematic import symbols
from drawgen.schematic.plant import DOWN, UP
from drawgen.schematic.scheme import Element, Port, Scheme
from drawgen.schematic.symbols import Node, Symbol

_LIVE, _NEUTRAL, _SUPPLY, _GROUND = 114, 66, 48, 0  # the rails' heights
_REGULATOR = sign.chip("REGULATOR", 4, 3, {"in": (-4, 0), "out": (4, 0), "common": (0, -3)})
_DISPLAY = sign.chip("DISPLAY", 5, 4, {"clock": (-5, 2), "data": (-5, -2), "supply": (0, 4), "common": (0, -4)})
_CONTROLLER = sign.chip(
    "CONTROLLER",
    5,
    14,
    {
        "supply": (0, 14),
        "common": (0, -14),
        "sensor": (-5, 10),
        "up": (-5, 0),
        "down": (-5, -4),
        "clock": (5, 12),
        "data": (5, 8),
        "relay_1": (5, -10),
        "relay_2": (5, -4),
    },
)

Item = tuple[Symbol, str, str]


class _Circuit:
    def __init__(self) -> None:
        self.scheme = Scheme(2.5, 3.5, numbered=True)
        self._rails: dict[int, list[tuple[int, Port]]] = {}

    def wire(self, *stops: Element | Port) -> None:
        self.scheme.pipe(sign.WIRE, *stops)

    def dot(self, at: Node) -> Element:
        return self.scheme.add(symbols.BOLD_JUNCTION, at)

    def tap(self, rail: int, port: Port) -> None:
        self._rails.setdefault(rail, []).append((port.node[0], port))

    def branch(self, x: int, top: int, bottom: int, *items: Item) -> None:
        """Elements one under another, from rail to rail."""
        step = (top - bottom) // (len(items) + 1)
        made = [
            self.scheme.add(symbol, (x, top - step * n), letters, name, quarters=DOWN)
            for n, (symbol, letters, name) in enumerate(items, 1)
        ]
        self.wire(*made)
        self.tap(top, made[0]["in"])
        self.tap(bottom, made[-1]["out"])

    def close(self) -> None:
        """Each rail runs from its first tap to its last, with a dot at those between."""
        for rail, taps in self._rails.items():
            first, *between, last = (port for _, port in sorted(taps, key=lambda tap: tap[0]))
            dots = [self.dot((port.node[0], rail)) for port in between]
            self.wire(first, *dots, last)
            for dot, port in zip(dots, between, strict=True):
                self.wire(dot, port)


def _mains(circuit: _Circuit, appliance: Appliance, sheet: Worksheet, defrosts: bool) -> None:
    add = circuit.scheme.add
    live = add(sign.PLUG, (0, _LIVE), "XP", "Вилка із захисним контактом, 230 В")
    circuit.tap(_LIVE, live["out"])
    circuit.tap(_NEUTRAL, add(sign.PLUG, (0, _NEUTRAL), "N")["out"])
    circuit.wire(add(sign.PLUG, (0, 92), "PE"), add(sign.EARTH, (5, 86)))
    x = 40
    contact = add(sign.CONTACT, (x, 107), "K1.1", quarters=DOWN)
    overload = add(sign.OVERLOAD, (x, 97), "KK", "Реле теплове захисне", quarters=DOWN)
    motor = add(sign.SPLIT_PHASE_MOTOR, (x, 87), "M", f"Електродвигун компресора, {amount(sheet['compressor.power'])}")
    start = add(sign.THERMISTOR, (x + 3, 73), "RK", "Реле пускове позисторне", quarters=DOWN)
    split, capacitor = (
        circuit.dot((x + 3, 79)),
        add(sign.CAPACITOR, (x + 12, 73), "C", "Конденсатор робочий", quarters=DOWN),
    )
    fans = [watts for watts in appliance.fans if watts]
    fork = [circuit.dot((x, 102))] if fans else []
    circuit.wire(contact, *fork, overload, motor["common"])
    circuit.wire(motor["start"], split, start)
    circuit.wire(split, capacitor)
    circuit.tap(_LIVE, contact["in"])
    for port in (motor["run"], start["out"], capacitor["out"]):
        circuit.tap(_NEUTRAL, port)
    for dot in fork:
        circuit.tap(102, dot["out"])
    loads = _loads(appliance, defrosts)
    step = min(76 // max(len(fans) + len(loads), 1), 24)
    x += 14 + step
    for watts in fans:
        fan = add(sign.MOTOR, (x, 87), "M", f"Електродвигун вентилятора, {watts:g} Вт")
        circuit.tap(102, fan["in"])
        circuit.tap(_NEUTRAL, fan["out"])
        x += step
    for items in loads:
        circuit.branch(x, _LIVE, _NEUTRAL, *items)
        x += step


def _loads(appliance: Appliance, defrosts: bool) -> list[list[Item]]:
    loads: list[list[Item]] = []
    if defrosts:
        count = sum(bool(one.fan) and one.compartment.freezes for one in appliance.evaporators)
        heater = f"Нагрівач{'і' * (count > 1)} відтавання, {'по ' * (count > 1)}{amount(DEFROST_HEATER)}"
        loads.append([(sign.CONTACT, "K2.1", ""), (sign.FUSE, "FU", "Термозапобіжник"), (sign.HEATER, "EK", heater)])
    for one in appliance.cabinet.compartments:
        if one.inputs.door_heater.value:
            loads.append([(sign.HEATER, "EK", f"Нагрівач дверного прорізу, {amount(one.inputs.door_heater)}")])
        if not one.freezes:
            loads.append([(sign.DOOR_SWITCH, "SQ", "Вимикач дверний"), (sign.LAMP, "EL", "Світильник")])
    return loads


def _supply(circuit: _Circuit) -> None:
    add = circuit.scheme.add
    fuse = add(sign.FUSE, (13, 100), "FU", "Запобіжник", quarters=DOWN)
    transformer = add(sign.TRANSFORMER, (10, 58), "T", "Трансформатор 230/9 В", quarters=DOWN)
    bridge = add(sign.BRIDGE, (10, 36), "VD", "Міст діодний", quarters=UP)
    circuit.tap(_LIVE, fuse["in"])
    circuit.wire(fuse, transformer["a"])
    circuit.tap(_NEUTRAL, transformer["b"])
    circuit.wire(transformer["c"], bridge["b"])
    circuit.wire(transformer["d"], bridge["a"])
    raw, regulator = circuit.dot((21, _SUPPLY)), add(_REGULATOR, (30, _SUPPLY), "DA", "Стабілізатор напруги, 5 В")
    smoothing = add(sign.POLAR_CAPACITOR, (21, 20), "C", "Конденсатор оксидний, 1000 мкФ", quarters=DOWN)
    circuit.wire(bridge["plus"], raw, regulator)
    circuit.wire(raw, smoothing)
    circuit.tap(_SUPPLY, regulator["out"])
    for port in (bridge["minus"], smoothing["out"], regulator["common"]):
        circuit.tap(_GROUND, port)


def _thermostat(circuit: _Circuit, relays: int) -> None:
    add = circuit.scheme.add
    controller = add(_CONTROLLER, (66, 24), "DD", "Мікроконтролер з аналоговим входом")
    upper = add(sign.RESISTOR, (41, 41), "R", "Резистор, 10 кОм", quarters=DOWN)
    sensor = add(sign.THERMISTOR, (41, 26), "RK", "Датчик температури, 10 кОм", quarters=DOWN)
    circuit.wire(upper, middle := circuit.dot((41, 34)), sensor)
    circuit.wire(middle, controller["sensor"])
    display = add(_DISPLAY, (82, 34), "HG", "Індикатор цифровий")
    for name in ("clock", "data"):
        circuit.wire(controller[name], display[name])
    grounded = [sensor["out"], controller["common"], display["common"]]
    for x, name in ((49, "up"), (56, "down")):
        button = add(sign.BUTTON, (x, 11), "SB", "Кнопка уставки", quarters=DOWN)
        circuit.wire(controller[name], button)
        grounded.append(button["out"])
    fed = [upper["in"], controller["supply"], display["supply"]]
    for number, (x, y) in list(enumerate(((100, 14), (121, 20)), 1))[:relays]:
        base = add(sign.RESISTOR, (x - 9, y), "R", "Резистор, 1 кОм")
        key = add(sign.TRANSISTOR, (x - 1, y), "VT", "Транзистор n-p-n")
        coil = add(sign.RELAY, (x, 38), "K", "Реле електромагнітне, 5 В", quarters=DOWN)
        diode, joint = add(sign.DIODE, (x + 9, 38), "VD", "Діод", quarters=UP), circuit.dot((x, 30))
        circuit.wire(controller[f"relay_{number}"], base, key["base"])
        circuit.wire(coil, joint, key["collector"])
        circuit.wire(joint, diode)
        fed += [coil["in"], diode["out"]]
        grounded.append(key["emitter"])
    for rail, ports in ((_SUPPLY, fed), (_GROUND, grounded)):
        for port in ports:
            circuit.tap(rail, port)


def wiring_sheet(appliance: Appliance, sheet: Worksheet, register: Register) -> Sheet:
    circuit = _Circuit()
    defrosts = any(one.fan and one.compartment.freezes for one in appliance.evaporators)
    _supply(circuit)
    _mains(circuit, appliance, sheet, defrosts)
    _thermostat(circuit, 1 + defrosts)
    circuit.close()
    notes = [
        "Схему показано без живлення, з відчиненими дверима. Корпус "
        "компресора і шафу з’єднати із захисним провідником PE.",
        "Реле K1 вмикає компресор, коли датчик RK2 тепліший за уставку. Уставку "
        "змінюють кнопками SB1 і SB2; температуру показує HG1.",
        "Позистор RK1 після пуску нагрівається і вимикає пускову обмотку. "
        "Реле KK1 розмикає коло в разі перевантаження.",
        *(["Реле K2 за таймером вмикає відтавання, коли компресор стоїть."] if defrosts else []),
    ]
    identity = replace(register.document("schematic", "Е3", "Схема електрична принципова"), stem="wiring")
    coldest = min((one.temperature for one in appliance.inputs.compartment), key=lambda temperature: temperature.value)
    rows = [
        ("Напруга мережі, В", "230"),
        ("Частота, Гц", "50"),
        tabulated("Уставка терморегулятора", coldest),
        tabulated("Потужність компресора", sheet["compressor.power"]),
        tabulated("Коефіцієнт робочого часу", sheet["compressor.running_time"]),
        tabulated("Споживання за добу із завантаженням", sheet["energy.daily"]),
        tabulated("Те саме під час зберігання", sheet["energy.storage"]),
    ]
    regime = table("Робочий режим", ("Параметр", "Значення"), rows, (125, 30))
    return arranged(identity, [circuit.scheme.panel(), regime], notes, circuit.scheme.element_list(), "A2")
