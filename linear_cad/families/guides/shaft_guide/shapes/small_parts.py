"""Clamping screws, adjusting screws, circlips and spacer rings, from the few printed sizes."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from linear_cad.families.guides.shaft_guide.catalogue.fixing import split_thread
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes.conventions import END_SIGNS
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame, Y, scale
from linear_cad.geometry.profiles import rectangle, ring
from linear_cad.geometry.recipe import Body, Extrude, Revolve, Solid
from linear_cad.toolkit.fasteners import thread_row

_HEAD_PER_KEY = 2  # a socket head is about twice as wide as its key
_APART_MM = 0.1  # a hole that broke into the bore would be slow to cut and to project
_SET_SCREW_SUNK_MM = 0.5
_THINNEST_SPACER_MM = 1


def with_clamping_screw(
    spec: Spec, housing: Body, x: float, z: float, wall: float, bore: float
) -> list[Body]:
    """Return the housing and a sunk screw across its slit, with the head towards −Y.

    Args:
        spec: The part. If it gives no size for the screw, the housing comes back alone.
        housing: The body that the screw clamps.
        x: The screw's place along the shaft.
        z: The height of the screw's axis.
        wall: The thickness of the wall in which the screw lies.
        bore: The diameter that is clamped, which sets the screw's length.
    """
    if spec.has("clamp_screw"):
        head_diameter = thread_row(spec.text("clamp_screw"))["head_diameter"]
    elif spec.has("SW"):
        head_diameter = _HEAD_PER_KEY * spec["SW"]
    else:
        return [housing]
    head_radius = min(head_diameter, 0.8 * wall) / 2
    shank_radius = 0.6 * head_radius
    half_shank = 0.3 * bore
    frame = Frame.facing((x, 0, z), scale(Y, -1))

    def screw_up_to(head_top: float) -> Solid:
        outline = (
            (0, -half_shank),
            (shank_radius, -half_shank),
            (shank_radius, half_shank),
            (head_radius, half_shank),
            (head_radius, head_top),
            (0, head_top),
        )
        return Revolve(outline, frame)

    screw = screw_up_to(half_shank + head_radius)
    if spec.shape == "end-block":  # the way to its head crosses a counterbore
        pocket = _square_pocket(head_radius, half_shank, spec["width"], frame)
        return _with_screw(housing, screw, cuts=[screw, pocket])
    return _with_screw(housing, screw, cuts=[screw_up_to(spec["width"])])


def with_set_screw(spec: Spec, housing: Body, bore: float, outside: float) -> list[Body]:
    """Return an open `housing` and the screw that presses on its bushing, square to the opening.

    The screw reaches from the diameter `bore` to the face that lies `outside` from the axis. If
    `spec` gives no size for it, the housing comes back alone.
    """
    if not spec.has("SW"):
        return [housing]
    radius = _HEAD_PER_KEY * spec["SW"] / 2
    tip = bore / 2 + _APART_MM
    frame = Frame.facing((0, 0, 0), DOWN if spec.opens_sideways else scale(Y, -1))
    screw = Revolve(rectangle(0, tip, radius, outside - _SET_SCREW_SUNK_MM), frame)
    hole = Revolve(rectangle(0, tip, radius, 2 * outside), frame)
    return _with_screw(housing, screw, cuts=[hole])


def _with_screw(housing: Body, screw: Solid, cuts: list[Solid]) -> list[Body]:
    return [
        replace(housing, cut=(*housing.cut, *cuts)),
        Body("clamping screw", materials.BLACK_STEEL, (screw,)),
    ]


def _square_pocket(radius: float, start: float, end: float, frame: Frame) -> Solid:
    """Return room for a screw along the frame's Z. A round hole would be slow to project."""
    half = radius + _APART_MM
    square = rectangle(-half, -half, half, half)
    return Extrude(square, frame.place(Frame((0, 0, start))), end - start)


def clamping_screw_notes(bodies: Iterable[Body]) -> list[str]:
    """Return the drawing's note on the clamping screw, if `bodies` has one."""
    is_drawn = any(body.name == "clamping screw" for body in bodies)
    return ["The place and outline of the clamping screw are assumed."] if is_drawn else []


def with_adjusting_screws(spec: Spec, bushing: Body) -> list[Body]:
    """Return `bushing`, and then a screw and its lock nut over each groove of `spec`.

    The nut is M1 across and N2 thick, and is taken to start N1 off the axis.
    """
    radius = split_thread(spec.text("M")).diameter / 2
    tip = (spec["d"] + spec["D"]) / 4  # half way through the wall
    nut_seat = spec["N1"]
    top = nut_seat + spec["N2"]
    grooves = int(spec.row["grooves"])
    sides = [Y, scale(Y, -1)][:grooves]
    bodies = []
    pockets = []
    for number, side in enumerate(sides, 1):
        frame = Frame.facing((0, 0, 0), side)
        suffix = f" {number}" if grooves > 1 else ""
        screw = Revolve(rectangle(0, tip, radius, top), frame)
        nut = Revolve(rectangle(radius, nut_seat, spec["M1"] / 2, top), frame)
        pockets.append(_square_pocket(radius, tip, top, frame))
        bodies.append(Body(f"adjusting screw{suffix}", materials.BLACK_STEEL, (screw,)))
        bodies.append(Body(f"lock nut{suffix}", materials.BLACK_STEEL, (nut,)))
    return [replace(bushing, cut=tuple(pockets)), *bodies]


def retainers(spec: Spec) -> Iterator[Body]:
    """Yield the circlips on the bushing of the flanged set `spec`, and spacers up to its hub."""
    bushing = spec.bushing
    if not (spec.has("D1") and bushing.has("C1")):
        return
    hub_end = spec["hub_length"] / 2
    clip_end = bushing["C1"] / 2
    clip_start = max(clip_end - bushing["C2"], hub_end)
    groove_diameter = bushing.get("D1", bushing["D"])
    for end, sign in END_SIGNS.items():
        clip = ring(groove_diameter, spec["D1"], sign * clip_start, sign * clip_end)
        yield Body(f"circlip {end}", materials.BLACK_STEEL, (clip,))
        if clip_start - hub_end >= _THINNEST_SPACER_MM:
            spacer = ring(spec["D"], spec["D1"], sign * hub_end, sign * clip_start)
            yield Body(f"spacer ring {end}", materials.STEEL, (spacer,))
