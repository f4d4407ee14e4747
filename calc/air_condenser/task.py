"""What a condenser's coil is sized for."""

from dataclasses import dataclass

from calc.air_condenser.air import LEAST_APPROACH, Air, cooling_air
from calc.air_condenser.inputs import CondenserInputs
from calc.channel.two_phase import Saturation, saturation
from calc.coil.surface import Surface, finned_surface
from calc.cycle import Cycle, single_stage
from calc.fluids import refrigerant
from calc.messages import refusal
from calc.worksheet import Worksheet
from calc.zones import Zone, split_duty


@dataclass(frozen=True)
class Task:
    inputs: CondenserInputs
    cycle: Cycle
    fluid: Saturation
    zones: list[Zone]  # none, if the condenser is taken as one
    air: Air
    surface: Surface


def set_task(sheet: Worksheet, inputs: CondenserInputs, rated: float | None = None) -> Task:
    cycle = single_stage(sheet, inputs.cycle, subcools=_subcools(sheet, inputs), rated=rated)
    sheet.chapter("thermal", "Тепловий і конструктивний розрахунок конденсатора")
    sheet.section("Навантаження і витрата повітря")
    zones = []
    if inputs.coil.zones == 1:
        sheet.text(
            "Апарат розраховуємо як одну зону: усю теплоту, разом із теплотою перегріву пари, відведено за температури "
            "конденсації."
        )
    else:
        sheet.text("Поверхню поділяємо на зони за станом агента; кожна має свої коефіцієнти і різницю температур.")
        zones = split_duty(sheet, cycle)
    air = cooling_air(sheet, inputs.air, cycle)
    fluid = saturation(cycle.fluid, cycle.points.condensed.state.pressure)
    return Task(inputs, cycle, fluid, zones, air, finned_surface(sheet, inputs.coil))


def _subcools(sheet: Worksheet, inputs: CondenserInputs) -> bool:
    """A file that leaves `zones` out may ask for a liquid colder than the air. A separate subcooler then makes it."""
    cycle, fluid = inputs.cycle, refrigerant(inputs.cycle.refrigerant)
    if inputs.coil.zones < 3 or not cycle.subcooling.value or cycle.condensing.value > fluid.critical_temperature - 5:
        return False
    bubble = fluid.saturated(fluid.at_temperature(cycle.condensing.value, 1).pressure, 0).temperature
    most = bubble - inputs.air.inlet.value - LEAST_APPROACH
    if cycle.subcooling.value <= most + 1e-6 or most < 1:  # such warm air is refused in its own words
        return True
    en = f"air at {inputs.air.inlet.value:g} °C subcools the liquid by {most:.1f} K at most"
    uk = f"повітря за {inputs.air.inlet.value:g} °С переохолоджує рідину щонайбільше на {most:.1f} К".replace(".", ",")
    if "zones" in inputs.coil.model_fields_set:
        raise refusal(
            "cycle.subcooling",
            f"{en}; lower it, or set coil.zones = 2 for a separate subcooler",
            f"{uk}; зменште його або задайте coil.zones = 2 для окремого переохолоджувача",
        )
    sheet.check(
        "condenser.subcooling",
        "warning",
        False,
        f"A separate subcooler is taken: {en}",
        f"Прийнято окремий переохолоджувач: {uk}",
    )
    return False
