"""Screwed joints, read from the fixing holes of the placed parts."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from linear_cad.axis.sections import Guide
from linear_cad.base.arrays import Array
from linear_cad.geometry.frames import Vector, add, scale
from linear_cad.geometry.recipe import Body, Holes
from linear_cad.mechanics.loads.sharing import Shares
from linear_cad.mechanics.structure.screw_joints import Joint, Screw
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
    row = fasteners.thread_row(thread)
    return Screw(
        thread, row["d"], row["pitch"], screw_class, standard.startswith(_LOW_HEADS), torque_nm
    )


def on_part(screw: Screw, part: Part, body: Body) -> Screw:
    """With what the part's maker prints for softer plates, and what its own material bears."""
    data = part.data
    softer = ((each, float(data[name])) for each, name in SOFTER_TORQUES.items() if name in data)
    screw = screw._replace(softer_torques_nm=tuple(softer))
    # A screw that only passes through the body has neither its head nor its thread there.
    return screw if "screw_passes" in data else screw.in_part(body.material.name)


def thread_for(part: Part, holes: Holes) -> str:
    if "screw" in part.data:
        return fasteners.split_screw(str(part.data["screw"].value))[0]
    return holes.thread.name if holes.thread else fasteners.screw_through(holes.steps[-1][0])


def tightened_as(guide: Guide) -> str:
    """For makers who print class 8.8, and allow stronger screws no more torque."""
    return "A2-70" if guide.screw_class == "A2-70" else "8.8"


def require_class_8_8(rating: Rating) -> None:
    if rating.duty.axis.guide.screw_class == "A2-70":
        message = "The maker asks for screws of class 8.8, and A2-70 is weaker. Ask the maker."
        rating.answer("screw joints", "unverified", message, "screw joint", code="screw-class")


def joint_of(name: str, placement: Placement, load_at: Vector, screw_class: str) -> Joint | None:
    """With all of a part's screws; None if it has no such holes.

    A part that travels is screwed on where its holes start; one that stands, at its far side.
    """
    found = [(b, h) for b in placement.recipe.bodies for h in b.holes if h.name == "fixing"]
    if not found or not found[0][1].entries:
        return None
    (body, holes), frame = found[0], placement.frame.moved(scale(load_at, -1))
    face, way = body.box.placed(frame), frame.direction(holes.direction)
    n = max(range(3), key=lambda axis: abs(way[axis]))
    entries = np.array(holes.entries)
    middle = entries.mean(axis=0)
    centre = list(frame.point(tuple(middle.tolist())))
    if placement.travel:
        normal = scale(way, -1)
    else:
        centre[n] = max(face.low[n], face.high[n], key=abs)
        normal = scale(way, -math.copysign(1, way[n] * centre[n]))
    data = placement.part.data
    thread = thread_for(placement.part, holes)
    torque = data.get("screw_torque")
    screw = screw_of(
        thread, screw_class, str(data.get("screw_standard")), float(torque) if torque else None
    )
    screw = on_part(screw, placement.part, body)
    radius = float(np.linalg.norm(entries - middle, axis=1).mean()) or screw.d / 2
    x, y, z = centre
    joint = Joint(name, screw, len(entries), len(entries), normal, (x, y, z), face, radius)
    plate = "table" if placement.travel else "base"
    return replace(joint, plates=(plate,), taps_plate=holes.thread is None)


def under_one_bearing(joint: Joint, pitch: float, rows: int, length: float, guide: Guide) -> Joint:
    """Of a rail's screws, those within a bearing's length hold it down, and one more grips.

    Neighbours that stand close together share them.
    """

    def shared(alone: int) -> float:
        return rows * min(
            alone, (alone + guide.carriage_span_mm / pitch) / guide.carriages_per_rail
        )

    within = max(1, math.floor(length / pitch))
    (_, y0, z0), (_, y1, z1) = joint.face
    return replace(
        joint,
        holding=shared(within),
        gripping=shared(within + 1),
        centre=add(joint.centre, (-joint.centre[0], 0, 0)),
        face=joint.face._replace(low=(-length / 2, y0, z0), high=(length / 2, y1, z1)),
        radius_mm=within * pitch / (2 if within == 1 else 4),
    )


def loads_by_rail(shares: Shares, guide: Guide) -> Iterator[Array]:
    """For each rail, the six loads of all its bearings in all rows of the duty."""
    count = guide.carriages_per_rail
    for first in range(0, guide.rails * count, count):
        yield shares.wrenches[:, first : first + count].reshape(-1, 6)
