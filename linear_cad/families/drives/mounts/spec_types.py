"""What `specs` returns. Lengths are in mm, in the part's frame: the axis is X, and Z is up."""

from typing import NamedTuple

from linear_cad.catalog.figure import Figure
from linear_cad.families.drives.mounts.parts.couplings import Bores
from linear_cad.geometry.frames import Point


class SupportSpec(NamedTuple):
    """A fixed or floating support, or a pillow block.

    x = 0 is the screw's shoulder, with the thread towards +X; of a pillow block, its middle.
    """

    order_code: str
    kind: str
    journal_mm: float
    axis_height_mm: float | None  # over the foot; None for a flanged unit
    flange_x_mm: float | None  # its plate lies from here towards +X; None for a unit with a foot
    spigot_mm: float | None  # the diameter that this plate must let through
    x_min_mm: float  # with the lock nut
    x_max_mm: float  # above 0 where the housing overhangs the thread
    bearing_x_mm: float  # the middle of its bearings
    width_mm: float
    height_mm: float  # overall
    dynamic_axial: Figure | None  # Ca in N, for 10⁶ turns
    permissible_axial: Figure | None  # in N
    stiffness: Figure | None  # axial, in N/µm
    dynamic_radial: Figure | None  # C in N, for 10⁶ turns
    static_radial: Figure | None  # C0 in N
    mass: Figure | None  # in kg
    partner: str | None  # the unit for the other end
    is_borrowed: bool  # its ratings are one maker's, and copies may carry less


class HousingSpec(NamedTuple):
    """A nut housing. The nut's flange seats at x = 0, and the block lies towards +X."""

    order_code: str
    bore_mm: float
    bolt_circle_mm: float
    hole_centres: tuple[Point, ...]  # for the flange, each (y, z)
    flange_thread: str
    flange_thread_depth_mm: float
    length_mm: float
    width_mm: float
    face_height_mm: float  # the z of the mounting face
    depth_mm: float  # how far it reaches below the axis
    mass: Figure | None  # in kg
    has_fixing_holes: bool  # False where their places are in doubt
    is_made: bool


class CouplingSpec(NamedTuple):
    """A coupling with any of its bores. It runs from x = 0 to its length."""

    part_number: str
    design: str  # such as "jaw", "beam" or "single disc"
    diameter_mm: float
    length_mm: float
    hub_length: Figure  # in mm: the most that a shaft may enter
    smallest_bore: Figure | None  # in mm
    largest_bore: Figure  # in mm; where it is derived, the bores are to be confirmed
    fixed_bores: Bores | None  # where it is sold with this pair alone
    rated_torque: Figure | None  # in Nm, as are the next two
    max_torque: Figure | None
    reversing_torque: Figure | None
    stiffness: Figure | None  # in Nm/rad
    inertia: Figure  # in kg·m²
    top_speed: Figure | None  # in rpm

    def takes(self, bore_mm: float, other_bore_mm: float) -> bool:
        """True if `bore_mm` and `other_bore_mm` both lie within its range."""
        smaller, larger = sorted((bore_mm, other_bore_mm))
        if self.fixed_bores:
            return self.fixed_bores == (smaller, larger)
        return float(self.smallest_bore or 0) <= smaller and larger <= float(self.largest_bore)


class BracketSpec(NamedTuple):
    """A motor bracket. The motor seats at x = 0 and lies at x < 0; the foot lies towards +X."""

    order_code: str
    axis_height_mm: float  # over the foot
    plate_mm: float  # its thickness; the foot starts here
    length_mm: float
    width_mm: float
    top_mm: float  # the z of the top of the plate
    below_foot_mm: float  # how far the plate reaches below the foot
    bore_mm: float  # through the plate
    free_diameter_mm: float  # the largest that can turn beside or over the foot
    spacing_mm: float  # the side of the square of the motor's holes
    thread: str  # of the motor's screws
    is_tapped: bool  # the holes for those screws are
    mass: Figure | None  # in kg
    has_fixing_holes: bool
    is_made: bool
