"""Routing pipes on a grid: square runs, few bends, never along another pipe or through a symbol."""

import heapq
from functools import lru_cache
from itertools import pairwise

from drawgen.schematic.symbols import Node

_WAYS: tuple[Node, ...] = ((1, 0), (0, 1), (-1, 0), (0, -1))
_BEND, _CROSSING, _CROWDING = 6, 25, 1
_MARGIN = 8


@lru_cache(maxsize=8)  # the variants of a batch mostly share a scheme
def routed(
    symbols: tuple[tuple[Node, tuple[int, int, int, int]], ...],
    pipes: tuple[tuple[Node, Node | None, Node, Node | None], ...],
) -> list[list[Node]]:
    """Each pipe's corners. A symbol is its place and its box about that; a pipe is as `Router.route` takes it."""
    covered = [
        {(at[0] + x, at[1] + y) for x in range(left, right + 1) for y in range(bottom, top + 1)}
        for at, (left, bottom, right, top) in symbols
    ]
    router = Router(set().union(*(nodes for nodes in covered if len(nodes) > 1)), set().union(*covered))
    return [router.route(*pipe) for pipe in pipes]


class Router:
    def __init__(self, blocked: set[Node], junctions: set[Node]) -> None:
        self._blocked = blocked | junctions
        widened = {(x + dx, y) for x, y in blocked for dx in range(-2, 3)}
        self._crowded = {(x, y + dy) for x, y in widened for dy in range(-2, 3)}
        self._edges: set[frozenset[Node]] = set()
        self._passed: set[Node] = set()
        xs, ys = zip(*self._blocked, strict=True)
        self._limits = min(xs) - _MARGIN, min(ys) - _MARGIN, max(xs) + _MARGIN, max(ys) + _MARGIN

    def route(self, start: Node, leaving: Node | None, end: Node, arriving: Node | None) -> list[Node]:
        """The corners of a path. `leaving` and `arriving` are the ways that it must go at its ends, if any."""
        left, bottom, right, top = self._limits
        queue: list[tuple[int, int, Node, Node, tuple[Node, ...]]] = [(0, 0, start, (0, 0), (start,))]
        done = set()
        while queue:
            _, cost, node, heading, corners = heapq.heappop(queue)
            if node == end:
                return self._taken([*corners, end])
            if (node, heading) in done:
                continue
            done.add((node, heading))
            for way in (leaving,) if leaving and node == start else _WAYS:
                after = node[0] + way[0], node[1] + way[1]
                if (after, way) in done:
                    continue
                turns = node != start and way != heading
                barred = (arriving not in (None, way)) if after == end else after in self._blocked
                outside = not (left <= after[0] <= right and bottom <= after[1] <= top)
                if barred or outside or frozenset((node, after)) in self._edges or (turns and node in self._passed):
                    continue
                spent = (
                    cost
                    + 1
                    + _BEND * turns
                    + _CROSSING * (after in self._passed)
                    + _CROWDING * (after in self._crowded)
                )
                ahead = abs(after[0] - end[0]) + abs(after[1] - end[1])
                heapq.heappush(queue, (spent + ahead, spent, after, way, (*corners, node) if turns else corners))
        raise ValueError(f"no way for a pipe from {start} to {end}")

    def _taken(self, corners: list[Node]) -> list[Node]:
        for (ax, ay), (bx, by) in pairwise(corners):
            nodes = [(x, y) for x in range(min(ax, bx), max(ax, bx) + 1) for y in range(min(ay, by), max(ay, by) + 1)]
            self._edges.update(map(frozenset, pairwise(nodes)))
            self._passed.update(node for node in nodes if node not in self._blocked)
        return corners
