"""Sharing a block's text among its cells."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations, pairwise

from title_blocks.captions import role_of, without_captions
from title_blocks.forms import FORMS
from title_blocks.readers.page import LINE_PITCH, Box, Run

_NARROWEST_FONT = 0.75  # of an estimated length: only what overflows in any usual font is reported
_CAPTIONED = ("sheet", "sheets")
_LINES = ("role", "name", "signature", "date")


def shared(runs: Iterable[Run], cells: Mapping[str, Box], unit: float) -> dict[str, list[Run]]:
    """A run is split where a wall passes between its letters, and otherwise stays whole in the cell that holds it."""
    held: dict[str, list[Run]] = {}
    rows: dict[tuple[float, float], list[tuple[str, float, float]]] = {}
    for name, (left, bottom, right, top) in cells.items():
        rows.setdefault((bottom, top), []).append((name, left, right))
    for run in runs:
        y = run.hold.imag
        level = [cell for (bottom, top), row in rows.items() if bottom <= y < top for cell in row]
        if not level:
            continue
        start = run.origin.real
        # What runs on from a name into the place for the signature is still the name.
        walls = {
            left - start for name, left, _ in level if 0 < left - start < run.length and not name.endswith("_signature")
        }
        for piece in _split(run, sorted(walls), unit) if walls and run.spans else (run,):
            if name := next((name for name, left, right in level if left <= piece.hold.real < right), ""):
                spilt = name.endswith("_signature") and piece.origin.real < cells[name][0] - 5 * unit
                held.setdefault(name.replace("_signature", "_name") if spilt else name, []).append(piece)
    return held


def _split(run: Run, walls: list[float], unit: float) -> Iterator[Run]:
    inked = [index for index, character in enumerate(run.text) if character != " "]
    cuts = []
    for wall in walls:
        gaps = (
            after
            for before, after in pairwise(inked)
            if run.spans[before][1] - 0.5 * unit <= wall <= run.spans[after][0] + 0.5 * unit
            and (after > before + 1 or run.spans[after][0] - run.spans[before][1] > 0.3 * run.height)
        )
        if (cut := next(gaps, None)) is not None:
            cuts.append(cut)
        elif 0.8 * unit < wall < run.length - 0.8 * unit and _joins_cells(run, wall):
            cuts.append(min(inked, key=lambda index: abs(run.spans[index][0] - wall)))
        elif 0.8 * unit < wall < run.length - 0.8 * unit:
            yield run
            return
    for first, end in zip([0, *cuts], [*cuts, len(run.text)], strict=True):
        if text := run.text[first:end].rstrip():
            shift = run.spans[first][0]
            spans = [(a - shift, b - shift) for a, b in run.spans[first : first + len(text)]]
            origin, length = run.origin + shift, spans[-1][1]
            hold = complex(origin.real + length / 2, run.hold.imag)
            yield run._replace(text=text, origin=origin, length=length, hold=hold, spans=spans)


def _joins_cells(run: Run, wall: float) -> bool:
    """A role's caption that runs up to the surname after it."""
    before = "".join(character for character, span in zip(run.text, run.spans, strict=True) if span[0] < wall)
    return bool(role_of(before) or role_of(before[:-1])) and not role_of(run.text)


def text_of(runs: Iterable[Run]) -> str:
    """In reading order. Underscores alone stand for an empty cell, and a text printed twice counts once."""
    lines: list[list[Run]] = []
    for run in sorted(runs, key=lambda run: -run.origin.imag):
        if not run.text.strip("_ "):
            continue
        if not lines or lines[-1][0].origin.imag - run.origin.imag > 0.7 * max(run.height, lines[-1][0].height):
            lines.append([])
        lines[-1].append(run)
    for line in lines:
        line.sort(key=lambda run: run.origin.real)
    if len(lines) == 3 and lines[1][-1].hold.real < min(lines[0][0].origin.real, lines[2][0].origin.real):
        lines.insert(0, lines.pop(1))  # a material's kind stands before its fraction
    text = ""
    for line in lines:
        text += " " + line[0].text
        for before, run in pairwise(line):
            size = max(run.height, before.height)
            if run.text != before.text or abs(run.origin - before.origin) > 0.4 * size:
                close = run.spans and -size < run.origin.real - before.origin.real - before.length < 0.35 * size
                text += run.text if close else " " + run.text
    return " ".join(text.split())


def value_of(name: str, runs: Iterable[Run]) -> str:
    text = text_of(runs)
    if name in _CAPTIONED:
        return without_captions(text).strip("_ ")
    return re.sub(r"\s", "", text) if name == "litera" else text


def overflow(runs: Iterable[Run], box: Box) -> float:
    """How far the text passes its cell's walls."""
    worst = 0.0
    for run in runs:
        if not run.text.strip("_ "):
            continue
        start, end, y = run.origin.real, run.origin.real + run.length, run.origin.imag
        depth = (run.lines - 1) * LINE_PITCH * run.height
        if not run.spans:
            start, end = (run.hold.real + (x - run.hold.real) * _NARROWEST_FONT for x in (start, end))
            y, depth = run.hold.imag + (y - run.hold.imag) * _NARROWEST_FONT, depth * _NARROWEST_FONT
        worst = max(
            worst, box[0] - start, end - box[2], y + run.height / 2 - box[3], box[1] - y + run.height / 2 + depth
        )
    return worst


def is_overprinted(runs: Sequence[Run]) -> bool:
    """As where a text was covered and typed anew."""

    def overlap(one: Run, other: Run) -> bool:
        shared = min(one.origin.real + one.length, other.origin.real + other.length) - max(
            one.origin.real, other.origin.real
        )
        level = abs(one.origin.imag - other.origin.imag) < 0.5 * min(one.height, other.height)
        return level and one.text != other.text and shared > 2 * max(one.height, other.height)

    return any(
        overlap(*pair) for pair in combinations([run for run in runs[:50] if run.spans and run.text.strip("_ ")], 2)
    )


def named_rows(form: str, cells: Mapping[str, Box], held: Mapping[str, list[Run]]) -> dict[str, str]:
    """The form's names for the cells of numbered rows of signatures: by their captions, or else by their order."""
    numbers = [name.removesuffix("_role") for name in cells if name.endswith("_role")]
    usual = [name.removesuffix("_role") for name in FORMS[form].cells if name.endswith("_role")]
    roles: dict[str, str] = {}
    for number in numbers:
        if (role := role_of(text_of(held.get(f"{number}_role", ())))) and role not in roles.values():
            roles[number] = role
    for index, number in enumerate(numbers):
        if number not in roles:
            free = index < len(usual) and usual[index] not in roles.values()
            roles[number] = usual[index] if free else f"row_{number}"
    return {f"{number}_{part}": f"{role}_{part}" for number, role in roles.items() for part in _LINES}
