"""Warnings that turn no verdict: those of the ordered parts, and of keys that do not count."""

from linear_cad.axis.sections import Axis
from linear_cad.families import registry
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.arrangement import Arrangement

_KEYS_OF_ONE_KIND = (
    "ends",
    "supports",
    "coupling",
    "pulley_teeth",
    "pretension_n",
    "pulley_bearings",
)


def bearing_cautions(result: Result) -> Rating:
    """The warnings of the bearing that `result` is for."""
    rating = Rating(duty=result.duty)
    for message in result.part.warnings:
        rating.add_finding("warning", "part", message, code="part-caution")
    return rating


def order_cautions(result: Result, arrangement: Arrangement) -> Rating:
    """The warnings of the parts in `arrangement`, beyond those of the bearing of `result`."""
    rating = Rating(duty=result.duty)
    placed = {each.part.order_code: each.part for each in arrangement.placements}
    for order_code, part in placed.items():
        for message in part.warnings:
            if message not in result.part.warnings:
                named = f"{part.title if part.is_made else order_code}: {message}"
                rating.add_finding("warning", "part", named, code="part-caution")
    if arrangement.system:
        said = {message for part in (result.part, *placed.values()) for message in part.warnings}
        for message in arrangement.system.warnings:
            if message not in said:
                named = f"{arrangement.system.order_code}: {message}"
                rating.add_finding("warning", "order", named, code="order-caution")
    return rating


def input_cautions(result: Result) -> Rating:
    """What the axis file of `result` says in vain, or has likely left out."""
    duty = result.duty
    family = result.part.family
    rating = Rating(duty=duty)
    for message in duty.remember(("keys", family), lambda: _foreign_keys(family, duty.axis)):
        rating.add_finding("warning", "unused key", message, code="key-of-other-family")
    for message in _unused_drive_keys(result):
        rating.add_finding("warning", "unused key", message, code="drive-key-unused")
    for key, value in vars(duty.axis.factors).items():
        is_unused = value and key not in result.guide.factors_applied
        if is_unused and f"factors.{key}" in registry.own_keys(family):
            message = (
                f"{key} in [factors] does not apply to this part in this axis, and is not used."
            )
            rating.add_finding("note", "unused key", message, code="factor-unused")
    runs_on = duty.axis.guide.runs_on
    if (
        runs_on
        and result.arrangement
        and not registry.guide(family).uses_runs_on(runs_on, result.guide)
    ):
        message = (
            f'runs_on = "{runs_on}" does not count for {result.order_code}, nor does any length '
            "or first hole in it. Order and drill by the bill."
        )
        rating.add_finding("warning", "unused key", message, code="runs-on-unused")
    if not duty.wrench[:, 1:].any():
        message = "No load reaches the guide. Check the masses and forces."
        rating.add_finding("note", "load", message, code="no-load")
    return rating


def _unused_drive_keys(result: Result) -> list[str]:
    """A message for each key of [drive] or [motor] that counts only for another kind of part."""
    axis = result.duty.axis
    drive = result.drive_rating
    motor = result.motor_rating
    messages = []
    if drive and (axis.drive.part or motor):
        read = registry.DRIVE_TYPES[drive.part.family].drive_keys
        for key in _KEYS_OF_ONE_KIND:
            if getattr(axis.drive, key) and key not in read:
                messages.append(f"{key} in [drive] does not count for {drive.part.order_code}.")
    if motor and axis.motor and motor.part.kind != "stepper":
        for key in ("supply_v", "current_a"):
            if getattr(axis.motor, key):
                messages.append(
                    f"{key} in [motor] is for steppers, and does not count for a servo."
                )
    return messages


def _foreign_keys(family: str, axis: Axis) -> list[str]:
    """A message for each key that `axis` sets, and that only other families read."""
    readers: dict[str, list[str]] = {}
    for name in registry.GUIDE_TYPES:
        for path in registry.own_keys(name):
            readers.setdefault(path, []).append(name)
    messages = []
    for path, names in readers.items():
        section_name, _, key = path.partition(".")
        section = getattr(axis, section_name)
        is_set = getattr(section, key) != getattr(type(section), key)
        if is_set and family not in names:
            messages.append(
                f"{key} in [{section_name}] is for {' and '.join(names)}. It does not count for "
                f"{family}."
            )
    return messages
