"""What bodies are made of: a name, a colour and a density."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Material:
    """A material, as it is named, shown and weighed."""

    name: str
    colour: tuple[float, float, float]  # sRGB, 0 to 1
    density_kg_m3: float


STAINLESS = Material("corrosion-resistant steel", (0.74, 0.76, 0.79), 7700)
STRIP_STEEL = Material("stainless strip steel", (0.88, 0.89, 0.91), 7900)
STEEL = Material("steel", (0.66, 0.68, 0.72), 7850)
GROUND_STEEL = Material("hardened steel", (0.80, 0.82, 0.85), 7850)
BLACK_STEEL = Material("blackened steel", (0.27, 0.28, 0.30), 7850)
CAST_IRON = Material("cast iron", (0.36, 0.42, 0.48), 7200)
ALUMINIUM = Material("aluminium", (0.83, 0.85, 0.88), 2700)
POLYAMIDE = Material("polyamide", (0.25, 0.27, 0.30), 1350)
BRASS = Material("brass", (0.80, 0.66, 0.28), 8500)
PLASTIC = Material("plastic", (0.17, 0.18, 0.20), 1400)
ELASTOMER = Material("elastomer", (0.72, 0.16, 0.14), 1200)
