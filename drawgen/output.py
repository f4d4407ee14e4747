"""Putting a build's files in place: all of them or none, and never over what the user has changed."""

import json
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath

from calc.messages import Fault, InputError, Message, refusal
from drawgen.access import digest

MANIFEST = ".drawgen-manifest.json"
_WORK = ".drawgen-work"


class Output:
    """New files wait in a work folder inside the output, and change places with the old by renaming.

    A journal lists the change while it is under way, so even a killed build is undone by the next.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.staged, self._replaced, self._journal = (folder / _WORK / name for name in ("new", "old", "journal.json"))

    def stage(self, files: Mapping[str, bytes]) -> None:
        for name, content in files.items():
            (self.staged / name).parent.mkdir(parents=True, exist_ok=True)
            (self.staged / name).write_bytes(content)

    def commit(self, *, force: bool) -> list[Path]:
        """Returns the files that are no longer built, but stay because the user has changed them."""
        new = {
            path.relative_to(self.staged).as_posix(): digest(path.read_bytes())
            for path in sorted(self.staged.rglob("*"))
            if path.is_file()
        }
        ours = _names(self.folder / MANIFEST)
        present = {name: digest(path.read_bytes()) for name in {*new, *ours} if (path := self.folder / name).exists()}
        changed = [name for name in new if name in present and present[name] not in (ours.get(name), new[name])]
        if changed and not force:
            message = Message(
                "was changed since the last build, or is not drawgen's; move it away, or overwrite it with --force",
                "змінено після останньої побудови або створено не drawgen; перенесіть його або перезапишіть із --force",
            )
            raise InputError(*(Fault(str(self.folder / name), message) for name in changed))
        stale = [name for name in ours if name not in new and present.get(name) == ours[name]]
        self.stage({MANIFEST: json.dumps(new, indent=1).encode()})
        names = [*new, *stale, MANIFEST]
        self._journal.write_text(json.dumps({name: "old" if (self.folder / name).exists() else "" for name in names}))
        for name in names:
            _move(self.folder / name, self._replaced / name)
            _move(self.staged / name, self.folder / name)
        self._journal.unlink()
        return [self.folder / name for name in ours if name in present and name not in names]

    def tidy(self) -> None:
        """Undo a change that did not finish, and remove the work folder."""
        for name, existed in _names(self._journal).items():
            if existed:
                _move(self._replaced / name, self.folder / name)
            else:
                (self.folder / name).unlink(missing_ok=True)
        shutil.rmtree(self.folder / _WORK, ignore_errors=True)


def _move(source: Path, target: Path) -> None:
    if source.exists():
        target.parent.mkdir(parents=True, exist_ok=True)
        source.replace(target)


def _names(path: Path) -> dict[str, str]:
    """A manifest or a journal. A damaged one lists nothing, and none may name a file outside its folder."""
    try:
        listed = json.loads(path.read_text("utf-8"))
    except (FileNotFoundError, NotADirectoryError, ValueError):
        return {}

    def inside(name: str) -> bool:
        return bool(name) and not {"..", "/"} & set(PurePosixPath(name).parts) and not set(name) & set("\\:")

    return {name: value for name, value in listed.items() if inside(name)} if isinstance(listed, dict) else {}


@contextmanager
def writing_to(folder: Path) -> Iterator[Output]:
    output, existed = Output(folder), folder.exists()
    try:
        output.tidy()
        try:
            yield output
        finally:
            output.tidy()
            if not existed:
                with suppress(OSError):  # it stays if it holds anything
                    folder.rmdir()
    except OSError as error:
        raise refusal(
            str(error.filename or folder),
            f"cannot be written: {error.strerror}. Earlier files are as they were",
            f"не вдається записати: {error.strerror}. Попередні файли не змінено",
        ) from None
