"""The figures of belts and pulleys, against their catalogues."""

import math

import pytest

from linear_cad import part
from linear_cad.families import registry
from linear_cad.families.drives.belt import specs


def spec(code):
    return specs.belt_spec(registry.family("belt"), part(code))


@pytest.mark.parametrize(
    ("code", "allowed", "breaking", "stiffness", "shear"),
    [
        ("ELATECH AT5-16", 1120, 4000, 280_000, 36.4),
        ("Gates AT5-16", 1056, 4275, 264_075, 40),
        ("AT5-16", 1056, 4000, 264_075, 36.4),
        ("T5-10", 311, 1250, 77_778, 20.83),
        ("HTD8M-30", 4676, 19_000, 1_169_063, 77.5),
    ],
)
def test_a_bare_name_takes_the_lowest_ratings(code, allowed, breaking, stiffness, shear):
    belt = spec(code)
    figures = (belt.allowed_tension, belt.breaking_force, belt.stiffness, belt.tooth_shear(0))
    assert tuple(map(float, figures)) == (allowed, breaking, stiffness, shear)


def test_tooth_shear_follows_its_curve():
    shear = spec("HTD5M-15").tooth_shear
    assert float(shear(1000)) == pytest.approx(26.05)
    assert float(shear(1250)) == pytest.approx((26.05 + 23.71) / 2)
    assert float(shear(6000)) == pytest.approx(14.32)
    assert shear(6001) is None
    assert not shear.is_bounded


def test_shear_known_at_rest_falls_as_the_steepest_curve():
    shear = spec("HTD8M-20").tooth_shear
    assert shear.is_bounded
    assert float(shear(300)) == pytest.approx(77.5 * 19.89 / 24.70)  # T5
    assert float(shear(3000)) == pytest.approx(77.5 * 9.79 / 25.20)  # HTD3M


def test_the_worked_example_of_synchroflex():
    """10 kW at 800 1/min on 25 teeth of AT10, with 300 Nm at the start."""
    family = registry.family("belt")
    belt = part("Synchroflex AT10-100")
    figures = specs.belt_spec(family, belt)
    diameter = float(
        specs.pulley_spec(family, specs.pulley_for(family, belt, 25, 40)).pitch_diameter
    )
    in_mesh = float(figures.most_teeth_in_mesh)

    def width_mm(torque_nm, rpm):
        return 10 * (2000 * torque_nm / diameter) / (in_mesh * float(figures.tooth_shear(rpm)))

    assert diameter == pytest.approx(79.58, abs=0.005)
    assert specs.belt_loop(family, belt, diameter, 625).parameters["length"] == 1500
    assert width_mm(10_000 / (800 * math.pi / 30), 800) == pytest.approx(47.9, abs=0.05)
    assert width_mm(300, 0) == pytest.approx(85.4, abs=0.15)
    assert float(figures.allowed_tension) == 16_000


def test_a_printer_is_clear_of_the_doubt_about_2gt():
    belt = spec("2GT-6")
    force_n = 1 * 10 + 2  # 1 kg at 10 m/s², and friction
    assert float(belt.working_force) == 26
    assert force_n * float(belt.service_factor_min) < belt.working_force.doubt.worst < 26


def test_what_is_unknown_stays_unknown():
    belt = spec("3GT-6")
    assert float(belt.working_force) == pytest.approx(507 * 6 / 25.4, abs=1)
    unknown = (belt.allowed_tension, belt.stiffness, belt.mass_per_m, belt.fewest_teeth)
    assert {*unknown, belt.tooth_shear(100)} == {None}


def test_htd_belts_warn_of_rubber():
    assert "268 N" in part("HTD5M-15").warnings[0]  # 454 N per inch
    assert part("AT5-16").warnings == []


def test_every_belt_has_every_pulley_idler_and_bracket():
    family = registry.family("belt")
    for belt in specs.common_belts(family):
        figures = specs.belt_spec(family, belt)
        fewest = int(float(figures.fewest_teeth or 10))
        assert min(specs.usual_teeth(belt)) >= fewest
        for teeth in {fewest, *specs.usual_teeth(belt), 41, 72}:
            for bore in (3, specs.largest_bore_for(family, belt, teeth)):
                pulley = specs.pulley_for(family, belt, teeth, bore)
                assert specs.pulley_spec(family, pulley).bore_mm == bore
            height = specs.least_axis_height_for(family, belt, teeth)
            bracket = specs.idler_bracket_for(family, belt, teeth, height)
            assert part(bracket.order_code) == bracket
        # The clamp clears the teeth of the lower strand on the smallest pulley.
        clamp = specs.clamp_for(family, belt, figures.least_clamp_height_mm)
        between_strands = fewest * float(figures.pitch) / math.pi - figures.tips_mm
        assert specs.clamp_spec(family, clamp).below_mm + 1 < between_strands


def test_a_pulley_that_no_table_has_says_so():
    pulley = part("3GT-9 pulley, 20 teeth, bore 8")
    assert float(pulley.dimensions["De"]) == pytest.approx(60 / math.pi - 2 * 0.381, abs=0.005)
    assert pulley.dimensions["Df"].origin == "assumed"
    assert pulley.warnings
    assert part("GT2 20T 5mm bore").warnings == []
