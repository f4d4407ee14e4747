"""The report for a terminal: one line to each finding."""

from collections.abc import Sequence

from title_blocks.findings import FileReport
from title_blocks.reports.common import LEVELS, gathered, printable, totals
from title_blocks.rules.catalogue import RULES


def written(reports: Sequence[FileReport], language: str) -> bytes:
    lines = []
    for report in reports:
        for finding, pages in gathered(report.findings):
            place = f", {'с.' if language == 'uk' else 'p.'} {pages}" if pages else ""
            standard = RULES[finding.rule].standard.text(language)
            lines.append(
                f"{report.path}{place}: {LEVELS[finding.level].text(language)} [{finding.rule}]: "
                f"{finding.wording.text(language)}{f' ({standard})' if standard else ''}"
            )
    return "".join(printable(line) + "\n" for line in (*lines, totals(reports).text(language))).encode()
