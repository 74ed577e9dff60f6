"""A whole cage guide. The fixed rails start at x = 0 and stand on z = 0."""

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.families.cage_guide import codes, sets
from linear_cad.families.cage_guide.design import guideway_for
from linear_cad.families.cage_guide.sets import Guideway
from linear_cad.geometry.frames import Frame
from linear_cad.geometry.views import Drawing, Length, View
from linear_cad.mechanics.duty import Duty
from linear_cad.model.arrangement import Arrangement, Mounting, Placement
from linear_cad.model.part import Part
from linear_cad.toolkit import plates


def arrange(tables: Tables, part: Part, duty: Duty) -> Arrangement:
    guideway = guideway_for(tables, part, duty)
    placements, first = list(guideway.placements(tables, duty.stroke_mm)), guideway.lanes[0]
    system = None
    if row := guideway.system:
        order = codes.Order(
            codes.set_variant(row, "LUE", "Q2"), {"length": min(guideway.fixed_length, row["Lmax"])}
        )
        system = sets.make(tables, order)
    z = first.pair.lower["B"] / 2 if guideway.closed else first.contact_z
    origin = Frame(((guideway.fixed_length - duty.stroke_mm) / 2, 0, z))
    return Arrangement(
        tuple(placements),
        duty.stroke_mm,
        origin,
        lambda: _mounting(tables, guideway, duty, placements, system),
        system,
    )


def _mounting(
    tables: Tables,
    guideway: Guideway,
    duty: Duty,
    placements: list[Placement],
    system: Part | None,
) -> Mounting:
    patterns, loose, screw_class = [], [], duty.axis.guide.screw_class
    for name, travel in (("base", 0), ("table", 1)):
        rails = [each for each in placements if each.part.kind == "rail" and each.travel == travel]
        x, y, _ = rails[0].frame.origin
        drilled, screws = plates.mate(
            plates.Plate(name, x, "the start of its rail 1", y, "the back of its rail 1"),
            rails,
            screw_class,
        )
        patterns += drilled
        loose += screws
    notes = [
        f"Drawn at mid-stroke. Stroke {format_plain(duty.stroke_mm)} mm; a cage travels half of "
        "it. "
        "End plates must not stop the stroke."
    ]
    if guideway.closed:
        notes.append(
            "The outer rails are screwed to the base, the inner ones to the table. Relieve "
            "each plate over the other's rails."
        )
    else:
        notes.append(
            "The rails are screwed from the side, against shoulders, so base and table have "
            "no drilling pattern."
        )
    if system:
        notes.append("The brackets of the LUE system are not drawn.")
    L, lanes = guideway.fixed_length, guideway.lanes
    backs = [each.frame.origin[1] for each in placements if each.name.startswith("fixed rail")]
    height = lanes[0].pair.lower["B"] if guideway.closed else lanes[0].pair.upper["H"]
    across = [Length((0, backs[0], 0), (0, backs[0], height), "right")]
    if len(backs) > 1:
        across.append(Length((0, backs[0], 0), (0, backs[-1], 0), "below"))
    views = (
        View("front", (Length((0, 0, 0), (L, 0, 0), "below", "L = <>"),)),
        View("top"),
        View("left", tuple(across), L / 2 + 1.7, enlarged=True),
    )
    return Mounting(Drawing(views, notes=tuple(notes)), tuple(loose), tuple(patterns))
