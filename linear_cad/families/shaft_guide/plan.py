"""What a bearing runs on in a given axis. The rating and the layout both start from this."""

import math
from dataclasses import dataclass

from linear_cad.base.errors import InputError
from linear_cad.catalog.table import Row
from linear_cad.families.shaft_guide.spec import Spec, spec_of
from linear_cad.mechanics.duty import Duty
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.track import Track
from linear_cad.toolkit.typed_codes import tidy

_CLEARANCE = 1  # between a bearing and the base
_PLAIN, _STAINLESS = ("00",), ("30", "20")  # the last digits of h6 shafts


@dataclass(frozen=True)
class Plan:
    bearing: Spec
    shaft: Spec  # plain, supported or grooved; the bearing itself if it comes with its shaft
    end_block: Spec | None
    length: float  # the shortest shaft that serves
    axis_z: float

    @property
    def is_supported(self) -> bool:
        return self.shaft.kind == "supported-shaft"

    @property
    def end_length(self) -> float:
        """Without a block, one diameter is left for the user's own clamp."""
        if self.is_supported:
            return 0
        return self.end_block["length"] if self.end_block else self.bearing["d"]

    def length_for(self, part: Part) -> float:
        """Of the shaft: as ordered where the code fixes it, or else as short as will serve."""
        if self.bearing.comes_with_shaft:
            return float(part.dimensions["shaft"])
        row = self.shaft.row
        return row["shaft_length"] if row.cells.get("shaft") == "standard-length" else self.length

    @property
    def steel(self) -> Row | None:
        """The plain shaft's row, which has the hardness and the mass."""
        shaft = self.shaft.related("shaft", "shaft") if self.is_supported else self.shaft
        return shaft.row if shaft.kind == "shaft" else None


def plan_for(family: Family, bearing: Spec, duty: Duty) -> Plan:
    return duty.remember(bearing, lambda: _plan(family, bearing, duty))


def _plan(family: Family, bearing: Spec, duty: Duty) -> Plan:
    shaft, guide, below = _shaft_for(family, bearing, duty), duty.axis.guide, bearing.envelope[2]
    needed = Track.needed(duty, bearing.overall_length)
    if shaft.kind == "supported-shaft":
        # Whole pitches give the maker's standard ends, T1 = T2 = T/2.
        length = math.ceil(needed / shaft["T"] - 1e-9) * shaft["T"]
        lying = bearing.opens_sideways and shaft.shape != "side-support"
        return Plan(
            bearing,
            shaft,
            None,
            max(length, 2 * shaft["T"]),
            shaft["width"] / 2 if lying else shaft["axis"],
        )
    compact = ("R1058",) if bearing.range in ("compact", "eLINE") else ()
    numbers = (f"{series} {int(bearing['d']):03} 00" for series in (*compact, "R1057", "R1055"))
    rows = (family.variants[number].row for number in numbers if number in family.variants)
    blocks = [spec_of(family.tables, row) for row in rows if row["d"] == bearing["d"]]
    block = next(
        (each for each in blocks if each["H"] >= below + _CLEARANCE), blocks[0] if blocks else None
    )
    end = block["length"] if block else bearing["d"]
    length = math.ceil(max(needed + 2 * end, (guide.shaft_span_mm or 0) + end) - 1e-9)
    return Plan(bearing, shaft, block, length, max(block["H"] if block else 0, below + _CLEARANCE))


def support_series(bearing: Spec) -> tuple[str, ...]:
    """Those that the maker pairs with an open bearing, the plainest first."""
    if bearing.shape == "compact-set":
        return ("R1012",)
    if bearing.range == "radial":
        return ("R1018",)
    if bearing.opens_sideways:
        return ("R1015",)
    if bearing.range in ("super-H", "super-SH"):
        return ("R1014", "R1016", "R1011")
    return ("R1010", "R1014", "R1011", "R1025", "R1013", "R1016")


def _shaft_for(family: Family, bearing: Spec, duty: Duty) -> Spec:
    number, digits, axis = bearing.row.key, f"0{int(bearing['d']):02}", duty.axis
    if bearing.range == "torque-four-groove":
        suiting: tuple[str, ...] = ("R0724",)
        kind = "grooved-shaft"
        defaults = [f"R0724 0{int(bearing.row['size']):02} 89"]
    elif bearing.row.has("grooves"):
        # These shafts are sold only with a bushing on them.
        return (
            bearing
            if bearing.comes_with_shaft
            else spec_of(family.tables, family.variants[f"{number[:-2]}89"].row)
        )
    else:
        suiting = support_series(bearing) if bearing.is_open else ("R1000", "R1001")
        kind = "supported-shaft" if bearing.is_open else "shaft"
        steels = _STAINLESS if axis.select.corrosion_resistant else _PLAIN
        defaults = [f"{series} {digits} {steel}" for series in suiting for steel in steels]
    if axis.guide.runs_on:
        found = family.lookup(tidy(axis.guide.runs_on))
        row = found[0].row if found else None
        if (
            row is None
            or row.table.kind != kind
            or row["d"] != bearing["d"]
            or (bearing.is_open and row.key[:5] not in suiting)
        ):
            raise InputError(
                f"[guide]: {number} cannot run on {axis.guide.runs_on}. Give a shaft of "
                f"Ø{bearing['d']:g} from {', '.join(suiting)}, or leave runs_on out."
            )
        return spec_of(family.tables, row)
    for default in defaults:
        if default in family.variants:
            return spec_of(family.tables, family.variants[default].row)
    raise InputError(
        f"No shaft of Ø{bearing['d']:g} for {number} is in {', '.join(suiting)}. Take another size."
    )
