import math

import pytest

from linear_cad import Cycle, Force, InputError, Mass, Motion, Phase, StaticCase, check
from linear_cad.mechanics.loads.duty import Duty
from tests.support import G, make_axis, objections

HIGH_MASS = [Mass(kg=10, at_mm=(0, 0, 50))]


def down(newtons, **keys):
    return Force(newtons=(0, 0, -newtons), **keys)


def test_a_short_stroke_is_triangular():
    motion = Motion(stroke_mm=30, speed_m_s=3, acceleration_m_s2=10, deceleration_m_s2=5)
    duty = Duty(make_axis(motion=motion))
    assert duty.distance_m == pytest.approx([0.01, 0.02, 0.01, 0.02])
    assert duty.acceleration_m_s2.tolist() == [10, -5, -10, 5]
    assert duty.top_speed_m_s == pytest.approx(math.sqrt(2 * 10 * 0.01))


def test_loads_can_be_limited_to_one_direction():
    result = check(make_axis(force=[down(400, travel="out")], mass=[Mass(kg=20, travel="back")]))
    assert result.bearings[0].equivalent_load_n == pytest.approx(
        ((100**3 + (5 * G) ** 3) / 2) ** (1 / 3)
    )


def test_a_cycle_rate_beyond_the_motion_fails():
    motion = Motion(stroke_mm=1000, speed_m_s=0.5, cycles_per_minute=16)
    assert objections(check(make_axis(motion=motion))) == {"rate-out-of-reach"}


def test_phases_weigh_by_distance_and_dwells_count_for_static_safety():
    phases = [
        Phase(distance_mm=100, time_s=5, force=[down(800)]),
        Phase(time_s=2, force=[down(2000)]),
        Phase(speed_m_s=0.3, time_s=1, force=[down(400)]),
        Phase(travel="back", distance_mm=400, speed_m_s=0.2),
    ]
    result = check(make_axis(phase=phases))
    mean = (200**3 * 100 / 800 + 100**3 * 300 / 800) ** (1 / 3)
    assert result.life_km == pytest.approx((2310 / mean) ** 3 * 100)
    assert result.life_hours == pytest.approx(result.life_km * 1000 / (3600 * 0.8 / 10))
    assert (result.static_safety, result.duty.stroke_mm) == pytest.approx((3470 / 500, 400))


def test_phases_can_spell_out_the_simple_motion():
    phases = [
        Phase(travel=way, speed_m_s=1, **keys)
        for way in ("out", "back")
        for keys in ({"acceleration_m_s2": 10}, {"distance_mm": 350}, {"acceleration_m_s2": -5})
    ]
    motion = Motion(stroke_mm=500, speed_m_s=1, acceleration_m_s2=10, deceleration_m_s2=5)
    simple, listed = (
        check(make_axis(mass=HIGH_MASS, **how)) for how in ({"motion": motion}, {"phase": phases})
    )
    assert listed.life_hours == pytest.approx(simple.life_hours)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"distance_mm": 100}, "Give two"),
        ({"distance_mm": 100, "time_s": 1, "speed_m_s": 1}, "give 0.1 m/s"),
        ({"distance_mm": 100, "speed_m_s": 1, "acceleration_m_s2": 10}, "within 50 mm"),
    ],
)
def test_impossible_phases(keys, message):
    with pytest.raises(InputError, match=message):
        Phase(**keys)


def test_a_static_case_counts_for_static_safety_alone():
    calm = check(make_axis(mass=HIGH_MASS))
    stopped = check(make_axis(mass=HIGH_MASS, static_case=[StaticCase(deceleration_m_s2=100)]))
    assert stopped.life_hours == pytest.approx(calm.life_hours)
    assert stopped.static_safety == pytest.approx(3470 / (10 * G / 4 + 1000 * 50 / 200))


def swing(heading="time_s,position_mm,fz_n", rows=1000):
    """One second of x = 100·(1 − cos ωt) mm under 400 N."""
    lines = [heading]
    for i in range(rows + 1):
        t, w = i / rows, 2 * math.pi
        motion = 0.1 * w * math.sin(w * t) if "speed" in heading else 100 * (1 - math.cos(w * t))
        lines.append(f"{t:.4f},{motion:.9f},{-0.4 if 'kN' in heading else -400}")
    return "\n".join(lines)


@pytest.mark.parametrize(
    "content",
    [
        swing().encode(),
        swing("Time (s),speed [m/s],Fz in kN").encode(),
        swing().replace(",", ";").replace(".", ",").replace("\n", "\r\n").encode("utf-8-sig"),
        ("Drive log\n\n" + swing("TIME_S, Position\u00a0mm ,FZ_N"))
        .replace(",", "\t")
        .encode("utf-16"),
    ],
    ids=["plain", "speed", "german", "titled"],
)
def test_a_measured_cycle_against_the_integral(tmp_path, content):
    (tmp_path / "log.csv").write_bytes(content)
    result = check(make_axis(mass=HIGH_MASS, cycle=Cycle(file=str(tmp_path / "log.csv"))))
    # The acceleration is linear in x, so the load runs evenly between its two extremes.
    steady, swinging = 100 + 10 * G / 4, 10 * 0.1 * (2 * math.pi) ** 2 * 50 / 200
    mean = (steady**3 + steady * swinging**2) ** (1 / 3)
    assert result.bearings[0].equivalent_load_n == pytest.approx(mean, rel=1e-4)
    assert result.bearings[0].peak_load_n == pytest.approx(steady + swinging, rel=1e-3)
    assert (result.duty.stroke_mm, result.duty.mean_speed_m_s) == pytest.approx(
        (200, 0.4), rel=1e-4
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a,b\n1,2", "no heading row"),
        ("t,x\n0,0\n1,5\n1,9", "row 4: the time does not rise"),
        ("t,x\n0,0\n1,nan\n2,0", "row 3: x is 'nan'"),
        ("t,x\n0,0\n1,\n2,0", "row 3: x is empty"),
        ("t,x\n0,0\n0,5,3\n2,0", "row 3 has more cells"),
        ("t;x\n0;0\n1;1.200\n2;0", "row 3.*thousands"),
        ("t;x\n0;0\n0,5;1.25\n2;0", "one decimal mark"),
        ("t,position (deg)\n0,0\n1,1\n2,0", "unknown unit"),
        ("t,x\n0,0\n1,0\n2,0", "does not move"),
    ],
)
def test_bad_cycles_name_the_cause(tmp_path, text, message):
    (tmp_path / "log.csv").write_text(text)
    with pytest.raises(InputError, match=message):
        check(make_axis(cycle=Cycle(file=str(tmp_path / "log.csv"))))
