"""The tables of a project file that every kind shares: the documents' own settings."""

import datetime

from calc.keys import Day, Line, Lines, LinesByName, Rows, Switch
from calc.sections import Section, optional_table


def _caption(role: str, uk: str) -> str | None:
    caption: str | None = Line(f'Caption in place of "{uk}"', f"Напис замість «{uk}»", example=role).field(None)
    return caption


class Captions(Section):
    developed: str | None = _caption("Виконав", "Розроб.")
    checked: str | None = _caption("Керівник", "Перев.")
    tech_control: str | None = _caption("Консульт.", "Т. контр.")
    extra: str | None = Line("Caption of the free row", "Напис вільного рядка", example="Реценз.").field(None)
    norm_control: str | None = _caption("Н. контр.", "Н. контр.")
    approved: str | None = _caption("Зав. каф.", "Затв.")


class Document(Section):
    designation: str = Line(
        "Designation, with no document code", "Позначення без коду документа", False, example="ДП ХМ41.001.000"
    ).field()
    title: str = Line("Name of the product", "Найменування виробу", False, example="Виріб").field()
    organisation: str = Line(
        "Organisation and group", "Організація і група", False, example="Університет, гр. ХМ-41"
    ).field()
    date: datetime.date | None = Day(
        "Date beside the signatures", "Дата біля підписів", example=datetime.date(2026, 6, 15)
    ).field(None)
    developed: str = Line("Who developed it", "Розробив", False, example="Студент").field()
    checked: str = Line("Who checked it", "Перевірив").field("")
    tech_control: str = Line("Technical control", "Технічний контроль").field("")
    extra: str = Line("The name in the free row", "Прізвище у вільному рядку").field("")
    norm_control: str = Line("Norm control", "Нормоконтроль").field("")
    approved: str = Line("Who approved it", "Затвердив").field("")
    litera: str | None = Line(
        "Litera, in place of the profile's", "Літера замість заданої профілем", example="У"
    ).field(None)
    profile: str = Line("eskd, textbook, or the path of a profile", "eskd, textbook або шлях до профілю", False).field(
        "eskd"
    )
    captions: Captions = optional_table()


class Drawings(Section):
    gather_parts: bool | None = Switch(
        "Gather part drawings on A1, in place of the profile's choice",
        "Зібрати креслення деталей на А1 незалежно від профілю",
        example=True,
    ).field(None)
    font: str = Line("The TrueType file that DXF sheets name", "Файл шрифту TrueType, названий у DXF", False).field(
        "isocpeur.ttf"
    )
    live_dimensions: bool = Switch(
        "Dimensions that CAD programs measure; false writes plain lines and text",
        "Розміри, які САПР вимірює сама; false пише звичайні лінії й текст",
    ).field(True)
    attributes: bool = Switch(
        "Title blocks with attributes; false writes plain text",
        "Основний напис з атрибутами; false пише звичайний текст",
    ).field(True)


def _text(en: str, uk: str, example: str) -> str | None:
    text: str | None = Line(en, uk, example=example).field(None)
    return text


def _texts(en: str, uk: str, *example: str) -> tuple[str, ...] | None:
    texts: tuple[str, ...] | None = Lines(en, uk, example=list(example)).field(None)
    return texts


class Thesis(Section):
    """What the title page, the assignment, the abstract and the first slide say."""

    university: str | None = _text("By default the organisation", "Заклад освіти; типово – організація", "Університет")
    faculty: str | None = _text("Faculty or institute", "Факультет або інститут", "Факультет")
    department: str | None = _text("Department", "Кафедра", "Кафедра холодильної техніки")
    degree: str | None = _text("Degree", "Освітній ступінь", "бакалавр")
    speciality: str | None = _text("Speciality", "Спеціальність", "142 «Енергетичне машинобудування»")
    specialisation: str | None = _text("Specialisation", "Спеціалізація", "«Холодильні машини і установки»")
    topic: str | None = _text("By default the product's name", "Тема; типово – найменування виробу", "Тема проєкту")
    student: str | None = _text("In full; by default who developed it", "Повне ім’я; типово – хто розробив", "Студент")
    group: str | None = _text("Year and group", "Курс і група", "4 курс, гр. ХМ-41")
    supervisor: str | None = _text(
        "With titles; by default who checked it", "Керівник зі званням; типово – хто перевірив", "Керівник"
    )
    reviewer: str | None = _text("Reviewer", "Рецензент", "Рецензент")
    head: str | None = _text(
        "Head of department; by default who approved it", "Завідувач кафедри; типово – хто затвердив", "Завідувач"
    )
    city: str | None = _text("City", "Місто", "Харків")
    keywords: tuple[str, ...] | None = _texts("Keywords of the abstract", "Ключові слова реферату", "конденсатор")
    order: str | None = _text("The order that set the topic", "Наказ про затвердження теми", "від 03.04.2026 № 1")
    issued: str | None = _text("When the assignment was given", "Дата видачі завдання", "04.04.2026")
    due: str | None = _text("When the work is due", "Строк подання роботи", "10.06.2026")
    data: str | None = _text(
        "The assignment's data; by default the project's own",
        "Вихідні дані в завданні; типово – з проєкту",
        "Місто, продукт",
    )
    consultants: tuple[tuple[str, ...], ...] | None = Rows(
        "Chapter and consultant", "Розділ і консультант", 2, example=[["Охорона праці", "Консультант"]]
    ).field(None)
    calendar: tuple[tuple[str, ...], ...] | None = Rows(
        "Stage, dates and remark; by default the chapters",
        "Етап, строк і примітка; типово – розділи",
        3,
        example=[["Вступ", "04.04.26 – 06.04.26"]],
    ).field(None)


class NoteSettings(Section):
    before: tuple[str, ...] | None = _texts(
        "Markdown files before the calculated chapters", "Файли Markdown перед розрахунковими розділами", "intro.md"
    )
    between: dict[str, tuple[str, ...]] | None = LinesByName(
        "Files after a calculated chapter, by its key",
        "Файли після розрахункового розділу, за його ключем",
        example={"cycle": ["compressor.md"]},
    ).field(None)
    after: tuple[str, ...] | None = _texts(
        "Files after them, with appendices", "Файли після них, разом із додатками", "safety.md"
    )
    sources: tuple[str, ...] | None = _texts(
        "Files of sources: BibTeX, or plain entries", "Файли джерел: BibTeX або готові описи", "sources.bib"
    )
    title_page: bool = Switch("A title page", "Титульний аркуш").field(True)
    assignment: bool | None = Switch(
        "The assignment sheet, in place of the profile's choice", "Аркуш завдання незалежно від профілю", example=True
    ).field(None)
    contents: bool = Switch("A table of contents", "Зміст").field(True)
    specifications: bool = Switch("The specifications as an appendix", "Специфікації в додатку").field(True)


SHARED_TABLES: dict[str, type[Section]] = {
    "document": Document,
    "drawings": Drawings,
    "thesis": Thesis,
    "note": NoteSettings,
}
