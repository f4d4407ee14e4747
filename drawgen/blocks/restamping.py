"""Copies of DXF files with fields set or sheets renumbered."""

import cmath
import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from calc.messages import Fault, InputError, Message, refusal
from drawgen.access import read_whole
from drawgen.blocks.fields import as_input_error, cells_from, dated
from drawgen.blocks.records import Records
from drawgen.blocks.relettering import Relettering, SharedTextError
from drawgen.fonts import lettering_width
from drawgen.saving import save
from title_blocks import limits
from title_blocks.captions import bare, without_captions
from title_blocks.findings import cell_name
from title_blocks.forms import FORMS, Cell
from title_blocks.framing import Lettering, filled, turned
from title_blocks.locating.cells import text_of, value_of
from title_blocks.locating.search import Located, search
from title_blocks.locating.view import turned_box
from title_blocks.profiles import ROLES
from title_blocks.readers import dxf
from title_blocks.readers.dxf.opening import BINARY
from title_blocks.readers.page import Box, Run, UnreadableError, damaged
from title_blocks.rules.codes import named_in

NUMBERINGS = ("document", "set")


@dataclass
class _File:
    path: Path
    records: Records
    blocks: list[Located]
    uses: Counter[str]


def write_stamped(
    paths: Sequence[Path], output: Path, fields: Mapping[str, object], *, renumber: str | None, force: bool
) -> tuple[list[Path], list[Message]]:
    """Returns the copies, and warnings."""
    cells = cells_from(fields)
    if renumber not in (None, *NUMBERINGS):
        raise refusal("renumber", 'expected "document" or "set"', 'очікується "document" або "set"')
    if not (cells or renumber):
        raise refusal(
            "fields", "nothing to do: set a field, or renumber", "немає що робити: задайте поле або перенумерування"
        )
    copies = _copies(paths, output)
    read = [_read(path) for path in copies]
    files = [file for file in read if file.blocks]
    none = Message("has no title block with real text", "не має основного напису зі справжнім текстом")
    if unfit := [file.path for file in read if not file.blocks and (file.path in paths or not files)]:
        raise InputError(*(Fault(str(path), none) for path in unfit))
    skipped = [
        Message(f"{f.path} {none.en}, and is left out", f"{f.path} {none.uk}, тому пропущений")
        for f in read
        if not f.blocks
    ]
    numbers = iter(_numbers(files, cells, renumber))
    used = {"date"}
    for file in files:
        for block in file.blocks:
            present = {name: value_of(name, runs) for name, runs in block.held.items()}
            # With new names the date is theirs; alone, it is everyone's.
            signing = any(cells.get(f"{role}_name") for role in ROLES)
            values = dated(cells, cells if signing else present | cells) | next(numbers)
            rows = _free_rows(block, values)
            used |= {name for name in values if rows.get(name, name.replace("document_name", "title")) in block.cells}
            captions = {
                f"{role}_role": FORMS["1"].cells[f"{role}_role"].caption for role in ROLES if f"{role}_role" in rows
            }
            values = {rows.get(name, name): text for name, text in (captions | values).items()}
            with as_input_error():
                _stamp(file, block, values)
    save({copies[file.path]: file.records.content() for file in files}, force=force, inputs=copies)
    unused = ", ".join(key for key, cell in zip(fields, cells, strict=True) if cell not in used)
    warning = Message(f"no block has a cell for {unused}", f"у жодному написі немає графи для {unused}")
    return [copies[file.path] for file in files], [*skipped, *([warning] if unused else [])]


def _copies(paths: Sequence[Path], output: Path) -> dict[Path, Path]:
    """Each file with its copy. A folder's files go in their natural order: 2 before 10."""

    def natural(path: Path) -> list[tuple[int, str]]:
        return [
            (int(part or 0), text)
            for part, text in re.findall(r"(\d{0,9})(\D*)", path.with_suffix("").as_posix().casefold())
        ]

    copies: dict[Path, Path] = {}
    for path in paths:
        if path.is_dir():
            found = (
                f for f in path.rglob("*") if f.suffix.lower() == ".dxf" and output.resolve() not in f.resolve().parents
            )
            inside = {file: output / file.relative_to(path) for file in sorted(found, key=natural)}
            if not inside:
                raise refusal(
                    str(path), "holds no DXF file outside the output folder", "не має файлів DXF поза вихідною текою"
                )
            copies |= inside
        else:
            copies[path] = output if len(paths) == 1 and output.suffix.lower() == ".dxf" else output / path.name
    if clash := next((copy for copy, count in Counter(copies.values()).items() if count > 1), None):
        raise refusal(str(clash), "two of the files have this name", "два файли мають цю назву")
    return copies


def _read(path: Path) -> _File:
    content = read_whole(path, limits.FILE_BYTES)
    if content.startswith((BINARY, b"AC10")) or path.suffix.lower() != ".dxf":
        raise refusal(
            str(path),
            "only text DXF files are stamped; save it as ASCII DXF",
            "змінюються лише текстові файли DXF; збережіть як ASCII DXF",
        )
    try:
        records = Records(content)
        pages = list(dxf.read(records.with_handles()))
        blocks = [block for page in pages for block in search(page) if block.lettered]
    except Exception as error:  # ezdxf meets a damaged file with errors of many kinds
        reason = (error if isinstance(error, UnreadableError) else damaged(error)).wording
        raise refusal(str(path), reason.en, reason.uk) from None
    return _File(
        path, records, blocks, Counter(run.source.handle for page in pages for run in page.all_runs if run.source)
    )


def _free_rows(block: Located, values: Mapping[str, str]) -> dict[str, str]:
    """A signer for whom the block has no row takes one that has neither a caption nor a name."""
    rows = [name.removesuffix("_role") for name in block.cells if name.endswith("_role")]
    free = [
        row
        for row in rows
        if not any(_value(block, f"{row}_{part}") or values.get(f"{row}_name") for part in ("role", "name"))
    ]
    homeless = [role for role in ROLES if values.get(f"{role}_name") and role not in rows]
    return {
        f"{role}_{part}": f"{row}_{part}"
        for role, row in zip(homeless, free, strict=False)
        for part in ("role", "name", "date")
    }


def _documents(blocks: list[Located], designation: str) -> list[list[int]]:
    """Form 2a follows the first sheet of its designation. A sheet with no designation starts a document of its own."""
    documents: dict[object, list[int]] = {}
    key: object = None
    for index, block in enumerate(blocks):
        key = bare(designation or _value(block, "designation")) or (key if block.outline.form == "2a" else index)
        documents.setdefault(key, []).append(index)
    return [sorted(indices, key=lambda index: blocks[index].outline.form == "2a") for indices in documents.values()]


def _numbers(files: list[_File], cells: Mapping[str, str], renumber: str | None) -> list[dict[str, str]]:
    """For each block in order. Under "set", drawings are counted together, and text documents still each by itself."""
    blocks = [block for file in files for block in file.blocks]
    numbers: list[dict[str, str]] = [{} for _ in blocks]
    through: list[list[int]] = []
    counted = [through]
    for document in _documents(blocks, cells.get("designation", "")) if renumber else ():
        if renumber == "document" or blocks[document[0]].outline.form not in ("1", "3"):
            counted.append([[index] for index in document])
            continue
        for index in document:
            block, before = blocks[index], blocks[through[-1][-1]] if through else None
            if (
                before
                and before.view.page is block.view.page
                and _value(before, "sheet") == _value(block, "sheet") != ""
            ):
                through[-1].append(index)  # parts gathered on one sheet
            else:
                through.append([index])
    for papers in counted:
        for number, indices in enumerate(papers, 1):
            for index in indices:
                numbers[index]["sheet"] = str(number) if len(papers) > 1 else ""
                if number == 1 or papers is through or _value(blocks[index], "sheets"):
                    numbers[index]["sheets"] = str(len(papers))
    return numbers


def _value(block: Located, cell: str) -> str:
    return value_of(cell, block.held.get(cell, ()))


def _stamp(file: _File, block: Located, values: Mapping[str, str]) -> None:
    pen = Relettering(file.records, block, file.uses)
    for name in dict.fromkeys("title" if name == "document_name" else name for name in values):
        try:
            if name == "title" and name in block.cells:
                _title(pen, block, values)
            elif name in block.cells and values[name] != _value(block, name):
                _cell(pen, block, name, values[name])
            if name == "designation" and block.turned and values[name] != text_of(block.turned[2]):
                turn, box, runs = block.turned
                upright = turned_box(box, turn / block.unit)
                rotation = math.degrees(cmath.phase(turn))
                pen.replace(runs, turned(values[name], upright, rotation, lettering_width), box)
        except SharedTextError:
            raise _shared(file.path, name) from None


def _shared(path: Path, cell: str) -> InputError:
    name = cell_name(cell)
    return refusal(
        str(path),
        f'the text of "{name.en}" is in a table, a proxy object, or a block or text that serves other '
        "cells too; explode it in your CAD program first",
        f"текст графи «{name.uk}» міститься в таблиці, проксі-об'єкті або у блоці чи тексті, "
        "спільному з іншими графами; спершу розбийте його у САПР",
    )


def _set(block: Located, name: str, box: Box, values: Mapping[str, str]) -> list[Lettering]:
    left, bottom, right, top = (side / block.unit for side in box)
    return list(
        filled(Cell(name, left, bottom, right - left, round(top - bottom, 1), "", "value"), values, lettering_width)
    )


def _cell(pen: Relettering, block: Located, name: str, text: str) -> None:
    runs, (left, bottom, right, top) = block.held.get(name, []), block.cells[name]
    if name in ("sheet", "sheets"):
        captions = [run for run in runs if without_captions(run.text) != run.text.strip()]
        runs = [run for run in runs if run not in captions]
        if joint := next((run for run in captions if without_captions(run.text)), None):  # "Аркуш 2" as one text
            pen.retype(joint, joint.text.replace(without_captions(joint.text), text).strip())
            return
        if block.outline.form == "1":
            left += 0.64 * (right - left)
        elif block.outline.form == "2a":
            top -= 7 / 15 * (top - bottom)
    elif name == "litera":
        left, right = (2 * left + right) / 3, (left + 2 * right) / 3
    box = left, bottom, right, top
    pen.replace(runs, _set(block, name, box, {name: text}), box)


def _title(pen: Relettering, block: Located, values: Mapping[str, str]) -> None:
    """The cell holds the product's name and, under it, the document's. Either may be set alone."""
    runs = block.held.get("title", [])
    lower = list(_document_name(runs))
    present = {"title": text_of(run for run in runs if run not in lower), "document_name": text_of(lower)}
    wanted = {name: values.get(name, text) for name, text in present.items()}
    if wanted != present:
        pen.replace(runs, _set(block, "title", block.cells["title"], wanted), block.cells["title"])


def _document_name(runs: Sequence[Run]) -> Iterator[Run]:
    """The lines from the first that is smaller than the title, or that reads as a document's name."""
    ordered = sorted((run for run in runs if run.text.strip("_ ")), key=lambda run: -run.origin.imag)
    for index, run in enumerate(ordered[1:], 1):
        if run.height < 0.85 * ordered[0].height or named_in(run.text) or run.text.startswith("Схема"):
            yield from ordered[index:]
            return
