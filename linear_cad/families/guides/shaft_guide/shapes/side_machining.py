"""Radial threads, flats and notches in the side of a shaft: their cuts, and their notes."""

from collections.abc import Iterator

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.shaft_guide.catalogue.machining import Feature
from linear_cad.geometry.frames import DOWN, Frame
from linear_cad.geometry.profiles import rectangle
from linear_cad.geometry.recipe import Holes, Revolve, Solid, Thread, along_x


def cuts(f: Feature, x0: float, x1: float) -> Iterator[Solid]:
    """Between the feature's two ends, and from +Z."""
    r = f.diameter / 2
    if f.kind == "flat":
        yield along_x(rectangle(-r, r - f.size, r, r + 1), x0, x1)
    elif f.kind == "spanner":
        yield from (along_x(rectangle(-r, s * f.size / 2, r, s * (r + 1)), x0, x1) for s in (1, -1))
    elif f.kind == "notch":
        half = f.length / 2
        yield Revolve(((0, -half), (half + 1, 1), (0, 1)), Frame(((x0 + x1) / 2, 0, r)))


def radial_hole(f: Feature, x: float) -> Holes:
    steps = ((round(f.length - f.pitch, 3), f.size),)
    entry = (x, 0, f.diameter / 2)
    return Holes(f"{f.end} radial thread", (entry,), DOWN, steps, Thread(f.thread, f.length))


def note(tables: Tables, f: Feature) -> str:
    size = format_plain(f.size)
    if f.kind == "flat":
        return f"Flat at the {f.end}: {size} deep."
    if f.kind == "spanner":
        return f"Spanner flats at the {f.end}: {size} across."
    if f.kind == "notch":
        return f"Notch of 90° at the {f.end}: Ø{format_plain(f.length)}."
    row = tables.find("radial-hole", format_plain(f.diameter), f.thread)
    cleared = f" Clear the hardened layer about {row.figure('t2')} deep." if row else ""
    return f"Radial thread at the {f.end}: {f.thread}, {size} deep.{cleared}"
