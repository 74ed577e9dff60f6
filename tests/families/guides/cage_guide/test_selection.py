from linear_cad import (
    Filters,
    Require,
    select,
)
from tests.families.guides.cage_guide.axes import axis


def test_select_finds_a_cage_length_or_takes_the_given_one():
    only = Filters(family="cage-guide")

    def first_length(load_n):
        job = axis(None, (0, 0, -load_n), select=only, require=Require(life_km=10_000))
        return float(select(job).candidates[0].result.details["LK"])

    # An open guide needs a cage of 1.5 strokes, rounded up to a whole element.
    assert 150 <= first_length(1000) < 155 < first_length(9000)
    given = select(axis(None, guide={"cage_length_mm": 300}, select=only)).candidates
    assert given
    assert all(283 < float(each.result.details["LK"]) <= 300 for each in given)
