"""What an order code says, and how its maker writes it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import (
    Classes,
    MakerRules,
    digit_of,
    options_of,
    says,
    type_of,
)
from linear_cad.toolkit import code_forms

MOST_SECTIONS_IN_A_NUMBER = 9
ROMAN = {1: "", 2: "II", 3: "III", 4: "IV"}
HOLE_CAPS = "hole caps"


@dataclass(frozen=True)
class Order:
    """A carriage, a rail, or a set: `rails` of the row `on_rail`, each with `blocks` carriages."""

    rules: MakerRules
    row: Row
    classes: Classes
    values: Mapping[str, float] = field(default_factory=dict)  # length, T1, sections
    hole_caps: bool = False
    on_rail: Row | None = None
    blocks: int = 1
    rails: int = 1

    @property
    def all_classes(self) -> Classes:
        return {**self.rules.suffixes, **self.classes}

    @property
    def options(self) -> dict[str, str]:
        options = {"size": self.row.text("size")}
        if self.rules.has_block_types:
            options["block"] = self.row.cells.get("block") or type_of(self.row)
        for name, row in self.classes.items():
            options |= {} if name in self.rules.suffixes else options_of(name, row)
        return options

    @property
    def is_preloaded(self) -> bool:
        return says(self.classes, "preloaded")

    @property
    def resists_corrosion(self) -> bool:
        stated = self.rules.facts.get("corrosion resistant", "").lower() == "yes"
        return stated or says(self.classes, "corrosion_resistant")

    @property
    def part_number(self) -> str:
        """As lists have it: without suffixes, lengths and counts."""
        listed = {**self.classes, **self.rules.suffixes}
        return code_forms.write(self.rules.code, self._fields(listed, "", 1, False))

    def code(self, pieces: int = 1) -> str:
        form = self.rules.facts["set code"] if self.on_rail else self.rules.code
        length = format_plain(self.values["length"]) if "length" in self.values else ""
        counted = pieces <= MOST_SECTIONS_IN_A_NUMBER and "{sections}" in form
        words = [
            code_forms.write(
                form, self._fields(self.all_classes, length, pieces if counted else 1, pieces > 1)
            )
        ]
        if length and "{length}" not in form:
            words.append(f"{length} mm")
        if "T1" in self.values:
            words.append(f"T1 = {format_plain(self.values['T1'])} mm")
        if pieces > 1 and not counted:
            words.append(f"{pieces} sections")
        return ", ".join([*words, HOLE_CAPS] if self.hole_caps else words)

    @property
    def extras(self) -> str:
        """What the code says beyond its part number and its variant's parameters, as words."""
        plain = self.rules.suffixes
        words = [
            digit_of(row) for name, row in self.classes.items() if plain.get(name, row) is not row
        ]
        if self.on_rail:
            words += [f"{self.blocks} blocks", f"{self.rails} rails", f"on {type_of(self.on_rail)}"]
            words += [
                f"{name} = {format_plain(self.values[name])} mm"
                for name in ("length", "T1")
                if name in self.values
            ]
        if self.values.get("sections", 1) > 1:
            words.append(f"{self.values['sections']:g} sections")
        return ", ".join([*words, HOLE_CAPS] if self.hole_caps else words)

    def _fields(self, classes: Classes, length: str, sections: int, joined: bool) -> dict[str, str]:
        row = self.row
        return {
            "series": row.table.name,
            "type": type_of(row),
            "size": row.text("size"),
            "digit": row.cells.get("digit", ""),
            "length": length,
            "sections": str(sections),
            "joined": "T" if joined else "",
            "blocks": str(self.blocks),
            "rails": ROMAN[self.rails],
            "fixing": self.on_rail.table.facts.get("fixing", "") if self.on_rail else "",
            **{name: digit_of(each) for name, each in classes.items()},
        }
