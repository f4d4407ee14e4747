import io

import pytest
from foreign import FILLED, RUSSIAN, UKRAINIAN, Sheet, assert_reads, pdf, read, rules, sheet
from PIL import Image
from pypdf import PdfWriter
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

ALL = ("1", "2", "2a", "3")


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"turn": 90, "rotate": 90},
        {"turn": 270, "rotate": 270},
        {"turn": 90},
        {"turn": 180},
        {"rotate": 180},
        {"strips": True},
        {"by_letter": True},
        {"by_letter": True, "turn": 270},
        {"recode": lambda text: text.encode("cp1251").decode("cp1252")},
    ],
    ids=lambda options: "-".join(options),
)
def test_every_form_is_read(tmp_path, options):
    assert_reads(pdf(tmp_path / "a.pdf", *map(sheet, ALL), **options), *ALL)


@pytest.mark.parametrize(
    "captions",
    [
        RUSSIAN,
        {name: text.upper() for name, text in RUSSIAN.items() if len(text) < 6}
        | {name: text for name, text in RUSSIAN.items() if len(text) >= 6},
        UKRAINIAN
        | {
            "change": "Змн.",
            "document": "№докум.",
            "signature": "Підпис",
            "scale": "Маштаб",
            "sheet": "Арк.",
            "litera": "Літера",
        },
        RUSSIAN
        | {
            "change": "Изм",
            "leaf": "Л.",
            "document": "N°докум.",
            "signature": "Подпись",
            "litera": "Литер.",
            "sheet": "Лист.",
        },
        RUSSIAN | {"mass": "Macca", "date": "Дaтa", "sheets": "Лис тов", "document": "№док"},
    ],
)
def test_captions_in_other_spellings(tmp_path, captions):
    assert_reads(pdf(tmp_path / "a.pdf", *(sheet(form, captions=captions) for form in ALL)), *ALL)


def test_a_sheet_shrunk_onto_a_smaller_page(tmp_path):
    file = assert_reads(pdf(tmp_path / "a.pdf", sheet("1", "A2"), shrink=0.5), "1", findings=["sheet-format"])
    assert file["findings"][0]["found"] == "A2 printed at 50 %"


@pytest.mark.parametrize("stretch", [0.88, 1.06, 1.25])
def test_a_block_off_the_standard_size(tmp_path, stretch):
    sheets = (sheet(form, "A3", stretch=stretch) for form in ALL)
    assert_reads(pdf(tmp_path / "a.pdf", *sheets), *ALL, findings=["block-geometry"])


def test_two_sheets_on_one_page(tmp_path):
    page = Sheet((420, 297))
    for shift, drawn in ((0, sheet("2")), (210, sheet("2a"))):
        page.lines += [(x0 + shift, y0, x1 + shift, y1) for x0, y0, x1, y1 in drawn.lines]
        page.texts += [(text, x + shift, *rest) for text, x, *rest in drawn.texts]
    file = assert_reads(pdf(tmp_path / "a.pdf", page), "2", "2a")
    assert [(block["page"], block["size"]) for block in file["blocks"]] == [(1, "A4"), (1, "A4")]


def test_one_string_across_two_cells_is_split_at_the_wall(tmp_path):
    drawn = sheet("1", mass="", scale="")
    drawn.texts.append(("12 1:2", 397.6, 32.5, 3.2, "", 0))
    fields = read(pdf(tmp_path / "a.pdf", drawn))["blocks"][0]["fields"]
    assert (fields["mass"], fields["scale"]) == ("12", "1:2")


def test_a_block_with_no_lines_is_read_by_its_captions(tmp_path):
    sheets = [sheet(form) for form in ALL]
    for drawn in sheets:
        drawn.lines.clear()
    assert_reads(pdf(tmp_path / "a.pdf", *sheets), *ALL, findings=["block-geometry"])


def test_a_block_with_no_captions_is_read_by_its_lines(tmp_path):
    sheets = [sheet(form) for form in ALL]
    for drawn in sheets:
        drawn.texts = [text for text in drawn.texts if text[4]]
    file = read(pdf(tmp_path / "a.pdf", *sheets))
    assert [(block["form"], block["fields"]["designation"]) for block in file["blocks"]] == [
        (form, FILLED[form]["designation"]) for form in ALL
    ]


def test_lettering_drawn_as_lines_is_unreadable(tmp_path):
    drawn = sheet("1")
    drawn.texts = [("Технічні вимоги", 200, 200, 5, "", 0)]
    file = read(pdf(tmp_path / "a.pdf", drawn))
    assert (file["blocks"], [(f["rule"], f["level"], f["page"]) for f in file["findings"]]) == (
        [],
        [("unreadable", "error", 1)],
    )


def test_one_cell_drawn_as_lines_is_not_called_empty(tmp_path):
    drawn = sheet("1", title="", organisation="")
    drawn.lines += [(x, y, x + 3, y + 5) for x in range(300, 350, 4) for y in [30]] + [
        (x, 9, x + 3, 15) for x in range(368, 408, 3)
    ]
    assert [(f["rule"], f["field"]) for f in read(pdf(tmp_path / "a.pdf", drawn))["findings"]] == [
        ("unreadable", "title")
    ]


def scan(path):
    canvas = Canvas(str(path), (595, 842))
    canvas.drawImage(ImageReader(Image.new("L", (40, 60), 200)), 0, 0, 595, 842)
    canvas.save()
    return path


def test_a_scan_is_unreadable_alone_and_among_good_pages(tmp_path):
    assert [(f["rule"], f["level"]) for f in read(scan(tmp_path / "scan.pdf"))["findings"]] == [("unreadable", "error")]
    writer = PdfWriter(clone_from=pdf(tmp_path / "a.pdf", sheet("1")))
    writer.append(tmp_path / "scan.pdf")
    writer.write(tmp_path / "both.pdf")
    assert [(f["rule"], f["page"]) for f in read(tmp_path / "both.pdf")["findings"]] == [("unreadable", 2)]


def test_no_block_is_found_in_prose_or_in_other_tables(tmp_path):
    page = Sheet((210, 297))
    page.texts.append(("Графи: Зм. Арк. № докум. Підп. Дата заповнюють під час змін", 105, 250, 3, "", 0))
    for x, width, head in (
        (20, 8, "Зм."),
        (28, 80, "Арк."),
        (108, 45, "№ докум."),
        (153, 30, "Підп."),
        (183, 22, "Дата"),
    ):
        page.texts.append((head, x + width / 2, 195, 3, "", 0))  # the sheet on which changes are recorded
        for y in range(30, 200, 10):
            page.box(x, y, width, 10)
    file = read(pdf(tmp_path / "a.pdf", page))
    assert (file["blocks"], rules(file)) == ([], {"no-title-block"})


def test_an_encrypted_file_says_so(tmp_path):
    writer = PdfWriter(clone_from=io.BytesIO(pdf(tmp_path / "a.pdf", sheet()).read_bytes()))
    writer.encrypt("secret")
    writer.write(tmp_path / "a.pdf")
    assert "encrypted" in read(tmp_path / "a.pdf")["findings"][0]["message"]
