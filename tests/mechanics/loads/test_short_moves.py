from itertools import pairwise

import pytest

from linear_cad import Require, check
from linear_cad.output.captions import life_text
from tests.axes import table

HGH15CA_MM = 61.4


def rated(lengths, speed=0.05):
    motion = (lengths * HGH15CA_MM, speed, 0.5)
    return check(
        table("HGH15CA", (200, 200), (200, 0, 0, 0), motion, require=Require(life_km=1000))
    )


def factor(lengths):
    return (rated(lengths).life_km / rated(10).life_km) ** (1 / 3)


@pytest.mark.parametrize("lengths", [0.1, 0.2, 0.5, 1, 2.5])
def test_life_does_not_jump(lengths):
    assert factor(0.995 * lengths) == pytest.approx(factor(1.005 * lengths), rel=0.03)


def test_the_makers_rating_holds_from_two_carriage_lengths():
    assert (factor(1.99), factor(2.01)) == pytest.approx((0.5, 1))


def test_a_shorter_stroke_never_lasts_longer():
    factors = [factor(each) for each in (0.05, 0.11, 0.15, 0.4, 0.8, 1.9, 2.2, 3)]
    assert all(shorter <= longer * 1.001 for shorter, longer in pairwise(factors))
    assert (factors[3], factors[5], factors[7]) == pytest.approx((0.2, 0.5, 1), rel=0.01)


def test_a_very_short_stroke_frets():
    result = rated(0.05)
    assert result.verdict == "unverified"
    assert any("fret" in each.message for each in result.findings if each.code == "short-stroke")


def test_the_life_that_counts_is_given_too():
    # HIWIN asks for a load factor of 2 above 2 m/s, and life goes with its third power.
    result = check(table("HGH15CA", (200, 200), (300, 0, 0, 0), (3000, 2.5, 5)))
    figures = result.components["guide"].figures
    assert figures["service_life_km"] == pytest.approx(figures["life_km"] / 8)
    assert figures["service_life_hours"] == pytest.approx(figures["life_hours"] / 8)
    assert "at the load factor of 2 that" in life_text(result)
