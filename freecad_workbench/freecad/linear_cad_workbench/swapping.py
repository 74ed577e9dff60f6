"""Puts an equivalent in the place of a part, whether that is loose or the bearing of an axis."""

from freecad.linear_cad_workbench import axis_object, load_case, part_object
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.offers import with_part
from freecad.linear_cad_workbench.proxy import Object, original, role_of

from linear_cad import InputError, Part, check
from linear_cad.output.captions import verdict_line
from linear_cad.workflows.check import arrange


def owner_of(selected: Object) -> Object:
    """The object whose properties name the part: an axis names those that it lays out."""
    obj = original(selected)
    return axis_object.axis_around(obj) if hasattr(obj, "PlaceInAxis") else obj


def part_named_by(owner: Object) -> Part:
    if role_of(owner) == "axis":
        return axis_object.result_of(owner).part
    return part_object.last_good_part(owner)


def swap(owner: Object, part: Part) -> str:
    """Returns what the user must know about the outcome, if anything."""
    if role_of(owner) != "axis":
        part.require_shape()
        part_object.change(owner, part)
        owner.Document.recompute()
        riders = [each for each in owner.InList if getattr(each, "Track", None) == owner]
        return "\n".join(filter(None, (getattr(each, "Mismatch", "") for each in (owner, *riders))))
    try:
        result = check(with_part(axis_object.loaded_axis(owner), part.order_code))
        arrange(result)
    except InputError as error:
        refusal = tr("The axis cannot be built with {code}.").format(code=part.order_code)
        raise InputError(f"{refusal} {error}") from None
    load_case.store(owner, with_part(load_case.axis_of(owner), part.order_code))
    return "" if result.verdict == "pass" else verdict_line(result)
