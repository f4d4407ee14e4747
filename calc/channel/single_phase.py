"""A liquid or a vapour in a passage: its coefficient of heat transfer and its loss of pressure."""

from dataclasses import dataclass

from calc.channel.passages import Naming, Passage
from calc.expression import Expression, Quantity
from calc.fluids import Transport
from calc.printing import decimal
from calc.worksheet import Worksheet, chosen, known

BEND = chosen("ζ", "коефіцієнт місцевого опору одного повороту (прийнято)", 1)


@dataclass(frozen=True)
class Phase:
    naming: Naming
    density: Quantity
    heat_capacity: Quantity
    viscosity: Quantity
    conductivity: Quantity


def phase(naming: Naming, state: Transport, genitive: str, temperature: float) -> Phase:
    index, of = naming.index, f"{genitive} за середньої температури {decimal(round(temperature, 1))}\u00a0°С"
    return Phase(
        naming,
        known(f"ρ_{index}", f"густина {of}", state.density, "кг/м³"),
        known(f"c_{index}", f"теплоємність {of}", state.heat_capacity, "кДж/(кг·К)"),
        known(f"μ_{index}", f"динамічна в’язкість {of}", state.viscosity, "Па·с"),
        known(f"λ_{index}", f"теплопровідність {of}", state.conductivity, "Вт/(м·К)"),
    )


@dataclass(frozen=True)
class Flow:
    fluid: Phase
    passage: Passage
    flux: Quantity  # the mass velocity
    reynolds: Quantity
    coefficient: Quantity

    @property
    def head(self) -> Expression:
        return self.flux**2 / (2 * self.fluid.density)

    def pressure_drop(self, sheet: Worksheet, length: Expression, turns: Expression) -> Quantity:
        """`turns` is the sum of the local loss coefficients."""
        name, index = self.fluid.naming.name, self.fluid.naming.index
        friction = sheet.step(
            f"{name}.friction_factor", f"ξ_{index}", "Коефіцієнт тертя", self.passage.friction(self.reynolds)
        )
        return sheet.step(
            f"{name}.channel_drop",
            f"Δp_{index}",
            "Втрата тиску на тертя і в поворотах",
            (friction * (length / self.passage.diameter) + turns) * self.head,
            "кПа",
        )


def flowing(sheet: Worksheet, fluid: Phase, passage: Passage, flux: Quantity) -> Flow:
    name, index = fluid.naming.name, fluid.naming.index
    reynolds = sheet.step(
        f"{name}.reynolds", f"Re_{index}", "Число Рейнольдса", flux * passage.diameter / fluid.viscosity
    )
    prandtl = sheet.step(
        f"{name}.prandtl", f"Pr_{index}", "Число Прандтля", fluid.viscosity * fluid.heat_capacity / fluid.conductivity
    )
    nusselt = passage.nusselt(sheet, fluid.naming, reynolds, prandtl)
    coefficient = sheet.step(
        f"{name}.coefficient",
        f"α_{index}",
        "Коефіцієнт тепловіддачі",
        nusselt * fluid.conductivity / passage.diameter,
        "Вт/(м²·К)",
    )
    return Flow(fluid, passage, flux, reynolds, coefficient)
