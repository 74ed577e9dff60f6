"""Shorthand that the tests share."""

import os
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

from linear_cad import Axis, Guide, Motion
from linear_cad.workflows.distinct_shapes import distinct_shapes

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
G = 9.80665
SLOW = Motion(stroke_mm=500, speed_m_s=0.2)  # no maker asks for a load factor at this speed


def run(*arguments, **options):
    """The command line, in a process of its own."""
    command = [sys.executable, "-m", "linear_cad", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert "Traceback" not in done.stderr, done.stderr
    return done


def copy_of_checkout(folder):
    """What a clone would hold, with the changes that are not committed yet."""
    listing = subprocess.check_output(
        ["git", "ls-files", "-zco", "--exclude-standard"], cwd=ROOT, text=True
    )
    for name in (each for each in listing.split("\0") if (ROOT / each).is_file()):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, folder / name)
    return folder


def every(step, sizes):
    """A sample that keeps CI short; a negative step starts from the largest size."""
    return sizes if os.environ.get("LINEAR_CAD_TEST_IN_FULL") else sizes[::step]


@cache
def shapes_of(family):
    """Finding them takes a minute, so the tests share them."""
    return list(distinct_shapes(family))


def make_axis(part="R0442 213 01", rails=2, carriages=2, guide=None, **sections):
    layout = {"rail_spacing_mm": 200, "carriage_spacing_mm": 100} | (guide or {})
    if not {"phase", "cycle"} & sections.keys():
        sections.setdefault("motion", Motion(stroke_mm=500, cycles_per_minute=10))
    return Axis(
        guide=Guide(part=part, rails=rails, carriages_per_rail=carriages, **layout), **sections
    )


def codes(result, *of_levels):
    """The codes of its findings, or only of those that have one of these levels."""
    return {each.code for each in result.findings if each.level in (of_levels or [each.level])}


def objections(result):
    """The codes of the findings that keep it from passing."""
    return codes(result, "fail", "unverified")


def limit_on(result, topic):
    (limit,) = (each for each in result.limits if each.topic == topic)
    return limit


def reasons(result):
    return {check.topic: check.reason for check in result.checks}


def peaks(result):
    return [bearing.peak_load_n for bearing in result.bearings]
