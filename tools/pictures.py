"""Remake docs/gallery from the samples. The picture of the page needs Debian's chromium."""

import shutil
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

import pypdfium2
from PIL import Image
from playwright.sync_api import sync_playwright

import drawgen

ROOT = Path(__file__).parent.parent
GALLERY = ROOT / "docs/gallery"
HEIGHT = 1300
SHEETS = {  # a picture's sample, and the name of its sheet
    "condenser": ("ammonia-condenser", "assembly"),
    "coil": ("fan-coil", "coil"),
    "plate-fin": ("plate-fin-condenser", "assembly"),
    "diagram": ("three-zone-condenser", "diagram"),
    "plan": ("distribution-store", "plan"),
    "sections": ("distribution-store", "sections"),
    "schematic": ("distribution-store", "schematic"),
    "refrigerator": ("two-compartment-refrigerator", "assembly"),
    "conveyor": ("conveyor-freezer", "assembly"),
}


@cache
def built(sample: str, folder: Path) -> Path:
    drawgen.build(ROOT / f"samples/{sample}.toml", folder / sample)
    return folder / sample


def rendered(page: pypdfium2.PdfPage) -> Image.Image:
    picture: Image.Image = page.render(scale=3 * HEIGHT / page.get_height(), grayscale=True).to_pil()
    return picture.reduce(3)


def sheet(output: Path, name: str) -> Image.Image:
    number = int(min(output.glob(f"drawings/??-{name}.dxf")).name[:2])
    return rendered(pypdfium2.PdfDocument((output / "drawings.pdf").read_bytes())[number - 1])


def note_pages(output: Path) -> Image.Image:
    note = pypdfium2.PdfDocument((output / "note.pdf").read_bytes())
    formulas = max(note, key=lambda page: page.get_textpage().get_text_range().count("="))
    pages = rendered(note[0]), rendered(formulas), sheet(output, "specification")
    row = Image.new("L", (sum(page.width + 12 for page in pages) - 12, HEIGHT), 150)
    for index, page in enumerate(pages):
        row.paste(page, (index * (page.width + 12), 0))
    return row


def photograph_the_page(path: Path) -> None:
    command = [sys.executable, "-m", "drawgen", "serve", "--port", "0", "--no-browser", "--lang", "en"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server, sync_playwright() as playwright:
        assert server.stdout
        try:
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            page.goto(server.stdout.readline().strip())
            page.select_option("#start", "samples/three-zone-condenser")
            page.wait_for_selector("#headlines dd")
            page.screenshot(path=path)
        finally:
            server.terminate()


if __name__ == "__main__":
    GALLERY.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        pictures = {name: sheet(built(sample, Path(folder)), own) for name, (sample, own) in SHEETS.items()}
        pictures["note"] = note_pages(built("thesis/thesis", Path(folder)))
    for name, picture in pictures.items():
        picture.quantize(8).save(GALLERY / f"{name}.png", optimize=True)
    photograph_the_page(GALLERY / "page.png")
