"""The sample with its own chapters, as a PDF, a Word file and slides."""

import json
import re
import subprocess
import zipfile

import docx
import pptx
import pypdfium2
import pytest
from conftest import needs, pages_text, run
from foreign import read, rules

import drawgen


@pytest.fixture(scope="module")
def thesis(tmp_path_factory):
    folder = tmp_path_factory.mktemp("thesis") / "моя робота"
    assert run("new", "thesis", folder).returncode == 0
    process = run("build", folder / "thesis.toml", "-o", folder / "out", "--slides")
    assert process.returncode == 0, process.stderr
    return folder / "out"


@pytest.fixture(scope="module")
def converted(thesis):
    needs("soffice", "libreoffice-writer, libreoffice-math and libreoffice-impress")
    profile = f"-env:UserInstallation={(thesis.parent / 'office').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", thesis.parent / "converted"]
    subprocess.run([*command, thesis / "note.docx", thesis / "slides.pptx"], check=True, capture_output=True)
    return thesis.parent / "converted"


def test_the_build_finds_nothing_in_its_own_files(thesis):
    checks = json.loads((thesis / "results.json").read_text("utf-8"))["checks"]
    assert [check["name"] for check in checks if not check["passed"]] == []


def test_the_parts_stand_in_order(thesis):
    pages = pages_text(thesis / "note.pdf")
    marks = ["на тему", "ЗАВДАННЯ", "КАЛЕНДАРНИЙ ПЛАН", "РЕФЕРАТ", "ЗМІСТ", "ВСТУП", "1. ОГЛЯД", "2. ВИХІДНІ ДАНІ"]
    marks += [
        "Найбільший холодильний",
        "4. ТЕПЛОВИЙ І",
        "8. ЕКСПЛУАТАЦІЯ",
        "ВИСНОВКИ",
        "СПИСОК ВИКОР",
        "ДОДАТОК А",
        "ДОДАТОК В",
    ]
    found = [next(number for number, page in enumerate(pages) if mark in page) for mark in marks]
    assert found == sorted(set(found))
    opening = {number for number, page in enumerate(pages, 1) if re.search(r"\b[А-ЯІЇЄ]{5}", page) and number > 3}
    assert {
        block["page"] for block in read(thesis / "note.pdf", profile="textbook")["blocks"] if block["form"] == "2"
    } == opening


def test_the_abstract_counts_truly_and_quotes_computed_values(thesis):
    pages, results = pages_text(thesis / "note.pdf"), json.loads((thesis / "results.json").read_text("utf-8"))
    text, abstract = " ".join(pages), pages[3]
    figures, tables = (len(set(re.findall(rf"{word} (\S+) –", text))) for word in ("Рисунок", "Таблиця"))
    sources = len(
        re.findall(
            r"(?:^| )\d+\. [А-ЯA-Z]\w{3}",
            next(page for page in pages if page.startswith("СПИСОК")).split(" ", 3)[3].replace("2014. ", ""),
        )
    )
    assert f"{len(pages)} с., {figures} рисунків, {tables} таблиць, 3 додатки, {sources} джерел" in abstract
    assert f"Графічна частина – {len(results['sheets'])} аркушів" in abstract
    assert f"масу {results['values']['mass']:.1f} кг".replace(".", ",") in abstract


def test_the_contents_give_true_pages(thesis):
    pages = pages_text(thesis / "note.pdf")
    entries = re.findall(r"(\d\.\d\.) \D+? ?\.{3,} ?(\d+)", pages[4] + pages[5])
    assert len(entries) > 20
    assert all(f"{number} " in pages[int(page) - 1] for number, page in entries)


def test_the_word_file_is_made_of_real_things(thesis):
    document = docx.Document(thesis / "note.docx")
    styles = {paragraph.style.name for paragraph in document.paragraphs}
    assert styles >= {"Heading 1", "Heading 2", "Caption", "List Paragraph", "Code"}
    with zipfile.ZipFile(thesis / "note.docx") as archive:
        body, footnotes = (archive.read(f"word/{name}.xml").decode() for name in ("document", "footnotes"))
        headers = "".join(archive.read(name).decode() for name in archive.namelist() if "header" in name)
    steps = json.loads((thesis / "results.json").read_text("utf-8"))["steps"]
    assert body.count("SEQ Формула") == len(steps) + 6
    assert all(part in body for part in ("<m:f>", "<m:rad>", "<m:nary>", "TOC \\o", "PAGEREF", "<w:tblHeader/>"))
    assert (" PAGE " in headers, " NUMPAGES " in headers, "герметичних" in footnotes) == (True, True, True)
    assert len(document.inline_shapes) == 5
    assert rules(read(thesis / "note.docx", profile="textbook")) == set()


def test_libreoffice_prints_the_word_file_as_a_clean_note(converted, thesis):
    pages, file = pages_text(converted / "note.pdf"), read(converted / "note.pdf", profile="textbook")
    assert [block["page"] for block in file["blocks"]] == list(range(4, len(pages) + 1))
    assert rules(file) == set()
    assert abs(len(pages) - len(pages_text(thesis / "note.pdf"))) <= 4
    text = " ".join(pages)
    assert "¿" not in text  # its mark for an equation that it cannot read
    assert all(
        part in text for part in (f"{len(pages)} с.", "(3.13)", "Рисунок 1.1", "8.2. Робота з аміаком", "Таблиця В.2")
    )


def test_the_slides_keep_the_textbooks_rules(thesis):
    slides = list(pptx.Presentation(thesis / "slides.pptx").slides)
    texts = [[shape.text_frame.text for shape in slide.shapes if shape.has_text_frame] for slide in slides]
    headings = [slide.shapes.title.text for slide in slides]
    assert 12 <= len(slides) <= 15
    assert texts[0] == texts[-1]
    assert all(
        any(word in heading for heading in headings)
        for word in ("Вихідні", "схема", "діаграмі", "Результати", "креслення", "Висновки")
    )
    for slide in slides:
        assert min(int(size) for size in slide.element.xpath("//a:rPr/@sz")) >= 2800
        assert slide.shapes.title.text_frame.paragraphs[0].runs[0].font.size.pt >= 36


def test_no_slides_text_leaves_its_shape(converted, thesis):
    show = pptx.Presentation(thesis / "slides.pptx")
    for slide, page in zip(show.slides, pypdfium2.PdfDocument(converted / "slides.pdf"), strict=True):
        layer, height = page.get_textpage(), page.get_size()[1]
        boxes = [
            (s.left.pt, height - s.top.pt - s.height.pt, s.left.pt + s.width.pt, height - s.top.pt)
            for s in slide.shapes
            if s.shape_type != 13
        ]
        for index in range(layer.count_rects()):
            left, bottom, right, top = layer.get_rect(index)  # with the space that ends its line
            assert any(a - 2 <= left and b - 2 <= bottom and right <= c + 8 and top <= d + 2 for a, b, c, d in boxes)


def test_own_conclusions_close_the_work_and_a_wrong_name_is_placed(thesis, tmp_path):
    project, own = thesis.parent / "thesis.toml", tmp_path / "own.md"
    own.write_text("# Висновки\n\n" + "Довгий висновок про виконану роботу. " * 120, "utf-8")
    results = drawgen.build(project, tmp_path / "out", {"note.after": str(own)}, slides=True)
    text = " ".join(pages_text(tmp_path / "out/note.pdf"))
    assert (text.count("ВИСНОВКИ"), "7.4. Підсумки розрахунку" in text) == (1, True)
    assert "slides" in {check["name"] for check in results["checks"] if not check["passed"]}
    assert len(pptx.Presentation(tmp_path / "out/slides.pptx").slides) == 15
    own.write_text("Текст\n{{cycle.cap}}", "utf-8")
    with pytest.raises(drawgen.InputError, match=r"own.md:2: unknown value \{\{cycle.cap\}\}; did you mean"):
        drawgen.build(project, tmp_path / "out", {"note.after": str(own)})
