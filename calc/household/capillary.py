"""The capillary in its three lengths: before the exchanger, along it, and after it."""

from dataclasses import dataclass

import numpy as np

from calc.cycle import Cycle
from calc.expression import Quantity
from calc.household.regenerator import size_regenerator
from calc.household.throttling import ROUGHNESS, Dome, Station, march
from calc.messages import Message, refusal
from calc.printing import decimal, stated
from calc.solve import round_down, round_up
from calc.tables import table
from calc.worksheet import Scratch, Worksheet, chosen, known

_LEAST_TAIL, _USUAL = 0.3, 2.5  # m: after the exchanger, and in all
_HEAD = ("Місце", "$L$, м", "$p$, МПа", "$t$, °С", "$x$", "$w$, м/с")


@dataclass(frozen=True)
class Capillary:
    bore: Quantity
    inlet: Quantity
    exchanger: Quantity
    length: Quantity
    stations: list[Station]

    @property
    def outer(self) -> float:
        return round(self.bore.mm + 1.2, 1)

    @property
    def joints(self) -> tuple[float, float]:
        """Where the exchanger starts and ends, in m."""
        return self.inlet.value, self.inlet.value + self.exchanger.value


def _flow(cycle: Cycle, dome: Dome, bore: float, inlet: float, exchanger: float) -> list[Station]:
    """The exchanger takes its heat evenly along its length."""
    warm, cold = cycle.points.subcooled.state.enthalpy, cycle.points.before_valve.state.enthalpy
    return march(
        dome, cycle.mass_flow.value, bore, lambda at: warm + (cold - warm) * min(max((at - inlet) / exchanger, 0), 1)
    )


def _choose(cycle: Cycle, dome: Dome, inlet: float, given: Quantity | None) -> Quantity:
    """The finest bore that leaves a usual length: a short tube clogs, and a long one wastes copper."""
    for bore in (
        [given] if given else (chosen("d_кт", "", size, "мм") for size in table("sizes")["capillaries"]["bores"])
    ):
        exchanger = size_regenerator(Scratch(), cycle, bore).value
        length = _flow(cycle, dome, bore.value, inlet, exchanger)[-1].length
        if length >= max(inlet + exchanger + _LEAST_TAIL, 0 if given else _USUAL):
            return bore
    raise refusal(
        "cycle.capillary_bore" if given else "cycle.regenerator_outlet",
        "the capillary would end before the suction-line exchanger does; take a wider bore, or warm the vapour less",
        "капілярна трубка закінчилася б раніше за теплообмінник; візьміть ширшу трубку або менше підігрівайте пару",
    )


def size_capillary(sheet: Worksheet, cycle: Cycle, width: float, given: Quantity | None) -> Capillary:
    """The first length crosses the cabinet, which is `width` mm wide."""
    inlet = chosen("L_1", "довжина від фільтра до теплообмінника", round_up(width / 1e3 + 0.1, 0.05), "м")
    dome = Dome(cycle.fluid, cycle.points.suction.state.pressure, cycle.points.condensed.state.pressure)
    sheet.chapter("capillary", "Розрахунок теплообмінника і капілярної трубки")
    sentence = (
        "Внутрішній діаметр капілярної трубки "
        f"{'задано' if given else 'дібрано так, щоб вона мала зручну довжину'}: {{}}."
    )
    bore = sheet.adopt("capillary.bore", sentence, _choose(cycle, dome, inlet.value, given))
    exchanger = size_regenerator(sheet, cycle, bore)
    stations = _flow(cycle, dome, bore.value, inlet.value, exchanger.value)
    sheet.section("Дроселювання")
    sheet.text(
        "Трубка має три ділянки\u00a0<source:textbook>. На першій, завдовжки "
        f"{stated(sheet.keep('capillary.inlet_length', inlet))}, теплообміном "
        "з повітрям нехтуємо; друга рівномірно віддає теплоту парі; третя адіабатна. Пару і рідину вважаємо "
        "однорідною рівноважною сумішшю. Перепад тиску поділено на малі кроки "
        f"(їх {len(stations) - 1}); один із них наводимо."
    )
    flux = sheet["regenerator.liquid.mass_flux"]
    shown = next(
        (n for n, one in enumerate(stations[:-1]) if one.quality > 0.6 * stations[-1].quality), len(stations) - 2
    )
    _one_step(sheet, stations[shown], stations[shown + 1], flux, bore)
    _outlet(sheet, stations[-1], dome)
    whole = known("ΣΔL", "сума довжин усіх кроків", round_down(stations[-1].length, 0.01), "м", 2)
    tail = sheet.step("capillary.adiabatic_length", "L_3", "Довжина третьої ділянки", whole - inlet - exchanger, "м")
    length = sheet.step("capillary.length", "L_кт", "Довжина капілярної трубки", inlet + exchanger + tail, "м")
    sheet.within("capillary.length", Message("Length of the capillary", "Довжина капілярної трубки"), length, 1, 8)
    capillary = Capillary(bore, inlet, exchanger, length, stations)
    sheet.text(
        "Стан агента вздовж трубки наведено в таблиці\u00a0<table:capillary> і на "
        "рисунку\u00a0<figure:capillary>. Довжину уточнюють на дослідному зразку."
    )
    sheet.table("capillary", "Стан агента в капілярній трубці", _HEAD, _rows(capillary, flux.value))
    sheet.figure("capillary", "Тиск уздовж капілярної трубки", "1, 2, 3\u00a0–\u00a0ділянки")
    return capillary


def _one_step(sheet: Worksheet, start: Station, end: Station, flux: Quantity, bore: Quantity) -> None:
    viscosity = known("μ_см", "середня в’язкість суміші на цьому кроці", (start.viscosity + end.viscosity) / 2, "Па·с")
    reynolds = sheet.step("capillary.reynolds", "Re", "Число Рейнольдса", flux * bore / viscosity)
    altshul = 0.11 * (known("Δ", "шорсткість трубки", ROUGHNESS, "мм") / bore + 68 / reynolds) ** 0.25
    formula = altshul if altshul.value >= 64 / reynolds.value else 64 / reynolds
    friction = sheet.step("capillary.friction", "ξ", "Коефіцієнт тертя", formula)
    drop = known("Δp", "падіння тиску на кроці", start.pressure - end.pressure, "кПа")
    first, last = (
        known("v_п", "питомий об’єм на початку кроку", start.volume, "м³/кг"),
        known("v_к", "питомий об’єм у кінці кроку", end.volume, "м³/кг"),
    )
    formula = 4 * bore * (drop - flux**2 * (last - first)) / (friction * flux**2 * (first + last))
    sheet.step("capillary.stride", "ΔL", "Довжина кроку з балансу тертя і прискорення", formula, "мм")


def _outlet(sheet: Worksheet, last: Station, dome: Dome) -> None:
    if last.pressure > 1.001 * dome.low:
        sentence = (
            "За тиску {} прискорення поглинає весь перепад: потік запирається, а решта тиску спадає вже за трубкою."
        )
    else:
        sentence = "Потік не запирається і доходить до тиску кипіння {}."
    sheet.adopt("capillary.outlet_pressure", sentence, known("p_вих", "", last.pressure, "МПа"))


def _rows(capillary: Capillary, flux: float) -> list[tuple[str, ...]]:
    stations = capillary.stations
    places = {"Вхід": 0.0, "Початок теплообмінника": capillary.joints[0], "Кінець теплообмінника": capillary.joints[1]}
    places |= {
        "Середина третьої ділянки": (capillary.joints[1] + capillary.length.value) / 2,
        "Вихід": stations[-1].length,
    }
    columns = np.array([(s.pressure / 1e6, s.temperature, s.quality, flux * s.volume) for s in stations]).T
    lengths = [station.length for station in stations]
    return [
        (
            name,
            decimal(round_down(at, 0.01)),
            *(
                decimal(round(float(np.interp(at, lengths, column)), places))
                for column, places in zip(columns, (3, 1, 3, 1), strict=True)
            ),
        )
        for name, at in places.items()
    ]
