"""The report as a workbook: a register of documents, and the list of findings."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from title_blocks.findings import FileReport, cell_name
from title_blocks.reports.common import LEVELS, gathered, ranges
from title_blocks.reports.workbook import Page, workbook
from title_blocks.rules.catalogue import RULES
from title_blocks.rules.documents import documents_of
from title_blocks.rules.geometry import format_name
from title_blocks.wording import Wording

Row = tuple[str, list[str | int]]  # its worst level, and its cells

_FILE, _PAGES = (Wording("File", "Файл"), 34), (Wording("Pages", "Сторінки"), 11)
_CELLS = {
    "designation": 28,
    "title": 38,
    "sheets": 10,
    "scale": 11,
    "mass": 9,
    "material": 26,
    "litera": 9,
    "organisation": 26,
    "developed_name": 18,
    "checked_name": 18,
    "norm_control_name": 18,
    "approved_name": 18,
}
_DOCUMENT_COLUMNS = [
    _FILE,
    _PAGES,
    (Wording("Errors", "Помилок"), 11),
    (Wording("Warnings", "Застережень"), 14),
    (Wording("Form", "Форма"), 9),
    (Wording("Format", "Формат"), 10),
    *((cell_name(cell), width) for cell, width in _CELLS.items()),
]
_FINDING_COLUMNS = [
    _FILE,
    _PAGES,
    (Wording("Level", "Рівень"), 10),
    (Wording("Rule", "Правило"), 23),
    (Wording("Where", "Де"), 24),
    (Wording("Found", "Виявлено"), 46),
    (Wording("Expected", "Очікується"), 46),
    (Wording("Standard", "Стандарт"), 14),
]


def written(reports: Sequence[FileReport], language: str) -> bytes:
    pages = (
        (Wording("Documents", "Документи"), _DOCUMENT_COLUMNS, _documents(reports)),
        (Wording("Findings", "Зауваження"), _FINDING_COLUMNS, _findings(reports, language)),
    )
    return workbook(
        Page(name.text(language), [(head.text(language), width) for head, width in columns], rows)
        for name, columns, rows in pages
    )


def _documents(reports: Sequence[FileReport]) -> Iterator[Row]:
    for report in reports:
        by_block = {
            index: list(found)
            for index, found in groupby(
                sorted(report.findings, key=lambda f: -1 if f.block is None else f.block), key=lambda f: f.block
            )
        }
        for place, document in enumerate(documents_of([report]) or [[]]):
            indices = [*([] if place else [None]), *(sheet.index for sheet in document)]
            levels = [finding.level for finding, _ in gathered(f for index in indices for f in by_block.get(index, ()))]
            cells: list[str | int] = [
                str(report.path),
                ranges(sheet.block.page for sheet in document),
                levels.count("error"),
                levels.count("warning"),
            ]
            if document:
                first = document[0].block
                cells += [first.form, format_name(first.shape), *(first[cell] for cell in _CELLS)]
            yield min(levels, default=""), cells


def _findings(reports: Sequence[FileReport], language: str) -> Iterator[Row]:
    for report in reports:
        for finding, pages in gathered(report.findings):
            texts = finding.subject, finding.found, finding.expected or Wording("", ""), RULES[finding.rule].standard
            level = LEVELS[finding.level].text(language)
            yield (
                finding.level,
                [str(report.path), pages, level, finding.rule, *(text.text(language) for text in texts)],
            )
