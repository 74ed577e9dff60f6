import math
import re

import numpy as np
import pytest

from linear_cad import Environment, Factors, Force, InputError, Motion, Require, check
from linear_cad.mechanics.structure.beams import even_load, point_load
from linear_cad.workflows.selection.trials import Choice
from tests.support import levels, make_axis, peaks, reasons


def axis(part, newtons=(0, 0, -400), stroke=400, moment=(0, 0, 0), **more):
    more["guide"] = {"carriage_spacing_mm": 150} | more.get("guide", {})
    more.setdefault("motion", Motion(stroke_mm=stroke, cycles_per_minute=30))
    return make_axis(part, force=[Force(newtons=newtons, newton_metres=moment)], **more)


def test_the_worked_example():
    result = check(
        axis("R0658 252 44", (0, 0, -800), 200, require=Require(life_hours=8000, static_safety=2))
    )
    assert (result.life_km, result.life_hours) == pytest.approx((10717, 14885), abs=0.5)
    assert result.static_safety == pytest.approx(2.5)
    # The example leaves the shaft's bending out; this rigid bushing tilts past what is printed.
    assert [result.status(each) for each in ("life", "bending")] == ["holds", "unverified"]


def test_the_load_is_a_resultant():
    assert peaks(check(axis("R0670 220 40", (0, 1200, -1600)))) == pytest.approx([500] * 4)


@pytest.mark.parametrize(
    ("code", "more", "rating"),
    [
        ("R0670 220 40", {}, 2020),
        ("R0670 220 40", {"guide": {"load_direction_fixed": True}}, 2470),
        ("R1035 620 20", {}, 2470 * 0.82),
        ("R1035 620 20", {"guide": {"load_direction_fixed": True}}, 2470),
        (
            "R1035 620 20",
            {"newtons": (0, 400, 0), "guide": {"load_direction_fixed": True}},
            2470 * 0.82,
        ),
        ("R0732 230 40", {}, 6300 * 0.70),
        ("R0733 230 40", {"newtons": (0, 0, 400)}, 6300 * 0.62),
        ("R0670 220 40", {"stroke": 134, "factors": Factors(short_stroke=0.8)}, 2020 * 0.8),
        ("R0670 220 40", {"factors": Factors(short_stroke=0.8)}, 2020),
        (
            "R0670 220 40",
            {"guide": {"runs_on": "R1000 020 30"}, "factors": Factors(hardness=0.7)},
            2020 * 0.7,
        ),
        ("R0600 030 00", {"environment": Environment(temperature_c=150)}, 2820 * 0.85),
    ],
)
def test_the_rating_that_counts(code, more, rating):
    assert check(axis(code, **more)).life_km == pytest.approx((rating / 100) ** 3 * 100)


def test_torque_adds_by_its_rating():
    result = check(axis("R1098 520 89, 700 mm", (0, 0, -100), moment=(3, 0, 0), rails=1))
    assert result.bearings[0].equivalent_load_n == pytest.approx(50 + 1550 * 1.5 / 12)
    assert result.status("restraint") == "holds"


@pytest.mark.parametrize(
    ("code", "more", "topic", "level"),
    [
        ("R1035 620 20", {"rails": 1, "moment": (1, 0, 0)}, "torque about the shaft", "fail"),
        ("R1035 620 20", {"rails": 1}, "torque about the shaft", "fail"),
        ("R1035 620 20", {"carriages": 1, "moment": (0, 1, 0)}, "tilting moment", "fail"),
        ("R1085 620 20", {"carriages": 1, "moment": (0, 1, 0)}, "tilting moment", None),
        ("R0670 220 40", {"stroke": 134}, "short stroke factor", "warning"),
        ("R0670 220 40", {"stroke": 135}, "short stroke factor", None),
        ("R0670 220 40", {"guide": {"runs_on": "R1000 020 30"}}, "hardness factor", "warning"),
        ("R1037 620 20", {"newtons": (0, 0, 1400)}, "direction factor", "unverified"),
        (
            "R1037 620 20",
            {"newtons": (0, 0, 400), "factors": Factors(direction=0.4)},
            "direction factor",
            None,
        ),
        ("R1037 620 20", {}, "direction factor", None),
        ("R1071 620 20", {"newtons": (0, 0, -1400)}, "direction factor", "unverified"),
        ("R1076 230 20", {"newtons": (0, 400, -400)}, "direction factor", None),
        ("R1087 620 20", {"carriages": 1, "moment": (0, 0, 5)}, "direction factor", "unverified"),
        (
            "R1099 520 89, 900 mm",
            {"carriages": 1, "moment": (0, 1, 0)},
            "tilting moment",
            "unverified",
        ),
        ("R0632 012 00", {"rails": 1}, "mirrored mounting", "unverified"),
        ("R0602 030 10", {"environment": Environment(temperature_c=90)}, "temperature", "fail"),
        ("R0602 030 10", {"motion": Motion(stroke_mm=400, speed_m_s=2.6)}, "speed", "fail"),
        ("R0602 020 10", {}, "shaft tilt", "fail"),
        ("R0658 252 44", {}, "shaft tilt", "unverified"),
        ("R0658 252 44", {"guide": {"shaft_ends": "supported"}}, "shaft tilt", "unverified"),
        ("R0670 216 40", {}, "shaft tilt", None),
        ("R0670 216 40", {"stroke": 2000}, "shaft tilt", "fail"),
        ("R1037 616 20", {"stroke": 2000}, "shaft tilt", None),
        ("R1098 520 80", {}, "shaft length", "fail"),
    ],
)
def test_findings(code, more, topic, level):
    assert levels(check(axis(code, **more))).get(topic) == level


def test_a_shaft_that_does_not_suit_is_refused():
    with pytest.raises(InputError, match="Ø20 from R1000, R1001"):
        check(axis("R1035 620 20", guide={"runs_on": "R1010 020 00"}))


def test_the_five_printed_beam_cases():
    L, a, x = 900.0, 300.0, np.linspace(0, 900, 9001)
    b = L - 2 * a
    two_loads = {
        True: (a**3 / 6 * (2 - 3 * a / L), a**2 / 24 * (3 * L - 4 * a), a**2 * b / (2 * L)),
        False: (
            L * a**2 / 2 * (1 - 4 * a / (3 * L)),
            L**2 * a / 8 * (1 - 4 * a**2 / (3 * L**2)),
            a * b / 2,
        ),
    }
    for clamped, printed in two_loads.items():
        sag, slope = np.add(*(point_load(L, np.array(at), x, clamped) for at in (a, L - a)))
        assert (sag[3000], sag.max(), slope[3000]) == pytest.approx(printed)
    a, b = 600.0, 300.0
    under = a**2 * b**2 / (3 * L)
    one_load = {
        True: (
            a**3 * b**3 / (3 * L**3),
            2 * a**3 * b**2 / (3 * L**2) * (L / (L + 2 * a)) ** 2,
            a**2 * b**2 / (2 * L**2) * (1 - 2 * b / L),
        ),
        False: (
            under,
            under * (L + b) / (3 * b) * math.sqrt((L + b) / (3 * a)),
            -a / (6 * L) * (3 * b**2 - L**2 + a**2),
        ),
    }
    for clamped, printed in one_load.items():
        sag, slope = point_load(L, np.array(a), x, clamped)
        assert (sag[6000], sag.max(), -slope[6000]) == pytest.approx(printed)
    sag, slope = even_load(L, x, False)
    assert (sag.max() / L, slope[0] / L) == pytest.approx((5 * L**3 / 384, L**2 / 24))


@pytest.mark.parametrize("clamped", [False, True])
def test_bending_obeys_the_beam_equation(clamped):
    """The fourth derivative is the load, and the ends are as they are held."""
    x = np.linspace(0, 10, 1001)
    for (sag, slope), load in (
        (point_load(10, np.array(3.0), x, clamped), 1),
        (even_load(10, x, clamped), 10),
    ):
        assert np.gradient(sag, x, edge_order=2) == pytest.approx(slope, abs=1e-3)
        assert np.diff(sag, 4).sum() / 0.01**3 == pytest.approx(load, rel=0.01)
        held = slope if clamped else np.gradient(slope, x, edge_order=2)
        assert (sag[0], sag[-1], held[0], held[-1]) == pytest.approx((0, 0, 0, 0), abs=1e-3)


def test_the_rotary_bearing_of_a_flange_limits_the_static_safety():
    result = check(axis("R0727 220 00"))
    assert result.static_safety == pytest.approx(7350 / 100)


def test_tilt_at_the_worst_position_with_the_shafts_weight():
    """One Ø20 bushing of 100 N, 200 mm from the end of a span of 1000 mm."""
    guide = {"shaft_span_mm": 1000}
    result = check(axis("R0672 220 40", (0, 0, -100), 600, rails=1, carriages=1, guide=guide))
    weight = 2.45 * 9.81 / 1000 * (1e9 - 6 * 1000 * 200**2 + 4 * 200**3) / 24
    slope = (100 * 200 * 800 * 600 / 3000 + weight) / 1.65e9
    (tilt,) = (limit.value for limit in result.limits if limit.topic == "shaft tilt")
    assert tilt == pytest.approx(math.degrees(slope) * 60, rel=0.005)


def test_a_fixed_shaft_that_is_too_short_names_the_one_that_is_cut_to_length():
    reason = reasons(check(axis("R1098 520 80")))["fit"]
    code = re.search(r"Take (R1098 520 89, \d+ mm)", reason)[1]
    assert "more room" not in reason
    assert check(axis(code)).status("fit") == "holds"


def test_a_further_set_without_a_part_number_is_in_the_order_set():
    result = check(axis("R1098 520 89, 700 mm", rails=1))
    assert Choice(result, []).order_set == [
        (1, "R1098 520 89, 700 mm"),
        (2, "R1057 020 00"),
        (1, "R1098, no part number"),
    ]


def test_the_factor_on_a_sets_seal_friction_is_listed():
    figures = check(axis("R1035 620 20")).figures
    assert figures["factor for separate wipers"].value == 1.5
