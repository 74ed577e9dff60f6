"""What would mend a drive or a motor. Each remedy comes with its own check, which passes."""

import pytest

from linear_cad import check
from tests.axes import table
from tests.driven import driven, lift, printer, router
from tests.support import objections


def changed_keys(result):
    """For each remedy, the keys of [drive] and [motor] that it changes."""
    before = result.duty.stated_axis
    found = []
    for remedy in result.remedies:
        after = remedy.result.duty.stated_axis
        assert check(after).verdict == "pass"
        found += [
            f"{name}.{key}"
            for name in ("drive", "motor")
            if getattr(after, name)
            for key, value in vars(getattr(after, name)).items()
            if value != getattr(getattr(before, name), key)
        ]
    return found


# 0.17 m/s on a lead of 10 are 1,020 rpm. Over 1,540 mm a root of 12.8 mm allows 815 between a
# fixed and a floating support, and 1,180 between two fixed ones.
WHIRLING = table("HGH20CA", (200, 150), (20, 0, 0, 60), (1400, 0.17, 1))


@pytest.mark.parametrize(
    ("axis", "code", "keys"),
    [
        (driven(WHIRLING, {"part": "SFU1610"}), "critical-speed", {"drive.ends", "drive.part"}),
        (
            driven(router(), {"part": "SFU1610"}, {"part": "23HS22-2804S"}),
            "motor-torque",
            {"motor.supply_v", "motor.part"},
        ),
        (
            driven(router(), {"part": "HTD5M-25"}, {"part": "SGM7J-04A"}),
            "inertia-ratio",
            {"drive.ratio"},
        ),
        (
            driven(printer(), {"part": "2GT-6", "pulley_teeth": 60}, {"part": "17HS19-2004S1"}),
            "inertia-ratio",
            {"drive.pulley_teeth"},
        ),
        (driven(lift(), {"part": "SFU1610"}, {"part": "MSM031C"}), "runs-back", {"motor.brake"}),
        (driven(router(), {"part": "SFU1610, 500 mm"}), "drive-too-short", {"drive.part"}),
        (driven(router(), {"part": "SFU1610", "y_mm": 90}), "parts-collide", {"drive.y_mm"}),
    ],
)
def test_each_kind_of_change_is_found(axis, code, keys):
    result = check(axis)
    assert code in objections(result)
    assert keys <= set(changed_keys(result))


def test_a_weak_drive_and_a_weak_motor_are_replaced_together():
    axis = driven(router(), {"part": "2GT-6"}, {"part": "17HS08-1004S"})
    assert {"drive.part", "motor.part"} <= set(changed_keys(check(axis)))


def test_the_guide_is_left_alone_where_only_the_motor_is_at_fault():
    result = check(driven(router(), {"part": "SFU1610"}, {"part": "17HS08-1004S"}))
    assert {remedy.result.duty.axis.guide for remedy in result.remedies} == {result.duty.axis.guide}
