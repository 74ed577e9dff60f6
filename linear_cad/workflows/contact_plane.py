"""Where the rolling contacts of a bearing lie, from which an axis file's positions count."""

from linear_cad.axis.load_sections import Motion
from linear_cad.axis.sections import Axis, Guide
from linear_cad.base.errors import InputError
from linear_cad.families import registry
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.model.part import Part

# Any layout gives the same depth; these are tried since some parts allow only one of them.
_RAILS_AND_BEARINGS = ((2, 2), (2, 1), (1, 1))
_WIDE_MM = 1000


def contact_depth_mm(part: Part) -> float | None:
    """How far the contacts of `part` lie under the table's face; None if it is no bearing."""
    if part.family not in registry.GUIDE_TYPES:
        return None
    rules = registry.guide(part.family)
    if part.kind not in rules.bearing_kinds:
        return None
    for rails, bearings in _RAILS_AND_BEARINGS:
        guide = Guide(
            rails=rails,
            carriages_per_rail=bearings,
            rail_spacing_mm=_WIDE_MM,
            carriage_spacing_mm=_WIDE_MM,
        )
        axis = Axis(guide=guide, motion=Motion(stroke_mm=1, cycles_per_minute=1))
        try:
            return rules.arrange(part, Duty(axis)).contact_depth_mm
        except InputError:
            continue
    return None
