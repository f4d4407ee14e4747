"""Projecting an assembly, with hidden lines removed. All lengths stay in true millimetres."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import compress
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from drawgen.model.assembly import Assembly, Batch, Part
from drawgen.model.facets import TOUCH, WHOLE, Facet
from drawgen.model.hiding import Screens
from drawgen.model.pieces import Placed, placed_facets
from drawgen.model.space import Direction

FINEST_PITCH = 2.5  # mm of paper: plates closer than this are drawn as a pack
_FEW = 6


class Seen(NamedTuple):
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
        batches = _batches(subject, 0 if detailed else FINEST_PITCH / scale)
        placed = placed_facets(batches, direction.matrix, plane, scale, window)
        # Most facets lie wholly behind a single other. They neither show nor hide anything more.
        placed = placed.only(~_behind_one(placed))
        opaque = ~shapely.is_missing(placed.faces)
        self._covers, self._depths = placed.covers[opaque], placed.depths[opaque]
        self._tree = shapely.STRtree(self._covers)
        self._screens = Screens(self._covers, self._depths + TOUCH)
        placed = placed.only(~shapely.is_missing(placed.edges))
        left = self._screens.parted(self._framed(placed.edges), placed.depths)
        self.candidates = [
            Seen(Facet(face, edges, depth, facet.pen, facet.cut, axis), batch.part, batch.owner, own)
            for (batch, facet), face, edges, axis, depth, own in zip(
                placed.sources, placed.faces, placed.edges, placed.axes, placed.depths.tolist(), left, strict=True
            )
        ]
        self.seen = list(compress(self.candidates, ~shapely.is_empty(left)))

    def visible(self, facets: Sequence[Facet]) -> Iterator[BaseGeometry]:
        """The part of each one's face that nothing hides."""
        faces = self._framed(np.array([facet.face for facet in facets], object))
        own, cover = self._tree.query(faces)
        nearer = self._depths[cover] < np.array([facet.depth for facet in facets])[own] - TOUCH
        own, cover = own[nearer], self._covers[cover[nearer]]
        for index, face in enumerate(faces):
            if len(covers := cover[own == index]):
                face = _without(face, covers)
            yield face

    def _framed(self, geometries: np.ndarray) -> np.ndarray:
        framed = geometries.copy()
        if self.window is not None:
            crossing = ~shapely.covers(self.window, framed)
            framed[crossing] = shapely.intersection(framed[crossing], self.window)
        return framed

    def across_material(self, edges: Sequence[tuple[BaseGeometry, float]]) -> np.ndarray:
        """The stretches of windows' and breaks' edges that pass over something nearer than the depth given."""
        lines, depths = np.array([edge for edge, _ in edges], object), np.array([depth for _, depth in edges])
        return self._screens.parted(lines, depths, hidden=True) if edges else lines


@lru_cache(maxsize=8)
def _batches(subject: Assembly, finest_pitch: float) -> list[Batch]:
    return list(subject.batches(finest_pitch))


def _without(face: BaseGeometry, covers: np.ndarray) -> BaseGeometry:
    """The largest go first: they may leave little for the rest to hide."""
    covers = covers[np.argsort(-shapely.area(covers), kind="stable")]
    for few in (covers[:1], covers[1:_FEW], covers[_FEW:]):
        few = few[shapely.intersects(few, face)]
        for one in few if len(few) <= _FEW else [shapely.disjoint_subset_union_all(few)]:
            face = face.difference(one)
    return face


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
