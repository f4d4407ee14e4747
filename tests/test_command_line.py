import json
import subprocess
import sys

import pytest
from conftest import ROOT, SAMPLE, run

import drawgen


def test_help_loads_neither_coolprop_nor_ezdxf():
    process = run("--help", env={"PYTHONPROFILEIMPORTTIME": "1"})
    assert all(command in process.stdout for command in ("build", "calc", "new", "audit"))
    assert "click" in process.stderr
    assert not any(module in process.stderr for module in ("CoolProp", "ezdxf", "numpy"))


def test_a_build_reports_progress_results_warnings_and_files(sample):
    assert "Condenser duty          19.58 kW" in sample.process.stdout
    assert all(str(path) in sample.process.stdout for path in sample.sheets())
    assert "Drawing the sheets" in sample.process.stderr
    assert "leaked" not in sample.process.stderr
    assert "warning: Discharge temperature: 162 °C" in sample.process.stderr
    assert {check["name"] for check in sample.results["checks"] if check["passed"]} >= {"lint", "audit"}


def test_calc_prints_json_alone_and_takes_overrides():
    process = run("calc", SAMPLE, "--json", "--set", 'cycle.capacity="30 кВт"')
    results = json.loads(process.stdout)
    assert list(results) == ["format", "kind", "values", "steps", "checks", "parts"]
    assert results["values"]["condenser.duty"] == pytest.approx(2 * 19.6e3, rel=0.002)


def test_a_failed_check_exits_1_and_the_files_are_still_written(tmp_path):
    process = run(
        "build",
        SAMPLE,
        "-o",
        tmp_path,
        "--set",
        "coil.tube_material=copper",
        "--set",
        "document.designation=ДП XM41.001.000",
    )
    assert process.returncode == 1
    assert "error: Ammonia attacks copper" in process.stderr
    assert "(typed: Latin X, Latin M)" in process.stderr
    assert (tmp_path / "note.pdf").exists()


@pytest.mark.parametrize(
    ("before", "after", "env"),
    [(["--lang", "uk"], [], {}), ([], ["--lang", "uk"], {}), ([], [], {"LC_ALL": "uk_UA.UTF-8"})],
)
def test_ukrainian_by_flag_or_locale(before, after, env):
    assert "Холодильний коефіцієнт" in run(*before, "calc", SAMPLE, *after, env=env).stdout


@pytest.mark.parametrize("language", ["en", "uk"])
def test_a_new_file_calculates_as_it_stands_and_is_never_overwritten(tmp_path, language):
    file = tmp_path / "new.toml"
    assert run("new", "air-condenser", file, "--lang", language).returncode == 0
    assert drawgen.calculate(file)["values"]["cycle.capacity"] == 15000
    file.write_text("mine")
    assert (run("new", "air-condenser", file).returncode, file.read_text()) == (2, "mine")


def test_new_copies_a_sample():
    assert run("new", "ammonia-condenser").stdout == SAMPLE.read_text("utf-8")


def test_the_audit_passes_a_build(sample):
    process = run("audit", sample.folder, "--format", "json")
    files = json.loads(process.stdout)["files"]
    assert (process.returncode, [finding for file in files for finding in file["findings"]]) == (0, [])
    assert len(files) == len(sample.results["sheets"]) + 3


def test_the_library_builds_what_the_command_builds(sample, tmp_path):
    assert drawgen.build(SAMPLE, tmp_path) == sample.results


def test_the_references_are_current():
    subprocess.run([sys.executable, ROOT / "tools/references.py", "--check"], check=True, cwd=ROOT)
