import pytest

from linear_cad import Environment, Motion, check
from tests.families.guides.shaft_guide.support import cycling_axis, levels_by_code, light_axis

TILTED = {"carriages": 1, "moment": (0, 1, 0)}


@pytest.mark.parametrize(
    ("code", "more", "finding", "level"),
    [
        ("R1035 620 20", {"rails": 1, "moment": (1, 0, 0)}, "no-anti-rotation", "fail"),
        ("R1035 620 20", {"rails": 1}, "no-anti-rotation", "fail"),
        ("R1035 620 20", TILTED, "no-tilt-restraint", "fail"),
        ("R1085 620 20", TILTED, "no-tilt-restraint", None),
        ("R1085 620 20", TILTED, "tilting-moment-not-printed", None),
        ("R1099 520 89, 900 mm", TILTED, "tilting-moment-not-printed", "unverified"),
        ("R0632 012 00", {"rails": 1}, "mirrored-mounting", "unverified"),
        ("R0602 030 10", {"environment": Environment(temperature_c=90)}, "temperature", "fail"),
        ("R0602 030 10", {"motion": Motion(stroke_mm=400, speed_m_s=2.6)}, "speed", "fail"),
        ("R1098 520 80", {}, "shaft-too-short", "fail"),
    ],
)
def test_findings(code, more, finding, level):
    assert levels_by_code(check(cycling_axis(code, **more))).get(finding) == level


@pytest.mark.parametrize(
    ("code", "more", "topic", "status"),
    [
        # Borrowed from standard bushings: 2.5 m/s up to size 40, and 2 m/s above.
        ("LM20UU", {"motion": Motion(stroke_mm=200, speed_m_s=2.4)}, "speed", "holds"),
        ("LM20UU", {"motion": Motion(stroke_mm=200, speed_m_s=2.6)}, "speed", "unverified"),
        ("LM50UU", {"motion": Motion(stroke_mm=200, speed_m_s=2.1)}, "speed", "unverified"),
        ("LM20UU", {"environment": Environment(temperature_c=-20)}, "temperature", "unverified"),
        ("LM20UU", {"environment": Environment(temperature_c=85)}, "temperature", "fails"),
        ("LM8UU", {}, "bending", "unverified"),
        ("LM8UU", {"newtons": (0, 0, -400)}, "bending", "fails"),
        ("SBR20UU", {"newtons": (0, 0, -1200)}, "load range", "holds"),
        ("SBR20UU", {"newtons": (0, 0, 1200)}, "load range", "unverified"),
        ("SBR16LUU", {"newtons": (0, 0, -1600)}, "data", "unverified"),
        ("SBR20LUU", {"moment": (0, 1, 0), "carriages": 1}, "static safety", "unverified"),
    ],
)
def test_answers(code, more, topic, status):
    assert check(light_axis(code, **more)).status(topic) == status


@pytest.mark.parametrize(("code", "status"), [("R0600 308 00", "fails"), ("R0600 012 00", "holds")])
def test_all_steel_bushings_stand_heat_from_size_12(code, status):
    hot = light_axis(code, environment=Environment(temperature_c=150))
    assert check(hot).status("temperature") == status
