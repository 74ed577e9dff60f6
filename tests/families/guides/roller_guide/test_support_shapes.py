import pytest

from linear_cad import part
from linear_cad.geometry.occ.topology import location
from tests import measure
from tests.families.guides.roller_guide.axes import boundary, is_inside, laid_out

SIZES = ("40.1R", "52.2L", "62.3R", "72.1R", "90.1L", "110.1")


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
    shape = measure.bodies(roller)["roller"]
    half = float(roller.dimensions["B"]) / 2 - 0.01
    radii = [boundary(lambda r, x=x: is_inside(shape, x, 0, r), 30, 40) for x in (0, half)]
    assert radii == pytest.approx([36, 36 - half**2 / 2000], abs=1e-4)
