"""What a bearing runs on in a given axis. The rating and the layout both start from this."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from linear_cad.base.errors import InputError
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue import codes, pairing
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec, spec_of
from linear_cad.families.guides.shaft_guide.layout import own_housings
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.track import Track
from linear_cad.toolkit.typed_codes import checked_length, tidy

_CLEARANCE = 1  # between a bearing and the base


@dataclass(frozen=True)
class Plan:
    bearing: Spec
    shaft: Spec  # plain, supported or grooved; the bearing itself if it comes with its shaft
    end_block: Spec | None
    bearing_room: float  # along the shaft, with the housing or bracket that it needs
    length: float  # the shortest shaft that serves
    axis_z: float
    ordered: Mapping[str, float] = field(hash=False)  # the length and holes that runs_on gives

    @property
    def is_supported(self) -> bool:
        return self.shaft.kind == "supported-shaft"

    @property
    def hole_pitch(self) -> float:
        """Of a supported shaft."""
        return self.ordered.get("T", self.shaft["T"])

    @property
    def end_length(self) -> float:
        """Without a block, one diameter is left for the user's own clamp."""
        if self.is_supported:
            return 0
        return self.end_block["length"] if self.end_block else self.bearing["d"]

    @property
    def is_jointed(self) -> bool:
        rows = filter(None, (self.shaft.row, self.steel))
        length = self.ordered.get("length", self.length)
        return any(row.has("length_max") and length > row["length_max"] for row in rows)

    def length_for(self, part: Part) -> float:
        """Of the shaft: as ordered where the code fixes it, or else as short as will serve."""
        if self.bearing.comes_with_shaft:
            return float(part.dimensions["shaft"])
        row = self.shaft.row
        if row.cells.get("shaft") == "standard-length":
            return row["shaft_length"]
        return self.ordered.get("length", self.length)

    @property
    def steel(self) -> Row | None:
        """The plain shaft's row, which has the hardness and the mass."""
        shaft = self.shaft.related("shaft", "shaft") if self.is_supported else self.shaft
        return shaft.row if shaft.kind == "shaft" else None


def plan_for(family: Family, bearing: Spec, duty: Duty) -> Plan:
    return duty.remember(bearing, lambda: _plan(family, bearing, duty))


def _plan(family: Family, bearing: Spec, duty: Duty) -> Plan:
    shaft, guide, below = _shaft_for(family, bearing, duty), duty.axis.guide, bearing.envelope[2]
    room = own_housings.room_for(family, bearing, duty.axis.plates)
    needed = Track.needed(duty, room)
    ordered = _ordered(family, bearing, guide.runs_on)
    if shaft.kind == "supported-shaft":
        # Whole pitches give the maker's standard ends, T1 = T2 = T/2.
        pitch = max(ordered.get("T", shaft["T"]), 1)
        length = math.ceil(needed / pitch - 1e-9) * pitch
        lying = bearing.opens_sideways and shaft.shape != "side-support"
        return Plan(
            bearing,
            shaft,
            None,
            room,
            needed if "length" in ordered else max(length, 2 * pitch),
            shaft["width"] / 2 if lying else shaft["axis"],
            ordered,
        )
    blocks = pairing.end_blocks(bearing)
    block = next(
        (each for each in blocks if each["H"] >= below + _CLEARANCE), blocks[0] if blocks else None
    )
    end = block["length"] if block else bearing["d"]
    length = math.ceil(max(needed + 2 * end, (guide.shaft_span_mm or 0) + end) - 1e-9)
    axis_z = max(block["H"] if block else 0, below + _CLEARANCE)
    return Plan(bearing, shaft, block, room, length, axis_z, ordered)


def has_choice_of_shaft(bearing: Spec) -> bool:
    return not bearing.comes_with_shaft and bool(pairing.shaft_series(bearing))


def _ordered(family: Family, bearing: Spec, runs_on: str | None) -> Mapping[str, float]:
    found = codes.parse(family, tidy(runs_on)) if runs_on and has_choice_of_shaft(bearing) else None
    if not found:
        return {}
    variant, values, machining = found
    if machining:
        raise InputError(
            "[guide]: an axis is not checked with a machined shaft. Leave the machining out of "
            "runs_on, and draw that shaft by itself."
        )
    if "length" in values:
        values["length"] = checked_length(values, variant.example_code)
    return values


def _shaft_for(family: Family, bearing: Spec, duty: Duty) -> Spec:
    if bearing.comes_with_shaft:
        return bearing
    number, axis, suiting = bearing.row.key, duty.axis, pairing.shaft_series(bearing)
    names = ", ".join(table.name for table in suiting)
    if not suiting:  # its shaft is sold only with a bushing on it
        row, names = pairing.supplied(bearing.row, "to-length"), bearing.row.table.name
    elif axis.guide.runs_on:
        found = family.lookup(tidy(axis.guide.runs_on))
        row = found[0].row if found else None
        if (
            row is None
            or row.table.kind != suiting[0].kind
            or row["d"] != bearing["d"]
            or (bearing.is_open and row.table not in suiting)
        ):
            raise InputError(
                f"[guide]: {number} cannot run on {axis.guide.runs_on}. Give a shaft of "
                f"Ø{bearing['d']:g} from {names}, or leave runs_on out."
            )
    else:
        row = pairing.plainest_shaft(bearing, bool(axis.select.corrosion_resistant))
    if row is None:
        raise InputError(
            f"No shaft of Ø{bearing['d']:g} for {number} is in {names}. Take another size."
        )
    return spec_of(family.tables, row)
