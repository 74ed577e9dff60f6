"""Which bearing runs on a rail or a shaft, and where it sits.

The families know this only as part of a layout, so each pair is tried in the smallest of axes.
"""

from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.part_frames import running_frame

from linear_cad import Axis, Part
from linear_cad.axis.sections import Guide, Motion
from linear_cad.families import registry
from linear_cad.geometry.frames import Frame, Vector, add, dot, scale
from linear_cad.mechanics.loads.duty import Duty


def matching_bearing(track: Part, like: Part | None = None) -> Part | None:
    """The plainest that fits; or, of the series of `like`, the one that keeps most options."""
    if like and _trial_seat(track, like):
        return like
    family = registry.family(track.family)
    wanted = {**(like or track).options, "size": track.options.get("size", "")}
    variants = [
        variant
        for series in family.series
        if series.kind in registry.GUIDE_TYPES[family.name].bearing_kinds
        and (like is None or series.name == like.series)
        for variant in series.variants
        if not variant.parameters
        and variant.options.get("size", "").split("/")[0] == wanted["size"].split("/")[0]
    ]
    if like is None:
        wanted = {name: wanted[name] for name in ("size", "accuracy") if name in wanted}
    variants.sort(key=lambda each: -len(wanted.items() & each.options.items()))
    bearings = map(family.example, variants)
    return next((each for each in bearings if _trial_seat(track, each)), None)


def mismatch(track: Part, bearing: Part) -> str:
    """Empty for a pair that belongs together."""
    classes = {each.options.get("accuracy") for each in (track, bearing)} - {None}
    if not _trial_seat(track, bearing):
        text = tr("{bearing} does not fit {track}.")
    elif length_mm(bearing) > length_mm(track):
        text = tr("{bearing} is longer than {track}.")
    elif len(classes) > 1:
        text = tr("{bearing} and {track} differ in their accuracy class.")
    else:
        return ""
    return text.format(bearing=bearing.order_code, track=track.order_code)


def travel_mm(track: Part, bearing: Part) -> float:
    return max(length_mm(track) - length_mm(bearing), 0)


def seat(track: Part, bearing: Part, position_mm: float) -> Frame:
    """In the track's coordinates. At position 0 the bearing is flush with the track's start."""
    frame = _trial_seat(track, bearing) or running_frame(track.recipe) or Frame()
    start = bearing.recipe.box.placed(frame).low[0]
    return frame.moved((track.recipe.box.low[0] + position_mm - start, 0, 0))


def length_mm(part: Part) -> float:
    return part.recipe.box.high[0] - part.recipe.box.low[0]


def _trial_seat(track: Part, bearing: Part) -> Frame | None:
    """None if the family would not put this bearing on this track."""
    rules = registry.guide(track.family)
    if bearing.family != track.family or bearing.kind not in rules.bearing_kinds:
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
        if _series_and_size(laid.part) == _series_and_size(track):
            moving = arrangement.on_table[0]
            return _seen_from(laid.frame, moving.frame)
    return None


def _series_and_size(part: Part) -> tuple[str, str | None]:
    return part.series, part.options.get("size")


def _seen_from(viewer: Frame, frame: Frame) -> Frame:
    def turned(vector: Vector) -> Vector:
        return dot(vector, viewer.x), dot(vector, viewer.y), dot(vector, viewer.z)

    offset = add(frame.origin, scale(viewer.origin, -1))
    return Frame(turned(offset), turned(frame.z), turned(frame.x))
