"""TOML as people type it. What the format forbids is named line by line, each with its mend."""

import re
import tomllib
from typing import Any

from calc.messages import Fault, InputError, Message

_MOST_FAULTS = 30
_CURLY = "“”„«»″‘’"
_ENTRY = re.compile(r"(\s*[\w.\"-]+\s*=\s*)(.*?)(\s+#.*)?")
# `"C:\temp\new.csv"` is valid TOML, with a tab and a line break in it.
_ESCAPED_PATH = re.compile(
    r'[^#\'"]*(?:"[^"\\]*"[^#\'"]*)*"[^"]*(?<!\\)\\[btnfr][^"]*\.(?:csv|xlsx|md|bib|txt|toml)"', re.IGNORECASE
)


def _quoted(value: str) -> str:
    if value.startswith("["):
        items = (item.strip() for item in re.split(r";|,(?!\d)", value.strip("[] ")))
        return "[" + ", ".join(_quoted(item.strip('"')) for item in items if item) + "]"
    inner = value[1:-1] if value[:1] == value[-1:] == '"' else value.strip('"') if value.count('"') == 1 else value
    return f"'{inner}'" if '"' in inner else f'"{inner}"'


def _mends(line: str) -> list[tuple[str, Message]]:
    """The likely slips, each with the line as it would be without it."""
    spaced = re.sub(r"[^\S\t ]|[\u200b\ufeff]", " ", line)
    mends = [(spaced, Message("a no-break or invisible space", "нерозривний або невидимий пробіл"))]
    if "\\" in line:
        mends.append(
            (re.sub(r"\\+", "/", spaced), Message("a backslash in quotes is a code", "зворотна коса в лапках є кодом"))
        )
    if entry := _ENTRY.fullmatch(spaced.rstrip()):
        key, value, remark = entry[1], entry[2], entry[3] or ""
        straight = (
            re.sub(rf"(?<![^\s\[,])[{_CURLY}]|[{_CURLY}](?![^\s\],])", '"', value)
            if value[:1] == "["
            else re.sub(rf'^["{_CURLY}](.*)["{_CURLY}]$', r'"\1"', value)
        )
        mends += [
            (
                key + re.sub(r"\\+", "/", straight) + remark,
                Message("quotes must be straight", "лапки мають бути прямі"),
            ),
            (
                key + _quoted(re.sub(r"\\+", "/", straight)) + remark,
                Message(
                    "text, a date, and a number with a unit or a decimal comma go in one pair of quotes",
                    "текст, дату і число з одиницею чи десятковою комою пишуть в одній парі лапок",
                ),
            ),
        ]
    return [(right, why) for right, why in mends if right != line]


def _failure(lines: list[str]) -> tuple[dict[str, Any], int | None, str]:
    """The data; or the index of the line where reading stops, and the parser's words."""
    try:
        return tomllib.loads("\n".join([*lines, ""])), None, ""
    except (ValueError, RecursionError) as error:
        place = re.search(r"line (\d+)", str(error))
        return (
            {},
            min(int(place[1]), len(lines)) - 1 if place else len(lines) - 1,
            str(error).partition(" (at ")[0][:120],
        )


def mended(text: str, name: str, faults: list[Fault]) -> tuple[str, dict[str, Any]]:
    """The text and its data. Each line that is mended is added to `faults`; all are raised at one that cannot be."""
    lines = text.rstrip().split("\n")

    def mend(index: int, right: str, why: Message) -> None:
        was, should = lines[index].strip()[:160], right.strip()[:160]
        en, uk = (
            f"{why.en}\n    typed: {was}\n    write: {should}",
            f"{why.uk}\n    набрано: {was}\n    напишіть: {should}",
        )
        faults.append(Fault(f"{name}:{index + 1}", Message(en, uk)))
        lines[index] = right

    for index, line in enumerate(lines):
        if len(line) < 1000 and _ESCAPED_PATH.match(line):
            mend(index, *next(one for one in _mends(line) if "\\" not in one[0]))
    while True:
        data, at, words = _failure(lines)
        if at is None:
            return "\n".join([*lines, ""]), data
        tried = ((one, _failure([*lines[:at], one[0], *lines[at + 1 :]])[1]) for one in _mends(lines[at][:1000]))
        found = next((one for one, then in tried if then is None or then > at), None)
        if found is None or len(faults) >= _MOST_FAULTS:
            shown = "".join(letter if letter.isprintable() else " " for letter in lines[at].strip()[:160])
            message = Message(f"is not TOML: {words}\n    typed: {shown}", f"це не TOML: {words}\n    набрано: {shown}")
            raise InputError(*faults, Fault(f"{name}:{at + 1}", message))
        mend(at, *found)
