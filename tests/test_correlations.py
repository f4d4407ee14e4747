import math

import ht
import numpy as np
import pytest
from conftest import designed

from calc.channel.condensation import film_factor
from calc.channel.two_phase import saturation
from calc.coil.airflow import Airflow
from calc.coil.gogolin import gogolin
from calc.coil.gray_webb import gray_webb
from calc.coil.inputs import CoilInputs
from calc.coil.surface import finned_surface, reduced_conductance
from calc.fluids import refrigerant
from calc.worksheet import Scratch, Worksheet, chosen

BORE = chosen("d", "", 10, "мм")


def air(velocity, density=1.169, viscosity=18.7e-6):
    return Airflow(
        chosen("w", "", velocity, "м/с"),
        chosen("ρ", "", density, "кг/м³"),
        chosen("c", "", 1007, "Дж/(кг·К)"),
        chosen("μ", "", viscosity, "Па·с"),
        chosen("λ", "", 0.0267, "Вт/(м·К)"),
    )


def surface(**keys):
    return finned_surface(Scratch(), CoilInputs.model_validate(keys))


def ammonia():
    fluid = refrigerant("R717")
    return saturation(fluid, fluid.at_temperature(43, 1).pressure)


def test_areas_and_fin_efficiency_of_the_thesis():
    """It prints 0.255, 0.03297 and 0.28797 m²/m with π = 3.14, and E = 0.8765 with m·h′ rounded."""
    thesis, sheet = surface(), Scratch()
    assert [area.value for area in (thesis.fin_area, thesis.bare_area, thesis.outer_area)] == pytest.approx(
        [0.255, 0.03297, 0.28797], rel=0.005
    )
    reduced_conductance(sheet, thesis, chosen("α", "", 45.8, "Вт/(м²·К)"))
    assert sheet["coil.fin_efficiency"].value == pytest.approx(0.8765, rel=0.015)


@pytest.mark.parametrize("arrangement", ["inline", "staggered"])
def test_fin_efficiency_against_the_exact_circular_fin(arrangement):
    """Kern and Kraus's Bessel solution for a disc of the same area, which a plate falls a little short of."""
    sheet = Scratch()
    reduced_conductance(sheet, surface(arrangement=arrangement), chosen("α", "", 60, "Вт/(м²·К)"))
    exact = ht.fin_efficiency_Kern_Kraus(
        Do=0.012, D_fin=math.sqrt(4 * 0.025**2 / math.pi), t_fin=0.0005, k_fin=45.4, h=60
    )
    assert sheet["coil.fin_efficiency"].value == pytest.approx(exact, rel=0.025)


def test_gogolin_on_the_thesis_own_depth():
    """With its 0.24 m of fin the thesis prints Re = 1719, Nu = 9.43 (A read as 0.07 for 0.068) and 61.4."""
    sheet = Scratch()
    side = gogolin(sheet, surface(), chosen("z", "", 9.6), air(5))
    assert sheet["air.reynolds"].value == pytest.approx(1719, rel=0.005)
    assert sheet["air.nusselt"].value == pytest.approx(9.43, rel=0.03)
    assert side.resistance(sheet, "drop").value == pytest.approx(61.4, rel=0.005)


def test_gogolin_reports_leaving_its_range():
    sheet = Worksheet()
    gogolin(sheet, surface(), chosen("z", "", 12), air(8))
    assert [check.name for check in sheet.checks if not check.passed] == ["air.reynolds_range", "air.depth_range"]


def staggered(diameter, across, along, fin, pitch):
    sizes = {
        "tube_outer_diameter": diameter,
        "tube_inner_diameter": diameter - 0.61,
        "transverse_pitch": across,
        "longitudinal_pitch": along,
        "fin_thickness": fin,
        "fin_pitch": pitch,
    }
    return surface(arrangement="staggered", **{key: f"{size} mm" for key, size in sizes.items()})


def test_gray_and_webb_against_achp():
    """ACHP gives α = 58 W/(m²·K) for this plain-fin coil."""
    coil = staggered(9.525, 22, 25.4, 0.11, 25.4 / 14.5)
    side = gray_webb(Scratch(), coil, chosen("z", "", 3), air(0.5663 / (32 * 0.452 * coil.free_area.value)))
    assert side.coefficient.value == pytest.approx(58, rel=0.1)


@pytest.mark.parametrize("velocity", [3, 6])
@pytest.mark.parametrize("sizes", [(9.52, 25.4, 22, 0.12, 2), (12.7, 31.8, 27.5, 0.15, 3)])
def test_gray_and_webb_friction_against_wang(sizes, velocity):
    """Wang, Chi and Chang (2000), on equilateral pitches like those of their samples."""
    (diameter, across, along, fin, pitch), coil = sizes, staggered(*sizes)
    collar = diameter + 2 * fin
    reynolds, pitches, fins = 1.169 * velocity * collar / 1e3 / 18.7e-6, across / along, pitch / collar
    friction = (
        0.0267
        * reynolds ** (-0.764 + 0.739 * pitches + 0.177 * fins - 0.00758 / 3)
        * pitches ** (-15.689 + 64.021 / math.log(reynolds))
        * fins ** (1.696 - 15.695 / math.log(reynolds))
    )
    wang = friction * 3 * coil.outer_area.value / coil.free_area.value * 1.169 * velocity**2 / 2
    side = gray_webb(Scratch(), coil, chosen("z", "", 3), air(velocity))
    assert side.resistance(Scratch(), "drop").value == pytest.approx(wang, rel=0.15)


def test_the_film_factor_of_ammonia():
    """By hand from r = 1085 kJ/kg, ρ = 575, λ = 0.43; the thesis's 2931 comes from wrong properties."""
    assert film_factor(ammonia(), BORE).value == pytest.approx(16250, rel=0.005)


def test_the_film_formula_is_not_the_lowest_estimate_for_a_halocarbon():
    """Shah's correlation, at the mass flux of a sized coil, gives about half. The docs warn of it."""
    sheet, fluid = designed(cycle__refrigerant="R134a").sheet, refrigerant("R134a")
    pressure = sheet["cycle.condensing_pressure"].value
    liquid = fluid.saturated_transport(pressure, 0)
    properties = (
        liquid.density,
        liquid.viscosity,
        liquid.conductivity,
        liquid.heat_capacity,
        pressure,
        fluid.critical_pressure,
    )
    shah = [ht.Shah(sheet["refrigerant.circuit_flow"].value, x, 0.01, *properties) for x in np.arange(0.025, 1, 0.05)]
    assert 0.4 < np.mean(shah) / sheet["refrigerant.coefficient"].value < 0.7
