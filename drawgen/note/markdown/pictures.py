"""A user's picture, from a local file only, sized for the page."""

import io
import re
from pathlib import Path
from urllib.parse import unquote

from calc.messages import InputError, refusal
from drawgen.access import admit, read_whole
from drawgen.note.model import Picture
from drawgen.note.setting.boxes import WIDTH

TALLEST = 170.0  # with a heading and a caption, it fits above form 2
_LARGEST_FILE, _MOST_PIXELS, _KEPT_PIXELS = 50 * 10**6, 100 * 10**6, 3000
_FORMATS = ("PNG", "JPEG", "GIF", "BMP", "TIFF", "WEBP")
_LENGTHS = {
    "%": WIDTH / 100,
    "mm": 1.0,
    "мм": 1.0,
    "cm": 10.0,
    "см": 10.0,
    "in": 25.4,
    "pt": 25.4 / 72,
    "px": 25.4 / 96,
}


def load_picture(address: str, folder: Path, width: str, height: str) -> Picture:
    if re.match(r"[a-zA-Z][\w+.-]+:|[/\\]{2}", address):
        raise refusal(
            address[:80],
            "pictures come only from local files; save it beside the text",
            "рисунки беруться лише з локальних файлів; збережіть його поруч із текстом",
        )
    names = [folder / name.replace("\\", "/").replace("\0", "") for name in (address, unquote(address))]
    content = read_whole(next((path for path in names if admit(path).is_file()), names[0]), _LARGEST_FILE)
    try:
        content, across, down = _from_pdf(content) if content.startswith(b"%PDF") else _from_raster(content, address)
    except InputError:
        raise
    except Exception:  # Pillow and PDFium meet a damaged file with errors of many kinds
        kinds = "PNG, JPEG, GIF, BMP, TIFF, WebP, PDF"
        raise refusal(
            address, f"is damaged, or is none of {kinds}", f"пошкоджений або не є жодним із {kinds}"
        ) from None
    scale = (
        min(
            _length(width, address) or _length(height, address) * across / down or across,
            WIDTH,
            TALLEST * across / down,
        )
        / across
    )
    return Picture(content, across * scale, down * scale)


def _length(text: str, address: str) -> float:
    found = re.fullmatch(r"(\d+(?:[.,]\d+)?)(%|mm|мм|cm|см|in|pt|px)", text)
    length = float(found[1].replace(",", ".")) * _LENGTHS[found[2]] if found else 0
    if text and length < 1:
        raise refusal(address, "expected a size such as 80% or 120mm", "очікується розмір, як-от 80% або 120mm")
    return length


def _from_raster(content: bytes, address: str) -> tuple[bytes, float, float]:
    """The picture as it is to be stored, and its own size in millimetres."""
    from PIL import Image, ImageOps

    Image.MAX_IMAGE_PIXELS, usual = None, Image.MAX_IMAGE_PIXELS  # our own limit gives a clearer message
    try:
        opened = Image.open(io.BytesIO(content), formats=_FORMATS)
    finally:
        Image.MAX_IMAGE_PIXELS = usual
    if opened.width * opened.height > _MOST_PIXELS:
        raise refusal(address, "is over the limit of 100 megapixels", "перевищує межу 100 мегапікселів")
    image = ImageOps.exif_transpose(opened)
    density = max(float(opened.info.get("dpi", (0,))[0]), 96) / 25.4
    size = image.width / density, image.height / density
    turned = opened.getexif().get(0x0112, 1) != 1
    if (
        opened.format in ("PNG", "JPEG")
        and image.mode in ("RGB", "L")
        and not turned
        and max(image.size) <= _KEPT_PIXELS
        and "transparency" not in image.info
    ):
        return content, *size
    flat = Image.new("RGB", image.size, "white")
    if image.mode.startswith("I"):  # sixteen bits of grey
        image = image.point(lambda grey: grey / 257)
    flat.paste(coloured := image.convert("RGBA"), mask=coloured)
    flat.thumbnail((_KEPT_PIXELS, _KEPT_PIXELS))
    buffer = io.BytesIO()
    flat.save(buffer, "JPEG" if opened.format in ("JPEG", "MPO") else "PNG", quality=92)
    return buffer.getvalue(), *size


def _from_pdf(content: bytes) -> tuple[bytes, float, float]:
    from drawgen.writers.raster import page_png

    return page_png(content, 0, 2200)
