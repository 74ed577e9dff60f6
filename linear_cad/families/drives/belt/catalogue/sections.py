"""A belt's section: its tooth profile and its width, which are all that its pulleys depend on."""

import math
from typing import NamedTuple

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.model.part import Part

FAMILY = "belt"


class Section(NamedTuple):
    """A row of the table of profiles, and a width in mm."""

    profile: Row
    width: float

    @property
    def name(self) -> str:
        """Such as "AT5-16"."""
        return f"{self.profile.key}-{format_plain(self.width)}"

    @property
    def options(self) -> dict[str, str]:
        """The profile and the width, as a part lists them."""
        return {"profile": self.profile.key, "width": format_plain(self.width)}

    @property
    def back_mm(self) -> float:
        """The thickness of the belt without its teeth."""
        return self.profile["thickness"] - self.profile["tooth_height"]

    def pitch_diameter(self, teeth: int) -> Figure:
        """Dp = z · p / π in mm, of a pulley with z `teeth` at the pitch p."""
        return Figure(teeth * self.profile["pitch"] / math.pi, "mm", "derived", "z · p / π")

    def outside_diameter(self, teeth: int) -> Figure:
        """De = Dp − 2 · offset in mm, of a pulley with so many `teeth`."""
        offset = self.profile.figure("offset")
        diameter = round(float(self.pitch_diameter(teeth)) - 2 * float(offset), 2)
        origin = offset.origin if offset.origin == "assumed" else "derived"
        return Figure(diameter, "mm", origin, "the pitch diameter less twice the belt's offset")

    def root_diameter_mm(self, teeth: int) -> float:
        """The diameter under the grooves of a pulley with so many `teeth`."""
        return float(self.outside_diameter(teeth)) - 2 * self.profile["tooth_height"]


def other_names(profile: Row) -> list[str]:
    """What the row `profile` is also called, as 2GT is called GT2."""
    names = profile.cells.get("also_called", "").split("/")
    return [name.strip() for name in names if name.strip()]


def section_in(tables: Tables, row: Row) -> Section:
    """The section that the `row` of a belt, pulley or idler names, with its profile in `tables`."""
    name = row.text("profile")
    profile = tables.find("belt-profile", name)
    if profile is None:
        raise InputError(
            f"{row.place}: there is no profile {quoted(name)}. Add it to belt-profiles.csv."
        )
    return Section(profile, row["width"])


def section_of(tables: Tables, part: Part) -> Section:
    """The section of any `part` of this family, with its profile in `tables`."""
    profile = tables.row("belt-profile", part.options["profile"])
    return Section(profile, float(part.options["width"]))


def unlisted_part(section: Section, kind: str, code: str, title: str, maker: str) -> Part:
    """The bare order line of a part for `section` that no table lists.

    `kind`, `title` and `maker` are the Part's, and `code` is its order code.
    """
    return Part(
        order_code=code,
        family=FAMILY,
        part_number=code,
        maker=maker,
        series=f"{section.profile.key} {kind.replace('-', ' ')}s",
        kind=kind,
        title=title,
        material="aluminium",
        mass=None,
        options=section.options,
    )
