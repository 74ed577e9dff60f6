"""What must hold for every driven axis."""

import pickle
import random
import re
from dataclasses import replace

import pytest

from linear_cad import Drive, Force, InputError, Mass, Motor, Require, StaticCase, check
from tests.families.drives.axes import VERTICAL, driven, driven_axis, move
from tests.families.drives.layouts import BALL_SCREWS, BELTS, GUIDES, LEAD_SCREWS, MOTORS, layout
from tests.support import every, make_axis, objections

DRIVES = (*BALL_SCREWS, "R16-10K3", "FEM-E-C 16x10", *LEAD_SCREWS, *BELTS)
RANK = {"not applicable": 0, "holds": 0, "unverified": 1, "fails": 2}
ORDINARY = {
    "router": make_axis(
        "HGH20CA",
        guide={"carriage_spacing_mm": 150},
        drive=Drive(part="SFU1610"),
        motor=Motor(part="23HS30-2804S2", supply_v=48),
        mass=(Mass(kg=25, at_mm=(0, 0, 80)),),
        force=(Force(newtons=(100, 100, 0), at_mm=(0, 0, 120)),),
        motion=move(0.08, 1, 600),
        require=Require(life_hours=10_000),
    ),
    "printer": make_axis(
        "MGN12H",
        1,
        1,
        drive=Drive(part="GT2 6mm"),
        motor=Motor(part="17HS19-2004S1"),
        mass=(Mass(kg=0.6, at_mm=(0, 0, 25)),),
        motion=move(0.3, 5, 300),
        require=Require(life_hours=5000),
    ),
    "stage": make_axis(
        "MGN12H",
        guide={"rail_spacing_mm": 80, "carriage_spacing_mm": 60} | VERTICAL,
        drive=Drive(part="Tr8x2"),
        motor=Motor(part="17HS19-2004S1"),
        mass=(Mass(kg=3, at_mm=(0, 0, 40)),),
        motion=move(0.01, 0.2, 150),
    ),
}
KEYS = {
    Drive: {
        "part": (
            *DRIVES,
            "SFU1605, 80 mm",
            "SFU1605, 900 mm, BK12/BF12",
            "2GT-6, 50 mm",
            "T8",
            "BK12",
            "",
        ),
        "kind": ("ball-screw", "belt", "any"),
        "y_mm": (1e-9, -3, 160, 100_000),
        "z_mm": (1e-9, 12, -40, 200, -200, 9000),
        "count": (2,),
        "ends": ("fixed-supported", "fixed-free", "fixed-fixed"),
        "supports": ("BK", "EK", "FK", "KP"),
        "coupling": ("MH1", "D25L30", "BK12", "none such"),
        "pulley_teeth": (10, 16, 72),
        "pulley_bearings": (True,),
        "pinned": (True,),
        "motor_at": ("start", "end"),
        "ratio": (0.1, 3, 1000),
        "gear_efficiency": (0.1, 1),
        "gear_inertia_kg_cm2": (1e5,),
        "drag_nm": (0, 1000),
        "held_by": ("a gas spring", "a counterweight"),
    },
    Motor: {
        "part": (*MOTORS, "17HE19-2004S", "SFU1605", "NEMA 23"),
        "kind": ("stepper", "servo"),
        "supply_v": (5, 400),
        "current_a": (0.05, 50),
        "brake": (True,),
    },
}


@pytest.mark.parametrize("name", ORDINARY)
def test_an_ordinary_axis_passes_and_pickles(name):
    result = check(ORDINARY[name])
    assert (result.verdict, objections(result)) == ("pass", set())
    again = pickle.loads(pickle.dumps(result))
    assert again.to_json() == result.to_json()
    assert again.steps == result.steps
    assert again.arrangement.order_lines() == result.arrangement.order_lines()


@pytest.mark.parametrize("drive", ["WTF2040-2", "FEM-E-C 16x10", "Tr8x8", "Tr16x3", *BELTS])
@pytest.mark.parametrize(
    ("motor", "keys", "guide"),
    [("17HS19-2004S1", {}, None), ("MSM031C", {"ratio": 3, "count": 2, "drag_nm": 0.1}, VERTICAL)],
)
def test_a_calculator_gets_each_steps_result(drive, motor, keys, guide):
    result = driven(
        Drive(part=drive, **keys),
        Motor(part=motor, brake=bool(guide)),
        kg=4,
        fx=30,
        guide=guide,
        motion=move(0.05, 1, cycles_per_minute=2),
        static_case=(StaticCase(deceleration_m_s2=3),),
        require=Require(load_factor=1.2, reliability_percent=95),
    )
    for step in (*result.drive_rating.steps, *result.motor_rating.steps):
        if step.title == "Mean load on the nut":  # it lists the means that it chooses from
            continue
        numbers = re.sub(r",(?=\d)", "", step.numbers).replace("·", "*").replace("^", "**")
        value = eval(re.sub(r"\|(.*)\|", r"abs(\1)", numbers))
        assert value == pytest.approx(float(step.result.split()[0].replace(",", "")), 2e-3), step


@pytest.mark.parametrize("seed", every(8, range(160)))
def test_more_load_or_speed_never_improves_a_verdict(seed):
    pick = random.Random(seed).choice
    drive = Drive(
        part=pick(DRIVES), ratio=pick((1, 1, 3)), count=pick((1, 1, 2)), held_by="a spring"
    )
    motor = Motor(part=pick(MOTORS[1:]), supply_v=pick((24, 48)))
    if drive.part in BELTS:
        drive = replace(drive, pulley_teeth=60)
    guide = pick((None, VERTICAL))
    kg = pick((0.3, 3, 20))
    speed = pick((0.005, 0.03, 0.15))
    stroke = pick((400, 1200))

    def ranks(load, faster):
        result = driven(
            drive,
            motor,
            kg=load * kg,
            fx=-5 * load * kg,
            guide=guide,
            motion=move(faster * speed, 4, stroke, cycles_per_minute=0.1),
            require=Require(life_km=2000),
        )
        return [RANK[result.status(topic)] for topic in ("drive", "motor")]

    for series in ([ranks(x, 1) for x in (1, 3, 10, 40)], [ranks(1, x) for x in (1, 2, 4, 8)]):
        for of_topic in zip(*series, strict=True):
            assert list(of_topic) == sorted(of_topic)


@pytest.mark.parametrize("seed", every(8, range(40)))
def test_any_mix_of_keys_gives_a_result_or_says_what_is_wrong(seed):
    chance = random.Random(seed)

    def section(kind):
        odds = {key: 0.85 if key == "part" else 0.15 for key in KEYS[kind]}
        keys = (key for key in odds if chance.random() < odds[key])
        return kind(**{key: chance.choice(KEYS[kind][key]) for key in keys})

    for _ in range(25):
        axis = layout(chance.choice(list(GUIDES)), None, None, chance.choice(("wall", "vertical")))
        guide = replace(axis.guide, positions_from=chance.choice(("contacts", "table")))
        axis = replace(axis, guide=guide, drive=section(Drive), motor=section(Motor))
        try:
            result = check(axis)
        except InputError as error:
            assert re.match(r"\[(drive|motor)\]: .*[.?]$", str(error), re.S), (error, axis.drive)
        else:
            assert result.steps is not None
            assert not result.arrangement or result.arrangement.order_lines()


def test_a_kind_without_a_part_does_not_pass():
    axis = driven_axis(Drive(kind="belt"), Motor(kind="servo"))
    assert {"drive-not-rated", "motor-not-rated"} <= objections(check(axis))
