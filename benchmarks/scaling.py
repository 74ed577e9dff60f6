"""Ten times the input, and twice the cores."""

import math
import shutil
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import Ratio, cold, linear_cad

_SHUTTLE = Path(__file__).parent.parent / "examples/measured-shuttle.toml"


def _measured_axis(folder: Path, rows: int) -> Path:
    folder.mkdir()
    samples = (
        f"{4 * i / rows:.6f},{150 - 150 * math.cos(math.tau * i / rows):.9f},{-40 - i % 7}\n"
        for i in range(rows + 1)
    )
    cycle = folder / _SHUTTLE.with_suffix(".csv").name
    cycle.write_text("time_s,position_mm,fz_n\n" + "".join(samples))
    return Path(shutil.copy(_SHUTTLE, folder))


def _batch(folder: Path, rows: int, jobs: int) -> tuple[object, ...]:
    path = folder / f"list-{rows}.txt"
    path.write_text("".join(f"R0445 202 31, {500 + 100 * i / rows:.2f} mm\n" for i in range(rows)))
    return linear_cad("export", "--from", path, "-o", folder / "batch", "--jobs", jobs)


def measure(scratch: Path) -> Iterator[Ratio]:
    axes = [_measured_axis(scratch / str(rows), rows) for rows in (100_000, 10_000)]
    long, short = cold(*(linear_cad("check", axis) for axis in axes))
    yield Ratio("`check` of 100,000 / 10,000 samples", long.seconds, short.seconds, "s", 12)
    yield Ratio("The same, peak memory", long.megabytes, short.megabytes, "MB", 12)
    alone, many, few = cold(
        _batch(scratch, 400, 1), _batch(scratch, 400, 2), _batch(scratch, 40, 2), rounds=3
    )
    yield Ratio(
        "Batch of 400 rails: one core / two", alone.seconds, many.seconds, "s", at_least=1.6
    )
    yield Ratio("Batch of 400 / 40 rails", many.seconds, few.seconds, "s", 12)
    yield Ratio("The same, peak memory of a process", many.megabytes, few.megabytes, "MB", 1.1)
