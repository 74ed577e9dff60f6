"""A rail whose drawing several tests read, and short ways to a part's sheet."""

from linear_cad import TitleBlock, part
from linear_cad.output.drawing.purchase import part_sheet
from linear_cad.output.drawing.sheet import Text, marks

RAIL = "R0445 262 31, 771 mm, T1 = 4.5 mm"


WANTED = [
    RAIL,
    "T1 = 4.5",
    "n × T = 30 × 25 = 750",
    "T2 = 16.5",
    "L = 771",
    "Ø3.5",
    "Ø6",
    "478 g",
    "First-angle",
    "A-A",
]


def sheet_of(code, **block):
    return part_sheet(part(code), [], 1, block=TitleBlock(**block))


def texts_of(sheet):
    return [mark.text for mark in marks(sheet.items) if isinstance(mark, Text)]
