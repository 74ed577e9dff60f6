"""Lightly loaded axes with every guide, drive and way to place it, drawn by a seed."""

import random

from linear_cad import Drive, Mass, Motion, Motor
from tests.support import make_axis

WIDE = {"rail_spacing_mm": 700, "carriage_spacing_mm": 500}
GUIDES = {
    "ball rails": ("HGH20CA", 2, 2, {}),
    "high ball rails": ("HGH45CA", 2, 2, {"rail_spacing_mm": 300, "carriage_spacing_mm": 200}),
    "close ball rails": ("MGN12H", 2, 2, {"rail_spacing_mm": 50}),
    "one ball rail": ("HGW25CC", 1, 2, {"carriage_spacing_mm": 120}),
    "one small carriage": ("MGN15H", 1, 1, {}),
    "bare bushings": ("R0658 252 44", 2, 2, {}),
    "closed sets": ("LSA-A-20-DD", 2, 2, {}),
    "supported shafts": ("LSAO-A-20-DD", 2, 2, {}),
    "side-opening sets": ("R1071 620 20", 2, 2, {}),
    "flanged sets": ("R1081 620 40", 2, 2, {}),
    "one grooved shaft": ("R1098 220 80", 1, 1, {}),
    "rollers": ("RB 52.1R", 2, 2, WIDE),
    "closed cages": ("E-HW15x200", 2, 1, {"wipers": True}),
    "open cages": ("E-HW20x200", 2, 1, {"arrangement": "open"}),
}
BALL_SCREWS = ("SFU1204", "SFU1605", "SFU2005", "SFU2510", "SFE1616", "SFS1610", "WTF2040-2")
LEAD_SCREWS = ("Tr8x2", "Tr8x8", "Tr12x3", "Tr20x4")
BELTS = ("2GT-6", "HTD5M-15", "AT5-16", "AT10-25")
MOTORS = (None, "17HS19-2004S1", "23HS30-2804S2", "34HE45-6004S", "SGM7J-01A", "SGM7J-08A")


def layout(guide, drive, motor=None, mounting="horizontal", overtravel_mm=5, **keys):
    """The axis on the guide of this name, with these keys in [drive]."""
    part, rails, carriages, spacings = GUIDES[guide]
    return make_axis(
        part,
        rails,
        carriages,
        spacings | {"mounting": mounting, "overtravel_mm": overtravel_mm},
        mass=(Mass(kg=1),),
        drive=Drive(part=drive, **keys),
        motor=Motor(part=motor) if motor else None,
        motion=Motion(stroke_mm=120, speed_m_s=0.02, acceleration_m_s2=0.2),
    )


def drawn(seed):
    """The arguments of `layout` for this `seed`."""
    pick = random.Random(seed).choice
    drive = pick(pick((BALL_SCREWS, BALL_SCREWS, LEAD_SCREWS, BELTS, BELTS)))
    keys = {
        "guide": pick(list(GUIDES)),
        "motor": pick(MOTORS),
        "mounting": pick(("horizontal", "horizontal", "vertical")),
        "count": pick((1, 1, 1, 2)),
        "motor_at": pick((None, "start", "end")),
        "y_mm": pick((0, 0, 0, 0, 30, -60, 100, -170)),
        "z_mm": pick((0, 0, 0, 0, 10, 70, -15, -90)),
    }
    if drive not in BELTS:
        keys["supports"] = pick((None, None, "BK", "EK", "FK"))
        keys["ends"] = pick((None, None, "fixed-free", "fixed-fixed"))
        drive += pick(("", "", "", ", 1200 mm"))
    return keys | {"drive": drive, "overtravel_mm": pick((5, 5, 0, 30))}
