import pytest

from linear_cad import check, part
from tests.families.guides.shaft_guide.support import levels_by_code, light_axis, values


def test_a_shaft_gives_its_form_and_hardened_layer():
    names = ("roundness", "cylindricity", "straightness", "hardened_depth_min")
    assert values("R1000 030 00, 1500 mm", *names) == [6, 9, 100, 0.9]
    assert values("R1000 040 01, 1500 mm", *names) == [None, 16, 100, 1.5]
    notes = " ".join(part("R1000 030 00, 500 mm, end journal 20x40").drawing.notes)
    for words in ("roundness 6 µm", "below 40 µm", "0.9 mm deep", "no raceway"):
        assert words in notes


@pytest.mark.parametrize(
    ("code", "figure"),
    [
        ("R1000 025 00, 500 mm", None),
        ("R1000 025 00, 500 mm, end female M10x22", "020"),
        ("R1000 025 00, 500 mm, both female M10x22", "021"),
        ("R1000 025 00, 500 mm, start female M10x22, end journal 20x40, end keyway 25 at 5", "058"),
        ("R1000 025 00, 500 mm, both male M12x20, both journal 20x40", "043"),
        ("R1000 025 00, 500 mm, end male M20x20, end female M8x15", None),
        ("R1001 025 10, 500 mm, end female M16x20", "120"),
    ],
)
def test_machined_ends_name_the_makers_figure(code, figure):
    assert values(code, "machining_figure") == [figure]


def test_one_makers_promises_are_not_made_for_a_plain_shaft():
    shaft = part("shaft 20 x 500")
    assert set(shaft.data) == {"hardness_min"}
    assert "at least 60 HRC" in shaft.title
    assert "grease" not in part("LM20UU").data
    assert levels_by_code(check(light_axis("LM20UU")))["shaft-hardness"] == "note"
    assert "shaft-hardness" not in levels_by_code(
        check(light_axis("LM20UU", guide={"runs_on": "R1000 020 00"}))
    )
