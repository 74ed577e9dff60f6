"""The add-on, in each FreeCAD that the tests use."""

import json
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.measuring import Ratio, median_seconds
from linear_cad.output.addon import install_addon
from tests.freecad.launch import ROOT, VERSIONS, is_installed, launch, mod_folder

_INSIDE = Path(__file__).with_name("inside_freecad.py")


def measure(scratch: Path) -> Iterator[Ratio]:
    """Yields the ratios of each installed FreeCAD, whose home goes into the folder `scratch`."""
    exit_script = scratch / "leave.py"
    exit_script.write_text("import os\nos._exit(0)\n")
    for version in filter(is_installed, VERSIONS):
        name = f"FreeCAD {version}"
        home = scratch / f"home-{version}"
        install_addon(mod_folder(home))
        bare_home = scratch / f"bare-{version}"
        bare_home.mkdir()
        with_addon_s, without_s = median_seconds(
            partial(launch, version, home, exit_script, window=True),
            partial(launch, version, bare_home, exit_script, window=True),
            rounds=11,
        )
        yield Ratio(f"{name}: start with / without", with_addon_s, without_s, "s", at_most=1.05)

        report = scratch / f"report-{version}"
        launch(version, home, _INSIDE, REPORT=report, CHECKOUT=ROOT)
        recompute_s, cut_s, refresh_s = json.loads(report.read_text())
        yield Ratio(f"{name}: recompute 66 holes / one cut", recompute_s, cut_s, "s", at_most=1)
        yield Ratio(f"{name}: refresh of candidates / 1 s", refresh_s, 1, "s")
