"""Both back ends must make the same solids."""

import json
from itertools import groupby

import pytest

from linear_cad.families.registry import FAMILY_TYPES
from tests import measure
from tests.freecad.launch import VERSIONS, run_cases
from tests.support import every, shapes_of


def sampled(family, version):
    """One FreeCAD starts from each series' smallest size, and the other from its largest."""
    step = 8 if version == VERSIONS[0] else -8
    for _, sizes in groupby(shapes_of(family), lambda part: part.series):
        yield from every(step, list(sizes))


@pytest.mark.parametrize("family", FAMILY_TYPES)
def test_every_series_matches_the_other_kernels(version, home, family, tmp_path):
    parts = list(sampled(family, version))
    path = tmp_path / "measured.json"
    given = {"codes": [part.order_code for part in parts], "path": str(path)}
    assert run_cases(version, home, "shapes", given=given) == {"case_measure": None}
    measured = json.loads(path.read_text())
    differing = []
    for part in parts:
        shape = measure.whole(part)
        theirs = measured[part.order_code]
        ours = {
            "valid": True,
            "volume": pytest.approx(measure.volume(shape), rel=0.001),
            "box": pytest.approx(measure.box(shape), abs=0.01),
        }
        differing += [(part.order_code, name) for name in ours if theirs[name] != ours[name]]
    assert differing == []
