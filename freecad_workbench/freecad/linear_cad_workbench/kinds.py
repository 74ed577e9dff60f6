"""The kinds of guide that the user chooses among, and the keys that each of them reads."""

from typing import NamedTuple

from freecad.linear_cad_workbench.host import tr

from linear_cad.axis.sections import Technology
from linear_cad.families.registry import GUIDE_TYPES, own_keys
from linear_cad.workflows.selection.technologies import NAMES

FAMILY_OF: dict[Technology, str] = {
    technology: name for name, rules in GUIDE_TYPES.items() for technology in rules.technologies
}


class Kind(NamedTuple):
    """The two filters that name a kind. Without either, it is any."""

    family: str | None = None
    technology: Technology | None = None

    def __str__(self) -> str:
        return ", ".join(filter(None, self))

    @property
    def family_meant(self) -> str | None:
        return FAMILY_OF[self.technology] if self.technology else self.family


def kinds_by_title() -> dict[str, Kind]:
    kinds = {tr("Any kind"): Kind()}
    for name, rules in GUIDE_TYPES.items():
        kinds[tr(rules.family_type.title)] = Kind(name)
        within = [each for each, owner in FAMILY_OF.items() if owner == name]
        if len(within) > 1:
            kinds |= {f"    {tr(NAMES[each])}": Kind(None, each) for each in within}
    return kinds


def foreign_keys(family: str | None) -> set[str]:
    """As section.key: those that only other families read; for None, that not all of them read."""
    read = {name: {*own_keys(name), *rules.dialog_keys} for name, rules in GUIDE_TYPES.items()}
    return set.union(*read.values()) - read.get(family or "", set.intersection(*read.values()))
