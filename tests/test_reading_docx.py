from xml.sax.saxutils import escape

import docx
import pytest
from docx.enum.section import WD_SECTION
from docx.oxml import parse_xml
from docx.shared import Mm
from foreign import FILLED, UKRAINIAN, assert_reads, cells, read, rules, sheet

SPACES = " ".join(
    f'xmlns:{prefix}="{address}"'
    for prefix, address in {
        "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
        "v": "urn:schemas-microsoft-com:vml",
        "a": "http://schemas.openxmlformats.org/drawingml/2006/main",
        "wp": "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
        "wps": "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
        "wpg": "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup",
        "mc": "http://schemas.openxmlformats.org/markup-compatibility/2006",
    }.items()
)


def runs(text):
    """ "{PAGE}" is a field, whose stored result is stale."""
    if not text.startswith("{"):
        return f'<w:r><w:rPr><w:sz w:val="16"/></w:rPr><w:t>{escape(text)}</w:t></w:r>'
    begin, separate, end = (f'<w:fldChar w:fldCharType="{kind}"/>' for kind in ("begin", "separate", "end"))
    parts = begin, f"<w:instrText> {text[1:-1]} </w:instrText>", separate, "<w:t>99</w:t>", end
    return "".join(f"<w:r>{part}</w:r>" for part in parts)


def paragraph(text):
    return f'<w:p {SPACES}><w:pPr><w:spacing w:after="0"/><w:jc w:val="center"/></w:pPr>{runs(text)}</w:p>'


def table(holder, form, **changes):
    values, listed = FILLED[form] | changes, list(cells(form))
    xs = sorted({x for x, *_ in listed} | {185})
    ys = sorted({y + height for _, y, _, height, _ in listed} | {0}, reverse=True)
    made = holder.add_table(
        len(ys) - 1, len(xs) - 1, *([] if isinstance(holder, docx.document.Document) else [Mm(185)])
    )
    for column, left, right in zip(made.columns, xs, xs[1:], strict=False):
        column.width = Mm(right - left)
    for row, top, bottom in zip(made.rows, ys, ys[1:], strict=False):
        row.height = Mm(top - bottom)
    for x, y, width, height, name in listed:
        cell = made.cell(ys.index(y + height), xs.index(x)).merge(made.cell(ys.index(y) - 1, xs.index(x + width) - 1))
        key = name.lstrip("=+")
        text = {"=": UKRAINIAN.get(key), "+": f"{UKRAINIAN.get(key)} {values.get(key, '')}"}.get(
            name[:1], values.get(key, "")
        )
        cell._tc.replace(cell.paragraphs[0]._p, parse_xml(paragraph(text)))


def boxes(form, changes):
    for text, x, y, *_ in sheet(form, "A4", turned=False, **changes).texts:
        width = 2 * len(text) + 2
        yield x - width / 2, 297 - y - 2, width, 4, f"<w:txbxContent>{paragraph(text)}</w:txbxContent>"


def lines(form):
    return [
        (min(a, c), 297 - max(b, d), abs(c - a), abs(d - b)) for a, b, c, d in sheet(form, "A4", turned=False).lines
    ]


def vml(form, changes):
    shapes = [f'<v:line from="{x * 10},{y * 10}" to="{(x + w) * 10},{(y + h) * 10}"/>' for x, y, w, h in lines(form)]
    shapes += [
        f'<v:rect stroked="f" style="left:{x * 10};top:{y * 10};width:{w * 10};height:{h * 10}">'
        f"<v:textbox>{text}</v:textbox></v:rect>"
        for x, y, w, h, text in boxes(form, changes)
    ]
    style = "position:absolute;width:210mm;height:297mm;"
    style += "mso-position-horizontal-relative:page;mso-position-vertical-relative:page"
    return f'<w:pict><v:group style="{style}" coordsize="2100,2970">{"".join(shapes)}</v:group></w:pict>'


def drawing_ml(form, changes):
    def shape(x, y, w, h, text=""):
        x, y, w, h = (round(100 * length) for length in (x, y, w, h))
        place = f'<a:xfrm><a:off x="{x}" y="{y}"/><a:ext cx="{w}" cy="{h}"/></a:xfrm>'
        look = '<a:prstGeom prst="rect"/><a:ln><a:noFill/></a:ln>' if text else '<a:prstGeom prst="line"/>'
        box = text and f"<wps:txbx>{text}</wps:txbx>"
        return f"<wps:wsp><wps:spPr>{place}{look}</wps:spPr>{box}<wps:bodyPr/></wps:wsp>"

    size = 'cx="7560000" cy="10692000"'
    return (
        '<mc:AlternateContent><mc:Choice Requires="wpg"><w:drawing><wp:anchor>'
        + "".join(
            f'<wp:position{axis} relativeFrom="page"><wp:posOffset>0</wp:posOffset></wp:position{axis}>'
            for axis in "HV"
        )
        + f"<wp:extent {size}/><a:graphic><a:graphicData><wpg:wgp>"
        + f'<wpg:grpSpPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/>'
        + '<a:chOff x="0" y="0"/><a:chExt cx="21000" cy="29700"/></a:xfrm></wpg:grpSpPr>'
        + "".join(shape(*item) for item in (*lines(form), *boxes(form, changes)))
        + "</wpg:wgp></a:graphicData></a:graphic></wp:anchor></w:drawing></mc:Choice>"
        + f"<mc:Fallback>{vml(form, {'designation': 'Копія'})}</mc:Fallback></mc:AlternateContent>"
    )


def floating(markup):
    def put(holder, form, **changes):
        holder.add_paragraph()._p.append(parse_xml(f"<w:r {SPACES}>{markup(form, changes)}</w:r>"))

    return put


WAYS = {"table": table, "vml": floating(vml), "drawing": floating(drawing_ml)}


def document(pages=2):
    made = docx.Document()
    section = made.sections[0]
    section.page_width, section.page_height, section.left_margin = Mm(210), Mm(297), Mm(20)
    for page in range(pages):
        if page:
            made.add_page_break()
        made.add_paragraph("Текст записки")
    return made


def saved(made, folder):
    made.save(folder / "a.docx")
    return folder / "a.docx"


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("part", ["header", "footer"])
def test_headers_and_footers_with_live_fields(tmp_path, way, part):
    made = document()
    section = made.sections[0]
    section.different_first_page_header_footer = True
    WAYS[way](getattr(section, f"first_page_{part}"), "2", sheet="{PAGE}", sheets="{NUMPAGES}")
    WAYS[way](getattr(section, part), "2a", sheet="{PAGE}")
    assert [block["page"] for block in assert_reads(saved(made, tmp_path), "2", "2a")["blocks"]] == [1, 2]


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("form", ["1", "3"])
def test_a_block_in_the_body(tmp_path, way, form):
    made = document(1)
    WAYS[way](made, form)
    assert_reads(saved(made, tmp_path), form)


def test_headers_that_never_print_are_not_read(tmp_path):
    made = document(1)
    title = made.sections[0]
    title.different_first_page_header_footer = True
    table(title.footer, "2", designation="Чужа робота 1")  # the section has no second page
    table(title.even_page_footer, "2", designation="Чужа робота 2")  # even pages are not set apart
    body = made.add_section(WD_SECTION.NEW_PAGE)
    body.different_first_page_header_footer = body.footer.is_linked_to_previous = False
    made.add_paragraph("Вступ")
    table(body.footer, "2a", sheet="{PAGE}")
    assert assert_reads(saved(made, tmp_path), "2a")["blocks"][0]["page"] == 2


def test_hidden_and_deleted_text_is_not_read(tmp_path):
    made = document(1)
    table(made, "1")
    cell = made.tables[0].cell(0, 5).paragraphs[0]
    cell.add_run("приховане").font.hidden = True
    cell._p.append(parse_xml(f"<w:del {SPACES}><w:r><w:t>вилучене</w:t></w:r></w:del>"))
    assert_reads(saved(made, tmp_path), "1")


def test_a_typed_number_in_a_footer_repeats_on_every_page(tmp_path):
    made = document(3)
    table(made.sections[0].footer, "2a", sheet="1")
    assert [(f["rule"], f["page"]) for f in read(saved(made, tmp_path))["findings"]] == [
        ("sheet-sequence", 2),
        ("sheet-sequence", 3),
    ]


def test_a_count_of_estimated_pages_only_warns(tmp_path):
    made = document(1)
    for _ in range(120):
        made.add_paragraph("Рядок")
    made.sections[0].different_first_page_header_footer = True
    table(made.sections[0].first_page_footer, "2", sheets="40")
    assert [(f["rule"], f["level"]) for f in read(saved(made, tmp_path))["findings"]] == [("sheet-count", "warning")]


def test_a_plain_document_has_no_block(tmp_path):
    assert rules(read(saved(document(), tmp_path))) == {"no-title-block"}
