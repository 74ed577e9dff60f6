"""Puts an equivalent in the place of a part, whether that is loose or the bearing of an axis."""

from freecad.linear_cad_workbench import part_object
from freecad.linear_cad_workbench.axis_object import axis_around, loaded_axis, result_of
from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.objects import Object, is_axis_member, original, role_of
from freecad.linear_cad_workbench.building.bearings import bearings_on
from freecad.linear_cad_workbench.choosing.offers import with_part
from freecad.linear_cad_workbench.inputs import load_case
from freecad.linear_cad_workbench.part_object import last_good_part

from linear_cad import InputError, Part, check
from linear_cad.output.captions import verdict_line
from linear_cad.workflows.check import arrange


def owner_of(selected: Object) -> Object:
    """Returns the object whose properties name the `selected` part: its axis, or else itself."""
    obj = original(selected)
    return axis_around(obj) if is_axis_member(obj) else obj


def part_named_by(owner: Object) -> Part:
    """Returns the part of `owner`; for an axis, that is its bearing."""
    if role_of(owner) == "axis":
        return result_of(owner).part
    return last_good_part(owner)


def swap(owner: Object, part: Part) -> str:
    """Makes `owner` name `part`, and returns what the user must know of the outcome, or ""."""
    if role_of(owner) == "axis":
        return _swap_in_axis(owner, part)
    return _swap_loose_part(owner, part)


def _swap_loose_part(obj: Object, part: Part) -> str:
    part.require_shape()
    part_object.change(obj, part)
    obj.Document.recompute()
    mismatches = [getattr(each, "Mismatch", "") for each in (obj, *bearings_on(obj))]
    return "\n".join(text for text in mismatches if text)


def _swap_in_axis(obj: Object, part: Part) -> str:
    try:
        result = check(with_part(loaded_axis(obj), part.order_code))
        arrange(result)
    except InputError as error:
        refusal = tr("The axis cannot be built with {code}.").format(code=part.order_code)
        raise InputError(f"{refusal} {error}") from None
    load_case.store(obj, with_part(load_case.axis_of(obj), part.order_code))
    return "" if result.verdict == "pass" else verdict_line(result)
