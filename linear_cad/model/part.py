"""A part that can be ordered."""

from collections.abc import Callable, Mapping
from copy import copy
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

from linear_cad.base.errors import InputError
from linear_cad.catalog.figure import Figure
from linear_cad.geometry.kernel import require_kernel
from linear_cad.geometry.recipe import Recipe
from linear_cad.geometry.views import Drawing

WORKSHOP = "your workshop"  # the maker of a part that is not sold


@dataclass(frozen=True, kw_only=True)
class Part:
    """Made by `linear_cad.part`. Figures are keyed by the catalogue's symbols."""

    order_code: str
    family: str
    part_number: str
    maker: str
    series: str
    kind: str
    title: str
    material: str
    mass: Figure | None  # in kg
    options: Mapping[str, str] = field(hash=False)
    parameters: Mapping[str, float] = field(default_factory=dict, hash=False)
    extras: str = ""  # what the order code says beyond its part number and parameters
    dimensions: Mapping[str, Figure] = field(default_factory=dict, hash=False, repr=False)
    ratings: Mapping[str, Figure] = field(default_factory=dict, hash=False, repr=False)
    data: Mapping[str, Figure] = field(default_factory=dict, hash=False, repr=False)
    warnings: list[str] = field(default_factory=list, hash=False)
    notes: list[str] = field(default_factory=list, hash=False, repr=False)
    # The class that is rated, for each option that the code leaves unstated.
    presumed: Mapping[str, str] = field(default_factory=dict, hash=False, repr=False)
    make_recipe: Callable[[], Recipe] | None = field(default=None, compare=False, repr=False)
    make_drawing: Callable[[], Drawing] | None = field(default=None, compare=False, repr=False)

    @property
    def mass_kg(self) -> float | None:
        """The mass of one piece; None where it is unknown."""
        return float(self.mass) if self.mass else None

    @property
    def is_made(self) -> bool:
        """True for a part that is not sold, but made from its drawing."""
        return self.maker == WORKSHOP

    @property
    def has_shape(self) -> bool:
        """False for a part that is only an order line."""
        return self.make_recipe is not None

    def require_shape(self) -> None:
        """Raises InputError if the part has no model."""
        if not self.has_shape:
            raise InputError(
                f"{self.order_code} ({self.title}) has no model, because its catalogue prints no "
                "dimensions. Order it by its code."
            )

    @cached_property
    def recipe(self) -> Recipe:
        """Its shape as plain data, made on first use."""
        self.require_shape()
        assert self.make_recipe
        return self.make_recipe()

    @cached_property
    def drawing(self) -> Drawing:
        """Its dimensioned views, made on first use."""
        self.require_shape()
        assert self.make_drawing
        return self.make_drawing()

    def to_build123d(self) -> Any:
        """A build123d Compound of named, coloured bodies, with a joint for each mounting frame.

        A rail or shaft also has the sliding joint "slide", over its length.
        """
        require_kernel()
        from linear_cad.geometry.occ.handover import to_build123d

        return to_build123d(self.order_code, self.recipe)

    def to_cadquery(self) -> Any:
        """A CadQuery Assembly of named, coloured bodies."""
        require_kernel()
        from linear_cad.geometry.occ.handover import to_cadquery

        return to_cadquery(self.order_code, self.recipe)

    def __getstate__(self) -> dict[str, Any]:
        """Pickles as plain data, so that it needs no table where it is loaded."""
        state = dict(vars(self))
        if self.has_shape:
            state["make_recipe"] = partial(copy, self.recipe)
            state["make_drawing"] = partial(copy, self.drawing)
        return state

    def to_json(self) -> dict[str, Any]:
        """What `show --json` prints."""
        names = ("order_code", "family", "part_number", "maker", "series", "kind", "title")
        figures = {"dimensions": self.dimensions, "ratings": self.ratings, "data": self.data}
        return {
            **{name: getattr(self, name) for name in names},
            "material": self.material,
            "mass_kg": self.mass_kg,
            "options": dict(self.options),
            **{
                group: {symbol: figure.to_json() for symbol, figure in members.items()}
                for group, members in figures.items()
            },
            "warnings": self.warnings,
            "notes": self.notes,
        }
