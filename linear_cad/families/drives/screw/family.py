"""What this family sells: nuts, and screws of any length with their nut and machined ends."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property

from linear_cad.families.drives.screw.catalogue import codes, lint, parts
from linear_cad.families.drives.screw.catalogue.ends import Ends, usual_ends
from linear_cad.families.drives.screw.catalogue.nuts import read_nut
from linear_cad.families.drives.screw.catalogue.screws import checked_screw
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Interface, Series, Variant
from linear_cad.toolkit.typed_codes import checked_length


class Screws(Family):
    """Rolled ball screws and trapezoidal lead screws. A code without a length names the nut."""

    name = parts.FAMILY
    title = "Ball screws and lead screws"
    search_words = "screw"

    @cached_property
    def series(self) -> list[Series]:
        """Every series of nuts."""
        return codes.all_series(self.tables)

    def parse(self, code: str) -> Part | None:
        """The part that the tidied `code` names; None if the code is another family's."""
        found = codes.find(self, code)
        if found is None:
            return None
        nut = read_nut(self.tables, found.variant.row)
        order = codes.read_order(self.tables, nut, found.rest)
        return self.make(found.variant, order.values, order.ends)

    def make(self, variant: Variant, values: Mapping[str, float], ends: Ends | None = None) -> Part:
        """The nut of `variant`; with a length among `values`, the screw with these `ends` too.

        Without `ends` a screw has the usual ones.
        """
        if "length" not in values:
            return parts.nut_part(self.tables, variant)
        nut = read_nut(self.tables, variant.row)
        length = checked_length(values, f"{variant.part_number}, {codes.EXAMPLE_LENGTH_MM} mm")
        screw = checked_screw(nut, length, ends or usual_ends(self.tables, nut))
        return parts.screw_part(self.tables, variant, screw)

    def cross_check(self) -> Iterable[str]:
        """The faults that show when the tables are held against each other."""
        return lint.cross_check(self.tables)

    def interface(self, variant: Variant) -> Interface:
        """How the nut of `variant` is built in."""
        return parts.interface(self.tables, variant)

    def shape_variants(self) -> Iterable[Variant]:
        """Of each series, the smallest nut alone, and the largest on its screw."""
        with_length = (replace(codes.LENGTH, example=codes.EXAMPLE_LENGTH_MM),)
        for series in self.series:
            yield from series.variants[:1]
            yield from (replace(each, parameters=with_length) for each in series.variants[-1:])
