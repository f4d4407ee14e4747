"""Each rule, on clean files and on the same files with one fault planted."""

import ezdxf
import pytest
from foreign import FILLED, draw, dxf, pdf, rules, sheet, specification

import drawgen
from title_blocks.rules.catalogue import RULES

ASSEMBLY = {"designation": "АБВГ.715131.000 СК", "title": "Вузол Складальне креслення", "material": ""}
DIAGRAM = {
    "designation": "АБВГ.715131.000 Е3",
    "title": "Схема електрична принципова",
    "material": "",
    "mass": "",
    "scale": "-",
}
ROWS = [
    ("А3", "АБВГ.715131.000 СК", "Складальне креслення"),
    ("А3", "АБВГ.715131.000 Е3", "Схема"),
    ("А3", "АБВГ.715131.004", "Втулка"),
    ("", "", "напрямна"),
    ("БК", "АБВГ.715131.005", "Шайба"),
]
CLEAN = {
    "assembly": ("1", ASSEMBLY),
    "part": ("1", {"developed_name": "Розробник А.Б."}),
    "diagram": ("1", DIAGRAM),
    "first": ("2", {}),
    "second": ("2a", {}),
    "plan": ("3", {}),
}
# The rule, the sheet, and what is changed in it.
PLANTED = [
    ("missing-field", "part", {"title": ""}),
    ("missing-field", "part", {"scale": ""}),
    ("missing-field", "first", {"developed_name": ""}),
    ("missing-field", "second", {"sheet": ""}),
    ("designation-pattern", "plan", {"designation": "Курсовий проєкт"}),
    ("document-code", "plan", {"form": "2", "designation": "АБВГ.001 ЩЩ"}),
    ("document-code", "diagram", {"title": "Схема гідравлічна принципова"}),
    ("document-code", "assembly", {"title": "Вузол Монтажне креслення"}),
    ("lookalike-letters", "assembly", {"designation": "АБВГ.715131.000 CK"}),
    ("lookalike-letters", "plan", {"designation": "2026-17-AБ"}),
    ("lookalike-letters", "plan", {"designation": "2О26-17-АБ"}),
    ("lookalike-letters", "plan", {"form": "2", "designation": "АБВГ.001 П3"}),
    ("lookalike-letters", "plan", {"form": "2", "designation": "АБВГ.001 ПЕЗ"}),
    ("lookalike-letters", "plan", {"title": "План пoверху"}),
    *(
        ("lookalike-letters", "plan", {"designation": typed})
        for typed in ("АБ.З01.001", "0НТУ.001", "АБ.715.ОО4", "АБ.715.00З", "АБ.715.OO4", "ДП.142.ООО")
    ),
    ("text-overflow", "part", {"checked_name": "Довгопрізвищенко-Друга А.Б."}),
    ("bad-scale", "part", {"scale": "1:3"}),
    ("bad-scale", "part", {"scale": "-"}),
    ("bad-mass", "part", {"mass": ""}),
    ("bad-mass", "part", {"mass": "0"}),
    ("bad-mass", "part", {"mass": "0.35"}),
    ("bad-mass", "assembly", {"mass": "2 кг"}),
    ("bad-material", "part", {"material": ""}),
    ("bad-material", "assembly", {"material": "Сталь 20"}),
    ("bad-litera", "part", {"litera": "Ж"}),
    ("bad-date", "part", {"checked_date": "31.06.26"}),
    ("bad-date", "part", {"checked_date": "09.05.26"}),
    ("sheet-sequence", "part", {"sheet": "2"}),
    ("sheet-sequence", "second", {"sheet": "3"}),
    ("sheet-count", "first", {"sheets": "3"}),
    ("turned-designation", "part", {"turned": "АБВГ.715131.009"}),
    ("turned-designation", "part", {"turned": " "}),
    ("turned-designation", "part", {"turned": False}),
    ("sheet-format", "plan", {"paper": (297, 210)}),
    ("frame-geometry", "plan", {"margins": (10, 10)}),
    ("block-geometry", "plan", {"stretch": 1.04}),
    ("text-overflow", "plan", {"organisation": "Національний університет технологій"}),
    ("designation-mismatch", "second", {"designation": "АБВГ.301111.002 ПЗ"}),
    ("duplicate-designation", "plan", {"designation": FILLED["1"]["designation"]}),
    ("surname-spelling", "plan", {"checked_name": "Керивник"}),
    ("surname-spelling", "plan", {"developed_name": "Розробник А.В."}),
    ("specification-mismatch", "part", {"title": "Кільце"}),
    ("specification-mismatch", "part", {"paper": "A2"}),
    ("specification-mismatch", "part", {"designation": "АБВГ.715131.007"}),
]


@pytest.fixture(params=["pdf", "dxf"])
def audited(request, tmp_path):
    def write_and_audit(name="", changes=None, profile="eskd", only=CLEAN):
        sheets = [specification(ROWS)] if only is CLEAN else []
        for own, (form, values) in only.items():
            values = values | (changes if own == name else {})
            if "form" in values:  # a document of one sheet
                values |= {"title": "Перелік", "sheet": "", "sheets": "1"}
            sheets.append(sheet(**{"form": form, **values}))
        if request.param == "pdf":
            pdf(tmp_path / "all.pdf", *sheets)
        for number, drawn in enumerate(sheets if request.param == "dxf" else ()):
            dxf(tmp_path / f"{number}.dxf", drawn)
        return drawgen.audit(tmp_path, profile=profile)["files"]

    return write_and_audit


def test_a_clean_set_gives_no_finding(audited):
    files = audited()
    assert sum(len(file["blocks"]) for file in files) == 7
    assert rules(*files) == set()


@pytest.mark.parametrize(
    ("rule", "name", "changes"), PLANTED, ids=[f"{rule}-{index}" for index, (rule, *_) in enumerate(PLANTED)]
)
def test_a_planted_fault(audited, rule, name, changes):
    findings = [finding for file in audited(name, changes) for finding in file["findings"]]
    # A DXF sheet with a wrong designation leaves its own document a sheet short.
    allowed = {rule, "sheet-count", "sheet-sequence"} if rule == "designation-mismatch" else {rule}
    assert {rule} <= {finding["rule"] for finding in findings} <= allowed
    assert all(f["page"] and f["found"] and f["expected"] and f["standard"].startswith("GOST") for f in findings)


def test_every_rule_is_planted_somewhere():
    assert RULES.keys() - {rule for rule, *_ in PLANTED} == {"unreadable", "no-title-block", "scale-mismatch"}


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("part", {"mass": "15 г"}),
        ("part", {"scale": "1:2.5"}),
        ("part", {"checked_date": "05.26"}),
        ("part", {"material": "Труба DIN 2391"}),
        ("plan", {"designation": "KP-2026-17"}),
        ("plan", {"developed_name": "Розробник В.Г."}),
        ("diagram", {"title": "Схема електрична"}),
    ],
)
def test_what_only_looks_like_a_fault(audited, name, changes):
    assert rules(*audited(name, changes)) == set()


def dimensioned(path, stated, *, frame=1.0, factor=1.0, text="<>", paper_space=False, label=""):
    drawing = ezdxf.new()
    model = drawing.modelspace()
    layout = drawing.layout("Layout1") if paper_space else model
    draw(layout, sheet("1", scale=stated), scale=frame)
    if paper_space:
        layout.add_viewport((200, 170), (300, 200), (150, 150), 1000).dxf.id = 2
    for y in (100, 130, 160):
        start, end = (100 * frame, y * frame), (160 * frame, y * frame)
        model.add_linear_dim(start, start, end, text=text, override={"dimlfac": factor}).render()
    if label:
        model.add_text(label).set_placement((120, 200))
    drawing.saveas(path)
    return path


@pytest.mark.parametrize(
    ("true", "options"),
    [
        ("1:2", {"factor": 2}),
        ("1:10", {"frame": 10}),
        ("2:1", {"frame": 0.5}),
        ("1:4", {"text": "240"}),
        ("1:5", {"paper_space": True}),
    ],
)
def test_the_scale_against_the_dimensions(tmp_path, true, options):
    assert rules(*drawgen.audit(dimensioned(tmp_path / "a.dxf", true, **options))["files"]) == set()
    (finding,) = drawgen.audit(dimensioned(tmp_path / "a.dxf", "1:20", **options))["files"][0]["findings"]
    assert (finding["rule"], finding["expected"]) == (
        "scale-mismatch",
        f"{true}, to which 3 of the 3 dimensions are drawn",
    )


def test_a_view_may_have_its_own_scale(tmp_path):
    assert rules(*drawgen.audit(dimensioned(tmp_path / "a.dxf", "1:5", label="А (1:1)"))["files"]) == set()


def test_a_profile_switches_rules_and_levels(audited, tmp_path):
    profile = tmp_path / "own.toml"
    profile.write_text(
        'required = ["approved_name"]\n[rules]\nbad-scale = "off"\nbad-mass = "error"\nmissing-field = "warning"'
    )
    files = audited("part", {"scale": "1:3", "mass": "0"}, profile, {"part": CLEAN["part"]})
    assert [(f["rule"], f["level"], f["field"]) for f in files[0]["findings"]] == [
        ("missing-field", "warning", "approved_name"),
        ("bad-mass", "error", "mass"),
    ]


def test_a_profile_sets_the_pattern_the_litera_and_the_counting(audited):
    drawings = {
        "one": ("1", {"designation": "ДП ХМ41.001.001", "sheet": "1", "sheets": "2"}),
        "two": ("1", {"designation": "ДП ХМ41.001.002", "sheet": "2", "sheets": "2"}),
    }
    assert rules(*audited(profile="textbook", only=drawings)) == set()
    assert rules(*audited(only=drawings)) == {"sheet-count", "sheet-sequence"}
    assert rules(*audited("two", {"designation": "АБВГ.001", "litera": "О"}, "textbook", drawings)) == {
        "designation-pattern",
        "bad-litera",
    }


def numbered(path, *numbers, sheets, bare=0):
    pages = [sheet("2", sheet=numbers[0], sheets=sheets), *(sheet("2a", sheet=number) for number in numbers[1:])]
    title = sheet("2a")
    title.lines, title.texts = [], [("Титул", 100, 150, 5, "", 0)]
    findings = drawgen.audit(pdf(path / "a.pdf", *[title] * bare, *pages))["files"][0]["findings"]
    return [(finding["rule"], finding["page"]) for finding in findings]


def test_a_title_page_may_be_counted_or_not(tmp_path):
    assert numbered(tmp_path, "2", "3", sheets="3", bare=1) == numbered(tmp_path, "1", "2", sheets="2", bare=1) == []
    assert numbered(tmp_path, "2", "3", sheets="2", bare=1) == [("sheet-count", 2)]


def test_numbers_that_start_late_are_one_finding(tmp_path):
    assert numbered(tmp_path, "4", "5", "6", sheets="6") == [("sheet-sequence", 1)]


def test_one_skipped_number_is_one_finding(tmp_path):
    assert numbered(tmp_path, "1", "2", "4", "5", "6", sheets="5") == [("sheet-sequence", 3)]


def test_a_document_may_go_on_in_another_file_and_be_copied_in_another_format(tmp_path):
    for number, form in enumerate(("2", "2a")):
        pdf(tmp_path / f"{number}.pdf", sheet(form))
        dxf(tmp_path / f"{number}.dxf", sheet(form))
    assert rules(*drawgen.audit(tmp_path)["files"]) == set()
    pdf(tmp_path / "again.pdf", sheet("2"), sheet("2a"))
    assert "duplicate-designation" in rules(*drawgen.audit(tmp_path)["files"])
