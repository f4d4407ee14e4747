"""The single-stage vapour-compression cycle: its duties and its compressor."""

from dataclasses import dataclass

from calc.cycle_inputs import CycleInputs
from calc.cycle_points import STATE_HEAD, Point, Points, bubble_point, state_points
from calc.expression import Expression, Number, Quantity
from calc.fluids import Refrigerant, refrigerant
from calc.messages import Message, refusal
from calc.printing import stated
from calc.solve import significant_floor
from calc.units import ZERO_CELSIUS
from calc.worksheet import Worksheet, known

_LEAST_DELIVERY = 0.1
_VALVE = ("регулювальному вентилі РВ", "РВ – регулювальний вентиль")
_CAPILLARY = ("капілярній трубці КТ", "КТ – капілярна трубка")


@dataclass(frozen=True)
class Cycle:
    fluid: Refrigerant
    points: Points
    mass_flow: Quantity
    condenser_duty: Quantity
    condensing: Quantity  # the mean of dew and bubble points, for a blend


def single_stage(
    sheet: Worksheet, inputs: CycleInputs, *, subcools: bool = False, rated: float | None = None, hermetic: bool = False
) -> Cycle:
    """`subcools` says that the condenser does the subcooling. `rated` is its duty, in watts, if none is given.

    A `hermetic` unit has a capillary for its valve, and a small compressor that sheds heat through its shell.
    """
    fluid = refrigerant(inputs.refrigerant)
    refuse_near_critical(fluid, inputs.condensing, "cycle.condensing")
    sheet.chapter("cycle", "Тепловий розрахунок циклу холодильної машини")
    sheet.section("Схема і вузлові точки циклу")
    _describe(sheet, inputs, fluid, _CAPILLARY if hermetic else _VALVE, subcools=subcools)
    points = state_points(sheet, inputs, fluid, subcools=subcools)
    sheet.text(
        "Параметри вузлових точок зведено в таблицю\u00a0<table:states>, "
        "цикл показано на рисунку\u00a0<figure:cycle.chart>."
    )
    sheet.table("states", f"Параметри {fluid.name} у вузлових точках циклу", STATE_HEAD, points.rows())
    sheet.figure("cycle.chart", f"Цикл у діаграмі lg\u00a0$p$–$h$ для {fluid.name}")
    condensing = _condensing_temperature(sheet, inputs, fluid, points)
    sheet.section("Питомі величини і теплові навантаження")
    mass_flow, duty = _duties(sheet, inputs, points, rated)
    sheet.section("Об’ємна продуктивність компресора")
    _displacement(sheet, inputs, points, mass_flow)
    _check(sheet, fluid, points, hermetic=hermetic)
    return Cycle(fluid, points, mass_flow, duty, condensing)


def refuse_near_critical(fluid: Refrigerant, condensing: Quantity, key: str) -> None:
    if condensing.value > (highest := fluid.critical_temperature - 5):
        raise refusal(
            key,
            f"expected at most {highest:.1f} °C, which is 5 K below the critical point of {fluid.name}",
            f"очікується щонайбільше {highest:.1f} °С, тобто на 5 К нижче за критичну точку {fluid.name}",
        )


def _describe(
    sheet: Worksheet, inputs: CycleInputs, fluid: Refrigerant, throttle: tuple[str, str], *, subcools: bool
) -> None:
    separate = inputs.subcooling.value and not subcools
    also = ", де рідина й переохолоджується" if inputs.subcooling.value and subcools else ""
    cooled = [
        *(["в переохолоджувачі ПО"] if separate else []),
        *(["в регенеративному теплообміннику РТ"] if inputs.regenerator_outlet else []),
    ]
    cooling = f"охолоджується {' та '.join(cooled)}, " if cooled else ""
    sheet.text(
        f"Машина одноступенева, працює на {fluid.name} (рисунок\u00a0<figure:cycle.scheme>). Пара стискається "
        f"в компресорі КМ і конденсується в конденсаторі КД{also}; рідина {cooling}дроселюється в {throttle[0]} "
        "і кипить у випарнику В."
    )
    letters = [
        "КМ – компресор",
        "КД – конденсатор",
        *(["ПО – переохолоджувач"] if separate else []),
        *(["РТ – регенеративний теплообмінник"] if inputs.regenerator_outlet else []),
        throttle[1],
        "В – випарник",
    ]
    sheet.figure(
        "cycle.scheme",
        "Принципова схема холодильної машини",
        "; ".join(letters).replace("– ", "–\u00a0").replace(" –", "\u00a0–"),
    )
    glide = " Задані температури кипіння і конденсації суміші є температурами точки роси." if fluid.is_blend else ""
    sheet.text(
        "Властивості холодильного агента обчислено за рівняннями стану бібліотеки CoolProp\u00a0<source:coolprop>. "
        "Ентальпію та ентропію відлічено за шкалою Міжнародного інституту холоду: для насиченої рідини за 0\u00a0°С "
        f"вони становлять 200\u00a0кДж/кг і 1\u00a0кДж/(кг·К).{glide}"
    )


def _condensing_temperature(sheet: Worksheet, inputs: CycleInputs, fluid: Refrigerant, points: Points) -> Quantity:
    if not fluid.is_blend:
        return inputs.condensing
    return sheet.step(
        "cycle.mean_condensing_temperature",
        "t_к.сер",
        "Середня температура конденсації суміші",
        (inputs.condensing + bubble_point(points.condensed)) / 2,
        "°С",
        2,
    )


def _duties(sheet: Worksheet, inputs: CycleInputs, points: Points, rated: float | None) -> tuple[Quantity, Quantity]:
    def specific(name: str, symbol: str, sentence: str, high: Point, low: Point) -> Quantity:
        return sheet.step(f"cycle.{name}", symbol, sentence, high.enthalpy - low.enthalpy, "кДж/кг")

    effect = specific(
        "refrigerating_effect", "q_0", "Питома масова холодопродуктивність", points.evaporated, points.after_valve
    )
    sheet.step(
        "cycle.volumetric_effect",
        "q_v",
        "Питома об’ємна холодопродуктивність",
        effect / points.suction.volume,
        "кДж/м³",
    )
    work = specific("specific_work", "l_км", "Питома робота компресора", points.discharge, points.suction)
    rejected = specific(
        "specific_rejection", "q_к", "Питоме теплове навантаження конденсатора", points.discharge, points.rejected
    )
    sentence = "Масова витрата холодильного агента"
    if inputs.capacity:
        capacity = sheet.keep("cycle.capacity", inputs.capacity)
        flow = sheet.step("cycle.mass_flow", "m_а", sentence, capacity / effect, "кг/с")
        duty = sheet.step("condenser.duty", "Q_к", "Теплове навантаження конденсатора", flow * rejected, "кВт")
    else:
        if inputs.condenser_duty:
            duty = sheet.keep("condenser.duty", inputs.condenser_duty)
        else:
            assert rated
            duty = sheet.adopt(
                "condenser.duty",
                "Розміри конденсатора задано, тому його навантаження знайдено послідовними наближеннями: {}. Далі "
                "показано, що за такого навантаження дійсної поверхні досить.",
                known("Q_к", "", significant_floor(rated, 4), "кВт"),
            )
        flow = sheet.step("cycle.mass_flow", "m_а", sentence, duty / rejected, "кг/с")
        capacity = sheet.step("cycle.capacity", "Q_0", "Холодопродуктивність", flow * effect, "кВт")
    if points.subcooled is not points.condensed:
        sheet.step(
            "cycle.subcooler_duty",
            "Q_по",
            "Теплове навантаження переохолоджувача" if points.has_subcooler else "З нього на переохолодження припадає",
            flow * (points.condensed.enthalpy - points.subcooled.enthalpy),
            "кВт",
        )
    if points.has_regenerator:
        sheet.step(
            "cycle.regenerator_duty",
            "Q_рт",
            "Теплове навантаження регенератора",
            flow * (points.suction.enthalpy - points.evaporated.enthalpy),
            "кВт",
        )
    power = sheet.step("cycle.compressor_power", "N_км", "Внутрішня потужність компресора", flow * work, "кВт")
    sheet.step("cycle.cop", "ε", "Холодильний коефіцієнт", capacity / power)
    return flow, duty


def delivery(
    sheet: Worksheet, name: str, ratio: Quantity, dead: Quantity, evaporating: Quantity, condensing: Quantity
) -> Quantity:
    """The volumetric efficiency of a piston compressor whose relative clearance volume is `dead`."""
    index = known("n_пол", "показник політропи зворотного розширення (прийнято)", 1.1)
    clearance = sheet.step(
        f"{name}.clearance_factor",
        "λ_с",
        "Коефіцієнт, що враховує мертвий об’єм поршневого компресора",
        1 - dead * (ratio ** (1 / index) - 1),
    )
    zero = Number(ZERO_CELSIUS, "К")
    heating = sheet.step(
        f"{name}.heating_factor", "λ_w", "Коефіцієнт підігріву", (evaporating + zero) / (condensing + zero)
    )
    return sheet.step(f"{name}.volumetric_efficiency", "λ", "Коефіцієнт подачі", clearance * heating)


def _displacement(sheet: Worksheet, inputs: CycleInputs, points: Points, flow: Quantity) -> None:
    volume = sheet.step(
        "cycle.suction_volume_flow",
        "V_д",
        "Дійсна об’ємна витрата пари на всмоктуванні",
        flow * points.suction.volume,
        "м³/с",
    )
    share = delivery(
        sheet, "cycle", sheet["cycle.pressure_ratio"], inputs.clearance, inputs.evaporating, inputs.condensing
    )
    if share.value < _LEAST_DELIVERY:
        ratio = sheet["cycle.pressure_ratio"].value
        raise refusal(
            "cycle.evaporating",
            f"one stage delivers next to nothing at a pressure ratio of {ratio:.0f}; raise this temperature",
            f"за відношення тисків {ratio:.0f} один ступінь майже нічого не подає; підвищте цю температуру",
        )
    swept = sheet.step("cycle.displacement", "V_т", "Теоретична об’ємна продуктивність", volume / share, "м³/год")
    sheet.text(f"Компресор добирають за об’ємною продуктивністю, не меншою ніж {stated(swept)}.")


def _check(sheet: Worksheet, fluid: Refrigerant, points: Points, *, hermetic: bool) -> None:
    sheet.within(
        "cycle.discharge_temperature",
        Message("Discharge temperature", "Температура нагнітання"),
        sheet["cycle.discharge_temperature"],
        None,
        fluid.discharge_limit + 50 * hermetic,
    )
    sheet.within(
        "cycle.pressure_ratio",
        Message("Pressure ratio of one stage", "Відношення тисків в одному ступені"),
        sheet["cycle.pressure_ratio"],
        None,
        25 if hermetic else 8,
    )
    if points.discharge.state.quality is not None:
        sheet.check(
            "cycle.wet_compression",
            "warning",
            False,
            "Compression ends in wet vapour; raise the superheat",
            "Стиснення закінчується у вологій парі; слід збільшити перегрів",
        )


def check_rejection(sheet: Worksheet, cycle: Cycle, taken: Expression) -> None:
    """The heat that a condenser's air or water takes, against that which enters the cycle."""
    supplied = sheet["cycle.capacity"] + sheet["cycle.compressor_power"]
    if cycle.points.has_subcooler:
        supplied = supplied - sheet["cycle.subcooler_duty"]
    balance = sheet.step(
        "condenser.heat_balance",
        "η_б",
        "Тепловий баланс перевіряємо відношенням теплоти, яку відведено, до підведеної в циклі",
        taken / supplied,
    )
    what = Message("Heat balance, condenser against cycle", "Тепловий баланс конденсатора і циклу")
    sheet.within("condenser.heat_balance", what, balance, 0.99, 1.01, "error")
