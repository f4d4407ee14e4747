"""Formulas as Word's own equations."""

from calc.notation import (
    Accent,
    Fenced,
    Fraction,
    Grid,
    Name,
    Node,
    Numeral,
    Operator,
    Power,
    Root,
    Row,
    Scripted,
    Sign,
    Space,
    Words,
)
from drawgen.note.setting.formulas import INTEGRALS, Setting, letter_runs, sign_glyph, spelt_out
from drawgen.writers.word.markup import escaped, tag, wrapped

_MATH, _TEXT = (tag("rFonts", ascii=name, hAnsi=name) for name in ("Cambria Math", "Times New Roman"))
_COLUMNS = {"l": "left", "c": "center", "r": "right"}


def equation(node: Node, points: float | None = None) -> str:
    return f"<m:oMath>{_Writer(points).node(node)}</m:oMath>"


def _set(name: str, value: object) -> str:
    return f'<m:{name} m:val="{escaped(str(value))}"/>'


class _Writer:
    def __init__(self, points: float | None) -> None:
        self._size = tag("sz", round(2 * points)) if points else ""

    def symbol(self, text: str) -> str:
        return f"<m:r><w:rPr>{_MATH}{self._size}</w:rPr><m:t>{escaped(text)}</m:t></m:r>"

    def text(self, text: str, *, bold: bool = False, italic: bool = False) -> str:
        """Word leaves this as it is typed."""
        look = _TEXT + tag("b") * bold + tag("i") * italic + self._size
        return f'<m:r><m:rPr><m:nor/></m:rPr><w:rPr>{look}</w:rPr><m:t xml:space="preserve">{escaped(text)}</m:t></m:r>'

    def letters(self, text: str) -> str:
        return "".join(self.symbol(piece) if slopes else self.text(piece) for piece, slopes in letter_runs(text))

    def slot(self, name: str, node: Node | str | None, setting: Setting = "display") -> str:
        """An empty slot would print as a dotted box."""
        content = node if isinstance(node, str) else "" if node is None else self.node(node, setting)
        return f"<m:{name}>{content or (self.text(chr(0x200B)) if node is not None else '')}</m:{name}>"

    def scripted(self, base: Node | str, below: Node | str | None, above: Node | None) -> str:
        name = "sSubSup" if below and above else "sSub" if below else "sSup"
        scripts = (self.slot(slot, script, "script") for slot, script in (("sub", below), ("sup", above)) if script)
        return wrapped(f"m:{name}", self.slot("e", base), *scripts)

    def node(self, node: Node, setting: Setting = "display") -> str:
        slot = self.slot
        match spelt_out(node, setting):
            case Name(base, subscript):
                return (
                    self.scripted(self.letters(base), self.letters(subscript), None)
                    if subscript
                    else self.letters(base)
                )
            case Numeral() as number:
                return self.symbol(number.digits)
            case Words(text, bold, italic):
                return self.text(text, bold=bold, italic=italic) if text else ""
            case Space(ems):
                return self.text("\u2003" * int(ems) or "\u2009") if ems > 0 else ""
            case Sign() as sign:
                return self.symbol("∙" if sign.text == "*" else sign_glyph(sign))
            case Row(items):
                # A sign with nothing on one side is an error to LibreOffice, unless it is text.
                bare = [index for index in (0, len(items) - 1) if items and isinstance(items[index], Sign)]
                return "".join(
                    self.text(f"\u2009{sign_glyph(item)}\u2009")
                    if isinstance(item, Sign) and index in bare
                    else self.node(item, setting)
                    for index, item in enumerate(items)
                )
            case Fenced(inside, left, right):
                return wrapped(
                    "m:d", wrapped("m:dPr", _set("begChr", left), _set("endChr", right)), slot("e", inside, setting)
                )
            case Fraction(above, below):
                return wrapped("m:f", slot("num", above), slot("den", below))
            case Power(Name(base, subscript), exponent):
                return self.scripted(self.letters(base), self.letters(subscript), exponent)
            case Power(base, exponent):
                return self.scripted(base, None, exponent)
            case Scripted(base, below, above, True):
                under = wrapped("m:limLow", slot("e", base), slot("lim", below, "script")) if below else self.node(base)
                return wrapped("m:limUpp", slot("e", under), slot("lim", above, "script")) if above else under
            case Scripted(base, below, above):
                return self.scripted(base, below, above)
            case Root(inside, degree):
                index = None if degree == 2 else Numeral(str(degree)) if isinstance(degree, int) else degree
                return wrapped(
                    "m:rad",
                    wrapped("m:radPr", _set("degHide", int(index is None))),
                    slot("deg", index),
                    slot("e", inside),
                )
            case Operator(symbol, below, above, body):
                hidden = _set("subHide", int(below is None)), _set("supHide", int(above is None))
                properties = _set("chr", symbol), _set("limLoc", "subSup" if symbol in INTEGRALS else "undOvr"), *hidden
                return wrapped(
                    "m:nary",
                    wrapped("m:naryPr", *properties),
                    slot("sub", below, "script"),
                    slot("sup", above, "script"),
                    slot("e", body),
                )
            case Accent(base, mark) if mark in "\u0305\u0332":
                return wrapped(
                    "m:bar", wrapped("m:barPr", _set("pos", "top" if mark == "\u0305" else "bot")), slot("e", base)
                )
            case Accent(base, mark):
                return wrapped("m:acc", wrapped("m:accPr", _set("chr", mark)), slot("e", base))
            case Grid(rows, columns, joined):
                sides = (
                    wrapped("m:mc", wrapped("m:mcPr", _set("count", 1), _set("mcJc", _COLUMNS[side])))
                    for side in columns
                )
                gap = _set("cGpRule", 3) + _set("cGp", 20) if joined else ""
                lines = (wrapped("m:mr", *(slot("e", cell) for cell in cells)) for cells in rows)
                return wrapped("m:m", wrapped("m:mPr", gap, wrapped("m:mcs", *sides)), *lines)
        raise TypeError(node)
