"""Nozzles and headers from standard pipes."""

import math
from dataclasses import dataclass

from calc import strength
from calc.expression import PI, Expression, Quantity, root
from calc.fluids import Refrigerant
from calc.messages import Message, refusal
from calc.metals import Metal
from calc.printing import decimal
from calc.solve import round_up
from calc.tables import table
from calc.worksheet import Worksheet, chosen


@dataclass(frozen=True)
class PipeSize:
    outer: float  # mm
    wall: float

    @property
    def bore(self) -> float:
        return round(self.outer - 2 * self.wall, 6)

    def __str__(self) -> str:
        return f"{decimal(self.outer)}×{decimal(self.wall)}"


@dataclass(frozen=True)
class Rating:
    """What a pipe is made of and must hold."""

    metal: Metal
    pressure: Quantity
    stress: Quantity
    key: str  # the one that names the metal

    def wall(self, outer: Quantity, weakening: Expression | None = None) -> Expression:
        stress = self.stress if weakening is None else weakening * self.stress
        return strength.least_wall(self.pressure, outer, stress, self.metal)

    def cap(self, bore: Quantity) -> Expression:
        return strength.least_cap(self.pressure, bore, self.stress, self.metal)


@dataclass(frozen=True)
class End:
    """Where a fluid enters or leaves. `name` starts the names of its values and parts."""

    name: str
    adjective: str  # "паровий"
    purpose: str  # "Вхід пари"
    index: str  # of its symbols
    fastest: float  # m/s in its nozzle
    low: bool  # its nozzle is at the header's foot

    @property
    def genitive(self) -> str:
        return self.adjective[:-2] + "ого"


LIQUID_OUTLET = End("liquid", "рідинний", "Вихід рідини", "рід", 0.6, low=True)


def vapour_inlet(fluid: Refrigerant) -> End:
    return End("vapour", "паровий", "Вхід пари", "пар", 18 if fluid.is_ammonia else 12, low=False)


@dataclass(frozen=True)
class Header:
    end: End
    pipe: PipeSize
    cap: float  # mm thick
    nozzle: PipeSize


def _smallest(rating: Rating, bore: float, outer: float = 0, weakening: Expression | None = None) -> PipeSize:
    """The smallest standard pipe of at least this bore and outer diameter, with its wall thickened if it must be."""
    for diameter, wall in table("sizes")["pipes"][rating.metal.name]:
        required = rating.wall(chosen("d", "", diameter, "мм"), weakening).value * 1e3
        size = PipeSize(diameter, max(wall, round_up(required, 0.5)))
        if size.bore >= bore and size.outer >= outer:
            return size
    raise refusal(
        rating.key,
        f"no standard {rating.metal.name} pipe gives a bore of {bore:.0f} mm at this "
        "pressure; split the flow or take a stronger metal",
        f"немає стандартної труби з проходом {bore:.0f} мм на цей тиск; поділіть потік або оберіть міцніший метал",
    )


def widest_bore(metal: Metal) -> float:
    diameter, wall = table("sizes")["pipes"][metal.name][-1]
    return float(diameter - 4 * wall)  # with room to thicken the wall


def nozzle(sheet: Worksheet, end: End, flow: Expression, rating: Rating, widest: float = math.inf) -> PipeSize:
    """Size a nozzle for a volume flow. If it may be no wider than `widest` mm, it may be too fast, with a warning."""
    name, what, index = f"{end.name}_nozzle", f"{end.genitive} патрубка", end.index
    allowed = chosen(f"[w]_{index}", "найбільша швидкість у патрубку (прийнято)", end.fastest, "м/с")
    required = sheet.step(
        f"{name}.bore_required",
        f"D′_{index}",
        f"Потрібний внутрішній діаметр {what}",
        root(4 * flow / (PI * allowed)),
        "мм",
    )
    fitting = [diameter for diameter, _ in table("sizes")["pipes"][rating.metal.name] if diameter <= widest]
    size = _smallest(rating, 0, fitting[-1])
    if size.bore >= required.mm or math.isinf(widest):
        size = _smallest(rating, required.mm)
    bore = sheet.adopt(
        f"{name}.bore",
        f"Приймаємо трубу {size}\u00a0мм з внутрішнім діаметром {{}}.",
        chosen(f"D_{index}", "", size.bore, "мм"),
    )
    sentence = "Дійсна швидкість у патрубку"
    velocity = sheet.step(f"{name}.velocity", f"w_п.{index}", sentence, 4 * flow / (PI * bore**2), "м/с")
    if bore.value < required.value:
        what_speed = Message(f"Velocity in the {end.name} nozzle", f"Швидкість у перерізі {what}")
        sheet.within(f"{name}.velocity", what_speed, velocity, None, end.fastest)
    return size


def header(sheet: Worksheet, end: End, branch: PipeSize, tube: Quantity, weakening: Quantity, rating: Rating) -> Header:
    """A header a size above its nozzle, with a wall that allows for its row of holes."""
    name, what = f"{end.name}_header", f"{end.genitive} колектора"
    size = _smallest(rating, max(2**0.5 * branch.bore, branch.outer, tube.mm + 4), 2 * tube.mm, weakening)
    outer = sheet.keep(f"{name}.diameter", chosen("D_кол", f"зовнішній діаметр {what}", size.outer, "мм"))
    required = sheet.step(
        f"{name}.wall_required",
        "δ′_кол",
        f"Потрібна товщина стінки {what} з труби {size}\u00a0мм",
        rating.wall(outer, weakening),
        "мм",
    )
    wall = chosen("δ", "", size.wall, "мм")
    strength.check_wall(sheet, f"{name}.wall", Message("Header wall", f"Стінка {what}"), wall, required)
    bore = chosen("D_вн", f"внутрішній діаметр {what}", size.bore, "мм")
    return Header(end, size, flat_cap(sheet, name, bore, rating), branch)


def flat_cap(sheet: Worksheet, name: str, bore: Quantity, rating: Rating) -> float:
    """Its thickness, in mm."""
    cap = sheet.step(f"{name}.cap_required", "δ′_дн", "Потрібна товщина його плоского денця", rating.cap(bore), "мм")
    return sheet.adopt(f"{name}.cap", "Приймаємо {}.", chosen("δ_дн", "", max(round_up(cap.mm, 1), 3), "мм")).mm
