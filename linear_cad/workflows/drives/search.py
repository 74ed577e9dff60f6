"""Walks up the drives and motors for one guide, to the pair that a designer would take.

The reserves and the measure of cost are our own judgement; see docs/selection.md.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice, product, takewhile
from typing import NamedTuple

import numpy as np

from linear_cad.axis.drive_sections import DriveKind, Motor
from linear_cad.axis.sections import Axis
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import JUST_OVER, format_rounded
from linear_cad.families import registry
from linear_cad.mechanics.loads.drive_loads import tool_shift_um
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.drive_rating import DriveRating
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.mechanics.verdict.records import Finding
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.part import Part
from linear_cad.toolkit.sizes import DriveSize, MotorSize
from linear_cad.workflows.changes import Change, Rate, changed_axis
from linear_cad.workflows.drives.train import rate_drive_alone

Settings = tuple[Change, ...]
HIGHER_SUPPLY_V = 48
GEAR_RATIOS = (2, 3, 5, 10, 20)
_LIFE_RESERVE = 1.5
_LOAD_RESERVE = 1.15  # on forces and torques; limits on speed have their margins within them
_USUAL_LIFE_H = 5000  # of a ball nut, where the axis requires none
_UNUSUAL = 1.35  # a part that few dealers stock counts as so much larger
_WORTH_A_LOOK = 1.4  # larger drives up to this may still spare enough of the motor
_MOTOR_WEIGHT = 0.4  # the power of a motor's cost, beside the size of the drive
_FURTHER_KEY = 1.1
_RATIO_WEIGHT = 0.1  # the power of a gear's ratio
_STEEP_LEAD = 0.65  # of the diameter
_MOST_GEAR_ON_A_SCREW = 5
_SMALL_MOTOR = 2.5  # under this cost, no other supply is worth asking for
_MOST_CONFIRMED = 6  # motors for each drive that go through the whole check
_LOWEST_HZ = 10  # a table that swings more slowly on its drive is hard to stop
_OF_THE_DRIVE = ("drive", "motor", "fit", "stiffness", "data")
_OF_ITS_JOINTS = ("drive-lift-off", "drive-slip")


class Train(NamedTuple):
    """A drive and a motor that carry an axis. Either is None where the axis names its own."""

    drive: DriveSize | None
    motor: MotorSize | None
    settings: Settings  # further keys that they need
    result: Result  # the whole check, with all those

    @property
    def parts(self) -> list[Change]:
        """The keys that name its parts."""
        return _naming(self.drive, self.motor)

    @property
    def cost(self) -> float:
        """A rough measure, by which the lowest is preferred."""
        return _cost(self.drive, self.motor, self.settings)


def _cost(drive: DriveSize | None, motor: MotorSize | None, settings: Sequence[Change]) -> float:
    """Each further key counts like a slightly larger part, and a gear like one size more."""
    of_drive = _drive_cost(drive) if drive else 1
    of_motor = (_motor_cost(motor) if motor else 1) ** _MOTOR_WEIGHT
    ratios = [float(each.value or 1) for each in settings if each.key == "ratio"]
    of_gear = math.prod(_FURTHER_KEY * ratio**_RATIO_WEIGHT for ratio in ratios)
    return float(of_drive * of_motor * of_gear * _FURTHER_KEY ** len(settings))


def _drive_cost(size: DriveSize) -> float:
    return size.step * (_UNUSUAL if size.is_unusual else 1)


def _motor_cost(size: MotorSize) -> float:
    return size.cost * (_UNUSUAL if size.is_unusual else 1)


def _naming(drive: DriveSize | None, motor: MotorSize | None) -> list[Change]:
    changes = [Change("drive", "part", drive.part.order_code)] if drive else []
    return [*changes, Change("motor", "part", motor.part.order_code)] if motor else changes


def drive_sizes(duty: Duty) -> list[DriveSize]:
    """Every screw and belt that might drive `duty`, the smallest first."""

    def listed() -> list[DriveSize]:
        all_rules = filter(None, map(registry.drive, registry.DRIVE_TYPES))
        sizes = [size for rules in all_rules for size in rules.sizes(duty)]
        return sorted(sizes, key=lambda size: (_drive_cost(size), size.lead_mm))

    return duty.remember("drive sizes", listed)


def motor_sizes(with_brake: bool) -> list[MotorSize]:
    """Every motor, each with a brake if `with_brake`, the cheapest first."""
    return sorted(registry.motor().sizes(with_brake), key=_motor_cost)


class DriveSearch:
    """Chooses what the axis of `duty` leaves open, beside the guide with the `bearing`.

    A drive is chosen if `kind` is given, and a motor if the axis's [motor] has a kind. Drives and
    motors are screened by their own ratings, and then confirmed by `rate`, the whole check.
    """

    def __init__(self, bearing: Part, duty: Duty, kind: DriveKind | None, rate: Rate) -> None:
        self._bearing = bearing
        self._duty = duty
        self._rate = rate
        axis = duty.stated_axis
        self._motor_kind = axis.motor.kind if axis.motor else None
        self._axis = _without_kinds(axis, drops_drive=kind is not None)
        self._drives: list[DriveSize | None] = [None]
        if kind:
            sizes = (each for each in drive_sizes(duty) if each.kind == kind)
            self._drives = [each for each in sizes if not each.too_slender]
        self._duties: dict[Settings, Duty] = {}
        self._screened: dict[tuple[DriveSize | None, Settings], DriveRating | str] = {}
        self._motors: dict[bool, list[MotorSize]] = {}

    def best(self) -> list[Train]:
        """The cheapest that needs no further key; or else the cheapest that needs some.

        Where a higher voltage gives a cheaper one, that comes first, and the list has two.
        """
        plain = self._cheapest([()])
        if plain is None:
            return list(filter(None, [self._cheapest(list(self._settings()))]))
        settings = motor_settings(self._axis, self._motor_kind)
        voltages = [(each,) for each in settings if each.key == "supply_v"]
        is_small = plain.motor is None or _motor_cost(plain.motor) < _SMALL_MOTOR
        cheapest = plain if is_small else self._cheapest(voltages, plain)
        return [plain] if cheapest is None or cheapest is plain else [cheapest, plain]

    def _cheapest(
        self, alternatives: Sequence[Settings], best: Train | None = None
    ) -> Train | None:
        """Of all drives with each of the `alternatives`, and of `best`."""
        for drive, settings in product(self._drives, alternatives):
            chosen = best.drive if best else None
            if drive and chosen and _drive_cost(drive) > _WORTH_A_LOOK * _drive_cost(chosen):
                break
            train = self._train(drive, settings, best.cost if best else math.inf)
            if train and (best is None or train.cost < best.cost):
                best = train
        return best

    def _settings(self) -> Iterator[Settings]:
        """Keys that the axis leaves open: one of the drive's, one of the motor's, or both."""
        screened = (self._screening(each, ()) for each in self._drives)
        rating = next((each for each in screened if isinstance(each, DriveRating)), None)
        if rating is None:
            return
        is_open = [
            each
            for each in drive_settings(rating)
            if not getattr(self._axis.drive, each.key)  # what the axis states stays
        ]
        of_drive = [(), *((each,) for each in is_open)]
        of_motor = [(), *((each,) for each in motor_settings(self._axis, self._motor_kind))]
        for first, second in product(of_drive, of_motor):
            if first or second:
                yield (*first, *second)

    def _screening(self, drive: DriveSize | None, settings: Settings) -> DriveRating | str:
        """The rating of `drive`, or else why it has none. The motor's keys change nothing in it."""
        settings = tuple(each for each in settings if not _is_of_motor(each))
        if settings not in self._duties:
            self._duties[settings] = self._duty.restated(changed_axis(self._axis, settings))
        if (drive, settings) not in self._screened:
            tried = drive.part if drive else None
            try:
                rating = rate_drive_alone(self._bearing, self._duties[settings], tried)
                self._screened[drive, settings] = rating or "The axis has no drive."
            except InputError as error:
                self._screened[drive, settings] = str(error)
        return self._screened[drive, settings]

    def why_not_drive(self, drive: DriveSize | None, settings: Settings) -> str:
        """Why `drive` with these `settings` is not the one, whatever turns it; or else empty."""
        if drive and self._duty.top_speed_m_s > JUST_OVER * drive.top_speed_m_s:
            return "its nut would run too fast"
        rating = self._screening(drive, settings)
        if isinstance(rating, str):
            return "it cannot be built into this axis"
        if drive is None:  # it is given, so its doubts are no reason to offer no motor
            return _cause([each for each in rating.findings if each.level == "fail"])
        return _cause(rating.findings) or _why_too_soft(rating) or _too_little_reserve(rating)

    def _train(self, drive: DriveSize | None, settings: Settings, to_beat: float) -> Train | None:
        """With the cheapest motor that will do, if they cost less together than `to_beat`."""
        if _cost(drive, None, settings) >= to_beat or _is_geared_in_vain(drive, settings):
            return None
        if self.why_not_drive(drive, settings):
            return None
        rating = self._screening(drive, settings)
        assert isinstance(rating, DriveRating)
        if not self._motor_kind:
            return self._confirmed(drive, None, settings)
        keys = changed_axis(self._axis, filter(_is_of_motor, settings))
        rating = replace(rating, duty=rating.duty.turned_by(keys.motor, keys.drive.ratio))
        needed_nm = rating.peak_torque_nm / keys.drive.ratio
        motors = takewhile(
            lambda motor: _cost(drive, motor, settings) < to_beat, self.motors_of_the_kind(rating)
        )
        load_kg_m2 = rating.shaft.inertia_kg_m2 / keys.drive.ratio**2
        in_reach = (
            each
            for each in motors
            if each.torque_nm > needed_nm and each.most_inertia_kg_m2 >= load_kg_m2
        )
        likely = (each for each in in_reach if not why_not_motor(each, rating))
        trains = (
            self._confirmed(drive, each, settings) for each in islice(likely, _MOST_CONFIRMED)
        )
        return next(filter(None, trains), None)

    def motors_of_the_kind(self, drive: DriveRating) -> list[MotorSize]:
        """The motors in question, with a brake where `drive` needs one or the axis asks."""
        axis = self._axis
        can_fall = bool(drive.shaft.falling_nm) and not axis.drive.held_by
        with_brake = can_fall or bool(axis.motor and axis.motor.brake)
        if with_brake not in self._motors:
            sizes = motor_sizes(with_brake)
            self._motors[with_brake] = [
                each for each in sizes if self._motor_kind in ("any", each.kind)
            ]
        return self._motors[with_brake]

    def _checked(self, changes: Sequence[Change]) -> Result | str:
        """The whole check with `changes`, or else why that axis is refused."""
        try:
            return self._rate(self._bearing, self._duty.restated(changed_axis(self._axis, changes)))
        except InputError as error:
            return str(error)

    def _confirmed(
        self, drive: DriveSize | None, motor: MotorSize | None, settings: Settings
    ) -> Train | None:
        """With any pins or brake that the whole check asks for."""
        result = self._checked([*_naming(drive, motor), *settings])
        if isinstance(result, Result) and (asked := _asked_for(result)):
            settings = (*settings, *asked)
            result = self._checked([*_naming(drive, motor), *settings])
        if isinstance(result, str):
            return None
        topics = [each for each in _OF_THE_DRIVE if each in result.topics]
        is_rack = drive is None and not self._axis.drive.part
        if is_rack and result.status("drive") == "unverified":
            topics.remove("drive")
        is_loose = any(each.code in _OF_ITS_JOINTS for each in result.findings)
        if is_loose or result.verdict_on(*topics) != "pass":
            return None
        if motor and result.motor_rating and _too_little_reserve(result.motor_rating):
            return None
        return Train(drive, motor, settings, result)

    def why_none(self) -> str:
        """What stops the candidate that comes nearest, where `best` finds none."""
        carrying = [each for each in self._drives if not self.why_not_drive(each, ())]
        if not carrying:
            return self._why_no_drive()
        rating = self._screening(carrying[0], ())
        assert isinstance(rating, DriveRating)
        name = rating.part.order_code
        nearest = None
        if self._motor_kind:
            rules = registry.motor()
            motors = self.motors_of_the_kind(rating)
            nearest = max(motors, key=lambda each: _least_margin(rules.rate(each.part, rating)))
            if reason := why_not_motor(nearest, rating):
                motor = nearest.part.order_code
                return f"{name} would do, but no motor: {motor} comes nearest, and {reason}"
        whole = self._checked(_naming(carrying[0], nearest))
        reason = whole.rstrip(".") if isinstance(whole, str) else _cause(whole.findings)
        return f"{name} comes nearest, but {reason or 'its motor has too little reserve'}"

    def _why_no_drive(self) -> str:
        screened = {drive: self._screening(drive, ()) for drive in self._drives}
        rated = {drive: each for drive, each in screened.items() if isinstance(each, DriveRating)}
        if not rated:
            refusals = (each for each in screened.values() if isinstance(each, str))
            return next(refusals, "none is made for so long an axis").rstrip(".")
        nearest = max(rated, key=lambda drive: _least_margin(rated[drive]))
        name = rated[nearest].part.order_code
        return f"{name} comes nearest, but {self.why_not_drive(nearest, ())}"


def _is_geared_in_vain(drive: DriveSize | None, settings: Settings) -> bool:
    """A steep screw is for speed, which a gear takes away again; and a screw is itself a gear."""
    ratios = [float(each.value or 1) for each in settings if each.key == "ratio"]
    if drive is None or not drive.lead_mm or not ratios:
        return False
    return drive.lead_mm > _STEEP_LEAD * drive.step or ratios[0] > _MOST_GEAR_ON_A_SCREW


def _is_of_motor(change: Change) -> bool:
    return change.section == "motor" or change.key == "ratio"


def _without_kinds(axis: Axis, drops_drive: bool) -> Axis:
    """`axis` without its kinds, and without the parts that those are to replace."""
    drive = replace(axis.drive, kind=None, part=None if drops_drive else axis.drive.part)
    motor = axis.motor
    if motor and motor.kind:
        motor = replace(motor, kind=None, part=None)
    return replace(axis, drive=drive, motor=motor)


def drive_settings(rating: DriveRating) -> list[Change]:
    """Other values for the keys of the drive with this `rating`, as its family proposes them."""
    rules = registry.drive(rating.part.family)
    assert rules
    return [Change(*each) for each in rules.settings(rating.part, rating.duty.stated_axis)]


def motor_settings(axis: Axis, motor_kind: str | None) -> Iterator[Change]:
    """A higher voltage and gears, where `axis` states none. `motor_kind` may rule steppers out."""
    motor = axis.motor or Motor()
    if not (motor.part or motor_kind):
        return
    if motor_kind != "servo" and not motor.supply_v:
        yield Change("motor", "supply_v", HIGHER_SUPPLY_V, f"a supply of {HIGHER_SUPPLY_V} V")
    if axis.drive.ratio == 1:
        for ratio in GEAR_RATIOS:
            yield Change("drive", "ratio", ratio, f"a gear of {ratio}:1")


def _asked_for(result: Result) -> list[Change]:
    needs = {"pinned": "pins that take the drive's force", "brake": "a brake"}
    suggested = (each for rating in result.ratings for each in rating.suggestions)
    changes = [Change(*each[:3], needs[each.key]) for each in suggested if each.key in needs]
    return list(dict.fromkeys(changes))


def why_not_motor(motor: MotorSize, drive: DriveRating) -> str:
    """Why `motor` is not the one for `drive`; or else empty."""
    rating = registry.motor().rate(motor.part, drive)
    return _cause(rating.findings) or _too_little_reserve(rating)


def _cause(findings: Sequence[Finding]) -> str:
    for level, verb in (("fail", "fails"), ("unverified", "is unverified")):
        for finding in findings:
            if finding.level == level:
                return f"it {verb} on the {finding.topic}"
    return ""


def _why_too_soft(rating: DriveRating) -> str:
    """Why this drive alone would break the limit on the tool point; or else empty."""
    duty = rating.duty
    most_um = duty.axis.tool.max_displacement_um if duty.axis.tool else None
    if not most_um or rating.given_way_um is None:
        return ""
    if rating.stiffness_leaves_out:
        return "its stiffness is not printed"
    shift_um = tool_shift_um(duty, rating.given_way_um)[: duty.cycle_rows]
    if np.linalg.norm(shift_um, axis=1).max() > most_um:
        return "it gives way too far at the tool point"
    return ""


def _least_margin(rating: Rating) -> float:
    return min((limit.margin for limit in rating.limits), default=math.inf)


def _too_little_reserve(rating: Rating) -> str:
    for limit in rating.limits:
        is_life = limit.unit in ("h", "km")
        is_load = limit.unit in ("N", "Nm", "N/mm²", "N/mm² · m/min")
        needed = _LIFE_RESERVE if is_life else _LOAD_RESERVE
        if (is_life or is_load) and limit.margin < needed:
            times = math.floor(100 * limit.margin) / 100
            return f"its margin on the {limit.topic} is only {times:g}"
    hertz = float(rating.details.get("natural_frequency", math.inf))
    if hertz < _LOWEST_HZ:
        return f"the table would swing on it at only {format_rounded(hertz, 2)} Hz"
    require = rating.duty.axis.require
    if isinstance(rating, DriveRating) and not (require.life_hours or require.life_km):
        hours = (rating.life_km or math.inf) / rating.duty.km_per_hour
        if hours < _USUAL_LIFE_H:
            return f"its nut lasts only {format_rounded(hours, 2)} h"
    return ""
