"""Lines and text laid out in millimetres from an upper left corner. As on a page, y grows upward."""

from collections.abc import Callable
from dataclasses import dataclass, field

from title_blocks.readers.page import Run

Floating = Callable[[complex], "Sketch"]  # drawn in the page's own space, once its anchor's place there is known


@dataclass
class Sketch:
    height: float = 0.0
    lines: list[tuple[complex, complex]] = field(default_factory=list)
    runs: list[Run] = field(default_factory=list)
    floating: list[tuple[complex, Floating]] = field(default_factory=list)
    pictures: list[tuple[complex, complex]] = field(default_factory=list)

    def add(self, other: "Sketch", at: complex = 0, turn: complex = 1) -> None:
        self.lines += [(start * turn + at, end * turn + at) for start, end in other.lines]
        self.pictures += [(start * turn + at, end * turn + at) for start, end in other.pictures]
        self.floating += [(anchor * turn + at, draw) for anchor, draw in other.floating]
        self.runs += [
            Run(text, origin * turn + at, way * turn, length, height, hold * turn + at, spans, lines, source)
            for text, origin, way, length, height, hold, spans, lines, source in other.runs
        ]

    def below(self, other: "Sketch") -> None:
        self.add(other, -1j * self.height)
        self.height += other.height

    def box(self, corner: complex, opposite: complex) -> None:
        corners = [corner, complex(opposite.real, corner.imag), opposite, complex(corner.real, opposite.imag)]
        self.lines += zip(corners, corners[1:] + corners[:1], strict=True)

    def squeezed(self, height: float) -> "Sketch":
        """Text that seems too tall for its cell or box still belongs to it."""
        if self.height <= height or height <= 0 or self.lines or not self.runs:
            return self
        depth = max(run.height - run.hold.imag for run in self.runs)
        factor = min(height / depth, 1.0)

        def raised(point: complex) -> complex:
            return complex(point.real, point.imag * factor)

        runs = [
            run._replace(origin=raised(run.origin), hold=raised(run.hold), height=run.height * factor)
            for run in self.runs
        ]
        return Sketch(min(depth, height), self.lines, runs, self.floating, self.pictures)

    def settled(self) -> "Sketch":
        """With all that floats in its place; the sketch must be in the page's space."""
        while self.floating:
            anchor, draw = self.floating.pop()
            self.add(draw(anchor))
        return self
