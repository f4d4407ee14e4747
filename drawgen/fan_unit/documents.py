"""What a condenser and a cooler with fans say alike, in the note and on the sheets."""

from collections.abc import Sequence

from calc.coil.pressure_parts import SizedCoil
from calc.expression import PI, Quantity
from calc.printing import amount, figure, tabulated
from calc.solve import round_up
from calc.worksheet import Worksheet
from drawgen.coil.part_sheets import part_plans
from drawgen.coil.sheets import subassembly_plan
from drawgen.drafting.layout import Plan
from drawgen.drafting.part_plans import sheet_plan
from drawgen.drafting.register import Register
from drawgen.exchanger.closing import clearances, sizes_and_mass
from drawgen.fan_unit.model import Unit
from drawgen.graphics.lettering import characteristic
from drawgen.graphics.shapes import Panel


def weigh(sheet: Worksheet, sized: SizedCoil, unit: Unit, description: str) -> Quantity:
    """Opens the chapter on the construction. Returns what the tubes of one unit hold."""
    estimates = "; маси вентилятора та огорожі оцінено за їхніми розмірами, і їх слід уточнити за даними виробника"
    sizes_and_mass(sheet, unit.assembly, sized.sections, description, estimates)
    sheet.section("Навантаження на " + ("перекриття" if unit.hung else "фундамент"))
    bore, length = sized.block.coil.tube_inner_diameter, sheet["coil.total_tube_length"] / sized.block.built.sections
    return sheet.step("coil.tube_volume", "V_тр", "Місткість оребрених труб батареї", PI * bore**2 / 4 * length, "л")


def air_clearances(sheet: Worksheet, sized: SizedCoil) -> None:
    clearances(
        sheet,
        round_up(max(sized.block.height.mm / 2, 300), 100),
        round_up(max(1.5 * sized.fans.diameter.mm, 600), 100),
        "Для вільного руху повітря приймаємо відстань до перешкод позаду, з боку батареї, {}, а попереду, з боку "
        "вентиляторів, {}.",
    )


def fan_conclusion(sheet: Worksheet, sized: SizedCoil) -> str:
    def said(name: str) -> str:
        return amount(sheet[name])

    fans, drive = sized.fan_total, f"діаметром {said('fan.diameter')} з двигуном {said('fan.motor_power')}"
    taken = f"осьовий вентилятор {drive}" if fans == 1 else f"осьові вентилятори ({fans}\u00a0шт.), кожен {drive}"
    return (
        f"Витрата повітря становить {said('air.volume_flow')}, опір пучка – {said('air.pressure_drop')}. "
        f"Прийнято {taken}; на прокачування повітря йде {said('fan.power')}, тобто "
        f"{said('fan.power_share')} теплового навантаження."
    )


def fan_name(sized: SizedCoil) -> str:
    return f"Вентилятор осьовий ⌀{sized.fans.diameter.mm:g}, {amount(sized.fans.motor_power)}"


def technical_data(sheet: Worksheet, sized: SizedCoil, own: Sequence[tuple[str, str]], units: str) -> Panel:
    """The kind's own rows come first. `units` is what the equal coils are called, in the genitive."""
    common = (
        ("Витрата повітря", "air.volume_flow"),
        ("Поверхня теплообміну зовнішня", "coil.outer_area"),
        ("Поверхня теплообміну внутрішня", "coil.inner_area"),
        ("Аеродинамічний опір", "air.pressure_drop"),
        ("Тиск розрахунковий", "strength.design_pressure"),
    )
    rows = [*own, *(tabulated(name, sheet[key]) for name, key in common)]
    rows.append(("Двигуни вентиляторів, шт. × кВт", f"{sized.fan_total} × {figure(sized.fans.motor_power)}"))
    if sized.sections > 1:
        rows.insert(1, (f"Кількість {units} (показники наведено для всіх разом)", str(sized.sections)))
    return characteristic("Технічна характеристика", rows)


def coil_and_parts(unit: Unit, sheet: Worksheet, register: Register) -> list[Plan]:
    return [
        subassembly_plan(unit.coil, sheet, register),
        *part_plans(unit.coil, register),
        *(sheet_plan(part, register) for part in unit.sheet_parts),
    ]
