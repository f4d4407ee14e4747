"""A refrigerant that condenses inside a horizontal passage: a laminar film, or one driven by the vapour."""

from dataclasses import dataclass

from calc.channel.two_phase import Mixture, Saturation
from calc.expression import GRAVITY, PI, Expression, Quantity, greatest, root
from calc.messages import Message
from calc.worksheet import Worksheet, known

FILM_UNIT = "Вт/(м²·К^0,75)"
FILM_DROP = known("θ_а", "", 1.0, "К")


def film_factor(fluid: Saturation, bore: Quantity, constant: float = 0.72) -> Expression:
    """C in q = C·θ^0.75: constant·(r·ρ²·λ³·g / (μ·d))^¼, for a laminar film with no drag from the vapour.

    Nusselt's constant is 0.72. Chato's, 0.555, allows for the stream of condensate along the bottom.
    """
    driving = fluid.latent_heat * fluid.liquid_density**2 * fluid.liquid_conductivity**3 * GRAVITY
    return constant * root(driving / (fluid.liquid_viscosity * bore), 4)


def film_flux(factor: Quantity, drop: Quantity) -> Expression:
    return factor * drop**0.75


def check_film(sheet: Worksheet, fluid: Saturation, flux: Quantity, bore: Quantity) -> None:
    reynolds = sheet.step(
        "refrigerant.film_reynolds",
        "Re_пл",
        "Число Рейнольдса плівки конденсату",
        2 * PI * bore * flux / (fluid.latent_heat * fluid.liquid_viscosity),
    )
    what = Message("Nusselt's laminar film, Re", "Ламінарна плівка конденсату, Re")
    sheet.within("refrigerant.film_range", what, reynolds, None, 1600)


@dataclass(frozen=True)
class Condensation:
    """The greater of the two coefficients holds: Shah's fails in slow flow, and the film's in fast."""

    sheared: Quantity
    factor: Quantity

    def coefficient(self, sheet: Worksheet, drop: float) -> Quantity:
        """`drop` is the temperature difference across the film, which the caller solves for."""
        across = sheet.adopt(
            "refrigerant.film_drop",
            "Перепад температур у плівці, знайдений послідовними наближеннями, {}.",
            FILM_DROP.at(drop),
        )
        return sheet.step(
            "refrigerant.coefficient",
            "α_а",
            "Коефіцієнт тепловіддачі під час конденсації приймаємо за тим режимом течії, що дає більше значення",
            greatest(self.sheared, self.factor / across**0.25),
            "Вт/(м²·К)",
        )


def condensation(sheet: Worksheet, flow: Mixture) -> Condensation:
    """Shah's (1979) mean over a whole condensation, α′·(0.55 + 2.09/π^0.38), and Chato's (1962) film."""
    _, liquid = flow.liquid_coefficient(sheet)
    sheared = sheet.step(
        "refrigerant.sheared_coefficient",
        "α_Ш",
        "Середній коефіцієнт тепловіддачі плівки, яку рухає пара, за рівнянням Шаха\u00a0<source:shah>",
        liquid * (0.55 + 2.09 / flow.fluid.reduced_pressure**0.38),
        "Вт/(м²·К)",
    )
    factor = sheet.step(
        "refrigerant.film_factor",
        "C",
        "У повільному потоці плівка стікає під дією ваги; множник у формулі Чато\u00a0<source:chato> для неї",
        film_factor(flow.fluid, flow.passage.diameter, 0.555),
        FILM_UNIT,
    )
    return Condensation(sheared, factor)
