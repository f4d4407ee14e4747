"""What a layout shows, with its blocks, tables and proxy objects opened. Each block is read once."""

import cmath
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from ezdxf.document import Drawing
from ezdxf.layouts import BaseLayout
from ezdxf.proxygraphic import ProxyGraphic
from numpy.typing import NDArray

from title_blocks import limits
from title_blocks.readers.dxf.lettering import Lettering, mtext_runs, text_runs
from title_blocks.readers.dxf.skimming import Skimmed, Takings, straight_sides
from title_blocks.readers.page import Box, Run, Source, over_limit


class Placing(NamedTuple):
    """Where the axes and the origin of a block go."""

    x: complex = 1
    y: complex = 1j
    shift: complex = 0

    def vector(self, vector: Any) -> Any:
        return vector.real * self.x + vector.imag * self.y

    def point(self, point: Any) -> Any:
        return self.vector(point) + self.shift

    def of(self, inner: "Placing") -> "Placing":
        return Placing(self.vector(inner.x), self.vector(inner.y), self.point(inner.shift))

    def run(self, run: Run, source: Source) -> Run:
        along, up = self.vector(run.direction), self.vector(run.direction * 1j)
        size = abs(along) or 1.0
        origin, hold = self.point(run.origin), self.point(run.hold)
        return Run(run.text, origin, along / size, run.length * size, run.height * abs(up), hold, (), run.lines, source)


@dataclass
class Flat:
    runs: list[Run] = field(default_factory=list)
    lines: NDArray[np.complex128] = field(default_factory=lambda: np.empty(0, complex))  # start, end, start, …
    dimensions: list[tuple[Any, Placing]] = field(default_factory=list)
    pictures: list[Box] = field(default_factory=list)
    depth: int = 0


class Flattener:
    def __init__(self, drawing: Drawing, skimmed: Takings) -> None:
        self._drawing, self._skimmed = drawing, skimmed
        self._hidden = {
            layer.dxf.name.lower()
            for layer in drawing.layers
            if layer.is_off() or layer.is_frozen() or not layer.dxf.plot
        } - {"0"}  # on layer 0 a block's entities take the layer of its insertion
        self._narrowing = {style.dxf.name.lower(): style.dxf.width or 1.0 for style in drawing.styles}
        self._blocks: dict[str, Flat] = {}
        self._lines = self._texts = 0

    def flat(self, entities: Iterable[Any], depth: int = 0) -> Flat:
        if depth > limits.NESTING:
            raise over_limit(limits.NESTING, "nested blocks", "вкладених блоків")
        taken = self._taken(entities.layout_key) if isinstance(entities, BaseLayout) else []
        flat = Flat(list(_lettered(taken)))
        ends = [end for layer in taken for end in layer.ends]
        placed: list[NDArray[np.complex128]] = []
        for entity in entities:
            if not self._shown(entity):
                continue
            kind, dxf = entity.dxftype(), entity.dxf
            if kind == "LINE":
                start, end = dxf.start, dxf.end
                ends += complex(start.x, start.y), complex(end.x, end.y)
            elif kind in ("LWPOLYLINE", "POLYLINE"):
                ends += _sides(entity)
            elif kind in ("TEXT", "MTEXT") or (kind == "ATTDEF" and depth and entity.is_const):
                flat.runs += self._runs(entity, dxf.handle)
            elif kind == "DIMENSION":
                flat.dimensions.append((entity, Placing()))
            elif kind in ("IMAGE", "OLE2FRAME", "PDFUNDERLAY"):
                flat.pictures.append((0, 0, 0, 0))
            else:
                for inner, placing in self._contents(entity, depth):
                    self._place(flat, inner, placing, dxf.handle, editable=kind == "INSERT")
                    placed.append(placing.point(inner.lines))
                flat.runs += _lettered(self._taken(dxf.handle), dxf.handle)
                for attribute in entity.attribs if kind == "INSERT" else ():
                    flat.runs += self._runs(attribute, dxf.handle) if self._shown(attribute) else ()
        flat.lines = np.concatenate([np.array(ends, complex), *placed])
        return flat

    def _taken(self, owner: str | None) -> list[Skimmed]:
        layers = self._skimmed.get((owner or "").upper(), {})
        return [own for layer, own in layers.items() if layer not in self._hidden]

    def _shown(self, entity: Any) -> bool:
        stated = vars(entity.dxf)
        return not stated.get("invisible") and stated.get("layer", "0").lower() not in self._hidden

    def _runs(self, entity: Any, holder: str) -> Iterable[Run]:
        source = Source(entity.dxf.handle or "", holder or "")
        if entity.dxftype() in ("ATTRIB", "ATTDEF"):
            if entity.is_invisible:
                return ()
            if entity.has_embedded_mtext_entity:
                entity = entity.virtual_mtext_entity()
        if entity.dxftype() == "MTEXT":
            return mtext_runs(entity, self._narrowing.get(entity.dxf.style.lower(), 1.0), source)
        runs = text_runs(Lettering.of(entity), source)
        return (Placing(-1).run(run, source) for run in runs) if entity.dxf.extrusion.z < 0 else runs

    def _contents(self, entity: Any, depth: int) -> Iterator[tuple[Flat, Placing]]:
        kind = entity.dxftype()
        if kind == "INSERT":
            if entity.mcount > limits.PLACED_TEXTS:
                raise over_limit(limits.PLACED_TEXTS, "insertions", "вставок")
            for insert in entity.multi_insert() if entity.mcount > 1 else (entity,):
                x, y, _, shift = (complex(*row[:2]) for row in insert.matrix44().rows())
                yield self._block(insert.dxf.name, depth), Placing(x, y, shift)
        elif kind == "ACAD_TABLE" and entity.get_block_name() in self._drawing.blocks:
            at, along = entity.get_insert_location(), entity.dxf.get("horizontal_direction")
            turn = cmath.rect(1, math.atan2(along.y, along.x)) if along else 1
            yield self._block(entity.get_block_name(), depth), Placing(turn, turn * 1j, complex(at.x, at.y))
        elif kind not in ("MULTILEADER", "MLEADER") and getattr(entity, "proxy_graphic", None):
            try:
                drawn = list(ProxyGraphic(entity.proxy_graphic, self._drawing).virtual_entities())
            except Exception:  # one object's broken picture must not hide the rest
                return
            yield self.flat(drawn, depth + 1), Placing()

    def _block(self, name: str | None, depth: int) -> Flat:
        key = (name or "").lower()
        if key not in self._blocks:
            self._blocks[key] = self.flat(self._drawing.blocks.get(key, ()), depth + 1)
        return self._blocks[key]

    def _place(self, flat: Flat, inner: Flat, placing: Placing, holder: str, *, editable: bool) -> None:
        self._lines += len(inner.lines) // 2 + 1
        self._texts += len(inner.runs) + len(inner.dimensions) + 1
        flat.depth = max(flat.depth, inner.depth + 1)
        if flat.depth > limits.NESTING:
            raise over_limit(limits.NESTING, "nested blocks", "вкладених блоків")
        if self._lines > limits.PLACED_LINES:
            raise over_limit(limits.PLACED_LINES, "lines in inserted blocks", "ліній у вставлених блоках")
        if self._texts > limits.PLACED_TEXTS:
            raise over_limit(limits.PLACED_TEXTS, "insertions and their texts", "вставок та їхніх написів")
        for run in inner.runs:
            handle = run.source.handle if editable and run.source else ""
            flat.runs.append(placing.run(run, Source(handle, holder or "", nested=True)))
        flat.dimensions += [(dimension, placing.of(own)) for dimension, own in inner.dimensions]
        flat.pictures += inner.pictures[:1]


def _lettered(taken: list[Skimmed], holder: str = "") -> Iterator[Run]:
    for layer in taken:
        for handle, lettering in layer.texts:
            yield from text_runs(lettering, Source(handle, holder or handle))


def _sides(polyline: Any) -> list[complex]:
    """The ends of its straight sides."""
    mirror = -1 if polyline.dxf.extrusion.z < 0 else 1
    if polyline.dxftype() == "LWPOLYLINE":
        rows = np.reshape(polyline.lwpoints.values, (-1, 5)).tolist()
        vertices = [(complex(mirror * x, y), bulge) for x, y, _, _, bulge in rows]
    elif polyline.is_2d_polyline or polyline.is_3d_polyline:
        vertices = [(complex(mirror * v.dxf.location.x, v.dxf.location.y), v.dxf.bulge) for v in polyline.vertices]
    else:
        return []
    return straight_sides(vertices, closed=polyline.is_closed)
