import math

import pytest
from pytest import approx

from linear_cad import part
from tests import measure


@pytest.mark.parametrize(
    ("code", "box", "hole", "bolt_circle", "count"),
    [
        ("SFU1605", (-10, -24, -20, 40, 24, 20), 5.5, 38, 6),
        ("BLK1510", (-20, -28.5, -20, 24, 28.5, 20), 5.5, 45, 4),
        ("R1502 440 85", (-15, -46.5, -46.5, 55, 46.5, 35), 9, 78, 8),
        ("Tr8x8", (-5, -11, -11, 10, 11, 11), 3.5, 16, 4),
    ],
)
def test_a_nut_seats_at_the_origin(code, box, hole, bolt_circle, count):
    shape = measure.whole(part(code))
    assert measure.box(shape) == approx(box, abs=1e-3)
    radii = [math.hypot(y, z) for size, y, z, *_ in measure.bores(shape, "x") if size == hole]
    assert radii == approx([bolt_circle / 2] * count, abs=0.01)


@pytest.mark.parametrize(("code", "kg"), [("R20-10K3", 0.32), ("BTK2005", 0.35), ("DCM20", 0.21)])
def test_a_nut_weighs_about_what_is_printed(code, kg):
    assert measure.mass_kg(part(code)) == approx(kg, rel=0.2)


@pytest.mark.parametrize("code", ["SFS1605", "SFE2525"])
def test_a_mass_that_is_not_printed_is_that_of_the_solid(code):
    assert measure.mass_kg(part(code)) == approx(part(code).mass_kg, abs=1e-3)


@pytest.mark.parametrize(
    ("ends", "diameters"),
    [
        ("BK12/BF12", {14: 10, 16: 12, 28: 10, 53: 12, 55: 16, 588: 16, 590: 10, 597.5: 9.6}),
        ("BK12/BK12", {14: 10, 560: 16, 562: 12, 587: 10, 599: 12}),
        ("FK12/free", {50: 12, 52: 16, 599: 16}),
        ("unmachined", {1: 16, 599: 16}),
    ],
)
def test_the_ends_are_turned_as_on_the_sellers_drawing(ends, diameters):
    screw = measure.bodies(part(f"SFU1605, 600 mm, {ends}"))["screw"]
    assert measure.box(screw) == approx((0, -8, -8, 600, 8, 8), abs=1e-3)
    found = {x: measure.size(measure.slab(screw, x - 0.1, x + 0.1))[1] for x in diameters}
    assert found == approx(diameters, abs=1e-3)


def test_the_nut_stands_mid_thread():
    made = part("SFU1605, 600 mm")
    assert measure.box(measure.bodies(made)["nut"])[::3] == approx((296.5, 346.5), abs=1e-3)
    frames = {name: frame.origin[0] for name, frame in made.recipe.frames.items()}
    assert frames == {"axis": 0, "fixed shoulder": 54, "far shoulder": 589, "nut flange": 306.5}


def test_a_keyway_is_cut():
    plain, keyed = (measure.bodies(part(f"SFU1605-600 {more}"))["screw"] for more in ("", "keyway"))
    assert measure.volume(plain) - measure.volume(keyed) == approx(3 * 12 * 1.8, rel=0.15)
