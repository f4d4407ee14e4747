"""What the reports say alike."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from title_blocks.findings import FileReport, Finding
from title_blocks.wording import Wording

LEVELS = {"error": Wording("error", "помилка"), "warning": Wording("warning", "увага")}


def printable(text: object) -> str:
    """Text from an audited file, or its name, must not steer a terminal or break a format."""
    return "".join(character if character.isprintable() else " " for character in str(text))


def ranges(pages: Iterable[int]) -> str:
    runs = groupby(enumerate(sorted(set(pages))), key=lambda pair: pair[1] - pair[0])
    spans = ([page for _, page in run] for _, run in runs)
    return ", ".join(str(span[0]) if len(span) == 1 else f"{span[0]}–{span[-1]}" for span in spans)


def gist(finding: Finding) -> object:
    """A frame that wanders by a millimetre from page to page is still one fault."""
    measured = finding.rule in ("frame-geometry", "block-geometry")
    return (finding.rule, finding.subject, finding.expected) if measured else (finding.rule, finding.wording)


def gathered(findings: Iterable[Finding]) -> list[tuple[Finding, str]]:
    """Each distinct finding with its pages: a slip in a note's footer is one slip."""
    same: dict[object, list[Finding]] = {}
    for finding in findings:
        same.setdefault(gist(finding), []).append(finding)
    return [(group[0], ranges(f.page for f in group if f.page)) for group in same.values()]


def totals(reports: Sequence[FileReport]) -> Wording:
    levels = [finding.level for report in reports for finding, _ in gathered(report.findings)]
    counts = len(reports), sum(len(report.blocks) for report in reports), len(levels)
    total = Wording(
        "Files: {}, title blocks: {}, findings: {}".format(*counts),
        "Файлів: {}, основних написів: {}, зауважень: {}".format(*counts),
    )
    errors = levels.count("error")
    return Wording(f"{total.en} (errors: {errors})", f"{total.uk} (помилок: {errors})") if levels else total
