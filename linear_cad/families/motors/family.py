"""What this family sells: its series, and the parts that its codes name."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from linear_cad.catalog.figure import numbers_of
from linear_cad.families.motors.catalogue import codes, lint, parts, rows
from linear_cad.families.motors.specs import spec_of_row
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Interface, Series, Variant

_DECIDING = ("spacing", "hole_circle", "pilot", "shaft")
_WINDING = ("current", "inductance")
_CAUTION = (
    "Check the axis again with the other motor, and match its drive to it. "
    "Many flanges, shafts and lengths are assumed; 'show' says which."
)


class Motors(Family):
    """Stepper motors of NEMA frames, and small servo motors."""

    name = parts.FAMILY
    title = "Stepper and servo motors"
    search_words = "motor"

    @cached_property
    def series(self) -> list[Series]:
        """Every series that is sold."""
        return codes.all_series(self.tables)

    def parse(self, code: str) -> Part | None:
        """The part that the tidied `code` names; None if the code is another family's."""
        order = codes.parse(self, code)
        return parts.make(self.tables, order) if order else None

    def make(self, variant: Variant, values: Mapping[str, float]) -> Part:
        """The part of `variant`, without a brake. No motor is cut, so `values` is not read."""
        return parts.make(self.tables, codes.Order(variant))

    def motor(self, part_number: str, has_brake: bool = False) -> Part:
        """The motor with this `part_number`, with a brake if it `has_brake`. It is made once."""
        order = codes.Order(self.variants[part_number], has_brake)
        return self.cached_part(order, lambda: parts.make(self.tables, order))

    def cross_check(self) -> Iterable[str]:
        """The figures that are missing, or do not fit a motor's size and its other figures."""
        return [fault for row in rows.motor_rows(self.tables) for fault in lint.faults(row)]

    def interface(self, variant: Variant) -> Interface:
        """The flange and the shaft of `variant` decide. Its ratings are only compared."""
        row = variant.row
        spec = spec_of_row(self.tables, row, False)
        sizes = numbers_of(spec.dimensions)
        ratings = row.figures(rows.torque_column(row), "peak_torque", *_WINDING)
        compared = {name.replace("_", " "): str(figure) for name, figure in ratings.items()}
        if spec.stepper:  # its drive must suit the winding, so a gap in the table is said too
            compared |= {name: "unknown" for name in _WINDING if name not in compared}
        return Interface(
            role=spec.kind,
            decides={name: sizes[name] for name in _DECIDING if name in sizes},
            others={
                **compared,
                "length": float(spec.length),
                "shaft length": float(spec.shaft_length),
            },
            caution=_CAUTION,
        )
