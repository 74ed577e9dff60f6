"""Whether cage and rails are long enough for the stroke, and are made that long."""

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue import rows
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.layout.design import OPEN, cage_travel
from linear_cad.families.guides.cage_guide.layout.guideway import Guideway
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.rating import GuideRating

_ROUNDING_MM = 1e-6


def shortest_cage(tables: Tables, duty: Duty, arrangement: str) -> float:
    """The shortest cage in mm that `tables` allows for the stroke of `duty` in `arrangement`."""
    name = "cage_length_ratio_open" if arrangement == OPEN else "cage_length_ratio_closed"
    return float(tables.constant(name)) * duty.stroke_mm


def check_lengths(rating: GuideRating, guideway: Guideway, cage: Cage, arrangement: str) -> None:
    """Records in `rating` whether `cage` and the rails of `guideway` suit the stroke.

    The shortest cage depends on the `arrangement`.
    """
    _check_cage_length(rating, guideway.tables, cage, arrangement)
    _check_rail_lengths(rating, guideway, cage)
    fixed_rule = "LK + half the travel, up to a standard length"
    moving_rule = "the same; with wipers, longer by the travel"
    rating.details |= {
        "fixed_rail_length": Figure(guideway.fixed_length, "mm", "derived", fixed_rule),
        "moving_rail_length": Figure(guideway.moving_length, "mm", "derived", moving_rule),
    }


def _check_cage_length(rating: GuideRating, tables: Tables, cage: Cage, arrangement: str) -> None:
    shortest = shortest_cage(tables, rating.duty, arrangement)
    if cage.length + cage.LA <= shortest:  # a cage is cut up to one pitch short of its order
        message = (
            f"The cage has {format_plain(cage.length)} mm; "
            f"this stroke needs {format_plain(shortest)} mm in the {arrangement} arrangement."
        )
        rating.answer("stroke", "fails", message, "cage length", code="cage-too-short")
    if cage.row.has("Lmax") and cage.length > cage.row["Lmax"]:
        message = f"{cage.row.key} is at most {cage.row['Lmax']:g} mm long. Shorten the stroke."
        rating.answer("stroke", "fails", message, "cage length", code="cage-too-long")


def _check_rail_lengths(rating: GuideRating, guideway: Guideway, cage: Cage) -> None:
    needed = cage.length + cage_travel(rating.duty)
    if guideway.fixed_length < needed - _ROUNDING_MM:
        message = (
            f"The rails are {format_plain(needed - guideway.fixed_length)} mm too short: the cage "
            f"would leave them. They need {format_plain(needed)} mm."
        )
        rating.answer("fit", "fails", message, "rail length", code="rail-too-short")
        if rating.duty.axis.guide.runs_on:
            rating.suggest("guide", "runs_on", None)
    rail = guideway.wedged_rail
    if rail and guideway.moving_length > rows.longest_piece(rail):
        message = (
            f"{rail.key} is made up to {rows.longest_piece(rail):g} mm. Take a higher ML type."
        )
        rating.answer("fit", "fails", message, "rail length", code="rail-too-long")
