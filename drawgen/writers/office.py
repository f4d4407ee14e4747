"""What Word's and PowerPoint's files share: a zip archive that is the same on every run."""

import io
import zipfile
from collections.abc import Mapping

from drawgen.saving import ZIP_MARK


def zipped(parts: Mapping[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.comment = ZIP_MARK
        for name, content in parts.items():
            info = zipfile.ZipInfo(name)
            info.create_system = 0
            archive.writestr(info, content, zipfile.ZIP_STORED if "/media/" in name else zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
