from linear_cad import check
from tests.families.guides.shaft_guide.support import cycling_axis


def test_the_factor_on_a_sets_seal_friction_is_listed():
    figures = check(cycling_axis("R1035 620 20")).figures
    assert figures["factor for separate wipers"].value == 1.5
