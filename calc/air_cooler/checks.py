"""Checks of a sized cooler against the mistakes that people make."""

from calc.air_cooler.coolant import BOILING_LOSS, FASTEST_LIQUID, LiquidCoolant
from calc.air_cooler.process import Process, Worked
from calc.air_cooler.room import Room
from calc.air_cooler.task import Task
from calc.coil.pressure_parts import no_copper
from calc.humid_air import FUSION, real_enthalpy
from calc.messages import Message
from calc.worksheet import Worksheet, known

_HUMIDITY_BAND = 10  # per cent of relative humidity, each way


def heat_balance(sheet: Worksheet, task: Task, worked: Worked, room: Room | None) -> None:
    """Each side from CoolProp's own enthalpies, which the sizing does not use."""
    entering, leaving = (
        real_enthalpy(state.temperature.value, state.moisture.value, state.pressure.value)
        for state in (task.air, worked.leaving)
    )
    given = task.air_flow * known("Δi", "зменшення ентальпії повітря за CoolProp", entering - leaving, "кДж/кг")
    taken = known(
        "Q_х", "теплота, яку сприймає холодоносій, за його ентальпіями", task.coolant.heat_taken(worked.inside), "кВт"
    )
    balance = sheet.step(
        "cooler.heat_balance",
        "η_б",
        "Тепловий баланс перевіряємо відношенням теплоти, яку віддає повітря, до сприйнятої",
        (given + sheet["cooler.condensate"] * FUSION if task.frost else given) / taken,
    )
    what = Message("Heat balance, air against coolant", "Тепловий баланс повітря і холодоносія")
    sheet.within("cooler.heat_balance", what, balance, 0.98, 1.02, "error")
    if room and task.inputs.room:
        sentence = "Холодопродуктивність апаратів узгоджується з теплоприпливом приміщення"
        agreement = sheet.step("room.agreement", "η_пр", sentence, worked.duty / room.duty)
        what = Message("The coolers' duty against the room's", "Холодопродуктивність щодо теплоприпливу")
        sheet.within("room.agreement", what, agreement, 0.99, 1.01)
        asked = round(task.inputs.room.humidity.to("%"))
        what = Message("Humidity that settles in the room", "Вологість, що встановлюється в приміщенні")
        sheet.within(
            "room.humidity", what, sheet["room.settled_humidity"], asked - _HUMIDITY_BAND, asked + _HUMIDITY_BAND
        )


def frost(sheet: Worksheet, task: Task, process: Process) -> None:
    """A coil about 0 °C is neither wet nor frosted all over."""
    if task.frost and process.frozen_share(even_dry=True) < 1:
        en = "Frost this thick would thaw on part of the coil, so the surface is on the safe side"
        sheet.check(
            "coil.frost", "warning", False, en, "Іній такої товщини частково танув би, тож поверхню взято із запасом"
        )
    elif not task.frost and process.frozen_share():
        en = "The coldest part of the coil will frost, which is not counted"
        sheet.check(
            "coil.frost", "warning", False, en, "Найхолодніша частина батареї вкриватиметься інеєм, чого не враховано"
        )


def common_sense(sheet: Worksheet, task: Task, *, wet: bool) -> None:
    coil, coolant = task.inputs.coil, task.coolant
    what = Message("Air velocity in the narrowest section", "Швидкість повітря в живому перерізі")
    sheet.within("air.velocity", what, sheet["air.velocity"], 1, 6 if wet and not task.frost else 10)
    what = Message("Fan power against the duty", "Потужність вентиляторів щодо навантаження")
    sheet.within("fan.power_share", what, sheet["fan.power_share"], None, 12)
    if task.frost:
        what = Message("Fin pitch under frost", "Крок ребер за наявності інею")
        sheet.within("coil.frosted_pitch", what, coil.fin_pitch, 5, None)
    if not isinstance(coolant, LiquidCoolant):
        what = Message("Loss of boiling temperature", "Зміна температури кипіння через опір")
        sheet.within("refrigerant.saturation_loss", what, sheet["refrigerant.saturation_loss"], None, BOILING_LOSS)
        what = Message("Mass velocity of the refrigerant; fewer circuits raise it", "Масова швидкість агента в трубі")
        sheet.within("refrigerant.mass_velocity", what, sheet["refrigerant.mass_velocity"], 12, None)
        if coolant.fluid.is_ammonia:
            no_copper(sheet, coil)
        return
    freezing = known("t_зам", f"температура замерзання {coolant.fluid.genitive}", coolant.fluid.freezing, "°С", 1)
    margin = sheet.step("coolant.freezing_margin", "Δt_зам", "Запас до замерзання", coolant.coldest - freezing, "К")
    sheet.within("coolant.freezing_margin", Message("Margin to freezing", "Запас до замерзання"), margin, 4, None)
    what = Message("Velocity of the coolant", "Швидкість холодоносія")
    sheet.within("coolant.velocity", what, sheet["coolant.velocity"], 0.2, FASTEST_LIQUID)
    assert coolant.inputs.largest_drop
    what, most = Message("Pressure drop of the coolant", "Опір змійовика"), coolant.inputs.largest_drop.to("кПа")
    sheet.within("coolant.pressure_drop", what, sheet["coolant.pressure_drop"], None, most)
    if coolant.fluid.is_brine:
        sheet.check(
            "coil.aluminium_with_brine",
            "error",
            coil.tube_material != "aluminium",
            "Brine pits aluminium: its tubes must be of steel or copper",
            "Розсіл роз’їдає алюміній: труби для нього мають бути сталеві або мідні",
        )
