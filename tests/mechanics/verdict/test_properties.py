"""What must hold for any job, in every family."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from linear_cad import Cycle, Mass, Motion, Phase, Require, check
from linear_cad.mechanics.loads.duty import Duty
from tests import measure
from tests.axes import EVERY_KIND, MOUNTINGS
from tests.support import make_axis

RANK = {"pass": 0, "unverified": 1, "fail": 2}


@st.composite
def jobs(draw, spacings=(1, 2)):
    part = draw(st.sampled_from(list(EVERY_KIND)))
    kg, scale = EVERY_KIND[part]
    guide = {
        "rail_spacing_mm": round(scale * draw(st.floats(*spacings))),
        "carriage_spacing_mm": round(scale * draw(st.floats(*spacings))),
        "mounting": draw(st.sampled_from(MOUNTINGS)),
    }
    at = tuple(draw(st.integers(-60, 60)) for _ in range(3))
    speed, rate = draw(st.floats(0.1, 0.6)), draw(st.floats(4, 20))
    return make_axis(
        part,
        guide=guide,
        mass=[Mass(kg=kg * draw(st.floats(0.1, 3)), at_mm=at)],
        motion=Motion(
            stroke_mm=draw(st.integers(100, 300)),
            speed_m_s=speed,
            acceleration_m_s2=rate,
            cycles_per_minute=5,
        ),
        require=Require(
            life_hours=draw(st.sampled_from([2000, 20_000])),
            load_factor=draw(st.sampled_from([1, 1.5])),
        ),
    )


def as_phases(axis):
    v, a = axis.motion.speed_m_s, axis.motion.acceleration_m_s2
    steps = (
        {"acceleration_m_s2": a},
        {"distance_mm": axis.motion.stroke_mm - 1000 * v**2 / a},
        {"acceleration_m_s2": -a},
    )
    phases = [Phase(travel=way, speed_m_s=v, **keys) for way in ("out", "back") for keys in steps]
    return replace(
        axis, phase=phases, motion=replace(axis.motion, speed_m_s=None, acceleration_m_s2=None)
    )


def as_log(axis, path):
    v, a, s = axis.motion.speed_m_s, axis.motion.acceleration_m_s2, axis.motion.stroke_mm / 1000
    one_way = s / v + v / a
    time = np.arange(0, 2 * one_way + 0.01, v / a / 40)

    def out(t):
        t = t.clip(0, one_way)
        ramp, rest = np.minimum(t, v / a), np.minimum(one_way - t, v / a)
        return a * ramp**2 / 2 + v * (t.clip(v / a, s / v) - v / a) + (v**2 / a - a * rest**2) / 2

    position = 1000 * (out(time) - out(time - one_way))
    np.savetxt(
        path,
        np.column_stack([time, position]),
        "%.9f",
        ",",
        header="time_s,position_mm",
        comments="",
    )
    return replace(as_phases(axis), phase=(), cycle=Cycle(file=str(path)))


@settings(max_examples=25)
@given(jobs())
def test_a_motion_its_phases_and_its_log_give_one_verdict(tmp_path_factory, axis):
    stated, listed = check(axis), check(as_phases(axis))
    assert listed.verdict == stated.verdict
    assert listed.life_hours == pytest.approx(stated.life_hours)
    # Samples, and a cage guide's rounding of their loads, move the figures a little.
    assume(all(abs(np.log(limit.margin)) > 0.3 for limit in stated.limits if limit.margin))
    assert check(as_log(axis, tmp_path_factory.mktemp("log") / "log.csv")).verdict == stated.verdict


@given(jobs(), st.floats(1.05, 4))
def test_more_load_speed_or_rate_never_improves_a_verdict(axis, factor):
    motion, (mass,) = axis.motion, axis.mass
    harder = [
        replace(axis, mass=[replace(mass, kg=factor * mass.kg)]),
        replace(axis, motion=replace(motion, speed_m_s=factor * motion.speed_m_s)),
        replace(axis, motion=replace(motion, acceleration_m_s2=factor * motion.acceleration_m_s2)),
        replace(axis, motion=replace(motion, cycles_per_minute=factor**3 * 5)),
        replace(axis, require=replace(axis.require, load_factor=factor * axis.require.load_factor)),
    ]
    assume(Duty(axis).travel.faults == [])  # a higher speed does mend a rate that is out of reach
    assert min(RANK[check(each).verdict] for each in harder) >= RANK[check(axis).verdict]


@given(jobs())
def test_writing_out_a_default_changes_nothing(axis):
    result = check(axis)
    keys = {"screw_class": "12.9" if result.part.family == "ball-rail" else "8.8"}
    tracks = [each for each in result.arrangement.placements if each.role == "track"]
    blocks = [each for each in result.arrangement.placements if each.part.kind == "end-block"]
    if result.part.family == "shaft-guide":
        keys |= {"shaft_ends": "supported", "runs_on": tracks[0].part.part_number}
    if blocks:
        keys["shaft_span_mm"] = blocks[1].frame.origin[0] - blocks[0].frame.origin[0]
    if result.part.kind == "cage":
        keys["arrangement"] = "closed"
    safety = next(limit.bound for limit in result.limits if limit.topic == "static safety")
    assume(axis.guide.mounting != "ceiling" or result.status("static safety") == "holds")
    written = replace(
        axis,
        guide=replace(axis.guide, **keys),
        motion=replace(axis.motion, deceleration_m_s2=axis.motion.acceleration_m_s2),
        require=replace(axis.require, static_safety=safety),
    )
    again = check(written)
    again.find_remedies = result.find_remedies = None  # a named shaft suits no other size
    assert again.to_json() == result.to_json()


@settings(max_examples=30)
@given(
    st.floats(2, 60),
    st.integers(0, 250),
    st.integers(200, 2000),
    st.sampled_from(["horizontal", "wall", "vertical"]),
)
def test_a_tandem_and_its_two_bushings_agree(kg, height, stroke, mounting):
    def rated(part, carriages):
        guide = {"carriage_spacing_mm": 50, "mounting": mounting}
        motion = Motion(stroke_mm=stroke, speed_m_s=0.3, acceleration_m_s2=1)
        return check(
            make_axis(
                part, 2, carriages, guide, mass=[Mass(kg=kg, at_mm=(0, 0, height))], motion=motion
            )
        )

    both = rated("R1085 620 20", 1), rated("R0670 220 40", 2)
    tandem, pair = ({limit.topic: limit for limit in each.limits} for each in both)
    assert tandem["shaft tilt"].value == pytest.approx(pair["shaft tilt"].value, rel=0.1, abs=0.05)
    # The maker rates a tandem a little below two bushings apart.
    assume(not any(0.6 < limit.margin < 1.6 for limit in (*tandem.values(), *pair.values())))
    assert both[0].verdict == both[1].verdict


@settings(max_examples=12)
@given(jobs(spacings=(0.25, 0.9)))
def test_no_axis_that_fits_has_parts_that_collide(axis):
    result = check(axis)
    assume(result.status("fit") == "holds")
    for position in (0, axis.motion.stroke_mm):
        assert measure.clashes(measure.placed(result.arrangement, position)) == []
