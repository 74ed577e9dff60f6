"""Hard jobs get the part that a designer would take, with what it needs."""

import json
import pickle
from dataclasses import replace
from functools import cache

import pytest

from linear_cad import Drive, Force, Mass, Plates, Require, StaticCase, Tool, check, select
from linear_cad.cli.selections import print_shortlist
from tests.axes import requiring, table, with_guide
from tests.support import objections

CUTTER = (0, -360, 165)
pytestmark = pytest.mark.xdist_group("conditional")


def router_carriage(crash_n):
    """It runs on the face of a gantry's beam, and the cutter hangs far below it."""
    return table(
        None,
        (140, 140),
        (26, 0, -20, 95),
        (800, 0.25, 2, 4),
        {"mounting": "wall"},
        plates=Plates(table_thickness_mm=20, base_thickness_mm=10, table_material="aluminium"),
        force=[Force(newtons=(300, 150, 300), at_mm=CUTTER)],
        static_case=[StaticCase(force=[Force(newtons=(crash_n, 0, 0), at_mm=CUTTER)])],
        require=Require(life_hours=20_000, static_safety=3, load_factor=1.5),
        tool=Tool(at_mm=CUTTER, max_displacement_um=20),
    )


@cache
def for_router(crash_n):
    return select(router_carriage(crash_n))


@pytest.mark.parametrize("crash_n", [1000, 2500])
def test_a_router_gets_a_ball_rail_with_side_stops(crash_n):
    (offer,) = for_router(crash_n).conditional
    assert offer.technology == "full-size-rail"
    assert offer.result.part.options["size"] in ("20", "25")
    assert (offer.needs, offer.to_confirm) == (["side stops"], [])
    axis = with_guide(router_carriage(crash_n), part=offer.result.order_code)
    assert objections(check(axis)) == objections(offer.result) == {"side-slip"}
    assert check(with_guide(axis, side_stops=True)).verdict == "pass"
    assert "cage" not in {each.technology for each in for_router(crash_n).recommended}


def test_with_its_needs_met_the_offer_is_recommended():
    (offer,) = for_router(1000).conditional
    found = select(with_guide(router_carriage(1000), side_stops=True))
    assert not found.conditional
    assert found.recommended[0].result.order_code == offer.result.order_code


def test_json_and_pickles_keep_the_offer_apart_from_what_passes():
    axis = router_carriage(1000)
    found = select(replace(axis, select=replace(axis.select, maker="HIWIN")))
    data = json.loads(json.dumps(found.to_json(), allow_nan=False))
    (offer,) = data["conditional"]
    assert (offer["verdict"], offer["needs"]) == ("unverified", ["side stops"])
    assert offer["changes"] == {"guide": {"side_stops": True}}
    assert all(each["verdict"] == "pass" for each in data["recommended"])
    assert pickle.loads(pickle.dumps(found)).conditional[0].needs == ["side stops"]


def test_the_terminal_shows_the_offer_first(capsys):
    print_shortlist(for_router(1000))
    assert "HGH20CA, with side stops" in capsys.readouterr().out.splitlines()[0]


def test_a_fast_picker_gets_size_15_with_side_stops_or_size_20():
    soft = Plates(
        table_thickness_mm=12,
        base_thickness_mm=8,
        table_material="aluminium",
        base_material="aluminium",
    )
    axis = table(
        None,
        (90, 120),
        (9, 0, -60, 60),
        (1500, 3.5, 20, 30),
        {"mounting": "wall", "overtravel_mm": 25},
        plates=soft,
        drive=Drive(z_mm=10),
        static_case=[StaticCase(deceleration_m_s2=40)],
        require=Require(life_hours=36_000, static_safety=3, load_factor=2),
    )
    payload = Mass(kg=5, at_mm=(0, -420, 80), travel="out")
    found = select(replace(axis, mass=[*axis.mass, payload]))
    offered = [each.result.order_code for each in (*found.conditional, *found.recommended)]
    assert offered == ["HGH15CA", "HGH20CA"]


def test_a_limit_that_is_borrowed_is_a_need_and_no_cause_for_another_part():
    axis = table(None, (100, 100), (10, 0, 0, 40), (1500, 3, 60), require=Require(life_hours=5000))
    (offer,) = select(replace(axis, select=replace(axis.select, maker="THK"))).conditional
    assert offer.result.part.options["size"] == "15"
    assert objections(offer.result) == {"acceleration-borrowed"}
    assert (offer.changes, len(offer.to_confirm)) == ([], 1)


def test_for_machining_a_rail_is_preloaded_and_guarded_against_chips():
    axis = table(None, (600, 250), (60, 0, 0, 150), (1000, 0.2, 2), {"overtravel_mm": 50})
    first = select(requiring(axis, life_hours=20_000, duty="machining")).recommended[0]
    plain = select(requiring(axis, life_hours=20_000)).recommended[0]
    assert first.technology == "full-size-rail"
    assert (plain.result.order_code, first.result.order_code) == ("HGH15CA", "HGH20CAZA+ZZ/RC")
