"""The parts that might pass where a given one does not, the most like it first."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from linear_cad.axis.sections import Filters
from linear_cad.base.errors import InputError
from linear_cad.families import registry
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.sizes import Candidate, Size
from linear_cad.workflows.technologies import Job

_LONGER = (1.1, 1.2, 1.35, 1.5, 2)


class Relatives(NamedTuple):
    """Parts of one design: in other classes or lengths, and one in each larger size."""

    same_size: list[Part]
    longer: list[Part]  # bearings of its maker that differ from it only in length
    larger: list[Part]


def relatives_of(result: Result) -> Relatives:
    """Those of the part of `result`. They keep its steel and its seals, where those are sold."""
    part = result.part
    family = registry.family(part.family)
    sizes = _unfiltered_sizes(part.family, result.duty)
    row = family.row_of(part)
    own = next((size for size in sizes if row in size.rows), None)
    if own is None:
        return Relatives([], [], [])
    line = sorted((size for size in sizes if size.line == own.line), key=lambda size: size.rank)
    if part.kind == "cage":
        same_size = _cages(family, own, part, _LONGER)
        larger = [_cages(family, size, part, (1,)) for size in line[line.index(own) + 1 :]]
    else:
        # Last come those without its equipment, which may be what does not hold.
        same_size = [*_equipped_like(family, own, part), *_most_like(family, own, part)]
        larger = [_equipped_like(family, size, part) for size in line[line.index(own) + 1 :]]
    others = [each for each in dict.fromkeys(same_size) if each.order_code != part.order_code]
    longer = [_equipped_like(family, size, part) for size in sizes if _is_longer(size, own)]
    return Relatives(others, _first_of_each(longer), _first_of_each(larger))


def _first_of_each(groups: list[list[Part]]) -> list[Part]:
    return [parts[0] for parts in groups if parts]


def _is_longer(size: Size, own: Size) -> bool:
    """True for the long form of `own`, where that is a design of its own."""
    is_alike = (
        size.table.maker == own.table.maker
        and size.technology == own.technology
        and size.nominal == own.nominal
        and size.footprint.width == own.footprint.width
    )
    return is_alike and size.line != own.line and size.footprint.length > own.footprint.length


def keeps_named_rail(result: Result) -> bool:
    """False if the axis of `result` names a rail in runs_on, and its bearing runs on another."""
    runs_on = result.duty.axis.guide.runs_on
    return not runs_on or registry.guide(result.part.family).uses_runs_on(runs_on, result.guide)


def of_other_series(result: Result) -> Iterator[Part]:
    """The plainest of each size that suits the job of `result`, as `select` would try them."""
    duty = result.duty
    job = Job.of(duty)
    sizes = [
        (name, size) for name in registry.GUIDE_TYPES for size in _unfiltered_sizes(name, duty)
    ]
    sizes.sort(key=lambda each: each[1].order_of_trying)
    suited_first = sorted(job.usual_technologies(), key=lambda each: bool(job.why_unsuited(each)))
    for technology in (each for each in suited_first if not job.rules_out(each)):
        for name, size in sizes:
            is_slender = job.why_too_slender(technology, size.nominal)
            if size.technology == technology and size.has_room(duty.axis.guide) and not is_slender:
                for candidate in _candidates(size):
                    with suppress(InputError):  # a user's row with a fault
                        yield registry.family(name).part_by_code(candidate.order_codes[0])


def _unfiltered_sizes(family: str, duty: Duty) -> list[Size]:
    axis = replace(duty.stated_axis, select=Filters())
    try:
        return list(registry.guide(family).sizes(Duty(axis, duty.travel)))
    except InputError:
        return []


def _candidates(size: Size) -> list[Candidate]:
    try:
        return list(size.candidates())
    except InputError:
        return []


def _most_like(family: Family, size: Size, part: Part) -> list[Part]:
    """Of each group of codes in `size` that rate alike, the one with most options of `part`."""

    def differing_options(code: str) -> int:
        options = family.part_by_code(code).options
        return sum(1 for name, value in options.items() if value != part.options.get(name))

    codes = [min(each.order_codes, key=differing_options) for each in _candidates(size)]
    return [family.part_by_code(code) for code in sorted(codes, key=differing_options)]


def _equipped_like(family: Family, size: Size, part: Part) -> list[Part]:
    codes = (family.equipped_like(each.order_code, part) for each in _most_like(family, size, part))
    return [family.part_by_code(code) for code in codes if code]


def _cages(family: Family, size: Size, part: Part, factors: tuple[float, ...]) -> list[Part]:
    """Cages of `size`, in the length of `part` times each of `factors`."""
    cages = []
    for like in _most_like(family, size, part)[:1]:
        variant = family.variants[like.part_number]
        for factor in factors:
            length = round(part.parameters["length"] * factor)
            with suppress(InputError):  # longer than it is made
                cages.append(
                    family.part_by_code(variant.code_with({"length": length}, part.extras))
                )
    return cages
