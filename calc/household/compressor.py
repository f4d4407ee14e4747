"""The hermetic compressor, named by its duty or taken from the user's catalogue, and the energy that it uses."""

from collections.abc import Sequence
from dataclasses import dataclass

from calc.expression import Expression, total
from calc.household.gains import DEFROST_HEATER, DEFROST_TIME, LOSSES
from calc.messages import refusal
from calc.printing import decimal
from calc.tables import table
from calc.worksheet import DAY, Verbatim, Worksheet, chosen, known

_SPEED = chosen("n_км", "частота обертання двополюсного двигуна", 2900, "об/хв")


@dataclass(frozen=True)
class Compressor:
    """In SI. A catalogue's capacity and power hold at the project's temperatures."""

    name: str
    displacement: float
    capacity: float | None = None
    power: float | None = None
    mass: float | None = None

    @property
    def title(self) -> str:
        return " ".join(f"Компресор герметичний {self.name}".split()) + f", {decimal(self.displacement * 1e6)}\u00a0см³"


def choose_compressor(need: float, swept: float, catalogue: Sequence[Compressor]) -> tuple[Compressor, float]:
    """The least that gives `need` watts, which take `swept` m³/s; and the watts that it gives."""
    cylinder = swept / _SPEED.value
    models = catalogue or [Compressor("", size * 1e-6) for size in table("sizes")["hermetic"]["displacements"]]
    offers = [(model, model.capacity or need * model.displacement / cylinder) for model in models]
    if enough := [offer for offer in offers if offer[1] >= need]:
        return min(enough, key=lambda offer: offer[1])
    asked = (
        f"{need:.0f} W, which takes about {1e6 * cylinder:.0f} cm³",
        f"{need:.0f} Вт, тобто близько {1e6 * cylinder:.0f} см³",
    )
    raise refusal(
        "cycle.catalogue" if catalogue else "cycle.evaporating",
        f"no compressor gives {asked[0]}; raise the boiling temperature or lower the load",
        f"жоден компресор не дає {asked[1]}; підвищте температуру кипіння або зменште навантаження",
    )


def describe_compressor(sheet: Worksheet, model: Compressor) -> None:
    """After the cycle, which is worked at this compressor's capacity."""
    sheet.section("Компресор")
    sheet.step(
        "compressor.displacement_required",
        "V′_ц",
        "Робочий об’єм циліндра, що відповідає циклу",
        sheet["cycle.displacement"] / _SPEED,
        "см³",
    )
    sheet.keep("compressor.displacement", chosen("V_ц", "", round(model.displacement * 1e6, 6), "см³"))
    sheet.text("Прийнятий компресор наведено в таблиці\u00a0<table:compressor>.")
    source = "каталог" if model.name else "ряд переважних чисел"
    sheet.table("compressor", "Компресор", ("Найменування", "Джерело"), [(Verbatim(model.title), source)])
    real = sheet["compressor.capacity"]
    if model.power:
        sheet.adopt("compressor.power", "Споживана потужність за каталогом {}.", known("N_ел", "", model.power, "Вт"))
    else:
        formula = real / (sheet["cycle.cop"] * chosen("η_ел", "ККД електродвигуна (прийнято)", 0.85))
        sheet.step("compressor.power", "N_ел", "Споживана потужність", formula, "Вт")
    sheet.step(
        "compressor.running_time", "Ω_д", "Дійсний коефіцієнт робочого часу", LOSSES * sheet["cabinet.load"] / real
    )


def daily_energy(sheet: Worksheet, fans: float, defrosters: int, door_heaters: float) -> None:
    """`fans` and `door_heaters` are in watts."""
    sheet.chapter("energy", "Споживання електроенергії")
    running: Expression = sheet["compressor.power"]
    if fans:
        running = running + chosen("ΣN_в", "потужність вентиляторів", fans, "Вт")
    steady: list[Expression] = [chosen("N_кер", "потужність блока керування (прийнято)", 1, "Вт")]
    steady += [DEFROST_HEATER * DEFROST_TIME] * defrosters
    steady += [chosen("ΣN_дв", "потужність нагрівачів дверних прорізів", door_heaters, "Вт")] if door_heaters else []
    formula = total([running * sheet["compressor.running_time"], *steady]) * DAY
    sheet.step("energy.daily", "W", "За добу з розрахунковим завантаженням прилад споживає", formula, "кВт·год")
    stored = sheet["cabinet.load"] - known(
        "Q_пр", "теплоприплив від продуктів", sheet["cabinet.product_gain"].value, "Вт"
    )
    idle = sheet.step(
        "energy.storage_running_time",
        "Ω_зб",
        "Коефіцієнт робочого часу в режимі зберігання",
        LOSSES * stored / sheet["compressor.capacity"],
    )
    sheet.step(
        "energy.storage", "W_зб", "Добове споживання в цьому режимі", total([running * idle, *steady]) * DAY, "кВт·год"
    )
