"""Plain and grooved shafts. They start at x = 0, about the X axis."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.families.guides.shaft_guide.catalogue.machining import SIDE_KINDS, Feature
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes import side_machining
from linear_cad.families.guides.shaft_guide.shapes.cutouts import keyway
from linear_cad.geometry import materials
from linear_cad.geometry.frames import Frame, Point, X, polar, scale
from linear_cad.geometry.profiles import ring
from linear_cad.geometry.recipe import Body, Holes, Solid, Thread, about_x, along_x
from linear_cad.geometry.views import Callout, Length, Side, both_ends
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model


def chamfer_length(spec: Spec) -> float:
    """Printed for most sizes. Its angle is not, and is taken as 30°."""
    row = spec.tables.find("shaft-chamfer", spec.row.text("d"))
    return row["L1"] if row else round(0.3 * spec["d"] ** 0.6, 1)


def shaft_body(
    spec: Spec,
    start: float,
    end: float,
    bore: float = 0,
    features: Sequence[Feature] = (),
    z: float = 0,
) -> Body:
    r, c = spec["d"] / 2, min(chamfer_length(spec), (end - start) / 4)

    def outline(which: str) -> Iterator[Point]:
        """From the end face inwards, as radius and distance."""
        steps = [f for f in features if f.end == which and f.kind in ("male", "journal")]
        first = steps[0].diameter / 2 if steps else r
        along = min(c, steps[0].length / 3) if steps else c
        yield from (
            (bore / 2, 0),
            (first - min(0.58 * along, (first - bore / 2) / 2), 0),
            (first, along),
        )
        for step, radius in zip(
            steps, [*(each.diameter / 2 for each in steps[1:]), r], strict=False
        ):
            if radius != step.diameter / 2:
                yield from ((step.diameter / 2, step.stop), (radius, step.stop))

    def x_of(feature: Feature, distance: float) -> float:
        return start + distance if feature.end == "start" else end - distance

    profile = [(radius, start + x) for radius, x in outline("start")]
    profile += [(radius, end - x) for radius, x in outline("end")][::-1]
    cuts: list[Solid] = list(_raceways(spec, start, end))
    holes = []
    for f in features:
        if f.kind == "groove":
            cuts.append(ring(f.diameter, 3 * r, x_of(f, f.start), x_of(f, f.stop)))
        elif f.kind == "radial":
            holes.append(side_machining.radial_hole(f, x_of(f, f.place)))
        elif f.kind in SIDE_KINDS:
            cuts += side_machining.cuts(f, x_of(f, f.start), x_of(f, f.stop))
        elif f.table_row:
            cuts.append(
                keyway(
                    f.length,
                    f.table_row["b2"],
                    f.table_row["t"],
                    f.diameter,
                    x_of(f, f.start + f.length / 2),
                )
            )
        elif f.kind == "female":
            inwards = scale(X, 1 if f.end == "start" else -1)
            drilled, thread = (
                (round(f.diameter - f.pitch, 3), f.length),
                Thread(f.thread, f.diameter),
            )
            holes.append(
                Holes(f"{f.end} thread", ((x_of(f, 0), 0, 0),), inwards, (drilled,), thread)
            )
    return Body(
        "shaft", materials.GROUND_STEEL, (about_x(tuple(profile), z=z),), tuple(cuts), tuple(holes)
    )


def _raceways(spec: Spec, start: float, end: float) -> Iterator[Solid]:
    """The grooves of a torque-resistant shaft. Their size and angles are assumed.

    Their flanks are flat: round ones meet the chamfers in curves that take a second to project.
    """
    count, d = int(spec.row["grooves"]) if spec.row.has("grooves") else 0, spec["d"]
    for index in range(count):
        degrees = 360 * index / count + (45 if count == 4 else 0)
        floor = polar(0.46 * d, degrees)
        flanks = (polar(0.15 * d, degrees + turn, floor) for turn in (-60, 60))
        yield along_x((floor, *flanks), start - 1, end + 1)


def shaft(
    spec: Spec,
    figures: Mapping[str, Figure],
    features: Sequence[Feature],
    length_tolerance: str,
    quality_notes: Sequence[str],
) -> Model:
    d, L, dims = spec["d"], float(figures["L"]), spec.dimensioner(figures)
    bore = float(figures["bore"]) if "bore" in figures else 0
    dims.along("L", 0, L, -d / 2, label=f"L = <> {length_tolerance}".strip())
    dims.across("d", -d / 2, d / 2, 0, "below", "Ø<>")
    dims.optional.across("bore", -bore / 2, bore / 2, 0, "above", "Ø<> approx.")
    notes = (
        [f"Ends chamfered, {format_plain(chamfer_length(spec))} long."] if "L1" in figures else []
    )
    for feature in features:
        notes += _dimension_feature(dims, feature, L)
        if feature.kind in SIDE_KINDS:
            notes.append(side_machining.note(spec.tables, feature))
    notes += quality_notes
    keep = max([2.5 * d, *(feature.stop + d for feature in features)])
    drawing = dims.drawing(None, notes, both_ends(0, L, keep, keep), ((0, 0, 0), (L, 0, 0)))
    frames = {"axis": Frame(), "middle": Frame((L / 2, 0, 0)), "end": Frame((L, 0, 0))}
    return Model((shaft_body(spec, 0, L, bore, features),), drawing, frames)


def _dimension_feature(dims: Dimensioner, f: Feature, L: float) -> list[str]:
    def x(distance: float) -> float:
        return distance if f.end == "start" else L - distance

    r, row = f.diameter / 2, f.table_row
    side: Side = "left" if f.end == "start" else "right"
    thread = "M<>" + (f"×{f.fine_pitch:g}" if f.fine_pitch else "")
    if f.kind in SIDE_KINDS:
        if f.place:
            dims.unlettered("top", (x(0), -r, 0), (x(f.place), -r, 0), "below")
        if f.place == f.start:
            dims.unlettered("top", (x(f.start), -r, 0), (x(f.stop), -r, 0), "below")
    elif f.kind == "female":
        dims.unlettered("top", (x(0), r, 0), (x(f.stop), r, 0), "above")
        dims.unlettered("top", (x(0), -r, 0), (x(0), r, 0), side, thread)
    elif row is None:
        dims.unlettered("front", (x(f.start), 0, r), (x(f.stop), 0, r), "above")
        dims.unlettered(
            "front",
            (x(f.start), 0, -r),
            (x(f.start), 0, r),
            side,
            thread if f.kind == "male" else "Ø<>",
        )
    else:
        dims.unlettered("top", (x(0), -r, 0), (x(f.start), -r, 0), "below")
        dims.unlettered("top", (x(f.start), -r, 0), (x(f.stop), -r, 0), "below")
    if row is None:
        return []
    if f.kind == "keyway":
        return [
            f"Keyway at the {f.end}: {format_plain(row['b2'])} P9 wide, {format_plain(row['t'])} "
            f"{row.text('t_tol')} deep."
        ]
    return [
        f"Ring groove at the {f.end}: {format_plain(row['b1'])} +0.1 wide, "
        f"Ø{format_plain(row['d1'])} "
        f"{row.text('d1_tol')}, for ring {row.text('ring')}."
    ]


def on_its_shaft(spec: Spec, bearing: Model, length: float) -> Model:
    """A torque-resistant bearing with the shaft that it is sold on, in the middle of it."""
    middle = Frame((length / 2, 0, 0))

    def moved(annotation: Length | Callout) -> Length | Callout:
        if isinstance(annotation, Callout):
            return replace(annotation, at=middle.point(annotation.at))
        return replace(
            annotation, start=middle.point(annotation.start), end=middle.point(annotation.end)
        )

    front, top, left = (
        replace(view, annotations=tuple(map(moved, view.annotations)))
        for view in bearing.drawing.views
    )
    whole, axis = (
        Length((0, 0, 0), (length, 0, 0), "below", "Shaft <>"),
        (((0, 0, 0), (length, 0, 0)),),
    )
    views = (
        replace(front, annotations=(*front.annotations, whole), centre_lines=axis),
        replace(top, centre_lines=axis),
        replace(left, section_x=None if left.section_x is None else left.section_x + length / 2),
    )
    keep, half = spec["d"], spec["length"] / 2 + spec["d"] / 2
    shown = ((0, keep), (length / 2 - half, length / 2 + half), (length - keep, length))
    drawing = replace(
        bearing.drawing, views=views, shown=shown if length > 2 * half + 5 * keep else ()
    )
    frames = {name: middle.place(frame) for name, frame in bearing.frames.items()} | {
        "shaft": Frame()
    }
    bodies = (*(body.placed(middle) for body in bearing.bodies), shaft_body(spec, 0, length))
    return Model(bodies, drawing, frames)
