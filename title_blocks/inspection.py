"""One file read, and judged by the rules that need no other file."""

from collections.abc import Iterable
from dataclasses import replace
from importlib import import_module
from types import ModuleType

from title_blocks.findings import FileReport, Finding
from title_blocks.locating.reading import read_block
from title_blocks.locating.search import search
from title_blocks.profiles import Profile
from title_blocks.readers.page import EVERYWHERE, Page, UnreadableError, damaged
from title_blocks.rules import designations, geometry, values
from title_blocks.sources import PICTURES, SourceFile
from title_blocks.wording import Wording

_MANY_STROKES = 500  # a DXF with no text and fewer lines than this has no lettering of any kind
_FILE, _PAGE = Wording("File", "Файл"), Wording("Page", "Сторінка")
_SCAN = Wording(
    "a scan or a picture, which has no text to check. Export it from the program that made it",
    "скан або рисунок, у якому немає тексту для перевірки. Експортуйте з програми, в якій його створено",
)
_EXPLODED = Wording(
    "its lettering is drawn as lines, so nothing in it was checked. Export it with real text, in a TrueType font",
    "написи накреслено лініями, тому нічого не перевірено. Експортуйте зі справжнім текстом, шрифтом TrueType",
)
_NO_TEXT = Wording(
    "holds no text: it is blank, or its lettering is drawn as lines",
    "не містить тексту: порожній, або написи накреслено лініями",
)


def reader(suffix: str) -> ModuleType:
    """Imported when needed: an audit of PDF files does not wait for ezdxf."""
    return import_module(f"title_blocks.readers{suffix.lower()}")


def refused(source: SourceFile, reason: Wording, profile: Profile) -> FileReport:
    report = FileReport(source.path)
    # A picture beside the documents is more often a figure than a sheet.
    report.add(Finding("unreadable", _FILE, reason, certain=report.kind not in PICTURES), profile)
    return report


def inspect(source: SourceFile, profile: Profile, *, likenesses: bool = False) -> FileReport:
    report = FileReport(source.path)
    try:
        content = source.content()
        _read(reader(report.kind).read(content), report, profile, likenesses=likenesses)
    except UnreadableError as error:
        return refused(source, error.wording, profile)
    except Exception as error:  # the libraries meet a damaged file with errors of many kinds
        return refused(source, damaged(error).wording, profile)
    for index, block in enumerate(report.blocks):
        for rules in (values, designations, geometry):
            for finding in rules.check(block, profile):
                report.add(finding, profile, index)
    return report


def _read(pages: Iterable[Page], report: FileReport, profile: Profile, *, likenesses: bool) -> None:
    unread: list[Finding] = []
    scans: list[int] = []
    lettered = False
    strokes = 0
    for page in pages:
        found = search(page)
        lettered = lettered or page.has_text()
        if not lettered:
            strokes += _MANY_STROKES if page.paper else len(page.lines(EVERYWHERE))
        if page.paper is None:  # a DXF's spaces are numbered as they give blocks
            page.number = report.pages + 1
        if found or page.paper:
            report.pages, report.counted = page.number, page.counted
        report.blocks += [read_block(block, likeness=likenesses) for block in found if block.lettered]
        if not all(block.lettered for block in found):
            unread.append(Finding("unreadable", Wording("Title block", "Основний напис"), _EXPLODED, page=page.number))
        elif not found and _is_scan(page):
            scans.append(page.number)
    scan = Finding("unreadable", _PAGE, _SCAN, certain=not report.blocks)
    unread += [replace(scan, page=number) for number in scans]
    if not (report.blocks or unread):
        none = Finding(
            "no-title-block",
            _FILE,
            Wording("no title block", "основного напису немає"),
            Wording("form 1, 2, 2a or 3", "форма 1, 2, 2а або 3"),
        )
        unread.append(none if lettered or strokes < _MANY_STROKES else Finding("unreadable", _FILE, _NO_TEXT))
    for finding in unread:
        report.add(finding, profile)


def _is_scan(page: Page) -> bool:
    """A picture that fills the page, or lies in the corner where the block would be."""
    if not (pictures := page.pictures()):
        return False
    if page.paper is None:
        return not page.has_text()
    left, bottom, right, top = page.paper
    width, height = right - left, top - bottom
    return any(
        (x1 - x0) * (y1 - y0)
        > (0.75 if page.has_text() else 0.3) * width * height * (1 if page.placed_exactly else 2.5)
        or (
            page.placed_exactly
            and x1 > right - 0.04 * width
            and y0 < bottom + 0.04 * height
            and x1 - x0 > min(150, 0.6 * width)
        )
        for x0, y0, x1, y1 in pictures
    )
