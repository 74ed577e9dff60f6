"""How far carriages give, by the stiffness that is printed for their preload class."""

from linear_cad.mechanics.loads.sharing import rigid_table_shares
from linear_cad.mechanics.structure.displacement import Yielding
from linear_cad.mechanics.structure.stiffness import movement_on_springs
from linear_cad.mechanics.verdict.rating import GuideRating

_METHOD = (
    "Each carriage gives F / k; the printed radial k counts sideways too, as its four rows of "
    "balls lie at 45°."
)
_CAUTION = (
    "That rests on a stiffness from an undated older catalogue alone. Ask the maker for today's."
)


def yielding(rating: GuideRating) -> Yielding:
    if "k" not in rating.part.data:
        return Yielding(leaves_out=("this carriage's stiffness",))
    shares = rigid_table_shares(rating.duty)
    tips = shares.has_roll or shares.has_pitch_or_yaw
    return Yielding(
        bearings=movement_on_springs(rating.duty, rating.use("k", rating.part.data["k"])),
        leaves_out=("a carriage's stiffness against the moment that it takes",) if tips else (),
        method=_METHOD,
        caution="" if rating.part.data["k"].origin == "user" else _CAUTION,
    )
