import math
from itertools import pairwise

import pytest
from OCP.BRepClass3d import BRepClass3d_SolidClassifier
from OCP.gp import gp_Pnt

import linear_cad
from linear_cad import InputError, Motion, check, part
from linear_cad.geometry.occ.topology import location
from linear_cad.workflows.check import arrange
from tests import measure
from tests.support import make_axis

SIZES = ("40.1R", "52.2L", "62.3R", "72.1R", "90.1L", "110.1")


def laid_out(code="RB 72.1R", stroke_mm=300, **guide):
    layout = {"carriage_spacing_mm": 300, "rail_spacing_mm": 700} | guide
    motion = Motion(stroke_mm=stroke_mm, cycles_per_minute=1)
    return arrange(check(make_axis(code, guide=layout, motion=motion)))


def is_inside(shape, *point):
    return BRepClass3d_SolidClassifier(shape, gp_Pnt(*point), 1e-7).State().name == "TopAbs_IN"


def boundary(inside, low, high):
    """Between a value that is inside and one that is not."""
    for _ in range(25):
        middle = (low + high) / 2
        low, high = (middle, high) if inside(middle) else (low, middle)
    return low


@pytest.mark.parametrize("typed", ["RB 72.1R", "rb72.1r", "903 590", "903590", "RB 72.1R 903 590"])
def test_by_type_and_by_number(typed):
    assert part(typed).order_code == "903 590 (RB 72.1R)"


def test_a_rail_type_takes_a_stock_length():
    assert part("S 3080, 1200 mm").part_number == "903 601"
    for code, message in (
        ("S 3080", "800, 1200, 2000"),
        ("S 3080, 1500 mm", "not sold 1500"),
        ("903 601, 800 mm", "1200 mm long"),
        ("RB 75.1R", "RB 72.1R"),
    ):
        with pytest.raises(InputError, match=message):
            part(code)


@pytest.mark.parametrize("size", SIZES)
def test_the_rollers_touch_the_rail_and_the_mass_is_near_the_printed(size):
    arrangement = laid_out(f"RB {size}", rack_drive=False)
    shapes = measure.placed(arrangement, 0)
    for placement in (each for each in arrangement.placements if each.part.kind == "support"):
        rail = shapes["rail 1" if placement.frame.origin[1] < 0 else "rail 2"]
        rollers = [s for name, s in measure.bodies(placement.part).items() if "roller" in name]
        assert len(rollers) == (2 if "110" in size else 3)
        for roller in (each.Moved(location(placement.frame)) for each in rollers):
            assert measure.gap(roller, rail) < 1e-4
            assert measure.overlap(roller, rail) < 1e-3
    support = part(f"RB {size}")
    assert measure.mass_kg(support) == pytest.approx(support.mass_kg, rel=0.2)


def test_a_roller_is_crowned():
    roller = part("BR 72")
    shape, half = measure.bodies(roller)["roller"], float(roller.dimensions["B"]) / 2 - 0.01
    radii = [boundary(lambda r, x=x: is_inside(shape, x, 0, r), 30, 40) for x in (0, half)]
    assert radii == pytest.approx([36, 36 - half**2 / 2000], abs=1e-4)


def test_the_makers_values_end_the_warning(tmp_path):
    assert "Assumed mounting" in part("RB 72.1R").warnings[0]
    (tmp_path / "support-sizes.csv").write_text(
        "size,length,column,depth,H,bottom,E1,E2,thread,thread_depth\n"
        "72,120,56,60,100,-70,80,36,M10,20\n"
    )
    linear_cad.use_own_tables(tmp_path)
    support = part("RB 72.1R")
    assert not support.warnings
    assert support.dimensions["E1"].origin == "user"
    assert measure.box(measure.bodies(support)["body"])[5] == pytest.approx(100)


@pytest.mark.parametrize(("code", "teeth"), [("MR 12.5", 20), ("WR 40.1", 14)])
def test_the_flanks_are_involutes(code, teeth):
    shape, r, alpha = (
        measure.bodies(part(code))["pinion"],
        teeth * 12.5 / math.tau,
        math.radians(20),
    )

    def half_angle(radius):
        return boundary(
            lambda a: is_inside(shape, radius * math.sin(a), radius * math.cos(a), 5),
            0,
            math.pi / teeth,
        )

    for radius in (r, r + 1.5, r + 3.5):
        roll = math.acos(r * math.cos(alpha) / radius)
        expected = (6.25 - 0.05) / (2 * r) + math.tan(alpha) - alpha - (math.tan(roll) - roll)
        assert radius * half_angle(radius) == pytest.approx(radius * expected, abs=0.003)
    at_base = math.pi / (2 * teeth) + math.tan(alpha) - alpha - 0.05 / (2 * r)
    assert (half_angle(r * math.cos(alpha)) < at_base - 1e-4) == (teeth == 14)


@pytest.mark.parametrize(("code", "pinion"), [("RB 72.1R", None), ("RB 52.1R", "WR 40.1")])
def test_the_pinion_meshes_over_a_pitch_with_its_backlash(code, pinion):
    arrangement = laid_out(code, stroke_mm=50, pinion=pinion)
    moving = next(each for each in arrangement.placements if each.name == "pinion")
    rack, wheel = measure.placed(arrangement, 0)["rack"], measure.whole(moving.part)
    x = moving.frame.origin[0]
    near = measure.slab(rack, x - 30, x + 45)
    for position in (0, 2.5, 5, 7.5, 10, 12.5):
        turned = wheel.Moved(location(moving.frame_at(position)))
        # Half of the backlash lies at each flank, and is measured square to it.
        assert measure.gap(turned, near) == pytest.approx(0.025 * math.cos(0.349), abs=0.004)
    assert measure.overlap(turned, near) < 1e-6


@pytest.mark.parametrize(
    ("stroke_mm", "lengths"),
    [(200, [800]), (1000, [2000]), (1800, [1200, 1200]), (3800, [2000, 1200, 1200])],
)
def test_one_piece_or_else_the_least_excess(stroke_mm, lengths):
    racks = [each for each in laid_out(stroke_mm=stroke_mm).placements if each.part.kind == "rack"]
    assert sum(float(each.part.dimensions["L"]) for each in racks) == sum(lengths)
    assert len(racks) == len(lengths)


def test_the_pitch_runs_on_across_a_joint():
    shapes = measure.placed(laid_out(stroke_mm=1800), 0)
    pieces = [shapes[f"rack, piece {number}"] for number in (1, 2)]
    tip = measure.box(pieces[0])[1]
    faces = [measure.box(face) for piece in pieces for face in measure.parts_of(piece, "Face")]
    tips = sorted((box[0] + box[3]) / 2 for box in faces if abs(box[4] - tip) < 1e-4)
    assert [b - a for a, b in pairwise(tips)] == pytest.approx([12.5] * 191)


def test_a_drawing_has_the_gear_data():
    drawing = part("WR 40.1").drawing
    wanted = {"Teeth": "14, straight", "Module": "3.9789 mm", "Pressure angle": "(20 °)*"}
    assert wanted.items() <= dict(drawing.gear.data).items()
    assert "undercut" in drawing.notes[0]
