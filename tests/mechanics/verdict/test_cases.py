"""Axes that look sound and are not. The expected figures are worked out apart from the code."""

import math
from pathlib import Path

import pytest

from linear_cad import check
from linear_cad.mechanics.verdict.checklist import NOT_CHECKED
from tests.support import EXAMPLES, G, codes, limit_on, reasons, run

CASES = Path(__file__).parent / "cases"
TOPICS = [
    *("motion", "restraint", "fit", "life", "static safety", "load range", "speed"),
    *("acceleration", "temperature", "stroke", "bending", "screw joints", "drive", "data"),
]


def case(name):
    return check(CASES / f"{name}.toml")


@pytest.mark.parametrize(
    ("name", "verdict", "topic", "code"),
    [
        ("rate-without-acceleration", "fail", "acceleration", "acceleration"),
        ("speed-jumps", "fail", "acceleration", "acceleration"),
        ("rate-out-of-reach", "fail", "motion", "rate-out-of-reach"),
        ("stop-with-payload", "fail", "static safety", "static-safety"),
        ("tandem-under-moment", "fail", "bending", "shaft-tilt"),
        ("tandem-as-two-bushings", "fail", "bending", "shaft-tilt"),
        ("rigid-bushing-tilts", "unverified", "bending", "shaft-tilt-borrowed"),
        ("static-load-at-tilt-limit", "fail", "static safety", "static-safety"),
        ("side-opening", "fail", "life", "life"),
        ("set-on-a-wall", "fail", "life", "life"),
        ("one-round-shaft", "fail", "restraint", "no-anti-rotation"),
        ("one-bushing-a-shaft", "fail", "restraint", "no-tilt-restraint"),
        ("housings-collide", "fail", "fit", "rails-too-close"),
        ("overhead", "fail", "static safety", "static-safety"),
        ("raised-rating", "unverified", "data", "rating-in-doubt"),
    ],
)
def test_the_verdict_and_its_cause(name, verdict, topic, code):
    result = case(name)
    assert (result.verdict, result.verdict_on(topic)) == (verdict, verdict)
    assert code in codes(result, verdict)


@pytest.mark.parametrize("name", ["screws-under-lift", "cage-preload", "flanged-set"])
def test_what_only_looks_unsound_passes(name):
    assert case(name).verdict == "pass"


@pytest.mark.parametrize(
    ("name", "topic", "side", "figure"),
    [
        ("rate-without-acceleration", "acceleration", "value", 4 * 0.3 / (60 / 240 / 2) ** 2),
        ("speed-jumps", "acceleration", "value", 160),
        ("tandem-under-moment", "shaft tilt", "bound", 30),
        ("overhead", "static safety", "bound", 12),
        ("screws-under-lift", "lift-off, support to base", "value", 7000 / 4),
        ("flanged-set", "side slip, bearing to table", "value", 50),
    ],
)
def test_the_figure_that_decides(name, topic, side, figure):
    assert getattr(limit_on(case(name), topic), side) == pytest.approx(figure, rel=1e-3)


def test_a_rate_out_of_reach_names_the_motion_that_reaches_it():
    assert (
        "speed_m_s = 3 and acceleration_m_s2 = 30" in reasons(case("rate-out-of-reach"))["motion"]
    )


def test_a_bare_rate_is_rated_as_a_triangle():
    load = 2 * G + 2310 * (2 * 76.8 * 0.04) / 7.9
    hours = (2310 / load) ** 3 * 1e5 / (2 * 0.3 * 240 * 60)
    assert case("rate-without-acceleration").life_hours == pytest.approx(hours)


def test_a_stop_brakes_the_payload_too():
    peak = 33 * G / 4 + 50 * (3 * 30 + 30 * 150) / (2 * 60)
    assert case("stop-with-payload").static_safety == pytest.approx(3470 / peak)


def test_a_moment_bends_the_shaft_as_the_beam_formula_has_it():
    """A couple M at a from the end of a span L tilts it there by M·(L² − 3aL + 3a²) / (3·L·E·I)."""
    result = case("tandem-under-moment")
    blocks = [each for each in result.arrangement.placements if each.part.kind == "end-block"]
    L = blocks[1].frame.origin[0] - blocks[0].frame.origin[0]
    a, M, EI = (L - 1800) / 2, 30 * (G + 1) * 200 / 2, 210_000 * math.pi * 20**4 / 64
    (tilt,) = (limit.value for limit in result.limits if limit.topic == "shaft tilt")
    expected = M * (L**2 - 3 * a * L + 3 * a**2) / (3 * L * EI)
    assert tilt == pytest.approx(60 * math.degrees(expected), rel=0.02)


def test_near_its_limit_of_tilt_a_bushing_keeps_about_0_4_C0():
    unbent = 860 / (52 * G / 4)
    assert 0.4 * unbent <= case("static-load-at-tilt-limit").static_safety < 0.43 * unbent


def test_a_side_opening_set_meets_its_load_at_90_degrees():
    """There R1706 220 70 keeps 0.8 of C = 2520 N, and 0.7 of C0 = 1880 N."""
    result = case("side-opening")
    load = 150 * G / 4
    km_an_hour = 2 * 0.6 * 10 * 60 / 1000
    assert result.life_hours == pytest.approx((0.8 * 2520 / load) ** 3 * 100 / km_an_hour)
    assert result.static_safety == pytest.approx(0.7 * 1880 / load)


def test_a_large_sag_is_a_warning():
    assert "shaft-sag" in codes(case("shaft-sags"), "warning")
    assert "shaft-sag" in codes(check(EXAMPLES / "box-pusher.toml"), "note")


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.toml")), ids=lambda path: path.stem)
def test_every_topic_has_an_answer_and_a_reason(path):
    checks = check(path).to_json()["checks"]
    optional = ("motor", "stiffness")
    assert [each["topic"] for each in checks if each["topic"] not in optional] == TOPICS
    assert {each["status"] for each in checks} <= {"holds", "not applicable"}
    assert all(each["reason"].endswith(".") for each in checks)


def test_what_a_family_forgets_does_not_pass(monkeypatch):
    monkeypatch.setattr("linear_cad.mechanics.loads.limits.check_temperature", lambda *_: None)
    result = check(EXAMPLES / "pick-head.toml")
    assert (result.verdict, result.governing[0]) == ("unverified", "temperature")
    assert reasons(result)["temperature"] == NOT_CHECKED


def test_the_command_and_the_report_show_the_checklist(tmp_path):
    done = run("build", CASES / "one-round-shaft.toml", "-o", tmp_path)
    assert done.returncode == 1
    assert "restraint      fails" in done.stdout
    page = (tmp_path / "report.html").read_text()
    assert page.index("Nothing stops the table turning") < page.index("<h2>Limits")
