"""A frame and its filled title block as shapes."""

from collections.abc import Mapping
from itertools import groupby

from drawgen import fonts
from drawgen.graphics.shapes import Block, Pen, Text, line
from title_blocks.forms import Paper
from title_blocks.framing import TitleBlock, framing


def frame_block(form: str, sheet: Paper, values: Mapping[str, str], *, margin_graphs: bool = True) -> Block:
    framed = framing(TitleBlock(form, values), sheet, fonts.lettering_width, margin_graphs=margin_graphs)
    lines = [
        line(pen, s[:2], s[2:])
        for pen, group in ((Pen.FRAME, framed.thick), (Pen.FRAME_THIN, framed.thin))
        for s in group
    ]
    texts = [
        Text(
            t.text,
            (t.x, t.y),
            t.height,
            "centre" if t.centred else "left",
            t.rotation,
            t.narrowing,
            tag=f"{field.upper()}_{number}" if field and number > 1 else field.upper(),
        )
        for field, group in groupby(framed.lettering, key=lambda lettering: lettering.field)
        for number, t in enumerate(group, 1)
    ]
    captions, filled = [text for text in texts if not text.tag], [text for text in texts if text.tag]
    return Block(
        f"FORM_{form.upper()}_{sheet.name}_{round(sheet.width)}", (*lines, *captions), attributes=tuple(filled)
    )
