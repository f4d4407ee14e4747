"""A frame with its filled title block, as lines and lettering that any writer can draw."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from title_blocks.fitting import LINE_PITCH, Measure, fit
from title_blocks.forms import FORMS, MARGIN_CELLS, TURNED_BOX, Cell, Paper, Segment

_HEIGHTS = {
    "designation": (7, 5, 3.5),
    "title": (7, 5, 3.5, 2.5),
    "material": (3.5, 2.5),
    "organisation": (5, 3.5, 2.5),
    "site_name": (5, 3.5, 2.5),
    "building_name": (5, 3.5, 2.5),
    "mass": (5, 3.5),
    "scale": (5, 3.5),
}
_DOCUMENT_NAME_STRIP = 6.0  # at the foot of the title's cell
# Form 3 captions only two of its rows; the other signers take the free ones.
_BUILDING_ROWS = {"checked": "extra_1", "tech_control": "extra_2", "extra": "extra_3", "approved": "extra_4"}


@dataclass(frozen=True)
class TitleBlock:
    """`values` go by cell name, and may replace a caption. "document_name" stands small under the title."""

    form: str
    values: Mapping[str, str]


@dataclass(frozen=True)
class Lettering:
    """One line of text. (x, y) is the middle of its capitals' height, at its centre or its left end."""

    text: str
    x: float
    y: float
    height: float
    narrowing: float = 1.0
    centred: bool = True
    rotation: float = 0.0
    field: str = ""  # the cell that it fills; empty for a caption


@dataclass(frozen=True)
class Framing:
    thick: tuple[Segment, ...]
    thin: tuple[Segment, ...]
    lettering: tuple[Lettering, ...]


def framing(block: TitleBlock, paper: Paper, measure: Measure, *, margin_graphs: bool = True) -> Framing:
    form = FORMS[block.form]
    left, bottom = paper.block_origin
    thick = [*_box(*paper.frame), *(_moved(line, left, bottom) for line in form.thick)]
    thin = [_moved(line, left, bottom) for line in form.thin]
    values = _in_building_rows(block.values) if block.form == "3" else block.values
    lettering = [
        line
        for cell in form.cells.values()
        for line in filled(replace(cell, x=cell.x + left, y=cell.y + bottom), values, measure)
    ]
    if margin_graphs:
        lettering += [
            Lettering("Копіював", left + 90, 2.6, 2.5),
            Lettering(f"Формат {paper.name}", left + 160, 2.6, 2.5),
        ]
        for cell in MARGIN_CELLS if block.form == "1" else MARGIN_CELLS[:3] if block.form == "3" else MARGIN_CELLS[:5]:
            x, y = paper.frame[0] + cell.x, bottom + cell.y
            thick += [*_box(x, y, x + cell.width, y + cell.height), (x + 5, y, x + 5, y + cell.height)]
            fitted = fit(cell.caption, cell.name, cell.height - 1.5, 3, (2.5,), measure)
            lettering.append(Lettering(cell.caption, x + 2.3, y + cell.height / 2, 2.5, fitted.narrowing, rotation=90))
    if block.form == "1":
        box = _turned_box(paper)
        thick += _box(*box)
        lettering += turned(values.get("designation", ""), box, 90 if _stands(paper) else 180, measure)
    return Framing(tuple(dict.fromkeys(thick)), tuple(thin), tuple(lettering))


def reserved(form: str, paper: Paper) -> list[Segment]:
    """The boxes inside the frame that a drawing must keep out of."""
    left, bottom = paper.block_origin
    block = (left, bottom, paper.frame[2], bottom + FORMS[form].height)
    return [block, _turned_box(paper)] if form == "1" else [block]


def _in_building_rows(values: Mapping[str, str]) -> dict[str, str]:
    moved = dict(values)
    for role, row in _BUILDING_ROWS.items():
        if values.get(f"{role}_name"):
            moved[f"{row}_role"] = values.get(f"{role}_role") or FORMS["1"].cells[f"{role}_role"].caption
            moved |= {f"{row}_{part}": values.get(f"{role}_{part}", "") for part in ("name", "date")}
    return moved


def _stands(paper: Paper) -> bool:
    """On an upright sheet larger than A4, graph 26 runs down the right side."""
    return paper.height > paper.width > 220


def _turned_box(paper: Paper) -> Segment:
    left, _, right, top = paper.frame
    long, short = TURNED_BOX
    return (right - short, top - long, right, top) if _stands(paper) else (left, top - short, left + long, top)


def turned(designation: str, box: Segment, rotation: float, measure: Measure) -> list[Lettering]:
    fitted = fit(designation, "designation", TURNED_BOX[0] - 3, 5, (5, 3.5), measure)
    x, y = (box[0] + box[2]) / 2, (box[1] + box[3]) / 2
    line = Lettering(designation, x, y, fitted.height, fitted.narrowing, rotation=rotation, field="designation_turned")
    return [line] if designation else []


def filled(cell: Cell, values: Mapping[str, str], measure: Measure) -> Iterator[Lettering]:
    value = values.get(cell.name, "")
    if cell.kind == "label" or cell.name.endswith("_role"):
        yield from (replace(line, field="") for line in _set(value or cell.caption, cell, measure))
    elif cell.kind == "label_and_value":
        caption = replace(cell, width=cell.width * 0.64)
        yield from (replace(line, field="") for line in _set(cell.caption, caption, measure))
        yield from _set(value, replace(cell, x=cell.x + caption.width, width=cell.width - caption.width), measure)
    elif cell.name == "title" and (name := values.get("document_name")):
        strip = _DOCUMENT_NAME_STRIP
        yield from _set(value, replace(cell, y=cell.y + strip - 1, height=cell.height - strip + 1), measure)
        yield from _set(name, replace(cell, name="document_name", y=cell.y + 0.5, height=strip), measure)
    else:
        yield from _set(value, cell, measure)


def _set(text: str, cell: Cell, measure: Measure) -> Iterator[Lettering]:
    if not text:
        return
    small = cell.height <= 5 or cell.kind == "label"
    heights = _HEIGHTS.get(cell.name, (2.5,) if small else (3.5, 2.5))
    side, above = (0.6, 0.5) if small else (1.5, 1.0) if cell.height < 10 else (1.2, 1.8)
    room = (
        min(cell.height - 2 * above, heights[0])
        if cell.name in ("designation", "document_name")
        else cell.height - 2 * above
    )
    fitted = fit(text, cell.name, cell.width - 2 * side, room, heights, measure)
    centred = not (small and cell.name.endswith(("_role", "_name")))
    x = cell.x + (cell.width / 2 if centred else side)
    pitch = LINE_PITCH * fitted.height
    top = cell.y + cell.height / 2 + pitch * (len(fitted.lines) - 1) / 2
    for index, line in enumerate(fitted.lines):
        yield Lettering(line, x, top - index * pitch, fitted.height, fitted.narrowing, centred, field=cell.name)


def _box(left: float, bottom: float, right: float, top: float) -> list[Segment]:
    return [
        (left, bottom, right, bottom),
        (right, bottom, right, top),
        (left, top, right, top),
        (left, bottom, left, top),
    ]


def _moved(line: Segment, x: float, y: float) -> Segment:
    return line[0] + x, line[1] + y, line[2] + x, line[3] + y
