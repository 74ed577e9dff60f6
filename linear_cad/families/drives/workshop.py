"""What the drawings of all parts to be made have in common."""

from dataclasses import replace

from linear_cad.geometry.views import Drawing
from linear_cad.toolkit.dimensioning import GENERAL_TOLERANCES, ILLUSTRATIVE

ALUMINIUM = "aluminium EN AW-6082 T6 or 6061-T6"
STEEL = "steel S235 or C45"


def for_workshop(drawing: Drawing, material: str, *notes: str) -> Drawing:
    """Returns `drawing` with every outline binding, its `material`, the tolerances and `notes`."""
    general = f"Material: {material}. {GENERAL_TOLERANCES} Holes' positions ±0.1. Break all edges."
    kept = [each for each in drawing.notes if each != ILLUSTRATIVE]
    return replace(drawing, notes=(general, *notes, *kept))
