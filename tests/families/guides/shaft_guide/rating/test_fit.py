import re

from linear_cad import check
from tests.families.guides.shaft_guide.support import cycling_axis
from tests.support import reasons


def test_a_fixed_shaft_that_is_too_short_names_the_one_that_is_cut_to_length():
    reason = reasons(check(cycling_axis("R1098 520 80")))["fit"]
    code = re.search(r"Take (R1098 520 89, \d+ mm)", reason)[1]
    assert "more room" not in reason
    assert check(cycling_axis(code)).status("fit") == "holds"
