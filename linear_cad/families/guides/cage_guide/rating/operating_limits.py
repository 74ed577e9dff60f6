"""Speed, acceleration and temperature of a cage guide, and what it needs in service."""

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue import suffix_table
from linear_cad.families.guides.cage_guide.catalogue.cages import RATED_LENGTH_MM, Cage
from linear_cad.families.guides.cage_guide.layout.guideway import Guideway
from linear_cad.mechanics.loads import limits
from linear_cad.mechanics.loads.limits import Bound, TemperatureRange
from linear_cad.mechanics.verdict.rating import GuideRating


def check_motion_limits(rating: GuideRating, guideway: Guideway) -> None:
    """Records in `rating` whether the cages of `guideway` bear the speed and the acceleration."""
    tables = guideway.tables
    top_speed_m_min = rating.use("v_max", tables.constant("speed"))
    limits.check_speed(rating, Bound(top_speed_m_min / 60))
    materials = {lane.cage.row.cells["material"] for lane in guideway.lanes if lane.cage}
    if materials == {"aluminium"}:  # the only one for which a limit is printed
        highest = rating.use("a_max", tables.constant("acceleration_aluminium"))
        limits.check_acceleration(rating, Bound(highest))
    else:
        limits.check_acceleration(rating, limits.LOWEST_PRINTED_ACCELERATION)


def check_temperature(rating: GuideRating, guideway: Guideway, cage: Cage) -> None:
    """Records in `rating` whether `cage`, and any wipers of `guideway`, bear the temperature.

    No lowest temperature is printed, so that of the recommended grease stands in.
    """
    if guideway.has_wipers:
        weakest = "wiper"
    elif cage.row.cells["material"] == "plastic":
        weakest = "plastic"
    else:
        weakest = "metal"
    highest = Bound(float(guideway.tables.constant(f"temperature_max_{weakest}")))
    lowest = Bound(float(guideway.tables.constant("grease_temperature_min")), is_borrowed=True)
    limits.check_temperature(rating, TemperatureRange(lowest, highest, highest))


def add_cage_retention_findings(rating: GuideRating, guideway: Guideway) -> None:
    """Tells in `rating` where nothing in `guideway` keeps a cage in its place."""
    if not guideway.system and not guideway.has_all_end_plates:
        message = "A rail's end has no end plate. Your own parts must keep the cage in place."
        rating.add_finding("warning", "end plates", message, code="end-plates")
    if not guideway.has_rack:
        message = (
            "A cage creeps under hard acceleration, heavy loads at the ends of the stroke, or its "
            "own weight, and end plates may not hold it. "
            f"The {suffix_table.rack_version(guideway.tables)} version leads it by a gear."
        )
        is_vertical = rating.duty.axis.guide.mounting == "vertical"
        rating.add_finding(
            "warning" if is_vertical else "note", "cage creep", message, code="cage-creep"
        )


def add_grease(rating: GuideRating, tables: Tables, cage: Cage, lowest_safety: float) -> None:
    """Adds to `rating` the first fill of `cage`.

    Warns if `lowest_safety` is a static safety at which `tables` asks for a heavier grease.
    """
    if cage.row.has("grease"):
        grams = cage.row["grease"] * cage.length / RATED_LENGTH_MM
        rule = "first fill of one cage; half of it again at least once a year"
        rating.details["grease"] = Figure(grams, "g", "derived", rule)
    heavy_below = float(tables.constant("static_safety_heavy_grease"))
    if lowest_safety < heavy_below:
        message = f"Below S0 = {heavy_below:g}, use an EP grease with a base oil of ISO VG 220."
        rating.add_finding("warning", "lubrication", message, code="heavy-grease")


def add_mounting_tolerances(rating: GuideRating, guideway: Guideway) -> None:
    """Adds to `rating` how true the seats of `guideway` must be."""
    tables = guideway.tables
    guide = rating.duty.axis.guide
    elements = {lane.cage.row.cells["element"] for lane in guideway.lanes if lane.cage}
    printed = [tables.find("limits", f"height_offset_{element}") for element in elements]
    offsets_um_per_mm = [row["value"] for row in printed if row]
    if guide.rails > 1 and offsets_um_per_mm:
        strictest = min(offsets_um_per_mm)
        offset_mm = strictest * guide.rail_spacing_mm / 1000
        rule = f"{strictest:g} µm for each mm between the rails"
        rating.mounting_tolerances["height_offset"] = Figure(offset_mm, "mm", "derived", rule)
    rating.mounting_tolerances["squareness"] = tables.constant("squareness")
