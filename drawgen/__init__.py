"""Size refrigeration equipment, write its drawings and note, and audit or fill anyone's title blocks.

The names in `__all__` are the whole public interface. Every module is internal.
"""

from collections.abc import Iterable, Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from calc.messages import InputError, Language, Message

__all__ = ["InputError", "audit", "batch", "build", "calculate", "frame", "optimize", "sheet", "stamp", "write_note"]

_Path = str | PathLike[str]


def calculate(project: _Path, overrides: Mapping[str, object] | None = None) -> dict[str, Any]:
    """Size the equipment of a project file. Returns what `drawgen calc --json` prints."""
    from drawgen import calculation
    from drawgen.project import read_project
    from drawgen.results import results

    read = read_project(Path(project), (overrides or {}).items(), documents=False)
    done = calculation.calculate(read)
    return results(read.kind, done.sheet, done.design.assembly, done.sheet.checks, "en")


def build(
    project: _Path,
    output: _Path,
    overrides: Mapping[str, object] | None = None,
    *,
    force: bool = False,
    slides: bool = False,
) -> dict[str, Any]:
    """Write all the documents of a project file into a folder. Returns the contents of `results.json`."""
    from drawgen import building
    from drawgen.project import read_project

    read = read_project(Path(project), (overrides or {}).items())
    return building.build(read, Path(output), "en", force=force, slides=slides).results


def batch(
    project: _Path,
    table: _Path,
    output: _Path,
    *,
    documents: bool = True,
    slides: bool = False,
    force: bool = False,
    workers: int = 0,
) -> list[dict[str, Any]]:
    """Build a project for each row of a table. With `workers`, rows are built in that many processes.

    Returns each one's `row`, `variant` (its folder), `status`, `messages`, main `values` and `skipped`.
    """
    from drawgen.batching.whole import run_batch

    outcomes = run_batch(
        Path(project), Path(table), Path(output), "en", documents=documents, slides=slides, force=force, workers=workers
    )
    return [{name: value for name, value in vars(outcome).items() if name != "shown"} for outcome in outcomes]


def optimize(
    project: _Path,
    output: _Path | None = None,
    *,
    objective: Literal["mass", "price", "yearly"] | None = None,
    vary: Mapping[str, Sequence[object]] | None = None,
    top: int = 5,
    force: bool = False,
    **economy: float,
) -> dict[str, Any]:
    """Find the best design, and write it to `output` if given. Returns what `drawgen optimize --json` prints.

    `economy` may set `tariff`, `hours`, `years` and `insulation_price`.
    """
    from drawgen.optimizing import optimum, report
    from drawgen.optimizing.trials import Economy

    found = optimum.search(Path(project), objective, Economy(**economy), vary or {})
    files = (
        optimum.write_winner(Path(project), found, Path(output), "en", force=force) if output and found.ranked else []
    )
    return report.as_data(found, files, top, "en")


def write_note(
    source: _Path, output: _Path, overrides: Mapping[str, object] | None = None, *, force: bool = False
) -> dict[str, Any]:
    """Set a Markdown file as a framed PDF or DOCX. Returns the `files` written, and `warnings`."""
    from drawgen import noting

    path = Path(output)
    return _done([path], noting.write_note(Path(source), path, (overrides or {}).items(), force=force))


def audit(
    paths: _Path | Iterable[_Path],
    *,
    profile: _Path = "eskd",
    report: _Path | None = None,
    language: Language = "en",
    workers: int = 0,
) -> dict[str, Any]:
    """Check the title blocks of files, folders and zip archives. Returns what `drawgen audit --format json` prints.

    `report` is also written, as .txt, .json, .html or .xlsx. With `workers`, files are read in that many processes.
    """
    from drawgen.checking import check_and_report
    from title_blocks.reports.data import as_data

    output = None if report is None else Path(report)
    return as_data(check_and_report(_listed(paths), str(profile), output, None, language, workers=workers), language)


def stamp(
    paths: _Path | Iterable[_Path],
    output: _Path,
    fields: Mapping[str, object] | None = None,
    *,
    renumber: str | None = None,
    force: bool = False,
) -> dict[str, Any]:
    """Set fields or renumber sheets in copies of DXF files. Returns the `files` written, and `warnings`."""
    from drawgen.blocks.restamping import write_stamped

    return _done(*write_stamped(_listed(paths), Path(output), fields or {}, renumber=renumber, force=force))


def frame(
    source: _Path,
    output: _Path,
    fields: Mapping[str, object] | None = None,
    *,
    from_page: int = 1,
    to_page: int | None = None,
    offset: int = 0,
    form: str = "2",
    shrink: bool = False,
    profile: _Path = "eskd",
    force: bool = False,
) -> dict[str, Any]:
    """Put frames and title blocks on a copy of a PDF. Returns the `files` written, and `warnings`."""
    from drawgen.blocks.overlay import Framing, write_framed

    framing, path = Framing(from_page, to_page, offset, form, shrink), Path(output)
    return _done([path], write_framed(Path(source), path, fields or {}, framing, profile=str(profile), force=force))


def sheet(
    output: _Path,
    fields: Mapping[str, object] | None = None,
    *,
    size: str = "A4",
    form: str = "1",
    portrait: bool = False,
    plain_text: bool = False,
    profile: _Path = "eskd",
    force: bool = False,
) -> dict[str, Any]:
    """Write a blank DXF or PDF sheet with a filled title block. Returns the `files` written, and `warnings`."""
    from drawgen.blocks.blank import write_sheet

    path = Path(output)
    warnings = write_sheet(
        path,
        fields or {},
        size=size,
        form=form,
        portrait=portrait,
        profile=str(profile),
        attributes=not plain_text,
        force=force,
    )
    return _done([path], warnings)


def _listed(paths: _Path | Iterable[_Path]) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | PathLike) else [Path(path) for path in paths]


def _done(files: Iterable[Path], warnings: Iterable[Message]) -> dict[str, Any]:
    return {"files": [str(file) for file in files], "warnings": [warning.en for warning in warnings]}
