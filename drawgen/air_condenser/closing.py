"""The chapters of the note that need the built model: mass, loads, checks and conclusions."""

from calc.air_condenser.sizing import Condenser
from calc.expression import GRAVITY, PI, Quantity
from calc.printing import amount, stated
from calc.solve import round_up
from calc.units import unit as unit_of
from calc.worksheet import Worksheet, chosen, known
from drawgen.air_condenser.model import Unit
from drawgen.drafting.sheet import written_mass
from drawgen.model.space import X, Y, Z

_REMEDIES = {
    "cycle.discharge_temperature": " Потрібне охолодження головок циліндрів або двоступеневе стиснення.",
    "cycle.pressure_ratio": " Доцільне двоступеневе стиснення.",
    "refrigerant.saturation_loss": " Слід збільшити кількість змійовиків або діаметр труб.",
    "fan.power_share": " Слід зменшити швидкість повітря.",
    "strength.tube_wall": " Потрібна труба з товщою стінкою.",
}


def mass_and_loads(sheet: Worksheet, condenser: Condenser, unit: Unit) -> None:
    assembly = unit.assembly
    sheet.chapter("construction", "Конструкція, маса і навантаження")
    sheet.section("Розміри і маса")
    low, high = assembly.extent
    sizes = [
        amount(sheet.keep(f"overall.{name}", known("", "", (high[axis] - low[axis]) / 1e3, "мм", 0)))
        for name, axis in (("length", X), ("width", Y), ("height", Z))
    ]
    sheet.text(
        "Секція складається з оребреної батареї, звареного корпусу на опорах і вентиляторної панелі. Її довжина "
        f"{sizes[0]}, ширина {sizes[1]}, висота {sizes[2]}. Маси в таблиці\u00a0<table:mass> обчислено за об’ємами "
        "деталей; маси вентилятора та огорожі оцінено за їхніми розмірами, і їх слід уточнити за даними виробника."
    )
    rows = [
        (
            row.item.name.replace("⌀", "Ø"),
            str(assembly.positions[row.item.key]),
            str(row.quantity),
            written_mass(row.item.mass),
            written_mass(row.mass),
        )
        for row in assembly.listed
    ]
    sheet.table(
        "mass",
        "Маса складових частин секції",
        ("Найменування", "Поз.", "Кільк.", "Маса одиниці, кг", "Разом, кг"),
        rows,
    )
    mass = sheet.adopt(
        "mass", "Маса секції {}.", Quantity("M", assembly.mass, unit_of("кг"), digits=4 if assembly.mass >= 10 else 3)
    )
    if condenser.built.sections.value > 1:
        sheet.step("total_mass", "M_Σ", "Маса всіх секцій", condenser.built.sections * mass, "кг")
    sheet.section("Навантаження на фундамент")
    _loads(sheet, condenser, unit, mass)


def _loads(sheet: Worksheet, condenser: Condenser, unit: Unit, mass: Quantity) -> None:
    bore, at = condenser.inputs.coil.tube_inner_diameter, unit.assembly.features
    volume = sheet.step(
        "coil.tube_volume",
        "V_тр",
        "Місткість оребрених труб секції",
        PI * bore**2 / 4 * (sheet["coil.total_tube_length"] / condenser.built.sections),
        "л",
    )
    density = known("ρ_рід", "", condenser.cycle.points.condensed.state.density, "кг/м³")
    flooded = sheet.step(
        "mounting.flooded_mass", "M_з", "Маса секції, заповненої рідким агентом", mass + density * volume, "кг"
    )
    load = sheet.step("mounting.load", "P", "Вертикальне навантаження на фундамент", flooded * GRAVITY, "кН")
    base = chosen(
        "e",
        "відстань між переднім (з боку вентиляторів) і заднім рядами анкерів",
        at["anchor.rear"].y - at["anchor.first"].y,
        "мм",
    )
    arm = known(
        "y_ц",
        "відстань від переднього ряду до центра мас",
        (unit.assembly.centre_of_mass[Y] - at["anchor.first"].y) / 1e3,
        "мм",
        0,
    )
    feet = chosen("n_оп", "кількість опор", unit.feet.count)
    rear = sheet.step(
        "mounting.rear_load", "P_з", "Середнє навантаження в місці заднього анкера", load * arm / (feet * base), "кН"
    )
    sheet.step("mounting.front_load", "P_п", "Те саме в місці переднього анкера", load / feet - rear, "кН")
    inlet = chosen("l_вх", "", round_up(max(condenser.height.mm / 2, 300), 100), "мм")
    outlet = chosen("l_вих", "", round_up(max(1.5 * condenser.fans.diameter.mm, 600), 100), "мм")
    sheet.keep("mounting.inlet_clearance", inlet)
    sheet.keep("mounting.outlet_clearance", outlet)
    sheet.text(
        "Для вільного руху повітря приймаємо відстань до перешкод з боку батареї "
        f"{stated(inlet)}, з боку вентиляторів {stated(outlet)}."
    )


def conclusions(sheet: Worksheet, condenser: Condenser) -> None:
    def said(name: str) -> str:
        return amount(sheet[name])

    sheet.section("Перевірки")
    sheet.text("Результати перевірок розрахунку зведено в таблицю\u00a0<table:checks>.")
    verdicts = {"error": "не виконано", "warning": "застереження"}
    rows = [(check.message.uk, "виконано" if check.passed else verdicts[check.level]) for check in sheet.checks]
    sheet.table("checks", "Перевірки розрахунку", ("Умова", "Результат"), rows)

    cycle, sections = condenser.inputs.cycle, condenser.built.sections.value
    sheet.chapter("conclusions", "Висновки", numbered=False)
    sheet.text(
        f"1.\u00a0Машина на {cycle.refrigerant} холодопродуктивністю {said('cycle.capacity')} за температур кипіння "
        f"{amount(cycle.evaporating)} і конденсації {amount(cycle.condensing)} "
        f"має холодильний коефіцієнт {said('cycle.cop')}. "
        f"Їй потрібен компресор з об’ємною продуктивністю {said('cycle.displacement')} і внутрішньою потужністю "
        f"{said('cycle.compressor_power')}."
    )
    sheet.text(
        f"2.\u00a0Для відведення {said('condenser.duty')} потрібно "
        f"{said('coil.inner_area_required')} внутрішньої поверхні за "
        f"коефіцієнта теплопередачі {said('condenser.overall_coefficient')}. "
        f"Прийнятий апарат має {said('coil.inner_area')} "
        f"(зовнішньої – {said('coil.outer_area')}) і здатен відвести "
        f"{said('rating.duty')}, тобто запас теплової потужності становить {said('rating.margin')}."
    )
    fans = condenser.fan_total
    drive = f"діаметром {said('fan.diameter')} з двигуном {said('fan.motor_power')}"
    chosen_fans = f"осьовий вентилятор {drive}" if fans == 1 else f"осьові вентилятори ({fans}\u00a0шт.), кожен {drive}"
    sheet.text(
        f"3.\u00a0Витрата повітря становить {said('air.volume_flow')}, опір пучка – {said('air.pressure_drop')}. "
        f"Прийнято {chosen_fans}; на прокачування повітря йде {said('fan.power')}, тобто "
        f"{said('fan.power_share')} теплового навантаження."
    )
    what = "Апарат" if sections == 1 else f"Кількість секцій – {said('coil.sections')}; кожна"
    sheet.text(
        f"4.\u00a0{what} має довжину {said('overall.length')}, ширину "
        f"{said('overall.width')}, висоту {said('overall.height')} "
        f"і масу {said('mass')}. Розрахунковий тиск – {said('strength.design_pressure')}."
    )
    failed = [check for check in sheet.checks if not check.passed]
    unfit = (
        " До усунення невиконаних умов апарат виготовляти не можна." if any(c.level == "error" for c in failed) else ""
    )
    listed = " ".join(f"{check.message.uk}.{_REMEDIES.get(check.name, '')}" for check in failed)
    sheet.text(f"5.\u00a0Не всі перевірки пройдено. {listed}{unfit}" if failed else "5.\u00a0Усі перевірки пройдено.")
