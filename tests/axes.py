"""Whole axes in a line or two, and seeded ones for every kind of guide."""

import random
from dataclasses import replace

from linear_cad import Force, Mass, Motion, Require
from tests.support import make_axis

MOUNTINGS = ("horizontal", "wall", "vertical", "ceiling")
# Each with a mass that it about carries, and a scale for its layout.
EVERY_KIND = {
    "R0442 213 01": (30, 120),
    "R0441 513 01": (80, 150),
    "MGN12H": (40, 120),
    "HGH20CAZA": (300, 200),
    "SHS15V": (150, 150),
    "R0658 220 40": (5, 120),
    "R0602 030 10": (15, 150),
    "R0733 220 40": (60, 150),
    "R1035 620 20": (60, 150),
    "R1037 620 20": (60, 150),
    "R1706 225 70": (100, 200),
    "R1085 625 20": (150, 250),
    "SC20UU": (15, 120),
    "SBR20UU": (30, 150),
    "RB 52.1R": (500, 500),
    "E-HW15x400": (600, 250),
    "LUE5025x600": (150, 300),
}


def table(part, spacings, load, motion, guide=None, **sections):
    """A table with one mass.

    `spacings` are those of the rails and of the carriages, with 0 where there is only one. `load`
    is kg and its x, y and z. `motion` is the stroke, speed, acceleration and perhaps the rate.
    """
    across, along = spacings
    kg, *at_mm = load
    keys = ("stroke_mm", "speed_m_s", "acceleration_m_s2", "cycles_per_minute")
    return make_axis(
        part,
        2 if across else 1,
        2 if along else 1,
        {"rail_spacing_mm": across, "carriage_spacing_mm": along} | (guide or {}),
        mass=[Mass(kg=kg, at_mm=at_mm)],
        motion=Motion(**dict(zip(keys, motion, strict=False))),
        **sections,
    )


def with_guide(axis, **keys):
    return replace(axis, guide=replace(axis.guide, **keys))


def requiring(axis, **keys):
    return replace(axis, require=replace(axis.require, **keys))


def seeded_axes(part, count):
    """Axes for `part`, from easy to impossible. Each comes with its source of chance."""
    kg, scale = EVERY_KIND[part]
    for seed in range(count):
        chance = random.Random(f"{part} {seed}")
        spacings = [round(scale * chance.uniform(1, 2)) for _ in range(2)]
        load = (kg * 10 ** chance.uniform(-1, 0.5), *random_vector(chance, 60))
        motion = (chance.randint(100, 300), chance.uniform(0.1, 1.4), chance.uniform(4, 20), 5)
        axis = table(
            part,
            spacings,
            load,
            motion,
            {"mounting": MOUNTINGS[seed % len(MOUNTINGS)]},
            force=[Force(newtons=random_vector(chance, kg), at_mm=random_vector(chance, 60))],
            require=Require(life_hours=chance.choice([2000, 20_000, 200_000])),
        )
        yield axis, chance


def random_vector(chance, size):
    return tuple(chance.uniform(-size, size) for _ in range(3))
