"""The purchase drawings of nuts and screws."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import groupby

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.drives.screw.catalogue.geometry import NutGeometry
from linear_cad.families.drives.screw.catalogue.nuts import NutSpec
from linear_cad.families.drives.screw.catalogue.screws import ScrewSpec
from linear_cad.families.drives.screw.shapes.end_details import end_details
from linear_cad.geometry.frames import polar
from linear_cad.geometry.views import Chain, Drawing, Stretches, is_word
from linear_cad.toolkit.dimensioning import GENERAL_TOLERANCES, Dimensioner

Figures = Mapping[str, Figure]

_BOLT_CIRCLE_STEP_DEG = 5
_THREAD_SHOWN_MM = 15  # of a broken view, beside each shoulder and each end of the nut
# Usual workshop values. THK's catalogue prints such figures only for its precision screws.
_JOURNAL_RUN_OUT_MM = 0.05
_STUB_RUN_OUT_MM = 0.02
_SHOULDER_SQUARENESS_MM = 0.01
_ROUGHNESS = "Roughness: journals Ra 0.8, stub and shoulders Ra 1.6, other machined faces Ra 3.2."


def nut_drawing(row: Row, nut: NutSpec, figures: Figures) -> Drawing:
    """The drawing of the `nut` in `row`, with the dimensions `figures`."""
    geometry = nut.geometry
    dims = _with_nut(row, geometry, figures, 0)
    axis = ((-geometry.before_seat, 0, 0), (geometry.behind_seat, 0, 0))
    drawing = dims.drawing(None, [_thread_note(nut, figures), *_oil_notes(row)], axis=axis)
    return _as_turned_part(drawing, geometry, figures)


def screw_drawing(row: Row, screw: ScrewSpec, figures: Figures) -> Drawing:
    """The drawing of `screw` with the nut in `row`, with the dimensions `figures`."""
    nut = screw.nut
    radius = nut.geometry.bore / 2
    dims = _with_nut(row, nut.geometry, figures, screw.nut_flange_x)
    dims.along("L", 0, screw.length, 0)
    if screw.ends.driven:
        shoulders = (screw.fixed_shoulder_x, screw.far_shoulder_x)
        dims.along("thread_length", *shoulders, -radius, label="Thread <>")
    notes = [_thread_note(nut, figures), _ends_note(screw), *_tolerance_notes(screw)]
    notes += _oil_notes(row)
    drawing = dims.drawing(None, notes, _shown(screw), ((0, 0, 0), (screw.length, 0, 0)))
    return replace(_as_turned_part(drawing, nut.geometry, figures), details=end_details(screw))


def _as_turned_part(drawing: Drawing, nut: NutGeometry, figures: Figures) -> Drawing:
    """The drawing with the bolt circle and without a top view. Its table keeps to the letters."""
    front, _, left = drawing.views
    views = (front, replace(left, pitch_lines=_bolt_circle(nut)))
    return replace(drawing, views=views, untabled=tuple(filter(is_word, figures)))


def _bolt_circle(nut: NutGeometry) -> tuple[Chain, ...]:
    """The arcs of it that lie on the flange."""
    angles = range(-90, 271, _BOLT_CIRCLE_STEP_DEG)
    points = [(0.0, *polar(nut.bolt_circle / 2, degrees)) for degrees in angles]
    runs = groupby(points, key=lambda point: -nut.below_axis <= point[2] <= nut.above_axis)
    return tuple(tuple(run) for is_on_flange, run in runs if is_on_flange)


def _with_nut(row: Row, nut: NutGeometry, figures: Figures, seat_x: float) -> Dimensioner:
    """A Dimensioner that holds the dimensions of a nut whose flange seats at `seat_x`."""
    dims = Dimensioner(figures, lambda symbol: row.table.facts.get(f"tolerance {symbol}", ""))
    start = seat_x - nut.before_seat
    end = seat_x + nut.behind_seat
    flange_x = seat_x - nut.flange_thickness
    body = nut.body_diameter / 2
    flange = nut.flange_diameter / 2
    dims.along("L1", start, end, body, "above")
    dims.along("H", flange_x, seat_x, nut.above_axis, "above")
    dims.optional.along("E", start, flange_x, -body)
    dims.across("D1", -flange, flange, 0, label="Ø<>")
    dims.across("PCD", -nut.bolt_circle / 2, nut.bolt_circle / 2, 0, label="Ø<>")
    dims.optional.upright("Tw", -nut.below_axis, nut.above_axis, 0)
    dims.diameter("D", nut.body_diameter, end, side="right")
    y, z = max(nut.hole_centres, key=lambda centre: (centre[1], -centre[0]))
    holes = figures["d1"].for_drawing(
        f"{len(nut.hole_centres)} × Ø{format_plain(nut.hole_diameter)}"
    )
    angles = " and ".join(f"{angle}°" for angle in str(figures["hole_angles"]).split())
    text = f"{holes} at {figures['hole_angles'].for_drawing(angles)}"
    dims.point_at("left", (flange_x, y, z + nut.hole_diameter / 2), text)
    return dims


def _thread_note(nut: NutSpec, figures: Figures) -> str:
    size = f"nominal diameter {nut.nominal_diameter}, lead {nut.lead}, right-hand"
    if nut.ball:
        accuracy = f", class {nut.accuracy}" if nut.accuracy else ""
        return (
            f"Rolled ball thread, not drawn: {size}{accuracy}. "
            "Take the nut off the screw only onto a sleeve, or its balls fall out."
        )
    return f"Trapezoidal thread of 30°, not drawn: {size}, pitch {figures['P']}."


def _ends_note(screw: ScrewSpec) -> str:
    if screw.ends.driven is None:
        return "Cut the screw to length, and deburr both ends."
    free_end = "" if screw.ends.far else " Only cut and deburr the far end."
    return (
        "Machine the ends to this drawing, not to the units' names: sellers' ends differ. "
        f"Leave no fillet at a shoulder, and break all edges.{free_end} "
        "The nut's flange faces the driven end."
    )


def _tolerance_notes(screw: ScrewSpec) -> list[str]:
    if screw.ends.driven is None:
        return [GENERAL_TOLERANCES]
    return [
        f"Run-out of each journal to the thread beside it {_JOURNAL_RUN_OUT_MM:g}, and of the stub "
        f"to its journal {_STUB_RUN_OUT_MM:g}. Shoulders square to their journal within "
        f"{_SHOULDER_SQUARENESS_MM:g}. {_ROUGHNESS} {GENERAL_TOLERANCES} These values and the "
        "undercut's depth are ours, from usual workshop practice, and not the maker's."
    ]


def _oil_notes(row: Row) -> list[str]:
    if not row.has("oil_hole"):
        return []
    return [f"The flange has a lubrication hole {row.text('oil_hole')}, which is not drawn."]


def _shown(screw: ScrewSpec) -> Stretches:
    """Both ends and the nut, if that leaves enough thread out to be worth two breaks."""
    nut = screw.nut.geometry
    if screw.thread_length - nut.length < 8 * _THREAD_SHOWN_MM:
        return ()
    nut_start = screw.nut_flange_x - nut.before_seat
    return (
        (0, screw.fixed_shoulder_x + _THREAD_SHOWN_MM),
        (nut_start - _THREAD_SHOWN_MM, nut_start + nut.length + _THREAD_SHOWN_MM),
        (screw.far_shoulder_x - _THREAD_SHOWN_MM, screw.length),
    )
