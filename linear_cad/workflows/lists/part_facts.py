"""What the reading of a list needs to know of a part, whatever its family."""

import re

from linear_cad.base.errors import InputError
from linear_cad.families import registry
from linear_cad.model.part import Part

CARRIAGE_KINDS = ("carriage", "bushing", "linear-set")
TRACK_KINDS = ("rail", "supported-shaft", "shaft")
NUT_KINDS = ("ball-nut", "lead-nut")  # what a screw's code names without a length
SCREW_KINDS = ("ball-screw", "lead-screw")
SHORTEST_MM = 20  # a smaller number beside a code is a count or a size, and no length
LARGEST_SIZE_MM = 80  # a larger number is a length, and no size or diameter


def length_of(part: Part) -> float | None:
    """Returns the length in mm that `part` is cut to, or None. A set has that of its rail."""
    if length := part.parameters.get("length"):
        return length
    in_extras = re.search(r"\blength = ([\d.]+)", part.extras)
    return float(in_extras[1]) if in_extras else None


def size_of(part: Part) -> float | None:
    """Returns the nominal size of `part` in mm, or None. A cage guide's 4020 is no such size."""
    size = re.match(r"\d\d?(?:\.\d+)?(?!\d)", part.options.get("size", ""))
    return float(size[0]) if size else None


def length_threshold_mm(part: Part) -> float:
    """Returns the largest number beside the code of `part` that is not taken for its length."""
    return max(SHORTEST_MM, size_of(part) or 0)


def is_sold(code: str) -> bool:
    """True if `code` is a complete order code."""
    try:
        registry.part(code)
    except InputError:
        return False
    return True
