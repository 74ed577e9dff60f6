"""The kinds of guide that the user chooses among, and the keys that each of them reads."""

from typing import NamedTuple

from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.inputs.keys import keys_of, section_class

from linear_cad.axis.sections import Technology
from linear_cad.families.registry import DRIVE_TYPES, GUIDE_TYPES, own_keys
from linear_cad.workflows.technologies import TECHNOLOGIES

FAMILY_OF: dict[Technology, str] = {
    technology: name for name, rules in GUIDE_TYPES.items() for technology in rules.technologies
}
_KEYS_OF_ANY_AXIS = ("drive.part", "drive.y_mm", "drive.z_mm", "drive.count")
_KEYS_OF_SELECT = ("drive.kind", "motor.kind")


class Kind(NamedTuple):
    """The two filters that name a kind of guide. Without either, it is any kind."""

    family: str | None = None
    technology: Technology | None = None

    def __str__(self) -> str:
        return ", ".join(name for name in self if name)

    @property
    def implied_family(self) -> str | None:
        """The family of its technology, or else the family that it names."""
        return FAMILY_OF[self.technology] if self.technology else self.family


def kinds_by_title() -> dict[str, Kind]:
    """Returns the list to choose from: each family, with its technologies indented below it."""
    kinds = {tr("Any kind"): Kind()}
    for name, rules in GUIDE_TYPES.items():
        kinds[tr(rules.family_type.title)] = Kind(family=name)
        if len(rules.technologies) > 1:
            for technology in rules.technologies:
                kinds[f"    {tr(TECHNOLOGIES[technology].name)}"] = Kind(technology=technology)
    return kinds


def foreign_keys(family: str | None) -> set[str]:
    """Returns the keys, as "section.key", that some families read but not this `family`.

    For None, those that not every family reads.
    """
    keys_read = {name: {*own_keys(name), *rules.dialog_keys} for name, rules in GUIDE_TYPES.items()}
    read_by_any = set.union(*keys_read.values())
    if family is not None and family in keys_read:
        return read_by_any - keys_read[family]
    return read_by_any - set.intersection(*keys_read.values())


def unread_drive_keys(family: str | None) -> set[str]:
    """Returns the keys of [drive] and [motor], as "section.key", that count for nothing.

    `family` is that of the drive; of the guide, if the axis names no drive.
    """
    if family is None or family not in DRIVE_TYPES:
        sections = ("drive", "motor")
        keys = {f"{name}.{key.name}" for name in sections for key in keys_of(section_class(name))}
        return keys.difference(_KEYS_OF_ANY_AXIS)
    of_some_drives = {key for rules in DRIVE_TYPES.values() for key in rules.drive_keys}
    foreign = of_some_drives.difference(DRIVE_TYPES[family].drive_keys)
    return {*_KEYS_OF_SELECT, *(f"drive.{key}" for key in foreign)}
