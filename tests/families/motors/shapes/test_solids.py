"""The solids of motors, measured against their data sheets."""

import pytest

from linear_cad import part
from linear_cad.families import registry
from linear_cad.geometry.occ.solids import build
from linear_cad.output.drawing.purchase import part_sheet
from tests import measure
from tests.paper import collisions, wrongly_lettered


@pytest.mark.parametrize(
    ("code", "length", "square", "pilot", "shaft", "shaft_length"),
    [
        ("17HS08-1004S", 21.5, 42.3, 22, 5, 20),
        ("23HS30-2804S2", 76.5, 57.3, 38.1, 8, 22),
        ("34HE45-6004S", 114, 86, 73, 14, 37),
        ("MSM031C, brake", 135, 60, 50, 14, 30),
    ],
)
def test_body_pilot_and_shaft(code, length, square, pilot, shaft, shaft_length):
    whole = measure.whole(part(code))
    half = square / 2
    assert measure.box(whole)[:5] == pytest.approx((-length, -half, -half, shaft_length, half))
    assert measure.size(measure.slab(whole, 0.5, 1))[1:] == pytest.approx((pilot, pilot))
    assert measure.size(measure.slab(whole, 10, 11))[1:] == pytest.approx((shaft, shaft))


@pytest.mark.parametrize(
    ("code", "count", "diameter", "offset"),
    [
        ("17HS19-2004S1", 4, 2.5, 15.5),
        ("23HS22-2804S", 4, 5.2, 23.57),
        ("MSM041B", 4, 6, 45 / 2**0.5),
        ("SGM7J-01A", 2, 4.3, 23 / 2**0.5),
    ],
)
def test_the_holes_of_the_flange(code, count, diameter, offset):
    motor = part(code)
    bores = measure.bores(measure.whole(motor), "x")
    found = [abs(figure) for bore in bores for figure in bore[:3]]
    assert found == pytest.approx([diameter, offset, offset] * count, abs=1e-3)
    assert sum(bore[1] for bore in bores) == pytest.approx(0)
    assert [holes.name for holes in motor.recipe.holes] == ["motor"]
    assert motor.recipe.frames["flange"].z == (1, 0, 0)


def test_a_model_of_printed_length_has_about_the_printed_mass():
    motors = registry.family("motor")
    for motor in map(motors.motor, motors.variants):
        if motor.mass and motor.dimensions["length"].origin == "printed":
            assert measure.mass_kg(motor) == pytest.approx(motor.mass_kg, rel=0.12), motor


@pytest.mark.parametrize("code", ["17HS08-1004S, brake", "SGM7J-08A, brake"])
def test_a_motor_with_a_brake_builds_and_draws_cleanly(code):
    motor = part(code)
    assert "brake" in measure.bodies(motor)
    assert measure.clashes(measure.bodies(motor)) == []
    assert collisions(part_sheet(motor, build(motor.recipe), 1)) == []
    assert wrongly_lettered(motor) == []
