"""A note's files, and the note of a Markdown file alone."""

from collections.abc import Iterable
from pathlib import Path

from calc.messages import Fault, InputError, Message, refusal
from drawgen import fonts
from drawgen.access import read_text
from drawgen.drafting.frames import frame_block
from drawgen.graphics.shapes import Block
from drawgen.note.composing import Worked, compose
from drawgen.note.manuscript import LARGEST_FILE, front_matter, read_manuscript, split_front_matter
from drawgen.note.model import Heading, Note, plain
from drawgen.note.setting.pager import PAPER
from drawgen.note.setting.pages import listed, set_pages
from drawgen.reading import Table, checked, override
from drawgen.saving import save
from drawgen.settings import Document, NoteSettings, Thesis
from drawgen.stamping import NOTE_NAME, Stamp, stamp_for
from drawgen.writers.note_pdf import note_pdf
from title_blocks.wording import BlockError

_PANDOC = {"author": "developed"}
_NEEDED = ("designation", "title", "organisation", "developed")


class NoteFiles:
    """Both files are written from one setting, so Word's contents open with the PDF's page numbers."""

    def __init__(self, note: Note, stamp: Stamp) -> None:
        self._note, self._stamp = note, stamp
        self.pages = set_pages(note)
        self._title = ". ".join(filter(None, (stamp.document.title, NOTE_NAME)))

    def _values(self, chapter: Heading | None) -> dict[str, str]:
        """A chapter's own block names it, if its title fits the cell."""
        values = self._stamp.values(self._stamp.note) | {"sheets": str(len(self.pages))}
        if chapter is None or fonts.missing(title := plain(chapter.title or chapter.text)):
            return values
        named = values | {"title": title, "document_name": ""}
        try:
            frame_block("2", PAPER, named)
        except BlockError:
            return values
        return named

    def pdf(self) -> bytes:
        def frame(form: str, chapter: Heading | None) -> Block:
            widest = "0" * len(str(len(self.pages)))
            return frame_block(form, PAPER, self._values(chapter) | {"sheet": widest}, margin_graphs=False)

        return note_pdf(self.pages, frame, self._title, self._stamp.document.developed)

    def docx(self) -> bytes:
        from drawgen.writers.word import Paging, note_docx

        paging = Paging(len(self.pages), list(listed(self.pages)), self._values)
        return note_docx(self._note, paging, self._title, self._stamp.document.developed)


def write_note(source: Path, output: Path, overrides: Iterable[tuple[str, object]], *, force: bool) -> list[Message]:
    """Returns warnings."""
    if (kind := output.suffix.lower()) not in (".pdf", ".docx"):
        raise refusal(
            str(output), "expected a name that ends in .pdf or .docx", "очікується назва із закінченням .pdf або .docx"
        )
    yaml, text = split_front_matter(read_text(source, LARGEST_FILE))
    if not text.strip():
        raise refusal(str(source), "holds no text", "не містить тексту")
    document, thesis, settings = _settings(front_matter(yaml, source), overrides, source)
    stamp = stamp_for(document, source.parent, coded=True)
    composed = compose(
        read_manuscript(settings, source.parent, None, (text, source)), stamp, thesis, settings, Worked()
    )
    files = NoteFiles(composed.note, stamp)
    save({output: files.pdf() if kind == ".pdf" else files.docx()}, force=force, inputs=[source])
    empty = ", ".join(key for key in _NEEDED if not getattr(document, key))
    unfilled = Message(
        f"the title block has no {empty}: set them in the front matter",
        f"в основному написі бракує {empty}: задайте їх у вступному блоці YAML",
    )
    return [*composed.warnings, *([unfilled] if empty else [])]


def _settings(
    keys: Table, overrides: Iterable[tuple[str, object]], source: Path
) -> tuple[Document, Thesis, NoteSettings]:
    """The keys of `[document]` stand at the top, and may all be absent."""
    if isinstance(keys.get("document"), dict):
        keys |= keys.pop("document")
    keys = {_PANDOC.get(key, key): value for key, value in keys.items() if value != "" and key != "lang"}
    if "bibliography" in keys and isinstance(keys.setdefault("note", {}), dict):
        keys["note"].setdefault("sources", keys.pop("bibliography"))
    for key, value in overrides:
        override(keys, key.removeprefix("document."), value)
    faults: list[Fault] = []
    thesis = checked(Thesis, keys.pop("thesis", {}), ("thesis",), faults)
    settings = checked(NoteSettings, keys.pop("note", {}), ("note",), faults)
    absent = [key for key in _NEEDED if not keys.get(key)]
    document = checked(Document, keys | dict.fromkeys(absent, "–"), (), faults)
    if document is None or thesis is None or settings is None:
        raise InputError(*(Fault(f"{source}: {fault.key}", fault.message) for fault in faults))
    return document.model_copy(update=dict.fromkeys(absent, "")), thesis, settings
