"""What bodies are made of: a name, a colour and a density."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Material:
    name: str
    colour: tuple[float, float, float]  # sRGB, 0 to 1
    density_kg_m3: float


STAINLESS = Material("corrosion-resistant steel", (0.74, 0.76, 0.79), 7700)
STRIP_STEEL = Material("stainless strip steel", (0.88, 0.89, 0.91), 7900)
BRASS = Material("brass", (0.80, 0.66, 0.28), 8500)
PLASTIC = Material("plastic", (0.17, 0.18, 0.20), 1400)
ELASTOMER = Material("elastomer", (0.72, 0.16, 0.14), 1200)
