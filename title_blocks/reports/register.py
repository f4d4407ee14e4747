"""The report as a workbook: a register of documents, and the list of findings."""

import io
from collections.abc import Iterator, Sequence
from itertools import groupby

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.properties import PageSetupProperties

from title_blocks.findings import FileReport, cell_name
from title_blocks.reports.common import LEVELS, gathered, printable, ranges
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
_FILLS = {"error": "FBE3E1", "warning": "FFF4D6"}
_LONGEST_CELL = 32_767


def written(reports: Sequence[FileReport], language: str) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    _add(book, Wording("Documents", "Документи"), _DOCUMENT_COLUMNS, _documents(reports), language)
    _add(book, Wording("Findings", "Зауваження"), _FINDING_COLUMNS, _findings(reports, language), language)
    book.properties.creator = "drawgen"
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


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


def _add(book: Workbook, name: Wording, columns: list[tuple[Wording, int]], rows: Iterator[Row], language: str) -> None:
    sheet = book.create_sheet(name.text(language))
    wrapped = Alignment(wrap_text=True, vertical="top")
    for column, (head, width) in enumerate(columns, 1):
        cell = sheet.cell(1, column, head.text(language))
        cell.font, cell.alignment = Font(bold=True), wrapped
        sheet.column_dimensions[get_column_letter(column)].width = width
    for row, (level, values) in enumerate(rows, 2):
        for column, value in enumerate(values, 1):
            cell = sheet.cell(
                row, column, value if isinstance(value, int) else printable(value)[:_LONGEST_CELL] or None
            )
            cell.alignment = wrapped
            if isinstance(value, str) and value:
                # Never a formula, and still text after the cell is edited.
                cell.data_type, cell.number_format = "s", "@"
            if level and column <= 4:
                cell.fill = PatternFill("solid", fgColor=_FILLS[level])
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = sheet.dimensions
    sheet.page_setup.orientation, sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = "landscape", 9, 0
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
