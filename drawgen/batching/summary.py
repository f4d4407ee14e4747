"""The batch's summary, which is the teacher's answer key: as a workbook and as CSV."""

import csv
import io
import re
from collections.abc import Mapping, Sequence

from calc.messages import Language, Message
from drawgen.batching.running import Outcome
from drawgen.batching.variants import Variant
from title_blocks.reports.common import printable
from title_blocks.reports.workbook import Page, workbook

STATUSES = {
    "done": Message("done", "готово"),
    "warning": Message("warning", "застереження"),
    "error": Message("check failed", "перевірку не пройдено"),
    "refused": Message("refused", "відхилено"),
}
_HEAD = (Message("Row", "Рядок"), Message("Variant", "Варіант"), Message("Status", "Стан"))
_SIGNED_AMOUNT = re.compile(r"[-+]\d+([.,]\d+)?( ?[°%\w/]*)")

Cell = str | float


def summary_files(
    variants: Sequence[Variant], outcomes: Sequence[Outcome], headlines: Mapping[str, Message], language: Language
) -> dict[str, bytes]:
    keys = list(dict.fromkeys(key for variant in variants for key in variant.overrides))
    units = next((outcome.shown for outcome in outcomes if outcome.shown), {})
    results = [
        ", ".join(filter(None, (headlines[name].text(language), both[language == "uk"])))
        for name, (_, *both) in units.items()
    ]
    head = [
        *(word.text(language) for word in _HEAD),
        *keys,
        *results,
        Message("Messages", "Повідомлення").text(language),
    ]
    rows: list[list[Cell]] = [
        [
            outcome.row,
            outcome.variant,
            STATUSES[outcome.status].text(language),
            *(_typed(variant.overrides.get(key, "")) for key in keys),
            *(outcome.shown[name][0] if outcome.shown else "" for name in units),
            "; ".join(outcome.messages),
        ]
        for variant, outcome in zip(variants, outcomes, strict=True)
    ]
    levels = [{"refused": "error", "done": ""}.get(outcome.status, outcome.status) for outcome in outcomes]
    columns = list(zip(head, [8, *[17] * (len(head) - 2), 90], strict=True))
    page = Page(Message("Variants", "Варіанти").text(language), columns, zip(levels, rows, strict=True))
    return {"summary.xlsx": workbook([page]), "summary.csv": _csv([list(head), *rows], language)}


def _typed(value: object) -> str:
    return "; ".join(map(str, value)) if isinstance(value, list) else str(value)


def _csv(rows: list[list[Cell]], language: Language) -> bytes:
    """As a spreadsheet in that language reads it. Text that it would take for a formula opens with an apostrophe."""

    def written(cell: Cell) -> str:
        if not isinstance(cell, str):
            return f"{cell:.10g}".replace(".", "," if language == "uk" else ".")
        text = printable(cell).strip()
        return "'" * (text[:1] in tuple("=+-@") and not _SIGNED_AMOUNT.fullmatch(text)) + text

    buffer = io.StringIO()
    csv.writer(buffer, delimiter=";" if language == "uk" else ",").writerows([map(written, row) for row in rows])
    return buffer.getvalue().encode("utf-8-sig")
