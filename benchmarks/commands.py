"""Whole commands, each in a new process. The yardstick is the time of `import build123d`."""

import compileall
from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import NamedTuple

from benchmarks.measuring import Command, Ratio, linear_cad, median_costs, median_seconds
from linear_cad import Axis, Drive, Mass, Motor, Selection, load_axis, save_axis, select

_ROOT = Path(__file__).parent.parent
_EXAMPLES = _ROOT / "examples"
_PICK_HEAD = _EXAMPLES / "pick-head.toml"
_ROUTER = _EXAMPLES / "router-table.toml"
_YARDSTICK = ("-c", "import build123d")
_SLOWEST_TO_DRAW = {
    "a supported shaft of 3 m": "R1010 016 00 / 3000 mm",
    "a rack of 2 m": "903 526",
    "an open tandem set": "R1034 650 20",
}


class _Case(NamedTuple):
    name: str
    command: Command
    at_most: float | None  # its target, in yardsticks


def measure(scratch: Path) -> Iterator[Ratio]:
    """Yields the ratios of the commands, which write into the folder `scratch`."""
    compileall.compile_dir(_ROOT / "linear_cad", quiet=1)  # as pip does on installing
    cases = _cases(scratch)
    yardstick, *costs = median_costs(_YARDSTICK, *[case.command for case in cases])
    for case, cost in zip(cases, costs, strict=True):
        name = f"{case.name} / `import build123d`"
        yield Ratio(name, cost.seconds, yardstick.seconds, "s", at_most=case.at_most)
    yield from _repeated_selections(yardstick.seconds)
    yield from _export_against_script(scratch)
    yield _motor_against_bd_warehouse(scratch)


def _cases(scratch: Path) -> list[_Case]:
    machine_list = scratch / "machine.csv"
    machine_list.write_text(_machine_list(), encoding="utf-8")
    open_axis = scratch / "open.toml"
    save_axis(_with_open_drive(load_axis(_ROUTER)), open_axis)
    cases = [
        _Case("`show` of a ball rail", linear_cad("show", "R0445 202 31, 771 mm"), 0.15),
        _Case("`show` of a Linear Set", linear_cad("show", "LSA-A-20-DD"), 0.15),
        _Case("`show` of a cage", linear_cad("show", "E-HW15x300"), 0.15),
        _Case("`check`", linear_cad("check", _PICK_HEAD), 0.15),
        _Case("`select` over all families", linear_cad("select", _PICK_HEAD), 0.18),
        _Case("`select --all`", linear_cad("select", _PICK_HEAD, "--all"), 0.5),
        _Case("`select` of guide, drive and motor", linear_cad("select", open_axis), 0.3),
        _Case("`scan` of 2,000 rows that are no guides", linear_cad("scan", machine_list), 0.5),
    ]
    for name, code in _SLOWEST_TO_DRAW.items():
        command = linear_cad("draw", code, "-o", scratch / "a.pdf")
        cases.append(_Case(f"`draw` of {name}", command, 0.5))
    for axis in sorted(_EXAMPLES.glob("*.toml")):
        command = linear_cad("build", axis, "-o", scratch)
        cases.append(_Case(f"`build` of {axis.stem}", command, 1.3))
    command = linear_cad("build", _EXAMPLES / "gantry-beam.toml", "-o", scratch, "--jobs", 1)
    cases.append(_Case("`build --jobs 1` of gantry-beam", command, None))
    return cases


def _with_open_drive(axis: Axis) -> Axis:
    return replace(axis, drive=Drive(kind="any"), motor=Motor(kind="any"))


def _repeated_selections(yardstick_s: float) -> Iterator[Ratio]:
    """Times `select` in a process that has selected before, as in a dialog."""
    pick_head = load_axis(_PICK_HEAD)
    router = _with_open_drive(load_axis(_ROUTER))
    masses_kg = count(2)

    def with_new_mass(axis: Axis) -> Selection:
        mass = Mass(kg=next(masses_kg), at_mm=(20, 0, 45))
        return select(replace(axis, mass=(mass,)))

    assert with_new_mass(pick_head).candidates  # fills the caches
    assert with_new_mass(router).offers
    shortlist_s, candidates_s, driven_s = median_seconds(
        lambda: with_new_mass(pick_head).recommended,
        lambda: with_new_mass(pick_head).candidates,
        lambda: with_new_mass(router).offers,
    )
    name = "`select` again with changed loads"
    yield Ratio(f"{name} / `import build123d`", shortlist_s, yardstick_s, "s", at_most=0.04)
    yield Ratio(f"{name}, and all its `candidates` / the same", candidates_s, yardstick_s, "s")
    yield Ratio(f"{name}, of guide, drive and motor / the same", driven_s, yardstick_s, "s", 0.06)


def _export_against_script(scratch: Path) -> Iterator[Ratio]:
    ours, usual = median_costs(
        linear_cad("export", "R0445 202 31, 1646 mm", "-o", scratch / "ours.step"),
        (_ROOT / "benchmarks/usual_way.py", scratch / "usual.step"),
    )
    name = "`export` of 66 holes / build123d script"
    yield Ratio(name, ours.seconds, usual.seconds, "s", at_most=0.5)
    yield Ratio("The same, peak memory", ours.megabytes, usual.megabytes, "MB", at_most=1)


def _motor_against_bd_warehouse(scratch: Path) -> Ratio:
    ours, usual = median_costs(
        linear_cad("export", "23HS22-2804S", "-o", scratch / "ours.step"),
        (_ROOT / "benchmarks/warehouse_motor.py", scratch / "usual.step"),
    )
    name = "`export` of a NEMA 23 motor / bd_warehouse script"
    return Ratio(name, ours.seconds, usual.seconds, "s", at_most=0.5)


def _machine_list() -> str:
    """Returns a part list in which no two rows are alike, and some start like order codes."""
    kinds = ("Screw M4x{}", "Plate 40 x {} mm", "Regulator LM{}", "Cable {} mm", "Bracket A {}")
    lines = ["Pos;Qty;Part number;Description;Supplier;Price"]
    for row in range(2000):
        quantity = row % 9 + 1
        part_number = 100_000 + 7 * row
        description = kinds[row % len(kinds)].format(row + 100)
        lines.append(f"{row};{quantity};{part_number};{description};supplier {row};{row}.50")
    lines.append("0;4;LM8UU;;;")  # one guide, so that the scan succeeds
    return "\n".join(lines)
