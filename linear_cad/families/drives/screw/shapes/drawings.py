"""The purchase drawings of nuts and screws."""

from collections.abc import Mapping

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.drives.screw.catalogue.geometry import NutGeometry
from linear_cad.families.drives.screw.catalogue.nuts import NutSpec
from linear_cad.families.drives.screw.catalogue.screws import ScrewSpec
from linear_cad.geometry.views import Drawing, Stretches
from linear_cad.toolkit.dimensioning import Dimensioner

Figures = Mapping[str, Figure]

_THREAD_SHOWN_MM = 15  # of a broken view, beside each shoulder and each end of the nut


def nut_drawing(row: Row, nut: NutSpec, figures: Figures) -> Drawing:
    """The drawing of the `nut` in `row`, with the dimensions `figures`."""
    geometry = nut.geometry
    dims = _with_nut(row, geometry, figures, 0)
    axis = ((-geometry.before_seat, 0, 0), (geometry.behind_seat, 0, 0))
    return dims.drawing(None, [_thread_note(nut, figures), *_oil_notes(row)], axis=axis)


def screw_drawing(row: Row, screw: ScrewSpec, figures: Figures) -> Drawing:
    """The drawing of `screw` with the nut in `row`, with the dimensions `figures`."""
    nut = screw.nut
    radius = nut.geometry.bore / 2
    dims = _with_nut(row, nut.geometry, figures, screw.nut_flange_x)
    dims.along("L", 0, screw.length, 0)
    if screw.ends.driven:
        dims.along("thread_length", screw.fixed_shoulder_x, screw.far_shoulder_x, -radius)
    notes = [_thread_note(nut, figures), *_oil_notes(row)]
    return dims.drawing(None, notes, _shown(screw), ((0, 0, 0), (screw.length, 0, 0)))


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
        return f"Rolled ball thread: {size}{accuracy}. The thread is not drawn."
    return f"Trapezoidal thread of 30°: {size}, pitch {figures['P']}. The thread is not drawn."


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
