"""Title blocks as other people's programs write them. The geometry is typed here, apart from the product's."""

from dataclasses import dataclass, field
from pathlib import Path

FONT = Path(__file__).parent.parent / "drawgen/fonts/LiberationSerif-Regular.ttf"
PAPERS = {"A4": (210, 297), "A3": (420, 297), "A2": (594, 420)}
HEIGHTS = {"1": 55, "2": 40, "2a": 15, "3": 55}
UKRAINIAN = {
    "change": "Зм.",
    "count": "Кільк.",
    "leaf": "Арк.",
    "document": "№ докум.",
    "signature": "Підп.",
    "date": "Дата",
    "litera": "Літ.",
    "stage": "Стадія",
    "mass": "Маса",
    "scale": "Масштаб",
    "sheet": "Аркуш",
    "sheets": "Аркушів",
    "developed": "Розроб.",
    "checked": "Перев.",
    "norm_control": "Н. контр.",
    "approved": "Затв.",
}
RUSSIAN = dict(
    zip(
        UKRAINIAN,
        [
            "Изм.",
            "Кол.уч.",
            "Лист",
            "N докум.",
            "Подп.",
            "Дата",
            "Лит.",
            "Стадия",
            "Масса",
            "Масштаб",
            "Лист",
            "Листов",
            "Разраб.",
            "Пров.",
            "Н.контр.",
            "Утв.",
        ],
        strict=True,
    )
)
_SIGNED = {
    "organisation": "ТОВ Холод",
    "developed_name": "Розробник",
    "developed_date": "10.05.26",
    "checked_name": "Керівник",
    "checked_date": "12.05.26",
}
FILLED = {
    "1": {
        "designation": "АБВГ.715131.004",
        "title": "Втулка напрямна",
        "material": "Ст3 ГОСТ 380-2005",
        "mass": "0,35",
        "scale": "1:2",
        "litera": "У",
        "sheets": "1",
        **_SIGNED,
    },
    "2": {"designation": "АБВГ.301111.001 ПЗ", "title": "Пояснювальна записка", "sheet": "1", "sheets": "2", **_SIGNED},
    "2a": {"designation": "АБВГ.301111.001 ПЗ", "sheet": "2"},
    "3": {
        "designation": "2026-17-АБ",
        "site_name": "Холодильник",
        "building_name": "Корпус 2",
        "title": "План поверху",
        "stage": "Р",
        "sheet": "1",
        "sheets": "1",
        **_SIGNED,
    },
}
_HEADS = [("sheet", 150, 15), ("sheets", 165, 20)]
# Each is x, y, width, height, and the field, or a caption after "=".
_RIGHT = {
    "1": [
        *[(65, 40, 120, 15, "designation"), (65, 15, 70, 25, "title"), (65, 0, 70, 15, "material")],
        *[(135, 35, 15, 5, "=litera"), (150, 35, 17, 5, "=mass"), (167, 35, 18, 5, "=scale")],
        *[(135, 20, 5, 15, ""), (140, 20, 5, 15, "litera"), (145, 20, 5, 15, ""), (150, 20, 17, 15, "mass")],
        *[(167, 20, 18, 15, "scale"), (135, 15, 20, 5, "+sheet"), (155, 15, 30, 5, "+sheets")],
    ],
    "2": [
        *[(65, 25, 120, 15, "designation"), (65, 0, 70, 25, "title"), (135, 20, 15, 5, "=litera")],
        *[(135, 15, 5, 5, ""), (140, 15, 5, 5, "litera"), (145, 15, 5, 5, "")],
        *[cell for name, x, width in _HEADS for cell in ((x, 20, width, 5, f"={name}"), (x, 15, width, 5, name))],
    ],
    "2a": [(65, 0, 110, 15, "designation"), (175, 8, 10, 7, "=leaf"), (175, 0, 10, 8, "sheet")],
    "3": [
        *[(65, 45, 120, 10, "designation"), (65, 30, 120, 15, "site_name"), (65, 15, 70, 15, "building_name")],
        *[(65, 0, 70, 15, "title"), (135, 25, 15, 5, "=stage"), (135, 15, 15, 10, "stage")],
        *[cell for name, x, width in _HEADS for cell in ((x, 25, width, 5, f"={name}"), (x, 15, width, 10, name))],
    ],
}


def cells(form):
    row = {"1": 30, "2": 25, "2a": 0, "3": 30}[form]
    edges = (0, 10, 20, 30, 40, 55, 65) if form == "3" else (0, 7, 17, 40, 55, 65)
    heads = ["change", *(["count"] if form == "3" else []), "leaf", "document", "signature", "date"]
    for y in range(row, HEIGHTS[form], 5):
        for left, right, head in zip(edges, edges[1:], heads, strict=False):
            yield left, y, right - left, 5, f"={head}" if y == row else ""
    split = 20 if form == "3" else 17
    roles = {row - 5: "developed", row - 10: "checked", 5: "norm_control", 0: "approved"}
    for y in range(0, row, 5):
        role = roles.get(y, "")
        yield from ((0, y, split, 5, role and f"={role}"), (split, y, 40 - split, 5, role and f"{role}_name"))
        yield from ((40, y, 15, 5, ""), (55, y, 10, 5, role and f"{role}_date"))
    yield from _RIGHT[form]
    if form != "2a":
        yield 135, 0, 50, 15, "organisation"


@dataclass
class Sheet:
    """Millimetres from the paper's corner. A text is its string, its middle, its height, its field and its turn."""

    size: tuple[float, float]
    lines: list = field(default_factory=list)
    texts: list = field(default_factory=list)

    def box(self, x, y, width, height):
        corners = [(x, y), (x + width, y), (x + width, y + height), (x, y + height)]
        self.lines += [(*a, *b) for a, b in zip(corners, corners[1:] + corners[:1], strict=True)]


def sheet(form="1", paper=None, captions=UKRAINIAN, margins=(20, 5), stretch=1.0, turned=None, **changes):
    size = PAPERS.get(paper or ("A3" if form in ("1", "3") else "A4"), paper)
    drawn, values = Sheet(size), FILLED[form] | changes
    binding, margin = margins
    drawn.box(binding, margin, size[0] - binding - margin, size[1] - 2 * margin)
    for x, y, width, height, name in cells(form):
        left, width = size[0] - margin - (185 - x) * stretch, width * stretch
        drawn.box(left, margin + y, width, height)
        middle, key = margin + y + height / 2, name.lstrip("=+")
        if name.startswith(("=", "+")):
            drawn.texts.append((captions[key], left + width * (0.5 if name[0] == "=" else 0.33), middle, 2, "", 0))
        if not name.startswith("=") and values.get(key):
            type_size = 1.5 if key.endswith("date") else 1.9 if height < 10 else 3.2
            drawn.texts.append(
                (values[key], left + width * (0.82 if name[0] == "+" else 0.5), middle, type_size, key, 0)
            )
    if form == "1" and turned is not False:
        drawn.box(binding, size[1] - margin - 14, 70, 14)
        drawn.texts.append((turned or values["designation"], binding + 35, size[1] - margin - 7, 3.2, "turned", 180))
    return drawn


def specification(rows, **changes):
    """`rows` are each a format, a designation and a name."""
    drawn = sheet("2", **{"designation": "АБВГ.715131.000", "title": "Вузол", "sheet": "", "sheets": "1", **changes})
    edges = (20, 26, 32, 40, 110, 173, 183, 205)
    drawn.lines += [(x, 45, x, 292) for x in edges[1:-1]] + [(20, y, 205, y) for y in range(277, 45, -8)]
    drawn.texts += [("Позначення", 75, 284, 3, "", 0), ("Найменування", 141, 284, 3, "", 0)]
    for index, row in enumerate(rows):
        drawn.texts += [
            (text, x, 273 - 8 * index, 2.2, "", 0) for text, x in zip(row, (23, 75, 141), strict=True) if text
        ]
    return drawn


def pdf(path, *sheets, turn=0, rotate=0, shrink=1.0, strips=False, recode=None, by_letter=False):
    """`turn` turns the contents on the page, and `rotate` is the page's own entry."""
    from reportlab.pdfbase import pdfmetrics
    from reportlab.pdfbase.ttfonts import TTFont
    from reportlab.pdfgen.canvas import Canvas

    pdfmetrics.registerFont(TTFont("foreign", str(FONT)))
    canvas, unit = Canvas(str(path)), 72 / 25.4 * shrink
    for drawn in sheets:
        width, height = (side * unit for side in drawn.size)
        canvas.setPageSize((height, width) if turn % 180 else (width, height))
        canvas.translate(*{0: (0, 0), 90: (height, 0), 180: (width, height), 270: (0, width)}[turn])
        canvas.rotate(turn)
        canvas.scale(unit, unit)
        canvas.setLineWidth(0.3)
        for x0, y0, x1, y1 in drawn.lines:
            if strips:  # as Word and browsers draw borders
                canvas.rect(min(x0, x1) - 0.15, min(y0, y1) - 0.15, abs(x1 - x0) + 0.3, abs(y1 - y0) + 0.3, 0, 1)
            else:
                canvas.line(x0, y0, x1, y1)
        for text, x, y, size, _, angle in reversed(drawn.texts):
            canvas.saveState()
            canvas.translate(x, y)
            canvas.rotate(angle)
            canvas.setFont("foreign", size / 0.66)
            text = recode(text) if recode else text
            start = -canvas.stringWidth(text) / 2
            for index, piece in enumerate(text) if by_letter else [(0, text)]:
                canvas.drawString(start + canvas.stringWidth(text[:index]), -size / 2, piece)
            canvas.restoreState()
        canvas.showPage()
    canvas.save()
    if rotate:
        from pypdf import PdfWriter

        writer = PdfWriter(clone_from=path)
        for page in writer.pages:
            page.rotate(rotate)
        writer.write(path)
    return path


def draw(layout, drawn, *, scale=1.0, at=(0, 0), mtext=False, left=False, skip=lambda name: False):
    """On an ezdxf layout or block."""
    from ezdxf.enums import TextEntityAlignment

    def place(x, y):
        return at[0] + x * scale, at[1] + y * scale

    for line in drawn.lines:
        layout.add_line(place(*line[:2]), place(*line[2:]))
    for text, x, y, size, name, angle in drawn.texts:
        if skip(name):
            continue
        if mtext:
            entity = layout.add_mtext(
                "{\\fISOCPEUR|b0|i1;" + text.replace(" ", "\\~") + "}", {"char_height": size * scale}
            )
            entity.set_location(place(x, y), angle, 5)
        elif left and not angle:
            layout.add_text(text, height=size * scale).set_placement(place(x - 0.33 * size * len(text), y - size / 2))
        else:
            entity = layout.add_text(text, height=size * scale, rotation=angle)
            entity.set_placement(place(x, y), align=TextEntityAlignment.MIDDLE_CENTER)


def dxf(path, *sheets, version="R2010", **options):
    """Loose lines and text in model space, the sheets side by side."""
    import ezdxf

    drawing = ezdxf.new(version)
    for index, drawn in enumerate(sheets):
        draw(drawing.modelspace(), drawn, **{"at": (700 * index, 0), **options})
    drawing.saveas(path)
    return path


def with_attributes(drawing, layout, drawn, name="STAMP", **insert):
    from ezdxf.enums import TextEntityAlignment

    if name not in drawing.blocks:
        block = drawing.blocks.new(name)
        draw(block, drawn, skip=bool)
        for _, x, y, size, tag, angle in drawn.texts:
            if tag:
                definition = block.add_attdef(tag.upper(), text="default", height=size, rotation=angle)
                definition.set_placement((x, y), align=TextEntityAlignment.MIDDLE_CENTER)
    reference = layout.add_blockref(name, insert.pop("at", (0, 0)), dxfattribs=insert)
    return reference.add_auto_attribs({tag.upper(): text for text, *_, tag, _ in drawn.texts if tag})


def read(path, **options):
    """The audit of one file: its blocks with all their fields, and its findings."""
    import drawgen

    (file,) = drawgen.audit(path, **options)["files"]
    for block in file["blocks"]:
        block["all"] = {name: text for name, text in (block["fields"] | block["other_fields"]).items() if text}
    return file


def rules(*files):
    return {finding["rule"] for file in files for finding in file["findings"]}


def assert_reads(path, *forms, findings=()):
    file = read(path)
    assert [block["form"] for block in file["blocks"]] == list(forms)
    for block, form in zip(file["blocks"], forms, strict=True):
        values = {name: text for name, text in block["all"].items() if not name.endswith(("_role", "_turned"))}
        assert values == FILLED[form]
    assert rules(file) == set(findings)
    return file
