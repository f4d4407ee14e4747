"""The audit: find the files, inspect each, then judge each folder's as a set."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain
from pathlib import Path, PurePath

from title_blocks import limits
from title_blocks.findings import FileReport
from title_blocks.inspection import inspect, reader, refused
from title_blocks.isolation import isolated
from title_blocks.profiles import Profile
from title_blocks.readers.page import over_limit
from title_blocks.rules import documents, sets
from title_blocks.sources import SourceFile, sources
from title_blocks.wording import Wording

_CRASHED = Wording(
    "so damaged, or so large when expanded, that its reader stopped",
    "настільки пошкоджений або великий після розпакування, що читання обірвалося",
)


def audit(
    paths: Iterable[Path],
    profile: Profile,
    *,
    workers: int = 0,
    likenesses: bool = False,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> list[FileReport]:
    """With `workers`, files are read in that many processes, and one that crashes or hangs its reader is a finding."""
    files = sources(paths)
    done: dict[int, FileReport] = {}
    for index, report in _inspected(files, profile, workers, likenesses=likenesses):
        done[index] = report
        progress(len(done), len(files))
    return as_sets([done[index] for index in range(len(files))], profile)


def _inspected(
    files: Sequence[SourceFile], profile: Profile, workers: int, *, likenesses: bool
) -> Iterator[tuple[int, FileReport]]:
    job = partial(inspect, profile=profile, likenesses=likenesses)
    if not workers:
        yield from enumerate(map(job, files))
        return
    for suffix in {file.path.suffix for file in files if not file.refusal}:
        reader(suffix)
    order = sorted(range(len(files)), key=lambda index: -files[index].size)  # so that no large file is left for last
    for place, result in isolated(job, [files[index] for index in order], workers, limits.SECONDS):
        if isinstance(result, TimeoutError | ChildProcessError):
            late = over_limit(limits.SECONDS, "seconds for one file", "секунд на один файл").wording
            result = refused(files[order[place]], late if isinstance(result, TimeoutError) else _CRASHED, profile)
        yield order[place], result


def as_sets(reports: list[FileReport], profile: Profile) -> list[FileReport]:
    """The reports of single files, with what is found across them.

    A folder is a set. Its PDF, DXF and Word files are counted apart, since they are often copies of each other.
    """
    folders: dict[PurePath, dict[str, list[FileReport]]] = {}
    for report in reports:
        folders.setdefault(report.path.parent, {}).setdefault(report.kind, []).append(report)
    everything = sets.first_sheets(_sheets(reports))
    for kinds in folders.values():
        sheets = _sheets(chain(*kinds.values()))
        verdicts = [documents.check(documents.documents_of(files), profile) for files in kinds.values()]
        for sheet, finding in chain(*verdicts, sets.surnames(sheets), sets.specifications(sheets, everything.keys())):
            sheet.report.add(finding, profile, sheet.index)
    for report in reports:
        report.findings.sort(key=lambda finding: (finding.page or 0, finding.block or 0))
    return reports


def _sheets(reports: Iterable[FileReport]) -> list[documents.Sheet]:
    return [documents.Sheet(report, index) for report in reports for index in range(len(report.blocks))]
