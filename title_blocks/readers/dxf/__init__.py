"""A DXF file's model space and layouts, each as a page in the drawing's own units."""

from collections.abc import Iterator, Sequence

import numpy as np
from ezdxf.layouts import Layout

from title_blocks.captions import is_garbled, ungarbled
from title_blocks.forms import Segment
from title_blocks.readers.dxf.dimensions import measured, through_viewports
from title_blocks.readers.dxf.flattening import Flat, Flattener
from title_blocks.readers.dxf.opening import opened
from title_blocks.readers.page import EVERYWHERE, Box, Measurement, Page


def read(content: bytes) -> Iterator[Page]:
    drawing, takings = opened(content)
    flattener = Flattener(drawing, takings)
    model = _Space(drawing.modelspace(), flattener.flat(drawing.modelspace()), None)
    yield model
    for name in drawing.layouts.names_in_taborder():
        layout = drawing.layouts.get(name)
        if not layout.is_modelspace and (len(layout) or layout.layout_key in takings):
            yield _Space(layout, flattener.flat(layout), model)


class _Space(Page):
    def __init__(self, layout: Layout, flat: Flat, model: "_Space | None") -> None:
        runs = flat.runs
        if is_garbled(" ".join(run.text for run in runs)):
            runs = [run._replace(text=ungarbled(run.text)) for run in runs]
        super().__init__(name=layout.name if model else "", all_runs=runs, all_pictures=flat.pictures)
        self._layout, self._flat, self._model = layout, flat, model
        self._ends = flat.lines.view(np.float64).reshape(-1, 4)

    def lines(self, box: Box) -> Sequence[Segment]:
        x0, y0, x1, y1 = self._ends.T
        if box == EVERYWHERE:
            width, height = abs(x1 - x0), abs(y1 - y0)
            wanted = np.minimum(width, height) < 0.01 * np.maximum(width, height)
        else:
            across = (np.minimum(x0, x1) <= box[2]) & (np.maximum(x0, x1) >= box[0])
            near = across & (np.minimum(y0, y1) <= box[3]) & (np.maximum(y0, y1) >= box[1])
            length, size = np.hypot(x1 - x0, y1 - y0), max(box[2] - box[0], box[3] - box[1])
            wanted = (near & (length > size / 150)) | (length > size / 6)
        return list(map(tuple, self._ends[wanted].tolist()))

    def is_drawn_in(self, box: Box) -> bool:
        points = self._flat.lines
        inside = (box[0] < points.real) & (points.real < box[2]) & (box[1] < points.imag) & (points.imag < box[3])
        return int(inside.sum()) >= 24

    def measurements(self) -> list[Measurement]:
        own = measured(self._flat.dimensions)
        return own + list(through_viewports(self._layout, self._model.measurements())) if self._model else own
