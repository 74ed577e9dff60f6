import pytest
from pytest import approx

from linear_cad import part
from linear_cad.families import registry
from linear_cad.families.drives.screw import specs


@pytest.fixture
def family():
    return registry.family("screw")


@pytest.mark.parametrize(
    ("code", "figures", "speed", "rule"),
    [
        ("SFU1605", (5, 12.825, 6300, 12600), (50_000, 16, True), "one mean"),
        ("SFS1610", (10, 12.222, 8227.8, 17857.9), (50_000, 15, True), "one mean"),
        ("R20-10K3", (10, 16.6, 10_000, 23_500), (70_000, 20, False), "joined"),
        ("WTF2040-2", (40, 17.5, 5400, 13_600), (70_000, 20.75, False), "each direction"),
        ("BTK1605", (5, 13.5, 5400, 13_300), (50_000, 16.75, False), "each direction"),
        ("R1502 010 65", (5, 12.9, 12_300, 16_100), (150_000, 16, False), "one mean"),
    ],
)
def test_ball_nuts_against_their_catalogues(family, code, figures, speed, rule):
    nut = specs.nut_spec(family, part(code))
    ball = nut.ball
    found = [float(each) for each in (nut.lead, nut.root_diameter, ball.dynamic, ball.static)]
    assert found == approx(figures, rel=1e-5)
    assert (float(ball.speed_factor), ball.speed_diameter_mm, ball.speed_is_borrowed) == speed
    assert ball.reversing_load == rule


def test_a_stiffness_holds_at_the_load_of_its_own_table(family):
    ball = specs.nut_spec(family, part("SFU1605")).ball
    assert float(ball.stiffness) == approx(32 * 9.80665)
    assert ball.stiffness_load_n == approx(0.3 * 1380 * 9.80665)


def test_a_derived_inertia_is_the_one_that_thk_prints(family):
    assert float(specs.nut_spec(family, part("SFU2005")).screw_inertia) == approx(1.23, abs=0.005)


@pytest.mark.parametrize(
    ("code", "thrust", "pressure", "is_borrowed", "is_binding"),
    [
        ("Tr8x8", 1244, 9.8, True, True),
        ("Tr10x2", 2550, 9.8, False, False),
        ("Tr16x4", 6670, 9.8, True, False),
        ("Tr20x4", 9800, 9.8, False, True),
        ("Tr20x4 plastic", 980, 0.98, False, False),
    ],
)
def test_lead_nuts(family, code, thrust, pressure, is_borrowed, is_binding):
    nut = specs.nut_spec(family, part(code))
    assert float(nut.sliding.thrust) == thrust
    assert nut.sliding.flank_area_mm2 == approx(thrust / pressure)
    assert nut.sliding.thrust_is_borrowed == is_borrowed
    assert nut.geometry.is_binding == is_binding


@pytest.mark.parametrize(
    ("code", "size"),
    [("SFU1204", 10), ("SFU1605", 12), ("SFU2005", 15), ("SFU2505", 17), ("SFU3205", 20),
     ("SFU4010", 30), ("R16-20K2", 10), ("Tr20x4", 15)],
)  # fmt: skip
def test_the_usual_units_come_first(family, code, size):
    assert specs.suitable_units(family, part(code))[0] == (f"BK{size}", f"BF{size}")


def test_every_unit_that_is_offered_can_be_ordered(family):
    for variant in family.variants.values():
        nut = family.example(variant)
        for fixed, supported in specs.suitable_units(family, nut):
            assert specs.screw_ends(family, nut, f"{fixed}/{supported or 'free'}").driven


def test_a_screw_is_cached_and_knows_its_shoulders(family):
    screw = specs.screw_part(family, part("SFU1605"), 600, "BK12/BF12")
    assert screw is specs.screw_part(family, part("SFU1605"), 600, "BK12/BF12")
    spec = specs.screw_spec(family, screw)
    assert (spec.fixed_shoulder_x, spec.far_shoulder_x, spec.thread_length) == (54, 589, 535)
    assert spec.ends.far.bearing_width == 8  # that of its bearing 6000
    assert specs.end_spec(family, "BK12").stub_diameter == 10


@pytest.mark.parametrize(
    ("accuracy", "length", "error"),
    [("C7", 900, 150), ("C7", 100, 50), ("T7", 600, 104), ("C5", 1000, 40), ("C5", 1001, 46),
     ("T3", 500, 15), ("C5", 5000, None), (None, 500, None)],
)  # fmt: skip
def test_lead_error(family, accuracy, length, error):
    assert specs.lead_error_um(family, accuracy, length) == error


def test_the_constants_give_the_results_of_thks_example(family):
    buckling = float(specs.end_fixing(family, "fixed-fixed").buckling)
    speed = float(specs.end_fixing(family, "fixed-supported").speed)
    assert buckling * 17.5**4 / 1100**2 * 1e4 == approx(15_500, rel=0.003)
    assert speed * 17.5 / 1100**2 * 1e7 == approx(2180, rel=0.003)


def test_factors(family):
    least = [float(specs.load_factor(family, speed).least) for speed in (0.25, 1, 1.1, 9)]
    assert least == [1, 1.2, 1.5, 2]
    assert float(specs.static_safety(family, is_machine_tool=True, has_shock=True).least) == 2.5
    assert specs.thrust_safety(family, "shock").most is None
