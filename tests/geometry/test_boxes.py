from itertools import product

import pytest

from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import DOWN, Frame, X, Y, Z

BOX = Box((-1, 2, 3), (4, 6, 10))


@pytest.mark.parametrize(("z", "x"), [(Z, X), (Z, Y), (DOWN, X), (X, Y), (Z, (0.6, -0.8, 0))])
def test_a_placed_box_is_the_envelope_of_its_placed_corners(z, x):
    frame = Frame((10, 20, 30), z, x)
    corners = [frame.point(corner) for corner in product((-1, 4), (2, 6), (3, 10))]
    xs, ys, zs = zip(*corners, strict=True)
    placed = BOX.placed(frame)
    assert placed.low == pytest.approx((min(xs), min(ys), min(zs)))
    assert placed.high == pytest.approx((max(xs), max(ys), max(zs)))


def test_the_box_around_two_takes_the_extreme_of_each_axis():
    around = Box.around([BOX, Box((0, -5, 4), (9, 0, 5))])
    assert around == Box((-1, -5, 3), (9, 6, 10))
    assert around.size == (10, 11, 7)
