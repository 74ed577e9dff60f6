"""Screwed joints, read from the fixing holes of the placed parts."""

import math
from collections.abc import Iterator
from dataclasses import replace

from linear_cad.axis.sections import Guide
from linear_cad.base.arrays import Array
from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Vector, scale
from linear_cad.geometry.recipe import Body, Holes
from linear_cad.mechanics.loads.sharing import Shares
from linear_cad.mechanics.structure.screw_joints import Joint
from linear_cad.mechanics.structure.screws import Screw
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.model.arrangement import Placement
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners

_LOW_HEADS = ("DIN 6912", "DIN 7984")
# The figures of a part that hold a torque printed for a softer plate.
SOFTER_TORQUES = {"cast iron": "screw_torque_cast_iron", "aluminium": "screw_torque_aluminium"}


def screw_of(
    thread: str, screw_class: str, standard: str = "", torque_nm: float | None = None
) -> Screw:
    """A screw with this `thread`, `screw_class` and `standard`, and a printed `torque_nm`
    if any.
    """
    row = fasteners.thread_row(thread)
    return Screw(
        thread, row["d"], row["pitch"], screw_class, standard.startswith(_LOW_HEADS), torque_nm
    )


def on_part(screw: Screw, part: Part, body: Body) -> Screw:
    """`screw` with the torques that `part` has for softer plates, and as its `body` bears it."""
    softer = tuple(
        (material, float(part.data[name]))
        for material, name in SOFTER_TORQUES.items()
        if name in part.data
    )
    screw = screw._replace(softer_torques_nm=softer)
    # A screw that only passes through the body has neither its head nor its thread there.
    return screw if "screw_passes" in part.data else screw.in_part(body.material.name)


def thread_for(part: Part, holes: Holes) -> str:
    """The thread of the screws that fix `part` through `holes`: as printed, or by the holes."""
    if "screw" in part.data:
        return fasteners.split_screw(str(part.data["screw"].value))[0]
    return holes.thread.name if holes.thread else fasteners.screw_through(holes.steps[-1][0])


def tightened_as(guide: Guide) -> str:
    """The class to which the screws of `guide` are tightened, where the maker prints class 8.8.

    Such a maker allows stronger screws no more torque.
    """
    return "A2-70" if guide.screw_class == "A2-70" else "8.8"


def require_class_8_8(rating: Rating) -> None:
    """Answers in `rating` that the joints are unverified, if the axis has weaker screws
    than 8.8.
    """
    if rating.duty.axis.guide.screw_class == "A2-70":
        message = "The maker asks for screws of class 8.8, and A2-70 is weaker. Ask the maker."
        rating.answer("screw joints", "unverified", message, "screw joint", code="screw-class")


def joint_of(name: str, placement: Placement, load_at: Vector, screw_class: str) -> Joint | None:
    """The joint between a placed part and its plate; None if the part has no fixing holes.

    Args:
        name: How the checklist calls the joint, such as "rail to base".
        placement: A part that travels is screwed on where its holes start; one that stands, at
            its far side.
        load_at: The point at which the joint's loads act, in the frame of the axis.
        screw_class: The class to which the screws are tightened.
    """
    bodies = placement.recipe.bodies
    fixings = ((body, holes) for body in bodies for holes in body.holes if holes.name == "fixing")
    body, holes = next(fixings, (None, None))
    if body is None or holes is None or not holes.entries:
        return None
    frame = placement.frame.moved(scale(load_at, -1))
    face = body.box.placed(frame)
    drilled_along = frame.direction(holes.direction)
    count = len(holes.entries)
    middle = [sum(coordinates) / count for coordinates in zip(*holes.entries, strict=True)]
    centre = list(frame.point((middle[0], middle[1], middle[2])))
    if placement.travel:
        normal = scale(drilled_along, -1)
    else:
        axis = max(range(3), key=lambda each: abs(drilled_along[each]))
        centre[axis] = max(face.low[axis], face.high[axis], key=abs)
        normal = scale(drilled_along, -math.copysign(1, drilled_along[axis] * centre[axis]))
    screw = _fixing_screw(placement.part, body, holes, screw_class)
    radius = sum(math.dist(entry, middle) for entry in holes.entries) / count
    return Joint(
        name,
        screw,
        holding=count,
        gripping=count,
        normal=normal,
        centre=(centre[0], centre[1], centre[2]),
        face=face,
        radius_mm=radius or screw.d / 2,
        plates=("table" if placement.travel else "base",),
        taps_plate=holes.thread is None,
    )


def _fixing_screw(part: Part, body: Body, holes: Holes, screw_class: str) -> Screw:
    torque = part.data.get("screw_torque")
    standard = str(part.data.get("screw_standard"))
    thread = thread_for(part, holes)
    screw = screw_of(thread, screw_class, standard, float(torque) if torque else None)
    return on_part(screw, part, body)


def under_one_bearing(joint: Joint, pitch: float, rows: int, length: float, guide: Guide) -> Joint:
    """The stretch of a rail's `joint` that carries one bearing of `guide`; our own rule.

    The rail has `rows` of screws at a `pitch` in mm. Those within the bearing's `length` hold it
    down, and at least two grip. Neighbours that stand close together share them.
    """

    def shared(screws_alone: float) -> float:
        under_all = screws_alone + guide.carriage_span_mm / pitch
        return rows * min(screws_alone, under_all / guide.carriages_per_rail)

    within = max(1, math.floor(length / pitch))
    _, y, z = joint.centre
    low = joint.face.low
    high = joint.face.high
    return replace(
        joint,
        holding=shared(within),
        gripping=shared(max(2, length / pitch)),
        centre=(0, y, z),
        face=Box((-length / 2, low[1], low[2]), (length / 2, high[1], high[2])),
        radius_mm=pitch / 2 if within == 1 else within * pitch / 4,
    )


def loads_by_rail(shares: Shares, guide: Guide) -> Iterator[Array]:
    """For each rail of `guide`, the six loads in `shares` of all its bearings, a row a case."""
    count = guide.carriages_per_rail
    for first in range(0, guide.rails * count, count):
        yield shares.wrenches[:, first : first + count].reshape(-1, 6)
