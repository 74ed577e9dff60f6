"""Chooses the supports at both ends of a screw, and the machining that they need."""

import re
import string
from typing import NamedTuple

from linear_cad.axis.drive_sections import Drive
from linear_cad.base.errors import InputError
from linear_cad.families import registry
from linear_cad.families.drives.mounts.specs import SupportSpec, support_spec
from linear_cad.families.drives.screw.catalogue.ends import FREE, without_machining
from linear_cad.families.drives.screw.family import Screws
from linear_cad.families.drives.screw.specs import (
    Ends,
    NutSpec,
    UnitPair,
    nut_spec,
    screw_ends,
    suitable_units,
)
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.life import required_km
from linear_cad.model.part import Part

_UNIT = re.compile(r"(?<![A-Z])[BEF][KF] ?\d")
_RESERVE = 1.3  # on the load of a fixed unit that we choose
_PLAIN_STUB_MM = 20  # of screw beyond a pillow block, for the coupling
_PLAIN_TIP_MM = 2  # beyond the far pillow block


class Supports(NamedTuple):
    """The units at both ends, and the `ends` that the screw has for them."""

    driven: SupportSpec
    far: SupportSpec | None
    ends: Ends

    @property
    def fixing(self) -> str:
        """How the ends are held, the driven one first, as the makers' constants are named."""
        if self.far is None:
            return "fixed-free"  # a guided nut and one pillow block hold no less
        return f"{_holds_as(self.driven)}-{_holds_as(self.far)}"

    @property
    def driven_overhang_mm(self) -> float:
        """From the driven shoulder, or the middle of a pillow block, to the tip."""
        return self.ends.driven_length or _PLAIN_STUB_MM - self.driven.x_min_mm

    @property
    def far_overhang_mm(self) -> float:
        """The same at the far end."""
        if self.far is None:
            return 0
        return self.ends.far_length or _PLAIN_TIP_MM - self.far.x_min_mm


def _holds_as(support: SupportSpec) -> str:
    return "fixed" if support.kind == "fixed-support" else "supported"


def supports_for(family: Screws, named: Part, duty: Duty) -> Supports:
    """Those for the nut or screw `named` of `family`: as its code says, or else for `duty`.

    Raises InputError if no such supports suit the screw.
    """
    drive = duty.axis.drive
    ends = _ends(family, named, duty)
    mounts = registry.family("drive-mount")
    if ends.driven:
        far = support_spec(mounts, ends.far.unit) if ends.far else None
        return Supports(support_spec(mounts, ends.driven.unit), far, ends)
    nut = nut_spec(family, named)
    blocks = (support_spec(mounts, row.key) for row in mounts.tables.rows("pillow-block"))
    block = next((each for each in blocks if each.journal_mm == float(nut.nominal_diameter)), None)
    if block is None or nut.ball:
        raise InputError(
            f"[drive]: no pillow block of ours holds {named.part_number}, so its ends must be "
            f'machined. Give part = "{named.part_number}", and leave supports out.'
        )
    return Supports(block, None if drive.ends == "fixed-free" else block, ends)


def _ends(family: Screws, named: Part, duty: Duty) -> Ends:
    """A code with a length has ends too, but [drive] goes before the usual ones."""
    drive = duty.axis.drive
    usual = screw_ends(family, named)
    coded = screw_ends(family, named, named.extras) if named.parameters else usual
    names_its_ends = coded != usual or _UNIT.search((drive.part or "").upper())
    if named.parameters and (names_its_ends or not (drive.ends or drive.supports)):
        _require_agreement(named, coded, drive)
        return coded
    stays_plain = not usual.driven and not drive.supports and drive.ends != "fixed-fixed"
    if drive.supports == "KP" or stays_plain:
        if drive.ends == "fixed-fixed":
            raise InputError('[drive]: a pillow block fixes no end. Leave out supports = "KP".')
        return without_machining(nut_spec(family, named))
    pairs = suitable_units(family, named, drive.supports or "")
    if not pairs:
        series = drive.supports or "fixed"
        raise InputError(
            f"[drive]: no {series} support suits {named.part_number}. Take another series of "
            "supports, or a thicker screw."
        )
    fixed, supported = _strong_enough(pairs, nut_spec(family, named), duty)
    if supported is None and not drive.ends:
        return screw_ends(family, named, f"{fixed}/{FREE}")
    far = {"fixed-fixed": fixed, "fixed-free": FREE}.get(drive.ends or "", supported)
    if far is None:
        raise InputError(
            f"[drive]: our tables have no floating support to go with {fixed}. Set ends = "
            '"fixed-free" or "fixed-fixed".'
        )
    return screw_ends(family, named, f"{fixed}/{far}")


def _require_agreement(named: Part, coded: Ends, drive: Drive) -> None:
    far = "free"
    if coded.far:
        far = "fixed" if coded.far.is_fixed else "supported"
    other_ends = drive.ends and drive.ends != f"fixed-{far}"
    other_series = drive.supports and not coded.text.startswith(drive.supports)
    if coded.driven and (other_ends or other_series):
        key = "ends" if other_ends else "supports"
        raise InputError(
            f"[drive]: {named.order_code} names its ends, and {key} says otherwise. Take the ends "
            f"out of the code, or leave {key} out."
        )


def _strong_enough(pairs: list[UnitPair], nut: NutSpec, duty: Duty) -> UnitPair:
    """The usual pair; or, where its fixed unit is the weak part, a larger one of its series.

    This goes by the outer loads alone, with a reserve. The check decides.
    """
    force_n = abs(duty.applied_wrench[:, 0]) / duty.axis.drive.count
    mean_n = duty.load_factor * float(duty.mean_load(force_n, 3))
    needed_n = _RESERVE * mean_n * (required_km(duty) / (duty.a1 * float(nut.lead))) ** (1 / 3)
    mounts = registry.family("drive-mount")

    def margin(pair: UnitPair) -> float:
        unit = support_spec(mounts, pair.fixed)
        of_load = float(unit.permissible_axial or 0) / max(_RESERVE * force_n.max(), 1)
        return float(min(of_load, float(unit.dynamic_axial or 0) / max(needed_n, 1), 1))

    series = pairs[0].fixed.rstrip(string.digits)
    alike = [each for each in pairs[1:] if each.fixed.startswith(series) and each.supported]
    root_mm = float(nut.root_diameter)
    alike = [each for each in alike if support_spec(mounts, each.fixed).journal_mm < root_mm]
    return max([pairs[0], *alike], key=margin)
