from linear_cad import Motion, check
from linear_cad.output.pages.mounting_page import mounting_html
from tests.support import make_axis


def page_of(result):
    return mounting_html(result, result.arrangement.mounting)


def test_the_steps_say_that_end_blocks_are_screwed_from_below():
    page = page_of(check(make_axis("LSA-A-20-DD")))
    assert "(end block to base) go in from below" in page
    assert "also take screws M8 from above" in page


def test_a_set_screw_has_its_torque():
    guide = {"arrangement": "closed", "carriage_spacing_mm": 0}
    motion = Motion(stroke_mm=80, cycles_per_minute=10)
    cage = check(make_axis("E-HW15x200", 2, 1, guide, motion=motion))
    assert "ISO 4026 M6x20, at 1.2 Nm" in page_of(cage)


def test_the_tolerances_name_the_guides_own_heights():
    assert "own height differences" in page_of(check(make_axis("R0442 213 01")))
