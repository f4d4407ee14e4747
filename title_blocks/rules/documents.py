"""The sheets of a set gathered into documents, and the rules for their designations and numbers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from title_blocks.blocks import Block
from title_blocks.captions import bare
from title_blocks.findings import FileReport, Finding, in_cell
from title_blocks.profiles import Profile


@dataclass(frozen=True, eq=False)
class Sheet:
    report: FileReport
    index: int

    @property
    def block(self) -> Block:
        return self.report.blocks[self.index]

    @property
    def designation(self) -> str:
        return self.block["designation"]

    @property
    def paged(self) -> bool:
        """A PDF or a Word file is whole and in order. DXF sheets come in no order, and may be only some of a set."""
        return self.report.kind != ".dxf"

    @property
    def unframed_before(self) -> int:
        before = self.report.blocks[self.index - 1].page if self.index else 0
        return max(self.block.page - before - 1, 0) if self.paged else 0

    @property
    def unframed_after(self) -> int:
        after = self.report.blocks[self.index + 1 : self.index + 2]
        return max((after[0].page - 1 if after else self.report.pages) - self.block.page, 0) if self.paged else 0


Document = list[Sheet]
Verdict = tuple[Sheet, Finding]


def documents_of(reports: Sequence[FileReport]) -> list[Document]:
    """`reports` are the files of one kind in one folder."""
    pieces: list[Document] = []
    for report in reports:
        own: list[Document] = []
        for sheet in (Sheet(report, index) for index in range(len(report.blocks))):
            if own and sheet.paged and _continues(own[-1], sheet):
                own[-1].append(sheet)
            else:
                own.append([sheet])
        pieces += own
    joined: dict[str, list[Document]] = {}
    for piece in sorted(pieces, key=lambda piece: (piece[0].block.form == "2a", piece[0].block.number)):
        same = joined.setdefault(bare(piece[0].designation), [])
        if same and _follows(same[-1][-1], piece[0]):
            same[-1] += piece
        else:
            same.append(piece)
    places = {id(report): place for place, report in enumerate(reports)}
    found = (document for same in joined.values() for document in same)
    return sorted(found, key=lambda document: (places[id(document[0].report)], document[0].index))


def _continues(document: Document, sheet: Sheet) -> bool:
    block, last = sheet.block, document[-1].block
    if block.form == "2a":
        return True
    if bare(sheet.designation) == bare(document[0].designation):
        return block.number > last.number > 0
    # A note may have form 2 at the head of each chapter.
    return block.form == document[0].block.form == "2" and block.number == last.number + 1 > 1


def _follows(last: Sheet, sheet: Sheet) -> bool:
    if sheet.paged and sheet.report is last.report:
        return False
    return sheet.block.number > last.block.number > 0 or (sheet.block.form == "2a" and not sheet.paged)


def check(documents: list[Document], profile: Profile) -> Iterator[Verdict]:
    yield from _designations(documents)
    across: list[Sheet] = []
    for document in documents:
        if profile.sheet_numbering == "set" and document[0].block.form in ("1", "3"):
            across += document
        else:
            yield from _numbers([[sheet] for sheet in document], hint=profile.sheet_numbering != "set")
    if across:
        one_file = across[0].paged and all(sheet.report is across[0].report for sheet in across)
        across.sort(key=lambda sheet: (0 if one_file else sheet.block.number, str(sheet.report.path), sheet.index))
        papers = groupby(across, key=lambda s: (id(s.report), s.block.page, 0 if s.paged else s.block.number))
        yield from _numbers([list(sheets) for _, sheets in papers], hint=False)


def _designations(documents: list[Document]) -> Iterator[Verdict]:
    seen: dict[str, Sheet] = {}
    unfinished = [
        document[0]
        for document in documents
        if document[0].block.form != "2a"
        and document[0].block["sheets"] not in ("", str(document[-1].block.number or 1))
    ]
    for document in documents:
        first = document[0]
        if first.designation and (other := seen.setdefault(bare(first.designation), first)) is not first:
            en, uk = (f"{other.report.path.name}, {page} {other.block.page}" for page in ("p.", "с."))
            yield (
                first,
                in_cell(
                    "duplicate-designation",
                    first.block,
                    "designation",
                    f"one of its own: this is used in {en}",
                    f"власне позначення: це вже вжито у {uk}",
                ),
            )
        start = (
            unfinished[0]
            if first.block.form == "2a" and first.block.number > 1 and not first.unframed_before and unfinished
            else first
        )
        for sheet in document:
            if sheet.designation and start.designation and bare(sheet.designation) != bare(start.designation):
                yield (
                    sheet,
                    in_cell(
                        "designation-mismatch",
                        sheet.block,
                        "designation",
                        f'"{start.designation}", as on the first sheet',
                        f"«{start.designation}», як на першому аркуші",
                    ),
                )


def _numbers(papers: list[list[Sheet]], *, hint: bool) -> Iterator[Verdict]:
    """Each of `papers` holds the blocks that share one sheet of paper.

    Unframed pages, such as a title page, may be counted or not. One slip gives one finding.
    """
    first = papers[0][0]
    sure = first.paged and first.report.counted
    expected, slip = 0, 0
    start = first.block.number
    if (
        first.paged
        and first.block.form == "2"
        and start > first.unframed_before + 1
        and papers[1:]
        and papers[1][0].block.number == start + 1
    ):
        en, uk = "1, unless the first sheets are in another file", "1, якщо перші аркуші не в іншому файлі"
        yield first, in_cell("sheet-sequence", first.block, "sheet", en, uk, certain=False)
        expected = start - 1 - first.unframed_before
    for paper in papers:
        skipped, number = paper[0].unframed_before, paper[0].block.number
        expected = number if expected < number <= expected + skipped else expected + skipped + 1
        for sheet in paper:
            block = sheet.block
            may_be_blank = len(papers) == 1 or block.form == "2a"  # the latter is another rule's
            if block.number in (expected, expected + slip) or (may_be_blank and not block["sheet"]):
                continue
            slip = block.number - expected if block.number else 0
            en = uk = str(expected)
            if hint and len(papers) == 1 and block.form == "1":
                en += ' (if drawings are numbered through the set, use a profile with sheet_numbering = "set")'
                uk += ' (якщо креслення нумерують наскрізно, візьміть профіль із sheet_numbering = "set")'
            yield (
                sheet,
                in_cell(
                    "sheet-sequence",
                    block,
                    "sheet",
                    en,
                    uk,
                    certain=sure or (not first.paged and block.number < expected),
                ),
            )
    after = papers[-1][-1].unframed_after
    heads = [sheet for paper in papers for sheet in paper if sheet.block["sheets"]]
    for head, following in zip(heads, [*heads[1:], None], strict=False):
        claimed = head.block["sheets"]
        chapter = (following.block.number if following else expected + 1) - head.block.number
        allowed = [expected, expected + after, *([chapter] if len(heads) > 1 and head.block.form == "2" else [])]
        if claimed not in map(str, allowed):
            fewer = not claimed.isdecimal() or len(claimed) > 6 or int(claimed) < expected
            yield (
                head,
                in_cell(
                    "sheet-count",
                    head.block,
                    "sheets",
                    str(expected),
                    str(expected),
                    certain=sure or (fewer and not first.paged),
                ),
            )
