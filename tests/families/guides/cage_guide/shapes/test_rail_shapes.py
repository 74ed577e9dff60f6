import pytest

from linear_cad import (
    part,
)
from tests import measure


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


def test_the_wedge_rises_by_one_and_a_half_percent():
    wedge = measure.bodies(part("ML6025x400"))["wedge"]
    thick, thin = (measure.size(measure.slab(wedge, x, x + 0.01))[2] for x in (0, 399.99))
    assert thick - thin == pytest.approx(0.015 * 400, abs=0.001)


def test_a_long_rail_comes_in_sections_with_its_pitch_running_on():
    rail = part("M4020x2500")
    lengths = [measure.size(shape)[0] for shape in measure.bodies(rail).values()]
    assert len(lengths) == 3
    assert max(lengths) <= 1000
    assert hole_xs("M4020x2500") == [50 + 80 * index for index in range(31)]
    assert rail.data["length_tolerance"].value == pytest.approx(0.2 + 0.0012 * 2500)
