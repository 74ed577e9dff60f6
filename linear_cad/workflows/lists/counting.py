"""Reads how many pieces a row orders, and how many carriages each of its rails has."""

from linear_cad.base.errors import InputError
from linear_cad.workflows.lists import words
from linear_cad.workflows.lists.draft import Draft
from linear_cad.workflows.lists.entry import NO_QUANTITY


def record_quantity(draft: Draft) -> None:
    """Records in `draft` the number of pieces, from the row's column or from its words.

    Raises InputError if they disagree, or may count packs. Beside a complete code, though, the
    column counts, and the doubt becomes a gap.
    """
    in_column = draft.row.quantity()
    pack_sizes: set[int] = set()
    for wording in draft.row.wordings():
        pack_sizes |= words.pack_sizes(wording)
    counts = set(draft.measures.piece_counts) | pack_sizes
    if in_column:
        counts.add(in_column)

    bundles = _pairs_and_sets(draft)
    if in_column and len(counts) == 1:  # 4 of a "pack of 4" may be 4 pieces or 16
        bundles += [f"packs of {size}" for size in pack_sizes if size != 1]

    if len(counts) > 1 or 0 in counts or bundles:
        stated = " and ".join([*map(str, sorted(counts)), *bundles])
        doubt = f"The row counts {stated}, so it may mean packs. Give the number of pieces alone."
        if not (draft.has_full_code and in_column):
            raise InputError(doubt)
        draft.entry.gaps.append(f"{doubt} The column's {in_column} is taken.")

    if counts:
        draft.entry.quantity = in_column or counts.pop()
    else:
        draft.entry.gaps.append(NO_QUANTITY)


def carriages_per_rail(draft: Draft) -> int | None:
    """Returns how many carriages the row of `draft` gives each rail, or None if it does not say.

    Raises InputError if its words leave that open.
    """
    wording = draft.naming.wording
    if words.EXTRA.search(wording) and draft.says_carriage:
        raise InputError("An extra carriage leaves their number open. Write it: '2 blocks'.")
    counts = set(draft.measures.carriage_counts)
    if not counts:
        return None
    has_several_rails = any(count > 1 for count in draft.measures.piece_counts)
    if len(counts) > 1 or (has_several_rails and "EACH" not in wording):
        raise InputError(
            "The carriages may be counted for each rail or for all. "
            "Give rails and carriages a row each."
        )
    return counts.pop()


def _pairs_and_sets(draft: Draft) -> list[str]:
    """Returns which of "pairs" and "sets" the row counts. A part that is a set counts as one."""
    bundles = []
    if any(map(words.PAIR.search, draft.row.wordings())):
        bundles.append("pairs")
    part = draft.entry.part or draft.entry.named
    if part and not part.kind.endswith("set") and draft.row.counts_sets():
        bundles.append("sets")
    return bundles
