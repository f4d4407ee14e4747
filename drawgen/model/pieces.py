"""The facets of an assembly's pieces, in their places in a view."""

import pickle
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import compress

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from drawgen.model.assembly import Batch
from drawgen.model.facets import WHOLE, Facet, Sight
from drawgen.model.solids import Solid
from drawgen.model.space import Matrix, Vector, product

SEAM = 1e-3  # a facet hides this much past its edge, so that a line under that edge is not drawn twice
_INTRICATE = 600  # vertices: such a facet is worth clipping to the window before all else


@dataclass(frozen=True)
class Placed:
    """Facets as columns. `sources` hold each one's batch and itself at the origin."""

    sources: list[tuple[Batch, Facet]]
    faces: np.ndarray
    edges: np.ndarray
    covers: np.ndarray  # all that each hides
    axes: np.ndarray
    depths: np.ndarray

    @property
    def bodies(self) -> np.ndarray:
        return _bodies(self.faces, self.edges)

    def only(self, chosen: np.ndarray) -> "Placed":
        sources = list(compress(self.sources, chosen))
        return Placed(sources, *(own[chosen] for own in (self.faces, self.edges, self.covers, self.axes, self.depths)))


def _bodies(faces: np.ndarray, edges: np.ndarray) -> np.ndarray:
    return np.where(shapely.is_missing(faces), edges, faces)


def placed_facets(
    batches: Iterable[Batch], view: Matrix, plane: float, scale: float, window: BaseGeometry | None
) -> Placed:
    sources: list[tuple[Batch, Facet]] = []
    tables, offsets = [np.empty((0, 4), object)], []
    for batch in batches:
        for (matrix, cut), places in _places(batch, view, plane, window).items():
            facets, shapes = _piece(_first_like(batch.solids), Sight(matrix, cut, _plainest(batch.solids, scale)))
            sources += [(batch, facet) for facet in facets] * len(places)
            tables += [shapes] * len(places)
            offsets += [(x, y, depth + facet.depth) for x, y, depth in places for facet in facets]
    shapes, moves = np.concatenate(tables), np.array(offsets).reshape(-1, 3)
    if window is not None:
        boxes = shapely.bounds(_bodies(shapes[:, 0], shapes[:, 1]))
        windows = window.bounds - np.tile(moves[:, :2], 2)  # in each piece's own frame
        near = ((boxes[:, :2] <= windows[:, 2:]) & (boxes[:, 2:] >= windows[:, :2])).all(axis=1)
        for row in np.flatnonzero(near & (shapely.get_num_coordinates(shapes[:, 0]) > _INTRICATE)):
            shapes[row, :3] = shapely.clip_by_rect(shapes[row, :3], *windows[row] + (-1, -1, 1, 1))
        sources, shapes, moves = list(compress(sources, near)), shapes[near], moves[near]
    counts = shapely.get_num_coordinates(shapes).sum(axis=1)
    shapes = shapely.transform(shapes, np.repeat(moves[:, :2], counts, axis=0).__add__)
    faces, edges, covers, axes = shapes.T
    placed = Placed(sources, faces, edges, covers, axes, moves[:, 2])
    return placed if window is None else placed.only(shapely.intersects(window, placed.bodies))


def _places(
    batch: Batch, view: Matrix, plane: float, window: BaseGeometry | None
) -> dict[tuple[Matrix, float], list[Vector]]:
    """Where the pieces stand, by how they are turned and cut. Of those in line only the nearest counts."""
    places: dict[tuple[Matrix, float], dict[tuple[float, float], float]] = {}
    left, bottom, right, top = window.bounds if window is not None else (-np.inf, -np.inf, np.inf, np.inf)
    for turn, offsets in batch.offsets.items():
        matrix = product(view, turn)
        low, high = _reach(batch.solids, matrix)
        seen = offsets @ np.transpose(view)
        seen = seen[((seen + high >= (left, bottom, plane)) & (seen + low <= (right, top, np.inf))).all(axis=1)]
        for (x, y), depth in zip(seen[:, :2].round(6).tolist(), seen[:, 2].tolist(), strict=True):
            own = places.setdefault((matrix, round(plane - depth, 6) if depth + low[2] < plane else WHOLE), {})
            own[x, y] = min(depth, own.get((x, y), depth))
    return {key: [(x, y, depth) for (x, y), depth in own.items()] for key, own in places.items()}


@lru_cache(maxsize=512)
def _reach(solids: tuple[Solid, ...], matrix: Matrix) -> tuple[Vector, Vector]:
    corners = np.array([solid.extent for solid in solids])
    middles, halves = corners.mean(axis=1) @ np.transpose(matrix), np.diff(corners, axis=1)[:, 0] / 2
    reaches = halves @ np.abs(matrix).T
    return (middles - reaches).min(axis=0).tolist(), (middles + reaches).max(axis=0).tolist()


def _plainest(solids: tuple[Solid, ...], scale: float) -> float:
    """The least scale at which the solids look as they do at this one, so that views at several scales share work."""
    return max(solid.like_scale(scale) for solid in solids)


@lru_cache(maxsize=128)
def _first_like(solids: tuple[Solid, ...]) -> tuple[Solid, ...]:
    """Solids compare by identity. Here equal ones become the same, so that a batch's variants share their facets."""
    return _unpickled(pickle.dumps(solids))


_unpickled: Callable[[bytes], tuple[Solid, ...]] = lru_cache(maxsize=128)(pickle.loads)


@lru_cache(maxsize=512)
def _piece(solids: tuple[Solid, ...], sight: Sight) -> tuple[list[Facet], np.ndarray]:
    """Its facets, and for each a row of the face, the edges, the cover and the axis."""
    facets = _joined([solid.facets(sight) for solid in solids])
    shapes = np.array([(facet.face, facet.edges, None, facet.axis) for facet in facets], object).reshape(-1, 4)
    shapes[:, 2] = shapely.buffer(shapes[:, 0], SEAM, join_style="mitre")
    return facets, shapes


def _joined(solids: list[list[Facet]]) -> list[Facet]:
    """One piece is one body: where two of its solids meet at one depth there is no seam."""
    groups: dict[object, list[tuple[int, Facet]]] = {}
    for number, facets in enumerate(solids):
        for facet in facets:
            whole = facet.face is not None and facet.edges is not None and facet.edges.length >= facet.face.length
            groups.setdefault((facet.cut, round(facet.depth, 4)) if whole else id(facet), []).append((number, facet))
    joined = []
    for group in groups.values():
        facets = [facet for _, facet in group]
        if len(facets) > 1 and (facets[0].cut or group[0][0] != group[-1][0]):
            face = shapely.union_all([facet.face for facet in facets], grid_size=1e-7)
            facets = [replace(facets[0], face=face, edges=face.boundary)]
        joined += facets
    return joined
