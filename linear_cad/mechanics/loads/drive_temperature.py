"""The temperatures that drives and motors are taken to bear, since our tables print none."""

from typing import NamedTuple

from linear_cad.mechanics.verdict.rating import ComponentRating


class UsualRange(NamedTuple):
    """In °C. These are our own bounds, so beyond them a part is unverified."""

    lowest: float
    highest: float


_BRIEFLY_MORE_K = 20
OF_METAL = UsualRange(-10, 80)
OF_PLASTIC = UsualRange(-10, 60)  # and of belts
OF_MOTORS = UsualRange(0, 40)  # motors are rated in air of up to 40 °C


def check_usual_range(rating: ComponentRating, usual: UsualRange) -> None:
    """Leaves the topic of `rating` unverified if a temperature of its axis is outside `usual`."""
    environment = rating.duty.axis.environment
    for kind, celsius, highest in (
        ("lasting", environment.temperature_c, usual.highest),
        ("brief", environment.peak_temperature_c, usual.highest + _BRIEFLY_MORE_K),
    ):
        if celsius is not None and not usual.lowest <= celsius <= highest:
            message = (
                f"The {kind} temperature of {celsius:g} °C is outside {usual.lowest:g} to "
                f"{highest:g} °C, in which we take the ratings of {rating.part.order_code} to "
                "hold. Ask its maker."
            )
            subject = f"{rating.role}'s temperature"
            rating.answer(rating.role, "unverified", message, subject, code="drive-temperature")
