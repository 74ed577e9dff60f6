"""Puts a carriage on a rail, or a bushing on a shaft."""

import FreeCAD
from freecad.linear_cad_workbench import tracks
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.part_object import add_part, last_good_part, part_of
from freecad.linear_cad_workbench.proxy import (
    Object,
    assign,
    ensure_property,
    ensure_result,
    original,
)

from linear_cad import InputError

_GAP_MM = 10


def add_bearing(track: Object) -> Object:
    """`track` may be a link. A further bearing is like the last one, and stands clear of it."""
    if hasattr(original(track), "PlaceInAxis"):
        raise InputError(tr("An axis places its own bearings. Raise its Carriages Per Rail."))
    if getattr(track, "ElementCount", 0):
        raise InputError(tr("Select one element of the array."))
    others = _bearings_on(track)
    rail = part_of(original(track))
    part = tracks.matching_bearing(rail, part_of(others[-1]) if others else None)
    if part is None:
        raise InputError(
            tr(
                "No single carriage or bushing runs on {code}. Select a ball rail or a shaft; "
                "roller and cage guides are laid out by Size and select."
            ).format(code=rail.order_code)
        )
    pitch = tracks.length_mm(part) + _GAP_MM
    taken = [each.Position.Value for each in others]
    position = _free_position(tracks.travel_mm(rail, part), pitch, taken)
    obj = add_part(track.Document, part)
    if container := track.getParentGeoFeatureGroup():
        container.addObject(obj)
    group = "On a track"
    ensure_property(obj, "Link", "Track", group, "The rail or shaft; clear it to free the part")
    ensure_property(obj, "Distance", "Position", group, "From the track's start; stays on it")
    ensure_property(obj, "Bool", "FollowSize", group, "Takes the size of the track")
    ensure_result(obj, "String", "Mismatch", "Why it does not belong on its track")
    obj.Track, obj.Position, obj.FollowSize = track, position, True
    return obj


def flag_overlap(obj: Object) -> None:
    """After a recompute, since the bearings of a track do not depend on each other."""
    text = tr("It overlaps another bearing on its track. Change its Position.")
    if getattr(obj, "Track", None) and obj.Mismatch in ("", text):
        start, end = _stretch(obj)
        others = (_stretch(each) for each in _bearings_on(obj.Track) if each != obj)
        overlaps = any(min(end, to) - max(start, since) > 1e-6 for since, to in others)
        if overlaps and not obj.Mismatch:
            FreeCAD.Console.PrintWarning(f"{obj.Label}: {text}\n")
        warnings = [each for each in obj.Warnings if each != text]
        assign(obj, Mismatch=text if overlaps else "")
        assign(obj, Warnings=[text, *warnings] if overlaps else warnings)


def _stretch(bearing: Object) -> tuple[float, float]:
    start = bearing.Position.Value
    return start, start + tracks.length_mm(last_good_part(bearing))


def _bearings_on(track: Object) -> list[Object]:
    return [each for each in track.InList if getattr(each, "Track", None) == track]


def _free_position(travel: float, pitch: float, taken: list[float]) -> float:
    beside = (each + step for step in (pitch, -pitch) for each in taken)
    for position in (travel / 2, *beside):
        if 0 <= position <= travel and all(abs(position - each) > pitch - 1e-6 for each in taken):
            return position
    raise InputError(tr("There is no room for another. Lengthen the track, or move those on it."))
