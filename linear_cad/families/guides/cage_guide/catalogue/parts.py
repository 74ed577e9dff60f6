"""Rails, cages, end plates and nuts as Parts."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import pairwise

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import cages, codes
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.catalogue.codes import Order
from linear_cad.families.guides.cage_guide.shapes import rail_shapes
from linear_cad.families.guides.cage_guide.shapes.profiles import Pair, cages_for
from linear_cad.geometry.materials import STEEL
from linear_cad.model.part import Part
from linear_cad.toolkit.fasteners import thread_row
from linear_cad.toolkit.shape_model import shaped
from linear_cad.toolkit.typed_codes import checked_length

FAMILY = "cage-guide"
LONGEST_MM = 20_000
_MOST_ELEMENTS_SHOWN = 500
_RAIL_SYMBOLS = ("H", "B", "height", "K", "Kh", "d", "f", "thread", "h1", "p1", "t", "V1", "Lmax")


def make(tables: Tables, order: Order) -> Part:
    row, part = order.variant.row, order.variant.as_part(FAMILY)
    if part.kind == "rail":
        return _rail(tables, order, cut_to_length(order, part))
    if part.kind == "cage":
        order = replace(order, suffixes=order.suffixes or (codes.grades(tables, row)[0],))
        return _cage(order, cut_to_length(order, part))
    figures = row.figures("B1", "D", "H", "thickness", "overall", "screw", "thread")
    fits = [f"For {', '.join(row.text('rails').split())}."]
    if part.kind == "nut":
        if row.key != row.text("designation"):
            fits.append(f"Order it as {row.text('designation')}, Ø{row['D']:g}.")
        return shaped(
            replace(part, title="Sunk nut", material="CK 45", dimensions=figures, notes=fits),
            partial(rail_shapes.nut, row, figures),
        )
    title = "End plate with wiper" if row.cells["wiper"] == "yes" else "End plate"
    return shaped(
        replace(part, title=title, material="St 37-2", dimensions=figures, notes=fits),
        partial(rail_shapes.end_plate, tables, row, figures),
    )


def cut_to_length(order: Order, part: Part) -> Part:
    length = checked_length(order.values, codes.order_code(order, 300))
    if length > LONGEST_MM:
        raise InputError(f"Cage guides are limited to {LONGEST_MM} mm here. Give a shorter length.")
    return replace(
        part,
        order_code=codes.order_code(order, length),
        parameters={"length": length},
        extras="-".join(order.suffixes),
    )


def longest_piece(row: Row) -> float:
    """A rail with a wedge prints none; its type goes with its standard lengths."""
    return row["Lmax"] if row.has("Lmax") else max(standard_lengths(row))


def standard_lengths(row: Row) -> list[float]:
    return [float(each) for each in row.cells["lengths"].split()]


def hole_xs(row: Row, length: float, L1: float | None, L2: float | None) -> list[float]:
    """n = floor((L − 2·L1min) / LA) pitches, with equal ends unless L1 or L2 is given."""
    special = length == 100 and row.has("LA_100")
    LA, first, last = row["LA_100" if special else "LA"], row["L1min"], row["L2min"]
    if L1 is None and L2 is None:
        room = LA if special else length - 2 * first
    else:
        room = length - (first if L1 is None else L1) - (last if L2 is None else L2)
    if room < 0 or (L1 or first) < first or (L2 or last) < last or 0 in (L1, L2):
        raise InputError(
            f"{row.key} needs at least {first:g} mm before its first hole and {last:g} mm "
            "after its last. Lengthen the rail, or the end distance."
        )
    span = math.floor(room / LA + 1e-9) * LA
    start = L1 if L1 is not None else (length - span) / 2 if L2 is None else length - L2 - span
    if L2 is not None and abs(length - start - span - L2) > 0.01:
        raise InputError(
            f"At a pitch of {LA:g} mm, L1 + L2 must be {format_plain(length - span)} mm. Correct "
            "one, or leave it out."
        )
    return [round(start + index * LA, 6) for index in range(round(span / LA) + 1)]


def _joints(xs: list[float], length: float, longest: float) -> list[float]:
    """Midway between holes, each as far on as one piece reaches."""
    joints, between = [0.0], [(a + b) / 2 for a, b in pairwise(xs)]
    while length - joints[-1] > longest:
        reachable = [x for x in between if joints[-1] < x <= joints[-1] + longest]
        if not reachable:
            raise InputError(
                f"An end distance is longer than one piece, {longest:g} mm. Shorten it."
            )
        joints.append(reachable[-1])
    return joints[1:]


def _rail(tables: Tables, order: Order, part: Part) -> Part:
    row, options, L = order.variant.row, order.variant.options, part.parameters["length"]
    if row.has("K") and longest_piece(row) < L:
        raise InputError(
            f"{row.key} is made up to {longest_piece(row):g} mm, since its wedge thickens "
            "with the length. Take a higher ML type."
        )
    given = {name: round(order.values[name], 2) for name in ("L1", "L2") if name in order.values}
    xs = hole_xs(row, L, given.get("L1"), given.get("L2"))
    joints, rule = (
        _joints(xs, L, longest_piece(row)),
        "follows from the order code and the pitch LA",
    )
    figures = row.figures(*_RAIL_SYMBOLS) | {
        "L": Figure(L, "mm", "derived", "as ordered"),
        "LA": row.figure("LA_100" if L == 100 and row.has("LA_100") else "LA"),
        "L1": Figure(xs[0], "mm", "derived", rule),
        "L2": Figure(round(L - xs[-1], 6), "mm", "derived", rule),
        "holes": Figure(len(xs), "-", "derived", rule),
    }
    coating = tables.find("coating", options["version"])
    if coating and row.has("height_coated"):
        figures["height"] = row.figure("height_coated")
    if "h1" not in figures and not rail_shapes.lies_flat(row):
        figures["h1"] = Figure(
            tables.row("rail", f"M{row.text('size')}")["h1"],
            "mm",
            "assumed",
            "that of the M rail of this size",
        )
    notes = [
        f"{suffix}: {meaning.text('description')}."
        for suffix in order.suffixes
        if (meaning := tables.find("option", suffix))
    ]
    if joints:
        notes.append(f"In {len(joints) + 1} matched sections; the maker places the joints.")
    if row.has("V1"):
        notes.append("The place of the end threads is not printed.")
    title = f"Guide rail {row.key}"
    if coating:
        title += f", coated with {coating.text('name')}"
    elif options["version"] == "MVZ":
        title += ", with rack"
    suits = "" if coating else f"Cages: {', '.join(cage.key for cage in cages_for(tables, row))}. "
    part = replace(
        part,
        order_code=codes.order_code(
            order, L, f"LA({format_plain(xs[0])}/{format_plain(L - xs[-1])})" if given else ""
        ),
        title=title,
        material="Tool steel 1.2842" + ("" if coating else ", 58 to 62 HRC"),
        mass=_rail_mass(tables, row, L),
        parameters={"length": L} | ({"L1": xs[0]} if given else {}),
        dimensions=figures,
        ratings={"C0": row.figure(coating.key)} if coating else {},
        data={
            "screw": row.figure("screw"),
            "length_tolerance": Figure(
                rail_shapes.length_tolerance(tables, L), "mm", "derived", "±(0.2 + 0.0012 · L)"
            ),
        },
        warnings=list(_rail_warnings(row, L, options["holes"])),
        notes=[f"{suits}Pairs with {row.text('mate')}.", *notes],
    )
    return shaped(
        part,
        partial(rail_shapes.rail, tables, row, figures, options, xs, joints, order.suffixes, notes),
    )


def _rail_mass(tables: Tables, row: Row, length: float) -> Figure:
    """None is printed. The ridge adds, and the groove takes away, a right-angled triangle."""
    pair, area = Pair.of(tables, row), row["B"] * row["height"]
    if pair.is_angled and row is pair.lower:
        area = row["B"] * pair.ridge_foot + row["B"] ** 2 / 4
    elif pair.is_angled:
        area -= (row["height"] - pair.groove(pair.Dw)) ** 2
    return Figure(
        round(area * length * STEEL.density_kg_m3 / 1e9, 3),
        "kg",
        "derived",
        "the section times L, without holes; no mass is printed",
    )


def _rail_warnings(row: Row, length: float, holes: str) -> Iterator[str]:
    proud = thread_row(row.text("screw"))["d"] - row["p1"]
    if holes.startswith("T15") and proud > 0:
        yield (
            f"The counterbores are at least {row['p1']:g} mm deep, so the heads of ISO 4762 screws "
            f"may stand {format_plain(proud)} mm proud. Leave room for them."
        )
    if not row.has("h1"):
        yield (
            "Assumed mounting dimension. Where the holes lie across this rail is not printed. "
            "Check the maker's drawing before drilling."
        )
    if standard_lengths(row) and length not in standard_lengths(row):
        nearest = sorted(standard_lengths(row), key=lambda each: abs(each - length))[:2]
        yield (
            f"{format_plain(length)} mm is made on request; the nearest standard lengths: "
            f"{' and '.join(f'{each:g} mm' for each in sorted(nearest))}."
        )


def _cage(order: Order, part: Part) -> Part:
    row, length = order.variant.row, part.parameters["length"]
    rails = row.cells["rails"].split()
    part = replace(
        part,
        title=f"{row.text('form').capitalize()} {row.text('element')} cage {row.text('base')}",
        material=row.text("material"),
        notes=[f"For {', '.join(rails)}." if rails else "For special rails only."],
    )
    if not row.has("C"):
        return replace(
            part,
            mass=Figure(row["mass"] * length / 1e6, "kg", "derived", "the mass per metre, times L"),
        )
    cage, shown = Cage.within(row, length), codes.ELEMENTS_SHOWN in order.suffixes
    if shown and cage.Z > _MOST_ELEMENTS_SHOWN:
        raise InputError(
            f"At most {_MOST_ELEMENTS_SHOWN} elements a row are shown. Leave "
            f"'{codes.ELEMENTS_SHOWN}' out."
        )
    figures = row.figures("Dw", "Lw", "B1", "B2", "LA", "L1", "Lm", "Zm", "Lmax") | {
        "LK": Figure(cage.length, "mm", "derived", "cut down to a whole number of elements"),
        "Z": Figure(cage.Z, "-", "derived", "(LK − 2·L1) / LA + 1"),
    }
    rule = "from the rating for 100 mm, by the catalogue's formula"
    part = replace(
        part,
        mass=Figure(
            round(row["mass"] * cage.length / 1e6, 6),
            "kg",
            "derived",
            "the mass per metre, times LK",
        )
        if row.has("mass")
        else None,
        dimensions=figures,
        ratings=row.figures("C", "C0")
        | {
            "Cw": Figure(round(cage.Cw), "N", "derived", rule),
            "C0w": Figure(round(cage.C0w), "N", "derived", rule),
        },
        data=row.figures("RS", "grease"),
        warnings=[f"One piece is at most {row['Lmax']:g} mm long. Ask the maker."]
        if row.has("Lmax") and length > row["Lmax"]
        else [],
    )
    return shaped(part, partial(cages.model, cage, figures, shown))
