"""Each size against its printed figures, entered here a second time."""

from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from linear_cad import part
from tests import measure

# A2, H2, N6, D, S5, T, g/100 mm
RAILS = {
    "R0445 7": (7, 4.7, 2.2, 4.3, 2.5, 15, 22),
    "R0445 8": (9, 5.5, 2.2, 6, 3.5, 20, 33),
    "R0445 2": (12, 7.8, 3, 6, 3.5, 25, 61),
    "R0445 5": (15, 9.5, 4.7, 6, 3.5, 40, 97),
    "R0445 0": (20, 15, 6.5, 9.5, 6, 60, 211),
    "R0455 8": (18, 7.5, 2.7, 6, 3.5, 30, 92),
    "R0455 2": (24, 8.5, 3.7, 8, 4.5, 40, 145),
    "R0455 5": (42, 9.5, 4.7, 8, 4.5, 40, 286),
}
# A, B or B2, H, H1, H1 with longitudinal seals, E1, E2, N3, tap drill
CARRIAGES = {
    "R0442 7": (17, 24, 8, 6.5, 6.5, 12, 8, 2.5, 1.6),
    "R0442 8": (20, 31, 10, 8, 8, 15, 10, 3, 2.5),
    "R0442 2": (27, 34.8, 13, 10, 10, 20, 15, 3.5, 2.5),
    "R0442 5": (32, 46, 16, 12, 12.65, 25, 20, 4, 2.5),
    "R0442 0": (46, 69, 25, 17.5, 18.15, 38, 38, 6, 3.3),
    "R0444 7": (17, 33, 8, 6.5, 6.5, 12, 13, 2.5, 1.6),
    "R0444 8": (20, 41.4, 10, 8, 8.65, 15, 16, 3, 2.5),
    "R0444 2": (27, 47.5, 13, 10, 10.65, 20, 20, 3.5, 2.5),
    "R0444 5": (32, 63.8, 16, 12, 12.65, 25, 25, 4, 2.5),
    "R0443 8": (30, 39, 12, 9, 9.65, 21, 12, 3.2, 2.5),
    "R0443 2": (40, 44.5, 14, 10, 10.65, 28, 15, 4, 2.5),
    "R0443 5": (60, 58.5, 16, 12, 12.65, 45, 20, 4.5, 3.3),
    "R0441 8": (30, 51, 12, 9, 9.65, 23, 24, 3.2, 2.5),
    "R0441 2": (40, 59.5, 14, 10, 10.65, 28, 28, 4, 2.5),
    "R0441 5": (60, 77.5, 16, 12, 12.65, 45, 35, 4.5, 3.3),
}


@pytest.mark.parametrize("size", RAILS)
def test_rail(size):
    A2, H2, N6, D, S5, T, grams = RAILS[size]
    length = 10 * T - 4
    solid = measure.bodies(part(f"{size}02 31, {length} mm"))["rail"]
    assert measure.is_valid(solid)
    assert measure.box(solid) == pytest.approx((0, -A2 / 2, 0, length, A2 / 2, H2), abs=1e-6)
    centres = [
        ((T - 4) / 2 + n * T, y) for n in range(10) for y in ((-11.5, 11.5) if A2 == 42 else (0,))
    ]
    expected = [(S5, *at, 0, N6) for at in centres] + [(D, *at, N6, H2) for at in centres]
    assert measure.bores(solid) == expected
    assert measure.volume(solid) * 7.7e-3 == pytest.approx(grams * length / 100, rel=0.15)


@pytest.mark.parametrize("suffix", ["01", "00"])
@pytest.mark.parametrize("size", CARRIAGES)
def test_carriage_and_its_seat_on_the_rail(size, suffix):
    A, B, H, H1, H1_sealed, E1, E2, N3, drill = CARRIAGES[size]
    carriage = part(f"{size}12 {suffix}")
    bodies = measure.bodies(carriage)
    solid = measure.whole(carriage)
    bottom = H - (H1_sealed if suffix == "00" else H1)
    assert all(map(measure.is_valid, bodies.values()))
    assert measure.box(solid) == pytest.approx((-B / 2, -A / 2, bottom, B / 2, A / 2, H), abs=1e-6)
    holes = [
        (drill, x, y, round(H - N3, 4), H) for x in (-E2 / 2, E2 / 2) for y in (-E1 / 2, E1 / 2)
    ]
    assert measure.bores(bodies["body"]) == holes
    series = "R0445" if size[:5] in ("R0442", "R0444") else "R0455"
    rail = part(f"{series} {size[-1]}{0 if size[-1] == '7' else 6}2 31, 116 mm")
    seat = measure.location(rail.recipe.frames["carriage"])
    on_rail = {name: shape.Moved(seat) for name, shape in bodies.items()}
    assert measure.clashes(on_rail | measure.bodies(rail)) == []
    assert measure.gap(on_rail["body"], measure.whole(rail)) < 0.35


def test_joints_are_clear_of_holes():
    sections = list(measure.bodies(part("R0455 504 32, 1436 mm")).values())
    assert [measure.size(each)[0] for each in sections] == pytest.approx([718, 718])
    assert [len(measure.hole_centres([each])) for each in sections] == [36, 36]


@given(st.sampled_from(list(RAILS)), st.floats(30, 3200))
def test_any_length_gives_equal_ends_within_their_limits(size, length):
    *_, D, _, T, _ = RAILS[size]
    rail = part(f"{size}03 31, {length:.2f} mm")
    sections = list(measure.bodies(rail).values())
    xs = sorted({x for x, _ in measure.hole_centres(sections)})
    assert xs[0] == pytest.approx(round(length, 2) - xs[-1], abs=2e-3)
    assert D / 2 < xs[0] <= rail.dimensions["T1max"].value
    assert [b - a for a, b in pairwise(xs)] == pytest.approx([T] * (len(xs) - 1), abs=2e-3)
    assert (
        max(measure.size(each)[0] for each in sections) <= (2000 if length <= 2000 else 1000) + 1e-6
    )
