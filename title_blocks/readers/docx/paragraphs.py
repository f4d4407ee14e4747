"""What a paragraph prints, and about how much room it takes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from lxml import etree

from title_blocks.readers.docx.package import TWIP, Element, child, children, is_on, name_of, number, text

# A live field stands in the text as a mark, until its page is known.
LIVE = re.compile("\ue000(PAGE|NUMPAGES|SECTIONPAGES)([+-]\\d+)?\ue001")
_FIELD = re.compile(r"\s*(PAGE|NUMPAGES|SECTIONPAGES)\b", re.IGNORECASE)
_SUM = re.compile("\\s*=\\s*\ue000(\\w+)\ue001\\s*([+-])\\s*(\\d{1,6})")
_SIGNS = {"tab": "      ", "noBreakHyphen": "-", "cr": "\n"}
_POINT = 25.4 / 72


@dataclass
class Paragraph:
    text: str = ""
    size: float = 0.0  # of its type, mm
    share: float = 0.0  # of the spare width, that lies to its left
    indent: float = 0.0
    pitch: float = 0.0
    before: float = 0.0
    after: float = 0.0
    drawings: list[Element] = field(default_factory=list)
    breaks: list[tuple[int, bool]] = field(default_factory=list)  # where in the text, and whether it was typed


class Styles:
    def __init__(self, part: Element | None) -> None:
        listed = [] if part is None else [style for name, style in children(part) if name == "style"]
        self._styles = {text(style, "styleId"): style for style in listed}
        usual = (s for s in listed if text(s, "type") == "paragraph" and text(s, "default") in ("1", "true"))
        self._usual = text(next(usual, None), "styleId")
        self._formats: dict[tuple[bytes, float], Paragraph] = {}
        defaults = child(part, "docDefaults")
        self._defaults = [item for name in ("pPrDefault", "rPrDefault") if (item := child(defaults, name)) is not None]

    def _chain(self, paragraph: Element) -> Iterator[Element]:
        yield paragraph
        name = text(child(paragraph, "pPr", "pStyle")) or self._usual
        for _ in range(10):
            if name in self._styles:
                yield self._styles[name]
                name = text(child(self._styles[name], "basedOn"))
        yield from self._defaults

    def paragraph(self, element: Element) -> Paragraph:
        read = _Reading()
        read.walk(element)
        own = child(element, "pPr")
        key = b"" if own is None else etree.tostring(own), read.size
        if key not in self._formats:
            self._formats[key] = self._format(element, read.size)
        blank, written = self._formats[key], read.paragraph
        return replace(blank, text=written.text, drawings=written.drawings, breaks=blank.breaks + written.breaks)

    def _format(self, element: Element, half_points: float) -> Paragraph:
        """An empty paragraph like this one. `half_points` is the size that its runs state, if they do."""
        chain, paragraph = list(self._chain(element)), Paragraph()

        def setting(group: str, name: str, attribute: str = "val") -> Element | None:
            found = (child(holder, group, name) for holder in chain)
            return next((item for item in found if text(item, attribute)), None)

        if any(is_on(child(holder, "pPr", "pageBreakBefore")) for holder in chain):
            paragraph.breaks.append((-1, True))
        half_points = half_points or number(child(element, "pPr", "rPr", "sz")) or number(setting("rPr", "sz"))
        paragraph.size = max(half_points or 20, 2) / 2 * _POINT
        paragraph.share = {"center": 0.5, "right": 1.0, "end": 1.0}.get(text(setting("pPr", "jc")), 0.0)
        paragraph.indent = sum(number(setting("pPr", "ind", side), side) for side in ("left", "firstLine")) * TWIP
        paragraph.before, paragraph.after = (
            number(setting("pPr", "spacing", side), side) * TWIP for side in ("before", "after")
        )
        spacing = setting("pPr", "spacing", "line")
        line, rule, single = abs(number(spacing, "line", 240)), text(spacing, "lineRule"), 1.15 * paragraph.size
        paragraph.pitch = {"exact": line * TWIP, "atLeast": max(line * TWIP, single)}.get(rule, single * line / 240)
        return paragraph


def _shown(instruction: str, cached: str) -> str:
    if live := _FIELD.match(instruction):
        return f"\ue000{live[1].upper()}\ue001"
    if total := _SUM.match(instruction):
        return f"\ue000{total[1]}{total[2]}{total[3]}\ue001"
    return cached


class _Reading:
    def __init__(self) -> None:
        self.paragraph = Paragraph()
        self.size = 0.0
        self._fields: list[list[str]] = []  # each open field's instruction, then its result

    def _write(self, piece: str) -> None:
        if self._fields:
            self._fields[-1][-1] += piece
        else:
            self.paragraph.text += piece

    def walk(self, paragraph: Element) -> None:
        self._runs(paragraph)
        while self._fields:  # a field may run on into the next paragraph
            self._close()

    def _close(self) -> None:
        instruction, *result = self._fields.pop()
        self._write(_shown(instruction, "".join(result)))

    def _runs(self, holder: Element) -> None:
        for name, item in children(holder):
            if name == "fldSimple":
                self._fields.append([text(item, "instr"), ""])
                self._runs(item)
                if self._fields:
                    self._close()
            elif name == "r" and not is_on(child(item, "rPr", "vanish")):
                for _, part in children(item):
                    self._part(part, item)

    def _part(self, part: Element, run: Element) -> None:
        name = name_of(part)
        if name in ("t", "instrText"):
            self._write(part.text or "")
            self.size = self.size or number(child(run, "rPr", "sz"))
        elif name == "fldChar":
            kind = text(part, "fldCharType")
            if kind == "begin":
                self._fields.append([""])
            elif self._fields and kind == "separate":
                self._fields[-1].append("")
            elif self._fields:
                self._close()
        elif name == "lastRenderedPageBreak" or (name == "br" and text(part, "type") == "page"):
            self.paragraph.breaks.append((len(self.paragraph.text), name == "br"))
        elif name in ("drawing", "pict", "object"):
            self.paragraph.drawings.append(part)
        else:
            self._write("\n" if name == "br" else _SIGNS.get(name, ""))
