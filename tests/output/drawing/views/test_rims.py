from linear_cad import Motion, check
from linear_cad.output.drawing.purchase import assembly_sheet
from linear_cad.output.drawing.sheet import Circle
from tests.support import make_axis


def test_each_hole_in_plain_sight_is_drawn():
    result = check(make_axis(rails=1, carriages=1, motion=Motion(stroke_mm=100, speed_m_s=1)))
    carriage, rail = result.arrangement.placements
    low, high = carriage.recipe.box.placed(carriage.frame_at(50))
    holes = rail.recipe.holes[0]
    radius = holes.widest_diameter / 2
    clear = [x for x, _, _ in holes.entries if not low[0] - radius < x < high[0] + radius]
    items = assembly_sheet(result, result.arrangement, "1/1").items
    rims = [item for item in items if isinstance(item, Circle) and item.pen == "outline"]
    radii = [rim.radius for rim in rims]
    assert radii.count(max(radii)) == len(clear)
