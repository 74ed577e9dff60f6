import pytest

from linear_cad import Factors, check
from tests.families.guides.shaft_guide.support import cycling_axis

BOUNDED = ("factor-bounded", "note")
UNKNOWN = ("factor-unknown", "unverified")


# R0670 220 40 is 45 mm long, so its ratings presume a stroke of 3 · 45 = 135 mm.
# Pulled off, a set with C = 2570 N keeps 0.33 C. At a load factor of 1.2, four of them reach half
# of that under 1414 N.
@pytest.mark.parametrize(
    ("code", "more", "factor", "expected"),
    [
        ("R0670 220 40", {"stroke": 134}, "short stroke", [BOUNDED]),
        ("R0670 220 40", {"stroke": 135}, "short stroke", []),
        ("R0670 220 40", {"guide": {"runs_on": "R1000 020 30"}}, "hardness", [BOUNDED]),
        ("R1037 620 20", {"newtons": (0, 0, 1400)}, "direction", [BOUNDED]),
        ("R1037 620 20", {"newtons": (0, 0, 1430)}, "direction", [UNKNOWN]),
        (
            "R1037 620 20",
            {"newtons": (0, 0, 400), "factors": Factors(direction=0.4)},
            "direction",
            [],
        ),
        ("R1037 620 20", {}, "direction", []),
        ("R1071 620 20", {"newtons": (0, 0, -1430)}, "direction", [UNKNOWN]),
        ("R1076 230 20", {"newtons": (0, 400, -400)}, "direction", []),
        ("R1087 620 20", {"carriages": 1, "moment": (0, 0, 20)}, "direction", [UNKNOWN]),
    ],
)
def test_a_factor_from_a_chart_is_bounded_or_unknown(code, more, factor, expected):
    findings = check(cycling_axis(code, **more)).findings
    on_factor = [finding for finding in findings if finding.topic == f"{factor} factor"]
    assert [(finding.code, finding.level) for finding in on_factor] == expected


def test_a_corrosion_resistant_grooved_shaft_has_the_hardness_of_x90crmov18():
    findings = check(cycling_axis("R1098 520 79, 700 mm")).findings
    (message,) = (finding.message for finding in findings if finding.code == "factor-bounded")
    assert "55 HRC" in message
