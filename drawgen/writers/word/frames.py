"""The frame and the title block in a header: a rectangle, and a table in a text box, both fixed to the page."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

from drawgen.fonts import Face, width
from drawgen.note.setting.boxes import POINT
from drawgen.note.setting.pager import PAPER
from drawgen.writers.word.markup import Para, cell, emus, live, root, run, table, tag, twips, wrapped
from title_blocks.forms import BLOCK_WIDTH, FORMS, Cell, Form
from title_blocks.framing import filled
from title_blocks.wording import BlockError

_CAPITAL = 0.7  # a little over Times's own, which keeps its taller lines inside the cells
_FIELDS = {"sheet": "PAGE", "sheets": "NUMPAGES"}


def header(form: str | None, values: Mapping[str, str], number: int) -> bytes:
    """`number` tells this header's frame from all others."""
    return root(
        "w:hdr", str(Para("Header", _frame(100_000 + number) + (_box(FORMS[form], values, number) if form else "")))
    )


def _frame(key: int) -> str:
    left, bottom, right, top = PAPER.frame
    size = f'cx="{emus(right - left)}" cy="{emus(top - bottom)}"'
    places = "".join(
        f'<wp:position{axis} relativeFrom="page"><wp:posOffset>{emus(offset)}</wp:posOffset></wp:position{axis}>'
        for axis, offset in (("H", left), ("V", PAPER.height - top))
    )
    return (
        '<w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing>'
        f'<wp:anchor distT="0" distB="0" distL="0" distR="0" simplePos="0" relativeHeight="{key}" behindDoc="1" '
        f'locked="1" layoutInCell="1" allowOverlap="1"><wp:simplePos x="0" y="0"/>{places}<wp:extent {size}/>'
        f'<wp:effectExtent l="0" t="0" r="0" b="0"/><wp:wrapNone/><wp:docPr id="{key}" name="Рамка"/><a:graphic>'
        '<a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"><wps:wsp>'
        f'<wps:cNvSpPr/><wps:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
        '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom><a:noFill/>'
        '<a:ln w="18000"><a:solidFill><a:srgbClr val="000000"/></a:solidFill></a:ln></wps:spPr><wps:bodyPr/>'
        "</wps:wsp></a:graphicData></a:graphic></wp:anchor></w:drawing></mc:Choice></mc:AlternateContent></w:r>"
    )


def _box(form: Form, values: Mapping[str, str], number: int) -> str:
    """In VML. LibreOffice misplaces the newer text box on a first page, and beside a floating table loses tall rows."""
    left, bottom = PAPER.block_origin
    place = {
        "margin-left": left,
        "margin-top": PAPER.height - bottom - form.height - 0.25,
        "width": BLOCK_WIDTH + 1,
        "height": form.height + 2,
    }
    style = "".join(f"{name}:{length / POINT:.2f}pt;" for name, length in place.items()) + (
        "position:absolute;z-index:-1;mso-position-horizontal-relative:page;mso-position-vertical-relative:page"
    )
    return (
        f'<w:r><w:pict><v:rect id="block{number}" style="{style}" filled="f" stroked="f"><v:textbox inset="0,0,0,0">'
        f"<w:txbxContent>{_block(form, values)}{Para('Spacer')}</w:txbxContent></v:textbox></v:rect></w:pict></w:r>"
    )


def _cells(form: Form) -> Iterator[Cell]:
    """With the empty rows for changes, which stand over their captions."""
    for own in form.cells.values():
        yield own
        if own.name.startswith("change_"):
            yield from (replace(own, y=y, caption="") for y in range(int(own.y) + 5, int(form.height), 5))


def _block(form: Form, values: Mapping[str, str]) -> str:
    cells = sorted(_cells(form), key=lambda own: own.x)
    xs = sorted({own.x for own in cells} | {BLOCK_WIDTH})
    ys = sorted({own.y for own in cells} | {form.height}, reverse=True)
    rows = []
    for top, bottom in pairwise(ys):
        row = []
        for own in (own for own in cells if own.y <= bottom and own.y + own.height >= top):
            span, opens = xs.index(own.x + own.width) - xs.index(own.x), own.y + own.height == top
            merge = tag("vMerge", "restart" if opens else "continue") if own.height > top - bottom else ""
            content = _lettering(own, values) if opens else str(Para("TitleBlock"))
            row.append(
                cell(own.width, content, tag("gridSpan", span), merge, _borders(form, own), tag("vAlign", "center"))
            )
        rows.append(wrapped("w:tr", wrapped("w:trPr", tag("trHeight", twips(top - bottom), hRule="exact")), *row))
    return table([right - left for left, right in pairwise(xs)], rows, "TableNormal", 0)


def _borders(form: Form, own: Cell) -> str:
    x, y = own.x + own.width / 2, own.y + own.height / 2
    middles = {
        "top": (x, own.y + own.height),
        "left": (own.x, y),
        "bottom": (x, own.y),
        "right": (own.x + own.width, y),
    }

    def eighths(x: float, y: float) -> int:
        return 12 if any(x0 <= x <= x1 and y0 <= y <= y1 for x0, y0, x1, y1 in form.thick) else 6

    return wrapped(
        "w:tcBorders", *(tag(side, "single", sz=eighths(*at), space=0, color="000000") for side, at in middles.items())
    )


def _measure(text: str) -> float:
    return width(text, Face.ITALIC) / _CAPITAL / 1.08  # the font is known, so less slack is needed


def _lettering(own: Cell, values: Mapping[str, str]) -> str:
    try:
        lines = list(filled(own, {**values, "sheet": "000"}, _measure))
    except BlockError:  # it fitted in the drawing font, which is narrower
        lines = [
            replace(line, narrowing=0.8 * line.narrowing)
            for line in filled(own, values, lambda text: 0.6 * _measure(text))
        ]
    paragraphs = []
    for line in lines:
        look = tag("w", round(100 * line.narrowing)) + tag("sz", int(2 * line.height / _CAPITAL / POINT))
        content = (
            live(_FIELDS[own.name], values.get(own.name, "1"), look) if own.name in _FIELDS else run(line.text, look)
        )
        paragraphs.append(
            Para("TitleBlock", content, [] if line.centred else [tag("ind", left=twips(0.7)), tag("jc", "left")])
        )
    return "".join(map(str, paragraphs or [Para("TitleBlock")]))
