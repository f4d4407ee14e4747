import math

import ezdxf
import openpyxl
import pytest
import shapely
from conftest import ROOT, designed, failed, pages_text, refused, values
from CoolProp.CoolProp import HAPropsSI, PropsSI

import drawgen
from calc.cold_store.envelope import barrier_thickness, face_temperature
from calc.messages import InputError
from calc.products import catalogue
from calc.worksheet import chosen
from drawgen.cold_store.cuts import cuts_of
from drawgen.cold_store.plan_view import PlanViews
from drawgen.graphics.shapes import Text

STORE = "distribution-store"
BEEF = {"product": "beef", "mass": "100 t", "temperature": -20}
PLACED = {"chamber": [BEEF | {"bays": [1, 1, 2, 1]}], "building__machine_room": [4, 1, 2, 1]}


def test_the_vapour_barrier_of_appendix_16():
    def resistance(value):
        return chosen("R", "", value, "м²·К/Вт")

    room, flux = chosen("t", "", -20, "°С"), chosen("q", "", 0.21 * 52, "Вт/м²")
    cold = room.at(face_temperature(room, flux, resistance(1 / 8 + 0.02 / 0.98)).value)
    warm = room.at(face_temperature(cold, flux, resistance(0.325 / 0.08)).value)
    assert (warm.value, cold.value) == pytest.approx((25.95, -18.41), abs=0.005)
    thickness = barrier_thickness(chosen("δ", "", 325, "мм"), chosen("μ", "", 94.1), chosen("μ", "", 0.376), warm, cold)
    assert thickness.value == pytest.approx(7.57e-3, rel=0.003)


def test_the_first_chamber_and_the_apples_by_hand():
    found = values(STORE)
    expected = {
        "chamber.1.cargo_volume": 450 / 0.4,
        "chamber.1.cargo_area": 225,
        "chamber.1.conventional_mass": 450e3 * 350 / 400,
        "chamber.1.wall_k_required": 0.16 * math.exp(0.44),
        "chamber.1.product_gain": 45 * 30.2 / 0.0864,
        "chamber.1.people_gain": 3 * 390,
        "chamber.1.roof_sun_difference": 0.75 * 789 * 0.72 / 23,
        "chamber.6.packaging_gain": 9 * 2.5 * 8 / 0.0864,
        "chamber.6.respiration_gain": 12.1 * (45 * math.exp(0.0932 * 8) + 405),
    }
    assert {name: found[name] for name in expected} == pytest.approx(expected)


def test_a_room_placed_by_bays_gains_through_its_own_walls():
    """12 × 12 m in a corner: three outer walls, 0.42 m thick, and a fourth on the corridor."""
    found = values(STORE, **PLACED)
    height, outer, inner = (
        found["building.wall_height"],
        found["enclosure.1.transmittance"],
        found["enclosure.2.transmittance"],
    )
    assert found["chamber.1.wall_1_gain"] == pytest.approx(outer * (36 + 4 * 0.42) * height * 52)
    assert found["chamber.1.wall_2_gain"] == pytest.approx(inner * 12 * height * 0.7 * 52)
    assert (found["building.length"], found["building.cold_area"]) == (30, 216)


def test_an_unheated_floor_by_its_zones():
    """Strips of 2 m along three sides of 12 × 12 m are 64, 48 and 32 m², and two corners add 8."""
    found = values(STORE, **PLACED | {"chamber": [BEEF | {"temperature": 0, "bays": [1, 1, 2, 1]}]})
    assert found["chamber.1.floor_gain"] == pytest.approx(32 * (0.48 * 72 + 0.24 * 48 + 0.12 * 32))


def test_the_south_takes_a_fifth_less_and_both_names_of_a_city_work():
    assert values(STORE, site__city="odesa")["chamber.1.wall_k_required"] == pytest.approx(0.8 * 0.16 * math.exp(0.44))
    assert values(STORE, site__city="Кіровоград") == values(STORE, site__city="kropyvnytskyi")


def test_every_enclosure_is_at_least_as_good_as_it_must_be():
    for walls, board in (("masonry", 25), ("panels", 20)):
        for made in designed(STORE, building__walls=walls).design.store.fabric.envelope.constructions:
            assert made.transmittance.value <= made.required.value
            assert made.insulation.thickness % board == 0


def test_every_enthalpy_rises():
    for product in catalogue(()).values():
        assert list(product.enthalpies) == sorted(set(product.enthalpies))


def test_rails_and_a_freezing_chamber():
    freezer = {"product": "pork", "use": "freezing", "daily_intake": "18 t", "temperature": -30, "cycle": "27 h"}
    found = values(STORE, chamber=[freezer, BEEF | {"hanging": True}])
    assert found["chamber.1.floor_area_required"] == pytest.approx(18 * 27 / 24 / 0.225)
    assert found["chamber.1.product_gain"] == pytest.approx(18 * (224.0 - 4.88) / 0.0864 * 27 / 24)
    assert found["chamber.2.floor_area_required"] == pytest.approx(100 / 0.225)


def test_two_stages_past_a_ratio_of_eight_obey_the_first_law():
    found = values(STORE)
    assert ["level.%d.intermediate_pressure" % n in found for n in (1, 2, 3)] == [True, True, False]  # noqa: UP031
    low, high = (PropsSI("P", "T", t + 273.15, "Q", 1, "Ammonia") for t in (-35, 38))
    assert found["level.1.intermediate_pressure"] == pytest.approx(math.sqrt(low * high), rel=1e-4)
    work = 0.8 * (found["level.1.stage_1.power"] + found["level.1.stage_2.power"])
    assert found["level.1.rejected"] == pytest.approx(found["level.1.duty"] + work)


@pytest.mark.parametrize(
    ("kind", "volume"), [("ice", 80 * 6 * 3600 / 920 / 334 / 0.4), ("water", 80 * 6 * 3600 / 4200 / 3)]
)
def test_a_store_of_cold_covers_the_peak(kind, volume):
    found = values(STORE, accumulator={"kind": kind, "load": [20, 140, 60, 20]})
    assert (found["accumulator.mean_load"], found["accumulator.volume"]) == pytest.approx((60e3, volume))


def test_a_brine_lowers_the_boiling_and_stays_liquid():
    found = values("fruit-store", plant__brine="calcium-chloride")
    assert found["level.1.evaporating"] == -15
    assert found["level.1.brine_strength"] == pytest.approx(0.23, abs=0.01)  # freezes at −23 to −25 °C


def test_the_wet_bulb_against_coolprop():
    site = designed(STORE).design.store.climate
    wet = HAPropsSI("B", "T", site.summer.value + 273.15, "P", 101325, "R", site.humidity.value) - 273.15
    assert site.air.wet_bulb == pytest.approx(wet, abs=0.3)


@pytest.mark.parametrize("temperature", [-20, -6, -5, 8, 13])
def test_goods_bring_heat_by_default(temperature):
    assert values(STORE, chamber=[BEEF | {"temperature": temperature}])["chamber.1.product_gain"] > 1000


def test_a_hot_discharge_takes_two_stages():
    found = values(STORE, chamber=[BEEF | {"temperature": -5}])
    assert found["level.1.pressure_ratio"] < 8
    assert found["level.1.stage_2.discharge_temperature"] < 120


def test_a_product_of_ones_own():
    own = {"name": "Тісто", "stowage": "500 kg/m3", "temperatures": [-20, 0], "enthalpies": [0, 200]}
    found = values(
        STORE, product=[own], chamber=[BEEF | {"product": "тісто", "arrival": -10, "daily_intake": "8.64 t"}]
    )
    assert found["chamber.1.product_gain"] == pytest.approx(10000)


@pytest.mark.parametrize(
    ("overrides", "key", "words"),
    [
        ({"site__city": "Харкив"}, "site.city", 'nearest are "Харків"'),
        ({"chamber.2.product": "aples"}, "chamber.2.product", 'nearest are "apples"'),
        ({"chamber.1.arrival": -25}, "chamber.1.arrival", "would be warmed"),
        ({"chamber": [BEEF | {"product": "plums"}]}, "chamber.1.stowage", "catalogue has none"),
        ({"chamber": []}, "chamber", "[[chamber]]"),
        ({"chamber.1.bays": "[1, 1, 2, 2]"}, "chamber.2.bays", "or none of them"),
        (PLACED | {"building__machine_room": [2, 1, 2, 1]}, "building.machine_room", "overlaps chamber.1.bays"),
        (PLACED | {"building__machine_room": [3, 1, 2, 1]}, "chamber.1.bays", "no corridor"),
        ({"building__stack_height": "5.9 m"}, "building.stack_height", "at most 5.8"),
        ({"plant__condensing": 25}, "plant.condensing", "wet bulb"),
        ({"product": [{"name": n, "like": "apples"} for n in ("apples", "Яблука")]}, "product.2.name", "twice"),
        ({"chamber.1.floor_load": "300 kg/m2"}, "chamber.1.floor_load", "does not apply"),
        ({"plant__brine": "sodium-chloride"}, "plant.brine", "stays liquid"),
    ],
)
def test_a_refusal_names_its_cause(overrides, key, words):
    found_key, message = refused(STORE, **overrides)
    assert (found_key, words in message) == (key, True), message


def test_checks_catch_what_people_get_wrong():
    assert failed(STORE) == failed("fruit-store") == {}
    assert failed(STORE, **{"chamber.4.stowage": "900 kg/m3"})["chamber.4.floor_load"] == "error"
    assert failed(STORE, building__floor_heating="none")["building.floor_heating"] == "warning"
    assert failed(STORE, **{"chamber.6.temperature": -3})["chamber.6.freezing"] == "warning"
    assert (
        failed(STORE, **PLACED | {"chamber": [BEEF | {"mass": "400 t", "bays": [1, 1, 2, 1]}]})["building.areas"]
        == "error"
    )


ROWS = [
    ["Каталог"],
    [],
    ["Вид", "Марка", "Показник", "Маса, кг"],
    ["компресор", "К-1", "90,5", "400"],
    ["compressor", "К-2", 300, ""],
]


def with_catalogue(folder, name):
    file = folder / "store.toml"
    file.write_text((ROOT / "samples/fruit-store.toml").read_text("utf-8"), "utf-8")
    return drawgen.calculate(file, {"plant.catalogue": name})["parts"][0]


def test_equipment_is_chosen_from_a_csv_or_a_workbook(tmp_path):
    """The store needs about 230 m³/h from two compressors, which the smaller model cannot give."""
    (tmp_path / "a.csv").write_text("\r\n".join(";".join(map(str, row)) for row in ROWS), "cp1251")
    book = openpyxl.Workbook()
    for row in ROWS:
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    first = with_catalogue(tmp_path, "a.csv")
    assert (first["name"], first["quantity"]) == ("Компресор К-2, 300\u00a0м³/год", 2)
    assert with_catalogue(tmp_path, "a.xlsx") == first


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("a.csv", "kind,model,rating\ncompressor,A,many\npump,B,1", "a.csv:2: rating"),
        ("a.csv", "one,two", "expected a head"),
        ("a.xlsx", "not a workbook", "not a workbook"),
    ],
)
def test_a_faulty_catalogue_names_its_row(tmp_path, name, text, words):
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=words):
        with_catalogue(tmp_path, name)


def test_the_built_files(tmp_path):
    name = "$t_к$ <table:rooms>"
    results = drawgen.build(ROOT / "samples/fruit-store.toml", tmp_path / "out", {"chamber.1.name": name})
    assert [check for check in results["checks"] if not check["passed"]] == []
    assert [sheet["role"] for sheet in results["sheets"]] == ["plan", "section", "plan", "schematic", "diagram"]
    assert name in " ".join(pages_text(tmp_path / "out/note.pdf"))
    model = ezdxf.readfile(tmp_path / "out" / results["sheets"][0]["file"]).modelspace()
    assert name in [text.dxf.text for text in model.query("TEXT")]
    sizes = {round(one.get_measurement() * one.override()["dimlfac"]) for one in model.query("DIMENSION")}
    assert {1000 * results["values"][f"building.{side}"] for side in ("length", "width")} <= sizes
    assert all(one.override()["dimtsz"] for one in model.query("DIMENSION"))
    for step in results["steps"]:
        assert eval(step["arithmetic"], vars(math).copy()) == pytest.approx(step["shown"], rel=2e-3), step


def test_a_plans_lettering_keeps_off_the_equipment():
    design, scale = designed("fruit-store").design, 1 / 100
    plan = PlanViews(design.store, cuts_of(design.store)).whole(scale)
    words = {word for room in design.store.plan.rooms for word in (room.name, *room.name.split())}
    names = [shape for shape in plan.shapes if isinstance(shape, Text) and shape.text in words]
    machines = [shapely.transform(one.box, lambda points: points * scale) for one in design.store.placed]
    assert len(names) >= len(design.store.plan.rooms)
    assert [name.text for name in names if shapely.intersects(name.box(), machines).any()] == []
