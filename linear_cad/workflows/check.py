"""Rates the part that an axis names. Selection calls the same function."""

from linear_cad.axis.axis_file import load_axis
from linear_cad.axis.sections import Axis
from linear_cad.base.errors import InputError
from linear_cad.base.files import PathLike
from linear_cad.families import registry
from linear_cad.mechanics.duty import Duty
from linear_cad.mechanics.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part


def as_axis(axis: Axis | PathLike) -> Axis:
    return axis if isinstance(axis, Axis) else load_axis(axis)


def check(axis: Axis | PathLike) -> Result:
    """Life, static safety and every limit of the part in an axis, or in an axis file."""
    axis = as_axis(axis)
    if not axis.guide.part:
        raise InputError(
            '[guide]: part is missing. Add one, such as part = "R0442 213 01"; '
            "'linear-cad select' finds those that pass."
        )
    return rate(registry.part(axis.guide.part), Duty(axis))


def rate(part: Part, duty: Duty) -> Result:
    result = registry.family(part.family).rate(part, duty)
    for message in duty.warnings:
        result.add_finding("warning", "motion", message)
    for message in part.warnings:
        result.add_finding("warning", "part", message)
    if not duty.wrench[:, 1:].any():
        result.add_finding("note", "load", "The guide carries no load, so its life has no limit.")
    return result


def arrange(result: Result) -> Arrangement:
    return registry.family(result.part.family).arrange(result.part, result.duty)
