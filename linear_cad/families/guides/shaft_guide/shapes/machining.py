"""The cuts and holes of a machined shaft, and their dimensions and notes on its drawing."""

from collections.abc import Iterator

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.shaft_guide.catalogue.machining import SIDE_KINDS, Feature
from linear_cad.families.guides.shaft_guide.shapes.cutouts import keyway
from linear_cad.geometry.frames import DOWN, Frame, X, scale
from linear_cad.geometry.profiles import rectangle, ring
from linear_cad.geometry.recipe import Holes, Revolve, Solid, Thread, along_x
from linear_cad.geometry.views import Side
from linear_cad.toolkit.dimensioning import Dimensioner


def _x_of(feature: Feature, distance: float, shaft_length: float) -> float:
    """Return the x that lies this `distance` from the feature's own end of the shaft."""
    return distance if feature.end == "start" else shaft_length - distance


def cuts(feature: Feature, shaft_diameter: float, shaft_length: float) -> Iterator[Solid]:
    """Yield what `feature` cuts from a shaft of `shaft_diameter` and `shaft_length`, from +Z.

    Threads are `holes`. Journals and male threads are part of the shaft's outline.
    """
    radius = feature.diameter / 2
    start = _x_of(feature, feature.start, shaft_length)
    stop = _x_of(feature, feature.stop, shaft_length)
    middle = (start + stop) / 2
    row = feature.table_row
    if feature.kind == "groove":
        yield ring(feature.diameter, 1.5 * shaft_diameter, start, stop)
    elif feature.kind == "keyway" and row:
        yield keyway(feature.length, row["b2"], row["t"], feature.diameter, middle)
    elif feature.kind == "flat":
        yield along_x(rectangle(-radius, radius - feature.size, radius, radius + 1), start, stop)
    elif feature.kind == "spanner":
        for sign in (1, -1):
            section = rectangle(-radius, sign * feature.size / 2, radius, sign * (radius + 1))
            yield along_x(section, start, stop)
    elif feature.kind == "notch":
        depth = feature.length / 2  # of a cone of 90°
        yield Revolve(((0, -depth), (depth + 1, 1), (0, 1)), Frame((middle, 0, radius)))


def holes(feature: Feature, shaft_length: float) -> Iterator[Holes]:
    """Yield the tapped hole of `feature`, if it is one, in a shaft of `shaft_length`."""
    if feature.kind == "radial":
        name = f"{feature.end} radial thread"
        entry = (_x_of(feature, feature.place, shaft_length), 0, feature.diameter / 2)
        direction = DOWN
        depth = feature.size
    elif feature.kind == "female":
        name = f"{feature.end} thread"
        entry = (_x_of(feature, 0, shaft_length), 0, 0)
        direction = scale(X, 1 if feature.end == "start" else -1)
        depth = feature.length
    else:
        return
    tap_drill = round(feature.thread_diameter - feature.pitch, 3)
    thread = Thread(feature.thread, feature.thread_diameter)
    yield Holes(name, (entry,), direction, ((tap_drill, depth),), thread)


def add_dimensions(dims: Dimensioner, feature: Feature, shaft_length: float) -> None:
    """Add to `dims` the place and size of `feature`, on a shaft of `shaft_length`."""
    radius = feature.diameter / 2
    face = _x_of(feature, 0, shaft_length)
    start = _x_of(feature, feature.start, shaft_length)
    stop = _x_of(feature, feature.stop, shaft_length)
    side: Side = "left" if feature.end == "start" else "right"
    thread_label = f"M<>×{feature.fine_pitch:g}" if feature.fine_pitch else "M<>"
    if feature.kind == "female":
        dims.unlettered("top", (face, radius, 0), (stop, radius, 0), "above")
        dims.unlettered("top", (face, -radius, 0), (face, radius, 0), side, thread_label)
    elif feature.is_step:
        label = thread_label if feature.kind == "male" else "Ø<>"
        dims.unlettered("front", (start, 0, radius), (stop, 0, radius), "above")
        dims.unlettered("front", (start, 0, -radius), (start, 0, radius), side, label)
    else:
        place = _x_of(feature, feature.place, shaft_length)
        dims.unlettered("top", (face, -radius, 0), (place, -radius, 0), "below")
        if not feature.is_round:
            dims.unlettered("top", (start, -radius, 0), (stop, -radius, 0), "below")


def note(tables: Tables, feature: Feature) -> str | None:
    """Return the drawing's note on `feature`, with sizes from `tables`; None if it needs none."""
    if feature.kind in SIDE_KINDS:
        return _side_note(tables, feature)
    row = feature.table_row
    if row is None:
        return None
    if feature.kind == "keyway":
        return (
            f"Keyway at the {feature.end}: {format_plain(row['b2'])} P9 wide, "
            f"{format_plain(row['t'])} {row.text('t_tol')} deep."
        )
    return (
        f"Ring groove at the {feature.end}: {format_plain(row['b1'])} +0.1 wide, "
        f"Ø{format_plain(row['d1'])} {row.text('d1_tol')}, for ring {row.text('ring')}."
    )


def _side_note(tables: Tables, feature: Feature) -> str:
    size = format_plain(feature.size)
    if feature.kind == "flat":
        return f"Flat at the {feature.end}: {size} deep."
    if feature.kind == "spanner":
        return f"Spanner flats at the {feature.end}: {size} across."
    if feature.kind == "notch":
        return f"Notch of 90° at the {feature.end}: Ø{format_plain(feature.length)}."
    text = f"Radial thread at the {feature.end}: {feature.thread}, {size} deep."
    if row := tables.find("radial-hole", format_plain(feature.diameter), feature.thread):
        text += f" Clear the hardened layer about {row.figure('t2')} deep."
    return text
