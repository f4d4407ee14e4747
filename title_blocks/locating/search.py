"""The search of a page for blocks."""

import cmath
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from title_blocks.forms import BLOCK_WIDTH
from title_blocks.locating import seeds
from title_blocks.locating.cells import named_rows, shared, text_of
from title_blocks.locating.outline import Outline, traced
from title_blocks.locating.surround import frame_round, millimetre, turned_designation
from title_blocks.locating.view import View, Wall, grown, holds, level_and_plumb, quarter_turned, touching
from title_blocks.readers.page import EVERYWHERE, Box, Caption, Page, Run

_QUARTERS = (1, 1j, -1, -1j)


@dataclass(frozen=True)
class Located:
    """A block on its page. Boxes and runs are in its upright view."""

    view: View
    outline: Outline
    cells: dict[str, Box]
    held: dict[str, list[Run]]
    runs: list[Run]
    frame: Box | None
    unit: float
    turned: tuple[complex, Box, list[Run]] | None
    captions: Sequence[Caption]
    level: Sequence[Wall]
    plumb: Sequence[Wall]
    lettered: bool  # false if its lettering is not text


def search(page: Page) -> list[Located]:
    """In reading order."""
    found: list[Located] = []
    for turn, captions in _by_direction(page.captions()):
        found += _grown(View(page, turn), seeds.by_captions(captions), captions, found)
    if not (found and page.paper):  # a model space may hold many sheets, lettered in different ways
        level, plumb = level_and_plumb(tuple(page.lines(EVERYWHERE)))
        for turn in _QUARTERS if len(level) > 4 and len(plumb) > 4 else ():
            found += _grown(View(page, turn), seeds.by_columns(plumb), (), found)
            level, plumb = quarter_turned(level, plumb)
    return _in_reading_order(found)


def _by_direction(captions: list[Caption]) -> Iterator[tuple[complex, list[Caption]]]:
    groups: dict[int, list[Caption]] = {}
    for caption in captions:
        if cmath.isfinite(caption.at * caption.height):
            groups.setdefault(round(cmath.phase(caption.direction) * 180 / cmath.pi) % 360, []).append(caption)
    for degrees, group in groups.items():
        turn = group[0].direction if degrees % 90 else _QUARTERS[degrees // 90]
        if len(group) > 1:
            upright = group if turn == 1 else (caption._replace(at=caption.at / turn) for caption in group)
            yield turn, sorted(upright, key=lambda caption: caption.at.imag)


def _grown(
    view: View, sown: Iterable[seeds.Seed], captions: Sequence[Caption], earlier: list[Located]
) -> list[Located]:
    found: list[Located] = []
    for seed in sown:
        at = complex(seed.left + 30 * seed.unit, seed.y) * view.turn
        if seed.unit <= 0 or any(holds(known.outline.box, at / known.view.turn) for known in (*earlier, *found)):
            continue
        left, bottom, right, top = around = seed.surroundings
        level, plumb = level_and_plumb(tuple(view.lines(around)))
        outline = traced(
            seed,
            tuple((caption.kind, caption.at) for caption in captions if holds(around, caption.at)),
            touching(level, bottom, top, left, right),
            touching(plumb, left, right, bottom, top),
        )
        if outline:
            found.append(_located(view, outline, captions, level, plumb))
    return found


def _located(
    view: View, outline: Outline, captions: Sequence[Caption], level: Sequence[Wall], plumb: Sequence[Wall]
) -> Located:
    box = outline.box
    own = (box[2] - box[0]) / BLOCK_WIDTH
    runs = view.runs(grown(box, own))
    held = shared(runs, outline.cells, own)
    names = named_rows(outline.form, outline.cells, held)
    cells = {names.get(name, name): cell for name, cell in outline.cells.items()}
    held = {names.get(name, name): inside for name, inside in held.items()}
    frame = frame_round(box, level, plumb)
    unit = millimetre(box, frame, true_size=view.page.paper is not None)
    turned = turned_designation(view, frame, unit, level, plumb) if frame and outline.form == "1" else None
    lettered = bool(captions or text_of(held.get("designation", ())) or text_of(held.get("title", ())))
    return Located(view, outline, cells, held, runs, frame, unit, turned, captions, level, plumb, lettered)


def _in_reading_order(found: list[Located]) -> list[Located]:
    rows: list[list[Located]] = []
    for block in sorted(found, key=lambda block: -block.outline.box[1]):
        if not rows or rows[-1][0].outline.box[1] - block.outline.box[1] > 60 * block.unit:
            rows.append([])
        rows[-1].append(block)
    return [block for row in rows for block in sorted(row, key=lambda block: block.outline.box[0])]
