import pytest

from linear_cad import InputError, Motion, check, part
from linear_cad.families import registry
from linear_cad.geometry.occ.topology import compound, location
from linear_cad.workflows.check import arrange
from tests import measure
from tests.support import make_axis

UPPER_RAILS = [
    row for row in registry.family("cage-guide").tables.rows("rail") if row.key[0] in "MS"
]


def hole_xs(code):
    return sorted({x for _, x, *_ in measure.bores(measure.whole(part(code)), "y")})


@pytest.mark.parametrize(
    ("code", "xs"),
    [
        ("M4020x300", [30, 110, 190, 270]),
        ("M4020x269", [54.5, 134.5, 214.5]),
        ("M4020x300-LA(20/40)", [20, 100, 180, 260]),
        ("M4020x100", [25, 75]),
        ("V3015x100", [32.5, 67.5]),
    ],
)
def test_the_hole_pattern(code, xs):
    assert hole_xs(code) == xs


@pytest.mark.parametrize(
    ("code", "diameters"),
    [
        ("M4020x100-T15", {7.5, 11.5}),
        ("M4020x100-T13", {7.5, 11.5}),
        ("M4020x100-T10", {7.5}),
        ("M4020x100-T03", {5}),
        ("M5225x200-T1503", {8.5, 13.5}),
    ],
)
def test_the_hole_types(code, diameters):
    assert {d for d, *_ in measure.bores(measure.whole(part(code)), "y")} == diameters


@pytest.mark.parametrize("row", UPPER_RAILS, ids=lambda row: row.key)
def test_a_pair_with_its_cage_stands_h_high(row):
    length = max(100, float((row.cells["lengths"] or "100").split()[0]))
    axis = make_axis(f"{row.key}x{length:g}", 1, 1, motion=Motion(stroke_mm=20, speed_m_s=0.1))
    shapes = measure.placed(arrange(check(axis)), 10)
    lower, upper, cage = (shapes[name] for name in ("fixed rail 1", "moving rail 1", "cage 1"))
    assert measure.size(compound([lower, upper]))[1:] == pytest.approx((row["B"], row["H"]))
    assert max(measure.gap(cage, lower), measure.gap(cage, upper)) < 1e-5
    assert not measure.clashes(shapes)


def test_the_elements_touch_both_rails():
    axis = make_axis("E-HW15x30", 1, 1, motion=Motion(stroke_mm=10, speed_m_s=0.1))
    arrangement = arrange(check(axis))
    frame = next(each.frame for each in arrangement.placements if each.name == "cage 1")
    shapes, bodies = (
        measure.placed(arrangement, 0),
        measure.bodies(part("E-HW15x30, elements shown")),
    )
    needles = bodies["rolling elements"].Moved(location(frame))
    assert len(measure.parts_of(needles, "Solid")) == 2 * 6
    for rail in (shapes["fixed rail 1"], shapes["moving rail 1"]):
        assert measure.gap(needles, rail) < 1e-5
        assert measure.overlap(needles, rail) < 1e-4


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


def test_the_wedge_rises_by_one_and_a_half_percent():
    wedge = measure.bodies(part("ML6025x400"))["wedge"]
    thick, thin = (measure.size(measure.slab(wedge, x, x + 0.01))[2] for x in (0, 399.99))
    assert thick - thin == pytest.approx(6, abs=0.001)


def test_a_long_rail_comes_in_sections_with_its_pitch_running_on():
    rail = part("M4020x2500")
    lengths = [measure.size(shape)[0] for shape in measure.bodies(rail).values()]
    assert len(lengths) == 3
    assert max(lengths) <= 1000
    assert hole_xs("M4020x2500") == [50 + 80 * index for index in range(31)]
    assert rail.data["length_tolerance"].value == pytest.approx(3.2)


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


def test_a_bracket_alone_has_its_holes_and_says_how_it_is_sold():
    bracket = part("lu 6035 x 250")
    assert (bracket.order_code, bracket.kind) == ("LU6035x250", "bracket")
    holes = measure.bores(measure.whole(bracket))
    assert [each[:2] for each in holes] == [(9, x) for x in (25, 75, 125, 175, 225)]
    assert "only in the system LUE6035" in bracket.notes[0]
    assert "Assumed mounting" in bracket.warnings[0]
    with pytest.raises(InputError, match="at most 800"):
        part("LU5025x900")
