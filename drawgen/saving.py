"""Writing single files whole or not at all, and never over a user's own by accident."""

import os
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from calc.messages import refusal

ZIP_MARK = b"drawgen"  # the comment of an Office file as we wrote it
_OURS = re.compile(rb"/(?:Creator|Producer) \(drawgen\)")


def save(files: Mapping[Path, bytes], *, force: bool, inputs: Iterable[Path] = ()) -> None:
    """Without `force`, an existing file is replaced only if it is the same or is a PDF or a DOCX as we wrote it."""
    drafts = {path: path.with_name(f".{path.name[:100]}.{os.getpid()}.part") for path in files if path.name}
    read = [path for path in inputs if path.is_file()]
    path = Path()
    try:
        for path, content in files.items():
            if path.is_dir():
                raise refusal(str(path), "is a folder; name a file", "це тека; назвіть файл")
            if path.exists() and any(path.samefile(other) for other in read):
                raise refusal(
                    str(path), "is also the input; choose another name", "це вхідний файл; оберіть іншу назву"
                )
            if path.exists() and not (force or _replaceable(path.read_bytes(), content)):
                raise refusal(
                    str(path),
                    "already exists; choose another name, or overwrite it with --force",
                    "уже існує; оберіть іншу назву або перезапишіть із --force",
                )
        for path, content in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            drafts[path].write_bytes(content)
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        raise refusal(
            str(path), f"cannot be written: {error.strerror}", f"не вдається записати: {error.strerror}"
        ) from None
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()


def _replaceable(old: bytes, new: bytes) -> bool:
    """A viewer that saves comments in a PDF appends them, which leaves a second end mark. Word drops our mark."""
    if old.startswith(b"PK") and old.endswith(ZIP_MARK):
        return True
    return old == new or (old.startswith(b"%PDF") and old.count(b"%%EOF") == 1 and _OURS.search(old) is not None)


def not_a_device(name: str) -> str:
    """Windows keeps some names for devices, whatever their ending."""
    return f"_{name}" if re.fullmatch(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", name, re.IGNORECASE) else name
