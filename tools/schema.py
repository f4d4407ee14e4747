"""The project file's JSON Schema, from the input models. Units and ranges are described in it, but not checked."""

import json
from typing import Any

from calc.keys import Amount, Choice, Count, Key, Lines, LinesByName, Rows, Several, Switch
from calc.sections import Section
from drawgen.kinds import KINDS
from drawgen.project import FORMAT
from drawgen.settings import SHARED_TABLES
from drawgen.template import limits

Schema = dict[str, Any]
_TEXTS = {"type": ["array", "string"], "items": {"type": "string"}}


def _shape(key: Key) -> Schema:
    match key:
        case Amount():
            return {"type": ["string", "number"], "pattern": r"^\s*[-+−–—]?\s*[0-9]"}
        case Count():
            return {"type": "integer", "minimum": key.low, "maximum": key.high}
        case Several():
            return {"type": "array", "items": _shape(key.item), "minItems": key.low, "maxItems": key.high}
        case Choice():
            return {"enum": list(dict.fromkeys(one for name, more in key.options.items() for one in (name, *more)))}
        case Switch():
            return {"type": "boolean"}
        case Lines():
            return _TEXTS
        case Rows():
            return {"type": "array", "items": {"type": "array", "items": {"type": "string"}, "maxItems": key.columns}}
        case LinesByName():
            return {"type": "object", "additionalProperties": _TEXTS}
    return {"type": "string"}


def _table(section: type[Section], definitions: dict[str, Schema]) -> Schema:
    properties: dict[str, Schema] = {}
    for name, key in section.keys().items():
        field, span = section.model_fields[name], "" if isinstance(key, Choice) else limits(key, "en")
        properties[name] = {"description": "\n\n".join(filter(None, (key.en, key.uk, span))), **_shape(key)}
        if not field.is_required() and field.default is not None:
            properties[name]["default"] = field.default
        elif key.example is not None:
            properties[name]["examples"] = [key.example]
    for name, inner in section.tables().items():
        own = _defined(inner, definitions)
        properties[name] = {"type": "array", "items": own} if section.repeats(name) else own
    required = [name for name, field in section.model_fields.items() if field.is_required()]
    return {"type": "object", "properties": properties, "required": required, "additionalProperties": False}


def _defined(section: type[Section], definitions: dict[str, Schema]) -> Schema:
    name = f"{section.__module__.split('.')[1]}.{section.__name__}"
    definitions[name] = _table(section, definitions)
    return {"$ref": f"#/definitions/{name}"}


def schema_text() -> str:
    definitions: dict[str, Schema] = {}
    shared = {name: _defined(section, definitions) for name, section in SHARED_TABLES.items()}
    cases = []
    for name, kind in KINDS.items():
        own = _table(kind.inputs, definitions)
        own["properties"] = {"format": {"const": FORMAT}, "kind": {"const": name}, **own["properties"], **shared}
        cases.append({"title": name, **own})
    schema = {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "A drawgen project file",
        "type": "object",
        "properties": {"kind": {"enum": list(KINDS)}},
        "required": ["kind"],
        "oneOf": cases,
        "definitions": definitions,
    }
    return json.dumps(schema, ensure_ascii=False, indent=1, default=str) + "\n"
