"""Ordinary jobs, sized as a designer would size them. A stricter check must not lose them."""

import pytest

from linear_cad import AntiRotation, Force, Mass, Motion, Plates, Require, check
from tests.axes import requiring, table
from tests.support import make_axis, objections

# Part; rails, carriages and their spacings; mounting; kg at a height; stroke, speed, acceleration.
SOUND = {
    "inspection stage": ("R0442 813 01", 2, 2, 80, 60, "horizontal", 3, 30, 150, 0.2, 2),
    "print head": ("R0444 213 01", 1, 1, 0, 0, "wall", 0.8, 25, 300, 0.3, 5),
    "wall slide": ("R0444 513 00", 2, 2, 150, 150, "wall", 25, 120, 800, 1, 5),
    "lift": ("R0442 513 01", 2, 2, 100, 120, "vertical", 12, 80, 400, 0.5, 4),
    "hanging camera": ("R0443 213 01", 1, 2, 0, 90, "ceiling", 4, 60, 1200, 1, 3),
    "printer bed": ("R0670 210 40", 2, 2, 170, 70, "horizontal", 1.5, 15, 220, 0.2, 2),
    "pusher": ("R1035 625 20", 2, 2, 200, 150, "horizontal", 40, 80, 500, 0.8, 4),
    "guided lift": ("R1085 620 20", 2, 1, 150, 0, "vertical", 10, 60, 400, 0.4, 2),
    "flanged lift": ("R1081 625 40", 2, 2, 200, 160, "vertical", 30, 70, 350, 0.3, 2),
    "router gantry": ("R1703 220 70", 2, 2, 900, 200, "horizontal", 45, 250, 1200, 0.25, 2),
    "long door": ("R1037 620 20", 2, 2, 300, 400, "horizontal", 50, 60, 2500, 0.6, 1),
    "door on a wall": ("R1703 225 70", 2, 2, 600, 500, "wall", 60, 70, 1500, 0.5, 1),
    "stiff bushings": ("R1027 230 44", 2, 2, 150, 120, "horizontal", 10, 40, 200, 0.3, 2),
    "spline": ("R1098 525 89, 600 mm", 1, 2, 0, 90, "vertical", 3, 20, 200, 0.5, 5),
    "light gantry": ("RB 52.1R", 2, 2, 500, 500, "horizontal", 200, 200, 4000, 2, 3),
    "heavy gantry": ("RB 72.1R", 2, 2, 600, 800, "horizontal", 900, 300, 6000, 2.5, 3),
    "gantry on a wall": ("RB 62.1R", 2, 2, 500, 600, "wall", 150, 200, 3000, 1.5, 2),
    "tool slide": ("E-HW15x200", 2, 1, 160, 0, "horizontal", 60, 90, 100, 0.3, 3),
    "vertical head": ("E-HW20x300", 2, 1, 200, 0, "vertical", 80, 120, 150, 0.2, 2),
    "measuring table": ("SET.M/V/S/J5025x500-Q6", 2, 1, 250, 0, "horizontal", 120, 60, 150, 0.1, 1),
}


@pytest.mark.parametrize("name", SOUND)
def test_it_passes(name):
    part, rails, carriages, across, along, mounting, kg, height, stroke, speed, rate = SOUND[name]
    guide = {"rail_spacing_mm": across, "carriage_spacing_mm": along, "mounting": mounting}
    axis = make_axis(
        part,
        rails,
        carriages,
        guide,
        mass=[Mass(kg=kg, at_mm=(5, 5, height))],
        motion=Motion(
            stroke_mm=stroke, speed_m_s=speed, acceleration_m_s2=rate, cycles_per_minute=3
        ),
        require=Require(life_hours=20_000, load_factor=1.2),
    )
    assert [each for each in check(axis).checks if each.status in ("fails", "unverified")] == []


def test_one_shaft_beside_its_screw_passes():
    axis = make_axis(
        "R1035 616 20",
        rails=1,
        force=[Force(newtons=(0, 0, -60), at_mm=(0, 15, 30))],
        anti_rotation=AntiRotation(y_mm=60),
        require=Require(life_hours=20_000),
    )
    assert check(axis).verdict == "pass"


SOFT = Plates(table_material="aluminium", base_material="aluminium")
ON_A_WALL = {"mounting": "wall"}
ORDINARY = {
    "print head on a rail": table(
        "MGN12H", (0, 0), (0.55, 0, -10, 28), (350, 0.3, 5), ON_A_WALL, plates=SOFT
    ),
    "print head on rods": table(
        "LM8UU", (45, 28), (0.55, 0, 0, 28), (250, 0.2, 1.25), ON_A_WALL | {"shaft_span_mm": 340}
    ),
    "cantilevered bed": table(
        "LM12LUU", (130, 0), (1.5, 0, 0, 120), (205, 0.02, 0.2), {"mounting": "vertical"}
    ),
    "hobby router": table(
        "SBR20UU",
        (700, 150),
        (30, 20, 0, 200),
        (900, 0.1, 0.8),
        force=[Force(newtons=(100, 100, 0), at_mm=(100, 0, 60))],
        plates=SOFT,
    ),
    "plasma cutter": table("HGH15CA", (1600, 160), (35, 30, 0, 120), (3000, 0.3, 1.5)),
    "placement head": table(
        "SHS15V", (110, 100), (8, 0, -20, 60), (600, 3.5, 35, 50), ON_A_WALL, plates=SOFT
    ),
}


def test_ordinary_axes_pass_with_few_warnings():
    results = [check(requiring(axis, life_hours=5000)) for axis in ORDINARY.values()]
    assert [objections(each) for each in results] == [set()] * len(ORDINARY)
    warnings = [sum(each.level == "warning" for each in result.findings) for result in results]
    assert max(warnings) <= 1
    assert sum(warnings) <= len(ORDINARY) / 2
