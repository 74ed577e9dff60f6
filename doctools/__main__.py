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
_SCREENSHOTS = ("size-and-select", "plates", "resized", "equivalents", "drawing", "insert-part")


def _save(image: Image.Image, name: str) -> None:
    image.convert("RGB").save(ROOT / f"docs/images/{name}.png", optimize=True)


def text(_: Path) -> None:
    for name, content in pages().items():
        (ROOT / "docs" / name).write_text(content, encoding="utf-8")


def pictures(scratch: Path) -> None:
    arrangement = arrange(linear_cad.check(ROOT / "examples/pick-head.toml"))
    _save(render(axis_surfaces(arrangement), (1190, 842)), "render")
    with pdfplumber.open(linear_cad.draw("MGN12, 350 mm", scratch / "rail.pdf", 2)) as pdf:
        _save(pdf.pages[0].to_image(resolution=110, antialias=True).original, "drawing")
    for sheet in gallery.sheets():
        _save(gallery.picture(sheet), sheet.name)


def screenshots(scratch: Path) -> None:
    """The tests that click through the dialogs take them."""
    chosen = "(test_dialogs or test_clicks or test_choosing) and 1.0"
    tests = (ROOT / "tests/freecad", "-k", chosen, "--basetemp", scratch)
    in_full = os.environ | {"LINEAR_CAD_TEST_IN_FULL": "1"}
    subprocess.run(
        [sys.executable, "-m", "pytest", "-q", *map(str, tests)], check=True, env=in_full
    )
    for name in _SCREENSHOTS:
        _save(Image.open(next(scratch.glob(f"*/{name}.png"))), f"freecad-{name}")


STEPS = {step.__name__: step for step in (text, pictures, screenshots)}
for chosen in sys.argv[1:] or STEPS:
    with TemporaryDirectory() as folder:
        STEPS[chosen](Path(folder))
