"""Plain and grooved shafts. They start at x = 0, about the X axis."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.families.guides.shaft_guide.catalogue.machining import Feature
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes import machining
from linear_cad.geometry import materials
from linear_cad.geometry.frames import Frame, Point, polar
from linear_cad.geometry.recipe import Body, Holes, Solid, about_x, along_x
from linear_cad.geometry.views import Annotation, Callout, Drawing, Length, View, both_ends
from linear_cad.toolkit.shape_model import Model

_CHAMFER_SLOPE = 0.58  # tan 30°; the angle is not printed


def shaft(
    spec: Spec,
    figures: Mapping[str, Figure],
    features: Sequence[Feature],
    length_tolerance: str,
    quality_notes: Sequence[str],
) -> Model:
    """Return the model of a plain or grooved shaft.

    Args:
        spec: The shaft.
        figures: Its dimensions, with the ordered length L and any bore.
        features: Its machining.
        length_tolerance: As the drawing gives it after L; empty if none is printed.
        quality_notes: The last notes of the drawing.
    """
    length = float(figures["L"])
    body = shaft_body(spec, length, _bore(figures), features)
    make_drawing = partial(_drawing, spec, figures, features, length_tolerance, quality_notes)
    frames = {"axis": Frame(), "middle": Frame((length / 2, 0, 0)), "end": Frame((length, 0, 0))}
    return Model((body,), make_drawing, frames)


def _bore(figures: Mapping[str, Figure]) -> float:
    return float(figures["bore"]) if "bore" in figures else 0


def _chamfer_length(spec: Spec) -> float:
    """Return the printed length, or our own rule 0.3·d^0.6 for a size that has none."""
    row = spec.tables.find("shaft-chamfer", spec.row.text("d"))
    return row["L1"] if row else round(0.3 * spec["d"] ** 0.6, 1)


def shaft_body(
    spec: Spec, length: float, bore: float = 0, features: Sequence[Feature] = ()
) -> Body:
    """Return the shaft `spec` at this `length`, with this `bore` and the machining `features`."""
    chamfer = min(_chamfer_length(spec), length / 4)

    def outline_of(end: str) -> list[Point]:
        steps = [feature for feature in features if feature.end == end and feature.is_step]
        return _end_outline(spec["d"], bore, chamfer, steps)

    outline = outline_of("start")
    outline += [(radius, length - distance) for radius, distance in reversed(outline_of("end"))]
    cuts = list(_raceways(spec, length))
    holes: list[Holes] = []
    for feature in features:
        cuts += machining.cuts(feature, spec["d"], length)
        holes += machining.holes(feature, length)
    solid = about_x(tuple(outline))
    return Body("shaft", materials.GROUND_STEEL, (solid,), tuple(cuts), tuple(holes))


def _end_outline(d: float, bore: float, chamfer: float, steps: list[Feature]) -> list[Point]:
    """Return one end as (radius, distance from its face): the chamfer, then each shoulder."""
    radii = [step.diameter / 2 for step in steps] + [d / 2]
    if steps:
        chamfer = min(chamfer, steps[0].length / 3)
    wall = radii[0] - bore / 2
    face_radius = radii[0] - min(_CHAMFER_SLOPE * chamfer, wall / 2)
    outline: list[Point] = [(bore / 2, 0), (face_radius, 0), (radii[0], chamfer)]
    for step, next_radius in zip(steps, radii[1:], strict=True):
        if next_radius != step.diameter / 2:
            outline += [(step.diameter / 2, step.stop), (next_radius, step.stop)]
    return outline


def _raceways(spec: Spec, length: float) -> Iterator[Solid]:
    """Yield the grooves of a torque-resistant shaft. Their size and angles are assumed.

    Their flanks are flat: round ones meet the chamfers in curves that take a second to project.
    """
    if not spec.row.has("grooves"):
        return
    count = int(spec.row["grooves"])
    first_degrees = 45 if count == 4 else 0
    flank = 0.15 * spec["d"]
    for index in range(count):
        degrees = first_degrees + 360 * index / count
        floor = polar(0.46 * spec["d"], degrees)
        vee = (floor, polar(flank, degrees - 60, floor), polar(flank, degrees + 60, floor))
        yield along_x(vee, -1, length + 1)


def _drawing(
    spec: Spec,
    figures: Mapping[str, Figure],
    features: Sequence[Feature],
    length_tolerance: str,
    quality_notes: Sequence[str],
) -> Drawing:
    d = spec["d"]
    length = float(figures["L"])
    bore = _bore(figures)
    dims = spec.dimensioner(figures)
    dims.along("L", 0, length, -d / 2, label=f"L = <> {length_tolerance}".strip())
    dims.across("d", -d / 2, d / 2, 0, "below", "Ø<>")
    dims.optional.across("bore", -bore / 2, bore / 2, 0, "above", "Ø<> approx.")

    notes = []
    if "L1" in figures:
        notes.append(f"Ends chamfered, {format_plain(_chamfer_length(spec))} long.")
    for feature in features:
        machining.add_dimensions(dims, feature, length)
        if note := machining.note(spec.tables, feature):
            notes.append(note)
    notes += quality_notes

    shown_length = max([2.5 * d, *(feature.stop + d for feature in features)])
    shown = both_ends(0, length, shown_length, shown_length)
    return dims.drawing(None, notes, shown, axis=((0, 0, 0), (length, 0, 0)))


def on_its_shaft(spec: Spec, bearing: Model, length: float) -> Model:
    """Return `bearing`, the model of `spec`, in the middle of its own shaft of this `length`."""
    middle = Frame((length / 2, 0, 0))
    bodies = [body.placed(middle) for body in bearing.bodies]
    bodies.append(shaft_body(spec, length))
    frames = {name: middle.place(frame) for name, frame in bearing.frames.items()}
    frames["shaft"] = Frame()
    return Model(tuple(bodies), partial(_drawing_on_shaft, spec, bearing, length), frames)


def _drawing_on_shaft(spec: Spec, bearing: Model, length: float) -> Drawing:
    drawing = bearing.drawing
    middle = length / 2
    front, top, left = [_moved_view(view, middle) for view in drawing.views]
    shaft_length = Length((0, 0, 0), (length, 0, 0), "below", "Shaft <>")
    centre_lines = (((0, 0, 0), (length, 0, 0)),)
    front = replace(
        front, annotations=(*front.annotations, shaft_length), centre_lines=centre_lines
    )
    top = replace(top, centre_lines=centre_lines)

    # A long shaft is broken on each side of the bearing.
    stub = spec["d"]
    reach = (spec["length"] + spec["d"]) / 2
    is_long = length > 2 * reach + 5 * stub
    shown = ((0, stub), (middle - reach, middle + reach), (length - stub, length))
    return replace(drawing, views=(front, top, left), shown=shown if is_long else ())


def _moved_view(view: View, x: float) -> View:
    """Return the view with its annotations and its section moved along the shaft by `x`."""
    shift = Frame((x, 0, 0))
    annotations = tuple(_moved_annotation(annotation, shift) for annotation in view.annotations)
    section_x = None if view.section_x is None else view.section_x + x
    return replace(view, annotations=annotations, section_x=section_x)


def _moved_annotation(annotation: Annotation, shift: Frame) -> Annotation:
    if isinstance(annotation, Callout):
        return replace(annotation, at=shift.point(annotation.at))
    return replace(annotation, start=shift.point(annotation.start), end=shift.point(annotation.end))
