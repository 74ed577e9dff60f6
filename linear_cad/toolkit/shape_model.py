"""A shape and its drawing, made together since they share every number."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from linear_cad.geometry.frames import Frame
from linear_cad.geometry.recipe import Body, Recipe
from linear_cad.geometry.views import Drawing
from linear_cad.model.part import Part


@dataclass(frozen=True)
class Model:
    """The bodies of a part, how to draw them, and the frames by which it is mounted."""

    bodies: tuple[Body, ...]
    make_drawing: Callable[[], Drawing]
    frames: Mapping[str, Frame] = field(default_factory=lambda: {"axis": Frame()})

    @property
    def drawing(self) -> Drawing:
        """The dimensioned views, which selection never needs."""
        return self.make_drawing()


def shaped(part: Part, make_model: Callable[[], Model]) -> Part:
    """`part` with the model that `make_model` gives on first use.

    It also gets one warning that names all its doubted dimensions.
    """
    models: list[Model] = []

    def model() -> Model:
        # Selection makes thousands of parts, and functools.cache is slow to set up for each.
        if not models:
            models.append(make_model())
        return models[0]

    return replace(
        part,
        warnings=[*part.warnings, *_doubts(part)],
        make_recipe=lambda: Recipe(model().bodies, model().frames),
        make_drawing=lambda: model().drawing,
    )


def _doubts(part: Part) -> list[str]:
    symbols_by_reason: dict[str, list[str]] = {}
    for symbol, figure in part.dimensions.items():
        if figure.doubt:
            symbols_by_reason.setdefault(figure.doubt.reason, []).append(symbol)
    doubts = [f"{', '.join(symbols)}. {reason}" for reason, symbols in symbols_by_reason.items()]
    if not doubts:
        return []
    return [f"In doubt: {' Also in doubt: '.join(doubts)} Check the maker's drawing."]
