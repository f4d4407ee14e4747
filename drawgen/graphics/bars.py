"""A chart of named bars that lie on their sides."""

from collections.abc import Sequence

import shapely

from calc.expression import Quantity
from calc.printing import figure
from drawgen.graphics.shapes import Fill, Panel, Pattern, Pen, Shape, Text, line, rectangle


def bar_chart(bars: Sequence[tuple[str, Quantity]], width: float, size: float, heading: str = "") -> Panel:
    """`width` is that of the longest bar, and `size` the lettering's height. All quantities share a unit."""
    longest, pitch = max(quantity.value for _, quantity in bars), 3.2 * size
    shapes: list[Shape] = [line(Pen.OUTLINE, (0, pitch / 2), (0, pitch * (0.5 - len(bars))))]
    for index, (name, quantity) in enumerate(bars):
        y, length = -index * pitch, width * max(quantity.value, 0) / longest
        box = (0, y - size, length, y + size)
        shapes += [Fill(shapely.box(*box), Pattern("metal", 45, 0.6 * size)), rectangle(Pen.THIN, *box)] * (
            length > 0.05
        )
        shapes += [
            Text(name, (-3, y), size, "right"),
            Text(f"{figure(quantity)} {quantity.unit.label}", (length + 3, y), size, "left"),
        ]
    left, _, right, _ = Panel.of(shapes).box
    return Panel.of([*shapes, *([Text(heading, ((left + right) / 2, pitch / 2 + 10), 7)] if heading else [])])
