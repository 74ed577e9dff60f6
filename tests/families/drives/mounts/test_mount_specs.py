"""The figures that an axis reads, against their sources."""

import pytest

from linear_cad import part
from linear_cad.families import registry
from linear_cad.families.drives.mounts import specs
from linear_cad.families.drives.mounts.specs import MotorFlange
from linear_cad.geometry.frames import polar

FAMILY = registry.family("drive-mount")


def on_circle(diameter, *angles):
    return tuple(polar(diameter / 2, angle + turn) for angle in angles for turn in (0, 180))


def corners(spacing):
    return on_circle(spacing * 2**0.5, 45, 135)


def test_bk12_is_thks():
    spec = specs.support_spec(FAMILY, "BK12")
    ratings = (spec.dynamic_axial, spec.permissible_axial, spec.stiffness, spec.mass)
    assert list(map(float, ratings)) == [6660, 3250, 88, 0.41]
    assert (spec.journal_mm, spec.axis_height_mm, spec.x_min_mm, spec.x_max_mm) == (12, 25, -34, 0)
    assert (spec.partner, spec.is_borrowed) == ("BF12", True)


def test_a_pillow_block_is_unrated():
    spec = specs.support_spec(FAMILY, "KP08")
    assert (spec.axis_height_mm, spec.width_mm, spec.height_mm, spec.x_max_mm) == (15, 55, 29, 6.5)
    assert (spec.dynamic_radial, spec.permissible_axial, spec.is_borrowed) == (None, None, False)


def test_a_sold_housing_needs_the_bore_and_every_hole():
    assert specs.housing_for(FAMILY, 28, 38, on_circle(38, -45, 0, 45)).order_code == "DSG16H"
    assert specs.housing_for(FAMILY, 28, 38, on_circle(38, -30, 30)) is None
    assert specs.housing_for(FAMILY, 26, 38, on_circle(38, -45, 0, 45)) is None


def test_no_housing_in_doubt_is_offered():
    assert specs.housing_for(FAMILY, 24, 32, on_circle(32, -45, 0, 45)) is None
    assert specs.housing_for(FAMILY, 63, 78, on_circle(78, -45, -15, 15, 45)) is None


def test_a_made_housing_grows_to_hold_its_holes():
    made = specs.made_housing(FAMILY, 10.2, on_circle(16, 45, 135), "M3", 10, 22, 5)
    assert made.order_code == "Nut housing, 4 holes at 45, D10.2 W16 M3 A22 L20 h9"
    assert (made.maker, part(made.order_code)) == ("your workshop", made)


def test_coupling_figures_come_in_plain_units():
    disc = specs.coupling_spec(FAMILY, "SDS-26C")
    assert (float(disc.rated_torque), float(disc.stiffness)) == (2.2, 900)
    assert float(disc.inertia) == pytest.approx(2.4e-6)
    assert (float(disc.largest_bore), disc.largest_bore.origin) == (10.64, "derived")
    jaw = specs.coupling_spec(FAMILY, "SG19/24-92A")
    assert (float(jaw.stiffness), float(jaw.reversing_torque)) == (470, 2.6)
    assert float(jaw.inertia) == pytest.approx(2 * 0.8e-4)


def test_the_kit_coupling_is_unrated():
    kit = specs.coupling_spec(FAMILY, "D25L30")
    assert (kit.rated_torque, kit.inertia.origin) == (None, "derived")
    assert float(kit.inertia) == pytest.approx(0.03976 * 0.0125**2 / 2, rel=0.01)  # m r² / 2


def test_couplings_take_both_bores_and_come_smallest_first():
    found = specs.couplings_for(FAMILY, 10, 6.35)
    assert [each.part_number for each in found[:4]] == ["D25L30", "MH1", "MSH-26C", "SDS-26C"]
    for each in found:
        made = specs.coupling_part(FAMILY, each.part_number, 10, 6.35)
        assert bool(made.warnings) == (each.largest_bore.origin == "derived")


@pytest.mark.parametrize(
    ("flange", "height", "code"),
    [
        (MotorFlange(57, corners(47.14), "M5", 38.1), 25, "Angle bracket NEMA23"),
        (MotorFlange(57, corners(47.14), "M5", 38.1), 28, "Motor bracket, NEMA23, 28 mm"),
        (MotorFlange(42, corners(31), "M3", 22, True), 25, "Motor bracket, NEMA17, 25 mm"),
        (MotorFlange(60, on_circle(70, 45), "M4", 50), 25, "Motor bracket, servo60, 25 mm"),
        (
            MotorFlange(57, corners(47.14), "M5", 38.1, True),
            25,
            "Motor bracket, drilled, A57 S47.14 M5 D38.1 h25",
        ),
    ],
)
def test_a_bracket_is_sold_or_else_made(flange, height, code):
    spec = specs.bracket_for(FAMILY, flange, height)
    assert (spec.order_code, spec.axis_height_mm, spec.has_fixing_holes) == (code, height, True)
    assert part(code).order_code == code


def test_the_sold_angle_reaches_below_its_foot():
    spec = specs.bracket_spec(FAMILY, "Angle bracket NEMA23")
    assert (spec.below_foot_mm, spec.free_diameter_mm) == (3.5, 30)
