"""Rules for what the cells of one block say."""

import datetime
import re
from collections import Counter
from collections.abc import Iterator

from title_blocks.blocks import Block
from title_blocks.captions import cyrillic
from title_blocks.findings import Finding, cell_name, in_cell
from title_blocks.forms import SCALES, scale_name
from title_blocks.profiles import Profile
from title_blocks.rules import codes
from title_blocks.rules.designations import as_meant
from title_blocks.wording import Wording

_DASHES = ("-", "–", "—")
_SCALE = re.compile(r"(\d{1,6}(?:[.,]\d{1,3})?):(\d{1,6}(?:[.,]\d{1,3})?)")
_SCALE_NAMES = {scale_name(scale) for scale in SCALES}
_SITE_SCALES = {f"1:{reduction}" for reduction in (2000, 5000, 10000, 20000, 25000, 50000)}
_MASS = re.compile(r"(\d+(?: \d{3})*(?:[.,]\d+)?) ?(кг|kg|г|мг|т)?\.?")
_REFERENCE = re.compile(r"(див|см)\b", re.IGNORECASE)  # "Див. табл."
_LITERA = re.compile("(?:[ПЕЭТАБІИУНДК]|О[12]?){1,3}")
_DATE = re.compile(r"(\d{1,2})[./-](\d{1,2})(?:[./-](\d{2}|\d{4}))?\.?")


def check(block: Block, profile: Profile) -> Iterator[Finding]:
    code = codes.split(as_meant(block))[1]
    title = block["title"].lower()
    scaled = block.form == "1" and codes.is_scaled(code) and not re.search(r"\bсхема\b", title)
    part = scaled and not code and not codes.named_in(title)
    yield from _required(block, profile, scaled=scaled)
    yield from _scale(block, scaled=scaled)
    yield from _mass(block, required=part or (scaled and codes.is_assembly(code)))
    yield from _material(block, part=part, other=codes.is_known(code))
    yield from _litera(block, profile)
    yield from _dates(block)


def _required(block: Block, profile: Profile, *, scaled: bool) -> Iterator[Finding]:
    cells = (
        ["designation", "sheet"] if block.form == "2a" else ["designation", "title", "organisation", "developed_name"]
    )
    if block.form == "2" or (block.form == "1" and block.number < 2):
        cells.append("sheets")
    if scaled:
        cells.append("scale")
    if block.form != "2a":
        cells += [cell for cell in profile.required if cell in block.shape.cells or cell.endswith(("_name", "_date"))]
    for cell in dict.fromkeys(cells):
        if cell in block.drawn and cell != "organisation":  # which is often a logo
            drawn = Wording(
                "drawn as lines or as a picture, so not checked",
                "накреслено лініями чи вставлено рисунком, тому не перевірено",
            )
            yield Finding("unreadable", cell_name(cell), drawn, field=cell)
        elif not (block[cell] or cell in block.drawn):
            yield in_cell("missing-field", block, cell, "the cell filled", "заповнена графа")


def _ratio(text: str) -> float:
    found = _SCALE.fullmatch(text.replace(" ", ""))
    drawn, true = (float(part.replace(",", ".")) for part in found.groups()) if found else (0.0, 0.0)
    return drawn / true if true else 0.0


def _scale(block: Block, *, scaled: bool) -> Iterator[Finding]:
    text = block["scale"]
    if not text or (text in _DASHES and not scaled):
        return
    if text.replace(" ", "").replace(".", ",") not in _SCALE_NAMES | _SITE_SCALES:
        yield in_cell(
            "bad-scale",
            block,
            "scale",
            "one of the standard series, such as 1:2, 1:2,5, 1:4, 1:5 or 1:10",
            "масштаб зі стандартного ряду, як-от 1:2, 1:2,5, 1:4, 1:5 чи 1:10",
        )
    if stated := _ratio(text):
        yield from _against_dimensions(block, stated)


def _against_dimensions(block: Block, stated: float) -> Iterator[Finding]:
    """Views with a scale of their own are left out, and a broken view's dimensions agree with no other's."""
    labelled = [scale for scale in map(_ratio, block.view_scales) if scale]
    counts: Counter[float] = Counter()
    for length, figure in block.dimensions:
        if 1e-9 < (ratio := length / figure) < 1e9:
            known = (scale for scale in (stated, *labelled, *SCALES) if abs(ratio / scale - 1) < 0.02)
            counts[next(known, float(f"{ratio:.2g}"))] += 1
    others = [(count, scale) for scale, count in counts.items() if scale != stated and scale not in labelled]
    count, scale = max(others, default=(0, 1.0))
    if count > counts[stated] and (count > 1 or (scale in SCALES and len(counts) == 1)):
        name, total = scale_name(scale if scale in SCALES else 1 / float(f"{1 / scale:.2g}")), len(block.dimensions)
        yield in_cell(
            "scale-mismatch",
            block,
            "scale",
            f"{name}, to which {count} of the {total} dimensions are drawn",
            f"{name}: так накреслено {count} із {total} розмірів",
        )


def _mass(block: Block, *, required: bool) -> Iterator[Finding]:
    text = block["mass"]
    if (not text and (not required or "mass" in block.drawn)) or text in _DASHES or _REFERENCE.match(text):
        return
    found = _MASS.fullmatch(text)
    if not found or not re.search("[1-9]", found[1]):
        yield in_cell("bad-mass", block, "mass", "a number of kilograms above zero", "додатне число кілограмів")
    elif "." in found[1] or found[2] in ("кг", "kg"):
        meant = found[1].replace(".", ",") + (f" {found[2]}" if found[2] in ("г", "мг", "т") else "")
        yield in_cell(
            "bad-mass",
            block,
            "mass",
            f'"{meant}": a decimal comma, and no unit for kilograms',
            f"«{meant}»: десяткова кома, кілограми без одиниці",
        )


def _material(block: Block, *, part: bool, other: bool) -> Iterator[Finding]:
    text = block["material"]
    if part and not text and "material" not in block.drawn:
        yield in_cell("bad-material", block, "material", "the part's material", "матеріал деталі")
    elif other and text and text not in _DASHES:
        yield in_cell(
            "bad-material",
            block,
            "material",
            "an empty cell: only a part has a material",
            "порожня графа: матеріал має лише деталь",
        )


def _litera(block: Block, profile: Profile) -> Iterator[Finding]:
    if "litera" not in block.shape.cells:
        return
    litera, wanted = cyrillic(block["litera"]).upper(), profile.litera
    if wanted and litera != cyrillic(wanted).upper().replace(" ", ""):
        yield in_cell("bad-litera", block, "litera", f'"{wanted}", by the profile', f"«{wanted}», за профілем")
    elif litera and not wanted and not _LITERA.fullmatch(litera):
        known = "П, Е, Т, О, О1, О2, А, Б, І"
        yield in_cell(
            "bad-litera",
            block,
            "litera",
            f"{known}, or a student's У, Н, Д or К",
            f"{known} або навчальна У, Н, Д чи К",
        )


def _day(text: str) -> tuple[datetime.date, bool] | None:
    """The date, and whether it is whole. "06.26" is a month and a year, or a day and a month."""
    if not (found := _DATE.fullmatch(text.replace(" ", ""))):
        return None
    first, second, year = int(found[1]), int(found[2]), found[3]
    try:
        if year:
            century = 0 if len(year) == 4 else 1900 if int(year) >= 70 else 2000
            return datetime.date(century + int(year), second, first), True
        return datetime.date(2000, *((first, 1) if 0 < first <= 12 else (second, first))), False
    except ValueError:
        return None


def _dates(block: Block) -> Iterator[Finding]:
    developed = _day(block["developed_date"])
    for cell, text in block.cells.items():
        if not (text and cell.endswith("_date")):
            continue
        if (day := _day(text)) is None:
            yield in_cell("bad-date", block, cell, "a date such as 15.06.26", "дата на зразок 15.06.26")
        elif developed and developed[1] and day[1] and day[0] < developed[0]:
            start = block["developed_date"]
            yield in_cell(
                "bad-date",
                block,
                cell,
                f"no earlier than the developer's {start}",
                f"не раніше за дату розробника {start}",
            )
