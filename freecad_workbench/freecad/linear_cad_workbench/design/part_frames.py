"""The frames that a part offers: those of its Recipe, one to slide on, and one at each hole."""

from linear_cad.geometry.frames import Frame, X, scale
from linear_cad.geometry.recipe import Recipe

# Where a track and what runs on it meet. The first that a part has counts.
_RUNNING_FRAMES = ("carriage", "middle", "edge", "cage", "rail", "axis", "centre")


def running_frame(recipe: Recipe) -> Frame | None:
    """Returns the frame of `recipe` in which a track and its bearing meet, or None."""
    return next((recipe.frames[name] for name in _RUNNING_FRAMES if name in recipe.frames), None)


def named_frames(recipe: Recipe) -> dict[str, Frame]:
    """Returns the frames of `recipe` by name, and "slide" if it has a running frame.

    That one has Z along the travel, since Assembly's Slider and Cylindrical joints move along Z.
    """
    frames = dict(recipe.frames)
    running = running_frame(recipe)
    if running:
        frames["slide"] = Frame.facing(running.origin, X)
    return frames


def hole_frames(recipe: Recipe) -> list[Frame]:
    """Returns a frame at the mouth of each fixing hole of `recipe`, from the part's start on.

    Its Z points out of the hole.
    """
    frames = []
    for holes in recipe.holes:
        if holes.name == "fixing":
            outward = scale(holes.direction, -1)
            frames += [Frame.facing(entry, outward) for entry in holes.entries]
    return sorted(frames, key=lambda frame: frame.origin)
