"""The report as one HTML page that needs no other file and runs no script."""

from collections.abc import Iterator, Sequence
from html import escape
from importlib.resources import files

from title_blocks.findings import FileReport, Finding
from title_blocks.reports.common import LEVELS, gathered, gist, printable, ranges, totals
from title_blocks.reports.picture import picture
from title_blocks.rules.catalogue import RULES
from title_blocks.wording import Wording

_TITLE = Wording("Audit of title blocks", "Нормоконтроль основних написів")
_HEADS = (
    Wording("File", "Файл"),
    Wording("Blocks", "Написів"),
    Wording("Errors", "Помилок"),
    Wording("Warnings", "Застережень"),
)
_PAGE, _FORM = Wording("Page", "Сторінка"), Wording("form", "форма")
_CLEAN = Wording("No findings", "Зауважень немає")
_ALIKE = Wording("Continuation sheets with nothing new: pages", "Наступні аркуші без нових зауважень: сторінки")
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"


def _text(text: object) -> str:
    return escape(printable(text))


def written(reports: Sequence[FileReport], language: str) -> bytes:
    title = _TITLE.text(language)
    parts = [
        f'<!DOCTYPE html>\n<html lang="{language}"><head><meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{title}</title><style>{files('title_blocks').joinpath('data/report.css').read_text('utf-8')}</style>",
        f"</head><body><h1>{title}</h1><p>{totals(reports).text(language)}</p>",
        *_summary(reports, language),
        *(part for number, report in enumerate(reports) for part in _file(number, report, language)),
        "</body></html>\n",
    ]
    return "\n".join(parts).encode()


def _summary(reports: Sequence[FileReport], language: str) -> Iterator[str]:
    yield "<table><tr>" + "".join(f"<th>{head.text(language)}</th>" for head in _HEADS) + "</tr>"
    for number, report in enumerate(reports):
        levels = [finding.level for finding, _ in gathered(report.findings)]
        counts = "".join(f'<td class="{level}">{levels.count(level) or ""}</td>' for level in ("error", "warning"))
        yield f'<tr><td><a href="#file{number}">{_text(report.path)}</a></td><td>{len(report.blocks)}</td>{counts}</tr>'
    yield "</table>"


def _item(finding: Finding, pages: str, language: str) -> str:
    place = f"{_PAGE.text(language)} {pages}" if pages else ""
    notes = " · ".join(filter(None, (place, finding.rule, RULES[finding.rule].standard.text(language))))
    level = f'<b class="{finding.level}">{LEVELS[finding.level].text(language).capitalize()}.</b>'
    return f"<li>{level} {_text(finding.wording.text(language))}<small>{notes}</small></li>"


def _file(number: int, report: FileReport, language: str) -> Iterator[str]:
    yield f'<h2 id="file{number}">{_text(report.path)}</h2>'
    by_block: dict[int | None, list[Finding]] = {}
    for finding in report.findings:
        by_block.setdefault(finding.block, []).append(finding)
    if general := gathered(by_block.get(None, ())):
        yield "<ul>" + "".join(_item(finding, pages, language) for finding, pages in general) + "</ul>"
    seen: set[object] = set()
    folded: list[int] = []
    for index, block in enumerate(report.blocks):
        findings = by_block.get(index, [])
        if block.form == "2a" and index and report.blocks[index - 1].form == "2a" and set(map(gist, findings)) <= seen:
            folded.append(index)
            continue
        yield from _folded(report, folded, by_block, language)
        folded = []
        seen.update(map(gist, findings))
        yield _block(report, index, findings, language)
    yield from _folded(report, folded, by_block, language)


def _folded(
    report: FileReport, indices: list[int], by_block: dict[int | None, list[Finding]], language: str
) -> Iterator[str]:
    if indices:
        pages = ranges(report.blocks[index].page for index in indices)
        yield f"<details><summary>{_ALIKE.text(language)} {pages}</summary>"
        yield from (_block(report, index, by_block.get(index, []), language) for index in indices)
        yield "</details>"


def _block(report: FileReport, index: int, findings: list[Finding], language: str) -> str:
    block = report.blocks[index]
    heading = (
        f"{printable(block.layout) or f'{_PAGE.text(language)} {block.page}'}, {_FORM.text(language)} {block.form}"
    )
    items = "".join(_item(finding, "", language) for finding in findings)
    listed = f"<ol>{items}</ol>" if items else f'<p class="clean">{_CLEAN.text(language)}</p>'
    return f"<article><h3>{escape(heading)}</h3>{picture(block, findings, heading)}{listed}</article>"
