import pytest

from linear_cad import InputError, check
from tests.mounting import arrangement_of
from tests.support import make_axis


def laid_out(code, runs_on):
    return arrangement_of(code, stroke_mm=100, carriage_spacing_mm=120, runs_on=runs_on)


@pytest.mark.parametrize(
    ("code", "runs_on", "ordered", "first_hole", "holes"),
    [
        ("HGH20CA", "HGR20, 1000 mm", "HGR20R1000", 20, 17),
        ("HGH20CA", "HGR20R1000H", "HGR20R1000H", 20, 17),
        ("HGH20CAZAP", "HGR20T, 1000 mm", "HGR20T1000P", 20, 17),
        ("MGN12H", "MGN12, 350 mm", "MGNR12R350", 12.5, 14),
        ("MGN12C", "mgn12 350mm, T1 = 10", "MGNR12R350, T1 = 10 mm", 10, 14),
        ("R0442 212 01", "R0445 202 31, 771 mm", "R0445 202 31, 771 mm", 10.5, 31),
        ("HSR20A", "HSR20, 1000 mm, G = 15", "HSR20A2+1000L-II, T1 = 15 mm", 15, 17),
        ("HGH20CAZBH", "HGR20R1000H", "HGH20CA2R1000ZBHII", 20, 17),
    ],
)
def test_the_bill_and_the_base_take_the_named_rail(code, runs_on, ordered, first_hole, holes):
    arrangement = laid_out(code, runs_on)
    assert arrangement.order_set()[-1].order_code == ordered
    (drilled,) = arrangement.mounting.drill_patterns[0].holes
    assert min(x for x, _ in drilled.centres) == first_hole
    assert len(drilled.centres) == 2 * holes


def test_a_rail_that_is_too_short_fails_with_the_length_that_is_needed():
    # 500 + 2 · 5 + 100 + 45.4
    result = check(make_axis("MGN12H", guide={"runs_on": "MGN12, 655 mm"}))
    assert result.status("fit") == "fails"
    assert any("needs 655.4 mm" in each.message for each in result.findings)
    assert check(make_axis("MGN12H", guide={"runs_on": "MGN12, 655.4 mm"})).status("fit") == "holds"


@pytest.mark.parametrize(
    ("code", "runs_on", "reason"),
    [
        ("MGN15H", "MGN12, 350 mm", "cannot run on MGN12, 350 mm. Give MGNR15R,"),
        ("SRS12M", "MGN12", "Give SRS12,"),
        ("R0442 212 01", "MGN12, 350 mm", "Give R0445 202 31,"),
        ("HGH20CA", "HGR25, 1000 mm", "Give HGR20R or HGR20T,"),
        ("MGN12H", "MGN13, 350 mm", "Give MGNR12R,"),
        ("MGN12H", "MGN12H", "Give MGNR12R,"),
        ("MGN12H", "MGN12, T1 = 10", "lacks the rail's length"),
        ("MGN12H", "MGN12, 350 mm, T1 = 30", "out of range"),
        ("MGN12H", "MGN12, long", "runs_on: Cannot read"),
        ("HSR20A", "HSR20-1000LP", "same accuracy"),
    ],
)
def test_a_rail_that_does_not_suit_is_refused(code, runs_on, reason):
    with pytest.raises(InputError, match=reason):
        laid_out(code, runs_on)


@pytest.mark.parametrize(
    ("code", "runs_on", "is_unused"),
    [
        ("MGN12H", "SBR16, 900 mm", True),
        ("HGH20CA", "R1000 020 00", True),
        ("HGH20CA", "HGR20, 1000 mm", False),
        ("HGH20CA2R1000Z0CII", "HGR20, 1000 mm", False),
        ("HGH20CA2R1000Z0CII", "HGR20, 1200 mm", True),
    ],
)
def test_a_runs_on_that_does_not_count_is_warned_of(code, runs_on, is_unused):
    result = check(make_axis(code, guide={"runs_on": runs_on}))
    assert result.status("fit") == "holds"
    assert any(each.code == "runs-on-unused" for each in result.findings) == is_unused
