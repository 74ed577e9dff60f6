"""Decides which part a row means: that of one code, a rail with carriages, or a plain shaft."""

import re

from linear_cad.base.errors import InputError, MissingLength, quoted
from linear_cad.base.numbers import format_plain
from linear_cad.families import registry
from linear_cad.model.part import Part
from linear_cad.workflows.lists import words
from linear_cad.workflows.lists.code_search import Mention
from linear_cad.workflows.lists.completion import (
    completed_part,
    in_mm,
    lengths_in_remarks,
    rail_with_carriages,
    stated_length,
)
from linear_cad.workflows.lists.draft import Draft
from linear_cad.workflows.lists.measures import NUMBER, UNIT, read_measures
from linear_cad.workflows.lists.part_facts import (
    CARRIAGE_KINDS,
    LARGEST_SIZE_MM,
    TRACK_KINDS,
    is_sold,
    length_of,
    size_of,
)

_CARRIAGE_MM = 100  # presumed, where a carriage's table gives no L
_SHORTEST_RAIL_IN_CARRIAGES = 1.2  # a smaller number may be the carriage's own length
_SHOWN_CHARACTERS = 120


def record_part(draft: Draft) -> None:
    """Records in `draft` the part that its row means, and the numbers among the row's words.

    Raises InputError if the row cannot be read one way.
    """
    codes = _distinct_codes(draft.naming.codes)
    tracks = [code for code in codes if code.kind in TRACK_KINDS]
    carriages = [code for code in codes if code.kind in CARRIAGE_KINDS]
    _record_measures(draft, has_rail=bool(tracks) or _implies_a_rail(draft, codes))
    if not codes:
        _record_plain_shaft(draft)
    elif len(codes) == 1:
        _record_single_code(draft, codes[0])
    elif len(codes) == 2 and tracks and carriages:
        _record_track_and_carriage(draft, tracks[0], carriages[0])
    else:
        _record_code_of_code_column(draft, codes)

    if any(code.is_whole_cell for code in codes):
        return
    draft.entry.notes.insert(0, f"Read from {quoted(draft.entry.text, _SHOWN_CHARACTERS)}.")
    if codes:
        # In "MGN12H 3 x 300" the 3 is a count, since it is not the part's size.
        sizes = {size_of(code.part) for code in codes if code.part}
        counts = [number for number in draft.measures.counts_or_sizes if number not in sizes]
        draft.measures.piece_counts += counts


def _distinct_codes(codes: list[Mention]) -> list[Mention]:
    """Returns the fullest code for each part. Short codes among words yield to any others."""
    fullest_first = sorted(codes, key=lambda code: (code.lacks_length, not code.is_whole_cell))
    by_order_code: dict[str, Mention] = {}
    for code in fullest_first:
        if not any(_repeats(code, fuller) for fuller in by_order_code.values()):
            order_code = code.part.order_code if code.part else code.code
            by_order_code.setdefault(order_code, code)
    distinct = list(by_order_code.values())
    certain = [code for code in distinct if code.is_distinctive or code.is_whole_cell]
    return certain or distinct


def _repeats(code: Mention, fuller: Mention) -> bool:
    """True if `code` is the part of `fuller` without its length, or the carriage of that set."""
    if not code.part or not fuller.part or code.part.part_number != fuller.part.part_number:
        return False
    return code.lacks_length or (fuller.kind == "set" and code.kind != "set")


def _implies_a_rail(draft: Draft, codes: list[Mention]) -> bool:
    """True if the row says "rail", or has a carriage's code and what may be a rail's length."""
    has_length = draft.row.table.columns("length") or re.search(r"\d{3}", draft.naming.wording)
    has_carriage = any(code.kind == "carriage" for code in codes)
    return draft.says_rail or bool(has_length and has_carriage)


def _record_measures(draft: Draft, has_rail: bool) -> None:
    try:
        draft.measures = read_measures(draft.naming.texts, counts_carriages=has_rail)
    except InputError as error:
        if not draft.has_full_code:
            raise
        draft.entry.notes.append(f"The description is passed over. {error}")


def _record_code_of_code_column(draft: Draft, codes: list[Mention]) -> None:
    """Of several parts in a row, that which stands alone in a column of codes is meant."""
    all_codes = " and ".join(code.code for code in codes)
    for column, mentions in draft.naming.mentions.items():
        code = mentions[0]
        if code.is_whole_cell and draft.row.table.role(column) == "code":
            draft.entry.notes.append(f"The row names {all_codes}; {code.code} is taken.")
            _record_single_code(draft, code)
            return
    raise InputError(f"The row names {all_codes}. Give each part a row of its own.")


def _record_single_code(draft: Draft, mention: Mention) -> None:
    part = mention.part
    if part is None:
        raise InputError(mention.error)
    draft.entry.named = part
    if part.kind == "carriage":
        _record_carriage(draft, mention.code, part)
        return
    # As in "MGN12 carriage": the code is a rail's, but the words speak of a carriage.
    is_rail_in_words = part.kind in ("rail", "supported-shaft") and not mention.is_whole_cell
    has_untyped_carriage = is_rail_in_words and draft.says_carriage
    if has_untyped_carriage and not draft.says_rail and not stated_length(draft, part):
        draft.entry.named = None
        raise InputError(
            f"{mention.code} is a rail's size, and the row seems to mean its carriage. "
            f"Name the carriage's type; 'linear-cad list {mention.code}' shows them."
        )
    draft.entry.part = completed_part(draft, mention)
    if has_untyped_carriage and not draft.wants_bare_rail:
        draft.entry.gaps.append("The carriages' type is not stated, so this is the rail alone.")


def _record_carriage(draft: Draft, code: str, carriage: Part) -> None:
    """With a length, a carriage's code stands for a rail with that carriage."""
    if _is_sold_on_rails(code, carriage):
        wants_rail = _wants_a_rail(draft)
        shortest = _shortest_rail_mm(carriage, wants_rail)
        length = stated_length(draft, carriage, above_mm=shortest, or_in_remarks=wants_rail)
        if length:
            draft.entry.part = rail_with_carriages(draft, code, length)
            return
        if wants_rail:
            raise _no_length_for_rail(draft, code)
    draft.entry.part = carriage
    # Without a rail, "2 blocks" is the row's quantity.
    draft.measures.piece_counts += draft.measures.carriage_counts


def _is_sold_on_rails(code: str, carriage: Part) -> bool:
    ample_length = 10 * float(carriage.dimensions.get("L", _CARRIAGE_MM))
    return is_sold(f"{code}, {format_plain(ample_length)} mm")


def _wants_a_rail(draft: Draft) -> bool:
    """True if a row with a carriage's code speaks of the rail, and not of the carriage."""
    if draft.wants_bare_rail:
        return True
    says_rail = draft.says_rail or any(map(_is_a_rail_and_its_length, draft.remarks))
    return says_rail and not draft.says_carriage


def _is_a_rail_and_its_length(remark: str) -> bool:
    """True for a remark such as "with 300 mm linear rail", which says nothing else."""
    rest = words.LINEAR.sub("", remark)
    rest = words.WITH.sub("", rest)
    rest = re.sub(rf"{NUMBER} ?{UNIT}", "", rest)
    return bool(re.search(r"\d", remark) and words.RAIL.fullmatch(rest.strip(" ,:+")))


def _shortest_rail_mm(carriage: Part, wants_rail: bool) -> float:
    """Returns the length above which a number is the rail's. The word "rail" may lower it."""
    carriage_mm = float(carriage.dimensions.get("L", _CARRIAGE_MM))
    if wants_rail:
        carriage_mm = min(carriage_mm, float(carriage.dimensions.get("B", carriage_mm)))
    return _SHORTEST_RAIL_IN_CARRIAGES * carriage_mm


def _no_length_for_rail(draft: Draft, code: str) -> InputError:
    if too_short := draft.row.lengths_mm("length"):
        return InputError(f"{in_mm(too_short[0])} is too short for this rail. State the unit.")
    return MissingLength(
        f"The rail's length is missing. Add it, as in {code}, 300 mm, or call the row a carriage."
    )


def _record_track_and_carriage(draft: Draft, track: Mention, carriage: Mention) -> None:
    """Two codes make a set where one is sold, and else two lines of the order."""
    assert track.part and carriage.part
    length = None if track.lacks_length else length_of(track.part)
    if not length:
        length = stated_length(draft, track.part, or_in_remarks=True)
    if not length and not draft.says_rail:
        _record_single_code(draft, carriage)  # as in "HG20 block HGH20CA"
        return
    draft.entry.named = track.part
    rail = completed_part(draft, track)
    carriage_on_rail = f"{carriage.code}, on {rail.part_number}"
    if length and is_sold(f"{carriage_on_rail}, {in_mm(length)}"):
        draft.entry.part = rail_with_carriages(draft, carriage_on_rail, length)
        return
    if size_of(rail) != size_of(carriage.part):
        raise InputError(
            f"{carriage.code} and {track.code} differ in size. Give each a row of its own."
        )
    draft.entry.part = rail
    if not draft.wants_bare_rail:
        draft.loose_carriage = carriage.part


def _record_plain_shaft(draft: Draft) -> None:
    """A shaft without a code has two measures, of which the smaller is its diameter."""
    sizes = set(draft.row.lengths_mm("diameter"))
    sizes.update(draft.row.lengths_mm("length"))
    sizes.update(draft.measures.lengths_mm)
    if len(sizes) == 3 and re.search(r"\bDIA|DURCHMESSER|Ø", draft.naming.wording):
        counts = draft.measures.counts_or_sizes[:1]  # the 2 of "2 x 200 mm rod, 8 mm diameter"
        sizes -= set(counts)
        draft.measures.piece_counts += counts
    if len(sizes) < 2:
        sizes.update(lengths_in_remarks(draft))
    if len(sizes) not in (1, 2) or not 0 < min(sizes) <= LARGEST_SIZE_MM:
        raise InputError(
            "A shaft needs one diameter and one length. Write it like 'shaft 8 x 300'."
        )

    diameter = min(sizes)
    code = f"shaft {format_plain(diameter, 2)}"
    example_code = f"{code}, 100 mm"
    if not is_sold(example_code):
        raise InputError(
            f"The catalogue has no shaft of {in_mm(diameter)}. "
            "'linear-cad list shaft' shows those that it has."
        )
    draft.entry.named = registry.part(example_code)
    if len(sizes) == 2:
        code += f", {in_mm(max(sizes))}"
    draft.entry.part = registry.part(code)  # without a length, its error asks for one
