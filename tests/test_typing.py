"""Project files as people save and type them."""

import pytest
from conftest import SAMPLE, run

import drawgen
from title_blocks.decoding import decoded

CLEAN = SAMPLE.read_text("utf-8")


def calculated(tmp_path, content):
    (path := tmp_path / "мій проєкт.toml").write_bytes(content if isinstance(content, bytes) else content.encode())
    return drawgen.calculate(path)["values"]


@pytest.fixture(scope="module")
def clean():
    return drawgen.calculate(SAMPLE)["values"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
def test_any_encoding_and_line_end(tmp_path, clean, encoding):
    assert calculated(tmp_path, CLEAN.replace("\n", "\r\n").encode(encoding)) == clean


@pytest.mark.parametrize(
    ("raw", "text"),
    [
        ("Перший варіант".encode() + b"\xb0", "Перший варіант\ufffd"),
        ("Першии\u0306 варіант".encode(), "Перший варіант"),
        (("Перший варіант " * 3 + "\0").encode(), "Перший варіант " * 3 + "\0"),
    ],
)
def test_one_odd_byte_or_accent_garbles_nothing_else(raw, text):
    assert decoded(raw) == text


@pytest.mark.parametrize(
    ("was", "typed"),
    [
        ('"15 kW"', '"15\u00a0000 Вт"'),
        ('"15 kW"', '"15,0кВт."'),
        ('"-12 °C"', '"– 12 °С"'),
        ('"-12 °C"', '"−12ºC"'),
        ('"R717"', '"NH3"'),
        ('"R717"', '"r-717"'),
        ('"5 m/s"', '"5 м/с"'),
        ("2026-06-15", '"15.06.2026"'),
        ("= 0.8", '= "0,8"'),
    ],
)
def test_any_spelling(tmp_path, clean, was, typed):
    assert was in CLEAN
    assert calculated(tmp_path, CLEAN.replace(was, typed)) == clean


@pytest.mark.parametrize(
    ("was", "typed", "mend"),
    [
        ("= 0.8", "= 0,8", 'isentropic_efficiency = "0,8"'),
        ('"15 kW"', "15 kW  # задано", 'capacity = "15 kW"  # задано'),
        ('"R717"', "“R717”", 'refrigerant = "R717"'),
        ('"R717"', "«R717»", 'refrigerant = "R717"'),
        ('"R717"', '"R717', 'refrigerant = "R717"'),
        ("2026-06-15", "15.06.2026", 'date = "15.06.2026"'),
        ("inlet = ", "inlet\u00a0= ", 'inlet = "29 °C"'),
        ("[air]", '[note]\nbefore = ["C:\\Users\\я\\вступ.md"]\n[air]', 'before = ["C:/Users/я/вступ.md"]'),
        ("[air]", '[note]\nbefore = "text\\new.md"\n[air]', 'before = "text/new.md"'),
        ("[air]", "[note]\nbefore = [“a.md”, “b.md”]\n[air]", 'before = ["a.md", "b.md"]'),
        ('"Студент"', '"ТОВ "Холод" і сини"', """developed = 'ТОВ "Холод" і сини'"""),
    ],
)
def test_what_toml_forbids_is_shown_with_its_mend(tmp_path, was, typed, mend):
    text = CLEAN.replace(was, typed)
    with pytest.raises(drawgen.InputError) as raised:
        calculated(tmp_path, text)
    (fault,) = raised.value.faults
    assert f"write: {mend}" in fault.message.en
    assert text.split("\n")[int(fault.key.rpartition(":")[2]) - 1].strip() in fault.message.en


def test_all_faults_of_a_file_at_once(tmp_path):
    text = (
        CLEAN.replace("= 0.8", "= 0,8")
        .replace('"R717"', "“R717”")
        .replace("fin_pitch", "fin_pich")
        .replace('"29 °C"', '"129 °C"')
    )
    with pytest.raises(drawgen.InputError) as raised:
        calculated(tmp_path, text)
    assert [fault.key.rpartition(":")[2].isdigit() or fault.key for fault in raised.value.faults] == [
        True,
        True,
        "air.inlet",
        "coil.fin_pich",
    ]


def test_a_profile_saved_by_notepad(tmp_path):
    (tmp_path / "кафедра.toml").write_bytes('litera = "У"\r\n'.encode("utf-16"))
    assert drawgen.sheet(tmp_path / "a.dxf", profile=tmp_path / "кафедра.toml")["files"]


def test_a_console_that_is_not_utf_8():
    process = run("calc", SAMPLE, "--lang", "uk", env={"PYTHONIOENCODING": "cp866", "LC_ALL": "C"})
    assert (process.returncode, "Холодопродуктивність" in process.stdout) == (0, True)
