"""The add-on, in each FreeCAD that the tests use."""

import json
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.measuring import Ratio, timed
from linear_cad.output.addon import install_addon
from tests.freecad.launch import ROOT, VERSIONS, is_installed, launch, mod_folder

_INSIDE = Path(__file__).with_name("inside_freecad.py")


def measure(scratch: Path) -> Iterator[Ratio]:
    leave = scratch / "leave.py"
    leave.write_text("import os\nos._exit(0)\n")
    for version in filter(is_installed, VERSIONS):
        home, bare, report = (scratch / f"{name}-{version}" for name in ("home", "bare", "report"))
        install_addon(mod_folder(home))
        bare.mkdir()
        starts = [partial(launch, version, folder, leave, True) for folder in (home, bare)]
        with_it, without = timed(*starts, rounds=11)
        yield Ratio(f"FreeCAD {version}: start with / without", with_it, without, "s", 1.05)
        launch(version, home, _INSIDE, REPORT=report, CHECKOUT=ROOT)
        ours, batched, refresh = json.loads(report.read_text())
        yield Ratio(f"FreeCAD {version}: recompute 66 holes / one cut", ours, batched, "s", 1)
        yield Ratio(f"FreeCAD {version}: refresh of candidates / 1 s", refresh, 1, "s")
