"""Setting the note: lines, formulas, tables, footnotes and pages."""

from itertools import pairwise

import pytest

from calc.notation import Name, Numeral, Sign, row
from drawgen.graphics.shapes import Panel, Pen, rectangle
from drawgen.note.model import Contents, Figure, Footnote, Heading, Note, Paragraph, Table
from drawgen.note.numbering import numbered
from drawgen.note.setting.boxes import Glyphs
from drawgen.note.setting.breaking import broken
from drawgen.note.setting.formulas import set_math
from drawgen.note.setting.pages import set_pages
from drawgen.note.setting.paragraphs import set_lines

PROSE = "Холодильна машина відводить теплоту від середовища. "


def words(box):
    return [mark.text for _, _, mark in box.marks(0, 0) if isinstance(mark, Glyphs)]


def chapter(title="Розділ"):
    return Heading((title,), 1)


def pages_of(*blocks, **options):
    pages = set_pages(Note((), tuple(numbered(blocks)), **options))
    for page in pages:
        floor = 5 + {"2": 40, "2a": 15}[page.form]
        marks = [mark for left, level, box in page.boxes for mark in box.marks(left, level)]
        assert all(24 < x < 201 and floor + 5 < y < 290 for x, y, mark in marks if isinstance(mark, Glyphs))
    return pages


def texts(*blocks):
    return [" ".join(word for _, _, box in page.boxes for word in words(box)) for page in pages_of(*blocks)]


def table(head, rows):
    return Table(("Назва",), tuple((cell,) for cell in head), tuple(tuple((cell,) for cell in cells) for cells in rows))


@pytest.mark.parametrize(("sign", "repeated"), [("+", "+"), ("*", "×"), ("≤", "≤")])
def test_a_long_formula_breaks_at_an_operator_and_repeats_it(sign, repeated):
    terms = [item for _ in range(30) for item in (Sign(sign), Numeral("1234.5"))][1:]
    rows, size = broken(row(Name("x"), Sign("="), *terms), 150)
    lines = [set_math(line, size) for line in rows]
    assert len(lines) > 2
    assert all(line.width <= 150 for line in lines)
    assert {(words(before)[-1], words(after)[0]) for before, after in pairwise(lines)} == {(repeated, repeated)}


def test_words_with_ukrainian_letters_are_hyphenated():
    first, second, *_ = (line.box for line in set_lines(("Для повітроохолоджувачів з’єднання",), 45))
    head = words(first)[-1].split()[-1]
    assert head.endswith("-")
    assert head[:-1] + words(second)[0].split()[0] == "повітроохолоджувачів"
    assert first.width == pytest.approx(45)


def test_a_long_table_repeats_its_head():
    first, middle, last = texts(chapter(), table(("Головка", "Число"), [("рядок", str(n)) for n in range(70)]))
    assert middle.startswith("Продовження таблиці 1.1 Головка")
    assert last.startswith("Кінець таблиці 1.1 Головка")
    assert (first + middle + last).count("рядок") == 70


def test_a_row_taller_than_a_page_runs_on():
    pages = texts(chapter(), table(("Головка", "Опис"), [("один", PROSE * 200), ("два", "кінець")]))
    assert len(pages) > 2
    assert all("таблиці 1.1 Головка Опис" in page for page in pages[1:])
    assert " ".join(pages).count("машина") == 200


def test_a_wide_table_is_cut_into_parts_that_repeat_its_first_column():
    (page,) = texts(chapter(), table(["Боковик", *(f"Графа{n}" for n in range(24))], [["Рядок", *["1234,567"] * 24]]))
    assert page.count("Боковик") == page.count("Рядок") == 3
    assert [f"Графа{n} " in page for n in range(24)] == [True] * 24
    assert "Кінець таблиці 1.1" in page


def test_no_heading_is_left_at_the_foot_of_a_page():
    for lines in range(18, 32):
        pages = texts(chapter(), *[Paragraph(("рядок",))] * lines, Heading(("Підрозділ",), 2), Paragraph((PROSE * 9,)))
        assert "Холодильна" in next(page for page in pages if "Підрозділ" in page)


def test_a_footnote_stands_on_the_page_of_its_mark_and_a_long_one_runs_on():
    for lines in range(20, 30):
        marked = Paragraph(("позначка", Footnote(("виноска",), 1)))
        pages = texts(chapter(), *[Paragraph(("рядок",))] * lines, marked)
        assert [("позначка" in page) for page in pages] == [("виноска" in page) for page in pages]
    pages = texts(chapter(), Paragraph(("позначка", Footnote((PROSE * 150,), 1))), Paragraph((PROSE * 20,)))
    assert " ".join(pages).count("теплоту") + " ".join(pages).count("тепло-") >= 165
    assert len(pages) > 2


def test_contents_longer_than_a_page_keep_true_numbers():
    pages = texts(Heading(("Зміст",), 1, "front"), Contents(), *(chapter(f"Розділ{n}") for n in range(30)))
    assert pages[2].startswith("1 РОЗДІЛ0")
    assert pages[0].replace(".", "").split()[1:4] == ["1", "Розділ0", "3"]


def test_text_runs_on_ahead_of_a_figure_that_does_not_fit():
    tall = Panel.of([rectangle(Pen.THIN, 0, 0, 100, 140)])
    first, second = texts(chapter(), Figure(("Перший",), tall), Figure(("Другий",), tall), Paragraph(("Далі текст.",)))
    assert first.endswith("Далі текст.")
    assert second == "Рисунок 1.2\u00a0– Другий"


def test_each_chapter_may_open_on_form_2():
    blocks = chapter("Один"), Paragraph((PROSE * 60,)), chapter("Два")
    assert [page.form for page in pages_of(*blocks)] == ["2", "2a", "2a"]
    assert [page.form for page in pages_of(*blocks, chapter_blocks=True)] == ["2", "2a", "2"]
