"""Building solids, with the kernel loaded and no cache."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks import usual_way
from benchmarks.measuring import Ratio, timed
from linear_cad import part
from linear_cad.geometry.occ.solids import build


def measure(_: Path) -> Iterator[Ratio]:
    def ours(code: str) -> None:
        build(part(code).recipe)

    for holes, faster in ((66, 4), (660, 20)):
        code = f"R0445 202 31, {25 * holes - 4} mm"
        usual, own = timed(partial(usual_way.rail, holes), partial(ours, code), rounds=3)
        yield Ratio(f"Rail with {holes} holes: build123d / ours", usual, own, "s", at_least=faster)
    usual, own = timed(usual_way.rack, partial(ours, "A 3939, 2000 mm"), rounds=3)
    yield Ratio("Rack of 2 m: build123d / ours", usual, own, "s", at_least=5)
