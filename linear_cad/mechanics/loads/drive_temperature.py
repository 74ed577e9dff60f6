"""The temperatures that drives and motors are taken to bear, since our tables print none."""

from typing import NamedTuple

from linear_cad.mechanics.verdict.rating import ComponentRating


class UsualRange(NamedTuple):
    """In °C. These are our own bounds, so beyond them a part is unverified."""

    lowest: float
    highest: float


OF_METAL = UsualRange(-10, 80)
OF_PLASTIC = UsualRange(-10, 60)  # and of belts
OF_MOTORS = UsualRange(0, 40)  # motors are rated in air of up to 40 °C


def check_usual_range(rating: ComponentRating, usual: UsualRange) -> None:
    """Leaves the topic of `rating` unverified if the lasting temperature is outside `usual`."""
    lasting = rating.duty.axis.environment.temperature_c
    if not usual.lowest <= lasting <= usual.highest:
        message = (
            f"The ratings of {rating.part.order_code} are taken to hold from {usual.lowest:g} to "
            f"{usual.highest:g} °C, and the axis works at {lasting:g} °C. Ask its maker."
        )
        subject = f"{rating.role}'s temperature"
        rating.answer(rating.role, "unverified", message, subject, code="drive-temperature")
