"""Text as people's editors save it."""

import codecs
import re
import unicodedata


def is_utf8(raw: bytes) -> bool:
    """Wholly, or Cyrillic with a few damaged bytes."""
    try:
        raw.decode("utf-8")
    except UnicodeDecodeError:
        high = raw.translate(None, bytes(range(128)))
        return len(re.findall(rb"[\xd0\xd1][\x80-\xbf]", high)) > len(high) / 3
    return True


def decoded(raw: bytes) -> str:
    """UTF-8 or UTF-16, with any line ends and its letters composed; what is neither is taken for Windows-1251."""
    head = raw[:4000]
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif head.count(0) > len(head) / 40:  # UTF-16 with no mark
        encoding = "utf-16-be" if head[::2].count(0) > head[1::2].count(0) else "utf-16-le"
    else:
        encoding = "utf-8-sig" if is_utf8(raw) else "cp1251"
    return unicodedata.normalize("NFC", raw.decode(encoding, "replace").replace("\r\n", "\n").replace("\r", "\n"))
