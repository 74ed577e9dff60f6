"""Makes order lines of a row that names a guide: complete codes, and their quantities."""

import re
from contextlib import suppress

from linear_cad.base.errors import InputError, MissingLength, quoted
from linear_cad.base.numbers import format_plain
from linear_cad.families import registry
from linear_cad.model.part import Part
from linear_cad.workflows.lists import words
from linear_cad.workflows.lists.code_search import (
    CARRIAGE_KINDS,
    SHORTEST_MM,
    Mention,
    length_of,
    size_of,
)
from linear_cad.workflows.lists.entry import ListEntry
from linear_cad.workflows.lists.leftovers import questions_on_wording
from linear_cad.workflows.lists.measures import NUMBER, UNIT, Measures, read_measures
from linear_cad.workflows.lists.recognition import Recognised
from linear_cad.workflows.lists.row_cells import RowCells, searchable

NO_QUANTITY = "The quantity is not stated."
ONE_CARRIAGE = "Taken as a rail with one carriage."
_TRACK_KINDS = ("rail", "supported-shaft", "shaft")
_LONGEST_CARRIAGE_MM = 100  # where its table gives no length
_LARGEST_SIZE_MM = 80
_SHORTEST_LIKELY_MM = 100  # a bare number below it is as likely to be in cm or inches


def order_lines(row: RowCells, found: Recognised) -> list[ListEntry]:
    """One, or two for a rail and its carriages that have no code as a set."""
    order = _RowOrder(row, found)
    for step in (order.identify, order.count):
        try:
            step()
        except InputError as error:
            order.entry.faults.append(str(error))
    try:
        row.check_shape(min(found.naming.mentions or row.naming()))
    except InputError as error:
        return [ListEntry(row.number, row.text(), named=order.entry.named, faults=[str(error)])]
    order.question_the_rest()
    return order.entries()


class _RowOrder:
    def __init__(self, row: RowCells, found: Recognised) -> None:
        self.row, self.naming, self.remarks = row, found.naming, found.remarks
        cells = row.naming() | {
            at: cell for at, cell in row.remarks().items() if at in found.naming.mentions
        }
        self.entry = ListEntry(row.number, "; ".join(cells.values()))
        # Beside a complete code in a cell of its own, a description can only raise a question.
        self.has_full_code = any(c.is_whole_cell and not c.lacks_length for c in found.naming.codes)
        self.wants_bare_rail = any(map(words.RAIL_ALONE.search, row.wordings()))
        self.measures = Measures()
        self.measured: set[int] = set()  # the columns of remarks that gave a dimension
        self.loose_carriage: Part | None = None

    def identify(self) -> None:
        codes = self._distinct_codes()
        tracks = [each for each in codes if each.part and each.part.kind in _TRACK_KINDS]
        carriages = [each for each in codes if each.part and each.part.kind in CARRIAGE_KINDS]
        is_pair = len(codes) == 2 and len(tracks) == len(carriages) == 1
        is_long = self.row.table.columns("length") or re.search(r"\d{3}", self.naming.wording)
        is_on_rail = is_long and any(c.part and c.part.kind == "carriage" for c in carriages)
        has_rail = bool(tracks or is_on_rail or words.RAIL.search(self.naming.wording))
        try:
            self.measures = read_measures(self.naming.texts, counts_blocks=has_rail)
        except InputError as error:
            if not self.has_full_code:
                raise
            self.entry.notes.append(f"The description is passed over. {error}")
        if not codes:
            self._plain_shaft()
        elif is_pair:
            self._pair(tracks[0], carriages[0])
        else:
            self._single(self._the_one(codes))
        if codes and not any(each.is_whole_cell for each in codes):
            sizes = {size_of(each.part) for each in codes if each.part}
            self.measures.pieces += (each for each in self.measures.factors if each not in sizes)
        if not any(each.is_whole_cell for each in codes):
            self.entry.notes.insert(0, f"Read from {quoted(self.entry.text, 120)}.")

    def count(self) -> None:
        in_column, in_words = self.row.quantity(), set(self.measures.pieces)
        wordings, part = self.row.wordings(), self.entry.part or self.entry.named
        packs = {int(a or b) for text in wordings for a, b in words.PACK.findall(text)}
        counts = in_words | packs | ({in_column} if in_column else set())
        units = ["pairs"] if any(map(words.PAIR.search, wordings)) else []
        if self.row.counts_sets() and part and "set" not in part.kind:
            units.append("sets")
        if in_column and len(counts) == 1:  # 4 of a "pack of 4" may be 4 pieces or 16
            units += [f"packs of {each}" for each in packs - {1}]
        if len(counts) > 1 or 0 in counts or units:
            stated = [*map(str, sorted(counts)), *units]
            doubt = (
                f"The row counts {' and '.join(stated)}, so it may mean packs. Give the number of "
                "pieces alone."
            )
            if not (self.has_full_code and in_column):
                raise InputError(doubt)
            self.entry.gaps.append(f"{doubt} The column's {in_column} is taken.")
        self.entry.quantity = in_column or next(iter(counts), None)
        if not counts:
            self.entry.gaps.append(NO_QUANTITY)

    def question_the_rest(self) -> None:
        """A row is ready only if nothing in it is left unread."""
        part = self.entry.part
        if not part or self.entry.faults:
            return
        parts = [part, *filter(None, [self.loose_carriage])]
        counts = [self.entry.quantity or 1, *self.measures.pieces, *self.measures.blocks]
        for each in questions_on_wording(self.row, self.naming, parts, counts, self.measured):
            (self.entry.faults if each.doubts_the_shape else self.entry.gaps).append(each.text)
        if self.wants_bare_rail and part.kind == "set":
            self.entry.gaps.append(f"The row wants no carriage, but {part.order_code} has one.")
        if any(map(words.PER_ASSEMBLY.search, self.row.wordings())):
            self.entry.gaps.append("The row counts for each axis or side. Give the total alone.")
        length = length_of(part) if part.kind in (*_TRACK_KINDS, "set") else None
        is_coded = self.has_full_code and any(
            each.part and length_of(each.part) == length for each in self.naming.codes
        )
        is_short = length and length < _SHORTEST_LIKELY_MM and not is_coded
        if length and is_short and not self.row.states_unit_of(length):
            self.entry.gaps.append(f"{_mm(length)} is short, and mm are assumed. State the unit.")

    def entries(self) -> list[ListEntry]:
        if not self.loose_carriage:
            return [self.entry]
        second = ListEntry(self.entry.row, self.entry.text, self.loose_carriage)
        try:
            blocks = self._blocks_a_rail()
            if not blocks or not self.entry.quantity:
                raise InputError("The number of carriages is not stated. Give them a row.")
            second.quantity = blocks * self.entry.quantity
            second.notes.append(f"Taken as {blocks} on each of {self.entry.quantity} rails.")
        except InputError as error:
            second.faults.append(str(error))
        return [self.entry, second]

    def _distinct_codes(self) -> list[Mention]:
        """Of those that name one part, the fullest."""
        by_part: dict[str, Mention] = {}
        ranked = sorted(
            self.naming.codes, key=lambda each: (each.lacks_length, not each.is_whole_cell)
        )
        for each in ranked:
            known = [other.part for other in by_part.values() if other.part]
            is_repeat = each.part and any(
                other.part_number == each.part.part_number
                and (each.lacks_length or other.kind == "set" != each.part.kind)
                for other in known
            )
            if not is_repeat:
                by_part.setdefault(each.part.order_code if each.part else each.code, each)
        codes = list(by_part.values())
        return [each for each in codes if each.is_distinctive or each.is_whole_cell] or codes

    def _the_one(self, codes: list[Mention]) -> Mention:
        in_code_column = [
            found[0]
            for column, found in self.naming.mentions.items()
            if found[0].is_whole_cell and self.row.table.role(column) == "code"
        ]
        if len(codes) == 1:
            return codes[0]
        names = " and ".join(each.code for each in codes)
        if not in_code_column:
            raise InputError(f"The row names {names}. Give each part a row of its own.")
        self.entry.notes.append(f"The row names {names}; {in_code_column[0].code} is taken.")
        return in_code_column[0]

    def _single(self, mention: Mention) -> None:
        part = mention.part
        if part is None:
            raise InputError(mention.error)
        self.entry.named = part
        wording = self.naming.wording
        says_rail, says_carriage = words.RAIL.search(wording), words.CARRIAGE.search(wording)
        if part.kind == "carriage":
            says_so = says_rail or any(map(_is_a_rail_and_its_length, self.remarks))
            wants_rail = self.wants_bare_rail or bool(says_so and not says_carriage)
            self._carriage(mention, wants_rail)
            return
        is_bare_size = part.kind in ("rail", "supported-shaft") and not mention.is_whole_cell
        if is_bare_size and says_carriage and not says_rail and not self._length(part):
            self.entry.named = None
            raise InputError(
                f"{mention.code} is a rail's size, and the row seems to mean its carriage. Name "
                f"the carriage's type; 'linear-cad list {mention.code}' shows them."
            )
        self.entry.part = self._completed(mention)
        if is_bare_size and says_carriage and not self.wants_bare_rail:
            self.entry.gaps.append("The carriages' type is not stated, so this is the rail alone.")

    def _carriage(self, mention: Mention, wants_rail: bool) -> None:
        """With a length, a carriage's code stands for a rail with that carriage."""
        part = mention.part
        assert part
        own = float(part.dimensions.get("L", _LONGEST_CARRIAGE_MM))
        is_sold_on_rails = _is_sold(f"{mention.code}, {format_plain(10 * own)} mm")
        above = 1.2 * (min(own, float(part.dimensions.get("B", own))) if wants_rail else own)
        length = self._length(part, above, in_remarks=wants_rail) if is_sold_on_rails else None
        if length:
            self.entry.part = self._set(mention.code, length)
        elif wants_rail and is_sold_on_rails:
            if short := self.row.lengths_mm("length"):
                raise InputError(f"{_mm(short[0])} is too short for this rail. State the unit.")
            raise MissingLength(
                f"The rail's length is missing. Add it, as in {mention.code}, 300 mm, or call the "
                "row a carriage."
            )
        else:
            self.entry.part = part
            self.measures.pieces += self.measures.blocks

    def _pair(self, track: Mention, carriage: Mention) -> None:
        assert track.part and carriage.part
        stated = None if track.lacks_length else length_of(track.part)
        length = stated or self._length(track.part, in_remarks=True)
        if not length and not words.RAIL.search(self.naming.wording):
            self._single(carriage)  # as in "HG20 block HGH20CA"
            return
        self.entry.named = track.part
        rail = self._completed(track)
        on_rail = f"{carriage.code}, on {rail.part_number}"
        if length and _is_sold(f"{on_rail}, {format_plain(length, 2)} mm"):
            self.entry.part = self._set(on_rail, length)
        elif size_of(rail) != size_of(carriage.part):
            raise InputError(
                f"{carriage.code} and {track.code} differ in size. Give each a row of its own."
            )
        elif self.wants_bare_rail:
            self.entry.part = rail
        else:
            self.entry.part, self.loose_carriage = rail, carriage.part

    def _set(self, carriage: str, length: float) -> Part:
        blocks = self._blocks_a_rail()
        if self.wants_bare_rail and not blocks:
            return self._rail_of(registry.part(f"{carriage}, L = {_mm(length)}"), length)
        if blocks:
            self.entry.notes.append(f"Taken as {blocks} carriage{'s' * (blocks > 1)} on each rail.")
        elif re.search(r"\b(?:BLOCK|CARRIAGE|SLIDER)S\b", self.naming.wording):
            raise InputError("The number of carriages is not stated. Add it, as in '2 blocks'.")
        else:
            self.entry.notes.append(ONE_CARRIAGE)
        return self._with_first_hole(f"{carriage}, {blocks or 1} blocks, L = {_mm(length)}")

    def _rail_of(self, whole_set: Part, length: float) -> Part:
        rail = re.search(r"\bon ([^,]+)", whole_set.extras)
        if not rail:
            raise InputError("The row means a rail without its carriage. Give the rail's code.")
        self.entry.notes.append("Taken as the rail alone.")
        return self._with_first_hole(f"{rail[1]}, L = {_mm(length)}")

    def _blocks_a_rail(self) -> int | None:
        if words.EXTRA.search(self.naming.wording) and words.CARRIAGE.search(self.naming.wording):
            raise InputError("An extra carriage leaves their number open. Write it: '2 blocks'.")
        counts = set(self.measures.blocks)
        is_kit = max(self.measures.pieces, default=1) > 1 and "EACH" not in self.naming.wording
        if len(counts) > 1 or (counts and is_kit):
            raise InputError(
                "The carriages may be counted for each rail or for all. Give rails and carriages "
                "a row each."
            )
        return next(iter(counts), None)

    def _completed(self, mention: Mention) -> Part:
        """The row's lengths complete a code, or must agree with it."""
        part, code = mention.part, mention.code
        assert part
        if mention.lacks_length:
            length = self._length(part, in_remarks=True)
            if not length:
                raise MissingLength(mention.error + self._or_a_carriage(mention))
            code += f", L = {_mm(length)}"
        elif stated := length_of(part):
            given = self.row.lengths_mm("length") if mention.is_whole_cell else [self._length(part)]
            _require_agreement("length", stated, given)
            self._question_other_lengths(part, stated)
        if part.kind == "set" and self.measures.blocks and not mention.is_whole_cell:
            code += f", {self._blocks_a_rail()} blocks"
        return self._with_first_hole(code)

    def _or_a_carriage(self, mention: Mention) -> str:
        """A bare size such as MGN12 is taken for the rail, but people call carriages so too."""
        is_size = re.fullmatch(r"MG[NW] ?-?\d+|SBR ?-?\d+", mention.code)
        if not is_size or words.RAIL.search(self.naming.wording):
            return ""
        return f" If it is a carriage, name its type; 'linear-cad list {mention.code}' shows them."

    def _question_other_lengths(self, part: Part, stated: float) -> None:
        in_words = [each for each in self.measures.lengths_mm if each > _LARGEST_SIZE_MM]
        if in_words and all(abs(each - stated) > 0.01 for each in in_words):
            self.entry.gaps.append(
                f"The description says {_mm(in_words[0])}, but {part.order_code} is taken."
            )

    def _with_first_hole(self, code: str) -> Part:
        part = registry.part(code)
        given = self.row.lengths_mm("T1") + self.measures.first_holes_mm
        if not given:
            return part
        _require_agreement("T1", part.parameters.get("T1", given[0]), given)
        if "T1" in part.parameters:
            return part
        if "T1" in part.dimensions or "length =" in part.extras:
            return registry.part(f"{code}, T1 = {_mm(given[0])}")
        self.entry.notes.append(f"T1 = {_mm(given[0])} is not used: the part takes none.")
        return part

    def _length(self, part: Part, above: float = 0, in_remarks: bool = False) -> float | None:
        """The one length that the row gives. In words, the part's own size is none."""
        smallest = max(above, SHORTEST_MM, size_of(part) or 0)
        lengths = [each for each in self.row.lengths_mm("length") if each > above or not above]
        lengths += [each for each in self.measures.lengths_mm if each > smallest]
        if not lengths and in_remarks:
            lengths = [each for each in self._lengths_in_remarks() if each > smallest]
        if lengths and max(lengths) - min(lengths) > 0.01:
            shown = " and ".join(map(_mm, dict.fromkeys(lengths)))
            raise InputError(f"The row gives the lengths {shown}. Keep one.")
        return next(iter(lengths), None)

    def _lengths_in_remarks(self) -> list[float]:
        lengths = read_measures(self.remarks, counts_blocks=False).lengths_mm
        if lengths and not self.measured:
            self.entry.notes.append("A dimension is taken from a column of remarks.")
            self.measured = {
                column
                for column, cell in self.row.remarks().items()
                if read_measures([words.without_references(searchable(cell))], False).lengths_mm
            }
        return lengths

    def _plain_shaft(self) -> None:
        in_columns = self.row.lengths_mm("diameter") + self.row.lengths_mm("length")
        sizes = {*in_columns, *self.measures.lengths_mm}
        if len(sizes) == 3 and re.search(r"\bDIA|DURCHMESSER|Ø", self.naming.wording):
            counts = self.measures.factors[:1]  # the 2 of "2 x 200 mm rod, 8 mm diameter"
            sizes -= set(counts)
            self.measures.pieces += counts
        if len(sizes) < 2:
            sizes |= set(self._lengths_in_remarks())
        diameter, *lengths = sorted(sizes) or [0]
        if not 0 < diameter <= _LARGEST_SIZE_MM or len(lengths) > 1:
            raise InputError(
                "A shaft needs one diameter and one length. Write it like 'shaft 8 x 300'."
            )
        code = f"shaft {format_plain(diameter, 2)}"
        if not _is_sold(f"{code}, 100 mm"):
            raise InputError(
                f"The catalogue has no shaft of {_mm(diameter)}. 'linear-cad list shaft' shows "
                "those that it has."
            )
        self.entry.named = registry.part(f"{code}, 100 mm")
        self.entry.part = registry.part(", ".join([code, *map(_mm, lengths)]))


def _is_a_rail_and_its_length(remark: str) -> bool:
    rest = re.sub(rf"{NUMBER} ?{UNIT}", "", words.WITH.sub("", words.LINEAR.sub("", remark)))
    return bool(re.search(r"\d", remark) and words.RAIL.fullmatch(rest.strip(" ,:+")))


def _mm(value: float) -> str:
    return f"{format_plain(value, 2)} mm"


def _is_sold(code: str) -> bool:
    with suppress(InputError):
        return bool(registry.part(code))
    return False


def _require_agreement(name: str, stated: float, given: list[float] | list[float | None]) -> None:
    for value in given:
        if value is not None and abs(stated - value) > 0.01:
            raise InputError(
                f"The row gives {name} = {_mm(stated)}, and also {_mm(value)}. Correct one."
            )
