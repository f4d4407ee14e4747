"""The inner side of a cooler's tubes: a liquid that warms, or a refrigerant that boils."""

from dataclasses import dataclass

from calc.air_cooler.inputs import CoolantInputs
from calc.channel.boiling import boiling_coefficient
from calc.channel.passages import Naming
from calc.channel.single_phase import BEND, Flow, flowing, phase
from calc.channel.two_phase import Mixture, mixture, saturation
from calc.coil.arrangement import Arrangement, Circuit, circuit
from calc.coil.surface import Surface
from calc.expression import Quantity
from calc.fluids import refrigerant
from calc.liquids import liquid
from calc.messages import Message
from calc.piping import End, vapour_inlet
from calc.solve import settled
from calc.worksheet import Worksheet, chosen, known
from calc.zones import saturation_loss

BOILING_LOSS = 1.5  # K of boiling temperature
FASTEST_LIQUID = 2.0  # m/s
_SPARE = 0.98  # circuits are chosen at a rough duty
_ENDS = chosen("ζ_к", "сума коефіцієнтів опору відводів, входу в трубу і виходу з неї (прийнято)", 3)


@dataclass(frozen=True)
class Inside:
    """The coolant's side of the wall at one duty."""

    mass_flow: Quantity
    entering: Quantity
    leaving: Quantity
    coefficient: Quantity
    circuit: Circuit
    flow: Flow | Mixture


class LiquidCoolant:
    def __init__(self, inputs: CoolantInputs, inlet: Quantity) -> None:
        self.inputs, self.coldest = inputs, inlet
        self.fluid = liquid(inputs.fluid, inputs.concentration.value if inputs.concentration else 0.0)

    def inside(self, sheet: Worksheet, duty: Quantity, built: Arrangement, surface: Surface) -> Inside:
        inputs, inlet, flow = self.inputs, self.coldest, self.inputs.mass_flow
        if flow:
            gain = duty.value / flow.value
            rise = settled(lambda rise: gain / self.fluid.transport(inlet.value + rise / 2).heat_capacity, 5)
        else:
            rise = inputs.outlet.value - inlet.value if inputs.outlet else inputs.rise.value if inputs.rise else 0
        mean, naming = inlet.value + rise / 2, Naming("coolant", "х", Message("coolant", "холодоносій"))
        fluid = phase(naming, self.fluid.transport(mean), self.fluid.genitive, mean)
        warming = duty / (flow * fluid.heat_capacity) if flow else inputs.rise
        if warming:
            outlet = sheet.step("coolant.outlet", "t_х2", "Температура холодоносія на виході", inlet + warming, "°С")
        else:
            assert inputs.outlet
            outlet = sheet.keep("coolant.outlet", inputs.outlet)
        if flow:
            sheet.keep("coolant.mass_flow", flow)
        else:
            formula = duty / (fluid.heat_capacity * (outlet - inlet))
            flow = sheet.step("coolant.mass_flow", "m_х", "Масова витрата холодоносія", formula, "кг/с")
        one = circuit(sheet, built, surface.coil.tube_inner_diameter, "coolant", flow)
        sheet.step("coolant.velocity", "w_х", "Швидкість холодоносія", one.flux / fluid.density, "м/с")
        stream = flowing(sheet, fluid, one.tube, one.flux)
        return Inside(flow, inlet, outlet, stream.coefficient, one, stream)

    def pressure_drop(self, sheet: Worksheet, inside: Inside) -> Quantity:
        assert isinstance(inside.flow, Flow)
        one = inside.circuit
        return sheet.keep(
            "coolant.pressure_drop", inside.flow.pressure_drop(sheet, one.length, BEND * one.bends + _ENDS)
        )

    def flows_freely(self, trial: Worksheet, inside: Inside) -> bool:
        assert self.inputs.largest_drop
        gentle = trial["coolant.velocity"].value <= FASTEST_LIQUID
        return gentle and self.pressure_drop(trial, inside).value <= _SPARE * self.inputs.largest_drop.value

    def ends(self, inside: Inside) -> dict[End, Quantity]:
        """The inlet and the outlet, each with the density in it. A liquid enters low, and so drives the air out."""
        assert isinstance(inside.flow, Flow)
        inlet = End("inlet", "вхідний", "Вхід холодоносія", "вх", 1.5, low=True)
        outlet = End("outlet", "вихідний", "Вихід холодоносія", "вих", 1.5, low=False)
        return dict.fromkeys((inlet, outlet), inside.flow.fluid.density)

    def heat_taken(self, inside: Inside) -> float:
        """From its own enthalpies, in watts."""
        warm, cold = (self.fluid.enthalpy(t.value) for t in (inside.leaving, inside.entering))
        return inside.mass_flow.value * (warm - cold)


class BoilingCoolant:
    def __init__(self, inputs: CoolantInputs, evaporating: Quantity) -> None:
        assert inputs.superheat and inputs.inlet_quality
        self.inputs, self.coldest, self.fluid = inputs, evaporating, refrigerant(inputs.fluid)
        self.superheat, self.quality = inputs.superheat, inputs.inlet_quality
        self.dew = self.fluid.at_temperature(evaporating.value, 1)
        self.wet = self.fluid.saturated(self.dew.pressure, self.quality.value)
        self.leaving = self.fluid.vapour(self.dew.pressure, evaporating.value + self.superheat.value)
        self.saturation = saturation(self.fluid, self.dew.pressure)

    def inside(self, sheet: Worksheet, duty: Quantity, built: Arrangement, surface: Surface) -> Inside:
        sheet.keep("refrigerant.evaporating_pressure", known("p_0", "", self.dew.pressure, "МПа"))
        entering = known("h_вх", "ентальпія агента на вході", self.wet.enthalpy, "кДж/кг", 1)
        leaving = known("h_вих", "ентальпія пари на виході", self.leaving.enthalpy, "кДж/кг", 1)
        flow = sheet.step("coolant.mass_flow", "m_а", "Масова витрата агента", duty / (leaving - entering), "кг/с")
        one = circuit(sheet, built, surface.coil.tube_inner_diameter, "refrigerant", flow)
        mixed = mixture(sheet, self.saturation, one.tube, one.flux)
        quality = sheet.step("refrigerant.mean_quality", "x_сер", "Середній паровміст", (self.quality + 1) / 2)
        area = built.sections * built.circuits * one.length * surface.inner_area
        flux = sheet.step("refrigerant.heat_flux", "q_вн", "Середній тепловий потік крізь стінку", duty / area, "Вт/м²")
        coefficient = boiling_coefficient(sheet, mixed, quality, flux)
        mean = self._mean_temperature(sheet, one, mixed, quality)
        return Inside(flow, mean, mean, coefficient, one, mixed)

    def _mean_temperature(self, sheet: Worksheet, one: Circuit, mixed: Mixture, quality: Quantity) -> Quantity:
        """The loss of pressure raises it, and a blend's glide lowers it."""
        fluid = self.saturation
        friction = mixed.friction_drop(sheet, one.length, self.quality)
        bends = mixed.turn_drop(sheet, BEND * one.bends, quality)
        formula = one.flux**2 * (1 / fluid.vapour_density - fluid.volume(self.quality))
        speeding = sheet.step("refrigerant.acceleration_drop", "Δp_пр", "Втрата тиску на прискорення", formula, "кПа")
        drop = sheet.step("coolant.pressure_drop", "Δp_а", "Опір змійовика", friction + bends + speeding, "кПа")
        loss = saturation_loss(sheet, drop, mixed)
        start = known(
            "t_вх", "температура суміші за паровмісту на вході і тиску на виході", self.wet.temperature, "°С", 2
        )
        mean = ((self.coldest + start) / 2 if self.fluid.is_blend else self.coldest) + loss / 2
        return sheet.step("refrigerant.mean_temperature", "t_кип", "Середня температура кипіння", mean, "°С")

    def flows_freely(self, trial: Worksheet, inside: Inside) -> bool:
        return trial["refrigerant.saturation_loss"].value <= _SPARE * BOILING_LOSS

    def heat_taken(self, inside: Inside) -> float:
        return inside.mass_flow.value * (self.leaving.enthalpy - self.wet.enthalpy)

    def ends(self, inside: Inside) -> dict[End, Quantity]:
        """The vapour leaves low, and so takes the oil along."""
        inlet = End("inlet", "вхідний", "Вхід агента", "вх", 6, low=False)
        outlet = End("outlet", "вихідний", "Вихід пари", "вих", vapour_inlet(self.fluid).fastest, low=True)
        return {
            inlet: known("ρ_вх", "густина парорідинної суміші на вході", self.wet.density, "кг/м³"),
            outlet: known("ρ_вих", "густина пари на виході", self.leaving.density, "кг/м³"),
        }

    def superheating(self, sheet: Worksheet, inside: Inside) -> tuple[Quantity, Flow]:
        """The heat of the dry end of a circuit, and the vapour's flow there."""
        dew = known("h″", "ентальпія насиченої пари", self.dew.enthalpy, "кДж/кг", 1)
        leaving = known("h_вих", "", self.leaving.enthalpy, "кДж/кг", 1)
        formula = inside.mass_flow * (leaving - dew)
        duty = sheet.step("superheating.duty", "Q_пг", "Теплота на перегрів пари", formula, "кВт")
        mean, naming = self.coldest.value + self.superheat.value / 2, Naming("superheating", "пг", Message("", ""))
        vapour = phase(naming, self.fluid.transport(self.dew.pressure, mean, liquid=False), "пари", mean)
        return duty, flowing(sheet, vapour, inside.circuit.tube, inside.circuit.flux)


Coolant = LiquidCoolant | BoilingCoolant


def coolant_at(inputs: CoolantInputs, coldest: Quantity) -> Coolant:
    return (BoilingCoolant if inputs.boils else LiquidCoolant)(inputs, coldest)
