import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from linear_cad import Drive, Force, Mass, Motion, check
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.sharing import rigid_table_shares
from tests.support import G, make_axis, peaks

vectors = st.tuples(*[st.integers(-500, 500)] * 3)
layouts = st.fixed_dictionaries(
    {
        "rails": st.integers(1, 2),
        "carriages": st.integers(1, 4),
        "guide": st.fixed_dictionaries(
            {"rail_spacing_mm": st.floats(30, 900), "carriage_spacing_mm": st.floats(40, 900)}
        ),
    }
)


def test_thk_published_case():
    result = check(
        make_axis(
            guide={"rail_spacing_mm": 400, "carriage_spacing_mm": 600},
            mass=[Mass(kg=800, at_mm=(120, 50, 350)), Mass(kg=500, at_mm=(0, 0, 200))],
            motion=Motion(
                stroke_mm=1450, speed_m_s=0.5, acceleration_m_s2=10, deceleration_m_s2=3.333
            ),
        )
    )
    means = sorted(bearing.equivalent_load_n for bearing in result.bearings)
    assert means == pytest.approx([1986, 2940, 3520, 4492], rel=1e-3)  # THK takes g = 9.8
    assert max(peaks(result)) == pytest.approx(7959, rel=1e-3)


@pytest.mark.parametrize(
    ("mounting", "expected"),
    [("horizontal", 1 / 4), ("ceiling", 1 / 4), ("wall", 1 / 4 + 50 / 400), ("vertical", 50 / 200)],
)
def test_mountings(mounting, expected):
    mass, creeping = [Mass(kg=10, at_mm=(0, 0, 50))], Motion(stroke_mm=500, speed_m_s=1e-4)
    result = check(make_axis(guide={"mounting": mounting}, mass=mass, motion=creeping))
    assert peaks(result) == pytest.approx([10 * G * expected] * 4)


@given(layouts, vectors, vectors, vectors)
def test_forces_and_moments_balance(layout, newtons, at_mm, drive):
    axis = make_axis(
        **layout,
        force=[Force(newtons=newtons, at_mm=at_mm)],
        drive=Drive(y_mm=drive[1], z_mm=drive[2]),
    )
    shares = rigid_table_shares(Duty(axis))
    force, moment = np.array([newtons[0], 0.0, 0.0]), np.cross(drive, (newtons[0], 0, 0)) / 1000
    for i, (x, y) in enumerate(zip(shares.x_mm, shares.y_mm, strict=True)):
        on_bearing = (0, shares.Fy[0, i], shares.Fz[0, i])
        force += on_bearing
        moment += np.cross((x, y, 0), on_bearing) / 1000 + (
            shares.Mx[0, 0],
            shares.My[0, 0],
            shares.Mz[0, 0],
        )
    assert force == pytest.approx(newtons, abs=1e-6)
    assert moment == pytest.approx(np.cross(at_mm, newtons) / 1000, abs=1e-6)


@given(layouts, vectors, vectors, st.sampled_from([(-1, 1, 1), (1, -1, 1)]))
def test_a_mirrored_case_gives_mirrored_results(layout, newtons, at_mm, mirror):
    def loads(signs):
        force, at = (np.multiply(each, signs).tolist() for each in (newtons, at_mm))
        motion = Motion(stroke_mm=300, speed_m_s=1, acceleration_m_s2=9, deceleration_m_s2=4)
        axis = make_axis(
            **layout,
            force=[Force(newtons=force, at_mm=at)],
            mass=[Mass(kg=3, at_mm=at)],
            motion=motion,
        )
        return {
            (round(b.x_mm * signs[0], 6), round(b.y_mm * signs[1], 6)): b.equivalent_load_n
            for b in check(axis).bearings
        }

    assert loads(mirror) == pytest.approx(loads((1, 1, 1)), abs=1e-6)


@given(layouts, vectors, vectors, st.floats(1, 20))
def test_more_load_never_gives_more_life(layout, newtons, at_mm, factor):
    def rated(scale):
        force = Force(newtons=[scale * n for n in newtons], at_mm=at_mm)
        return check(make_axis(**layout, force=[force], mass=[Mass(kg=scale, at_mm=at_mm)]))

    assert rated(factor).life_km <= rated(1).life_km * (1 + 1e-9)
    assert rated(factor).static_safety <= rated(1).static_safety * (1 + 1e-9)
