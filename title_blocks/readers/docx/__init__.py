"""A Word file as the pages that it prints: each with its own header and footer, and its page fields filled."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from title_blocks.captions import captions_in
from title_blocks.readers.docx.flow import Flow
from title_blocks.readers.docx.package import Package, child, children, is_on, number, text
from title_blocks.readers.docx.pagination import Pagination, sections_of
from title_blocks.readers.docx.paragraphs import LIVE, Styles
from title_blocks.readers.docx.sections import Section
from title_blocks.readers.docx.sketch import Sketch
from title_blocks.readers.page import Page


def read(content: bytes) -> Iterator[Page]:
    package = Package(content)
    styles = Styles(package.by_kind("styles"))
    pagination, margins = Pagination(package.body, styles), _Margins(package, styles)
    leaves = pagination.leaves
    stated = child(package.part("docProps/app.xml"), "Pages")
    counted = (stated is not None and stated.text == str(len(leaves))) or not (
        pagination.marked or pagination.estimated
    )
    lengths = Counter(leaf.section for leaf in leaves)
    printed, previous = 0, None
    for position, leaf in enumerate(leaves, 1):
        section, first = leaf.section, leaf.section is not previous
        printed = int(number(child(section.properties, "pgNumType"), "start", printed + 1)) if first else printed + 1
        sketch = section.border()
        corner = complex(section.left, -section.top)
        sketch.add(Sketch(floating=leaf.body.floating), corner)
        for part in ("header", "footer"):
            sketch.add(margins.printed(section, part, first=first, even=printed % 2 == 0))
        # The body's heights are estimates, so it is set aside from a block that it might seem to run into.
        framed = any(
            kind in ("change", "document") for run in sketch.settled().runs for kind, *_ in captions_in(run.text)
        )
        sketch.add(replace(leaf.body, floating=[]), corner + 3 * section.width * framed)
        fields = {"PAGE": printed, "NUMPAGES": len(leaves), "SECTIONPAGES": lengths[section]}
        yield _WordPage(position, section, sketch, fields, counted=counted)
        previous = section


class _Margins:
    """Headers and footers. A section that names none of a kind keeps that of the section before."""

    def __init__(self, package: Package, styles: Styles) -> None:
        self._package, self._styles = package, styles
        self._alternate = is_on(child(package.by_kind("settings"), "evenAndOddHeaders"))
        self._named: dict[Section, dict[tuple[str, str], str]] = {}
        self._drawn: dict[tuple[Section, str], Sketch] = {}
        named: dict[tuple[str, str], str] = {}
        for section, _ in sections_of(package.body):
            own = () if section.properties is None else children(section.properties)
            named = self._named[section] = named | {(name, text(item, "type")): text(item, "id") for name, item in own}

    def printed(self, section: Section, part: str, *, first: bool, even: bool) -> Sketch:
        title_page = first and is_on(child(section.properties, "titlePg"))
        kind = "first" if title_page else "even" if even and self._alternate else "default"
        identifier = self._named[section].get((f"{part}Reference", kind), "")
        if (section, identifier) not in self._drawn:
            sketch = self._drawn[section, identifier] = Sketch()
            if (content := self._package.by_id(identifier)) is not None:
                inner = Flow(self._styles, section).inner(content, section.text_width)
                top = section.header if part == "header" else section.height - section.footer - inner.height
                sketch.add(inner, complex(section.left, -top))
                sketch.settled()
        return self._drawn[section, identifier]


class _WordPage(Page):
    def __init__(
        self, position: int, section: Section, sketch: Sketch, fields: dict[str, int], *, counted: bool
    ) -> None:
        def value(live: re.Match[str]) -> str:
            return str(fields[live[1]] + int(live[2] or 0))

        super().__init__(
            position,
            paper=(0, -section.height, section.width, 0),
            placed_exactly=False,
            counted=counted,
            all_runs=[
                run._replace(text=LIVE.sub(value, run.text)) if LIVE.search(run.text) else run for run in sketch.runs
            ],
            all_lines=[(start.real, start.imag, end.real, end.imag) for start, end in sketch.lines],
            all_pictures=[(a.real, min(a.imag, b.imag), b.real, max(a.imag, b.imag)) for a, b in sketch.pictures],
        )
