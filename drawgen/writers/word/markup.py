"""WordprocessingML in small pieces. All text enters it through `escaped`."""

import re
from dataclasses import dataclass, field
from html import escape

SPACES = (
    " ".join(
        f'xmlns:{prefix}="http://schemas.{address}"'
        for prefix, address in {
            "w": "openxmlformats.org/wordprocessingml/2006/main",
            "m": "openxmlformats.org/officeDocument/2006/math",
            "r": "openxmlformats.org/officeDocument/2006/relationships",
            "wp": "openxmlformats.org/drawingml/2006/wordprocessingDrawing",
            "a": "openxmlformats.org/drawingml/2006/main",
            "pic": "openxmlformats.org/drawingml/2006/picture",
            "wps": "microsoft.com/office/word/2010/wordprocessingShape",
            "mc": "openxmlformats.org/markup-compatibility/2006",
        }.items()
    )
    + ' xmlns:v="urn:schemas-microsoft-com:vml"'
)
DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
JUSTIFICATIONS = {"left": "left", "centre": "center", "right": "right", "justify": "both"}
# Word refuses a paragraph whose properties are out of this order.
_ORDER = (
    "pStyle",
    "keepNext",
    "keepLines",
    "pageBreakBefore",
    "numPr",
    "tabs",
    "suppressAutoHyphens",
    "spacing",
    "ind",
    "jc",
    "outlineLvl",
    "rPr",
    "sectPr",
)
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def escaped(text: str) -> str:
    return escape(_CONTROLS.sub(" ", text))


def twips(millimetres: float) -> int:
    return round(millimetres * 1440 / 25.4)


def emus(millimetres: float) -> int:
    return round(millimetres * 36000)


def tag(element: str, value: object = None, /, **attributes: object) -> str:
    """An empty element of the main namespace."""
    listed = {**({} if value is None else {"val": value}), **attributes}
    return f"<w:{element}" + "".join(f' w:{key}="{escaped(str(own))}"' for key, own in listed.items()) + "/>"


def wrapped(name: str, *content: str) -> str:
    inside = "".join(content)
    return f"<{name}>{inside}</{name}>" if inside else ""


def root(name: str, *content: str) -> bytes:
    return f"{DECLARATION}<{name} {SPACES}>{''.join(content)}</{name}>".encode()


def run(text: str, properties: str = "") -> str:
    pieces = re.split("([\n\t])", text)
    signs = {"\n": "<w:br/>", "\t": "<w:tab/>"}
    content = "".join(
        signs.get(piece) or f'<w:t xml:space="preserve">{escaped(piece)}</w:t>' for piece in pieces if piece
    )
    return f"<w:r>{wrapped('w:rPr', properties)}{content}</w:r>" if content else ""


def field_start(instruction: str, properties: str = "") -> str:
    parts = (
        tag("fldChar", fldCharType="begin"),
        f'<w:instrText xml:space="preserve"> {escaped(instruction)} </w:instrText>',
        tag("fldChar", fldCharType="separate"),
    )
    return "".join(f"<w:r>{wrapped('w:rPr', properties)}{part}</w:r>" for part in parts)


def field_end(properties: str = "") -> str:
    return f"<w:r>{wrapped('w:rPr', properties)}{tag('fldChar', fldCharType='end')}</w:r>"


def live(instruction: str, shown: str, properties: str = "") -> str:
    """A field, with the text that it shows until it is updated."""
    return field_start(instruction, properties) + run(shown, properties) + field_end(properties)


@dataclass
class Para:
    style: str
    content: str = ""
    properties: list[str] = field(default_factory=list)

    def __str__(self) -> str:
        listed = [*([tag("pStyle", self.style)] if self.style else []), *filter(None, self.properties)]
        listed.sort(key=lambda element: _ORDER.index(re.split("[ />]", element)[0][3:]))
        return f"<w:p>{wrapped('w:pPr', *listed)}{self.content}</w:p>"


def cell(width: float, content: str, *properties: str) -> str:
    return f"<w:tc><w:tcPr>{tag('tcW', w=twips(width), type='dxa')}{''.join(properties)}</w:tcPr>{content}</w:tc>"


def table(widths: list[float], rows: list[str], style: str, padding: float) -> str:
    margins = wrapped("w:tblCellMar", *(tag(side, w=twips(padding), type="dxa") for side in ("left", "right")))
    properties = (
        tag("tblStyle", style),
        tag("tblW", w=sum(map(twips, widths)), type="dxa"),
        tag("tblInd", w=0, type="dxa"),
        tag("tblLayout", type="fixed"),
        margins,
    )
    return wrapped(
        "w:tbl",
        wrapped("w:tblPr", *properties),
        wrapped("w:tblGrid", *(tag("gridCol", w=twips(width)) for width in widths)),
        *rows,
    )
