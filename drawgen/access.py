"""The one door through which users' files are read. A caller may watch it, or narrow it to a folder."""

import hashlib
import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path

from calc.messages import refusal
from title_blocks.decoding import decoded


@dataclass
class Watch:
    within: Path | None
    digests: dict[str, str] = field(default_factory=dict)  # of what was read, by path


_WATCH: ContextVar[Watch | None] = ContextVar("watch", default=None)


@contextmanager
def watching(within: Path | None = None) -> Iterator[Watch]:
    watch = Watch(within.resolve() if within else None)
    token = _WATCH.set(watch)
    try:
        yield watch
    finally:
        _WATCH.reset(token)


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _inside(path: Path, folder: Path) -> bool:
    """By its spelling first, since on Windows even resolving a network path reaches out to its host."""
    return Path(os.path.normpath(path.absolute())).is_relative_to(folder) and path.resolve().is_relative_to(folder)


def admit(path: Path) -> Path:
    if (watch := _WATCH.get()) and watch.within and not _inside(path, watch.within):
        raise refusal(path.name, "lies outside the project's folder", "лежить поза текою проєкту")
    return path


def read_whole(path: Path, limit: int) -> bytes:
    try:
        with admit(path).open("rb") as file:
            content = b"" if path.stat().st_size > limit else file.read(limit + 1)
            if len(content) > limit or file.read(1):
                megabytes = limit // 10**6
                raise refusal(str(path), f"is over {megabytes} MB, the limit", f"більший за {megabytes} МБ, а це межа")
    except OSError as error:
        raise refusal(
            str(path), f"cannot be read: {error.strerror}", f"не вдається прочитати: {error.strerror}"
        ) from None
    if watch := _WATCH.get():
        watch.digests[str(path.resolve())] = digest(content)
    return content


def read_text(path: Path, limit: int) -> str:
    return decoded(read_whole(path, limit))
