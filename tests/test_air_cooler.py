import ht
import pytest
from conftest import designed, failed, refused, values
from CoolProp.CoolProp import HAPropsSI

from calc.humid_air import enthalpy, moisture

# ACHP's coil has 32 tubes of 0.452 m in 5 circuits. Ours must divide evenly, so the face is kept with 30.
ACHP = {
    "air__mass_flow": "",
    "air__volume_flow": "0.5663 m3/s",
    "air__inlet": "299.8 K",
    "air__inlet_humidity": "51 %",
    "air__outlet": "",
    "coolant__concentration": "",
    "coolant__outlet": "",
    "coil__tube_material": "copper",
    "coil__tube_outer_diameter": "9.525 mm",
    "coil__tube_inner_diameter": "8.915 mm",
    "coil__transverse_pitch": "22 mm",
    "coil__longitudinal_pitch": "25.4 mm",
    "coil__fin_thickness": "0.11 mm",
    "coil__fin_pitch": "1.752 mm",
    "coil__tubes_per_row": 30,
    "coil__length": "482 mm",
    "coil__rows": 3,
}


@pytest.mark.parametrize(("temperature", "humidity"), [(-30.4, 0.9), (-0.3, 1), (0.4, 0.8), (23.5, 0.5), (45.2, 0.7)])
def test_humid_air_against_coolprop(temperature, humidity):
    state = "T", temperature + 273.15, "P", 101325, "R", humidity
    content = moisture(temperature, humidity, 101325)
    assert content == pytest.approx(HAPropsSI("W", *state), rel=5e-4)
    assert enthalpy(temperature, content) == pytest.approx(HAPropsSI("H", *state), rel=2e-3, abs=20)


def test_the_gains_of_the_thesis_with_its_errors_mended():
    found = values("office-fan-coils")
    expected = {
        "enclosure_1.transmittance": 0.240,
        "enclosure_1.gain": 191.7,
        "enclosure_2.transmittance": 0.392,
        "enclosure_2.gain": 37.6,
        "enclosure_3.gain": 8.1,
        "window_1.gain": 2813,
        "people_gain": 1340,
        "lighting_gain": 965,
    }
    assert {name: found[f"room.{name}"] for name in expected} == pytest.approx(expected, rel=0.004)
    assert found["cooler.duty"] == pytest.approx(found["room.duty"], rel=1e-3)
    assert found["coil.sections"] == 2


def test_a_colder_coolant_dries_the_room_and_one_left_open_keeps_its_humidity():
    assert (
        values("office-fan-coils", coolant__inlet=4)["room.settled_humidity"]
        < values("office-fan-coils")["room.settled_humidity"]
    )
    found = values("office-fan-coils", coolant__inlet="", coolant__fluid="R134a")
    assert found["room.settled_humidity"] == 0.5
    assert found["air.outlet_moisture"] == pytest.approx(found["room.supply_moisture"], rel=1e-3)


def test_one_of_a_repeated_table_is_set_and_named_by_its_number():
    assert values("office-fan-coils", **{"room.windows.1.area": "9 m2"})["room.window_1.gain"] == pytest.approx(
        2813 / 2, rel=1e-3
    )
    assert refused("office-fan-coils", **{"room.enclosures.2.layers.1.thicknes": "1 mm"}) == (
        "room.enclosures.2.layers.1.thicknes",
        'unknown key; did you mean "thickness"?',
    )


def test_a_wet_water_coil_against_achp():
    """It gives 9015 W, 0.80 of it sensible, with fins a third larger than these."""
    found = values("fan-coil", **ACHP, coolant__fluid="water", coolant__inlet="278 K", coolant__mass_flow="0.15 kg/s")
    assert found["cooler.duty"] == pytest.approx(9015, rel=0.1)
    assert found["cooler.sensible_share"] == pytest.approx(0.8, abs=0.05)


def test_an_evaporator_against_achp():
    """It gives 12 720 W, 0.70 of it sensible. Its superheat is not stated; that duty implies almost none."""
    keys = {"coolant__evaporating": "282 K", "coolant__inlet_quality": 0.15, "coolant__superheat": 0}
    found = values("fan-coil", **ACHP, coolant__fluid="R410A", coolant__inlet="", **keys)
    assert found["cooler.duty"] == pytest.approx(12720, rel=0.12)
    assert found["cooler.sensible_share"] == pytest.approx(0.7, abs=0.05)


@pytest.mark.parametrize("flow", ["counter", "parallel"])
def test_a_dry_coil_against_ht(flow):
    found = values("fan-coil", air__inlet_humidity="10 %", coil__flow=flow)
    difference = ht.LMTD(31.1, 16, 5, 11, counterflow=flow == "counter")
    assert found["cooler.latent_duty"] == 0
    assert found["coil.inner_area_required"] == pytest.approx(
        found["cooler.duty"] / found["stretch.overall_coefficient"] / difference
    )


def test_friction_is_counted_over_the_whole_circuit():
    """The thesis's 14 kPa is for 11 m at Re 3544: 1.3 kPa a metre."""
    found = values("fan-coil", air__inlet_humidity="10 %")
    straight = found["coolant.friction_factor"] / 0.012 * found["coolant.mass_velocity"] * found["coolant.velocity"] / 2
    assert straight == pytest.approx(1300, rel=0.1)
    assert found["coolant.pressure_drop"] > straight * found["coil.circuit_length"]


def test_frost_costs_surface_and_pressure_and_gives_up_its_heat_of_freezing():
    thin, thick = (values("cold-room-cooler", coil__frost=frost) for frost in ("0.2 mm", "2 mm"))
    assert thick["stretch.overall_coefficient"] < 0.8 * thin["stretch.overall_coefficient"]
    assert thick["coil.free_area_per_metre"] == pytest.approx((40 - 20) * (1 - 4.3 / 8) / 1e3)
    assert thin["air.latent_heat"] == pytest.approx(2838e3, rel=0.02)  # the sublimation of ice


@pytest.mark.parametrize("sample", ["fan-coil", "cold-room-cooler"])
def test_a_sized_cooler_is_rated_at_its_duty(sample):
    sized = values(sample)
    keys = {f"coil__{name}": round(sized[f"coil.{name}"]) for name in ("rows", "tubes_per_row", "circuits")}
    keys["coil__length"] = f"{sized['coil.length']} m"
    liquid = {"coolant__outlet": "", "coolant__mass_flow": f"{sized['coolant.mass_flow']} kg/s"}
    keys |= liquid if sample == "fan-coil" else {"air__velocity": ""}
    rated = values(sample, **keys, air__outlet="")
    assert rated["cooler.duty"] == pytest.approx(sized["rating.duty"], rel=0.002)
    again = values(sample, **keys, air__outlet=rated["air.outlet"])
    assert again["coil.margin"] == pytest.approx(0, abs=0.003)


@pytest.mark.parametrize(
    ("sample", "overrides", "key", "words"),
    [
        ("fan-coil", {"coolant__inlet": -8}, "coolant.inlet", "freezes at -7.2"),
        ("fan-coil", {"air__outlet": 5}, "coolant.inlet", "temperature cross"),
        ("fan-coil", {"coil__flow": "parallel", "coolant__outlet": 17}, "coolant.outlet", "temperature cross"),
        (
            "fan-coil",
            {"coolant__outlet": "", "coolant__mass_flow": "0.05 kg/s"},
            "coolant.mass_flow",
            "temperature cross",
        ),
        ("fan-coil", {"coolant__superheat": 5}, "coolant.superheat", "does not apply"),
        ("fan-coil", {"air__outlet": ""}, "air.outlet", "is required"),
        ("cold-room-cooler", {"coolant__superheat": 10}, "coolant.superheat", "temperature cross"),
        ("cold-room-cooler", {"coil__fin_pitch": "2.5 mm"}, "coil.fin_pitch", "close the fins"),
        ("office-fan-coils", {"room__units": 1, "room__equipment": "100 kW"}, "room.units", "at least 2"),
        ("office-fan-coils", {"coolant__inlet": "", "room__humidity": "70 %"}, "room.supply_difference", "dew point"),
        ("cold-room-cooler", {"coil__circuits": 1}, "coil.circuits", "temperature cross"),
        ("office-fan-coils", {"air__inlet": 25}, "air.inlet", "follows from [room]"),
        ("office-fan-coils", {"coolant__inlet": "", "room__humidity": "25 %"}, "room.humidity", "process line"),
    ],
)
def test_an_impossible_duty_names_its_cause(sample, overrides, key, words):
    found_key, message = refused(sample, **overrides)
    assert (found_key, words in message) == (key, True)


def test_frost_insulates_in_dry_air_too():
    coefficients = [
        values("cold-room-cooler", air__inlet_humidity=f"{x} %")["coil.inner_area_required"] for x in (30, 55, 60)
    ]
    assert coefficients == pytest.approx([coefficients[1]] * 3, rel=0.03)


def test_a_vapour_too_cold_for_coolprops_conductivity_is_still_sized():
    keys = {"coolant__fluid": "R32", "air__inlet": -30, "air__outlet": -33, "coolant__evaporating": -40}
    assert values("cold-room-cooler", **keys)["cooler.heat_balance"] == pytest.approx(1, abs=0.01)


def test_checks_catch_what_people_get_wrong():
    assert failed("fan-coil") == {}
    assert failed("fan-coil", coolant__inlet=-5)["coolant.freezing_margin"] == "warning"
    assert failed("fan-coil", coolant__fluid="CaCl2")["coil.aluminium_with_brine"] == "error"
    assert failed("cold-room-cooler", coolant__fluid="R717")["coil.copper_with_ammonia"] == "error"


@pytest.mark.parametrize(("flow", "first_row"), [("counter", 0), ("parallel", -1)])
def test_the_drawn_coolant_enters_on_the_side_that_the_note_assumes(flow, first_row):
    """Air leaves past row 0, at the front, and a circuit never turns back to a row that it has left."""
    unit = designed("fan-coil", coil__flow=flow).design.unit
    bundle, inlet = unit.coil.bundle, unit.assembly.features[unit.nozzles[0].feature]
    rows = [row for row, _ in bundle.circuit(0)]
    assert rows == sorted(rows)
    assert inlet.y < 0 if first_row == 0 else inlet.y > bundle.depth


def test_the_cost_of_the_thesis_with_its_materials():
    found = values("fan-coil")
    assert (found["cost.production"], found["cost.selling_price"]) == pytest.approx((17376.5, 26982.94), abs=0.005)


def test_materials_are_priced_from_the_parts():
    prices = {f"cost__{name}": 100 for name in ("steel", "aluminium", "copper", "bought")}
    found = values("fan-coil", cost__materials="", cost__waste="0 %", **prices)
    assert found["cost.materials"] == pytest.approx(100 * found["mass"])


def test_a_brazed_lap_as_strong_as_its_tube():
    """[σ]·S / ([τ]·π·d) for a 14×1 tube, with 137.3 and 110 MPa over one safety factor."""
    assert values("fan-coil")["strength.lap_required"] == pytest.approx(137.3 * 40.84 / (110 * 43.98) / 1e3, rel=1e-3)
