"""Records a release. Run it in that release's checkout: python -m tests.released.record FOLDER

The folder must hold `axes/` and `machine.csv` already.
"""

import json
import pickle
import sys
from dataclasses import replace
from pathlib import Path

import linear_cad
from tests.released.surface import surface

PARTS = ("HGR20R500H", "MGN12H", "LSA-A-20-DD", "SK12", "RB 72.1R", "M4020x300", "E-HW15x300")


def values_to_pickle(folder):
    """One of each kind of value that the library hands to a program."""
    values = {f"part {code}": linear_cad.part(code) for code in PARTS}
    for path in sorted(folder.glob("axes/*.toml")):
        values[f"result {path.stem}"] = linear_cad.check(path)
    axis = linear_cad.load_axis(folder / "axes/every-section.toml")
    result = values["result every-section"]
    values["axis"] = axis
    for name in ("checks", "findings", "limits", "bearings", "displacement", "lubrication"):
        values[name] = getattr(result, name)
    head = linear_cad.load_axis(folder / "axes/pick-head.toml")
    too_often = linear_cad.Motion(
        stroke_mm=300, speed_m_s=0.5, acceleration_m_s2=5, cycles_per_minute=60
    )
    values["result with a fault in its motion"] = linear_cad.check(replace(head, motion=too_often))
    values["remedies"] = values["result with a fault in its motion"].remedies
    filters = linear_cad.Filters(maker="HIWIN", max_height_mm=13)
    values["selection"] = linear_cad.select(replace(head, select=filters))
    values["equivalents"] = linear_cad.equivalents("MGN12H")
    values["scan"] = linear_cad.scan(folder / "machine.csv")
    return values


def record(folder):
    (folder / "surface.txt").write_text("\n".join(sorted(surface())) + "\n", encoding="utf-8")
    results = {}
    for path in sorted(folder.glob("axes/*.toml")):
        result = linear_cad.check(path)
        figures = [result.life_km, result.life_hours, result.static_safety]
        results[path.stem] = [result.verdict, *figures]
    (folder / "results.json").write_text(json.dumps(results, indent=1) + "\n")
    for name, value in values_to_pickle(folder).items():
        (folder / "pickles" / f"{name.replace(' ', '_')}.pickle").write_bytes(pickle.dumps(value))


if __name__ == "__main__":
    record(Path(sys.argv[1]))
