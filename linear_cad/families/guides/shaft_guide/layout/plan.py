"""What a bearing runs on in a given axis. The rating and the layout both start from this."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from linear_cad.axis.sections import Axis
from linear_cad.base.errors import InputError, WrongRail
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row, Table
from linear_cad.families.guides.shaft_guide.catalogue import codes, pairing
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec, spec_of
from linear_cad.families.guides.shaft_guide.layout import own_housings
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.track import Track
from linear_cad.toolkit.typed_codes import LENGTH_SYMBOLS, checked_length, read_values, tidy

_CLEARANCE_MM = 1  # between a bearing and the base
_FEWEST_PITCHES = 2


@dataclass(frozen=True)
class Plan:
    """A bearing with its shaft and the shaft's holders. Lengths are in mm.

    Attributes:
        bearing: The bushing or Linear Set.
        shaft: Plain, supported or grooved; the bearing itself if it comes with its shaft.
        end_block: None on a supported shaft, and where none is sold for this shaft.
        bearing_room: What a bearing takes along the shaft, with its housing or bracket.
        shortest_length: Of a shaft that serves.
        axis_z: The height of the shaft's axis over the base.
        ordered: The length and holes that the key `runs_on` gives.
    """

    bearing: Spec
    shaft: Spec
    end_block: Spec | None
    bearing_room: float
    shortest_length: float
    axis_z: float
    ordered: Mapping[str, float] = field(hash=False)

    @property
    def is_supported(self) -> bool:
        """Whether the shaft lies on a support along its whole length."""
        return self.shaft.kind == "supported-shaft"

    @property
    def has_shaft_holders(self) -> bool:
        """Whether a support or end blocks are bought, so that the user need make no holders."""
        return self.is_supported or self.end_block is not None

    @property
    def hole_pitch(self) -> float:
        """The pitch of a supported shaft's holes."""
        return _hole_pitch(self.shaft, self.ordered)

    @property
    def end_length(self) -> float:
        """The length at each end of the shaft that its holder takes."""
        return 0 if self.is_supported else _holder_length(self.bearing, self.end_block)

    @property
    def is_jointed(self) -> bool:
        """Whether the shaft or its support is longer than one piece."""
        length = self.ordered.get("length", self.shortest_length)
        rows = [row for row in (self.shaft.row, self.plain_shaft_row) if row]
        return any(row.has("length_max") and length > row["length_max"] for row in rows)

    def length_for(self, part: Part) -> float:
        """Return the shaft's length under the bearing `part`: as a code fixes it, or the least."""
        if self.bearing.comes_with_shaft:
            return float(part.dimensions["shaft"])
        if self.shaft.row.cells.get("shaft") == "standard-length":
            return self.shaft.row["shaft_length"]
        return self.ordered.get("length", self.shortest_length)

    @property
    def plain_shaft_row(self) -> Row | None:
        """The row with the shaft's hardness and mass; None for a grooved shaft."""
        shaft = self.shaft.related("shaft", "shaft") if self.is_supported else self.shaft
        return shaft.row if shaft.kind == "shaft" else None

    @property
    def presumed_hardness(self) -> Figure | None:
        """The hardness that the rating presumes of the shaft; None if its maker prints one."""
        row = self.plain_shaft_row
        if row and row.figure("hardness_min").origin == "derived":
            return row.figure("hardness_min")
        return None


def plan_for(family: Family, bearing: Spec, duty: Duty) -> Plan:
    """Return the plan for a `bearing` of `family` under `duty`, which remembers it.

    Raises InputError if there is no shaft for it, or if the axis names one that does not suit.
    """
    return duty.remember(bearing, lambda: _plan(family, bearing, duty))


def has_choice_of_shaft(bearing: Spec) -> bool:
    """Return whether the key `runs_on` can choose the shaft of `bearing`."""
    return not bearing.comes_with_shaft and bool(pairing.shaft_series(bearing))


def _plan(family: Family, bearing: Spec, duty: Duty) -> Plan:
    guide = duty.axis.guide
    shaft = _shaft_for(family, bearing, duty.axis)
    room = own_housings.room_for(family, bearing, duty.axis.plates)
    swept_length = Track.needed(duty, room)
    ordered = _ordered_values(family, shaft, guide.runs_on)

    if shaft.kind == "supported-shaft":
        block = None
        length = _supported_length(shaft, ordered, swept_length)
        lies_on_its_side = bearing.opens_sideways and shaft.shape != "side-support"
        axis_z = shaft["width"] / 2 if lies_on_its_side else shaft["axis"]
    else:
        lowest_axis_z = bearing.envelope.below + _CLEARANCE_MM
        block = _end_block_for(bearing, lowest_axis_z)
        holder = _holder_length(bearing, block)
        # The span counts between the middles of the holders.
        length = _round_up(max(swept_length + 2 * holder, (guide.shaft_span_mm or 0) + holder))
        axis_z = max(block["H"], lowest_axis_z) if block else lowest_axis_z
    return Plan(bearing, shaft, block, room, length, axis_z, ordered)


def _round_up(value: float) -> int:
    """Round up, but not for an error in the last digit."""
    return math.ceil(value - 1e-9)


def _hole_pitch(shaft: Spec, ordered: Mapping[str, float]) -> float:
    return ordered.get("T", shaft["T"])


def _supported_length(shaft: Spec, ordered: Mapping[str, float], swept_length: float) -> float:
    """Return whole pitches, which give the maker's standard ends, unless a length is ordered."""
    if "length" in ordered:
        return swept_length
    pitch = max(_hole_pitch(shaft, ordered), 1)  # one near 0 is refused when the shaft is made
    return max(_round_up(swept_length / pitch), _FEWEST_PITCHES) * pitch


def _holder_length(bearing: Spec, end_block: Spec | None) -> float:
    """Return an end block's length. Without one, a diameter is left for the user's own clamp."""
    return end_block["length"] if end_block else bearing["d"]


def _end_block_for(bearing: Spec, lowest_axis_z: float) -> Spec | None:
    """Return the plainest block that is high enough, or else the plainest, to stand on spacers."""
    blocks = pairing.end_blocks(bearing)
    for block in blocks:
        if block["H"] >= lowest_axis_z:
            return block
    return blocks[0] if blocks else None


def _ordered_values(family: Family, shaft: Spec, runs_on: str | None) -> Mapping[str, float]:
    if not runs_on:
        return {}
    if shaft.row.cells.get("shaft") == "standard-length":
        _require_standard_length(family, shaft.row, runs_on)
        return {}
    code = codes.parse(family, tidy(runs_on))
    if code is None:
        return {}
    if code.machining:
        raise InputError(
            "[guide]: an axis is not checked with a machined shaft. "
            "Leave the machining out of runs_on, and draw that shaft by itself."
        )
    if "length" not in code.values:
        return code.values
    return code.values | {"length": checked_length(code.values, code.variant.example_code)}


def _require_standard_length(family: Family, shaft: Row, runs_on: str) -> None:
    """Refuse a length in `runs_on` other than the one that the number of `shaft` stands for."""
    match = family.lookup(tidy(runs_on))
    sold_mm = shaft["shaft_length"]
    typed = read_values(match.rest, LENGTH_SYMBOLS, shaft.key) if match else {}
    if typed.get("length", sold_mm) != sold_mm:
        to_length = pairing.with_shaft_supply(shaft, "to-length")
        other = f", or take {to_length.key}, which is cut to length" if to_length else ""
        raise InputError(f"[guide]: {shaft.key} is {sold_mm:g} mm long. Give that{other}.")


def _shaft_for(family: Family, bearing: Spec, axis: Axis) -> Spec:
    if axis.guide.runs_on and not has_choice_of_shaft(bearing):
        raise WrongRail(
            f"[guide]: {bearing.row.key} cannot run on {axis.guide.runs_on}, "
            "since its shaft is sold together with a bushing. Leave runs_on out."
        )
    if bearing.comes_with_shaft:
        return bearing
    series = pairing.shaft_series(bearing)
    if not series:  # its shaft is sold only with a bushing on it
        series = [bearing.row.table]
        row = pairing.with_shaft_supply(bearing.row, "to-length")
    elif axis.guide.runs_on:
        row = _named_shaft(family, bearing, axis.guide.runs_on)
    else:
        row = pairing.plainest_shaft(bearing, bool(axis.select.corrosion_resistant))
    if row is None:
        raise InputError(
            f"No shaft of Ø{bearing['d']:g} for {bearing.row.key} is in {_names(series)}. "
            "Take another size."
        )
    return spec_of(family.tables, row)


def _named_shaft(family: Family, bearing: Spec, runs_on: str) -> Row:
    """Return the shaft that the axis names. Only an open bearing is bound to its own series."""
    series = pairing.shaft_series(bearing)
    if match := family.lookup(tidy(runs_on)):
        variant, _ = match
        row = variant.row
        fits_bore = row.table.kind == series[0].kind and row["d"] == bearing["d"]
        fits_opening = not bearing.is_open or row.table in series
        if fits_bore and fits_opening:
            return row
    raise WrongRail(
        f"[guide]: {bearing.row.key} cannot run on {runs_on}. "
        f"Give a shaft of Ø{bearing['d']:g} from {_names(series)}, or leave runs_on out."
    )


def _names(series: list[Table]) -> str:
    return ", ".join(table.name for table in series)
