"""The cost of making one apparatus, by the articles of a works' costing, and its selling price."""

from collections.abc import Mapping
from typing import Any, Self

from pydantic import model_validator

from calc.expression import Expression, Quantity, total
from calc.keys import Amount
from calc.printing import figure
from calc.sections import Section
from calc.worksheet import Worksheet, known

_STOCK = {
    "steel": ("M_ст", "сталевих деталей і кріплення"),
    "aluminium": ("M_ал", "алюмінієвих деталей"),
    "copper": ("M_м", "мідних деталей"),
    "bought": ("M_пок", "покупних виробів"),
}


def _price(en: str, uk: str, symbol: str, default: float) -> Any:
    return Amount(f"Price of {en}", f"Ціна {uk}", symbol, "грн/кг", 0, 1e5, bare=True).field(default)


def _rate(en: str, uk: str, symbol: str, default: float) -> Any:
    return Amount(en, uk, symbol, "%", 0, 1000).field(f"{default} %")


class CostInputs(Section):
    materials: Quantity | None = Amount(
        "Materials and bought items; left out, they are priced from the parts",
        "Вартість матеріалів і покупних виробів; типово – за масою деталей",
        "В_м",
        "грн",
        0,
        1e9,
        example=8690,
    ).field(None)
    steel: Quantity | None = _price("steel", "сталі", "ц_ст", 60)
    aluminium: Quantity | None = _price("aluminium", "алюмінію", "ц_ал", 250)
    copper: Quantity | None = _price("copper", "міді", "ц_м", 600)
    bought: Quantity | None = _price("fans and other bought items", "покупних виробів", "ц_пок", 500)
    waste: Quantity | None = _rate("Metal lost in cutting", "Відходи металу", "k_відх", 10)
    labour: Quantity = Amount("Labour", "Трудомісткість виготовлення", "T", "год", 0.1, 1e5, example="48 h").field()
    hourly_rate: Quantity = Amount(
        "Hourly wage", "Годинна тарифна ставка", "С_год", "грн/год", 1, 1e5, example=150, bare=True
    ).field()
    extra_wages: Quantity = _rate("Extra wages, of the basic", "Норма додаткової зарплати; від основної", "k_дод", 50)
    social: Quantity = _rate(
        "Social contribution, of all wages", "Ставка єдиного соціального внеску; від усієї зарплати", "k_єсв", 22
    )
    variable_overheads: Quantity = _rate(
        "Variable overheads, of basic wages",
        "Норма змінних загальновиробничих витрат; від основної зарплати",
        "k_зм",
        70,
    )
    fixed_overheads: Quantity = _rate(
        "Fixed overheads, of basic wages",
        "Норма постійних загальновиробничих витрат; від основної зарплати",
        "k_пост",
        100,
    )
    development: Quantity = _rate(
        "Development, of materials and basic wages",
        "Норма витрат на підготовку виробництва; від матеріалів і основної зарплати",
        "k_підг",
        45,
    )
    administration: Quantity = _rate(
        "Administration, of basic wages", "Норма адміністративних витрат; від основної зарплати", "k_адм", 80
    )
    selling: Quantity = _rate(
        "Selling, of the production cost", "Норма витрат на збут; від виробничої собівартості", "k_зб", 7
    )
    profit: Quantity = _rate("Profit, of the full cost", "Норма прибутку; від повної собівартості", "k_пр", 15)
    vat: Quantity = _rate("Value added tax", "Ставка податку на додану вартість", "k_пдв", 20)

    @model_validator(mode="after")
    def _priced_once(self) -> Self:
        return self.without(*_STOCK, "waste") if self.materials else self


def costing(sheet: Worksheet, inputs: CostInputs, masses: Mapping[str, float], what: str) -> None:
    """`masses` are kilograms by the keys of the prices. `what` names the thing costed, in the genitive."""
    rows: list[tuple[str, str]] = []

    def article(name: str, symbol: str, title: str, formula: Expression) -> Quantity:
        value = sheet.step(f"cost.{name}", symbol, title, formula, "грн", 2)
        rows.append((title, _money(value)))
        return value

    sheet.chapter("cost", "Собівартість і ціна")
    sheet.text(f"Собівартість {what} визначаємо за статтями калькуляції.")
    materials = priced_materials(sheet, inputs, masses)
    rows.append(("Матеріали і покупні вироби", _money(materials)))
    wages = article("wages", "З_осн", "Основна заробітна плата", inputs.labour * inputs.hourly_rate)
    extra = article("extra_wages", "З_дод", "Додаткова заробітна плата", inputs.extra_wages * wages)
    others = [
        article("social", "В_єсв", "Єдиний соціальний внесок", inputs.social * (wages + extra)),
        article("variable_overheads", "В_зм", "Змінні загальновиробничі витрати", inputs.variable_overheads * wages),
        article("fixed_overheads", "В_пост", "Постійні загальновиробничі витрати", inputs.fixed_overheads * wages),
        article("development", "В_підг", "Витрати на підготовку виробництва", inputs.development * (materials + wages)),
    ]
    production = article("production", "С_вир", "Виробнича собівартість", total([materials, wages, extra, *others]))
    office = article("administration", "В_адм", "Адміністративні витрати", inputs.administration * wages)
    selling = article("selling", "В_зб", "Витрати на збут", inputs.selling * production)
    full = article("full", "С_повн", "Повна собівартість", production + office + selling)
    profit = article("profit", "П", "Прибуток", inputs.profit * full)
    tax = article("vat", "ПДВ", "Податок на додану вартість", inputs.vat * (full + profit))
    article("selling_price", "Ц", "Відпускна ціна", full + profit + tax)
    sheet.text("Калькуляцію зведено в таблицю\u00a0<table:cost>.")
    sheet.table("cost", "Калькуляція собівартості та ціни", ("Стаття", "Сума, грн"), rows)


def _money(value: Quantity) -> str:
    whole, _, kopecks = figure(known("", "", value.value, "грн", 2)).partition(",")
    return f"{whole},{kopecks:0<2}"


def priced_materials(sheet: Worksheet, inputs: CostInputs, masses: Mapping[str, float]) -> Quantity:
    if inputs.materials:
        return sheet.keep("cost.materials", inputs.materials)
    assert inputs.waste
    priced = {
        name: known(symbol, f"маса {of}", masses[name], "кг") * getattr(inputs, name)
        for name, (symbol, of) in _STOCK.items()
        if masses.get(name)
    }
    bought = priced.pop("bought", None)
    metal = (1 + inputs.waste) * total(priced.values())
    sentence = "Вартість матеріалів і покупних виробів за масами деталей"
    return sheet.step("cost.materials", "В_м", sentence, metal + bought if bought else metal, "грн", 2)
