"""The sample's files, read back with other programs."""

import io
import re
import subprocess

import ezdxf
import pypdfium2
import pytest
from conftest import build, needs
from ezdxf import disassemble
from shapely import box

from drawgen.drafting.sheet import Identity, Sheet
from drawgen.graphics.shapes import Fill, Pattern
from drawgen.writers.dxf import sheet_dxf
from drawgen.writers.dxf_setup import blank
from title_blocks.forms import paper

MM = 72 / 25.4
SIZES = {"A1": (841, 594), "A2": (594, 420), "A3": (420, 297), "A4": (210, 297)}


def attributes(path):
    return {a.dxf.tag: a.dxf.text for block in ezdxf.readfile(path).modelspace().query("INSERT") for a in block.attribs}


def measured(dimension):
    return dimension.get_measurement() * dimension.override().get("dimlfac")


def text_of(page):
    return page.get_textpage().get_text_range()


@pytest.fixture(scope="module")
def note(sample):
    return pypdfium2.PdfDocument(sample.folder / "note.pdf")


def test_every_dxf_is_sound_and_set_up_to_print_true(sample):
    for sheet in sample.results["sheets"]:
        drawing = ezdxf.readfile(sample.folder / sheet["file"])
        auditor, plot = drawing.audit(), drawing.modelspace().dxf_layout.dxf
        assert (auditor.errors, auditor.fixes, drawing.dxfversion, drawing.units) == ([], [], "AC1024", 4)
        assert drawing.header["$EXTMAX"][:2] == (plot.paper_width, plot.paper_height) == SIZES[sheet["size"]]
        assert plot.scale_numerator == plot.scale_denominator
        assert sheet["file"].isascii()


def test_every_dimension_shows_what_it_measures(sample):
    count = 0
    for path in sample.sheets():
        for dimension in ezdxf.readfile(path).modelspace().query("DIMENSION"):
            (figure,) = dimension.get_geometry_block().query("MTEXT")
            before, after = map(re.escape, dimension.dxf.text.split("<>"))
            shown = re.fullmatch(f"{before}(?:%%c|R)?([0-9,]+){after}", figure.text)[1]
            assert float(shown.replace(",", ".")) == pytest.approx(
                measured(dimension), abs=0.501 * 10 ** -dimension.override().get("dimdec")
            )
            count += 1
    assert count > 100


def test_one_value_stands_in_the_dimension_the_title_block_and_the_note(sample, note):
    values, (assembly,) = sample.results["values"], sample.sheets("assembly")
    lengths = [measured(dimension) for dimension in ezdxf.readfile(assembly).modelspace().query("DIMENSION")]
    for name in ("coil.length", "coil.height", "overall.length", "overall.width", "overall.height"):
        assert pytest.approx(1000 * values[name], abs=0.01) in lengths
    mass = f"{sum(part['quantity'] * part['mass'] for part in sample.results['parts']):.1f}".replace(".", ",")
    assert attributes(assembly)["MASS"] == mass
    assert f"{mass} кг" in next(text for text in map(text_of, note) if text.startswith("ВИСНОВКИ"))


def test_positions_match_the_specification(sample):
    model = ezdxf.readfile(sample.sheets("assembly")[0]).modelspace()
    drawn = sorted(int(text.dxf.text) for text in model.query('TEXT[layer=="POSITIONS"]'))
    assert drawn == [part["position"] for part in sample.results["parts"]]


def test_the_specification_has_its_sections_in_order_and_a_continuation(sample):
    first, second = sample.sheets("specification")[:2]
    texts = [text.dxf.text for path in (first, second) for text in ezdxf.readfile(path).modelspace().query("TEXT")]
    heads = ["Документація", "Складальні одиниці", "Деталі", "Стандартні вироби", "Інші вироби"]
    assert [text for text in texts if text in heads] == heads
    assert (attributes(first)["SHEETS"], attributes(second)["SHEET"]) == ("2", "2")


def test_the_pdf_has_every_sheet_at_true_size_with_the_dxfs_text(sample):
    pages = pypdfium2.PdfDocument(sample.folder / "drawings.pdf")
    for sheet, page in zip(sample.results["sheets"], pages, strict=True):
        assert tuple(round(side / MM) for side in page.get_size()) == SIZES[sheet["size"]]
        printed = "".join(text_of(page).split())
        entities = disassemble.recursive_decompose(ezdxf.readfile(sample.folder / sheet["file"]).modelspace())
        words = {
            word
            for e in entities
            if e.dxftype() in ("TEXT", "ATTRIB")
            for word in re.findall("[А-яІіїє]{4,}", e.dxf.text)
        }
        assert [word for word in words if word not in printed] == []


def test_schematic_symbols_are_blocks_with_ports_that_pipes_reach(sample):
    model = ezdxf.readfile(sample.sheets("schematic")[0]).modelspace()
    ends = {tuple(p)[:2] for e in model.query("LINE") for p in (e.dxf.start, e.dxf.end)}
    ends |= {tuple(e.get_points("xy")[i]) for e in model.query("LWPOLYLINE") for i in (0, -1)}
    (compressor,) = model.query('INSERT[name ? "COMPRESSOR.*"]')
    ports = {port.dxf.tag: compressor.dxf.insert + port.dxf.insert for port in compressor.block().query("ATTDEF")}
    assert set(ports) == {"PORT_IN", "PORT_OUT", "PORT_OIL"}
    assert all(pytest.approx(tuple(port)[:2]) in list(ends) for port in ports.values())


def test_gdal_reads_every_sheet_with_its_cyrillic(sample):
    needs("ogrinfo", "gdal-bin")
    for sheet in sample.results["sheets"]:
        command = [
            "ogrinfo",
            "--config",
            "DXF_ENCODING",
            "UTF-8",
            "-ro",
            "-al",
            "-q",
            "-geom=NO",
            sample.folder / sheet["file"],
        ]
        read = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
        assert "ERROR" not in read.stderr
        assert f"= {sheet['designation']}\n" in read.stdout
        assert "Підп. і дата" in read.stdout


def test_the_note_has_true_page_numbers_and_bookmarks(note):
    def cell(page, left, bottom, right, top):
        return page.get_textpage().get_text_bounded(left * MM, bottom * MM, right * MM, top * MM).strip()

    assert (cell(note[1], 171, 20.5, 184, 24.5), cell(note[1], 186, 20.5, 204, 24.5)) == ("2", str(len(note)))
    assert [cell(note[i], 196, 5.5, 204, 12.5) for i in range(2, len(note))] == [
        str(i + 1) for i in range(2, len(note))
    ]
    contents = text_of(note[2])
    for bookmark in list(note.get_toc())[2:]:
        assert re.search(rf"{re.escape(bookmark.get_title())}[ .]+{bookmark.get_dest().get_index() + 1}\b", contents)


def test_the_note_is_searchable_with_decimal_commas_and_no_pictures(note):
    text = " ".join(map(text_of, note))
    assert "3,045" in text
    assert "Холодильний коефіцієнт" in text
    assert not re.search(r"[<$]|0{6}|9{6}|nan", text)
    assert not [item for page in note for item in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])]


def test_the_same_input_gives_the_same_bytes(sample, tmp_path):
    again = build(tmp_path / "again", env={"PYTHONHASHSEED": "2"})
    names = [path.relative_to(sample.folder) for path in sample.folder.rglob("*") if path.is_file()]
    assert [name for name in names if (again.folder / name).read_bytes() != (sample.folder / name).read_bytes()] == []


def test_the_textbook_profile_gathers_parts_and_counts_across_the_set(tmp_path):
    built = build(tmp_path / "out", "document.profile=textbook")
    drawings = [sheet for sheet in built.results["sheets"] if sheet["role"] != "specification"]
    assert {sheet["size"] for sheet in drawings} == {"A1"}
    assert len(built.sheets("part")) == 2
    blocks = [attributes(built.folder / sheet["file"]) for sheet in drawings]
    assert [(b["SHEET"], b["SHEETS"], b["LITERA_2"]) for b in blocks] == [
        (str(n + 1), str(len(blocks)), "У") for n in range(len(blocks))
    ]


def test_plain_text_and_lines_for_programs_that_need_them(tmp_path):
    built = build(
        tmp_path / "out", "drawings.attributes=false", "drawings.live_dimensions=false", "drawings.font=gost_bu.ttf"
    )
    drawing = ezdxf.readfile(built.sheets("assembly")[0])
    assert not drawing.modelspace().query("INSERT DIMENSION")
    assert {"ДП ХМ41.001.000 СК", "1220*"} <= {text.dxf.text for text in drawing.modelspace().query("TEXT")}
    assert "gost_bu.ttf" in [style.dxf.font for style in drawing.styles]


def test_insulation_is_crossed_with_the_one_pattern_that_every_program_has():
    sheet = Sheet(
        Identity("part", "foam", "АБВГ.001", "Вкладиш"),
        paper("A4"),
        (Fill(box(50, 150, 90, 190), Pattern("nonmetal")),),
        1.0,
    )
    hatches = ezdxf.read(io.StringIO(sheet_dxf(sheet, "isocpeur.ttf").decode())).modelspace().query("HATCH")
    assert [(one.dxf.pattern_name, one.pattern.lines[0].angle) for one in hatches] == [("ANSI31", 45), ("ANSI31", 135)]


def test_every_handle_is_its_own_and_below_the_seed(sample):
    for path in sample.folder.glob("drawings/*.dxf"):
        header, rest = path.read_text("utf-8").split("\nENDSEC\n", 1)
        lines = rest.split("\n")
        tags = list(zip(map(str.strip, lines[::2]), lines[1::2], strict=False))
        handles = [int(value, 16) for code, value in tags if code in ("5", "105")]
        assert len(handles) == len(set(handles)), path.name
        assert max(handles) < int(header.split("$HANDSEED\n")[1].split()[1], 16), path.name
        assert {int(value, 16) for code, value in tags if code == "330"} <= {0, *handles}, path.name


def test_a_handle_that_looks_like_a_group_code_is_still_a_handle():
    empty = blank(paper("A4"), "isocpeur.ttf")
    drawing = ezdxf.read(io.StringIO(empty.filled({2.0: "144", 0.5: "105"}, {}, "", "", "200")))
    styles = [drawing.dimstyles.get(name).dxf for name in ("ESKD_2", "ESKD_0_5")]
    assert [(style.handle, style.dimlfac) for style in styles] == [("144", 2), ("105", 0.5)]
    assert (drawing.header["$DIMSTYLE"], drawing.header["$DIMLFAC"]) == ("ESKD_2", 2)
