"""New text in one cell of a block in a DXF file, with the least change to the file."""

import cmath
import math
import re
from collections import Counter
from collections.abc import Sequence

from drawgen.blocks.records import Record, Records
from drawgen.fonts import lettering_width
from drawgen.writers.dxf_entities import escaped
from title_blocks.framing import Lettering
from title_blocks.locating.search import Located
from title_blocks.readers.estimates import estimated_width
from title_blocks.readers.page import Box, Run

_TEXT_CODES = (10, 20, 30, 40, 1, 50, 41, 51, 7, 71, 72, 11, 21, 31)
_MTEXT_PIECE = 240  # bytes in one tag


class SharedTextError(Exception):
    """The cell's text cannot be changed by itself."""


class Relettering:
    """`uses` counts the runs that each entity of the file gives, at all its insertions."""

    def __init__(self, records: Records, block: Located, uses: Counter[str]) -> None:
        self._records, self._block, self._uses = records, block, uses

    def _entities(self, runs: Sequence[Run]) -> list[tuple[Record, Run]]:
        counts = Counter(run.source.handle for run in runs if run.source)
        found: dict[str, tuple[Record, Run]] = {}
        for run in sorted(runs, key=lambda run: (-run.origin.imag, run.origin.real)):
            handle = run.source.handle if run.source else ""
            if handle in self._records.by_handle and counts[handle] == self._uses[handle]:
                found.setdefault(handle, (self._records.by_handle[handle], run))
            elif run.text.strip("_ "):
                raise SharedTextError
        return list(found.values())

    def replace(self, old: Sequence[Run], new: Sequence[Lettering], box: Box) -> None:
        """`old` and `box` are in one upright view. `new` is in the sheet's millimetres of the block's own view."""
        entities = self._entities(old)
        text = " ".join(line.text for line in new)
        if len(old) == len(entities) == len(new) == 1 and self._keeps_its_place(*entities[0], new[0], box):
            self.retype(old[0], text)
            return
        movable = [record for record, run in entities if self._is_movable(record, run)]
        for record, _ in entities:
            if not any(record is kept for kept in movable[: len(new)]):
                self._erase(record)
        for index, line in enumerate(new):
            self._letter(movable[index] if index < len(movable) else self._new_text(entities), line)

    def retype(self, run: Run, text: str) -> None:
        """Only the string changes."""
        ((record, _),) = self._entities([run])
        self._write(record, text)

    def _write(self, record: Record, text: str) -> None:
        records = self._records
        if record.kind != "MTEXT":
            records.set(record, {1: escaped(text)})
        if record.kind == "MTEXT" or record.has(101):  # an attribute of several lines holds an MTEXT
            start = next(
                (index for index, tag in enumerate(record.tags) if tag[0] == 101 and record.kind != "MTEXT"), 0
            )
            places = [index for index, tag in enumerate(record.tags) if index >= start and tag[0] in (1, 3)]
            raw = b"".join(record.tags[index][2].rstrip(b"\r\n") for index in places).decode(
                records.encoding, "replace"
            )
            plain = re.sub(r"[\\{}]", r"\\\g<0>", text).replace("^", "^ ").replace("%%", "%%%%%%").replace("⌀", "%%c")
            # The font and the height that the text opens with are kept.
            opening = re.match(r"(?:\{|\\[ACcFfHQTWp][^;]*;)*", raw)
            codes = opening[0] if opening and text else ""
            pieces = _pieces(records, codes + plain + "}" * codes.count("{"))
            tags = [*(records.tag(3, piece) for piece in pieces[:-1]), records.tag(1, pieces[-1])]
            record.tags[places[0] : places[-1] + 1] = tags

    def _keeps_its_place(self, record: Record, run: Run, line: Lettering, box: Box) -> bool:
        if not run.text.strip("_ ") or run.lines > 1:
            return False
        length = run.length * estimated_width(line.text) / estimated_width(run.text)
        code = int(record.get(71 if record.kind == "MTEXT" else 72) or 0)
        share = (code - 1) % 3 / 2 if record.kind == "MTEXT" else {1: 0.5, 2: 1.0, 4: 0.5}.get(code, 0.0)
        start = run.origin.real + (run.length - length) * share
        centred = share == 0.5 or not line.centred or abs(length - run.length) < 2 * run.height
        fits = box[0] < start and start + 1.1 * length < box[2] + 0.1 * length * share
        return (
            centred
            and (fits or length <= run.length)
            and not (record.kind == "MTEXT" and length > run.length * 1.1 and " " in line.text)
        )

    def _is_movable(self, record: Record, run: Run) -> bool:
        mirrored = (record.get(230) or b"1").strip().startswith(b"-")
        return record.kind in ("TEXT", "ATTRIB") and not (
            record.has(101) or mirrored or (run.source and run.source.nested)
        )

    def _erase(self, record: Record) -> None:
        if record.kind in ("TEXT", "MTEXT") and not record.has(102):  # nothing else points at it
            record.deleted = True
        else:
            self._write(record, "")

    def _new_text(self, entities: list[tuple[Record, Run]]) -> Record:
        """In the layout of the block, and lettered like the cell's old text or else like the block's captions."""
        records = self._records
        sources = [run.source for run in (*(run for _, run in entities), *self._block.runs) if run.source]
        holder = records.by_handle[sources[0].holder]
        model = next((records.by_handle[s.handle] for s in sources if s.handle in records.by_handle), holder)
        layer = model.get(8) if (model.get(8) or b"0").strip() != b"0" else holder.get(8)
        marks = ("AcDbEntity", "AcDbText") if records.modern else (None, None)
        tags = (
            *((0, "TEXT"), (5, records.new_handle()), (330, holder.get(330)), (100, marks[0])),
            *((67, holder.get(67)), (410, holder.get(410)), (8, layer or b"0"), (100, marks[1])),
            *(
                (10, 0),
                (20, 0),
                (30, 0),
                (40, 1),
                (1, ""),
                (51, model.get(51) if model.kind in ("TEXT", "ATTRIB") else None),
            ),
            *(
                (7, model.get(7) if model is not holder or model.kind.endswith("TEXT") else None),
                (72, 0),
                (100, marks[1]),
                (73, 0),
            ),
        )
        record = Record([records.tag(code, value) for code, value in tags if value is not None])
        holder.before.append(record)
        return record

    def _letter(self, record: Record, line: Lettering) -> None:
        unit, turn = self._block.unit, self._block.view.turn
        direction = turn * cmath.rect(1, math.radians(line.rotation))
        at, height = complex(line.x, line.y) * unit * turn, line.height * unit
        length = lettering_width(line.text) * height * line.narrowing
        start = at - direction * complex(length / 2 if line.centred else 0, height / 2)
        angle = round(math.degrees(cmath.phase(direction)), 6) % 360
        values = {10: start.real, 20: start.imag, 40: height, 1: escaped(line.text), 50: angle, 41: line.narrowing}
        self._records.set(record, values | {72: int(line.centred), 11: at.real, 21: at.imag, 31: 0.0}, _TEXT_CODES)
        self._records.set(record, {74 if record.kind == "ATTRIB" else 73: 2})


def _pieces(records: Records, text: str) -> list[bytes]:
    pieces = [b""]
    for letter in map(records.encoded, text):
        if len(pieces[-1]) + len(letter) > _MTEXT_PIECE:
            pieces.append(b"")
        pieces[-1] += letter
    return pieces
