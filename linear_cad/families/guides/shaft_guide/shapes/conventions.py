"""What all shapes of this family agree on: their ends, their axis and their turn to the side."""

from typing import NamedTuple

from linear_cad.geometry.frames import Frame, Point, Vector, X, Y

# The sign of x at each end of a part that is centred on the origin.
END_SIGNS = {"front": 1, "rear": -1}
# Turns an opening that faces −Z towards −Y.
SIDEWAYS = Frame(z=Y, x=X)


class CentreLine(NamedTuple):
    """The two ends of a part's axis on its drawing."""

    start: Vector
    end: Vector


def centre_line(length: float, z: float = 0) -> CentreLine:
    """Return the axis of a part of this `length`, centred on x = 0 at the height `z`."""
    return CentreLine((-length / 2, 0, z), (length / 2, 0, z))


def with_rear_half(front_half: list[Point]) -> tuple[Point, ...]:
    """Return a whole outline of (radius, x) points: `front_half` and its mirror image in x = 0."""
    rear_half = [(radius, -x) for radius, x in reversed(front_half)]
    return (*front_half, *rear_half)
