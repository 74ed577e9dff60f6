"""Which bearing runs on a track, which is a rail or a shaft, and where it sits.

The families know this only as part of a layout, so each pair is tried in the smallest of axes.
"""

from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.design.part_frames import running_frame

from linear_cad import Axis, Part
from linear_cad.axis.load_sections import Motion
from linear_cad.axis.sections import Guide
from linear_cad.families import registry
from linear_cad.geometry.frames import Frame, Vector, add, dot, scale
from linear_cad.mechanics.loads.duty import Duty


def matching_bearing(track: Part, like: Part | None = None) -> Part | None:
    """Returns the plainest bearing that fits `track`, or None if none does.

    With `like`, it is of that bearing's series, and keeps as many of its options as it can.
    """
    if track.family not in registry.GUIDE_TYPES:
        return None
    if like and _trial_seat(track, like):
        return like
    family = registry.family(track.family)
    bearing_kinds = registry.GUIDE_TYPES[family.name].bearing_kinds
    size = track.options.get("size", "")
    wanted = {"size": size}
    if like:
        wanted = {**like.options, "size": size}
    elif "accuracy" in track.options:
        wanted["accuracy"] = track.options["accuracy"]

    variants = [
        variant
        for series in family.series
        if series.kind in bearing_kinds and (like is None or series.name == like.series)
        for variant in series.variants
        if not variant.parameters and _is_same_size(variant.options.get("size", ""), size)
    ]
    variants.sort(key=lambda variant: len(wanted.items() & variant.options.items()), reverse=True)
    for variant in variants:
        bearing = family.example(variant)
        if _trial_seat(track, bearing):
            return bearing
    return None


def mismatch(track: Part, bearing: Part) -> str:
    """Returns why `bearing` does not belong on `track`, or "" if it does."""
    accuracies = {track.options.get("accuracy"), bearing.options.get("accuracy")} - {None}
    if not _trial_seat(track, bearing):
        text = tr("{bearing} does not fit {track}.")
    elif length_mm(bearing) > length_mm(track):
        text = tr("{bearing} is longer than {track}.")
    elif len(accuracies) > 1:
        text = tr("{bearing} and {track} differ in their accuracy class.")
    else:
        return ""
    return text.format(bearing=bearing.order_code, track=track.order_code)


def travel_mm(track: Part, bearing: Part) -> float:
    """Returns how far `bearing` can move without leaving `track`."""
    return max(length_mm(track) - length_mm(bearing), 0)


def seat(track: Part, bearing: Part, position_mm: float) -> Frame:
    """Returns the frame of `bearing` in the coordinates of `track`.

    `position_mm` counts from where the bearing is flush with the track's start.
    """
    frame = _trial_seat(track, bearing) or running_frame(track.recipe) or Frame()
    bearing_start = bearing.recipe.box.placed(frame).low[0]
    track_start = track.recipe.box.low[0]
    return frame.moved((track_start + position_mm - bearing_start, 0, 0))


def length_mm(part: Part) -> float:
    """Returns the length of `part` in the direction of travel."""
    return part.recipe.box.high[0] - part.recipe.box.low[0]


def _is_same_size(size: str, other: str) -> bool:
    """Size 9 of one series is 9/M3 in another."""
    return size.partition("/")[0] == other.partition("/")[0]


def _trial_seat(track: Part, bearing: Part) -> Frame | None:
    """Returns where the family would put `bearing` on `track`, or None if it would not."""
    if bearing.family != track.family or track.family not in registry.GUIDE_TYPES:
        return None
    rules = registry.guide(track.family)
    if bearing.kind not in rules.bearing_kinds:
        return None
    # Told the track, a family tries it in place of its default, if it knows it by that name.
    for runs_on in (track.part_number, None):
        guide = Guide(part=bearing.order_code, rails=1, carriages_per_rail=1, runs_on=runs_on)
        axis = Axis(guide=guide, motion=Motion(stroke_mm=50, cycles_per_minute=1))
        try:
            arrangement = rules.arrange(bearing, Duty(axis))
        except ValueError:  # refused, or of a family that lays out no single bearing
            continue
        laid = arrangement.of_role("track")[0]
        is_same_size = laid.part.options.get("size") == track.options.get("size")
        if laid.part.series == track.series and is_same_size:
            return _seen_from(laid.frame, arrangement.on_table[0].frame)
    return None


def _seen_from(viewer: Frame, frame: Frame) -> Frame:
    """Returns `frame` in the coordinates of `viewer`."""

    def turned(vector: Vector) -> Vector:
        return dot(vector, viewer.x), dot(vector, viewer.y), dot(vector, viewer.z)

    offset = add(frame.origin, scale(viewer.origin, -1))
    return Frame(turned(offset), turned(frame.z), turned(frame.x))
