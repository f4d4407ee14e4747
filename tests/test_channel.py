"""Flow in tubes and between plates, against `ht`, `fluids` and published points."""

import math

import fluids
import ht
import numpy as np
import pytest

from calc.channel.boiling import boiling_coefficient
from calc.channel.condensation import condensation
from calc.channel.passages import Duct, Naming, OffsetStrips
from calc.channel.two_phase import mixture, saturation
from calc.fluids import refrigerant
from calc.messages import Message
from calc.plate_fin_condenser.fins import finned_layers
from calc.plate_fin_condenser.inputs import CoreInputs
from calc.solve import crossing
from calc.worksheet import Scratch, chosen, known

TUBE = Duct(chosen("d", "", 10, "мм"), chosen("l", "", 1, "м"))
NAMING = Naming("x", "x", Message("", ""))


def number(value):
    return known("n", "", value)


def nusselt(passage, reynolds, prandtl):
    return passage.nusselt(Scratch(), NAMING, number(reynolds), number(prandtl)).value


@pytest.mark.parametrize("prandtl", [0.8, 7, 60])
def test_a_tube_from_laminar_to_turbulent(prandtl):
    for reynolds in (100, 2300):
        expected = ht.laminar_entry_thermal_Hausen(reynolds, prandtl, 1, 0.01)
        assert nusselt(TUBE, reynolds, prandtl) == pytest.approx(expected, rel=1e-6)
    for reynolds in (4000, 2e4, 3e5):
        expected = ht.turbulent_Gnielinski(reynolds, prandtl, fluids.friction_factor(reynolds))
        assert nusselt(TUBE, reynolds, prandtl) == pytest.approx(expected, rel=0.045)
    ends = [nusselt(TUBE, reynolds, prandtl) for reynolds in (2300, 4000)]
    assert nusselt(TUBE, 3150, prandtl) == pytest.approx(np.mean(ends))


@pytest.mark.parametrize("reynolds", [500, 2000, 3544, 2e4, 1e5])
def test_friction_in_a_tube(reynolds):
    assert TUBE.friction(number(reynolds)).value == pytest.approx(fluids.friction_factor(reynolds), rel=0.03)


@pytest.mark.parametrize(("reynolds", "colburn", "fanning"), [(400, 0.0246, 0.104), (2000, 0.0111, 0.042)])
def test_offset_strips_against_kays_and_london(reynolds, colburn, fanning):
    fins = OffsetStrips(TUBE.diameter, number(0.244), number(0.032), number(0.067))
    assert nusselt(fins, reynolds, 1) / reynolds == pytest.approx(colburn, rel=0.06)
    assert fins.friction(number(reynolds)).value / 4 == pytest.approx(fanning, rel=0.06)


@pytest.mark.parametrize(("height", "developed", "friction"), [("3 mm", 2.976, 56.91), ("5.7 mm", 3.391, 62.19)])
def test_plain_channels_against_shah_and_londons_table(height, developed, friction):
    """A square, and a rectangle of 1 by 2."""
    channel, _ = finned_layers(Scratch(), CoreInputs.model_validate({"refrigerant_fin_height": height}))
    assert [quantity.value for quantity in channel.shape] == pytest.approx([developed, friction], rel=0.005)
    assert channel.diameter.mm == pytest.approx(2.7 if height == "3 mm" else 3.6)


def two_phase(name, temperature, flow):
    fluid = refrigerant(name)
    pressure = fluid.at_temperature(temperature, 1).pressure
    flux = known("G", "", flow / (math.pi / 4 * 0.01**2), "кг/(м²·с)")
    liquid, vapour = (fluid.saturated_transport(pressure, quality) for quality in (0, 1))
    return mixture(Scratch(), saturation(fluid, pressure), TUBE, flux), fluid, pressure, liquid, vapour


@pytest.mark.parametrize("wettest", [0, 0.3])
def test_two_phase_friction_against_the_fluids_package(wettest):
    flow, _, _, liquid, vapour = two_phase("R717", 43, 0.01)
    properties = (liquid.density, vapour.density, liquid.viscosity, vapour.viscosity)
    qualities = wettest + (1 - wettest) * np.arange(0.0025, 1, 0.005)
    drops = [fluids.Muller_Steinhagen_Heck(0.01, x, *properties, 0.01, L=20) for x in qualities]
    ours = flow.friction_drop(Scratch(), chosen("L", "", 20, "м"), number(wettest) if wettest else None)
    assert ours.value == pytest.approx(np.mean(drops), rel=0.03)


@pytest.mark.parametrize("name", ["R134a", "R290", "R717"])
def test_shahs_mean_against_his_local_coefficient(name):
    flow, fluid, pressure, liquid, _ = two_phase(name, 45, 0.02)
    properties = (liquid.density, liquid.viscosity, liquid.conductivity, liquid.heat_capacity)
    local = [
        ht.Shah(0.02, x, 0.01, *properties, pressure, fluid.critical_pressure) for x in np.arange(0.0025, 1, 0.005)
    ]
    assert condensation(Scratch(), flow).sheared.value == pytest.approx(np.mean(local), rel=0.025)


def test_boiling_against_ht():
    """`ht` takes the wall's superheat, so the flux is that of pool boiling at 3 K."""
    flow, fluid, pressure, liquid, vapour = two_phase("R134a", 0, 0.02)
    state = {"P": pressure, "Pc": fluid.critical_pressure, "MW": 102.03, "Te": 3}
    flux = known("q", "", 3 * ht.Cooper(**state), "Вт/м²")
    properties = (liquid.density, vapour.density, liquid.viscosity, liquid.conductivity, liquid.heat_capacity)
    expected = ht.Liu_Winterton(0.02, 0.6, 0.01, *properties, **state)
    assert boiling_coefficient(Scratch(), flow, number(0.6), flux).value == pytest.approx(expected, rel=0.001)


@pytest.mark.parametrize(
    ("function", "root"),
    [
        (lambda x: x**3 - 2, 2 ** (1 / 3)),
        (lambda x: max(x - 3, 0) - 0.01, 3.01),
        (lambda x: x + 1, 0),
        (lambda x: -1, 5),
    ],
)
def test_a_crossing_or_the_nearer_bound(function, root):
    assert crossing(function, 0, 5) == pytest.approx(root, abs=1e-5)
