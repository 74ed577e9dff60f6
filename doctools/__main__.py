"""Writes the generated pages and pictures into docs/. Name steps to run only those."""

import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import pdfplumber
from PIL import Image

import linear_cad
from doctools import gallery
from doctools.pages import pages
from doctools.render import axis_surfaces, render
from linear_cad.workflows.check import arrange

ROOT = Path(__file__).resolve().parent.parent
_SCREENSHOTS = (
    "size-and-select",
    "conditional",
    "plates",
    "resized",
    "equivalents",
    "drawing",
    "insert-part",
)


def write_text(_scratch: Path) -> None:
    """Writes the generated pages."""
    for name, content in pages().items():
        (ROOT / "docs" / name).write_text(content, encoding="utf-8")


def write_pictures(scratch: Path) -> None:
    """Writes the pictures of an axis, a drawing and the gallery, working in `scratch`."""
    arrangement = arrange(linear_cad.check(ROOT / "examples/router-table.toml"))
    _save(render(axis_surfaces(arrangement), 1190, 842), "render")
    drawing = linear_cad.draw("MGN12, 350 mm", scratch / "rail.pdf", quantity=2)
    with pdfplumber.open(drawing) as pdf:
        _save(pdf.pages[0].to_image(resolution=110, antialias=True).original, "drawing")
    for sheet in gallery.sheets():
        _save(gallery.picture(sheet), sheet.name)


def write_screenshots(scratch: Path) -> None:
    """Runs the tests that click through the dialogs in `scratch`, and saves their screenshots."""
    tests = "(test_dialogs or test_clicks or test_choosing) and 1.0"
    pytest = [sys.executable, "-m", "pytest", "-q"]
    arguments = [str(ROOT / "tests/freecad"), "-k", tests, "--basetemp", str(scratch)]
    environment = os.environ | {"LINEAR_CAD_TEST_IN_FULL": "1"}
    subprocess.run(pytest + arguments, check=True, env=environment)
    for name in _SCREENSHOTS:
        path = next(scratch.glob(f"*/{name}.png"))
        _save(Image.open(path), f"freecad-{name}")


def _save(image: Image.Image, name: str) -> None:
    image.convert("RGB").save(ROOT / f"docs/images/{name}.png", optimize=True)


STEPS = {"text": write_text, "pictures": write_pictures, "screenshots": write_screenshots}

if __name__ == "__main__":
    for step in sys.argv[1:] or STEPS:
        with TemporaryDirectory() as folder:
            STEPS[step](Path(folder))
