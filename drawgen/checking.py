"""An audit as the user asks for it: with a profile by name, and a report in a file."""

from collections.abc import Callable, Iterable
from pathlib import Path

from calc.messages import Language, refusal
from drawgen.saving import save
from title_blocks.auditing import audit
from title_blocks.findings import FileReport
from title_blocks.profiles import load_profile
from title_blocks.reports import SUFFIXES, written
from title_blocks.wording import BlockError


def check_and_report(
    paths: Iterable[Path],
    profile: str,
    output: Path | None,
    form: str | None,
    language: Language,
    *,
    workers: int = 0,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> list[FileReport]:
    suffix = output.suffix.lower() if output else ""
    form = form or {".json": "json", ".html": "html", ".xlsx": "xlsx"}.get(suffix, "text")
    if output and output.exists() and suffix not in (".txt", ".json", SUFFIXES[form]):
        raise refusal(
            str(output),
            "already exists, and a report replaces only a .txt or .json file, or one of its own format",
            "уже існує, а звіт заміняє лише файл .txt, .json або свого формату",
        )
    try:
        reports = audit(paths, load_profile(profile), workers=workers, likenesses=form == "html", progress=progress)
    except BlockError as error:
        raise refusal(error.subject, error.wording.en, error.wording.uk) from None
    if output:
        save({output: written(reports, form, language)}, force=True)
    return reports
