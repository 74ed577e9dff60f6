import random
import re

import pytest

from linear_cad import Filters, Force, InputError, Motion, Require, check, part, select
from tests.axes import with_guide
from tests.support import make_axis


def ball_rail_axis(newtons=2400, require=None, motion=None, **filters):
    return make_axis(
        None,
        force=[Force(newtons=(0, 0, -newtons))],
        motion=motion or Motion(stroke_mm=500, cycles_per_minute=10),
        require=require or Require(static_safety=5),
        select=Filters(family="ball-rail", maker="Rexroth", **filters),
    )


def test_smallest_first_with_the_whole_set():
    found = select(ball_rail_axis())
    # S0 = 5 at 600 N needs C0 of 3000 N, which three of the fifteen sizes lack.
    assert len(found.candidates) == 12
    best = found.candidates[0]
    assert (best.result.order_code, len(best.variants)) == ("R0444 894 01", 16)
    # 500 + 2·5 + 100 + 41.4 = 651.4 mm, and the next n·20 − 4 is 656.
    assert best.order_set == [(4, "R0444 894 01"), (2, "R0445 804 31, 656 mm")]
    heights = [choice.result.height_mm for choice in found.candidates]
    assert heights == sorted(heights)


def test_filters():
    axis = ball_rail_axis(max_height_mm=13, max_width_mm=27, accuracy="p", preload=True)
    codes = [choice.result.order_code for choice in select(axis).candidates]
    assert codes == ["R0444 812 01", "R0442 212 01", "R0444 212 01"]


def test_only_the_variants_that_pass_are_folded():
    hard = Motion(stroke_mm=500, speed_m_s=2, acceleration_m_s2=60)
    for choice in select(ball_rail_axis(motion=hard)).candidates:
        assert {part(code).options["preload"] for code in choice.variants} == {"preload"}


def test_unverified_parts_are_listed_apart():
    found = select(ball_rail_axis(motion=Motion(stroke_mm=500, speed_m_s=4)))
    assert (len(found.candidates), len(found.unverified)) == (0, 12)


def test_the_remedy_for_a_miss_works():
    axis = ball_rail_axis(12000)
    found = select(axis)
    miss = found.nearest_misses[0]
    assert not found.candidates
    assert miss.result.part.ratings["C0"].value == 14085
    # At 100 / 74.5 = 1.34 lengths the contact factor is 0.9, so S0 = 0.9 · 14085 / 3000 = 4.23.
    assert "by 16 %" in miss.remedies[0]
    keys = {
        name: float(value) for name, value in re.findall(r"(\w+) = ([\d.]*\d)", miss.remedies[-1])
    }
    assert check(with_guide(axis, part=miss.result.order_code, **keys)).verdict == "pass"


def test_a_filter_that_stands_in_the_way_is_named():
    assert select(ball_rail_axis(max_height_mm=8)).nearest_misses[0].remedies == [
        "Raise max_height_mm to 10."
    ]


def test_an_unknown_family_is_refused():
    with pytest.raises(InputError, match="Did you mean ball-rail"):
        select(make_axis(select=Filters(family="ballrail")))


@pytest.mark.parametrize(("rails", "carriages"), [(2, 2), (1, 1)])
def test_select_and_check_never_disagree(rails, carriages):
    force = Force(newtons=(20, 50, -400), at_mm=(10, 10, 20))
    axis = make_axis(
        None,
        rails,
        carriages,
        {"rail_spacing_mm": 400, "carriage_spacing_mm": 300},
        force=[force],
        require=Require(life_km=3000),
    )
    found = select(axis)
    assert found.candidates
    listed, chance = found.candidates + found.unverified, random.Random(rails)
    for choice in [*found.recommended, *chance.sample(listed, 100)]:
        checked = check(with_guide(axis, part=choice.result.order_code))
        checked.find_remedies = None  # a selection seeks them only for its nearest misses
        assert checked.to_json() == choice.result.to_json()
        variant = chance.choice(choice.variants)
        assert check(with_guide(axis, part=variant)).verdict == choice.result.verdict
        assert choice.order_set


def test_progress_is_told_of_each_size_and_can_stop_the_full_lists():
    class Stop(Exception):
        pass

    def stop_at_the_third(done, total):
        told.append((done, total))
        if done == 2:
            raise Stop

    told = []
    selection = select(ball_rail_axis(), stop_at_the_third)
    assert selection.recommended and not told
    with pytest.raises(Stop):
        len(selection.candidates)
    assert [done for done, total in told if total > 3] == [0, 1, 2]
