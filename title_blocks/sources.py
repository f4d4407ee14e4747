"""The files to audit, found in folders and zip archives. Nothing is unpacked to disk."""

import io
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path, PurePath

from title_blocks import limits
from title_blocks.readers.page import UnreadableError, damaged, over_limit
from title_blocks.wording import BlockError, Wording

READABLE = (".dxf", ".pdf", ".docx")
PICTURES = (".jpg", ".jpeg", ".png", ".tif", ".tiff", ".bmp", ".djvu")

_AUTOCAD = Wording(
    "DWG is a closed format. In AutoCAD, choose Save As with the type DXF, or plot to PDF",
    "DWG є закритим форматом. В AutoCAD виберіть «Зберегти як» із типом DXF або надрукуйте у PDF",
)
_KOMPAS = Wording(
    "KOMPAS's own format is closed. In KOMPAS, choose File, Save As with the type PDF or DXF",
    "власний формат КОМПАС закритий. У КОМПАС виберіть «Файл», «Зберегти як» із типом PDF або DXF",
)
_WORD = Wording("only .docx is read. Save it as .docx or PDF", "читається лише .docx. Збережіть як .docx або PDF")
_ARCHIVE = Wording("only zip archives are opened. Unpack it first", "відкриваються лише архіви zip. Спершу розпакуйте")
_PICTURE = Wording(
    "a picture has no text to check. Give the DXF, PDF or DOCX that it was made from",
    "рисунок не має тексту для перевірки. Дайте файл DXF, PDF чи DOCX, з якого його зроблено",
)
_OTHER = Wording("only DXF, PDF, DOCX and zip files are read", "читаються лише файли DXF, PDF, DOCX і zip")
_ADVICE = {
    ".dwg": _AUTOCAD,
    **dict.fromkeys((".cdw", ".spw", ".frw", ".kdw"), _KOMPAS),
    **dict.fromkeys((".doc", ".odt", ".rtf"), _WORD),
    **dict.fromkeys((".rar", ".7z"), _ARCHIVE),
    **dict.fromkeys(PICTURES, _PICTURE),
}


@dataclass(frozen=True)
class SourceFile:
    path: PurePath  # as it is reported
    file: Path | bytes  # or its content, if it is not yet written
    members: tuple[int, ...] = ()  # its place in the archive, and in each archive inside that
    refusal: Wording | None = None
    size: int = 0

    def content(self) -> bytes:
        if self.refusal:
            raise UnreadableError(self.refusal.en, self.refusal.uk)
        if isinstance(self.file, bytes):
            return self.file
        content = _extracted(self.file, self.members) if self.members else self.file.read_bytes()
        if content[:4] == b"AC10":
            raise UnreadableError(_AUTOCAD.en, _AUTOCAD.uk)
        return content


def sources(paths: Iterable[Path]) -> list[SourceFile]:
    files: dict[Path, Path] = {}
    for path in paths:
        if path.is_dir():
            found = [file for file in sorted(path.rglob("*")) if _wanted(file.relative_to(path)) and file.is_file()]
            if not found:
                raise BlockError(
                    str(path), "the folder holds no DXF, PDF or DOCX file", "у теці немає файлів DXF, PDF чи DOCX"
                )
        elif path.is_file():
            found = [path]
        else:
            raise BlockError(str(path), "no such file or folder", "такого файлу чи теки немає")
        for file in found:
            files.setdefault(file.resolve(), file)
    return [source for file in files.values() for source in _of_file(file)]


def _wanted(path: PurePath) -> bool:
    """Word's lock files and the Mac's shadow files are not documents."""
    litter = path.name.startswith(("~$", "._")) or "__MACOSX" in path.parts
    return not litter and path.suffix.lower() in (*READABLE, ".zip", *_ADVICE)


def _source(path: PurePath, file: Path, members: tuple[int, ...], size: int) -> SourceFile:
    refusal = None if path.suffix.lower() in READABLE else _ADVICE.get(path.suffix.lower(), _OTHER)
    if not refusal and size > limits.FILE_BYTES:
        refusal = _too_large().wording
    return SourceFile(path, file, members, refusal, size)


def _too_large() -> UnreadableError:
    return over_limit(limits.FILE_BYTES // 10**6, "MB for one file", "МБ на один файл")


def _of_file(file: Path) -> list[SourceFile]:
    if file.suffix.lower() != ".zip":
        return [_source(file, file, (), file.stat().st_size)]
    try:
        with zipfile.ZipFile(file) as archive:
            found = list(_Archive(file).members(archive, file, ()))
    except Exception as error:  # zipfile meets a damaged archive with errors of many kinds
        return [SourceFile(file, file, refusal=_reason(error))]
    empty = Wording("the archive holds no DXF, PDF or DOCX file", "в архіві немає файлів DXF, PDF чи DOCX")
    return found or [SourceFile(file, file, refusal=empty)]


def _reason(error: Exception) -> Wording:
    return (error if isinstance(error, UnreadableError) else damaged(error)).wording


class _Archive:
    """One archive on disk. What lies inside it, at any depth, counts against its limits."""

    def __init__(self, file: Path) -> None:
        self._file, self._count, self._bytes = file, 0, 0

    def members(self, archive: zipfile.ZipFile, shown: PurePath, place: tuple[int, ...]) -> Iterator[SourceFile]:
        named = [(_name(info), index, info) for index, info in enumerate(archive.infolist())]
        wanted = sorted((name, index, info) for name, index, info in named if _wanted(name) and not info.is_dir())
        self._count += len(named)
        self._bytes += sum(info.file_size for _, _, info in wanted if info.file_size <= limits.FILE_BYTES)
        if self._count > limits.ARCHIVE_FILES:
            raise over_limit(limits.ARCHIVE_FILES, "files in an archive", "файлів в архіві")
        if self._bytes > limits.ARCHIVE_BYTES:
            raise over_limit(limits.ARCHIVE_BYTES // 10**6, "MB for an expanded archive", "МБ на розпакований архів")
        for name, index, info in wanted:
            path, members = shown / name, (*place, index)
            if info.flag_bits & 1:
                locked = Wording("encrypted; pack it with no password", "зашифрований; запакуйте без пароля")
                yield SourceFile(path, self._file, refusal=locked)
            elif name.suffix.lower() == ".zip":
                yield from self._inner(archive, info, path, members)
            else:
                yield _source(path, self._file, members, info.file_size)

    def _inner(
        self, outer: zipfile.ZipFile, info: zipfile.ZipInfo, path: PurePath, place: tuple[int, ...]
    ) -> Iterator[SourceFile]:
        try:
            if len(place) >= limits.ARCHIVE_DEPTH:
                raise over_limit(limits.ARCHIVE_DEPTH, "archives one inside another", "архівів один в одному")
            archive = zipfile.ZipFile(io.BytesIO(member(outer, info)))
        except Exception as error:
            yield SourceFile(path, self._file, refusal=_reason(error))
        else:
            yield from self.members(archive, path, place)


def _name(info: zipfile.ZipInfo) -> PurePath:
    """Windows writes Cyrillic names in cp866 and the Mac in UTF-8, and neither says so."""
    name = info.filename
    if not info.flag_bits & 0x800:
        try:
            name = name.encode("cp437").decode("utf-8")
        except UnicodeDecodeError:
            name = name.encode("cp437").decode("cp866")
        except UnicodeEncodeError:  # the archive has a second name for it, in Unicode
            pass
    return PurePath(*(part.replace(":", "_") for part in name.replace("\\", "/").split("/") if part not in ("", "..")))


def member(archive: zipfile.ZipFile, info: zipfile.ZipInfo) -> bytes:
    """No more is expanded than the archive declares, whatever it really holds."""
    if info.file_size > limits.FILE_BYTES:
        raise _too_large()
    with archive.open(info) as stream:
        return stream.read(info.file_size + 1)


def _extracted(file: Path, members: tuple[int, ...]) -> bytes:
    content = b""
    for depth, index in enumerate(members):
        with zipfile.ZipFile(io.BytesIO(content) if depth else file) as archive:
            content = member(archive, archive.infolist()[index])
    return content
