"""The styles, lists and settings of a Word note. Lengths are those that the PDF is set with."""

from drawgen.note.setting.boxes import INDENT, LEADING, WIDTH
from drawgen.note.setting.pages import CONTENTS_DEPTH, CONTENTS_STEP
from drawgen.note.setting.strips import CODE_POINTS, FOOTNOTE_POINTS, LIST_STEP
from drawgen.writers.word.markup import root, tag, twips, wrapped

HEADINGS, DASHES = 1, 2  # the numbers of their lists
LEGEND_HANG = 5.9
ORDINALS = {".": 3, ")": 4}
CODE_FONT = tag("rFonts", ascii="Courier New", hAnsi="Courier New", cs="Courier New")

_OWN = (
    "TableCaption",
    "Figure",
    "Formula",
    "Legend",
    "Continued",
    "Code",
    "CodeText",
    "TableText",
    "Form",
    "TitleBlock",
    "Spacer",
)
_FLUSH, _KEEP = tag("ind", firstLine=0), tag("keepNext") + tag("keepLines")
_UNBROKEN = tag("suppressAutoHyphens")


def _spacing(before: float = 0, after: float = 0, line: int = 360) -> str:
    return tag("spacing", before=twips(before), after=twips(after), line=line, lineRule="auto")


def _plain(kind: str, key: str, name: str, *content: str, default: bool = False) -> str:
    marks = f'w:type="{kind}" w:default="{int(default)}" w:customStyle="{int(key in _OWN)}" w:styleId="{key}"'
    return f"<w:style {marks}>{tag('name', name)}{''.join(content)}</w:style>"


def _style(key: str, name: str, paragraph: str = "", text: str = "", *, base: str = "Normal", then: str = "") -> str:
    links = tag("basedOn", base) + (tag("next", then) if then else "")
    return _plain("paragraph", key, name, links, tag("qFormat"), wrapped("w:pPr", paragraph), wrapped("w:rPr", text))


def _heading(level: int) -> str:
    numbering = wrapped("w:numPr", tag("ilvl", level - 1), tag("numId", HEADINGS)) + _UNBROKEN
    if level == 1:
        look = tag("pageBreakBefore") + numbering + _spacing(0, 0.7 * LEADING) + _FLUSH + tag("jc", "center")
    else:
        look = (
            numbering
            + _spacing(0.6 * LEADING, 0.3 * LEADING)
            + tag("ind", left=0, firstLine=twips(INDENT))
            + tag("jc", "left")
        )
    text = tag("b") + tag("caps") * (level == 1)
    return _style(
        f"Heading{level}", f"heading {level}", _KEEP + look + tag("outlineLvl", level - 1), text, then="Normal"
    )


def _contents(level: int) -> str:
    tabs = wrapped("w:tabs", tag("tab", "right", leader="dot", pos=twips(WIDTH)))
    indent = tag("ind", left=twips(CONTENTS_STEP * level), hanging=twips(CONTENTS_STEP))
    return _style(f"TOC{level}", f"toc {level}", tabs + _UNBROKEN + indent + tag("jc", "left"))


def styles() -> bytes:
    fonts = tag("rFonts", **dict.fromkeys(("ascii", "hAnsi", "eastAsia", "cs"), "Times New Roman"))
    defaults = wrapped("w:rPrDefault", wrapped("w:rPr", fonts, tag("sz", 28), tag("szCs", 28), tag("lang", "uk-UA")))
    usual = tag("widowControl") + _spacing() + tag("ind", firstLine=twips(INDENT)) + tag("jc", "both")
    tiny = tag("spacing", before=0, after=0, line=20, lineRule="exact") + _FLUSH
    rules = (
        tag(side, "single", sz=4, space=0, color="auto")
        for side in ("top", "left", "bottom", "right", "insideH", "insideV")
    )
    left, centre, single = tag("jc", "left"), tag("jc", "center"), _spacing(line=240)
    return root(
        "w:styles",
        wrapped("w:docDefaults", defaults),
        _plain("paragraph", "Normal", "Normal", tag("qFormat"), wrapped("w:pPr", usual), default=True),
        *map(_heading, range(1, 5)),
        _style(
            "TOCHeading",
            "TOC Heading",
            wrapped("w:numPr", tag("numId", 0)) + tag("outlineLvl", 9),
            base="Heading1",
            then="Normal",
        ),
        *map(_contents, range(1, CONTENTS_DEPTH + 1)),
        _style(
            "Caption",
            "caption",
            tag("keepLines") + _UNBROKEN + _spacing(0, 0.5 * LEADING) + _FLUSH + centre,
            then="Normal",
        ),
        _style(
            "TableCaption",
            "Table Caption",
            _KEEP + _spacing(0.3 * LEADING) + tag("ind", firstLine=twips(INDENT)) + left,
            base="Caption",
        ),
        _style("Figure", "Figure", tag("keepNext") + _spacing(0.5 * LEADING, 3, 240) + _FLUSH + centre, then="Caption"),
        _style("Formula", "Formula", _spacing(3, 4.2, 240) + _FLUSH + centre),
        _style("Legend", "Legend", tag("ind", left=twips(LEGEND_HANG), firstLine=0)),
        _style("Continued", "Body Text Continued", _FLUSH, then="Normal"),
        _style("ListParagraph", "List Paragraph"),
        _style("Quote", "Quote", tag("ind", left=twips(2 * INDENT), right=twips(INDENT), firstLine=0)),
        _style(
            "Code", "Code", _UNBROKEN + single + _FLUSH + left, CODE_FONT + tag("noProof") + tag("sz", 2 * CODE_POINTS)
        ),
        _style("TableText", "Table Text", _UNBROKEN + _spacing(1.2, 1.2, 240) + _FLUSH + left, tag("sz", 24)),
        _style("Form", "Form", single + _FLUSH + left),
        _style(
            "TitleBlock",
            "Title Block",
            _UNBROKEN + _spacing(line=216) + _FLUSH + centre,
            tag("i") + tag("noProof") + tag("sz", 18),
        ),
        _style("FootnoteText", "footnote text", single, tag("sz", 2 * FOOTNOTE_POINTS)),
        *(_style(name, name.lower(), tiny, tag("sz", 2)) for name in ("Header", "Footer", "Spacer")),
        _plain(
            "character", "FootnoteReference", "footnote reference", wrapped("w:rPr", tag("vertAlign", "superscript"))
        ),
        _plain("character", "CodeText", "Code Text", wrapped("w:rPr", CODE_FONT, tag("noProof"), tag("sz", 24))),
        _plain("table", "TableNormal", "Normal Table", default=True),
        _plain(
            "table",
            "TableGrid",
            "Table Grid",
            tag("basedOn", "TableNormal"),
            wrapped("w:tblPr", wrapped("w:tblBorders", *rules)),
        ),
    )


def _level(depth: int, kind: str, text: str, style: str = "") -> str:
    indent = "" if style else wrapped("w:pPr", tag("ind", left=twips(LIST_STEP * depth), firstLine=twips(INDENT)))
    parts = (
        tag("start", 1),
        tag("numFmt", kind),
        style and tag("pStyle", style),
        tag("suff", "space"),
        tag("lvlText", text),
        tag("lvlJc", "left"),
    )
    return f'<w:lvl w:ilvl="{depth}">{"".join(parts)}{indent}</w:lvl>'


def numbering(stop: str, lists: list[tuple[str, int, int]]) -> bytes:
    """Each of `lists` is an ordered list's stop, depth and first number. They are numbered on from the dashes'."""
    kinds = {
        HEADINGS: [
            _level(d, "decimal", ".".join(f"%{n + 1}" for n in range(d + 1)) + stop, f"Heading{d + 1}")
            for d in range(4)
        ],
        DASHES: [_level(depth, "bullet", "–") for depth in range(9)],
        **{
            key: [_level(depth, "decimal", f"%{depth + 1}{own}") for depth in range(9)] for own, key in ORDINALS.items()
        },
    }
    kind = tag("multiLevelType", "multilevel")
    return root(
        "w:numbering",
        *(
            f'<w:abstractNum w:abstractNumId="{key}">{kind}{"".join(levels)}</w:abstractNum>'
            for key, levels in kinds.items()
        ),
        *(f'<w:num w:numId="{key}">{tag("abstractNumId", key)}</w:num>' for key in (HEADINGS, DASHES)),
        *(
            f'<w:num w:numId="{key}">{tag("abstractNumId", ORDINALS[own])}'
            f'<w:lvlOverride w:ilvl="{depth}">{tag("startOverride", start)}</w:lvlOverride></w:num>'
            for key, (own, depth, start) in enumerate(lists, DASHES + 1)
        ),
    )


def settings() -> bytes:
    modern = tag("compatSetting", 15, name="compatibilityMode", uri="http://schemas.microsoft.com/office/word")
    return root(
        "w:settings",
        tag("autoHyphenation") + tag("doNotHyphenateCaps"),
        wrapped("w:footnotePr", tag("footnote", id=-1), tag("footnote", id=0)),
        wrapped("w:compat", tag("doNotExpandShiftReturn"), modern),
        '<m:mathPr><m:mathFont m:val="Cambria Math"/><m:brkBin m:val="repeat"/><m:dispDef/></m:mathPr>',
        tag("decimalSymbol", ",") + tag("listSeparator", ";"),
    )
