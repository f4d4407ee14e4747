"""A refrigerant that boils inside horizontal tubes, after Liu and Winterton (1991)."""

from calc.channel.two_phase import Mixture, Saturation
from calc.expression import GRAVITY, Expression, Quantity, empirical, ln, root
from calc.worksheet import Worksheet

_STRATIFIED = 0.05  # the Froude number below which the top of a tube runs dry


def pool_coefficient(sheet: Worksheet, fluid: Saturation, heat_flux: Quantity) -> Quantity:
    """Cooper's (1984) nucleate boiling, for a roughness of 1 µm."""
    reduced = fluid.reduced_pressure
    formula = 55 * reduced**0.12 * (-0.4343 * ln(reduced)) ** -0.55 * fluid.molar_mass**-0.5 * heat_flux**0.67
    sentence = "Коефіцієнт тепловіддачі бульбашкового кипіння за формулою Купера"
    return sheet.step("refrigerant.pool_coefficient", "α_б", sentence, empirical(formula, "Вт/(м²·К)"), "Вт/(м²·К)")


def boiling_coefficient(sheet: Worksheet, flow: Mixture, quality: Quantity, heat_flux: Quantity) -> Quantity:
    """α² = (E·α′)² + (S·α_б)², with Cooper's pool boiling for α_б."""
    fluid = flow.fluid
    prandtl, liquid = flow.liquid_coefficient(sheet)
    enhancement = sheet.step(
        "refrigerant.enhancement",
        "E_к",
        "Підсилення конвекції парою за рівнянням Лю і Вінтертона\u00a0<source:liu-winterton>",
        (1 + quality * prandtl * (fluid.liquid_density / fluid.vapour_density - 1)) ** 0.35,
    )
    suppression = sheet.step(
        "refrigerant.suppression",
        "S_к",
        "Пригнічення бульбашкового кипіння потоком",
        1 / (1 + 0.055 * enhancement**0.1 * flow.reynolds**0.16),
    )
    pool = pool_coefficient(sheet, fluid, heat_flux)
    froude = sheet.step(
        "refrigerant.froude",
        "Fr",
        "Число Фруда",
        flow.flux**2 / (fluid.liquid_density**2 * GRAVITY * flow.passage.diameter),
    )
    convection: Expression = enhancement * liquid
    bubbles: Expression = suppression * pool
    sentence = "Коефіцієнт тепловіддачі під час кипіння"
    if froude.value < _STRATIFIED:
        convection, bubbles = convection * froude ** (0.1 - 2 * froude), bubbles * root(froude)
        sentence += " з поправками на розшарування повільного потоку"
    return sheet.step("refrigerant.coefficient", "α_а", sentence, root(convection**2 + bubbles**2), "Вт/(м²·К)")
