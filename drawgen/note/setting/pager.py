"""Filling pages with strips, with floating figures, tables that go on, and footnotes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from drawgen.note.model import Heading
from drawgen.note.setting.boxes import Box, stroked
from drawgen.note.setting.strip import Strip
from drawgen.note.setting.strips import footnote_strips
from title_blocks.forms import FORMS, paper

PAPER = paper("A4")
LEFT, TOP = 25.0, PAPER.height - 13
_ABOVE_BLOCK, _ABOVE_FOOTNOTES = 8.0, 4.0
_MOST_FOOTNOTES = 110.0  # of a page's height; the rest go on under the next page


def floor(form: str | None) -> float:
    """The lowest level of text above a form, or above the bare frame."""
    return PAPER.frame[1] + (FORMS[form].height if form else 0) + _ABOVE_BLOCK


@dataclass
class Page:
    form: str | None  # None for a page with a frame alone
    chapter: Heading | None = None  # the one that opens on it, if its block is to name it
    boxes: list[tuple[float, float, Box]] = field(default_factory=list)
    headings: list[tuple[Heading, float]] = field(default_factory=list)  # each with its level on the page
    labels: list[tuple[str, float]] = field(default_factory=list)
    footnotes: list[Strip] = field(default_factory=list)
    level: float = TOP

    def footing(self, group: Sequence[Strip] = ()) -> float:
        added = [line for strip in group for note in strip.notes for line in footnote_strips(note)]
        height = sum(line.height for line in (*self.footnotes, *added))
        return min(height, _MOST_FOOTNOTES) + _ABOVE_FOOTNOTES if height else 0.0

    def spare(self, group: Sequence[Strip] = ()) -> float:
        needed = sum(strip.before + strip.height for strip in group) - (
            0 if self.boxes or not group else group[0].before
        )
        return self.level - needed - self.footing(group) - floor(self.form)

    def holds(self, group: Sequence[Strip]) -> bool:
        return self.spare(group) >= 0

    def add(self, strip: Strip) -> None:
        if not (self.boxes or strip.height):
            return
        self.level -= strip.before if self.boxes else 0
        self.headings += [(strip.heading, self.level)] if strip.heading else []
        self.labels += [(strip.label, self.level)] if strip.label else []
        self.footnotes += [line for note in strip.notes for line in footnote_strips(note)]
        self.boxes.append((LEFT, self.level, strip.box))
        self.level -= strip.height

    def close(self) -> list[Strip]:
        """Sets the footnotes, and returns the lines of them that must go on."""
        room, count, height = self.footing() - _ABOVE_FOOTNOTES + 1e-6, 0, 0.0
        while count < len(self.footnotes) and (not count or height + self.footnotes[count].height <= room):
            height, count = height + self.footnotes[count].height, count + 1
        level = floor(self.form) + height
        self.boxes += [(LEFT, level + 1, stroked([(0, 0), (40, 0)], 0.2))] if count else []
        for line in self.footnotes[:count]:
            self.boxes.append((LEFT, level, line.box))
            level -= line.height
        return self.footnotes[count:]


def _groups(strips: Sequence[Strip]) -> Iterator[list[Strip]]:
    group: list[Strip] = []
    for strip in strips:
        if group and strip.opens_page:
            yield group
            group = []
        group.append(strip)
        if not strip.keeps_next:
            yield group
            group = []
    yield from [group] if group else []


class Pager:
    """`first` is the form of the first page, `usual` that of the rest, and `opening` that of a chapter's first."""

    def __init__(self, first: str | None, usual: str | None, opening: str | None) -> None:
        self._usual, self._opening = usual, opening
        self._pages, self._figures = [Page(first)], list[Strip]()

    def paged(self, strips: Sequence[Strip]) -> list[Page]:
        for group in _groups(strips):
            if group[0].opens_page:
                self._open(group[0].heading)
            elif group[0].heading:  # a figure stays in its own section if it can
                self._drain(1)
            if group[0].floats and (self._figures or not self._pages[-1].holds(group)):
                self._figures += group
            else:
                self._put(group)
        self._finish()
        return self._pages[:-1] or self._pages

    def _new_page(self) -> Page:
        self._pages.append(Page(self._usual, footnotes=self._pages[-1].close()))
        return self._pages[-1]

    def _turn(self) -> None:
        page = self._new_page()
        while self._figures and (not page.boxes or page.holds(self._figures[:1])):
            page.add(self._figures.pop(0))

    def _drain(self, most: int) -> None:
        while len(self._figures) > most:
            self._turn()

    def _finish(self) -> None:
        while self._pages[-1].boxes or self._pages[-1].footnotes or self._figures:
            self._turn()

    def _open(self, chapter: Heading | None) -> None:
        self._finish()
        if self._opening != self._usual:
            self._pages[-1].form, self._pages[-1].chapter = self._opening, chapter

    def _put(self, group: list[Strip]) -> None:
        page = self._pages[-1]
        if not page.holds(group) and page.boxes and any(strip.height for strip in group) and not group[0].going:
            self._turn()
            while self._pages[-1].boxes and not self._pages[-1].holds(group):
                self._turn()
        for index, strip in enumerate(group):
            page = self._pages[-1]
            # A group taller than a page is broken where it must be.
            if strip.height and page.boxes and not page.holds([strip] if index else group):
                self._go_on(strip)
            self._pages[-1].add(strip)

    def _go_on(self, strip: Strip) -> None:
        """A table goes on before any figure."""
        if going := strip.going:
            self._pages[-1].add(Strip(going.closing, 0))
        page = self._new_page()
        if going:
            for head in going.ended if page.spare(going.ended) >= going.rest else going.continued:
                page.add(head)
