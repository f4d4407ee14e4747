"""The floor that each chamber needs, and the store's capacity in conventional tonnes."""

from collections.abc import Sequence

from calc.cold_store.chamber_inputs import USES
from calc.cold_store.goods import Chamber
from calc.expression import Quantity
from calc.messages import Message
from calc.printing import figure
from calc.worksheet import DAY, Verbatim, Worksheet, chosen, known

_CONVENTIONAL = chosen("g_ум", "норма завантаження умовного вантажу", 350, "кг/м³")
_STRONGEST_FLOOR = 4000  # kg/m²


def shown(sheet: Worksheet, name: str) -> str:
    """A table's cell, which may have no value."""
    return figure(sheet[name]) if name in sheet.values else "–"


def list_chambers(sheet: Worksheet, chambers: Sequence[Chamber]) -> None:
    sheet.text("Камери та їхні вантажі наведено в таблиці\u00a0<table:chambers>.")
    head = ("№", "Найменування", "Призначення", "$t_кам$, °С", "$G$, т", "$G_доб$, т", "$t_поч$, °С", "$g_v$, кг/м³")
    rows = [
        (
            str(one.number),
            Verbatim(one.name),
            USES[one.inputs.use][0],
            *(
                figure(q) if q else "–"
                for q in (one.temperature, one.inputs.mass, one.intake, one.arrival, one.stowage)
            ),
        )
        for one in chambers
    ]
    sheet.table("chambers", "Камери холодильника", head, rows)


def floor_areas(sheet: Worksheet, chambers: Sequence[Chamber], stack_height: Quantity) -> list[float]:
    """In m². The first chamber of each kind is worked in full."""
    sheet.chapter("rooms", "Розміри приміщень і планування")
    sheet.section("Потрібні площі камер")
    seen, areas = set(), []
    for chamber in chambers:
        kind = chamber.inputs.stores, bool(chamber.stowage)
        own = sheet.quietly() if kind in seen else sheet
        seen.add(kind)
        own.text(f"Розрахунок\u00a0<source:textbook> наводимо для камери {chamber.number}.")
        areas.append(_floor_area(own, chamber, stack_height).value)
        if chamber.stowage:
            what = Message(
                f"Load on the floor of chamber {chamber.number}", f"Навантаження на підлогу камери {chamber.number}"
            )
            if (load := sheet[f"{chamber.key}.floor_load"]).value > _STRONGEST_FLOOR or own is sheet:
                sheet.within(f"{chamber.key}.floor_load", what, load, None, _STRONGEST_FLOOR, "error")
    names = ("cargo_volume", "cargo_area", "floor_load", "area_use", "floor_area_required", "conventional_mass")
    head = ("Камера", "$V_ван$, м³", "$F_ван$, м²", "$g$, кг/м²", "$β$", "$F′_буд$, м²", "$G_ум$, т")
    sheet.text("Результати для всіх камер зведено в таблицю\u00a0<table:areas>.")
    rows = [(str(one.number), *(shown(sheet, f"{one.key}.{name}") for name in names)) for one in chambers]
    sheet.table("areas", "Потрібні площі камер", head, rows)
    capacity = sum(sheet[f"{one.key}.conventional_mass"].value for one in chambers if one.inputs.stores)
    sheet.adopt("building.capacity", "Умовна місткість усіх камер зберігання {}.", known("ΣG_ум", "", capacity, "т"))
    return areas


def _floor_area(sheet: Worksheet, chamber: Chamber, height: Quantity) -> Quantity:
    inputs, key = chamber.inputs, chamber.key
    name, sentence = f"{key}.floor_area_required", "Потрібна будівельна площа"
    assert inputs.floor_load and inputs.cycle
    if not inputs.mass:
        formula = chamber.intake * inputs.cycle / (DAY * inputs.floor_load)
        return sheet.step(name, "F′_буд", f"{sentence} камери холодильної обробки", formula, "м²")
    if not chamber.stowage:
        area = sheet.step(
            name, "F′_буд", f"{sentence} для вантажу на підвісних шляхах", inputs.mass / inputs.floor_load, "м²"
        )
        sheet.keep(f"{key}.conventional_mass", known("G_ум", "", inputs.mass.value, "т"))
        sheet.text("До умовної місткості такий вантаж зараховуємо за його масою.")
        return area
    volume = sheet.step(f"{key}.cargo_volume", "V_ван", "Вантажний об’єм", inputs.mass / chamber.stowage, "м³")
    cargo = sheet.step(f"{key}.cargo_area", "F_ван", "Вантажна площа", volume / height, "м²")
    sheet.step(f"{key}.floor_load", "g", "Навантаження на підлогу", chamber.stowage * height, "кг/м²")
    share = 0.7 if cargo.value < 50 else 0.85 if cargo.value > 300 else round(0.75 + (cargo.value - 50) / 5000, 2)
    use = sheet.keep(f"{key}.area_use", chosen("β", "коефіцієнт використання площі для камери такого розміру", share))
    formula = inputs.mass * _CONVENTIONAL / chamber.stowage
    area = sheet.step(name, "F′_буд", sentence, cargo / use, "м²")
    sheet.step(f"{key}.conventional_mass", "G_ум", "Умовна місткість", formula, "т")
    return area
