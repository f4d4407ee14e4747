"""The hermetic compressor, named by its duty or taken from the user's catalogue, and the energy that it uses."""

from collections.abc import Sequence
from dataclasses import dataclass

from calc.expression import Expression, total
from calc.household.gains import DEFROST_HEATER, DEFROST_TIME, LOSSES
from calc.messages import Message, refusal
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


def choose_compressor(sheet: Worksheet, catalogue: Sequence[Compressor]) -> Compressor:
    sheet.section("Вибір компресора")
    need, formula = sheet["compressor.capacity_required"], sheet["cycle.displacement"] / _SPEED
    swept = sheet.step("compressor.displacement_required", "V′_ц", "Потрібний робочий об’єм циліндра", formula, "см³")
    models = catalogue or [Compressor("", size * 1e-6) for size in table("sizes")["hermetic"]["displacements"]]

    def capacity(model: Compressor) -> float:
        return model.capacity or need.value * model.displacement / swept.value

    if not (enough := [model for model in models if capacity(model) >= need.value]):
        watts, cubes = round(need.value), round(swept.to("см³"))
        raise refusal(
            "cycle.catalogue" if catalogue else "cycle.evaporating",
            f"no compressor gives {watts} W, which takes about {cubes} cm³; "
            "raise the boiling temperature or lower the load",
            f"жоден компресор не дає {watts} Вт, для чого потрібно близько {cubes} см³; "
            "підвищте температуру кипіння або зменште навантаження",
        )
    model = min(enough, key=capacity)
    sheet.text("Прийнятий компресор наведено в таблиці\u00a0<table:compressor>.")
    own = sheet.keep(
        "compressor.displacement",
        chosen("V_ц", "робочий об’єм прийнятого компресора", round(model.displacement * 1e6, 6), "см³"),
    )
    source = "каталог" if model.name else "ряд переважних чисел"
    sheet.table("compressor", "Компресор", ("Найменування", "Джерело"), [(Verbatim(model.title), source)])
    if model.capacity:
        real = sheet.adopt(
            "compressor.capacity", "Його холодопродуктивність за каталогом {}.", known("Q_км", "", model.capacity, "Вт")
        )
    else:
        real = sheet.step("compressor.capacity", "Q_км", "Його холодопродуктивність", need * own / swept, "Вт")
    if model.power:
        sheet.adopt("compressor.power", "Споживана потужність за каталогом {}.", known("N_ел", "", model.power, "Вт"))
    else:
        formula = real / (sheet["cycle.cop"] * chosen("η_ел", "ККД електродвигуна (прийнято)", 0.85))
        sheet.step("compressor.power", "N_ел", "Споживана потужність", formula, "Вт")
    sheet.step(
        "compressor.running_time", "Ω_д", "Дійсний коефіцієнт робочого часу", LOSSES * sheet["cabinet.load"] / real
    )
    if catalogue:  # the exchangers and the capillary are sized for the duty, so a far larger compressor upsets them
        what = Message("The compressor's capacity against the need", "Холодопродуктивність компресора щодо потрібної")
        sheet.within("compressor.spare", what, known("", "", real.value / need.value), None, 1.3)
    return model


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
