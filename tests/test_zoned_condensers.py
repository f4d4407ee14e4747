"""The three-zone air condenser and the plate-fin condenser."""

import math

import ht
import pytest
from conftest import designed, failed, refused, values

THESIS = {
    "cycle__refrigerant": "R12",
    "cycle__capacity": "",
    "cycle__condenser_duty": "15.575 kW",
    "cycle__evaporating": -5,
    "cycle__condensing": 40,
    "cycle__subcooling": 5,
    "cycle__discharge": 55.4,
    "air__inlet": 30,
    "air__rise": 4,
}


def test_the_zones_of_the_fan_coil_thesis():
    found = values("three-zone-condenser", **THESIS)
    duties = [found[f"condenser.{zone}_duty"] for zone in ("desuperheating", "condensing", "subcooling")]
    assert duties == pytest.approx([1215, 13815, 545], rel=0.01)


@pytest.mark.parametrize(("zone", "hot"), [("desuperheating", (55.4, 40)), ("subcooling", (40, 35))])
def test_a_zone_is_a_cross_flow_exchanger_by_ht(zone, hot):
    """With its share of the air, the refrigerant mixed and the air not."""
    found = values("three-zone-condenser", **THESIS)
    duty, area = found[f"condenser.{zone}_duty"], found[f"{zone}.area"]
    refrigerant, air = duty / (hot[0] - hot[1]), 15575 / 4 * area / found["coil.inner_area_required"]
    least, most = sorted((refrigerant, air))
    subtype = "crossflow, mixed Cmin" if refrigerant < air else "crossflow, mixed Cmax"
    effectiveness = ht.effectiveness_from_NTU(
        found[f"{zone}.overall_coefficient"] * area / least, least / most, subtype
    )
    assert effectiveness * least * (hot[0] - 30) == pytest.approx(duty, rel=1e-3)


def test_three_zones_are_the_default_and_keep_every_name_of_one():
    one, three = values(None), values(None, coil__zones="")
    assert set(one) <= set(three)
    assert three["condenser.duty"] == pytest.approx(one["condenser.duty"] + one["cycle.subcooler_duty"])


def test_subcooling_below_the_air_takes_a_subcooler_unless_three_zones_are_asked_for():
    assert failed(None, coil__zones="", cycle__subcooling=20)["condenser.subcooling"] == "warning"
    assert refused(None, coil__zones=3, cycle__subcooling=20)[0] == "cycle.subcooling"


def test_slowing_gives_back_the_momentum_of_the_vapour():
    """R12 at 0.96 MPa: 50.0 kg/m³ at 55.4 °C, 1274 kg/m³ at 35 °C."""
    found = values("three-zone-condenser", **THESIS)
    expected = found["refrigerant.mass_velocity"] ** 2 * (1 / 1274 - 1 / 50.0)
    assert found["refrigerant.acceleration_drop"] == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize(
    ("sample", "overrides"),
    [
        (None, {"air__velocity": ""}),
        ("three-zone-condenser", {}),
        ("three-zone-condenser", {"cycle__capacity": "300 kW"}),
    ],
)
def test_a_sized_coil_is_rated_at_its_duty_and_sized_again_with_nothing_to_spare(sample, overrides):
    sized = values(sample, **overrides)
    keys = {f"coil__{name}": round(sized[f"coil.{name}"]) for name in ("sections", "tubes_per_row", "circuits")}
    keys |= {"coil__length": f"{sized['coil.length']} m", "air__mass_flow": f"{sized['air.mass_flow']} kg/s"}
    keys = overrides | keys | {"cycle__capacity": "", "air__rise": ""}
    rated = values(sample, **keys, coil__rows=round(sized["coil.rows"]))
    assert rated["condenser.duty"] == pytest.approx(sized["rating.duty"], rel=0.003)
    again = values(sample, **keys, cycle__condenser_duty=f"{rated['condenser.duty']} W", coil__margin="0 %")
    assert (again["coil.rows"], again["coil.margin"]) == (sized["coil.rows"], pytest.approx(0, abs=0.003))


def test_too_few_rows_for_the_duty_fail_a_check():
    assert (
        failed("three-zone-condenser", coil__rows=1, coil__tubes_per_row=30, coil__length="1.2 m")["coil.margin"]
        == "error"
    )


def test_the_plate_fin_thesis_with_its_errors_mended():
    found = values("plate-fin-condenser")
    assert found["water.mass_flow"] == pytest.approx(3.90, rel=0.003)
    assert found["refrigerant.hydraulic_diameter"] == pytest.approx(2 * 3.77 * 4.94 / (3.77 + 4.94) / 1e3)
    assert found["core.length"] <= 1.2
    assert found["core.height"] <= 0.6
    assert found["strength.fin_stress"] == pytest.approx(0.8e6 * 3.77 / 0.15)


def test_the_condensing_zone_of_a_core_by_transfer_units():
    found = values("plate-fin-condenser")
    rate = found["condenser.duty"] / 8
    units = found["condensing.overall_coefficient"] * found["condensing.area"] / rate
    assert rate * (30 - 17) * (1 - math.exp(-units)) == pytest.approx(found["condenser.condensing_duty"], rel=1e-4)


def test_the_drawn_core_has_the_height_and_the_surface_of_the_note():
    done = designed("plate-fin-condenser", cycle__capacity="200 kW", core__width="300 mm")
    apparatus, sheet = done.design.apparatus, done.sheet
    element, count = apparatus.element.assembly, apparatus.assembly.entries[0].quantity
    assert count == sheet["core.elements"].value > 1
    assert element.extent[1][2] <= 160
    assert count * element.extent[1][2] == pytest.approx(sheet["core.height"].mm)
    fins = next(row for row in element.entries if row.item.key == "refrigerant_fin")
    assert count * fins.quantity == sheet["core.layers"].value
    # A corrugation is as long, unfolded, as half the perimeter of its channels, and a wall's thickness for each.
    unfolded = fins.item.solids[0].profile.area / 0.15
    assert unfolded == pytest.approx(
        sheet["core.channels"].value * (sheet["refrigerant.channel_perimeter"].mm / 2 + 0.15), rel=0.001
    )


@pytest.mark.parametrize("overrides", [{}, {"core__fin_type": "offset-strip", "cycle__subcooling": 4}])
def test_a_sized_core_is_rated_at_its_duty(overrides):
    sized = values("plate-fin-condenser", **overrides)
    keys = {f"core__{name}": round(sized[f"core.{name}"]) for name in ("layers", "passes")}
    keys |= {"core__length": f"{sized['core.length']} m", "water__mass_flow": f"{sized['water.mass_flow']} kg/s"}
    rated = values("plate-fin-condenser", **overrides, **keys, cycle__capacity="", water__rise="")
    assert rated["condenser.duty"] == pytest.approx(sized["rating.duty"], rel=0.005)
    assert rated["core.margin"] == pytest.approx(0, abs=0.003)


@pytest.mark.parametrize(
    ("overrides", "key", "words"),
    [
        ({"water__rise": 16}, "water.rise", "temperature cross"),
        ({"water__inlet": 31}, "water.inlet", "temperature cross"),
        ({"cycle__subcooling": 14}, "cycle.subcooling", "temperature cross"),
        ({"cycle__refrigerant": "R407C", "water__inlet": 25.5, "water__rise": 1}, "water.inlet", "leaves, 24."),
        ({"core__layers": 10}, "core.length", "fix the core together"),
        ({"cycle__capacity": ""}, "cycle.capacity", "give either"),
    ],
)
def test_an_impossible_core_names_its_cause(overrides, key, words):
    found_key, message = refused("plate-fin-condenser", **overrides)
    assert (found_key, words in message) == (key, True)


@pytest.mark.parametrize(("inlet", "flow"), [(29.85, 3.9), (17, 0.1)])
def test_a_core_rated_at_its_pinch_warms_the_water_no_further(inlet, flow):
    keys = {"core__length": "1 m", "core__layers": 48, "core__passes": 2, "water__mass_flow": f"{flow} kg/s"}
    found = values("plate-fin-condenser", **keys, water__inlet=inlet, cycle__capacity="", water__rise="")
    assert inlet < found["condensing.water_outlet"] < 30


def test_thin_fins_do_not_hold_a_high_pressure():
    assert failed("plate-fin-condenser", cycle__refrigerant="R410A")["strength.fin"] == "error"
