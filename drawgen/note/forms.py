"""The title page and the assignment, filled in from a profile's lines."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from calc.messages import InputError, refusal
from drawgen.fonts import missing_in_prose
from drawgen.note.model import Block, FormLine, Inline, Piece, Styled, Table
from drawgen.note.setting.pager import PAPER, TOP
from drawgen.note.setting.strips import strips

_NUMBERS = {"size": (6, 36), "left": (0, 150), "before": (0, 250), "at": (0, 280)}
_SWITCHES = ("bold", "capitals", "blank", "new_page")
_ALIGNMENTS = ("left", "centre", "right", "justify")
_BLANK = "_" * 14


def filled_form(
    name: str, lines: Sequence[object], fields: Mapping[str, Inline], tables: Mapping[str, Table]
) -> list[Block]:
    """A line whose field is empty is left out, unless it is to be filled in by hand."""
    blocks: list[Block] = []
    level, opens = PAPER.height - TOP, True
    for number, line in enumerate(lines, 1):
        spec = _checked(f"document.profile: {name}.{number}", line, fields, tables)
        content = tuple(_filled(spec, fields))
        if not (
            "table" in spec or spec.get("blank") or all(fields[key] for key in re.findall(r"\{(\w+)\}", spec["text"]))
        ):
            continue
        opens = opens or spec.get("new_page", False)
        level = PAPER.height - TOP if opens else level
        before = max(spec["at"] - level, 2) if "at" in spec else spec.get("before", 0)
        made: list[Block] = [
            FormLine(content, spec.get("align", "left"), spec.get("size", 14), spec.get("left", 0), before, opens)
        ]
        if "table" in spec:
            made.append(tables[spec["table"]])
        level += sum(strip.before + strip.height for block in made for strip in strips(block))
        blocks += made
        opens = False
    # What stands just over a table is its heading.
    return [
        replace(block, leads_on=True)
        if isinstance(block, FormLine) and any(isinstance(b, Table) for b in blocks[index + 1 : index + 3])
        else block
        for index, block in enumerate(blocks)
    ]


def _filled(spec: Mapping[str, Any], fields: Mapping[str, Inline]) -> Iterator[Piece]:
    for index, part in enumerate(re.split(r"\{(\w+)\}", spec.get("text", ""))):
        blank = "20___" if part == "year" else _BLANK
        for piece in (fields[part] or (blank,)) if index % 2 else (part,):
            if isinstance(piece, str):
                text = piece.upper() if spec.get("capitals") else piece
                yield from () if not text else (Styled(text, bold=True),) if spec.get("bold") else (text,)
            else:
                yield piece


def _checked(place: str, line: object, fields: Mapping[str, Inline], tables: Mapping[str, Table]) -> dict[str, Any]:
    def expected(key: str, en: str, uk: str) -> InputError:
        return refusal(f"{place}.{key}".rstrip("."), f"expected {en}", f"очікується {uk}")

    def one_of(key: str, names: Sequence[str]) -> InputError:
        return expected(key, f"one of {', '.join(names)}", f"одне з: {', '.join(names)}")

    if not isinstance(line, dict) or not line.keys() & {"text", "table"}:
        raise expected("", '{ text = "…" } or { table = "…" }', '{ text = "…" } або { table = "…" }')
    for key, value in line.items():
        if key in _NUMBERS:
            low, high = _NUMBERS[key]
            if type(value) not in (int, float) or not low <= value <= high:
                raise expected(key, f"a number, {low} to {high}", f"число від {low} до {high}")
        elif key in _SWITCHES:
            if not isinstance(value, bool):
                raise expected(key, "true or false", "true або false")
        elif key in ("align", "table"):
            if value not in (allowed := list(_ALIGNMENTS if key == "align" else tables)):
                raise one_of(key, allowed)
        elif key != "text":
            raise one_of(key, ["text", "table", "align", *_NUMBERS, *_SWITCHES])
        elif not isinstance(value, str) or missing_in_prose(value.replace("\n", "")):
            raise expected(key, "text that the fonts have", "текст зі знаків, що є у шрифтах")
        elif not set(re.findall(r"\{(\w+)\}", value)) <= fields.keys():
            raise one_of(key, [f"{{{name}}}" for name in fields])
    return line
