"""What a condenser and a cooler with fans show alike on their sheets."""

from collections.abc import Sequence

from calc.coil.pressure_parts import SizedCoil
from calc.printing import amount, figure, tabulated
from calc.worksheet import Worksheet
from drawgen.coil.part_sheets import part_plans
from drawgen.coil.sheets import subassembly_plan
from drawgen.drafting.layout import Plan
from drawgen.drafting.part_plans import sheet_plan
from drawgen.drafting.register import Register
from drawgen.fan_unit.model import Unit
from drawgen.graphics.lettering import characteristic
from drawgen.graphics.shapes import Panel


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
