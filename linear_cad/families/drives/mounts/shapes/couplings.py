"""The shape and drawing of a coupling. It runs from x = 0, at its first bore, to its length."""

from collections.abc import Mapping

from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.geometry import materials
from linear_cad.geometry.frames import Frame
from linear_cad.geometry.profiles import ring
from linear_cad.geometry.recipe import Body
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

_MIDDLE_SHARE = 0.92  # of the outside diameter; illustrative, so that the hubs show
_MIDDLE_MATERIALS = {"jaw": materials.ELASTOMER, "beam": materials.ALUMINIUM}


def coupling(figures: Mapping[str, Figure], design: str) -> Model:
    """Returns the model of a coupling with the dimensions `figures`.

    Its `design`, such as "jaw", colours the plain ring that stands for the flexible element.
    """
    size = numbers_of(figures)
    length = size["L"]
    hub = size["hub"]
    first = ring(size["d1"], size["D"], 0, hub)
    second = ring(size["d2"], size["D"], length - hub, length)
    middle = ring(max(size["d1"], size["d2"]), _MIDDLE_SHARE * size["D"], hub, length - hub)
    bodies = (
        Body("first hub", materials.ALUMINIUM, (first,)),
        Body("flexible element", _MIDDLE_MATERIALS.get(design, materials.STRIP_STEEL), (middle,)),
        Body("second hub", materials.ALUMINIUM, (second,)),
    )

    def make_drawing() -> Drawing:
        radius = size["D"] / 2
        dims = Dimensioner(figures)
        dims.along("L", 0, length, -radius)
        dims.along("hub", 0, hub, radius, "above")
        dims.along("hub", length - hub, length, radius, "above")
        dims.diameter("d1", size["d1"], 0)
        dims.diameter("d2", size["d2"], length, side="right")
        dims.across("D", -radius, radius, 0, label="Ø<>")
        notes = ["No shaft may enter further than its hub is long. The clamps are not shown."]
        return dims.drawing(None, notes, axis=((0, 0, 0), (length, 0, 0)))

    return Model(bodies, make_drawing, {"axis": Frame(), "end": Frame((length, 0, 0))})
