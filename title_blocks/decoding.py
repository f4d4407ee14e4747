"""Text as people's editors save it."""

import codecs


def decoded(raw: bytes) -> str:
    """UTF-8 or UTF-16, with any line ends; what is neither is taken for Windows-1251."""
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = raw.decode("utf-16", "replace")
    elif b"\0" in raw[:4000]:  # UTF-16 with no mark
        text = raw.decode("utf-16-be" if raw[:4000:2].count(0) > raw[1:4000:2].count(0) else "utf-16-le", "replace")
    else:
        try:
            text = raw.decode("utf-8-sig")
        except UnicodeDecodeError:
            text = raw.decode("cp1251", "replace")
    return text.replace("\r\n", "\n").replace("\r", "\n")
