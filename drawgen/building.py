"""A whole build: calculate, draw, set the note, audit our own files and put them in place."""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calc.messages import Language, Message
from calc.worksheet import Check, Worksheet
from drawgen.calculation import Calculation, calculate
from drawgen.drafting.gathering import for_gathering
from drawgen.drafting.layout import Deferred, Plan, lay_out
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Sheet
from drawgen.issuing import issue
from drawgen.output import writing_to
from drawgen.project import Project
from drawgen.remembering import Recall, afresh
from drawgen.results import results
from drawgen.stamping import Stamp, stamp_for
from drawgen.workers import Chore, Mapper, on_all_cores, one_by_one

if TYPE_CHECKING:
    from drawgen.documents import Documents
    from title_blocks.findings import FileReport

STAGES = _CALCULATING, _DRAWING, _WRITING, _AUDITING = (
    Message("Calculating", "Розрахунок"),
    Message("Drawing the sheets", "Креслення"),
    Message("Setting the note and writing the files", "Пояснювальна записка і запис файлів"),
    Message("Auditing the files", "Перевірка файлів"),
)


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
    recall: Recall = afresh,
) -> Built:
    mapper: Mapper = on_all_cores if parallel else one_by_one
    assert project.document
    stamp = stamp_for(project.document, project.folder)
    progress(_CALCULATING)
    calculation = calculate(project)

    @cache
    def documents() -> "Documents":
        from drawgen.documents import Documents  # the writers load while the sheets are being drawn

        return Documents(project, calculation, stamp, recall)

    progress(_DRAWING)
    sheets = draw_set(project, calculation, stamp, mapper, documents, recall)
    progress(_WRITING)
    files, checks, reports = documents().written(sheets, mapper, slides=slides)
    progress(_AUDITING)
    checks += _audit_checks(reports, stamp)
    with writing_to(folder) as output:
        output.stage(files)
        summary = results(
            project.kind, calculation.sheet, calculation.design.assembly, [*calculation.sheet.checks, *checks], language
        )
        summary["sheets"] = [
            {
                "file": name,
                "role": sheet.identity.role,
                "size": sheet.paper.name,
                "designation": sheet.identity.designation,
            }
            for name, sheet in zip((name for name in files if name.endswith(".dxf")), sheets, strict=True)
        ]
        output.stage({"results.json": (json.dumps(summary, ensure_ascii=False, indent=1) + "\n").encode()})
        left_over = output.commit(force=force)
    return Built(calculation.sheet, summary, [folder / name for name in (*files, "results.json")], left_over)


def draw_set(
    project: Project,
    calculation: Calculation,
    stamp: Stamp,
    mapper: Mapper = one_by_one,
    meanwhile: Chore = lambda: None,
    recall: Recall = afresh,
) -> list[Sheet]:
    register = Register(stamp.document.designation, stamp.document.title, calculation.design.assembly)
    gather = stamp.profile.gather_parts if project.drawings.gather_parts is None else project.drawings.gather_parts

    def drawn(drawing: Plan | Deferred) -> Sheet:
        if callable(drawing):
            return drawing()
        plan = for_gathering(drawing) if gather else drawing
        if plan.identity.role != "part":
            return lay_out(plan)
        unnamed = replace(plan, identity=replace(plan.identity, designation=""))
        return replace(recall(unnamed, partial(lay_out, plan)), identity=plan.identity)

    drawings = calculation.design.drawings(register)
    # The large ones go first, so that none is left to finish alone.
    order = sorted(range(len(drawings)), key=lambda index: _is_small(drawings[index]))
    done = dict(zip(order, mapper(drawn, [drawings[index] for index in order], meanwhile), strict=True))
    return issue([done[index] for index in sorted(done)], register, stamp, gather=gather)


def _is_small(drawing: Plan | Deferred) -> bool:
    return isinstance(drawing, Plan) and drawing.formats[0] != "A1"


def _audit_checks(reports: "list[FileReport]", stamp: Stamp) -> Iterator[Check]:
    """One check for each distinct finding: a fault of the designation would otherwise repeat on every sheet."""
    from title_blocks.auditing import as_sets

    distinct: dict[tuple[str, str | None], Check] = {}
    for report in as_sets(reports, stamp.profile):
        name = report.path.as_posix()
        for found in report.findings:
            message = Message(f"{name}: {found.wording.en}", f"{name}: {found.wording.uk}")
            distinct.setdefault((found.rule, found.field), Check(f"audit.{found.rule}", found.level, False, message))
    yield from distinct.values() or [
        Check("audit", "error", True, Message("The audit found nothing", "Нормоконтроль зауважень не має"))
    ]
