"""The page's three flows, as a user meets them in a browser."""

import io
import json
import re
import tomllib
import zipfile

import openpyxl
import pytest
from browsing import downloaded, look, serving, upload
from conftest import ROOT, SAMPLE, pages_text
from foreign import dxf, pdf, sheet
from playwright.sync_api import expect
from reportlab.pdfgen.canvas import Canvas

import drawgen
from drawgen.kinds import KINDS

MARKUP = '<img src=x onerror="window.ran=1"><script>window.ran=1</script>'


def start(page, server, choice):
    page.goto(server.address)
    page.select_option("#start", choice)
    expect(page.locator("#headlines dd").first).to_be_visible()


def field(page, name):
    return page.locator(f'[name="{name}"]')


def headline(page, name):
    return page.locator(f'#headlines dt:text-is("{name}") + dd')


def saved(page):
    return downloaded(page, "#save").decode()


def test_design_edit_build_view_and_download(page, server, tmp_path):
    page.goto(server.address)
    expect(page.locator("#kinds button")).to_have_count(6)
    look(page, "welcome")
    start(page, server, "samples/ammonia-condenser")
    expect(field(page, "cycle.capacity")).to_have_value("15")
    expect(page.locator("#checks")).to_contain_text("Discharge temperature")

    field(page, "cycle.capacity").fill("fifteen")
    expect(page.locator('label:has([name="cycle.capacity"]) .fault')).to_contain_text('got "fifteen"')
    field(page, "cycle.capacity").scroll_into_view_if_needed()
    look(page, "fault")
    field(page, "cycle.capacity").fill("12,5")
    expect(headline(page, "Refrigerating capacity")).to_have_text("12.5 kW")
    expect(page.locator("#faults li")).to_have_count(0)

    page.click("#build")
    expect(page.locator("#build-progress")).to_contain_text(re.compile("Drawing the sheets|Setting the note|Auditing"))
    picture = page.locator("#viewer img")
    expect(picture).to_have_js_property("naturalWidth", 1800)
    look(page, "built")
    whole = picture.bounding_box()
    for _ in range(4):
        page.click("#zoom-in")
    expect(picture).to_have_js_property("naturalWidth", 6000)
    page.locator("#viewer").scroll_into_view_if_needed()
    before, frame = picture.bounding_box(), page.locator("#viewer").bounding_box()
    assert before["width"] == pytest.approx(1.5**4 * whole["width"], rel=0.01)
    page.mouse.move(frame["x"] + 500, frame["y"] + 300)
    page.mouse.down()
    page.mouse.move(frame["x"] + 380, frame["y"] + 300)
    page.mouse.up()
    assert picture.bounding_box()["x"] == pytest.approx(before["x"] - 120, abs=1)
    page.click("#show-note")
    page.click("#next")
    expect(picture).to_have_attribute("src", re.compile(r"/note/2\.png"))
    expect(picture).to_have_js_property("naturalHeight", 1800)
    look(page, "note")

    page.reload()
    expect(field(page, "cycle.capacity")).to_have_value("12.5")
    expect(page.locator("#outdated")).to_be_hidden()
    zipfile.ZipFile(io.BytesIO(downloaded(page, "#download"))).extractall(tmp_path)
    results = json.loads((tmp_path / "results.json").read_text("utf-8"))
    assert results["values"] == drawgen.calculate(SAMPLE, {"cycle.capacity": "12.5 kW"})["values"]
    assert results["values"] == drawgen.calculate(tmp_path / "project.toml")["values"]
    assert len(list(tmp_path.glob("drawings/*.dxf"))) == page.locator("#page option").count() > 10
    field(page, "cycle.capacity").fill("13")
    expect(page.locator("#outdated")).to_be_visible()


def test_a_saved_file_differs_by_the_edit_alone(page, server):
    start(page, server, "samples/ammonia-condenser")
    field(page, "air.velocity").fill("4,5")
    assert saved(page) == SAMPLE.read_text("utf-8").replace('"5 m/s"', '"4.5 m/s"')


def test_chambers_are_added_and_removed_in_ukrainian(page, server, tmp_path):
    start(page, server, "samples/fruit-store")
    page.click("#language")
    expect(page.locator("#build")).to_have_text("Створити документи")
    expect(page.locator("#headlines")).to_contain_text("Умовна місткість")
    field(page, "remove.chamber.2").click()
    field(page, "add.chamber").click()
    expect(page.locator("#faults")).to_contain_text("Камера 4")
    for key, text in {"product": "апельсини", "mass": "80", "temperature": "−0,5"}.items():
        field(page, f"chamber.4.{key}").fill(text)
    expect(page.locator("#faults li")).to_have_count(0)
    look(page, "chambers")
    chambers = tomllib.loads(saved(page))["chamber"]
    assert [chamber["product"] for chamber in chambers] == ["яблука", "Айва", "яблука", "апельсини"]
    assert chambers[3] == {"product": "апельсини", "mass": "80 t", "temperature": "-0.5 °C"}


@pytest.mark.parametrize("sample", sorted(path.stem for path in ROOT.glob("samples/*.toml")))
def test_retyping_what_the_form_shows_changes_no_result(page, server, tmp_path, sample):
    start(page, server, f"samples/{sample}")
    page.locator("#form [name]:not(button)").evaluate_all(
        "fields => fields.forEach(field => field.value && field.dispatchEvent(new Event('input')))"
    )
    (tmp_path / "saved.toml").write_text(saved(page), "utf-8")
    expected = drawgen.calculate(ROOT / f"samples/{sample}.toml")["values"]
    assert drawgen.calculate(tmp_path / "saved.toml")["values"] == expected


def test_every_kind_starts_with_results(page, server):
    page.goto(server.address)
    for kind in KINDS:
        page.select_option("#start", f"kinds/{kind}")
        expect(page.locator("#project-name")).to_have_text(f"{kind}.toml")
        expect(page.locator("#headlines dd")).to_have_count(len(KINDS[kind].headlines))


def test_a_project_with_chapters_outlives_its_server(page, tmp_path):
    files = [upload(path.name, path.read_bytes()) for path in (ROOT / "samples/thesis").iterdir()]
    with serving(tmp_path) as first:
        page.goto(first.address)
        page.set_input_files("#open", files)
        field(page, "document.developed").fill("Авторка")
        expect(page.locator("#headlines dd").first).to_be_visible()
    assert not list(tmp_path.iterdir())
    field(page, "document.checked").fill("Керівниця")
    expect(page.locator("#faults")).to_contain_text("The server does not answer")
    with serving(tmp_path, first.port):
        page.reload()
        page.check("#slides")
        page.click("#build")
        archive = zipfile.ZipFile(io.BytesIO(downloaded(page, "#download")))
    text = " ".join(pages_text(archive.read("note.pdf")))
    assert "Авторка" in text and "Керівниця" in text
    assert "slides.pptx" in archive.namelist()


def test_a_file_is_mended_on_opening_and_its_text_stays_text(page, server):
    text = SAMPLE.read_text("utf-8").replace("= 0.8", "= 0,8").replace('"R717"', f"'{MARKUP}'")
    page.goto(server.address)
    page.set_input_files("#open", upload("<b>мій.toml", f"{text}'{MARKUP}' = 1\n".encode("cp1251")))
    expect(page.locator("#notices")).to_contain_text('write: isentropic_efficiency = "0,8"')
    expect(page.locator("#faults")).to_contain_text(MARKUP)
    page.locator("#faults").get_by_text("Remove").click()
    expect(page.locator("#faults li")).to_have_count(1)
    assert page.locator("#design-tab script, #design-tab img[src=x], #design-tab b").count() == 0
    assert page.evaluate("() => window.ran") is None


def test_audit(page, server, tmp_path):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.write(dxf(tmp_path / "a.dxf", sheet(scale="1:3", developed_name="<b>Хтось</b>")), "аркуш.dxf")
    files = [upload("тека.zip", buffer.getvalue()), upload("b.pdf", pdf(tmp_path / "b.pdf", sheet("2")).read_bytes())]
    page.goto(f"{server.address}#audit")
    look(page, "audit-empty")
    page.set_input_files("#audit-files", files)
    report = page.frame_locator("#report")
    expect(report.locator("body")).to_contain_text("1:3")
    expect(report.locator("body")).to_contain_text("тека.zip/аркуш.dxf")
    expect(report.locator("svg, img").first).to_be_visible()
    page.locator("#report").scroll_into_view_if_needed()
    look(page, "audit")
    page.reload()
    rows = openpyxl.load_workbook(io.BytesIO(downloaded(page, '[data-file="audit.xlsx"]'))).worksheets[0].values
    assert "<b>Хтось</b>" in {cell for row in rows for cell in row}
    found = json.loads(downloaded(page, '[data-file="audit.json"]'))["files"]
    assert [any("1:3" in finding["message"] for finding in file["findings"]) for file in found] == [False, True]


def test_frame(page, server, tmp_path):
    canvas = Canvas(buffer := io.BytesIO())
    for number in (1, 2, 3):
        canvas.drawString(100, 700, f"Page {number}")
        canvas.showPage()
    canvas.save()
    page.goto(f"{server.address}#frame")
    page.click("#put-frames")
    expect(page.locator("#frame-faults")).to_have_text("choose a file first")
    page.set_input_files("#frame-file", upload("записка.pdf", buffer.getvalue()))
    expect(page.locator("#frame-name")).to_have_text("записка.pdf")
    for name, text in {"designation": "ДП ХМ41.001.000 ПЗ", "title": "Конденсатор", "date": "вчора"}.items():
        field(page, f"field.{name}").fill(text)
    field(page, "from_page").fill("2")
    page.click("#put-frames")
    expect(page.locator('label:has([name="field.date"]) .fault')).to_contain_text("expected a date")
    page.reload()
    field(page, "field.date").fill("15.06.2026")
    page.click("#put-frames")
    pages = pages_text(downloaded(page, "#framed-file"))
    assert ["ДП ХМ41.001.000 ПЗ" in text for text in pages] == [False, True, True]
    assert "Конденсатор" in pages[1] and "Page 2" in pages[1]
    look(page, "frame")
