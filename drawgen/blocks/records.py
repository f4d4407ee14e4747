"""A text DXF file as its records, to be changed one value at a time while every other byte stays."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from title_blocks.readers.dxf.opening import encoding_of

_FIRST_LENT_HANDLE = 0xF0000000


@dataclass
class Record:
    """An entity or any other run of tags that begins with code 0. A tag is its code and its two lines."""

    tags: list[tuple[int, bytes, bytes]]
    section: str = ""
    before: list["Record"] = field(default_factory=list)  # new ones
    deleted: bool = False

    @property
    def kind(self) -> str:
        return self.tags[0][2].strip().decode("latin-1")

    def own(self) -> Iterator[int]:
        """The places of its own tags: not those of an application's group, an embedded object or extended data."""
        grouped = False
        for index, (code, _, value) in enumerate(self.tags):
            if code in (101, 1001):
                return
            if code == 102:
                grouped = value.startswith(b"{")
            elif not grouped:
                yield index

    def get(self, code: int) -> bytes | None:
        return next((self.tags[index][2].rstrip(b"\r\n") for index in self.own() if self.tags[index][0] == code), None)

    def has(self, code: int) -> bool:
        return any(own == code for own, _, _ in self.tags)


class Records:
    def __init__(self, content: bytes) -> None:
        self._mark = b"\xef\xbb\xbf" if content.startswith(b"\xef\xbb\xbf") else b""
        lines = re.findall(rb"[^\n]*\n|[^\n]+", content[len(self._mark) :])
        self._newline = b"\r\n" if lines[0].endswith(b"\r\n") else b"\n"
        self.records = [Record([])]  # comments may stand before the first
        self._tail, section = b"", ""
        for index in range(0, len(lines) - 1, 2):
            code = int(lines[index])
            if code == 0:
                self.records.append(Record([], section))
            self.records[-1].tags.append((code, lines[index], lines[index + 1]))
            if code == 2 and len(self.records[-1].tags) == 2 and self.records[-1].kind == "SECTION":
                section = lines[index + 1].strip().decode("latin-1")
            if code == 0 and self.records[-1].kind == "EOF":
                self._tail = b"".join(lines[index + 2 :])
                break
        self.modern = (self._header("$ACADVER") or b"") > b"AC1009"
        unicode = (self._header("$ACADVER") or b"") >= b"AC1021"
        cyrillic = (self._header("$DWGCODEPAGE") or b"").upper() == b"ANSI_1251"
        self.encoding = encoding_of(content) if unicode or not content.isascii() else "cp1251" if cyrillic else "ascii"
        self.by_handle: dict[str, Record] = {}
        self._next: int | None = None

    def _header_place(self, name: str) -> tuple[Record, int] | None:
        found = (
            (record, index + 1)
            for record in self.records[:4]
            for index, (code, _, value) in enumerate(record.tags[:-1])
            if code == 9 and value.strip() == name.encode()
        )
        return next(found, None)

    def _header(self, name: str) -> bytes | None:
        place = self._header_place(name)
        return place[0].tags[place[1]][2].strip() if place else None

    def tag(self, code: int, value: object) -> tuple[int, bytes, bytes]:
        raw = (
            value
            if isinstance(value, bytes)
            else self.encoded(f"{value:.12g}" if isinstance(value, float) else str(value))
        )
        return code, b"%3d" % code + self._newline, raw + self._newline

    def encoded(self, text: str) -> bytes:
        return b"".join(letter.encode(self.encoding, "ignore") or b"\\U+%04X" % ord(letter) for letter in text)

    def with_handles(self) -> bytes:
        """A copy to be read, in which every entity has a handle of its own. Fills `by_handle`."""
        parts = []
        for index, record in enumerate(self.records):
            tags = record.tags
            if record.section in ("ENTITIES", "BLOCKS") and record.kind not in ("SECTION", "ENDSEC", "EOF"):
                handle = (record.get(5) or b"").strip().decode("latin-1").upper()
                if handle in ("", "0") or handle in self.by_handle:
                    handle = f"{_FIRST_LENT_HANDLE + index:X}"
                self.by_handle[handle] = record
                tags = [tags[0], self.tag(5, handle), *(tag for tag in tags[1:] if tag[0] != 5)]
            parts += [code + value for _, code, value in tags]
        return b"".join(parts)

    def set(self, record: Record, values: Mapping[int, object], after: Iterable[int] = ()) -> None:
        """A code that the record lacks goes after the last of `after` that it has, or else at its end."""
        for code, value in values.items():
            own = list(record.own())
            if (index := next((i for i in own if record.tags[i][0] == code), None)) is not None:
                record.tags[index] = (code, record.tags[index][1], self.tag(code, value)[2])
            else:
                last = max((i for i in own if record.tags[i][0] in after), default=own[-1])
                record.tags.insert(last + 1, self.tag(code, value))

    def new_handle(self) -> str | None:
        """None in an old file that keeps no handles."""
        used = (value.strip() for record in self.records for code, _, value in record.tags if code in (5, 105))
        if self._next is None:
            self._next = max((int(value, 16) + 1 for value in used if re.fullmatch(rb"[0-9A-Fa-f]+", value)), default=0)
        if not self._next:
            return None
        self._next += 1
        if place := self._header_place("$HANDSEED"):
            record, index = place
            record.tags[index] = (5, record.tags[index][1], self.tag(5, f"{self._next:X}")[2])
        return f"{self._next - 1:X}"

    def content(self) -> bytes:
        kept = (part for record in self.records for part in (*record.before, *([] if record.deleted else [record])))
        return self._mark + b"".join(code + value for record in kept for _, code, value in record.tags) + self._tail
