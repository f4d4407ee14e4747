"""Setting a whole note: its forms, its front with the contents, and its body."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from drawgen.note.model import Block, Contents, Heading, Note, PageCount, Paragraph
from drawgen.note.setting.boxes import WIDTH, Link, glyphs, overlaid
from drawgen.note.setting.pager import Page, Pager
from drawgen.note.setting.paragraphs import Line, set_lines
from drawgen.note.setting.strip import Strip, line_strip
from drawgen.note.setting.strips import strips

CONTENTS_DEPTH, CONTENTS_STEP = 3, 5.0


def set_pages(note: Note) -> list[Page]:
    """The front quotes page numbers, so it is set again until its own length stands."""
    forms = Pager(None, None, None).paged([s for block in note.forms for s in strips(block)]) if note.forms else []
    opening = "2" if note.chapter_blocks else "2a"
    end = max((index + 1 for index, block in enumerate(note.blocks) if isinstance(block, Contents)), default=0)
    while end < len(note.blocks) and _counts_pages(note.blocks[end:]):
        end = next((i for i in range(end + 1, len(note.blocks)) if _opens_chapter(note.blocks[i])), len(note.blocks))
    rest = [strip for block in note.blocks[end:] for strip in strips(block)]
    body = Pager("2a" if end else "2", "2a", opening).paged(rest) if rest or not end else []
    front: list[Page] = []
    for _ in range(4 if end else 0):
        before = len(forms) + len(front)
        front = Pager("2", "2a", opening).paged(list(_front(note.blocks[:end], body, before)))
        if len(forms) + len(front) == before:
            break
    return [*forms, *front, *body]


def _opens_chapter(block: Block) -> bool:
    return isinstance(block, Heading) and block.level == 1


def _counts_pages(blocks: Sequence[Block]) -> bool:
    return any(isinstance(block, Paragraph) and PageCount() in block.content for block in blocks[:3])


def _front(blocks: Sequence[Block], body: Sequence[Page], before: int) -> Iterator[Strip]:
    for block in blocks:
        if isinstance(block, Contents):
            yield from _contents(body, before)
        elif isinstance(block, Paragraph):
            count = str(before + len(body))
            yield from strips(replace(block, content=tuple(count if p == PageCount() else p for p in block.content)))
        else:
            yield from strips(block)


def listed(pages: Sequence[Page], before: int = 0) -> Iterator[tuple[Heading, int]]:
    """The headings that the contents give, each with its page."""
    for number, page in enumerate(pages, before + 1):
        yield from ((h, number) for h, _ in page.headings if h.level <= CONTENTS_DEPTH and h.kind != "front")


def _contents(body: Sequence[Page], before: int) -> Iterator[Strip]:
    stop = glyphs(".").width
    for heading, number in listed(body, before):
        indent = CONTENTS_STEP * (heading.level - 1)
        *lines, (last, _) = set_lines(heading.text, WIDTH - 14, "left", first=indent, rest=indent + CONTENTS_STEP)
        figure, dots = glyphs(str(number)), glyphs("." * int((WIDTH - 11 - last.width) / stop))
        line = overlaid(WIDTH, (0, 0, last), (WIDTH - 10 - dots.width, 0, dots), (WIDTH - figure.width, 0, figure))
        yield from (line_strip(Line(above, ()))._replace(keeps_next=True) for above, _ in lines)
        yield line_strip(Line(line._replace(contents=(*line.contents, (0, 0, Link(heading.label, WIDTH)))), ()))
