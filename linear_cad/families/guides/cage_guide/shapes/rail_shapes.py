"""Rails, end plates and nuts.

Holes run across the width B at h1 from the back, counterbored from −Y: d is the counterbore and p1
its depth, f the through hole, t the depth of a tapped one.
"""

from collections.abc import Iterator, Mapping
from itertools import pairwise

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.shapes import profiles
from linear_cad.families.guides.cage_guide.shapes.profiles import Pair, profile_of
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame, X, Y, scale
from linear_cad.geometry.profiles import rectangle, ring, symmetric
from linear_cad.geometry.recipe import Body, Extrude, Holes, Profile, Solid, along_x
from linear_cad.geometry.views import Drawing, both_ends
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

Figures = Mapping[str, Figure]
_PLATE_HOLES = 0.35  # of an end plate's height; their number and place are assumed


def lies_flat(row: Row) -> bool:
    """The low S and J rails, which are screwed down through their height."""
    return profile_of(row) in ("S", "J") and row["B"] > row["H"]


def plate_for(tables: Tables, rail: Row, wiper: bool) -> Row | None:
    kind = "yes" if wiper else "no"
    return next(
        (
            p
            for p in tables.rows("end-plate")
            if p.cells["wiper"] == kind and rail.key in p.cells["rails"].split()
        ),
        None,
    )


def plate_z(rail: Row, plate: Row) -> float:
    """Where a plate's lower edge lies: at the back of M and V, flush with the top of the others."""
    return 0 if profile_of(rail) in ("M", "V") else rail["height"] - plate["H"]


def _fixing(row: Row, figures: Figures, kind: str, xs: list[float], height: float) -> Holes:
    if lies_flat(row):
        depth, y = height, row["B"] / 2 - row["d"] / 2 - 0.75
        entries, direction = tuple((x, s * y, height) for x in xs for s in (-1, 1)), DOWN
    else:
        hand, depth = -1 if kind.endswith("R") else 1, row["B"]
        entries, direction = (
            tuple((x, -hand * depth / 2, float(figures["h1"])) for x in xs),
            scale(Y, hand),
        )
    thread, through = row.text("thread"), (row["f"], depth)
    if kind.startswith("T03"):
        far = tuple(
            (x + depth * direction[0], y + depth * direction[1], z + depth * direction[2])
            for x, y, z in entries
        )
        return fasteners.tapped_holes(
            "fixing",
            far,
            scale(direction, -1),
            thread,
            min(row["t"], depth) if row.has("t") else depth,
        )
    steps = (through,) if kind == "T10" else ((row["d"], row["p1"]), through)
    return Holes(
        "fixing",
        entries,
        direction,
        steps,
        fasteners.thread_of(thread) if kind == "T1503" else None,
    )


def _end_threads(
    tables: Tables, row: Row, figures: Figures, xs: list[float], suffixes: tuple[str, ...]
) -> Iterator[Holes]:
    if not row.has("V1") or "E1" in suffixes:
        return
    plate, L = plate_for(tables, row, False), float(figures["L"])
    z = plate_z(row, plate) + _PLATE_HOLES * plate["H"] if plate else row["h1"]
    for x, sign, room, suffix in ((0, 1, xs[0], "E1L"), (L, -1, L - xs[-1], "E1R")):
        depth = min(2 * fasteners.thread_row(row.text("V1"))["d"], room - row["d"] / 2 - 1)
        if suffix not in suffixes:
            entries = tuple((x, y, z) for y in (-row["B"] / 4, row["B"] / 4))
            yield fasteners.tapped_holes(
                "end threads", entries, scale(X, sign), row.text("V1"), depth
            )


def _wedge(tables: Tables, row: Row, length: float) -> Solid:
    rise = float(tables.constant("wedge_slope")) / 100 * length
    outline = ((0, 0), (length, 0), (length, row["Kh"]), (0, row["Kh"] + rise))
    return Extrude(outline, Frame((0, row["K"] / 2, 0), scale(Y, -1), X), row["K"])


def _section(tables: Tables, row: Row, height: float, coated: bool) -> Profile:
    pair = Pair.of(tables, row)
    if profile_of(row) == "V":
        return profiles.ridge(pair)
    if pair.is_angled:
        return profiles.groove(pair, height, profiles.COATING if coated else pair.Dw)
    widest = max(cage["B1"] for cage in profiles.cages_for(tables, row))
    return profiles.flat(row, pair, widest + 0.4)


def _inlays(tables: Tables, row: Row, length: float, version: str) -> Iterator[Body]:
    if row.has("K"):
        yield Body("wedge", materials.BLACK_STEEL, (_wedge(tables, row, length),))
    if version == "MVZ":
        pair, slot = Pair.of(tables, row), profiles.relief(row)
        top = pair.ridge_top if row is pair.lower else pair.groove(pair.Dw)
        strip = rectangle(-slot, top - slot, slot, top)
        yield Body("rack", materials.BRASS, (along_x(strip, 0, length),))


def rail(
    tables: Tables,
    row: Row,
    figures: Figures,
    options: Mapping[str, str],
    xs: list[float],
    joints: list[float],
    suffixes: tuple[str, ...],
    notes: list[str],
) -> Model:
    pair, L, height = Pair.of(tables, row), float(figures["L"]), float(figures["height"])
    coated = tables.find("coating", options["version"]) is not None
    section, others = (
        _section(tables, row, height, coated),
        list(_inlays(tables, row, L, options["version"])),
    )
    inlays = tuple(body.add[0] for body in others)
    for side, sign in (("left", 1), ("right", -1)) if coated else ():
        layer = along_x(profiles.coating(pair, height, sign), 0, L)
        others.append(Body(f"coating {side}", materials.BRASS, (layer,)))
    threads, bodies = list(_end_threads(tables, row, figures, xs, suffixes)), []
    for number, (start, end) in enumerate(pairwise((0, *joints, L)), 1):
        fixing = _fixing(row, figures, options["holes"], [x for x in xs if start < x < end], height)
        ends = (each for each in threads if each.entries[0][0] in (start, end))
        name = f"rail section {number}" if joints else "rail"
        bar = along_x(section, start, end)
        bodies.append(Body(name, materials.STEEL, (bar,), inlays, (fixing, *ends)))
    frames = {"back": Frame(), "end": Frame((L, 0, 0))}
    if row is pair.lower:
        frames["cage"] = Frame((L / 2, 0, pair.cage_z))
        frames["mate"] = Frame((0, 0, pair.upper["H"]), DOWN)
    drawing = _rail_drawing(tables, row, figures, options["holes"], bodies[0].holes[0], xs, notes)
    return Model((*bodies, *others), drawing, frames)


def _rail_drawing(
    tables: Tables,
    row: Row,
    figures: Figures,
    kind: str,
    first: Holes,
    xs: list[float],
    notes: list[str],
) -> Drawing:
    L, height, side = float(figures["L"]), float(figures["height"]), row["B"] / 2
    dims = Dimensioner(figures, lambda symbol: _tolerance(tables, row, symbol, L))
    dims.along("L", 0, L, 0, label="L = <>")
    dims.row(xs, L, 0, ("L1", "LA", "L2"))
    dims.across("B", -side, side, 0)
    dims.upright("height", 0, height, side)
    if not lies_flat(row):
        dims.upright("h1", 0, first.entries[0][2], -side)
    holes = (
        first.thread.name
        if kind.startswith("T03") and first.thread
        else f"Ø{format_plain(row['f'])}"
    )
    if len(first.steps) > 1:
        holes += f", counterbore Ø{format_plain(row['d'])} × {format_plain(row['p1'])}"
    callout = f"{len(xs) * (2 if lies_flat(row) else 1)} × {holes} ({kind})"
    dims.point_at("top" if lies_flat(row) else "front", first.entries[0], callout)
    keep = 1.3 * (xs[1] - xs[0]) if len(xs) > 1 else L
    return dims.drawing(xs[0], notes, both_ends(0, L, xs[0] + keep, L - xs[-1] + 0.3 * keep))


def length_tolerance(tables: Tables, length: float) -> float:
    constant, factor = (
        float(tables.constant(f"length_tolerance_{term}")) for term in ("constant", "factor")
    )
    return round(constant + factor * length, 3)


def _tolerance(tables: Tables, row: Row, symbol: str, length: float) -> str:
    return (
        f"±{length_tolerance(tables, length):g}"
        if symbol == "L"
        else row.table.facts.get(f"tolerance {symbol}", "")
    )


def end_plate(tables: Tables, row: Row, figures: Figures) -> Model:
    """From x = 0 on, standing on z = 0. Those for a groove are notched to let the ridge pass."""
    side, H, t, rail_row = (
        row["B1"] / 2,
        row["H"],
        row["thickness"],
        tables.find("rail", row.text("rails").split()[0]),
    )
    outline = symmetric(((side, 0), (side, H)))
    if rail_row and profile_of(rail_row) in ("M", "ML"):
        apex = max(Pair.of(tables, rail_row).groove(0.3) - plate_z(rail_row, row), 0.5 * H)
        lip = min(H - apex, side - 0.5)
        outline = symmetric(((side, 0), (side, H), (lip, H), (lip, apex + lip), (0.1, apex + 0.1)))
    clear = fasteners.thread_row(fasteners.split_screw(row.text("screw"))[0])["clearance_hole"]
    y = (row["B1"] + 1) / 4
    holes = Holes("screws", ((0, -y, _PLATE_HOLES * H), (0, y, _PLATE_HOLES * H)), X, ((clear, t),))
    dims = Dimensioner(figures)
    dims.along("thickness", 0, t, 0)
    dims.across("B1", -side, side, 0)
    dims.upright("H", 0, H, side)
    body = Body("plate", materials.BLACK_STEEL, (along_x(outline, 0, t),), holes=(holes,))
    return Model(
        (body,),
        dims.drawing(None, [f"With screws DIN 7984 {row.text('screw')}."]),
        {"rail": Frame()},
    )


def nut(row: Row, figures: Figures) -> Model:
    H, dims = (
        row["H"],
        Dimensioner(figures, lambda symbol: row.table.facts.get(f"tolerance {symbol}", "")),
    )
    thread = fasteners.tapped_holes("thread", ((0, 0, 0),), X, row.text("thread"), H)
    dims.along("H", 0, H, -row["D"] / 2)
    dims.diameter("D", row["D"], 0)
    dims.name_holes(thread)
    body = Body("nut", materials.BLACK_STEEL, (ring(0, row["D"], 0, H),), holes=(thread,))
    return Model((body,), dims.drawing(None, axis=((0, 0, 0), (H, 0, 0))))
