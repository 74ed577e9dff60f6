"""`select` with a kind of drive: what a designer would take, and that `check` agrees."""

import pickle
import random
from dataclasses import replace

import pytest

from linear_cad import Force, Require, check, part, save_axis, select
from linear_cad.workflows.changes import changed_axis
from tests.axes import table, with_guide
from tests.driven import driven, lift, printer, router, stage
from tests.support import codes, run

ANY = {"kind": "any"}


def codes_of(offer):
    return {role: each.order_code for role, each in offer.result.components.items()}


def as_typed(axis, offer):
    """`axis` with the three order codes of `offer` typed into it, and with its changes."""
    named = codes_of(offer)
    axis = with_guide(axis, part=named["guide"])
    motor = (vars(axis.motor) if axis.motor else {}) | {"part": named["motor"]}
    axis = driven(axis, vars(axis.drive) | {"part": named["drive"]}, motor)
    return changed_axis(axis, getattr(offer, "changes", ()))


@pytest.mark.parametrize(
    ("axis", "drive", "frame"),
    [
        (driven(router(None), ANY, {"supply_v": 48}), "SFU1610", "NEMA23"),
        (driven(printer(None), ANY), "2GT-6", "NEMA17"),
        (driven(stage(None), ANY), "Tr8x2", "NEMA17"),
    ],
)
def test_ordinary_machines_get_what_their_builders_use(axis, drive, frame):
    first = select(axis).recommended[0]
    assert codes_of(first)["drive"] == drive
    assert part(codes_of(first)["motor"]).options["frame"] == frame


def test_a_higher_voltage_is_a_condition_and_one_that_needs_none_follows():
    selection = select(driven(router(None), {"kind": "ball-screw"}))
    first, second = selection.offers
    assert [(each.key, each.value) for each in first.changes] == [("supply_v", 48)]
    assert first.result.verdict != "pass"
    assert selection.recommended == [second]
    assert second.result.verdict == "pass"


def test_a_lift_on_a_ball_screw_gets_a_brake():
    (offer,) = select(driven(lift(None), {"kind": "ball-screw"}, {"kind": "servo"})).offers
    assert "brake" in part(codes_of(offer)["motor"]).options
    assert offer.result.verdict == "pass"


def test_a_named_drive_stays_and_gets_a_motor():
    axis = driven(router(None), {"part": "SFU2005"}, {"kind": "servo"})
    (offer,) = select(axis).offers
    assert codes_of(offer)["drive"] == "SFU2005"
    assert list(offer.chosen) == ["motor"]


def test_a_named_motor_stays_and_gets_a_drive():
    axis = driven(router(None), {"kind": "ball-screw"}, {"part": "SGM7J-04A"})
    (offer,) = select(axis).offers
    assert codes_of(offer)["motor"] == "SGM7J-04A"
    assert list(offer.chosen) == ["drive"]


def test_where_no_motor_of_ours_will_do_the_rest_is_offered_with_its_figures():
    # 3,000 N at 0.5 m/s are 1.5 kW, and the largest servo has 750 W.
    push = Force(newtons=(3000, 0, 0), at_mm=(0, 0, 60))
    axis = table(None, (300, 250), (100, 0, 0, 60), (500, 0.5, 2), force=[push])
    selection = select(driven(axis, {"kind": "ball-screw"}, {"kind": "servo"}))
    assert not selection.recommended
    assert selection.conditional[0].needs[-1] == "a motor of your own"
    assert "motor" not in selection.conditional[0].result.components


def test_each_component_has_its_reason_and_the_next_size_down_does_not_pass_as_well():
    axis = driven(router(None), {"kind": "ball-screw"}, {"kind": "stepper", "supply_v": 48})
    (offer,) = select(axis).offers
    components = offer.to_json()["components"]
    assert all(components[role]["reason"] for role in ("guide", "drive", "motor"))
    weaker = components["motor"]["next_size_down"]["order_code"]
    typed = as_typed(axis, offer)
    result = check(replace(typed, motor=replace(typed.motor, part=weaker)))
    assert result.verdict != "pass" or result.governing.margin < 1.15


@pytest.mark.parametrize("seed", range(8))
def test_every_offer_passes_when_it_is_typed_in(seed):
    chance = random.Random(seed)
    load = (round(10 ** chance.uniform(0, 1.7), 1), 0, chance.randint(-30, 30), 50)
    speed = round(10 ** chance.uniform(-2, 0), 3)
    mounting = {"mounting": chance.choice(["horizontal", "wall", "vertical"])}
    motion = (chance.randint(100, 900), speed, chance.choice([0.5, 2, 5]))
    axis = table(None, (160, 140), load, motion, mounting, require=Require(life_hours=5000))
    axis = driven(axis, {"kind": "any", "count": chance.choice([1, 1, 2])})
    selection = select(axis)
    assert selection.offers
    for offer in selection.offers:
        assert check(as_typed(axis, offer)).verdict == "pass"


def test_a_kind_without_a_part_does_not_pass_the_check():
    assert "drive-not-rated" in codes(check(driven(router(), ANY)), "unverified")
    without_motor = driven(router(), {"part": "SFU1610"}, ANY)
    assert "motor-not-rated" in codes(check(without_motor), "unverified")
    without_drive = driven(router(), {}, {"part": "SGM7J-04A"})
    assert "motor-not-rated" in codes(check(without_drive), "unverified")


def test_the_full_list_has_the_guides_that_pass_with_the_offered_drive():
    axis = driven(printer(None), {"kind": "belt"})
    selection = select(
        replace(
            axis,
            select=replace(
                axis.select, family="ball-rail", technology="miniature-rail", maker="HIWIN"
            ),
        )
    )
    drive = codes_of(selection.recommended[0])["drive"]
    assert {codes_of(each)["drive"] for each in selection.candidates} == {drive}
    loaded = pickle.loads(pickle.dumps(selection))
    assert loaded.recommended[0].chosen == selection.recommended[0].chosen


def test_the_terminal_shows_whole_axes_on_one_screen(tmp_path):
    save_axis(driven(router(None), ANY), tmp_path / "axis.toml")
    done = run("select", tmp_path / "axis.toml")
    lines = done.stdout.splitlines()
    assert done.returncode == 0
    assert len(lines) <= 40
    assert all(
        any(line.startswith(f"   {role}: ") for line in lines) for role in ("Drive", "Motor")
    )
