"""Where a PDF page has ink, and whether it would run into a frame. The page is looked at as it prints."""

from dataclasses import dataclass

import pypdfium2

from calc.messages import Message
from drawgen.graphics.shapes import Box
from drawgen.writers.painter import POINTS_PER_MM
from title_blocks.forms import FORMS, Paper
from title_blocks.framing import reserved

_PIXELS = 900  # along the longer side
_CLEARANCE, _GAP = 0.7, 3.0  # what counts as touching; what shrinking leaves
_SIDES = (
    Message("the frame's left side", "лівий бік рамки"),
    Message("the frame's foot", "низ рамки"),
    Message("the frame's right side", "правий бік рамки"),
    Message("the frame's top", "верх рамки"),
)
_GRAPHS = Message("the title block", "основний напис"), Message("the turned designation", "повернуте позначення")


@dataclass(frozen=True)
class Ink:
    """In millimetres of the upright sheet."""

    box: Box | None
    in_graphs: tuple[float, ...]  # how deep it enters the title block, and then graph 26
    lying: bool


def ink_of(page: pypdfium2.PdfPage, turn: int, paper: Paper, form: str) -> Ink:
    density = _PIXELS / max(paper.width, paper.height)
    picture = (
        page.render(density / POINTS_PER_MM, rotation=turn, grayscale=True)
        .to_pil()
        .point(lambda grey: 255 * (grey < 215))
    )

    def within(left: float, bottom: float, right: float, top: float) -> Box | None:
        x, y = round(left * density), round((paper.height - top) * density)
        found = picture.crop((x, y, round(right * density), round((paper.height - bottom) * density))).getbbox()
        if not found:
            return None
        x0, y0, x1, y1 = (
            (x + found[0]) / density,
            (y + found[3]) / density,
            (x + found[2]) / density,
            (y + found[1]) / density,
        )
        return x0, paper.height - y0, x1, paper.height - y1

    depths = []
    for index, (left, bottom, right, top) in enumerate(reserved(form, paper)):
        found = within(left, bottom, right, min(top + _CLEARANCE, paper.height))
        depths.append(0.0 if not found else found[3] - bottom if index else top + _CLEARANCE - found[1])
    return Ink(within(0, 0, paper.width, paper.height), tuple(depths), bool(turn))


def intrusions(ink: Ink, paper: Paper) -> list[tuple[Message, float]]:
    if not ink.box:
        return []
    past = [
        sign * (edge - own) + _CLEARANCE for sign, edge, own in zip((1, 1, -1, -1), paper.frame, ink.box, strict=True)
    ]
    found = (*zip(_GRAPHS, ink.in_graphs, strict=False), *zip(_SIDES, past, strict=True))
    return [(place, max(depth, 1)) for place, depth in found if depth > 0]


def free_area(paper: Paper, form: str) -> Box:
    left, bottom, right, top = paper.frame
    top = min([top, *(box[1] for box in reserved(form, paper)[1:])])
    return left + _GAP, bottom + FORMS[form].height + _GAP, right - _GAP, top - _GAP
