"""Projecting an assembly, with hidden lines removed. All lengths stay in true millimetres."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from drawgen.model.assembly import Assembly, Part
from drawgen.model.facets import TOUCH, WHOLE, Facet
from drawgen.model.pieces import SEAM, Placed, placed_facets
from drawgen.model.space import Direction

FINEST_PITCH = 2.5  # mm of paper: plates closer than this are drawn as a pack
_FEW = 6


@dataclass(frozen=True)
class Seen:
    """A facet in its place, with what is left of its edges."""

    facet: Facet
    part: Part
    owner: str
    edges: BaseGeometry


class Projection:
    """What is seen from `direction` beyond the depth `plane`, inside `window` if one is given.

    A `detailed` projection draws every plate of a pack, however close they are.
    """

    def __init__(
        self,
        subject: Assembly,
        direction: Direction,
        scale: float,
        plane: float = WHOLE,
        window: BaseGeometry | None = None,
        *,
        detailed: bool = False,
    ) -> None:
        self.window = window
        shapely.prepare(window)
        batches = subject.batches(0 if detailed else FINEST_PITCH / scale)
        placed = placed_facets(batches, direction.matrix, plane, scale, window)
        # Most facets lie wholly behind a single other. They neither show nor hide anything more.
        placed = placed.only(~_behind_one(placed))
        opaque = ~shapely.is_missing(placed.faces)
        self._covers, self._depths = placed.covers[opaque], placed.depths[opaque]
        self._tree, self._areas = shapely.STRtree(self._covers), shapely.area(self._covers)
        placed = placed.only(~shapely.is_missing(placed.edges))
        left = self._visible(placed.edges.copy(), placed.depths)
        self.candidates = [
            Seen(Facet(face, edges, depth, facet.pen, facet.cut, axis), batch.part, batch.owner, own)
            for (batch, facet), face, edges, axis, depth, own in zip(
                placed.sources, placed.faces, placed.edges, placed.axes, placed.depths.tolist(), left, strict=True
            )
        ]
        self.seen = list(compress(self.candidates, ~shapely.is_empty(left)))

    def visible(self, facets: Sequence[Facet]) -> np.ndarray:
        """The part of each one's face that nothing hides."""
        faces = np.array([facet.face for facet in facets], object)
        return self._visible(faces, np.array([facet.depth for facet in facets])) if facets else faces

    def _visible(self, geometries: np.ndarray, depths: np.ndarray) -> np.ndarray:
        if self.window is not None:
            crossing = ~shapely.covers(self.window, geometries)
            geometries[crossing] = shapely.intersection(geometries[crossing], self.window)
        own, cover = self._tree.query(geometries)
        nearer = self._depths[cover] < depths[own] - TOUCH
        own, cover = own[nearer], cover[nearer]
        # Each takes its covers in turn, the largest first: they may leave little for the rest to hide.
        order = np.lexsort((-self._areas[cover], own))
        own, cover = own[order], self._covers[cover[order]]
        turns = np.arange(len(own)) - np.searchsorted(own, own)
        for turn in range(min(_FEW, turns.max(initial=-1) + 1)):
            now = np.flatnonzero(turns == turn)
            now = now[shapely.intersects(cover[now], geometries[own[now]])]
            geometries[own[now]] = shapely.difference(geometries[own[now]], cover[now])
        later = np.flatnonzero(turns >= _FEW)
        later = later[shapely.intersects(cover[later], geometries[own[later]])]
        for index in np.unique(own[later]):
            rest = cover[later[own[later] == index]]
            for one in rest if len(rest) <= _FEW else [shapely.disjoint_subset_union_all(rest)]:
                geometries[index] = geometries[index].difference(one)
        return geometries

    def across_material(self, edge: BaseGeometry, before: float = np.inf) -> BaseGeometry:
        """The stretches of a window's or a break's edge that pass over something nearer than `before`."""
        met = self._tree.query(edge, "intersects")
        crossed, bare = self._covers[met[self._depths[met] < before]], edge
        for cover in crossed[np.argsort(-shapely.area(crossed), kind="stable")]:
            bare = bare.difference(cover) if cover.intersects(bare) else bare
        return edge.difference(bare.buffer(SEAM, cap_style="flat"))


def _behind_one(placed: Placed) -> np.ndarray:
    bodies, covers, depths = placed.bodies, placed.covers, placed.depths
    body, cover = shapely.STRtree(covers).query(bodies)
    inner, outer = shapely.bounds(bodies)[body], shapely.bounds(covers)[cover]
    boxed = (outer[:, :2] <= inner[:, :2]).all(axis=1) & (inner[:, 2:] <= outer[:, 2:]).all(axis=1)
    likely = boxed & (depths[cover] < depths[body] - TOUCH)
    body, cover = body[likely], cover[likely]
    shapely.prepare(covers)
    hidden = np.zeros(len(bodies), bool)
    hidden[body[shapely.covers(covers[cover], bodies[body])]] = True
    return hidden
