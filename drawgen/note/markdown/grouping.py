"""What a formula's items become once their neighbours are known: brackets, sums with their bodies, styled letters."""

import unicodedata
from dataclasses import replace

from calc.notation import Accent, Fenced, Fraction, Name, Node, Numeral, Operator, Row, Scripted, Sign, Words

LIMITED = ("lim", "max", "min", "sup", "inf")
ALPHABETS = {"mathbb": "DOUBLE-STRUCK", "mathcal": "SCRIPT"}
PAIRS = dict(zip("([{⟨⌊⌈", ")]}⟩⌋⌉", strict=True))


def one(items: list[Node]) -> Node:
    return items[0] if len(items) == 1 and not isinstance(items[0], Sign) else Row(tuple(items))


class Function(Words):
    """A function's name, which takes a thin space on each side."""


def takes_limits(base: Node) -> bool:
    return (isinstance(base, Function) and base.text in LIMITED) or (isinstance(base, Accent) and base.mark == "\u0332")


def is_function(node: Node | None) -> bool:
    return isinstance(node.base if isinstance(node, Scripted) else node, Function)


def closed(items: list[Node], node: Node) -> Node:
    """A closing bracket takes what stands after its opening one out of `items`, so that both can grow."""
    text = node.text if isinstance(node, Words) else ""
    opening = text if text in ("|", "‖") else next((left for left, right in PAIRS.items() if right == text), None)
    if opening is None or Words(opening) not in items:
        return node
    start = len(items) - 1 - items[::-1].index(Words(opening))
    inside = with_bodies(items[start + 1 :])
    del items[start:]
    return Fenced(one(inside), opening, text)


def with_bodies(items: list[Node]) -> list[Node]:
    """A sum or an integral acts on what follows it, up to the next relation or term."""
    done: list[Node] = []
    for item in reversed(items):
        if isinstance(item, Operator) and item.body == Row(()):
            ends = (index for index, own in enumerate(done) if isinstance(own, Sign) and own.text not in "*×")
            end = next(ends, len(done))
            item, done = replace(item, body=one(done[:end])), done[end:]
        done.insert(0, item)
    return done


def styled_as(node: Node, style: str) -> Node:
    match node:
        case Row(items):
            styled = [styled_as(item, style) for item in items]
            if style == "operatorname" and all(isinstance(item, Words) for item in styled):
                return Function("".join(item.text for item in styled if isinstance(item, Words)))
            return Row(tuple(styled))
        case Fraction(above, below):
            return Fraction(styled_as(above, style), styled_as(below, style))
        case Fenced():
            return replace(node, inside=styled_as(node.inside, style))
        case Numeral() if style in ("mathbf", "boldsymbol", "bm"):
            return Words(node.digits, bold=True)
        case Scripted():
            return replace(node, base=styled_as(node.base, style))
        case Name(text) | Words(text) if style in ALPHABETS:
            return Words("".join(_in_alphabet(letter, ALPHABETS[style]) for letter in text))
        case Name(text) | Words(text):
            bold, italic = style in ("mathbf", "boldsymbol", "bm"), style in ("mathit", "boldsymbol", "bm")
            return Function(text) if style == "operatorname" else Words(text, bold, italic)
    return node


def _in_alphabet(letter: str, alphabet: str) -> str:
    name = f"{alphabet} {'CAPITAL' if letter.isupper() else 'SMALL'} {letter.upper()}"
    for full in (name, f"MATHEMATICAL {name}"):
        try:
            return unicodedata.lookup(full)
        except KeyError:
            continue
    return letter
