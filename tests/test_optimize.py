import itertools
import json
import tomllib

import pytest
from conftest import ROOT, SAMPLE, run
from PIL import Image

import drawgen

GRID = {
    "coil.arrangement": ["inline", "staggered"],
    "coil.longitudinal_pitch": ["22 mm", "25 mm", "30 mm"],
    "coil.fin_pitch": ["2.5 mm", "3 mm", "4 mm"],
    "air.velocity": [f"{speed} m/s" for speed in (3, 4.5, 6, 7.5, 9)],
}


def every_candidate(sample, grid):
    """The values of each one that passes, by the same call that a user would make."""
    for picked in itertools.product(*grid.values()):
        try:
            results = drawgen.calculate(sample, keys := dict(zip(grid, picked, strict=True)))
        except drawgen.InputError:
            continue
        if all(check["passed"] or check["name"].startswith("cycle.") for check in results["checks"]):
            yield keys, results["values"]


@pytest.mark.parametrize("zones", [1, 3])
def test_it_finds_what_calculating_every_candidate_finds(tmp_path, zones):
    text = (
        SAMPLE.read_text("utf-8").replace("zones = 1", f"zones = {zones}")
        + '\n[cost]\nlabour = "40 h"\nhourly_rate = 100\n'
    )
    (project := tmp_path / "p.toml").write_text(text, "utf-8")
    passing = list(every_candidate(project, GRID))
    scores = {
        "mass": lambda values: values["mass"],
        "price": lambda values: values["cost.selling_price"],
        "yearly": lambda values: values["cost.selling_price"] / 10 + values["fan.power"] / 0.8 * 4 * 6,
    }
    for objective, score in scores.items():
        keys, values = min(passing, key=lambda pair: score(pair[1]))
        found = drawgen.optimize(project, objective=objective, vary=GRID)
        assert found["calculated"] < found["candidates"] == 90
        assert (found["best"][0]["keys"], found["best"][0][objective]) == (keys, pytest.approx(score(values)))


def test_the_winner_keeps_comments_and_gives_what_was_promised(tmp_path):
    (project := tmp_path / "мій проєкт.toml").write_bytes(SAMPLE.read_text("utf-8").encode("utf-16"))
    process = run("optimize", project, "--json")
    found = json.loads(process.stdout)
    assert (process.returncode, found["candidates"] > 10000) == (0, True)
    winner = (tmp_path / "мій проєкт-best.toml").read_text("utf-8")
    assert "  # in the narrowest section" in winner
    assert tomllib.loads(winner)["document"] == tomllib.loads(SAMPLE.read_text("utf-8"))["document"]
    results = drawgen.calculate(tmp_path / "мій проєкт-best.toml")
    assert results["values"]["mass"] == pytest.approx(found["best"][0]["mass"])
    assert found["best"][0]["mass"] < 0.8 * found["start"]["mass"]
    assert (
        [check["name"] for check in results["checks"] if not check["passed"]]
        == found["excused"]
        == ["cycle.discharge_temperature"]
    )
    assert Image.open(found["files"][1]).width > 1000
    (tmp_path / "мій проєкт-best.toml").write_text("# mine")
    assert run("optimize", project, "--vary", "air.velocity=5 m/s").returncode == 2
    assert (tmp_path / "мій проєкт-best.toml").read_text() == "# mine"


def test_dearer_power_buys_thicker_insulation():
    grid = {"building.extra_insulation": ["0 mm", "40 mm", "120 mm"]}
    cheap, dear = (
        drawgen.optimize(ROOT / "samples/fruit-store.toml", vary=grid, tariff=tariff) for tariff in (0.1, 300)
    )
    assert cheap["best"][0]["price"] == cheap["start"]["price"]
    assert dear["best"][0]["keys"] == {"building.extra_insulation": "120 mm"}


def test_a_walk_improves_a_plate_fin_core():
    grid = {
        "core.fin_pitch": ["2 mm", "2.5 mm", "3 mm", "4 mm"],
        "core.fin_thickness": ["0.2 mm", "0.3 mm", "0.4 mm", "0.5 mm"],
        "core.plate_thickness": ["0.6 mm", "0.8 mm", "1 mm", "1.2 mm"],
    }
    found = drawgen.optimize(ROOT / "samples/plate-fin-condenser.toml", vary=grid)
    assert found["calculated"] < 64
    assert found["best"][0]["mass"] < found["start"]["mass"]


@pytest.mark.parametrize(
    ("sample", "options", "words"),
    [
        ("household-freezer", {}, "a search needs one of"),
        ("fan-coil", {"objective": "price"}, "fixes the price"),
        ("ammonia-condenser", {"vary": {"coil.finpitch": ["3 mm"]}}, "coil.fin_pitch"),
        ("ammonia-condenser", {"vary": {"coil.fin_pitch": ["3"]}}, "with its unit"),
    ],
)
def test_a_refusal_names_its_cause(sample, options, words):
    with pytest.raises(drawgen.InputError, match=words):
        drawgen.optimize(ROOT / f"samples/{sample}.toml", **options)


def test_with_no_passing_candidate_nothing_is_written(tmp_path):
    (project := tmp_path / "p.toml").write_text(SAMPLE.read_text("utf-8").replace('"5 m/s"', '"1 m/s"'), "utf-8")
    process = run("optimize", project, "--vary", "air.velocity=0.8 m/s;1.2 m/s")
    assert (process.returncode, "no candidate passes" in process.stderr) == (1, True)
    assert list(tmp_path.iterdir()) == [project]
