"""Clamping screws, adjusting screws, circlips and spacer rings, from the few printed sizes."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame, Y, scale
from linear_cad.geometry.profiles import rectangle, ring
from linear_cad.geometry.recipe import Body, Extrude, Profile, Revolve, Solid
from linear_cad.toolkit.fasteners import thread_row

_HEAD_PER_KEY = 2  # a socket head is about twice as wide as its key
_APART = 0.1  # a hole that broke into the bore would be slow to cut and to project
_SUNK = 0.5
_THINNEST_SPACER = 1


def clamped(spec: Spec, housing: Body, x: float, z: float, wall: float, bore: float) -> list[Body]:
    """The housing with a sunk screw across its slit, in a `wall` this thick; keyed from −Y."""
    if spec.has("clamp_screw"):
        head = thread_row(spec.text("clamp_screw"))["head_diameter"]
    elif spec.has("SW"):
        head = _HEAD_PER_KEY * spec["SW"]
    else:
        return [housing]
    r, reach = min(head, 0.8 * wall) / 2, 0.3 * bore

    def outline(top: float) -> Profile:
        return ((0, -reach), (0.6 * r, -reach), (0.6 * r, reach), (r, reach), (r, top), (0, top))

    frame = Frame.facing((x, 0, z), scale(Y, -1))
    screw = Revolve(outline(reach + r), frame)
    if spec.shape == "end-block":  # the way to its head crosses a counterbore
        return _with_screw(housing, screw, screw, _pocket(r, reach, spec["width"], frame))
    return _with_screw(housing, screw, Revolve(outline(spec["width"]), frame))


def with_set_screw(spec: Spec, housing: Body, bore: float, outside: float) -> list[Body]:
    """An open housing with the screw that presses on its bushing, square to the opening."""
    if not spec.has("SW"):
        return [housing]
    r, frame = spec["SW"], Frame.facing((0, 0, 0), DOWN if spec.opens_sideways else scale(Y, -1))
    screw, hole = (
        rectangle(0, bore / 2 + _APART, r, end) for end in (outside - _SUNK, 2 * outside)
    )
    return _with_screw(housing, Revolve(screw, frame), Revolve(hole, frame))


def _with_screw(housing: Body, screw: Solid, *room: Solid) -> list[Body]:
    return [
        replace(housing, cut=(*housing.cut, *room)),
        Body("clamping screw", materials.BLACK_STEEL, (screw,)),
    ]


def _pocket(r: float, start: float, end: float, frame: Frame) -> Solid:
    """For a screw along the frame's Z. A round hole through a round face is slow to project."""
    half = r + _APART
    square = rectangle(-half, -half, half, half)
    return Extrude(square, frame.place(Frame((0, 0, start))), end - start)


def clamp_notes(bodies: Iterable[Body]) -> list[str]:
    is_drawn = any(body.name == "clamping screw" for body in bodies)
    return ["The place and outline of the clamping screw are assumed."] if is_drawn else []


def with_adjusting_screws(spec: Spec, bushing: Body) -> list[Body]:
    """One over each groove. Its lock, M1 across and N2 thick, is taken to start N1 off the axis."""
    r, seat = float(spec.text("M")[1:].partition("x")[0]) / 2, spec["N1"]
    tip, top, grooves = (spec["d"] + spec["D"]) / 4, seat + spec["N2"], int(spec.row["grooves"])
    bodies, pockets = [], []
    for number, sign in enumerate((1, -1)[:grooves], 1):
        frame, suffix = Frame.facing((0, 0, 0), scale(Y, sign)), f" {number}" * (grooves > 1)
        pockets.append(_pocket(r, tip, top, frame))
        for name, outline in (
            ("adjusting screw", rectangle(0, tip, r, top)),
            ("lock nut", rectangle(r, seat, spec["M1"] / 2, top)),
        ):
            bodies.append(Body(name + suffix, materials.BLACK_STEEL, (Revolve(outline, frame),)))
    return [replace(bushing, cut=tuple(pockets)), *bodies]


def retainers(spec: Spec) -> Iterator[Body]:
    """Of a flanged set: a circlip in each of its bushing's grooves, and spacers up to the hub."""
    bushing = spec.bushing
    if not (spec.has("D1") and bushing.has("C1")):
        return
    hub, far = spec["hub_length"] / 2, bushing["C1"] / 2
    near, floor = max(far - bushing["C2"], hub), bushing.get("D1", bushing["D"])
    for end, sign in (("front", 1), ("rear", -1)):
        clip = ring(floor, spec["D1"], sign * near, sign * far)
        yield Body(f"circlip {end}", materials.BLACK_STEEL, (clip,))
        if near - hub >= _THINNEST_SPACER:
            spacer = ring(spec["D"], spec["D1"], sign * hub, sign * near)
            yield Body(f"spacer ring {end}", materials.STEEL, (spacer,))
