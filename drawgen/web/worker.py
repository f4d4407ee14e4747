"""One long job, in a process of its own. It reads its order, and writes a line of JSON for each event."""

import json
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from calc.messages import InputError, Language, Message
from drawgen import terminal
from drawgen.access import watching
from drawgen.web.replies import faults_of, outcome


def _say(**event: object) -> None:
    print(json.dumps(event), flush=True)


def _build(order: dict[str, Any], source: Path, output: Path, language: Language) -> dict[str, Any]:
    import pypdfium2

    from drawgen.building import STAGES, build
    from drawgen.project import project_from

    def progress(stage: Message) -> None:
        _say(stage=stage.text(language), done=STAGES.index(stage), total=len(STAGES))

    project = project_from(order["data"], source)
    terminal.load_coolprop_quickly()
    built = build(project, output, language, force=False, progress=progress, slides=order["slides"], parallel=True)
    pages = len(pypdfium2.PdfDocument(output / "note.pdf"))
    return outcome(project.kind, built.sheet, built.results, language) | {
        "sheets": built.results["sheets"],
        "pages": pages,
    }


def _audit(order: dict[str, Any], source: Path, output: Path, language: Language) -> dict[str, Any]:
    from drawgen.checking import check_and_report
    from drawgen.saving import save
    from title_blocks.isolation import cores
    from title_blocks.reports import written
    from title_blocks.reports.common import totals

    def progress(done: int, total: int) -> None:
        _say(done=done, total=total)

    files = sorted(Path().iterdir())  # by their own names, since the job runs in their folder
    reports = check_and_report(
        files, order["profile"], output / "audit.html", None, language, workers=cores(), progress=progress
    )
    save({output / f"audit.{form}": written(reports, form, language) for form in ("xlsx", "json")}, force=True)
    return {"totals": totals(reports).text(language)}


def _frame(order: dict[str, Any], source: Path, output: Path, language: Language) -> dict[str, Any]:
    from drawgen.blocks.overlay import Framing, write_framed
    from drawgen.writers.raster import page_png

    framing, framed = Framing(**order["framing"]), output / "framed.pdf"
    warnings = write_framed(
        next(source.iterdir()), framed, order["fields"], framing, profile=order["profile"], force=False
    )
    (output / "preview.png").write_bytes(page_png(framed.read_bytes(), framing.first_page - 1, 1400)[0])
    return {"warnings": [warning.text(language) for warning in warnings]}


_TASKS: dict[str, Callable[..., dict[str, Any]]] = {"build": _build, "audit": _audit, "frame": _frame}


def main() -> None:
    terminal.tune_process()
    order, source = json.load(sys.stdin), Path.cwd()
    try:
        with watching(source if order["task"] == "build" else None):
            _say(result=_TASKS[order["task"]](order, source, Path(order["output"]), order["language"]))
    except InputError as error:
        _say(faults=faults_of(error.faults, order["language"], source))


if __name__ == "__main__":
    main()
    terminal.leave(0)
