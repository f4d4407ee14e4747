"""Rules for the designation, and for letters that only look right."""

import re
from collections.abc import Iterator

from title_blocks.blocks import TURNED, Block
from title_blocks.captions import LATIN_TWINS, cyrillic
from title_blocks.findings import Finding, in_cell
from title_blocks.profiles import Profile
from title_blocks.rules import codes

_CYRILLIC, _LATIN = re.compile("[А-яІЇЄҐіїєґЁё]"), re.compile("[A-Za-z]")
# A group of digits with О or З among them, or all of О after a full stop; and a zero that opens or is inside a word.
_NUMBER = re.compile(r"(?<![^\W\d_])(?=[ОоЗз]*\d)[\dОоЗз]{3,}(?![^\W\d_])|(?<=\d\.)(?=О\d|\dО|\dЗ|ОО)[\dО]{2,3}\b")
_ZERO_IN_WORD = re.compile(r"(?<![\d.])\b[А-яІЇЄіїє]*0[А-яІЇЄіїє]{2,}\b")
_WORDED = ("title", "material", "organisation", "site_name", "building_name")


def check(block: Block, profile: Profile) -> Iterator[Finding]:
    if designation := block["designation"]:
        meant = as_meant(block)
        if meant != designation:
            en, uk = _slips(designation, meant)
            yield in_cell("lookalike-letters", block, "designation", f'"{meant}" ({en})', f"«{meant}» ({uk})")
        yield from _pattern(block, meant, profile)
        yield from _code(block, meant, profile)
        yield from _turned(block)
    for cell, text in block.cells.items():
        if (cell in _WORDED or cell.endswith("_name")) and _LATIN.search(text):
            meant = re.sub(r"[^\W\d_]{3,}", lambda word: _unmixed(word[0]), text)
            if meant != text:
                en, uk = _slips(text, meant)
                yield in_cell(
                    "lookalike-letters", block, cell, f"Cyrillic only ({en})", f"лише кирилиця ({uk})", certain=False
                )


def _unmixed(text: str) -> str:
    latin = set(_LATIN.findall(text))
    return cyrillic(text) if _CYRILLIC.search(text) and latin <= LATIN_TWINS.keys() else text


def as_meant(block: Block) -> str:
    """The designation as it was meant to be typed, letter for letter."""
    text = _NUMBER.sub(_in_digits, _unmixed(block["designation"]))
    code = codes.split(text)[1]
    stem, typed = text[: len(text) - len(code)], text[len(text) - len(code) :]
    named = codes.named_in(block["title"])
    if code == "П3" and (block.form in ("2", "2a") or (named and "ПЗ" in named.codes)):
        typed = "ПЗ"  # on a drawing's form it is a pneumatic circuit
    else:
        readings = code, code.replace("З", "3"), code.replace("3", "З").replace("0", "О")
        typed = next(filter(codes.is_known, readings), typed)
    return _ZERO_IN_WORD.sub(lambda word: word[0].replace("0", "О"), stem) + typed


def _in_digits(group: re.Match[str]) -> str:
    return group[0].upper().replace("О", "0").replace("З", "3")


def _slips(typed: str, meant: str) -> tuple[str, str]:
    def named(character: str) -> tuple[str, str]:
        kind = (
            ("digit", "цифра")
            if character.isdigit()
            else ("Latin", "латинська")
            if character.isascii()
            else ("letter", "літера")
        )
        return f"{kind[0]} {character}", f"{kind[1]} {character}"

    en, uk = zip(*map(named, dict.fromkeys(a for a, b in zip(typed, meant, strict=True) if a != b)), strict=True)
    return "typed: " + ", ".join(en), "набрано: " + ", ".join(uk)


def _pattern(block: Block, designation: str, profile: Profile) -> Iterator[Finding]:
    if not profile.allows(designation):
        pattern = profile.designation_example or profile.designation_pattern
        yield in_cell(
            "designation-pattern", block, "designation", f'one shaped like "{pattern}"', f"за зразком «{pattern}»"
        )
    elif not re.search(r"\d", designation):
        yield in_cell(
            "designation-pattern", block, "designation", "a number in it", "позначення з номером", certain=False
        )


def _code(block: Block, designation: str, profile: Profile) -> Iterator[Finding]:
    code, named = codes.split(designation)[1], codes.named_in(block["title"])
    if block.form == "3" or code in profile.document_codes:  # building drawings end in the mark of their set
        return
    if named and code not in named.codes:
        wanted = named.codes[0]
        yield in_cell(
            "document-code",
            block,
            "designation",
            f'the code {wanted} of "{named.name}"',
            f"код {wanted} документа «{named.name}»",
        )
    elif code and not codes.is_known(code):
        yield in_cell(
            "document-code",
            block,
            "designation",
            f"a standard code such as СК, МК, Е3 or ПЗ in place of {code}; parts and specifications have none",
            f"стандартний код, як-от СК, МК, Е3 чи ПЗ, замість {code}; деталі й специфікації коду не мають",
        )
    elif (own := codes.diagram(code)) and (wanted := _diagram_code(block["title"], *own)) != "".join(own):
        yield in_cell(
            "document-code", block, "designation", f"the code {wanted}, by the title", f"код {wanted}, за найменуванням"
        )


def _diagram_code(title: str, kind: str, type_: str) -> str:
    name = title.lower().rpartition("схема ")[2] if "схема " in title.lower() else ""

    def by_name(table: dict[str, str], own: str) -> str:
        found = [key for key, pattern in table.items() if re.search(pattern, name)]
        return own if own in found or not found else found[0]

    return by_name(codes.DIAGRAM_KINDS, kind) + by_name(codes.DIAGRAM_TYPES, type_)


def _turned(block: Block) -> Iterator[Finding]:
    shape, designation = block.shape, block["designation"]
    if block.form != "1" or not shape.frame or not shape.placed_exactly:
        return
    if "".join(block[TURNED].split()) != "".join(designation.split()):
        yield in_cell(
            "turned-designation",
            block,
            TURNED,
            f'"{designation}" in the frame\'s upper corner',
            f"«{designation}» у верхньому куті рамки",
            certain=bool(block[TURNED]),
        )
