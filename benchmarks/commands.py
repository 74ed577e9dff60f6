"""Whole commands, each in a new process."""

import compileall
from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from pathlib import Path

from benchmarks.measuring import Ratio, cold, linear_cad, timed
from linear_cad import Mass, Selection, load_axis, select

_HERE = Path(__file__).parent
_AXIS = _HERE.parent / "examples/pick-head.toml"
_SLOWEST_TO_DRAW = {
    "a supported shaft of 3 m": "R1010 016 00 / 3000 mm",
    "a rack of 2 m": "903 526",
    "an open tandem set": "R1034 650 20",
}


def measure(scratch: Path) -> Iterator[Ratio]:
    compileall.compile_dir(_HERE.parent / "linear_cad", quiet=1)  # as pip does on installing
    machine = scratch / "machine.csv"
    machine.write_text(_machine_list(), encoding="utf-8")
    commands = {
        "`show` of a ball rail": (linear_cad("show", "R0445 202 31, 771 mm"), 0.15),
        "`show` of a Linear Set": (linear_cad("show", "LSA-A-20-DD"), 0.15),
        "`show` of a cage": (linear_cad("show", "E-HW15x300"), 0.15),
        "`check`": (linear_cad("check", _AXIS), 0.15),
        "`select` over all families": (linear_cad("select", _AXIS), 0.18),
        "`select --all`": (linear_cad("select", _AXIS, "--all"), None),
        "`scan` of 2,000 rows that are no guides": (linear_cad("scan", machine), 0.5),
    }
    for name, code in _SLOWEST_TO_DRAW.items():
        commands[f"`draw` of {name}"] = (linear_cad("draw", code, "-o", scratch / "a.pdf"), 0.5)
    for axis in sorted(_AXIS.parent.glob("*.toml")):
        commands[f"`build` of {axis.stem}"] = (linear_cad("build", axis, "-o", scratch), 1.3)
    alone = linear_cad("build", _AXIS.with_stem("gantry-beam"), "-o", scratch, "--jobs", 1)
    commands["`build --jobs 1` of gantry-beam"] = (alone, None)
    yardstick, *costs = cold(("-c", "import build123d"), *(each for each, _ in commands.values()))
    for (name, (_, most)), cost in zip(commands.items(), costs, strict=True):
        yield Ratio(f"{name} / `import build123d`", cost.seconds, yardstick.seconds, "s", most)
    yield from _repeated_selections(yardstick.seconds)
    ours, usual = cold(
        linear_cad("export", "R0445 202 31, 1646 mm", "-o", scratch / "ours.step"),
        (_HERE / "usual_way.py", scratch / "usual.step"),
    )
    yield Ratio("`export` of 66 holes / build123d script", ours.seconds, usual.seconds, "s", 0.5)
    yield Ratio("The same, peak memory", ours.megabytes, usual.megabytes, "MB", 1)


def _repeated_selections(yardstick: float) -> Iterator[Ratio]:
    axis, kg = load_axis(_AXIS), count(2)

    def changed() -> Selection:
        return select(replace(axis, mass=(Mass(kg=next(kg), at_mm=(20, 0, 45)),)))

    assert changed().candidates  # fills the caches
    shortlist, whole = timed(lambda: changed().recommended, lambda: changed().candidates)
    name = "`select` again with changed loads"
    yield Ratio(f"{name} / `import build123d`", shortlist, yardstick, "s", 0.04)
    yield Ratio(f"{name}, and all its `candidates` / the same", whole, yardstick, "s")


def _machine_list() -> str:
    """No two rows are alike, and some start like order codes. One guide makes the scan succeed."""
    kinds = ("Screw M4x{}", "Plate 40 x {} mm", "Regulator LM{}", "Cable {} mm", "Bracket A {}")
    rows = (
        f"{n};{n % 9 + 1};{100_000 + 7 * n};{kinds[n % 5].format(n + 100)};supplier {n};{n}.50"
        for n in range(2000)
    )
    return "\n".join(("Pos;Qty;Part number;Description;Supplier;Price", *rows, "0;4;LM8UU;;;"))
