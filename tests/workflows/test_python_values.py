"""What Python's own tools expect of parts, axes and results."""

import pickle
from dataclasses import replace

import numpy as np
import pytest

from linear_cad import (
    Guide,
    InputError,
    InputWarning,
    Mass,
    check,
    load_axis,
    part,
    save_axis,
    use_own_tables,
)
from linear_cad.workflows.pickling import reduce_result
from tests.support import EXAMPLES, ROOT, make_axis


def test_numpy_numbers_and_arrays_become_plain(tmp_path):
    axis = make_axis(
        rails=np.int64(2),
        guide={"side_stops": np.True_},
        mass=[Mass(kg=np.float32(4), at_mm=np.arange(3))],
    )
    assert axis == make_axis(guide={"side_stops": True}, mass=[Mass(kg=4, at_mm=(0, 1, 2))])
    save_axis(axis, tmp_path / "axis.toml")
    assert load_axis(tmp_path / "axis.toml") == axis
    with pytest.raises(InputError, match="three numbers"):
        Mass(kg=1, at_mm=np.zeros((2, 3)))


def test_a_part_serves_as_its_code():
    carriage, rail = part("R0442 213 01"), part("R0445 203 31, 446 mm")
    assert part(carriage) is carriage
    assert Guide(part=carriage, rails=1, carriages_per_rail=1).part == "R0442 213 01"
    placed = check(make_axis(carriage, guide={"runs_on": rail})).arrangement.placements
    assert {each.part.part_number for each in placed} == {carriage.part_number, rail.part_number}


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.toml")), ids=lambda path: path.stem)
def test_results_and_their_parts_pickle(path):
    result = check(path)
    again = pickle.loads(pickle.dumps(result))
    assert (again.checks, again.life_km) == (result.checks, pytest.approx(result.life_km))
    for each in result.arrangement.quantities():
        twin = pickle.loads(pickle.dumps(each))
        assert (twin, replace(twin).recipe, twin.drawing) == (each, each.recipe, each.drawing)


def test_a_pickled_result_brings_its_own_tables():
    use_own_tables(ROOT / "tests/released/95ac7ce/tables")
    result = check(make_axis("XC12", mass=[Mass(kg=5)]))
    stored = pickle.dumps(result)
    use_own_tables(None)
    assert pickle.loads(stored).life_km == pytest.approx(result.life_km)
    with pytest.raises(InputError):
        part("XC12")


def test_a_result_that_no_longer_holds_says_so():
    rate_again, (*inputs, (_, life_km, safety)) = reduce_result(check(make_axis()))
    with pytest.warns(InputWarning, match="rates differently"):
        rate_again(*inputs, ("fail", life_km, safety))


def test_jupyter_gets_a_table_and_a_picture():
    result = check(make_axis(mass=[Mass(kg=5)]))
    assert all(text in result._repr_html_() for text in ("<svg", "PASS", "static safety</td>"))
    assert "27 mm</td>" in result.part._repr_html_()
