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

_INLINE = {
    "$": (
        ("display", re.compile(rf"\$\$((?:\\.|[^\\])+?)\$\$(?:[ \t]*({ATTRIBUTES}))?", re.DOTALL)),
        # As in Pandoc, "$5 і $7" is money.
        ("math", re.compile(r"\$(?![\s$])((?:\\.|[^\\$])+?)(?<!\s)\$(?!\d)", re.DOTALL)),
    ),
    "{": (("value", re.compile(r"\{\{([^{}\n]*)\}\}")), ("attributes", re.compile(f"({ATTRIBUTES})"))),
    "@": (("reference", re.compile(rf"(?<![\w@])@({LABEL})")),),
    "[": (("reference", re.compile(rf"\[@({LABEL})\]")), ("citation", re.compile(rf"\[(@{KEY}[^\[\]]*)\](?!\()"))),
}
_OPENS = re.compile(r"\$\$|\\begin\{((?:equation|align|gather|multline|eqnarray)\*?)\}")


def _inline(state: StateInline, silent: bool) -> bool:
    for kind, pattern in _INLINE.get(state.src[state.pos], ()):
        if found := pattern.match(state.src, state.pos, state.posMax):
            if not silent:
                token = state.push(kind, "", 0)
                token.content, token.markup = found[1], found[0]
                token.info = found[2] or "" if kind == "display" else ""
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
    closing, lines = f"\\end{{{opens[1]}}}" if opens[1] else "$$", []
    for number in range(start, end):
        lines.append(line(number))
        if closing in lines[-1][0 if number > start else 2 :] or not lines[-1]:
            break
    body, closed, after = "\n".join(lines)[0 if opens[1] else 2 :].partition(closing)
    if closed and after.strip() and not re.fullmatch(ATTRIBUTES, after.strip()):
        return False  # text goes on after it, so it is a paragraph's
    if not silent:
        token = state.push("display" if closed else "unclosed", "", 0)
        token.content, token.info, token.map = (
            body + (closing if opens[1] else ""),
            after.strip(),
            [start, start + len(lines)],
        )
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
