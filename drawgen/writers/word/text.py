"""Inline text as Word's runs, with its footnotes, bookmarks and references."""

from collections.abc import Iterator

from calc.notation import Name, Node, Numeral, Power
from drawgen.note.model import Footnote, Inline, PageCount, Styled
from drawgen.note.setting.formulas import letter_runs
from drawgen.writers.word.equations import equation
from drawgen.writers.word.markup import Para, live, root, run, tag

_MARK = tag("rStyle", "FootnoteReference")
_CAPTIONED = ("fig:", "tbl:", "eq:")


class Text:
    def __init__(self, pages: int) -> None:
        self._pages = pages
        self._footnotes: dict[int, str] = {}
        self._bookmarks: dict[str, int] = {}

    def anchor(self, label: str) -> str:
        """Word allows few characters in a bookmark's name."""
        return f"_{'Ref' if label.startswith((*_CAPTIONED, 'source:')) else 'Toc'}{self._key(label):06d}"

    def _key(self, label: str) -> int:
        return self._bookmarks.setdefault(label, len(self._bookmarks) + 1)

    def marked(self, label: str, content: str) -> str:
        if not label:
            return content
        return (
            tag("bookmarkStart", id=self._key(label), name=self.anchor(label))
            + content
            + tag("bookmarkEnd", id=self._key(label))
        )

    def linked(self, label: str, content: str) -> str:
        return f'<w:hyperlink w:anchor="{self.anchor(label)}">{content}</w:hyperlink>'

    def runs(self, content: Inline, points: float | None = None) -> str:
        return "".join(self._runs(content, points))

    def _runs(self, content: Inline, points: float | None) -> Iterator[str]:
        size = tag("sz", round(2 * points)) if points else ""
        for piece in content:
            match piece:
                case str():
                    yield run(piece.replace(" – ", "\u00a0– "), size)
                case Styled(text, _, _, _, target) if target:
                    field = live(f"REF {self.anchor(target)} \\h", text, size)
                    yield field if target.startswith(_CAPTIONED) else self.linked(target, run(text, size))
                case Styled(text, bold, italic, code):
                    yield run(text, tag("rStyle", "CodeText") * code + tag("b") * bold + tag("i") * italic + size)
                case PageCount():
                    yield live("NUMPAGES", str(self._pages))
                case Footnote():
                    yield self._footnote(piece)
                # A lone symbol or a unit's power is ordinary text, which keeps the lines evenly spaced.
                case Name(base, subscript):
                    for text, script in ((base, ""), (subscript, tag("vertAlign", "subscript"))):
                        yield from (run(own, tag("i") * slopes + size + script) for own, slopes in letter_runs(text))
                case Power(Name("", ""), Numeral() as number):
                    yield run(number.digits, size + tag("vertAlign", "superscript"))
                case _:
                    assert isinstance(piece, Node), "references are resolved before writing"
                    yield equation(piece, points)

    def _footnote(self, note: Footnote) -> str:
        if note.number in self._footnotes:  # in the repeated column of a wide table
            return run(f"{note.number})", _MARK)
        opening = f"<w:r><w:rPr>{_MARK}</w:rPr><w:footnoteRef/></w:r>" + run(")", _MARK) + run(" ")
        self._footnotes[note.number] = str(Para("FootnoteText", opening + self.runs(note.content, 12)))
        return f"<w:r><w:rPr>{_MARK}</w:rPr>{tag('footnoteReference', id=note.number)}</w:r>" + run(")", _MARK)

    def footnotes(self) -> bytes:
        rules = (
            f'<w:footnote w:type="{kind}" w:id="{key}">{Para("Form", f"<w:r>{tag(kind)}</w:r>")}</w:footnote>'
            for key, kind in ((-1, "separator"), (0, "continuationSeparator"))
        )
        return root(
            "w:footnotes",
            *rules,
            *(f'<w:footnote w:id="{key}">{text}</w:footnote>' for key, text in self._footnotes.items()),
        )
