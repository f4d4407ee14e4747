"""Numbers for chapters, formulas, tables, figures, footnotes and sources, and the references to them."""

import difflib
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from calc.messages import Fault, InputError, Message
from drawgen.note.model import (
    Block,
    Citation,
    Figure,
    Footnote,
    Formula,
    Heading,
    HeadingKind,
    Inline,
    Item,
    Numbered,
    Paragraph,
    Piece,
    Reference,
    Styled,
    Table,
)

APPENDIX_LETTERS = "АБВГДЕЖИКЛМНПРСТУФХЦШЩЮЯ"  # DSTU 3008 leaves out Ґ, Є, З, І, Ї, Й, О, Ч and Ь


def numbered(blocks: Iterable[Block], *, stop: str = "") -> list[Block]:
    """Formulas, tables and figures are counted within their chapter, and through all chapters that have no number.

    `stop` follows a heading's number.
    """
    done: list[Block] = []
    path, chapters, appendices = list[str](), 0, 0
    kind: HeadingKind = "unnumbered"
    counts, sections = Counter[tuple[str, type]](), Counter[str]()
    depth = 0
    for index, block in enumerate(blocks):
        if isinstance(block, Heading):
            depth = min(block.level, depth + 1)
            if block.level == 1:
                kind = block.kind
                chapters, appendices = chapters + (kind == "numbered"), appendices + (kind == "appendix")
                path = (
                    [str(chapters)]
                    if kind == "numbered"
                    else [_letter(appendices, block)]
                    if kind == "appendix"
                    else []
                )
            elif path and block.kind != "unnumbered":
                parent = path[: depth - 1]
                sections[".".join(parent)] += 1
                path = [*parent, str(sections[".".join(parent)])]
            own = "" if block.kind == "unnumbered" else ".".join(path)
            block = replace(
                block,
                level=block.level if block.level == 1 else max(depth, 2),
                kind=block.kind if block.level == 1 or (block.kind == "unnumbered" and kind != "front") else kind,
                number=own + (stop if own and (block.level > 1 or kind == "numbered") else ""),
                label=block.label or f"heading:{index}",
            )
        elif (
            isinstance(block, Figure)
            or (isinstance(block, Formula) and block.counted)
            or (isinstance(block, Table) and block.title)
        ):
            counts[key := (path[0] if path else "", type(block))] += 1
            block = replace(block, number=".".join([*path[:1], str(counts[key])]))
        done.append(block)
    return done


def _letter(count: int, heading: Heading) -> str:
    if count > len(APPENDIX_LETTERS):
        most = len(APPENDIX_LETTERS)
        raise InputError(
            Fault(
                heading.place,
                Message(f"there are letters for {most} appendices only", f"літер вистачає лише на {most} додатки"),
            )
        )
    return APPENDIX_LETTERS[count - 1]


class Resolver:
    """`cited` lists the sources' keys in the order of their first citation."""

    def __init__(self, blocks: Sequence[Block], sources: Mapping[str, str | Fault]) -> None:
        self.cited: dict[str, int] = {}
        self.faults: list[Fault] = []
        self._sources, self._footnotes = sources, 0
        self._labelled: dict[str, Numbered] = {}
        for block in blocks:
            if (
                isinstance(block, Numbered)
                and block.label
                and (other := self._labelled.setdefault(block.label, block)) is not block
            ):
                own, where = (block, other.place) if block.place else (other, "")
                en, uk = (
                    (f"is also used at {where}", f"уже вжито тут: {where}")
                    if where
                    else ("is the calculation's own", "уже вжито в розрахунку")
                )
                self.faults.append(
                    Fault(own.place, Message(f'the label "{block.label}" {en}', f"мітку «{block.label}» {uk}"))
                )

        for formula in (block for block in blocks if isinstance(block, Formula)):
            self._labelled |= dict.fromkeys(formula.aliases, formula)

    def block(self, block: Block) -> Block:
        inline = self.inline
        match block:
            case Paragraph() | Item():
                return replace(block, content=inline(block.content))
            case Heading() | Figure():
                return replace(block, title=inline(block.title))
            case Formula():
                return replace(block, legend=tuple(map(inline, block.legend)))
            case Table():
                title, head = inline(block.title), tuple(map(inline, block.head))
                return replace(block, title=title, head=head, rows=tuple(tuple(map(inline, row)) for row in block.rows))
        return block

    def inline(self, content: Inline) -> Inline:
        return tuple(done for piece in content for done in self._piece(piece))

    def _piece(self, piece: Piece) -> Iterator[Piece]:
        if isinstance(piece, Reference):
            yield from self._reference(piece)
        elif isinstance(piece, Citation):
            yield from self._citation(piece)
        elif isinstance(piece, Footnote):
            self._footnotes += 1
            yield Footnote(self.inline(piece.content), self._footnotes)
        else:
            yield piece

    def _unknown(self, place: str, name: str, known: Iterable[str], en: str, uk: str) -> None:
        close = difflib.get_close_matches(name, list(known), 1, 0.7)
        hints = (f"; did you mean @{close[0]}?", f"; можливо, @{close[0]}?") if close else ("", "")
        self.faults.append(Fault(place, Message(f"unknown {en} @{name}{hints[0]}", f"невідоме {uk} @{name}{hints[1]}")))

    def _reference(self, reference: Reference) -> Iterator[Piece]:
        label = reference.label
        if (block := self._labelled.get(label)) is None:
            self._unknown(reference.place, label, self._labelled, "reference", "посилання")
        elif not block.number:
            self.faults.append(Fault(reference.place, Message(f"@{label} has no number", f"@{label} не має номера")))
        else:
            number = Styled(block.number.rstrip("."), target=block.label)
            yield from ("(", number, ")") if isinstance(block, Formula) else (number,)

    def _citation(self, citation: Citation) -> Iterator[Piece]:
        for index, (key, pages) in enumerate(citation.sources):
            if key not in self._sources:
                self._unknown(citation.place, key, self._sources, "source", "джерело")
            elif isinstance(fault := self._sources[key], Fault) and fault not in self.faults:
                self.faults.append(fault)
            number = self.cited.setdefault(key, len(self.cited) + 1)
            yield from (
                ";\u00a0" if index else f"[{citation.opening} " if citation.opening else "[",
                Styled(str(number), target=f"source:{key}"),
            )
            yield from [f",\u00a0{pages}"] if pages else []
        yield "]"
