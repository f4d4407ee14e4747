"""Text from files that only name their fonts, so that its length is an estimate."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import repeat

from title_blocks.readers.page import Run, Source

_WIDTHS = {
    **dict.fromkeys(" .,:;'’іїІЇiIl!|()", 0.4),
    **dict.fromkeys('1"-«»', 0.55),
    **dict.fromkeys("жмтфшщюыmwЖМФШЩЮЫДMW№", 0.95),
}


@lru_cache(maxsize=4096)
def estimated_width(text: str) -> float:
    """In capitals' heights, for files that only name their font. Usual drawing fonts differ from it by a fifth."""
    return sum(map(_WIDTHS.get, text, repeat(0.72)))


def estimated_runs(
    text: str,
    start: complex,
    direction: complex,
    height: float,
    letter: float,
    share: float,
    source: Source | None = None,
) -> Iterator[Run]:
    """Words set far apart by spaces are separate runs.

    `letter` is the height times the width factor. `share` of the length lies before the text's own anchor.
    """
    pieces = list(re.finditer(r"\S+(?: {1,3}\S+)*", text))
    if not pieces:
        yield Run("", start, direction, 0, height, start + direction * height * (0.5 - share), source=source)
    for piece in pieces:
        origin = start + direction * estimated_width(text[: piece.start()]) * letter
        length = estimated_width(piece[0]) * letter
        inset = min(length / 2, 2 * height)
        hold = origin + direction * (inset + share * (length - 2 * inset))
        yield Run(piece[0], origin, direction, length, height, hold, source=source)
