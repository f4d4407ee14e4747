"""Time commands and the audit beside their baselines, and the assembly sheet against its number of tubes.

Usage: python tools/benchmark.py      (with the "benchmark" extra, on Linux or macOS; the best of a few runs of each)
"""

import os
import subprocess
import sys
import tempfile
import time
import timeit
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from long_note import long_note

ROOT = Path(__file__).parent.parent
SAMPLE = ROOT / "samples/ammonia-condenser.toml"
RUNS = 5


def command(*arguments: object, runs: int = RUNS) -> tuple[float, float]:
    """Seconds, and the peak megabytes of the largest process."""
    timings = []
    for _ in range(runs):
        start = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            sys.exit(f"{arguments} failed")
        timings.append((time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)))
    return min(timings)


def assembly_sheet(overrides: dict[str, object]) -> tuple[int, float]:
    """The tubes of a section, and the seconds to lay out its assembly sheet and write it as DXF."""
    from drawgen.calculation import calculate
    from drawgen.drafting.layout import Plan, lay_out
    from drawgen.drafting.register import Register
    from drawgen.project import read_project
    from drawgen.writers.dxf import sheet_dxf

    done = calculate(read_project(SAMPLE, overrides.items()))
    plan = done.design.drawings(Register("А.000", "Виріб", done.design.assembly))[0]
    assert isinstance(plan, Plan)
    runs = []
    for _ in range(RUNS):
        start = time.perf_counter()
        sheet_dxf(lay_out(plan), "isocpeur.ttf")
        runs.append(time.perf_counter() - start)
    return round(done.sheet["coil.rows"].value * done.sheet["coil.tubes_per_row"].value), min(runs)


def best(work: Callable[[], object]) -> float:
    return min(timeit.repeat(work, number=1, repeat=RUNS))


def audits(built: Path) -> Iterator[tuple[str, float, float]]:
    """Each file's audit beside a bare read of it, within one process."""
    import ezdxf
    import pypdfium2

    import drawgen

    def text_of(path: Path) -> list[str]:
        return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path)]

    for name, label in (("note.pdf", "a note"), ("drawings.pdf", "drawings and specifications")):
        source, hundred = pypdfium2.PdfDocument(built / name), pypdfium2.PdfDocument.new()
        hundred.import_pages(source, [page % len(source) for page in range(100)])
        hundred.save(path := built / f"hundred-{name}")
        yield f"100 PDF pages of {label}", best(partial(drawgen.audit, path)), best(partial(text_of, path))
    path = built / "drawings/01-assembly.dxf"
    yield "the assembly's DXF", best(partial(drawgen.audit, path)), best(partial(ezdxf.readfile, path))


def notes(folder: Path) -> Iterator[tuple[str, tuple[float, float]]]:
    """The first is the baseline."""
    for chapters in (10, 100):
        for suffix, text in zip(("md", "typ"), long_note(chapters), strict=True):
            (folder / f"{chapters}.{suffix}").write_text(text, "utf-8")
    compiled = "import sys, typst; typst.compile(sys.argv[1], output=sys.argv[2], font_paths=[sys.argv[3]])"
    yield (
        "Typst, the baseline",
        command("-c", compiled, folder / "10.typ", folder / "typst.pdf", ROOT / "drawgen/fonts"),
    )
    for name, source, output in (
        ("PDF", "10", "pdf"),
        ("DOCX", "10", "docx"),
        ("PDF, ten times as long", "100", "pdf"),
    ):
        yield (
            f"`note` as {name}",
            command("-m", "drawgen", "note", folder / f"{source}.md", "-o", folder / f"{source}.{output}"),
        )


def builds(folder: Path) -> Iterator[tuple[str, tuple[float, float]]]:
    """Each sample, the first condenser first; then the distribution store with few chambers and with many."""
    head, *chambers = (ROOT / "samples/distribution-store.toml").read_text("utf-8").split("[[chamber]]")
    files = {f"`{path.stem}`": path for path in sorted(ROOT.glob("samples/*.toml"))}
    for count in (3, 30):
        files[f"{count} chambers"] = path = folder / f"{count}.toml"
        path.write_text("[[chamber]]".join([head, *(chambers * 5)[:count]]), "utf-8")
    for name, path in files.items():
        yield name, command("-m", "drawgen", "build", path, "-o", folder / path.stem, runs=2)


def show(head: str, commands: dict[str, tuple[float, float]]) -> None:
    baseline = next(iter(commands.values()))[0]
    print(f"\n| {head} | Seconds | × baseline | MB |\n|---|---|---|---|")
    for name, (seconds, megabytes) in commands.items():
        print(f"| {name} | {seconds:.2f} | {seconds / baseline:.2f} | {megabytes:.0f} |")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        commands = {
            "`import CoolProp`, the baseline": command("-c", "import CoolProp"),
            "`build` of the sample": command("-m", "drawgen", "build", SAMPLE, "-o", folder),
            "`build` at 300 kW": command(
                "-m", "drawgen", "build", SAMPLE, "-o", folder, "--set", "cycle.capacity=300 kW"
            ),
            "`calc` of the sample": command("-m", "drawgen", "calc", SAMPLE),
            "`--help`": command("-m", "drawgen", "--help"),
        }
        show("Command", commands)
        show("Build of", dict(builds(Path(folder))))
        show("100 pages with 400 formulas", dict(notes(Path(folder))))
        audited = list(audits(Path(folder)))
    print("\n| Audit of | Seconds | × a bare read |\n|---|---|---|")
    for name, seconds, bare in audited:
        print(f"| {name} | {seconds:.3f} | {seconds / bare:.1f} |")
    print("\n| Tubes in a section | Seconds for the assembly sheet |\n|---|---|")
    face = {"air.velocity": "", "coil.tubes_per_row": 100, "coil.length": "3 m"}
    deep = {**face, "cycle.capacity": "80 kW", "coil.margin": "100 %"}
    for overrides in ({"cycle.capacity": "2 kW"}, {}, deep):
        tubes, seconds = assembly_sheet(dict(overrides))
        print(f"| {tubes} | {seconds:.2f} |")


if __name__ == "__main__":
    main()
