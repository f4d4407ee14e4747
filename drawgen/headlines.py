"""The main results of each kind: what the terminal, the page, a batch's summary and the slides show."""

from calc.messages import Message

COIL_HEADLINES = {
    "coil.rows": Message("Rows", "Рядів труб"),
    "coil.tubes_per_row": Message("Tubes in a row", "Труб у ряду"),
    "coil.length": Message("Finned length", "Довжина оребрення"),
    "coil.outer_area": Message("Outer surface", "Зовнішня поверхня"),
    "rating.margin": Message("Reserve of duty", "Запас потужності"),
    "air.pressure_drop": Message("Air pressure drop", "Опір повітрю"),
    "fan.power": Message("Fan shaft power", "Потужність вентиляторів"),
}


CYCLE_HEADLINES = {
    "cycle.capacity": Message("Refrigerating capacity", "Холодопродуктивність"),
    "cycle.cop": Message("COP", "Холодильний коефіцієнт"),
    "condenser.duty": Message("Condenser duty", "Навантаження конденсатора"),
}


CONDENSER_HEADLINES = {
    **CYCLE_HEADLINES,
    "coil.sections": Message("Sections", "Секцій"),
    **COIL_HEADLINES,
    "mass": Message("Mass of a section", "Маса секції"),
}


COOLER_HEADLINES = {
    "cooler.duty": Message("Duty", "Холодопродуктивність"),
    "cooler.sensible_duty": Message("Sensible duty", "Явна холодопродуктивність"),
    "air.outlet": Message("Air at the outlet", "Повітря на виході"),
    "coil.sections": Message("Units", "Апаратів"),
    **COIL_HEADLINES,
    "coolant.pressure_drop": Message("Coolant pressure drop", "Опір змійовика"),
    "mass": Message("Mass of a unit", "Маса апарата"),
}


PLATE_FIN_HEADLINES = {
    **CYCLE_HEADLINES,
    "water.mass_flow": Message("Water flow", "Витрата води"),
    "core.sections": Message("Sections", "Секцій"),
    "core.layers": Message("Refrigerant layers", "Шарів агента"),
    "core.passes": Message("Passes", "Ходів"),
    "core.length": Message("Length of the core", "Довжина пакета"),
    "core.height": Message("Height of the core", "Висота пакета"),
    "rating.margin": Message("Reserve of duty", "Запас потужності"),
    "water.pressure_drop": Message("Water pressure drop", "Опір воді"),
    "mass": Message("Mass of a section", "Маса секції"),
}


STORE_HEADLINES = {
    "building.capacity": Message("Conventional capacity", "Умовна місткість"),
    "building.length": Message("Length", "Довжина будівлі"),
    "building.width": Message("Width", "Ширина будівлі"),
    "building.cold_area": Message("Chambers and corridors", "Площа холодного контуру"),
    "building.load": Message("Load on the coolers", "Навантаження приладів"),
    "plant.duty": Message("Compressors' duty", "Холодопродуктивність компресорів"),
    "plant.power": Message("Their electric power", "Їхня електрична потужність"),
    "condenser.duty": Message("Condensers' duty", "Навантаження конденсаторів"),
}


APPLIANCE_HEADLINES = {
    "overall.height": Message("Height", "Висота"),
    "compartment.1.insulation": Message("Foam of compartment 1", "Ізоляція камери 1"),
    "cabinet.load": Message("Heat gains", "Теплоприпливи"),
    "compressor.displacement": Message("Compressor", "Робочий об’єм компресора"),
    "compressor.running_time": Message("Running time", "Коефіцієнт робочого часу"),
    "condenser.tube_length": Message("Condenser's tube", "Труба конденсатора"),
    "capillary.bore": Message("Capillary's bore", "Діаметр капілярної трубки"),
    "capillary.length": Message("Capillary's length", "Довжина капілярної трубки"),
    "energy.daily": Message("Energy in a day", "Добове споживання"),
    "mass": Message("Mass", "Маса"),
}


FREEZER_HEADLINES = {
    "block.freezing_time": Message("Freezing time", "Тривалість заморожування"),
    "conveyor.blocks": Message("Blocks in the cold", "Блоків в апараті"),
    "conveyor.runs": Message("Runs", "Гілок конвеєра"),
    "conveyor.run_length": Message("Length of a run", "Довжина гілки"),
    "freezer.load": Message("Load", "Теплове навантаження"),
    "cooler.area": Message("Cooler's surface", "Поверхня охолоджувача"),
    "fan.power": Message("Fan shaft power", "Потужність вентиляторів"),
    "overall.length": Message("Length", "Довжина"),
    "mass": Message("Mass", "Маса"),
}
