"""Changes to the keys of an axis, and those that mend its screw joints."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from linear_cad.axis.drive_sections import Motor
from linear_cad.axis.sections import Axis
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.part import Part
from linear_cad.toolkit.plates import STOCK_PLATES_MM

Rate = Callable[[Part, Duty], Result]
_THICKEST_MM = 40  # holds the whole thread of any rail's screw


class Change(NamedTuple):
    """A new value for one key of the axis file. None takes the key out."""

    section: str
    key: str
    value: float | str | bool | None
    need: str = ""  # in a designer's words, such as "side stops"

    def __str__(self) -> str:
        if self.value is None:
            return f"{self.key} left out"
        if isinstance(self.value, bool):
            return f"{self.key} = {str(self.value).lower()}"
        if isinstance(self.value, str):
            return f'{self.key} = "{self.value}"'
        return f"{self.key} = {format_plain(self.value, 6)}"

    def undone_in(self, axis: Axis) -> "Change":
        """The change back to the value that `axis` has."""
        section = getattr(axis, self.section) or Motor()
        return Change(self.section, self.key, getattr(section, self.key))

    @property
    def with_section(self) -> str:
        """As it is typed, and where."""
        return f"{self} in [{self.section}]"


SIDE_STOPS = Change("guide", "side_stops", True, "side stops")


def changed_axis(axis: Axis, changes: Iterable[Change]) -> Axis:
    """`axis` with `changes`. Raises InputError if that is no valid axis."""
    keys_by_section: dict[str, dict[str, object]] = {}
    for change in changes:
        keys_by_section.setdefault(change.section, {})[change.key] = change.value
    if "motor" in keys_by_section and axis.motor is None:
        axis = replace(axis, motor=Motor())
    sections = {
        name: replace(getattr(axis, name), **keys) for name, keys in keys_by_section.items()
    }
    return replace(axis, **sections)


def rate_changed(
    result: Result, changes: Sequence[Change], rate: Rate, part: Part | None = None
) -> Result | None:
    """What `rate` gives for the axis of `result` with `changes`, and with `part` if one is given.

    None if such an axis is refused.
    """
    duty = result.duty
    same_travel = None if any(each.section == "motion" for each in changes) else duty.travel
    try:
        axis = changed_axis(duty.stated_axis, changes)
        return rate(part or result.part, Duty(axis, same_travel))
    except InputError:
        return None


def passes_with(changes: Iterable[Change]) -> str:
    """The sentence that tells the user to type `changes`."""
    typed = [
        each.with_section if each.section in ("drive", "motor") else str(each) for each in changes
    ]
    return f"It passes with {' and '.join(typed)}."


def joints_hold(result: Result) -> bool:
    """True if the screw joints of `result` pass."""
    return result.verdict_on("screw joints") == "pass"


def joint_changes(
    result: Result, rate: Rate, other_plates: bool, suffices: Callable[[Result], bool] = joints_hold
) -> list[Change] | None:
    """The fewest changes with which the screw joints of `result` hold; None if none will do.

    Side stops and stronger screws are tried. With `other_plates`, so are thicker plates and plates
    of steel. `rate` checks each trial, and `suffices` judges its joints.
    """
    if suffices(result):
        return []

    def hold_with(changes: list[Change]) -> bool:
        changed = rate_changed(result, changes, rate)
        return changed is not None and suffices(changed)

    axis = result.duty.axis
    changes = [*_fittings(axis), *(_stronger_plates(axis) if other_plates else ())]
    if not changes or not hold_with(changes):
        return None
    for change in reversed(changes.copy()):  # the most troublesome goes first, if it can
        without = [each for each in changes if each is not change]
        if without and hold_with(without):
            changes = without
    for index, change in enumerate(changes):
        for thinner in _thinner_than(change, axis):
            if hold_with([*changes[:index], thinner, *changes[index + 1 :]]):
                changes[index] = thinner
                break
    return changes


def _fittings(axis: Axis) -> list[Change]:
    changes = []
    if not axis.guide.side_stops:
        changes.append(SIDE_STOPS)
    if axis.guide.screw_class in ("8.8", "A2-70"):
        changes.append(Change("guide", "screw_class", "12.9", "screws of class 12.9"))
    return changes


def _stronger_plates(axis: Axis) -> list[Change]:
    thicker = []
    harder = []
    for plate in ("base", "table"):
        thickness, material = axis.plates.of(plate)
        if thickness and thickness < _THICKEST_MM:
            thicker.append(_thickness(plate, _THICKEST_MM))
        if material != "steel":
            harder.append(Change("plates", f"{plate}_material", "steel", f"a {plate} of steel"))
    return [*thicker, *harder]


def _thickness(plate: str, mm: float) -> Change:
    return Change("plates", f"{plate}_thickness_mm", mm, f"a {plate} {mm:g} mm thick at its screws")


def _thinner_than(change: Change, axis: Axis) -> list[Change]:
    """For a change of thickness: the stock plates between the stated one and it, thinnest first."""
    plate, _, quantity = change.key.partition("_")
    if quantity != "thickness_mm":
        return []
    stated, _ = axis.plates.of(plate)
    return [_thickness(plate, mm) for mm in STOCK_PLATES_MM if (stated or 0) < mm < _THICKEST_MM]
