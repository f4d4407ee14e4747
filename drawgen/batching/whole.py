"""A whole batch: read the table, work its variants, and write their summary."""

from collections.abc import Callable
from pathlib import Path
from pkgutil import resolve_name

from calc.messages import Language
from drawgen.batching.running import Job, Outcome, run
from drawgen.batching.summary import summary_files
from drawgen.batching.variants import read_variants
from drawgen.kinds import KINDS
from drawgen.output import writing_to
from drawgen.project import kind_of
from drawgen.reading import read_toml


def run_batch(
    project: Path,
    table: Path,
    output: Path,
    language: Language,
    *,
    documents: bool,
    slides: bool,
    force: bool,
    workers: int,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> list[Outcome]:
    data = read_toml(project)
    kind = kind_of(data)
    variants = read_variants(table, kind)
    for name in (
        KINDS[kind].designer,
        *(["drawgen.building:build", "drawgen.documents:Documents"] if documents else []),
    ):
        resolve_name(name)  # forked workers then start with it loaded
    outcomes = run(Job(data, project.parent, output, language, documents, slides, force), variants, workers, progress)
    with writing_to(output) as folder:
        folder.stage(summary_files(variants, outcomes, KINDS[kind].headlines, language))
        folder.commit(force=force)
    return outcomes
