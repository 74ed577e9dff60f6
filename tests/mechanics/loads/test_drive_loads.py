"""The force and the mass that reach a drive, however the loads are stated."""

import numpy as np
import pytest

from linear_cad import Cycle, Drive, Force, Mass, Phase, StaticCase, Tool, check, part
from tests.families.drives.axes import CARRIAGE, VERTICAL, approx, driven, move, moving_kg, placed
from tests.support import G, make_axis, peaks

GANTRY = Drive(part="SFU1605", count=2, y_mm=250)


def test_carriages_nut_and_housing_move_with_the_mass():
    result = driven("SFU1605", kg=10, guide=VERTICAL, motion=move(0.1, 2))
    kg = 10 + 4 * part(CARRIAGE).mass_kg + 0.15 + placed(result, "nut housing").part.mass_kg
    assert moving_kg(result) == approx(kg)
    accelerations = np.array([2, 0, -2, -2, 0, 2])
    assert result.drive_rating.loads.force_n[0] == approx(kg * (G + accelerations))


def test_the_guides_friction_acts_against_the_travel():
    axis = make_axis(
        "HGH20CA", drive=Drive(part="SFU1605"), mass=(Mass(kg=100),), motion=move(1, 5)
    )
    loads = check(axis).drive_rating.loads
    out, back = loads.force_n[0, [1, 4]]
    assert out == approx(-back)
    assert out > 0.002 * 100 * G
    assert loads.resting_n == approx(0)


def test_two_drives_share_a_force_by_the_lever_rule():
    result = driven(GANTRY, force=(Force(newtons=(-1000, 0, 0), at_mm=(0, 150, 0)),))
    assert result.drive_rating.loads.force_n[:, 0] == approx([200, 800])
    assert result.drive_rating.life_km == approx((6300 / 800) ** 3 * 5)


def test_two_drives_take_the_yaw_from_the_guide():
    yaw = (Force(newtons=(0, 0, 0), newton_metres=(0, 0, 50)),)
    result = driven(GANTRY, force=yaw)
    assert result.drive_rating.loads.force_n[:, 0] == approx([-100, 100], abs=0.1)
    assert peaks(result) == approx(peaks(driven(GANTRY)), abs=0.1)
    assert min(peaks(driven("SFU1605", force=yaw))) > 200


def test_the_drive_nearer_to_a_mass_moves_and_holds_more_of_it():
    own_kg = moving_kg(driven(GANTRY))
    mass = (Mass(kg=40, at_mm=(0, -125, 0)),)
    result = driven(GANTRY, mass=mass, guide=VERTICAL, motion=move(0.1, 2))
    loads = result.drive_rating.loads
    assert moving_kg(result) == approx(30 + own_kg)
    assert loads.force_n[:, 0] == approx((np.array([30, 10]) + own_kg) * (G + 2))
    assert loads.falling_n == approx((30 + own_kg) * G)


def test_the_table_turns_where_two_belts_give_way_unequally():
    belts = Drive(part="2GT-6", count=2, y_mm=250)
    force = (Force(newtons=(10, 0, 0), at_mm=(0, 250, 0)),)
    results = [driven(belts, force=force, tool=Tool(at_mm=(0, y, 0))) for y in (250, 0, -250)]
    stretch_um = 10 / float(results[0].drive["axial_stiffness"])
    moved_um = [each.displacement_um for each in results]
    assert moved_um == approx([stretch_um, stretch_um / 2, 0], abs=0.01 * stretch_um)


def test_phases_with_their_own_mass_and_a_dwell():
    phases = (
        Phase(distance_mm=200, speed_m_s=0.1, mass=(Mass(kg=30),)),
        Phase(time_s=4, mass=(Mass(kg=30),)),
        Phase(travel="back", distance_mm=200, speed_m_s=0.1),
    )
    result = driven("SFU1610", "SGM7J-04A", guide=VERTICAL, phase=phases)
    full_n = moving_kg(result) * G
    empty_n = full_n - 30 * G
    assert result.drive_rating.mean_load_n == approx(((full_n**3 + empty_n**3) / 2) ** (1 / 3))
    # Each move starts and ends at rest, so it takes 4 s.
    rms_n = np.sqrt((8 * full_n**2 + 4 * empty_n**2) / 12)
    assert result.motor_rating.rms_torque_nm == approx(rms_n * 0.01 / (2 * np.pi * 0.9))


def test_a_log_of_a_sine(tmp_path):
    times = np.linspace(0, 2, 401)
    rows = (f"{t:.4f},{100 * (1 - np.cos(np.pi * t)):.8f}" for t in times)
    log = tmp_path / "log.csv"
    log.write_text("\n".join(["time [s],position [mm]", *rows]))
    result = driven("SFU1610", "SGM7J-04A", kg=50, cycle=Cycle(file=str(log)))
    peak_n = moving_kg(result) * 0.1 * np.pi**2
    motor = result.motor_rating
    assert result.drive_rating.peak_load_n == approx(peak_n, rel=0.01)
    # The force is proportional to the position, so its cubic mean is that of a ramp.
    assert result.drive_rating.mean_load_n == approx(peak_n / 4 ** (1 / 3), rel=0.01)
    assert motor.top_rpm == approx(6000 * 0.1 * np.pi, rel=0.01)
    assert motor.rms_torque_nm == approx(motor.peak_torque_nm / np.sqrt(2), rel=0.01)


def test_an_emergency_stop_loads_the_drive_but_is_not_in_the_cycle():
    stop = (StaticCase(deceleration_m_s2=20),)
    result = driven("SFU1610", "SGM7J-04A", kg=50, static_case=stop)
    assert result.drive_rating.peak_load_n == approx(20 * moving_kg(result))
    assert result.motor == driven("SFU1610", "SGM7J-04A", kg=50).motor
    assert result.drive_rating.mean_load_n < 2


@pytest.mark.parametrize("nut", ["SFU1610", "R16-10K3", "WTF2040-2"])
def test_a_force_of_any_direction_may_lie_along_the_screw_all_the_time(nut):
    anywhere = driven(nut, "SGM7J-04A", force=(Force(newtons=(0, 300, 400), any_direction=True),))
    along = driven(nut, "SGM7J-04A", fx=500)
    for role in ("drive", "motor"):
        assert anywhere.components[role].figures == approx(
            along.components[role].figures, rel=0.025
        )


@pytest.mark.parametrize("drive", ["SFU1605", "2GT-6"])
def test_positions_from_the_table_count_from_its_raised_face(drive):
    def with_mass_at(z_mm, origin):
        mass = (Mass(kg=10, at_mm=(0, 0, z_mm)),)
        guide = {"positions_from": origin}
        return driven(drive, mass=mass, guide=guide, carriage="MGN15H", motion=move(0.1, 5))

    result = with_mass_at(40, "table")
    assert float(result.drive["table_spacers"]) > 5
    table_z = placed(result, "carriage 1").box.high[2] + float(result.drive["table_spacers"])
    depth_mm = table_z - result.arrangement.load_origin.origin[2]
    assert peaks(result) == approx(peaks(with_mass_at(40 + depth_mm, "contacts")))


def test_a_force_on_the_screws_axis_does_not_load_the_guide():
    under_table = {"positions_from": "table"}
    force = (Force(newtons=(1000, 0, 0), at_mm=(0, 0, -20)),)  # DSG16H has its axis 20 mm down
    result = driven("SFU1605", force=force, guide=under_table)
    assert peaks(result) == approx(peaks(driven("SFU1605", guide=under_table)), abs=0.01)
