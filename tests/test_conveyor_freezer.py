import math

import ht
import pytest
from conftest import failed, refused, values

from calc.conveyor_freezer.freezing import plank_r

SAMPLE = "conveyor-freezer"


@pytest.mark.parametrize(
    ("sides", "expected"),
    [((1, 1), 1 / 24), ((2, 2), 0.0716), ((3, 3), 0.0849), ((4.17, 13.3), 0.1027), ((1e6, 1e6), 1 / 8)],
)
def test_planks_r_against_its_closed_form(sides, expected):
    assert plank_r(*sides) == pytest.approx(expected, abs=6e-5)


def test_the_sample_by_hand():
    """With a bare mould the case freezes in 8454 s; lean fish gives up 301.3 kJ/kg by appendix 17."""
    found = values(SAMPLE, product__wrapping="0 m2 K/W")
    assert found["block.plank_p"] == pytest.approx(0.3802, abs=1e-4)
    assert found["block.freezing_time"] == pytest.approx(8454, rel=0.002)
    assert found["freezer.product_gain"] == pytest.approx(20e3 / 86400 * 301.3e3)
    assert failed(SAMPLE) == {}


def test_the_narrowing_is_the_face_over_what_frosted_fins_leave_of_it():
    free = (80 - 25) * 16 - 2 * 22.5 * (0.8 + 2 * 3)  # mm² in one pitch of tube and fin
    assert values(SAMPLE)["section.1.narrowing"] == pytest.approx(80 * 16 / free)


def test_the_finned_tubes_against_ht():
    found = values(SAMPLE)
    whole, fins, bare = found["section.2.unit_area"], found["section.2.fin_area"], math.pi * 0.025
    given = {"A": whole, "A_min": 1, "A_increase": whole / bare, "A_fin": fins, "A_tube_showing": whole - fins}
    sizes = {"tube_diameter": 0.025, "fin_diameter": 0.07, "fin_thickness": 8e-4, "bare_length": 0.0112}
    bank = {"pitch_parallel": 0.075, "pitch_normal": 0.08, "tube_rows": 18, "k_fin": 1e9}
    air = {"rho": 1.453, "Cp": 1005.6, "mu": 1.568e-5, "k": 0.02202}
    expected = ht.h_Ganguli_VDI(m=1.453 * found["section.2.velocity"], **given, **sizes, **bank, **air) * bare / whole
    assert found["section.2.air_coefficient"] == pytest.approx(expected, rel=0.003)
    exact = ht.fin_efficiency_Kern_Kraus(0.025, 0.07, 8e-4, 45.4, found["section.2.frosted_coefficient"])
    assert found["section.2.efficiency"] == pytest.approx(1 - fins / whole * (1 - exact), rel=0.03)


def test_faster_air_freezes_sooner_and_costs_more():
    slow, fast = (values(SAMPLE, air__velocity=f"{speed} m/s") for speed in (5, 9))
    assert fast["block.freezing_time"] < slow["block.freezing_time"]
    assert fast["freezer.fan_gain"] > slow["freezer.fan_gain"]


def test_two_stages_only_where_needed():
    assert "cycle.stage_2.power" in values(SAMPLE)
    assert "cycle.stage_2.power" not in values(SAMPLE, cycle__refrigerant="R507A", cycle__condensing=18)


@pytest.mark.parametrize(
    ("overrides", "key", "words"),
    [
        ({"product__final": -29}, "product.final", "temperature cross"),
        ({"cycle__evaporating": -33}, "cycle.evaporating", "temperature cross"),
        ({"product__block": ["60 mm", "250 mm", "800 mm"]}, "product.block", "thickness last"),
        ({"product__name": "cheese"}, "product.heat", "is required"),
        ({"cooler__fin_pitches": ["10 mm", "16 mm"]}, "cooler.fin_pitches", "less than the one before"),
        (
            {"product__throughput": "150 t/day", "product__block": ["800 mm", "250 mm", "150 mm"]},
            "product.throughput",
            "share",
        ),
    ],
)
def test_a_refusal_names_its_cause(overrides, key, words):
    found, message = refused(SAMPLE, **overrides)
    assert (found, words in message) == (key, True), message
