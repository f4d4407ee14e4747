"""What a search may change in each kind, and the values that it tries."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

from calc.messages import refusal
from calc.tables import table
from drawgen.calculation import Calculation
from drawgen.project import Project

Point = tuple[int, ...]
Changes = dict[str, object]

_MOST = 300_000
_FIXING = {
    "coil": ("tubes_per_row", "length", "rows", "sections", "circuits"),
    "core": ("length", "layers", "passes", "sections", "width"),
}


@dataclass(frozen=True)
class Space:
    """A grid: a point picks one value on each axis, and `changes` turns those into keys of the project file."""

    axes: Sequence[Sequence[Any]]
    changes: Callable[..., Changes]
    start: Point  # where a walk begins

    def __len__(self) -> int:
        return math.prod(map(len, self.axes))

    def points(self) -> Iterator[Point]:
        return product(*(range(len(axis)) for axis in self.axes))

    def at(self, point: Point) -> Changes:
        return self.changes(*(axis[index] for axis, index in zip(self.axes, point, strict=True)))


def _nearest(values: Sequence[float], value: float) -> int:
    return min(range(len(values)), key=lambda index: abs(values[index] - value))


def _mm(size: float) -> str:
    return f"{round(size, 2):g} mm"


def own_space(values: Mapping[str, Sequence[object]]) -> Space:
    if math.prod(map(len, values.values())) > _MOST or not all(values.values()):
        raise refusal("--vary", f"expected 1 to {_MOST} combinations", f"очікується від 1 до {_MOST} поєднань")
    return Space(
        list(values.values()),
        lambda *picked: dict(zip(values, picked, strict=True)),
        tuple(len(axis) // 2 for axis in values.values()),
    )


def standard_space(project: Project, data: Mapping[str, Any], first: Calculation) -> Space:
    """`first` is the starting design. Keys that fix a geometry are taken out, so that the sizing picks it."""
    inputs: Any = project.inputs
    design: Any = first.design
    freed: Changes = {
        f"{name}.{key}": "" for name, keys in _FIXING.items() for key in keys if key in data.get(name, ())
    }
    if project.kind == "cold-store":
        step = table("building")["insulation"][inputs.building.insulation]["step"]
        return Space([range(0, 301, step)], lambda extra: {"building.extra_insulation": _mm(extra)}, (0,))
    if inputs.is_rated if project.kind == "air-cooler" else not inputs.cycle.has_duty:
        raise refusal(
            "kind",
            "a project that rates a fixed apparatus has no duty to design for",
            "у перевірному розрахунку немає навантаження, на яке проєктувати",
        )
    if project.kind == "plate-fin-condenser":
        return _core_space(inputs.core, freed)
    return _coil_space(
        inputs.coil,
        freed,
        first.sheet["air.velocity"].value,
        cooler=project.kind == "air-cooler",
        frosted=project.kind == "air-cooler" and bool(design.cooler.task.frost),
    )


def _coil_space(coil: Any, freed: Changes, velocity: float, *, cooler: bool, frosted: bool) -> Space:
    tubes, outer = table("sizes")["coil_tubes"][coil.tube_material], coil.tube_outer_diameter.mm
    across, along, pitches = (2, 2.25, 2.5), (1.75, 2, 2.25, 2.5), [1.8, 2, 2.5, 3, 3.5, 4, 5]
    if frosted:  # closer fins than the user's would need defrosting more often
        pitches = [coil.fin_pitch.mm + wider for wider in (0, 1, 2, 4)]
    speeds = [2 + step / 2 for step in range(9)] if cooler else [2.25 + step / 4 for step in range(31)]

    def changes(
        tube: list[float], arrangement: str, first: float, second: float, pitch: float, speed: float
    ) -> Changes:
        return freed | {
            "coil.arrangement": arrangement,
            "coil.tube_outer_diameter": _mm(tube[0]),
            "coil.tube_inner_diameter": _mm(tube[0] - 2 * tube[1]),
            "coil.transverse_pitch": _mm(round(first * tube[0])),
            "coil.longitudinal_pitch": _mm(round(second * tube[0])),
            "coil.fin_pitch": _mm(pitch),
            "air.velocity": f"{speed:g} m/s",
        }

    start = (
        _nearest([tube[0] for tube in tubes], outer),
        int(coil.staggered),
        _nearest(across, coil.transverse_pitch.mm / outer),
        _nearest(along, coil.longitudinal_pitch.mm / outer),
        _nearest(pitches, coil.fin_pitch.mm),
        _nearest(speeds, velocity),
    )
    return Space([tubes, ("inline", "staggered"), across, along, pitches, speeds], changes, start)


def _core_space(core: Any, freed: Changes) -> Space:
    sizes = {
        "fin_pitch": (1.5, 2, 2.5, 3, 4),
        "fin_thickness": (0.15, 0.2, 0.3, 0.4, 0.5),
        "plate_thickness": (0.6, 0.8, 1, 1.2),
        "refrigerant_fin_height": (3, 4, 5, 6.4, 9.5),
        "water_fin_height": (3, 4, 5, 6.4),
    }
    start = tuple(_nearest(values, getattr(core, name).mm) for name, values in sizes.items())
    return Space(
        list(sizes.values()),
        lambda *picked: freed | {f"core.{name}": _mm(size) for name, size in zip(sizes, picked, strict=True)},
        start,
    )
