"""A kind's form, described for the page from its input models."""

from typing import Any

from calc.keys import Amount, Choice, Key, Line, Several
from calc.messages import Language, Message
from calc.sections import Section
from calc.tables import table
from calc.units import unit
from drawgen.kinds import KINDS
from drawgen.settings import SHARED_TABLES
from drawgen.template import limits

_TITLES = {
    "document": Message("Title block", "Основний напис"),
    "captions": Message("Captions of the signatures", "Написи біля підписів"),
    "drawings": Message("Drawings", "Креслення"),
    "thesis": Message("Title page and assignment", "Титульний аркуш і завдання"),
    "note": Message("Explanatory note", "Пояснювальна записка"),
    "cycle": Message("Refrigerating cycle", "Холодильний цикл"),
    "air": Message("Air", "Повітря"),
    "coil": Message("Coil", "Батарея"),
    "fan": Message("Fans", "Вентилятори"),
    "cost": Message("Cost", "Собівартість"),
    "coolant": Message("Coolant", "Холодоносій"),
    "room": Message("Room", "Приміщення"),
    "enclosures": Message("Wall or roof", "Стіна або покриття"),
    "layers": Message("Layer", "Шар"),
    "windows": Message("Window", "Вікно"),
    "water": Message("Water", "Вода"),
    "core": Message("Core", "Пакет"),
    "site": Message("Site", "Місцевість"),
    "building": Message("Building", "Будівля"),
    "plant": Message("Plant", "Холодильна установка"),
    "chamber": Message("Chamber", "Камера"),
    "product": Message("Product", "Продукт"),
    "accumulator": Message("Store of cold", "Акумулятор холоду"),
    "ambient": Message("Surroundings", "Приміщення"),
    "cabinet": Message("Cabinet", "Шафа"),
    "compartment": Message("Compartment", "Камера"),
    "casing": Message("Casing", "Кожух"),
    "cooler": Message("Air cooler", "Повітроохолоджувач"),
}


def _span(key: Key, language: Language) -> str:
    """As a reader expects it, and in one piece."""
    span = "" if isinstance(key, Choice) else limits(key, language)
    span = span.replace("-", "−").replace(" ", "\u00a0").replace("…", "…\u2060")
    return span.replace(".", ",") if language == "uk" else span


def _control(key: Key, language: Language) -> dict[str, Any]:
    control: dict[str, Any] = {"type": type(key).__name__, "limits": _span(key, language)}
    if isinstance(key, Amount):
        control["units"] = {"en": unit(key.label).english, "uk": key.label}
        control["bare"] = key.bare
    if isinstance(key, Several):
        control["item"] = _control(key.item, language)
    if isinstance(key, Line) and key.among:
        entries = table(key.among[0])[key.among[1]].items()
        control["suggestions"] = sorted(entry["names"][0] if language == "uk" else name for name, entry in entries)
    if isinstance(key, Choice):
        control["options"] = [
            {"value": name, "label": others[0] if language == "uk" and others else name, "spellings": others}
            for name, others in key.options.items()
        ]
    return control


def _table(name: str, section: type[Section], language: Language, **traits: bool) -> dict[str, Any]:
    keys = []
    for own, key in section.keys().items():
        field, (label, _, remark) = section.model_fields[own], (key.uk if language == "uk" else key.en).partition("; ")
        default = None if field.is_required() else field.default
        keys.append(
            {
                "name": own,
                "label": label,
                "help": remark,
                "required": field.is_required(),
                "default": default,
                "example": key.example,
            }
            | _control(key, language)
        )
    return {
        "name": name,
        "title": _TITLES[name].text(language),
        "keys": keys,
        "tables": _inner(section, language),
        **traits,
    }


def _inner(section: type[Section], language: Language) -> list[dict[str, Any]]:
    return [
        _table(
            name, inner, language, repeats=section.repeats(name), optional=section.model_fields[name].default is None
        )
        for name, inner in section.tables().items()
    ]


def form_of(kind: str, language: Language) -> list[dict[str, Any]]:
    """The kind's own tables, then those of its documents."""
    shared = [_table(name, section, language, folded=name != "document") for name, section in SHARED_TABLES.items()]
    return [*_inner(KINDS[kind].inputs, language), *shared]
