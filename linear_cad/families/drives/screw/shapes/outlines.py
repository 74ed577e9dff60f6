"""The turned outline of a screw, as a row of cylinders. The solid and the details share it."""

from collections.abc import Iterable
from typing import NamedTuple

from linear_cad.catalog.figure import numbers_of
from linear_cad.families.drives.screw.catalogue.ends import EndSpec
from linear_cad.families.drives.screw.catalogue.screws import ScrewSpec
from linear_cad.geometry.frames import Point


class Step(NamedTuple):
    """A cylinder, in mm."""

    diameter: float
    length: float


def end_steps(end: EndSpec, is_driven: bool) -> list[Step]:
    """The steps of `end` from its shoulder outwards, with the coupling's stub if it `is_driven`."""
    size = numbers_of(end.dimensions(is_driven))
    journal = end.journal_diameter
    if not end.is_fixed:
        return [
            Step(journal, end.bearing_width),
            Step(size["groove"], size["groove_width"]),
            Step(journal, end.journal_length - size["groove_end"]),
        ]
    steps = [
        Step(journal, end.journal_length - end.lock_length),
        Step(journal - 2 * size["relief_depth"], size["relief_width"]),
        Step(journal, end.lock_length - size["relief_width"]),
    ]
    return [*steps, Step(end.stub_diameter, end.stub_length)] if is_driven else steps


def screw_steps(screw: ScrewSpec) -> list[Step]:
    """The steps of `screw` from its driven tip on. The thread is a bar of its outside diameter."""
    ends = screw.ends
    driven = end_steps(ends.driven, is_driven=True) if ends.driven else []
    far = end_steps(ends.far, is_driven=False) if ends.far else []
    return [*reversed(driven), Step(screw.nut.geometry.bore, screw.thread_length), *far]


def step_corners(steps: Iterable[Step], start: float) -> list[Point]:
    """The corners of `steps` as (x, radius), where the first one begins at x = `start`."""
    corners = []
    x = start
    for step in steps:
        corners.append((x, step.diameter / 2))
        x = round(x + step.length, 6)
        corners.append((x, step.diameter / 2))
    return corners
