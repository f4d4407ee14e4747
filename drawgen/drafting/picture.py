"""A view's picture on the paper: outlines, hatching, centre lines and the edges of what is broken away."""

import itertools
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from drawgen.drafting.annotations import HoleAxis, View
from drawgen.drafting.centre_lines import centre_lines
from drawgen.drafting.mapping import Mapping, freehand
from drawgen.graphics.footprints import footprints
from drawgen.graphics.shapes import Box, Circle, Fill, Pattern, Pen, Plain, Point, line
from drawgen.graphics.tracing import polygons, traced, unbroken
from drawgen.model.assembly import Assembly, Part
from drawgen.model.facets import CROWDED, WHOLE, Facet
from drawgen.model.projection import Projection, Seen
from drawgen.model.space import apply, disc

_BLACKENED = 1.3  # mm of paper: a thinner cut is filled, not hatched
_HATCHINGS = ((45, 2.0), (135, 2.0), (45, 1.2), (135, 1.2), (45, 3.2), (135, 3.2))
_PICTURED = ("subject", "direction", "cut_at", "around", "breakouts", "breaks", "least_scale")  # of a view
_MOST_ANCHORS = 40
_ROOMY = 1.5  # mm of paper from a leader's dot to any edge: more is no better
_FOAM = 200  # kg/m³: a lighter material is insulation, whose large faces take a coarse hatching


def picture_of(view: View, scale: float) -> "Picture":
    """Views that differ only in their annotations share one."""
    axes = tuple(asked for asked in view.annotations if isinstance(asked, HoleAxis))
    return _shared(scale, annotations=axes, **{name: getattr(view, name) for name in _PICTURED})


@lru_cache(maxsize=8)
def _shared(scale: float, **view: Any) -> "Picture":
    return Picture(Mapping(View(**view), scale))


class Picture:
    def __init__(self, mapping: Mapping) -> None:
        self.mapping = mapping
        self._projections, edges = _project(mapping)
        seen = [one for _, one in self._seen()]
        lines, owners = unbroken(mapping.onto_paper(np.array([one.edges for one in seen], object)))
        pens = [self._pen(one.facet) for one in seen]
        tiny = zip(owners.tolist(), _tiny_curves(lines).tolist(), strict=True)
        outlines = list(traced(lines, (Pen.FINE if small else pens[owner] for owner, small in tiny)))
        ends, _ = unbroken(mapping.onto_paper(edges))
        self.hatching = list(self._hatching())
        self.shapes: list[Plain] = [*self.hatching, *dict.fromkeys(outlines), *traced(ends, itertools.repeat(Pen.THIN))]
        drawn = np.concatenate([lines, ends, footprints(self.hatching)])
        left, bottom, right, top = shapely.total_bounds(drawn).tolist()
        self.box: Box = left, bottom, right, top
        circles = [shape for shape in outlines if isinstance(shape, Circle)]
        axes = list(centre_lines(circles, self._axes()))
        for asked in mapping.view.annotations:
            if isinstance(asked, HoleAxis):
                (x, y), (dx, dy, _) = (
                    mapping.point(asked.feature),
                    apply(mapping.view.direction.matrix, asked.direction),
                )
                axes.append(line(Pen.CENTRE_MARK, (x - 2 * dx, y - 2 * dy), (x + 5 * dx, y + 5 * dy)))
        self.shapes += axes
        self.ink = shapely.STRtree(np.concatenate([drawn, footprints(axes)]))

    def _seen(self) -> Iterator[tuple[Projection, Seen]]:
        return ((projection, seen) for projection in self._projections for seen in projection.seen)

    def _thickness(self, face: BaseGeometry) -> float:
        return float(2 * face.area / face.length * self.mapping.scale)

    def _pen(self, facet: Facet) -> Pen:
        """In a detail, the main line would double the thickness of a blackened wall."""
        blackened = facet.cut and facet.face is not None and self._thickness(facet.face) < _BLACKENED
        return Pen.FINE if blackened and self.mapping.view.detailed else facet.pen

    def _hatching(self) -> Iterator[Fill]:
        for projection in self._projections:
            cuts = [
                (seen, self._thickness(face))
                for seen in projection.seen
                if seen.facet.cut and (face := seen.facet.face)
            ]
            # A thinner one is covered by its outline.
            cuts = [(seen, thickness) for seen, thickness in cuts if thickness > self._pen(seen.facet).width]
            faces = self.mapping.onto_paper(np.array([*projection.visible([seen.facet for seen, _ in cuts])], object))
            for (seen, thickness), face in zip(cuts, faces, strict=True):
                pattern = None if thickness < _BLACKENED else _patterns(self.mapping.view.subject)[seen.part]
                yield from (Fill(area, pattern) for area in polygons(face) if area.area > 1e-3)

    def _axes(self) -> np.ndarray:
        """The axes of round things, as far as the things themselves are in sight."""
        rows = [(seen.facet.axis, seen.edges) for _, seen in self._seen() if seen.facet.axis is not None]
        axes, edges = np.array(rows, object).reshape(-1, 2).T
        boxes = shapely.bounds(edges)
        large = (boxes[:, 2:] - boxes[:, :2]).min(axis=1) * self.mapping.scale > 3
        return self.mapping.onto_paper(np.asarray(shapely.intersection(axes[large], shapely.box(*boxes[large].T))))

    def anchors(self, owner: str) -> list[tuple[Point, float]]:
        """Points where a leader may start on a row's pieces, each with its clear distance from any edge."""
        # A plug's face may show though all its edges lie under another part's.
        found = [(each, seen) for each in self._projections for seen in each.candidates if seen.owner == owner]
        found = [pair for pair in found if not pair[1].edges.is_empty] or found
        found.sort(key=lambda pair: -pair[1].edges.length)
        tried = found[:6] + found[6 :: max(len(found) // 12, 1)]
        anchors: list[tuple[Point, float]] = []
        for projection in self._projections:
            facets = [seen.facet for own, seen in tried if own is projection and seen.facet.face]
            for area in projection.visible(facets):
                for piece in sorted(polygons(self.mapping.onto_paper(area)), key=lambda p: -p.area)[:3]:
                    anchors += _inside(piece)
                if sum(clear >= _ROOMY for _, clear in anchors) >= _MOST_ANCHORS:
                    break
        return sorted(anchors, key=lambda anchor: -min(anchor[1], _ROOMY))[:_MOST_ANCHORS]


def _tiny_curves(lines: np.ndarray) -> np.ndarray:
    """The edge of a small hole takes the same pen as the small tube in it."""
    boxes = shapely.bounds(lines)
    tiny: np.ndarray = (shapely.get_num_coordinates(lines) > 5) & ((boxes[:, 2:] - boxes[:, :2]).max(axis=1) < CROWDED)
    return tiny


def _project(mapping: Mapping) -> tuple[list[Projection], np.ndarray]:
    """The view's projections, one more for each local section, and the edges where they end."""
    view, scale = mapping.view, mapping.scale
    plane = mapping.true(view.cut_at)[2] if view.cut_at else WHOLE
    edges: list[BaseGeometry] = list(mapping.break_edges())
    window: BaseGeometry | None = None
    if view.around:
        window = freehand(disc(view.feature(view.around).radius, *mapping.true(view.around)[:2]), scale)
        edges.append(window.boundary)
    elif edges or view.breakouts:
        window = shapely.box(*mapping.true_box).buffer(5, join_style="mitre").difference(mapping.broken_out())
    local, rims = [], []
    for breakout in view.breakouts:
        assert window is not None
        (ax, ay, depth), (bx, by, _) = mapping.true(breakout.corner), mapping.true(breakout.opposite)
        rounding = min(abs(bx - ax), abs(by - ay)) / 3
        box = shapely.box(min(ax, bx), min(ay, by), max(ax, bx), max(ay, by))
        opening = freehand(box.buffer(-rounding).buffer(rounding), scale)
        local.append(Projection(view.subject, view.direction, scale, depth, opening.intersection(window)))
        # The break line runs over what is cut or lies just behind the cut, not over the floor far below.
        far = max(apply(view.direction.matrix, corner)[2] for corner in view.subject.extent)
        rims.append((opening.boundary.intersection(window), depth + 0.3 * (far - depth)))
        window = window.difference(opening)
    whole = Projection(view.subject, view.direction, scale, plane, window, detailed=view.detailed)
    return [whole, *local], whole.across_material([*((edge, np.inf) for edge in edges), *rims])


def _inside(area: shapely.Polygon) -> Iterator[tuple[Point, float]]:
    core = area.buffer(-2.5)
    if core.is_empty:
        points = np.array([area.representative_point()], object)
    else:
        rim = max(polygons(core), key=lambda piece: piece.area).exterior
        points = shapely.line_interpolate_point(rim, np.arange(0.02, 1, 0.0625), normalized=True)
    return zip(
        map(tuple, shapely.get_coordinates(points).tolist()),
        shapely.distance(area.boundary, points).tolist(),
        strict=True,
    )


@lru_cache(maxsize=4)
def _patterns(subject: Assembly) -> dict[Part, Pattern]:
    """A hatching for each part, the same in every view, and unlike that of any part it may touch."""
    boxes: dict[Part, tuple[np.ndarray, np.ndarray]] = {}
    for batch in (batch for batch in subject.batches() if batch.placements):
        places = batch.placements if len(batch.placements) < 200 else (batch.placements[0], batch.placements[-1])
        corners = np.array([place(c) for solid in batch.solids for place in places for c in solid.extent])
        boxes[batch.part] = corners.min(axis=0) - 0.5, corners.max(axis=0) + 0.5
    chosen: dict[Part, int] = {}
    for part, (low, high) in boxes.items():
        taken = {
            index
            for other, index in chosen.items()
            if (boxes[other][0] <= high).all() and (low <= boxes[other][1]).all()
        }
        chosen[part] = next(index for index in itertools.count() if index not in taken)
    patterns = {}
    for part, index in chosen.items():
        angle, spacing = _HATCHINGS[index % len(_HATCHINGS)]
        coarse = part.material.hatching == "concrete" or 0 < part.material.density < _FOAM
        spacing = 4.0 if coarse else spacing + 0.4 * (index // len(_HATCHINGS))
        patterns[part] = Pattern(part.material.hatching, angle, spacing)
    return patterns
