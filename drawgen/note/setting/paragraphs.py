"""Breaking text into lines, with Ukrainian hyphenation."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

import pyphen

from calc.notation import RELATIONS, Node, Row, Sign
from drawgen.fonts import Face, width
from drawgen.note.model import Alignment, Footnote, Inline, Styled
from drawgen.note.setting.boxes import ASCENT, BODY, DESCENT, Box, Glyphs, Link, Mark, beside, glyphs, overlaid
from drawgen.note.setting.formulas import face_of, set_math

CODE_SIZE = 0.86  # of the text round it

# The patterns allow "рису-нку" and "перег-ріву", which read badly.
_AWKWARD = re.compile("[вйлмнр][бвгґджзклмнпрстфхцчшщ]|(?<=[бгдкптх])[рл]")
_LOOSE = 1.5  # spaces: a line that needs wider ones is worth a hyphen
_GAPING = 6  # spaces: a line that would need wider ones is left ragged


class _Word(NamedTuple):
    """Plain text in one face, or else a box."""

    width: float
    text: str = ""
    face: Face = Face.ROMAN
    box: Box | None = None
    notes: tuple[Footnote, ...] = ()


_BREAK = _Word(0)


class Line(NamedTuple):
    box: Box
    notes: tuple[Footnote, ...]


@cache
def _hyphenator() -> pyphen.Pyphen:
    return pyphen.Pyphen(lang="uk_UA", left=2, right=3)


@lru_cache(maxsize=4096)
def _splits(word: str) -> list[tuple[str, str]]:
    """Where a word may be broken, the longest beginning first."""
    places = {match.end(): "" for match in re.finditer(r"(?<=\w\w)-(?=\w\w)|(?<=\w{3})/(?=\w{3})", word[:200])}
    for match in re.finditer(r"[а-яіїєґА-ЯІЇЄҐ][а-яіїєґ’'ʼ]{4,}", word[:200]):
        allowed = _hyphenator().positions(re.sub("[’ʼ]", "'", match[0]))
        places |= {match.start() + place: "-" for place in allowed if not _AWKWARD.match(match[0], place)}
    return [(word[:place] + places[place], word[place:]) for place in sorted(places, reverse=True)]


@lru_cache(maxsize=65536)
def _word(text: str, size: float, face: Face) -> _Word:
    try:
        return _Word(width(text, face) * size, text, face)
    except KeyError:  # some of it comes from another font
        return _Word((box := glyphs(text, size, face)).width, text, face, box)


def _boxed(word: _Word, size: float) -> Box:
    return word.box or glyphs(word.text, size, word.face)


def _tied(text: str) -> str:
    """No line begins with a dash."""
    return text.replace(" – ", "\u00a0– ").replace(" — ", "\u00a0— ")


def _fragments(content: Inline, size: float, face: Face, room: float) -> Iterator[_Word | None]:
    """None stands for a space."""
    for piece in content:
        if isinstance(piece, str | Styled):
            text, own = piece, face
            if isinstance(piece, Styled):
                text = piece.text
                own = Face.CODE if piece.code else face_of(bold=piece.bold or face is Face.BOLD, italic=piece.italic)
            assert isinstance(text, str)
            for part in re.split("([ \n])", _tied(text)):
                if part in " \n":
                    yield from () if not part else (None,) if part == " " else (None, _BREAK, None)
                elif isinstance(piece, Styled) and (piece.code or piece.target):
                    yield from _special(part, piece, size, own, room)
                else:
                    yield _word(part, size, own)
        elif isinstance(piece, Footnote):
            mark = glyphs(f"{piece.number})", 0.7 * size)
            yield _Word(mark.width, box=overlaid(mark.width, (0, 0.36 * size, mark)), notes=(piece,))
        else:
            assert isinstance(piece, Node), "references and the page count are resolved before setting"
            yield from _formula(piece, size, room)


def _special(text: str, piece: Styled, size: float, face: Face, room: float) -> Iterator[_Word | None]:
    own = size * (CODE_SIZE if piece.code else 1)
    step = max(int(0.8 * room / (0.6 * own)), 1)
    for start in range(0, len(text), step):
        box = glyphs(text[start : start + step], own, face)
        if piece.target:
            box = box._replace(contents=(*box.contents, (0, 0, Link(piece.target, box.width))))
        yield from [*([None] if start else []), _Word(box.width, box=box)]


def _formula(node: Node, size: float, room: float) -> Iterator[_Word | None]:
    """A long one may end a line after a relation or a sum's sign, and is otherwise set smaller."""
    parts: list[list[Node]] = [[]]
    long = isinstance(node, Row) and set_math(node, size, "text").width > 0.4 * room
    for item in node.items if isinstance(node, Row) and long else (node,):
        parts[-1].append(item)
        if isinstance(item, Sign) and (item.text in RELATIONS or item.text in "+-") and len(parts[-1]) > 1:
            parts.append([])
    for index, part in enumerate(Row(tuple(part)) for part in parts if part):
        box = set_math(part, size, "text")
        if box.width > room:
            box = set_math(part, 0.99 * size * room / box.width, "text")
        trimmed = box.width - (0.22 * size if isinstance(part.items[-1], Sign) and long else 0)
        yield from [*([None] if index else []), _Word(trimmed, box=box)]


def _words(content: Inline, size: float, face: Face, room: float) -> list[_Word]:
    if len(content) == 1 and isinstance(text := content[0], str) and "\n" not in text:  # most paragraphs and cells
        return [_word(word, size, face) for word in _tied(text).split(" ") if word]
    words, group = [], list[_Word]()
    for fragment in (*_fragments(content, size, face, room), None):
        if fragment is not None:
            group.append(fragment)
        elif len(group) > 1 and sum(part.width for part in group) <= room:
            if all(not part.box and part.face is group[0].face for part in group):
                words.append(_word("".join(part.text for part in group), size, group[0].face))
            else:
                box = beside(_boxed(part, size) for part in group)
                words.append(_Word(box.width, box=box, notes=tuple(note for part in group for note in part.notes)))
            group = []
        else:
            words += group
            group = []
    return words


def natural_widths(content: Inline, size: float) -> tuple[float, float]:
    """The widest word, and the whole on one line."""
    widths = [word.width for word in _words(content, size, Face.ROMAN, 30 * size)]
    return max(widths, default=0), sum(widths) + width(" ", Face.ROMAN) * size * (len(widths) - 1)


def set_lines(
    content: Inline,
    room: float,
    alignment: Alignment = "justify",
    *,
    first: float = 0.0,
    rest: float = 0.0,
    size: float = BODY,
    face: Face = Face.ROMAN,
) -> list[Line]:
    """Lines indented by `first` and `rest`. Only justified text is hyphenated, unless a word cannot fit otherwise."""
    space, lines = width(" ", face) * size, list[Line]()
    waiting = _words(content, size, face, room - max(first, rest))[::-1]
    while waiting:
        indent = rest if lines else first
        line, left = [], room - indent + space
        while waiting and waiting[-1] is not _BREAK and waiting[-1].width + space <= left + 1e-6:
            line.append(waiting.pop())
            left -= line[-1].width + space
        ends = not waiting or waiting[-1] is _BREAK
        allowed = _LOOSE if len(waiting) > 1 else _GAPING / 2  # half a word is a poor last line
        loose = alignment == "justify" and left > (allowed - 1) * space * (len(line) - 1)
        worth = loose and left > 6 * space  # the shortest beginning of a word needs about this
        if not ends and (worth or not line) and (parts := _divided(waiting[-1], left - space, size, anywhere=not line)):
            line.append(parts[0])
            waiting[-1], left = parts[1], left - parts[0].width - space
        elif waiting and (ends or not line):
            line += [word] if (word := waiting.pop()) is not _BREAK else []
        stretch = left / (len(line) - 1) if alignment == "justify" and not ends and len(line) > 1 else 0.0
        start = indent + left * {"centre": 0.5, "right": 1}.get(alignment, 0)
        box = _line(line, start, space, stretch if stretch < _GAPING * space else 0.0, size)
        lines.append(Line(box, tuple(note for word in line for note in word.notes)))
    return lines


def _divided(word: _Word, room: float, size: float, *, anywhere: bool) -> tuple[_Word, _Word] | None:
    for head, tail in _splits(word.text):
        if (start := _word(head, size, word.face)).width <= room:
            return start, _word(tail, size, word.face)
    if not anywhere or len(word.text) < 2:
        return None
    count = 1
    while count < len(word.text) - 1 and _word(word.text[: count + 1], size, word.face).width <= room:
        count += 1
    return _word(word.text[:count], size, word.face), _word(word.text[count:], size, word.face)


def _line(words: list[_Word], x: float, space: float, stretch: float, size: float) -> Box:
    """Plain words in a row are one run of text, which readers search and copy best."""
    placed: list[tuple[float, float, Mark | Box]] = []
    ascent, descent, run, start = ASCENT * size, DESCENT * size, list[_Word](), x

    def close() -> None:
        if run:
            placed.append((start, 0, Glyphs(" ".join(word.text for word in run), run[0].face, size, stretch)))
            run.clear()

    for word in words:
        # A no-break space would be stretched as any other.
        if word.box or "\u00a0" in word.text:
            close()
            box = _boxed(word, size)
            placed.append((x, 0, box))
            ascent, descent = max(ascent, box.ascent), max(descent, box.descent)
        else:
            if not run or run[0].face is not word.face:
                close()
                start = x
            run.append(word)
        x += word.width + space + stretch
    close()
    return Box(x - space - stretch, ascent, descent, tuple(placed))
