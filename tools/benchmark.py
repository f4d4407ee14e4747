"""Time each kind of work beside its baseline, and print the table of docs/development.md.

Usage: python tools/benchmark.py      (with the "benchmark" extra, on Linux; the best of a few runs of each)
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
import timeit
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path

from long_note import long_note

ROOT = Path(__file__).parent.parent
SAMPLE = ROOT / "samples/ammonia-condenser.toml"
RUNS = 5


Timing = tuple[float, float]  # seconds, and the peak megabytes of the largest process


def once(*arguments: object, one_core: bool = False) -> Timing:
    start = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, *map(str, arguments)],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        preexec_fn=(lambda: os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])) if one_core else None,
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{arguments} failed")
    return time.perf_counter() - start, usage.ru_maxrss / 1e3


def ours(*arguments: object) -> tuple[object, ...]:
    return "-m", "drawgen", *arguments


def compare(
    name: str, work: Sequence[object], against: str, baseline: Sequence[object], *, times: int = 1, runs: int = RUNS
) -> None:
    """The two take turns, so that a busy spell of the machine falls on both. The baseline counts `times` over."""
    pairs = [(once(*work), once(*baseline)) for _ in range(runs)]
    row(name, min(own for own, _ in pairs), against, times * min(other for _, other in pairs)[0])


def row(name: str, timing: Timing, against: str, base: float) -> None:
    seconds, megabytes = timing
    print(f"| {name} | {seconds:.2f} | {megabytes:.0f} | {against} | {base:.2f} | {seconds / base:.2f} |", flush=True)


def middle_pair(work: Callable[[], object], baseline: Callable[[], object]) -> tuple[float, float]:
    """Work this short is at the mercy of the machine, so of many turns the one with the median ratio counts."""
    pairs = [(timeit.timeit(work, number=1), timeit.timeit(baseline, number=1)) for _ in range(21)]
    return sorted(pairs, key=lambda pair: pair[0] / pair[1])[len(pairs) // 2]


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
        yield f"100 PDF pages of {label}", *middle_pair(partial(drawgen.audit, path), partial(text_of, path))
    path = built / "drawings/01-assembly.dxf"
    yield "the assembly's DXF", *middle_pair(partial(drawgen.audit, path), partial(ezdxf.readfile, path))


def notes(folder: Path) -> None:
    for chapters in (10, 100):
        for suffix, text in zip(("md", "typ"), long_note(chapters), strict=True):
            (folder / f"{chapters}.{suffix}").write_text(text, "utf-8")
    compiled = "import sys, typst; typst.compile(sys.argv[1], output=sys.argv[2], font_paths=[sys.argv[3]])"
    typst = "-c", compiled, folder / "10.typ", folder / "typst.pdf", ROOT / "drawgen/fonts"
    short, long = (ours("note", folder / f"{count}.md", "-o", folder / f"{count}.pdf") for count in (10, 100))
    compare("`note`, 100 pages with 400 formulas", short, "Typst", typst)
    compare("`note`, ten times the pages", long, "the above", short, runs=2)


def batch_beside_singles(
    name: str, folder: Path, variants: list[dict[str, str]], *, turns: int = 3, one_core: bool = False
) -> Timing:
    """In a turn the single builds run half before the batch and half after it. The median ratio counts."""

    def singly(some: list[dict[str, str]]) -> float:
        settings = ([f"--set={key}={value}" for key, value in each.items()] for each in some)
        return sum(
            once(*ours("build", SAMPLE, "-o", folder / "variant", *own), one_core=one_core)[0] for own in settings
        )

    timed = [(singly(variants[::2]), batch(folder, variants), singly(variants[1::2])) for _ in range(turns)]
    before, together, after = sorted(timed, key=lambda turn: turn[1][0] / (turn[0] + turn[2]))[turns // 2]
    row(name, together, "the same built singly" + ", on one core" * one_core, before + after)
    return together


def batch(folder: Path, variants: list[dict[str, str]]) -> Timing:
    rows = [list(variants[0]), *(list(each.values()) for each in variants)]
    (table := folder / "variants.csv").write_text("\n".join(map(";".join, rows)), "utf-8")
    return once(*ours("batch", SAMPLE, table, "-o", folder / "batch", "--force"))


def many(folder: Path, single: Sequence[object]) -> None:
    capacities = [{"cycle.capacity": f"{8 + 0.5 * step} kW"} for step in range(30)]
    mixed = [
        {
            "cycle.capacity": capacities[step * 7 % 30]["cycle.capacity"],
            "cycle.evaporating": f"{-5 - step % 7} °C",
            "cycle.condensing": f"{39 + step % 5} °C",
            "document.designation": f"ДП ХМ41.{step + 1:03}.000",
        }
        for step in range(30)
    ]
    thirty = batch_beside_singles("`batch` of 30, from 8 to 22.5 kW", folder, capacities)
    row("`batch` of 90", batch(folder, capacities * 3), "the batch of 30", thirty[0])
    batch_beside_singles("`batch` of 30, each with its own cycle and designation", folder, mixed, turns=1)
    batch_beside_singles("the same", folder, mixed, turns=1, one_core=True)
    search = ours("optimize", SAMPLE, "-o", folder / "best.toml", "--force")
    compare("`optimize`, 26 040 coils", search, "two builds", single, times=2)


def growth(folder: Path) -> None:
    head, *chambers = (ROOT / "samples/distribution-store.toml").read_text("utf-8").split("[[chamber]]")
    stores, audited = [], []
    for count in (3, 30):
        (path := folder / f"{count}.toml").write_text("[[chamber]]".join([head, *(chambers * 5)[:count]]), "utf-8")
        stores.append(ours("build", path, "-o", folder / path.stem))
    for count in (1, 10):
        for copy in range(count):
            shutil.copytree(folder / "built", folder / f"sets-{count}/{copy}")
        audited.append(ours("audit", folder / f"sets-{count}"))
    compare("`build`, 30 chambers", stores[1], "3 chambers", stores[0], runs=2)
    compare("`audit`, ten sets of files", audited[1], "one set", audited[0], runs=2)


def main() -> None:
    print("| Work | Seconds | MB | Baseline | Seconds | Ratio |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        folder, coolprop = Path(name), ("-c", "import CoolProp")
        single = ours("build", SAMPLE, "-o", folder / "built")
        compare("`build`, the ammonia condenser", single, "`import CoolProp`", coolprop, runs=15)
        compare("`calc`, the same", ours("calc", SAMPLE), "`import CoolProp`", coolprop, runs=15)
        notes(folder)
        many(folder, single)
        growth(folder)
        for path in (path for path in sorted(ROOT.glob("samples/*.toml")) if path != SAMPLE):
            compare(
                f"`build`, `{path.stem}`",
                ours("build", path, "-o", folder / path.stem),
                "the condenser",
                single,
                runs=2,
            )
        for label, seconds, bare in audits(folder / "built"):
            print(f"| auditing {label} | {seconds:.2f} | | a bare read | {bare:.2f} | {seconds / bare:.2f} |")


if __name__ == "__main__":
    main()
