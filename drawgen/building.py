"""A whole build: calculate, draw, set the note, audit our own files and put them in place."""

import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from calc.messages import Language, Message
from calc.worksheet import Check, Worksheet
from drawgen.calculation import Calculation, calculate
from drawgen.drafting.gathering import for_gathering
from drawgen.drafting.layout import Deferred, Plan, lay_out
from drawgen.drafting.lint import lint
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Sheet
from drawgen.issuing import issue
from drawgen.kinds import KINDS
from drawgen.note.composing import Worked, compose
from drawgen.note.manuscript import read_manuscript
from drawgen.note.worked import worked_chapters
from drawgen.noting import NoteFiles
from drawgen.output import writing_to
from drawgen.project import Project
from drawgen.results import results
from drawgen.stamping import Stamp, stamp_for
from drawgen.workers import Mapper, on_all_cores, one_by_one, worker_count
from drawgen.writers.dxf import sheet_dxf
from drawgen.writers.sheets_pdf import sheets_pdf
from title_blocks.auditing import audit


@dataclass(frozen=True)
class Built:
    sheet: Worksheet
    results: dict[str, Any]
    files: list[Path]
    left_over: list[Path]


def build(
    project: Project,
    folder: Path,
    language: Language,
    *,
    force: bool,
    progress: Callable[[Message], None] = lambda _: None,
    slides: bool = False,
    parallel: bool = False,
) -> Built:
    mapper: Mapper = on_all_cores if parallel else one_by_one
    workers = worker_count() if parallel and worker_count() > 1 else 0
    assert project.document
    stamp = stamp_for(project.document, project.folder)
    document, settings = stamp.document, project.drawings
    progress(Message("Calculating", "Розрахунок"))
    calculation = calculate(project)
    manuscript = read_manuscript(project.note, project.folder, calculation.sheet)
    progress(Message("Drawing the sheets", "Креслення"))
    sheets = draw_set(project, calculation, stamp, mapper)
    names = [f"drawings/{number:02d}-{sheet.identity.stem}.dxf" for number, sheet in enumerate(sheets, 1)]
    progress(Message("Setting the note and writing the files", "Пояснювальна записка і запис файлів"))
    worked = Worked(worked_chapters(calculation.sheet, calculation.design.figures()), sheets)
    composed = compose(manuscript, stamp, project.thesis, project.note, worked)
    note = NoteFiles(composed.note, stamp)
    writers: dict[str, Callable[[], bytes]] = {
        "note.pdf": note.pdf,
        "note.docx": note.docx,
        "drawings.pdf": partial(sheets_pdf, sheets, document.title, document.developed),
    }
    warnings = [Check("note", "warning", False, warning) for warning in composed.warnings]
    if slides:
        from drawgen.slides.deck import deck_of
        from drawgen.writers.slides import slides_pptx

        deck, left_out = deck_of(composed, calculation.sheet, KINDS[project.kind].headlines, sheets, len(note.pages))
        writers["slides.pptx"] = partial(slides_pptx, deck, document.title, document.developed)
        warnings += [Check("slides", "warning", False, warning) for warning in left_out]
    for name, sheet in zip(names, sheets, strict=True):
        writers[name] = partial(
            sheet_dxf, sheet, settings.font, attributes=settings.attributes, live_dimensions=settings.live_dimensions
        )
    files = dict(zip(writers, mapper(lambda write: write(), list(writers.values())), strict=True))
    progress(Message("Auditing the files", "Перевірка файлів"))
    with writing_to(folder) as output:
        output.stage(files)
        checks = [
            *calculation.sheet.checks,
            *warnings,
            *_lint_checks(names, sheets),
            *_audit_checks(output.staged, stamp, workers),
        ]
        summary = results(project.kind, calculation.sheet, calculation.design.assembly, checks, language)
        summary["sheets"] = [
            {
                "file": name,
                "role": sheet.identity.role,
                "size": sheet.paper.name,
                "designation": sheet.identity.designation,
            }
            for name, sheet in zip(names, sheets, strict=True)
        ]
        output.stage({"results.json": (json.dumps(summary, ensure_ascii=False, indent=1) + "\n").encode()})
        left_over = output.commit(force=force)
    return Built(calculation.sheet, summary, [folder / name for name in (*files, "results.json")], left_over)


def draw_set(project: Project, calculation: Calculation, stamp: Stamp, mapper: Mapper = one_by_one) -> list[Sheet]:
    register = Register(stamp.document.designation, stamp.document.title, calculation.design.assembly)
    gather = stamp.profile.gather_parts if project.drawings.gather_parts is None else project.drawings.gather_parts

    def drawn(drawing: Plan | Sheet | Deferred) -> Sheet:
        if callable(drawing):
            return drawing()
        return lay_out(for_gathering(drawing) if gather else drawing) if isinstance(drawing, Plan) else drawing

    return issue(mapper(drawn, calculation.design.drawings(register)), register, stamp, gather=gather)


def _lint_checks(names: Sequence[str], sheets: Sequence[Sheet]) -> Iterator[Check]:
    blemishes = [
        (name, blemish)
        for name, sheet in zip(names, sheets, strict=True)
        for own in [inset for inset, _ in sheet.insets] or [sheet]
        for blemish in lint(own)
    ]
    for name, blemish in blemishes:
        yield Check(
            f"lint.{blemish.rule}",
            "warning",
            False,
            Message(f"{name}: {blemish.message.en}", f"{name}: {blemish.message.uk}"),
        )
    if not blemishes:
        yield Check(
            "lint", "warning", True, Message("The sheet lint found nothing", "Перевірка аркушів зауважень не має")
        )


def _audit_checks(folder: Path, stamp: Stamp, workers: int) -> Iterator[Check]:
    """One check for each distinct finding: a fault of the designation would otherwise repeat on every sheet."""
    distinct: dict[tuple[str, str | None], Check] = {}
    for report in audit([folder], stamp.profile, workers=workers):
        name = report.path.relative_to(folder).as_posix()
        for found in report.findings:
            message = Message(f"{name}: {found.wording.en}", f"{name}: {found.wording.uk}")
            distinct.setdefault((found.rule, found.field), Check(f"audit.{found.rule}", found.level, False, message))
    yield from distinct.values() or [
        Check("audit", "error", True, Message("The audit found nothing", "Нормоконтроль зауважень не має"))
    ]
