"""A screw's force and torque at 90 % of yield and a friction of 0.10, apart from the code."""

import math

PITCH_MM = {2: 0.4, 3: 0.5, 4: 0.7, 5: 0.8, 6: 1, 8: 1.25, 10: 1.5, 12: 1.75}


def tightened_n(d, yield_n_mm2):
    """By von Mises, with the thread's torque on the fully plastic section."""
    pitch = PITCH_MM[d]
    flank_d = d - 0.6495 * pitch
    core_d = d - 0.9382 * pitch
    thread_torque = pitch / (2 * math.pi) + 0.1 / math.cos(math.radians(30)) * flank_d / 2
    tension = 4 / (math.pi * core_d**2)
    twist = thread_torque / (math.pi * core_d**3 / 12)
    return 0.9 * yield_n_mm2 / math.sqrt(tension**2 + 3 * twist**2)


def preload_n(d, yield_n_mm2):
    """What is left after settling, at the low end of the scatter."""
    return tightened_n(d, yield_n_mm2) * 0.9 / 1.7
