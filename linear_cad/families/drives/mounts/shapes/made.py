"""What the drawings of all parts to be made have in common."""

from dataclasses import replace

from linear_cad.geometry.views import Drawing
from linear_cad.toolkit.dimensioning import ILLUSTRATIVE

_TOLERANCES = {"D": "H8", "h": "±0.05"}
_GENERAL_NOTES = (
    "Make it of aluminium. It is symmetrical about the upright plane through the axis.",
    "General tolerances ISO 2768-m; the holes' positions ±0.1.",
)


def tolerance(symbol: str) -> str:
    """Returns the text that follows the dimension `symbol`: the bore's fit, or the height's."""
    return _TOLERANCES.get(symbol, "")


def for_workshop(drawing: Drawing, note: str) -> Drawing:
    """Returns `drawing` with every outline binding, the general notes and the part's `note`."""
    kept = [each for each in drawing.notes if each != ILLUSTRATIVE]
    return replace(drawing, notes=(*_GENERAL_NOTES, note, *kept))
