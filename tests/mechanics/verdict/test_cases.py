"""Axes that look sound and are not. The expected figures are worked out apart from the code."""

import math
from pathlib import Path

import pytest

from linear_cad import check
from tests.support import EXAMPLES, G, levels, reasons, run

CASES = Path(__file__).parent / "cases"
TOPICS = [
    *("motion", "restraint", "fit", "life", "static safety", "load range", "speed"),
    *("acceleration", "temperature", "stroke", "bending", "screw joints", "drive", "data"),
]


def case(name):
    return check(CASES / f"{name}.toml")


@pytest.mark.parametrize(
    ("name", "verdict", "topic", "words"),
    [
        ("rate-without-acceleration", "fail", "acceleration", "76.8 m/s²"),
        ("speed-jumps", "fail", "acceleration", "160 m/s²"),
        ("rate-out-of-reach", "fail", "motion", "speed_m_s = 3 and acceleration_m_s2 = 30"),
        ("stop-with-payload", "fail", "static safety", "1.74"),
        ("tandem-under-moment", "fail", "bending", "at most 30"),
        ("tandem-as-two-bushings", "fail", "bending", "at most 30"),
        ("rigid-bushing-tilts", "unverified", "bending", "20.5"),
        ("static-load-at-tilt-limit", "fail", "static safety", "at least 4"),
        ("side-opening", "fail", "life", "22,881 h"),
        ("set-on-a-wall", "fail", "life", "at least 300,000 h"),
        ("one-round-shaft", "fail", "restraint", "[anti_rotation]"),
        ("one-bushing-a-shaft", "fail", "restraint", "pitching"),
        ("housings-collide", "fail", "fit", "at least 86"),
        ("overhead", "fail", "static safety", "at least 12"),
        ("screws-under-lift", "pass", "screw joints", "support to base is 1,750 N"),
        ("raised-rating", "unverified", "data", "ML0 = 86 Nm"),
        ("cage-preload", "pass", "life", "at least 30,000 h"),
        ("flanged-set", "pass", "screw joints", "Side slip, bearing to table is 50 N"),
    ],
)
def test_the_verdict_and_its_reason(name, verdict, topic, words):
    result = case(name)
    assert result.verdict == verdict
    assert result.verdict_on(topic) == verdict
    assert words in reasons(result)[topic]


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
    assert case("side-opening").static_safety == pytest.approx(1880 * 0.7 / (150 * G / 4))


def test_a_large_sag_is_a_warning():
    assert levels(case("shaft-sags"))["shaft deflection"] == "warning"
    assert levels(check(EXAMPLES / "box-pusher.toml"))["shaft deflection"] == "note"


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.toml")), ids=lambda path: path.stem)
def test_every_topic_has_an_answer_and_a_reason(path):
    checks = check(path).to_json()["checks"]
    assert [each["topic"] for each in checks] == TOPICS
    assert {each["status"] for each in checks} <= {"holds", "not applicable"}
    assert all(each["reason"].endswith(".") for each in checks)


def test_what_a_family_forgets_does_not_pass(monkeypatch):
    monkeypatch.setattr("linear_cad.mechanics.loads.limits.check_temperature", lambda *_: None)
    result = check(EXAMPLES / "pick-head.toml")
    assert (result.verdict, result.governing[0]) == ("unverified", "temperature")
    assert reasons(result)["temperature"] == "This was not checked."


def test_the_command_and_the_report_show_the_checklist(tmp_path):
    done = run("build", CASES / "one-round-shaft.toml", "-o", tmp_path)
    assert done.returncode == 1
    assert "restraint      fails" in done.stdout
    page = (tmp_path / "report.html").read_text()
    assert page.index("Nothing stops the table turning") < page.index("<h2>Limits")
