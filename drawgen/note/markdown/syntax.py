"""CommonMark with tables and footnotes, and our own rules for formulas, references, citations and values."""

import re
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.rules_inline import StateInline
from mdit_py_plugins.footnote import footnote_plugin

LABEL = r"(?:fig|tbl|eq|sec):\w(?:[\w.:-]*\w)?"
KEY = r"\w(?:[\w.:+/-]*\w)?"
ATTRIBUTES = r"\{\s*(?:(?:#[\w.:-]+|\.[\w-]+|-|\w+=\"?[\w%.,]+\"?)\s*)+\}"

_BODY = r"((?:\\.|[^\\$])+?)"
_MATHEMATICAL = r"(?=[^$\n]*?[\\_^=])"
# What may follow a displayed formula: its punctuation, a typed number, and its attributes.
_TAIL = rf"(?:[ \t]*([.,;]))?(?:[ \t]*\([\dА-Я]+\.\d+\))?(?:\s*({ATTRIBUTES}))?"
_INLINE = {
    "$": (
        ("display", re.compile(rf"\$\$((?:\\.|[^\\])+?)\$\${_TAIL}", re.DOTALL)),
        # As in Pandoc, "$5 і $7" is money.
        ("math", re.compile(rf"\$(?![\s$]){_BODY}(?<!\s)\$(?!\d)", re.DOTALL)),
        ("math", re.compile(rf"\${_MATHEMATICAL}(?!\d){_BODY}\$(?!\d)")),
    ),
    "\\": (
        ("math", re.compile(r"\\\((\s*[a-zA-Z]\s*|(?=[^)]*?[_^=]|.*?\\[a-zA-Z]).+?)\\\)")),
        ("display", re.compile(rf"\\\[((?=[^\]]*?(?:[_^=]|\\[a-zA-Z])).+?)\\\]{_TAIL}", re.DOTALL)),
        ("reference", re.compile(r"\\(?:eq)?ref\{([^{}]+)\}")),
        ("cite", re.compile(r"\\cite\{([^{}]+)\}")),
        ("command", re.compile(r"(\\[a-zA-Z]{2,}(?=\{\w)|\\(?:newpage|pagebreak|clearpage)\b)")),
    ),
    "{": (("value", re.compile(r"\{\{([^{}\n]*)\}\}")), ("attributes", re.compile(f"({ATTRIBUTES})"))),
    "@": (("reference", re.compile(rf"(?<![\w@])@({LABEL})", re.IGNORECASE)),),
    "*": (("text_special", re.compile(r"(?<=\d)(\*)(?=\d)")),),  # 2*3*4 has no italics
    "[": (
        ("reference", re.compile(rf"\[@({LABEL})\]")),
        ("citation", re.compile(rf"\[((?:[^\[\]@]*\s)?-?@{KEY}[^\[\]]*)\](?!\()")),
    ),
}
_OPENS = re.compile(r"\$\$|\\\[\s*$|\\begin\{((?:equation|align|gather|multline|eqnarray)\*?)\}")


def prepared(text: str) -> str:
    """Mends what Markdown would misread, with every line left in its place."""

    def row(line: re.Match[str]) -> str:
        return re.sub(
            r"\$(?!\s)[^$\n]+(?<!\s)\$(?!\d)|`[^`\n]+`", lambda span: re.sub(r"(?<!\\)\|", r"\\|", span[0]), line[0]
        )

    pieces = re.split(r"(?ms)(^ *```.*?^ *```)", text)
    for index in range(0, len(pieces), 2):
        spaced = re.sub(
            r"(!\[[^\]\n]*\]\()([^<>()\"\n]* [^<>()\"\n]*)\)", r"\1<\2>)", pieces[index]
        )  # a picture's name
        pieces[index] = re.sub(r"(?m)^ *\|.*$", row, spaced)  # a bar inside a cell's formula
    return "".join(pieces)


def _inline(state: StateInline, silent: bool) -> bool:
    for kind, pattern in _INLINE.get(state.src[state.pos], ()):
        if found := pattern.match(state.src, state.pos, state.posMax):
            if not silent:
                token = state.push(kind, "", 0)
                token.content, token.markup = found[1], found[0]
                if kind == "display":
                    token.content, token.info = found[1] + (found[2] or ""), found[3] or ""
            # Inside a link's or a picture's text, a citation must not pass for a nested link.
            if silent and kind in ("citation", "reference") and found[0][0] == "[":
                return False
            state.pos = found.end()
            return True
    return False


def _display(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """A formula on lines of its own, which may begin with what Markdown would take for a list."""

    def line(number: int) -> str:
        return state.src[state.bMarks[number] + state.tShift[number] : state.eMarks[number]]

    if state.is_code_block(start) or not (opens := _OPENS.match(line(start))):
        return False
    closing, lines = f"\\end{{{opens[1]}}}" if opens[1] else "$$" if opens[0] == "$$" else "\\]", []
    for number in range(start, end):
        lines.append(line(number))
        if closing in lines[-1][0 if number > start else 2 :] or not lines[-1]:
            break
    if start + len(lines) < end and re.fullmatch(ATTRIBUTES, line(start + len(lines)).strip()):
        lines.append(line(start + len(lines)))
    body, closed, after = "\n".join(lines)[0 if opens[1] else 2 :].partition(closing)
    if not (tail := re.fullmatch(_TAIL, after.rstrip())):
        return False  # text goes on after it, so it is a paragraph's
    if not silent:
        token = state.push("display" if closed else "unclosed", "", 0)
        token.content = body + (closing if opens[1] else "") + (tail[1] or "")
        token.info, token.map = tail[2] or "", [start, start + len(lines)]
        state.line = start + len(lines)
    return True


@cache
def parser() -> MarkdownIt:
    made = MarkdownIt("commonmark", {"html": False, "maxNesting": 100}).enable("table")
    made.use(footnote_plugin, inline=False, move_to_end=False, always_match_refs=True)
    made.inline.ruler.before("escape", "ours", _inline)
    made.block.ruler.before("table", "display", _display, {"alt": ["paragraph", "list", "blockquote"]})
    made.validateLink = lambda url: True  # type: ignore[method-assign]  # an address is only ever printed
    made.normalizeLink = made.normalizeLinkText = lambda url: url  # type: ignore[method-assign, assignment]
    return made
