"""The suction-line exchanger: the capillary soldered along the suction pipe, in counter flow."""

from calc.channel.passages import Duct, Naming
from calc.channel.single_phase import flowing, phase
from calc.cycle import Cycle
from calc.cycle_points import Point
from calc.expression import PI, Expression, Quantity
from calc.messages import Message
from calc.piping import PipeSize
from calc.solve import round_up
from calc.worksheet import Worksheet, chosen, known
from calc.zones import log_mean

SUCTION_PIPE = PipeSize(8, 1)
_STREAMS = (("liquid", "кт", "рідини", "капілярній трубці"), ("vapour", "вс", "пари", "всмоктувальній трубі"))


def _temperature(point: Point) -> Quantity:
    return known(f"t_{point.label}", "", point.state.temperature, "°С", 1)


def size_regenerator(sheet: Worksheet, cycle: Cycle, bore: Quantity) -> Quantity:
    """Its length. The capillary's side is taken as liquid: flashing only raises its coefficient."""
    points = cycle.points
    sheet.section("Регенеративний теплообмінник")
    sheet.text(
        f"Капілярну трубку припаяно до мідної всмоктувальної труби {SUCTION_PIPE}\u00a0мм; потоки рухаються назустріч."
    )
    sides = (
        (bore, points.subcooled, points.before_valve),
        (
            chosen("d_вс", "внутрішній діаметр всмоктувальної труби", SUCTION_PIPE.bore, "мм"),
            points.evaporated,
            points.suction,
        ),
    )
    resistances: list[Expression] = []
    for (name, index, of, where), (diameter, first, last) in zip(_STREAMS, sides, strict=True):
        mean = (first.state.temperature + last.state.temperature) / 2
        state = cycle.fluid.transport(first.state.pressure, mean, liquid=name == "liquid")
        fluid = phase(Naming(f"regenerator.{name}", index, Message(name, of)), state, of, mean)
        formula = 4 * cycle.mass_flow / (PI * diameter**2)
        flux = sheet.step(
            f"regenerator.{name}.mass_flux", f"G_{index}", f"Масова швидкість у {where}", formula, "кг/(м²·с)"
        )
        flow = flowing(sheet, fluid, Duct(diameter, chosen("l_0", "орієнтовна довжина", 1, "м")), flux)
        resistances.append(1 / (flow.coefficient * diameter))
    formula = chosen("E_п", "ефективність паяного з’єднання (прийнято)", 0.8) * PI / (resistances[0] + resistances[1])
    linear = sheet.step(
        "regenerator.coefficient", "k_l", "Коефіцієнт теплопередачі на 1\u00a0м довжини", formula, "Вт/(м·К)"
    )
    warm, cold = (
        _temperature(points.subcooled) - _temperature(points.suction),
        _temperature(points.before_valve) - _temperature(points.evaporated),
    )
    head = sheet.step(
        "regenerator.difference", "θ_рт", "Середній температурний напір протитечії", log_mean(warm, cold), "К"
    )
    formula = known(
        "Q_рт", "", cycle.mass_flow.value * (points.suction.state.enthalpy - points.evaporated.state.enthalpy), "Вт"
    ) / (linear * head)
    required = sheet.step("regenerator.length_required", "L′_рт", "Потрібна довжина теплообмінника", formula, "м")
    return sheet.adopt("regenerator.length", "Приймаємо {}.", chosen("L_2", "", round_up(required.value, 0.01), "м"))
