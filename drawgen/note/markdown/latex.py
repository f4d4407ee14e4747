"""The usual subset of LaTeX's mathematics, read into the notation that the calculation's formulas use."""

import difflib
import re
import tomllib
from collections.abc import Callable
from dataclasses import replace
from importlib.resources import files
from typing import NamedTuple

from calc.messages import Message
from calc.notation import (
    RELATIONS,
    Accent,
    Fenced,
    Fraction,
    Grid,
    Name,
    Node,
    Numeral,
    Operator,
    Root,
    Row,
    Scripted,
    Sign,
    Space,
    Words,
)
from drawgen.note.markdown.grouping import (
    ALPHABETS,
    LIMITED,
    PAIRS,
    Function,
    closed,
    is_function,
    one,
    styled_as,
    takes_limits,
    with_bodies,
)

_TABLES = tomllib.loads(files(__package__).joinpath("symbols.toml").read_text("utf-8"))
_LETTERS, _SIGNS, _OPERATORS, _BRACKETS, _ACCENTS, _SPACES = (
    _TABLES[name] for name in ("letters", "signs", "operators", "brackets", "accents", "spaces")
)
_FUNCTIONS = frozenset(
    re.split(
        " ",
        "sin cos tan cot tg ctg sec csc arcsin arccos arctan arctg arcctg sinh cosh tanh coth sh ch th "
        "cth exp ln lg log det deg arg dim grad rot Re Pr Nu Gr Ra Bi Fo",
    )
)
_TEXTS = {
    "text": {},
    "textrm": {},
    "textup": {},
    "textnormal": {},
    "mbox": {},
    "textbf": {"bold": True},
    "textit": {"italic": True},
}
_STYLES = ("mathrm", "mathbf", "mathit", "mathsf", "boldsymbol", "bm", "operatorname", *ALPHABETS)
_IGNORED = re.compile(r"(display|text|script)style|(no)?limits|[bB]igg?[lrm]?|middle|hline")
_ENVIRONMENTS = {
    "matrix": ("c", "", ""),
    **{f"{kind[0]}matrix": ("c", kind[1], kind[2]) for kind in ("p()", "b[]", "B{}", "v||", "V‖‖")},
    **dict.fromkeys(("aligned", "align", "split"), ("rl", "", "")),
    "eqnarray": ("rcl", "", ""),
    **dict.fromkeys(("gathered", "gather", "equation", "multline", "array"), ("c", "", "")),
    **dict.fromkeys(("cases", "dcases"), ("l", "{", "")),
}
_TOKEN = re.compile(
    r"\{\{\s*[a-z_]\w*(?:\.\w+)*\s*(?::\s*\w+\s*)?\}\}|\\[a-zA-Z]+|\\.|\d+(?:(?:\.|\{,\})\d+)|(?<!\d,)\d+,\d++(?!,\d)|\d+|[А-яЁёІіЇїЄєҐґ]+|\S",
    re.DOTALL,
)
_ENDS = ("", "}", "&", "\\\\", "\\end", "\\right")
_TYPED_NUMBER = re.compile(r"\\q?quad\s*\([\dА-Я]+\.\d+\)(?=\s*$)")
_SWITCHES = {"\\rm": "mathrm", "\\bf": "mathbf", "\\it": "mathit"}
_NOTHING = Row(())
_DEEPEST, _LONGEST = 24, 10_000


class LatexError(Exception):
    def __init__(self, position: int, en: str, uk: str) -> None:
        super().__init__(en)
        self.position, self.message = position, Message(en, uk)


class Parsed(NamedTuple):
    node: Node
    labels: tuple[str, ...]
    counted: bool


def parse(source: str, value: Callable[[str, int], Node | None]) -> Parsed:
    """`value` gives the node for a quoted value such as {{cycle.cop}}, or None if these are only braces."""
    if len(source) > _LONGEST:
        raise LatexError(0, f"a formula is limited to {_LONGEST} characters", f"формула обмежена {_LONGEST} знаками")
    parser = _Parser(_TYPED_NUMBER.sub("", source), value)
    node = parser.grid("rl", "")
    if parser.peek():
        raise parser.unexpected()
    lines = len(node.rows) if isinstance(node, Grid) else 1
    return Parsed(node, tuple(parser.labels), not parser.starred and parser.unnumbered < lines)


class _Parser:
    def __init__(self, source: str, value: Callable[[str, int], Node | None]) -> None:
        self.source, self.value = source, value
        self.position = self.start = self.depth = 0
        self.labels, self.unnumbered, self.starred, self._peeked = list[str](), 0, False, (-1, "")

    def peek(self) -> str:
        if self._peeked[0] != self.position:
            found = _TOKEN.search(self.source, self.position)
            self._peeked = self.position, found[0] if found else ""
        return self._peeked[1]

    def take(self, *, one_character: bool = False) -> str:
        if not (found := _TOKEN.search(self.source, self.position)):
            self.start = self.position
            return ""
        self.start = found.start()
        self.position = self.start + 1 if one_character and found[0][0] != "\\" else found.end()
        return self.source[self.start : self.position]

    def error(self, en: str, uk: str) -> LatexError:
        return LatexError(self.start, en, uk)

    def unexpected(self) -> LatexError:
        token = self.take()
        return self.error(f"{token} closes nothing here", f"{token} тут нічого не закриває")

    def expect(self, token: str) -> None:
        if self.take() != token:
            raise self.error(f"{token} is missing", f"бракує {token}")

    def raw(self) -> str:
        """The text of a braced argument, as it is typed."""
        found = re.compile(r"\s*\{((?:\\.|[^\\{}]|\{[^{}]*\})*)\}", re.DOTALL).match(self.source, self.position)
        if not found:
            raise self.error("an argument in braces is missing", "бракує аргументу у фігурних дужках")
        self.position = found.end()
        return found[1]

    def grid(self, columns: str, ends: str | tuple[str, str]) -> Node:
        rows = [[self.sequence()]]
        while (token := self.peek()) in ("&", "\\\\"):
            self.take()
            if token == "\\\\":
                self.position += len(re.match(r"(\[[\d.]+[a-z]{2}\])?", self.source[self.position :])[0])  # type: ignore[index]
                rows.append([])
            rows[-1].append(self.sequence(continues=token == "&" and columns == "rl"))
        if len(rows) > 1 and rows[-1] == [Row(())]:
            rows.pop()
        count = max(map(len, rows))
        cells = tuple((*row, *[Row(())] * (count - len(row))) for row in rows)
        sides = (columns * count)[:count] if count > 1 or columns != "rl" else "l"
        node = cells[0][0] if len(cells) == count == 1 else Grid(cells, sides, columns == "rl")
        return Fenced(node, *ends) if any(ends) else node

    def sequence(self, *, continues: bool = False, until: str = "") -> Node:
        self.depth += 1
        if self.depth > _DEEPEST:
            raise self.error(f"a formula is limited to {_DEEPEST} levels", f"формула обмежена {_DEEPEST} рівнями")
        items: list[Node] = []
        while (token := self.peek()) not in _ENDS and token != until:
            if token == "\\over":
                self.take()
                items = [Fraction(one(items), self.sequence(until=until))]
            elif token in _SWITCHES:
                self.take()
                items.append(styled_as(self.sequence(until=until), _SWITCHES[token]))
            elif token[0] == "\\" and _IGNORED.fullmatch(token, 1):
                self.take()
            else:
                self.add(items, continues)
        self.depth -= 1
        return one(with_bodies(items))

    def add(self, items: list[Node], continues: bool) -> None:
        token = self.peek()
        if token in ("_", "^", "'"):
            items.append(self.scripts(items.pop() if items and not isinstance(items[-1], Sign) else Name("")))
            return
        node = self.atom()
        last = next((item for item in reversed(items) if not isinstance(item, Space)), None)
        opens = isinstance(last, Sign | Operator) or (isinstance(last, Words) and last.text in (*PAIRS, ",", ";"))
        if isinstance(node, Sign) and node.text in "+-±∓" and (opens or not (last or continues)):
            node = Words(node.text.replace("-", "−"))
        if (isinstance(node, Words) and token[0] != "\\") or token[1:] in _BRACKETS:
            node = closed(items, node)
        if (
            is_function(last) and items[-1] is last and not (isinstance(node, Sign | Space | Fenced) or token in PAIRS)
        ) or (is_function(node) and last and not (opens or isinstance(items[-1], Space))):
            items.append(Space(0.17))
        items += [] if node == _NOTHING and self.peek() not in ("_", "^") else [node]
        items += [Space(0.2)] if token in (",", ";") and self.depth == 1 and self.peek() not in _ENDS else []

    def scripts(self, base: Node) -> Node:
        found: dict[str, Node] = {}
        while (token := self.peek()) in ("_", "^", "'"):
            self.take()
            if token in found:
                raise self.error(
                    f"a second {token}; group the first in braces", f"другий {token}; візьміть перший у фігурні дужки"
                )
            script = Name("′") if token == "'" else self.argument()
            if token != "_" and script in (Name("′"), Sign("∘"), Row((Sign("∘"),))):  # these stand high by themselves
                sign = "′" if script == Name("′") else "°"
                base = (
                    Name((base.base + sign).replace("′′", "″")) if isinstance(base, Name) else Row((base, Words(sign)))
                )
            else:
                found[token] = script
        below, above = found.get("_"), found.get("^")
        if isinstance(base, Operator):
            return replace(base, below=below, above=above)
        return Scripted(base, below, above, takes_limits(base)) if found else base

    def argument(self) -> Node:
        if self.peek() in _ENDS:
            self.take()
            raise self.error("an argument is missing", "бракує аргументу")
        self.depth += 1
        if self.depth > _DEEPEST:
            raise self.error(f"a formula is limited to {_DEEPEST} levels", f"формула обмежена {_DEEPEST} рівнями")
        node = self.atom(one_character=self.peek()[0].isdigit())
        self.depth -= 1
        return (
            Words(node.text.replace("-", "−").replace("*", "∗"))
            if isinstance(node, Sign) and node.text != "∘"
            else node
        )

    def atom(self, *, one_character: bool = False) -> Node:
        token = self.take(one_character=one_character)
        if token.startswith("{{"):
            if (quoted := self.value(token[2:-2], self.start)) is not None:
                return quoted
            self.position, token = self.start + 1, "{"
        if token == "{":
            inside = self.sequence()
            self.expect("}")
            return inside
        if token[0] == "\\":
            return self.command(token[1:])
        if token[0].isdecimal():
            return Numeral(re.sub(r"\{,\}|,", ".", token))
        if token in RELATIONS or token in "+-−*·⋅×÷±∓:":
            return Sign({"−": "-", "·": "*", "⋅": "*", "*": "∗"}.get(token, token))
        if token in "∑∏∫":
            return Operator(token, None, None, Row(()))
        return Space(0.25) if token == "~" else Name(token) if token.isalpha() else Words(token)

    def command(self, name: str) -> Node:
        for table, kind in ((_LETTERS, Name), (_SIGNS, Sign), (_BRACKETS, Words), (_SPACES, Space)):
            if (key := " " if name.isspace() else name) in table:
                node: Node = kind(table[key])
                return node
        if name in _FUNCTIONS or name in LIMITED:
            return Function(name)
        if name in _OPERATORS:
            return Operator(_OPERATORS[name], None, None, Row(()))
        if name in _ACCENTS:
            return Accent(self.argument(), _ACCENTS[name])
        if name in _TEXTS:
            text = re.sub(r"\^\{?([23])\}?", lambda power: "²³"[int(power[1]) - 2], self.raw().replace("\\,", " "))
            text = re.sub(r"\s*\\cdot\b\s*", "·", re.sub(r"\^\{?\\circ\}?\s*", "°", text))
            text = re.sub(r"\\([%#&$_{} ])|[{}]", r"\1", text)
            if unknown := re.search(r"\\[a-zA-Z]+", text):
                raise self.error(
                    f"{unknown[0]} cannot stand inside \\{name}", f"{unknown[0]} не може стояти всередині \\{name}"
                )
            return Words(re.sub(r"[\s~]+", "\u00a0", text), **_TEXTS[name])
        if name in _STYLES:
            return styled_as(self.argument(), name)
        return self.structure(name)

    def structure(self, name: str) -> Node:
        if name in ("frac", "dfrac", "tfrac", "cfrac"):
            return Fraction(self.argument(), self.argument())
        if name == "boxed":
            return self.argument()
        if name == "not" and self.peek() in ("=", "\\in"):
            return Sign("≠" if self.take() == "=" else "∉")
        if name == "underbrace":
            return Accent(self.argument(), "\u0332")
        if name == "binom":
            return Fenced(Grid(((self.argument(),), (self.argument(),)), "c"))
        if name == "sqrt":
            degree: int | Node = 2
            if self.peek() == "[":
                self.take()
                degree = self.sequence(until="]")
                self.expect("]")
            return Root(self.argument(), degree)
        if name in ("overset", "underset", "stackrel"):
            script, base = self.argument(), self.argument()
            return Scripted(base, script, None, True) if name == "underset" else Scripted(base, None, script, True)
        if name == "left":
            left, inside = self.bracket(), self.sequence()
            self.expect("\\right")
            return Fenced(inside, left, self.bracket())
        if name == "begin":
            return self.environment()
        if name == "label":
            self.labels.append(self.raw())
        elif name in ("nonumber", "notag"):
            self.unnumbered += 1
        elif name in ("tag", "hspace", "color"):
            self.raw()
            return Space(0.5) if name == "hspace" else _NOTHING
        elif not _IGNORED.fullmatch(name):
            known = [*_LETTERS, *_SIGNS, *_OPERATORS, *_ACCENTS, *_FUNCTIONS, *_TEXTS, *_STYLES, "frac", "sqrt", "left"]
            close = difflib.get_close_matches(name, sorted(known), 1, 0.7)
            en, uk = (f"; did you mean \\{close[0]}?", f"; можливо, \\{close[0]}?") if close else ("", "")
            raise self.error(f"unknown command \\{name}{en}", f"невідома команда \\{name}{uk}")
        return Row(())

    def bracket(self) -> str:
        token = self.take()
        sign: str = {".": "", "<": "⟨", ">": "⟩"}.get(token, _BRACKETS.get(token[1:], token))
        if token != "." and (token in ("{", "}") or sign not in (*PAIRS, *PAIRS.values(), "|", "‖")):
            raise self.error("a bracket must follow \\left and \\right", "після \\left і \\right має стояти дужка")
        return sign

    def environment(self) -> Node:
        name = self.raw()
        if name.rstrip("*") not in _ENVIRONMENTS:
            raise self.error(f"unknown environment {name}", f"невідоме оточення {name}")
        self.starred = self.starred or name.endswith("*")
        columns, left, right = _ENVIRONMENTS[name.rstrip("*")]
        columns = re.sub("[^lcr]", "", self.raw()) or "c" if name == "array" else columns
        node = self.grid(columns, (left, right))
        self.expect("\\end")
        if self.raw() != name:
            raise self.error(f"\\end{{{name}}} is missing", f"бракує \\end{{{name}}}")
        return node
