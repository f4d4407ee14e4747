import csv
import json

import openpyxl
import pytest
from conftest import ROOT, SAMPLE, run

import drawgen
from drawgen.remembering import Memory

TABLE = """Варіанти завдань, гр. ХМ-41;;

Варіант;cycle.capacity, кВт;cycle.evaporating;cycle.refrigerant
1;7,5;–10;аміак
2;багато;-10;
=2+2;20;;r-717
"""


@pytest.fixture
def table(tmp_path):
    (path := tmp_path / "мої варіанти.csv").write_bytes(TABLE.replace("\n", "\r\n").encode("cp1251"))
    return path


def test_the_answer_key_is_what_each_variant_gives_alone(table, tmp_path):
    process = run("batch", SAMPLE, table, "-o", tmp_path / "key", "--no-documents")
    assert process.returncode == 1
    assert "row 5: cycle.capacity: expected a number" in process.stderr
    assert sorted(path.name for path in (tmp_path / "key").glob("[!.]*")) == ["summary.csv", "summary.xlsx"]
    with (tmp_path / "key/summary.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert [(row["Row"], row["Status"]) for row in rows] == [("4", "warning"), ("5", "refused"), ("6", "warning")]
    alone = drawgen.calculate(SAMPLE, {"cycle.capacity": "7.5 kW", "cycle.evaporating": -10})["values"]
    assert float(rows[0]["Condenser duty, kW"]) == pytest.approx(alone["condenser.duty"] / 1e3, rel=1e-3)
    assert float(rows[2]["Refrigerating capacity, kW"]) == 20


def test_a_cell_is_never_a_formula_and_a_name_never_a_path(tmp_path):
    (table := tmp_path / "t.csv").write_text(
        "name,document.title,cycle.evaporating\n../../up,=1+1,-12\nCON,@x,-12\ncon,y,-12\n"
    )
    outcomes = drawgen.batch(SAMPLE, table, tmp_path / "out", documents=False)
    assert [outcome["variant"] for outcome in outcomes] == ["_.._up", "_CON", "_con"]
    assert "row 3 too" in outcomes[2]["messages"][0]
    cell = openpyxl.load_workbook(tmp_path / "out/summary.xlsx").active["D2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    assert ",'=1+1,-12," in (tmp_path / "out/summary.csv").read_text("utf-8-sig")


def test_a_workbook_with_shares_lists_and_repeated_tables(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["ambient.humidity", "compartment.1.volume (L)"])
    book.active.append([0.6, 150])
    book.active["A2"].number_format = "0%"
    book.save(table := tmp_path / "t.xlsx")
    (outcome,) = drawgen.batch(ROOT / "samples/household-freezer.toml", table, tmp_path / "a", documents=False)
    alone = drawgen.calculate(
        ROOT / "samples/household-freezer.toml", {"ambient.humidity": "60 %", "compartment.1.volume": "150 L"}
    )
    assert outcome["values"]["cabinet.load"] == alone["values"]["cabinet.load"]
    (table := tmp_path / "t.csv").write_text("product.block, mm;\n600×200×50;\n")
    (outcome,) = drawgen.batch(ROOT / "samples/conveyor-freezer.toml", table, tmp_path / "b", documents=False)
    assert outcome["status"] == "done"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("air.inlet,cycle.capasity\n20,1 kW\n", 'did you mean "cycle.capacity"'),
        ("air.inlet,air.inlet\n20,21\n", "heads two columns"),
        ("a,b\n1,2\n", "expected a head"),
        ("air.inlet\n" + "20\n" * 5001, "at most 5000"),
    ],
)
def test_a_bad_head_stops_all(tmp_path, text, words):
    (table := tmp_path / "t.csv").write_text(text)
    with pytest.raises(drawgen.InputError, match=words):
        drawgen.batch(SAMPLE, table, tmp_path / "out")
    assert not (tmp_path / "out").exists()


def test_an_unquoted_decimal_comma_is_not_misread(tmp_path):
    (table := tmp_path / "t.csv").write_text("air.inlet,cycle.isentropic_efficiency\n25,0,8\n")
    (outcome,) = drawgen.batch(SAMPLE, table, tmp_path / "out", documents=False)
    assert (outcome["status"], "decimal comma" in outcome["messages"][0]) == ("refused", True)


def test_a_rerun_builds_only_what_changed(tmp_path):
    (chapter := tmp_path / "вступ.md").write_text("# Огляд\n\nТекст.\n", "utf-8")
    (project := tmp_path / "p.toml").write_text(SAMPLE.read_text("utf-8"), "utf-8")
    (table := tmp_path / "t.csv").write_text("cycle.capacity;note.before\n3 kW;\n4 kW;вступ.md\n", "utf-8")
    out = tmp_path / "out"

    def rerun():
        process = run("batch", project, table, "-o", out)
        assert process.returncode == 0, process.stderr
        return [(out / name / "results.json").stat().st_mtime_ns for name in ("01", "02")]

    first = rerun()
    assert json.loads((out / "02/results.json").read_text("utf-8"))["values"]["cycle.capacity"] == 4000
    assert rerun() == first
    chapter.write_text("# Огляд\n\nІнший текст.\n", "utf-8")
    second = rerun()
    assert (second[0] == first[0], second[1] == first[1]) == (True, False)
    (out / "01/note.pdf").unlink()
    assert rerun()[1] == second[1]
    assert (out / "01/note.pdf").exists()


def test_variants_that_share_parts_give_the_bytes_of_single_builds(tmp_path):
    """The second repeats the first's parts under its own designation, and the third under the same one."""
    variants = [("3 kW", "АБВГ.001.000"), ("3.1 kW", "АБВГ.002.000"), ("3.2 kW", "АБВГ.001.000")]
    rows = ["cycle.capacity;document.designation", *map(";".join, variants)]
    (table := tmp_path / "t.csv").write_text("\n".join(rows), "utf-8")
    drawgen.batch(SAMPLE, table, tmp_path / "out")
    for number, (capacity, designation) in list(enumerate(variants, 1))[1:]:
        alone = tmp_path / str(number)
        settings = f"--set=cycle.capacity={capacity}", f"--set=document.designation={designation}"
        assert run("build", SAMPLE, "-o", alone, *settings).returncode == 0
        files = [path.relative_to(alone) for path in alone.rglob("*.*") if path.suffix in (".dxf", ".pdf", ".docx")]
        assert len(files) > 15
        batched = tmp_path / "out" / f"{number:02}"
        assert [name for name in files if (alone / name).read_bytes() != (batched / name).read_bytes()] == []


def test_memory_works_once_hands_out_copies_and_forgets_the_oldest():
    memory, done = Memory(), []

    def work(size):
        done.append(size)
        return [bytes(size)]

    memory("small", lambda: work(1)).append("changed")
    assert (memory("small", lambda: work(1)), done) == ([b"\0"], [1])
    for name in range(3):
        memory(name, lambda: work(4_000_000))
    memory("small", lambda: work(1))
    assert done == [1, 4_000_000, 4_000_000, 4_000_000, 1]
