"""The shape and drawing of a pillow block. The origin is the centre of its bearing."""

from collections.abc import Mapping

from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame
from linear_cad.geometry.profiles import ring
from linear_cad.geometry.recipe import Arc, Body, Holes, along_x
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

_BEARING_SHARE = 0.78  # of the arch's diameter; illustrative


def pillow_block(figures: Mapping[str, Figure]) -> Model:
    """Returns the model of a pillow block with the dimensions `figures`."""
    size = numbers_of(figures)
    face = size["A"] / 2
    side = size["L"] / 2
    foot = -size["H"]
    foot_top = foot + size["H1"]
    arch = size["H0"] - size["H"]
    outline = (
        (-side, foot),
        (side, foot),
        (side, foot_top),
        (arch, foot_top),
        (arch, 0),
        Arc((0, arch), (-arch, 0)),
        (-arch, foot_top),
        (-side, foot_top),
    )
    entries = ((0, -size["J"] / 2, foot_top), (0, size["J"] / 2, foot_top))
    holes = Holes("fixing", entries, DOWN, ((size["N"], size["H1"]),))
    seat = _BEARING_SHARE * 2 * arch
    block = along_x(outline, -face, face)
    bodies = (
        Body("housing", materials.ALUMINIUM, (block,), (ring(0, seat, -face, face),), (holes,)),
        Body("bearing", materials.GROUND_STEEL, (ring(size["d"], seat, -face, face),)),
    )

    def make_drawing() -> Drawing:
        dims = Dimensioner(figures)
        dims.along("A", -face, face, foot)
        dims.diameter("d", size["d"], face, side="right")
        dims.across("L", -side, side, foot)
        dims.upright("H0", foot, arch, side)
        dims.upright("H1", foot, foot_top, -side)
        dims.upright("H", foot, 0, -side)
        dims.add("top", "J", entries[0], entries[1], "right")
        dims.name_holes(holes)
        notes = ["The bearing's inner ring, with its set screws, may stand out on one side."]
        return dims.drawing(None, notes, axis=((-face, 0, 0), (face, 0, 0)))

    return Model(bodies, make_drawing, {"axis": Frame(), "base": Frame((0, 0, foot))})
