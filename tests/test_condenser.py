import math

import pytest
from conftest import SAMPLE, designed, failed

import drawgen


@pytest.fixture(scope="module")
def results():
    return drawgen.calculate(SAMPLE)


def test_the_thesis_with_its_errors_mended(results):
    """Recomputed by hand for three rows: α = 48 W/(m²·K), 4.56 m² inside, 19 Pa."""
    values = results["values"]
    assert values["coil.rows"] == 3
    expected = {
        "condenser.mean_temperature_difference": 11.3,
        "air.mass_flow": 3.9,
        "coil.front_length": 58.6,
        "air.coefficient": 48,
        "coil.inner_area_required": 4.56,
        "air.pressure_drop": 19,
    }
    assert {name: values[name] for name in expected} == pytest.approx(expected, rel=0.04)


@pytest.mark.parametrize(
    "overrides",
    [
        {},
        {
            "cycle.refrigerant": "R407C",
            "coil.arrangement": "staggered",
            "cycle.regenerator_outlet": 10,
            "cycle.capacity": "200 kW",
        },
    ],
)
def test_a_calculator_gets_every_printed_result(overrides):
    steps = drawgen.calculate(SAMPLE, overrides)["steps"]
    assert len(steps) > 90
    for step in steps:
        assert eval(step["arithmetic"], vars(math).copy()) == pytest.approx(step["shown"], rel=2e-3), step


def test_the_coil_as_built_with_no_spare_surface_rejects_the_duty():
    from calc.air_condenser.one_zone import rated_duty
    from calc.worksheet import Scratch

    done = designed()
    condenser, sheet = done.design.condenser, done.sheet
    head = condenser.cycle.condensing - condenser.task.air.inlet
    duty = rated_duty(
        Scratch(),
        condenser.transfer.wall.conductance,
        condenser.transfer.wall.film_factor,
        sheet["coil.inner_area_required"],
        condenser.task.air,
        head,
    )
    assert duty.value == pytest.approx(19.6e3, rel=0.002)


def test_capacity_is_nearly_proportional_to_the_temperature_difference():
    done = designed()
    zone, area = done.design.condenser.transfer, done.sheet["coil.inner_area"]
    assert zone.capacity(area, 43, 36) / zone.capacity(area, 43, 29) == pytest.approx(0.5, rel=0.01)


def test_a_larger_margin_takes_another_row():
    assert designed(coil__margin="40 %").sheet["coil.rows"].value == 4


def test_a_large_duty_is_split_into_sections_that_can_travel():
    sheet = designed(cycle__capacity="300 kW").sheet
    assert sheet["coil.sections"].value == 5
    assert sheet["overall.length"].value < 5
    assert sheet["air.velocity"].value == pytest.approx(5, rel=0.01)


def test_a_fixed_face_is_kept():
    sheet = designed(air__velocity="", coil__tubes_per_row=40, coil__length="1.5 m", coil__circuits=5).sheet
    assert [sheet[f"coil.{name}"].value for name in ("tubes_per_row", "length", "circuits")] == [40, 1.5, 5]
    assert sheet["air.velocity"].value == pytest.approx(3.33 / (60 * 0.013 * 0.875), rel=0.002)


@pytest.mark.parametrize(
    ("overrides", "name", "level"),
    [
        ({"coil__tube_material": "copper"}, "coil.copper_with_ammonia", "error"),
        ({"coil__tube_inner_diameter": "11.4 mm"}, "strength.tube_wall", "error"),
        ({"air__velocity": "8 m/s"}, "air.reynolds_range", "warning"),
        ({"air__velocity": "1 m/s"}, "air.velocity", "warning"),
        ({"air__velocity": "14 m/s", "coil__arrangement": "staggered"}, "fan.power_share", "warning"),
        ({"cycle__evaporating": -30}, "cycle.pressure_ratio", "warning"),
        ({"coil__circuits": 2}, "refrigerant.saturation_loss", "warning"),
    ],
)
def test_checks_catch_what_people_get_wrong(overrides, name, level):
    assert failed(**overrides)[name] == level


def test_the_sample_warns_only_of_its_hot_discharge():
    assert failed() == {"cycle.discharge_temperature": "warning"}
    assert failed(cycle__refrigerant="R134a", coil__tube_material="copper") == {}


def test_the_heat_balance_catches_a_wrong_air_flow():
    from calc.air_condenser.checks import heat_balance
    from calc.worksheet import Worksheet

    done, sheet = designed(), Worksheet()
    sheet.values = {name: value for name, value in done.sheet.values.items() if name != "condenser.heat_balance"}
    sheet.values["air.mass_flow"] = sheet["air.mass_flow"].at(3.5)
    heat_balance(sheet, done.design.condenser.inputs, done.design.condenser.cycle)
    assert [(check.passed, check.level) for check in sheet.checks] == [(False, "error")]
