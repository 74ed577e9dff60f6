"""A shape and its drawing, made together since they share every number."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from linear_cad.geometry.frames import Frame
from linear_cad.geometry.recipe import Body, Recipe
from linear_cad.geometry.views import Drawing
from linear_cad.model.part import Part


@dataclass(frozen=True)
class Model:
    bodies: tuple[Body, ...]
    drawing: Drawing
    frames: Mapping[str, Frame] = field(default_factory=lambda: {"axis": Frame()})


def shaped(part: Part, make_model: Callable[[], Model]) -> Part:
    """The part with a model that is made on first use."""

    def recipe() -> Recipe:
        model = make_model()
        return Recipe(model.bodies, model.frames)

    return replace(part, make_recipe=recipe, make_drawing=lambda: make_model().drawing)
