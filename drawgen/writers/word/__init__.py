"""The note as a Word file, made of real styles, fields, lists and equations."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import count

from drawgen.note.model import Block, Heading, Note
from drawgen.note.setting.boxes import WIDTH
from drawgen.note.setting.pager import LEFT, PAPER, TOP, floor
from drawgen.writers.word import styles
from drawgen.writers.word.body import Body, Element
from drawgen.writers.word.frames import header
from drawgen.writers.word.markup import Para, root, tag, twips, wrapped
from drawgen.writers.word.package import Package

_EDGE = 6.0  # from the paper's edge to the header and to the footer


@dataclass(frozen=True)
class Paging:
    """What fields show until Word updates them."""

    pages: int
    contents: Sequence[tuple[Heading, int]]
    values: Callable[[Heading | None], Mapping[str, str]]  # of the title block that opens a chapter


def note_docx(note: Note, paging: Paging, title: str, author: str) -> bytes:
    package = Package()
    body, margins = Body(package, paging.pages, paging.contents), _Margins(package, paging)
    sections = [(note.forms, margins.bare())] if note.forms else []
    for blocks in _chapters(note.blocks) if note.chapter_blocks else [note.blocks]:
        named = blocks[0] if note.chapter_blocks and isinstance(blocks[0], Heading) else None
        sections.append((tuple(blocks), margins.with_blocks(named)))
    written: list[Element] = []
    for index, (blocks, properties) in enumerate(sections):
        elements = _apart(element for block in blocks for element in body.elements(block))
        last = elements[-1]
        assert isinstance(last, Para)
        if index < len(sections) - 1:
            last.properties.append(properties)
        else:
            elements.append(properties)
        written += elements
    stop = "." * any(isinstance(block, Heading) and block.number.endswith(".") for block in note.blocks)
    package.add("styles", styles.styles())
    package.add("numbering", styles.numbering(stop, body.lists))
    package.add("settings", styles.settings())
    package.add("footnotes", body.text.footnotes())
    return package.file(root("w:document", wrapped("w:body", *map(str, written))), title, author)


def _chapters(blocks: Iterable[Block]) -> list[Sequence[Block]]:
    chapters: list[list[Block]] = []
    for block in blocks:
        if not chapters or (isinstance(block, Heading) and block.level == 1):
            chapters.append([])
        chapters[-1].append(block)
    return [*chapters]


def _apart(elements: Iterable[Element]) -> list[Element]:
    """Word joins tables that touch, and a section must end in a paragraph."""
    done: list[Element] = []
    for element in elements:
        if isinstance(element, str) and done and isinstance(done[-1], str):
            done.append(Para("Spacer"))
        done.append(element)
    return done if done and isinstance(done[-1], Para) else [*done, Para("Spacer")]


class _Margins:
    def __init__(self, package: Package, paging: Paging) -> None:
        self._package, self._paging, self._numbers = package, paging, count()
        self._usual = ""

    def _header(self, form: str | None, chapter: Heading | None = None) -> str:
        return self._package.add("header", header(form, self._paging.values(chapter), next(self._numbers)))

    def _footer(self, height: float) -> str:
        """An empty one, which keeps the text clear of form 2."""
        line = Para("Footer", "", [tag("spacing", line=max(twips(height), 20), lineRule="exact")])
        return self._package.add("footer", root("w:ftr", str(line)))

    def bare(self) -> str:
        return _section({("header", "default"): self._header(None)}, floor(None))

    def with_blocks(self, chapter: Heading | None) -> str:
        """A later section keeps the first one's other header and its footers."""
        parts = {("header", "first"): self._header("2", chapter)}
        if not self._usual:
            self._usual = parts["header", "default"] = self._header("2a")
            parts |= {("footer", "first"): self._footer(floor("2") - _EDGE), ("footer", "default"): self._footer(0)}
        return _section(parts, floor("2a"))


def _section(parts: Mapping[tuple[str, str], str], bottom: float) -> str:
    sides = {
        "top": PAPER.height - TOP,
        "right": PAPER.width - LEFT - WIDTH,
        "bottom": bottom,
        "left": LEFT,
        "header": _EDGE,
        "footer": _EDGE,
        "gutter": 0,
    }
    return wrapped(
        "w:sectPr",
        *(f'<w:{part}Reference w:type="{kind}" r:id="{key}"/>' for (part, kind), key in parts.items()),
        tag("pgSz", w=twips(PAPER.width), h=twips(PAPER.height)),
        tag("pgMar", **{side: twips(length) for side, length in sides.items()}),
        tag("titlePg") * (("header", "first") in parts),
    )
