"""Rules for a whole set: its signers' names, and its specifications against its drawings."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence, Set
from difflib import SequenceMatcher

from title_blocks.blocks import Listed
from title_blocks.captions import bare, cyrillic
from title_blocks.findings import Finding, in_cell
from title_blocks.rules import codes
from title_blocks.rules.documents import Sheet, Verdict
from title_blocks.rules.geometry import format_name
from title_blocks.wording import Wording

_NOT_SIGNERS = ("site_name", "building_name")
_MOST_NAMES = 400  # the rest are compared with the most frequent only


def _name(text: str) -> tuple[str, str]:
    """The surname and the initials."""
    words = re.findall(r"[^\W\d_]+(?:['’ʼ-][^\W\d_]+)*", cyrillic(text))
    surname = max(words, key=len, default="")
    return bare(surname), "".join(word[0] for word in words if word != surname).upper()


def _slip(one: tuple[str, str], other: tuple[str, str], *, same_role: bool) -> bool:
    """One letter of a surname differs, or under the same surname and role one initial does."""
    (surname, initials), (other_surname, other_initials) = one, other
    agree = initials.startswith(other_initials) or other_initials.startswith(initials)
    if surname == other_surname:
        return same_role and not agree and any(a == b for a, b in zip(initials, other_initials, strict=False))
    if not agree or min(len(surname), len(other_surname)) < 4 or not (same_role or (initials and other_initials)):
        return False
    if surname + "а" == other_surname or other_surname + "а" == surname:  # a man's and a woman's
        return same_role and bool(initials)
    changes = [code for code in SequenceMatcher(None, surname, other_surname).get_opcodes() if code[0] != "equal"]
    swapped = (
        sorted(surname) == sorted(other_surname)
        and sum(a != b for a, b in zip(surname, other_surname, strict=True)) == 2
    )
    return swapped or (len(changes) == 1 and max(changes[0][2] - changes[0][1], changes[0][4] - changes[0][3]) == 1)


def surnames(sheets: Sequence[Sheet]) -> Iterator[Verdict]:
    uses: dict[tuple[str, str], list[tuple[Sheet, str]]] = {}
    for sheet in sheets:
        for cell, text in sheet.block.cells.items():
            if text and cell.endswith("_name") and cell not in _NOT_SIGNERS:
                uses.setdefault(_name(text[:60]), []).append((sheet, cell))
    by_frequency = [name for name, _ in Counter({name: len(places) for name, places in uses.items()}).most_common()]
    roles = {name: {cell for _, cell in places} for name, places in uses.items()}
    for rank, name in enumerate(by_frequency):
        commoner = by_frequency[: min(rank, _MOST_NAMES)]
        if usual := next((n for n in commoner if _slip(name, n, same_role=bool(roles[name] & roles[n]))), None):
            model, own_cell = uses[usual][0]
            spelt, file = model.block[own_cell], model.report.path.name
            for sheet, cell in uses[name]:
                yield (
                    sheet,
                    in_cell(
                        "surname-spelling", sheet.block, cell, f'"{spelt}", as in {file}', f"«{spelt}», як у {file}"
                    ),
                )


def specifications(sheets: Sequence[Sheet], anywhere: Set[str]) -> Iterator[Verdict]:
    """`sheets` are a folder's. A drawing is looked for among them, and then among the designations found `anywhere`."""
    own_documents = (
        sheet for sheet in sheets if not codes.is_known(codes.split(sheet.designation)[1])
    )  # not a note's copy
    listed = [(sheet, row) for sheet in own_documents for row in sheet.block.listed]
    if not listed:
        return
    own = first_sheets(sheets)
    drawings_given = any(drawn.block.form == "1" for _, row in listed for drawn in own.get(bare(row.designation), ()))
    for sheet, row in listed:
        code = codes.split(row.designation)[1]
        if found := own.get(bare(row.designation)):
            same_kind = [drawing for drawing in found if drawing.report.kind == sheet.report.kind]
            yield from ((sheet, finding) for finding in _compared(row, (same_kind or found)[0], code))
        elif (
            drawings_given
            and _is_drawn(row, code)
            and not {bare(row.designation), bare(row.designation + "СК"), bare(row.designation + "СБ")} & anywhere
        ):
            absent = Wording("no such document among the files", "такого документа серед файлів немає")
            yield (
                sheet,
                Finding(
                    "specification-mismatch",
                    _row(row),
                    absent,
                    Wording("its drawing, or «БК» as its format", "креслення або «БК» у графі формату"),
                ),
            )
    yield from _unlisted(sheets, listed)


def first_sheets(sheets: Sequence[Sheet]) -> dict[str, list[Sheet]]:
    found: dict[str, list[Sheet]] = {}
    for sheet in sheets:
        if sheet.block.form != "2a" and sheet.designation:
            found.setdefault(bare(sheet.designation), []).append(sheet)
    return found


def _is_drawn(row: Listed, code: str) -> bool:
    """Text documents are often kept apart from the drawings, and versions such as "-01" share one drawing."""
    drawing = codes.is_scaled(code) or (codes.diagram(code) and len(code) == 2)
    return bool(drawing) and bare(row.format) not in ("бк", "бч") and not re.search(r"-\d\d$", row.designation)


def _row(row: Listed) -> Wording:
    return Wording(f'Row "{row.designation}"', f"Рядок «{row.designation}»")


def _compared(row: Listed, drawing: Sheet, code: str) -> Iterator[Finding]:
    title, file = drawing.block["title"], drawing.report.path.name
    name, drawn = bare(row.name), bare(title)
    if not code and name and drawn and not (name.startswith(drawn) or drawn.startswith(name)):
        yield Finding(
            "specification-mismatch",
            _row(row),
            Wording(f'the name "{row.name}"', f"найменування «{row.name}»"),
            Wording(f'"{title}", as in {file}', f"«{title}», як у {file}"),
        )
    size = format_name(drawing.block.shape)
    if size and re.fullmatch(r"а\d(х\d)?", bare(row.format)) and bare(row.format) != bare(size):
        yield Finding(
            "specification-mismatch",
            _row(row),
            Wording(f"the format {row.format}", f"формат {row.format}"),
            Wording(f"{size}, as in {file}", f"{size}, як у {file}"),
        )


def _unlisted(sheets: Sequence[Sheet], listed: list[tuple[Sheet, Listed]]) -> Iterator[Verdict]:
    """Only drawings of a product that has a specification here are expected in one."""

    def family(designation: str) -> str:
        return bare(re.sub(r"\d+$", "", codes.split(designation)[0]))

    names = {bare(row.designation) for _, row in listed}
    families = {family(sheet.designation) for sheet, _ in listed}
    for sheet in sheets:
        stem, code = codes.split(sheet.designation)
        known = bare(sheet.designation) in names or (codes.is_assembly(code) and bare(stem) in names)
        if sheet.block.form == "1" and sheet.designation and not known and family(sheet.designation) in families:
            yield (
                sheet,
                in_cell(
                    "specification-mismatch",
                    sheet.block,
                    "designation",
                    "it listed in a specification",
                    "запис про нього у специфікації",
                ),
            )
