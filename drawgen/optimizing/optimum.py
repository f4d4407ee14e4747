"""A whole search: from a project file to its best candidates, a new project file and a chart."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from calc.keys import named
from calc.messages import Fault, InputError, Language, refusal
from drawgen.access import read_text
from drawgen.editing import edited
from drawgen.optimizing.searches import FEW, Search
from drawgen.optimizing.sifting import SCREENED_KEYS, Sifting
from drawgen.optimizing.spaces import own_space, standard_space
from drawgen.optimizing.trials import Bench, Economy, Objective, Trial
from drawgen.project import Project, read_project
from drawgen.reading import LARGEST_TOML, read_toml
from drawgen.saving import save
from drawgen.template import all_keys
from drawgen.workers import Mapper, one_by_one

_KINDS = ("air-condenser", "air-cooler", "plate-fin-condenser", "cold-store")
_OWN_CHECKS = ("air.", "fan.", "coil.", "core.", "refrigerant.", "coolant.", "water.", "strength.", "rating.")


@dataclass(frozen=True)
class Optimum:
    bench: Bench
    start: Trial
    ranked: list[Trial]  # those that pass, the best first; the start is among them if it passes
    candidates: int
    calculated: int
    excused: list[str]


def search(
    path: Path,
    objective: Objective | None,
    economy: Economy,
    vary: Mapping[str, Sequence[object]],
    mapper: Mapper = one_by_one,
    progress: Callable[[int], None] = lambda done: None,
) -> Optimum:
    project, data = read_project(path, documents=False), read_toml(path)
    _refuse_unfit(project, objective, vary)
    bench = Bench(data, path.parent, economy, objective or ("yearly" if project.kind == "cold-store" else "mass"))
    first = bench.calculated({})
    excused = [
        c.name
        for c in first.sheet.checks
        if not c.passed and c.level == "warning" and not c.name.startswith(_OWN_CHECKS)
    ]
    bench = replace(bench, excused=frozenset(excused))
    space = own_space(vary) if vary else standard_space(project, data, first)
    start, walker = bench.measured({}, first), Search(bench, space, mapper, progress)
    if len(space) <= FEW:
        walker.calculate(space.points())
    elif project.kind == "air-condenser" and (
        not vary or (set(vary) <= SCREENED_KEYS and "length" not in data.get("coil", ()))
    ):
        Sifting(walker, first.design.condenser, start).run()  # type: ignore[attr-defined]
    else:
        walker.walk()
    passing = sorted((trial for trial in (start, *walker.trials.values()) if not trial.faults), key=bench.score)
    distinct = {(round(trial.mass, 6), round(trial.power, 6)): trial for trial in reversed(passing)}
    return Optimum(bench, start, sorted(distinct.values(), key=bench.score), len(space), len(walker.trials), excused)


def _refuse_unfit(project: Project, objective: Objective | None, vary: Mapping[str, Sequence[object]]) -> None:
    if project.kind not in _KINDS:
        raise refusal(
            "kind", f"a search needs one of {', '.join(_KINDS)}", f"для пошуку потрібне одне з: {', '.join(_KINDS)}"
        )
    if objective in ("price", "yearly") and getattr(getattr(project.inputs, "cost", None), "materials", None):
        raise refusal(
            "cost.materials",
            "fixes the price, so no design is cheaper; leave it out",
            "фіксує ціну, тож дешевших варіантів немає; приберіть цей ключ",
        )
    keys = all_keys(project.kind)
    for key, values in vary.items():
        known = keys[named(re.sub(r"\.\d+\.", ".1.", key), dict.fromkeys(keys, ()), "--vary")]
        try:
            for value in values:
                known.read(value)
        except InputError as error:
            raise InputError(Fault(key, error.faults[0].message)) from None


def write_winner(path: Path, optimum: Optimum, output: Path, language: Language, *, force: bool) -> list[Path]:
    """The chart goes beside it."""
    from drawgen.optimizing.chart import trade_off
    from drawgen.writers.raster import panel_png

    files = {
        output: edited(read_text(path, LARGEST_TOML), optimum.ranked[0].changes).encode(),
        output.with_name(f"{output.stem}-trade-off.png"): panel_png(
            trade_off(optimum.ranked, optimum.start, optimum.bench.objective, language)
        )[0],
    }
    save(files, force=force, inputs=[path])
    return list(files)
