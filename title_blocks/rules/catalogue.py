"""Every rule: its stable name, its usual level, what it finds, and the standard that it rests on."""

from typing import Literal, NamedTuple

from title_blocks.wording import Wording

Level = Literal["error", "warning"]


class Rule(NamedTuple):
    level: Level
    standards: tuple[str, ...]  # GOST numbers
    finds: str

    @property
    def standard(self) -> Wording:
        return Wording(*(", ".join(f"{word} {number}" for number in self.standards) for word in ("GOST", "ГОСТ")))


RULES = {
    "unreadable": Rule(
        "error",
        (),
        "a file is damaged, encrypted, past a limit or of a closed format; "
        "a page is a scan; lettering is drawn as lines",
    ),
    "no-title-block": Rule("error", ("2.104",), "no block in the whole file"),
    "missing-field": Rule(
        "error",
        ("2.104",),
        "no designation, title, organisation or developer; no count on a first sheet; no scale on a drawing; "
        "no number on a continuation sheet; an empty cell that the profile requires",
    ),
    "designation-pattern": Rule(
        "error", ("2.201",), "the designation does not match the profile's pattern, or has no digit"
    ),
    "document-code": Rule(
        "warning", ("2.102", "2.701"), "an unknown code, or one that disagrees with the document's name in the title"
    ),
    "lookalike-letters": Rule(
        "error",
        ("2.201",),
        "Latin letters for Cyrillic ones; З or О for a digit, or a digit for them, in a designation",
    ),
    "bad-scale": Rule("error", ("2.302",), "the scale is not in the standard series"),
    "scale-mismatch": Rule("error", ("2.302",), "most of a DXF sheet's dimensions are drawn to another scale"),
    "bad-mass": Rule(
        "warning",
        ("2.104", "2.109"),
        "no mass on a part or an assembly drawing; not a positive number with a decimal comma; «кг» written out",
    ),
    "bad-material": Rule("warning", ("2.104",), "no material on a part, or a material on any other document"),
    "bad-litera": Rule("warning", ("2.103",), "an unknown litera, or not the profile's"),
    "bad-date": Rule("warning", ("2.104",), "not a date of the calendar; a signature dated before the developer's"),
    "sheet-sequence": Rule("error", ("2.104",), "a sheet's number is out of order"),
    "sheet-count": Rule("error", ("2.104",), "the count of sheets is not the document's"),
    "turned-designation": Rule(
        "error", ("2.104",), "graph 26 of form 1 differs from the designation, is empty or is absent"
    ),
    "sheet-format": Rule(
        "warning",
        ("2.301",),
        "the page is no standard format, is an A4 on its side, or is a sheet printed at another size",
    ),
    "frame-geometry": Rule(
        "warning", ("2.104", "2.301"), "no closed frame, or margins other than 20 mm on the left and 5 mm elsewhere"
    ),
    "block-geometry": Rule(
        "warning",
        ("2.104", "21.101"),
        "the block or a main cell is off its size, lacks lines, or is not in the frame's corner",
    ),
    "text-overflow": Rule("warning", ("2.104",), "text passes the walls of its cell, or is printed over other text"),
    "designation-mismatch": Rule(
        "error", ("2.104",), "a later sheet of a document has another designation than its first"
    ),
    "duplicate-designation": Rule("error", ("2.201",), "two documents of a set share a designation"),
    "surname-spelling": Rule("warning", ("2.104",), "one signer's name is spelt in two ways in a set"),
    "specification-mismatch": Rule(
        "warning",
        ("2.106",),
        "a listed drawing is absent or has another name or format; a drawing is in no specification",
    ),
}
