"""How time and memory grow with ten times the input, and shrink with twice the cores."""

import math
import shutil
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import Command, Ratio, linear_cad, median_costs

_SHUTTLE = Path(__file__).parent.parent / "examples/measured-shuttle.toml"


def measure(scratch: Path) -> Iterator[Ratio]:
    """Yields the ratios of long logs and large batches, which go into the folder `scratch`."""
    long, short = median_costs(_check_of_log(scratch, 100_000), _check_of_log(scratch, 10_000))
    yield Ratio("`check` of 100,000 / 10,000 samples", long.seconds, short.seconds, "s", at_most=12)
    yield Ratio("The same, peak memory", long.megabytes, short.megabytes, "MB", at_most=12)

    one_core, large, small = median_costs(
        _batch_export(scratch, rails=400, jobs=1),
        _batch_export(scratch, rails=400, jobs=2),
        _batch_export(scratch, rails=40, jobs=2),
        rounds=3,
    )
    name = "Batch of 400 rails: one core / two"
    yield Ratio(name, one_core.seconds, large.seconds, "s", at_least=1.6)
    yield Ratio("Batch of 400 / 40 rails", large.seconds, small.seconds, "s", at_most=12)
    name = "The same, peak memory of a process"
    yield Ratio(name, large.megabytes, small.megabytes, "MB", at_most=1.1)


def _check_of_log(scratch: Path, samples: int) -> Command:
    """Writes an axis with a log of 300 mm out and back in 4 s, and returns its `check`."""
    lines = ["time_s,position_mm,fz_n\n"]
    for index in range(samples + 1):
        time_s = 4 * index / samples
        position_mm = 150 - 150 * math.cos(math.tau * index / samples)
        force_n = -40 - index % 7
        lines.append(f"{time_s:.6f},{position_mm:.9f},{force_n}\n")
    folder = scratch / str(samples)
    folder.mkdir()
    (folder / f"{_SHUTTLE.stem}.csv").write_text("".join(lines))
    return linear_cad("check", shutil.copy(_SHUTTLE, folder))


def _batch_export(scratch: Path, rails: int, jobs: int) -> Command:
    """Writes a list of rails of different lengths, and returns its `export`."""
    lengths_mm = [500 + 100 * index / rails for index in range(rails)]
    path = scratch / f"list-{rails}.txt"
    path.write_text("".join(f"R0445 202 31, {length:.2f} mm\n" for length in lengths_mm))
    return linear_cad("export", "--from", path, "-o", scratch / "batch", "--jobs", jobs)
