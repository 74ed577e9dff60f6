"""Puts a carriage on a rail, or a bushing on a shaft."""

from typing import NamedTuple

import FreeCAD
from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.objects import Object, array_size, is_axis_member, original
from freecad.linear_cad_workbench.base.properties import assign, ensure_property, ensure_result
from freecad.linear_cad_workbench.design import tracks
from freecad.linear_cad_workbench.part_object import add_part, last_good_part, part_of

from linear_cad import InputError

_GAP_MM = 10  # between a new bearing and the next
_TOLERANCE_MM = 1e-6


class _Stretch(NamedTuple):
    """The part of its track that a bearing covers."""

    start_mm: float
    end_mm: float

    def overlaps(self, other: "_Stretch") -> bool:
        shared_mm = min(self.end_mm, other.end_mm) - max(self.start_mm, other.start_mm)
        return shared_mm > _TOLERANCE_MM


def add_bearing(track: Object) -> Object:
    """Adds the bearing that fits `track`, which may be a link, and returns it.

    A further bearing is like the last one, and stands clear of the others.
    """
    if is_axis_member(original(track)):
        raise InputError(tr("An axis places its own bearings. Raise its Carriages Per Rail."))
    if array_size(track):
        raise InputError(tr("Select one element of the array."))
    others = bearings_on(track)
    track_part = part_of(original(track))
    bearing = tracks.matching_bearing(track_part, like=part_of(others[-1]) if others else None)
    if bearing is None:
        raise InputError(
            tr(
                "No single carriage or bushing runs on {code}. Select a ball rail or a shaft; "
                "roller and cage guides are laid out by Size and select."
            ).format(code=track_part.order_code)
        )
    position_mm = _free_position(
        travel_mm=tracks.travel_mm(track_part, bearing),
        pitch_mm=tracks.length_mm(bearing) + _GAP_MM,
        taken_mm=[other.Position.Value for other in others],
    )

    obj = add_part(track.Document, bearing)
    container = track.getParentGeoFeatureGroup()
    if container:
        container.addObject(obj)
    group = "On a track"
    ensure_property(obj, "Link", "Track", group, "The rail or shaft; clear it to free the part")
    ensure_property(obj, "Distance", "Position", group, "From the track's start; stays on it")
    ensure_property(obj, "Bool", "FollowSize", group, "Takes the size of the track")
    ensure_result(obj, "String", "Mismatch", "Why it does not belong on its track")
    obj.Track = track
    obj.Position = position_mm
    obj.FollowSize = True
    return obj


def bearings_on(track: Object) -> list[Object]:
    """Returns the bearings that run on `track`."""
    return [obj for obj in track.InList if getattr(obj, "Track", None) == track]


def flag_overlap(obj: Object) -> None:
    """Sets or clears the warning that the part `obj` overlaps another bearing on its track.

    This is done after a recompute, since the bearings of a track do not depend on each other.
    """
    text = tr("It overlaps another bearing on its track. Change its Position.")
    if not getattr(obj, "Track", None) or obj.Mismatch not in ("", text):
        return
    stretch = _stretch(obj)
    others = [other for other in bearings_on(obj.Track) if other != obj]
    other_warnings = [warning for warning in obj.Warnings if warning != text]
    if any(stretch.overlaps(_stretch(other)) for other in others):
        if not obj.Mismatch:
            FreeCAD.Console.PrintWarning(f"{obj.Label}: {text}\n")
        assign(obj, Mismatch=text, Warnings=[text, *other_warnings])
    else:
        assign(obj, Mismatch="", Warnings=other_warnings)


def _stretch(bearing: Object) -> _Stretch:
    start_mm = bearing.Position.Value
    return _Stretch(start_mm, start_mm + tracks.length_mm(last_good_part(bearing)))


def _free_position(travel_mm: float, pitch_mm: float, taken_mm: list[float]) -> float:
    """Returns the middle of the travel if it is free, or else a place beside a taken one."""
    candidates = [travel_mm / 2]
    candidates += [taken + pitch_mm for taken in taken_mm]
    candidates += [taken - pitch_mm for taken in taken_mm]
    for position in candidates:
        is_clear = all(abs(position - taken) > pitch_mm - _TOLERANCE_MM for taken in taken_mm)
        if is_clear and 0 <= position <= travel_mm:
            return position
    raise InputError(tr("There is no room for another. Lengthen the track, or move those on it."))
