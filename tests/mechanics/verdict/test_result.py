"""How the ratings of an axis's components become one result."""

import json
from dataclasses import replace

import pytest

from linear_cad import Force, check
from linear_cad.mechanics.verdict.checklist import TOPICS, TopicRule
from tests.axes import requiring, table
from tests.support import SLOW, make_axis

PRESSED = make_axis(force=[Force(newtons=(0, 0, -400))], motion=SLOW)
GANTRY = table("RB 52.1R", (500, 500), (100, 0, 0, 100), (3000, 1, 2))


def test_a_guide_alone_is_the_one_component():
    result = check(PRESSED)
    life_km = (2310 / 100) ** 3 * 100
    figures = {"life_km": life_km, "life_hours": life_km / 0.72, "static_safety": 3470 / 100}
    figures |= {"service_life_km": life_km, "service_life_hours": life_km / 0.72}
    ((role, guide),) = result.components.items()
    assert (role, guide.order_code, guide.verdict) == ("guide", "R0442 213 01", "pass")
    assert guide.figures == pytest.approx(figures)
    in_json = json.loads(json.dumps(result.to_json()))["components"]
    assert in_json == {"guide": {"order_code": "R0442 213 01", "verdict": "pass"} | guide.figures}


def test_an_endless_life_is_null_in_json():
    assert check(make_axis()).to_json()["components"]["guide"]["life_km"] is None


def test_a_rack_is_a_component_with_a_verdict_of_its_own():
    result = check(GANTRY)
    drive = result.to_json()["components"]["drive"]
    friction = float(result.drive["friction_force"])
    assert drive["peak_load_n"] == pytest.approx(100 * 2 + friction, rel=0.05)
    assert drive["top_rpm"] == pytest.approx(60 * 1000 / (20 * 12.5))  # teeth times pitch

    def verdicts(axis):
        return {role: each.verdict for role, each in check(axis).components.items()}

    assert verdicts(GANTRY) == {"guide": "pass", "drive": "pass"}
    assert verdicts(requiring(GANTRY, life_km=1e12)) == {"guide": "fail", "drive": "pass"}
    pushed = replace(GANTRY, force=[Force(newtons=(9000, 0, 0))])
    assert verdicts(pushed)["drive"] == "fail"


@pytest.mark.parametrize("role", ["guide", "axis"])
def test_a_new_topic_that_nobody_answers_is_unverified(monkeypatch, role):
    monkeypatch.setitem(TOPICS, "noise", TopicRule(role))
    result = check(PRESSED)
    assert (result.verdict, result.governing.topic) == ("unverified", "noise")
    assert (result.checks[-1].topic, result.checks[-1].status) == ("noise", "unverified")
    assert result.components["guide"].verdict == "unverified"
