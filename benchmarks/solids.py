"""Building solids, with the kernel loaded and no cache."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from benchmarks import usual_way
from benchmarks.measuring import Ratio, median_seconds
from linear_cad import part
from linear_cad.geometry.occ.solids import build


def measure(_scratch: Path) -> Iterator[Ratio]:
    """Yields how many times as fast as build123d we build rails and a rack."""
    yield _rail_ratio(holes=66, at_least=4)
    yield _rail_ratio(holes=660, at_least=20)
    yield _ratio("Rack of 2 m", usual_way.rack, "A 3939, 2000 mm", at_least=5)


def _rail_ratio(holes: int, at_least: float) -> Ratio:
    code = f"R0445 202 31, {usual_way.rail_length_mm(holes)} mm"
    return _ratio(f"Rail with {holes} holes", partial(usual_way.rail, holes), code, at_least)


def _ratio(name: str, build_usual: Callable[[], object], code: str, at_least: float) -> Ratio:
    usual_s, our_s = median_seconds(build_usual, lambda: build(part(code).recipe), rounds=3)
    return Ratio(f"{name}: build123d / ours", usual_s, our_s, "s", at_least=at_least)
