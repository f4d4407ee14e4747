import ezdxf
import pypdfium2
import pytest
from conftest import SAMPLE, run
from foreign import read, rules
from pypdf import PdfReader, PdfWriter
from reportlab.pdfgen.canvas import Canvas

import drawgen

MM = 72 / 25.4
FIELDS = {"designation": "АБВГ.301111.001 ПЗ", "title": "Записка", "organisation": "Кафедра", "developed": "Студент"}


def plain(path, sizes=((210, 297),) * 4, foot=60, left=30):
    canvas = Canvas(str(path))
    for number, (width, height) in enumerate(sizes):
        canvas.setPageSize((width * MM, height * MM))
        for y in range(foot, height - 25, 8):
            canvas.drawString(left * MM, y * MM, f"page {number + 1} " * 9)
        canvas.bookmarkPage(str(number))
        canvas.addOutlineEntry(f"Chapter {number}", str(number))
        canvas.linkAbsolute("", "0", (left * MM, foot * MM, 90 * MM, (foot + 5) * MM))
        canvas.showPage()
    canvas.save()
    return path


def numbers(path):
    return [
        (block["page"], block["form"], block["fields"]["sheet"], block["fields"]["sheets"])
        for block in read(path)["blocks"]
    ]


def test_a_framed_file_passes_the_audit_and_keeps_its_own_matter(tmp_path):
    process = run("frame", plain(tmp_path / "a.pdf"), "-o", tmp_path / "b.pdf", "--from-page", 2, "--project", SAMPLE)
    assert (process.returncode, process.stderr) == (0, "")
    assert numbers(tmp_path / "b.pdf") == [(2, "2", "2", "4"), (3, "2a", "3", ""), (4, "2a", "4", "")]
    file, reader = read(tmp_path / "b.pdf"), PdfReader(tmp_path / "b.pdf")
    assert (rules(file), file["blocks"][0]["fields"]["designation"]) == (set(), "ДП ХМ41.001.000 ПЗ")
    assert (len(reader.outline), "page 3" in reader.pages[2].extract_text()) == (4, True)


def test_an_offset_and_a_last_page(tmp_path):
    drawgen.frame(plain(tmp_path / "a.pdf"), tmp_path / "b.pdf", FIELDS, to_page=2, offset=5)
    assert numbers(tmp_path / "b.pdf") == [(1, "2", "6", "9"), (2, "2a", "7", "")]


@pytest.mark.parametrize("rotate", [0, 90, 180, 270])
def test_turned_and_cropped_pages(tmp_path, rotate):
    writer = PdfWriter(clone_from=plain(tmp_path / "a.pdf", [(230, 317), (317, 230), (440, 317)]))
    for page in writer.pages:
        page.cropbox.lower_left = 20 * MM, 20 * MM
        page.rotate(rotate)
    writer.write(tmp_path / "a.pdf")
    drawgen.frame(tmp_path / "a.pdf", tmp_path / "b.pdf", FIELDS, shrink=True)
    file = read(tmp_path / "b.pdf")
    assert ([block["size"] for block in file["blocks"]], rules(file)) == (["A4", "A4", "A3"], set())


def test_text_that_runs_into_the_frame_warns_and_can_be_shrunk(tmp_path):
    source = plain(tmp_path / "a.pdf", foot=12, left=15)
    warnings = drawgen.frame(source, tmp_path / "b.pdf", FIELDS)["warnings"]
    assert [warning.split(" by ")[0] for warning in warnings] == [
        "p. 1–4: text runs into the title block",
        "p. 1–4: text runs into the frame's left side",
    ]
    assert "p. 1: shrunk to" in drawgen.frame(source, tmp_path / "b.pdf", FIELDS, shrink=True)["warnings"][0]
    assert rules(read(tmp_path / "b.pdf")) == set()
    with pypdfium2.PdfDocument(tmp_path / "b.pdf") as document:
        layer = document[0].get_textpage()
        assert layer.get_text_bounded(21 * MM, 47 * MM, 204 * MM, 291 * MM).count("page") == 9 * len(range(12, 272, 8))
    link = PdfReader(tmp_path / "b.pdf").pages[0].annotations[0].get_object()["/Rect"]
    assert (link[0] / MM > 20, link[1] / MM > 45) == (True, True)


@pytest.mark.parametrize(
    ("options", "named"),
    [
        ({"from_page": 5}, "expected 1 to 4"),
        ({"offset": -1}, "offset"),
        ({"form": "4"}, "form"),
        ({"fields": {"title": "😀"}}, "fonts"),
    ],
)
def test_bad_options_write_nothing(tmp_path, options, named):
    with pytest.raises(drawgen.InputError, match=named):
        drawgen.frame(plain(tmp_path / "a.pdf"), tmp_path / "b.pdf", **options)
    assert [path.name for path in tmp_path.iterdir()] == ["a.pdf"]


def test_a_damaged_file_and_a_users_file_are_refused(tmp_path):
    (tmp_path / "bad.pdf").write_bytes(b"%PDF-1.4 broken")
    with pytest.raises(drawgen.InputError, match="damaged"):
        drawgen.frame(tmp_path / "bad.pdf", tmp_path / "b.pdf")
    with pytest.raises(drawgen.InputError, match="--force"):
        drawgen.frame(plain(tmp_path / "a.pdf"), tmp_path / "bad.pdf")
    assert (tmp_path / "bad.pdf").read_bytes() == b"%PDF-1.4 broken"


@pytest.mark.parametrize("suffix", ["dxf", "pdf"])
@pytest.mark.parametrize(
    ("size", "portrait", "form", "sides"),
    [
        ("A4", False, "2", (210, 297)),
        ("а1", False, "1", (841, 594)),
        ("A2", True, "1", (420, 594)),
        ("A4x3", False, "3", (630, 297)),
        ("A0", False, "3", (1189, 841)),
    ],
)
def test_a_blank_sheet_is_clean(tmp_path, suffix, size, portrait, form, sides):
    path = tmp_path / f"a.{suffix}"
    fields = FIELDS | {"checked": "Керівник", "date": "2026-06-15", "sheets": 1}
    assert drawgen.sheet(path, fields, size=size, form=form, portrait=portrait)["warnings"] == []
    file = read(path)
    assert (rules(file), file["blocks"][0]["form"], file["blocks"][0]["all"]["checked_date"]) == (
        set(),
        form,
        "15.06.26",
    )
    if suffix == "dxf":
        assert ezdxf.readfile(path).header["$LIMMAX"] == pytest.approx(sides, abs=0.1)
    else:
        assert [float(side) / MM for side in PdfReader(path).pages[0].mediabox[2:]] == pytest.approx(sides, abs=0.1)


def test_a_field_that_the_form_lacks_warns(tmp_path):
    process = run("sheet", "-o", tmp_path / "a.dxf", "--form", "2a", "--set", "mass=5", "--set", "sheet=25")
    assert (process.returncode, process.stderr) == (0, "warning: form 2a has no cell for mass\n")
