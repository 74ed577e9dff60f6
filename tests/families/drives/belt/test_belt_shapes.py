"""The solids of a belt drive, measured one by one and put together."""

import math

import pytest
from OCP.BRepGProp import BRepGProp
from OCP.gp import gp_Ax1, gp_Dir, gp_Pnt
from OCP.GProp import GProp_GProps

from linear_cad import part
from linear_cad.families import registry
from linear_cad.families.drives.belt import specs
from linear_cad.geometry.frames import Frame, Y
from linear_cad.geometry.occ.solids import build
from linear_cad.geometry.recipe import Recipe
from linear_cad.output.drawing.purchase import part_sheet
from tests import measure
from tests.paper import collisions, wrongly_lettered


@pytest.mark.parametrize(
    ("code", "size"),
    [
        ("2GT-6, 1200 mm", (1200, 6, 1.38)),
        ("GT2 20T 5mm bore", (15, 16, 16)),
        ("GT2 idler 20T", (8.5, 18, 18)),
        ("21T5/20-2", (21, 36, 36)),
        ("20-5M-15", (26, 36, 36)),
    ],
)
def test_sizes_are_the_catalogues(code, size):
    assert measure.size(measure.whole(part(code))) == pytest.approx(size, abs=1e-3)


@pytest.mark.parametrize(("code", "kg"), [("21T5/20-2", 0.038), ("20-5M-15", 0.112)])
def test_a_pulley_weighs_about_what_is_printed(code, kg):
    assert measure.mass_kg(part(code)) == pytest.approx(kg, rel=0.3)  # it has no grooves


def test_a_pulleys_extent_and_inertia_are_those_of_its_solid():
    pulley = part("20-5M-15, bore 14")
    spec = specs.pulley_spec(registry.family("belt"), pulley)
    solid = measure.whole(pulley)
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(solid, properties)
    mm5 = properties.MomentOfInertia(gp_Ax1(gp_Pnt(), gp_Dir(1, 0, 0)))
    assert float(spec.inertia) == pytest.approx(mm5 * 7850e-15, rel=1e-4)
    assert (spec.start_x_mm, spec.end_x_mm) == (20.5 / 2 - 26, 20.5 / 2)
    assert measure.box(solid)[0] == pytest.approx(spec.start_x_mm, abs=1e-3)


@pytest.mark.parametrize(("code", "teeth"), [("2GT-6", 16), ("T5-10", 24), ("AT10-50", 15)])
def test_a_drive_goes_together(code, teeth):
    family = registry.family("belt")
    belt = part(code)
    pulley = specs.pulley_for(family, belt, teeth, 5 if code == "2GT-6" else 8)
    diameter = float(specs.pulley_spec(family, pulley).pitch_diameter)
    loop = specs.belt_loop(family, belt, diameter, 401)
    clamp = specs.clamp_for(family, belt, specs.belt_spec(family, belt).least_clamp_height_mm)
    height = specs.least_axis_height_for(family, belt, teeth)
    bracket = specs.idler_bracket_for(family, belt, teeth, height)
    placed = [
        (loop, Frame()),
        (pulley, Frame(x=Y)),
        (specs.idler_for(family, belt, teeth), Frame((401, 0, 0), x=Y)),
        (bracket, Frame((401, 0, 0))),
        (clamp, Frame((200, 0, diameter / 2))),
    ]
    bodies = tuple(body.placed(frame) for each, frame in placed for body in each.recipe.bodies)
    solids = {body.name: shape for body, shape in build(Recipe(bodies))}
    assert measure.clashes(solids) == []
    assert all(measure.is_valid(shape) for shape in solids.values())
    assert all(len(measure.parts_of(shape, "Solid")) == 1 for shape in solids.values())
    assert measure.gap(solids["driven wrap"], solids["pulley"]) < 0.1
    assert measure.gap(solids["upper strand"], solids["block"]) < 0.001
    assert 0 <= loop.parameters["length"] - (802 + math.pi * diameter) < 10

    for made, spec in ((clamp, specs.clamp_spec), (bracket, specs.idler_bracket_spec)):
        box = spec(family, made).box  # from the dimensions, which are rounded to 0.01 mm
        assert measure.box(measure.whole(made)) == pytest.approx((*box.low, *box.high), abs=5e-3)
        assert made.mass_kg == pytest.approx(measure.mass_kg(made), rel=0.35)
    for each in (loop, clamp, bracket):
        assert wrongly_lettered(each) == []
        assert collisions(part_sheet(each, build(each.recipe), 1)) == []


def test_the_clamp_is_tapped_and_the_bracket_is_drilled():
    clamp = part("2GT-6 clamp, height 12")
    bracket = part("2GT-6 idler bracket, 20 teeth, height 24")
    (tapped,) = [holes for holes in clamp.recipe.holes if holes.name == "fixing"]
    (plain,) = [holes for holes in bracket.recipe.holes if holes.name == "fixing"]
    assert (tapped.thread.name, {z for _, _, z in tapped.entries}) == ("M3", {12})
    assert plain.thread is None
    assert {z - plain.depth for _, _, z in plain.entries} == {-24}
    assert measure.size(measure.bodies(clamp)["end plate"])[0] == pytest.approx(7 * 2, abs=1e-3)


def test_a_document_can_make_the_loop_again():
    family = registry.family("belt")
    loop = specs.belt_loop(family, part("2GT-6"), 40 / math.pi, 600)
    again = part(family.variants["2GT-6"].code_with(loop.parameters, loop.extras))
    assert again.order_code == loop.order_code == "2GT-6, 1240 mm"
    assert again.recipe.box.high == pytest.approx(loop.recipe.box.high)
