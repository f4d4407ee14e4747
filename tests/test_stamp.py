import difflib

import ezdxf
import pytest
from conftest import run
from foreign import FILLED, assert_reads, draw, dxf, read, rules, sheet, with_attributes

import drawgen

NEW = {
    "designation": "ДЕЄЖ.715131.111",
    "title": "Кришка підшипника задня нижня",
    "mass": "12,5",
    "approved": "Завідувач",
    "date": "01.06.2026",
}
EXPECTED = FILLED["1"] | {name: NEW[name] for name in ("designation", "title", "mass")} | {"approved_name": "Завідувач"}
EXPECTED |= {"approved_date": "01.06.26"}


def attributed(path):
    drawing = ezdxf.new()
    with_attributes(drawing, drawing.modelspace(), sheet(), xscale=10, yscale=10, rotation=90)
    drawing.saveas(path)


def nested_in_a_layout(path):
    drawing = ezdxf.new()
    draw(drawing.blocks.new("stamp"), sheet())
    drawing.layouts.new("Другий").add_blockref("stamp", (40, 40))
    drawing.saveas(path)


def without_handles(path):
    drawing = ezdxf.new("R12")
    drawing.header["$HANDLING"] = 0
    draw(drawing.modelspace(), sheet())
    drawing.saveas(path)


def in_cp1251(path):
    text = dxf(path, sheet(), version="R2000").read_text("cp1252")
    path.write_bytes(
        ezdxf.decode_dxf_unicode(text).replace("ANSI_1252", "ANSI_1251").replace("\n", "\r\n").encode("cp1251")
    )


@pytest.mark.parametrize(
    "make",
    [
        lambda path: dxf(path, sheet()),
        lambda path: dxf(path, sheet(), left=True, scale=50, version="R2004"),
        lambda path: dxf(path, sheet(), mtext=True),
        attributed,
        nested_in_a_layout,
        without_handles,
        in_cp1251,
    ],
)
def test_fields_are_set_in_any_kind_of_file(tmp_path, make):
    make(tmp_path / "a.dxf")
    original = (tmp_path / "a.dxf").read_bytes()
    drawgen.stamp(tmp_path / "a.dxf", tmp_path / "out", NEW)
    file = read(tmp_path / "out/a.dxf")
    assert {
        name: text for name, text in file["blocks"][0]["all"].items() if not name.endswith(("_role", "_turned"))
    } == EXPECTED
    assert rules(file) == set()
    auditor = ezdxf.readfile(tmp_path / "out/a.dxf").audit()
    assert (auditor.errors, auditor.fixes) == ([], [])
    assert (tmp_path / "a.dxf").read_bytes() == original


def test_nothing_else_changes(sample, tmp_path):
    source = sample.sheets("assembly")[0]
    assert run("stamp", source, "-o", tmp_path / "b.dxf", "--set", "checked=Доцент").returncode == 0
    before, after = (path.read_text("utf-8").split("\n") for path in (source, tmp_path / "b.dxf"))
    assert [(old, new) for old, new in zip(before, after, strict=True) if old != new] == [("Керівник", "Доцент")]


def test_a_new_text_only_adds_to_the_file(tmp_path):
    source = dxf(tmp_path / "a.dxf", sheet(), version="R12")
    drawgen.stamp(source, tmp_path / "b.dxf", {"approved": "Завідувач"})
    before, after = (path.read_text("ascii").split("\n") for path in (source, tmp_path / "b.dxf"))
    changes = [
        code
        for code in difflib.SequenceMatcher(None, before, after).get_opcodes()
        if code[0] not in ("equal", "insert")
    ]
    assert [before[start - 2] for _, start, *_ in changes] == ["$HANDSEED"]


def test_the_title_changes_and_the_documents_name_stays(sample, tmp_path):
    drawgen.stamp(sample.sheets("assembly"), tmp_path / "b.dxf", {"title": "Апарат", "checked": ""})
    (block,) = read(tmp_path / "b.dxf")["blocks"]
    assert (block["fields"]["title"], "checked_name" in block["all"]) == ("Апарат Складальне креслення", False)


def test_renumbering(tmp_path):
    (tmp_path / "in").mkdir()
    for name, drawn in {
        "2": sheet("2", sheet="7"),
        "10": sheet("2a", sheet="4"),
        "11": sheet(sheet="3"),
        "12": sheet(designation="А.1"),
    }.items():
        dxf(tmp_path / f"in/{name}.dxf", drawn)

    def numbers(mode):
        files = drawgen.stamp(tmp_path / "in", tmp_path / mode, renumber=mode)["files"]
        return [(fields["sheet"], fields["sheets"]) for file in files for fields in [read(file)["blocks"][0]["fields"]]]

    assert numbers("document") == [("1", "2"), ("2", ""), ("", "1"), ("", "1")]
    assert numbers("set") == [("1", "2"), ("2", ""), ("1", "2"), ("2", "2")]


@pytest.mark.parametrize(
    ("fields", "named"),
    [
        ({"titel": "А"}, 'did you mean "title"'),
        ({"developed": "Ш" * 60}, "developed: .* does not fit"),
        ({"date": "31.02.2026"}, "date"),
        ({}, "nothing to do"),
    ],
)
def test_bad_fields_write_nothing(tmp_path, fields, named):
    with pytest.raises(drawgen.InputError, match=named):
        drawgen.stamp(dxf(tmp_path / "a.dxf", sheet()), tmp_path / "out", fields)
    assert not (tmp_path / "out").exists()


def test_text_that_serves_two_sheets_is_refused_and_no_copy_is_written(tmp_path):
    drawing = ezdxf.new()
    draw(drawing.blocks.new("stamp"), sheet())
    for x in (0, 500):
        drawing.modelspace().add_blockref("stamp", (x, 0))
    drawing.saveas(tmp_path / "b.dxf")
    with pytest.raises(drawgen.InputError, match="explode"):
        drawgen.stamp([dxf(tmp_path / "a.dxf", sheet()), tmp_path / "b.dxf"], tmp_path / "out", {"mass": 2})
    assert not (tmp_path / "out").exists()


def test_the_original_is_never_overwritten(tmp_path):
    source = dxf(tmp_path / "a.dxf", sheet())
    with pytest.raises(drawgen.InputError, match="also the input"):
        drawgen.stamp(source, tmp_path, {"mass": 2}, force=True)
    assert_reads(source, "1")


def test_renumbering_keeps_continuations_after_their_first_sheets_and_strangers_apart(tmp_path):
    (folder := tmp_path / "in").mkdir()
    part = FILLED["1"]["designation"]
    sheets = {
        "a more": sheet("2a", designation=part),
        "b": sheet(),
        "c": sheet(designation=""),
        "d": sheet(designation=""),
    }
    for name, drawn in sheets.items():
        dxf(folder / f"{name}.dxf", drawn)
    ezdxf.new().saveas(folder / "contour.dxf")
    for mode, expected in (("document", ["2", "1", "", ""]), ("set", ["2", "1", "3", "4"])):
        done = drawgen.stamp(folder, tmp_path / mode, renumber=mode)
        assert [read(file)["blocks"][0]["fields"]["sheet"] for file in done["files"]] == expected
        assert "contour.dxf has no title block" in done["warnings"][0]


def test_a_signer_takes_a_free_row_of_form_3(tmp_path):
    drawgen.stamp(dxf(tmp_path / "a.dxf", sheet("3")), tmp_path / "b.dxf", {"tech_control": "Технолог"})
    fields = read(tmp_path / "b.dxf")["blocks"][0]["all"]
    assert (fields["tech_control_role"], fields["tech_control_name"]) == ("Т. контр.", "Технолог")
