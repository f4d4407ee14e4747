"""A block as an SVG picture, with its faulty cells marked by the numbers of their findings."""

import base64
from collections.abc import Iterator, Sequence
from html import escape

from title_blocks.blocks import Block, Likeness
from title_blocks.findings import Finding
from title_blocks.fitting import wrap
from title_blocks.readers.estimates import estimated_width
from title_blocks.readers.page import LINE_PITCH, Box
from title_blocks.reports.common import printable


def _placed(box: Box) -> str:
    return f'x="{box[0]:.2f}" y="{-box[3]:.2f}" width="{box[2] - box[0]:.2f}" height="{box[3] - box[1]:.2f}"'


def picture(block: Block, findings: Sequence[Finding], label: str) -> str:
    if not (likeness := block.likeness):
        return ""
    left, bottom, right, top = likeness.box
    parts = [*_likeness(likeness), *_marks(block, findings)]
    view = f"{left:.2f} {-top:.2f} {right - left:.2f} {top - bottom:.2f}"
    return f'<svg role="img" aria-label="{escape(label)}" viewBox="{view}">{"".join(parts)}</svg>'


def _likeness(likeness: Likeness) -> Iterator[str]:
    if likeness.png:
        data = base64.b64encode(likeness.png).decode()
        yield f'<image {_placed(likeness.box)} preserveAspectRatio="none" href="data:image/png;base64,{data}"/>'
        return
    yield '<path d="' + "".join(f"M{a:.2f} {-b:.2f}L{c:.2f} {-d:.2f}" for a, b, c, d in likeness.lines) + '"/>'
    for run in likeness.runs:
        whole = estimated_width(run.text)
        lines = wrap(run.text, 1.2 * whole / run.lines, estimated_width) if run.lines > 1 else [run.text]
        widest = max(map(estimated_width, lines))
        for index, line in enumerate(lines):
            y = run.height * (0.5 + index * LINE_PITCH) - run.origin.imag
            yield (
                f'<text x="{run.origin.real:.2f}" y="{y:.2f}" font-size="{run.height / 0.72:.2f}" '
                f'textLength="{run.length * estimated_width(line) / widest:.2f}" lengthAdjust="spacingAndGlyphs">'
                f"{escape(printable(line))}</text>"
            )


def _marks(block: Block, findings: Sequence[Finding]) -> Iterator[str]:
    numbers: dict[Box, list[tuple[int, str]]] = {}
    for number, finding in enumerate(findings, 1):
        whole = (0, 0, block.shape.width, block.shape.height) if finding.rule == "block-geometry" else None
        if box := block.shape.cells.get(finding.field or "", whole):
            numbers.setdefault(box, []).append((number, finding.level))
    for box, marks in numbers.items():
        outline = " outline" if box[2] - box[0] > 150 else ""
        yield f'<rect class="{min(level for _, level in marks)}{outline}" {_placed(box)}/>'
        for place, (number, level) in enumerate(marks):
            x, y = (box[0] + 4.4 * place if outline else box[2] - 4.4 * place), -box[3]
            yield (
                f'<circle class="{level}" cx="{x:.2f}" cy="{y:.2f}" r="2.1"/>'
                f'<text class="number" x="{x:.2f}" y="{y + 1:.2f}">{number}</text>'
            )
