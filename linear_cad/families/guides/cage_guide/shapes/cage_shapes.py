"""The shape and drawing of a cage."""

from collections.abc import Mapping
from functools import partial

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.shapes.profiles import CAGE_BEND, ROOT2
from linear_cad.geometry import materials
from linear_cad.geometry.frames import Frame, X, Y
from linear_cad.geometry.profiles import rectangle, symmetric
from linear_cad.geometry.recipe import Arc, Body, Profile, Revolve, along_x
from linear_cad.geometry.views import Drawing, both_ends
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

_MATERIALS = {
    "aluminium": materials.ALUMINIUM,
    "brass": materials.BRASS,
    "plastic": materials.POLYAMIDE,
}
_ROW_ALONG_LEG = 0.55  # where the elements lie, as a share of an angled cage's leg; not printed
_WIDTHS_DRAWN = 3  # at each end of a broken view


def model(cage: Cage, figures: Mapping[str, Figure], shows_elements: bool) -> Model:
    """The model of `cage`, centred on x = 0 and dimensioned with `figures`.

    Unless it `shows_elements`, it is a plain strip that is as thick as they are.
    """
    diameter = cage.row["Dw"]
    material = _MATERIALS.get(cage.row.cells["material"], materials.STEEL)
    thickness = diameter / 2 if shows_elements else diameter
    strip = along_x(_strip_section(cage, thickness), -cage.length / 2, cage.length / 2)
    elements = _elements(cage) if shows_elements else ()
    bodies = [Body("cage", material, (strip,), cut=elements)]
    if elements:
        bodies.append(Body("rolling elements", materials.GROUND_STEEL, elements))
    return Model(tuple(bodies), partial(_drawing, cage, figures), {"centre": Frame()})


def _leg_length(cage: Cage) -> float:
    """From an angled cage's apex to its edge, along the middle line of the elements."""
    return cage.row["B1"] - cage.row["Dw"] / 2


def _strip_section(cage: Cage, thickness: float) -> Profile:
    """It lies about the middle line of the elements, whose apex is the origin if it is angled."""
    if not cage.is_angled:
        side = cage.row["B1"] / 2
        return rectangle(-side, -thickness / 2, side, thickness / 2)
    # The legs lean at 45°, so a distance along or across one is 1/√2 of it in both Y and Z.
    reach = _leg_length(cage) / ROOT2
    offset = thickness / 2 / ROOT2
    bend = CAGE_BEND * thickness
    outer_bend = (bend, 2 * offset - bend)
    outer_edge = (reach + offset, offset - reach)
    inner_edge = (reach - offset, -offset - reach)
    inner_apex = (0, -2 * offset)
    return symmetric((outer_bend, outer_edge, inner_edge, inner_apex))


def _row_frames(cage: Cage) -> list[Frame]:
    """For each row of elements, a frame at x = 0 whose Z is their axis."""
    if cage.is_angled:
        reach = _leg_length(cage) * _ROW_ALONG_LEG / ROOT2
        return [
            Frame((0, sign * reach, -reach), (0, sign / ROOT2, -1 / ROOT2), X) for sign in (1, -1)
        ]
    if cage.row["rows"] > 1:
        return [Frame((0, sign * cage.row["B1"] / 4, 0), Y, X) for sign in (-1, 1)]
    return [Frame((0, 0, 0), Y, X)]


def _elements(cage: Cage) -> tuple[Revolve, ...]:
    radius = cage.row["Dw"] / 2
    outline: Profile
    if cage.has_balls:
        outline = ((0, -radius), Arc((radius, 0), (0, radius)))
    else:
        outline = rectangle(0, -cage.row["Lw"] / 2, radius, cage.row["Lw"] / 2)
    xs = [(index - (cage.Z - 1) / 2) * cage.LA for index in range(cage.Z)]
    return tuple(Revolve(outline, row.moved((x, 0, 0))) for row in _row_frames(cage) for x in xs)


def _drawing(cage: Cage, figures: Mapping[str, Figure]) -> Drawing:
    end = cage.length / 2
    side = cage.row["B1"] / 2
    radius = cage.row["Dw"] / 2
    dims = Dimensioner(figures)
    dims.along("LK", -end, end, -radius, label="LK = <>")
    if not cage.is_angled:
        dims.across("B1", -side, side, -radius)
        dims.upright("Dw", -radius, radius, side)
    note = (
        f"{cage.Z} elements of Ø{format_plain(cage.row['Dw'])} in a row, "
        f"at a pitch of {format_plain(cage.LA)}."
    )
    shown = _WIDTHS_DRAWN * cage.row["B1"]
    return dims.drawing(None, [note], both_ends(-end, end, shown, shown))
