"""Chambers grouped by boiling temperature, and each group's load on its compressors."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calc.cold_store.gains import PARTS
from calc.cold_store.goods import Chamber
from calc.cold_store.inputs import PlantInputs
from calc.expression import Expression, Quantity, total
from calc.worksheet import Worksheet, chosen, known

BRINE_APPROACH = 5.0  # K from the brine to the boiling refrigerant
_MOST_LEVELS = 3
_SPREAD = 5.0  # K: a chamber is served by a level this much colder than it needs, rather than by a new one


@dataclass(frozen=True)
class Level:
    number: int
    evaporating: Quantity
    chambers: tuple[Chamber, ...]
    accumulates: bool

    @property
    def key(self) -> str:
        return f"level.{self.number}"


def boiling_levels(chambers: Sequence[Chamber], plant: PlantInputs, accumulator: float | None) -> list[Level]:
    """From the coldest. `accumulator` is the boiling temperature that a store of cold needs."""
    below = plant.approach.value + (BRINE_APPROACH if plant.brine else 0)
    needs: list[tuple[int, Chamber | None]] = [
        (math.floor(one.temperature.value - below + 1e-9), one) for one in chambers
    ]
    needs += [] if accumulator is None else [(math.floor(accumulator), None)]
    spread = _SPREAD
    while True:
        groups: dict[int, list[Chamber | None]] = {}
        for need, consumer in sorted(needs, key=lambda pair: pair[0]):
            groups.setdefault(next((t for t in groups if need - t <= spread), need), []).append(consumer)
        if len(groups) <= _MOST_LEVELS:
            break
        spread += 1
    return [
        Level(
            number,
            chosen("t_0", "", t, "°С"),
            tuple(sorted(filter(None, own), key=lambda one: one.number)),
            None in own,
        )
        for number, (t, own) in enumerate(groups.items(), 1)
    ]


def compressor_load(sheet: Worksheet, level: Level, plant: PlantInputs) -> Quantity:
    """Not all chambers are worked in at once, so only a share of their operating gains counts."""
    numbers = ", ".join(str(chamber.number) for chamber in level.chambers)
    served = [f"камери {numbers}" if len(level.chambers) > 1 else f"камеру {numbers}"] * bool(numbers)
    served += ["акумулятор холоду"] * level.accumulates
    sheet.adopt(
        f"{level.key}.evaporating",
        f"Група з температурою кипіння {{}} обслуговує {' та '.join(served)}.",
        level.evaporating,
    )
    terms: list[Expression] = []
    for index, part in enumerate(PARTS, 1):
        value = sum(sheet[f"{chamber.key}.{part}"].value for chamber in level.chambers)
        summed = known(f"ΣQ_{index}", f"сума $Q_{index}$ цих камер", value, "кВт")
        share = max(1 - 0.25 * (len(level.chambers) - 1), 0.75 - 0.03 * (len(level.chambers) - 2), 0.5)
        at_once = chosen("j_4", "коефіцієнт одночасності експлуатаційних теплоприпливів", round(min(share, 1), 2))
        terms += [at_once * summed if part == "operating_gain" else summed] if value else []
    terms += [sheet["accumulator.mean_load"]] if level.accumulates else []
    load = sheet.step(f"{level.key}.load", "Q_0к", "Сумарне навантаження", total(terms), "кВт")
    losses = chosen("ε_п", "коефіцієнт втрат під час транспортування холоду", 1.15 if plant.brine else 1.06)
    sentence = "Розрахункова холодопродуктивність компресорів"
    return sheet.step(f"{level.key}.duty", "Q_рк", sentence, losses * load / plant.running_time, "кВт")
