"""A drawn set and its note, as the bytes of their files. Each is audited where it is made."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import PurePosixPath
from typing import NamedTuple

from calc.messages import Message
from calc.worksheet import Check
from drawgen.calculation import Calculation
from drawgen.drafting.lint import lint
from drawgen.drafting.sheet import Sheet
from drawgen.kinds import KINDS
from drawgen.note.composing import Worked, compose
from drawgen.note.manuscript import read_manuscript
from drawgen.note.worked import worked_chapters
from drawgen.noting import NoteFiles
from drawgen.project import Project
from drawgen.remembering import Recall
from drawgen.stamping import Stamp
from drawgen.workers import Mapper
from drawgen.writers.dxf import sheet_dxf
from drawgen.writers.sheets_pdf import sheets_pdf
from title_blocks.findings import FileReport
from title_blocks.inspection import inspect, reader
from title_blocks.sources import READABLE, SourceFile


class Written(NamedTuple):
    files: dict[str, bytes]
    checks: list[Check]  # the warnings of the note, the slides and the sheet lint
    reports: list[FileReport]


class Documents:
    def __init__(self, project: Project, calculation: Calculation, stamp: Stamp, recall: Recall) -> None:
        """All that needs no sheet is done here."""
        self._project, self._sheet, self._stamp = project, calculation.sheet, stamp
        self._recall = recall
        self._manuscript = read_manuscript(project.note, project.folder, calculation.sheet)
        self._chapters = worked_chapters(calculation.sheet, calculation.design.figures())
        for suffix in READABLE:
            reader(suffix)

    def written(self, sheets: Sequence[Sheet], mapper: Mapper, *, slides: bool) -> Written:
        document = self._stamp.document
        jobs: list[Callable[[], Written]] = [
            partial(self._note, sheets, slides=slides),
            lambda: self._audited({"drawings.pdf": sheets_pdf(sheets, document.title, document.developed)}, []),
            *(partial(self._drawing, number, sheet) for number, sheet in enumerate(sheets, 1)),
        ]
        done = mapper(lambda job: job(), jobs)
        checks = [check for own in done for check in own.checks]
        if not any(check.name.startswith("lint.") for check in checks):
            checks.append(
                Check(
                    "lint",
                    "warning",
                    True,
                    Message("The sheet lint found nothing", "Перевірка аркушів зауважень не має"),
                )
            )
        files = {name: content for own in done for name, content in own.files.items()}
        return Written(files, checks, sorted((report for own in done for report in own.reports), key=lambda r: r.path))

    def _audited(self, files: dict[str, bytes], checks: list[Check]) -> Written:
        sources = (SourceFile(PurePosixPath(name), files[name]) for name in files if name.endswith(READABLE))
        return Written(files, checks, [inspect(source, self._stamp.profile) for source in sources])

    def _note(self, sheets: Sequence[Sheet], *, slides: bool) -> Written:
        project, document = self._project, self._stamp.document
        composed = compose(self._manuscript, self._stamp, project.thesis, project.note, Worked(self._chapters, sheets))
        note = NoteFiles(composed.note, self._stamp)
        files = {"note.pdf": note.pdf(), "note.docx": note.docx()}
        checks = [Check("note", "warning", False, warning) for warning in composed.warnings]
        if slides:
            from drawgen.slides.deck import deck_of
            from drawgen.writers.slides import slides_pptx

            deck, left_out = deck_of(composed, self._sheet, KINDS[project.kind].headlines, sheets, len(note.pages))
            files["slides.pptx"] = slides_pptx(deck, document.title, document.developed)
            checks += [Check("slides", "warning", False, warning) for warning in left_out]
        return self._audited(files, checks)

    def _drawing(self, number: int, sheet: Sheet) -> Written:
        name = f"drawings/{number:02d}-{sheet.identity.stem}.dxf"
        work = partial(self._dxf, name, sheet)
        if sheet.identity.role not in ("part", "specification"):
            return work()
        return self._recall((name, sheet, self._project.drawings.model_dump(), self._stamp.profile), work)

    def _dxf(self, name: str, sheet: Sheet) -> Written:
        settings = self._project.drawings
        content = sheet_dxf(
            sheet, settings.font, attributes=settings.attributes, live_dimensions=settings.live_dimensions
        )
        checks = [
            Check(
                f"lint.{blemish.rule}",
                "warning",
                False,
                Message(f"{name}: {blemish.message.en}", f"{name}: {blemish.message.uk}"),
            )
            for own in [inset for inset, _ in sheet.insets] or [sheet]
            for blemish in lint(own)
        ]
        return self._audited({name: content}, checks)
