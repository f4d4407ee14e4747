"""What typed titles and captions say of themselves: their kind, and numbers that ours replace."""

import re
from collections.abc import Set

from drawgen.note.model import HeadingKind, Inline, Styled, plain

_UNNUMBERED = re.compile(
    r"вступ|(загальні )?висновки|передмова|(перелік|список) (умовних )?(скорочень|позначень).*"
    r"|скорочення та умовні познаки"
    r"|(список|перелік) (використан\w+ )?(джерел|літератури|посилань)( посилання)?|література"
)
_APPENDIX = re.compile(r"(?i:додаток)(?: (?:[А-ЯІЇЄA-Z]|\d{1,2})\b)?(?:\s*[.:–—-]\s*|$|(?<= .)\s+)")
_TYPED = r"\s*(?:[А-Я]\.)?\d+(?:\.\d+)*(?:\.\s+|\s*[–—:-]\s*)"
TABLE_CAPTION = re.compile(rf"(?:Таблиця|Table)?:\s+|Табл(?:иця|\.){_TYPED}")
FIGURE_CAPTION = re.compile(rf"Рис(?:унок|\.){_TYPED}")
_NUMBER = re.compile(
    r"(?i:розділ )\d{1,2}[.:]?\s+|(?:\d{1,2}|[А-Я](?=\.\d))(?:\.\d{1,2})*"
    r"(?:\.\s*(?!\d)|\s+(?=[А-ЯІЇЄҐA-Z«][^А-ЯІЇЄҐ]|[А-ЯІЇЄҐ]{4}))"
)


def heading_of(title: Inline, level: int, marks: Set[str]) -> tuple[Inline, HeadingKind]:
    title = unstyled(title)
    if not marks & {"-", ".unnumbered"}:  # a typed number would stand beside ours
        title = without(_NUMBER, title)
    words = plain(title).lower().rstrip(".")
    kind: HeadingKind = "unnumbered" if marks & {"-", ".unnumbered"} else "numbered"
    if level == 1 and (".appendix" in marks or _APPENDIX.match(plain(title))):
        kind, title = "appendix", without(_APPENDIX, title)
    elif level == 1 and words in ("реферат", "анотація", "зміст"):
        kind = "front"
    elif level == 1 and _UNNUMBERED.fullmatch(words):
        kind = "unnumbered"
    return title, kind


def unstyled(content: Inline) -> Inline:
    """A title that is bold throughout, as Word's exports are, takes the look of its own style."""
    if all(isinstance(piece, Styled) and piece.bold and not piece.code for piece in content if piece != " "):
        return (plain(content),) if content else ()
    return content


def without(opening: re.Pattern[str], content: Inline) -> Inline:
    if content and isinstance(content[0], str) and (found := opening.match(content[0])):
        return tuple(piece for piece in (content[0][found.end() :], *content[1:]) if piece != "")
    return content
