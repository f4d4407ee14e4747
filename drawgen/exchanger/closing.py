"""The end of an exchanger's note, which needs the built model: mass, loads, checks, cost and the verdict."""

from collections import defaultdict
from collections.abc import Sequence

from calc.cost import CostInputs, costing
from calc.cycle_inputs import CycleInputs
from calc.expression import GRAVITY, Expression
from calc.printing import amount, stated
from calc.worksheet import Worksheet, chosen, known
from drawgen.model.assembly import Assembly, Category
from drawgen.model.space import Y
from drawgen.verdicts import checks_table, numbered_conclusions
from drawgen.weighing import mass_table, overall_sizes, whole_mass


def sizes_and_mass(sheet: Worksheet, assembly: Assembly, sections: int, description: str, estimates: str = "") -> None:
    """`description` opens the chapter, and `estimates` says which masses are not computed."""
    sheet.chapter("construction", "Конструкція, маса і навантаження")
    sheet.section("Розміри і маса")
    sizes = overall_sizes(sheet, assembly)
    inner = next(row.item for row in assembly.listed if isinstance(row.item, Assembly))
    sheet.text(
        f"{description} Габаритні розміри: довжина {sizes[0]}, ширина {sizes[1]}, висота {sizes[2]}. Маси в "
        f"таблицях\u00a0<table:inner_mass> і\u00a0<table:mass> обчислено за об’ємами деталей{estimates}."
    )
    mass_table(sheet, "inner_mass", f"Маса деталей складальної одиниці «{inner.name}»", inner)
    mass_table(sheet, "mass", "Маса складових частин апарата", assembly)
    mass = sheet.adopt("mass", "Маса одного апарата {}." if sections > 1 else "Маса апарата {}.", whole_mass(assembly))
    if sections > 1:
        sheet.step("total_mass", "M_Σ", "Маса всіх разом", chosen("a", "", sections) * mass, "кг")


def loads(sheet: Worksheet, assembly: Assembly, straps: int, contents: Expression, what: str) -> None:
    """`contents` is the mass that an apparatus may hold, and `what` names it: "з рідким агентом"."""
    at = assembly.features
    flooded = sheet.step("mounting.flooded_mass", "M_з", f"Маса апарата {what}", sheet["mass"] + contents, "кг")
    load = sheet.step("mounting.load", "P", "Вертикальне навантаження на основу", flooded * GRAVITY, "кН")
    front = at["anchor.first"].y
    base = chosen("e_а", "відстань між переднім і заднім рядами анкерів", at["anchor.rear"].y - front, "мм")
    arm = known(
        "y_ц", "відстань від переднього ряду до центра мас", (assembly.centre_of_mass[Y] - front) / 1e3, "мм", 0
    )
    feet = chosen("n_оп", "кількість анкерів у ряду", straps)
    rear = sheet.step(
        "mounting.rear_load", "P_з", "Середнє навантаження в місці заднього анкера", load * arm / (feet * base), "кН"
    )
    sheet.step("mounting.front_load", "P_п", "Те саме в місці переднього анкера", load / feet - rear, "кН")


def clearances(sheet: Worksheet, behind: float, before: float, sentence: str) -> None:
    """The two distances, in mm, take the places of `{}` in the sentence."""
    rear = sheet.keep("mounting.inlet_clearance", chosen("l_зад", "", behind, "мм"))
    front = sheet.keep("mounting.outlet_clearance", chosen("l_пер", "", before, "мм"))
    sheet.text(sentence.format(stated(rear), stated(front)))


def checks_and_cost(sheet: Worksheet, assembly: Assembly, cost: CostInputs | None) -> None:
    checks_table(sheet)
    if cost:
        costing(sheet, cost, stock_masses(assembly), "одного апарата")


def stock_masses(assembly: Assembly) -> dict[str, float]:
    """Kilograms, by the keys of the prices."""
    masses: defaultdict[str, float] = defaultdict(float)
    for batch in assembly.batches():
        stock = "bought" if batch.part.category is Category.OTHER else batch.part.material.metal
        masses[stock] += batch.part.mass * len(batch.placements)
    return masses


def machine_conclusion(sheet: Worksheet, cycle: CycleInputs) -> str:
    capacity, cop, swept, power = (
        amount(sheet[f"cycle.{name}"]) for name in ("capacity", "cop", "displacement", "compressor_power")
    )
    return (
        f"Машина на {cycle.refrigerant} холодопродуктивністю {capacity} за температур кипіння "
        f"{amount(cycle.evaporating)} і конденсації {amount(cycle.condensing)} має холодильний коефіцієнт {cop}. "
        f"Їй потрібен компресор з об’ємною продуктивністю {swept} і внутрішньою потужністю {power}."
    )


def conclusions(sheet: Worksheet, own: Sequence[str], sections: int, units: str = "секцій") -> None:
    """The kind's own findings, then the sizes, the price and the verdict of the checks."""

    def said(name: str) -> str:
        return amount(sheet[name])

    what = "Апарат" if sections == 1 else f"Кількість {units} – {sections}; кожен апарат"
    sizes = (
        f"{what} має довжину {said('overall.length')}, ширину {said('overall.width')}, висоту {said('overall.height')} "
        f"і масу {said('mass')}. Розрахунковий тиск – {said('strength.design_pressure')}."
    )
    price = []
    if "cost.production" in sheet.values:
        price = [
            f"Виробнича собівартість апарата становить {said('cost.production')}, "
            f"відпускна ціна з податком – {said('cost.selling_price')}."
        ]
    numbered_conclusions(sheet, [*own, sizes, *price])
