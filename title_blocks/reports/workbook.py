"""Tables as a workbook, in which text is never a formula."""

import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.properties import PageSetupProperties

from title_blocks.reports.common import printable

_FILLS = {"error": "FBE3E1", "warning": "FFF4D6"}
_LONGEST_CELL = 32_767


@dataclass(frozen=True)
class Page:
    name: str
    columns: Sequence[tuple[str, int]]  # each one's head and width
    rows: Iterable[tuple[str, Sequence[str | float]]]  # each one's level, if any, and its cells


def workbook(pages: Iterable[Page]) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    for page in pages:
        _add(book, page)
    book.properties.creator = "drawgen"
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def _add(book: Workbook, page: Page) -> None:
    sheet = book.create_sheet(page.name)
    wrapped = Alignment(wrap_text=True, vertical="top")
    for column, (head, width) in enumerate(page.columns, 1):
        cell = sheet.cell(1, column, head)
        cell.font, cell.alignment = Font(bold=True), wrapped
        sheet.column_dimensions[get_column_letter(column)].width = width
    for row, (level, values) in enumerate(page.rows, 2):
        for column, value in enumerate(values, 1):
            cell = sheet.cell(
                row, column, printable(value)[:_LONGEST_CELL] or None if isinstance(value, str) else value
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
