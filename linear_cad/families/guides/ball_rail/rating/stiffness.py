"""How far carriages give, by the stiffness that is printed for their preload class."""

from linear_cad.mechanics.loads.sharing import rigid_table_shares
from linear_cad.mechanics.structure.displacement import Yielding
from linear_cad.mechanics.structure.stiffness import movement_on_springs
from linear_cad.mechanics.verdict.rating import GuideRating

_METHOD = (
    "Each carriage gives F / k; the printed radial k counts sideways too, as its four rows of "
    "balls lie at 45°."
)
_CAUTION = "That rests on a stiffness from an undated older catalogue alone."


def yielding(rating: GuideRating) -> Yielding:
    """Returns how the table moves on its carriages, and records their stiffness k in `rating`."""
    stiffness = rating.part.data.get("k")
    if stiffness is None:
        return Yielding(leaves_out=("this carriage's stiffness",))
    shares = rigid_table_shares(rating.duty)
    takes_moments = shares.has_roll or shares.has_pitch_or_yaw
    against_moments = "a carriage's stiffness against the moment that it takes"
    return Yielding(
        bearings=movement_on_springs(rating.duty, rating.use("k", stiffness)),
        leaves_out=(against_moments,) if takes_moments else (),
        method=_METHOD,
        caution="" if stiffness.origin == "user" else _CAUTION,
    )
