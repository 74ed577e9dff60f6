import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from linear_cad import Force, Require
from tests.families.guides.roller_guide.axes import WEIGHT, rated


def loads(result):
    return {each.name: each.peak_load_n for each in result.bearings if each.peak_load_n > 1e-6}


def test_the_worked_example_shares_the_weight():
    result = rated(WEIGHT)
    assert len(result.bearings) == 12
    assert loads(result) == pytest.approx({"A1": 11_520, "B1": 1280, "C1": 2880, "D1": 320})


def test_the_worked_example_loads_two_side_rollers():
    found = loads(rated(Force(newtons=(2000, 0, 0), at_mm=(0, 900, 0))))
    assert found in (
        pytest.approx({"A3": 1800, "D3": 1800}),
        pytest.approx({"B3": 1800, "C3": 1800}),
    )


@given(st.tuples(*[st.floats(-5000, 5000)] * 3), st.tuples(*[st.floats(-900, 900)] * 3))
def test_the_rollers_balance_any_force(force, at):
    Fx, Fy, Fz = force
    x, y, z = at
    found = {b.name: b for b in rated(Force(newtons=force, at_mm=at)).bearings}
    up = [(found[f"{s}1"].peak_load_n - found[f"{s}2"].peak_load_n, found[f"{s}1"]) for s in "ABCD"]
    # Roller 3 presses on the outer edge of its rail, and so pushes the table outwards.
    out = [(math.copysign(b.peak_load_n, b.y_mm), b) for b in found.values() if b.name[1] == "3"]
    assert sum(load for load, _ in up) + Fz == pytest.approx(0, abs=1e-6)
    assert sum(load for load, _ in out) + Fy == pytest.approx(0, abs=1e-6)
    assert sum(load * b.y_mm for load, b in up) + y * Fz - z * Fy == pytest.approx(0, abs=1e-3)
    assert -sum(load * b.x_mm for load, b in up) + z * Fx - x * Fz == pytest.approx(0, abs=1e-3)
    assert sum(load * b.x_mm for load, b in out) + x * Fy - y * Fx == pytest.approx(0, abs=1e-3)


def test_a_force_written_as_moments_gains_nothing():
    as_moments = Force(newtons=(0, 0, -16_000), newton_metres=(2400, -6400, 0))
    results = [rated(each, require=Require(life_km=14_000)) for each in (WEIGHT, as_moments)]
    assert [each.verdict for each in results] == ["fail", "fail"]
    assert results[1].governing == ("life as one resultant", pytest.approx(results[0].governing[1]))
