"""Driven axes in a line or two."""

from dataclasses import replace

from linear_cad import Drive, Force, Motor, Require
from tests.axes import table


def driven(axis, drive, motor=None):
    """`axis` with the keys of `drive`, and of `motor` if it has one."""
    return replace(axis, drive=Drive(**drive), motor=None if motor is None else Motor(**motor))


def router(part="HGH20CA"):
    cut = Force(newtons=(150, 100, 0), at_mm=(0, 0, 120))
    life = Require(life_hours=10_000)
    return table(part, (200, 150), (25, 0, 0, 80), (600, 0.1, 1), force=[cut], require=life)


def printer(part="MGN12H"):
    return table(part, (0, 0), (0.6, 0, 0, 25), (300, 0.3, 5), require=Require(life_hours=5000))


def stage(part="MGN12H"):
    return table(part, (80, 70), (3, 0, 0, 40), (150, 0.01, 0.2), {"mounting": "vertical"})


def lift(part="HGH20CA"):
    return table(part, (200, 150), (40, 0, 0, 60), (400, 0.3, 2, 6), {"mounting": "vertical"})
