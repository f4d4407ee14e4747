"""The resistances of the air's ring, and the fans that overcome them."""

from collections.abc import Sequence
from dataclasses import dataclass

from calc.conveyor_freezer.conveyor import Conveyor
from calc.conveyor_freezer.cooler import Section
from calc.conveyor_freezer.ducts import Ducts
from calc.conveyor_freezer.freezing import Air
from calc.conveyor_freezer.inputs import FreezerInputs
from calc.expression import Expression, Quantity, total
from calc.fans import Fans, choose_wheel, drive
from calc.worksheet import Worksheet, chosen

RESISTANCES = {
    "cooler": "Повітроохолоджувач",
    "cargo": "Блок-форми",
    "turns": "Повороти",
    "confuser": "Конфузор",
    "diffuser": "Дифузор",
    "fan_inlet": "Вхід у вентилятор",
}
_LARGEST_CELL = 1650.0  # mm


@dataclass(frozen=True)
class FanWall:
    fans: Fans
    columns: int
    rows: int


def _grid(ducts: Ducts) -> tuple[int, int]:
    """At least two fans, so that one may stop, in cells that are nearly square."""
    width, height = ducts.channel
    rows = max(round(height / min(width, _LARGEST_CELL)), 1)
    return max(round(width * rows / height), 2 if rows == 1 else 1), rows


def size_fans(
    sheet: Worksheet, inputs: FreezerInputs, conveyor: Conveyor, ducts: Ducts, sections: Sequence[Section], air: Air
) -> FanWall:
    sheet.section("Опір кільця і вентилятори")
    columns, rows = _grid(ducts)
    count = sheet.adopt(
        "fan.count",
        "Осьові вентилятори зі спрямними апаратами стоять за повітроохолоджувачем; їхня кількість {}.",
        chosen("i_в", "", columns * rows),
    )
    wheel = choose_wheel(sheet, count, min(ducts.channel[0] / columns, ducts.channel[1] / rows), ducts.flow)
    sheet.text("Коефіцієнти місцевих опорів $ξ$ прийнято; на дослідному зразку їх слід уточнити.")

    def loss(name: str, index: str, sentence: str, factor: Expression, velocity: Quantity) -> Quantity:
        return sheet.step(
            f"air.{name}_resistance", f"Δp_{index}", sentence, factor * (air.density * velocity**2 / 2), "Па"
        )

    def local(index: str, of: str, value: float) -> Quantity:
        return chosen(f"ξ_{index}", f"коефіцієнт опору {of}", value)

    turning = sheet.step(
        "air.turn_velocity", "w_пк", "Швидкість у поворотній камері", ducts.flow / ducts.turn_area, "м/с"
    )
    passed = round(conveyor.run_length.value / conveyor.pitch.value) if ducts.lengthwise else conveyor.cells
    moulds = local("ф", "блок-форми", 0.15 if ducts.lengthwise else 0.5) * chosen(
        "n_ф", "кількість форм або блоків на шляху повітря", passed
    )
    parts = [
        sheet.step(
            "air.cooler_resistance",
            "Δp_по",
            "Опір повітроохолоджувача",
            total(one.resistance for one in sections),
            "Па",
        )
        if len(sections) > 1
        else sheet.keep("air.cooler_resistance", sections[0].resistance),
        loss("cargo", "гв", "Опір вантажного відсіку", moulds, inputs.air.velocity),
        loss("turns", "пк", "Опір чотирьох поворотів", 4 * local("пк", "повороту", 1), turning),
        loss("confuser", "конф", "Опір звуження перед гілками", local("конф", "конфузора", 0.3), inputs.air.velocity),
        loss("diffuser", "диф", "Опір розширення за вентилятором", local("диф", "дифузора", 0.7), wheel.velocity),
        loss("fan_inlet", "вх", "Опір входу у вентилятор", local("вх", "входу", 0.25), wheel.velocity),
    ]
    pressure = sheet.step("air.pressure_drop", "Δp", "Опір кільця разом із тертям у каналах", 1.1 * total(parts), "Па")
    fans = drive(sheet, wheel, air.density, pressure, inputs.fan.efficiency, vaned=True)
    sheet.step("fan.power", "N_Σ", "Потужність на валах усіх вентиляторів", count * sheet["fan.unit_power"], "кВт")
    return FanWall(fans, columns, rows)
