"""Working every variant, each apart from the rest, and remembering those that are finished."""

import gc
import json
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Any, Literal

from calc.messages import InputError, Language, Message
from calc.printing import shown
from drawgen.access import digest, watching
from drawgen.batching.variants import Variant
from drawgen.calculation import calculate
from drawgen.kinds import KINDS
from drawgen.output import MANIFEST
from drawgen.project import project_from
from drawgen.remembering import Memory
from drawgen.results import results
from drawgen.saving import save
from title_blocks.isolation import isolated

_RECORD = ".drawgen-variant.json"
_SECONDS = 900
_LOST = Message("its worker stopped, or took over 15 minutes", "обробка обірвалася або тривала понад 15 хвилин")

Status = Literal["done", "warning", "error", "refused"]


@dataclass(frozen=True)
class Job:
    """What all variants share. `data` is the project file, read."""

    data: dict[str, Any]
    source: Path  # the project's folder
    output: Path
    language: Language
    documents: bool
    slides: bool
    force: bool


@dataclass(frozen=True)
class Outcome:
    row: int
    variant: str
    status: Status
    messages: list[str]
    values: dict[str, float] = field(default_factory=dict)  # the headlines, in SI
    shown: dict[str, tuple[float, str, str]] = field(default_factory=dict)  # as the note prints them, with both units
    skipped: bool = False


def _fingerprint(job: Job, variant: Variant) -> str:
    asked = version("drawgen"), job.data, variant.overrides, job.language, job.slides, str(job.source.resolve())
    return digest(json.dumps(asked, default=str, sort_keys=True).encode())


def _finished(job: Job, variant: Variant) -> Outcome | None:
    """If its inputs are as they were, and its files are all there."""
    folder = job.output / variant.folder
    with suppress(OSError, ValueError, KeyError, TypeError):
        record = json.loads((folder / _RECORD).read_text("utf-8"))
        if (
            record["fingerprint"] == _fingerprint(job, variant)
            and all(digest(Path(name).read_bytes()) == was for name, was in record["read"].items())
            and record["manifest"] == digest(manifest := (folder / MANIFEST).read_bytes())
            and all((folder / name).is_file() for name in json.loads(manifest))
        ):
            return Outcome(**{**record["outcome"], "row": variant.row, "skipped": True})
    return None


def _work(job: Job, memory: Memory, variant: Variant) -> Outcome:
    folder = job.output / variant.folder
    try:
        with watching() as watch:
            project = project_from(job.data, job.source, variant.overrides.items(), documents=job.documents)
            if job.documents:
                from drawgen.building import build

                built = build(project, folder, job.language, force=job.force, slides=job.slides, recall=memory)
                sheet, summary = built.sheet, built.results
            else:
                done = calculate(project)
                sheet, summary = (
                    done.sheet,
                    results(project.kind, done.sheet, done.design.assembly, done.sheet.checks, job.language),
                )
        failed, names = [check for check in summary["checks"] if not check["passed"]], KINDS[project.kind].headlines
        outcome = Outcome(
            variant.row,
            variant.folder,
            min((check["level"] for check in failed), default="done"),
            [check["message"] for check in failed],
            {name: summary["values"][name] for name in names},
            {name: (shown(sheet[name]).value, sheet[name].unit.english, sheet[name].unit.label) for name in names},
        )
        if job.documents:
            manifest = digest((folder / MANIFEST).read_bytes())
            record = {
                "fingerprint": _fingerprint(job, variant),
                "read": watch.digests,
                "manifest": manifest,
                "outcome": asdict(outcome),
            }
            save({folder / _RECORD: json.dumps(record).encode()}, force=True)
    except InputError as error:
        return _refused(job, variant, error)
    return outcome


def _tidily(work: Callable[[Variant], Outcome], variant: Variant) -> Outcome:
    """For a worker's own process: garbage is sought once a variant is done, when little else is alive."""
    if gc.isenabled():
        gc.disable()
        gc.freeze()
    outcome = work(variant)
    gc.collect(0)
    return outcome


def _refused(job: Job, variant: Variant, error: InputError) -> Outcome:
    return Outcome(variant.row, variant.folder, "refused", error.text(job.language).split("\n"))


def run(job: Job, variants: Sequence[Variant], workers: int, progress: Callable[[int, int], None]) -> list[Outcome]:
    outcomes: dict[int, Outcome] = {}
    for variant in variants:
        if variant.fault:
            outcomes[variant.row] = _refused(job, variant, InputError(variant.fault))
        elif job.documents and not job.force and (finished := _finished(job, variant)):
            outcomes[variant.row] = finished
    for outcome in _worked(job, [variant for variant in variants if variant.row not in outcomes], workers):
        outcomes[outcome.row] = outcome
        progress(len(outcomes), len(variants))
    return [outcomes[variant.row] for variant in variants]


def _worked(job: Job, waiting: Sequence[Variant], workers: int) -> Iterator[Outcome]:
    work = partial(_work, job, Memory())  # each worker fills its own
    if not workers:
        yield from map(work, waiting)
        return
    for index, outcome in isolated(partial(_tidily, work), waiting, workers, _SECONDS):
        yield (
            Outcome(waiting[index].row, waiting[index].folder, "refused", [_LOST.text(job.language)])
            if isinstance(outcome, TimeoutError | ChildProcessError)
            else outcome
        )
