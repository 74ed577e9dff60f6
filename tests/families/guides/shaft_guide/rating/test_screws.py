from linear_cad import check
from tests.families.guides.shaft_guide.support import cycling_axis


def test_a_load_across_the_opening_asks_for_the_same_shaft_with_more_screws():
    def findings(newtons):
        result = check(cycling_axis("R1037 620 20", newtons, guide={"runs_on": "R1011 520 31"}))
        return [finding for finding in result.findings if finding.code == "support-type"]

    (across,) = findings((0, 400, -400))
    assert across.level == "unverified"
    assert "R1011 020 31" in across.message
    assert findings((0, 0, -400)) == []
