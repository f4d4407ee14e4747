"""The air-cooled condenser as a kind of equipment: its calculation, its model and its documents."""

from typing import TYPE_CHECKING

from calc.air_condenser.inputs import CondenserInputs
from calc.air_condenser.one_zone import OneZone
from calc.air_condenser.sizing import size
from calc.printing import amount
from calc.worksheet import Worksheet, known
from drawgen.exchanger import closing
from drawgen.fan_unit.closing import air_clearances, fan_conclusion, weigh
from drawgen.fan_unit.model import build_unit

if TYPE_CHECKING:
    from drawgen.drafting.layout import Deferred, Plan
    from drawgen.drafting.register import Register
    from drawgen.graphics.shapes import Panel


class CondenserDesign:
    def __init__(self, sheet: Worksheet, inputs: CondenserInputs) -> None:
        self._sheet = sheet
        self.condenser = size(sheet, inputs)
        self.unit = build_unit(self.condenser.coil, "Конденсатор", sheet["strength.design_pressure"], hung=False)
        self.assembly = self.unit.assembly
        self._close()

    def _close(self) -> None:
        sheet, condenser, sized = self._sheet, self.condenser, self.condenser.coil
        description = "Апарат складається з оребреної батареї, звареного корпусу на опорах і вентиляторної панелі."
        volume = weigh(sheet, sized, self.unit, description)
        density = known("ρ_рід", "", condenser.cycle.points.condensed.state.density, "кг/м³")
        closing.loads(sheet, self.assembly, self.unit.straps.places.count, density * volume, "з рідким агентом")
        air_clearances(sheet, sized)
        closing.checks_and_cost(sheet, self.assembly, condenser.inputs.cost)

        def said(name: str) -> str:
            return amount(sheet[name])

        where = "" if isinstance(condenser.transfer, OneZone) else " в зоні конденсації"
        surface = (
            f"Для відведення {said('condenser.duty')} потрібно {said('coil.inner_area_required')} внутрішньої поверхні "
            f"за коефіцієнта теплопередачі{where} {said('condenser.overall_coefficient')}. Прийнятий апарат має "
            f"{said('coil.inner_area')} (зовнішньої – {said('coil.outer_area')}) і здатен відвести "
            f"{said('rating.duty')}, тобто запас теплової потужності становить {said('rating.margin')}."
        )
        machine = closing.machine_conclusion(sheet, condenser.inputs.cycle)
        closing.conclusions(sheet, [machine, surface, fan_conclusion(sheet, sized)], sized.sections)

    def figures(self) -> "dict[str, Panel]":
        from drawgen.air_condenser.drawings import figures  # a calculation alone does not wait for the drafting

        return figures(self.condenser, self.unit)

    def drawings(self, register: "Register") -> "list[Plan | Deferred]":
        from drawgen.air_condenser.drawings import drawings

        return drawings(self.condenser, self.unit, self._sheet, register)
