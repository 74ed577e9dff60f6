"""Our threads were entered without the standards' text; bd_warehouse has tables of its own."""

import csv
from importlib.metadata import distribution

import pytest

from linear_cad.toolkit.fasteners import thread_names, thread_row

HEXAGON_ONLY = ["M18", "M27"]
# The tolerance grade IT13 by the largest diameter of its range: a knurl may add this to a head.
IT13 = {6: 0.18, 10: 0.22, 18: 0.27, 30: 0.33, 50: 0.39, 80: 0.46}


def their_rows(name):
    """By size, such as M3-0.5. Importing the package would load build123d."""
    path = distribution("bd_warehouse").locate_file(f"bd_warehouse/data/{name}_parameters.csv")
    rows = csv.DictReader(path.read_text(encoding="utf-8").splitlines())
    return {row["Size"]: {key.strip(): cell for key, cell in row.items()} for row in rows}


def size_of(thread):
    return f"{thread}-{thread_row(thread)['pitch']:g}"


def test_every_pitch_is_that_of_their_screws():
    socket = their_rows("socket_head_cap")
    hexagon = their_rows("hex_head")
    assert [name for name in thread_names() if size_of(name) not in socket] == HEXAGON_ONLY
    assert all(size_of(name) in hexagon for name in HEXAGON_ONLY)


@pytest.mark.parametrize("thread", [name for name in thread_names() if name not in HEXAGON_ONLY])
def test_a_head_is_their_knurled_one_without_the_knurl(thread):
    plain = thread_row(thread)["head_diameter"]
    knurled = float(their_rows("socket_head_cap")[size_of(thread)]["iso4762:dk"])
    knurl = next(width for up_to, width in IT13.items() if plain <= up_to)
    assert plain + knurl == pytest.approx(knurled)


@pytest.mark.parametrize("thread", thread_names())
def test_a_thread_is_named_by_its_diameter_and_claims_no_print(thread):
    row = thread_row(thread)
    assert f"M{row['d']:g}" == thread
    assert {row.figure(column).origin for column in row.table.units} == {"derived"}
