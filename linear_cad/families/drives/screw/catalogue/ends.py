"""The machined ends of a screw, and which support units suit which screw."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.drives.screw.catalogue.nuts import NutSpec

FREE = "free"
PLAIN = "plain"
UNMACHINED = "unmachined"
KEYWAY = "keyway"
_LARGEST_PLAIN_MM = 12  # the bore of the largest small pillow block, KP001
_THINNEST_JOURNAL_SHARE = 0.5  # of the screw's diameter, among the units that are offered
_FIXED_COLUMNS = ("journal", "journal_length", "lock_thread", "lock_length")
_STUB_COLUMNS = ("stub", "stub_length")
_KEY_COLUMNS = ("key_width", "key_depth", "key_length")
_SUPPORTED_COLUMNS = ("journal", "journal_length", "groove", "groove_width", "groove_end")
_AS_ON_OTHER_SIZES = "only the drawings of sizes 12 and 15 show it"
_UNPRINTED_MM = {"relief_width": 2.0, "relief_depth": 1.0, "undercut": 0.8}


class EndSpec(NamedTuple):
    """The end of a screw for one support unit, in mm. Lengths run outwards from the shoulder."""

    unit: str
    is_fixed: bool
    journal_diameter: float
    journal_length: float  # of a fixed end, with the lock nut's thread
    lock_length: float  # that thread, at the journal's outer end; 0 on a supported end
    stub_diameter: float  # for the coupling, beyond the journal; 0 on a supported end
    stub_length: float  # only the driven end has the stub
    bearing_width: float  # from the shoulder to the circlip; 0 on a fixed end
    row: Row

    def dimensions(self, is_driven: bool, has_keyway: bool = False) -> dict[str, Figure]:
        """Its figures: with the stub if it `is_driven`, and with a keyway if it `has_keyway`."""
        columns = list(_FIXED_COLUMNS if self.is_fixed else _SUPPORTED_COLUMNS)
        columns += _STUB_COLUMNS if is_driven else ()
        columns += _KEY_COLUMNS if has_keyway else ()
        figures = self.row.figures(*columns, *_UNPRINTED_MM)
        for column, value in _UNPRINTED_MM.items():
            if column in self.row.table.units and column not in figures:
                figures[column] = Figure(value, "mm", "assumed", _AS_ON_OTHER_SIZES)
        return figures


class Ends(NamedTuple):
    """Both ends of a screw. One that is not machined is None."""

    text: str  # as the order code has it, such as "BK12/BF12"
    driven: EndSpec | None = None
    far: EndSpec | None = None
    has_keyway: bool = False

    @property
    def driven_length(self) -> float:
        """From the driven tip to its shoulder, in mm."""
        return self.driven.journal_length + self.driven.stub_length if self.driven else 0

    @property
    def far_length(self) -> float:
        """From the far shoulder to its tip, in mm."""
        return self.far.journal_length if self.far else 0


class UnitPair(NamedTuple):
    """A fixed unit, and the floating one that goes with it; None if no end is printed for that."""

    fixed: str
    supported: str | None


@lru_cache(maxsize=256)
def read_end(tables: Tables, unit: str) -> EndSpec:
    """The end for the support `unit` in `tables`. Raises InputError if there is none."""
    if row := tables.find("fixed-end", unit):
        row.require(*_FIXED_COLUMNS, *_STUB_COLUMNS)
        return EndSpec(
            unit=unit,
            is_fixed=True,
            journal_diameter=row["journal"],
            journal_length=row["journal_length"],
            lock_length=row["lock_length"],
            stub_diameter=row["stub"],
            stub_length=row["stub_length"],
            bearing_width=0,
            row=row,
        )
    if row := tables.find("supported-end", unit):
        row.require(*_SUPPORTED_COLUMNS)
        return EndSpec(
            unit=unit,
            is_fixed=False,
            journal_diameter=row["journal"],
            journal_length=row["journal_length"],
            lock_length=0,
            stub_diameter=0,
            stub_length=0,
            bearing_width=round(row["groove_end"] - row["groove_width"], 3),
            row=row,
        )
    units = [row.key for kind in ("fixed-end", "supported-end") for row in tables.rows(kind)]
    alike = [each for each in units if each[:2] == unit[:2]]
    offer = ", ".join(alike or units)
    raise InputError(f"The tables have no screw end for {quoted(unit)}. Choose from: {offer}.")


def _is_listed(fixed_end: Row, nut: NutSpec, columns: tuple[str, ...]) -> bool:
    """True if one of the `columns` names the size of this screw. They are for ball screws."""
    size = format_plain(float(nut.nominal_diameter))
    return nut.ball is not None and any(size in fixed_end.cells[each].split() for each in columns)


def _is_sold_on(tables: Tables, unit: str, nut: NutSpec) -> bool:
    return any(
        _is_listed(row, nut, ("usual_on", "also_on"))
        for row in tables.rows("fixed-end")
        if unit in (row.key, row.cells["mate"])
    )


def units_for(tables: Tables, nut: NutSpec) -> tuple[UnitPair, ...]:
    """The pairs of units in `tables` that suit the screw of `nut`, the usual one first."""
    root = float(nut.root_diameter)
    thinnest = _THINNEST_JOURNAL_SHARE * float(nut.nominal_diameter)

    def is_listed(row: Row) -> bool:
        return _is_listed(row, nut, ("usual_on", "also_on"))

    def drawbacks(row: Row) -> tuple[float, ...]:
        is_usual = _is_listed(row, nut, ("usual_on",))
        journal = row["journal"]
        return (not row.has("mate"), journal >= root, not is_usual, not is_listed(row), -journal)

    rows = [
        row
        for row in tables.rows("fixed-end")
        if is_listed(row) or thinnest <= row["journal"] < root
    ]
    return tuple(
        UnitPair(row.key, row.cells["mate"] or None) for row in sorted(rows, key=drawbacks)
    )


def without_machining(nut: NutSpec) -> Ends:
    """The ends of a screw for `nut` that is only cut to length."""
    return Ends(UNMACHINED if nut.ball else PLAIN)


def usual_ends(tables: Tables, nut: NutSpec, has_keyway: bool = False) -> Ends:
    """The default ends in `tables` for `nut`, with a keyway in a stub if it `has_keyway`."""
    pairs = units_for(tables, nut)
    runs_in_pillow_blocks = nut.sliding and float(nut.nominal_diameter) <= _LARGEST_PLAIN_MM
    if runs_in_pillow_blocks or not pairs:
        return without_machining(nut)
    return machined_ends(tables, nut, pairs[0].fixed, None, has_keyway)


def machined_ends(
    tables: Tables, nut: NutSpec, driven_unit: str, far_unit: str | None, has_keyway: bool = False
) -> Ends:
    """The ends for two units. Raises InputError if the screw cannot have them.

    Args:
        tables: Those of the family.
        nut: Gives the screw's diameters.
        driven_unit: The fixed unit at the motor.
        far_unit: A unit, or "free". None stands for the one that goes with `driven_unit`.
        has_keyway: Whether the coupling's stub gets one.
    """
    driven = read_end(tables, driven_unit)
    if not driven.is_fixed:
        raise InputError(
            f"{driven_unit} is a floating support, and the driven end needs a fixed one. "
            f"Name that first{_example_pair(tables, nut)}."
        )
    far_unit = far_unit or driven.row.cells["mate"] or FREE
    far = None if far_unit == FREE else read_end(tables, far_unit)
    for end in filter(None, (driven, far)):
        if end.journal_diameter >= float(nut.root_diameter):
            _require_sold_so(tables, nut, end)
    if has_keyway and not all(map(driven.row.has, _KEY_COLUMNS)):
        raise InputError(f"The stub of an end for {driven_unit} has no keyway. Leave it out.")
    text = f"{driven_unit}/{far_unit}"
    return Ends(f"{text}, {KEYWAY}" if has_keyway else text, driven, far, has_keyway)


def _example_pair(tables: Tables, nut: NutSpec) -> str:
    pairs = units_for(tables, nut)
    return f", as in {pairs[0].fixed}/{pairs[0].supported or FREE}" if pairs else ""


def _require_sold_so(tables: Tables, nut: NutSpec, end: EndSpec) -> None:
    if not _is_sold_on(tables, end.unit, nut):
        raise InputError(
            f"{end.unit} needs a journal of {format_plain(end.journal_diameter)} mm, but the root "
            f"of {nut.part_number} is only {nut.root_diameter}. "
            f"Choose smaller units{_example_pair(tables, nut)}."
        )


def journal_warnings(tables: Tables, nut: NutSpec, ends: Ends) -> Iterator[str]:
    """Yields a warning if the thickest journal of `ends` does not clear the root of `nut`.

    The margin is a limit in `tables`.
    """
    machined = [end for end in (ends.driven, ends.far) if end]
    if not machined:
        return
    end = max(machined, key=lambda each: each.journal_diameter)
    margin = tables.constant("journal_under_root")
    spare = round(float(nut.root_diameter) - end.journal_diameter, 3)
    journal = f"The journal for {end.unit}, {format_plain(end.journal_diameter)} mm,"
    if spare <= 0:
        yield (
            f"{journal} is no thinner than the root of {nut.root_diameter}. The screw is sold so, "
            "but traces of the groove remain under the bearing."
        )
    elif spare < float(margin):
        yield (
            f"{journal} is less than {margin} under the root of {nut.root_diameter}. "
            "Have the shop confirm that it cleans up."
        )
