"""The rows of Size and select. They are found beside the window, so nothing here touches Qt."""

from dataclasses import dataclass, field, replace
from typing import Literal

from linear_cad import Axis, InputError, Part, Result, check, select
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.workflows.check import rate
from linear_cad.workflows.remedies import find_remedies
from linear_cad.workflows.selection.search import Progress
from linear_cad.workflows.selection.technologies import NAMES
from linear_cad.workflows.selection.trials import Choice

Role = Literal["recommended", "conditional", "present", "chosen", ""]


@dataclass
class Offer:
    choice: Choice
    role: Role = ""

    @property
    def code(self) -> str:
        return self.choice.result.order_code


@dataclass
class Offers:
    rows: list[Offer] = field(default_factory=list)
    is_complete: bool = False
    remarks: list[str] = field(default_factory=list)  # to be read before anything is chosen
    passed_over: list[tuple[str, str]] = field(default_factory=list)  # a kind's title, and why
    log_lines: list[str] = field(default_factory=list)


def with_part(axis: Axis, code: str) -> Axis:
    return replace(axis, guide=replace(axis.guide, part=code))


def find_offers(axis: Axis, kept: dict[str, Role], everything: bool, progress: Progress) -> Offers:
    """The parts in `kept` are listed whatever their verdict. `everything` takes seconds."""
    selection = select(axis, progress)
    found = Offers(
        [
            Offer(each, "recommended" if each.result.verdict == "pass" else "conditional")
            for each in selection.recommended
        ],
        everything,
        [selection.condition] if selection.condition else [],
        [(NAMES[technology], why) for technology, why in selection.passed_over.items()],
        selection.log.lines() if selection.log else [],
    )
    shortlist, listed = len(found.rows), {each.code for each in found.rows}
    if everything:
        others = (*selection.candidates, *selection.unverified, *selection.nearest_misses)
        found.rows += [Offer(each) for each in others if each.result.order_code not in listed]
        found.passed_over += selection.left_out.items()
    for code, role in kept.items():
        try:
            offer = offer_of(axis, code, role, found.rows)
        except InputError as error:
            found.remarks.append(f"{code}: {error}")
            continue
        if offer.code not in listed:
            listed.add(offer.code)
            found.rows = [each for each in found.rows if each.code != offer.code]
            found.rows.insert(shortlist, offer)
    return found


def offer_of(axis: Axis, code: str, role: Role, listed: list[Offer]) -> Offer:
    """One part, with the variants of its size if that is listed."""
    result = check(with_part(axis, code))
    # Reading the variants rates them, so only rows that may be of this size are asked.
    alike = (each.choice.variants for each in listed if _is_alike(each.choice.result, result))
    variants = next((each for each in alike if result.order_code in each), [result.order_code])
    return Offer(Choice(result, variants), role)


def _is_alike(one: Result, other: Result) -> bool:
    return (one.part.maker, one.height_mm) == (other.part.maker, other.height_mm)


def remedies_of(result: Result, progress: Progress) -> list[str]:
    def rate_unless_cancelled(part: Part, duty: Duty) -> Result:
        progress(0, 0)
        return rate(part, duty)

    return [each.text for each in find_remedies(result, rate_unless_cancelled)]
