"""What the drawings of made housings and motor brackets have in common."""

from linear_cad.families.drives import workshop
from linear_cad.geometry.views import Drawing

_TOLERANCES = {"D": "H8", "h": "±0.05"}
_SYMMETRY = "It is symmetrical about the upright plane through the axis."


def tolerance(symbol: str) -> str:
    """Returns the text that follows the dimension `symbol`: the bore's fit, or the height's."""
    return _TOLERANCES.get(symbol, "")


def for_workshop(drawing: Drawing, note: str) -> Drawing:
    """Returns `drawing` with every outline binding, the general notes and the part's `note`."""
    return workshop.for_workshop(drawing, workshop.ALUMINIUM, _SYMMETRY, note)
