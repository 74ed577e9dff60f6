"""Completes a code with what the rest of its row says: length, carriages and first hole."""

import re

from linear_cad.base.errors import InputError, MissingLength
from linear_cad.base.numbers import format_plain
from linear_cad.families import registry
from linear_cad.model.part import Part
from linear_cad.workflows.lists import words
from linear_cad.workflows.lists.code_search import Mention
from linear_cad.workflows.lists.counting import carriages_per_rail
from linear_cad.workflows.lists.draft import Draft
from linear_cad.workflows.lists.entry import ONE_CARRIAGE
from linear_cad.workflows.lists.measures import read_measures
from linear_cad.workflows.lists.part_facts import LARGEST_SIZE_MM, length_of, length_threshold_mm
from linear_cad.workflows.lists.row_cells import searchable

_SAME_LENGTH_MM = 0.01


def in_mm(length: float) -> str:
    """Returns a `length` as codes and messages write it, such as "304.8 mm"."""
    return f"{format_plain(length, 2)} mm"


def completed_part(draft: Draft, mention: Mention) -> Part:
    """Returns the part of `mention` at the row's length, and notes in `draft` what it inferred.

    A length that the code has already must agree with the row's.
    """
    part = mention.part
    assert part
    code = mention.code
    if mention.lacks_length:
        length = stated_length(draft, part, or_in_remarks=True)
        if not length:
            raise _missing_length(draft, mention)
        code += f", L = {in_mm(length)}"
    elif length_in_code := length_of(part):
        if mention.is_whole_cell:  # then only a column of lengths can contradict it
            _require_agreement("length", length_in_code, draft.row.lengths_mm("length"))
        else:
            length = stated_length(draft, part)
            if length is not None:
                _require_agreement("length", length_in_code, [length])
        _record_other_length(draft, part, length_in_code)
    if part.kind == "set" and draft.measures.carriage_counts and not mention.is_whole_cell:
        code += f", {carriages_per_rail(draft)} blocks"
    return _with_first_hole(draft, code)


def rail_with_carriages(draft: Draft, carriage_code: str, length: float) -> Part:
    """Returns a rail of `length` mm for `carriage_code`, and notes in `draft` how it is taken.

    It comes as a set with as many carriages as the row says, or alone if the row wants none.
    """
    count = carriages_per_rail(draft)
    if count:
        noun = "carriages" if count > 1 else "carriage"
        draft.entry.notes.append(f"Taken as {count} {noun} on each rail.")
    elif draft.wants_bare_rail:
        return _bare_rail(draft, carriage_code, length)
    elif re.search(r"\b(?:BLOCK|CARRIAGE|SLIDER)S\b", draft.naming.wording):
        raise InputError("The number of carriages is not stated. Add it, as in '2 blocks'.")
    else:
        count = 1
        draft.entry.notes.append(ONE_CARRIAGE)
    return _with_first_hole(draft, f"{carriage_code}, {count} blocks, L = {in_mm(length)}")


def stated_length(
    draft: Draft, part: Part, above_mm: float | None = None, or_in_remarks: bool = False
) -> float | None:
    """Returns the one length in mm that a row gives, or None. Raises InputError if it gives two.

    Args:
        draft: The row. If the length comes from its remarks, that is noted there.
        part: The part. Among words, a number no larger than its size is not a length.
        above_mm: If given, only larger numbers count, even in a column of lengths.
        or_in_remarks: Whether to look in the remarks, if nothing else gives a length.
    """
    lengths = draft.row.lengths_mm("length")
    threshold = length_threshold_mm(part)
    if above_mm is not None:
        lengths = [length for length in lengths if length > above_mm]
        threshold = max(threshold, above_mm)
    lengths += [length for length in draft.measures.lengths_mm if length > threshold]
    if not lengths and or_in_remarks:
        lengths = [length for length in lengths_in_remarks(draft) if length > threshold]
    if not lengths:
        return None
    if max(lengths) - min(lengths) > _SAME_LENGTH_MM:
        shown = " and ".join(map(in_mm, dict.fromkeys(lengths)))
        raise InputError(f"The row gives the lengths {shown}. Keep one.")
    return lengths[0]


def lengths_in_remarks(draft: Draft) -> list[float]:
    """Returns the lengths in mm in a row's remarks, and notes in `draft` which cells have them."""
    lengths = read_measures(draft.remarks).lengths_mm
    if lengths and not draft.measured_remarks:
        draft.entry.notes.append("A dimension is taken from a column of remarks.")
        draft.measured_remarks = {
            column for column, cell in draft.row.remark_cells().items() if _has_a_length(cell)
        }
    return lengths


def _has_a_length(cell: str) -> bool:
    own_text = words.without_references(searchable(cell))
    return bool(read_measures([own_text]).lengths_mm)


def _missing_length(draft: Draft, mention: Mention) -> MissingLength:
    """A bare size such as MGN12 is taken for the rail, but people call its carriages so too."""
    message = mention.error
    if draft.names.is_size_of_a_carriage(mention.code) and not draft.says_rail:
        message += (
            f" If it is a carriage, name its type; 'linear-cad list {mention.code}' shows them."
        )
    return MissingLength(message)


def _record_other_length(draft: Draft, part: Part, length_in_code: float) -> None:
    """Records a gap if the description has lengths, and none of them is that of the code."""
    in_words = [length for length in draft.measures.lengths_mm if length > LARGEST_SIZE_MM]
    if in_words and all(abs(length - length_in_code) > _SAME_LENGTH_MM for length in in_words):
        draft.entry.gaps.append(
            f"The description says {in_mm(in_words[0])}, but {part.order_code} is taken."
        )


def _bare_rail(draft: Draft, carriage_code: str, length: float) -> Part:
    """Returns the rail that a carriage's set would have, and notes that in `draft`."""
    whole_set = registry.part(f"{carriage_code}, L = {in_mm(length)}")
    rail = re.search(r"\bon (?P<code>[^,]+)", whole_set.extras)
    if not rail:
        raise InputError("The row means a rail without its carriage. Give the rail's code.")
    draft.entry.notes.append("Taken as the rail alone.")
    return _with_first_hole(draft, f"{rail['code']}, L = {in_mm(length)}")


def _with_first_hole(draft: Draft, code: str) -> Part:
    """Returns the part of `code` with the row's T1, or notes in `draft` that it takes none."""
    part = registry.part(code)
    given = draft.row.lengths_mm("T1") + draft.measures.first_holes_mm
    if not given:
        return part
    first_hole = part.parameters.get("T1", given[0])
    _require_agreement("T1", first_hole, given)
    if "T1" in part.parameters:
        return part
    has_rail = "length =" in part.extras
    if "T1" in part.dimensions or has_rail:
        return registry.part(f"{code}, T1 = {in_mm(first_hole)}")
    draft.entry.notes.append(f"T1 = {in_mm(first_hole)} is not used: the part takes none.")
    return part


def _require_agreement(name: str, length: float, others: list[float]) -> None:
    for other in others:
        if abs(length - other) > _SAME_LENGTH_MM:
            raise InputError(
                f"The row gives {name} = {in_mm(length)}, and also {in_mm(other)}. Correct one."
            )
