"""`drawgen note`: Markdown alone."""

import random
import subprocess
import sys

import docx
import pypdfium2
import pytest
from conftest import ROOT, pages_text
from foreign import read, rules
from PIL import Image

import drawgen

HEAD = "---\ndesignation: КП 12.003.000\ntitle: Записка\norganisation: Кафедра\ndeveloped: Автор\n---\n"
BIBTEX = r"""
@article{a, author={M{\"u}ller, Hans-Peter and van der Berg, J.}, title={On {CO2} \& heat}, journal={Cold},
  year=2001, volume=3, number=2, pages={10--20}}
@book{b, author={Перший А. Б. and Другий, Віктор}, title={Холод}, subtitle={підручник}, edition={2},
  address={Київ}, publisher={Видавець}, year=2020, pages=300}
@online{c, title={Сторінка}, url={https://example.org/a_b}, urldate={2026-05-01}}
@book{unused, title={Зайва}}
"""


@pytest.fixture
def written(tmp_path):
    def write(text, head=HEAD, suffix="pdf", **overrides):
        (tmp_path / "a.md").write_text(head + text, "utf-8")
        drawgen.write_note(
            tmp_path / "a.md",
            tmp_path / f"a.{suffix}",
            {key.replace("__", "."): value for key, value in overrides.items()},
        )
        return " ".join(pages_text(tmp_path / "a.pdf")) if suffix == "pdf" else docx.Document(tmp_path / "a.docx")

    return write


def test_numbers_run_by_chapter_and_references_follow(written, tmp_path):
    Image.new("RGBA", (200, 100)).save(tmp_path / "мій рисунок.png")
    text = written(
        "# Вступ\n\nДив. @sec:two, @eq:b, [@fig:p], @tbl:t, @sec:x і @eq:c.\n\n# 1 Перший\n\n$$a$$\n\n"
        "# Другий\n\n## Частина {#sec:two}\n\n$$a \\notag$$\n$$b$$ {#eq:b}\n\n![Фото](<мій рисунок.png>){#fig:p}\n\n"
        "| А |\n|-|\n| 1 |\n\n: Числа {#tbl:t}\n\n"
        + "".join(f"# Додаток. Номер {n}\n\n" for n in range(6))
        + "# Останній {.appendix #sec:x}\n\n$$c \\label{eq:c}$$\n"
    )
    assert "Див. 2.1, (2.1), 2.1, 2.1, Ж і (Ж.1)." in text
    for expected in (
        "ВСТУП",
        "1 ПЕРШИЙ",
        "2.1 Частина",
        "Рисунок 2.1 – Фото",
        "Таблиця 2.1 – Числа",
        "ДОДАТОК Ж ОСТАННІЙ",
    ):
        assert expected in text
    assert rules(read(tmp_path / "a.pdf")) == set()


def test_sources_are_listed_by_first_citation(written, tmp_path):
    (tmp_path / "s.bib").write_text(BIBTEX, "utf-8")
    (tmp_path / "s.txt").write_bytes("[d] Готовий опис.\n".encode("cp1251"))
    text = written(
        "# Розділ\n\nТекст [@b, с. 5] і [@d; @a], знову [@b], [@c] та [@schmidt].", note__sources=["s.bib", "s.txt"]
    )
    assert "Текст [1, с. 5] і [2; 3], знову [1], [4] та [5]." in text
    for expected in (
        "1. Перший А. Б., Другий В. Холод : підручник. 2-ге вид. Київ : Видавець, 2020. 300 с.",
        "2. Готовий опис.",
        "3. Müller H.-P., van der Berg J. On CO2 & heat. Cold. 2001. Vol. 3, No. 2. P. 10–20.",
        "4. Сторінка. URL: https://example.org/a_b (дата звернення: 01.05.2026).",
        "5. Schmidt T. E.",
    ):
        assert expected in text
    assert "Зайва" not in text


def test_text_stays_text(written):
    typed = 't<tк і Q>0 <b>x</b> <img src="a.png"> <!-- c --> $5 і $7 a@b.ua ⌀20 ∀'
    assert typed in written(typed)
    assert typed in [paragraph.text for paragraph in written(typed, suffix="docx").paragraphs]


def test_every_fault_names_its_file_and_line(written, tmp_path):
    (tmp_path / "not.png").write_text("text")
    faults = {
        "рядок\nдруге $x + \\foo$": (2, "unknown command \\foo"),
        "$$\na\n+ \\bar\n$$": (3, "an argument is missing"),
        "$$ a": (1, "not closed"),
        "![](https://example.org/a.png)": (1, "only from local files"),
        "![](//host/a.png)": (1, "only from local files"),
        "![](absent.png)": (1, "cannot be read"),
        "![](not.png)": (1, "is damaged"),
        "текст[^1]": (1, "unknown footnote"),
        "{{cycle.cop}}": (1, "needs a calculation"),
        "| а |\n|-|\n| 😀 |": (3, "U+1F600"),
    }
    with pytest.raises(drawgen.InputError) as error:
        written("\n\n".join(faults), head="")
    start = 0
    for (source, (line, named)), reported in zip(faults.items(), str(error.value).split("\n"), strict=True):
        assert reported.startswith(f"{tmp_path / 'a.md'}:{start + line}: ")
        assert named in reported
        start += source.count("\n") + 2
    assert not (tmp_path / "a.pdf").exists()


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("# А {#sec:main}\n\nДив. @sec:mian", r"a.md:9: unknown reference @sec:mian; did you mean @sec:main\?"),
        ("текст\nдалі [@nobody]", "a.md:8: unknown source @nobody"),
        ("$$a$$ {#eq:a}\n\n$$b$$ {#eq:a}", "a.md:9: the label .* is also used at .*a.md:7"),
    ],
)
def test_an_unknown_reference(written, text, named):
    with pytest.raises(drawgen.InputError, match=named):
        written(text)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1251"])
def test_any_encoding_gives_the_same_pages(written, tmp_path, encoding):
    text = "# Розділ\n\nҐанок, їжак і «лапки» – № 1.\n\n- пункт\n\n$$x_к^2$$\n"
    written(text)
    (tmp_path / "b.md").write_bytes((HEAD + text).replace("\n", "\r\n").encode(encoding))
    drawgen.write_note(tmp_path / "b.md", tmp_path / "b.pdf")
    assert (tmp_path / "b.pdf").read_bytes() == (tmp_path / "a.pdf").read_bytes()


def test_bare_markdown_is_framed_with_a_warning_and_no_coolprop(tmp_path):
    (tmp_path / "a.md").write_text("Лише текст.", "utf-8")
    code = "import drawgen, sys; print(drawgen.write_note(*sys.argv[1:])['warnings'], 'CoolProp' in sys.modules)"
    command = [sys.executable, "-c", code, tmp_path / "a.md", tmp_path / "a.pdf"]
    printed = subprocess.run(command, capture_output=True, text=True, cwd=ROOT).stdout
    assert printed.endswith("set them in the front matter'] False\n")
    assert len(pypdfium2.PdfDocument(tmp_path / "a.pdf")) == 1


def test_a_word_file_is_replaced_only_as_we_left_it(written, tmp_path):
    written("Один", suffix="docx")
    edited = written("Два", suffix="docx")
    edited.save(tmp_path / "a.docx")
    with pytest.raises(drawgen.InputError, match="--force"):
        written("Три", suffix="docx")


def test_a_profile_gives_its_own_title_page(written, tmp_path):
    profile = tmp_path / "own.toml"
    profile.write_text(
        'title_page = [{ text = "Тема: {topic}" }, '
        '{ text = "Місто {city}" }, { text = "Група {group}", blank = true }]',
        "utf-8",
    )
    written("Текст", profile="own.toml")
    assert pages_text(tmp_path / "a.pdf")[0] == "Тема: Записка Група ______________"
    profile.write_text('title_page = [{ text = "{topik}" }]', "utf-8")
    with pytest.raises(drawgen.InputError, match=r"title_page.1.text: expected one of .*\{topic\}"):
        written("Текст", profile="own.toml")


def test_seeded_soup_is_set_or_refused(written):
    formula = r"$ $$ { } ^ _ \frac \sqrt \left( \right) \sum \begin{cases} \end{cases} & \\ x 2 + = ( ) | ' \bar"
    prose = "слово **ж** *к* `к` [^a] [@schmidt] # - 1. > |-| : --- ``` {-} [а](б) де"
    pieces = [*formula.split(), *prose.split(), *["\n", "\n\n", "\n[^a]: "] * 4]
    done = 0
    for seed in range(150):
        chance = random.Random(seed)
        text = " ".join(chance.choices(pieces, k=chance.choice((3, 8, 25))))
        try:
            written(f"$${text}$$" if seed % 3 else text, suffix="docx" if seed % 2 else "pdf")
            done += 1
        except drawgen.InputError:
            continue
    assert done > 30


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("## Вступ\n\n## **1. Огляд**\n\n### 1.2.Частина\n\n## 4 Висновки", "ВСТУП | 1 ОГЛЯД | 1.1 Частина | ВИСНОВКИ"),
        ("# А\n\n## 1.5 МВт установка", "1.1 1.5 МВт установка"),
        ("# А\n\n**Таблиця 1.7. Назва**\n\n| а | б |\n|-|-|\n| $|x|$ | п’ять |", "Таблиця 1.1 – Назва | п’ять"),
        ("# А\n\n| а |\n|-|\n| б |\nТаблиця: Під нею", "Таблиця 1.1 – Під нею"),
        ("# А\n\n![](a b.png) {height=2cm}\n\nРис. 3.4. Схема", "Рисунок 1.1 – Схема"),
        (
            "# А\n\n\\[ x = 1 \\quad (2.2) \\] {#eq:a}\n\nДив. \\eqref{eq:a} і [див. @schmidt].",
            "= 1 (1.1) | Див. (1.1) і [див. 1].",
        ),
        ("# А\n\n\\begin{align} a \\nonumber \\label{a} \\\\ b \\label{b} \\end{align}\n\n@eq:a @eq:b", "(1.1) (1.1)"),
        ("Добуток 2*3*4 і \\[5\\].", "Добуток 2*3*4 і [5]."),
    ],
)
def test_what_people_really_type(written, tmp_path, typed, printed):
    Image.new("L", (20, 10)).save(tmp_path / "a b.png")
    text = written(typed)
    assert [part for part in printed.split(" | ") if part not in text] == []


def test_lettered_lines_are_a_list(written):
    paragraphs = [
        paragraph.text for paragraph in written("Перелік:\nа) перше;\nб) друге.", head="", suffix="docx").paragraphs
    ]
    assert paragraphs == ["Перелік:", "а) перше;", "б) друге."]


def test_a_row_with_too_many_cells_is_refused(written):
    with pytest.raises(drawgen.InputError, match=r"a.md:9: this row has more cells"):
        written("| а | б |\n|-|-|\n| 1 | 2 | 3 |")


def test_an_exported_library_fails_only_where_it_is_cited(written, tmp_path):
    library = (
        "@article{good, author={Перший, АБ}, title={CO$_2$ і N\\textsubscript{2}}, month=June, note={Publisher: X},\n"
        "  file={C:\\Users\\}}\n@book{untitled, year=1}\n@book{broken, title={А}, title={Б}}\n"
    )
    (tmp_path / "s.bib").write_text(library, "utf-8")
    assert "1. Перший А. Б. CO₂ і N₂. " in written("[@good]", note__sources="s.bib")
    with pytest.raises(drawgen.InputError, match=r"s.bib:3: this entry has no title\n.*s.bib:4: "):
        written("[@untitled; @broken]", note__sources="s.bib")
