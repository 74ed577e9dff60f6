import pytest

from tests.mounting import arrangement_of

# The axis needs 500 + 2 · 5 + 500 and a carriage, so 18 · 60 + 2 · 20 = 1120 mm in size 20.
ENDS = (
    "19 holes at a pitch of 60 mm, the first 20 mm from the start and the last 20 mm from the end"
)


def ordered_line(code, **guide):
    arrangement = arrangement_of(code, **guide)
    ordered = arrangement.order_set()[-1].order_code
    (line,) = [each for each in arrangement.order_lines() if each.order_code == ordered]
    return line.description


@pytest.mark.parametrize("code", ["HGH20CA", "HSR20A", "HGH20CA2R1120Z0CII"])
def test_the_line_of_a_rail_or_set_has_its_end_distances(code):
    assert ordered_line(code).count(ENDS) == 1


def test_a_sets_line_says_how_to_count_it_and_where_it_is_jointed():
    line = ordered_line("HSR20A", stroke_mm=3000)
    assert "quantity of 2, so write into the order: 2 rails and 4 carriages in all" in line
    assert "jointed, in 2 sections" in line


@pytest.mark.parametrize(
    ("runs_on", "must_measure"),
    [("HGR20", False), ("HGR20, 1200 mm", True), ("HGR20, 1200 mm, T1 = 20", False)],
)
def test_a_rail_of_a_given_length_must_be_measured(runs_on, must_measure):
    assert ("measure its first hole" in ordered_line("HGH20CA", runs_on=runs_on)) == must_measure


def test_a_rail_of_another_accuracy_is_pointed_out():
    assert "accuracy is H, but" in ordered_line("HGH20CAZAP", runs_on="HGR20R1200H")
