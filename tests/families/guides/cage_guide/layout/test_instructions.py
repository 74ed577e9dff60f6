import pytest

from linear_cad import (
    part,
)
from tests.families.guides.cage_guide.axes import arranged, notes


def test_wipers_that_are_not_sold_are_said_to_be_missing():
    assert "No wipers are sold" in notes("M4422x400", wipers=True)


@pytest.mark.parametrize(("size", "torque"), [(5025, 12), (6035, 29), (7040, 58), (8050, 101)])
def test_the_torque_of_the_lue_brackets(size, torque):
    assert f"{torque} Nm sets the preload" in notes(f"LUE{size}x400")
    assert float(part(f"LUE{size}x400").data["LA"]) == 50


@pytest.mark.parametrize(
    ("code", "rails", "words"),
    [
        ("M5025x400", 2, ["class 8.8", "same guide", "nor overlap"]),
        ("ML6025x400", 2, ["3 mm short", "15 µm", "±0.5 mm"]),
        ("LUE5025x400", 2, ["Swap no part"]),
        ("S4025x400", 1, ["through their height"]),
        ("S5025x400", 1, ["from the side"]),
    ],
)
def test_the_assembly_notes(code, rails, words):
    text = notes(code, rails)
    assert [each for each in words if each not in text] == []


@pytest.mark.parametrize(
    ("code", "guide", "said"),
    [
        ("E-HW20x200", {}, {"first to double"}),
        ("E-HW20x200", {"arrangement": "open"}, set()),
        ("LUE6035x400", {}, {"29 Nm"}),
    ],
)
def test_the_steps_suit_the_arrangement(code, guide, said):
    steps = " ".join(arranged(code, **guide).mounting.steps)
    assert {each for each in ("first to double", "29 Nm") if each in steps} == said
