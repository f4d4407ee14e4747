import struct

import ezdxf
import pytest
from foreign import RUSSIAN, assert_reads, draw, dxf, read, rules, sheet, with_attributes

ALL = ("1", "2", "2a", "3")


@pytest.fixture
def drawing(tmp_path):
    drawing = ezdxf.new("R2013")
    drawing.filename = tmp_path / "a.dxf"
    return drawing


def saved(drawing):
    drawing.save()
    return drawing.filename


@pytest.mark.parametrize("version", ["R12", "R2000", "R2004", "R2007", "R2010", "R2013", "R2018"])
def test_several_sheets_of_loose_text_in_every_version(tmp_path, version):
    path = dxf(tmp_path / "a.dxf", *map(sheet, ALL), version=version)
    assert (b"\\U+0417" in path.read_bytes()) == (version in ("R12", "R2000", "R2004"))
    assert_reads(path, *ALL)


@pytest.mark.parametrize("options", [{"mtext": True}, {"left": True}])
@pytest.mark.parametrize("form", ALL)
@pytest.mark.parametrize(
    ("scale", "at"), [(1, (0, 0)), (100, (-2.5e6, 7.1e5)), (0.001, (3, 4)), (1 / 25.4, (0, 0)), (1.37, (9, 9))]
)
def test_scaled_and_shifted(tmp_path, options, form, scale, at):
    path = dxf(tmp_path / "a.dxf", sheet(form, captions=RUSSIAN), scale=scale, at=at, **options)
    assert_reads(path, form, findings={"2": ["sheet-count"], "2a": ["sheet-sequence"]}.get(form, []))


@pytest.mark.parametrize(
    ("encoding", "header"), [("cp1251", "ANSI_1251"), ("cp1251", "ANSI_1252"), ("utf-8", "ANSI_1251")]
)
def test_the_code_page_is_told_by_the_bytes(tmp_path, encoding, header):
    path = dxf(tmp_path / "a.dxf", sheet("1"), version="R2000")
    text = ezdxf.decode_dxf_unicode(path.read_text("cp1252")).replace("ANSI_1252", header)
    path.write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert_reads(path, "1")


def test_cyrillic_that_was_saved_through_the_wrong_code_page(tmp_path):
    drawn = sheet("1")
    drawn.texts = [(text.encode("cp1251").decode("cp1252"), *rest) for text, *rest in drawn.texts]
    assert_reads(dxf(tmp_path / "a.dxf", drawn), "1")


@pytest.mark.parametrize(
    "insert", [{}, {"xscale": 20, "yscale": 20, "at": (500, -900)}, {"rotation": 90}, {"rotation": 30}]
)
def test_attributes(drawing, insert):
    with_attributes(drawing, drawing.modelspace(), sheet("1"), **insert)
    assert_reads(saved(drawing), "1")


def test_nested_blocks_in_paper_space(drawing):
    for name, form in (("Перший", "2"), ("Другий", "2a")):
        draw(drawing.blocks.new(f"inner{form}", base_point=(10, 10)), sheet(form), scale=0.5, at=(10, 10))
        drawing.blocks.new(f"outer{form}").add_blockref(f"inner{form}", (5, 5), {"xscale": 4, "yscale": 4})
        drawing.layouts.new(name).add_blockref(f"outer{form}", (0, 0), {"xscale": 0.5, "yscale": 0.5})
    file = assert_reads(saved(drawing), "2", "2a")
    assert [(block["page"], block["layout"]) for block in file["blocks"]] == [(1, "Перший"), (2, "Другий")]


def test_a_binary_file(drawing):
    draw(drawing.modelspace(), sheet("1"))
    drawing.saveas(drawing.filename, fmt="bin")
    assert_reads(drawing.filename, "1")


def with_entity(path, tags):
    text = path.read_text("utf-8")
    path.write_text(
        text.replace("ENTITIES\n", "ENTITIES\n" + "".join(f"{code}\n{value}\n" for code, value in tags), 1), "utf-8"
    )
    return path


def test_a_table(drawing):
    draw(drawing.blocks.new("*T1"), sheet("3"), mtext=True)
    tags = [(0, "ACAD_TABLE"), (5, "FFF0"), (100, "AcDbEntity"), (8, 0), (100, "AcDbBlockReference"), (2, "*T1")]
    assert_reads(
        with_entity(
            saved(drawing), [*tags, (10, 50), (20, 70), (30, 0), (100, "AcDbTable"), (11, 1), (21, 0), (31, 0)]
        ),
        "3",
    )


def test_proxy_graphics(drawing):
    def chunk(kind, body):
        body += b"\0" * (-len(body) % 4)
        return struct.pack("<2L", len(body) + 8, kind) + body

    drawn = sheet("3")
    chunks = [chunk(6, struct.pack("<L6d", 2, x0, y0, 0, x1, y1, 0)) for x0, y0, x1, y1 in drawn.lines]
    for text, x, y, size, *_ in drawn.texts:
        place = struct.pack("<12d", x - 0.33 * size * len(text), y - size / 2, 0, 0, 0, 1, 1, 0, 0, size, 1, 0)
        chunks.append(chunk(36, place + text.encode("utf-16-le") + b"\0\0"))
    data = struct.pack("<2L", sum(map(len, chunks)) + 8, len(chunks)) + b"".join(chunks)
    pieces = [(310, data[start : start + 127].hex()) for start in range(0, len(data), 127)]
    tags = [
        (0, "SPDSFORMAT"),
        (5, "FFF0"),
        (100, "AcDbEntity"),
        (8, 0),
        (160, len(data)),
        *pieces,
        (100, "mcsDbObjectFormat"),
    ]
    assert_reads(with_entity(saved(drawing), tags), "3")


def test_a_file_that_needs_recovery(tmp_path):
    path = dxf(tmp_path / "a.dxf", sheet("1"))
    text = path.read_text("utf-8")
    path.write_text(text[: text.index("  0\nSECTION\n  2\nOBJECTS")].replace("  0\nENDSEC\n", "", 1), "utf-8")
    with pytest.raises(ezdxf.DXFStructureError):
        ezdxf.readfile(path)
    assert_reads(path, "1")


def test_what_does_not_print_is_not_read(drawing):
    draw(drawing.blocks.new("never inserted"), sheet("2"))
    drawing.layers.add("old").freeze()
    reference = with_attributes(drawing, drawing.modelspace(), sheet("1"))
    reference.add_attrib("NOTE", "прихований", (330, 30), {"flags": 1})
    drawing.modelspace().add_text("старий", dxfattribs={"layer": "old", "insert": (330, 25)})
    assert_reads(saved(drawing), "1")


def test_paragraphs_of_one_text_fall_into_their_rows(drawing):
    drawn = sheet("1", title="", developed_name="", checked_name="")
    model = drawing.modelspace()
    draw(model, drawn)
    model.add_mtext("Розробник\\PКерівник", {"char_height": 2.5, "insert": (248, 33.8), "line_spacing_factor": 1.2})
    model.add_mtext("\\pxqc;{\\H1.2x;Втулка}\\Pнапрямна", {"char_height": 4, "insert": (296, 42), "width": 68})
    assert_reads(saved(drawing), "1")


def test_an_exploded_sheet_beside_a_good_one(tmp_path):
    exploded = sheet("1")
    exploded.lines += [(x - 1, y - 1, x + 1, y + 1) for _, x, y, *_ in exploded.texts]
    exploded.texts.clear()
    assert_reads(dxf(tmp_path / "a.dxf", sheet("1"), exploded), "1", findings=["unreadable"])


def test_a_contour_has_no_block(drawing):
    drawing.modelspace().add_lwpolyline([(0, 0), (185, 0), (185, 55), (0, 55)], close=True)
    assert rules(read(saved(drawing))) == {"no-title-block"}


@pytest.mark.parametrize(("levels", "copies", "limit"), [(40, 1, "32 nested blocks"), (12, 10, "over the limit")])
def test_nesting_past_the_limits_is_refused(drawing, levels, copies, limit):
    drawing.blocks.new("0").add_line((0, 0), (1, 1))
    for level in range(levels):
        block = drawing.blocks.new(str(level + 1))
        for _ in range(copies):
            block.add_blockref(str(level), (0, 0))
    drawing.modelspace().add_blockref(str(levels), (0, 0))
    assert limit in read(saved(drawing))["findings"][0]["message"]


def test_a_block_that_holds_itself(drawing):
    drawing.blocks.new("loop").add_blockref("loop", (1, 1))
    drawing.modelspace().add_blockref("loop", (0, 0))
    assert "nested blocks" in read(saved(drawing))["findings"][0]["message"]


def test_lines_whose_owner_is_misnamed_are_still_read(tmp_path):
    path = dxf(tmp_path / "a.dxf", sheet("1"))
    head, entities = path.read_text("utf-8").split("\nENTITIES\n")
    owner = ezdxf.readfile(path).modelspace().layout_key
    assert f"330\n{owner}\n100\nAcDbEntity" in entities
    entities = entities.replace(f"330\n{owner}\n100\nAcDbEntity", "330\nFFFF\n100\nAcDbEntity")
    path.write_text(f"{head}\nENTITIES\n{entities}", "utf-8")
    assert_reads(path, "1")


@pytest.mark.parametrize("role", ["assembly", "specification", "schematic"])
def test_skimming_loses_no_line_text_or_dimension_of_a_real_sheet(sample, role):
    from title_blocks.readers.dxf import read as pages
    from title_blocks.readers.page import EVERYWHERE

    content = sample.sheets(role)[0].read_bytes()
    # With its zeros unpadded the file is not of the form that is skimmed, and ezdxf reads all of it.
    skimmed, whole = (next(pages(own)) for own in (content, content.replace(b"\n  0\n", b"\n0\n")))
    assert len(whole.lines(EVERYWHERE)) > (500 if role == "assembly" else 50)
    assert sorted(skimmed.lines(EVERYWHERE)) == sorted(whole.lines(EVERYWHERE))
    assert len(whole.all_runs) > 40
    assert sorted(map(str, skimmed.all_runs)) == sorted(map(str, whole.all_runs))
    assert skimmed.measurements() == whole.measurements()


def test_a_block_named_like_a_dimensions_picture_is_read_where_it_is_inserted(tmp_path):
    drawing = ezdxf.new()
    draw(drawing.blocks.new("*D1"), sheet("1"))
    drawing.modelspace().add_blockref("*D1", (0, 0))
    drawing.saveas(tmp_path / "a.dxf")
    assert_reads(tmp_path / "a.dxf", "1")
