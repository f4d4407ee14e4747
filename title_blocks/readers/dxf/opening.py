"""Opening a DXF file whose header may lie about its code page, and whose structure may need repair."""

import io
import logging
import re

import ezdxf
from ezdxf import recover
from ezdxf.document import Drawing
from ezdxf.lldxf.tagger import binary_tags_loader

from title_blocks.decoding import is_utf8
from title_blocks.readers.dxf.skimming import Takings, skimmed
from title_blocks.readers.page import UnreadableError

BINARY = b"AutoCAD Binary DXF"

logging.getLogger("ezdxf").addHandler(logging.NullHandler())  # what matters becomes a finding


def encoding_of(content: bytes) -> str:
    """By the bytes, not by the header."""
    if is_utf8(content):
        return "utf-8"
    high = content.translate(None, bytes(range(128)))
    small_in_dos = len(high) - len(high.translate(None, bytes(range(0xA0, 0xB0))))
    return "cp866" if small_in_dos > len(high) / 4 else "cp1251"


def opened(content: bytes) -> tuple[Drawing, Takings]:
    """With what was skimmed off it."""
    if content.startswith(BINARY):
        return Drawing.load(binary_tags_loader(content)), {}
    text = content.decode(encoding_of(content), "replace").removeprefix("\ufeff")
    if "SECTION" not in text[:100_000]:
        raise UnreadableError("not a DXF file: it has no sections", "це не файл DXF: у ньому немає розділів")
    try:
        rest, takings = skimmed(text.replace("\r\n", "\n"))
        drawing = ezdxf.read(io.StringIO(rest, newline=None))
        owners = (drawing.entitydb.get(handle) for handle in takings)
        owned = all(owner is not None and owner.dxftype() in ("BLOCK_RECORD", "INSERT") for owner in owners)
        inserted = (entity.dxf.name for entity in drawing.entitydb.values() if entity.dxftype() == "INSERT")
        if owned and all(name in drawing.blocks for name in inserted if name):
            return drawing, takings
        # Its entities name owners that it does not have, or a block that was skimmed off.
        return ezdxf.read(io.StringIO(text, newline=None)), {}
    except Exception:  # ezdxf meets a damaged file with errors of many kinds
        escaped = re.sub("[\x80-\uffff]", lambda letter: f"\\U+{ord(letter[0]):04X}", text)
        drawing, _ = recover.read(io.BytesIO(escaped.encode("ascii", "replace")))
        return drawing, {}
