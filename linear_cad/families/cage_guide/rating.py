"""Life, static safety and limits of a cage guide."""

import math
from collections.abc import Iterator
from fractions import Fraction

import numpy as np

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.cage_guide import codes, parts, service
from linear_cad.families.cage_guide.cages import Cage
from linear_cad.families.cage_guide.design import arrangement_of, cage_travel, guideway_for
from linear_cad.families.cage_guide.loads import CageLoads, cage_loads
from linear_cad.families.cage_guide.sets import Guideway
from linear_cad.mechanics import life, limits
from linear_cad.mechanics.duty import Duty
from linear_cad.mechanics.result import Limit, Result, Step
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Candidate

_SOURCE = "EGIS, precision guide rails, section 1.3.5"
_LENGTHS_TRIED = (1, 1.5, 2.25, 3.5)  # times the shortest cage that the stroke allows
_SHORTEST_TRIED_MM = 50
_MENDED_BY_LENGTH = ("life", "static safety", "mean load", "lift-off", "limit load")
_OVER_THE_STROKE = (4 / 6, 1 / 6, 1 / 6)  # Simpson's weights for its middle and its ends


def _shortest_cage(tables: Tables, duty: Duty, arrangement: str) -> float:
    kind = "open" if arrangement == "open" else "closed"
    return float(tables.constant(f"cage_length_ratio_{kind}")) * duty.stroke_mm


def candidates(tables: Tables, duty: Duty) -> Iterator[Candidate]:
    """Each angled cage, at the first of a few lengths that passes."""
    guide, filters = duty.axis.guide, duty.axis.select
    arrangement = arrangement_of(guide)
    if filters.corrosion_resistant or (filters.accuracy or "Q2").upper() not in ("Q10", "Q6", "Q2"):
        raise InputError(
            "Cage guides have the qualities Q10, Q6 and Q2, and resist corrosion only on request."
        )
    if filters.preload not in (None, arrangement != "open"):
        raise InputError(
            f"A cage guide of the {arrangement} arrangement is "
            f"{'never' if arrangement == 'open' else 'always'} preloaded."
        )
    shortest = max(_shortest_cage(tables, duty, arrangement), _SHORTEST_TRIED_MM)
    longest = max(row["Lmax"] for row in tables.rows("cage") if row.has("Lmax"))
    if shortest > longest:
        raise InputError(
            f"The stroke needs a cage of {format_plain(shortest)} mm; the longest is {longest:g} "
            "mm."
        )
    bases: dict[str, list[Row]] = {}
    for row in tables.rows("cage"):
        if (
            row.cells["form"] == "angled"
            and row.has("rails")
            and (arrangement != "LUE" or row.cells["material"] == "aluminium")
        ):
            bases.setdefault(row.text("base"), []).append(row)
    for base, rows in bases.items():
        rows.sort(key=lambda row: row.cells["material"] != "aluminium")
        lengths = [Cage.at_least(rows[0], factor * shortest).length for factor in _LENGTHS_TRIED]
        found = None
        for length in (
            [Cage.within(rows[0], guide.cage_length_mm).length] if guide.cage_length_mm else lengths
        ):
            made = [
                parts.make(tables, codes.Order(codes.cage_variant(row), {"length": length}))
                for row in rows
            ]
            try:
                result = rate(tables, made[0], duty)
            except InputError:
                break  # no rail of this arrangement for it
            found = Candidate(base, tuple(part.order_code for part in made))
            faults = (f.topic for f in result.findings if f.level in ("fail", "unverified"))
            if not any(topic.startswith(_MENDED_BY_LENGTH) for topic in faults):
                break
        if found:
            yield found


def rate(tables: Tables, part: Part, duty: Duty) -> Result:
    guideway, arrangement = guideway_for(tables, part, duty), arrangement_of(duty.axis.guide, part)
    system, cage = guideway.system, guideway.lanes[0].cage
    H, B = max(lane.pair.upper["H"] for lane in guideway.lanes), guideway.lanes[0].pair.lower["B"]
    height, width = (B, H) if guideway.closed else (system["H1"], system["B"]) if system else (H, B)
    result = Result(part=part, duty=duty, height_mm=height, width_mm=width)
    bracket, preload = None, 0.0
    if system and cage:
        bracket = Cage.within(tables.row("cage", system.text("cage3")), cage.length)
    if preloaded := bracket or (cage if guideway.closed else None):
        percent = result.use("preload share", tables.constant("preload_share_reference"))
        preload = percent / 100 * preloaded.C0w
    lanes = tuple((lane.cage, lane.y) for lane in guideway.lanes)
    key = (lanes, guideway.closed, bracket, guideway.moving_length)
    loads = duty.remember(key, lambda: cage_loads(tables, guideway, duty, preload, bracket))
    if not loads.held:
        message = (
            "An open guide only takes loads that press it together, between its rails and within "
            "its cage. Take the closed arrangement."
        )
        result.add_finding("fail", "lift-off", message)
    elif loads.lifted and cage:
        message = (
            "Part of a cage is lifted clear in this cycle, which costs stiffness. Take a "
            "longer cage."
        )
        result.add_finding("warning", "elements lifted", message)
    if cage:
        cages = [each for each in (*(one for one, _ in lanes), bracket, bracket) if each]
        _life_and_safety(tables, result, guideway, cages, loads)
        _lengths(tables, result, guideway, cage, arrangement)
        service.rolling(tables, result, guideway, loads, preload)
    else:
        service.sliding(tables, result, guideway, loads)
    if system and cage:
        _limit_loads(result, system, cage)
    room = (
        2 * max(lane.pair.upper["H"] - lane.contact_z for lane in guideway.lanes)
        if guideway.closed
        else width
    )
    limits.require_room(result, 0, math.ceil(room))
    if duty.axis.guide.carriages_per_rail > 1:
        result.add_finding(
            "note",
            "layout",
            "A cage guide has one cage a rail; carriages_per_rail and their spacing do not count.",
        )
    return result


def _life_and_safety(
    tables: Tables, result: Result, guideway: Guideway, cages: list[Cage], loads: CageLoads
) -> None:
    duty, middle = result.duty, loads.equivalent_n[0]
    names = [f"{index + 1}" if index < 2 else f"bracket {index - 1}" for index in range(len(cages))]
    ys = np.resize([lane.y for lane in guideway.lanes], len(cages))
    power = Fraction(3) if cages[0].has_balls else Fraction(10, 3)
    laws = {
        name: life.Law(cage.Cw, cage.C0w, power, _SOURCE)
        for name, cage in zip(names, cages, strict=True)
    }
    travelling = (np.tensordot(_OVER_THE_STROKE, loads.equivalent_n ** float(power), 1)) ** float(
        1 / power
    )
    at_ends = Result(part=result.part, duty=duty, height_mm=0, width_mm=0)
    for index, law in enumerate(laws.values()):
        life.add_bearings(result, life.Loads(0 * ys, ys, middle, middle, {}, names), law, [index])
        life.add_bearings(
            at_ends,
            life.Loads(0 * ys, ys, travelling, loads.equivalent_n.max(axis=0), {}, names),
            law,
            [index],
        )
    for cage in dict.fromkeys(cages):
        for symbol in ("C", "C0"):
            result.use(f"{symbol} of {cage.row.key}", cage.row.figure(symbol))
    result.explain(
        lambda: (
            [step for cage in dict.fromkeys(cages) for step in _cage_steps(cage)]
            + [_sharing_step()]
        )
    )
    worst, lowest = life.shortest_lived(result), float(tables.constant("static_safety_min"))
    life.require_life(result, laws[worst.name])
    life.require_static_safety(result, laws[life.least_safe(result).name], lowest, lowest)
    life.require_load_within_half_rating(result, min(law.C for law in laws.values()))
    life.check_again(result, "over the whole stroke", at_ends.life_km, at_ends.static_safety)
    cage, rule = cages[0], "the catalogue's formula"
    result.details |= {
        "Z": Figure(cage.Z, "-", "derived", "elements in a row"),
        "LK": Figure(cage.length, "mm", "derived", "for a whole number of elements"),
        "Cw": Figure(cage.Cw, "N", "derived", rule),
        "C0w": Figure(cage.C0w, "N", "derived", rule),
    }
    message = (
        "The cages' loads are derived from the load on their elements, with any preload, at "
        "mid-stroke. Life and static safety are checked again with the load wandering "
        "over the cage."
    )
    result.add_finding("note", "method", message)
    precise = float(tables.constant("static_safety_precise"))
    if lowest <= at_ends.static_safety < precise:
        message = (
            f"S0 is below {precise:g}, which precise work needs. Check the screws too, if they "
            "are pulled."
        )
        result.add_finding("warning", "recommended static safety", message)


def _cage_steps(cage: Cage) -> list[Step]:
    row, power = cage.row, "(2/3)" if cage.has_balls else "(3/4)"
    bearing, span = format_plain(cage.Z * cage.LA), format_plain((cage.Z - 1) * cage.LA)
    return [
        Step(
            f"Static rating of {row.key}, with Z = {cage.Z} and LK = {format_plain(cage.length)} "
            "mm",
            "C0 ← C0w = C0 · (LK − 2·L1 + LA) / 100",
            f"{row['C0']:g} · {bearing} / 100",
            f"{format_rounded(cage.C0w, 5)} N",
            _SOURCE,
        ),
        Step(
            f"Dynamic rating of {row.key}",
            f"C ← Cw = C · ((LK − 2·L1 + LA) / 100)^{power} · ((LK − 2·L1) / (100 − LA))^(1/36)",
            f"{row['C']:g} · ({bearing} / 100)^{power} · ({span} / "
            f"{format_plain(100 - cage.LA)})^(1/36)",
            f"{format_rounded(cage.Cw, 5)} N",
            _SOURCE,
        ),
    ]


def _sharing_step() -> Step:
    return Step(
        "Load on a cage (derived)",
        "Each element pushes with Q ∝ δ^(1/0.9), by the printed law of deflection. The "
        "table's five movements are solved for balance. F = Qmax · Z, times √2 for an angled cage",
        "by iteration; a centred load on a cage without preload gives F itself",
        "see the table of each cage",
        "EGIS, precision guide rails, section 1.4",
    )


def _lengths(
    tables: Tables, result: Result, guideway: Guideway, cage: Cage, arrangement: str
) -> None:
    duty, shortest = result.duty, _shortest_cage(tables, result.duty, arrangement)
    if cage.length + cage.LA <= shortest:
        result.add_finding(
            "fail",
            "cage length",
            f"The cage has {format_plain(cage.length)} mm; this stroke needs "
            f"{format_plain(shortest)} mm in "
            f"the {arrangement} arrangement.",
        )
    if cage.row.has("Lmax") and cage.length > cage.row["Lmax"]:
        result.add_finding(
            "fail",
            "cage length",
            f"{cage.row.key} is at most {cage.row['Lmax']:g} mm long. Shorten the stroke.",
        )
    needed = cage.length + cage_travel(duty)
    if guideway.fixed_length < needed - 1e-6:
        result.add_finding(
            "fail",
            "rail length",
            f"The cage would leave the rails. They need {format_plain(needed)} mm.",
        )
    for lane in guideway.lanes:
        upper = lane.pair.upper
        if upper.has("K") and guideway.moving_length > parts.longest_piece(upper):
            result.add_finding(
                "fail",
                "rail length",
                f"{upper.key} is made up to {parts.longest_piece(upper):g} mm. Take a "
                "higher ML type.",
            )
    result.details |= {
        "fixed_rail_length": Figure(
            guideway.fixed_length, "mm", "derived", "LK + half the travel, up to a standard length"
        ),
        "moving_rail_length": Figure(
            guideway.moving_length, "mm", "derived", "the same; with wipers, longer by the travel"
        ),
    }


def _limit_loads(result: Result, system: Row, cage: Cage) -> None:
    """The sketch of their directions is lost. F1 and F2 are read as pressing on the two pairs, and
    the lower of F3 and F4, which the screws set, is held against lift-off and side loads alike."""
    duty, share = result.duty, cage.Z * cage.LA / 100
    _, Fy, Fz, Mx, My, Mz = duty.wrench.T
    b, tilt = duty.axis.guide.rail_spacing_mm / 1000, 6000 / cage.length
    # A moment along the cage counts as the even load that gives the same peak.
    rocking = tilt * np.abs(My) / 2 + 0.75 * duty.stroke_mm / cage.length * np.abs(Fz)
    down = [-Fz / 2 + sign * Mx / b for sign in (1, -1)]
    screws = min(result.use(name, system.figure(name)) for name in ("F3", "F4"))
    for topic, load, bound in (
        ("limit load on M and V", down[0] + rocking, result.use("F1", system.figure("F1"))),
        ("limit load on S and J", down[1] + rocking, result.use("F2", system.figure("F2"))),
        ("limit load against lift-off", rocking - np.minimum(*down), screws),
        ("limit load sideways", np.abs(Fy) + tilt * np.abs(Mz), screws),
    ):
        result.check_limit(
            Limit(topic, max(0.0, float(load.max())), bound * share, "N", at_least=False),
            "Take a larger size, or a longer cage.",
        )
    if system["Lmax"] < cage.length + cage_travel(duty):
        result.add_finding(
            "fail", "rail length", f"{system.key} is at most {system['Lmax']:g} mm long."
        )
    message = (
        "The maker sets the preload of an LUE system and does not print it. The general guide "
        "value is used."
    )
    result.add_finding("warning", "preload", message)
    message = (
        "The directions of the limit loads F1 to F4 are inferred. Hold them against the maker's "
        "sketch, above all where one of them governs."
    )
    result.add_finding("warning", "directions of the limit loads", message)
