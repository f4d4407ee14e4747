"""The search for a condenser's coil: all candidates are screened on arrays, and the likeliest are calculated whole.

The screen knows nothing of the casing, the fans or the zones. Each whole calculation teaches it how far off it is.
"""

from functools import cache
from typing import Any

import numpy as np

from calc.air_condenser.screening import SIZES, screen
from calc.air_condenser.sizing import Condenser
from calc.coil.inputs import CoilInputs
from drawgen.optimizing.searches import Search
from drawgen.optimizing.trials import Trial, default_prices
from drawgen.template import all_keys

SCREENED_KEYS = {"coil.arrangement", "air.velocity", *(f"coil.{name}" for name in SIZES)}
_ROUND, _MOST = 8, 64  # calculated at a time, and in all
_DOUBT = 1.05  # a candidate that seems no worse than this against the best may yet beat it
_FAN_HEAD = 22.0  # Pa: the velocity head in a usual fan


def _fitted(features: np.ndarray, known: list[int], errors: list[float]) -> np.ndarray:
    """The factor for each candidate, from the logarithms of the known ones' errors, by ridge regression."""
    if not known:
        return np.ones(len(features))
    centred = features - features[known].mean(axis=0)
    rows, mean = centred[known], np.mean(errors)
    weights = np.linalg.solve(rows.T @ rows + 0.02 * np.eye(rows.shape[1]), rows.T @ (np.array(errors) - mean))
    factors: np.ndarray = np.exp(mean + centred @ weights)
    return factors


class Sifting:
    def __init__(self, search: Search, condenser: Condenser, start: Trial) -> None:
        self._search, self._condenser, self._start = search, condenser, start
        self._points = list(search.space.points())
        changes, coil = list(map(search.space.at, self._points)), condenser.inputs.coil
        keys = all_keys("air-condenser")
        read = cache(lambda key, typed: keys[key].read(typed))

        def column(key: str, default: Any) -> np.ndarray:
            found = [read(key, one[key]) if key in one else default for one in changes]
            return np.array([getattr(value, "value", value) for value in found])

        sizes = {name: column(f"coil.{name}", getattr(coil, name)) for name in SIZES}
        staggered = column("coil.arrangement", coil.arrangement) == "staggered"
        velocity = column("air.velocity", condenser.inputs.air.velocity)
        self._screened = screen(condenser.task, sizes, staggered, velocity)
        self._features = np.c_[np.log(np.c_[np.column_stack(list(sizes.values())), velocity]), 0.3 * staggered]
        self._tubes = np.c_[sizes[SIZES[0]], sizes[SIZES[1]]]
        self._open = np.ones(len(changes), bool)

    def run(self) -> None:
        """First those that the screen passes; then, while there is time, those that it only just fails."""
        done: list[int] = []
        for leniency in (0.005, 0.06):
            self._calculate(done, leniency)

    def _calculate(self, done: list[int], leniency: float) -> None:
        search = self._search
        while len(done) < _MOST:
            scores = self._predicted(done, leniency)
            passed = [search.bench.score(trial) for trial in search.trials.values() if not trial.faults]
            hopeful = np.flatnonzero(
                self._open & np.isfinite(scores) & (scores <= _DOUBT * min(passed, default=np.inf))
            )
            if not len(hopeful):
                break
            batch = hopeful[np.argsort(scores[hopeful], kind="stable")[:_ROUND]].tolist()
            search.calculate(self._points[index] for index in batch)
            done += batch
            self._open[batch] = False
            for index in batch:
                if any(name.startswith("strength.tube") for name in search.trials[self._points[index]].faults):
                    self._open &= (self._tubes != self._tubes[index]).any(axis=1)

    def _predicted(self, done: list[int], leniency: float) -> np.ndarray:
        """Each candidate's score with the fewest rows that give the margin; infinite if it should fail."""
        screened, inputs, bench = self._screened, self._condenser.inputs, self._search.bench
        trials = {index: trial for index in done if (trial := self._search.trials[self._points[index]]).values}
        trials = {i: t for i, t in trials.items() if screened.surface[i, round(t.values["coil.rows"]) - 1] > 0}
        known, built = list(trials), [round(trial.values["coil.rows"]) - 1 for trial in trials.values()]
        errors = [
            np.log((1 + t.values["coil.margin"]) / screened.surface[i, row])
            for (i, t), row in zip(trials.items(), built, strict=True)
        ]
        least = 1 + (inputs.coil.margin.value if inputs.coil.margin else 0.1)
        enough = screened.surface * _fitted(self._features, known, errors)[:, None] >= (1 - leniency) * least
        rows, every = enough.argmax(axis=1), np.arange(len(enough))
        rows[known] = built
        measures = self._measures(every, rows)
        features = np.c_[self._features, np.log(rows + 1), np.log(screened.face[:, 0])]
        mass, price, power = (
            guess * _fitted(features, known, [np.log(getattr(trial, name) / guess[i]) for i, trial in trials.items()])
            for name, guess in zip(("mass", "price", "power"), measures, strict=True)
        )
        thrifty = 0.8 * power <= 0.08 * (1.03 + 2 * leniency) * self._condenser.cycle.condenser_duty.value
        usable = enough.any(axis=1) & screened.in_range[every, rows] & thrifty
        return np.where(usable, bench.economy.score(bench.objective, mass, price, power), np.inf)

    def _measures(self, every: np.ndarray, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """What is not tubes or fins is scaled from the starting design by the face."""
        screened, condenser, start = self._screened, self._condenser, self._start
        coil: CoilInputs = condenser.inputs.coil
        block, given = condenser.coil.block, condenser.inputs.cost
        prices = given if given and given.steel else default_prices()
        tubes, fins = screened.tube_mass[every, rows], screened.fin_mass[every, rows]
        growth = (screened.face[every, rows] / (block.height * block.built.length * block.built.sections).value) ** 0.75
        metal = tubes * getattr(prices, coil.tube_material).value + fins * getattr(prices, coil.fin_material).value
        pressure = np.maximum(1.2 * screened.resistance[every, rows], 0) + _FAN_HEAD
        power = condenser.task.air.volume_flow.value * pressure / condenser.inputs.fan.efficiency.value / 0.8
        return tubes + fins + 0.35 * start.mass * growth, 1.1 * metal + 0.6 * start.price * growth, power
