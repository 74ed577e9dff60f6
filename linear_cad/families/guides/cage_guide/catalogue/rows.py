"""What a row of the tables is, and which other rows go with it.

Only this module reads a rail table's fact `profile`. A pair of rails is a ridge under a groove,
or a recessed rail under a flat one.
"""

from functools import lru_cache

from linear_cad.base.errors import InputError
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row

# The values of the fact `profile`.
GROOVE = "M"
WEDGED_GROOVE = "ML"
RIDGE = "V"
FLAT = "S"
RECESSED = "J"

STANDARD_CAGE_MATERIAL = "aluminium"


def profile_of(rail: Row) -> str:
    """The cross-section of `rail`: GROOVE, WEDGED_GROOVE, RIDGE, FLAT or RECESSED."""
    return rail.table.facts["profile"]


def is_lower(rail: Row) -> bool:
    """True if `rail` is the one of its pair that carries the cage."""
    return profile_of(rail) in (RIDGE, RECESSED)


def has_groove(rail: Row) -> bool:
    """True if the raceway of `rail` is a 90° groove."""
    return profile_of(rail) in (GROOVE, WEDGED_GROOVE)


def has_flat_raceway(rail: Row) -> bool:
    """True if `rail` runs on a flat cage, and so does not guide sideways."""
    return profile_of(rail) in (FLAT, RECESSED)


def lies_flat(rail: Row) -> bool:
    """True if `rail` is wider than its pair is high, and is screwed down through its height."""
    return has_flat_raceway(rail) and rail["B"] > rail["H"]


def has_wedge(rail: Row) -> bool:
    """True if `rail` has a wedge in its back, which sets the preload."""
    return rail.has("K")


def has_end_threads(rail: Row) -> bool:
    """True if the end faces of `rail` are tapped for end plates."""
    return rail.has("V1")


def is_sold_with_rack(row: Row) -> bool:
    """True if `row` is a rail that is sold with a rack, or a cage that is sold with the gear."""
    return row.cells["mvz"] == "yes"


def has_standard_material(cage: Row) -> bool:
    """True if `cage` is of the material that is supplied unless another is ordered."""
    return cage.cells["material"] == STANDARD_CAGE_MATERIAL


def suited_rails(row: Row) -> list[str]:
    """The names of the rails and systems that the cage, end plate or nut in `row` suits."""
    return row.cells["rails"].split()


def qualities(row: Row) -> list[str]:
    """The qualities in which the rail, coating or system in `row` is sold, the default first."""
    return row.text("qualities").split()


def standard_lengths(rail: Row) -> list[float]:
    """The lengths in mm in which `rail` is stocked. Some sizes have none."""
    return [float(length) for length in rail.cells.get("lengths", "").split()]


def longest_piece(rail: Row) -> float:
    """The greatest length in mm of `rail` in one piece.

    A rail with a wedge prints none, since each of its types goes with a few standard lengths.
    """
    return rail["Lmax"] if rail.has("Lmax") else max(standard_lengths(rail))


def mate_of(tables: Tables, rail: Row) -> Row:
    """The rail in `tables` that makes a pair with `rail`."""
    return tables.row("rail", rail.text("mate"))


@lru_cache(maxsize=256)
def find_rail(tables: Tables, profile: str, size: str) -> Row | None:
    """The rail in `tables` that has `profile` and `size`, or None."""
    for rail in tables.rows("rail"):
        if profile_of(rail) == profile and rail.cells["size"] == size:
            return tables.find("rail", rail.key)  # a user's row of that name counts first
    return None


def groove_rail(tables: Tables, size: str) -> Row:
    """The grooved rail of `size` that has no wedge. Raises InputError if `tables` has none."""
    return find_rail(tables, GROOVE, size) or tables.row("rail", GROOVE + size)


def flat_rail(tables: Tables, rail: Row) -> Row | None:
    """The flat rail in `tables` that goes beside the grooved `rail` in an open guide, or None.

    On its own mate, it stands as high as a groove without a wedge does on the mate of `rail`.
    """
    return find_rail(tables, FLAT, mate_of(tables, rail).text("size"))


def wedge_rails(tables: Tables, rail: Row) -> list[Row]:
    """The rails with a wedge in `tables` that run on the same mate as `rail`."""
    return [
        other
        for other in tables.rows("rail")
        if has_wedge(other) and other.cells["mate"] == rail.cells["mate"]
    ]


def wedge_rail(tables: Tables, rail: Row, length: float) -> Row:
    """The first rail with a wedge in `tables` that can replace `rail` and be `length` mm long."""
    for candidate in wedge_rails(tables, rail):
        if length <= longest_piece(candidate):
            return candidate
    raise InputError(
        f"No ML rail for {rail.key} is {length:g} mm long. Take a shorter set, or one without ML."
    )


@lru_cache(maxsize=256)
def cages_for(tables: Tables, rail: Row) -> list[Row]:
    """The cages in `tables` that suit `rail`, the usual one first.

    The standard material comes before others, then needles and rollers before balls, then the
    stronger before the weaker.
    """
    cages = [cage for cage in tables.rows("cage") if rail.key in suited_rails(cage)]
    if not cages:
        raise InputError(f"No cage suits {rail.key}. Add it to the column rails of cages.csv.")
    return sorted(
        cages,
        key=lambda cage: (
            not has_standard_material(cage),
            cage.cells["element"] == "ball",
            -cage["C0"],
        ),
    )


def grades(tables: Tables, cage: Row) -> list[str]:
    """The grades that `tables` has for the rolling elements of `cage`, the standard first."""
    element = cage.cells["element"]
    return [row.text("grade") for row in tables.rows("grade") if row.cells["element"] == element]


def end_plate_for(tables: Tables, rail: Row, with_wiper: bool) -> Row | None:
    """The end plate in `tables` for `rail`, with a wiper if `with_wiper`; None if none is sold."""
    wiper = "yes" if with_wiper else "no"
    for plate in tables.rows("end-plate"):
        if plate.cells["wiper"] == wiper and rail.key in suited_rails(plate):
            return plate
    return None


def nut_for(tables: Tables, rail: Row) -> Row | None:
    """The nut in `tables` that is glued into the counterbores of `rail`, or None."""
    for nut in tables.rows("nut"):
        if rail.key in nut.text("rails").split():
            return nut
    return None


def find_system(tables: Tables, size: str) -> Row | None:
    """The preloaded system of `size` in `tables`, or None."""
    for system in tables.rows("lue"):
        if system.cells["size"] == size:
            return tables.find("lue", system.key)  # a user's row of that name counts first
    return None


def system_quality(system: Row) -> str:
    """The quality of the rails of the preloaded `system`."""
    return qualities(system)[0]


def system_plates(tables: Tables, system: Row, has_wipers: bool) -> dict[Row, int]:
    """The end plates in `tables` that the preloaded `system` takes, with the number of each.

    Each cage has two. If the guide `has_wipers`, those take the place of the rails' plates.
    """
    entries = system.table.listed("bracket plates")
    if not has_wipers:
        entries += system.table.listed("rail plates")
    counts = {}
    for entry in entries:
        series, _, count = entry.partition("=")
        plate = tables.find("end-plate", series + system.text("size"))
        if plate:
            counts[plate] = int(count)
    return counts
