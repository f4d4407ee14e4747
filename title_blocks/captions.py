"""Recognising captions in any of their spellings, and letters that only look Cyrillic."""

import re
import tomllib
from collections.abc import Iterable, Iterator
from functools import lru_cache
from importlib.resources import files

LATIN_TWINS = dict(zip("ABCEHIKMOPTXaceikopxy", "АВСЕНІКМОРТХасеікорху", strict=True))
_TO_CYRILLIC = str.maketrans(LATIN_TWINS)
_FOLDED = {cyrillic.lower(): latin.lower() for latin, cyrillic in LATIN_TWINS.items()}
_DATA = tomllib.loads(files("title_blocks").joinpath("data/captions.toml").read_text("utf-8"))
_SMALL = "а-яіїєґa-z"

# Cyrillic in cp1251 that was read as cp1252, or through a font's symbol range.
_GARBLED = re.compile("Èçì|Çì[.í]|äîêóì|Ëèñò|Àðê|\uf0e4\uf0ee\uf0ea")
_MENDED = {
    ord(wrong): bytes([code]).decode("cp1251", "replace")
    for code in range(0x20, 0x100)
    for wrong in (chr(code), chr(0xF000 + code), bytes([code]).decode("cp1252", "ignore"))
    if wrong
}


def cyrillic(text: str) -> str:
    """With Latin letters replaced by the Cyrillic ones that they look like."""
    return text.translate(_TO_CYRILLIC)


def bare(text: str) -> str:
    """What is left of a text when case, spacing, punctuation and look-alike letters do not count."""
    return re.sub(r"[\W_]+", "", cyrillic(text)).casefold()


def is_garbled(text: str) -> bool:
    return _GARBLED.search(text) is not None


def ungarbled(text: str) -> str:
    """Each character keeps its place."""
    return text.translate(_MENDED)


def _spelt(spellings: Iterable[str]) -> str:
    def letter(character: str) -> str:
        if character == "№":
            return r"(?:№|n[°ºo]?)"
        small = character.lower()
        return f"[{small}{_FOLDED.get(small, '')}]"

    words = sorted(spellings, key=len, reverse=True)
    return "|".join(
        r"[\s.]{0,3}".join(r"[\s\-]{0,2}".join(map(letter, part)) for part in re.split("[. ]+", word)) for word in words
    )


def _initials() -> str:
    first = {word[0].lower() for words in _DATA["captions"].values() for word in words} | {"n"}
    letters = "".join(sorted(first | {_FOLDED.get(letter, "") for letter in first}))
    return letters + letters.upper()


# A caption begins a word, or follows the caption before it with no space, as in "ИзмЛист".
_CAPTION = re.compile(
    rf"(?=[{_initials()}])(?:(?<![^\W\d_])|(?<=[{_SMALL}])(?![{_SMALL}]))(?:"
    + "|".join(f"(?P<{kind}>(?i:{_spelt(words)}))" for kind, words in _DATA["captions"].items())
    + rf")(?![{_SMALL}])(?:(?<=[{_SMALL}])|(?![^\W\d_]))\.?"
)
_CAPITAL = re.compile(f"[{_initials().upper()}]")
_ROLES: dict[str, str] = {bare(word): role for role, words in _DATA["roles"].items() for word in words}


def captions_in(text: str) -> Iterator[tuple[str, int, int]]:
    """The kind of each caption, with its start and end."""
    if len(text) < 200 or "изм." in text or " зм." in text:
        yield from ((found.lastgroup or "", *found.span()) for found in _CAPTION.finditer(text))
        return
    end = 0  # a page of prose is searched far sooner by its capitals
    for initial in _CAPITAL.finditer(text):
        if initial.start() >= end and (found := _CAPTION.match(text, initial.start())):
            end = found.end()
            yield found.lastgroup or "", *found.span()


@lru_cache(maxsize=1024)
def without_captions(text: str) -> str:
    return " ".join(_CAPTION.sub(" ", text).split()).strip(":. ")


def role_of(caption: str) -> str:
    return _ROLES.get(bare(caption), "")
