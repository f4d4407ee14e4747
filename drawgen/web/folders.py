"""The server's own folders: each holds one upload or one job, under a name that cannot be guessed."""

import io
import re
import secrets
import shutil
import threading
import zipfile
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from flask import abort
from werkzeug.datastructures import FileStorage

from calc.messages import InputError, refusal
from drawgen.saving import not_a_device
from drawgen.web.guards import LARGEST_UPLOAD

_KEPT, _MOST_FILES = 40, 1000


class Folders:
    def __init__(self, root: Path) -> None:
        self._root, self._lock = root.resolve(), threading.Lock()
        self._names: dict[str, None] = {}  # the least lately used first

    def new(self) -> Path:
        with self._lock:
            self._names[name := secrets.token_hex(12)] = None
            for old in list(self._names)[:-_KEPT]:
                del self._names[old]
                shutil.rmtree(self._root / old, ignore_errors=True)
        (self._root / name).mkdir(parents=True)
        return self._root / name

    def __getitem__(self, name: str) -> Path:
        with self._lock:
            if name not in self._names:
                abort(410)
            self._names[name] = self._names.pop(name)
        return self._root / name


def _relative(name: str) -> Path:
    """Whatever a name says, it stays inside its folder."""
    parts = (re.sub(r'[\x00-\x1f<>:"|?*]', "_", part).rstrip(". ") for part in re.split(r"[/\\]", name))
    return Path(*[not_a_device(part) for part in parts if part] or "_")


def _unpacked(upload: FileStorage) -> Iterator[tuple[str, bytes]]:
    name = upload.filename or ""
    try:
        with zipfile.ZipFile(upload.stream) as archive:
            entries = [entry for entry in archive.infolist() if not entry.is_dir()]
            if len(entries) > _MOST_FILES or sum(entry.file_size for entry in entries) > LARGEST_UPLOAD:
                raise refusal(
                    name, f"holds over {_MOST_FILES} files or 200 MB", f"містить понад {_MOST_FILES} файлів або 200 МБ"
                )
            for entry in entries:
                # Windows writes names in its console's code page, and does not say so.
                marked = entry.flag_bits & 0x800
                yield entry.filename if marked else entry.filename.encode("cp437").decode("cp866"), archive.read(entry)
    except InputError:
        raise
    except Exception:  # a damaged or encrypted archive raises whatever its reader met
        raise refusal(name, "is not an archive that can be read", "цей архів не вдається прочитати") from None


def store(uploads: Iterable[FileStorage], folder: Path, *, unpack: bool) -> None:
    """Without `unpack`, no file takes the place of another of its name."""
    room = LARGEST_UPLOAD
    for upload in uploads:
        packed = unpack and (upload.filename or "").lower().endswith(".zip")
        for name, content in _unpacked(upload) if packed else [(upload.filename or "", upload.read())]:
            if (room := room - len(content)) < 0:
                raise refusal(name, "takes the upload past 200 MB", "разом з іншими перевищує 200 МБ")
            path = folder / _relative(name)
            try:
                while path.exists() and not unpack:
                    path = path.with_stem(f"{path.stem}_")
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(content)
            except OSError as error:
                raise refusal(
                    name[:80], f"cannot be kept: {error.strerror}", f"не вдається зберегти: {error.strerror}"
                ) from None


def listed(folder: Path) -> dict[str, Path]:
    files = (path for path in sorted(folder.rglob("*")) if path.is_file() and not path.name.startswith(".drawgen"))
    return {path.relative_to(folder).as_posix(): path for path in files}


def zipped(files: Mapping[str, bytes]) -> io.BytesIO:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    buffer.seek(0)
    return buffer
