"""Speed, acceleration and temperature of a cage guide, and what it needs in service."""

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.catalogue.sets import Guideway
from linear_cad.mechanics.loads import limits
from linear_cad.mechanics.verdict.rating import GuideRating


def check_motion_limits(tables: Tables, rating: GuideRating, guideway: Guideway) -> None:
    limits.require_speed(rating, rating.use("v_max", tables.constant("speed")) / 60)
    if all(lane.cage and lane.cage.row.cells["material"] == "aluminium" for lane in guideway.lanes):
        limits.require_acceleration(
            rating, rating.use("a_max", tables.constant("acceleration_aluminium"))
        )
    else:
        limits.require_acceleration(rating, limits.LOWEST_PRINTED_ACCELERATION, printed=False)


def check_temperature(tables: Tables, rating: GuideRating, guideway: Guideway, cage: Cage) -> None:
    """No lowest temperature is printed, so that of the recommended grease stands in."""
    material = "plastic" if cage.row.cells["material"] == "plastic" else "metal"
    highest = float(tables.constant(f"temperature_max_{'wiper' if guideway.wipers else material}"))
    lowest = float(tables.constant("grease_temperature_min"))
    limits.require_temperature(rating, lowest, highest, highest, printed=(False, True))


def add_service_notes(
    tables: Tables, rating: GuideRating, guideway: Guideway, cage: Cage, lowest_safety: float
) -> None:
    guide = rating.duty.axis.guide
    if not guideway.system and any(
        len(guideway.end_plates(tables, lane)) < 2 for lane in guideway.lanes
    ):
        message = "A rail's end has no end plate. Your own parts must keep the cage in place."
        rating.add_finding("warning", "end plates", message, code="end-plates")
    if guideway.version != "MVZ":
        message = (
            "A cage creeps under hard acceleration, heavy loads at the ends of the stroke, or its "
            "own weight, and end plates may not hold it. The MVZ version leads it by a gear."
        )
        rating.add_finding(
            "warning" if guide.mounting == "vertical" else "note",
            "cage creep",
            message,
            code="cage-creep",
        )
    if cage.row.has("grease"):
        grams = cage.row["grease"] * cage.length / 100
        rule = "first fill of one cage; half of it again at least once a year"
        rating.details["grease"] = Figure(grams, "g", "derived", rule)
    if lowest_safety < (heavy := float(tables.constant("static_safety_heavy_grease"))):
        message = f"Below S0 = {heavy:g}, use an EP grease with a base oil of ISO VG 220."
        rating.add_finding("warning", "lubrication", message, code="heavy-grease")
    elements = {lane.cage.row.cells["element"] for lane in guideway.lanes if lane.cage}
    rules = [
        row["value"] for each in elements if (row := tables.find("limits", f"height_offset_{each}"))
    ]
    if guide.rails > 1 and rules:
        rule = f"{min(rules):g} µm for each mm between the rails"
        offset = min(rules) * guide.rail_spacing_mm / 1000
        rating.mounting_tolerances["height_offset"] = Figure(offset, "mm", "derived", rule)
    rating.mounting_tolerances["squareness"] = tables.constant("squareness")
