"""Ways through a grid that need no more than calculating its points: all of them, or a walk along its axes."""

from collections.abc import Callable, Iterable

from drawgen.optimizing.spaces import Point, Space
from drawgen.optimizing.trials import Bench, Trial
from drawgen.workers import Mapper

FEW = 60  # a grid of no more points is calculated whole


class Search:
    def __init__(self, bench: Bench, space: Space, mapper: Mapper, progress: Callable[[int], None]) -> None:
        self.bench, self.space, self._mapper, self._progress = bench, space, mapper, progress
        self.trials: dict[Point, Trial] = {}

    def calculate(self, points: Iterable[Point]) -> None:
        new = [point for point in dict.fromkeys(points) if point not in self.trials]
        self.trials.update(
            zip(new, self._mapper(self.bench.tried, [self.space.at(point) for point in new]), strict=True)
        )
        self._progress(len(self.trials))

    def rank(self, point: Point) -> tuple[bool, int, float]:
        """Fewer faults come first, so that a walk finds its way to the candidates that pass."""
        trial = self.trials[point]
        return not trial.values and bool(trial.faults), len(trial.faults), self.bench.score(trial)

    def walk(self) -> None:
        """To the best point on each axis in turn, until none is better."""
        here, before = self.space.start, None
        while here != before:
            before = here
            for axis, values in enumerate(self.space.axes):
                line = [(*here[:axis], index, *here[axis + 1 :]) for index in range(len(values))]
                self.calculate(line)
                here = min([here, *line], key=self.rank)
