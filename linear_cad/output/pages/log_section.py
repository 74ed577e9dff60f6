"""The report's section on a log: what was read, and the motion that was rated."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from linear_cad.mechanics.motion.travel import Travel
from linear_cad.output.pages.markup import tag
from linear_cad.output.pages.plot import time_plot


def log_section(travel: Travel) -> Iterator[Element]:
    if not travel.log:
        return
    yield tag("h2", "The log")
    yield tag("ul", children=(tag("li", line) for line in travel.log.lines()))
    for name, unit, values in (
        ("Position", "mm", 1000 * travel.position_m),
        ("Speed", "m/s", travel.direction * travel.speed_m_s),
        ("Acceleration", "m/s²", travel.acceleration_m_s2),
    ):
        yield time_plot(travel.log.time_s, values, name, unit)
