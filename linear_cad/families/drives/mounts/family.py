"""What this family sells: its series, and the parts that its codes name."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from linear_cad.families.drives.mounts import codes, interfaces, lint
from linear_cad.families.drives.mounts.parts import brackets, couplings, housings, rows, supports
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Interface, Series, Variant


class DriveMounts(Family):
    """What holds a screw, and joins it to the table and the motor."""

    name = rows.FAMILY
    title = "Supports, nut housings, couplings and brackets"
    search_words = name

    @cached_property
    def series(self) -> list[Series]:
        """Every series that is sold or made."""
        return codes.all_series(self.tables)

    def parse(self, code: str) -> Part | None:
        """The part that the tidied `code` names; None if the code is another family's."""
        codes.refuse_pair(code)
        found = self.lookup(codes.for_lookup(code))
        if found is None:
            codes.refuse_unknown(self, code)
            return None
        return self.make(found.variant, codes.values_in(found.rest, found.variant))

    def make(self, variant: Variant, values: Mapping[str, float]) -> Part:
        """The part of `variant`. `values` are a coupling's bores, or a made part's figures."""
        kind = variant.row.table.kind
        is_made = rows.is_made(variant.row)
        if kind == "coupling":
            return couplings.coupling(self.tables, variant, values)
        if kind == "nut-housing":
            return (
                housings.made_housing(variant, values)
                if is_made
                else housings.sold_housing(variant)
            )
        if kind == "motor-bracket":
            return (
                brackets.made_bracket(variant, values)
                if is_made
                else brackets.sold_bracket(variant)
            )
        if kind == "pillow-block":
            return supports.pillow_block(variant)
        return supports.support(variant)

    def cross_check(self) -> Iterable[str]:
        """The faults that show when the tables are held against each other."""
        return lint.cross_check(self.tables)

    def interface(self, variant: Variant) -> Interface | None:
        """How `variant` is built in; None for a part that is made."""
        return interfaces.interface(variant.row)

    def shape_variants(self) -> Iterable[Variant]:
        """The first and the last of each series, which between them show every shape."""
        ends = (
            each for series in self.series for each in series.variants[:1] + series.variants[-1:]
        )
        return dict.fromkeys(ends)
