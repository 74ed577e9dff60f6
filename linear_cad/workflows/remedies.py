"""The smallest single changes with which a part passes. Each is found by running the check."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from linear_cad.axis.sections import Axis, Filters
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.families import registry
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.motion.stated_motion import motion_that_reaches_the_rate
from linear_cad.mechanics.verdict.checklist import Topic
from linear_cad.mechanics.verdict.result import Remedy, Result
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.sizes import Size

Rate = Callable[[Part, Duty], Result]
Found = tuple[float, Remedy]  # with the size of its change, as a ratio above 1

_WIDER = (1.15, 1.5, 2, 3, 5)
_LONGER = (1.1, 1.2, 1.35, 1.5, 2)
_GENTLER = (0.85, 0.6, 0.4, 0.2, 0.05)
_FITTINGS: tuple[tuple[Topic, str, bool | str], ...] = (
    ("screw joints", "side_stops", True),
    ("bending", "shaft_ends", "clamped"),
)
_NEW_SPACINGS_MM = (30, 60, 120, 250, 500)
# What a change that has no measure is held to be worth, beside those that have one.
_A_CLASS, _A_SIZE, _A_CARRIAGE, _A_RAIL = 1.1, 1.3, 1.6, 2


def find_remedies(result: Result, rate: Rate, other_parts: bool = True) -> list[Remedy]:
    if result.verdict == "pass":
        return []
    search = _Search(result, rate)
    found = [*search.spacings(), *search.more_bearings(), *search.fittings(), *search.motions()]
    found += search.other_parts() if other_parts else ()
    return [remedy for _, remedy in sorted(found, key=lambda each: each[0])]


class _Search:
    def __init__(self, result: Result, rate: Rate) -> None:
        self._result, self._axis, self._rate = result, result.duty.axis, rate

    def _passing(self, make_axis: Callable[[], Axis], code: str = "") -> Result | None:
        try:
            axis = make_axis()
            same_motion = (axis.motion, axis.phase) == (self._axis.motion, self._axis.phase)
            duty = Duty(axis, self._result.duty.travel if same_motion else None)
            part = self._result.part
            result = self._rate(registry.family(part.family).named(code) if code else part, duty)
        except InputError:
            return None
        return result if result.verdict == "pass" else None

    def _with(self, section: str, **keys: Any) -> Remedy | None:
        axis = self._axis
        changed = self._passing(
            lambda: replace(axis, **{section: replace(getattr(axis, section), **keys)})
        )
        said = " and ".join(f"{name} = {_as_typed(value)}" for name, value in keys.items())
        return Remedy(f"It passes with {said}.", changed) if changed else None

    def spacings(self) -> Iterator[Found]:
        guide = self._axis.guide
        used = {"rail_spacing_mm": guide.rails, "carriage_spacing_mm": guide.carriages_per_rail}
        for name in (name for name, count in used.items() if count > 1):
            now = getattr(guide, name)
            steps = [math.ceil(now * factor) for factor in _WIDER]
            if found := _least(self._setting("guide", name), math.floor(now), steps):
                yield found[0] / now, found[1]

    def _setting(self, section: str, name: str, **more: Any) -> Callable[[int], Remedy | None]:
        return lambda value: self._with(section, **more, **{name: value})

    def more_bearings(self) -> Iterator[Found]:
        guide = self._axis.guide
        if guide.carriages_per_rail == 1:
            second = self._setting("guide", "carriage_spacing_mm", carriages_per_rail=2)
            if found := _least(second, 0, _NEW_SPACINGS_MM):
                yield _A_CARRIAGE, found[1]
        else:
            counts = range(guide.carriages_per_rail + 1, 5)
            if remedy := next(
                filter(None, map(self._setting("guide", "carriages_per_rail"), counts)), None
            ):
                yield _A_CARRIAGE, remedy
        if guide.rails == 1:
            second = self._setting("guide", "rail_spacing_mm", rails=2)
            if found := _least(second, 0, _NEW_SPACINGS_MM):
                yield _A_RAIL, found[1]

    def fittings(self) -> Iterator[Found]:
        for topic, name, value in _FITTINGS:
            is_open = self._result.verdict_on(topic) != "pass"
            if is_open and (remedy := self._with("guide", **{name: value})):
                yield _A_SIZE, remedy

    def motions(self) -> Iterator[Found]:
        axis, motion = self._axis, self._axis.motion
        if faster := motion_that_reaches_the_rate(axis, self._result.duty.travel):
            keys = {
                name: value
                for name, value in vars(faster).items()
                if value != getattr(motion, name)
            }
            if remedy := self._with("motion", **keys):
                yield _A_CLASS, remedy
        names = ("acceleration_m_s2", "speed_m_s", "cycles_per_minute")
        gentler = [self._lowering(name) for name in names if motion and getattr(motion, name)]
        for attempt in [*gentler, self._slower_phases] if axis.phase else gentler:
            if found := _least(attempt, 100, [round(100 * factor) for factor in _GENTLER]):
                yield 100 / found[0], found[1]

    def _lowering(self, name: str) -> Callable[[int], Remedy | None]:
        """To a percentage. Braking is lowered with the acceleration."""
        motion = self._axis.motion
        names = (name, "deceleration_m_s2") if name == "acceleration_m_s2" else (name,)
        given = {each: getattr(motion, each) for each in names if getattr(motion, each)}
        return lambda percent: self._with(
            "motion", **{each: float(f"{now * percent / 100:.3g}") for each, now in given.items()}
        )

    def _slower_phases(self, percent: int) -> Remedy | None:
        share = percent / 100

        def slowed() -> Axis:
            phases = (
                replace(
                    each,
                    time_s=each.time_s and each.time_s / (share if each.kinematics()[0] else 1),
                    speed_m_s=each.speed_m_s and each.speed_m_s * share,
                    acceleration_m_s2=each.acceleration_m_s2 * share**2,
                )
                for each in self._axis.phase
            )
            return replace(self._axis, phase=tuple(phases))

        text = (
            f"It passes with every phase at {percent} % of its speed, and so at "
            f"{format_plain(100 * share**2, 1)} % of its acceleration."
        )
        changed = self._passing(slowed)
        return Remedy(text, changed) if changed else None

    def other_parts(self) -> Iterator[Found]:
        """The first that passes in another class or length, and in a larger size."""
        family = registry.family(self._result.part.family)
        alike, larger = _relatives(family, self._result)
        for steps, codes in ((_A_CLASS, alike), (_A_SIZE, larger)):
            for code in codes:
                named = partial(replace, self._axis, guide=replace(self._axis.guide, part=code))
                if changed := self._passing(named, code):
                    yield steps, Remedy(_change_of_part(self._result.part, changed.part), changed)
                    break


def _least(
    attempt: Callable[[int], Remedy | None], now: int, steps: Sequence[int]
) -> tuple[int, Remedy] | None:
    """Goes by steps to the first that passes, then halves the last one down to a whole number."""
    failing = now
    for passing in steps:
        if remedy := attempt(passing):
            while abs(passing - failing) > 1:
                middle = (passing + failing) // 2
                if closer := attempt(middle):
                    passing, remedy = middle, closer
                else:
                    failing = middle
            return passing, remedy
        failing = passing
    return None


def _relatives(family: Family, result: Result) -> tuple[list[str], list[str]]:
    """Codes of its own size, and of the larger sizes of its line; each the most like it."""
    part, axis = result.part, result.duty.axis
    try:
        sizes = list(
            registry.guide(family.name).sizes(
                Duty(replace(axis, select=Filters()), result.duty.travel)
            )
        )
    except InputError:
        return [], []
    row = family.row_of(part)
    own = next((each for each in sizes if row in each.rows), None)
    if own is None:
        return [], []

    def unlikeness(code: str) -> int:
        return sum(
            value != part.options.get(name) for name, value in family.named(code).options.items()
        )

    def codes_of(size: Size) -> list[str]:
        codes = [min(each.order_codes, key=unlikeness) for each in size.candidates()]
        if part.kind != "cage" or not codes:
            equipped = (family.equipped_like(code, part) for code in sorted(codes, key=unlikeness))
            return list(filter(None, equipped))
        variant, length = (
            family.variants[family.named(codes[0]).part_number],
            part.parameters["length"],
        )
        factors = _LONGER if size is own else (1,)
        return [
            variant.code_with({"length": round(length * each)}, part.extras) for each in factors
        ]

    line = sorted((each for each in sizes if each.line == own.line), key=lambda each: each.rank)
    alike = [code for code in codes_of(own) if code != part.order_code]
    return alike, [code for size in line[line.index(own) + 1 :] for code in codes_of(size)[:1]]


def _change_of_part(part: Part, other: Part) -> str:
    changed = [
        f"{name} {value}"
        for name, value in other.options.items()
        if value != part.options.get(name)
    ]
    what = f" ({', '.join(changed)})" if changed else ""
    new_warnings = (each for each in other.warnings if each not in part.warnings)
    return " ".join([f'It passes with part = "{other.order_code}"{what}.', *new_warnings])


def _as_typed(value: float | str) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return f'"{value}"' if isinstance(value, str) else format_plain(value, 6)
