"""Positions that count from the table's face."""

from dataclasses import replace

import pytest

from linear_cad import Drive, Force, Mass, StaticCase, Tool, check
from tests.axes import EVERY_KIND, requiring, table, with_guide


def raised_by(mm, code):
    kg, scale = EVERY_KIND[code]
    force = Force(newtons=(kg, 2 * kg, 0), at_mm=(10, 20, 30 + mm))
    return table(
        code,
        (scale, scale),
        (kg / 4, 5, 5, 40 + mm),
        (150, 0.2, 4),
        force=[force],
        static_case=[StaticCase(deceleration_m_s2=20, mass=[Mass(kg=kg / 4, at_mm=(0, 0, mm))])],
        drive=Drive(z_mm=mm - 5),
        tool=Tool(at_mm=(0, 0, 60 + mm)),
    )


@pytest.mark.parametrize("code", EVERY_KIND)
def test_they_lie_higher_by_the_depth_of_the_contacts(code):
    from_table = check(with_guide(raised_by(0, code), positions_from="table"))
    depth = from_table.arrangement.contact_depth_mm
    from_contacts = check(raised_by(depth, code))
    assert 0 < depth < from_table.height_mm
    assert from_table.checks == from_contacts.checks
    assert from_table.life_km == pytest.approx(from_contacts.life_km)
    assert from_table.displacement_um == pytest.approx(from_contacts.displacement_um)


def test_a_side_force_on_the_face_of_a_block_rolls_the_table():
    # The top of SBR20UU is 23 mm above its shaft's centre.
    axis = table("SBR20UU", (200, 100), (1, 0, 0, 0), (200, 0.1, 1), {"positions_from": "table"})
    result = check(replace(axis, mass=(), force=[Force(newtons=(0, 400, 0))]))
    for bearing in result.bearings:
        assert abs(bearing.components["Fz [N]"][0]) == pytest.approx(400 * 23 / 200 / 2)


def test_a_remedy_with_another_size_counts_from_that_sizes_face():
    axis = table("MGN9C", (60, 60), (5, 0, 0, 40), (300, 0.2, 9), {"positions_from": "table"})
    axis = requiring(axis, life_km=1.1 * check(axis).life_km)
    others = [each.result for each in check(axis).remedies if each.result.order_code != "MGN9C"]
    assert others
    for other in others:
        assert other.life_km == check(with_guide(axis, part=other.order_code)).life_km
