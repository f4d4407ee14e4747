"""A saturated refrigerant in a passage: its properties, and its friction after Müller-Steinhagen and Heck (1986)."""

from dataclasses import dataclass

from calc.channel.passages import Passage
from calc.expression import Expression, Number, Quantity
from calc.fluids import Refrigerant
from calc.worksheet import Worksheet, known

_CITED = "за рівнянням Мюллера-Штайнгагена і Гека\u00a0<source:muller-steinhagen>"


@dataclass(frozen=True)
class Saturation:
    latent_heat: Quantity
    liquid_density: Quantity
    liquid_heat_capacity: Quantity
    liquid_conductivity: Quantity
    liquid_viscosity: Quantity
    vapour_density: Quantity
    vapour_viscosity: Quantity
    slope: Quantity  # of the saturation line, dp/dt
    reduced_pressure: Quantity
    molar_mass: Quantity

    def volume(self, quality: Expression | float) -> Expression:
        """Of the two phases moving as one."""
        return quality / self.vapour_density + (1 - quality) / self.liquid_density


def saturation(fluid: Refrigerant, pressure: float) -> Saturation:
    liquid, vapour = (fluid.saturated_transport(pressure, quality) for quality in (0, 1))
    bubble, dew = (fluid.saturated(pressure, quality) for quality in (0, 1))
    slope = 0.01 * pressure / (dew.temperature - fluid.saturated(0.99 * pressure, 1).temperature)
    return Saturation(
        known("r", f"теплота пароутворення {fluid.name}", dew.enthalpy - bubble.enthalpy, "кДж/кг"),
        known("ρ_рід", "густина насиченої рідини", liquid.density, "кг/м³"),
        known("c_рід", "теплоємність насиченої рідини", liquid.heat_capacity, "кДж/(кг·К)"),
        known("λ_рід", "теплопровідність рідини", liquid.conductivity, "Вт/(м·К)"),
        known("μ_рід", "динамічна в’язкість рідини", liquid.viscosity, "Па·с"),
        known("ρ″", "густина насиченої пари", vapour.density, "кг/м³"),
        known("μ″", "динамічна в’язкість пари", vapour.viscosity, "Па·с"),
        known("b", "нахил лінії насичення", slope, "кПа/К"),
        known("p_зв", "відношення тиску до критичного", pressure / fluid.critical_pressure),
        known("M_а", "відносна молекулярна маса агента", 1e3 * fluid.molar_mass),
    )


@dataclass(frozen=True)
class Mixture:
    """Both phases in a passage, with the Reynolds number of the whole flow taken as liquid."""

    fluid: Saturation
    passage: Passage
    flux: Quantity
    reynolds: Quantity

    def liquid_coefficient(self, sheet: Worksheet) -> tuple[Quantity, Quantity]:
        """The liquid's Prandtl number, and its coefficient by Dittus and Boelter, on which two-phase ones build."""
        fluid = self.fluid
        prandtl = sheet.step(
            "refrigerant.liquid_prandtl",
            "Pr′",
            "Число Прандтля рідини",
            fluid.liquid_viscosity * fluid.liquid_heat_capacity / fluid.liquid_conductivity,
        )
        return prandtl, sheet.step(
            "refrigerant.liquid_coefficient",
            "α′",
            "Коефіцієнт тепловіддачі такого потоку за рівнянням Діттуса і Болтера",
            0.023 * self.reynolds**0.8 * prandtl**0.4 * (fluid.liquid_conductivity / self.passage.diameter),
            "Вт/(м²·К)",
        )

    def friction_drop(self, sheet: Worksheet, length: Expression, wettest: Quantity | None = None) -> Quantity:
        """Averaged over a quality that runs evenly between 1 and `wettest`, or 0."""
        fluid = self.fluid
        liquid = self._gradient(sheet, "liquid", "′", "рідини", self.reynolds, fluid.liquid_density)
        reynolds = sheet.step(
            "refrigerant.vapour_reynolds",
            "Re″",
            "Число Рейнольдса, якби весь потік був парою",
            self.flux * self.passage.diameter / fluid.vapour_viscosity,
        )
        vapour = self._gradient(sheet, "vapour", "″", "пари", reynolds, fluid.vapour_density)
        mean = (3 * liquid + 25 * vapour) / 28
        if wettest:
            rest = 1 - wettest
            mean = sheet.step(
                "refrigerant.mean_gradient",
                "i_сер",
                "Середня втрата тиску на 1\u00a0м труби",
                rest ** (Number(1) / 3) * (0.75 * (2 * vapour - liquid) - Number(6) / 7 * (vapour - liquid) * rest)
                + vapour * ((1 - wettest**4) / (4 * rest)),
                "Па/м",
            )
        sentence = f"Втрата тиску на тертя {_CITED}, усередненим за паровмістом"
        return sheet.step("refrigerant.friction_drop", "Δp_тр", sentence, mean * length, "кПа")

    def _gradient(
        self, sheet: Worksheet, name: str, prime: str, of: str, reynolds: Quantity, density: Quantity
    ) -> Quantity:
        friction = sheet.step(
            f"refrigerant.{name}_friction",
            f"ξ{prime}",
            f"Коефіцієнт тертя потоку самої {of}",
            self.passage.friction(reynolds, mixed=True),
        )
        return sheet.step(
            f"refrigerant.{name}_gradient",
            f"i{prime}",
            "Втрата тиску такого потоку на 1\u00a0м довжини",
            friction * (self.flux**2 / (2 * density * self.passage.diameter)),
            "Па/м",
        )

    def turn_drop(self, sheet: Worksheet, turns: Expression, quality: Expression | float = 0.5) -> Quantity:
        """`turns` is the sum of the local loss coefficients."""
        return sheet.step(
            "refrigerant.bend_drop",
            "Δp_м",
            "Втрата тиску в поворотах за середнього паровмісту",
            turns * (self.flux**2 / 2) * self.fluid.volume(quality),
            "кПа",
        )


def mixture(sheet: Worksheet, fluid: Saturation, passage: Passage, flux: Quantity) -> Mixture:
    sheet.step(
        "refrigerant.vapour_velocity", "w″", "Швидкість насиченої пари в каналі", flux / fluid.vapour_density, "м/с"
    )
    reynolds = sheet.step(
        "refrigerant.liquid_reynolds",
        "Re′",
        "Число Рейнольдса, якби весь потік був рідиною",
        flux * passage.diameter / fluid.liquid_viscosity,
    )
    return Mixture(fluid, passage, flux, reynolds)
