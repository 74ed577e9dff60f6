"""No driven axis whose fit holds has a fault that its solids show."""

from dataclasses import replace

import pytest

from linear_cad import InputError, Plates, check
from tests.families.drives.axes import level
from tests.families.drives.built import Built
from tests.families.drives.layouts import GUIDES, drawn, layout
from tests.support import every

NEMA_17 = "17HS19-2004S1"
NEMA_23 = "23HS30-2804S2"
USUAL = [("SFU1605", NEMA_23), ("2GT-6", NEMA_17), ("Tr8x2", NEMA_17), ("HTD5M-15", NEMA_23)]
PLACED = {
    "a gantry": ("ball rails", "SFU1204", NEMA_17, {"count": 2, "motor_at": "end"}),
    "a long screw": (
        "ball rails",
        "SFE1616, 900 mm",
        None,
        {"supports": "EK", "ends": "fixed-free"},
    ),
    "end plates": ("high ball rails", "SFU2510", "SGM7J-08A", {"supports": "FK"}),
    "under the base": ("closed sets", "SFU2005", NEMA_17, {"z_mm": -90, "ends": "fixed-fixed"}),
    "raised": ("one small carriage", "2GT-6", NEMA_17, {"z_mm": 40, "y_mm": -60}),
    "between reliefs": ("side-opening sets", "SFU1605", "34HE45-6004S", {"count": 2}),
    "upright": ("ball rails", "WTF2040-2", "SGM7J-08A", {"mounting": "vertical"}),
}


@pytest.mark.parametrize(
    ("guide", "drive"),
    every(5, [(guide, drive) for guide in GUIDES for drive in USUAL]),
    ids=str,
)
def test_a_drive_finds_its_own_place_beside_every_guide(guide, drive):
    result = check(layout(guide, *drive))
    assert result.status("fit") == "holds"
    assert Built(result).faults() == []


@pytest.mark.parametrize("name", PLACED)
def test_a_drive_that_is_placed_by_its_keys(name):
    *arguments, keys = PLACED[name]
    result = check(layout(*arguments, **keys))
    assert result.status("fit") == "holds"
    assert Built(result).faults() == []


@pytest.mark.parametrize("seed", every(25, range(300)))
def test_any_layout_that_fits_can_be_built(seed):
    try:
        result = check(layout(**drawn(seed)))
    except InputError:
        return
    assert result.status("fit") != "holds" or Built(result).faults() == []


@pytest.mark.parametrize(
    ("guide", "drive", "keys"),
    [
        ("ball rails", "SFU1605", {"y_mm": 100}),
        ("close ball rails", "2GT-6", {"y_mm": 25, "z_mm": 50}),  # through the carriages' spacers
        ("closed cages", "SFU1204", {"y_mm": 100, "z_mm": -90}),  # its spacer, through a rail
        ("flanged sets", "SFU1605", {"y_mm": 30}),  # through the bushings' bracket
        ("open cages", "SFU1204", {"y_mm": -40}),  # into a shoulder
        ("side-opening sets", "Tr20x4", {"y_mm": 100, "z_mm": 70}),  # over a relief
    ],
)
def test_a_drive_in_the_wrong_place_does_not_fit(guide, drive, keys):
    result = check(layout(guide, drive, **keys))
    assert level(result, "parts-collide") == "fail"
    assert Built(result).faults()


def test_a_bracket_reaches_up_to_a_raised_table():
    axis = layout("flanged sets", "SFU2005", z_mm=40)
    built = Built(check(replace(axis, plates=Plates(table_thickness_mm=15))))
    assert built.box("table-bracket")[5] == pytest.approx(built.box("table")[2])
