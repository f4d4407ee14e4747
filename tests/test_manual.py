"""The manual does what it says, and the JSON Schema fits the files that we ship."""

import json
import re
import shlex
import tomllib

import jsonschema
import pytest
from conftest import ROOT, pages_text, run

from drawgen.kinds import KINDS
from drawgen.template import template

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def follow(page, folder):
    """Runs each `sh` block. A `text` block is what was last printed; any other goes into the file last named."""
    parts = re.split(r"```(\w+)\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), flags=re.DOTALL)
    failed = None
    for prose, kind, block in zip(parts[::3], parts[1::3], parts[2::3], strict=False):
        if kind == "sh":
            for line in block.splitlines():
                assert not failed
                program, *arguments = shlex.split(line)
                assert program == "drawgen"
                done = run(*arguments, cwd=folder)
                failed = done.returncode and done.stderr
        elif kind == "text":
            assert set(block.splitlines()) <= set((done.stdout + done.stderr).splitlines())
            assert bool(failed) == block.startswith("error")
            failed = None
        elif kind != "bat":
            with (folder / re.findall(r"`(\w+\.\w+)`", prose)[-1]).open("a", encoding="utf-8") as file:
                file.write(f"{block}\n")
    assert not failed


def test_the_tutorial(tmp_path):
    follow("tutorial.md", tmp_path)
    note = " ".join(pages_text(tmp_path / "out/note.pdf"))
    assert "масою 259 кг піднімають за вушка. Аміак конденсується за температури 40 °С" in note
    for name in ("out/drawings.pdf", "out/note.docx", "out/slides.pptx", "report.html", "all-keys.toml"):
        assert (tmp_path / name).stat().st_size


def test_the_ukrainian_quick_start(tmp_path):
    follow("uk.md", tmp_path)
    _, *rows = (tmp_path / "відповіді/summary.csv").read_text("utf-8").splitlines()
    assert [row.split(";")[5] for row in rows] == ["12,5", "20"]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "x", page.read_text("utf-8"), flags=re.DOTALL)
    for name, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in {re.sub(r"[^\w -]", "", one.lower()).replace(" ", "-") for one in headings}, name


@pytest.fixture(scope="module")
def schema():
    written = json.loads((ROOT / "docs/project.schema.json").read_text("utf-8"))
    jsonschema.Draft7Validator.check_schema(written)
    return jsonschema.Draft7Validator(written)


def as_an_editor_reads(text):
    return json.loads(json.dumps(tomllib.loads(text), default=str))


def test_the_schema_takes_every_sample_and_new_file(schema):
    for path in ROOT.glob("samples/**/*.toml"):
        schema.validate(as_an_editor_reads(path.read_text("utf-8")))
    for kind in KINDS:
        schema.validate(as_an_editor_reads(template(kind, "en")))


@pytest.mark.parametrize(
    ("was", "typed"),
    [("capacity =", "capasity ="), ('"R134a"', '"R999"'), ("zones = 3", "zones = 4"), ('inlet = "31 °C"', "")],
)
def test_the_schema_marks_a_slip(schema, was, typed):
    text = (ROOT / "samples/three-zone-condenser.toml").read_text("utf-8")
    assert not schema.is_valid(as_an_editor_reads(text.replace(was, typed)))
