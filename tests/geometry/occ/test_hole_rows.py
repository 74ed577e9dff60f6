import math

import pytest

from linear_cad.geometry.frames import DOWN
from linear_cad.geometry.materials import STAINLESS
from linear_cad.geometry.occ.solids import build_body
from linear_cad.geometry.profiles import rectangle
from linear_cad.geometry.recipe import Body, Holes, along_x
from tests import measure


@pytest.mark.parametrize(
    ("xs", "y", "holes_removed"),
    [((10, 30, 35, 90), 0, 4), ((10, 30, 50), 10, 1.5), ((0, 50, 100), 0, 2)],
    ids=["uneven row", "through an edge", "through the ends"],
)
def test_a_row_of_holes_removes_its_volume(xs, y, holes_removed):
    holes = Holes("row", tuple((x, y, 5) for x in xs), DOWN, ((4, 5),))
    solid = build_body(
        Body("bar", STAINLESS, (along_x(rectangle(-10, 0, 10, 5), 0, 100),), holes=(holes,))
    )
    assert measure.is_valid(solid)
    bar_volume = 100 * 20 * 5
    hole_volume = math.pi * 2**2 * 5
    assert measure.volume(solid) == pytest.approx(bar_volume - holes_removed * hole_volume)
