import gc
import json
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

pytest.register_assert_rewrite("browsing", "foreign", "seeded")

# As the command line does. test_cycle.py compares the two ways of loading CoolProp.
os.environ["COOLPROP_DISABLE_SUPERANCILLARIES_ENTIRELY"] = "1"
os.environ["OPENBLAS_NUM_THREADS"] = "1"
gc.set_threshold(200_000)

DEPTH = int(os.environ.get("DRAWGEN_DEPTH", "1"))  # so many times more seeded projects are drawn

ROOT = Path(__file__).parent.parent
SAMPLE = ROOT / "samples/ammonia-condenser.toml"


def run(*arguments, env=None, cwd=None):
    """The command line in a process of its own."""
    environment = {**os.environ, "PYTHONPATH": str(ROOT), "LC_ALL": "C.UTF-8", **(env or {})}
    environment.pop("COOLPROP_DISABLE_SUPERANCILLARIES_ENTIRELY")
    command = [sys.executable, "-m", "drawgen", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", env=environment, cwd=cwd)


def needs(program, package):
    """A test that needs a Debian program skips without it, but fails in CI."""
    if not shutil.which(program):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is absent: install Debian's {package}")


def pages_text(path):
    """Each page's words, with hyphenated ones joined."""
    import pypdfium2

    texts = (page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path))
    return [" ".join(text.replace("\ufffe", "").split()) for text in texts]


def designed(sample=None, **overrides):
    """A sample's calculation; `cycle__capacity` overrides cycle.capacity."""
    from drawgen.calculation import calculate

    return calculate(project(sample, **overrides))


def project(sample=None, **overrides):
    from drawgen.project import read_project

    return read_project(
        ROOT / f"samples/{sample}.toml" if sample else SAMPLE,
        [(key.replace("__", "."), value) for key, value in overrides.items()],
    )


def values(sample=None, **overrides):
    return {name: quantity.value for name, quantity in designed(sample, **overrides).sheet.values.items()}


def refused(sample=None, **overrides):
    from calc.messages import InputError

    with pytest.raises(InputError) as raised:
        designed(sample, **overrides)
    return raised.value.faults[0].key, raised.value.faults[0].message.en


def failed(sample=None, **overrides):
    return {check.name: check.level for check in designed(sample, **overrides).sheet.checks if not check.passed}


@dataclass
class Build:
    folder: Path
    results: dict
    process: subprocess.CompletedProcess

    def sheets(self, role=None):
        return [self.folder / sheet["file"] for sheet in self.results["sheets"] if role in (None, sheet["role"])]


def build(folder, *settings, env=None):
    process = run("build", SAMPLE, "-o", folder, *(f"--set={setting}" for setting in settings), env=env)
    assert process.returncode == 0, process.stderr
    return Build(folder, json.loads((folder / "results.json").read_text("utf-8")), process)


@pytest.fixture(scope="session")
def sample(tmp_path_factory):
    return build(tmp_path_factory.mktemp("sample") / "out", env={"PYTHONHASHSEED": "1"})


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    from browsing import serving

    with serving(tmp_path_factory.mktemp("server")) as running:
        yield running


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    needs("chromium", "chromium")
    with sync_playwright() as playwright:
        # No name is resolved, so the page can lean on no network.
        arguments = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server"]
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=arguments)


@pytest.fixture
def page(browser):
    context = browser.new_context(viewport={"width": 1366, "height": 768}, locale="en-GB", reduced_motion="reduce")
    context.set_default_timeout(120_000)
    page, errors = context.new_page(), []
    page.on("pageerror", lambda error: errors.append(error))
    page.on("console", lambda said: "Content Security Policy" in said.text and errors.append(said.text))
    yield page
    context.close()
    assert not errors
