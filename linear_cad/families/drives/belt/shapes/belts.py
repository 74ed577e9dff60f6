"""The shapes and drawings of a belt: straight, and laid round two pulleys. Neither has teeth."""

from collections.abc import Mapping
from dataclasses import replace

from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.geometry.frames import Frame, X
from linear_cad.geometry.materials import Material
from linear_cad.geometry.profiles import rectangle
from linear_cad.geometry.recipe import Arc, Body, Extrude, Profile, along_x
from linear_cad.geometry.views import Drawing, both_ends
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

# A belt's mass is its table's; these densities only stand in for the models.
_RUBBER = Material("rubber", (0.12, 0.12, 0.13), 1300)
_POLYURETHANE = Material("polyurethane", (0.90, 0.88, 0.80), 1300)
_OFF_THE_PULLEY_MM = 0.05  # printed outside diameters are rounded, some of them up
_PITCHES_DRAWN = 8  # at each end of a broken view


def across_y(profile: Profile, start: float, end: float) -> Extrude:
    """The bar from y = `start` to `end` whose section is `profile`, in (x, z) points."""
    return Extrude(profile, Frame((0, max(start, end), 0), (0, -1, 0), X), abs(end - start))


def _material(name: str) -> Material:
    return _POLYURETHANE if "polyurethane" in name.lower() else _RUBBER


def straight(figures: Mapping[str, Figure], material: str, length: float) -> Model:
    """A belt of `material` with the dimensions `figures`, from x = 0 to `length`.

    Its pitch line is the X axis, and its teeth point down. The solid is the envelope over them.
    """
    size = numbers_of(figures)
    side = size["width"] / 2
    roots = -size["offset"]
    tips = roots - size["tooth_height"]
    back = tips + size["thickness"]
    body = Body(
        "belt", _material(material), (along_x(rectangle(-side, tips, side, back), 0, length),)
    )

    def make_drawing() -> Drawing:
        dims = Dimensioner(figures)
        dims.optional.along("L", 0, length, tips)
        dims.across("width", -side, side, tips)
        dims.upright("thickness", tips, back, -side)
        dims.point_at("front", (size["pitch"] / 2, 0, tips), "Toothed side", "below")
        notes = [
            f"The teeth are not drawn: pitch {figures['pitch'].marked}, height "
            f"{figures['tooth_height'].marked}. The pitch line lies {figures['offset'].marked} "
            "above their roots."
        ]
        if "L" not in figures:
            notes.append("A sample is drawn. Order the belt by its length.")
        shown = _PITCHES_DRAWN * size["pitch"]
        drawing = dims.drawing(shown / 2, notes, both_ends(0, length, shown, shown))
        front, top, left = drawing.views
        front = replace(front, pitch_lines=(((0, 0, 0), (length, 0, 0)),))
        left = replace(left, pitch_lines=(((0, -side, 0), (0, side, 0)),))
        return replace(drawing, views=(front, top, left))

    return Model((body,), make_drawing)


def loop(figures: Mapping[str, Figure], material: str) -> Model:
    """The back of a belt of `material` with the dimensions `figures`, round two pulleys.

    Their axes run along Y, through the origin and through x = centres.
    """
    size = numbers_of(figures)
    side = size["width"] / 2
    centres = size["centres"]
    radius = size["Dp"] / 2
    inner = radius - size["offset"] + _OFF_THE_PULLEY_MM
    outer = radius - size["offset"] + size["thickness"] - size["tooth_height"]

    def wrap(x: float, outwards: int) -> Profile:
        return (
            (x, inner),
            (x, outer),
            Arc((x + outwards * outer, 0), (x, -outer)),
            (x, -inner),
            Arc((x + outwards * inner, 0), (x, inner)),
        )

    profiles = {
        "upper strand": rectangle(0, inner, centres, outer),
        "lower strand": rectangle(0, -outer, centres, -inner),
        "driven wrap": wrap(0, -1),
        "idler wrap": wrap(centres, 1),
    }
    bodies = tuple(
        Body(name, _material(material), (across_y(profile, -side, side),))
        for name, profile in profiles.items()
    )

    def make_drawing() -> Drawing:
        dims = Dimensioner(figures)
        dims.along("centres", 0, centres, -outer)
        dims.diameter("Dp", size["Dp"], 0)
        dims.across("width", -side, side, -outer)
        note = f"Drawn as laid, without its teeth. Order {figures['L']}, and trim it in the clamp."
        shown = both_ends(-outer, centres + outer, 3 * outer, 3 * outer)
        return dims.drawing(None, [note], shown)

    return Model(bodies, make_drawing)
