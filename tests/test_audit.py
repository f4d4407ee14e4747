"""The audit as a whole: folders and archives, limits, damaged files, and the reports."""

import io
import json
import os
import random
import time
import zipfile
from html.parser import HTMLParser

import openpyxl
import pytest
from conftest import run
from foreign import dxf, pdf, read, rules, sheet
from test_reading_docx import document, saved, table

import drawgen
from title_blocks import limits
from title_blocks.isolation import isolated

HOSTILE = '=1+1 <script>alert("x")</script>'


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def messages(result, root):
    return {
        file["path"].removeprefix(f"{root.as_posix()}/"): " ".join(f["message"] for f in file["findings"])
        for file in result["files"]
    }


def test_our_own_build_is_clean(sample):
    process = run("audit", sample.folder)
    assert process.returncode == 0
    assert process.stdout.endswith("findings: 0\n")


def test_folders_and_archives(tmp_path):
    good = pdf(tmp_path / "good.pdf", sheet()).read_bytes()
    inner = zipped({"b.PDF": good, "readme.txt": "x", "__MACOSX/._b.pdf": "x", "~$lock.docx": "x"})
    # As Windows writes it: in cp866, with no mark.
    outer = zipped({"XXXXX/a.pdf": good, "inner.zip": inner, "../../up.pdf": good}).replace(
        b"XXXXX", "Аркуш".encode("cp866")
    )
    (tmp_path / "all.zip").write_bytes(outer)
    before = set(tmp_path.parent.rglob("*"))
    found = messages(drawgen.audit(tmp_path), tmp_path)
    assert found == dict.fromkeys(["all.zip/inner.zip/b.PDF", "all.zip/up.pdf", "all.zip/Аркуш/a.pdf", "good.pdf"], "")
    assert set(tmp_path.parent.rglob("*")) == before


def test_each_bad_file_is_a_finding_and_the_rest_go_on(tmp_path):
    files = {
        "a.dwg": (b"AC1032", "Save As with the type DXF"),
        "b.cdw": (b"KF", "In KOMPAS"),
        "c.dxf": (b"AC1027\0\0", "DWG is a closed format"),
        "d.dxf": (b"not a drawing", "not a DXF"),
        "e.pdf": (b"%PDF-1.4 broken", "damaged"),
        "f.docx": (b"\xd0\xcf\x11\xe0", "encrypted"),
        "g.docx": (zipped({"a": ""}), "not a Word document"),
        "h.zip": (b"PK", "damaged"),
        "i.jpg": (b"", "a picture"),
    }
    for name, (content, _) in files.items():
        (tmp_path / name).write_bytes(content)
    pdf(tmp_path / "z.pdf", sheet())
    process = run("audit", tmp_path, "--format", "json")
    result = json.loads(process.stdout)
    found = messages(result, tmp_path)
    assert (process.returncode, process.stderr, found.pop("z.pdf"), rules(*result["files"])) == (
        1,
        "",
        "",
        {"unreadable"},
    )
    assert {name: text in found[name] for name, (_, text) in files.items()} == dict.fromkeys(files, True)


def test_limits(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 10**6)
    monkeypatch.setattr(limits, "ARCHIVE_BYTES", 3 * 10**6)
    monkeypatch.setattr(limits, "ARCHIVE_FILES", 20)
    large = bytes(2 * 10**6)
    nested = zipped({"a.pdf": ""})
    for _ in range(3):
        nested = zipped({"n.zip": nested})
    files = {
        "a.pdf": large,
        "b.zip": zipped({"a.dxf": large}),
        "c.zip": zipped({f"{n}.pdf": bytes(900_000) for n in range(4)}),
        "d.zip": zipped({f"{n}.pdf": "" for n in range(21)}),
        "e.zip": nested,
        "f.docx": zipped({"word/document.xml": large}),
    }
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    assert messages(drawgen.audit(tmp_path), tmp_path) == {
        "a.pdf": "File: over the limit of 1 MB for one file",
        "b.zip/a.dxf": "File: over the limit of 1 MB for one file",
        "c.zip": "File: over the limit of 3 MB for an expanded archive",
        "d.zip": "File: over the limit of 20 files in an archive",
        "e.zip/n.zip/n.zip/n.zip": "File: over the limit of 3 archives one inside another",
        "f.docx": "File: over the limit of 1 MB of expanded text",
    }


def misbehave(how):
    if how == "hang":
        time.sleep(600)
    if how == "crash":
        os._exit(1)
    return how


def test_a_job_that_crashes_or_hangs_costs_only_itself():
    results = dict(isolated(misbehave, ["a", "crash", "hang", "b"], 2, 3))
    assert [type(results[index]) for index in (1, 2)] == [ChildProcessError, TimeoutError]
    assert (results[0], results[3]) == ("a", "b")


def damage(content, chance):
    start = chance.randrange(len(content))
    end = start + chance.choice((1, 7, 200, 5000))
    lines = content.split(b"\n")
    for _ in range(chance.choice((1, 5, 40))):
        lines[chance.randrange(len(lines))] = chance.choice(
            (b"nan", b"1e308", b"-1", b"0", b"", b"inf", b"INSERT", b"99999999")
        )
    return chance.choice(
        (
            content[:start],
            content[:start] + content[end:],
            content[:start] + chance.randbytes(end - start) + content[end:],
            b"\n".join(lines),
        )
    )


def test_seeded_damage_never_crashes_or_hangs(tmp_path):
    made = document()
    table(made.sections[0].footer, "2a", sheet="{PAGE}")
    originals = [pdf(tmp_path / "a.pdf", sheet()), dxf(tmp_path / "a.dxf", sheet(), mtext=True), saved(made, tmp_path)]
    with zipfile.ZipFile(originals[2]) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    (folder := tmp_path / "damaged").mkdir()
    for seed in range(60):
        chance = random.Random(seed)
        for path in originals:
            (folder / f"{seed}{path.suffix}").write_bytes(damage(path.read_bytes(), chance))
        (folder / f"{seed}.zip").write_bytes(damage(zipped({"a.pdf": originals[0].read_bytes()}), chance))
        (folder / f"{seed}-xml.docx").write_bytes(
            zipped(parts | {"word/footer1.xml": damage(parts["word/footer1.xml"], chance)})
        )
    process = run("audit", folder, "--format", "json")
    files = json.loads(process.stdout)["files"]
    assert (process.returncode, len(files)) == (1, 300)
    assert all(file["blocks"] or file["findings"] for file in files)
    assert not any(
        text in process.stdout + process.stderr for text in ("Traceback", "Warning", "seconds", "reader stopped")
    )
    assert (
        run("audit", folder, "-o", tmp_path / "a.html").returncode
        == run("audit", folder, "-o", tmp_path / "a.xlsx").returncode
        == 1
    )


@pytest.fixture
def faulty(tmp_path):
    (folder := tmp_path / "in").mkdir()
    dxf(folder / "=a&b.dxf", sheet(scale="1:3", title=HOSTILE, material="\x1b[2J"))
    pdf(
        folder / "note.pdf",
        *(
            sheet(form, designation="АБВГ.001 П3", sheet=str(n), sheets="3")
            for n, form in enumerate(("2", "2a", "2a"), 1)
        ),
    )
    return folder


def test_the_terminal_report_gathers_pages_and_speaks_ukrainian(faulty):
    english, ukrainian = (run("audit", faulty, "--lang", language).stdout for language in ("en", "uk"))
    assert (
        'note.pdf, p. 1–3: error [lookalike-letters]: Designation: found "АБВГ.001 П3", expected "АБВГ.001 ПЗ"'
        in english
    )
    assert "помилка [bad-scale]: Масштаб: «1:3», а очікується" in ukrainian
    assert "(ГОСТ 2.302)" in ukrainian


def test_the_register_keeps_text_as_text(faulty, tmp_path):
    assert (
        run("audit", "=a&b.dxf", "note.pdf", "--format", "xlsx", "-o", tmp_path / "a.xlsx", cwd=faulty).returncode == 1
    )
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    heads, *rows = book["Documents"].values
    documents = [dict(zip(heads, row, strict=True)) for row in rows]
    assert [(row["File"], row["Pages"], row["Errors"]) for row in documents] == [
        ("=a&b.dxf", "1", 1),
        ("note.pdf", "1–3", 1),
    ]
    assert documents[0]["Title"] == HOSTILE
    assert not any(cell.data_type == "f" for page in book for row in page.iter_rows() for cell in row)
    assert "bad-scale" in {row[3] for row in book["Findings"].values}


def test_the_page_is_whole_and_marks_the_cell(faulty, tmp_path):
    class Page(HTMLParser):
        def handle_starttag(self, tag, attributes):
            tags.append((tag, dict(attributes)))

        def handle_data(self, data):
            texts.append(data)

    tags, texts = [], []
    drawgen.audit(faulty, report=tmp_path / "a.html")
    Page().feed((tmp_path / "a.html").read_text("utf-8"))
    assert HOSTILE in texts
    assert [tag for tag, _ in tags].count("svg") == 4
    assert not any(tag in ("script", "link") for tag, _ in tags)
    assert all(attributes["href"].startswith(("#", "data:image/png")) for _, attributes in tags if "href" in attributes)
    assert ("rect", {"class": "error", "x": "167.00", "y": "-35.00", "width": "18.00", "height": "15.00"}) in tags


def test_text_that_looks_like_a_code_stays_text(tmp_path):
    title = r"5%%d ^J \U+0041 {\P} <b>"
    drawgen.sheet(tmp_path / "a.dxf", {"title": title})
    assert read(tmp_path / "a.dxf")["blocks"][0]["fields"]["title"] == title


def test_a_report_does_not_replace_a_users_file(faulty, tmp_path):
    (tmp_path / "my.toml").write_text("mine")
    assert run("audit", faulty, "-o", tmp_path / "my.toml").returncode == 2
    assert (tmp_path / "my.toml").read_text() == "mine"


def test_a_missing_path_is_bad_input(tmp_path):
    process = run("audit", tmp_path / "absent.pdf")
    assert (process.returncode, process.stdout) == (2, "")
    assert "absent.pdf: no such file" in process.stderr
