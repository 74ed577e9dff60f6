"""The report's section on a log: what was read, and the motion that was rated."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from linear_cad.mechanics.motion.travel import Travel
from linear_cad.output.pages.markup import tag
from linear_cad.output.pages.page import bullet_list
from linear_cad.output.pages.plot import time_plot


def log_section(travel: Travel) -> Iterator[Element]:
    """Yields the section on the log that `travel` was read from, or nothing if there was none."""
    if not travel.log:
        return
    time_s = travel.log.time_s
    yield tag("h2", "The log")
    yield bullet_list(travel.log.lines())
    yield time_plot(time_s, 1000 * travel.position_m, "Position", "mm")
    yield time_plot(time_s, travel.direction * travel.speed_m_s, "Speed", "m/s")
    yield time_plot(time_s, travel.acceleration_m_s2, "Acceleration", "m/s²")
