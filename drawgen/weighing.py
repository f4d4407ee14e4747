"""What a note says of any built product: its overall sizes and its masses."""

from collections.abc import Mapping

from calc.expression import Quantity
from calc.printing import amount, written_mass
from calc.units import unit
from calc.worksheet import Verbatim, Worksheet, known
from drawgen.model.assembly import Assembly


def overall_sizes(
    sheet: Worksheet, assembly: Assembly, names: tuple[str, ...] = ("length", "width", "height")
) -> list[str]:
    """Along X, Y and Z, as they are printed."""
    return [
        amount(sheet.keep(f"overall.{name}", known("", "", (high - low) / 1e3, "мм", 0)))
        for name, low, high in zip(names, *assembly.extent, strict=True)
    ]


def whole_mass(assembly: Assembly) -> Quantity:
    return Quantity("M", assembly.mass, unit("кг"), digits=4 if assembly.mass >= 10 else 3)


def mass_table(sheet: Worksheet, key: str, title: str, assembly: Assembly) -> None:
    rows = [
        (
            Verbatim(row.item.name.replace("⌀", "Ø")),
            str(assembly.positions[row.item.key]),
            str(row.quantity),
            written_mass(row.item.mass),
            written_mass(row.mass),
        )
        for row in assembly.listed
    ]
    sheet.table(key, title, ("Найменування", "Поз.", "Кільк.", "Маса одиниці, кг", "Разом, кг"), rows)


def describe_build(sheet: Worksheet, assembly: Assembly, sizes: Mapping[str, str], title: str, whole: str) -> None:
    """An appliance's chapter. `sizes` are the names and the words of its three; `whole` is a sentence on its mass."""
    sheet.chapter("construction", "Конструкція і маса")
    sheet.section("Розміри і маса")
    printed = overall_sizes(sheet, assembly, tuple(sizes))
    said = ", ".join(f"{words} {size}" for words, size in zip(sizes.values(), printed, strict=True))
    sheet.text(
        f"Габаритні розміри: {said}. Маси в таблиці\u00a0<table:mass> "
        "обчислено за об’ємами деталей; маси покупних виробів оцінено."
    )
    mass_table(sheet, "mass", title, assembly)
    sheet.adopt("mass", whole, whole_mass(assembly))
