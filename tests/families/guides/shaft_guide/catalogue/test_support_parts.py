import pytest

from linear_cad import part


@pytest.mark.parametrize(("length", "end"), [(900, 75), (1000, 50), (960, 30), (940, 95)])
def test_end_distances_at_a_pitch_of_150(length, end):
    dimensions = part(f"R1010 030 01 / {length}").dimensions
    assert (dimensions["T1"].value, dimensions["T2"].value) == (end, end)
