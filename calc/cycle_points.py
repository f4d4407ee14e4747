"""The state points of a single-stage cycle.

Points are numbered along the flow: 1 suction, 2 discharge (2s isentropic), 3 saturated liquid,
then one after the subcooler, the regenerator, the valve and the evaporator, where there is one.
"""

from dataclasses import dataclass

from calc.cycle_inputs import CycleInputs
from calc.expression import Quantity
from calc.fluids import Refrigerant, State
from calc.messages import refusal
from calc.worksheet import Worksheet, known

_HOTTEST = 300  # °C
STATE_HEAD = ("Точка", "$t$, °С", "$p$, МПа", "$h$, кДж/кг", "$s$, кДж/(кг·К)", "$v$, м³/кг", "$x$")


@dataclass(frozen=True)
class Point:
    label: str
    state: State

    @property
    def enthalpy(self) -> Quantity:
        return known(f"h_{self.label}", "", self.state.enthalpy, "кДж/кг", decimals=1)

    @property
    def volume(self) -> Quantity:
        return known(f"v_{self.label}", "", 1 / self.state.density, "м³/кг")


@dataclass(frozen=True)
class Points:
    """Where an apparatus is absent, the point after it is the point before it."""

    suction: Point
    isentropic: Point
    discharge: Point
    condensed: Point
    subcooled: Point
    before_valve: Point
    after_valve: Point
    evaporated: Point
    rejected: Point  # leaving the condenser, which may do the subcooling itself

    @property
    def has_subcooler(self) -> bool:
        return self.subcooled is not self.rejected

    @property
    def has_regenerator(self) -> bool:
        return self.evaporated is not self.suction

    def distinct(self) -> list[Point]:
        return list(dict.fromkeys(vars(self).values()))

    def rows(self) -> list[tuple[str, ...]]:
        """The table of state points, under `STATE_HEAD`."""
        return [state_row(point) for point in self.distinct()]


def state_points(sheet: Worksheet, inputs: CycleInputs, fluid: Refrigerant, *, subcools: bool) -> Points:
    low = fluid.at_temperature(inputs.evaporating.value, 1).pressure
    high = fluid.at_temperature(inputs.condensing.value, 1).pressure
    evaporating = sheet.keep("cycle.evaporating_pressure", known("p_0", "тиск кипіння", low, "МПа"))
    condensing = sheet.keep("cycle.condensing_pressure", known("p_к", "тиск конденсації", high, "МПа"))
    sheet.step("cycle.pressure_ratio", "π_к", "Відношення тисків у циклі", condensing / evaporating)

    valve = 4 + bool(inputs.subcooling.value) + bool(inputs.regenerator_outlet)
    label = str(valve + 1) if inputs.regenerator_outlet else "1"
    superheated = sheet.step(
        "cycle.evaporator_outlet",
        f"t_{label}",
        f"Температура пари на виході з випарника (точка {label})",
        inputs.evaporating + inputs.superheat,
        "°С",
    )
    suction = evaporated = Point(label, fluid.vapour(low, superheated.value))
    condensed = Point("3", fluid.saturated(high, 0))
    if condensed.state.temperature < inputs.evaporating.value + 2:
        raise refusal(
            "cycle.condensing",
            f"the blend ends condensing at {condensed.state.temperature:.1f} °C; "
            "expected at least 2 K above cycle.evaporating",
            f"суміш закінчує конденсуватися за {condensed.state.temperature:.1f} °С; "
            "очікується щонайменше на 2 К вище за cycle.evaporating",
        )
    before_valve = subcooled = _subcool(sheet, inputs, fluid, condensed)
    if inputs.regenerator_outlet:
        suction, before_valve = _regenerate(sheet, fluid, inputs.regenerator_outlet, evaporated, subcooled)
    isentropic, discharge = _compress(sheet, inputs, fluid, suction, high)
    after_valve = Point(str(valve), fluid.at_enthalpy(low, before_valve.state.enthalpy))
    if after_valve.state.enthalpy > 0.999 * fluid.saturated(low, 1).enthalpy:
        raise refusal(
            "cycle.condensing",
            "no liquid is left after the valve; lower the condensing temperature or subcool the liquid",
            "після дроселювання не залишається рідини; знизьте температуру конденсації або переохолодіть рідину",
        )
    rejected = subcooled if subcools else condensed
    return Points(suction, isentropic, discharge, condensed, subcooled, before_valve, after_valve, evaporated, rejected)


def _subcool(sheet: Worksheet, inputs: CycleInputs, fluid: Refrigerant, condensed: Point) -> Point:
    if not inputs.subcooling.value:
        return condensed
    saturated = bubble_point(condensed) if fluid.is_blend else inputs.condensing
    temperature = sheet.step(
        "cycle.subcooled_temperature",
        "t_4",
        "Температура переохолодженої рідини (точка 4)",
        saturated - inputs.subcooling,
        "°С",
    )
    if temperature.value <= inputs.evaporating.value:
        most = saturated.value - inputs.evaporating.value
        raise refusal(
            "cycle.subcooling",
            f"expected less than {most:.4g} K: the liquid cannot be colder than the evaporator",
            f"очікується менше ніж {most:.4g} К: рідина не може бути холоднішою за випарник",
        )
    return Point("4", fluid.liquid(condensed.state.pressure, temperature.value))


def bubble_point(condensed: Point) -> Quantity:
    return known("t_3", "температура насиченої рідини за тиску конденсації", condensed.state.temperature, "°С", 2)


def _regenerate(
    sheet: Worksheet, fluid: Refrigerant, outlet: Quantity, vapour: Point, liquid: Point
) -> tuple[Point, Point]:
    coldest, warmest = vapour.state.temperature, liquid.state.temperature
    if coldest > warmest - 0.1:
        raise refusal(
            "cycle.superheat",
            f"the vapour, at {coldest:.1f} °C, is no colder than the liquid, and the regenerator would do nothing",
            f"пара за {coldest:.1f} °С не холодніша за рідину, тож регенератор не працював би",
        )
    if not coldest + 1e-6 < outlet.value < warmest - 1e-6:
        raise refusal(
            "cycle.regenerator_outlet",
            f"expected between the vapour that enters, {coldest:.1f} °C, and the liquid, {warmest:.1f} °C",
            f"очікується між температурами пари на вході, {coldest:.1f} °С, і рідини, {warmest:.1f} °С",
        )
    suction = Point("1", fluid.vapour(vapour.state.pressure, outlet.value))
    label = str(int(liquid.label) + 1)
    enthalpy = sheet.step(
        "cycle.regenerated_enthalpy",
        f"h_{label}",
        "Ентальпія рідини після регенератора з його теплового балансу (ентальпії – за таблицею\u00a0<table:states>)",
        liquid.enthalpy - (suction.enthalpy - vapour.enthalpy),
        "кДж/кг",
        1,
    )
    return suction, Point(label, fluid.at_enthalpy(liquid.state.pressure, enthalpy.value))


def _compress(
    sheet: Worksheet, inputs: CycleInputs, fluid: Refrigerant, suction: Point, pressure: float
) -> tuple[Point, Point]:
    isentropic = Point("2s", fluid.at_entropy(pressure, suction.state.entropy))
    start = known("h_1", "ентальпія пари на всмоктуванні", suction.state.enthalpy, "кДж/кг", 1)
    ideal = known("h_2s", "ентальпія в кінці адіабатного стиснення", isentropic.state.enthalpy, "кДж/кг", 1)
    if inputs.isentropic_efficiency:
        enthalpy = sheet.step(
            "cycle.discharge_enthalpy",
            "h_2",
            "Ентальпія пари в кінці дійсного стиснення (точка 2)",
            start + (ideal - start) / inputs.isentropic_efficiency,
            "кДж/кг",
            1,
        )
        if enthalpy.value > fluid.gas(pressure, _HOTTEST).enthalpy:
            raise refusal(
                "cycle.isentropic_efficiency",
                f"the discharge would be over {_HOTTEST} °C; expected a higher efficiency or a smaller lift",
                f"нагнітання було б гарячішим за {_HOTTEST} °С; потрібен вищий ККД або менший перепад температур",
            )
        discharge = Point("2", fluid.at_enthalpy(pressure, enthalpy.value))
    else:
        assert inputs.discharge
        if inputs.discharge.value <= (least := isentropic.state.temperature):
            raise refusal(
                "cycle.discharge",
                f"expected above {least:.1f} °C, where isentropic compression ends",
                f"очікується вище за {least:.1f} °С, температуру кінця адіабатного стиснення",
            )
        discharge = Point("2", fluid.vapour(pressure, inputs.discharge.value))
        real = known("h_2", "ентальпія за заданої температури нагнітання", discharge.state.enthalpy, "кДж/кг", 1)
        sheet.step("cycle.isentropic_efficiency", "η_s", "Адіабатний ККД компресора", (ideal - start) / (real - start))
    sheet.keep("cycle.discharge_temperature", known("t_2", "", discharge.state.temperature, "°С", 1))
    return isentropic, discharge


def state_row(point: Point) -> tuple[str, ...]:
    state = point.state
    volume_decimals = 4 if state.density < 10 else 5 if state.density < 100 else 6
    cells = (
        f"{round(state.temperature, 1) + 0.0:.1f}",
        f"{state.pressure / 1e6:.4f}" if state.pressure < 1e6 else f"{state.pressure / 1e6:.3f}",
        f"{state.enthalpy / 1e3:.1f}",
        f"{state.entropy / 1e3:.3f}",
        f"{1 / state.density:.{volume_decimals}f}",
        "–" if state.quality is None else f"{state.quality:.3f}",
    )
    return point.label, *(cell.replace(".", ",").replace("-", "−") for cell in cells)
