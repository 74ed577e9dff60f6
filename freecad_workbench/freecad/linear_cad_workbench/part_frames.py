"""The frames that a part offers: those of its Recipe, one to slide on, and one at each hole."""

from linear_cad.geometry.frames import Frame, X, scale
from linear_cad.geometry.recipe import Recipe

# Where a track and what runs on it meet. The first that a part has counts.
_RUNNING_FRAMES = ("carriage", "middle", "edge", "cage", "rail", "axis", "centre")


def running_frame(recipe: Recipe) -> Frame | None:
    return next((recipe.frames[name] for name in _RUNNING_FRAMES if name in recipe.frames), None)


def named_frames(recipe: Recipe) -> dict[str, Frame]:
    """Assembly's Slider and Cylindrical joints move along Z, so `slide` has Z along the travel."""
    running = running_frame(recipe)
    slide = {"slide": Frame.facing(running.origin, X)} if running else {}
    return {**recipe.frames, **slide}


def hole_frames(recipe: Recipe) -> list[Frame]:
    """At the mouth of each fixing hole, with Z pointing out, counted from the part's start."""
    frames = (
        Frame.facing(entry, scale(holes.direction, -1))
        for holes in recipe.holes
        if holes.name == "fixing"
        for entry in holes.entries
    )
    return sorted(frames, key=lambda frame: frame.origin)
