import pytest

from linear_cad import (
    Motion,
    check,
)
from linear_cad.families import registry
from linear_cad.geometry.occ.topology import compound
from linear_cad.workflows.check import arrange
from tests import measure
from tests.families.guides.cage_guide.axes import arranged
from tests.support import make_axis


@pytest.mark.parametrize("hand", "LR")
def test_the_counterbores_of_either_hand_face_away_from_the_table(hand):
    rail = next(p for p in arranged(f"ML6025x400-T15{hand}").placements if p.part.series == "ML")
    (holes,) = (each for each in rail.recipe.holes if each.name == "fixing")
    assert rail.part.options["holes"] == f"T15{hand}"
    assert rail.frame.direction(holes.direction) == pytest.approx((0, 0, 1))


UPPER_RAILS = [
    row for row in registry.family("cage-guide").tables.rows("rail") if row.key[0] in "MS"
]


@pytest.mark.parametrize("row", UPPER_RAILS, ids=lambda row: row.key)
def test_a_pair_with_its_cage_stands_h_high(row):
    length = max(100, float((row.cells["lengths"] or "100").split()[0]))
    axis = make_axis(f"{row.key}x{length:g}", 1, 1, motion=Motion(stroke_mm=20, speed_m_s=0.1))
    shapes = measure.placed(arrange(check(axis)), 10)
    lower, upper, cage = (shapes[name] for name in ("fixed rail 1", "moving rail 1", "cage 1"))
    assert measure.size(compound([lower, upper]))[1:] == pytest.approx((row["B"], row["H"]))
    assert max(measure.gap(cage, lower), measure.gap(cage, upper)) < 1e-5
    assert not measure.clashes(shapes)


def test_the_cage_travels_half_the_stroke():
    arrangement = arrange(
        check(make_axis("E-HW15x300", 2, 1, motion=Motion(stroke_mm=100, speed_m_s=1)))
    )
    start, end = (measure.placed(arrangement, position) for position in (0, 100))
    moved = {name: measure.box(end[name])[0] - measure.box(start[name])[0] for name in start}
    assert [moved[f"{name} 2"] for name in ("fixed rail", "cage", "moving rail")] == pytest.approx(
        [0, 50, 100]
    )
    assert measure.box(start["cage 1"])[0] >= measure.box(start["fixed rail 1"])[0] + 5


@pytest.mark.parametrize(
    ("size", "H1", "B", "B1"),
    [(5025, 62, 45, 30), (6035, 77, 60, 40), (7040, 89, 65, 40), (8050, 100, 86, 51)],
)
def test_an_lue_with_its_brackets_has_the_printed_envelope(size, H1, B, B1):
    axis = make_axis(f"LUE{size}x300", 2, 1, motion=Motion(stroke_mm=40, speed_m_s=0.1))
    shapes = measure.placed(arrange(check(axis)), 0)
    for lane, outwards in ((1, -1), (2, 1)):
        rail, bracket, cage = (
            shapes[f"{name} {lane}"] for name in ("fixed rail", "bracket", "bracket cage")
        )
        whole = compound([rail, bracket, shapes[f"moving rail {lane}"]])
        assert measure.size(whole)[1:] == pytest.approx((B, H1))
        assert measure.size(bracket) == pytest.approx((300, B1, H1))
        assert outwards * (measure.box(bracket)[1] - measure.box(rail)[1]) > 0
        assert max(measure.gap(cage, rail), measure.gap(cage, bracket)) < 1e-5
    assert not measure.clashes(shapes)
