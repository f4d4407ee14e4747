"""What a condenser and a cooler with fans say alike at the end of the note."""

from calc.coil.pressure_parts import SizedCoil
from calc.expression import PI, Quantity
from calc.printing import amount
from calc.solve import round_up
from calc.worksheet import Worksheet
from drawgen.exchanger.closing import clearances, sizes_and_mass
from drawgen.fan_unit.model import Unit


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
