import math

import ht
import pytest
from conftest import designed, failed, refused, values
from CoolProp.CoolProp import PropsSI

from calc.fluids import refrigerant
from calc.household.throttling import Dome, march
from calc.solve import crossing

FREEZER, COMBINED = "household-freezer", "two-compartment-refrigerator"


def adiabatic(flow, low=1e5):
    fluid = refrigerant("R134a")
    enthalpy = fluid.liquid(1.4e6, fluid.saturated(1.4e6, 0).temperature - 15).enthalpy
    return march(Dome(fluid, low, 1.4e6), flow / 3600, 1.1e-3, lambda length: enthalpy)


def test_the_capillary_against_the_ashrae_example():
    """R134a through 1.1 mm × 3 m from 1.4 MPa and 15 K of subcooling gives 15.12 kg/h, by the EES library."""
    assert crossing(lambda flow: 3 - adiabatic(flow)[-1].length, 10, 20, 1e-3) == pytest.approx(15.12, rel=0.05)


def test_a_choked_capillary_does_not_feel_the_evaporator():
    choked, lower, open_end = (adiabatic(15, low)[-1] for low in (1e5, 0.5e5, 6e5))
    assert choked.pressure > 3e5
    assert lower.length == pytest.approx(choked.length, rel=0.005)
    assert open_end.pressure == pytest.approx(6e5)
    assert open_end.length < choked.length


def test_the_flow_chokes_at_the_mixtures_speed_of_sound():
    last = adiabatic(15)[-1]
    entropy = PropsSI("S", "P", last.pressure, "Q", last.quality, "R134a")
    low, high = (PropsSI("D", "P", last.pressure + step, "S", entropy, "R134a") for step in (-500, 500))
    speed = 15 / 3600 / (math.pi / 4 * 1.1e-3**2) * last.volume
    assert speed == pytest.approx(math.sqrt(1000 / (high - low)), rel=0.04)


def test_the_freezer_against_the_errata():
    """The thesis's case recomputed: a dew point of 28.5 °C and 276 kJ/kg, and a cabinet that holds 300 L."""
    found = values(FREEZER)
    assert found["ambient.dew_point"] == pytest.approx(28.5, abs=0.1)
    assert found["cycle.refrigerating_effect"] == pytest.approx(276e3, rel=0.003)
    assert found["compartment.1.volume"] == pytest.approx(0.3, rel=0.002)
    assert found["compartment.1.product_gain"] == pytest.approx(10 * (296.8 - 5.2) / 86.4)  # appendix 17
    outer_face = 32 - found["compartment.1.transmittance"] * 50 / 7
    assert outer_face >= 28.5 + 1


def test_free_convection_against_morgan():
    found = values(FREEZER)
    morgan = ht.Nu_horizontal_cylinder_Morgan(0.705, found["condensing.grashof"])
    assert found["condensing.air_nusselt"] == pytest.approx(morgan, rel=0.05)


def test_a_panel_against_churchill_and_chu():
    found = values(COMBINED)
    churchill = 0.68 + 0.514 * (0.71 * found["evaporator.1.grashof"]) ** 0.25  # their laminar form, for air
    assert found["evaporator.1.air_nusselt"] == pytest.approx(churchill, rel=0.02)


def test_an_evaporator_is_static_where_one_fits():
    def kinds(sample, **keys):
        return [one.grid.finning for one in designed(sample, **keys).design.appliance.evaporators]

    assert kinds(COMBINED) == ["sheet", "wires"]
    assert kinds(FREEZER) == ["fins"]
    assert kinds(FREEZER, cycle__evaporating=-34) == ["wires"]


def test_a_catalogue_gives_the_least_compressor_that_is_enough(tmp_path):
    rows = "Прайс\n\nмарка;об’єм, см3;холодопродуктивність;потужність\nA;10;180;120\nB;14,5;250;160\nC;18;300;\n"
    (path := tmp_path / "компресори.csv").write_bytes(rows.encode("cp1251"))
    calculation = designed(FREEZER, cycle__catalogue=str(path))
    assert calculation.design.appliance.compressor.name == "B"
    assert calculation.sheet["compressor.power"].value == 160
    path.write_text("model,displacement\nA,5\n")
    assert refused(FREEZER, cycle__catalogue=str(path))[0] == "cycle.catalogue"


@pytest.mark.parametrize(
    ("overrides", "key", "words"),
    [
        ({"compartment.1.evaporator": "static"}, "cycle.evaporating", "no static evaporator"),
        ({"compartment.1.volume": "450 L"}, "cabinet.width", "wider or deeper"),
        ({"compartment.1.volume": "15 L"}, "compartment.1.volume", "mm high"),
        ({"compartment.1.product": "bif"}, "compartment.1.product", '"beef"'),
        ({"ambient__humidity": "92 %"}, "cabinet.width", "drier room"),
        ({"cycle__superheat": 10}, "cycle.superheat", "temperature cross"),
        ({"compartment.1.product": "cheese"}, "compartment.1.product", "frozen"),
        ({"ambient__humidity": 75}, "ambient.humidity", '"75 %"'),
        ({"cycle__evaporating": -19}, "cycle.evaporating", "temperature cross"),
        ({"cycle__condensing": 38}, "cycle.condensing", "no condenser that fits"),
        ({"cycle__refrigerant": "R717"}, "cycle.refrigerant", "copper"),
        ({"cycle__capillary_bore": "0.5 mm"}, "cycle.capillary_bore", "wider bore"),
    ],
)
def test_a_refusal_names_its_cause(overrides, key, words):
    found, message = refused(FREEZER, **overrides)
    assert (found, words in message) == (key, True), message


def test_a_wall_that_would_sweat_fails_its_check():
    assert failed(FREEZER) == failed(COMBINED) == {}
    assert failed(FREEZER, **{"compartment.1.insulation": "55 mm"})["compartment.1.sweating"] == "error"


def test_a_small_freezer_under_a_refrigerator():
    found = values(COMBINED, **{"compartment.2.volume": "70 L", "compartment.2.daily_intake": "1.75 kg"})
    assert found["evaporator.1.duty"] + found["evaporator.2.duty"] == pytest.approx(found["cycle.capacity"] / 1.2)
    assert 0 <= found["evaporator.1.margin"] < 0.1
