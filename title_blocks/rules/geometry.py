"""Rules for the format, the frame, the block's own sizes, and text that does not keep to its cell."""

from collections.abc import Iterator

from title_blocks.blocks import Block, Shape
from title_blocks.findings import Finding, cell_name, in_cell, quoted
from title_blocks.forms import BINDING_MARGIN, BLOCK_WIDTH, FORMS, MARGIN, format_of, format_of_frame
from title_blocks.profiles import Profile
from title_blocks.wording import Wording

# Millimetres. Printers and word processors move lines by less than these.
_FORMAT, _MARGIN, _SIZE, _OVERFLOW = 2.0, 2.0, 1.5, 0.6
_MAIN_CELLS = ("designation", "title", "material", "mass", "scale", "organisation")
_PAPER, _FRAME, _BLOCK = (
    Wording("Format", "Формат"),
    Wording("Frame", "Рамка"),
    Wording("Title block", "Основний напис"),
)


def _mm(*sizes: float, between: str = "×") -> Wording:
    text = between.join(f"{round(size, 1) + 0:g}" for size in sizes)
    return Wording(f"{text} mm", f"{text.replace('.', ',')} мм")


def format_name(shape: Shape) -> str:
    """Of the sheet that the block belongs to, which may be one of several on the page."""
    if shape.frame and (
        name := format_of_frame(shape.frame[2] - shape.frame[0], shape.frame[3] - shape.frame[1], _MARGIN)
    ):
        return name
    paper = shape.paper
    return format_of(paper[2] - paper[0], paper[3] - paper[1], _FORMAT) if paper else ""


def check(block: Block, profile: Profile) -> Iterator[Finding]:
    yield from _format(block.shape)
    if block.shape.ruled:
        yield from _frame(block.shape)
    yield from _block(block)
    for cell in block.overprinted:
        yield in_cell(
            "text-overflow", block, cell, "one text, not two over each other", "один текст, а не два один поверх одного"
        )
    for cell, past in block.overflows.items():
        if past > _OVERFLOW and not cell.endswith(("_signature", "_role")):
            text, size = quoted(block[cell]), _mm(past)
            found = Wording(f"{text.en} passing its cell by {size.en}", f"{text.uk} виходить за графу на {size.uk}")
            yield Finding("text-overflow", cell_name(cell), found, Wording("it inside", "текст у межах графи"), cell)


def _format(shape: Shape) -> Iterator[Finding]:
    if abs(shape.printed_at - 1) > 0.01:
        name, share = format_name(shape), round(100 * shape.printed_at)
        found = Wording(f"{name} printed at {share} %", f"{name}, надрукований у розмірі {share} %")
        yield Finding("sheet-format", _PAPER, found, Wording("its true size", "справжній розмір"))
    elif shape.paper:
        width, height = shape.paper[2] - shape.paper[0], shape.paper[3] - shape.paper[1]
        if not (name := format_of(width, height, _FORMAT)):
            yield Finding(
                "sheet-format",
                _PAPER,
                _mm(width, height),
                Wording("A4 to A0, or an elongated format", "формат від A4 до A0 або подовжений"),
            )
        elif name == "A4" and width > height:
            yield _lying()
    elif shape.frame and format_name(shape) == "A4" and shape.frame[2] - shape.frame[0] > 200:
        yield _lying()


def _lying() -> Finding:
    found = Wording("A4 with the block on its long side", "A4 з основним написом уздовж довгого боку")
    return Finding("sheet-format", _PAPER, found, Wording("it on the short side", "напис уздовж короткого боку"))


def _frame(shape: Shape) -> Iterator[Finding]:
    frame, paper = shape.frame, shape.paper
    if not shape.placed_exactly:
        return
    if frame is None:
        yield Finding(
            "frame-geometry",
            _FRAME,
            Wording("none that is closed", "не замкнена або відсутня"),
            Wording("one round the sheet", "замкнена навколо аркуша"),
        )
        return
    width, height = frame[2] - frame[0], frame[3] - frame[1]
    alone = (
        paper
        and abs(shape.printed_at - 1) <= 0.01
        and width * height > 0.7 * (paper[2] - paper[0]) * (paper[3] - paper[1])
    )
    if paper and alone:
        margins = frame[0] - paper[0], paper[3] - frame[3], paper[2] - frame[2], frame[1] - paper[1]
        wanted = BINDING_MARGIN, MARGIN, MARGIN, MARGIN
        if any(abs(margin - usual) > _MARGIN for margin, usual in zip(margins, wanted, strict=True)):
            subject = Wording("Frame's margins, left, top, right and bottom", "Поля рамки: ліве, верхнє, праве, нижнє")
            yield Finding(
                "frame-geometry", subject, _mm(*map(round, margins), between="; "), _mm(*wanted, between="; ")
            )
    elif not format_of_frame(width, height, _MARGIN):
        expected = Wording(
            "that of a standard format, such as 185×287 mm for A4",
            "рамка стандартного формату, як-от 185×287 мм для A4",
        )
        yield Finding("frame-geometry", _FRAME, _mm(width, height), expected)


def _block(block: Block) -> Iterator[Finding]:
    shape, form = block.shape, FORMS[block.form]
    if not shape.ruled or (shape.missing_walls and shape.placed_exactly):
        found = Wording("some of its lines missing or misplaced", "деяких ліній немає або вони не на місці")
        yield Finding(
            "block-geometry", _BLOCK, found, Wording(f"those of form {block.form}", f"лінії форми {block.form}")
        )
        return

    def differs(size: tuple[float, float], usual: tuple[float, float]) -> bool:
        return abs(size[0] - usual[0]) > _SIZE or (shape.placed_exactly and abs(size[1] - usual[1]) > _SIZE)

    def sizes(size: tuple[float, float], usual: tuple[float, float]) -> tuple[Wording, Wording]:
        count = 2 if shape.placed_exactly else 1
        return _mm(*size[:count]), _mm(*usual[:count])

    if differs(size := (shape.width, shape.height), usual := (BLOCK_WIDTH, form.height)):
        yield Finding("block-geometry", _BLOCK, *sizes(size, usual))
        return
    for name in _MAIN_CELLS:
        if box := shape.cells.get(name):
            cell = form.cells[name]
            if differs(size := (box[2] - box[0], box[3] - box[1]), usual := (cell.width, cell.height)):
                yield Finding("block-geometry", cell_name(name), *sizes(size, usual), name)
    if shape.frame and shape.placed_exactly and (gap := max(-shape.frame[1], shape.frame[2] - shape.width)) > _SIZE:
        found = Wording(f"it {_mm(gap).en} from the frame's corner", f"на {_mm(gap).uk} від кута рамки")
        yield Finding("block-geometry", _BLOCK, found, Wording("it in the corner", "у самому куті"))
