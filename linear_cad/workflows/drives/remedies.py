"""Changes to the drive and the motor with which an axis might pass, the smallest of each
kind first.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from linear_cad.axis.drive_sections import DriveKind, Motor
from linear_cad.mechanics.verdict.result import Result
from linear_cad.toolkit.sizes import DriveSize
from linear_cad.workflows.changes import Change, Rate
from linear_cad.workflows.drives.search import (
    GEAR_RATIOS,
    HIGHER_SUPPLY_V,
    DriveSearch,
    drive_settings,
    drive_sizes,
    motor_sizes,
    why_not_motor,
)

_SUPPLIES_V = (36, HIGHER_SUPPLY_V)
_MOST_DRIVES_TRIED = 24


def alternatives(result: Result) -> Iterator[Iterator[Change]]:
    """Yields, for each kind of change to the drive or motor of `result`, the values to try."""
    if result.drive_rating is None:
        return
    settings = drive_settings(result.drive_rating)
    for key in dict.fromkeys(each.key for each in settings):
        yield (each for each in settings if each.key == key)
    if result.motor_rating:
        yield _supplies(result)
    if own := _own_size(result):
        if result.drive_rating.part.parameters:  # its stated length or ends may be the fault
            yield _named(iter([own]))
        others = _other_drives(result, own)
        yield _named(each for each in others if each.step == own.step)
        yield _named(each for each in others if each.step > own.step)
    if result.motor_rating:
        yield _motors(result)
        yield _ratios(result)


def _supplies(result: Result) -> Iterator[Change]:
    assert result.motor_rating
    now = (result.duty.axis.motor or Motor()).supply_v or 0
    if result.motor_rating.part.kind == "stepper":
        yield from (Change("motor", "supply_v", volts) for volts in _SUPPLIES_V if volts > now)


def _ratios(result: Result) -> Iterator[Change]:
    now = result.duty.axis.drive.ratio
    for ratio in sorted((1, *GEAR_RATIOS), key=lambda each: abs(math.log(each / now))):
        if ratio != now:
            yield Change("drive", "ratio", ratio)


def _own_size(result: Result) -> DriveSize | None:
    assert result.drive_rating
    number = result.drive_rating.part.part_number
    return next(
        (each for each in drive_sizes(result.duty) if each.part.part_number == number), None
    )


def _other_drives(result: Result, own: DriveSize) -> list[DriveSize]:
    """Of its kind: its own series first, and in each size the nearest lead first."""
    sizes = [
        each
        for each in drive_sizes(result.duty)
        if each.kind == own.kind and each != own and each.top_speed_m_s >= result.duty.top_speed_m_s
    ]
    sizes.sort(key=lambda each: abs(each.lead_mm - own.lead_mm))
    return sorted(sizes, key=lambda each: (each.line != own.line, each.step))


def _named(sizes: Iterator[DriveSize]) -> Iterator[Change]:
    for size in islice(sizes, _MOST_DRIVES_TRIED):
        yield Change("drive", "part", size.part.order_code)


def _motors(result: Result) -> Iterator[Change]:
    """Those of its own kind come first."""
    assert result.drive_rating and result.motor_rating
    if result.verdict_on("motor") == "pass":
        return
    own = result.motor_rating.part
    sizes = motor_sizes(with_brake="brake" in own.options)
    for size in sorted(sizes, key=lambda each: each.kind != own.kind):
        if not why_not_motor(size, result.drive_rating):
            yield Change("motor", "part", size.part.order_code)


def other_pair(result: Result, rate: Rate) -> list[Change]:
    """The drive and the motor that `select` would take for the axis of `result`.

    The drive is of the same kind, or else a ball screw. `rate` is the check. The list is empty if
    there is no such pair.
    """
    drive = result.drive_rating
    if drive is None:
        return []
    of_guide = set(result.displacement_leaves_out) - set(drive.stiffness_leaves_out)
    if of_guide and result.verdict_on("stiffness") == "unverified":  # no drive mends that
        return []
    axis = result.duty.stated_axis
    if result.motor_rating and axis.motor:
        axis = replace(axis, motor=replace(axis.motor, kind="any"))
    own = _own_size(result)
    duty = result.duty.restated(axis)
    kinds: list[DriveKind | None] = [own.kind, "ball-screw"] if own else [None]
    for kind in dict.fromkeys(kinds):
        if trains := DriveSearch(result.part, duty, kind, rate).best():
            return [*trains[0].parts, *trains[0].settings]
    return []
