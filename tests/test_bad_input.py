import pytest
from conftest import SAMPLE, project, run

import drawgen
from drawgen.stamping import stamp_for

TEXT = SAMPLE.read_text("utf-8")


@pytest.mark.parametrize(
    ("key", "value", "expected"),
    [
        ("cycle.capacty", "15 kW", 'did you mean "capacity"'),
        ("cycle.capacity", "15 kg", '"15 kW"'),
        ("cycle.capacity", 15, '"15 kW"'),
        ("cycle.capacity", "1e999 kW", "with its unit"),
        ("cycle.capacity", "-5 kW", "0.05 to 2000 kW"),
        ("cycle.capacity", "", "either capacity or condenser_duty"),
        ("cycle.refrigerant", "R744", "one of R717"),
        ("cycle.isentropic_efficiency", True, "a number"),
        ("cycle.condensing", -20, "0 to 80"),
        ("cycle.discharge", 170, "not both"),
        ("cycle.regenerator_outlet", 50, "the liquid, 38.0 °C"),
        ("air.inlet", "45 °C", "colder than the condensing"),
        ("air.rise", "20 K", "at most 13.0 K"),
        ("air.velocity", "15 m/s", "far past"),
        ("coil.fin_thickness", "5 mm", "0.08 to 2 mm"),
        ("coil.tube_inner_diameter", "12 mm", "leave a wall"),
        ("coil.transverse_pitch", "13 mm", "at least 18 mm"),
        ("coil.circuits", 1, "more circuits"),
        ("coil.circuits", 60, "at most 48"),
        ("coil.length", 1.2, '"1.2 m"'),
        ("cycle.isentropic_efficiency", 0.2, "over 300 °C"),
        ("coil.zones", 4, "1 to 3"),
        ("coil", 5, "expected a table"),
        ("document.date", "June", "a date"),
        ("kind", "boiler", "air-condenser"),
        ("format", 2, "later drawgen"),
    ],
)
def test_one_message_names_the_key_and_what_is_expected(key, value, expected):
    with pytest.raises(drawgen.InputError) as caught:
        drawgen.calculate(SAMPLE, {key: value})
    (fault,) = caught.value.faults
    assert fault.key == key
    assert expected in fault.message.en
    assert fault.message.uk != fault.message.en


@pytest.mark.parametrize(
    ("tubes", "length", "expected"), [(10, "250 mm", "too small"), (100, "1 m", "half the coil's height")]
)
def test_a_fixed_face_that_cannot_work_is_blamed_itself(tubes, length, expected):
    with pytest.raises(drawgen.InputError, match=f"^coil.length: .*{expected}"):
        drawgen.calculate(SAMPLE, {"air.velocity": "", "coil.tubes_per_row": tubes, "coil.length": length})


def test_fins_thicker_than_their_pitch():
    with pytest.raises(drawgen.InputError, match=r"coil\.fin_thickness: expected at most 0\.75 mm"):
        drawgen.calculate(SAMPLE, {"coil.fin_thickness": "2 mm", "coil.fin_pitch": "1.5 mm"})


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("title", "Довго " * 60),
        ("developed", "Прізвище" * 6),
        ("organisation", "大学"),
        ("designation", "ДП ХМ41.001.000 СК"),
        ("captions.extra", "Напис" * 9),
    ],
)
def test_text_that_cannot_be_lettered_is_refused_by_its_key(key, value):
    with pytest.raises(drawgen.InputError) as caught:
        stamp_for(project(**{f"document.{key}": value}).document, SAMPLE.parent)
    assert caught.value.faults[0].key == f"document.{key}"


def test_the_command_exits_2_with_no_traceback_and_writes_nothing(tmp_path):
    process = run("build", SAMPLE, "-o", tmp_path / "out", "--set", "air.inlet=50", "--lang", "uk")
    assert (process.returncode, process.stdout, list(tmp_path.iterdir())) == (2, "", [])
    assert process.stderr.splitlines()[-1].startswith("помилка: air.inlet: очікується")


def test_a_toml_error_shows_its_line(tmp_path):
    (tmp_path / "p.toml").write_text(TEXT.replace("0.8", "0,8"), "utf-8")
    with pytest.raises(drawgen.InputError, match="isentropic_efficiency = 0,8"):
        drawgen.calculate(tmp_path / "p.toml")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_a_file_as_windows_saves_and_people_type_it(tmp_path, encoding):
    typed = (
        TEXT.replace('"15 kW"', '"15\u00a0000 Вт"')
        .replace('"-12 °C"', '"–12 °С"')
        .replace('"12 mm"', '"0,012 м"')
        .replace("R717", "аміак")
    )
    (tmp_path / "проєкт 1.toml").write_bytes(typed.replace("\n", "\r\n").encode(encoding))
    assert drawgen.calculate(tmp_path / "проєкт 1.toml")["values"] == pytest.approx(drawgen.calculate(SAMPLE)["values"])
