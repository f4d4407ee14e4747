"""The stretches of lines that nearer areas hide, for a whole view at once.

Along each segment's own straight line, the areas' outlines are counted in and out: a stretch is hidden where the
count is above nought. Shapely's `difference`, one pair at a time, is slower.
"""

import numpy as np
import shapely

from drawgen.graphics.tracing import simple_parts

_SIDES = 6
_AT_ONCE = 100_000  # links, to keep the arrays small


def _counted(starts: np.ndarray, counts: np.ndarray) -> np.ndarray:
    """The runs of whole numbers that begin at `starts`, one after another."""
    runs: np.ndarray = np.arange(counts.sum()) + np.repeat(starts - np.cumsum(counts) + counts, counts)
    return runs


def _points(lines: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """All their vertices as complex numbers, with where each line's begin and how many they are."""
    counts = shapely.get_num_coordinates(lines)
    return shapely.get_coordinates(lines).view(complex).ravel(), np.cumsum(counts) - counts, counts


class Screens:
    def __init__(self, areas: np.ndarray, depths: np.ndarray) -> None:
        polygons, owners = simple_parts(areas, 2)
        rings, within = shapely.get_rings(polygons, return_index=True)
        outer = np.diff(within, prepend=-1) > 0
        self._signs = np.where(shapely.is_ccw(rings) == outer, 1, -1)
        self._depths, self._tree, self._boxes = depths[owners[within]], shapely.STRtree(rings), shapely.bounds(rings).T
        # Each ring is cut into links of a few sides. Most links lie wholly to one side of a given line.
        points, starts, counts = _points(rings)
        self._counts = -((1 - counts) // _SIDES)
        self._starts = np.cumsum(self._counts) - self._counts
        firsts = np.repeat(starts, self._counts) + _SIDES * _counted(0 * starts, self._counts)
        lasts = np.repeat(starts + counts - 1, self._counts)
        self._links = points[np.minimum(firsts[:, None] + np.arange(_SIDES + 1), lasts[:, None])]
        self._xs, self._ys = self._links.real.T.copy(), self._links.imag.T.copy()
        self._middles = (self._links[:, 0] + self._links[:, -1]) / 2
        self._radii = abs(self._links - self._middles[:, None]).max(axis=1, initial=0) + 1e-6

    def parted(self, geometries: np.ndarray, depths: np.ndarray, *, hidden: bool = False) -> np.ndarray:
        """Of each geometry's lines, those stretches that no area nearer than its depth hides; or else the others."""
        result = np.full(len(geometries), shapely.MultiLineString(), object)
        lines, owners = simple_parts(geometries, 1)
        points, starts, counts = _points(lines)
        line, ring = self._tree.query(lines)
        nearer = self._depths[ring] < depths[owners[line]]
        line, ring = line[nearer], ring[nearer]
        # A segment goes by the number of its first vertex.
        met = self._crossings(points, _counted(starts[line], counts[line] - 1), np.repeat(ring, counts[line] - 1))
        every = _counted(starts, counts - 1)
        segment, begin, end = _stretches(every[points[every] != points[every + 1]], *met, hidden=hidden)
        if len(segment):
            pieces, firsts = _joined(points, segment, begin, end)
            shapely.multilinestrings(pieces, indices=np.repeat(owners, counts)[firsts], out=result)
        return result

    def _crossings(self, points: np.ndarray, segment: np.ndarray, ring: np.ndarray) -> list[np.ndarray]:
        """Each one's segment, its share of the way along that, and 1 where it leads into an area or -1 where out."""
        a, b, (left, bottom, right, top) = points[segment], points[segment + 1], self._boxes[:, ring]
        near = (np.maximum(a.real, b.real) >= left) & (np.minimum(a.real, b.real) <= right) & (a != b)
        near &= (np.maximum(a.imag, b.imag) >= bottom) & (np.minimum(a.imag, b.imag) <= top)
        segment, ring, a, along = segment[near], ring[near], a[near], (b - a)[near]
        lengths, found = abs(along), []
        turns = lengths / along  # that lay a segment along the real axis
        for some in np.array_split(np.arange(len(ring)), 1 + self._counts[ring].sum() // _AT_ONCE):
            counts = self._counts[ring[some]]
            link, pair = _counted(self._starts[ring[some]], counts), np.repeat(some, counts)
            met = abs(((self._middles[link] - a[pair]) * turns[pair]).imag) <= self._radii[link]
            link, pair = link[met], pair[met]
            # How far each of a link's vertices lies to the left of the segment's line.
            turn = turns[pair]
            levels = self._xs.take(link, axis=1) * turn.imag
            levels += self._ys.take(link, axis=1) * turn.real
            above = levels > (a[pair] * turn).imag
            side, row = np.divmod(np.flatnonzero(above[:-1] != above[1:]), max(len(link), 1))
            link, pair, entering = link[row], pair[row], above[side, row]
            before, after = ((self._links[link, side + end] - a[pair]) * turns[pair] for end in (0, 1))
            fall = before.imag - after.imag
            share = np.divide(before.imag, fall, out=np.zeros(len(fall)), where=fall != 0).clip(0, 1)
            reach = before.real + (after.real - before.real) * share
            steps = np.where(entering, 1, -1) * self._signs[ring[pair]]
            found.append((segment[pair], (reach / lengths[pair]).clip(0, 1), steps))
        return [np.concatenate(column) for column in zip(*found, strict=True)]


def _stretches(
    every: np.ndarray, segment: np.ndarray, share: np.ndarray, step: np.ndarray, *, hidden: bool
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each one's segment, and the shares at which it begins and ends."""
    # A crossing at a segment's start only sets its first count, and one at its end is of no account.
    counts = np.bincount(segment[share == 0], step[share == 0], every.max(initial=0) + 1)[every]
    within = (share > 0) & (share < 1)
    closing = -np.bincount(segment[share < 1], step[share < 1], every.max(initial=0) + 1)[every]
    segment = np.concatenate([every, segment[within], every])
    share = np.concatenate([np.zeros(len(every)), share[within], np.ones(len(every))])
    order = np.lexsort((share, segment))
    segment, share = segment[order], share[order]
    covered = np.cumsum(np.concatenate([counts, step[within], closing])[order]) > 0
    kept = np.flatnonzero((covered[:-1] == hidden) & (share[:-1] < share[1:]))
    return segment[kept], share[kept], share[kept + 1]


def _joined(
    points: np.ndarray, segment: np.ndarray, begin: np.ndarray, end: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Stretches that follow each other as lines, with the segment that each line begins on."""
    breaks = segment[1:] + begin[1:] != segment[:-1] + end[:-1]
    opens, closes = np.r_[True, breaks], np.r_[breaks, True]
    shares, wanted = np.c_[begin, end], np.c_[opens, closes | np.r_[np.diff(segment) > 0, True]]
    ends = points[segment, None] * (1 - shares) + points[segment + 1, None] * shares
    owners = np.repeat(np.cumsum(opens) - 1, wanted.sum(axis=1))
    return np.asarray(shapely.linestrings(ends[wanted].view(float).reshape(-1, 2), indices=owners)), segment[opens]
