"""Projecting an assembly, with hidden lines removed. All lengths stay in true millimetres."""

from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from drawgen.model.assembly import Assembly, Part
from drawgen.model.facets import TOUCH, WHOLE, Facet
from drawgen.model.pieces import SEAM, placed_facets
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
        placed = [
            (facet, cover, batch)
            for batch in subject.batches(0 if detailed else FINEST_PITCH / scale)
            for facet, cover in placed_facets(batch, direction.matrix, plane, scale, window)
        ]
        opaque = [facet for facet, _, _ in placed if facet.face is not None]
        covers = np.array([cover for facet, cover, _ in placed if facet.face is not None], object)
        depths = np.array([facet.depth for facet in opaque])
        # Most facets lie wholly behind a single other. They neither show nor hide anything more.
        bodies = np.array([facet.edges if facet.face is None else facet.face for facet, _, _ in placed], object)
        hidden = _behind_one(bodies, np.array([facet.depth for facet, _, _ in placed]), covers, depths)
        kept = ~hidden[[facet.face is not None for facet, _, _ in placed]]
        self._covers, self._depths = covers[kept], depths[kept]
        self._tree, self._areas = shapely.STRtree(self._covers), shapely.area(self._covers)
        left = [
            (facet, batch)
            for (facet, _, batch), gone in zip(placed, hidden, strict=True)
            if not gone and facet.edges is not None
        ]
        edges = self._visible(
            np.array([facet.edges for facet, _ in left], object), np.array([facet.depth for facet, _ in left])
        )
        self.candidates = [
            Seen(facet, batch.part, batch.owner, own) for (facet, batch), own in zip(left, edges, strict=True)
        ]
        self.seen = [candidate for candidate in self.candidates if not candidate.edges.is_empty]

    def visible(self, geometry: BaseGeometry, depth: float) -> BaseGeometry:
        """The part of a flat geometry at this depth that nothing hides."""
        seen: BaseGeometry = self._visible(np.array([geometry], object), np.array([depth]))[0]
        return seen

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


def _behind_one(bodies: np.ndarray, depths: np.ndarray, covers: np.ndarray, cover_depths: np.ndarray) -> np.ndarray:
    body, cover = shapely.STRtree(covers).query(bodies)
    inner, outer = shapely.bounds(bodies)[body], shapely.bounds(covers)[cover]
    boxed = (outer[:, :2] <= inner[:, :2]).all(axis=1) & (inner[:, 2:] <= outer[:, 2:]).all(axis=1)
    likely = boxed & (cover_depths[cover] < depths[body] - TOUCH)
    body, cover = body[likely], cover[likely]
    shapely.prepare(covers)
    hidden = np.zeros(len(bodies), bool)
    hidden[body[shapely.covers(covers[cover], bodies[body])]] = True
    return hidden
