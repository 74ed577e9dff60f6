import pytest

from linear_cad import part
from linear_cad.families.guides.shaft_guide.catalogue.fixing import split_thread
from tests.families.guides.shaft_guide.support import values


@pytest.mark.parametrize(
    ("code", "screw", "torque"),
    [
        ("R1613 300 00", "M12x30", 55),
        ("R1613 800 00", "M30x80", 800),
        ("R0727 230 00", "M6", 12.7),
        ("R0723 525 80", "M6x20", None),
        ("R1078 240 20", "M16x40", None),
        ("R0721 525 80", None, None),  # a keyed sleeve has no flange to screw down
    ],
)
def test_a_bearing_names_its_fixing_screw(code, screw, torque):
    assert values(code, "screw", "screw_torque") == [screw, torque]


def test_only_the_series_with_that_footnote_are_limited_to_steel():
    limited = ["R1010 020 00 / 900 mm", "R1015 020 00 / 900 mm", "R1078 230 20"]
    free = ["R1016 020 00 / 900 mm", "R1613 300 00", "R1035 620 20"]
    assert [code for code in limited + free if "screw_valid_in" in part(code).data] == limited


@pytest.mark.parametrize(("name", "sizes"), [("M8", (8, None)), ("M10x1.25", (10, 1.25))])
def test_a_threads_name_gives_its_diameter_and_any_fine_pitch(name, sizes):
    assert split_thread(name) == sizes
