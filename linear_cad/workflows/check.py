"""Answers the checklist for the part that an axis names. Selection calls the same function."""

from collections.abc import Iterator
from functools import partial

from linear_cad.axis.axis_file import load_axis
from linear_cad.axis.sections import Axis
from linear_cad.base.errors import InputError
from linear_cad.base.files import PathLike
from linear_cad.families import registry
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.limits import warn_of_overhead_mounting
from linear_cad.mechanics.motion.other_readings import check_other_readings
from linear_cad.mechanics.structure.fit import check_fit
from linear_cad.mechanics.structure.restraint import check_restraint
from linear_cad.mechanics.structure.stiffness import check_stiffness
from linear_cad.mechanics.verdict.doubts import check_data
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family
from linear_cad.workflows.remedies import find_remedies


def as_axis(axis: Axis | PathLike) -> Axis:
    return axis if isinstance(axis, Axis) else load_axis(axis)


def check(axis: Axis | PathLike) -> Result:
    """Life, static safety and every other topic of the checklist, for an axis or an axis file."""
    axis = as_axis(axis)
    if not axis.guide.part:
        raise InputError(
            '[guide]: part is missing. Add one, such as part = "R0442 213 01"; '
            "'linear-cad select' finds those that pass."
        )
    result = rate(registry.part(axis.guide.part), Duty(axis))
    result.find_remedies = partial(find_remedies, rate=rate)
    return result


def rate(part: Part, duty: Duty) -> Result:
    result = rate_bearings(part, duty)
    rate_as_built(result)
    return result


def rate_bearings(part: Part, duty: Duty) -> Result:
    """The first half of the checklist. Until the second is answered, it cannot pass."""
    family = registry.family(part.family)
    if part.kind not in family.bearing_kinds:
        raise InputError(f"[guide]: {part.order_code} has no load rating. {family.bearing_hint}")
    holding = family.holding(part, duty)
    if holding.needs_anti_rotation(duty.axis) and duty.axis.anti_rotation.lever_mm:
        duty = duty.with_anti_rotation
    result = family.rate(part, duty)
    check_restraint(result, holding)
    check_stiffness(result, lambda: family.yielding(result))
    _check_motion(result)
    return result


def rate_as_built(result: Result) -> None:
    part, duty, family = result.part, result.duty, registry.family(result.part.family)
    result.lubrication = family.lubrication(result)
    _check_as_built(family, result)
    check_data(result, lambda doubt: family.rate(part, duty.doubting(doubt)))
    check_other_readings(result, lambda other: rate(part, other))
    warn_of_overhead_mounting(result)
    for message in duty.remember(
        ("keys", family.name), lambda: list(_unused_keys(family, duty.axis))
    ):
        result.add_finding("warning", "unused key", message)
    for key, value in vars(duty.axis.factors).items():
        if value and f"factors.{key}" in family.own_keys and key not in result.factors_applied:
            message = (
                f"{key} in [factors] does not apply to this part in this axis, and is not used."
            )
            result.add_finding("note", "unused key", message)
    if (runs_on := duty.axis.guide.runs_on) and not family.heeds(runs_on, result):
        message = (
            f'runs_on = "{runs_on}" does not count for {part.order_code}, nor does any length or '
            "first hole in it. Order and drill by the bill."
        )
        result.add_finding("warning", "unused key", message)
    if not duty.wrench[:, 1:].any():
        result.add_finding(
            "note", "load", "No load reaches the guide. Check the masses and forces."
        )


def arrange(result: Result) -> Arrangement:
    """Raises InputError, with the reason, for a layout that cannot be built."""
    return result.arrangement or registry.family(result.part.family).arrange(
        result.part, result.duty
    )


def _check_motion(result: Result) -> None:
    travel = result.duty.travel
    result.answer("motion", "holds", travel.summary)
    for status, reason in travel.faults:
        result.answer("motion", status, reason)
    for message in travel.warnings:
        result.add_finding("warning", "motion", message)


def _check_as_built(family: Family, result: Result) -> None:
    for message in result.part.warnings:
        result.add_finding("warning", "part", message)
    try:
        result.arrangement = arrangement = family.arrange(result.part, result.duty)
    except InputError as error:
        if result.status("fit") != "fails":
            result.answer("fit", "fails", str(error), "layout")
        return
    check_fit(result, arrangement)
    family.check_screws(result, arrangement)
    said = set(result.part.warnings)
    placed = {each.part.order_code: each.part for each in arrangement.placements}
    for part in placed.values():
        for message in (each for each in part.warnings if each not in said):
            result.add_finding("warning", "part", f"{part.order_code}: {message}")
    said.update(message for part in placed.values() for message in part.warnings)
    if system := arrangement.system:
        for message in (each for each in system.warnings if each not in said):
            result.add_finding("warning", "order", f"{system.order_code}: {message}")


def _unused_keys(family: Family, axis: Axis) -> Iterator[str]:
    owners: dict[str, list[str]] = {}
    for other in registry.FAMILY_TYPES.values():
        for path in other.own_keys:
            owners.setdefault(path, []).append(other.name)
    for path, names in owners.items():
        name, _, key = path.partition(".")
        section = getattr(axis, name)
        if family.name not in names and getattr(section, key) != getattr(type(section), key):
            yield (
                f"{key} in [{name}] is for {' and '.join(names)}. It does not count for "
                f"{family.name}."
            )
