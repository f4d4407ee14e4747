"""The cabinet: walls that stay dry, and the height that holds the volumes. Plain sizes are in mm."""

from collections.abc import Sequence
from dataclasses import dataclass

from calc.expression import Expression, Quantity, greatest, total
from calc.household.inputs import ApplianceInputs, CompartmentInputs
from calc.humid_air import ATMOSPHERE, humid_state
from calc.messages import Message, refusal
from calc.printing import figure
from calc.solve import round_up
from calc.worksheet import Verbatim, Worksheet, chosen, known

SHELL, LINER, GASKET, FEET = 0.8, 2.2, 8.0, 30.0
NICHE_DEPTH = chosen("d_н", "глибина ніші компресора", 180, "мм")
NICHE_HEIGHT = chosen("h_н", "висота ніші компресора", 220, "мм")
BOX_DEPTH = chosen("d_вв", "глибина відсіку випарника", 70, "мм")
OUTSIDE = chosen("α_з", "коефіцієнт тепловіддачі зовні шафи (прийнято)", 7, "Вт/(м²·К)")
_INSIDE = chosen("α_вн", "коефіцієнт тепловіддачі в камері (прийнято)", 5, "Вт/(м²·К)")
_LINER = chosen("δ_вш", "товщина внутрішньої шафи", LINER, "мм") / chosen(
    "λ_вш", "теплопровідність полістиролу", 0.16, "Вт/(м·К)"
)
_SKINS = chosen("δ_об", "товщина сталевої і полістиролової обшивок разом", SHELL + LINER, "мм")
_THINNEST, _TALLEST = 30.0, 2400.0


@dataclass(frozen=True)
class Wall:
    insulation: Quantity
    transmittance: Quantity

    @property
    def thickness(self) -> float:
        return self.insulation.mm + _SKINS.mm


@dataclass(frozen=True)
class Compartment:
    number: int
    inputs: CompartmentInputs
    wall: Wall
    width: Quantity
    depth: Quantity
    height: Quantity
    floor: float  # over the ground
    lowest: bool  # the niche steps into it
    box: float  # the height of a no-frost evaporator's box under its ceiling, or 0

    @property
    def key(self) -> str:
        return f"compartment.{self.number}"

    @property
    def freezes(self) -> bool:
        return self.inputs.temperature.value < -2

    @property
    def title(self) -> str:
        return "морозильна" if self.freezes else "холодильна"

    @property
    def ceiling(self) -> float:
        return self.floor + self.height.mm

    @property
    def free_height(self) -> float:
        """Of its rear wall, over the niche."""
        return self.height.mm - NICHE_HEIGHT.mm * self.lowest


@dataclass(frozen=True)
class Cabinet:
    """The doors' faces are at y = 0 and the ground at z = 0. Compartments are listed from the top."""

    width: float
    door: float  # its thickness
    rear: float  # the body's back
    back: float  # of the room for the condenser
    compartments: tuple[Compartment, ...]
    partition: Wall | None

    @property
    def front(self) -> float:
        return self.door + GASKET

    @property
    def top(self) -> float:
        return self.compartments[0].ceiling + self.compartments[0].wall.thickness

    def storey(self, one: Compartment) -> tuple[float, float]:
        """The heights between which the outside belongs to a compartment."""
        half = self.partition.thickness / 2 if self.partition else 0
        return FEET if one.lowest else one.floor - half, self.top if one.number == 1 else one.ceiling + half


def size_cabinet(sheet: Worksheet, inputs: ApplianceInputs, boxes: Sequence[float]) -> Cabinet:
    """`boxes` are the heights of the compartments' no-frost boxes, or 0."""
    given, room = inputs.cabinet, inputs.ambient.temperature
    sheet.chapter("cabinet", "Розрахунок шафи")
    sheet.section("Товщина ізоляції")
    air = humid_state(
        sheet, "ambient.moisture", "ос", "повітря в приміщенні", room, inputs.ambient.humidity, ATMOSPHERE
    )
    dew = sheet.adopt("ambient.dew_point", "Його точка роси {}.", known("t_р", "", air.dew_point, "°С", 1))
    reserve = chosen("Δt_р", "запас до точки роси", min(1, round((room.value - dew.value) / 2, 2)), "К")
    sentence = "Найбільший тепловий потік, за якого зовнішня стінка залишається сухою"
    dry = sheet.step("cabinet.dry_flux", "q_р", sentence, OUTSIDE * (room - dew - reserve), "Вт/м²")
    sentence = "Термічний опір стінки без ізоляції (опором сталі нехтуємо)"
    bare = sheet.step("cabinet.bare_resistance", "R_0", sentence, 1 / OUTSIDE + _LINER + 1 / _INSIDE, "м²·К/Вт")
    walls = [_wall(sheet, inputs, number, dry, bare) for number in range(1, len(inputs.compartment) + 1)]
    needs = [sheet[f"compartment.{number}.insulation_required"] for number in range(1, len(walls) + 1)]
    sheet.keep("cabinet.insulation_required", max(needs, key=lambda need: need.value))
    partition = _partition(sheet, inputs, walls) if len(walls) > 1 else None
    door = max(wall.thickness for wall in walls)
    sheet.section("Розміри камер і висота шафи")
    sheet.text("Камери зверху вниз показано на рисунку\u00a0<figure:cabinet>. Двері мають товщину найтовщої стінки.")
    sheet.figure("cabinet", "Розріз шафи")
    sizes = [
        _inside(sheet, inputs, number, wall, door, box)
        for number, (wall, box) in enumerate(zip(walls, boxes, strict=True), 1)
    ]
    compartments, floor = [], FEET + walls[-1].thickness
    for index in reversed(range(len(walls))):
        lowest = index == len(walls) - 1
        compartments.append(
            Compartment(index + 1, inputs.compartment[index], walls[index], *sizes[index], floor, lowest, boxes[index])
        )
        floor += sizes[index][2].mm + (partition.thickness if partition else 0)
    rear = given.depth.mm - given.rear_clearance.mm
    cabinet = Cabinet(given.width.mm, door, rear, given.depth.mm, tuple(reversed(compartments)), partition)
    _height(sheet, cabinet)
    return cabinet


def list_compartments(sheet: Worksheet, compartments: Sequence[CompartmentInputs], products: Sequence[str]) -> None:
    rows = []
    for number, (one, product) in enumerate(zip(compartments, products, strict=True), 1):
        assert one.daily_intake
        numbers = map(figure, (one.volume, one.temperature, one.daily_intake, one.arrival))
        rows.append((str(number), Verbatim(product), *numbers))
    sheet.text("Камери, зверху вниз, наведено в таблиці\u00a0<table:compartments>.")
    sheet.table("compartments", "Камери", ("№", "Продукт", "$V′$, л", "$t_кам$, °С", "$m_пр$, кг", "$t_поч$, °С"), rows)


def _wall(sheet: Worksheet, inputs: ApplianceInputs, number: int, dry: Quantity, bare: Quantity) -> Wall:
    own, key, foam = inputs.compartment[number - 1], f"compartment.{number}", inputs.cabinet.insulation_conductivity
    head = inputs.ambient.temperature - own.temperature
    required, thrifty = (
        sheet.step(
            f"{key}.insulation_{name}", symbol, sentence, _no_less_than_nothing(foam * (head / flux - bare)), "мм"
        )
        for name, symbol, sentence, flux in (
            ("required", "δ_р", f"Ізоляція камери {number}, за якої стінка не пітніє", dry),
            ("economic", "δ_q", "Ізоляція, що дає допустимий тепловий потік", inputs.cabinet.heat_flux),
        )
    )
    enough = chosen("δ_із", "", round_up(max(required.mm, thrifty.mm, _THINNEST), 5), "мм")
    insulation = sheet.adopt(
        f"{key}.insulation", "Задано {}." if own.insulation else "Приймаємо {}.", own.insulation or enough
    )
    what = Message(f"Foam of compartment {number}, against sweating", f"Ізоляція камери {number} проти запітніння")
    sheet.within(f"{key}.sweating", what, insulation, round_up(required.mm, 0.1), None, "error")
    if insulation.value < thrifty.value:
        what = Message(
            f"Foam of compartment {number}, for the heat flux", f"Ізоляція камери {number} за тепловим потоком"
        )
        sheet.within(f"{key}.heat_flux", what, insulation, round_up(thrifty.mm, 0.1), None)
    formula = 1 / (bare + insulation / foam)
    return Wall(
        insulation,
        sheet.step(f"{key}.transmittance", f"k_{number}", "Коефіцієнт теплопередачі стінок", formula, "Вт/(м²·К)"),
    )


def _no_less_than_nothing(length: Expression) -> Expression:
    return length if length.value > 0 else greatest(length, chosen("δ_0", "нульова товщина", 0, "мм"))


def _partition(sheet: Worksheet, inputs: ApplianceInputs, walls: Sequence[Wall]) -> Wall:
    thickness = chosen("δ_п", "", max(min(wall.insulation.mm for wall in walls), 50), "мм")
    foam = sheet.adopt("partition.insulation", "Ізоляцію перегородки між камерами приймаємо {}.", thickness)
    formula = 1 / (2 / _INSIDE + foam / inputs.cabinet.insulation_conductivity)
    return Wall(foam, sheet.step("partition.transmittance", "k_п", "Її коефіцієнт теплопередачі", formula, "Вт/(м²·К)"))


def _inside(
    sheet: Worksheet, inputs: ApplianceInputs, number: int, wall: Wall, door: float, box: float
) -> tuple[Quantity, Quantity, Quantity]:
    given, key, own = inputs.cabinet, f"compartment.{number}", inputs.compartment[number - 1]
    lowest, side = number == len(inputs.compartment), wall.insulation + _SKINS
    width = sheet.step(f"{key}.width", "b_к", f"Ширина камери {number}", given.width - 2 * side, "мм", 0)
    closure = chosen("δ_дв", "товщина дверей разом з ущільнювачем", door + GASKET, "мм")
    depth = sheet.step(
        f"{key}.depth", "d_к", "Її глибина", given.depth - given.rear_clearance - closure - side, "мм", 0
    )
    for name, size in (("width", width), ("depth", depth)):
        if size.mm < 240:
            raise refusal(
                f"cabinet.{name}",
                f"walls of {wall.thickness:g} mm leave {size.mm:.0f} mm inside, and 240 are needed; raise "
                "this size, or thin the walls by a better foam or a drier room",
                f"стінки по {wall.thickness:g} мм залишають усередині {size.mm:.0f} мм, а потрібно 240; "
                "збільште цей розмір або візьміть кращу ізоляцію чи сухіше повітря",
            )
    taken: list[Expression] = [NICHE_DEPTH * NICHE_HEIGHT] if lowest else []
    taken += [BOX_DEPTH * chosen("h_вв", "висота відсіку випарника", box, "мм")] if box else []
    sentence = "Потрібна висота камери" + " з урахуванням місця, яке займає агрегат" * bool(taken)
    required = sheet.step(f"{key}.height_required", "h′", sentence, total([own.volume / width, *taken]) / depth, "мм")
    least = 150 + NICHE_HEIGHT.mm * lowest
    if required.mm < least:
        raise refusal(
            f"{key}.volume",
            f"it would be {required.mm:.0f} mm high, and {least:g} are needed; raise it, or make the cabinet narrower",
            f"камера мала б висоту {required.mm:.0f} мм, а потрібно {least:g}; збільште об’єм або звузьте шафу",
        )
    height = sheet.adopt(f"{key}.height", "Приймаємо {}.", chosen("h", "", round_up(required.mm, 1), "мм"))
    formula = width * (depth * height - total(taken)) if taken else width * depth * height
    sheet.step(f"{key}.volume", "V", "Дійсний об’єм камери", formula, "л")
    return width, depth, height


def _height(sheet: Worksheet, cabinet: Cabinet) -> None:
    walls = cabinet.top - FEET - sum(one.height.mm for one in cabinet.compartments)
    terms = [chosen(f"h_{one.number}", "", one.height.mm, "мм") for one in cabinet.compartments]
    terms += [
        chosen("Σδ", "товщина всіх горизонтальних стінок", walls, "мм"),
        chosen("h_оп", "висота опор", FEET, "мм"),
    ]
    height = sheet.step("cabinet.height", "H", "Висота шафи", total(terms), "мм", 0)
    if height.mm > _TALLEST:
        raise refusal(
            "cabinet.width",
            f"the cabinet would be {height.mm:.0f} mm high, and {_TALLEST:g} is the most; make it wider or deeper",
            f"шафа мала б висоту {height.mm:.0f} мм, а найбільша – {_TALLEST:g}; збільште її ширину або глибину",
        )
