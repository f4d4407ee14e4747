"""The cooler's temperature profile and its diagram sheet."""

from calc.air_cooler.sizing import Cooler
from calc.humid_air import HumidState
from calc.printing import amount, decimal, figure, tabulated
from calc.worksheet import Worksheet
from drawgen.air_cooler.humid_chart import humid_chart, named_states
from drawgen.drafting.layout import arranged
from drawgen.drafting.register import Register
from drawgen.drafting.sheet import Sheet
from drawgen.exchanger.profile import Reach, temperature_profile
from drawgen.graphics.lettering import table
from drawgen.graphics.shapes import Panel

_POINTS = {
    "1": "Вхід в апарат",
    "2": "Вихід з апарата",
    "П": "Поверхня, остання ділянка",
    "Н": "Зовнішнє повітря",
    "В": "Приміщення за завданням",
}
_RESULTS = (
    ("Повна холодопродуктивність", "cooler.duty"),
    ("Явна холодопродуктивність", "cooler.sensible_duty"),
    ("Волога, що випадає", "cooler.condensate"),
    ("Витрата сухого повітря", "air.mass_flow"),
    ("Кутовий коефіцієнт у приміщенні", "room.process_line"),
    ("Холодопродуктивність прийнятої поверхні", "rating.duty"),
)


def cooler_profile(cooler: Cooler, size: tuple[float, float], heading: str = "") -> Panel:
    reaches = [
        Reach(
            str(number),
            one.area,
            (one.entering.temperature.value, one.leaving.temperature.value),
            (one.coolant[0].value, one.coolant[1].value),
        )
        for number, one in enumerate(cooler.process.stretches, 1)
    ]
    names = "Повітря", "Агент" if cooler.inputs.coolant.boils else "Холодоносій"
    return temperature_profile(reaches, names, size, heading)


def _row(name: str, state: HumidState) -> tuple[str, ...]:
    temperature, humidity = round(state.temperature.value, 2), round(100 * state.humidity, 1)
    numbers = decimal(temperature), decimal(humidity), figure(state.moisture), decimal(state.enthalpy.value / 1e3)
    return name, _POINTS[name], *numbers


def diagram_sheet(cooler: Cooler, sheet: Worksheet, register: Register) -> Sheet:
    head = ("Точка", "Стан повітря", "$t$, °С", "$φ$, %", "$d$, г/кг", "$i$, кДж/кг")
    states = [_row(name, state) for name, state in named_states(cooler).items()]
    results = [tabulated(name, sheet[key]) for name, key in _RESULTS if key in sheet.values]
    panels = (
        humid_chart(cooler, 495, 355, "Охолодження повітря в діаграмі i–d"),
        cooler_profile(cooler, (205, 235), "Температури в апараті"),
        table("Параметри повітря", head, states, (26, 108, 34, 34, 40, 46), ragged=(1,), height=5),
        table("Показники", ("Показник", "Значення"), results, (180, 45), height=5),
    )
    notes = (
        f"Діаграму побудовано для тиску {amount(cooler.task.air.pressure)}; нижче 0\u00a0°С насичення – над льодом.",
        "На діаграмі: φ – відносна вологість; i – ентальпія, кДж на 1\u00a0кг сухого повітря.",
        "Цифри на графіку температур – номери ділянок розрахунку.",
    )
    return arranged(register.document("diagram", "РР", "Діаграми"), panels, notes)
