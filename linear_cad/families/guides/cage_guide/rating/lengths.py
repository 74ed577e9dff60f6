"""Whether cage and rails are long enough for the stroke, and are made that long."""

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue import parts
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.catalogue.sets import Guideway
from linear_cad.families.guides.cage_guide.layout.design import cage_travel
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.rating import GuideRating


def shortest_cage(tables: Tables, duty: Duty, arrangement: str) -> float:
    kind = "open" if arrangement == "open" else "closed"
    return float(tables.constant(f"cage_length_ratio_{kind}")) * duty.stroke_mm


def check_lengths(
    tables: Tables, rating: GuideRating, guideway: Guideway, cage: Cage, arrangement: str
) -> None:
    duty, shortest = rating.duty, shortest_cage(tables, rating.duty, arrangement)
    if cage.length + cage.LA <= shortest:
        rating.answer(
            "stroke",
            "fails",
            f"The cage has {format_plain(cage.length)} mm; this stroke needs "
            f"{format_plain(shortest)} mm in "
            f"the {arrangement} arrangement.",
            "cage length",
            code="cage-too-short",
        )
    if cage.row.has("Lmax") and cage.length > cage.row["Lmax"]:
        rating.answer(
            "stroke",
            "fails",
            f"{cage.row.key} is at most {cage.row['Lmax']:g} mm long. Shorten the stroke.",
            "cage length",
            code="cage-too-long",
        )
    needed = cage.length + cage_travel(duty)
    if guideway.fixed_length < needed - 1e-6:
        rating.answer(
            "fit",
            "fails",
            f"The cage would leave the rails. They need {format_plain(needed)} mm.",
            "rail length",
            code="rail-too-short",
        )
    for lane in guideway.lanes:
        upper = lane.pair.upper
        if upper.has("K") and guideway.moving_length > parts.longest_piece(upper):
            rating.answer(
                "fit",
                "fails",
                f"{upper.key} is made up to {parts.longest_piece(upper):g} mm. Take a "
                "higher ML type.",
                "rail length",
                code="rail-too-long",
            )
    rating.details |= {
        "fixed_rail_length": Figure(
            guideway.fixed_length, "mm", "derived", "LK + half the travel, up to a standard length"
        ),
        "moving_rail_length": Figure(
            guideway.moving_length, "mm", "derived", "the same; with wipers, longer by the travel"
        ),
    }
