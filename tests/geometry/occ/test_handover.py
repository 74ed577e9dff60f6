from dataclasses import replace

import pytest

from linear_cad import InputError, check, draw, export, load_axis, part, to_build123d, to_cadquery
from tests.support import EXAMPLES


def test_build123d_joints_seat_a_carriage_on_its_rail():
    rail = part("R0445 262 31, 96 mm").to_build123d()
    carriage = part("R0442 212 01").to_build123d()
    assert [child.label for child in rail.children] == ["rail", "cover strip"]
    assert (rail.label, rail.is_valid) == ("R0445 262 31, 96 mm", True)
    assert tuple(carriage.children[0].color) != tuple(carriage.children[1].color)
    rail.joints["carriage"].connect_to(carriage.joints["rail"])
    box = carriage.bounding_box()
    # In the middle of the rail, and at the catalogue's height H of 13 mm.
    assert pytest.approx((48, 13)) == (box.center().X, box.max.Z)
    assert tuple(carriage.joints["top"].location.position) == pytest.approx((48, 0, 13))


def test_without_cadquery_the_error_says_how_to_get_it():
    with pytest.raises(InputError, match=r"pip install '.\[cadquery\]'"):
        part("R0442 212 01").to_cadquery()


@pytest.mark.cadquery
def test_cadquery_and_build123d_get_the_same_solid():
    rail = part("R0445 262 31, 96 mm")
    assembly = rail.to_cadquery()
    box = assembly.toCompound().BoundingBox()
    assert [child.name for child in assembly.children] == ["rail", "cover strip"]
    assert (box.xlen, box.ylen, box.zlen) == pytest.approx((96, 12, 7.9))
    assert assembly.toCompound().Volume() == pytest.approx(rail.to_build123d().volume)


@pytest.mark.cadquery
def test_every_output_works_on_the_kernel_that_cadquery_brings(tmp_path):
    import cadquery

    for suffix in ("step", "stl", "3mf", "glb", "brep"):
        assert export("R0445 202 31, 96 mm", tmp_path / f"rail.{suffix}").stat().st_size > 1000
    assert draw("R0445 202 31, 96 mm", tmp_path / "rail.pdf").read_bytes().startswith(b"%PDF")
    solid = cadquery.importers.importStep(str(tmp_path / "rail.step")).val()
    assert solid.isValid()
    assert solid.BoundingBox().xlen == pytest.approx(96)


def test_a_carriage_slides_along_its_rail():
    rail = part("R0445 202 31, 96 mm").to_build123d()
    carriage = part("R0442 212 01").to_build123d()
    rail.joints["slide"].connect_to(carriage.joints["rail"], position=30)
    box = carriage.bounding_box()
    assert rail.joints["slide"].linear_range == (0, 96)
    assert pytest.approx((30, 13)) == (box.center().X, box.max.Z)


def test_an_axis_slides_over_its_stroke():
    base, cages, table = to_build123d(EXAMPLES / "grinder-slide.toml", position_mm=20).children
    assert (cages.position.X, table.position.X) == (10, 20)
    assert base.joints["table"].linear_range == (0, 100)
    before = table.bounding_box().min.X
    base.joints["table"].connect_to(table.joints["base"], position=100)
    assert pytest.approx(80) == table.bounding_box().min.X - before
    with pytest.raises(InputError, match="Give 0 to 100"):
        to_build123d(EXAMPLES / "grinder-slide.toml", 101)


@pytest.mark.cadquery
def test_constraints_reach_bodies_whose_names_have_spaces():
    import cadquery

    carriage = part("R0442 212 01").to_cadquery()
    assert carriage.objects["end cap front"] is carriage.objects["end_cap_front"]
    mine = cadquery.Assembly().add(carriage, name="carriage")
    mine.add(cadquery.Workplane().box(2, 2, 2), name="stop")
    mine.constrain("carriage/seal_front", "Fixed")
    mine.constrain("carriage/seal_front@faces@>X", "stop@faces@<X", "Plane").solve()
    seal = carriage.objects["seal front"].obj.BoundingBox()
    assert mine.objects["stop"].loc.toTuple()[0][0] == pytest.approx(seal.xmax + 1, abs=1e-3)


@pytest.mark.cadquery
def test_an_axis_goes_to_cadquery():
    whole = to_cadquery(EXAMPLES / "pick-head.toml", position_mm=0)
    assert whole.metadata["travel"]["table"] == (0, 300)
    assert whole.objects["table/carriage_1/body"].obj.isValid()
    rail = check(EXAMPLES / "pick-head.toml").arrangement.of_role("track")[0]
    assert whole.toCompound().BoundingBox().xlen == pytest.approx(rail.box.size[0])


@pytest.mark.cadquery
def test_no_name_collides_with_that_of_its_assembly():
    whole = to_cadquery(replace(load_axis(EXAMPLES / "gantry-beam.toml"), name="table"))
    assert whole.objects["table/pinion/body"].obj.isValid()
