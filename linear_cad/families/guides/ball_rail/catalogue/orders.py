"""What an order code says, and how its maker writes it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.equipment import equipped_lengths
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import (
    Classes,
    MakerRules,
    digit_of,
    options_of,
    type_of,
)
from linear_cad.toolkit import code_forms

MOST_SECTIONS_IN_A_NUMBER = 9
RAIL_NUMERALS = {1: "", 2: "II", 3: "III", 4: "IV"}  # how a set's code counts its rails
HOLE_CAPS = "hole caps"
EXAMPLE_LENGTH_MM = 300


@dataclass(frozen=True)
class Order:
    """A carriage, a rail, or a set: `rails` of the row `on_rail`, each with `blocks` carriages."""

    rules: MakerRules
    row: Row  # of the carriage or the rail; for a set, of its carriage
    classes: Classes  # a suffix that is left out is the plain one
    values: Mapping[str, float] = field(default_factory=dict)  # length, T1, sections
    hole_caps: bool = False
    on_rail: Row | None = None
    blocks: int = 1
    rails: int = 1

    @property
    def size(self) -> str:
        """The size as the table names it, such as "12" or "9/M3"."""
        return self.row.text("size")

    @property
    def all_classes(self) -> Classes:
        """The classes, with the plain choice for each suffix that is left out."""
        return {**self.rules.plain_suffixes, **self.classes}

    @property
    def equipment(self) -> list[Row]:
        """The chosen suffixes, other than the plain ones."""
        plain = self.rules.plain_suffixes
        return [row for name, row in self.classes.items() if name in plain and row != plain[name]]

    @property
    def options(self) -> dict[str, str]:
        """The choices that tell this part number from the others of its series."""
        options = {"size": self.size}
        if self.rules.has_block_types:
            options["block"] = self.row.cells.get("block") or type_of(self.row)
        for name, row in self.classes.items():
            if name not in self.rules.plain_suffixes:
                options |= options_of(name, row)
        return options

    @property
    def is_preloaded(self) -> bool:
        """Whether the carriage is of a class with preload."""
        return self._any_class_is("preloaded")

    @property
    def resists_corrosion(self) -> bool:
        """Whether the whole series, or the chosen steel, resists corrosion."""
        whole_series = self.rules.facts.get("corrosion resistant", "").lower() == "yes"
        return whole_series or self._any_class_is("corrosion_resistant")

    @property
    def is_sold_as_set(self) -> bool:
        """Whether the carriage must be ordered together with its rail."""
        return self._any_class_is("matched") or self.rules.facts.get("ordered as") == "set"

    @property
    def equipped_lengths(self) -> dict[str, Figure]:
        """B2 and B3 of a carriage that its equipment lengthens, if the tables have the figure."""
        return equipped_lengths(self.rules, self.row, self.all_classes)

    @property
    def has_longer_equipment(self) -> bool:
        """Whether equipment may make the carriage longer, by a figure that the tables lack."""
        return self._any_class_is("longer") and not self.equipped_lengths

    @property
    def has_reinforced_caps(self) -> bool:
        """Whether the equipment includes caps for the rail's holes."""
        return self._any_class_is("hole_caps")

    @property
    def lacks_nipple(self) -> bool:
        """Whether the equipment leaves no place for a grease nipple."""
        return self._any_class_is("no_nipple")

    def _any_class_is(self, column: str) -> bool:
        return any(row.cells.get(column) == "yes" for row in self.classes.values())

    def why_not_sold(self) -> str | None:
        """Returns the reason why this size is not sold in these classes, or None if it is."""
        return self.rules.why_not_sold(self.size, self.classes)

    @property
    def part_number(self) -> str:
        """The code as lists have it: without suffixes, lengths and counts."""
        without_suffixes = {**self.classes, **self.rules.plain_suffixes}
        return code_forms.write(self.rules.code_form, self._fields(without_suffixes))

    def code(self, pieces: int = 1) -> str:
        """Returns the order code, for a rail that is made of so many `pieces`.

        What the maker's form has no field for follows it in words.
        """
        form = self.rules.facts["set code"] if self.on_rail else self.rules.code_form
        length = format_plain(self.values["length"]) if "length" in self.values else ""
        form_counts_pieces = "{sections}" in form and pieces <= MOST_SECTIONS_IN_A_NUMBER
        fields = self._fields(self.all_classes)
        fields["length"] = length
        if form_counts_pieces:
            fields["sections"] = str(pieces)
        if pieces > 1:
            fields["joined"] = "T"

        words = [code_forms.write(form, fields)]
        if length and "{length}" not in form:
            words.append(f"{length} mm")
        if "T1" in self.values:
            words.append(f"T1 = {format_plain(self.values['T1'])} mm")
        if pieces > 1 and not form_counts_pieces:
            words.append(f"{pieces} sections")
        if self.hole_caps:
            words.append(HOLE_CAPS)
        return ", ".join(words)

    @property
    def extras(self) -> str:
        """What the code says beyond its part number and its variant's parameters, as words."""
        words = [digit_of(row) for row in self.equipment]
        if self.on_rail:
            words += [f"{self.blocks} blocks", f"{self.rails} rails", f"on {type_of(self.on_rail)}"]
            for name in ("length", "T1"):
                if name in self.values:
                    words.append(f"{name} = {format_plain(self.values[name])} mm")
        if self.values.get("sections", 1) > 1:
            words.append(f"{self.values['sections']:g} sections")
        if self.hole_caps:
            words.append(HOLE_CAPS)
        return ", ".join(words)

    def _fields(self, classes: Classes) -> dict[str, str]:
        """Returns the text of each field that a form may have, for one piece of no length."""
        fields = {
            "series": self.row.table.name,
            "type": type_of(self.row),
            "size": self.size,
            "digit": self.row.cells.get("digit", ""),
            "length": "",
            "sections": "1",
            "joined": "",
            "blocks": str(self.blocks),
            "rails": RAIL_NUMERALS[self.rails],
            "fixing": self.on_rail.table.facts.get("fixing", "") if self.on_rail else "",
        }
        for name, row in classes.items():
            fields[name] = digit_of(row)
        return fields
